format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: high-number-is-digits-in-pcre1
    clauses: [pcre2/character-codes.eight-and-nine]
    dialects: [pcre1]
    pattern: '\92'
    subjects:
      - {subject: '92', expect: ['92']}
      - {subject: "\x002", expect: no-match}
  - id: high-number-is-digits-in-pcre1-rejected-elsewhere
    clauses: [pcre2/character-codes.eight-and-nine]
    pattern: '\92'
    expect: error
  - id: high-number-is-nul-and-digits
    clauses: [pcre2/character-codes.eight-and-nine]
    dialects: [gregex, squeak, glock]
    pattern: '\92'
    subjects:
      - {subject: "\x0092", expect: ["\x0092"]}
      - {subject: '92', expect: no-match}
  - id: lone-nine-is-a-digit-in-pcre1
    clauses: [pcre2/character-codes.eight-and-nine]
    dialects: [pcre1]
    pattern: '\9'
    subject: '9'
    expect: ['9']
  - id: lone-nine-is-a-digit-in-pcre1-rejected-elsewhere
    clauses: [pcre2/character-codes.eight-and-nine]
    dialects: [gregex, squeak, glock, pcre2@10.42, pcre2@10.47]
    pattern: '\9'
    expect: error
  - id: high-number-refers-forward
    clauses: [pcre2/character-codes.eight-and-nine]
    pattern: {join: ['\80?', {repeat: '(?:)', times: 2}, {repeat: '(b){0}', times: 80}, 'c']}
    subjects:
      - {subject: c, expect: [c]}
      - {subject: '80c', expect: [c]}
  - id: high-number-never-refers-forward-in-pcre1
    clauses: [pcre2/character-codes.eight-and-nine]
    dialects: [pcre1]
    pattern: {join: ['\80?', {repeat: '(b){0}', times: 80}, 'c']}
    subjects:
      - {subject: '80c', expect: ['80c']}
      - {subject: c, expect: no-match}
  - id: nine-in-class-is-a-digit
    clauses: [pcre2/character-codes.eight-and-nine]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[\9]'
    subjects:
      - {subject: '9', expect: ['9']}
      - {subject: "\x00", expect: no-match}
  - id: nine-in-class-adds-nul
    clauses: [pcre2/character-codes.eight-and-nine]
    dialects: [gregex, squeak, glock]
    pattern: '[\9]'
    subjects:
      - {subject: '9', expect: ['9']}
      - {subject: "\x00", expect: ["\x00"]}
      - {subject: b, expect: no-match}
  - id: overflowing-number-is-text
    clauses: [pcre2/character-codes.eight-and-nine]
    dialects: [pcre2@10.42]
    rules: {huge-reference-is-literal: true}
    note: This is a defect of the release, which its dialect does not copy.
    pattern: '\900000000000'
    subject: '900000000000'
    expect: ['900000000000']
  - id: overflowing-number-is-text-rejected-elsewhere
    clauses: [pcre2/character-codes.eight-and-nine]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\900000000000'
    expect: error
  - id: control-of-high-byte
    clauses: [pcre2/character-codes.control]
    dialects: [gregex, squeak, glock]
    pattern: "\\c\xE8"
    mode: bytes
    subject: "\xA8"
    expect: ["\xA8"]
  - id: control-of-high-byte-rejected-elsewhere
    clauses: [pcre2/character-codes.control]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: "\\c\xE8"
    mode: bytes
    expect: error
  - id: control-of-wide-character
    clauses: [pcre2/character-codes.control]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\cé'
    expect: error
  - id: control-of-wide-character-compiles
    clauses: [pcre2/character-codes.control]
    dialects: [gregex]
    pattern: '\cé'
    note: What it would match is left open.
    subject: a
    expect: no-match
  - id: control-of-control-character
    clauses: [pcre2/character-codes.control]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: "\\c\x02"
    subject: B
    expect: [B]
  - id: control-of-control-character-rejected-elsewhere
    clauses: [pcre2/character-codes.control]
    pattern: "\\c\x02"
    expect: error
  - id: control-of-delete
    clauses: [pcre2/character-codes.control]
    dialects: [pcre1]
    pattern: "\\c\x7F"
    subject: '?'
    expect: ['?']
  - id: control-of-delete-rejected-elsewhere
    clauses: [pcre2/character-codes.control]
    pattern: "\\c\x7F"
    expect: error
  - id: control-at-printable-edges
    clauses: [pcre2/character-codes.control]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\c \c~'
    subjects:
      - {subject: '`>', expect: ['`>']}
      - {subject: ' ~', expect: no-match}
