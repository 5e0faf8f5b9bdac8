format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: numbered-callouts-do-nothing
    clauses: [pcre2/callouts.numbered]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?C)b(?C255)c'
    subjects:
      - {subject: bc, expect: [bc]}
      - {subject: b, expect: no-match}
  - id: numbered-callouts-do-nothing-rejected-elsewhere
    clauses: [pcre2/callouts.numbered]
    dialects: [squeak]
    pattern: '(?C)b(?C255)c'
    expect: error
  - id: callout-number-too-large
    clauses: [pcre2/callouts.numbered]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?C256)b'
    expect: error
  - id: callout-left-open
    clauses: [gregex/subpatterns.delimiters]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?C1b'
    expect: error
  - id: callout-takes-no-quantifier
    clauses: [pcre2/callouts.numbered]
    pattern: 'b(?C1)+'
    expect: error
  - id: string-callout
    clauses: [pcre2/callouts.strings]
    pattern: '(?C''ab ''''c'''' d'')x(?C{any)}}text})y'
    subjects:
      - {subject: xy, expect: [xy]}
      - {subject: x, expect: no-match}
  - id: string-callout-rejected-elsewhere
    clauses: [pcre2/callouts.strings]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '(?C''ab ''''c'''' d'')x(?C{any)}}text})y'
    expect: error
  - id: string-callout-delimiters
    clauses: [pcre2/callouts.strings]
    pattern: '(?C`a`)(?C"a")(?C^a^)(?C%a%)(?C#a#)(?C$a$)b'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: ab, expect: [b]}
  - id: string-callout-with-unknown-delimiter
    clauses: [pcre2/callouts.strings]
    pattern: '(?C/a/)b'
    expect: error
  - id: string-callout-left-open
    clauses: [pcre2/callouts.strings]
    pattern: '(?C"a)b'
    expect: error
  - id: string-callout-with-trailing-text
    clauses: [pcre2/callouts.strings]
    pattern: '(?C"a"x)b'
    expect: error
  - id: callout-before-assertion-condition
    clauses: [pcre2/callouts.in-condition]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?(?C9)(?=a)abc|def)'
    subjects:
      - {subject: abc, expect: [abc]}
      - {subject: def, expect: [def]}
      - {subject: aef, expect: no-match}
  - id: string-callout-before-assertion-condition
    clauses: [pcre2/callouts.in-condition]
    pattern: '(?(?C"x")(?<!a)b|c)'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: ac, expect: [c]}
      - {subject: ab, expect: no-match}
  - id: callout-before-group-condition
    clauses: [pcre2/callouts.in-condition]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a)(?(?C9)(1)b)'
    expect: error
