format: 1
dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: condition-by-name-in-angle-brackets
    clauses: [gregex/conditionals.angle-name]
    pattern: '^(?<n>a)?(?(<n>)b|c)'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: c, expect: [c]}
      - {subject: ac, expect: no-match}
  - id: condition-by-name-in-quotes
    clauses: [gregex/conditionals.quote-name]
    pattern: '^(?<n>a)?(?(''n'')b|c)'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: c, expect: [c]}
      - {subject: b, expect: no-match}
  - id: condition-by-bare-name
    clauses: [gregex/conditionals.bare-name]
    pattern: '^(x)?(?P<n>a)?(?(n)b|c)'
    subjects:
      - {subject: ab, expect: [ab, null, a]}
      - {subject: xc, expect: [xc, x]}
      - {subject: xb, expect: no-match}
  - id: condition-on-a-later-named-group
    clauses: [gregex/conditionals.angle-name]
    pattern: '^(?:(?(<n>)b|c)(?<n>a))+$'
    subjects:
      - {subject: caba, expect: [caba, {at: 3, text: a}]}
      - {subject: caca, expect: no-match}
  - id: condition-on-unknown-name-is-rejected
    clauses: [gregex/conditionals.angle-name]
    pattern: '(?<n>a)(?(<m>)b)'
    expect: error
  - id: condition-with-open-name-is-rejected
    clauses: [gregex/conditionals.quote-name]
    pattern: '(?<n>a)(?(''n)b)'
    expect: error
  - id: digits-in-condition-are-first-a-name
    clauses: [gregex/conditionals.digit-name]
    dialects: [gregex]
    pattern: '^(?<2>a)?(b)?(?(2)c|d)'
    subjects:
      - {subject: ac, expect: [ac, a]}
      - {subject: bd, expect: [bd, null, b]}
      - {subject: bc, expect: no-match}
  - id: digits-that-name-nothing-are-a-number
    clauses: [gregex/conditionals.digit-name]
    pattern: '^(?<n>a)?(b)?(?(2)c|d)'
    subjects:
      - {subject: bc, expect: [bc, null, b]}
      - {subject: ac, expect: no-match}
      - {subject: ad, expect: [ad, a]}
  - id: closing-parenthesis-only-after-named-opening
    clauses: [gregex/conditionals.named-example]
    pattern: '(?<OPEN> \( )? [^()]+ (?(<OPEN>) \) )'
    flags: [extended]
    subjects:
      - {subject: '(abc)', expect: ['(abc)', '(']}
      - {subject: '(abc', expect: [abc]}
      - {subject: '()', expect: no-match}
  - id: recursion-test-is-true-in-whole-pattern-call
    clauses: [gregex/conditionals.recursion]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?(R)a|<(?R)>)'
    subjects:
      - {subject: '<a>', expect: ['<a>']}
      - {subject: a, expect: no-match}
      - {subject: '<<a>>', expect: ['<a>']}
  - id: recursion-test-is-true-in-subroutine-call
    clauses: [gregex/conditionals.recursion]
    pattern: '^((?(R)a|b))(?1)'
    subjects:
      - {subject: ba, expect: [ba, b]}
      - {subject: bb, expect: no-match}
  - id: recursion-test-is-false-after-the-call-returns
    clauses: [gregex/conditionals.recursion, gregex/conditionals.top-level]
    pattern: '^(a)(?1)(?(R)b|c)'
    subjects:
      - {subject: aac, expect: [aac, {at: 0, text: a}]}
      - {subject: aab, expect: no-match}
  - id: recursion-tests-are-false-at-top-level
    clauses: [gregex/conditionals.top-level]
    pattern: '(?<n>(?(R)a|b)(?(R1)c|d)(?(R&n)e|f))'
    subjects:
      - {subject: bdf, expect: [bdf, bdf]}
      - {subject: ace, expect: no-match}
  - id: group-named-r-takes-over-the-condition
    clauses: [gregex/conditionals.group-named-r]
    pattern: '^(?<R>a)?(?(R)b|c)'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: c, expect: [c]}
      - {subject: ac, expect: no-match}
  - id: recursion-test-by-number
    clauses: [gregex/conditionals.recursion-number]
    pattern: '^(x)(y)((?(R3)a|b))(?3)'
    subjects:
      - {subject: xyba, expect: [xyba, x, y, b]}
      - {subject: xybb, expect: no-match}
  - id: recursion-test-is-false-in-a-call-to-another-group
    clauses: [gregex/conditionals.recursion-number]
    pattern: '^(x)((?(R1)a|b))(?2)'
    subjects:
      - {subject: xbb, expect: [xbb, x, {at: 1, text: b}]}
      - {subject: xba, expect: no-match}
  - id: recursion-test-by-name
    clauses: [gregex/conditionals.recursion-name]
    pattern: '^(?<n>(?(R&n)a|b))(?&n)'
    subjects:
      - {subject: ba, expect: [ba, b]}
      - {subject: bb, expect: no-match}
  - id: recursion-test-on-unknown-name-is-rejected
    clauses: [gregex/conditionals.recursion-name]
    pattern: '(?<n>a)(?(R&m)b|c)'
    expect: error
  - id: recursion-test-sees-only-the-innermost-call
    clauses: [gregex/conditionals.latest-call]
    pattern: '^(?(DEFINE)(<(?2)(?(R1)c|d)>)((?(R1)a|b)))(?1)'
    subjects:
      - {subject: '<bc>', expect: ['<bc>']}
      - {subject: '<ac>', expect: no-match}
      - {subject: '<bd>', expect: no-match}
  - id: define-group-is-skipped
    clauses: [gregex/conditionals.define]
    pattern: '^(?(DEFINE)(a))b'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: ab, expect: no-match}
  - id: defined-groups-call-one-another
    clauses: [gregex/conditionals.define, gregex/subroutines.outside-group]
    pattern: '^(?&pair)$(?(DEFINE)(?<pair>(?&num),(?&num))(?<num>\d+))'
    subjects:
      - {subject: '12,3', expect: ['12,3']}
      - {subject: '12,', expect: no-match}
  - id: defined-group-takes-a-number-but-stays-unset
    clauses: [gregex/conditionals.define]
    pattern: '(?(DEFINE)(?<d>\d))((?&d))(?(1)x|y)'
    subjects:
      - {subject: '1y', expect: ['1y', null, '1']}
      - {subject: '1x', expect: no-match}
  - id: define-with-two-branches-is-rejected
    clauses: [gregex/conditionals.define-one-branch]
    pattern: '(?(DEFINE)a|b)'
    expect: error
  - id: define-may-hold-a-group-with-two-branches
    clauses: [gregex/conditionals.define-one-branch]
    pattern: '(?(DEFINE)(a|b))(?1)'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: c, expect: no-match}
  - id: group-named-define-takes-over-the-condition
    clauses: [gregex/conditionals.group-named-define]
    dialects: [gregex, pcre1]
    pattern: '^(?<DEFINE>a)?(?(DEFINE)b)c'
    subjects:
      - {subject: abc, expect: [abc, a]}
      - {subject: c, expect: [c]}
      - {subject: ac, expect: no-match}
  - id: address-calls-one-defined-byte
    clauses: [gregex/conditionals.address-example]
    pattern: "(?(DEFINE) (?<byte> 2[0-4]\\d | 25[0-5] | 1\\d\\d | [1-9]?\\d) )\n\\b (?&byte) (\\.(?&byte)){3} \\b"
    flags: [extended]
    subjects:
      - {subject: '192.168.23.245', expect: ['192.168.23.245', null, '.245']}
      - {subject: 'at 0.10.199.255!', expect: ['0.10.199.255', null, '.255']}
      - {subject: '1.2.3.256', expect: no-match}
      - {subject: '01.2.3.4', expect: no-match}
      - {subject: '1.2.3', expect: no-match}
