format: 1
dialects: [ecmascript-u, ecmascript-v]
cases:
  - id: es-escaped-v-is-one-character
    dialects: [ecmascript, ecmascript-u, ecmascript-v]
    clauses: [ecmascript/escapes.control-escapes]
    pattern: '\v'
    subjects:
      - {subject: "\x0B", expect: ["\x0B"]}
      - {subject: "\n", expect: no-match}
      - {subject: "\x0C", expect: no-match}
      - {subject: v, expect: no-match}
  - id: es-control-letters
    dialects: [ecmascript, ecmascript-u, ecmascript-v]
    clauses: [ecmascript/escapes.control-letter]
    pattern: '\cA\cj[\cZ]'
    subjects:
      - {subject: "\x01\n\x1A", expect: ["\x01\n\x1A"]}
      - {subject: "\x01*\x1A", expect: no-match}
  - id: es-control-of-a-digit-is-rejected-with-unicode
    clauses: [ecmascript/escapes.control-letter]
    pattern: '\c1'
    expect: error
  - id: es-control-of-nothing-is-rejected-with-unicode
    clauses: [ecmascript/escapes.control-letter]
    pattern: '\c'
    expect: error
  - id: es-control-of-a-digit-in-a-class-is-rejected-with-unicode
    clauses: [ecmascript/escapes.control-letter]
    pattern: '[\c1]'
    expect: error
  - id: es-control-of-a-digit-is-rejected-without-annex-b
    dialects: [ecmascript]
    clauses: [ecmascript/escapes.control-letter]
    rules: {annex-b: false}
    pattern: '\c1'
    expect: error
  - id: es-escaped-zero
    dialects: [ecmascript, ecmascript-u, ecmascript-v]
    clauses: [ecmascript/escapes.nul]
    pattern: '\0a[\0]'
    subjects:
      - {subject: "\x00a\x00", expect: ["\x00a\x00"]}
      - {subject: '0a0', expect: no-match}
  - id: es-octal-escape-is-rejected-with-unicode
    clauses: [ecmascript/escapes.nul]
    pattern: '\01'
    expect: error
  - id: es-zero-before-eight-is-rejected-with-unicode
    clauses: [ecmascript/escapes.nul]
    pattern: '\08'
    expect: error
  - id: es-octal-in-a-class-is-rejected-with-unicode
    clauses: [ecmascript/escapes.nul]
    pattern: '[\00]'
    expect: error
  - id: es-octal-escape-is-rejected-without-annex-b
    dialects: [ecmascript]
    clauses: [ecmascript/escapes.nul]
    rules: {annex-b: false}
    pattern: '\01'
    expect: error
  - id: es-two-hexadecimal-digits
    dialects: [ecmascript, ecmascript-u, ecmascript-v]
    clauses: [ecmascript/escapes.hexadecimal]
    pattern: '\x414\xe9'
    subjects:
      - {subject: 'A4é', expect: ['A4é']}
      - {subject: 'Дé', expect: no-match}
  - id: es-one-hexadecimal-digit-is-rejected-with-unicode
    clauses: [ecmascript/escapes.hexadecimal]
    pattern: '\xA'
    expect: error
  - id: es-braced-hexadecimal-is-rejected-with-unicode
    clauses: [ecmascript/escapes.hexadecimal]
    pattern: '\x{41}'
    expect: error
  - id: es-four-hexadecimal-digits
    dialects: [ecmascript, ecmascript-u, ecmascript-v]
    clauses: [ecmascript/escapes.four-digits]
    pattern: '\u00411\u20aC'
    subjects:
      - {subject: 'A1€', expect: ['A1€']}
      - {subject: 'Б€', expect: no-match}
  - id: es-three-digits-are-rejected-with-unicode
    clauses: [ecmascript/escapes.four-digits]
    pattern: '\u041'
    expect: error
  - id: es-braced-code
    clauses: [ecmascript/escapes.braced-code]
    pattern: '\u{61}\u{000000001F600}\u{10FFFF}'
    subjects:
      - {subject: "a😀\U0010FFFF", expect: ["a😀\U0010FFFF"]}
      - {subject: "a😁\U0010FFFF", expect: no-match}
  - id: es-too-large-braced-code-is-rejected
    clauses: [ecmascript/escapes.braced-code]
    pattern: '\u{110000}'
    expect: error
  - id: es-empty-braced-code-is-rejected
    clauses: [ecmascript/escapes.braced-code]
    pattern: '\u{}'
    expect: error
  - id: es-unclosed-braced-code-is-rejected
    clauses: [ecmascript/escapes.braced-code]
    pattern: '\u{61'
    expect: error
  - id: es-spaced-braced-code-is-rejected
    clauses: [ecmascript/escapes.braced-code]
    pattern: '\u{ 61}'
    expect: error
  - id: es-escaped-pair-is-one-character
    clauses: [ecmascript/escapes.surrogate-pair]
    pattern: '\uD83D\uDE00{2}'
    subjects:
      - {subject: '😀😀😀', expect: [{at: 0, text: '😀😀'}]}
      - {subject: '😀', expect: no-match}
  - id: es-escaped-pairs-end-a-range
    clauses: [ecmascript/escapes.surrogate-pair]
    pattern: '[\uD83D\uDE00-\uD83D\uDE01]'
    subjects:
      - {subject: '😀', expect: ['😀']}
      - {subject: '😁', expect: ['😁']}
      - {subject: a, expect: no-match}
      - {subject: '😂', expect: no-match}
  - id: es-braced-surrogates-do-not-pair
    clauses: [ecmascript/escapes.surrogate-pair]
    pattern: '\u{D83D}\u{DE00}|a'
    subjects:
      - {subject: '😀', expect: no-match}
      - {subject: a, expect: [a]}
  - id: es-lead-surrogate-before-another-escape
    clauses: [ecmascript/escapes.surrogate-pair]
    pattern: '[\uD83D\u0061]'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: '😀', expect: no-match}
      - {subject: b, expect: no-match}
  - id: es-escaped-slash
    dialects: [ecmascript, ecmascript-u, ecmascript-v]
    clauses: [ecmascript/escapes.identity]
    pattern: '\/[\/]'
    subjects:
      - {subject: '//', expect: ['//']}
      - {subject: '\/', expect: no-match}
  - id: es-escaped-letter-is-rejected-with-unicode
    clauses: [ecmascript/escapes.identity]
    pattern: '\a'
    expect: error
  - id: es-escaped-hyphen-is-rejected-with-unicode
    clauses: [ecmascript/escapes.identity]
    pattern: '\-'
    expect: error
  - id: es-escaped-space-is-rejected-with-unicode
    clauses: [ecmascript/escapes.identity]
    pattern: '\ '
    expect: error
  - id: es-escaped-non-ascii-is-rejected-with-unicode
    clauses: [ecmascript/escapes.identity]
    pattern: '\é'
    expect: error
  - id: es-escaped-underscore-is-rejected-with-unicode
    clauses: [ecmascript/escapes.identity]
    pattern: '\_'
    expect: error
  - id: es-escaped-marks-in-bmp
    dialects: [ecmascript]
    clauses: [ecmascript/escapes.identity-in-bmp]
    pattern: '\-\ \%\€'
    subjects:
      - {subject: '- %€', expect: ['- %€']}
      - {subject: '-%€', expect: no-match}
  - id: es-escaped-marks-without-annex-b
    dialects: [ecmascript]
    clauses: [ecmascript/escapes.identity-in-bmp]
    rules: {annex-b: false}
    pattern: '\-\%'
    subjects:
      - {subject: '-%', expect: ['-%']}
      - {subject: '%', expect: no-match}
  - id: es-escaped-letter-is-rejected-without-annex-b
    dialects: [ecmascript]
    clauses: [ecmascript/escapes.identity-in-bmp]
    rules: {annex-b: false}
    pattern: '\j'
    expect: error
  - id: es-escaped-underscore-is-rejected-without-annex-b
    dialects: [ecmascript]
    clauses: [ecmascript/escapes.identity-in-bmp]
    rules: {annex-b: false}
    pattern: '\_'
    expect: error
  - id: es-escaped-k-is-rejected-without-annex-b
    dialects: [ecmascript]
    clauses: [ecmascript/escapes.identity-in-bmp]
    rules: {annex-b: false}
    pattern: '\k'
    expect: error
