format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: subject-start-escape-holds-only-at-the-start
    clauses:
      - gregex/simple-assertions.subject-start
      - squeak/backslash.subject-start
      - glock/backslash.subject-start
      - java/boundaries.input-start
      - re2/anchors.text-start
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\Aab'
    subjects:
      - {subject: abab, expect: [{at: 0, text: ab}]}
      - {subject: cab, expect: no-match}
      - {subject: "\nab", expect: no-match}
      - {subject: Aab, expect: no-match}
  - id: subject-start-escape-holds-in-an-empty-subject
    clauses:
      - gregex/simple-assertions.subject-start
      - gregex/simple-assertions.subject-end
      - gregex/simple-assertions.assertions-consume-nothing
      - squeak/backslash.subject-start
      - squeak/backslash.subject-end
      - squeak/backslash.assertions-consume-nothing
      - glock/backslash.subject-start
      - glock/backslash.subject-end
      - glock/backslash.assertions-consume-nothing
      - java/boundaries.input-start
      - re2/anchors.text-start
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\A\z'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: "\n", expect: no-match}
      - {subject: a, expect: no-match}
  - id: subject-start-escape-fails-after-a-character
    clauses:
      - gregex/simple-assertions.subject-start
      - squeak/backslash.subject-start
      - glock/backslash.subject-start
      - java/boundaries.input-start
      - re2/anchors.text-start
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: 'a?\Ab'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: ab, expect: no-match}
  - id: capital-z-escape-allows-one-final-newline
    clauses:
      - gregex/simple-assertions.subject-end-or-final-newline
      - squeak/backslash.subject-end-or-final-newline
      - glock/backslash.subject-end-or-final-newline
    pattern: 'a\Z'
    subjects:
      - {subject: aa, expect: [{at: 1, text: a}]}
      - {subject: "a\n", expect: [a]}
      - {subject: "a\n\n", expect: no-match}
      - {subject: "a\nb", expect: no-match}
      - {subject: "a\r", expect: no-match}
      - {subject: "a\r\n", expect: no-match}
      - {subject: aZ, expect: no-match}
  - id: capital-z-escape-holds-first-before-the-newline
    clauses:
      - gregex/simple-assertions.subject-end-or-final-newline
      - gregex/simple-assertions.assertions-consume-nothing
      - squeak/backslash.subject-end-or-final-newline
      - squeak/backslash.assertions-consume-nothing
      - glock/backslash.subject-end-or-final-newline
      - glock/backslash.assertions-consume-nothing
      - java/boundaries.final-terminator
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\Z'
    subjects:
      - {subject: "a\n", expect: [{at: 1, text: ''}]}
      - {subject: "\n\n", expect: [{at: 1, text: ''}]}
      - {subject: a, expect: [{at: 1, text: ''}]}
      - {subject: '', expect: ['']}
  - id: capital-z-escape-holds-on-both-sides-of-the-newline
    clauses:
      - gregex/simple-assertions.subject-end-or-final-newline
      - gregex/simple-assertions.assertions-consume-nothing
      - squeak/backslash.subject-end-or-final-newline
      - squeak/backslash.assertions-consume-nothing
      - glock/backslash.subject-end-or-final-newline
      - glock/backslash.assertions-consume-nothing
      - java/boundaries.final-terminator
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'a\Z\n\Z'
    subjects:
      - {subject: "a\n", expect: ["a\n"]}
      - {subject: a, expect: no-match}
      - {subject: "a\n\n", expect: no-match}
  - id: small-z-escape-allows-no-final-newline
    clauses:
      - gregex/simple-assertions.subject-end
      - squeak/backslash.subject-end
      - glock/backslash.subject-end
      - java/boundaries.input-end
      - re2/anchors.text-end
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: 'a\z'
    subjects:
      - {subject: aa, expect: [{at: 1, text: a}]}
      - {subject: "a\n", expect: no-match}
      - {subject: ab, expect: no-match}
      - {subject: az, expect: no-match}
  - id: small-z-escape-holds-after-a-final-newline
    clauses:
      - gregex/simple-assertions.subject-end
      - squeak/backslash.subject-end
      - glock/backslash.subject-end
      - java/boundaries.input-end
      - re2/anchors.text-end
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\z'
    subjects:
      - {subject: "a\n", expect: [{at: 2, text: ''}]}
      - {subject: '', expect: ['']}
  - id: multiline-leaves-the-subject-start-escape-alone
    clauses:
      - gregex/simple-assertions.anchors-ignore-multiline
      - gregex/circumflex-and-dollar.escapes-in-both-modes
      - squeak/backslash.anchors-ignore-multiline
      - squeak/circumflex-and-dollar.escapes-in-both-modes
    pattern: '\Ab'
    flags: [multiline]
    subjects:
      - {subject: "b\nb", expect: [{at: 0, text: b}]}
      - {subject: "a\nb", expect: no-match}
  - id: multiline-leaves-the-capital-z-escape-alone
    clauses:
      - gregex/simple-assertions.anchors-ignore-multiline
      - gregex/circumflex-and-dollar.escapes-in-both-modes
      - squeak/backslash.anchors-ignore-multiline
      - squeak/circumflex-and-dollar.escapes-in-both-modes
    pattern: 'a\Z'
    flags: [multiline]
    subjects:
      - {subject: "a\na", expect: [{at: 2, text: a}]}
      - {subject: "a\na\n", expect: [{at: 2, text: a}]}
      - {subject: "a\nb", expect: no-match}
  - id: multiline-leaves-the-small-z-escape-alone
    clauses:
      - gregex/simple-assertions.anchors-ignore-multiline
      - gregex/circumflex-and-dollar.escapes-in-both-modes
      - squeak/backslash.anchors-ignore-multiline
      - squeak/circumflex-and-dollar.escapes-in-both-modes
    pattern: 'a\z'
    flags: [multiline]
    subjects:
      - {subject: "a\na", expect: [{at: 2, text: a}]}
      - {subject: "a\n", expect: no-match}
      - {subject: "a\nb", expect: no-match}
  - id: subject-start-in-every-branch-anchors-under-multiline
    clauses:
      - gregex/circumflex-and-dollar.subject-start-always-anchors
      - squeak/circumflex-and-dollar.subject-start-always-anchors
      - java/boundaries.input-start
      - re2/anchors.text-start
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\Aa|\Ab'
    flags: [multiline]
    subjects:
      - {subject: "b\na", expect: [b]}
      - {subject: "c\na\nb", expect: no-match}
  - id: subject-start-in-one-branch-leaves-the-other-free
    clauses:
      - gregex/circumflex-and-dollar.subject-start-always-anchors
      - gregex/simple-assertions.subject-start
      - squeak/circumflex-and-dollar.subject-start-always-anchors
      - squeak/backslash.subject-start
      - glock/backslash.subject-start
      - java/boundaries.input-start
      - re2/anchors.text-start
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\Aa|b'
    flags: [multiline]
    subjects:
      - {subject: ab, expect: [a]}
      - {subject: cab, expect: [b]}
      - {subject: "c\na", expect: no-match}
  - id: notbol-leaves-the-subject-start-escape-alone
    clauses: [gregex/simple-assertions.anchors-ignore-notbol-noteol, squeak/backslash.anchors-ignore-notbol-noteol]
    pattern: '\Aa'
    flags: [notbol]
    subjects:
      - {subject: a, expect: [a]}
      - {subject: ba, expect: no-match}
  - id: noteol-leaves-the-capital-z-escape-alone
    clauses: [gregex/simple-assertions.anchors-ignore-notbol-noteol, squeak/backslash.anchors-ignore-notbol-noteol]
    pattern: 'a\Z'
    flags: [noteol]
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "a\n", expect: [a]}
      - {subject: ab, expect: no-match}
  - id: noteol-leaves-the-small-z-escape-alone
    clauses: [gregex/simple-assertions.anchors-ignore-notbol-noteol, squeak/backslash.anchors-ignore-notbol-noteol]
    pattern: 'a\z'
    flags: [noteol]
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "a\n", expect: no-match}
  - id: dollar-endonly-leaves-the-capital-z-escape-alone
    clauses: [gregex/circumflex-and-dollar.endonly-spares-escape, squeak/circumflex-and-dollar.endonly-spares-escape]
    pattern: 'a\Z'
    flags: [dollar_endonly]
    subjects:
      - {subject: "a\n", expect: [a]}
      - {subject: a, expect: [a]}
      - {subject: "a\n\n", expect: no-match}
  - id: capital-z-escape-follows-the-cr-newline
    clauses: [gregex/simple-assertions.subject-end-or-final-newline]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a\Z'
    flags: [newline_cr]
    subjects:
      - {subject: "a\r", expect: [a]}
      - {subject: "a\n", expect: no-match}
      - {subject: "a\r\n", expect: no-match}
  - id: capital-z-escape-follows-the-crlf-newline
    clauses: [gregex/simple-assertions.subject-end-or-final-newline, gregex/circumflex-and-dollar.crlf-needs-both]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a\Z'
    flags: [newline_crlf]
    subjects:
      - {subject: "a\r\n", expect: [a]}
      - {subject: "a\r", expect: no-match}
      - {subject: "a\n", expect: no-match}
      - {subject: "a\r\n\r\n", expect: no-match}
  - id: capital-z-escape-follows-any-newline
    clauses: [gregex/simple-assertions.subject-end-or-final-newline]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a\Z'
    flags: [newline_any]
    subjects:
      - {subject: "a\r\n", expect: [a]}
      - {subject: "a\x0C", expect: [a]}
      - {subject: "a\u2029", expect: [a]}
      - {subject: "a\n\r", expect: no-match}
  - id: subject-start-escape-fails-with-a-start-offset
    clauses:
      - gregex/simple-assertions.subject-start-with-offset
      - gregex/simple-assertions.subject-start
      - glock/backslash.subject-start
      - java/boundaries.input-start
      - re2/anchors.text-start
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\Aa'
    subjects:
      - {subject: aa, expect: [{at: 0, text: a}]}
      - {subject: aa, start: 1, expect: no-match}
      - {subject: "\na", start: 1, expect: no-match}
  - id: subject-start-escape-fails-at-a-line-start-offset
    clauses:
      - gregex/simple-assertions.subject-start-with-offset
      - gregex/simple-assertions.anchors-ignore-multiline
      - java/boundaries.input-start
      - re2/anchors.text-start
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\A'
    flags: [multiline]
    subjects:
      - {subject: "\na", start: 1, expect: no-match}
      - {subject: a, start: 1, expect: no-match}
      - {subject: a, expect: [{at: 0, text: ''}]}
  - id: lookbehind-reaches-the-subject-start-before-the-offset
    clauses: [glock/backslash.subject-start]
    dialects: [glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<=\Aa)b'
    note: The assertion tests a position, and a lookbehind can go back past the offset.
    subjects:
      - {subject: ab, start: 1, expect: [b]}
      - {subject: aab, start: 2, expect: no-match}
      - {subject: ab, start: 2, expect: no-match}
  - id: end-escapes-hold-at-a-start-offset-at-the-end
    clauses:
      - gregex/simple-assertions.subject-end
      - gregex/simple-assertions.subject-end-or-final-newline
      - glock/backslash.subject-end
      - glock/backslash.subject-end-or-final-newline
      - java/boundaries.input-end
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\Z\z'
    subjects:
      - {subject: ab, start: 2, expect: [{at: 2, text: ''}]}
      - {subject: "a\n", start: 2, expect: [{at: 2, text: ''}]}
      - {subject: "a\n", start: 1, expect: [{at: 2, text: ''}]}
  - id: search-start-escape-without-an-offset-is-the-subject-start
    clauses: [gregex/simple-assertions.search-start, glock/backslash.search-start, java/boundaries.previous-match]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\Ga'
    subjects:
      - {subject: aa, expect: [{at: 0, text: a}]}
      - {subject: ba, expect: no-match}
      - {subject: Ga, expect: no-match}
  - id: search-start-escape-holds-at-the-offset
    clauses:
      - gregex/simple-assertions.search-start
      - gregex/simple-assertions.search-start-with-offset
      - glock/backslash.search-start
      - java/boundaries.previous-match
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\Ga'
    subjects:
      - {subject: ba, start: 1, expect: [a]}
      - {subject: aaa, start: 1, expect: [{at: 1, text: a}]}
      - {subject: aba, start: 1, expect: no-match}
      - {subject: a, start: 1, expect: no-match}
  - id: search-start-escape-differs-from-subject-start-at-an-offset
    clauses: [gregex/simple-assertions.search-start-with-offset, java/boundaries.previous-match]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(\A)a|(\G)a'
    subjects:
      - {subject: a, expect: [a, {at: 0, text: ''}]}
      - {subject: aa, start: 1, expect: [{at: 1, text: a}, null, {at: 1, text: ''}]}
      - {subject: aba, start: 1, expect: no-match}
  - id: search-start-escape-counts-wide-characters
    clauses:
      - gregex/simple-assertions.search-start
      - gregex/simple-assertions.search-start-with-offset
      - glock/backslash.search-start
      - java/boundaries.previous-match
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\G.'
    subjects:
      - {subject: "\u20AC\u0100\xE9a", start: 2, expect: ["\xE9"]}
      - {subject: "\u20AC\na", start: 1, expect: no-match}
  - id: search-start-escape-fails-after-a-character
    clauses: [gregex/simple-assertions.search-start, glock/backslash.search-start, java/boundaries.previous-match]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'a\Gb'
    subjects:
      - {subject: ab, expect: no-match}
      - {subject: ab, start: 1, expect: no-match}
      - {subject: aab, start: 1, expect: no-match}
  - id: search-start-in-every-branch-anchors-at-the-offset
    clauses: [gregex/simple-assertions.search-start-anchors, java/boundaries.previous-match]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\Ga|\Gb'
    subjects:
      - {subject: aba, start: 1, expect: [b]}
      - {subject: acab, start: 1, expect: no-match}
  - id: search-start-in-one-branch-leaves-the-other-free
    clauses:
      - gregex/simple-assertions.search-start-anchors
      - gregex/simple-assertions.search-start
      - glock/backslash.search-start
      - java/boundaries.previous-match
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\Ga|b'
    subjects:
      - {subject: cab, start: 1, expect: [a]}
      - {subject: ccab, start: 1, expect: [b]}
      - {subject: cca, start: 1, expect: no-match}
  - id: search-start-escape-ignores-lines-and-notbol
    clauses: [gregex/simple-assertions.search-start, glock/backslash.search-start]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\Ga'
    flags: [multiline, notbol]
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "b\na", expect: no-match}
  - id: lookbehind-can-measure-from-the-search-start
    clauses:
      - gregex/simple-assertions.search-start
      - gregex/simple-assertions.search-start-with-offset
      - glock/backslash.search-start
      - java/boundaries.previous-match
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?<=\G..)x'
    subjects:
      - {subject: xxxxx, start: 1, expect: [{at: 3, text: x}]}
      - {subject: xxx, start: 1, expect: no-match}
