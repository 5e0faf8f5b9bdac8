format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: condition-on-absent-group
    clauses: [pcre2/conditions.group-must-exist]
    dialects: [gregex, squeak, glock]
    pattern: '(b)(?(2)c|d)'
    subject: bd
    expect: [bd, b]
  - id: condition-on-absent-group-rejected-elsewhere
    clauses: [pcre2/conditions.group-must-exist]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(b)(?(2)c|d)'
    expect: error
  - id: condition-on-number-zero
    clauses: [pcre2/conditions.group-must-exist]
    dialects: [squeak]
    pattern: '(?(0)c|d)'
    subject: d
    expect: [d]
  - id: condition-on-number-zero-rejected-elsewhere
    clauses: [pcre2/conditions.group-must-exist]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?(0)c|d)'
    expect: error
  - id: condition-on-absent-name
    clauses: [pcre2/conditions.group-must-exist]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?(<x>)c|d)'
    expect: error
  - id: condition-left-open
    clauses: [gregex/subpatterns.delimiters]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(b)(?(1c)'
    expect: error
  - id: condition-counts-back
    clauses: [pcre2/conditions.relative]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a)?(b)?(?(-2)x|y)'
    subjects:
      - {subject: ax, expect: [ax, a]}
      - {subject: by, expect: [by, null, b]}
      - {subject: bx, expect: no-match}
  - id: condition-counts-back-rejected-elsewhere
    clauses: [pcre2/conditions.relative]
    dialects: [gregex, squeak, glock]
    pattern: '(a)?(b)?(?(-2)x|y)'
    expect: error
  - id: condition-counts-forward
    clauses: [pcre2/conditions.relative]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(?:(?(+1)x|y)(a))+$'
    subjects:
      - {subject: yaxa, expect: [yaxa, {at: 3, text: a}]}
      - {subject: yaya, expect: no-match}
  - id: condition-counts-enclosing-group
    clauses: [pcre2/conditions.relative]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^((?(-1)b|a))+$'
    subjects:
      - {subject: abb, expect: [abb, {at: 2, text: b}]}
      - {subject: aa, expect: no-match}
  - id: condition-counts-back-too-far
    clauses: [pcre2/conditions.relative]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a)(?(-2)x)'
    expect: error
  - id: condition-on-signed-zero
    clauses: [pcre2/conditions.relative]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a)(?(+0)x)'
    expect: error
  - id: bare-name-condition-arrives-in-pcre7
    clauses: [pcre2/conditions.names]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?P<x>b)?(?(x)c|d)'
    subjects:
      - {subject: bc, expect: [bc, b]}
      - {subject: d, expect: [d]}
      - {subject: c, expect: no-match}
  - id: bare-name-condition-arrives-in-pcre7-rejected-elsewhere
    clauses: [pcre2/conditions.names]
    dialects: [squeak, glock]
    pattern: '(?P<x>b)?(?(x)c|d)'
    expect: error
  - id: define-arrives-in-pcre7
    clauses: [pcre2/conditions.names]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?(DEFINE)b)c'
    subject: bc
    expect: [c]
  - id: define-arrives-in-pcre7-rejected-elsewhere
    clauses: [pcre2/conditions.names]
    dialects: [squeak, glock]
    pattern: '(?(DEFINE)b)c'
    expect: error
  - id: define-outranks-group-name
    clauses: [pcre2/conditions.names]
    pattern: '(?<DEFINE>b)(?(DEFINE)c)'
    subject: bc
    expect: [b, b]
  - id: group-name-outranks-define
    clauses: [pcre2/conditions.names]
    dialects: [gregex, pcre1]
    pattern: '(?<DEFINE>b)(?(DEFINE)c)'
    subjects:
      - {subject: bc, expect: [bc, b]}
      - {subject: b, expect: no-match}
  - id: delimited-define-is-a-name
    clauses: [pcre2/conditions.names]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<DEFINE>b)(?(<DEFINE>)c)'
    subjects:
      - {subject: bc, expect: [bc, b]}
      - {subject: b, expect: no-match}
  - id: recursion-condition-arrives-in-pcre4
    clauses: [pcre2/conditions.recursion]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?(R)b|c)'
    subjects:
      - {subject: c, expect: [c]}
      - {subject: b, expect: no-match}
  - id: recursion-condition-arrives-in-pcre4-rejected-elsewhere
    clauses: [pcre2/conditions.recursion]
    dialects: [squeak]
    pattern: '(?(R)b|c)'
    expect: error
  - id: recursion-condition-on-absent-group
    clauses: [pcre2/conditions.recursion]
    dialects: [gregex, pcre1]
    pattern: '(?(R3)b|c)'
    subject: c
    expect: [c]
  - id: recursion-condition-on-absent-group-rejected-elsewhere
    clauses: [pcre2/conditions.recursion]
    dialects: [squeak, glock, pcre2@10.42, pcre2@10.47]
    pattern: '(?(R3)b|c)'
    expect: error
  - id: recursion-condition-by-number
    clauses: [pcre2/conditions.recursion]
    pattern: '((?(R1)a+|(?1)b))'
    subjects:
      - {subject: aab, expect: [aab, aab]}
      - {subject: aa, expect: no-match}
  - id: recursion-condition-sees-latest-call
    clauses: [pcre2/conditions.recursion]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?1)(?(DEFINE)((?2)(?(R1)b|x))((?(R1)x|a)))'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: xb, expect: no-match}
  - id: recursion-condition-on-shared-name
    clauses: [pcre2/conditions.recursion]
    pattern: '(?2)(?<n>x){0}(?<n>(?(R&n)a|b))'
    flags: [dupnames]
    subjects:
      - {subject: ab, expect: [ab, null, b]}
      - {subject: bb, expect: no-match}
  - id: recursion-condition-yields-to-name
    clauses: [pcre2/conditions.recursion]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<R1>a)?(?(R1)b|c)'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: c, expect: [c]}
      - {subject: b, expect: no-match}
  - id: recursion-condition-yields-to-name-r
    clauses: [pcre2/conditions.recursion]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<R>a)?(?(R)b|c)'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: b, expect: no-match}
      - {subject: c, expect: [c]}
  - id: recursion-condition-on-absent-name
    clauses: [pcre2/conditions.recursion]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?(R&x)b|c)'
    expect: error
  - id: version-at-least-ten
    clauses: [pcre2/conditions.version]
    pattern: '(?(VERSION>=10.0)yes|no)'
    subjects:
      - {subject: 'yes', expect: ['yes']}
      - {subject: 'no', expect: no-match}
  - id: version-at-least-ten-rejected-elsewhere
    clauses: [pcre2/conditions.version]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '(?(VERSION>=10.0)yes|no)'
    expect: error
  - id: version-at-least-a-later-major
    clauses: [pcre2/conditions.version]
    pattern: '(?(VERSION>=11)yes|no)'
    subjects:
      - {subject: 'no', expect: ['no']}
      - {subject: 'yes', expect: no-match}
  - id: version-between-the-releases-holds
    clauses: [pcre2/conditions.version]
    dialects: [pcre2@10.47]
    pattern: '(?(VERSION>=10.45)yes|no)'
    subjects:
      - {subject: 'yes', expect: ['yes']}
      - {subject: 'no', expect: no-match}
  - id: version-between-the-releases-fails
    clauses: [pcre2/conditions.version]
    dialects: [pcre2@10.42]
    pattern: '(?(VERSION>=10.45)yes|no)'
    subjects:
      - {subject: 'no', expect: ['no']}
      - {subject: 'yes', expect: no-match}
  - id: version-equals-newer-release
    clauses: [pcre2/conditions.version]
    dialects: [pcre2@10.47]
    pattern: '(?(VERSION=10.47)a|b)(?(VERSION=10.42)a|b)'
    subject: ab
    expect: [ab]
  - id: version-equals-older-release
    clauses: [pcre2/conditions.version]
    dialects: [pcre2@10.42]
    pattern: '(?(VERSION=10.47)a|b)(?(VERSION=10.42)a|b)'
    subject: ba
    expect: [ba]
  - id: version-minor-is-a-number
    clauses: [pcre2/conditions.version]
    dialects: [pcre2@10.47]
    pattern: '(?(VERSION>=10.6)yes|no)'
    note: The manual leaves open whether 10.6 is 10.06 or 10.60.
    subject: 'yes'
    expect: ['yes']
  - id: version-minor-is-tenths
    clauses: [pcre2/conditions.version]
    dialects: [pcre2@10.42]
    pattern: '(?(VERSION>=10.6)yes|no)'
    note: The manual leaves open whether 10.6 is 10.06 or 10.60.
    subject: 'no'
    expect: ['no']
  - id: version-with-other-comparison
    clauses: [pcre2/conditions.version]
    pattern: '(?(VERSION>10)a)'
    expect: error
  - id: version-without-number
    clauses: [pcre2/conditions.version]
    pattern: '(?(VERSION>=)a)'
    expect: error
  - id: version-with-trailing-text
    clauses: [pcre2/conditions.version]
    pattern: '(?(VERSION>=10.4x)a)'
    expect: error
  - id: version-minor-has-two-digits
    clauses: [pcre2/conditions.version]
    dialects: [pcre2@10.42]
    pattern: '(?(VERSION>=10.421)a)'
    expect: error
  - id: version-alone-is-a-name
    clauses: [pcre2/conditions.version]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<VERSION>a)?(?(VERSION)b|c)'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: c, expect: [c]}
      - {subject: b, expect: no-match}
  - id: negative-condition-keeps-capture
    clauses: [pcre2/conditions.assertion-captures]
    pattern: '(?(?!(b))c|\1d)'
    subjects:
      - {subject: bd, expect: [bd, b]}
      - {subject: c, expect: [c]}
  - id: negative-condition-drops-capture
    clauses: [pcre2/conditions.assertion-captures]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '(?(?!(b))c|\1d)'
    subjects:
      - {subject: bd, expect: no-match}
      - {subject: c, expect: [c]}
  - id: failed-condition-drops-capture
    clauses: [pcre2/conditions.assertion-captures]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?(?=(a)x)ax|ab)'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: ax, expect: [ax, a]}
