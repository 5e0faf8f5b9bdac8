format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: alphanumeric-special-property
    clauses: [pcre2/properties.special]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\p{Xan}'
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: "\xBD", expect: ["\xBD"]}
      - {subject: '_', expect: no-match}
  - id: alphanumeric-special-property-rejected-elsewhere
    clauses: [pcre2/properties.special]
    dialects: [gregex, glock]
    pattern: '\p{Xan}'
    expect: error
  - id: space-special-properties
    clauses: [pcre2/properties.special]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\p{Xps}\p{Xsp}'
    subjects:
      - {subject: "\x0B\x0B", expect: ["\x0B\x0B"]}
      - {subject: "\u2028\xA0", expect: ["\u2028\xA0"]}
      - {subject: "\u200B ", expect: no-match}
  - id: word-special-property
    clauses: [pcre2/properties.special]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\p{Xwd}+'
    subjects:
      - {subject: '-é_1-', expect: ['é_1']}
      - {subject: '-', expect: no-match}
  - id: universal-name-property
    clauses: [pcre2/properties.special]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\p{Xuc}'
    subjects:
      - {subject: '$', expect: ['$']}
      - {subject: '@', expect: ['@']}
      - {subject: '`', expect: ['`']}
      - {subject: "\xA0", expect: ["\xA0"]}
      - {subject: "\U00010000", expect: ["\U00010000"]}
      - {subject: a, expect: no-match}
      - {subject: "\x9F", expect: no-match}
  - id: word-property-takes-marks
    clauses: [pcre2/properties.special]
    dialects: [pcre2@10.47]
    pattern: '\p{Xwd}'
    subjects:
      - {subject: "\u0300", expect: ["\u0300"]}
      - {subject: "\u2040", expect: ["\u2040"]}
      - {subject: "\u0903", expect: no-match}
  - id: word-property-leaves-marks
    clauses: [pcre2/properties.special]
    dialects: [pcre1, pcre2@10.42]
    pattern: '\p{Xwd}'
    subjects:
      - {subject: "\u0300", expect: no-match}
      - {subject: "\u2040", expect: no-match}
      - {subject: 'é', expect: ['é']}
  - id: caseless-lower-property-takes-capitals
    clauses: [pcre2/properties.caseless, java/case.properties]
    dialects: [pcre2@10.47, java@17]
    pattern: '\p{Ll}'
    flags: [caseless]
    subjects:
      - {subject: B, expect: [B]}
      - {subject: "\u01C5", expect: ["\u01C5"]}
      - {subject: "\u02B0", expect: no-match}
  - id: caseless-lower-property-stays-lower
    clauses: [pcre2/properties.caseless]
    dialects: [gregex, pcre1, pcre2@10.42]
    pattern: '\p{Ll}'
    flags: [caseless]
    subjects:
      - {subject: b, expect: [b]}
      - {subject: B, expect: no-match}
  - id: caseless-negated-property-takes-no-cased-letter
    clauses: [pcre2/properties.caseless, java/case.properties]
    dialects: [pcre2@10.47, java@17]
    pattern: '\P{Ll}'
    flags: [caseless]
    subjects:
      - {subject: '1', expect: ['1']}
      - {subject: B, expect: no-match}
      - {subject: b, expect: no-match}
  - id: caseless-negated-property-takes-capitals
    clauses: [pcre2/properties.caseless]
    dialects: [gregex, pcre1, pcre2@10.42]
    pattern: '\P{Ll}'
    flags: [caseless]
    subjects:
      - {subject: B, expect: [B]}
      - {subject: b, expect: no-match}
  - id: caseless-title-property-in-class
    clauses: [pcre2/properties.caseless, java/case.properties]
    dialects: [pcre2@10.47, java@17]
    pattern: '[\p{Lt}1]'
    flags: [caseless]
    subjects:
      - {subject: b, expect: [b]}
      - {subject: B, expect: [B]}
      - {subject: '2', expect: no-match}
  - id: caseless-title-property-in-class-stays-title
    clauses: [pcre2/properties.caseless]
    dialects: [gregex, pcre1, pcre2@10.42]
    pattern: '[\p{Lt}1]'
    flags: [caseless]
    subjects:
      - {subject: "\u01C5", expect: ["\u01C5"]}
      - {subject: b, expect: no-match}
  - id: caseless-leaves-binary-properties
    clauses: [pcre2/properties.caseless]
    pattern: '\p{Lowercase}'
    flags: [caseless]
    subjects:
      - {subject: b, expect: [b]}
      - {subject: B, expect: no-match}
  - id: character-of-unicode-six-is-assigned
    clauses: [pcre2/properties.versions]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\p{So}'
    subjects:
      - {subject: "\U0001F680", expect: ["\U0001F680"]}
      - {subject: a, expect: no-match}
  - id: character-of-unicode-six-is-unassigned
    clauses: [pcre2/properties.versions]
    dialects: [gregex]
    pattern: '\p{Cn}'
    subjects:
      - {subject: "\U0001F680", expect: ["\U0001F680"]}
      - {subject: a, expect: no-match}
  - id: character-of-unicode-fourteen-is-assigned
    clauses: [pcre2/properties.versions]
    pattern: '\p{Lo}'
    subjects:
      - {subject: "\u0871", expect: ["\u0871"]}
      - {subject: a, expect: no-match}
  - id: character-of-unicode-fourteen-is-unassigned
    clauses: [pcre2/properties.versions]
    dialects: [gregex, pcre1]
    pattern: '\p{Cn}'
    subjects:
      - {subject: "\u0871", expect: ["\u0871"]}
      - {subject: a, expect: no-match}
  - id: character-of-unicode-fifteen-is-assigned
    clauses: [pcre2/properties.versions]
    dialects: [pcre2@10.47]
    pattern: '\p{Kawi}'
    subjects:
      - {subject: "\U00011F05", expect: ["\U00011F05"]}
      - {subject: a, expect: no-match}
  - id: character-of-unicode-fifteen-is-unassigned
    clauses: [pcre2/properties.versions]
    dialects: [gregex, pcre1, pcre2@10.42]
    pattern: '\p{Cn}'
    subjects:
      - {subject: "\U00011F05", expect: ["\U00011F05"]}
      - {subject: a, expect: no-match}
  - id: script-of-unicode-fifteen-is-unknown
    clauses: [pcre2/properties.versions]
    dialects: [gregex, pcre1, pcre2@10.42]
    pattern: '\p{Kawi}'
    expect: error
  - id: character-of-unicode-sixteen-is-assigned
    clauses: [pcre2/properties.versions]
    dialects: [pcre2@10.47]
    pattern: '\p{Ll}'
    subjects:
      - {subject: "\u1C8A", expect: ["\u1C8A"]}
      - {subject: "\u1C89", expect: no-match}
  - id: character-of-unicode-sixteen-is-unassigned
    clauses: [pcre2/properties.versions]
    dialects: [gregex, pcre1, pcre2@10.42]
    pattern: '\p{Cn}'
    subjects:
      - {subject: "\u1C8A", expect: ["\u1C8A"]}
      - {subject: a, expect: no-match}
  - id: character-of-unicode-seventeen-is-unassigned
    clauses: [pcre2/properties.versions]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\p{Cn}'
    subjects:
      - {subject: "\u088F", expect: ["\u088F"]}
      - {subject: a, expect: no-match}
  - id: character-of-unicode-eighteen-is-assigned
    clauses: [pcre2/properties.versions]
    dialects: [regex]
    pattern: '\P{Cn}'
    subject: "\u0558"
    expect: ["\u0558"]
  - id: property-of-a-byte
    clauses: [pcre2/properties.bytes]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\p{Lu}\p{Latin}'
    mode: bytes
    subjects:
      - {subject: 'Éé', expect: ['Éé']}
      - {subject: "\xD7\xE9", expect: no-match}
