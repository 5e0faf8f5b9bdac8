format: 1
dialects: [java@17]
cases:
  - id: java-letter-beyond-ascii-is-quoted
    clauses: [java/quoting.reserved-letters]
    pattern: 'a\é'
    subjects:
      - {subject: 'aé', expect: ['aé']}
      - {subject: 'a\é', expect: no-match}
  - id: java-quote-end-needs-a-start
    clauses: [java/quoting.quote]
    pattern: 'a\E'
    expect: error
  - id: java-quote-runs-to-the-end
    clauses: [java/quoting.unclosed]
    pattern: 'a\Q)*\'
    subjects:
      - {subject: 'a)*\', expect: ['a)*\']}
      - {subject: a, expect: no-match}
