format: 1
dialects: [ecmascript, ecmascript-u, ecmascript-v]
cases:
  - id: es-lookahead-example
    clauses: [ecmascript/lookaround.ahead]
    pattern: '(?=(a+))'
    subjects:
      - {subject: baaabac, expect: [{at: 1, text: ''}, aaa]}
      - {subject: b, expect: no-match}
  - id: es-negative-lookahead-example
    clauses: [ecmascript/lookaround.negative-captures]
    pattern: '(.*?)a(?!(a+)b\2c)\2(.*)'
    subject: baaabaac
    expect: [baaabaac, {at: 0, text: ba}, null, abaac]
  - id: es-negative-lookbehind-captures-nothing
    clauses: [ecmascript/lookaround.negative-captures]
    pattern: '(?<!c(a))b'
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: cab, expect: no-match}
  - id: es-lookahead-is-not-reentered
    clauses: [ecmascript/lookaround.no-reentry]
    pattern: '(?=(a+))a*b\1'
    subject: baaabac
    expect: [aba, {at: 3, text: a}]
  - id: es-lookbehind-is-not-reentered
    clauses: [ecmascript/lookaround.no-reentry]
    pattern: '(?<=(a+))b\1'
    subjects:
      - {subject: aabaa, expect: [baa, {at: 0, text: aa}]}
      - {subject: aaba, expect: no-match}
  - id: es-lookbehind-of-any-length
    clauses: [ecmascript/lookaround.behind]
    pattern: '(?<=^a+)b'
    subjects:
      - {subject: aaab, expect: [b]}
      - {subject: caab, expect: no-match}
      - {subject: b, expect: no-match}
  - id: es-lookbehind-with-nested-lengths
    clauses: [ecmascript/lookaround.behind]
    pattern: '(?<=a(?:b|cd)?)e'
    subjects:
      - {subject: acde, expect: [e]}
      - {subject: abe, expect: [e]}
      - {subject: ae, expect: [e]}
      - {subject: ace, expect: no-match}
  - id: es-negative-lookbehind-of-any-length
    clauses: [ecmascript/lookaround.negative-behind]
    pattern: '(?<!ab*)c'
    subjects:
      - {subject: bbc, expect: [c]}
      - {subject: abbc, expect: no-match}
      - {subject: ac, expect: no-match}
  - id: es-last-repeat-of-a-lookbehind-is-served-first
    clauses: [ecmascript/lookaround.right-to-left]
    pattern: '(?<=(\d+)(\d+))$'
    subjects:
      - {subject: '1053', expect: [{at: 4, text: ''}, '1', '053']}
      - {subject: '1', expect: no-match}
  - id: es-lookbehind-keeps-its-leftmost-iteration
    clauses: [ecmascript/lookaround.right-to-left]
    pattern: '(?<=([ab]){2})c'
    subjects:
      - {subject: abc, expect: [c, a]}
      - {subject: bc, expect: no-match}
  - id: es-lazy-repeat-in-a-lookbehind
    clauses: [ecmascript/lookaround.right-to-left]
    pattern: '(?<=(a+?))b'
    subjects:
      - {subject: aaab, expect: [b, {at: 2, text: a}]}
      - {subject: b, expect: no-match}
  - id: es-reference-left-of-its-group-in-a-lookbehind
    clauses: [ecmascript/lookaround.right-to-left]
    pattern: '(?<=\1(a|b))c'
    subjects:
      - {subject: aac, expect: [c, {at: 1, text: a}]}
      - {subject: bac, expect: no-match}
  - id: es-reference-right-of-its-group-in-a-lookbehind
    clauses: [ecmascript/lookaround.right-to-left]
    pattern: '(?<=(a|b)\1)c'
    subjects:
      - {subject: bac, expect: [c, a]}
      - {subject: c, expect: no-match}
  - id: es-lookbehind-resets-captures-leftwards
    clauses: [ecmascript/lookaround.right-to-left]
    pattern: '(?<=(?:(a)|b)+)c'
    subjects:
      - {subject: abc, expect: [c, a]}
      - {subject: bac, expect: [c]}
  - id: es-empty-check-in-a-lookbehind
    clauses: [ecmascript/lookaround.right-to-left]
    pattern: '(?<=((?:|a)*))b'
    subjects:
      - {subject: aab, expect: [b, aa]}
      - {subject: b, expect: [b, {at: 0, text: ''}]}
  - id: es-caseless-reference-in-a-lookbehind
    clauses: [ecmascript/lookaround.right-to-left]
    flags: [caseless]
    pattern: '(a)b(?<=\1\1b)'
    subjects:
      - {subject: Aab, expect: [ab, a]}
      - {subject: cab, expect: no-match}
  - id: es-lookahead-in-a-lookbehind-runs-forwards
    clauses: [ecmascript/lookaround.own-direction]
    pattern: '(?<=(?=(\w+)(\w+))a)b'
    subjects:
      - {subject: abcd, expect: [b, abc, d]}
      - {subject: cb, expect: no-match}
  - id: es-lookbehind-in-a-lookahead-runs-backwards
    clauses: [ecmascript/lookaround.own-direction]
    pattern: 'a(?=bc(?<=(\w+)(\w+)))'
    subjects:
      - {subject: abc, expect: [a, a, bc]}
      - {subject: ab, expect: no-match}
