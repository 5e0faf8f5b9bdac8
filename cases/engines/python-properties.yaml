format: 1
cases:
  - id: regex-long-category-name
    clauses: [python/properties.names]
    dialects: [regex]
    pattern: '\p{Letter}'
    subject: '1a'
    expect: [a]
  - id: regex-bare-script-has-no-extensions
    clauses: [python/properties.names]
    dialects: [regex]
    pattern: '\p{Han}'
    subjects:
      - {subject: '、', expect: no-match}
      - {subject: "\u6F22", expect: ["\u6F22"]}
  - id: regex-high-byte-is-no-letter
    clauses: [python/properties.bytes]
    dialects: [regex]
    pattern: '\pL'
    mode: bytes
    subject: 'éa'
    expect: [a]
