format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: dollar-holds-at-the-subject-end
    clauses:
      - gregex/circumflex-and-dollar.dollar-at-end
      - squeak/circumflex-and-dollar.dollar-at-end
      - glock/dollar.dollar-at-end
      - java/boundaries.dollar
      - re2/anchors.dollar
      - ecmascript/assertions.end
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: 'ab$'
    subjects:
      - {subject: abab, expect: [{at: 2, text: ab}]}
      - {subject: abc, expect: no-match}
      - {subject: 'ab$', expect: no-match}
      - {subject: 'ab ', expect: no-match}
      - {subject: "ab\x00", expect: no-match}
  - id: dollar-allows-one-final-newline
    clauses:
      - gregex/circumflex-and-dollar.dollar-before-final-newline
      - squeak/circumflex-and-dollar.dollar-before-final-newline
      - glock/dollar.dollar-before-final-newline
    pattern: 'a$'
    subjects:
      - {subject: "a\n", expect: [a]}
      - {subject: "a\na\n", expect: [{at: 2, text: a}]}
      - {subject: "a\n\n", expect: no-match}
      - {subject: "a\nb", expect: no-match}
      - {subject: "a\r", expect: no-match}
      - {subject: "a\r\n", expect: no-match}
  - id: dollar-alone-holds-first-before-the-final-newline
    clauses:
      - gregex/circumflex-and-dollar.dollar-before-final-newline
      - gregex/circumflex-and-dollar.dollar-at-end
      - squeak/circumflex-and-dollar.dollar-before-final-newline
      - squeak/circumflex-and-dollar.dollar-at-end
      - glock/dollar.dollar-before-final-newline
      - glock/dollar.dollar-at-end
      - java/boundaries.dollar
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '$'
    subjects:
      - {subject: "a\n", expect: [{at: 1, text: ''}]}
      - {subject: "\n\n", expect: [{at: 1, text: ''}]}
      - {subject: a, expect: [{at: 1, text: ''}]}
      - {subject: '', expect: ['']}
  - id: dollar-leaves-the-final-newline-to-be-matched
    clauses:
      - gregex/circumflex-and-dollar.dollar-before-final-newline
      - gregex/circumflex-and-dollar.dollar-at-end
      - squeak/circumflex-and-dollar.dollar-before-final-newline
      - squeak/circumflex-and-dollar.dollar-at-end
      - glock/dollar.dollar-before-final-newline
      - glock/dollar.dollar-at-end
      - java/boundaries.dollar
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'a$\n$'
    subjects:
      - {subject: "a\n", expect: ["a\n"]}
      - {subject: a, expect: no-match}
      - {subject: "a\n\n", expect: no-match}
  - id: greedy-repeat-passes-the-final-newline-before-dollar
    clauses:
      - gregex/circumflex-and-dollar.dollar-at-end
      - squeak/circumflex-and-dollar.dollar-at-end
      - glock/dollar.dollar-at-end
      - java/boundaries.dollar
      - re2/anchors.dollar
      - ecmascript/assertions.end
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: 'a\s*$'
    subjects:
      - {subject: "a \n", expect: ["a \n"]}
      - {subject: "a \nb", expect: no-match}
  - id: lazy-repeat-stops-at-the-final-newline-before-dollar
    clauses:
      - gregex/circumflex-and-dollar.dollar-before-final-newline
      - squeak/circumflex-and-dollar.dollar-before-final-newline
      - glock/dollar.dollar-before-final-newline
      - java/boundaries.dollar
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'a\s*?$'
    subjects:
      - {subject: "a \n", expect: ['a ']}
      - {subject: "a\n\n", expect: ["a\n"]}
  - id: dollar-and-circumflex-meet-in-an-empty-subject
    clauses:
      - gregex/circumflex-and-dollar.dollar-at-end
      - gregex/circumflex-and-dollar.circumflex-at-start
      - squeak/circumflex-and-dollar.dollar-at-end
      - squeak/circumflex-and-dollar.circumflex-at-start
      - glock/dollar.dollar-at-end
      - glock/circumflex.circumflex-at-start
      - java/boundaries.dollar
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '$^'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: "\n", expect: [{at: 0, text: ''}]}
      - {subject: a, expect: no-match}
      - {subject: "\n\n", expect: no-match}
  - id: dollar-before-a-character-never-holds
    clauses:
      - gregex/circumflex-and-dollar.dollar-in-alternative
      - squeak/circumflex-and-dollar.dollar-in-alternative
      - glock/dollar.dollar-in-alternative
      - java/boundaries.dollar
      - re2/anchors.dollar
      - ecmascript/assertions.end
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: 'a$b'
    subjects:
      - {subject: ab, expect: no-match}
      - {subject: 'a$b', expect: no-match}
      - {subject: "a\nb", expect: no-match}
  - id: dollar-may-close-an-earlier-alternative
    clauses:
      - gregex/circumflex-and-dollar.dollar-in-alternative
      - squeak/circumflex-and-dollar.dollar-in-alternative
      - glock/dollar.dollar-in-alternative
      - java/boundaries.dollar
      - re2/anchors.dollar
      - ecmascript/assertions.end
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: 'a$|b'
    subjects:
      - {subject: ca, expect: [a]}
      - {subject: aba, expect: [b]}
      - {subject: ac, expect: no-match}
  - id: dollar-may-be-an-alternative-in-a-group
    clauses:
      - gregex/circumflex-and-dollar.dollar-in-alternative
      - squeak/circumflex-and-dollar.dollar-in-alternative
      - glock/dollar.dollar-in-alternative
      - java/boundaries.dollar
      - re2/anchors.dollar
      - ecmascript/assertions.end
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: 'x($|,)'
    subjects:
      - {subject: x, expect: [x, {at: 1, text: ''}]}
      - {subject: 'x,x', expect: ['x,', ',']}
      - {subject: xy, expect: no-match}
  - id: dollar-in-a-class-is-a-member
    clauses:
      - gregex/circumflex-and-dollar.dollar-in-class
      - squeak/circumflex-and-dollar.dollar-in-class
      - glock/dollar.dollar-in-class
      - java/classes.metacharacters
      - ecmascript/classes.members
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: 'a[$]'
    subjects:
      - {subject: 'a$b', expect: ['a$']}
      - {subject: a, expect: no-match}
      - {subject: "a\n", expect: no-match}
  - id: dollar-holds-at-an-offset-past-the-final-newline
    clauses: [gregex/circumflex-and-dollar.dollar-at-end, glock/dollar.dollar-at-end, java/boundaries.dollar]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '$'
    subjects:
      - {subject: "a\n", start: 2, expect: [{at: 2, text: ''}]}
      - {subject: "a\n", start: 1, expect: [{at: 1, text: ''}]}
      - {subject: "ab\n", start: 1, expect: [{at: 2, text: ''}]}
  - id: dollar-endonly-refuses-the-final-newline
    clauses: [gregex/circumflex-and-dollar.dollar-endonly, squeak/circumflex-and-dollar.dollar-endonly]
    pattern: 'a$'
    flags: [dollar_endonly]
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "a\n", expect: no-match}
      - {subject: "a\na", expect: [{at: 2, text: a}]}
  - id: dollar-endonly-holds-after-the-final-newline
    clauses: [gregex/circumflex-and-dollar.dollar-endonly, squeak/circumflex-and-dollar.dollar-endonly]
    pattern: '$'
    flags: [dollar_endonly]
    subjects:
      - {subject: "a\n", expect: [{at: 2, text: ''}]}
      - {subject: '', expect: ['']}
  - id: multiline-dollar-holds-before-each-newline
    clauses: [gregex/circumflex-and-dollar.multiline-dollar, squeak/circumflex-and-dollar.multiline-dollar, re2/flags.multiline]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: 'a$'
    flags: [multiline]
    subjects:
      - {subject: "a\na", expect: [{at: 0, text: a}]}
      - {subject: "ab\na", expect: [{at: 3, text: a}]}
      - {subject: "a\n\n", expect: [a]}
      - {subject: "ab\n", expect: no-match}
      - {subject: "a\r\nb", expect: no-match}
  - id: multiline-dollar-may-precede-more-pattern
    clauses:
      - gregex/circumflex-and-dollar.multiline-dollar
      - gregex/circumflex-and-dollar.multiline-circumflex
      - squeak/circumflex-and-dollar.multiline-dollar
      - squeak/circumflex-and-dollar.multiline-circumflex
      - java/line-terminators.multiline-dollar
      - re2/flags.multiline
      - ecmascript/assertions.line-end
      - ecmascript/assertions.line-start
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: 'a$\s^b'
    flags: [multiline]
    subjects:
      - {subject: "a\nb", expect: ["a\nb"]}
      - {subject: 'a b', expect: no-match}
  - id: multiline-cancels-dollar-endonly
    clauses: [gregex/circumflex-and-dollar.multiline-overrides-endonly, squeak/circumflex-and-dollar.multiline-overrides-endonly]
    pattern: 'a$'
    flags: [multiline, dollar_endonly]
    subjects:
      - {subject: "a\n", expect: [a]}
      - {subject: "a\nb", expect: [a]}
      - {subject: ab, expect: no-match}
  - id: inline-multiline-cancels-dollar-endonly
    clauses:
      - gregex/circumflex-and-dollar.multiline-overrides-endonly
      - gregex/circumflex-and-dollar.dollar-endonly
      - squeak/circumflex-and-dollar.multiline-overrides-endonly
      - squeak/circumflex-and-dollar.dollar-endonly
    pattern: '(?m:a$)|b$'
    flags: [dollar_endonly]
    subjects:
      - {subject: "a\n", expect: [a]}
      - {subject: "b\n", expect: no-match}
      - {subject: b, expect: [b]}
      - {subject: ac, expect: no-match}
      - {subject: "a\nc", expect: [a]}
  - id: noteol-denies-the-dollar-its-end
    clauses:
      - gregex/simple-assertions.anchors-ignore-notbol-noteol
      - gregex/circumflex-and-dollar.dollar-at-end
      - squeak/backslash.anchors-ignore-notbol-noteol
      - squeak/circumflex-and-dollar.dollar-at-end
      - glock/dollar.dollar-at-end
    pattern: 'a$|b'
    flags: [noteol]
    subjects:
      - {subject: a, expect: no-match}
      - {subject: ba, expect: [b]}
  - id: noteol-denies-the-dollar-its-final-newline
    clauses:
      - gregex/simple-assertions.anchors-ignore-notbol-noteol
      - gregex/circumflex-and-dollar.dollar-before-final-newline
      - squeak/backslash.anchors-ignore-notbol-noteol
      - squeak/circumflex-and-dollar.dollar-before-final-newline
      - glock/dollar.dollar-before-final-newline
    pattern: 'a$'
    flags: [noteol]
    note: The document is silent; without multiline, no position then counts as the end of a line.
    subject: "a\n"
    expect: no-match
  - id: noteol-spares-real-newlines-under-multiline
    clauses:
      - gregex/simple-assertions.anchors-ignore-notbol-noteol
      - gregex/circumflex-and-dollar.multiline-dollar
      - squeak/backslash.anchors-ignore-notbol-noteol
      - squeak/circumflex-and-dollar.multiline-dollar
    pattern: 'a$'
    flags: [multiline, noteol]
    subjects:
      - {subject: "a\n", expect: [a]}
      - {subject: "a\nb", expect: [a]}
      - {subject: "b\na", expect: no-match}
  - id: notbol-leaves-the-dollar-alone
    clauses: [gregex/simple-assertions.anchors-ignore-notbol-noteol, squeak/backslash.anchors-ignore-notbol-noteol]
    pattern: 'a$'
    flags: [notbol]
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "a\n", expect: [a]}
      - {subject: ab, expect: no-match}
  - id: notbol-and-noteol-leave-only-inner-lines
    clauses:
      - gregex/simple-assertions.anchors-ignore-notbol-noteol
      - gregex/circumflex-and-dollar.multiline-circumflex
      - gregex/circumflex-and-dollar.multiline-dollar
      - squeak/backslash.anchors-ignore-notbol-noteol
      - squeak/circumflex-and-dollar.multiline-circumflex
      - squeak/circumflex-and-dollar.multiline-dollar
    pattern: '^\w$'
    flags: [multiline, notbol, noteol]
    subjects:
      - {subject: "a\nb\nc", expect: [b]}
      - {subject: "a\nb", expect: no-match}
  - id: dollar-follows-the-cr-newline
    clauses: [gregex/circumflex-and-dollar.dollar-before-final-newline]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a$'
    flags: [newline_cr]
    subjects:
      - {subject: "a\r", expect: [a]}
      - {subject: "a\n", expect: no-match}
      - {subject: "a\r\n", expect: no-match}
  - id: dollar-follows-the-crlf-newline
    clauses: [gregex/circumflex-and-dollar.dollar-before-final-newline, gregex/circumflex-and-dollar.crlf-needs-both]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a$'
    flags: [newline_crlf]
    subjects:
      - {subject: "a\r\n", expect: [a]}
      - {subject: "a\n", expect: no-match}
      - {subject: "a\r", expect: no-match}
      - {subject: "a\r\nb", expect: no-match}
  - id: dollar-follows-any-newline
    clauses: [gregex/circumflex-and-dollar.dollar-before-final-newline]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a$'
    flags: [newline_any]
    subjects:
      - {subject: "a\r\n", expect: [a]}
      - {subject: "a\r", expect: [a]}
      - {subject: "a\x85", expect: [a]}
      - {subject: "a\u2028", expect: [a]}
      - {subject: "a\n\n", expect: no-match}
      - {subject: "a\t", expect: no-match}
  - id: dollar-endonly-refuses-a-final-crlf
    clauses: [gregex/circumflex-and-dollar.dollar-endonly]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a$'
    flags: [dollar_endonly, newline_crlf]
    subjects:
      - {subject: "a\r\n", expect: no-match}
      - {subject: a, expect: [a]}
  - id: multiline-dollar-follows-the-crlf-newline
    clauses: [gregex/circumflex-and-dollar.crlf-needs-both, gregex/circumflex-and-dollar.multiline-dollar]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a$'
    flags: [multiline, newline_crlf]
    subjects:
      - {subject: "a\r\nb", expect: [a]}
      - {subject: "a\rb", expect: no-match}
      - {subject: "a\nb", expect: no-match}
      - {subject: "a\r", expect: no-match}
  - id: multiline-dollar-does-not-split-a-crlf-newline
    clauses: [gregex/circumflex-and-dollar.crlf-needs-both]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a\r$'
    flags: [multiline, newline_crlf]
    subjects:
      - {subject: "a\r\nb", expect: no-match}
      - {subject: "a\r\r\n", expect: ["a\r"]}
      - {subject: "a\r\r\nb", expect: ["a\r"]}
  - id: multiline-dollar-follows-any-newline
    clauses: [gregex/circumflex-and-dollar.multiline-dollar]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a$'
    flags: [multiline, newline_any]
    subjects:
      - {subject: "a\rb", expect: [a]}
      - {subject: "a\x0Bb", expect: [a]}
      - {subject: "a\u2029b", expect: [a]}
      - {subject: "a\x1Eb", expect: no-match}
