format: 1
dialects: [re, regex]
operation: all
cases:
  - id: python-finditer-has-empty-matches
    clauses: [python/results.finditer]
    pattern: 'a*'
    subject: 'baaé'
    expect: [[{at: 0, text: ''}], [aa], [{at: 3, text: ''}], [{at: 4, text: ''}]]
  - id: python-longer-after-empty
    clauses: [python/results.after-empty]
    pattern: '\w??'
    subjects:
      - {subject: bar, expect: [[{at: 0, text: ''}], [b], [{at: 1, text: ''}], [a], [{at: 2, text: ''}], [r], [{at: 3, text: ''}]]}
      - {subject: '-a', expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [a], [{at: 2, text: ''}]]}
  - id: python-groupdict-leaves-unset-groups
    clauses: [python/results.groups, python/results.groupdict]
    operation: groups
    pattern: '(?P<n>a)(b)?(?P<é>c)?'
    subjects:
      - {subject: a, expect: {match: [a, a], groups: 3, named: {'n': a}}}
      - {subject: ac, expect: {match: [ac, a, null, c], groups: 3, named: {'n': a, 'é': c}}}
  - id: python-groupindex-counts-unnamed-groups
    clauses: [python/results.groupindex]
    operation: names
    pattern: '(a)(?P<é>b)'
    subject: ab
    expect: {match: [ab, a, b], names: {'é': [2]}}
  - id: python-shared-name-is-one-group
    clauses: [python/results.groups, python/results.groupdict, python/groups.shared-names]
    dialects: [regex]
    operation: groups
    pattern: '(?P<n>a)(?P<n>b)?'
    subjects:
      - {subject: ab, expect: {match: [ab, b], groups: 1, named: {'n': b}}}
      - {subject: a, expect: {match: [a, a], groups: 1, named: {'n': a}}}
  - id: python-shared-name-has-one-number
    clauses: [python/results.groupindex, python/groups.shared-names]
    dialects: [regex]
    operation: names
    pattern: '(?P<n>a)(?P<m>b)|(?P<n>c)'
    subject: c
    expect: {match: [c, c], names: {'n': [1], m: [2]}}
