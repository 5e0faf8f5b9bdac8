format: 1
dialects: [re2]
cases:
  - id: re2-range-cannot-end-at-a-set
    clauses: [re2/classes.range]
    pattern: '[a-\d]'
    expect: error
  - id: re2-hyphen-after-set-is-a-member
    clauses: [re2/classes.hyphen]
    pattern: '[\d-a]+'
    subject: ':1-a'
    expect: ['1-a']
