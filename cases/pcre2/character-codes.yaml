format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: bare-hex-escape-is-nul
    clauses: [pcre2/character-codes.hex-digits]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42]
    pattern: 'a\xz'
    subjects:
      - {subject: "a\x00z", expect: ["a\x00z"]}
      - {subject: axz, expect: no-match}
  - id: bare-hex-escape-is-nul-rejected-elsewhere
    clauses: [pcre2/character-codes.hex-digits]
    dialects: [pcre2@10.47]
    pattern: 'a\xz'
    expect: error
  - id: hex-braces-with-bad-digit
    clauses: [pcre2/character-codes.hex-braces]
    dialects: [gregex, squeak, glock]
    pattern: '\x{g}'
    mode: bytes
    subject: "\x00{g}"
    expect: ["\x00{g}"]
  - id: hex-braces-with-bad-digit-rejected-elsewhere
    clauses: [pcre2/character-codes.hex-braces]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\x{g}'
    mode: bytes
    expect: error
  - id: hex-braces-left-open
    clauses: [pcre2/character-codes.hex-braces]
    dialects: [gregex, squeak, glock]
    pattern: '\x{62'
    mode: bytes
    subject: "\x00{62"
    expect: ["\x00{62"]
  - id: hex-braces-left-open-rejected-elsewhere
    clauses: [pcre2/character-codes.hex-braces]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\x{62'
    mode: bytes
    expect: error
  - id: hex-braces-with-nothing
    clauses: [pcre2/character-codes.hex-braces]
    dialects: [gregex, glock]
    pattern: 'a\x{}'
    subject: "a\x00"
    expect: ["a\x00"]
  - id: hex-braces-with-nothing-rejected-elsewhere
    clauses: [pcre2/character-codes.hex-braces, java/characters.braced-hex, re2/escapes.braced-hex]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: 'a\x{}'
    expect: error
  - id: hex-braces-with-leading-zeros
    clauses: [pcre2/character-codes.hex-braces, java/characters.braced-hex, re2/escapes.braced-hex]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\x{0000000062}'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: B, expect: no-match}
  - id: hex-braces-with-leading-zeros-rejected-elsewhere
    clauses: [pcre2/character-codes.hex-braces]
    dialects: [glock]
    pattern: '\x{0000000062}'
    expect: error
  - id: hex-braces-work-in-bytes
    clauses: [pcre2/character-codes.hex-braces]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\x{fF}'
    mode: bytes
    subjects:
      - {subject: "\xFF", expect: ["\xFF"]}
      - {subject: f, expect: no-match}
  - id: hex-braces-are-a-count-in-old-bytes
    clauses: [pcre2/character-codes.hex-braces]
    dialects: [squeak, glock]
    pattern: '\x{2}'
    mode: bytes
    subjects:
      - {subject: "\x00\x00", expect: ["\x00\x00"]}
      - {subject: "\x02", expect: no-match}
  - id: hex-code-too-large-for-a-byte
    clauses: [pcre2/character-codes.code-limits]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\x{101}'
    mode: bytes
    expect: error
  - id: wide-hex-code-is-a-count-in-old-bytes
    clauses: [pcre2/character-codes.code-limits]
    dialects: [squeak, glock]
    pattern: '\x{256}'
    mode: bytes
    subjects:
      - {subject: {repeat: "\x00", times: 256}, expect: [{span: [0, 256]}]}
      - {subject: "\x00{256}", expect: no-match}
  - id: hex-code-above-unicode
    clauses: [pcre2/character-codes.code-limits]
    dialects: [gregex, glock]
    pattern: '\x{110000}|b'
    subject: b
    expect: [b]
  - id: hex-code-above-unicode-rejected-elsewhere
    clauses: [pcre2/character-codes.code-limits]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\x{110000}|b'
    expect: error
  - id: hex-code-of-first-surrogate
    clauses: [pcre2/character-codes.code-limits]
    dialects: [gregex, glock]
    pattern: '\x{d800}|b'
    subject: b
    expect: [b]
  - id: hex-code-of-first-surrogate-rejected-elsewhere
    clauses: [pcre2/character-codes.code-limits]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\x{d800}|b'
    expect: error
  - id: hex-code-of-last-surrogate
    clauses: [pcre2/character-codes.code-limits]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[\x{dfff}]'
    expect: error
  - id: range-may-span-surrogates
    clauses: [pcre2/character-codes.code-limits]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[\x{d7ff}-\x{e000}]'
    subjects:
      - {subject: "\uD7FF", expect: ["\uD7FF"]}
      - {subject: "\uE000", expect: ["\uE000"]}
      - {subject: "\uE001", expect: no-match}
  - id: largest-code-point
    clauses: [pcre2/character-codes.code-limits]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\x{10ffff}'
    subjects:
      - {subject: "\U0010FFFF", expect: ["\U0010FFFF"]}
      - {subject: "\U0010FFFE", expect: no-match}
  - id: octal-code-too-large-for-a-byte
    clauses: [pcre2/character-codes.code-limits]
    dialects: [squeak, glock]
    pattern: '\502'
    mode: bytes
    subject: B
    expect: [B]
  - id: octal-code-too-large-for-a-byte-rejected-elsewhere
    clauses: [pcre2/character-codes.code-limits]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\502'
    mode: bytes
    expect: error
  - id: octal-code-too-large-for-a-byte-in-class
    clauses: [pcre2/character-codes.code-limits]
    dialects: [squeak, glock]
    pattern: '[\401]'
    mode: bytes
    subjects:
      - {subject: "\x01", expect: ["\x01"]}
      - {subject: b, expect: no-match}
  - id: octal-code-too-large-for-a-byte-in-class-rejected-elsewhere
    clauses: [pcre2/character-codes.code-limits]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[\401]'
    mode: bytes
    expect: error
  - id: octal-code-above-255-in-text
    clauses: [pcre2/character-codes.code-limits]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\502'
    subjects:
      - {subject: "\u0142", expect: ["\u0142"]}
      - {subject: B, expect: no-match}
  - id: octal-code-loses-high-bit-in-old-text
    clauses: [pcre2/character-codes.code-limits]
    dialects: [glock]
    pattern: '\502'
    subjects:
      - {subject: B, expect: [B]}
      - {subject: "\u0142", expect: no-match}
  - id: octal-braces-give-a-character
    clauses: [pcre2/character-codes.octal-braces]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\o{142}1'
    subjects:
      - {subject: b1, expect: [b1]}
      - {subject: 'o{142}1', expect: no-match}
  - id: octal-braces-above-777
    clauses: [pcre2/character-codes.octal-braces]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[\o{1000}-\o{1001}]'
    subjects:
      - {subject: "\u0200", expect: ["\u0200"]}
      - {subject: "\u0201", expect: ["\u0201"]}
      - {subject: "\u0202", expect: no-match}
  - id: octal-braces-are-a-count-in-old-releases
    clauses: [pcre2/character-codes.octal-braces]
    dialects: [gregex, squeak, glock]
    pattern: '\o{2}'
    subjects:
      - {subject: oo, expect: [oo]}
      - {subject: "\x02", expect: no-match}
  - id: bare-octal-escape-is-a-letter
    clauses: [pcre2/character-codes.octal-braces]
    dialects: [gregex, squeak, glock]
    pattern: 'a\oz'
    subject: aoz
    expect: [aoz]
  - id: bare-octal-escape-is-a-letter-rejected-elsewhere
    clauses: [pcre2/character-codes.octal-braces]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a\oz'
    expect: error
  - id: octal-braces-with-digit-eight
    clauses: [pcre2/character-codes.octal-braces]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\o{18}'
    expect: error
  - id: octal-braces-with-nothing
    clauses: [pcre2/character-codes.octal-braces]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\o{}'
    expect: error
  - id: octal-braces-left-open
    clauses: [pcre2/character-codes.octal-braces]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\o{14'
    expect: error
  - id: octal-braces-too-large-for-a-byte
    clauses: [pcre2/character-codes.octal-braces]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\o{400}'
    mode: bytes
    expect: error
  - id: octal-braces-give-no-surrogate
    clauses: [pcre2/character-codes.octal-braces]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\o{154000}'
    expect: error
  - id: code-point-escape
    clauses: [pcre2/character-codes.code-point]
    pattern: '\N{U+e9}+'
    subjects:
      - {subject: 'éé', expect: ['éé']}
      - {subject: e, expect: no-match}
  - id: code-point-escape-rejected-elsewhere
    clauses: [pcre2/character-codes.code-point]
    dialects: [gregex, glock, pcre1]
    pattern: '\N{U+e9}+'
    expect: error
  - id: code-point-escape-in-range
    clauses: [pcre2/character-codes.code-point]
    pattern: '[\N{U+3B1}-\N{U+3B3}]'
    subjects:
      - {subject: 'β', expect: ['β']}
      - {subject: 'δ', expect: no-match}
  - id: code-point-escape-folds
    clauses: [pcre2/character-codes.code-point]
    pattern: '\N{U+62}'
    flags: [caseless]
    subjects:
      - {subject: B, expect: [B]}
      - {subject: c, expect: no-match}
  - id: code-point-escape-needs-text-mode
    clauses: [pcre2/character-codes.code-point]
    pattern: '\N{U+62}'
    mode: bytes
    expect: error
  - id: code-point-escape-needs-digits
    clauses: [pcre2/character-codes.code-point]
    pattern: '\N{U+}'
    expect: error
  - id: code-point-escape-above-unicode
    clauses: [pcre2/character-codes.code-point]
    pattern: '\N{U+110000}'
    expect: error
  - id: character-name-is-literal-in-squeak
    clauses: [pcre2/character-codes.code-point]
    dialects: [squeak]
    pattern: '\N{SPACE}'
    subject: 'N{SPACE}'
    expect: ['N{SPACE}']
  - id: character-name-is-literal-in-squeak-rejected-elsewhere
    clauses: [pcre2/character-codes.code-point]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\N{SPACE}'
    expect: error
  - id: padded-hex-braces
    clauses: [pcre2/character-codes.padded-braces]
    dialects: [pcre2@10.47]
    pattern: "\\x{ 62\t}"
    subjects:
      - {subject: b, expect: [b]}
      - {subject: ' ', expect: no-match}
  - id: padded-hex-braces-rejected-elsewhere
    clauses: [pcre2/character-codes.padded-braces]
    dialects: [pcre1, pcre2@10.42]
    pattern: "\\x{ 62\t}"
    expect: error
  - id: padded-hex-braces-are-text-in-old-releases
    clauses: [pcre2/character-codes.padded-braces]
    dialects: [gregex, glock]
    pattern: '\x{ 62 }'
    subjects:
      - {subject: "\x00{ 62 }", expect: ["\x00{ 62 }"]}
      - {subject: b, expect: no-match}
  - id: padded-octal-braces
    clauses: [pcre2/character-codes.padded-braces]
    dialects: [pcre2@10.47]
    pattern: "\\o{\t142 }"
    subjects:
      - {subject: b, expect: [b]}
      - {subject: ' ', expect: no-match}
  - id: padded-octal-braces-rejected-elsewhere
    clauses: [pcre2/character-codes.padded-braces]
    dialects: [pcre1, pcre2@10.42]
    pattern: "\\o{\t142 }"
    expect: error
  - id: padded-code-point
    clauses: [pcre2/character-codes.padded-braces]
    dialects: [pcre2@10.47]
    pattern: '\N{ U+62 }'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: U, expect: no-match}
  - id: padded-code-point-rejected-elsewhere
    clauses: [pcre2/character-codes.padded-braces]
    dialects: [pcre2@10.42]
    pattern: '\N{ U+62 }'
    expect: error
  - id: space-among-hex-digits
    clauses: [pcre2/character-codes.padded-braces]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\x{6 2}'
    expect: error
  - id: newline-is-no-padding
    clauses: [pcre2/character-codes.padded-braces]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: "\\x{\n62}"
    expect: error
