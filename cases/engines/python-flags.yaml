format: 1
cases:
  - id: python-word-follows-unicode-in-text
    clauses: [python/flags.ascii]
    dialects: [re, regex]
    pattern: '\w'
    subjects:
      - {subject: 'é', expect: [é]}
      - {subject: "\xD7", expect: no-match}
  - id: python-word-is-ascii-in-bytes
    clauses: [python/flags.ascii]
    dialects: [re, regex]
    pattern: '\w'
    mode: bytes
    subjects:
      - {subject: 'é', expect: no-match}
      - {subject: a, expect: [a]}
  - id: python-a-limits-word-and-case
    clauses: [python/flags.ascii]
    dialects: [re, regex]
    pattern: '(?ai)\wk'
    subjects:
      - {subject: 'ékaK', expect: no-match}
      - {subject: aK, expect: [aK]}
  - id: re-a-and-u-exclude-each-other
    clauses: [python/flags.ascii]
    dialects: [re]
    pattern: '(?au)a'
    expect: error
  - id: re-late-flag-is-rejected
    clauses: [python/flags.placement]
    dialects: [re]
    pattern: 'a(?i)b'
    expect: error
  - id: re-leading-flags-may-follow-each-other
    clauses: [python/flags.placement]
    dialects: [re]
    pattern: '(?i)(?#)(?s)a.'
    subject: "A\n"
    expect: ["A\n"]
  - id: re-ascii-cannot-be-turned-off
    clauses: [python/flags.placement]
    dialects: [re]
    pattern: '(?-a:a)'
    expect: error
  - id: python-flag-on-and-off-is-rejected
    clauses: [python/flags.placement]
    dialects: [re, regex]
    pattern: '(?i-i:a)'
    expect: error
  - id: regex-late-flag-applies-to-what-follows
    clauses: [python/flags.scoped]
    dialects: [regex]
    pattern: 'a(?i)b'
    subject: ABaB
    expect: [aB]
  - id: regex-version-0-may-be-asked-for
    clauses: [python/flags.scoped]
    dialects: [regex]
    pattern: '(?V0)a'
    subject: a
    expect: [a]
  - id: python-circumflex-follows-a-final-newline
    clauses: [python/flags.multiline]
    dialects: [re, regex]
    pattern: '\n^'
    flags: [multiline]
    subject: "a\n"
    expect: ["\n"]
  - id: python-circumflex-follows-only-newlines
    clauses: [python/flags.multiline]
    dialects: [re, regex]
    pattern: '[a\n]^'
    flags: [multiline]
    subjects:
      - {subject: "a\n", expect: ["\n"]}
      - {subject: aa, expect: no-match}
  - id: re-i-matches-both-turkish-forms
    clauses: [python/flags.letter-i]
    dialects: [re]
    pattern: 'ii'
    flags: [caseless]
    subject: 'İı'
    expect: ["\u0130\u0131"]
  - id: regex-i-matches-its-turkish-capital
    clauses: [python/flags.letter-i]
    dialects: [regex]
    pattern: 'i'
    flags: [caseless]
    subject: 'ıİ'
    expect: ["\u0130"]
  - id: python-unclosed-flags-are-rejected
    clauses: [gregex/subpatterns.delimiters]
    dialects: [re, regex]
    pattern: '(?i'
    expect: error
  - id: re-ligatures-with-one-upper-case-match
    clauses: [python/flags.same-upper-case]
    dialects: [re]
    pattern: "\uFB05"
    flags: [caseless]
    subjects:
      - {subject: "\uFB06", expect: ["\uFB06"]}
      - {subject: st, expect: no-match}
