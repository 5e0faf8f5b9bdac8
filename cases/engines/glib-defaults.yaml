format: 1
dialects: [glib]
cases:
  - id: glib-word-matches-an-accented-letter
    clauses: [glib/defaults.unicode-properties]
    pattern: '\w'
    subjects:
      - {subject: 'é', expect: [é]}
      - {subject: "\xD7", expect: no-match}
  - id: glib-raw-word-matches-a-latin-1-letter
    clauses: [glib/defaults.unicode-properties]
    pattern: '\w'
    mode: bytes
    subjects:
      - {subject: 'é', expect: [é]}
      - {subject: "\xD7", expect: no-match}
  - id: glib-dot-skips-a-line-separator
    clauses: [glib/defaults.any-newline]
    pattern: '.'
    subject: "\u2028a"
    expect: [a]
  - id: glib-dollar-matches-before-a-final-crlf
    clauses: [glib/defaults.any-newline]
    pattern: 'a$'
    subjects:
      - {subject: "a\r\n", expect: [a]}
      - {subject: ab, expect: no-match}
  - id: glib-newline-flag-overrides-the-default
    clauses: [glib/defaults.any-newline]
    pattern: '.'
    flags: [newline_lf]
    subject: "\r"
    expect: ["\r"]
