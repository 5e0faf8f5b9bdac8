format: 1
dialects: [java@17]
cases:
  - id: java-unknown-flag
    clauses: [java/flags.letters]
    pattern: '(?n)a'
    expect: error
  - id: java-two-hyphens
    clauses: [java/flags.letters]
    pattern: '(?-i-s)a'
    expect: error
  - id: java-unix-dot
    clauses: [java/flags.unix-lines]
    pattern: '(?d).+'
    subject: "\n\r\x85\u2028\n"
    expect: ["\r\x85\u2028"]
  - id: java-unix-anchors
    clauses: [java/flags.unix-lines]
    pattern: '^b$'
    flags: [multiline, newline_lf]
    subjects:
      - {subject: "a\rb", expect: no-match}
      - {subject: "b\r\n", expect: no-match}
      - {subject: "\r\nb\n", expect: [b]}
  - id: java-unix-final-terminator
    clauses: [java/flags.unix-lines]
    pattern: '(?d)a\Z'
    subjects:
      - {subject: "a\r\n", expect: no-match}
      - {subject: "a\n", expect: [a]}
  - id: java-white-space-in-class
    clauses: [java/flags.comments-white-space]
    pattern: '[a b - d]+'
    flags: [extended]
    subject: ' -acd '
    expect: [acd]
  - id: java-white-space-in-escape
    clauses: [java/flags.comments-white-space]
    pattern: '\x 6 1 \p {Lu}'
    flags: [extended]
    subjects:
      - {subject: aB, expect: [aB]}
      - {subject: ab, expect: no-match}
  - id: java-white-space-in-opener
    clauses: [java/flags.comments-white-space]
    pattern: '( ?: a ) (?< n >b) \k <n>'
    flags: [extended]
    subjects:
      - {subject: abb, expect: [abb, {at: 1, text: b}]}
      - {subject: 'a b b', expect: no-match}
  - id: java-white-space-in-bound
    clauses: [java/flags.comments-white-space]
    pattern: 'a{1 , 2 }'
    flags: [extended]
    subject: aaa
    expect: [{at: 0, text: aa}]
  - id: java-white-space-before-negation
    clauses: [java/flags.comments-white-space]
    pattern: '[ ^a]'
    flags: [extended]
    subject: 'b^'
    expect: ['^']
  - id: java-ampersand-before-white-space
    clauses: [java/flags.comments-white-space]
    pattern: '[a& b]'
    flags: [extended]
    note: Java 17 loses the ampersand.
    subject: ' &'
    expect: ['&']
  - id: java-comment-ends-at-carriage-return
    clauses: [java/flags.comments-to-line-end]
    pattern: "a#c\rb"
    flags: [extended]
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: a, expect: no-match}
  - id: java-comment-goes-past-nul
    clauses: [java/flags.comments-to-line-end]
    pattern: "a#\x00b\nc"
    flags: [extended]
    note: Java 17 ends a comment at a NUL.
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: "a\x00bc", expect: no-match}
  - id: java-comment-in-class
    clauses: [java/flags.comments-to-line-end]
    pattern: "[a#b\nc]+"
    flags: [extended]
    subject: '#bac'
    expect: [ac]
  - id: java-unicode-classes-fold-case
    clauses: [java/flags.unicode-classes-imply-case]
    pattern: 'é'
    flags: [caseless, ucp]
    subjects:
      - {subject: 'É', expect: ['É']}
      - {subject: e, expect: no-match}
  - id: java-clearing-unicode-classes-clears-case
    clauses: [java/flags.unicode-classes-imply-case]
    pattern: '(?iu)é(?-U)é'
    subjects:
      - {subject: 'ÉÉ', expect: no-match}
      - {subject: 'Éé', expect: ['Éé']}
