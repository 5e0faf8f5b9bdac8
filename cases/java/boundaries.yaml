format: 1
dialects: [java@17]
cases:
  - id: java-dollar-before-any-final-terminator
    clauses: [java/boundaries.dollar]
    pattern: 'a$'
    subjects:
      - {subject: "a\r\n", expect: [a]}
      - {subject: "a\r", expect: [a]}
      - {subject: "a\x85", expect: [a]}
      - {subject: "a\u2029", expect: [a]}
      - {subject: "a\x0B", expect: no-match}
      - {subject: "a\n\r", expect: no-match}
  - id: java-bound-after-word-boundary
    clauses: [java/boundaries.word]
    pattern: '\b{2}a'
    subject: 'ba a'
    expect: [{at: 3, text: a}]
  - id: java-word-has-letters-of-any-script
    clauses: [java/boundaries.word-of-any-script]
    pattern: 'a\b'
    subjects:
      - {subject: 'aé', expect: no-match}
      - {subject: "a\u0660", expect: no-match}
      - {subject: 'a_', expect: no-match}
      - {subject: 'a²', expect: [a]}
  - id: java-marks-belong-to-their-word
    clauses: [java/boundaries.marks]
    pattern: '.\b'
    subjects:
      - {subject: "a\u0301\u0301 ", expect: [{at: 2, text: "\u0301"}]}
      - {subject: "_\u0301", expect: ['_']}
      - {subject: " \u0301", expect: no-match}
      - {subject: "a\u0903", expect: [a]}
  - id: java-mark-after-astral-letter
    clauses: [java/boundaries.marks]
    pattern: '.\b'
    note: Java 17 looks for the base one UTF-16 unit at a time.
    subject: "\U00010400\u0301"
    expect: ["\u0301"]
  - id: java-unicode-word-has-connectors
    clauses: [java/boundaries.unicode-word]
    pattern: 'a\b'
    flags: [ucp]
    subjects:
      - {subject: 'a‿', expect: no-match}
      - {subject: 'aⅠ', expect: no-match}
      - {subject: 'a²', expect: [a]}
  - id: java-final-terminator-is-whole
    clauses: [java/boundaries.final-terminator]
    pattern: '\Z'
    subjects:
      - {subject: "a\r\n", expect: [{at: 1, text: ''}]}
      - {subject: "a\n\r", expect: [{at: 2, text: ''}]}
      - {subject: "a\u2028", expect: [{at: 1, text: ''}]}
