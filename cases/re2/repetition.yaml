format: 1
dialects: [re2]
cases:
  - id: re2-anchor-may-be-repeated
    clauses: [re2/repetition.greedy]
    pattern: '^*a\b+'
    subject: 'bab a'
    expect: [{at: 4, text: a}]
  - id: re2-counts-in-order
    clauses: [re2/repetition.counted]
    pattern: 'a{2,1}'
    expect: error
  - id: re2-count-of-a-thousand
    clauses: [re2/repetition.limit]
    pattern: 'a{2,1000}'
    subject: abaaa
    expect: [aaa]
  - id: re2-maximum-above-a-thousand
    clauses: [re2/repetition.limit]
    pattern: 'a{2,1001}'
    expect: error
  - id: re2-minimum-above-a-thousand
    clauses: [re2/repetition.limit]
    pattern: 'a{1001,}'
    expect: error
  - id: re2-count-of-ten-digits
    clauses: [re2/repetition.limit]
    pattern: 'a{9999999999}'
    note: RE2 takes a count of ten digits for text.
    expect: error
  - id: re2-nested-counts-within-the-limit
    clauses: [re2/repetition.nested-limit]
    pattern: '(?:(?:a{1,500})+){2}'
    subject: abaaa
    expect: [aaa]
  - id: re2-nested-counts-above-the-limit
    clauses: [re2/repetition.nested-limit]
    pattern: '(?:a{1,501}){2}'
    expect: error
  - id: re2-nested-counts-under-zero
    clauses: [re2/repetition.nested-limit]
    pattern: '((a{501}){0}){2}'
    expect: error
  - id: re2-leading-zero-is-text
    clauses: [re2/repetition.literal-brace]
    pattern: 'a{02}'
    subjects:
      - {subject: aa, expect: no-match}
      - {subject: 'a{02}', expect: ['a{02}']}
  - id: re2-repetition-passes-over-flags
    clauses: [re2/repetition.after-setting]
    pattern: 'a(?i)+b'
    subject: AaaB
    expect: [aaB]
  - id: re2-repetition-of-repetition-across-flags
    clauses: [re2/repetition.after-setting]
    pattern: '^a{2}(?i)+$'
    subjects:
      - {subject: aaaa, expect: [aaaa]}
      - {subject: aaa, expect: no-match}
