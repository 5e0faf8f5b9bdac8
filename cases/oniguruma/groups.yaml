format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-plain-group-takes-no-number
    clauses: [oniguruma/extended-groups.non-capturing]
    pattern: '(?:a|b)(c)'
    subjects:
      - {subject: bc, expect: [bc, c]}
      - {subject: c, expect: no-match}
  - id: onig-groups-are-numbered-by-opening
    clauses: [oniguruma/extended-groups.capturing, oniguruma/captured-group.plain-captures]
    pattern: '((a)(b(c)))(d)'
    subject: abcd
    expect: [abcd, abc, a, bc, c, d]
  - id: onig-unused-group-is-unset
    clauses: [oniguruma/extended-groups.capturing]
    pattern: '(a)|(b)'
    subjects:
      - {subject: b, expect: [b, null, b]}
      - {subject: a, expect: [a, a]}
  - id: onig-capture-is-undone-by-backtracking
    clauses: [oniguruma/extended-groups.capturing]
    pattern: '(?:(a)b|ac)'
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: ab, expect: [ab, a]}
  - id: onig-multibyte-captures-count-characters
    clauses: [oniguruma/extended-groups.capturing]
    pattern: '(é+)(あ)'
    subject: '漢ééあ'
    expect: ['ééあ', 'éé', 'あ']
  - id: onig-atomic-group-keeps-first-alternative
    clauses: [oniguruma/extended-groups.atomic]
    pattern: '(?>a|ab)c'
    subjects:
      - {subject: abc, expect: no-match}
      - {subject: ac, expect: [ac]}
  - id: onig-atomic-group-backtracks-inside
    clauses: [oniguruma/extended-groups.atomic]
    pattern: '(?>a+ab)c'
    subjects:
      - {subject: aaabc, expect: [aaabc]}
      - {subject: abc, expect: no-match}
  - id: onig-atomic-group-is-skipped-whole
    clauses: [oniguruma/extended-groups.atomic]
    pattern: '(?>(a+))b|a'
    subjects:
      - {subject: aac, expect: [{at: 0, text: a}]}
      - {subject: aab, expect: [aab, aa]}
  - id: onig-atomic-group-gives-nothing-back-before-it-is-skipped
    clauses: [oniguruma/extended-groups.atomic]
    pattern: '(?>(a+))ab|a'
    subjects:
      - {subject: aab, expect: [{at: 0, text: a}]}
  - id: onig-atomic-group-freezes-lazy-repeat
    clauses: [oniguruma/extended-groups.atomic]
    pattern: '\A(?>a+?)b'
    subjects:
      - {subject: aab, expect: no-match}
      - {subject: ab, expect: [ab]}
  - id: onig-repeat-of-atomic-group-gives-back-passes
    clauses: [oniguruma/extended-groups.atomic]
    pattern: '(?>ab|a)+ab'
    subjects:
      - {subject: abab, expect: [abab]}
      - {subject: ab, expect: no-match}
  - id: onig-named-group-in-angle-brackets
    clauses: [oniguruma/extended-groups.named-angle, oniguruma/extended-groups.named-is-numbered]
    pattern: '(?<year>\d+)-(?<m>\d+)'
    subjects:
      - {subject: '2024-5', expect: ['2024-5', 2024, 5]}
      - {subject: '2024-', expect: no-match}
  - id: onig-named-group-in-quotes
    clauses: [oniguruma/extended-groups.named-quote, oniguruma/extended-groups.named-is-numbered]
    pattern: '(?''n''a)b'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: b, expect: no-match}
  - id: onig-curly-quotes-do-not-name-a-group
    clauses: [oniguruma/extended-groups.named-quote]
    pattern: '(?’n’a)'
    expect: error
  - id: onig-name-takes-word-characters
    clauses: [oniguruma/extended-groups.name-characters]
    pattern: '(?<_a1>a)(?<名前>b)\k<名前>\k<_a1>'
    subject: abba
    expect: [abba, {at: 0, text: a}, {at: 1, text: b}]
  - id: onig-name-is-checked-only-at-its-start
    clauses: [oniguruma/extended-groups.name-characters]
    pattern: '(?<a b>a)'
    subject: a
    expect: [a, a]
  - id: onig-name-starting-with-digit-is-rejected
    clauses: [oniguruma/extended-groups.name-characters]
    pattern: '(?<1a>a)'
    expect: error
  - id: onig-name-starting-with-punctuation-is-rejected
    clauses: [oniguruma/extended-groups.name-characters]
    pattern: '(?<$a>a)'
    expect: error
  - id: onig-name-starting-with-hyphen-is-rejected
    clauses: [oniguruma/extended-groups.name-characters]
    pattern: '(?<-a>a)'
    expect: error
  - id: onig-empty-name-is-rejected
    clauses: [oniguruma/extended-groups.name-characters]
    pattern: '(?<>a)'
    expect: error
  - id: onig-unclosed-name-is-rejected
    clauses: [oniguruma-later/groups.unbalanced]
    pattern: '(?<n'
    expect: error
  - id: onig-name-with-wrong-closer-is-rejected
    clauses: [oniguruma/extended-groups.named-quote]
    pattern: '(?''n>a)'
    expect: error
  - id: onig-shared-name-groups-have-own-numbers
    clauses: [oniguruma/extended-groups.duplicate-names, oniguruma/extended-groups.named-is-numbered]
    pattern: '(?<n>a)|(?<n>b)'
    subjects:
      - {subject: a, expect: [a, a]}
      - {subject: b, expect: [b, null, b]}
  - id: onig-dont-capture-option-stops-plain-groups
    clauses: [oniguruma/captured-group.dont-capture-option]
    pattern: '(a)(b)+'
    flags: [no_auto_capture]
    subjects:
      - {subject: abb, expect: [abb]}
      - {subject: a, expect: no-match}
  - id: onig-dont-capture-option-keeps-named-groups
    clauses: [oniguruma/captured-group.dont-capture-option, oniguruma/captured-group.named-always-captures]
    pattern: '(a)(?<n>b)'
    flags: [no_auto_capture]
    subject: ab
    expect: [ab, b]
  - id: onig-dont-capture-option-leaves-nothing-to-reference
    clauses: [oniguruma/captured-group.dont-capture-option, oniguruma/gnu-differences.invalid-backreference]
    pattern: '(a)\1'
    flags: [no_auto_capture]
    expect: error
  - id: onig-named-group-stops-plain-captures
    clauses:
      - oniguruma/captured-group.names-stop-plain-capture
      - oniguruma/captured-group.named-always-captures
    pattern: '(a)(?<n>b)(c)(?<m>d)'
    subject: abcd
    expect: [abcd, b, d]
  - id: onig-named-group-inside-plain-group
    clauses: [oniguruma/captured-group.names-stop-plain-capture]
    pattern: '((?<n>a)b)+'
    subject: abab
    expect: [abab, {at: 2, text: a}]
  - id: onig-named-group-forbids-plain-backreference
    clauses: [oniguruma/captured-group.names-forbid-numbers, oniguruma/backreferences.number-forbidden]
    pattern: '(?<n>a)\1'
    expect: error
  - id: onig-later-named-group-forbids-numbered-backreference
    clauses: [oniguruma/captured-group.names-forbid-numbers, oniguruma/backreferences.number-forbidden]
    pattern: '(a)\k<1>(?<n>b)'
    expect: error
  - id: onig-named-group-forbids-relative-backreference
    clauses: [oniguruma/captured-group.names-forbid-numbers, oniguruma/backreferences.number-forbidden]
    pattern: '(?<n>a)\k<-1>'
    expect: error
  - id: onig-named-group-forbids-numbered-call
    clauses: [oniguruma/captured-group.names-forbid-numbers, oniguruma/subexp-calls.number-forbidden]
    pattern: '(?<n>a)\g<1>'
    expect: error
  - id: onig-named-group-allows-reference-and-call-by-name
    clauses: [oniguruma/captured-group.names-forbid-numbers]
    pattern: '(?<n>[ab])\k<n>\g<n>'
    subjects:
      - {subject: aab, expect: [aab, b]}
      - {subject: aba, expect: no-match}
  - id: onig-named-group-forbids-call-zero
    clauses: [oniguruma/subexp-calls.number-forbidden, oniguruma/subexp-calls.angle-zero]
    pattern: '(?<n>a)\g<0>?'
    expect: error
  - id: onig-named-group-forbids-numbered-condition
    clauses: [oniguruma/captured-group.names-forbid-numbers, oniguruma/extended-groups.condition-number]
    pattern: '(?<n>a)(?(1)b|c)'
    expect: error
  - id: onig-capture-option-numbers-every-group
    clauses: [oniguruma/captured-group.capture-option, oniguruma/captured-group.named-always-captures]
    pattern: '(a)(?<n>b)(c)'
    flags: [capture_group]
    subject: abc
    expect: [abc, a, b, c]
  - id: onig-capture-option-allows-numbered-backreference
    clauses:
      - oniguruma/captured-group.capture-option-numbers
      - oniguruma/extended-groups.named-is-numbered
      - oniguruma/backreferences.number-forbidden
    pattern: '(a)(?<n>b)\2\1'
    flags: [capture_group]
    subjects:
      - {subject: abba, expect: [abba, {at: 0, text: a}, {at: 1, text: b}]}
      - {subject: abab, expect: no-match}
  - id: onig-capture-option-allows-numbered-call
    clauses: [oniguruma/captured-group.capture-option-numbers, oniguruma/subexp-calls.number-forbidden]
    pattern: '(?<n>[ab])(c)\g<1>'
    flags: [capture_group]
    subjects:
      - {subject: acb, expect: [acb, b, c]}
      - {subject: acc, expect: no-match}
  - id: onig-both-capture-options-are-rejected
    clauses: [oniguruma/captured-group.capture-option, oniguruma/captured-group.dont-capture-option]
    pattern: '(a)'
    flags: [capture_group, no_auto_capture]
    expect: error
