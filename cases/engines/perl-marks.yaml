format: 1
dialects: [perl]
cases:
  - id: perl-mark-tells-which-branch-matched
    clauses: [perl/marks.match]
    operation: mark
    pattern: '(?:x(*MARK:x)|y(*MARK:y)|z)'
    subjects:
      - {subject: y, expect: {match: [y], mark: y}}
      - {subject: z, expect: [z]}
  - id: perl-mark-comes-from-accept
    clauses: [perl/marks.match]
    operation: mark
    pattern: 'a(*ACCEPT:done)b'
    subjects:
      - {subject: ac, expect: {match: [a], mark: done}}
