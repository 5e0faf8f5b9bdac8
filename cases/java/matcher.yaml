format: 1
dialects: [java@17]
cases:
  - id: java-looking-at
    clauses: [java/matcher.looking-at]
    pattern: '(?<=a)b+'
    flags: [anchored]
    subjects:
      - {subject: abb, start: 1, expect: [bb]}
      - {subject: abb, expect: no-match}
      - {subject: cbb, start: 1, expect: no-match}
