format: 1
dialects: [php]
cases:
  - id: php-digit-matches-an-arabic-digit
    clauses: [php/modifiers.unicode]
    pattern: '\d'
    subjects:
      - {subject: '٠', expect: ["\u0660"]}
      - {subject: "\xB2", expect: no-match}
  - id: php-word-is-ascii-without-the-modifier
    clauses: [php/modifiers.unicode]
    pattern: '\w'
    mode: bytes
    subjects:
      - {subject: 'é', expect: no-match}
      - {subject: a, expect: [a]}
  - id: php-keep-may-stand-in-a-lookahead
    clauses: [php/modifiers.keep-in-lookaround]
    pattern: '(?=\Ka)a'
    subject: a
    expect: [a]
  - id: php-keep-in-a-lookahead-moves-the-start
    clauses: [php/modifiers.keep-in-lookaround]
    pattern: 'a(?=\Kb)b'
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: ac, expect: no-match}
  - id: php-leading-utf-brings-no-properties
    clauses: [php/modifiers.unicode]
    pattern: '(*UTF)\w'
    mode: bytes
    subjects:
      - {subject: "\xC3\xA9", expect: no-match}
      - {subject: a, expect: [a]}
  - id: php-leading-utf-makes-one-non-word-character
    clauses: [php/modifiers.unicode]
    pattern: '(*UTF)^\W$'
    mode: bytes
    subjects:
      - {subject: "\xC3\xA9", expect: ["\xC3\xA9"]}
      - {subject: a, expect: no-match}
