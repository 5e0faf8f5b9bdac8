format: 1
dialects: [java@17]
cases:
  - id: java-every-terminator-ends-a-line
    clauses: [java/line-terminators.kinds]
    pattern: '^b'
    flags: [multiline]
    subjects:
      - {subject: "a\nb", expect: [b]}
      - {subject: "a\r\nb", expect: [b]}
      - {subject: "a\rb", expect: [b]}
      - {subject: "a\x85b", expect: [b]}
      - {subject: "a\u2028b", expect: [b]}
      - {subject: "a\u2029b", expect: [b]}
      - {subject: "a\x0Bb", expect: no-match}
      - {subject: "a\x0Cb", expect: no-match}
  - id: java-no-line-starts-inside-crlf
    clauses: [java/line-terminators.crlf-is-one]
    pattern: '^\n'
    flags: [multiline]
    subjects:
      - {subject: "a\r\n", expect: no-match}
      - {subject: "a\n\n", expect: [{at: 2, text: "\n"}]}
  - id: java-no-line-ends-inside-crlf
    clauses: [java/line-terminators.crlf-is-one]
    pattern: '\r$'
    flags: [multiline]
    subjects:
      - {subject: "\r\nb", expect: no-match}
      - {subject: "\r\rb", expect: [{at: 0, text: "\r"}]}
  - id: java-dot-refuses-every-terminator
    clauses: [java/line-terminators.dot]
    pattern: '.+'
    subject: "\n\r\x85\u2028\u2029\x0B\x0C\r"
    expect: ["\x0B\x0C"]
  - id: java-no-line-starts-in-empty-input
    clauses: [java/line-terminators.circumflex-not-at-end]
    pattern: '^'
    flags: [multiline]
    subjects:
      - {subject: '', expect: no-match}
      - {subject: a, expect: [{at: 0, text: ''}]}
  - id: java-no-line-starts-after-final-terminator
    clauses: [java/line-terminators.circumflex-not-at-end]
    pattern: '\r^'
    flags: [multiline]
    subjects:
      - {subject: "a\r", expect: no-match}
      - {subject: "a\rb", expect: ["\r"]}
  - id: java-dollar-before-every-terminator
    clauses: [java/line-terminators.multiline-dollar]
    pattern: 'a$'
    flags: [multiline]
    subjects:
      - {subject: "a\r\nb", expect: [a]}
      - {subject: "a\u2028b", expect: [a]}
      - {subject: "a\x0Cb", expect: no-match}
      - {subject: ba, expect: [a]}
  - id: java-line-break-gives-back-its-line-feed
    clauses: [java/line-terminators.line-break-gives-back]
    pattern: '(\R)\n'
    subjects:
      - {subject: "\r\n", expect: ["\r\n", "\r"]}
      - {subject: "\r\n\n", expect: ["\r\n\n", "\r\n"]}
      - {subject: "\r", expect: no-match}
