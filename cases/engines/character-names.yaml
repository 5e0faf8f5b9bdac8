format: 1
cases:
  - id: character-by-name
    dialects: [perl, re, regex]
    clauses: [perl/escapes.names, python/escapes.names]
    pattern: '\N{DIGIT ONE}[\N{LF}-\N{CARRIAGE RETURN}]\N{HANGUL SYLLABLE GA}'
    subject: "a1\f\uAC00"
    expect: ["1\f\uAC00"]
  - id: character-name-must-exist
    dialects: [perl, re, regex]
    clauses: [perl/escapes.names, python/escapes.names]
    pattern: '\N{DIGITONE}'
    expect: error
  - id: python-character-name-in-any-case
    dialects: [re, regex]
    clauses: [python/escapes.names]
    pattern: '\N{digit One}\N{CJK UNIFIED IDEOGRAPH-04E00}'
    subject: "1\u4E00"
    expect: ["1\u4E00"]
  - id: python-syllable-name-needs-capitals
    dialects: [re, regex]
    clauses: [python/escapes.names]
    pattern: '\N{hangul syllable ga}'
    expect: error
  - id: re-character-name-needs-its-brace
    dialects: [re]
    clauses: [python/escapes.names]
    pattern: '\N{DIGIT ONE'
    expect: error
  - id: regex-unclosed-character-name-is-text
    dialects: [regex]
    clauses: [python/escapes.names]
    pattern: '\N{DIGIT ONE'
    subject: 'N{DIGIT ONE'
    expect: ['N{DIGIT ONE']
  - id: perl-character-name-needs-capitals
    dialects: [perl]
    clauses: [perl/escapes.names]
    pattern: '\N{digit one}'
    expect: error
  - id: perl-character-by-script-and-letter
    dialects: [perl]
    clauses: [perl/escapes.names]
    pattern: '\N{greek:alpha}\N{greek:Alpha}\N{hebrew:alef}\N{ LINE FEED (LF) }'
    subject: "\u03B1\u0391\u05D0\n"
    expect: ["\u03B1\u0391\u05D0\n"]
  - id: perl-character-name-asks-for-unicode-rules
    dialects: [perl]
    clauses: [perl/escapes.names]
    pattern: '\w\N{DIGIT ONE}'
    mode: bytes
    subject: "\xE91"
    expect: ["\xE91"]
