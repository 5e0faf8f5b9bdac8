format: 1
dialects: [posix-ere, posix-bre]
cases:
  - id: posix-class-alnum
    clauses: [posix/classes.alnum]
    pattern: '^[[:alnum:]]*$'
    subjects:
      - {subject: '09AZaz', expect: ['09AZaz']}
      - {subject: '_', expect: no-match}
  - id: posix-class-alnum-neighbours
    clauses: [posix/classes.alnum]
    pattern: '[[:alnum:]]'
    subjects:
      - {subject: '/:@[`{', expect: no-match}
      - {subject: '/0', expect: ['0']}
      - {subject: 'z{', expect: [z]}
  - id: posix-class-alpha
    clauses: [posix/classes.alpha]
    pattern: '[[:alpha:]][[:alpha:]]*'
    subjects:
      - {subject: '1AZaz_', expect: [AZaz]}
      - {subject: '@[`{0', expect: no-match}
  - id: posix-class-blank
    clauses: [posix/classes.blank]
    pattern: '[[:blank:]]'
    subjects:
      - {subject: ' ', expect: [' ']}
      - {subject: "\t", expect: ["\t"]}
      - {subject: "\n\x0B\x0C\r", expect: no-match}
  - id: posix-class-cntrl
    clauses: [posix/classes.cntrl]
    pattern: '[[:cntrl:]][[:cntrl:]]*'
    subjects:
      - {subject: "\x01\n\x1F\x7F", expect: ["\x01\n\x1F\x7F"]}
      - {subject: ' ~', expect: no-match}
  - id: posix-class-digit
    clauses: [posix/classes.digit]
    pattern: '[[:digit:]][[:digit:]]*'
    subjects:
      - {subject: x0123456789, expect: ['0123456789']}
      - {subject: '/:a', expect: no-match}
      - {subject: '٣', expect: no-match}
  - id: posix-class-graph
    clauses: [posix/classes.graph]
    pattern: '[[:graph:]][[:graph:]]*'
    subjects:
      - {subject: ' !a0~', expect: ['!a0~']}
      - {subject: " \t\x7F", expect: no-match}
  - id: posix-class-lower
    clauses: [posix/classes.lower]
    pattern: '[[:lower:]][[:lower:]]*'
    subjects:
      - {subject: 'Aaz{', expect: [az]}
      - {subject: '`AZ1', expect: no-match}
  - id: posix-class-print
    clauses: [posix/classes.print]
    pattern: '[[:print:]][[:print:]]*'
    subjects:
      - {subject: "\x1F a~\x7F", expect: [' a~']}
      - {subject: "\t\n", expect: no-match}
  - id: posix-class-punct
    clauses: [posix/classes.punct]
    pattern: '[[:punct:]][[:punct:]]*'
    subjects:
      - {subject: 'a!$+/:<@[^_`{|~', expect: ['!$+/:<@[^_`{|~']}
      - {subject: ' 0aZ', expect: no-match}
  - id: posix-class-space
    clauses: [posix/classes.space]
    pattern: '[[:space:]][[:space:]]*'
    subjects:
      - {subject: "x \t\n\x0B\x0C\r", expect: [" \t\n\x0B\x0C\r"]}
      - {subject: "\x08\x0E\x1C", expect: no-match}
  - id: posix-class-upper
    clauses: [posix/classes.upper]
    pattern: '[[:upper:]][[:upper:]]*'
    subjects:
      - {subject: 'aAZ[', expect: [AZ]}
      - {subject: '@az1', expect: no-match}
  - id: posix-class-xdigit
    clauses: [posix/classes.xdigit]
    pattern: '[[:xdigit:]][[:xdigit:]]*'
    subjects:
      - {subject: x09afAF, expect: ['09afAF']}
      - {subject: 'gG`@', expect: no-match}
  - id: posix-classes-mix-with-members
    clauses: [posix/classes.named-class]
    pattern: '^[x[:digit:][:upper:]-]*$'
    subjects:
      - {subject: 'x1Q-', expect: ['x1Q-']}
      - {subject: 'y', expect: no-match}
  - id: posix-negated-classes
    clauses: [posix/classes.named-class, posix/brackets.negated-list]
    pattern: '[^[:alpha:][:space:]]'
    subjects:
      - {subject: 'a 1', expect: ['1']}
      - {subject: "a\n", expect: no-match}
  - id: posix-class-needs-outer-brackets
    clauses: [posix/classes.named-class]
    pattern: '[:digit:]'
    subjects:
      - {subject: '1', expect: no-match}
      - {subject: g, expect: [g]}
  - id: posix-unknown-class-is-rejected
    clauses: [posix/classes.named-class]
    pattern: '[[:vowel:]]'
    expect: error
  - id: posix-class-names-are-lower-case
    clauses: [posix/classes.named-class]
    pattern: '[[:ALPHA:]]'
    expect: error
  - id: posix-unclosed-class-is-rejected
    clauses: [posix/classes.named-class]
    pattern: '[[:alpha]'
    expect: error
  - id: posix-list-unclosed-after-class-is-rejected
    clauses: [posix/classes.named-class]
    pattern: '[[:alpha:]'
    expect: error
  - id: posix-class-cannot-start-a-range
    clauses: [posix/classes.class-is-no-endpoint]
    pattern: '[[:digit:]-z]'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-class-cannot-end-a-range
    clauses: [posix/classes.class-is-no-endpoint]
    pattern: '[0-[:alpha:]]'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-high-bytes-are-in-no-class
    clauses: [posix/classes.locale-decides-members]
    pattern: '[[:print:][:cntrl:][:space:]]'
    mode: bytes
    subjects:
      - {subject: "\x85\xA0\xE9", expect: no-match}
      - {subject: 'éa', expect: [a]}
  - id: posix-letters-of-other-scripts
    clauses: [posix/classes.locale-decides-members, posix/classes.alpha]
    dialects: [posix-ere, posix-bre, glibc-ere, glibc-bre, tre-ere, tre-bre]
    pattern: '[[:upper:]][[:lower:]][[:alpha:]]'
    note: Open beyond ASCII, where the locale decides.
    subjects:
      - {subject: 'Éж中', expect: ['Éж中']}
      - {subject: 'éж中', expect: no-match}
      - {subject: 'Éж€', expect: no-match}
  - id: posix-spaces-and-symbols-beyond-ascii
    clauses: [posix/classes.locale-decides-members, posix/classes.space, posix/classes.punct]
    dialects: [posix-ere, posix-bre, glibc-ere, glibc-bre, tre-ere, tre-bre]
    pattern: '[[:space:]][[:punct:]]'
    note: Open beyond ASCII, where the locale decides.
    subjects:
      - {subject: "\u2003€", expect: ["\u2003€"]}
      - {subject: "\xA0€", expect: no-match}
  - id: posix-letters-newer-than-the-locale
    clauses: [posix/classes.locale-decides-members]
    dialects: [posix-ere, posix-bre, glibc-ere, glibc-bre, tre-ere, tre-bre]
    pattern: '[[:alpha:]]'
    note: 'Open: the letters came with Unicode 14.0 and 15.0.'
    subjects:
      - {subject: "\U00010570", expect: ["\U00010570"]}
      - {subject: "\U00011F04", expect: no-match}
