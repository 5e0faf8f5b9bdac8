format: 1
dialects: [pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: names-counts-unset-groups
    clauses: [pcre2/name-table.count]
    operation: groups
    pattern: '(a)(b)?(?:c)?(d)?'
    subjects:
      - {subject: a, expect: {match: [a, a], groups: 3}}
      - {subject: ad, expect: {match: [ad, a, null, d], groups: 3}}
      - {subject: b, expect: no-match}
  - id: names-counts-no-group
    clauses: [pcre2/name-table.count]
    operation: groups
    pattern: '\(a[\(]'
    subject: '(a('
    expect: {match: ['(a('], groups: 0}
  - id: names-fetches-by-name
    clauses: [pcre2/name-table.fetch]
    operation: groups
    pattern: '(?P<z>a)(?P<y>b)?(?P<x>c*)'
    subjects:
      - {subject: abc, expect: {match: [abc, a, b, c], groups: 3, named: {z: a, 'y': b, x: c}}}
      - {subject: a, expect: {match: [a, a, null, {at: 1, text: ''}], groups: 3, named: {z: a, x: ''}}}
      - {subject: b, expect: no-match}
  - id: names-fetches-last-iteration
    clauses: [pcre2/name-table.fetch]
    operation: groups
    pattern: '(?:(?P<n>[aé€])x)+'
    subject: 'axéx€x'
    expect: {match: ['axéx€x', '€'], groups: 1, named: {'n': '€'}}
  - id: names-fetches-by-whole-name
    clauses: [pcre2/name-table.fetch]
    operation: groups
    pattern: '(?P<ab>x)(?P<a>y)(?P<A>z)'
    subject: xyz
    expect: {match: [xyz, x, 'y', z], groups: 3, named: {ab: x, a: 'y', A: z}}
  - id: names-fetches-by-wide-name
    clauses: [pcre2/name-table.fetch]
    dialects: [pcre2@10.42, pcre2@10.47]
    operation: groups
    pattern: '(?P<é>a)(?P<名>b)'
    subject: ab
    expect: {match: [ab, a, b], groups: 2, named: {'é': a, '名': b}}
  - id: names-table-lists-each-name
    clauses: [pcre2/name-table.table]
    operation: names
    pattern: '(?P<z>a(?P<y>b)?)(?P<x>c)'
    subjects:
      - {subject: ac, expect: {match: [ac, a, null, c], names: {z: [1], 'y': [2], x: [3]}}}
      - {subject: b, expect: {names: {z: [1], 'y': [2], x: [3]}}}
  - id: names-table-may-be-empty
    clauses: [pcre2/name-table.table]
    operation: names
    pattern: '(a)'
    subject: a
    expect: [a, a]
  - id: names-table-has-wide-name
    clauses: [pcre2/name-table.table]
    dialects: [pcre2@10.42, pcre2@10.47]
    operation: names
    pattern: '(?P<é>a)(?P<名>b)'
    subject: ab
    expect: {match: [ab, a, b], names: {'é': [1], '名': [2]}}
  - id: names-count-after-branch-reset
    clauses: [pcre2/name-table.count]
    operation: groups
    pattern: '(?|(a)|(b)(c))(d)'
    subject: ad
    expect: {match: [ad, a, null, d], groups: 3}
  - id: names-count-without-auto-capture
    clauses: [pcre2/name-table.count]
    operation: groups
    flags: [no_auto_capture]
    pattern: '(a)(?<n>b)'
    subject: ab
    expect: {match: [ab, b], groups: 1, named: {'n': b}}
  - id: names-name-serves-whole-branch-reset
    clauses: [pcre2/name-table.fetch, pcre2/branch-reset.names]
    operation: groups
    pattern: '(?|(?<n>a)|(b))'
    subject: b
    expect: {match: [b, b], groups: 1, named: {'n': b}}
  - id: names-shared-fetches-first-set
    clauses: [pcre2/name-table.shared]
    operation: groups
    flags: [dupnames]
    pattern: '(?<n>a)?(?<n>b)?(?<n>c)?-'
    subjects:
      - {subject: abc-, expect: {match: [abc-, a, b, c], groups: 3, named: {'n': a}}}
      - {subject: bc-, expect: {match: [bc-, null, b, c], groups: 3, named: {'n': b}}}
      - {subject: ab-, expect: {match: [ab-, a, b], groups: 3, named: {'n': a}}}
      - {subject: '-', expect: {match: ['-'], groups: 3}}
  - id: names-shared-fetches-empty-group
    clauses: [pcre2/name-table.shared]
    operation: groups
    flags: [dupnames]
    pattern: '(?<n>a*)(?<n>b)'
    subject: b
    expect: {match: [b, {at: 0, text: ''}, b], groups: 2, named: {'n': ''}}
  - id: names-table-counts-unnamed-groups
    clauses: [pcre2/name-table.table]
    operation: names
    pattern: '(a)(?P<n>b)'
    subject: ab
    expect: {match: [ab, a, b], names: {'n': [2]}}
  - id: names-table-has-shared-name
    clauses: [pcre2/name-table.table-shared]
    operation: names
    flags: [dupnames]
    pattern: '(?<n>a)(?<m>b)|(?<n>c)'
    subject: c
    expect: {match: [c, null, null, c], names: {'n': [1, 3], m: [2]}}
  - id: names-table-after-branch-reset
    clauses: [pcre2/name-table.table-reset]
    operation: names
    pattern: '(?|(?<n>a)|(?<n>b))(?<m>c)'
    subject: bc
    expect: {match: [bc, b, c], names: {'n': [1], m: [2]}}
  - id: names-binding-that-fetches-first
    clauses: [pcre2/name-table.other-bindings]
    dialects: [pcre2@10.47]
    operation: groups
    flags: [dupnames]
    rules: {shared-name-fetches: first}
    pattern: '(?<n>a)?(?<n>b)?(?<n>c)?-'
    subjects:
      - {subject: abc-, expect: {match: [abc-, a, b, c], groups: 3, named: {'n': a}}}
      - {subject: bc-, expect: {match: [bc-, null, b, c], groups: 3}}
      - {subject: ab-, expect: {match: [ab-, a, b], groups: 3, named: {'n': a}}}
      - {subject: '-', expect: {match: ['-'], groups: 3}}
  - id: names-binding-that-lists-first
    clauses: [pcre2/name-table.other-bindings]
    dialects: [pcre2@10.47]
    operation: names
    flags: [dupnames]
    rules: {name-table-has-first-group-only: true}
    pattern: '(?<n>a)(?<n>b)'
    subject: ab
    expect: {match: [ab, a, b], names: {'n': [1]}}
