format: 1
dialects: [pcre2]
operation: all
cases:
  - id: series
    pattern: '(a)|é*'
    subjects:
      - {subject: aé, expect: [[a, a], [é], [{at: 2, text: ''}]]}
      - {subject: aa, start: 2, expect: [[{span: [2, 2]}]]}
  - id: empty-series
    pattern: a
    subject: b
    expect: no-match
  - id: by-name
    operation: groups
    pattern: '(?<n>a)(?<m>b)?'
    subject: a
    expect: {match: [a, a], groups: 2, named: {n: a}}
  - id: table
    operation: names
    pattern: '(?<n>a)|(?<n>b)(?<m>c)'
    flags: [dupnames]
    subject: x
    expect: {names: {n: [1, 2], m: 3}}
  - id: marked
    operation: mark
    pattern: 'a(*:né)'
    subject: a
    expect: {match: [a], mark: né}
  - id: cut-short
    operation: partial
    pattern: abc
    subject: xab
    expect: {partial: ab}
  - id: plain
    operation: search
    pattern: a
    subject: aa
    expect: [{at: 0, text: a}]
