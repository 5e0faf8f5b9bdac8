format: 1
dialects: [java@17]
cases:
  - id: java-name-of-letters-and-digits
    clauses: [java/groups.names]
    pattern: '(?<Az09>a)\k<Az09>'
    subjects:
      - {subject: aa, expect: [aa, {at: 0, text: a}]}
      - {subject: ab, expect: no-match}
  - id: java-name-has-no-underscore
    clauses: [java/groups.names]
    pattern: '(?<a_b>a)'
    expect: error
  - id: java-name-starts-with-a-letter
    clauses: [java/groups.names]
    pattern: '(?<1a>a)'
    expect: error
  - id: java-given-back-iteration-loses-its-inner-group
    clauses: [java/groups.most-recent]
    pattern: '(?:(.))*b'
    note: Java 17 keeps the inner group of an iteration that it gave back.
    subject: ab
    expect: [ab, a]
  - id: java-inner-loop-keeps-its-last-capture
    clauses: [java/groups.most-recent]
    pattern: '((a)*b)*'
    note: Java 17 reports the inner group of the first outer iteration.
    subjects:
      - {subject: abab, expect: [abab, {at: 2, text: ab}, {at: 2, text: a}]}
      - {subject: b, expect: [b, b]}
  - id: java-failed-attempt-leaves-no-capture
    clauses: [java/groups.discarded]
    pattern: '(?=())??a'
    note: Java 17 keeps what a lookahead captured in an attempt that failed.
    subjects:
      - {subject: ba, expect: [a]}
      - {subject: a, expect: [a]}
  - id: java-failed-branch-leaves-no-capture
    clauses: [java/groups.discarded]
    pattern: '(?>(a))x|a'
    note: Java 17 keeps what an independent group captured in a branch that failed.
    subjects:
      - {subject: a, expect: [a]}
      - {subject: ax, expect: [ax, a]}
