format: 1
cases:
  - id: python-class-takes-codes-and-types
    clauses: [python/escapes.codes]
    dialects: [re, regex]
    pattern: '[\x41\u0042\d]+'
    subjects:
      - {subject: AB1C, expect: [AB1]}
      - {subject: x, expect: no-match}
  - id: python-rejects-unknown-character-name
    clauses: [python/escapes.codes]
    dialects: [re, regex]
    pattern: '\N{NO SUCH CHARACTER}'
    expect: error
  - id: python-scoped-flag-ends-with-its-group
    clauses: [python/flags.scoped]
    dialects: [re, regex]
    pattern: '(?i:a)b'
    subjects:
      - {subject: Ab, expect: [Ab]}
      - {subject: AB, expect: no-match}
  - id: re-cannot-turn-off-ascii
    clauses: [python/flags.placement]
    dialects: [re]
    pattern: '(?-a:b)'
    expect: error
  - id: python-ascii-excludes-unicode
    clauses: [python/flags.ascii]
    dialects: [re, regex]
    pattern: '(?au)b'
    expect: error
  - id: regex-ignores-layout-inside-a-group
    clauses: [python/quantifiers.layout]
    dialects: [regex]
    pattern: '(?: a \d ) b'
    flags: [extended]
    subjects:
      - {subject: a1b, expect: [a1b]}
      - {subject: 'a 1b', expect: no-match}
  - id: re-condition-is-a-number-or-a-name
    clauses: [python/groups.conditions]
    dialects: [re]
    pattern: '(a)(?(1x)b)'
    expect: error
  - id: regex-condition-needs-its-group
    clauses: [python/groups.conditions]
    dialects: [regex]
    pattern: '(?(2)a|b)'
    expect: error
  - id: regex-lookbehind-holds-a-cluster
    clauses: [python/groups.any-lookbehind]
    dialects: [regex]
    pattern: '(?<=\X)b'
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: b, expect: no-match}
  - id: regex-prune-in-nested-group-fails-the-atomic-one
    clauses: [python/groups.verbs]
    dialects: [regex]
    pattern: '(?>(a(*PRUNE)b))|ac'
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: ab, expect: [ab, ab]}
  - id: regex-rejects-unknown-property
    clauses: [python/properties.names]
    dialects: [regex]
    pattern: '\p{NoSuchProperty}'
    expect: error
  - id: regex-caseless-property-among-members
    clauses: [python/properties.names]
    dialects: [regex]
    pattern: '[\p{Lu}1]'
    flags: [caseless]
    subjects:
      - {subject: b, expect: [b]}
      - {subject: B, expect: [B]}
      - {subject: '1', expect: ['1']}
      - {subject: '2', expect: no-match}
