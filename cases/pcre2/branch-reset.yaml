format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: branch-reset-shares-a-number
    clauses: [pcre2/branch-reset.numbering]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?|(Sat)ur|(Sun))day'
    subjects:
      - {subject: Saturday, expect: [Saturday, Sat]}
      - {subject: Sunday, expect: [Sunday, Sun]}
      - {subject: Satday, expect: no-match}
  - id: branch-reset-shares-a-number-rejected-elsewhere
    clauses: [pcre2/branch-reset.numbering]
    dialects: [gregex, squeak, glock]
    pattern: '(?|(Sat)ur|(Sun))day'
    expect: error
  - id: branch-reset-resumes-after-highest
    clauses: [pcre2/branch-reset.numbering]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a)(?|x(y)z|(p(q)r)|(t)u(v))(z)'
    subjects:
      - {subject: axyzz, expect: [axyzz, a, 'y', null, {at: 4, text: z}]}
      - {subject: apqrz, expect: [apqrz, a, pqr, q, z]}
      - {subject: atuvz, expect: [atuvz, a, t, v, z]}
  - id: branch-reset-longest-branch-first
    clauses: [pcre2/branch-reset.numbering]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?|(a)(b)|c)(d)'
    subjects:
      - {subject: cd, expect: [cd, null, null, d]}
      - {subject: abd, expect: [abd, a, b, d]}
  - id: branch-reset-nested
    clauses: [pcre2/branch-reset.numbering]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?|(a)(?|(b)|(c))|(d))(e)'
    subjects:
      - {subject: ace, expect: [ace, a, c, e]}
      - {subject: de, expect: [de, d, null, e]}
  - id: branch-reset-leaves-inner-alternation
    clauses: [pcre2/branch-reset.numbering]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?|(?:(a)|(b))|(c))'
    subjects:
      - {subject: b, expect: [b, null, b]}
      - {subject: c, expect: [c, c]}
  - id: branch-reset-in-loop
    clauses: [pcre2/branch-reset.numbering]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?|(a)(b)|(c))+'
    subjects:
      - {subject: abc, expect: [abc, c, b]}
      - {subject: cab, expect: [cab, a, b]}
  - id: branch-reset-carries-options
    clauses: [pcre2/branch-reset.numbering]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?|(?i)(a)|(b))c'
    subjects:
      - {subject: Bc, expect: [Bc, B]}
      - {subject: BC, expect: no-match}
  - id: branch-reset-reference
    clauses: [pcre2/branch-reset.references]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?|(abc)|(def))\1'
    subjects:
      - {subject: abcabc, expect: [abcabc, {at: 0, text: abc}]}
      - {subject: defdef, expect: [defdef, {at: 0, text: def}]}
      - {subject: defabc, expect: no-match}
  - id: branch-reset-relative-reference
    clauses: [pcre2/branch-reset.references]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?|(a)(b)|(c)\g{-1})'
    subjects:
      - {subject: cc, expect: [cc, {at: 0, text: c}]}
      - {subject: cb, expect: no-match}
  - id: branch-reset-condition
    clauses: [pcre2/branch-reset.references]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?|(a)|(b)|c)(?(1)x|y)'
    subjects:
      - {subject: bx, expect: [bx, b]}
      - {subject: cy, expect: [cy]}
      - {subject: by, expect: no-match}
  - id: branch-reset-call
    clauses: [pcre2/branch-reset.calls]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?|(abc)|(def))(?1)'
    subjects:
      - {subject: abcabc, expect: [abcabc, {at: 0, text: abc}]}
      - {subject: defabc, expect: [defabc, def]}
      - {subject: defdef, expect: no-match}
  - id: branch-reset-relative-call
    clauses: [pcre2/branch-reset.calls]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?|(a)|(b))(c)(?-2)'
    subjects:
      - {subject: bca, expect: [bca, b, c]}
      - {subject: bcb, expect: no-match}
  - id: branch-reset-call-from-twin
    clauses: [pcre2/branch-reset.calls]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(?|(a)|(b(?1)))$'
    subjects:
      - {subject: ba, expect: [ba, ba]}
      - {subject: bba, expect: no-match}
  - id: branch-reset-same-name
    clauses: [pcre2/branch-reset.names]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?|(?<x>a)|(?<x>b))\k<x>'
    subjects:
      - {subject: bb, expect: [bb, {at: 0, text: b}]}
      - {subject: ba, expect: no-match}
  - id: branch-reset-name-covers-unnamed
    clauses: [pcre2/branch-reset.names]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?|(?<x>a)|(b))\k<x>'
    subjects:
      - {subject: bb, expect: [bb, {at: 0, text: b}]}
      - {subject: ba, expect: no-match}
  - id: branch-reset-two-names
    clauses: [pcre2/branch-reset.names]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?|(?<x>a)|(?<y>b))'
    expect: error
  - id: branch-reset-name-on-two-numbers
    clauses: [pcre2/branch-reset.names]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?|(?<x>a)|(b)(?<x>c))'
    expect: error
