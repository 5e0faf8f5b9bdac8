format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: condition-selects-one-of-two-branches
    clauses:
      - gregex/conditionals.two-branches
      - gregex/conditionals.by-number
      - squeak/conditionals.two-branches
      - squeak/conditionals.by-number
      - gregex/conditionals.number-above-zero
    pattern: '^(a)?(?(1)b|c)'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: c, expect: [c]}
      - {subject: ac, expect: no-match}
      - {subject: b, expect: no-match}
  - id: false-condition-without-second-branch-is-empty
    clauses: [gregex/conditionals.one-branch, squeak/conditionals.one-branch]
    pattern: '^(a)?(?(1)b)c'
    subjects:
      - {subject: abc, expect: [abc, a]}
      - {subject: c, expect: [c]}
      - {subject: bc, expect: no-match}
      - {subject: ac, expect: no-match}
  - id: empty-first-branch-of-condition
    clauses: [gregex/conditionals.two-branches, squeak/conditionals.two-branches]
    pattern: '^(a)?(?(1)|b)c'
    subjects:
      - {subject: ac, expect: [ac, a]}
      - {subject: bc, expect: [bc]}
      - {subject: abc, expect: no-match}
  - id: third-branch-of-condition-is-rejected
    clauses: [gregex/conditionals.three-branches, squeak/conditionals.three-branches]
    pattern: '(a)(?(1)b|c|d)'
    expect: error
  - id: third-branch-of-assertion-condition-is-rejected
    clauses:
      - gregex/conditionals.three-branches
      - gregex/conditionals.assertion
      - squeak/conditionals.three-branches
      - squeak/conditionals.assertion
    pattern: '(?(?=a)a|b|)'
    expect: error
  - id: alternatives-in-a-nested-group-are-not-branches
    clauses: [gregex/conditionals.three-branches, squeak/conditionals.three-branches]
    pattern: '^(a)?(?(1)(?:b|c)|(d|e))'
    subjects:
      - {subject: ac, expect: [ac, a]}
      - {subject: e, expect: [e, null, e]}
      - {subject: ad, expect: no-match}
  - id: empty-capture-makes-condition-true
    clauses: [gregex/conditionals.by-number, squeak/conditionals.by-number]
    pattern: '^(a?)(?(1)b|c)'
    subjects:
      - {subject: b, expect: [b, {at: 0, text: ''}]}
      - {subject: c, expect: no-match}
  - id: backtracking-unsets-the-tested-group
    clauses: [gregex/conditionals.by-number, squeak/conditionals.by-number, squeak/perl-differences.unset-after-backtrack]
    pattern: '^(a)?(?(1)b|ac)'
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: ab, expect: [ab, a]}
  - id: condition-before-its-group-sees-earlier-iteration
    clauses: [gregex/conditionals.by-number, squeak/conditionals.by-number]
    pattern: '^(?:(?(1)b|c)(a))+$'
    subjects:
      - {subject: caba, expect: [caba, {at: 3, text: a}]}
      - {subject: caca, expect: no-match}
      - {subject: ba, expect: no-match}
  - id: condition-inside-its-group-is-false-at-first
    clauses: [gregex/conditionals.by-number, squeak/conditionals.by-number]
    pattern: '^((?(1)b|a))+$'
    subjects:
      - {subject: abb, expect: [abb, {at: 2, text: b}]}
      - {subject: aa, expect: no-match}
      - {subject: b, expect: no-match}
  - id: condition-on-two-digit-group
    clauses: [gregex/conditionals.by-number, squeak/conditionals.by-number]
    pattern: {join: ['^(?:', {repeat: '(a)|', times: 11}, '(b))(?(12)c|d)']}
    subjects:
      - {subject: bc, expect: [
        bc, null, null, null, null, null,
        null, null, null, null, null, null,
        b,
        ]}
      - {subject: ad, expect: [ad, a]}
      - {subject: bd, expect: no-match}
  - id: condition-on-missing-group-is-false
    clauses: [gregex/conditionals.by-number, squeak/conditionals.by-number]
    dialects: [gregex, squeak, glock]
    pattern: '(?(1)a|b)'
    note: The documents leave this open; their releases compile it and take the second branch.
    subjects:
      - {subject: b, expect: [b]}
      - {subject: a, expect: no-match}
  - id: condition-on-group-zero-is-rejected
    clauses: [gregex/conditionals.number-above-zero]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?(0)a|b)'
    expect: error
  - id: conditions-nest
    clauses:
      - gregex/conditionals.two-branches
      - gregex/conditionals.by-number
      - squeak/conditionals.two-branches
      - squeak/conditionals.by-number
    pattern: '^(a)?(b)?(?(1)(?(2)w|x)|(?(2)y|z))'
    subjects:
      - {subject: abw, expect: [abw, a, b]}
      - {subject: ax, expect: [ax, a]}
      - {subject: by, expect: [by, null, b]}
      - {subject: z, expect: [z]}
      - {subject: abx, expect: no-match}
  - id: conditional-group-can-be-repeated
    clauses:
      - gregex/conditionals.two-branches
      - gregex/repetition.group
      - squeak/conditionals.two-branches
      - squeak/repetition.group
      - glock/quantifiers.group
    pattern: '^(?(?=a)a.|b){2}$'
    subjects:
      - {subject: axb, expect: [axb]}
      - {subject: bb, expect: [bb]}
      - {subject: xab, expect: no-match}
  - id: chosen-branch-can-be-backtracked-into
    clauses: [gregex/conditionals.two-branches, squeak/conditionals.two-branches]
    pattern: '^(a)(?(1)b+|c)b'
    subjects:
      - {subject: abbb, expect: [abbb, a]}
      - {subject: ab, expect: no-match}
  - id: closing-parenthesis-only-after-opening
    clauses: [gregex/conditionals.parentheses-example, squeak/conditionals.parentheses-example]
    pattern: '( \( )? [^()]+ (?(1) \) )'
    flags: [extended]
    subjects:
      - {subject: '(abc)', expect: ['(abc)', '(']}
      - {subject: abc, expect: [abc]}
      - {subject: '(abc', expect: [abc]}
      - {subject: 'abc)', expect: [abc]}
      - {subject: '()', expect: no-match}
  - id: lookahead-condition-commits-to-its-branch
    clauses:
      - gregex/conditionals.assertion
      - gregex/conditionals.two-branches
      - squeak/conditionals.assertion
      - squeak/conditionals.two-branches
      - gregex/conditionals.other-conditions
      - squeak/conditionals.other-conditions
    pattern: '^(?(?=a)ab|.c)'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: xc, expect: [xc]}
      - {subject: ac, expect: no-match}
  - id: negative-lookahead-condition
    clauses: [gregex/conditionals.assertion, squeak/conditionals.assertion]
    pattern: '^(?(?!a)\d|ab)'
    subjects:
      - {subject: '1', expect: ['1']}
      - {subject: ab, expect: [ab]}
      - {subject: b, expect: no-match}
  - id: lookbehind-condition
    clauses: [gregex/conditionals.assertion, squeak/conditionals.assertion]
    pattern: '.(?(?<=a)b|c)'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: xc, expect: [xc]}
      - {subject: ac, expect: no-match}
  - id: negative-lookbehind-condition
    clauses: [gregex/conditionals.assertion, squeak/conditionals.assertion]
    pattern: '.(?(?<!a|xy)b|c)'
    subjects:
      - {subject: xb, expect: [xb]}
      - {subject: ac, expect: [ac]}
      - {subject: xyc, expect: [yc]}
      - {subject: ab, expect: no-match}
  - id: assertion-condition-captures
    clauses:
      - gregex/conditionals.assertion
      - gregex/assertions.positive-captures
      - squeak/conditionals.assertion
      - squeak/assertions.positive-captures
    pattern: '^(?(?=(a+))\1b|c)'
    subjects:
      - {subject: aab, expect: [aab, aa]}
      - {subject: c, expect: [c]}
  - id: non-capturing-group-as-condition-is-rejected
    clauses: [gregex/conditionals.other-conditions, squeak/conditionals.other-conditions]
    pattern: '(?(?:a)b|c)'
    expect: error
  - id: number-with-a-letter-as-condition-is-rejected
    clauses: [gregex/conditionals.other-conditions, squeak/conditionals.other-conditions]
    pattern: '(a)(?(1x)b|c)'
    expect: error
  - id: unknown-word-as-condition-is-rejected
    clauses: [gregex/conditionals.other-conditions, squeak/conditionals.other-conditions]
    pattern: '(a)(?(word)b|c)'
    expect: error
  - id: conditional-group-left-open-is-rejected
    clauses: [gregex/subpatterns.delimiters, squeak/subpatterns.delimiters]
    pattern: '(a)(?(1)b|c'
    expect: error
  - id: date-form-depends-on-a-letter-ahead
    clauses: [gregex/conditionals.date-example, squeak/conditionals.date-example]
    pattern: "(?(?=[^a-z]*[a-z])\n\\d{2}-[a-z]{3}-\\d{2} | \\d{2}-\\d{2}-\\d{2} )"
    flags: [extended]
    subjects:
      - {subject: '12-abc-34', expect: ['12-abc-34']}
      - {subject: '12-34-56', expect: ['12-34-56']}
      - {subject: '12-34-56 x', expect: no-match}
      - {subject: 'x 12-34-56', expect: ['12-34-56']}
      - {subject: '12abc-34', expect: no-match}
