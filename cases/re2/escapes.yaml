format: 1
dialects: [re2]
cases:
  - id: re2-vertical-tab
    clauses: [re2/escapes.controls]
    pattern: '\v'
    subject: "\n\x0B"
    expect: ["\x0B"]
  - id: re2-one-hex-digit-is-too-few
    clauses: [re2/escapes.two-hex-digits]
    pattern: '\x6g'
    expect: error
  - id: re2-braced-hex-stops-at-the-last-code-point
    clauses: [re2/escapes.braced-hex]
    pattern: '\x{110000}'
    expect: error
  - id: re2-byte-code-stops-at-ff
    clauses: [re2/escapes.braced-hex]
    pattern: '\x{100}'
    mode: bytes
    expect: error
  - id: re2-byte-in-bytes-mode
    clauses: [re2/escapes.byte]
    pattern: 'a\Cb'
    mode: bytes
    subjects:
      - {subject: 'aÿb', expect: ['aÿb']}
      - {subject: "a\nb", expect: ["a\nb"]}
      - {subject: ab, expect: no-match}
  - id: re2-no-quoting-in-class
    clauses: [re2/escapes.quoting]
    pattern: '[\Qa\E]'
    expect: error
