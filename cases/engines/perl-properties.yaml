format: 1
dialects: [perl]
cases:
  - id: perl-long-category-name
    clauses: [perl/properties.names]
    pattern: '\p{Letter}'
    subject: '1a'
    expect: [a]
  - id: perl-is-prefix-names-a-script
    clauses: [perl/properties.names]
    pattern: '\p{IsGreek}'
    subject: 'aα'
    expect: [α]
  - id: perl-in-prefix-names-a-block
    clauses: [perl/properties.names]
    pattern: '\p{InArrows}'
    subject: 'a←'
    expect: ["\u2190"]
  - id: perl-binary-property-takes-a-truth-value
    clauses: [perl/properties.names]
    pattern: '\p{Alphabetic=No}'
    subject: 'a1'
    expect: ['1']
  - id: perl-keyed-category
    clauses: [perl/properties.names]
    pattern: '\p{gc=Nd}'
    subject: 'a1'
    expect: ['1']
  - id: perl-posix-name-is-a-property
    clauses: [perl/properties.names]
    pattern: '\p{XDigit}'
    subject: '٠a'
    expect: [a]
  - id: perl-property-knows-latin-1-bytes
    clauses: [perl/properties.names]
    pattern: '\pL'
    mode: bytes
    subjects:
      - {subject: 'é', expect: [é]}
      - {subject: "\xD7", expect: no-match}
  - id: perl-bare-script-has-extensions
    clauses: [perl/properties.scripts]
    pattern: '\p{Han}'
    subjects:
      - {subject: '、', expect: ["\u3001"]}
      - {subject: a, expect: no-match}
  - id: perl-keyed-script-has-no-extensions
    clauses: [perl/properties.scripts]
    pattern: '\p{sc=Han}'
    subjects:
      - {subject: '、', expect: no-match}
      - {subject: "\u6F22", expect: ["\u6F22"]}
