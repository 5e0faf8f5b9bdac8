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
