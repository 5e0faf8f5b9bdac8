format: 1
dialects: [java@17]
cases:
  - id: java-repeated-line-break-gives-back
    clauses: [java/quantifiers.greedy]
    pattern: '\R+\n'
    note: Java 17 does not go back into a repeated \R.
    subjects:
      - {subject: "\r\n", expect: ["\r\n"]}
      - {subject: "\n\n", expect: ["\n\n"]}
  - id: java-count-fits-in-an-int
    clauses: [java/quantifiers.counted]
    pattern: 'a{1,2147483647}'
    subject: baa
    expect: [aa]
  - id: java-count-above-an-int
    clauses: [java/quantifiers.counted]
    pattern: 'a{1,2147483648}'
    expect: error
  - id: java-possessive-iteration-is-final
    clauses: [java/quantifiers.possessive-iterations]
    pattern: '(?:a|ab){2}+'
    subjects:
      - {subject: aba, expect: no-match}
      - {subject: aab, expect: [aa]}
  - id: java-star-of-empty-group
    clauses: [java/quantifiers.empty-iteration]
    pattern: '()*a'
    subject: ba
    expect: [a, {at: 1, text: ''}]
  - id: java-empty-iteration-counts-once
    clauses: [java/quantifiers.minimum-of-empty]
    pattern: '(?:^|a){2}b'
    note: Java 17 leaves the loop at an empty iteration, even below the minimum.
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: aab, expect: [aab]}
      - {subject: cb, expect: no-match}
  - id: java-bound-needs-a-minimum
    clauses: [java/quantifiers.malformed]
    pattern: 'a{,2}'
    expect: error
  - id: java-bound-needs-its-closing-brace
    clauses: [java/quantifiers.malformed]
    pattern: 'a{1'
    expect: error
  - id: java-brace-is-never-literal
    clauses: [java/quantifiers.malformed]
    pattern: 'a{b}'
    expect: error
  - id: java-escaped-brace-is-literal
    clauses: [java/quantifiers.malformed]
    pattern: 'a\{b}'
    subjects:
      - {subject: 'a{b}', expect: ['a{b}']}
      - {subject: ab, expect: no-match}
  - id: java-star-after-flags
    clauses: [java/quantifiers.no-item]
    pattern: 'a(?i)*'
    expect: error
  - id: java-anchor-is-an-expression
    clauses: [java/quantifiers.no-item]
    pattern: '^*a\b+'
    subject: 'bab a'
    expect: [{at: 4, text: a}]
  - id: java-second-bound-does-nothing
    clauses: [java/quantifiers.bound-without-item]
    pattern: 'a{2}{3}'
    subjects:
      - {subject: aaaaaa, expect: [{at: 0, text: aa}]}
      - {subject: a, expect: no-match}
  - id: java-leading-bound-does-nothing
    clauses: [java/quantifiers.bound-without-item]
    pattern: '{2}a'
    subject: '{2}a'
    expect: [a]
