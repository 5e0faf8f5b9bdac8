format: 1
dialects: [re2]
operation: all
cases:
  - id: re2-series-does-not-overlap
    clauses: [re2/header.successive]
    pattern: 'aba'
    subjects:
      - {subject: ababa aba, expect: [[{at: 0, text: aba}], [{at: 6, text: aba}]]}
      - {subject: abaaba, expect: [[{at: 0, text: aba}], [{at: 3, text: aba}]]}
      - {subject: ab, expect: no-match}
  - id: re2-series-has-fresh-groups
    clauses: [re2/header.successive]
    pattern: '(a)|b'
    subject: ab-a
    expect: [[{at: 0, text: a}, {at: 0, text: a}], [b], [{at: 3, text: a}, {at: 3, text: a}]]
  - id: re2-series-empty-at-each-place
    clauses: [re2/header.successive]
    pattern: 'x*'
    subjects:
      - {subject: ab, expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]}
      - {subject: '', expect: [['']]}
  - id: re2-series-steps-a-whole-character
    clauses: [re2/header.successive]
    pattern: 'x*'
    subject: 'é€'
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]
  - id: re2-series-start-is-not-each-search
    clauses: [re2/header.successive]
    pattern: '^a'
    subject: aaa
    expect: [[{at: 0, text: a}]]
  - id: re2-series-boundary-sees-last-match
    clauses: [re2/header.successive]
    pattern: '\ba'
    subject: aa a
    expect: [[{at: 0, text: a}], [{at: 3, text: a}]]
  - id: re2-series-no-longer-after-empty
    clauses: [re2/header.successive]
    pattern: '|a'
    subject: aa
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]
  - id: re2-series-drops-touching-empty-match
    clauses: [re2/header.successive]
    pattern: 'a*'
    subjects:
      - {subject: baab, expect: [[{at: 0, text: ''}], [aa], [{at: 4, text: ''}]]}
      - {subject: a, expect: [[a]]}
  - id: re2-counts-unset-groups
    clauses: [re2/header.count]
    operation: groups
    pattern: '(a)(b)?(?:c)?(d)?'
    subjects:
      - {subject: a, expect: {match: [a, a], groups: 3}}
      - {subject: ad, expect: {match: [ad, a, null, d], groups: 3}}
      - {subject: b, expect: no-match}
  - id: re2-counts-no-group
    clauses: [re2/header.count]
    operation: groups
    pattern: '\(a[\(]'
    subject: '(a('
    expect: {match: ['(a('], groups: 0}
  - id: re2-fetches-by-name
    clauses: [re2/header.names]
    operation: groups
    pattern: '(?P<z>a)(?P<y>b)?(?P<x>c*)'
    subjects:
      - {subject: abc, expect: {match: [abc, a, b, c], groups: 3, named: {z: a, 'y': b, x: c}}}
      - {subject: a, expect: {match: [a, a, null, {at: 1, text: ''}], groups: 3, named: {z: a, x: ''}}}
      - {subject: b, expect: no-match}
  - id: re2-fetches-last-iteration
    clauses: [re2/header.names]
    operation: groups
    pattern: '(?:(?P<n>[aé€])x)+'
    subject: 'axéx€x'
    expect: {match: ['axéx€x', '€'], groups: 1, named: {'n': '€'}}
  - id: re2-fetches-by-whole-name
    clauses: [re2/header.names]
    operation: groups
    pattern: '(?P<ab>x)(?P<a>y)(?P<A>z)'
    subject: xyz
    expect: {match: [xyz, x, 'y', z], groups: 3, named: {ab: x, a: 'y', A: z}}
  - id: re2-table-lists-each-name
    clauses: [re2/header.names]
    operation: names
    pattern: '(?P<z>a(?P<y>b)?)(?P<x>c)'
    subjects:
      - {subject: ac, expect: {match: [ac, a, null, c], names: {z: [1], 'y': [2], x: [3]}}}
      - {subject: b, expect: {names: {z: [1], 'y': [2], x: [3]}}}
  - id: re2-table-may-be-empty
    clauses: [re2/header.names]
    operation: names
    pattern: '(a)'
    subject: a
    expect: [a, a]
  - id: re2-table-has-wide-name
    clauses: [re2/header.names]
    operation: names
    pattern: '(?P<é>a)(?P<名>b)'
    subject: ab
    expect: {match: [ab, a, b], names: {'é': [1], '名': [2]}}
  - id: re2-shared-fetches-leftmost
    clauses: [re2/header.names]
    operation: groups
    pattern: '(?P<n>a)?(?P<n>b)?(?P<n>c)?-'
    subjects:
      - {subject: abc-, expect: {match: [abc-, a, b, c], groups: 3, named: {'n': a}}}
      - {subject: bc-, expect: {match: [bc-, null, b, c], groups: 3}}
      - {subject: ab-, expect: {match: [ab-, a, b], groups: 3, named: {'n': a}}}
      - {subject: '-', expect: {match: ['-'], groups: 3}}
  - id: re2-table-has-latin-1-name
    clauses: [re2/header.names]
    operation: names
    mode: bytes
    pattern: '(?P<é>a)'
    subject: a
    expect: {match: [a, a], names: {'é': [1]}}
  - id: re2-table-has-leftmost-group
    clauses: [re2/header.names]
    operation: names
    pattern: '(a)(?P<n>b)(?P<n>c)'
    subject: abc
    expect: {match: [abc, a, b, c], names: {'n': [2]}}
