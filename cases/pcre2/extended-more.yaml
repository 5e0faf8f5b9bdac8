format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: extended-more-flag
    clauses: [pcre2/classes.extended-more]
    pattern: "[a\tb c] d"
    flags: [extended_more]
    subjects:
      - {subject: bd, expect: [bd]}
      - {subject: ' d', expect: no-match}
      - {subject: "\td", expect: no-match}
  - id: extended-more-option
    clauses: [pcre2/classes.extended-more]
    pattern: '(?xx)[b c]'
    subjects:
      - {subject: c, expect: [c]}
      - {subject: ' ', expect: no-match}
  - id: double-x-is-plain-extended-in-old-releases
    clauses: [pcre2/classes.extended-more]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '(?xx)[b c] d'
    subject: ' d'
    expect: [' d']
  - id: extended-more-around-range
    clauses: [pcre2/classes.extended-more]
    pattern: '[ b - d ]'
    flags: [extended_more]
    subjects:
      - {subject: c, expect: [c]}
      - {subject: '-', expect: no-match}
      - {subject: ' ', expect: no-match}
  - id: extended-more-before-circumflex
    clauses: [pcre2/classes.extended-more]
    pattern: '[ ^ b]'
    flags: [extended_more]
    subjects:
      - {subject: '^', expect: ['^']}
      - {subject: ' ', expect: [' ']}
      - {subject: b, expect: no-match}
  - id: extended-more-before-first-bracket
    clauses: [pcre2/classes.extended-more]
    pattern: '[ ]b]'
    flags: [extended_more]
    subjects:
      - {subject: ']', expect: [']']}
      - {subject: ' ', expect: no-match}
  - id: extended-more-keeps-other-layout
    clauses: [pcre2/classes.extended-more]
    pattern: "[b\n#]"
    flags: [extended_more]
    subjects:
      - {subject: "\n", expect: ["\n"]}
      - {subject: '#', expect: ['#']}
      - {subject: ' ', expect: no-match}
  - id: extended-more-keeps-escaped-space
    clauses: [pcre2/classes.extended-more]
    pattern: '[\ ][\Q \E]'
    flags: [extended_more]
    subjects:
      - {subject: '  ', expect: ['  ']}
      - {subject: ' ', expect: no-match}
  - id: single-x-cancels-extended-more
    clauses: [pcre2/classes.extended-more]
    pattern: '(?x)[b c] d'
    flags: [extended_more]
    subject: ' d'
    expect: [' d']
  - id: unsetting-x-cancels-both
    clauses: [pcre2/classes.extended-more]
    pattern: '(?-x)[b c] d'
    flags: [extended_more]
    subjects:
      - {subject: '  d', expect: ['  d']}
      - {subject: bd, expect: no-match}
