format: 1
cases:
  - id: dot-star-in-lookahead-anchors-nothing
    clauses: [gregex/repetition.leading-dot-star]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?=.*\d)[a-z]'
    note: PCRE 8.39 tries only the starts of lines.
    link: https://github.com/firasdib/Regex101/issues/333
    subjects:
      - {subject: '-x1', expect: [x]}
      - {subject: '1x', expect: no-match}
  - id: optional-call-comes-before-first-letter
    clauses: [pcre2/calls.forms]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?1)*-(\d)'
    note: PCRE 8.39 starts at the hyphen; see item 11 of the change log of PCRE2 10.33.
    subject: '12-3'
    expect: ['12-3', '3']
  - id: optional-accept-shortens-the-match
    clauses: [pcre2/verbs.accept]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'x(?:y(*ACCEPT))?zzz'
    note: PCRE 8.39, once it has studied the pattern, wants a longer subject; see item 9 of the change log of PCRE2 10.34.
    subject: xy
    expect: [xy]
  - id: possessive-conditional-with-forward-call
    clauses: [pcre2/conditions.relative]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?(1)(?1)){3,}+(x)'
    note: PCRE 8.39 ends with an internal error.
    subject: x
    expect: [x, x]
  - id: false-condition-anchors-nothing
    clauses: [pcre2/conditions.recursion]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?(R)^)\d'
    note: PCRE 8.39 takes the pattern to be anchored.
    subject: x5
    expect: ['5']
  - id: optional-assertion-after-failing-condition
    clauses: [pcre2/quantifiers.assertions]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?(?!)(?=x)?)y'
    note: PCRE 8.39 rejects the pattern.
    subject: 'y'
    expect: ['y']
