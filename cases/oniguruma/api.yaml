format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
operation: all
cases:
  - id: onig-api-does-not-overlap
    clauses: [oniguruma-later/api.scan]
    pattern: 'aba'
    subjects:
      - {subject: ababa aba, expect: [[{at: 0, text: aba}], [{at: 6, text: aba}]]}
      - {subject: abaaba, expect: [[{at: 0, text: aba}], [{at: 3, text: aba}]]}
      - {subject: ab, expect: no-match}
  - id: onig-api-has-fresh-groups
    clauses: [oniguruma-later/api.scan]
    pattern: '(a)|b'
    subject: ab-a
    expect: [[{at: 0, text: a}, {at: 0, text: a}], [b], [{at: 3, text: a}, {at: 3, text: a}]]
  - id: onig-api-empty-at-each-place
    clauses: [oniguruma-later/api.scan-empty]
    pattern: 'x*'
    subjects:
      - {subject: ab, expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]}
      - {subject: '', expect: [['']]}
  - id: onig-api-steps-a-whole-character
    clauses: [oniguruma-later/api.scan-empty]
    pattern: 'x*'
    subject: 'é€'
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]
  - id: onig-api-start-is-not-each-search
    clauses: [oniguruma-later/api.scan]
    pattern: '^a'
    subject: aaa
    expect: [[{at: 0, text: a}]]
  - id: onig-api-boundary-sees-last-match
    clauses: [oniguruma-later/api.scan]
    pattern: '\ba'
    subject: aa a
    expect: [[{at: 0, text: a}], [{at: 3, text: a}]]
  - id: onig-api-looks-into-last-match
    clauses: [oniguruma-later/api.scan]
    pattern: '(?<=a)a'
    subjects:
      - {subject: aaaa, expect: [[{at: 1, text: a}], [{at: 2, text: a}], [{at: 3, text: a}]]}
      - {subject: aba, expect: no-match}
  - id: onig-api-empty-touches-last-match
    clauses: [oniguruma-later/api.scan]
    pattern: 'a*'
    subjects:
      - {subject: baab, expect: [[{at: 0, text: ''}], [aa], [{at: 3, text: ''}], [{at: 4, text: ''}]]}
      - {subject: a, expect: [[a], [{at: 1, text: ''}]]}
  - id: onig-api-no-longer-after-empty
    clauses: [oniguruma-later/api.scan-empty]
    pattern: '|a'
    subject: aa
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]
  - id: onig-api-empty-match-ahead-comes-twice
    clauses: [oniguruma-later/api.scan-empty]
    pattern: '\b'
    subject: '-ab-'
    expect: [[{at: 1, text: ''}], [{at: 1, text: ''}], [{at: 3, text: ''}], [{at: 3, text: ''}]]
  - id: onig-api-steps-into-crlf
    clauses: [oniguruma-later/api.scan-empty]
    pattern: 'x*'
    subject: "\r\n😀"
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}], [{at: 3, text: ''}]]
  - id: onig-api-anchor-chains-matches
    clauses: [oniguruma-later/api.scan]
    pattern: '\Ga'
    subject: aaba
    expect: [[{at: 0, text: a}], [{at: 1, text: a}]]
  - id: onig-api-anchor-follows-the-step
    clauses: [oniguruma-later/api.scan-empty]
    pattern: '\G'
    subject: ab
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]
  - id: onig-api-keep-makes-empty-matches
    clauses: [oniguruma-later/api.scan]
    pattern: 'a\K'
    subject: aaba
    expect: [[{at: 1, text: ''}], [{at: 2, text: ''}], [{at: 4, text: ''}]]
  - id: onig-api-counts-unset-groups
    clauses: [oniguruma-later/api.count]
    operation: groups
    pattern: '(a)(b)?(?:c)?(d)?'
    subjects:
      - {subject: a, expect: {match: [a, a], groups: 3}}
      - {subject: ad, expect: {match: [ad, a, null, d], groups: 3}}
      - {subject: b, expect: no-match}
  - id: onig-api-counts-no-group
    clauses: [oniguruma-later/api.count]
    operation: groups
    pattern: '\(a[\(]'
    subject: '(a('
    expect: {match: ['(a('], groups: 0}
  - id: onig-api-fetches-by-name
    clauses: [oniguruma-later/api.fetch]
    operation: groups
    pattern: '(?<z>a)(?<y>b)?(?<x>c*)'
    subjects:
      - {subject: abc, expect: {match: [abc, a, b, c], groups: 3, named: {z: a, 'y': b, x: c}}}
      - {subject: a, expect: {match: [a, a, null, {at: 1, text: ''}], groups: 3, named: {z: a, x: ''}}}
      - {subject: b, expect: no-match}
  - id: onig-api-fetches-last-iteration
    clauses: [oniguruma-later/api.fetch]
    operation: groups
    pattern: '(?:(?<n>[aé€])x)+'
    subject: 'axéx€x'
    expect: {match: ['axéx€x', '€'], groups: 1, named: {'n': '€'}}
  - id: onig-api-fetches-by-whole-name
    clauses: [oniguruma-later/api.fetch]
    operation: groups
    pattern: '(?<ab>x)(?<a>y)(?<A>z)'
    subject: xyz
    expect: {match: [xyz, x, 'y', z], groups: 3, named: {ab: x, a: 'y', A: z}}
  - id: onig-api-fetches-by-wide-name
    clauses: [oniguruma-later/api.fetch]
    operation: groups
    pattern: '(?<é>a)(?<名>b)'
    subject: ab
    expect: {match: [ab, a, b], groups: 2, named: {'é': a, '名': b}}
  - id: onig-api-table-lists-each-name
    clauses: [oniguruma-later/api.table]
    operation: names
    pattern: '(?<z>a(?<y>b)?)(?<x>c)'
    subjects:
      - {subject: ac, expect: {match: [ac, a, null, c], names: {z: [1], 'y': [2], x: [3]}}}
      - {subject: b, expect: {names: {z: [1], 'y': [2], x: [3]}}}
  - id: onig-api-table-may-be-empty
    clauses: [oniguruma-later/api.table]
    operation: names
    pattern: '(a)'
    subject: a
    expect: [a, a]
  - id: onig-api-table-has-wide-name
    clauses: [oniguruma-later/api.table]
    operation: names
    pattern: '(?<é>a)(?<名>b)'
    subject: ab
    expect: {match: [ab, a, b], names: {'é': [1], '名': [2]}}
  - id: onig-api-names-stop-plain-groups-counting
    clauses: [oniguruma-later/api.count]
    operation: groups
    pattern: '(a)(?<n>b)'
    subject: ab
    expect: {match: [ab, b], groups: 1, named: {'n': b}}
  - id: onig-api-capture-group-counts-both
    clauses: [oniguruma-later/api.count, oniguruma-later/api.table]
    operation: names
    flags: [capture_group]
    pattern: '(a)(?<n>b)'
    subject: ab
    expect: {match: [ab, a, b], names: {'n': [2]}}
  - id: onig-api-shared-fetches-last-set
    clauses: [oniguruma-later/api.shared]
    operation: groups
    pattern: '(?<n>a)?(?<n>b)?(?<n>c)?-'
    subjects:
      - {subject: abc-, expect: {match: [abc-, a, b, c], groups: 3, named: {'n': c}}}
      - {subject: bc-, expect: {match: [bc-, null, b, c], groups: 3, named: {'n': c}}}
      - {subject: ab-, expect: {match: [ab-, a, b], groups: 3, named: {'n': b}}}
      - {subject: '-', expect: {match: ['-'], groups: 3}}
  - id: onig-api-table-has-shared-name
    clauses: [oniguruma-later/api.table]
    operation: names
    pattern: '(?<n>a)(?<m>b)|(?<n>c)'
    subject: c
    expect: {match: [c, null, null, c], names: {'n': [1, 3], m: [2]}}
