format: 1
dialects: [ecmascript, ecmascript-u, ecmascript-v]
cases:
  - id: es-dollar-ignores-a-final-newline
    clauses: [ecmascript/assertions.end]
    pattern: 'a$'
    subjects:
      - {subject: ba, expect: [a]}
      - {subject: "a\n", expect: no-match}
      - {subject: "a\r\n", expect: no-match}
      - {subject: "a\u2028", expect: no-match}
  - id: es-circumflex-after-a-final-newline
    clauses: [ecmascript/assertions.line-start]
    flags: [multiline]
    pattern: '^$'
    subjects:
      - {subject: "a\n", expect: [{at: 2, text: ''}]}
      - {subject: a, expect: no-match}
  - id: es-dollar-before-each-line-end
    clauses: [ecmascript/assertions.line-end]
    flags: [multiline]
    pattern: 'a$'
    subjects:
      - {subject: "a\nb", expect: [a]}
      - {subject: "ab\ra", expect: [{at: 3, text: a}]}
      - {subject: "ab\n", expect: no-match}
  - id: es-lines-start-after-four-characters
    clauses: [ecmascript/assertions.line-terminators]
    flags: [multiline]
    pattern: '^b'
    subjects:
      - {subject: "a\nb", expect: [b]}
      - {subject: "a\rb", expect: [b]}
      - {subject: "a\u2028b", expect: [b]}
      - {subject: "a\u2029b", expect: [b]}
      - {subject: "a\x85b", expect: no-match}
      - {subject: "a\x0Bb", expect: no-match}
      - {subject: "a\x0Cb", expect: no-match}
  - id: es-lines-end-before-four-characters
    clauses: [ecmascript/assertions.line-terminators]
    flags: [multiline]
    pattern: 'a$'
    subjects:
      - {subject: "a\nb", expect: [a]}
      - {subject: "a\rb", expect: [a]}
      - {subject: "a\u2028b", expect: [a]}
      - {subject: "a\u2029b", expect: [a]}
      - {subject: "a\x85b", expect: no-match}
      - {subject: "a\x0Bb", expect: no-match}
      - {subject: "a\x0Cb", expect: no-match}
  - id: es-empty-line-inside-crlf
    clauses: [ecmascript/assertions.line-terminators]
    flags: [multiline]
    pattern: '^$'
    subjects:
      - {subject: "a\r\nb", expect: [{at: 2, text: ''}]}
      - {subject: "a\nb", expect: no-match}
  - id: es-boundary-knows-only-ascii-words
    clauses: [ecmascript/assertions.boundary]
    pattern: '\ba'
    subjects:
      - {subject: 'éa', expect: [a]}
      - {subject: '٠a', expect: [a]}
      - {subject: 'Ka', expect: [a]}
      - {subject: '_a', expect: no-match}
      - {subject: '1a', expect: no-match}
  - id: es-non-boundary-in-an-empty-subject
    clauses: [ecmascript/assertions.non-boundary]
    pattern: '\B'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: a, expect: no-match}
      - {subject: '-', expect: [{at: 0, text: ''}]}
