format: 1
dialects: [java@17]
cases:
  - id: java-three-octal-digits-follow-the-zero
    clauses: [java/characters.octal]
    pattern: '\0101\0377'
    subjects:
      - {subject: 'Aÿ', expect: ['Aÿ']}
      - {subject: "\x081\x1F7", expect: no-match}
  - id: java-octal-stops-below-400
    clauses: [java/characters.octal]
    pattern: '\0400'
    subjects:
      - {subject: ' 0', expect: [' 0']}
      - {subject: 'Ā', expect: no-match}
  - id: java-zero-needs-an-octal-digit
    clauses: [java/characters.octal]
    pattern: 'a\08'
    expect: error
  - id: java-one-hex-digit-is-too-few
    clauses: [java/characters.two-hex-digits]
    pattern: '\x6g'
    expect: error
  - id: java-four-hex-digits
    clauses: [java/characters.four-hex-digits]
    pattern: '\u20AC\u00411'
    subjects:
      - {subject: '€A1', expect: ['€A1']}
      - {subject: u20ACu00411, expect: no-match}
  - id: java-three-hex-digits-are-too-few
    clauses: [java/characters.four-hex-digits]
    pattern: '\u041'
    expect: error
  - id: java-braced-hex-stops-at-the-last-code-point
    clauses: [java/characters.braced-hex]
    pattern: '\x{110000}'
    expect: error
  - id: java-control-of-capital
    clauses: [java/characters.control]
    pattern: '\cA\cJ\c?'
    subjects:
      - {subject: "\x01\n\x7F", expect: ["\x01\n\x7F"]}
      - {subject: cAcJ, expect: no-match}
  - id: java-control-of-small-letter-is-a-mark
    clauses: [java/characters.control]
    pattern: '\ca'
    subject: "\x01!"
    expect: ['!']
  - id: java-control-needs-a-character
    clauses: [java/characters.control]
    pattern: 'a\c'
    expect: error
  - id: java-control-of-quoted-mark
    clauses: [java/characters.control]
    pattern: '\c\Q?\E|a'
    subject: a
    expect: [a]
