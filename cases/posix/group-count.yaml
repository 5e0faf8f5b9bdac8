format: 1
dialects: [posix-ere]
operation: groups
cases:
  - id: posix-count-has-unset-groups
    clauses: [posix/group-count.re-nsub]
    pattern: '(a(b)*)(c)*'
    subjects:
      - {subject: a, expect: {match: [a, a], groups: 3}}
      - {subject: b, expect: no-match}
  - id: posix-count-skips-literal-parentheses
    clauses: [posix/group-count.re-nsub]
    pattern: '\(a[(]'
    subject: '(a('
    expect: {match: ['(a('], groups: 0}
  - id: posix-count-has-unset-basic-groups
    clauses: [posix/group-count.re-nsub]
    dialects: [posix-bre]
    pattern: '\(a\(b\)*\)\(c\)*'
    subjects:
      - {subject: a, expect: {match: [a, a], groups: 3}}
      - {subject: b, expect: no-match}
  - id: posix-count-skips-plain-parentheses
    clauses: [posix/group-count.re-nsub]
    dialects: [posix-bre]
    pattern: '(a)\(b\)'
    subject: '(a)b'
    expect: {match: ['(a)b', b], groups: 1}
