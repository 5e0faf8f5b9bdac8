format: 1
dialects: [re2]
cases:
  - id: re2-name-of-any-script
    clauses: [re2/groups.names]
    pattern: '(?P<1é_>a)'
    subject: ba
    expect: [a, a]
  - id: re2-name-has-no-hyphen
    clauses: [re2/groups.names]
    pattern: '(?P<a-b>a)'
    expect: error
  - id: re2-name-is-not-empty
    clauses: [re2/groups.names]
    pattern: '(?P<>a)'
    expect: error
  - id: re2-two-groups-share-a-name
    clauses: [re2/groups.shared-name]
    pattern: '(?P<n>a)(?P<n>b)'
    subjects:
      - {subject: ab, expect: [ab, a, b]}
      - {subject: aa, expect: no-match}
