format: 1
dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: unnumbered-callout-changes-nothing
    clauses: [gregex/callouts.point]
    pattern: 'a(?C)b'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: aCb, expect: no-match}
  - id: callout-takes-no-group-number
    clauses: [gregex/callouts.point]
    pattern: '(?C)(a|(?C)b)+'
    subjects:
      - {subject: ab, expect: [ab, b]}
      - {subject: c, expect: no-match}
  - id: numbered-callouts-change-nothing
    clauses: [gregex/callouts.number]
    pattern: '(?C1)abc(?C2)def'
    subjects:
      - {subject: abcdef, expect: [abcdef]}
      - {subject: abcde, expect: no-match}
  - id: largest-callout-number-compiles
    clauses: [gregex/callouts.number]
    pattern: '(?C255)a'
    subject: a
    expect: [a]
  - id: callout-number-past-the-limit-is-rejected
    clauses: [gregex/callouts.number]
    pattern: '(?C256)a'
    expect: error
  - id: callout-left-open-is-rejected
    clauses: [gregex/callouts.number]
    pattern: '(?C1a)'
    expect: error
