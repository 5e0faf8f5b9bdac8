format: 1
dialects: [perl]
cases:
  - id: perl-q-is-a-letter-in-a-variable
    clauses: [perl/escapes.unknown-letter]
    pattern: '\Qa'
    subject: Qa
    expect: [Qa]
  - id: perl-large-octal-code
    clauses: [perl/escapes.large-codes]
    pattern: '\400'
    subject: 'Ā'
    expect: ["\u0100"]
  - id: perl-large-octal-code-in-bytes
    clauses: [perl/escapes.large-codes]
    pattern: '[\o{400}a]'
    mode: bytes
    subjects:
      - {subject: a, expect: [a]}
      - {subject: b, expect: no-match}
  - id: perl-not-newline-takes-bounds
    clauses: [perl/escapes.not-newline]
    pattern: '\N{2}'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: "a\nb", expect: no-match}
  - id: perl-single-byte-escape-is-gone
    clauses: [perl/escapes.rejected]
    pattern: '\C'
    expect: error
  - id: perl-control-brace-is-rejected
    clauses: [perl/escapes.rejected]
    pattern: '\c{'
    expect: error
  - id: perl-brace-after-an-escaped-letter-is-rejected
    clauses: [perl/escapes.rejected]
    pattern: '\d{'
    expect: error
  - id: perl-escaped-brace-after-an-escaped-letter
    clauses: [perl/escapes.rejected]
    pattern: '\d\{\c['
    subjects:
      - {subject: "1{\x1B", expect: ["1{\x1B"]}
      - {subject: '1{', expect: no-match}
  - id: perl-cluster-joins-a-flag
    clauses: [perl/escapes.cluster]
    pattern: '\X'
    subject: '🇦🇧🇨'
    expect: ["\U0001F1E6\U0001F1E7"]
  - id: perl-400-refers-after-400-groups
    clauses: [perl/escapes.large-codes]
    pattern: {join: [{repeat: '(x)?', times: 399}, '(a)?\400']}
    subjects:
      - {subject: "\u0100", expect: no-match}
      - {subject: aa, expect: [aa], groups: 1}
