format: 1
dialects: [posix-ere, posix-bre]
cases:
  - id: posix-caseless-letters
    clauses: [posix/case.letter-matches-both-cases]
    pattern: 'xY'
    flags: [caseless]
    subjects:
      - {subject: Xy, expect: [Xy]}
      - {subject: xy, expect: [xy]}
      - {subject: XY, expect: [XY]}
      - {subject: xz, expect: no-match}
  - id: posix-caseless-leaves-punctuation
    clauses: [posix/case.letter-matches-both-cases]
    pattern: '@\['
    flags: [caseless]
    subjects:
      - {subject: '`{', expect: no-match}
      - {subject: '@[', expect: ['@[']}
      - {subject: '`[', expect: no-match}
      - {subject: '@{', expect: no-match}
  - id: posix-caseless-accented-letter
    clauses: [posix/case.letter-matches-both-cases]
    pattern: 'éЖ'
    flags: [caseless]
    subjects:
      - {subject: 'Éж', expect: ['Éж']}
      - {subject: 'Eж', expect: no-match}
  - id: posix-caseless-bytes-are-ascii-only
    clauses: [posix/case.letter-matches-both-cases]
    pattern: "a\xE9"
    flags: [caseless]
    mode: bytes
    subjects:
      - {subject: "A\xE9", expect: ["A\xE9"]}
      - {subject: "A\xC9", expect: no-match}
  - id: posix-caseless-escaped-letter
    clauses: [posix/case.letter-matches-both-cases, posix/atoms.escaped-ordinary]
    pattern: '\q'
    flags: [caseless]
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: Q, expect: [Q]}
      - {subject: q, expect: [q]}
  - id: posix-caseless-list
    clauses: [posix/case.list-gains-counterparts]
    pattern: '[x]'
    flags: [caseless]
    subjects:
      - {subject: X, expect: [X]}
      - {subject: x, expect: [x]}
      - {subject: 'y', expect: no-match}
  - id: posix-caseless-negated-list
    clauses: [posix/case.negation-comes-after]
    pattern: '[^x]'
    flags: [caseless]
    subjects:
      - {subject: X, expect: no-match}
      - {subject: x, expect: no-match}
      - {subject: xXy, expect: ['y']}
  - id: posix-caseless-range
    clauses: [posix/case.list-gains-counterparts]
    pattern: '[b-d]'
    flags: [caseless]
    subjects:
      - {subject: C, expect: [C]}
      - {subject: AE, expect: no-match}
  - id: posix-caseless-negated-range
    clauses: [posix/case.negation-comes-after]
    pattern: '[^B-D]'
    flags: [caseless]
    subject: bCde
    expect: [e]
  - id: posix-caseless-range-keeps-its-endpoints
    clauses: [posix/case.list-gains-counterparts]
    pattern: '[Z-a]'
    flags: [caseless]
    subjects:
      - {subject: '_', expect: ['_']}
      - {subject: z, expect: [z]}
      - {subject: A, expect: [A]}
      - {subject: m, expect: no-match}
  - id: posix-caseless-range-keeps-its-punctuation
    clauses: [posix/case.list-gains-counterparts]
    pattern: '[A-z]'
    flags: [caseless]
    subjects:
      - {subject: '_', expect: ['_']}
      - {subject: '{', expect: no-match}
  - id: posix-caseless-range-beyond-ascii
    clauses: [posix/case.list-gains-counterparts]
    pattern: '[à-å]'
    flags: [caseless]
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: 'Ã', expect: ['Ã']}
      - {subject: 'Æ', expect: no-match}
  - id: posix-caseless-upper-class
    clauses: [posix/case.distinctions-vanish, posix/classes.upper]
    pattern: '[[:upper:]]'
    flags: [caseless]
    subjects:
      - {subject: a, expect: [a]}
      - {subject: '1', expect: no-match}
  - id: posix-caseless-negated-lower-class
    clauses: [posix/case.distinctions-vanish, posix/case.negation-comes-after]
    pattern: '[^[:lower:]]'
    flags: [caseless]
    subject: Aa1
    expect: ['1']
  - id: posix-caseless-longest-branch
    clauses: [posix/case.distinctions-vanish, posix/matching.longest]
    dialects: [posix-ere]
    pattern: 'a|AB|aBc'
    flags: [caseless]
    subjects:
      - {subject: AbC, expect: [AbC]}
      - {subject: ab, expect: [ab]}
  - id: posix-caseless-back-reference
    clauses: [posix/case.distinctions-vanish, posix/back-references.same-text]
    dialects: [posix-bre]
    pattern: '\(ab\)\1'
    flags: [caseless]
    subjects:
      - {subject: aBAb, expect: [aBAb, aB]}
      - {subject: abac, expect: no-match}
  - id: posix-one-case-implies-all-cases
    clauses: [posix/bugs.case-is-vague]
    pattern: 'σ'
    flags: [caseless]
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: 'Σ', expect: ['Σ']}
      - {subject: 'ς', expect: ['ς']}
      - {subject: s, expect: no-match}
  - id: posix-caseless-never-changes-length
    clauses: [posix/bugs.case-is-vague]
    pattern: 'ß'
    flags: [caseless]
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: ss, expect: no-match}
      - {subject: 'ß', expect: ['ß']}
