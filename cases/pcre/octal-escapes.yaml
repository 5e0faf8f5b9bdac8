format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: three-octal-digits-give-a-character
    clauses:
      - gregex/non-printing.octal
      - gregex/non-printing.too-few-groups-is-octal
      - squeak/backslash.octal
      - squeak/backslash.too-few-groups-is-octal
      - glock/backslash.octal
      - re2/escapes.octal
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\101\176'
    subjects:
      - {subject: 'A~', expect: ['A~']}
      - {subject: '101176', expect: no-match}
      - {subject: 'a~', expect: no-match}
  - id: octal-escape-for-a-metacharacter-is-literal
    clauses: [gregex/non-printing.octal, squeak/backslash.octal, glock/backslash.octal, java/characters.octal, re2/escapes.octal]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: 'a\052\056'
    subjects:
      - {subject: 'a*.', expect: ['a*.']}
      - {subject: 'aa.', expect: no-match}
      - {subject: 'a*x', expect: no-match}
  - id: octal-escape-for-a-letter-obeys-caseless
    clauses: [gregex/non-printing.octal, squeak/backslash.octal, glock/backslash.octal, re2/escapes.octal]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\141+'
    flags: [caseless]
    subjects:
      - {subject: aA, expect: [aA]}
      - {subject: '141', expect: no-match}
  - id: backslash-zero-alone-is-the-zero-character
    clauses: [gregex/non-printing.zero-fewer-digits, squeak/backslash.zero-fewer-digits, re2/escapes.octal]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: 'a\0b'
    subjects:
      - {subject: "a\x00b", expect: ["a\x00b"]}
      - {subject: a0b, expect: no-match}
      - {subject: ab, expect: no-match}
  - id: backslash-zero-accepts-one-more-digit
    clauses:
      - gregex/non-printing.zero-fewer-digits
      - squeak/backslash.zero-fewer-digits
      - java/characters.octal
      - re2/escapes.octal
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\07x'
    subjects:
      - {subject: "\x07x", expect: ["\x07x"]}
      - {subject: "\x007x", expect: no-match}
  - id: backslash-zero-stops-at-a-digit-that-is-not-octal
    clauses: [gregex/non-printing.zero-fewer-digits, squeak/backslash.zero-fewer-digits, re2/escapes.octal]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\08\019'
    subjects:
      - {subject: "\x008\x019", expect: ["\x008\x019"]}
      - {subject: "\x08\x019", expect: no-match}
  - id: two-zeros-and-a-bell
    clauses: [gregex/non-printing.two-zeros-and-bell, squeak/backslash.two-zeros-and-bell]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42]
    pattern: '\0\x\07'
    subjects:
      - {subject: "\x00\x00\x07", expect: ["\x00\x00\x07"]}
      - {subject: "\x00\x07", expect: no-match}
      - {subject: "\x00x\x07", expect: no-match}
  - id: padded-octal-code-leaves-the-next-digit-alone
    clauses:
      - gregex/non-printing.zero-padding
      - gregex/non-printing.zero-takes-two-digits
      - squeak/backslash.zero-padding
      - squeak/backslash.zero-takes-two-digits
    pattern: '\0071'
    subjects:
      - {subject: "\x071", expect: ["\x071"]}
      - {subject: '9', expect: no-match}
  - id: unpadded-octal-code-swallows-the-next-digit
    clauses: [gregex/non-printing.zero-padding, squeak/backslash.zero-padding]
    pattern: '\071'
    subjects:
      - {subject: '9', expect: ['9']}
      - {subject: "\x071", expect: no-match}
  - id: octal-040-is-a-space
    clauses:
      - gregex/non-printing.octal-space
      - gregex/non-printing.octal
      - squeak/backslash.octal-space
      - squeak/backslash.octal
      - glock/backslash.octal
      - java/characters.octal
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'a\040b'
    subjects:
      - {subject: 'a b', expect: ['a b']}
      - {subject: 'a(b', expect: no-match}
      - {subject: "a\x040b", expect: no-match}
  - id: octal-011-is-a-tab
    clauses: [gregex/non-printing.octal-tab, squeak/backslash.octal-tab]
    pattern: '\011'
    subjects:
      - {subject: "\t", expect: ["\t"]}
      - {subject: "\x0B", expect: no-match}
      - {subject: "\x011", expect: no-match}
  - id: octal-0113-is-a-tab-and-a-three
    clauses:
      - gregex/non-printing.tab-then-three
      - gregex/non-printing.three-octal-digits-at-most
      - squeak/backslash.tab-then-three
      - squeak/backslash.three-octal-digits-at-most
      - re2/escapes.octal
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\0113'
    subjects:
      - {subject: "\t3", expect: ["\t3"]}
      - {subject: K, expect: no-match}
      - {subject: "\t", expect: no-match}
  - id: octal-113-is-a-capital-k
    clauses: [gregex/non-printing.octal-capital-k, squeak/backslash.octal-capital-k, re2/escapes.octal]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\113'
    subjects:
      - {subject: K, expect: [K]}
      - {subject: "\t3", expect: no-match}
      - {subject: q, expect: no-match}
  - id: octal-377-is-the-byte-of-all-ones
    clauses:
      - gregex/non-printing.octal-all-ones
      - gregex/non-printing.octal
      - squeak/backslash.octal-all-ones
      - squeak/backslash.octal
      - glock/backslash.octal
    mode: bytes
    pattern: '\377'
    subjects:
      - {subject: "\xFF", expect: ["\xFF"]}
      - {subject: "\x1F7", expect: no-match}
      - {subject: "\xC3\xBF", expect: no-match}
  - id: octal-377-is-a-code-point-in-text-mode
    clauses: [gregex/non-printing.octal-all-ones, re2/escapes.octal]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\377'
    subjects:
      - {subject: "\xFF", expect: ["\xFF"]}
      - {subject: "\xFE\u0100", expect: no-match}
  - id: octal-above-377-keeps-its-low-byte
    clauses: [squeak/backslash.octal-keeps-low-byte]
    dialects: [squeak, glock]
    mode: bytes
    pattern: '\501\400'
    subjects:
      - {subject: "A\x00", expect: ["A\x00"]}
      - {subject: '(1 0', expect: no-match}
  - id: octal-above-377-keeps-its-low-byte-in-a-class
    clauses: [squeak/backslash.octal-keeps-low-byte, squeak/backslash.digits-in-class-are-octal]
    dialects: [squeak, glock]
    mode: bytes
    pattern: '[\777]'
    subjects:
      - {subject: "\xFF", expect: ["\xFF"]}
      - {subject: '?7', expect: no-match}
  - id: octal-above-377-is-a-code-point-in-text-mode
    clauses: [gregex/non-printing.too-few-groups-is-octal, re2/escapes.octal]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\400\777'
    subjects:
      - {subject: "\u0100\u01FF", expect: ["\u0100\u01FF"]}
      - {subject: "\x00\xFF", expect: no-match}
  - id: octal-above-377-is-rejected-in-bytes-mode
    clauses: [gregex/non-printing.too-few-groups-is-octal]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    mode: bytes
    pattern: '\400'
    note: The document is silent; no byte has that code.
    expect: error
  - id: fourth-octal-digit-is-literal
    clauses:
      - gregex/non-printing.later-digits-are-literal
      - gregex/non-printing.three-octal-digits-at-most
      - squeak/backslash.later-digits-are-literal
      - squeak/backslash.three-octal-digits-at-most
      - re2/escapes.octal
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\1011'
    subjects:
      - {subject: A1, expect: [A1]}
      - {subject: A, expect: no-match}
      - {subject: "\x0811", expect: no-match}
  - id: digit-that-is-not-octal-ends-the-code
    clauses:
      - gregex/non-printing.later-digits-are-literal
      - gregex/non-printing.too-few-groups-is-octal
      - squeak/backslash.later-digits-are-literal
      - squeak/backslash.too-few-groups-is-octal
    pattern: '\18'
    subjects:
      - {subject: "\x018", expect: ["\x018"]}
      - {subject: "\x12", expect: no-match}
      - {subject: '18', expect: no-match}
  - id: quantifier-repeats-only-the-digit-after-a-code
    clauses: [gregex/non-printing.later-digits-are-literal, squeak/backslash.later-digits-are-literal, re2/escapes.octal]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\1011+'
    subjects:
      - {subject: A111, expect: [A111]}
      - {subject: A1A1, expect: [{at: 0, text: A1}]}
      - {subject: AA, expect: no-match}
  - id: backslash-digit-in-a-class-is-octal
    clauses: [gregex/non-printing.digits-in-class-are-octal, squeak/backslash.digits-in-class-are-octal]
    pattern: '(a)[\1]'
    subjects:
      - {subject: "a\x01", expect: ["a\x01", a]}
      - {subject: aa, expect: no-match}
      - {subject: a1, expect: no-match}
  - id: backslash-7-in-a-class-needs-no-group
    clauses: [gregex/non-printing.digits-in-class-are-octal, squeak/backslash.digits-in-class-are-octal]
    pattern: '[\7\40]+'
    subjects:
      - {subject: "\x07 ", expect: ["\x07 "]}
      - {subject: '740', expect: no-match}
  - id: digit-after-an-octal-code-is-another-member
    clauses:
      - gregex/non-printing.digits-in-class-are-octal
      - gregex/non-printing.later-digits-are-literal
      - squeak/backslash.digits-in-class-are-octal
      - squeak/backslash.later-digits-are-literal
      - re2/escapes.octal
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[\1012]+'
    subjects:
      - {subject: '2A', expect: ['2A']}
      - {subject: '10', expect: no-match}
  - id: backslash-8-in-a-class-is-zero-and-eight
    clauses:
      - gregex/non-printing.digits-in-class-are-octal
      - gregex/non-printing.later-digits-are-literal
      - squeak/backslash.digits-in-class-are-octal
      - squeak/backslash.later-digits-are-literal
    dialects: [gregex, squeak, glock]
    pattern: '[\8]+'
    subjects:
      - {subject: "\x008", expect: ["\x008"]}
      - {subject: "\x08\\", expect: no-match}
