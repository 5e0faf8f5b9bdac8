format: 1
cases:
  - id: onig-has-no-property-with-a-value
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    clauses: [oniguruma/character-types.property-unicode]
    pattern: '\p{Age=6.0}'
    expect: error
