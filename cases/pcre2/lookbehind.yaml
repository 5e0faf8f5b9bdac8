format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: lookbehind-with-optional-letter
    clauses: [pcre2/lookbehind.variable, java/lookaround.bounded]
    dialects: [pcre2@10.47, java@17]
    pattern: '(?<=colou?r)s'
    subjects:
      - {subject: colors, expect: [s]}
      - {subject: colours, expect: [s]}
      - {subject: colouurs, expect: no-match}
  - id: lookbehind-with-optional-letter-rejected-elsewhere
    clauses: [pcre2/lookbehind.variable]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42]
    pattern: '(?<=colou?r)s'
    expect: error
  - id: lookbehind-with-inner-alternation
    clauses: [pcre2/lookbehind.variable, java/lookaround.bounded]
    dialects: [pcre2@10.47, java@17]
    pattern: '(?<=x(a|bc))d'
    subjects:
      - {subject: xad, expect: [d, a]}
      - {subject: xbcd, expect: [d, bc]}
      - {subject: xbd, expect: no-match}
  - id: lookbehind-with-inner-alternation-rejected-elsewhere
    clauses: [pcre2/lookbehind.variable]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42]
    pattern: '(?<=x(a|bc))d'
    expect: error
  - id: negative-variable-lookbehind
    clauses: [pcre2/lookbehind.variable, java/lookaround.bounded]
    dialects: [pcre2@10.47, java@17]
    pattern: '(?<!ab{1,2})c'
    subjects:
      - {subject: ac, expect: [c]}
      - {subject: abbbc, expect: [c]}
      - {subject: c, expect: [c]}
      - {subject: abc, expect: no-match}
      - {subject: abbc, expect: no-match}
  - id: variable-lookbehind-near-subject-start
    clauses: [pcre2/lookbehind.variable, java/lookaround.bounded]
    dialects: [pcre2@10.47, java@17]
    pattern: '(?<=a{1,5})b'
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: b, expect: no-match}
  - id: variable-lookbehind-may-be-empty
    clauses: [pcre2/lookbehind.variable, java/lookaround.bounded]
    dialects: [pcre2@10.47, java@17]
    pattern: '(?<=a?)b'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: cb, expect: [b]}
  - id: variable-lookbehind-must-end-here
    clauses: [pcre2/lookbehind.variable, java/lookaround.bounded]
    dialects: [pcre2@10.47, java@17]
    pattern: '(?<=ab?)c'
    subjects:
      - {subject: axc, expect: no-match}
      - {subject: abxc, expect: no-match}
      - {subject: abc, expect: [c]}
      - {subject: ac, expect: [c]}
  - id: variable-lookbehind-counts-characters
    clauses: [pcre2/lookbehind.variable, java/lookaround.bounded]
    dialects: [pcre2@10.47, java@17]
    pattern: '(?<=^.{2,3})x'
    subjects:
      - {subject: "\xE9\U00010000x", expect: [x]}
      - {subject: 'éx', expect: no-match}
      - {subject: 'ééééx', expect: no-match}
  - id: variable-lookbehind-before-start-offset
    clauses: [pcre2/lookbehind.variable, java/lookaround.bounded]
    dialects: [pcre2@10.47, java@17]
    pattern: '(?<=ab{1,2})c'
    subjects:
      - {subject: abbc, start: 3, expect: [c]}
      - {subject: abcac, start: 2, expect: [{at: 2, text: c}]}
      - {subject: abcac, start: 3, expect: no-match}
  - id: variable-lookbehind-with-search-start
    clauses: [pcre2/lookbehind.variable, java/lookaround.bounded]
    dialects: [pcre2@10.47, java@17]
    pattern: '(?<=\Ga{1,2})b'
    subjects:
      - {subject: aaab, start: 1, expect: [b]}
      - {subject: aaab, expect: no-match}
  - id: variable-lookbehind-nested
    clauses: [pcre2/lookbehind.variable, java/lookaround.bounded]
    dialects: [pcre2@10.47, java@17]
    pattern: '(?<=(?<!xy?)ab?)c'
    subjects:
      - {subject: abc, expect: [c]}
      - {subject: yac, expect: [c]}
      - {subject: xac, expect: no-match}
      - {subject: xyabc, expect: no-match}
  - id: variable-lookbehind-looks-ahead
    clauses: [pcre2/lookbehind.variable, java/lookaround.bounded]
    dialects: [pcre2@10.47, java@17]
    pattern: '(?<=a{1,2}(?=bc))b'
    subjects:
      - {subject: abc, expect: [b]}
      - {subject: abd, expect: no-match}
  - id: variable-lookbehind-with-boundary
    clauses: [pcre2/lookbehind.variable, java/lookaround.bounded]
    dialects: [pcre2@10.47, java@17]
    pattern: '(?<=\b\d{1,3})-'
    subjects:
      - {subject: 'a 12-', expect: ['-']}
      - {subject: '1234-', expect: no-match}
  - id: variable-lookbehind-as-condition
    clauses: [pcre2/lookbehind.variable]
    dialects: [pcre2@10.47]
    pattern: '(?(?<=a|bc?)x|y)'
    subjects:
      - {subject: bx, expect: [x]}
      - {subject: bcx, expect: [x]}
      - {subject: cy, expect: ['y']}
      - {subject: by, expect: no-match}
      - {subject: cx, expect: no-match}
  - id: variable-lookbehind-as-condition-rejected-elsewhere
    clauses: [pcre2/lookbehind.variable]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42]
    pattern: '(?(?<=a|bc?)x|y)'
    expect: error
  - id: variable-lookbehind-with-conditional
    clauses: [pcre2/lookbehind.variable]
    dialects: [pcre2@10.47]
    pattern: '(a)?-.{1,2}?(?<=-(?(1)b|cc))'
    subjects:
      - {subject: 'a-b', expect: ['a-b', a]}
      - {subject: '-cc', expect: ['-cc']}
      - {subject: '-b', expect: no-match}
  - id: variable-lookbehind-folds
    clauses: [pcre2/lookbehind.variable]
    dialects: [pcre2@10.47]
    pattern: '(?<=k{1,2})x'
    flags: [caseless]
    subjects:
      - {subject: "\u212Ax", expect: [x]}
      - {subject: ax, expect: no-match}
  - id: variable-lookbehind-captures-longest
    clauses: [pcre2/lookbehind.longest-first]
    dialects: [pcre2@10.47]
    pattern: '(?<=(a{1,3}))b'
    subjects:
      - {subject: aaaab, expect: [b, {at: 1, text: aaa}]}
      - {subject: ab, expect: [b, a]}
  - id: variable-lookbehind-lazy-is-still-longest
    clauses: [pcre2/lookbehind.longest-first]
    dialects: [pcre2@10.47]
    pattern: '(?<=(a{1,3}?))b'
    subject: aaab
    expect: [b, aaa]
  - id: lookbehind-holds-a-lookahead-whose-plus-is-ignored
    clauses: [pcre2/quantifiers.assertions, pcre2/lookbehind.unmeasured]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<=a(?=b)+).'
    subject: acab
    expect: [b]
  - id: lookbehind-takes-first-branch
    clauses: [pcre2/lookbehind.longest-first]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<=(a)|(aa))b'
    subject: aab
    expect: [b, {at: 1, text: a}]
  - id: variable-lookbehind-is-atomic
    clauses: [pcre2/lookbehind.longest-first]
    dialects: [pcre2@10.47]
    pattern: '(?<=(a{1,2}))b\1$'
    subjects:
      - {subject: aabaa, expect: [baa, {at: 0, text: aa}]}
      - {subject: aaba, expect: no-match}
  - id: variable-lookbehind-at-the-limit
    clauses: [pcre2/lookbehind.limits]
    dialects: [pcre2@10.47]
    pattern: '(?<=^b{1,255})c'
    subjects:
      - {subject: {join: [{repeat: b, times: 255}, c]}, expect: [c]}
      - {subject: {join: [{repeat: b, times: 256}, c]}, expect: no-match}
  - id: variable-lookbehind-at-the-limit-rejected-elsewhere
    clauses: [pcre2/lookbehind.limits]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42]
    pattern: '(?<=^b{1,255})c'
    expect: error
  - id: variable-lookbehind-past-the-limit
    clauses: [pcre2/lookbehind.limits]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<=b{1,256})c'
    expect: error
  - id: variable-lookbehind-limit-is-a-sum
    clauses: [pcre2/lookbehind.limits]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<=a{200}b{0,56})c'
    expect: error
  - id: fixed-lookbehind-past-variable-limit
    clauses: [pcre2/lookbehind.limits]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<=b{300})c'
    subjects:
      - {subject: {join: [{repeat: b, times: 300}, c]}, expect: [c]}
      - {subject: {join: [{repeat: b, times: 299}, c]}, expect: no-match}
  - id: fixed-lookbehind-past-its-limit
    clauses: [pcre2/lookbehind.limits]
    pattern: '(?<=b{65535}a)c'
    expect: error
  - id: unbounded-lookbehind
    clauses: [pcre2/lookbehind.limits]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<=b{2,})c'
    expect: error
  - id: unbounded-group-in-lookbehind
    clauses: [pcre2/lookbehind.limits]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<=(?:b)+)c'
    expect: error
  - id: cluster-in-lookbehind
    clauses: [pcre2/lookbehind.escapes]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<=\X)b'
    expect: error
  - id: byte-in-text-lookbehind
    clauses: [pcre2/lookbehind.escapes]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<=\C)b'
    expect: error
  - id: byte-in-bytes-lookbehind
    clauses: [pcre2/lookbehind.escapes]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<=a\C)b'
    mode: bytes
    subjects:
      - {subject: "a\xFFb", expect: [b]}
      - {subject: ab, expect: no-match}
  - id: byte-in-bytes-lookbehind-rejected-elsewhere
    clauses: [pcre2/lookbehind.escapes]
    dialects: [gregex, glock]
    pattern: '(?<=a\C)b'
    mode: bytes
    expect: error
  - id: byte-escape-in-lookbehind-is-a-letter
    clauses: [pcre2/lookbehind.escapes]
    dialects: [squeak]
    pattern: '(?<=\C)b'
    subjects:
      - {subject: Cb, expect: [b]}
      - {subject: ab, expect: no-match}
  - id: line-break-in-lookbehind
    clauses: [pcre2/lookbehind.escapes, java/lookaround.bounded]
    dialects: [pcre2@10.47, java@17]
    pattern: '(?<=a\R)b'
    subjects:
      - {subject: "a\r\nb", expect: [b]}
      - {subject: "a\nb", expect: [b]}
      - {subject: "a\n\nb", expect: no-match}
  - id: line-break-in-lookbehind-rejected-elsewhere
    clauses: [pcre2/lookbehind.escapes]
    dialects: [gregex, pcre1, pcre2@10.42]
    pattern: '(?<=a\R)b'
    expect: error
  - id: line-break-escape-in-lookbehind-is-a-letter
    clauses: [pcre2/lookbehind.escapes]
    dialects: [squeak, glock]
    pattern: '(?<=\R)b'
    subjects:
      - {subject: Rb, expect: [b]}
      - {subject: "\nb", expect: no-match}
  - id: call-in-lookbehind
    clauses: [pcre2/lookbehind.calls]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(b|c)d(?<=(?1)d)'
    subject: cd
    expect: [cd, c]
  - id: call-in-lookbehind-can-fail
    clauses: [pcre2/lookbehind.calls]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(b|c).(?<=(?1))'
    subjects:
      - {subject: cb, expect: [cb, c]}
      - {subject: cd, expect: no-match}
  - id: call-in-lookbehind-rejected-elsewhere
    clauses: [pcre2/lookbehind.calls]
    dialects: [gregex, squeak, glock]
    pattern: '(b|c)d(?<=(?1)d)'
    expect: error
  - id: forward-call-in-lookbehind
    clauses: [pcre2/lookbehind.calls]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<=(?&x))c(?<x>ab){0}'
    subjects:
      - {subject: abc, expect: [c]}
      - {subject: bc, expect: no-match}
  - id: lookbehind-calls-one-group-twice
    clauses: [pcre2/lookbehind.calls]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(b|c)(?<=(?1)(?1))'
    subjects:
      - {subject: bc, expect: [c, c]}
      - {subject: ac, expect: no-match}
  - id: variable-call-in-lookbehind
    clauses: [pcre2/lookbehind.calls]
    dialects: [pcre2@10.47]
    pattern: '(?<=^(?1))c(ab?){0}'
    subjects:
      - {subject: ac, expect: [c]}
      - {subject: abc, expect: [c]}
      - {subject: bc, expect: no-match}
      - {subject: xac, expect: no-match}
  - id: variable-call-in-lookbehind-rejected-elsewhere
    clauses: [pcre2/lookbehind.calls]
    dialects: [pcre1, pcre2@10.42]
    pattern: '(?<=^(?1))c(ab?){0}'
    expect: error
  - id: unbounded-call-in-lookbehind
    clauses: [pcre2/lookbehind.calls]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(b+)(?<=(?1))'
    expect: error
  - id: recursion-in-lookbehind
    clauses: [pcre2/lookbehind.calls]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(b(?<=(?1)))'
    expect: error
  - id: whole-recursion-in-lookbehind
    clauses: [pcre2/lookbehind.calls]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'b(?<=(?R))'
    expect: error
  - id: reference-in-lookbehind
    clauses: [pcre2/lookbehind.references]
    pattern: '\b(\w)\w++(?<=\1)'
    subjects:
      - {subject: that, expect: [that, {at: 0, text: t}]}
      - {subject: this, expect: no-match}
      - {subject: t, expect: no-match}
  - id: reference-in-lookbehind-rejected-elsewhere
    clauses: [pcre2/lookbehind.references]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '\b(\w)\w++(?<=\1)'
    expect: error
  - id: named-reference-in-lookbehind
    clauses: [pcre2/lookbehind.references]
    pattern: '(?<x>..)-..(?<!\k<x>)'
    subjects:
      - {subject: 'ab-ba', expect: ['ab-ba', ab]}
      - {subject: 'ab-ab', expect: no-match}
  - id: variable-reference-in-lookbehind
    clauses: [pcre2/lookbehind.references]
    dialects: [pcre2@10.47]
    pattern: '(ab?)-.*(?<=\1)$'
    subjects:
      - {subject: 'ab-xab', expect: ['ab-xab', {at: 0, text: ab}]}
      - {subject: 'a-xa', expect: ['a-xa', {at: 0, text: a}]}
      - {subject: 'ab-xa', expect: no-match}
  - id: variable-reference-in-lookbehind-rejected-elsewhere
    clauses: [pcre2/lookbehind.references]
    dialects: [pcre2@10.42]
    pattern: '(ab?)-.*(?<=\1)$'
    expect: error
  - id: unbounded-reference-in-lookbehind
    clauses: [pcre2/lookbehind.references]
    pattern: '(b+)(?<=\1)'
    expect: error
  - id: reference-in-lookbehind-with-branch-reset
    clauses: [pcre2/lookbehind.references]
    pattern: '(?|(a)|(b))(?<=\1)'
    expect: error
  - id: shared-name-in-lookbehind
    clauses: [pcre2/lookbehind.references]
    pattern: '(?<x>a)(?<x>b)(?<=\k<x>)'
    flags: [dupnames]
    expect: error
  - id: repeated-lookahead-in-lookbehind
    clauses: [pcre2/lookbehind.unmeasured]
    pattern: '(?<=b(?=c+)*)c'
    subjects:
      - {subject: bc, expect: [c]}
      - {subject: ac, expect: no-match}
  - id: repeated-lookahead-in-lookbehind-rejected-elsewhere
    clauses: [pcre2/lookbehind.unmeasured]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '(?<=b(?=c+)*)c'
    expect: error
  - id: unused-fixed-group-in-lookbehind
    clauses: [pcre2/lookbehind.unmeasured]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<=b(a){0})c'
    subjects:
      - {subject: bc, expect: [c]}
      - {subject: ac, expect: no-match}
  - id: unused-fixed-group-in-lookbehind-rejected-elsewhere
    clauses: [pcre2/lookbehind.unmeasured]
    dialects: [pcre1]
    rules: {lookbehind-unused-group: error}
    note: This is a defect of the release, which its dialect does not copy.
    pattern: '(?<=b(a){0})c'
    expect: error
  - id: unused-unbounded-group-in-lookbehind
    clauses: [pcre2/lookbehind.unmeasured]
    dialects: [gregex, squeak, glock]
    pattern: '(?<=b(a*){0})c'
    subjects:
      - {subject: bc, expect: [c]}
      - {subject: ac, expect: no-match}
  - id: unused-unbounded-group-in-lookbehind-rejected-elsewhere
    clauses: [pcre2/lookbehind.unmeasured]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<=b(a*){0})c'
    expect: error
  - id: define-in-lookbehind
    clauses: [pcre2/lookbehind.unmeasured]
    pattern: '(?<=b(?(DEFINE)(a+)))c'
    subjects:
      - {subject: bc, expect: [c]}
      - {subject: ac, expect: no-match}
  - id: define-in-lookbehind-is-measured
    clauses: [pcre2/lookbehind.unmeasured]
    dialects: [pcre1]
    pattern: '(?<=b(?(DEFINE)(a+)))c'
    expect: error
  - id: fail-ends-lookbehind-length
    clauses: [pcre2/lookbehind.unmeasured]
    pattern: '(?<=b|(*FAIL)a*)c'
    subjects:
      - {subject: bc, expect: [c]}
      - {subject: ac, expect: no-match}
  - id: fail-ends-lookbehind-length-rejected-elsewhere
    clauses: [pcre2/lookbehind.unmeasured]
    dialects: [pcre1]
    pattern: '(?<=b|(*FAIL)a*)c'
    expect: error
  - id: accept-ends-lookbehind-length
    clauses: [pcre2/lookbehind.unmeasured]
    pattern: '(?<=b(*ACCEPT)aa)c'
    subjects:
      - {subject: bc, expect: [c]}
      - {subject: baac, expect: no-match}
