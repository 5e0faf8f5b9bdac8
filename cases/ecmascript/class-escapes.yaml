format: 1
dialects: [ecmascript, ecmascript-u, ecmascript-v]
cases:
  - id: es-digit-is-ascii
    clauses: [ecmascript/class-escapes.digit]
    pattern: '\d'
    subjects:
      - {subject: '0', expect: ['0']}
      - {subject: '9', expect: ['9']}
      - {subject: '٠', expect: no-match}
      - {subject: '１', expect: no-match}
      - {subject: '²', expect: no-match}
      - {subject: '/', expect: no-match}
      - {subject: ':', expect: no-match}
  - id: es-white-space-members
    clauses: [ecmascript/class-escapes.space]
    pattern: '\s'
    subjects:
      - {subject: "\t", expect: ["\t"]}
      - {subject: "\n", expect: ["\n"]}
      - {subject: "\x0B", expect: ["\x0B"]}
      - {subject: "\x0C", expect: ["\x0C"]}
      - {subject: "\r", expect: ["\r"]}
      - {subject: ' ', expect: [' ']}
      - {subject: "\xA0", expect: ["\xA0"]}
      - {subject: "\u1680", expect: ["\u1680"]}
      - {subject: "\u2000", expect: ["\u2000"]}
      - {subject: "\u200A", expect: ["\u200A"]}
      - {subject: "\u2028", expect: ["\u2028"]}
      - {subject: "\u2029", expect: ["\u2029"]}
      - {subject: "\u202F", expect: ["\u202F"]}
      - {subject: "\u205F", expect: ["\u205F"]}
      - {subject: "\u3000", expect: ["\u3000"]}
      - {subject: "\uFEFF", expect: ["\uFEFF"]}
      - {subject: "\x85", expect: no-match}
      - {subject: "\u180E", expect: no-match}
      - {subject: "\u200B", expect: no-match}
      - {subject: "\x1C", expect: no-match}
      - {subject: a, expect: no-match}
  - id: es-word-is-ascii
    clauses: [ecmascript/class-escapes.word]
    pattern: '\w'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: z, expect: [z]}
      - {subject: A, expect: [A]}
      - {subject: Z, expect: [Z]}
      - {subject: '0', expect: ['0']}
      - {subject: '9', expect: ['9']}
      - {subject: '_', expect: ['_']}
      - {subject: 'é', expect: no-match}
      - {subject: '٠', expect: no-match}
      - {subject: 'ſ', expect: no-match}
      - {subject: 'K', expect: no-match}
      - {subject: '-', expect: no-match}
      - {subject: '$', expect: no-match}
  - id: es-complements-beyond-ascii
    clauses: [ecmascript/class-escapes.complements]
    pattern: '\D\S\W'
    subjects:
      - {subject: "٠\x85é", expect: ["٠\x85é"]}
      - {subject: "1\x85é", expect: no-match}
      - {subject: "a\uFEFF-", expect: no-match}
      - {subject: aa_, expect: no-match}
