format: 1
dialects: [php]
cases:
  - id: php-mark-comes-only-with-a-match
    clauses: [php/marks.only-on-match]
    operation: mark
    pattern: '(*NO_START_OPT)a(*MARK:A)b'
    subjects:
      - {subject: ab, expect: {match: [ab], mark: A}}
      - {subject: ac, expect: no-match}
