format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: two-hex-digits-give-a-character
    clauses:
      - gregex/non-printing.hex
      - squeak/backslash.hex
      - glock/backslash.hex
      - java/characters.two-hex-digits
      - re2/escapes.two-hex-digits
      - ecmascript/escapes.hexadecimal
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
    pattern: '\x41\x7e'
    subjects:
      - {subject: 'A~', expect: ['A~']}
      - {subject: 'a~', expect: no-match}
      - {subject: x41x7e, expect: no-match}
  - id: hex-escape-for-a-metacharacter-is-literal
    clauses:
      - gregex/non-printing.hex
      - squeak/backslash.hex
      - glock/backslash.hex
      - java/characters.two-hex-digits
      - re2/escapes.two-hex-digits
      - ecmascript/escapes.hexadecimal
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
    pattern: 'a\x2a\x2e'
    subjects:
      - {subject: 'a*.', expect: ['a*.']}
      - {subject: 'aa.', expect: no-match}
      - {subject: 'a*x', expect: no-match}
  - id: hex-escape-for-zero-does-not-end-the-pattern
    clauses:
      - gregex/non-printing.hex
      - squeak/backslash.hex
      - glock/backslash.hex
      - java/characters.two-hex-digits
      - re2/escapes.two-hex-digits
      - ecmascript/escapes.hexadecimal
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
    pattern: 'a\x00b'
    subjects:
      - {subject: "a\x00b", expect: ["a\x00b"]}
      - {subject: a, expect: no-match}
      - {subject: "a\x00c", expect: no-match}
  - id: hex-escape-takes-a-quantifier-as-one-item
    clauses:
      - gregex/non-printing.hex
      - squeak/backslash.hex
      - glock/backslash.hex
      - java/characters.two-hex-digits
      - re2/escapes.two-hex-digits
      - ecmascript/escapes.hexadecimal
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
    pattern: '\x41{2}'
    subjects:
      - {subject: AAA, expect: [{at: 0, text: AA}]}
      - {subject: A1, expect: no-match}
      - {subject: A, expect: no-match}
  - id: hex-escape-for-a-letter-obeys-caseless
    clauses:
      - gregex/non-printing.hex
      - squeak/backslash.hex
      - glock/backslash.hex
      - java/characters.two-hex-digits
      - re2/escapes.two-hex-digits
      - ecmascript/escapes.hexadecimal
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
    pattern: '\x41\x62'
    flags: [caseless]
    subjects:
      - {subject: aB, expect: [aB]}
      - {subject: Ab, expect: [Ab]}
      - {subject: '!B', expect: no-match}
  - id: hex-escape-stops-after-two-digits
    clauses:
      - gregex/non-printing.hex-two-digits-at-most
      - squeak/backslash.hex-two-digits-at-most
      - java/characters.two-hex-digits
      - re2/escapes.two-hex-digits
      - ecmascript/escapes.hexadecimal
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
    pattern: '\x0414'
    subjects:
      - {subject: "\x0414", expect: ["\x0414"]}
      - {subject: A4, expect: no-match}
  - id: hex-escape-accepts-one-digit
    clauses: [gregex/non-printing.hex-fewer-digits, squeak/backslash.hex-fewer-digits]
    pattern: '\x7g\x9'
    subjects:
      - {subject: "\x07g\t", expect: ["\x07g\t"]}
      - {subject: "pg\t", expect: no-match}
      - {subject: "\x007g\x009", expect: no-match}
  - id: hex-escape-without-digits-is-zero
    clauses: [gregex/non-printing.hex-fewer-digits, squeak/backslash.hex-fewer-digits]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42]
    pattern: '\xg\x'
    subjects:
      - {subject: "\x00g\x00", expect: ["\x00g\x00"]}
      - {subject: xgx, expect: no-match}
      - {subject: g, expect: no-match}
  - id: hex-letters-may-be-in-either-case
    clauses:
      - gregex/non-printing.hex-either-case
      - squeak/backslash.hex-either-case
      - java/characters.two-hex-digits
      - re2/escapes.two-hex-digits
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\x4a\x4A\x6f\x6F'
    subjects:
      - {subject: JJoo, expect: [JJoo]}
      - {subject: jjOO, expect: no-match}
  - id: hex-escape-above-127-is-one-byte-in-bytes-mode
    clauses:
      - gregex/non-printing.hex
      - gregex/non-printing.hex-either-case
      - squeak/backslash.hex
      - squeak/backslash.hex-either-case
      - glock/backslash.hex
    mode: bytes
    pattern: '\xdC\xFf'
    subjects:
      - {subject: "\xDC\xFF", expect: ["\xDC\xFF"]}
      - {subject: "\xC3\x9C\xC3\xBF", expect: no-match}
  - id: hex-escape-above-127-is-a-code-point-in-text-mode
    clauses:
      - gregex/non-printing.hex
      - gregex/non-printing.hex-forms-agree
      - glock/backslash.hex
      - java/characters.two-hex-digits
      - re2/escapes.two-hex-digits
      - ecmascript/escapes.hexadecimal
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '\xdc'
    note: The UTF-8 form of U+0700 begins with the byte DC.
    subjects:
      - {subject: "\xDC", expect: ["\xDC"]}
      - {subject: "\xFC", expect: no-match}
      - {subject: "\u0700", expect: no-match}
  - id: hex-escapes-do-not-spell-utf8-bytes
    clauses:
      - gregex/non-printing.hex
      - glock/backslash.hex
      - java/characters.two-hex-digits
      - re2/escapes.two-hex-digits
      - ecmascript/escapes.hexadecimal
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '\xc3\xa9'
    subjects:
      - {subject: "\xC3\xA9", expect: ["\xC3\xA9"]}
      - {subject: "\xE9", expect: no-match}
  - id: braced-hex-below-256-equals-the-short-form
    clauses:
      - gregex/non-printing.hex-forms-agree
      - gregex/non-printing.hex-braces
      - glock/backslash.hex-braces
      - java/characters.braced-hex
      - re2/escapes.braced-hex
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\x{dc}\xdc'
    subjects:
      - {subject: "\xDC\xDC", expect: ["\xDC\xDC"]}
      - {subject: "\xDC\xFC", expect: no-match}
      - {subject: "\x00{dc}\xDC", expect: no-match}
  - id: braced-hex-below-256-works-in-bytes-mode
    clauses: [gregex/non-printing.hex-forms-agree]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    mode: bytes
    pattern: '\x{dc}\x{a}'
    subjects:
      - {subject: "\xDC\n", expect: ["\xDC\n"]}
      - {subject: "\xC3\x9C\n", expect: no-match}
      - {subject: "\x00{dc}\x00{a}", expect: no-match}
  - id: braced-hex-is-zero-and-text-outside-utf8-mode
    clauses: [glock/backslash.hex-braces-need-utf]
    dialects: [squeak, glock]
    mode: bytes
    pattern: '\x{dc}'
    subjects:
      - {subject: "\x00{dc}", expect: ["\x00{dc}"]}
      - {subject: "\xDC", expect: no-match}
  - id: braced-decimal-digits-repeat-zero-outside-utf8-mode
    clauses: [glock/backslash.hex-braces-need-utf]
    dialects: [squeak, glock]
    mode: bytes
    pattern: '\x{2}'
    note: What follows the bare \x is a well-formed quantifier.
    subjects:
      - {subject: "\x00\x00", expect: ["\x00\x00"]}
      - {subject: "\x02", expect: no-match}
      - {subject: "\x00{2}", expect: no-match}
  - id: braced-hex-reaches-every-utf8-length
    clauses: [gregex/non-printing.hex-braces, glock/backslash.hex-braces, java/characters.braced-hex, re2/escapes.braced-hex]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\x{7f}\x{80}\x{7ff}\x{800}\x{fffd}\x{10000}'
    subjects:
      - {subject: "\x7F\x80\u07FF\u0800\uFFFD\U00010000", expect: ["\x7F\x80\u07FF\u0800\uFFFD\U00010000"]}
      - {subject: "\x7F\x80\u07FF\u0800\uFFFD\x00", expect: no-match}
  - id: braced-hex-reaches-the-last-plane
    clauses:
      - gregex/non-printing.hex-braces
      - gregex/non-printing.hex-either-case
      - glock/backslash.hex-braces
      - java/characters.braced-hex
      - re2/escapes.braced-hex
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\x{10FfFd}'
    subjects:
      - {subject: "\U0010FFFD", expect: ["\U0010FFFD"]}
      - {subject: "\uFFFD", expect: no-match}
      - {subject: "\U0010FFFC", expect: no-match}
  - id: braced-hex-repeats-as-a-whole-character
    clauses: [gregex/non-printing.hex-braces, glock/backslash.hex-braces, java/characters.braced-hex, re2/escapes.braced-hex]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\x{100}{2}'
    subjects:
      - {subject: "\u0100\u0100\u0100", expect: [{at: 0, text: "\u0100\u0100"}]}
      - {subject: "\u0100\u0101", expect: no-match}
      - {subject: "\u0100", expect: no-match}
  - id: braced-hex-obeys-caseless
    clauses: [gregex/non-printing.hex-braces, gregex/metacharacters.caseless, re2/escapes.braced-hex]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\x{100}'
    flags: [caseless]
    subjects:
      - {subject: "\u0101", expect: ["\u0101"]}
      - {subject: "\u0100", expect: ["\u0100"]}
      - {subject: "\u0102", expect: no-match}
  - id: braced-hex-accepts-any-number-of-leading-zeros
    clauses: [gregex/non-printing.hex-braces-any-length, java/characters.braced-hex, re2/escapes.braced-hex]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\x{00000000000041}'
    subjects:
      - {subject: A, expect: [A]}
      - {subject: "\x00", expect: no-match}
  - id: braced-hex-accepts-31-bits
    clauses: [gregex/non-printing.hex-braces-maximum]
    dialects: [gregex, glock]
    pattern: 'a|\x{7fffffff}'
    note: No subject can hold that code, so the other branch shows that the pattern compiles.
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "\U0010FFFD", expect: no-match}
  - id: braced-hex-of-32-bits-is-rejected
    clauses: [gregex/non-printing.hex-braces-maximum]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\x{80000000}'
    expect: error
  - id: braced-hex-above-255-is-rejected-in-bytes-mode
    clauses: [gregex/non-printing.hex-braces]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    mode: bytes
    pattern: '\x{100}'
    note: The document is silent; no byte has that code.
    expect: error
  - id: braced-hex-with-a-bad-digit-is-zero-and-text
    clauses: [gregex/non-printing.hex-braces-bad-digit]
    dialects: [gregex, squeak, glock]
    pattern: '\x{4z}'
    subjects:
      - {subject: "\x00{4z}", expect: ["\x00{4z}"]}
      - {subject: "\x04z}", expect: no-match}
      - {subject: 'x{4z}', expect: no-match}
  - id: braced-hex-with-a-comma-is-a-repeated-zero
    clauses: [gregex/non-printing.hex-braces-bad-digit]
    dialects: [gregex, squeak, glock]
    pattern: '\x{1,2}'
    note: What follows the bare \x is a well-formed quantifier.
    subjects:
      - {subject: "\x00\x00\x00", expect: [{at: 0, text: "\x00\x00"}]}
      - {subject: "\x01,2}", expect: no-match}
  - id: unclosed-braced-hex-is-zero-and-text
    clauses: [gregex/non-printing.hex-braces-unclosed]
    dialects: [gregex, squeak, glock]
    pattern: '\x{41'
    subjects:
      - {subject: "\x00{41", expect: ["\x00{41"]}
      - {subject: A, expect: no-match}
