format: 1
dialects: [perl]
cases:
  - id: perl-bytes-are-ascii-by-default
    clauses: [perl/modifiers.unicode-when-needed]
    pattern: '\w'
    mode: bytes
    subjects:
      - {subject: 'é', expect: no-match}
      - {subject: a, expect: [a]}
  - id: perl-property-turns-on-unicode
    clauses: [perl/modifiers.unicode-when-needed]
    pattern: '\w\pL'
    mode: bytes
    subject: 'éa'
    expect: [éa]
  - id: perl-large-code-turns-on-unicode
    clauses: [perl/modifiers.unicode-when-needed]
    pattern: '\x{100}|\w'
    mode: bytes
    subject: 'é'
    expect: [é]
  - id: perl-named-code-turns-on-unicode
    clauses: [perl/modifiers.unicode-when-needed]
    pattern: '\N{U+41}\w'
    mode: bytes
    subject: 'Aé'
    expect: [Aé]
  - id: perl-a-limits-word
    clauses: [perl/modifiers.character-sets]
    pattern: '(?a)\w'
    subject: 'éa'
    expect: [a]
  - id: perl-a-still-folds-kelvin
    clauses: [perl/modifiers.character-sets]
    pattern: '(?ai)k'
    subject: 'K'
    expect: ["\u212a"]
  - id: perl-aa-does-not-fold-kelvin
    clauses: [perl/modifiers.character-sets]
    pattern: '(?aai)k'
    subjects:
      - {subject: 'K', expect: no-match}
      - {subject: K, expect: [K]}
  - id: perl-u-widens-word-in-bytes
    clauses: [perl/modifiers.character-sets]
    pattern: '(?u)\w'
    mode: bytes
    subjects:
      - {subject: 'é', expect: [é]}
      - {subject: "\xD7", expect: no-match}
  - id: perl-d-undoes-u
    clauses: [perl/modifiers.character-sets]
    pattern: '(?u)(?d)\w'
    mode: bytes
    subjects:
      - {subject: 'é', expect: no-match}
      - {subject: a, expect: [a]}
  - id: perl-d-ends-the-reach-of-u
    clauses: [perl/modifiers.character-sets]
    pattern: '(?u)\w(?d)\w'
    mode: bytes
    subjects:
      - {subject: 'éa', expect: ['éa']}
      - {subject: 'aé', expect: no-match}
  - id: perl-character-sets-exclude-each-other
    clauses: [perl/modifiers.character-sets]
    pattern: '(?au)a'
    expect: error
  - id: perl-caret-turns-off-caseless
    clauses: [perl/modifiers.reset]
    pattern: '(?i)(?^)a'
    subject: Aa
    expect: [a]
  - id: perl-caret-ends-the-reach-of-caseless
    clauses: [perl/modifiers.reset]
    pattern: '(?i)a(?^)b'
    subjects:
      - {subject: Ab, expect: [Ab]}
      - {subject: AB, expect: no-match}
  - id: perl-caret-restores-the-character-set
    clauses: [perl/modifiers.reset]
    pattern: '(?a)(?^)\w'
    subjects:
      - {subject: 'é', expect: [é]}
      - {subject: "\xD7", expect: no-match}
  - id: perl-caret-ends-the-reach-of-a
    clauses: [perl/modifiers.reset]
    pattern: '(?a)\w(?^)\w'
    subjects:
      - {subject: 'aé', expect: ['aé']}
      - {subject: 'éa', expect: no-match}
  - id: perl-xx-ignores-a-space-in-a-class
    clauses: [perl/modifiers.two-x]
    pattern: '(?xx)[a b]'
    subject: ' b'
    expect: [b]
  - id: perl-script-run-turns-on-unicode
    clauses: [perl/modifiers.unicode-when-needed]
    pattern: '(*sr:\w)'
    mode: bytes
    subjects:
      - {subject: 'é', expect: [é]}
      - {subject: "\xD7", expect: no-match}
