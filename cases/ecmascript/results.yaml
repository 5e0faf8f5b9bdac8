format: 1
dialects: [ecmascript, ecmascript-u, ecmascript-v]
operation: all
cases:
  - id: es-all-does-not-overlap
    clauses: [ecmascript/results.match-all]
    pattern: 'aba'
    subjects:
      - {subject: ababa aba, expect: [[{at: 0, text: aba}], [{at: 6, text: aba}]]}
      - {subject: abaaba, expect: [[{at: 0, text: aba}], [{at: 3, text: aba}]]}
      - {subject: ab, expect: no-match}
  - id: es-all-has-fresh-groups
    clauses: [ecmascript/results.match-all]
    pattern: '(a)|b'
    subject: ab-a
    expect: [[{at: 0, text: a}, {at: 0, text: a}], [b], [{at: 3, text: a}, {at: 3, text: a}]]
  - id: es-all-empty-at-each-place
    clauses: [ecmascript/results.advance]
    pattern: 'x*'
    subjects:
      - {subject: ab, expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]}
      - {subject: '', expect: [['']]}
  - id: es-all-steps-a-whole-character
    clauses: [ecmascript/results.advance]
    pattern: 'x*'
    subject: 'é€'
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]
  - id: es-all-start-is-not-each-search
    clauses: [ecmascript/results.match-all]
    pattern: '^a'
    subject: aaa
    expect: [[{at: 0, text: a}]]
  - id: es-all-boundary-sees-last-match
    clauses: [ecmascript/results.match-all]
    pattern: '\ba'
    subject: aa a
    expect: [[{at: 0, text: a}], [{at: 3, text: a}]]
  - id: es-all-looks-into-last-match
    clauses: [ecmascript/results.match-all]
    pattern: '(?<=a)a'
    subjects:
      - {subject: aaaa, expect: [[{at: 1, text: a}], [{at: 2, text: a}], [{at: 3, text: a}]]}
      - {subject: aba, expect: no-match}
  - id: es-all-empty-touches-last-match
    clauses: [ecmascript/results.match-all]
    pattern: 'a*'
    subjects:
      - {subject: baab, expect: [[{at: 0, text: ''}], [aa], [{at: 3, text: ''}], [{at: 4, text: ''}]]}
      - {subject: a, expect: [[a], [{at: 1, text: ''}]]}
  - id: es-all-from-an-offset
    clauses: [ecmascript/results.match-all]
    pattern: 'a'
    subjects:
      - {subject: aaba, start: 1, expect: [[{at: 1, text: a}], [{at: 3, text: a}]]}
      - {subject: 'éaéaa', start: 2, expect: [[{at: 3, text: a}], [{at: 4, text: a}]]}
      - {subject: a, start: 1, expect: no-match}
  - id: es-all-no-longer-after-empty
    clauses: [ecmascript/results.advance]
    pattern: '|a'
    subject: aa
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]
  - id: es-all-steps-over-a-pair
    clauses: [ecmascript/results.advance]
    dialects: [ecmascript-u, ecmascript-v]
    pattern: 'x*'
    subject: '😀😀x'
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [x], [{at: 3, text: ''}]]
  - id: es-all-steps-into-crlf
    clauses: [ecmascript/results.advance]
    pattern: 'x*'
    subject: "\r\n"
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]
  - id: es-all-empty-match-ahead-comes-once
    clauses: [ecmascript/results.advance]
    pattern: '\b'
    subject: '-ab-'
    expect: [[{at: 1, text: ''}], [{at: 3, text: ''}]]
  - id: es-all-sticky-stops-at-a-gap
    clauses: [ecmascript/results.match-all]
    flags: [anchored]
    pattern: 'a'
    subject: aaba
    expect: [[{at: 0, text: a}], [{at: 1, text: a}]]
  - id: es-all-steps-into-a-pair
    clauses: [ecmascript/results.advance]
    dialects: [ecmascript]
    flags: [anchored]
    note: The sticky search fails between the halves, which ends the series.
    pattern: 'a|^'
    subject: '😀a'
    expect: [[{at: 0, text: ''}]]
  - id: es-all-sticky-steps-over-a-pair
    clauses: [ecmascript/results.advance]
    dialects: [ecmascript-u, ecmascript-v]
    flags: [anchored]
    pattern: 'a|^'
    subject: '😀a'
    expect: [[{at: 0, text: ''}], [a]]
  - id: es-counts-unset-groups
    clauses: [ecmascript/results.length]
    operation: groups
    pattern: '(a)(b)?(?:c)?(d)?'
    subjects:
      - {subject: a, expect: {match: [a, a], groups: 3}}
      - {subject: ad, expect: {match: [ad, a, null, d], groups: 3}}
      - {subject: b, expect: no-match}
  - id: es-counts-no-group
    clauses: [ecmascript/results.length]
    operation: groups
    pattern: '\(a[\(]'
    subject: '(a('
    expect: {match: ['(a('], groups: 0}
  - id: es-fetches-by-name
    clauses: [ecmascript/results.groups]
    operation: groups
    pattern: '(?<z>a)(?<y>b)?(?<x>c*)'
    subjects:
      - {subject: abc, expect: {match: [abc, a, b, c], groups: 3, named: {z: a, 'y': b, x: c}}}
      - {subject: a, expect: {match: [a, a, null, {at: 1, text: ''}], groups: 3, named: {z: a, x: ''}}}
      - {subject: b, expect: no-match}
  - id: es-fetches-last-iteration
    clauses: [ecmascript/results.groups]
    operation: groups
    pattern: '(?:(?<n>[aé€])x)+'
    subject: 'axéx€x'
    expect: {match: ['axéx€x', '€'], groups: 1, named: {'n': '€'}}
  - id: es-fetches-by-whole-name
    clauses: [ecmascript/results.groups]
    operation: groups
    pattern: '(?<ab>x)(?<a>y)(?<A>z)'
    subject: xyz
    expect: {match: [xyz, x, 'y', z], groups: 3, named: {ab: x, a: 'y', A: z}}
  - id: es-fetches-by-wide-name
    clauses: [ecmascript/results.groups]
    operation: groups
    pattern: '(?<é>a)(?<名>b)'
    subject: ab
    expect: {match: [ab, a, b], groups: 2, named: {'é': a, '名': b}}
  - id: es-fetches-by-escaped-name
    clauses: [ecmascript/results.groups]
    operation: groups
    pattern: '(?<\u0061>x)(?<$>y)'
    subject: xy
    expect: {match: [xy, x, 'y'], groups: 2, named: {a: x, '$': 'y'}}
  - id: es-fetches-by-name-of-a-property
    clauses: [ecmascript/results.groups]
    operation: groups
    pattern: '(?<__proto__>a)(?<length>b)'
    subject: ab
    expect: {match: [ab, a, b], groups: 2, named: {'__proto__': a, length: b}}
  - id: es-fetches-shared-name
    clauses: [ecmascript/results.groups]
    dialects: [ecmascript-2025, ecmascript-2025-u, ecmascript-2025-v]
    operation: groups
    pattern: '(?<n>a)|(?<n>b)'
    subjects:
      - {subject: a, expect: {match: [a, a], groups: 2, named: {'n': a}}}
      - {subject: b, expect: {match: [b, null, b], groups: 2, named: {'n': b}}}
