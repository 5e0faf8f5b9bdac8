format: 1
dialects: [php]
cases:
  - id: php-digit-matches-an-arabic-digit
    clauses: [php/modifiers.unicode]
    pattern: '\d'
    subject: '٠'
    expect: ["\u0660"]
  - id: php-word-is-ascii-without-the-modifier
    clauses: [php/modifiers.unicode]
    pattern: '\w'
    mode: bytes
    subject: 'é'
    expect: no-match
  - id: php-keep-may-stand-in-a-lookahead
    clauses: [php/modifiers.keep-in-lookaround]
    pattern: '(?=\Ka)a'
    subject: a
    expect: [a]
  - id: php-leading-utf-brings-no-properties
    clauses: [php/modifiers.unicode]
    pattern: '(*UTF)\w'
    mode: bytes
    subject: "\xC3\xA9"
    expect: no-match
