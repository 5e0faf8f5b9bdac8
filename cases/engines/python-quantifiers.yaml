format: 1
cases:
  - id: python-both-bounds-omitted
    clauses: [python/quantifiers.bounds]
    dialects: [re, regex]
    pattern: 'a{,}'
    subject: aa
    expect: [aa]
  - id: python-bound-above-65535
    clauses: [python/quantifiers.bounds]
    dialects: [re, regex]
    pattern: 'a{1,65536}'
    subject: aa
    expect: [aa]
  - id: regex-layout-in-bounds-is-ignored
    clauses: [python/quantifiers.layout]
    dialects: [regex]
    pattern: 'a{1, 2}'
    flags: [extended]
    subject: aa
    expect: [aa]
  - id: re-layout-makes-bounds-literal
    clauses: [python/quantifiers.layout]
    dialects: [re]
    pattern: 'a{1, 2}'
    flags: [extended]
    subject: 'a{1,2}'
    expect: ['a{1,2}']
  - id: regex-optional-circumflex
    clauses: [python/quantifiers.zero-width]
    dialects: [regex]
    pattern: '^?a'
    subject: ba
    expect: [a]
  - id: re-repeated-circumflex-is-rejected
    clauses: [python/quantifiers.zero-width]
    dialects: [re]
    pattern: '^?a'
    expect: error
  - id: python-optional-empty-iteration-ends-the-loop
    clauses: [python/quantifiers.empty-iteration]
    dialects: [re, regex]
    pattern: '(|a){0,2}b'
    subject: ab
    expect: [ab, {at: 1, text: ''}]
  - id: re-required-empty-iteration-does-not
    clauses: [python/quantifiers.empty-iteration]
    dialects: [re]
    pattern: '(|a){1,2}b'
    subject: ab
    expect: [ab, a]
  - id: re-empty-capture-is-no-progress
    clauses: [python/quantifiers.empty-iteration]
    dialects: [re]
    pattern: '(?:(?(1)a|()))*'
    subject: a
    expect: [{at: 0, text: ''}, {at: 0, text: ''}]
  - id: regex-empty-capture-is-progress
    clauses: [python/quantifiers.empty-iteration]
    dialects: [regex]
    pattern: '(?:(?(1)a|()))*'
    subject: a
    expect: [a, {at: 0, text: ''}]
