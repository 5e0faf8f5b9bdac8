format: 1
dialects: [re2]
cases:
  - id: re2-hyphen-needs-a-flag
    clauses: [re2/flags.syntax]
    pattern: '(?i-)a'
    expect: error
  - id: re2-one-hyphen-only
    clauses: [re2/flags.syntax]
    pattern: '(?-i-s)a'
    expect: error
  - id: re2-no-extended-flag
    clauses: [re2/flags.syntax]
    pattern: '(?x)a'
    expect: error
  - id: re2-word-class-gains-case-partners
    clauses: [re2/flags.caseless-sets]
    pattern: '\w+'
    flags: [caseless]
    subject: "\xE9\u212A\u017Fk"
    expect: ["\u212A\u017Fk"]
  - id: re2-negated-class-loses-case-partners
    clauses: [re2/flags.caseless-sets]
    pattern: '\W'
    flags: [caseless]
    subject: "\u212A\u017F\xE9"
    expect: ['é']
  - id: re2-category-gains-case-partners
    clauses: [re2/flags.caseless-sets]
    pattern: '\p{Lu}\P{Lu}'
    flags: [caseless]
    subjects:
      - {subject: ab, expect: no-match}
      - {subject: a1, expect: [a1]}
  - id: re2-bytes-have-ascii-case
    clauses: [re2/flags.caseless-bytes]
    pattern: 'a\xe9'
    flags: [caseless]
    mode: bytes
    subjects:
      - {subject: 'Aé', expect: ['Aé']}
      - {subject: 'aÉ', expect: no-match}
  - id: re2-only-line-feed-ends-a-line
    clauses: [re2/flags.multiline]
    pattern: 'a$'
    flags: [multiline]
    subjects:
      - {subject: "a\r\n", expect: no-match}
      - {subject: "a\u2028", expect: no-match}
      - {subject: "a\nb", expect: [a]}
