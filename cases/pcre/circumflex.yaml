format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: circumflex-holds-only-at-the-subject-start
    clauses:
      - gregex/circumflex-and-dollar.circumflex-at-start
      - squeak/circumflex-and-dollar.circumflex-at-start
      - glock/circumflex.circumflex-at-start
      - java/boundaries.circumflex
      - re2/anchors.circumflex
      - ecmascript/assertions.start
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
    pattern: '^ab'
    subjects:
      - {subject: abab, expect: [{at: 0, text: ab}]}
      - {subject: cab, expect: no-match}
      - {subject: "c\nab", expect: no-match}
      - {subject: '^ab', expect: no-match}
      - {subject: '', expect: no-match}
  - id: circumflex-alone-matches-nothing-at-the-start
    clauses:
      - gregex/circumflex-and-dollar.circumflex-at-start
      - squeak/circumflex-and-dollar.circumflex-at-start
      - glock/circumflex.circumflex-at-start
      - java/boundaries.circumflex
      - re2/anchors.circumflex
      - ecmascript/assertions.start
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
    pattern: '^'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: a, expect: [{at: 0, text: ''}]}
      - {subject: "\n", expect: [{at: 0, text: ''}]}
  - id: circumflex-may-follow-items-that-consume-nothing
    clauses:
      - gregex/circumflex-and-dollar.circumflex-at-start
      - gregex/circumflex-and-dollar.circumflex-in-alternative
      - squeak/circumflex-and-dollar.circumflex-at-start
      - squeak/circumflex-and-dollar.circumflex-in-alternative
      - glock/circumflex.circumflex-at-start
      - glock/circumflex.circumflex-in-alternative
      - java/boundaries.circumflex
      - re2/anchors.circumflex
      - ecmascript/assertions.start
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
    pattern: 'a*^^b'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: ab, expect: no-match}
  - id: circumflex-after-a-character-never-holds
    clauses:
      - gregex/circumflex-and-dollar.circumflex-in-alternative
      - squeak/circumflex-and-dollar.circumflex-in-alternative
      - glock/circumflex.circumflex-in-alternative
      - java/boundaries.circumflex
      - re2/anchors.circumflex
      - ecmascript/assertions.start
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
    pattern: 'a^b'
    subjects:
      - {subject: ab, expect: no-match}
      - {subject: 'a^b', expect: no-match}
      - {subject: b, expect: no-match}
  - id: circumflex-after-a-newline-needs-multiline
    clauses:
      - gregex/circumflex-and-dollar.circumflex-in-alternative
      - gregex/circumflex-and-dollar.circumflex-at-start
      - squeak/circumflex-and-dollar.circumflex-in-alternative
      - squeak/circumflex-and-dollar.circumflex-at-start
      - glock/circumflex.circumflex-in-alternative
      - glock/circumflex.circumflex-at-start
      - java/boundaries.circumflex
      - re2/anchors.circumflex
      - ecmascript/assertions.start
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
    pattern: 'a\n^b|c'
    subjects:
      - {subject: "a\nb", expect: no-match}
      - {subject: "a\nbc", expect: [c]}
  - id: circumflex-may-open-a-later-alternative
    clauses:
      - gregex/circumflex-and-dollar.circumflex-in-alternative
      - squeak/circumflex-and-dollar.circumflex-in-alternative
      - glock/circumflex.circumflex-in-alternative
      - java/boundaries.circumflex
      - re2/anchors.circumflex
      - ecmascript/assertions.start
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
    pattern: 'a|^b'
    subjects:
      - {subject: ba, expect: [b]}
      - {subject: cba, expect: [a]}
      - {subject: cb, expect: no-match}
  - id: circumflex-may-be-an-alternative-in-a-group
    clauses:
      - gregex/circumflex-and-dollar.circumflex-in-alternative
      - squeak/circumflex-and-dollar.circumflex-in-alternative
      - glock/circumflex.circumflex-in-alternative
      - java/boundaries.circumflex
      - re2/anchors.circumflex
      - ecmascript/assertions.start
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
    pattern: '(,|^)x'
    subjects:
      - {subject: x, expect: [x, {at: 0, text: ''}]}
      - {subject: 'ax,x', expect: [',x', ',']}
      - {subject: ax, expect: no-match}
  - id: circumflex-in-every-branch-anchors-the-pattern
    clauses:
      - gregex/circumflex-and-dollar.circumflex-anchors
      - squeak/circumflex-and-dollar.circumflex-anchors
      - glock/circumflex.circumflex-anchors
      - java/boundaries.circumflex
      - re2/anchors.circumflex
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '^a|^b'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: ba, expect: [b]}
      - {subject: cab, expect: no-match}
      - {subject: "c\na", expect: no-match}
  - id: circumflex-in-an-optional-group-anchors-nothing
    clauses:
      - gregex/circumflex-and-dollar.circumflex-anchors
      - squeak/circumflex-and-dollar.circumflex-anchors
      - glock/circumflex.circumflex-anchors
      - java/boundaries.circumflex
      - re2/anchors.circumflex
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(^a)?b'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: cab, expect: [b]}
      - {subject: a, expect: no-match}
  - id: circumflex-in-a-repeated-group-holds-once
    clauses:
      - gregex/circumflex-and-dollar.circumflex-at-start
      - squeak/circumflex-and-dollar.circumflex-at-start
      - glock/circumflex.circumflex-at-start
      - java/boundaries.circumflex
      - re2/anchors.circumflex
      - ecmascript/assertions.start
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
    pattern: '(?:^a)+'
    subjects:
      - {subject: aaa, expect: [{at: 0, text: a}]}
      - {subject: ba, expect: no-match}
  - id: circumflex-in-a-negative-lookahead-excludes-the-start
    clauses:
      - gregex/circumflex-and-dollar.circumflex-at-start
      - squeak/circumflex-and-dollar.circumflex-at-start
      - glock/circumflex.circumflex-at-start
      - java/boundaries.circumflex
      - ecmascript/assertions.start
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?!^)a'
    subjects:
      - {subject: aa, expect: [{at: 1, text: a}]}
      - {subject: a, expect: no-match}
  - id: circumflex-in-a-class-asserts-nothing
    clauses:
      - gregex/circumflex-and-dollar.circumflex-differs-in-class
      - squeak/circumflex-and-dollar.circumflex-differs-in-class
      - glock/circumflex.circumflex-differs-in-class
    pattern: 'a[^b][b^]'
    subjects:
      - {subject: 'xac^', expect: ['ac^']}
      - {subject: 'a^b', expect: ['a^b']}
      - {subject: 'ab^', expect: no-match}
  - id: circumflex-fails-with-a-start-offset
    clauses:
      - gregex/circumflex-and-dollar.circumflex-with-offset
      - gregex/circumflex-and-dollar.circumflex-at-start
      - glock/circumflex.circumflex-at-start
      - java/boundaries.circumflex
      - re2/anchors.circumflex
      - ecmascript/searching.last-index
      - ecmascript/assertions.start
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '^a'
    subjects:
      - {subject: aa, expect: [{at: 0, text: a}]}
      - {subject: aa, start: 1, expect: no-match}
      - {subject: "\na", start: 1, expect: no-match}
  - id: notbol-denies-the-circumflex-its-start
    clauses:
      - gregex/simple-assertions.anchors-ignore-notbol-noteol
      - gregex/circumflex-and-dollar.circumflex-at-start
      - squeak/backslash.anchors-ignore-notbol-noteol
      - squeak/circumflex-and-dollar.circumflex-at-start
      - glock/circumflex.circumflex-at-start
    pattern: '^a|b'
    flags: [notbol]
    subjects:
      - {subject: a, expect: no-match}
      - {subject: "c\na", expect: no-match}
      - {subject: ab, expect: [b]}
  - id: noteol-leaves-the-circumflex-alone
    clauses: [gregex/simple-assertions.anchors-ignore-notbol-noteol, squeak/backslash.anchors-ignore-notbol-noteol]
    pattern: '^a'
    flags: [noteol]
    subjects:
      - {subject: a, expect: [a]}
      - {subject: ba, expect: no-match}
  - id: multiline-circumflex-holds-after-each-newline
    clauses:
      - gregex/circumflex-and-dollar.multiline-circumflex
      - squeak/circumflex-and-dollar.multiline-circumflex
      - re2/flags.multiline
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '^b'
    flags: [multiline]
    subjects:
      - {subject: "b\nb", expect: [{at: 0, text: b}]}
      - {subject: "a\nb", expect: [b]}
      - {subject: "ab\n\nb", expect: [{at: 4, text: b}]}
      - {subject: ab, expect: no-match}
      - {subject: "a\rb", expect: no-match}
      - {subject: "a\x0Bb", expect: no-match}
  - id: multiline-circumflex-may-follow-a-matched-newline
    clauses:
      - gregex/circumflex-and-dollar.multiline-circumflex
      - squeak/circumflex-and-dollar.multiline-circumflex
      - java/line-terminators.multiline-circumflex
      - re2/flags.multiline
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
    pattern: 'a\s^b'
    flags: [multiline]
    subjects:
      - {subject: "a\nb", expect: ["a\nb"]}
      - {subject: 'a b', expect: no-match}
  - id: multiline-circumflex-fails-after-the-final-newline
    clauses: [gregex/circumflex-and-dollar.multiline-circumflex-final-newline, java/line-terminators.circumflex-not-at-end]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\n^'
    flags: [multiline]
    subjects:
      - {subject: "a\n", expect: no-match}
      - {subject: "a\nb", expect: ["\n"]}
      - {subject: "\n\n", expect: [{at: 0, text: "\n"}]}
  - id: multiline-circumflex-holds-after-the-final-newline
    clauses: [squeak/circumflex-and-dollar.multiline-circumflex, re2/flags.multiline]
    dialects: [squeak, glock, re2]
    pattern: '\n^'
    flags: [multiline]
    note: The document speaks only of internal newlines; its release counts the final one too.
    subjects:
      - {subject: "a\n", expect: ["\n"]}
      - {subject: "a\nb", expect: ["\n"]}
      - {subject: a, expect: no-match}
  - id: multiline-anchors-find-an-empty-line
    clauses:
      - gregex/circumflex-and-dollar.multiline-circumflex
      - gregex/circumflex-and-dollar.multiline-dollar
      - squeak/circumflex-and-dollar.multiline-circumflex
      - squeak/circumflex-and-dollar.multiline-dollar
      - re2/flags.multiline
      - ecmascript/assertions.line-start
      - ecmascript/assertions.line-end
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '^$'
    flags: [multiline]
    subjects:
      - {subject: "a\n\nb", expect: [{at: 2, text: ''}]}
      - {subject: "\na", expect: [{at: 0, text: ''}]}
      - {subject: '', expect: ['']}
      - {subject: "a\nb", expect: no-match}
  - id: final-newline-opens-no-empty-line
    clauses: [gregex/circumflex-and-dollar.multiline-circumflex-final-newline, java/line-terminators.circumflex-not-at-end]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^$'
    flags: [multiline]
    subjects:
      - {subject: "a\n", expect: no-match}
      - {subject: "a\n\n", expect: [{at: 2, text: ''}]}
  - id: line-example-matches-with-multiline
    clauses:
      - gregex/circumflex-and-dollar.multiline-example
      - squeak/circumflex-and-dollar.multiline-example
      - java/line-terminators.multiline-circumflex
      - re2/flags.multiline
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '^abc$'
    flags: [multiline]
    subjects:
      - {subject: "def\nabc", expect: [abc]}
      - {subject: "abc\ndef", expect: [abc]}
      - {subject: "def\nabcd", expect: no-match}
      - {subject: defabc, expect: no-match}
  - id: line-example-fails-without-multiline
    clauses:
      - gregex/circumflex-and-dollar.multiline-example
      - squeak/circumflex-and-dollar.multiline-example
      - java/line-terminators.multiline-circumflex
      - re2/flags.multiline
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '^abc$'
    subjects:
      - {subject: "def\nabc", expect: no-match}
      - {subject: "abc\ndef", expect: no-match}
      - {subject: abc, expect: [abc]}
  - id: multiline-frees-a-pattern-of-circumflex-branches
    clauses:
      - gregex/circumflex-and-dollar.multiline-is-not-anchored
      - squeak/circumflex-and-dollar.multiline-is-not-anchored
      - java/line-terminators.multiline-circumflex
      - re2/flags.multiline
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '^a|^b'
    flags: [multiline]
    subjects:
      - {subject: "ca\nb", expect: [b]}
      - {subject: "cab\ncba", expect: no-match}
  - id: anchored-option-still-ties-a-multiline-circumflex
    clauses:
      - gregex/circumflex-and-dollar.multiline-is-not-anchored
      - squeak/circumflex-and-dollar.multiline-is-not-anchored
      - java/line-terminators.multiline-circumflex
      - re2/flags.multiline
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '^b'
    flags: [multiline, anchored]
    subjects:
      - {subject: b, expect: [b]}
      - {subject: "a\nb", expect: no-match}
  - id: multiline-circumflex-with-an-offset-needs-a-real-line-start
    clauses:
      - gregex/circumflex-and-dollar.multiline-with-offset
      - java/line-terminators.multiline-circumflex
      - ecmascript/searching.last-index
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '^b'
    flags: [multiline]
    subjects:
      - {subject: "a\nb", start: 2, expect: [b]}
      - {subject: "bb\nb", start: 1, expect: [{at: 3, text: b}]}
      - {subject: ab, start: 1, expect: no-match}
  - id: multiline-circumflex-fails-at-an-offset-after-the-final-newline
    clauses:
      - gregex/circumflex-and-dollar.multiline-with-offset
      - gregex/circumflex-and-dollar.multiline-circumflex-final-newline
      - java/line-terminators.multiline-circumflex
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^'
    flags: [multiline]
    subjects:
      - {subject: "a\n", start: 2, expect: no-match}
      - {subject: "a\nb", start: 1, expect: [{at: 2, text: ''}]}
  - id: notbol-spares-later-lines-under-multiline
    clauses:
      - gregex/simple-assertions.anchors-ignore-notbol-noteol
      - gregex/circumflex-and-dollar.multiline-circumflex
      - squeak/backslash.anchors-ignore-notbol-noteol
      - squeak/circumflex-and-dollar.multiline-circumflex
    pattern: '^a'
    flags: [multiline, notbol]
    subjects:
      - {subject: "a\na", expect: [{at: 2, text: a}]}
      - {subject: "\na", expect: [a]}
      - {subject: a, expect: no-match}
  - id: notbol-spares-a-line-start-at-the-offset
    clauses: [gregex/simple-assertions.anchors-ignore-notbol-noteol, gregex/circumflex-and-dollar.multiline-with-offset]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^a'
    flags: [multiline, notbol]
    subjects:
      - {subject: "\na", start: 1, expect: [a]}
      - {subject: ba, start: 1, expect: no-match}
      - {subject: "a\na", expect: [{at: 2, text: a}]}
      - {subject: "\na\na", start: 2, expect: [{at: 3, text: a}]}
  - id: multiline-circumflex-follows-the-cr-newline
    clauses: [gregex/circumflex-and-dollar.multiline-circumflex]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^b'
    flags: [multiline, newline_cr]
    subjects:
      - {subject: "a\rb", expect: [b]}
      - {subject: "a\nb", expect: no-match}
      - {subject: "a\r\nb", expect: no-match}
  - id: multiline-circumflex-follows-the-crlf-newline
    clauses: [gregex/circumflex-and-dollar.crlf-needs-both, gregex/circumflex-and-dollar.multiline-circumflex]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^b'
    flags: [multiline, newline_crlf]
    subjects:
      - {subject: "a\r\nb", expect: [b]}
      - {subject: "a\rb", expect: no-match}
      - {subject: "a\nb", expect: no-match}
      - {subject: "a\n\rb", expect: no-match}
      - {subject: "\nb", expect: no-match}
  - id: multiline-circumflex-follows-any-newline
    clauses: [gregex/circumflex-and-dollar.multiline-circumflex]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^b'
    flags: [multiline, newline_any]
    note: The UTF-8 form of U+0145 ends with the byte 85, and is no newline.
    subjects:
      - {subject: "a\rb", expect: [b]}
      - {subject: "a\r\nb", expect: [b]}
      - {subject: "a\x0Bb", expect: [b]}
      - {subject: "a\x0Cb", expect: [b]}
      - {subject: "a\x85b", expect: [b]}
      - {subject: "a\u2028b", expect: [b]}
      - {subject: "a\tb", expect: no-match}
      - {subject: "a\u0145b", expect: no-match}
  - id: multiline-circumflex-fails-after-a-final-crlf
    clauses: [gregex/circumflex-and-dollar.multiline-circumflex-final-newline, gregex/circumflex-and-dollar.crlf-needs-both]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a\r\n^'
    flags: [multiline, newline_crlf]
    subjects:
      - {subject: "a\r\n", expect: no-match}
      - {subject: "a\r\nb", expect: ["a\r\n"]}
  - id: multiline-circumflex-follows-only-an-inner-crlf
    clauses: [gregex/circumflex-and-dollar.multiline-circumflex-final-newline, gregex/circumflex-and-dollar.crlf-needs-both]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a\r?\n^'
    flags: [multiline, newline_crlf]
    subjects:
      - {subject: "a\r\nb", expect: ["a\r\n"]}
      - {subject: "a\r\n", expect: no-match}
      - {subject: "a\nb", expect: no-match}
