format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: raw-control-characters-match-themselves
    clauses:
      - gregex/non-printing.raw-control-characters
      - squeak/backslash.raw-control-characters
      - glock/backslash.raw-control-characters
      - java/characters.literal
      - re2/characters.literal
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: "\x01\x07\t\n\x1B\x7F"
    subjects:
      - {subject: "\x01\x07\t\n\x1B\x7F", expect: ["\x01\x07\t\n\x1B\x7F"]}
      - {subject: "\x01\x07\x1B\x7F", expect: no-match}
  - id: backslash-a-is-the-bell-character
    clauses:
      - gregex/non-printing.alarm
      - squeak/backslash.alarm
      - glock/backslash.alarm
      - java/characters.controls
      - re2/escapes.controls
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\a'
    subjects:
      - {subject: "\x07", expect: ["\x07"]}
      - {subject: "\x06\x08", expect: no-match}
      - {subject: '\a', expect: no-match}
  - id: backslash-e-is-the-escape-character
    clauses: [gregex/non-printing.escape, squeak/backslash.escape, glock/backslash.escape, java/characters.controls]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\e'
    subjects:
      - {subject: "\x1B", expect: ["\x1B"]}
      - {subject: "\x1A\x1C", expect: no-match}
      - {subject: '\e', expect: no-match}
  - id: backslash-f-is-the-form-feed-character
    clauses:
      - gregex/non-printing.form-feed
      - squeak/backslash.form-feed
      - glock/backslash.form-feed
      - java/characters.controls
      - re2/escapes.controls
      - ecmascript/escapes.control-escapes
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '\f'
    subjects:
      - {subject: "\x0C", expect: ["\x0C"]}
      - {subject: "\x0B\r", expect: no-match}
      - {subject: '\f', expect: no-match}
  - id: backslash-n-is-the-line-feed-character
    clauses:
      - gregex/non-printing.line-feed
      - squeak/backslash.line-feed
      - glock/backslash.line-feed
      - java/characters.controls
      - re2/escapes.controls
      - ecmascript/escapes.control-escapes
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '\n'
    subjects:
      - {subject: "\n", expect: ["\n"]}
      - {subject: "\t\x0B", expect: no-match}
      - {subject: '\n', expect: no-match}
  - id: backslash-r-is-the-carriage-return-character
    clauses:
      - gregex/non-printing.carriage-return
      - squeak/backslash.carriage-return
      - glock/backslash.carriage-return
      - java/characters.controls
      - re2/escapes.controls
      - ecmascript/escapes.control-escapes
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '\r'
    subjects:
      - {subject: "\r", expect: ["\r"]}
      - {subject: "\x0C\x0E", expect: no-match}
      - {subject: '\r', expect: no-match}
  - id: backslash-t-is-the-tab-character
    clauses:
      - gregex/non-printing.tab
      - squeak/backslash.tab
      - glock/backslash.tab
      - java/characters.controls
      - re2/escapes.controls
      - ecmascript/escapes.control-escapes
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '\t'
    subjects:
      - {subject: "\t", expect: ["\t"]}
      - {subject: "\x08\n", expect: no-match}
      - {subject: '\t', expect: no-match}
  - id: backslash-n-stays-line-feed-under-another-newline
    clauses: [gregex/non-printing.line-feed]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\n'
    flags: [newline_cr]
    subjects:
      - {subject: "\r\n", expect: ["\n"]}
      - {subject: "\r", expect: no-match}
  - id: named-character-escapes-work-in-a-class
    clauses:
      - gregex/non-printing.character-escapes-in-class
      - squeak/backslash.character-escapes-in-class
      - java/characters.controls
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '[\a\e\f\n\r\t]+'
    subjects:
      - {subject: "\x07\x1B\x0C\n\r\t", expect: ["\x07\x1B\x0C\n\r\t"]}
      - {subject: 'aefnrt\', expect: no-match}
      - {subject: "\x08\x0B", expect: no-match}
  - id: coded-character-escapes-work-in-a-class
    clauses:
      - gregex/non-printing.character-escapes-in-class
      - squeak/backslash.character-escapes-in-class
      - ecmascript/classes.escapes
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, ecmascript]
    pattern: '[\cA\x42\103\0]+'
    subjects:
      - {subject: "\x01BC\x00", expect: ["\x01BC\x00"]}
      - {subject: cAx42103, expect: no-match}
  - id: backslash-b-in-a-class-is-backspace
    clauses:
      - gregex/non-printing.backspace-in-class
      - squeak/backslash.backspace-in-class
      - glock/backslash.backspace-in-class
      - ecmascript/classes.backspace
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, ecmascript, ecmascript-u, ecmascript-v]
    pattern: 'a[\b]'
    subjects:
      - {subject: "a\x08", expect: ["a\x08"]}
      - {subject: ab, expect: no-match}
      - {subject: 'a ', expect: no-match}
      - {subject: a, expect: no-match}
  - id: backslash-b-outside-a-class-is-no-backspace
    clauses:
      - gregex/non-printing.backspace-in-class
      - gregex/simple-assertions.boundary
      - squeak/backslash.backspace-in-class
      - squeak/backslash.boundary
      - glock/backslash.backspace-in-class
      - glock/backslash.boundary
      - ecmascript/classes.backspace
      - ecmascript/assertions.boundary
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '\b'
    subjects:
      - {subject: "\x08", expect: no-match}
      - {subject: "\x08b", expect: [{at: 1, text: ''}]}
  - id: backspace-can-begin-a-range
    clauses:
      - gregex/non-printing.backspace-in-class
      - squeak/backslash.backspace-in-class
      - glock/backslash.backspace-in-class
      - ecmascript/classes.backspace
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '[\b-\n]+'
    subjects:
      - {subject: "\x07\x08\t\n\x0B", expect: ["\x08\t\n"]}
      - {subject: 'b-', expect: no-match}
  - id: newline-and-sequence-escapes-are-letters-in-a-class
    clauses: [gregex/non-printing.sequence-escapes-in-class, gregex/newline-sequences.letter-in-class]
    dialects: [gregex, pcre1]
    pattern: '[\R\X]+'
    subjects:
      - {subject: RX, expect: [RX]}
      - {subject: "\r\n", expect: no-match}
      - {subject: "a\u0301", expect: no-match}
  - id: control-escape-takes-a-capital
    clauses:
      - gregex/non-printing.control
      - gregex/non-printing.control-flips-bit
      - squeak/backslash.control
      - squeak/backslash.control-flips-bit
      - glock/backslash.control
    pattern: '\cA\cM\cZ'
    subjects:
      - {subject: "\x01\r\x1A", expect: ["\x01\r\x1A"]}
      - {subject: AMZ, expect: no-match}
      - {subject: cAcMcZ, expect: no-match}
  - id: control-z-is-hex-1a
    clauses:
      - gregex/non-printing.control-z
      - gregex/non-printing.control-upper-cases
      - squeak/backslash.control-z
      - squeak/backslash.control-upper-cases
      - ecmascript/escapes.control-letter
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '\cz'
    note: Flipping the bit without first making a capital would give a colon.
    subjects:
      - {subject: "\x1A", expect: ["\x1A"]}
      - {subject: ':', expect: no-match}
      - {subject: z, expect: no-match}
  - id: control-escape-makes-capitals-from-a-on
    clauses:
      - gregex/non-printing.control-upper-cases
      - gregex/non-printing.control
      - squeak/backslash.control-upper-cases
      - squeak/backslash.control
      - glock/backslash.control
    pattern: '\ca\c`'
    note: The grave accent comes just before a, and is no letter.
    subjects:
      - {subject: "\x01 ", expect: ["\x01 "]}
      - {subject: '! ', expect: no-match}
      - {subject: "\x01\x00", expect: no-match}
  - id: control-brace-is-a-semicolon
    clauses:
      - gregex/non-printing.control-brace
      - gregex/non-printing.control-flips-bit
      - squeak/backslash.control-brace
      - squeak/backslash.control-flips-bit
    pattern: '\c{'
    subjects:
      - {subject: ';', expect: [';']}
      - {subject: "\x1B", expect: no-match}
      - {subject: '{', expect: no-match}
  - id: control-semicolon-is-a-brace
    clauses:
      - gregex/non-printing.control-semicolon
      - gregex/non-printing.control-flips-bit
      - squeak/backslash.control-semicolon
      - squeak/backslash.control-flips-bit
    pattern: '\c;'
    subjects:
      - {subject: '{', expect: ['{']}
      - {subject: "\x1B", expect: no-match}
      - {subject: ';', expect: no-match}
  - id: control-at-sign-is-the-zero-character
    clauses:
      - gregex/non-printing.control
      - gregex/non-printing.control-flips-bit
      - squeak/backslash.control
      - squeak/backslash.control-flips-bit
      - glock/backslash.control
    pattern: 'a\c@b'
    subjects:
      - {subject: "a\x00b", expect: ["a\x00b"]}
      - {subject: ab, expect: no-match}
      - {subject: 'a@b', expect: no-match}
  - id: control-question-mark-is-delete
    clauses:
      - gregex/non-printing.control
      - gregex/non-printing.control-flips-bit
      - squeak/backslash.control
      - squeak/backslash.control-flips-bit
      - glock/backslash.control
    pattern: 'a\c?'
    subjects:
      - {subject: "a\x7F", expect: ["a\x7F"]}
      - {subject: "a\x1F", expect: no-match}
      - {subject: a, expect: no-match}
  - id: control-escape-swallows-a-metacharacter
    clauses: [gregex/non-printing.control, squeak/backslash.control, glock/backslash.control]
    pattern: '\c[\c^'
    subjects:
      - {subject: "\x1B\x1E", expect: ["\x1B\x1E"]}
      - {subject: '[^', expect: no-match}
  - id: control-escape-swallows-a-backslash
    clauses: [gregex/non-printing.control, squeak/backslash.control, glock/backslash.control]
    pattern: '\c\d'
    subjects:
      - {subject: "\x1Cd", expect: ["\x1Cd"]}
      - {subject: "\x1C1", expect: no-match}
      - {subject: "\x04", expect: no-match}
  - id: control-escape-that-yields-a-letter-obeys-caseless
    clauses: [gregex/non-printing.control-flips-bit, squeak/backslash.control-flips-bit]
    pattern: '\c!'
    flags: [caseless]
    subjects:
      - {subject: a, expect: [a]}
      - {subject: A, expect: [A]}
      - {subject: "\x01", expect: no-match}
  - id: control-escape-takes-a-control-character
    clauses:
      - gregex/non-printing.control
      - gregex/non-printing.control-flips-bit
      - squeak/backslash.control
      - squeak/backslash.control-flips-bit
      - glock/backslash.control
    dialects: [gregex, squeak, glock, pcre1]
    pattern: "\\c\x01"
    subjects:
      - {subject: A, expect: [A]}
      - {subject: "\x01", expect: no-match}
  - id: control-escape-takes-a-high-byte
    clauses:
      - gregex/non-printing.control
      - gregex/non-printing.control-flips-bit
      - squeak/backslash.control
      - squeak/backslash.control-flips-bit
      - glock/backslash.control
    dialects: [gregex, squeak, glock]
    mode: bytes
    pattern: "\\c\xE9"
    subjects:
      - {subject: "\xA9", expect: ["\xA9"]}
      - {subject: "\xE9", expect: no-match}
      - {subject: "\x89", expect: no-match}
  - id: control-escapes-can-be-the-ends-of-a-range
    clauses:
      - gregex/non-printing.control
      - gregex/non-printing.character-escapes-in-class
      - squeak/backslash.control
      - squeak/backslash.character-escapes-in-class
      - glock/backslash.control
      - ecmascript/classes.escapes
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '[\cB-\cD]+'
    subjects:
      - {subject: "\x01\x02\x03\x04\x05", expect: ["\x02\x03\x04"]}
      - {subject: BCD, expect: no-match}
  - id: control-escape-without-a-character-is-rejected
    clauses: [gregex/non-printing.control, squeak/backslash.control, glock/backslash.control]
    pattern: 'a\c'
    expect: error
