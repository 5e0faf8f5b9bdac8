format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-absent-repeater-stops-at-occurrence
    clauses: [oniguruma/extended-groups.absent-repeater]
    pattern: '(?~ab)'
    subjects:
      - {subject: ab, expect: [{at: 0, text: ''}]}
      - {subject: xaab, expect: [xa]}
      - {subject: ba, expect: [ba]}
      - {subject: '', expect: ['']}
  - id: onig-absent-repeater-crosses-newlines
    clauses: [oniguruma/extended-groups.absent-repeater]
    pattern: '(?~x)'
    subject: "a\nbx"
    expect: ["a\nb"]
  - id: onig-absent-repeater-gives-back
    clauses: [oniguruma/extended-groups.absent-repeater]
    pattern: '\A(?~x)b'
    subjects:
      - {subject: ababaxb, expect: [abab]}
      - {subject: axb, expect: no-match}
  - id: onig-absent-repeater-matches-a-comment
    clauses: [oniguruma/extended-groups.absent-repeater]
    pattern: '/\*(?~\*/)\*/'
    subjects:
      - {subject: '/* a */ b */', expect: ['/* a */']}
      - {subject: '/**/', expect: ['/**/']}
      - {subject: '/***/', expect: ['/***/']}
      - {subject: '/* a', expect: no-match}
  - id: onig-absent-repeater-sees-only-later-text
    clauses: [oniguruma/extended-groups.absent-repeater]
    pattern: 'a(?~ab)\z'
    subjects:
      - {subject: abb, expect: [abb]}
      - {subject: aba, expect: [aba]}
      - {subject: aab, expect: [ab]}
  - id: onig-absent-repeater-with-alternatives
    clauses: [oniguruma/extended-groups.absent-repeater]
    pattern: '(?~ab|c)'
    subjects:
      - {subject: xacab, expect: [xa]}
      - {subject: xabc, expect: [x]}
  - id: onig-absent-repeater-of-empty-string
    clauses: [oniguruma/extended-groups.absent-repeater]
    pattern: '(?~)'
    subject: a
    expect: [{at: 0, text: ''}]
  - id: onig-absent-repeater-ignores-case
    clauses: [oniguruma/extended-groups.absent-repeater, oniguruma/extended-groups.option-i]
    pattern: '(?~b)'
    flags: [caseless]
    subject: aBb
    expect: [a]
  - id: onig-absent-repeater-written-out
    clauses: [oniguruma/extended-groups.absent-repeater-expands]
    pattern: '(?~|ab|\O*)'
    subjects:
      - {subject: ab, expect: [{at: 0, text: ''}]}
      - {subject: xaab, expect: [xa]}
      - {subject: "b\na", expect: ["b\na"]}
  - id: onig-absent-expression-example
    clauses: [oniguruma/extended-groups.absent-example, oniguruma/extended-groups.absent-expression]
    pattern: '(?~|345|\d*)'
    subjects:
      - {subject: 12345678, expect: [12]}
      - {subject: 12346x, expect: [12346]}
  - id: onig-absent-expression-backtracks-one
    clauses: [oniguruma/extended-groups.absent-example]
    pattern: '(?~|345|\d*)2'
    subjects:
      - {subject: '12345678', expect: [12]}
      - {subject: '1234562', expect: ['12']}
  - id: onig-absent-expression-backtracks-to-empty
    clauses: [oniguruma/extended-groups.absent-example]
    pattern: '(?~|345|\d*)1'
    subjects:
      - {subject: '12345678', expect: [1]}
      - {subject: '1234561', expect: [{at: 0, text: '1'}]}
  - id: onig-absent-expression-fails-past-range
    clauses: [oniguruma/extended-groups.absent-expression]
    pattern: '\A(?~|b|...)'
    subjects:
      - {subject: aaab, expect: [aaa]}
      - {subject: aab, expect: no-match}
  - id: onig-absent-expression-releases-range
    clauses: [oniguruma/extended-groups.absent-expression]
    pattern: '(?~|b|a*)bc'
    subject: aabc
    expect: [aabc]
  - id: onig-absent-expression-captures
    clauses: [oniguruma/extended-groups.absent-expression]
    pattern: '(?~|cd|(\w)+)'
    subject: abcd
    expect: [ab, b]
  - id: onig-absent-expression-with-alternatives
    clauses: [oniguruma/extended-groups.absent-expression]
    pattern: '(?~|c|abc|a)'
    subject: abc
    expect: [a]
  - id: onig-absent-expression-with-lazy-repeat
    clauses: [oniguruma/extended-groups.absent-expression]
    pattern: '\A(?~|c|.*?)d'
    subjects:
      - {subject: abd, expect: [abd]}
      - {subject: acd, expect: no-match}
      - {subject: adbd, expect: [ad]}
  - id: onig-absent-expression-limits-backreference
    clauses: [oniguruma/extended-groups.absent-expression, oniguruma/backreferences.same-text]
    pattern: '(ab)(?~|b|\1)'
    subject: abab
    expect: no-match
  - id: onig-absent-expression-admits-backreference-within-range
    clauses: [oniguruma/extended-groups.absent-expression, oniguruma/backreferences.same-text]
    pattern: '(a.)(?~|b|\1)'
    subjects:
      - {subject: acac, expect: [acac, {at: 0, text: ac}]}
      - {subject: abab, expect: no-match}
  - id: onig-absent-expression-is-repeated
    clauses: [oniguruma/extended-groups.absent-expression]
    pattern: '(?:(?~|,|.+),)+'
    subject: 'a,bc,d'
    expect: ['a,bc,']
  - id: onig-stopper-limits-the-rest
    clauses: [oniguruma/extended-groups.absent-stopper]
    pattern: '(?~|b)[ab]*'
    subject: aab
    expect: [aa]
  - id: onig-stopper-limits-dot
    clauses: [oniguruma/extended-groups.absent-stopper, oniguruma/original-extensions.stopper-spelling]
    pattern: '(?~|cd).*'
    subjects:
      - {subject: abccd, expect: [abc]}
      - {subject: abc, expect: [abc]}
  - id: onig-stopper-blocks-literal
    clauses: [oniguruma/extended-groups.absent-stopper]
    pattern: '(?~|b)ab'
    subject: ab
    expect: no-match
  - id: onig-stopper-outlives-its-group
    clauses: [oniguruma/extended-groups.absent-stopper]
    pattern: '(?:(?~|c)a).*'
    subject: abc
    expect: [ab]
  - id: onig-stopper-is-undone-by-backtracking
    clauses: [oniguruma/extended-groups.absent-stopper]
    pattern: '(?:(?~|b)x|a).*'
    subject: abc
    expect: [abc]
  - id: onig-stopper-holds-only-in-the-branch-that-passed-it
    clauses: [oniguruma/extended-groups.absent-stopper]
    pattern: '(?:(?~|b)x|y).*'
    subjects:
      - {subject: xab, expect: [xa]}
      - {subject: yab, expect: [yab]}
  - id: onig-second-stopper-narrows-range
    clauses: [oniguruma/extended-groups.absent-stopper]
    pattern: '(?~|d)(?~|c).*'
    subjects:
      - {subject: abcd, expect: [ab]}
      - {subject: abdc, expect: [ab]}
  - id: onig-range-clear-lifts-stopper
    clauses: [oniguruma/extended-groups.range-clear]
    pattern: '(?~|b)a*(?~|)b'
    subjects:
      - {subject: aab, expect: [aab]}
      - {subject: aa, expect: no-match}
  - id: onig-range-clear-leaves-what-precedes-it-limited
    clauses: [oniguruma/extended-groups.range-clear]
    pattern: '(?~|b).*(?~|)b'
    subjects:
      - {subject: abab, expect: [{at: 0, text: ab}]}
      - {subject: aa, expect: no-match}
  - id: onig-range-clear-is-undone-by-backtracking
    clauses: [oniguruma/extended-groups.range-clear]
    pattern: '(?~|c)(?:(?~|)x|a).*'
    subjects:
      - {subject: abc, expect: [ab]}
      - {subject: xbc, expect: [xbc]}
  - id: onig-range-clear-alone-does-nothing
    clauses: [oniguruma/extended-groups.range-clear]
    pattern: 'a(?~|)b'
    subject: ab
    expect: [ab]
  - id: onig-stopper-without-tilde-is-rejected
    clauses: [oniguruma/original-extensions.stopper-spelling]
    pattern: '(?|b)a*'
    expect: error
  - id: onig-unclosed-absent-function-is-rejected
    clauses: [oniguruma-later/groups.unbalanced]
    pattern: '(?~a'
    expect: error
  - id: onig-absent-expression-ignores-case
    clauses: [oniguruma/extended-groups.absent-expression, oniguruma-later/case-folding.many-to-one]
    pattern: '(?~|ss|\w*)'
    flags: [caseless]
    subject: MASSE
    expect: [MA]
  - id: onig-absent-expression-numbers-named-groups
    clauses: [oniguruma/extended-groups.absent-expression, oniguruma/captured-group.names-stop-plain-capture]
    pattern: '(?~|(c)|(?<n>\w)+)'
    subject: abc
    expect: [ab, b]
  - id: onig-nested-absent-functions-without-occurrence
    clauses: [oniguruma/extended-groups.absent-nested]
    pattern: '(?~|x|a(?~y))'
    note: The document leaves nesting open. With neither absent text in the subject, no range is cut.
    subjects:
      - {subject: abc, expect: [abc]}
      - {subject: b, expect: no-match}
  - id: onig-absent-function-inside-absent-text
    clauses: [oniguruma/extended-groups.absent-nested]
    pattern: '(?~x(?~y))'
    note: The document leaves nesting open. The absent text cannot start in this subject.
    subject: abc
    expect: [abc]
