format: 1
dialects: [re2]
cases:
  - id: re2-property-needs-a-name
    clauses: [re2/properties.one-letter]
    pattern: 'a\p'
    expect: error
  - id: re2-no-unassigned-category
    clauses: [re2/properties.missing-categories]
    pattern: '\p{Cn}'
    expect: error
  - id: re2-no-cased-letter-category
    clauses: [re2/properties.missing-categories]
    pattern: '\p{LC}'
    expect: error
  - id: re2-no-ampersand-category
    clauses: [re2/properties.missing-categories]
    pattern: '\p{L&}'
    expect: error
  - id: re2-cased-letters-as-a-class
    clauses: [re2/properties.missing-categories]
    pattern: '[\p{Lu}\p{Ll}\p{Lt}]+'
    subject: 'ªAbǅ'
    expect: ['Abǅ']
  - id: re2-other-characters
    clauses: [re2/properties.other]
    pattern: '\pC+'
    subjects:
      - {subject: "a\x00\xAD\uE000b", expect: ["\x00\xAD\uE000"]}
      - {subject: "\u0378", expect: no-match}
  - id: re2-script-of-unicode-15
    clauses: [re2/properties.scripts]
    pattern: '\p{Kawi}'
    subject: "a\U00011F00"
    expect: ["\U00011F00"]
  - id: re2-no-script-of-unicode-16
    clauses: [re2/properties.scripts]
    pattern: '\p{Garay}'
    expect: error
  - id: re2-no-letter-of-unicode-15-1
    clauses: [re2/properties.scripts]
    pattern: '\p{Han}'
    subject: "\U0002EBF0\u4E00"
    expect: ["\u4E00"]
  - id: re2-script-keeps-its-case
    clauses: [re2/properties.exact-names]
    pattern: '\p{greek}'
    expect: error
  - id: re2-script-has-no-code
    clauses: [re2/properties.exact-names]
    pattern: '\p{Grek}'
    expect: error
  - id: re2-script-by-its-listed-name
    clauses: [re2/properties.exact-names]
    pattern: '\p{Old_Italic}\p{SignWriting}'
    subjects:
      - {subject: "\U00010300\U0001D800", expect: ["\U00010300\U0001D800"]}
      - {subject: "a\U0001D800", expect: no-match}
