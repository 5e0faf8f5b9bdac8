format: 1
dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: call-matches-the-pattern-afresh
    clauses: [gregex/subroutines.fresh-match, gregex/subroutines.outside-group]
    pattern: '(sens|respons)e and (?1)ibility'
    subjects:
      - {subject: sense and sensibility, expect: [sense and sensibility, {at: 0, text: sens}]}
      - {subject: response and responsibility, expect: [response and responsibility, {at: 0, text: respons}]}
      - {subject: sense and responsibility, expect: [sense and responsibility, sens]}
      - {subject: sense and ibility, expect: no-match}
  - id: call-leaves-captures-as-they-were
    clauses: [gregex/subroutines.outside-group, gregex/back-references.numbered]
    pattern: '^((\d)x)(?1)\2'
    subjects:
      - {subject: '1x2x1', expect: ['1x2x1', '1x', {at: 0, text: '1'}]}
      - {subject: '1x2x2', expect: no-match}
  - id: call-to-unused-group-leaves-it-unset
    clauses: [gregex/subroutines.outside-group]
    pattern: '^(?:(a)|b)(?1)'
    subjects:
      - {subject: ba, expect: [ba]}
      - {subject: bb, expect: no-match}
  - id: call-omits-the-groups-quantifier
    clauses: [gregex/subroutines.outside-group]
    pattern: '^(a){2}-(?1)$'
    subjects:
      - {subject: 'aa-a', expect: ['aa-a', {at: 1, text: a}]}
      - {subject: 'aa-aa', expect: no-match}
  - id: call-takes-a-quantifier
    clauses: [gregex/subroutines.outside-group, gregex/repetition.group, glock/quantifiers.group]
    pattern: '^(\d)(?1){2,3}$'
    subjects:
      - {subject: '123', expect: ['123', '1']}
      - {subject: '1234', expect: ['1234', '1']}
      - {subject: '12', expect: no-match}
      - {subject: '12345', expect: no-match}
  - id: repeated-call-gives-back-iterations
    clauses: [gregex/subroutines.outside-group, gregex/repetition.gives-back, glock/quantifiers.gives-back]
    pattern: '^(\d)(?1)*3'
    subjects:
      - {subject: '1234', expect: ['123', '1']}
      - {subject: '12', expect: no-match}
      - {subject: '12234', expect: ['1223', '1']}
  - id: call-inside-lookahead
    clauses: [gregex/subroutines.outside-group, gregex/assertions.negative-lookahead]
    pattern: '(\d)(?!(?1))'
    subjects:
      - {subject: '12a', expect: ['2', '2']}
      - {subject: a, expect: no-match}
  - id: called-group-sees-the-callers-captures
    clauses: [gregex/subroutines.outside-group, gregex/back-references.numbered]
    pattern: '^(\w)(-\1)(?2)'
    subjects:
      - {subject: 'a-a-a', expect: ['a-a-a', {at: 0, text: a}, {at: 1, text: '-a'}]}
      - {subject: 'a-a-b', expect: no-match}
  - id: lookbehind-in-called-group-sees-the-call-site
    clauses: [gregex/subroutines.outside-group, gregex/assertions.lookbehind]
    pattern: '((?<=a)b).(?1)'
    subjects:
      - {subject: abab, expect: [bab, {at: 1, text: b}]}
      - {subject: abcb, expect: no-match}
  - id: call-to-two-digit-group
    clauses: [gregex/subroutines.outside-group]
    pattern: {join: ['^(?:', {repeat: '(a)|', times: 11}, '(b))(?12)']}
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: aa2, expect: no-match}
  - id: call-to-missing-group-is-rejected
    clauses: [gregex/subroutines.outside-group]
    pattern: '(a)(?2)'
    expect: error
  - id: call-before-its-group
    clauses: [gregex/subroutines.either-order]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(?1)-([ab]+)'
    subjects:
      - {subject: 'ab-ba', expect: ['ab-ba', ba]}
      - {subject: '-a', expect: no-match}
  - id: named-calls-before-and-after-the-group
    clauses: [gregex/subroutines.either-order, gregex/recursion.perl-name, gregex/recursion.python-name]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(?&n)(?<n>[a-c])(?P>n)'
    subjects:
      - {subject: abc, expect: [abc, b]}
      - {subject: abd, expect: no-match}
  - id: call-keeps-its-first-branch
    clauses: [gregex/subroutines.atomic]
    dialects: [gregex, pcre1]
    pattern: '^(a|ab)(?1)c'
    subjects:
      - {subject: abac, expect: [abac, ab]}
      - {subject: aabc, expect: no-match}
  - id: call-gives-nothing-back
    clauses: [gregex/subroutines.atomic]
    dialects: [gregex, glock, pcre1]
    pattern: '(a+)b(?1)a'
    subject: abaa
    expect: no-match
  - id: call-backtracks-inside-itself
    clauses: [gregex/subroutines.atomic]
    pattern: '^(a+ab)(?1)'
    subjects:
      - {subject: aabaaab, expect: [aabaaab, {at: 0, text: aab}]}
      - {subject: aabab, expect: no-match}
  - id: caseless-call-site-does-not-reach-the-group
    clauses: [gregex/subroutines.own-options]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(abc)(?i:(?1))'
    subjects:
      - {subject: abcabc, expect: [abcabc, {at: 0, text: abc}]}
      - {subject: abcABC, expect: no-match}
  - id: called-group-stays-caseless
    clauses: [gregex/subroutines.own-options]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?i:(abc))(?1)d'
    subjects:
      - {subject: abcABCd, expect: [abcABCd, abc]}
      - {subject: abcABCD, expect: no-match}
  - id: dotall-call-site-does-not-reach-the-group
    clauses: [gregex/subroutines.own-options]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(.)(?s:(?1))'
    note: PCRE 7.0 has a defect here and lets the called dot match a newline.
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: "a\n", expect: no-match}
  - id: called-group-stays-lazy
    clauses: [gregex/subroutines.own-options]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?U:(a+))-(?1)'
    subject: 'a-aaa'
    expect: ['a-a', {at: 0, text: a}]
