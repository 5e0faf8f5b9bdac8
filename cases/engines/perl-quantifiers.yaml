format: 1
dialects: [perl]
cases:
  - id: perl-reversed-bounds-never-match
    clauses: [perl/quantifiers.bounds]
    pattern: 'a{2,1}|b'
    subject: aab
    expect: [b]
  - id: perl-bound-of-65535-is-rejected
    clauses: [perl/quantifiers.bounds]
    pattern: 'a{65535}'
    expect: error
  - id: perl-leading-zero-is-rejected
    clauses: [perl/quantifiers.bounds]
    pattern: 'a{01}'
    expect: error
  - id: perl-leading-brace-is-literal
    clauses: [perl/quantifiers.leading-brace]
    pattern: '{2}'
    subject: '{2}'
    expect: ['{2}']
  - id: perl-optional-circumflex
    clauses: [perl/quantifiers.zero-width]
    pattern: '^?a'
    subject: ba
    expect: [a]
  - id: perl-empty-iteration-ends-a-counted-loop
    clauses: [perl/quantifiers.empty-iteration]
    pattern: '(|a){1,2}b'
    subject: ab
    expect: [ab, {at: 1, text: ''}]
  - id: perl-skipped-group-is-unset
    clauses: [perl/quantifiers.skipped-group]
    pattern: '^(a(b)?)+$'
    subject: aba
    expect: [aba, {at: 2, text: a}, null]
  - id: perl-skipped-compound-group-is-unset
    clauses: [perl/quantifiers.skipped-group]
    pattern: '^(?:a(b{2}|(?:c)\B(?=c)c)?)+$'
    subject: abba
    expect: [abba, null]
  - id: perl-skipped-group-of-varying-length-stays
    clauses: [perl/quantifiers.skipped-group]
    pattern: '^(?:a(b+)?)+$'
    subject: aba
    expect: [aba, b]
