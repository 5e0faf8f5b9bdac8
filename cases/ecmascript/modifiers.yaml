format: 1
dialects: [ecmascript-2025, ecmascript-2025-u, ecmascript-2025-v]
cases:
  - id: es-modifier-ignores-case
    clauses: [ecmascript-later/modifiers.add]
    pattern: '(?i:a[b-c])'
    subjects:
      - {subject: AB, expect: [AB]}
      - {subject: ac, expect: [ac]}
      - {subject: Ad, expect: no-match}
  - id: es-modifier-for-dot-all
    clauses: [ecmascript-later/modifiers.add]
    pattern: '(?s:.)'
    subjects:
      - {subject: "\n", expect: ["\n"]}
      - {subject: '', expect: no-match}
  - id: es-modifier-for-lines
    clauses: [ecmascript-later/modifiers.add]
    pattern: '(?m:^b$)'
    subjects:
      - {subject: "a\nb\nc", expect: [b]}
      - {subject: ab, expect: no-match}
  - id: es-modifier-reaches-word-characters
    dialects: [ecmascript-2025-u, ecmascript-2025-v]
    clauses: [ecmascript-later/modifiers.add]
    pattern: '(?i:\w\b)'
    subjects:
      - {subject: 'ſ', expect: ['ſ']}
      - {subject: '-', expect: no-match}
  - id: es-modifier-heeds-case
    clauses: [ecmascript-later/modifiers.remove]
    flags: [caseless]
    pattern: '(?-i:a)b'
    subjects:
      - {subject: aB, expect: [aB]}
      - {subject: Ab, expect: no-match}
  - id: es-modifiers-on-and-off
    clauses: [ecmascript-later/modifiers.remove]
    flags: [dotall]
    pattern: '(?i-s:a.)'
    subjects:
      - {subject: Ab, expect: [Ab]}
      - {subject: "a\n", expect: no-match}
  - id: es-modifier-turns-lines-off
    clauses: [ecmascript-later/modifiers.remove]
    flags: [multiline]
    pattern: '(?-m:^)a|^b'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "\na", expect: no-match}
      - {subject: "\nb", expect: [b]}
  - id: es-modifier-ends-with-its-group
    clauses: [ecmascript-later/modifiers.scope]
    pattern: 'a(?i:b|c)d'
    subjects:
      - {subject: aBd, expect: [aBd]}
      - {subject: aCd, expect: [aCd]}
      - {subject: Abd, expect: no-match}
      - {subject: abD, expect: no-match}
  - id: es-nested-modifiers
    clauses: [ecmascript-later/modifiers.scope]
    pattern: '(?i:a(?-i:b)c)'
    subjects:
      - {subject: AbC, expect: [AbC]}
      - {subject: ABC, expect: no-match}
  - id: es-reference-takes-the-case-of-its-place
    clauses: [ecmascript-later/modifiers.scope]
    pattern: '(?i:(a))\1(?i:\1)'
    subjects:
      - {subject: AAa, expect: [AAa, {at: 0, text: A}]}
      - {subject: Aaa, expect: no-match}
  - id: es-unknown-modifier-is-rejected
    clauses: [ecmascript-later/modifiers.letters]
    pattern: '(?x:a)'
    expect: error
  - id: es-modifier-twice-is-rejected
    clauses: [ecmascript-later/modifiers.letters]
    pattern: '(?ii:a)'
    expect: error
  - id: es-modifier-on-and-off-is-rejected
    clauses: [ecmascript-later/modifiers.letters]
    pattern: '(?i-i:a)'
    expect: error
  - id: es-lone-hyphen-as-modifier-is-rejected
    clauses: [ecmascript-later/modifiers.letters]
    pattern: '(?-:a)'
    expect: error
  - id: es-modifier-without-colon-is-rejected
    clauses: [ecmascript-later/modifiers.letters]
    pattern: '(?i)a'
    expect: error
  - id: es-capital-modifier-is-rejected
    clauses: [ecmascript-later/modifiers.letters]
    pattern: '(?I:a)'
    expect: error
  - id: es-hyphen-may-end-the-modifiers
    clauses: [ecmascript-later/modifiers.letters]
    pattern: '(?smi-:a)'
    subjects:
      - {subject: A, expect: [A]}
      - {subject: b, expect: no-match}
