format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: unknown-escape-is-its-letter
    clauses: [pcre2/escapes.unknown]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: 'a\y'
    subjects:
      - {subject: ay, expect: [ay]}
      - {subject: a, expect: no-match}
  - id: unknown-escape-is-its-letter-rejected-elsewhere
    clauses: [pcre2/escapes.unknown, java/quoting.reserved-letters]
    dialects: [pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'a\y'
    expect: error
  - id: unknown-escape-in-class-is-its-letter
    clauses: [pcre2/escapes.unknown]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '[\y]'
    subjects:
      - {subject: 'y', expect: ['y']}
      - {subject: '\', expect: no-match}
  - id: unknown-escape-in-class-is-its-letter-rejected-elsewhere
    clauses: [pcre2/escapes.unknown, java/quoting.reserved-letters]
    dialects: [pcre2@10.42, pcre2@10.47, java@17]
    pattern: '[\y]'
    expect: error
  - id: escaped-non-ascii-letter-is-literal
    clauses: [pcre2/escapes.unknown, java/quoting.reserved-letters]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\é'
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: e, expect: no-match}
  - id: lower-case-escape
    clauses: [pcre2/escapes.case-changing]
    dialects: [squeak]
    pattern: '\lA'
    subject: lA
    expect: [lA]
  - id: lower-case-escape-rejected-elsewhere
    clauses: [pcre2/escapes.case-changing, java/perl.missing-escapes]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\lA'
    expect: error
  - id: upper-case-escape
    clauses: [pcre2/escapes.case-changing]
    dialects: [squeak]
    pattern: '\u0062'
    subject: u0062
    expect: [u0062]
  - id: upper-case-escape-rejected-elsewhere
    clauses: [pcre2/escapes.case-changing]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\u0062'
    expect: error
  - id: upper-case-escape-in-class
    clauses: [pcre2/escapes.case-changing]
    dialects: [squeak]
    pattern: '[\U]'
    subjects:
      - {subject: U, expect: [U]}
      - {subject: b, expect: no-match}
  - id: upper-case-escape-in-class-rejected-elsewhere
    clauses: [pcre2/escapes.case-changing, java/perl.missing-escapes]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '[\U]'
    expect: error
  - id: fold-case-escape
    clauses: [pcre2/escapes.case-changing]
    dialects: [pcre1]
    pattern: '\F'
    subject: F
    expect: [F]
  - id: fold-case-escape-rejected-elsewhere
    clauses: [pcre2/escapes.case-changing, java/perl.missing-escapes]
    dialects: [pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\F'
    expect: error
  - id: quoting-arrives-in-pcre4
    clauses: [pcre2/escapes.quoting]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\Q+\Eb\E'
    subjects:
      - {subject: '+b', expect: ['+b']}
      - {subject: QEbE, expect: no-match}
  - id: quoting-is-letters-in-squeak
    clauses: [pcre2/escapes.quoting]
    dialects: [squeak]
    pattern: '\Q+\Eb\E'
    subjects:
      - {subject: QQEbE, expect: [QQEbE]}
      - {subject: '+b', expect: no-match}
  - id: quote-inside-count-makes-it-text
    clauses: [pcre2/escapes.quoting]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a{\Q1\E,2}'
    subjects:
      - {subject: 'a{1,2}', expect: ['a{1,2}']}
      - {subject: aa, expect: no-match}
  - id: quote-keeps-layout
    clauses: [pcre2/escapes.quoting, java/quoting.quote]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\Qa #\E b'
    flags: [extended]
    subjects:
      - {subject: 'a #b', expect: ['a #b']}
      - {subject: ab, expect: no-match}
  - id: horizontal-space-members
    clauses: [pcre2/escapes.horizontal, java/predefined.horizontal]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\h'
    subjects:
      - {subject: "\t", expect: ["\t"]}
      - {subject: ' ', expect: [' ']}
      - {subject: "\xA0", expect: ["\xA0"]}
      - {subject: "\u1680", expect: ["\u1680"]}
      - {subject: "\u180E", expect: ["\u180E"]}
      - {subject: "\u2000", expect: ["\u2000"]}
      - {subject: "\u200A", expect: ["\u200A"]}
      - {subject: "\u202F", expect: ["\u202F"]}
      - {subject: "\u205F", expect: ["\u205F"]}
      - {subject: "\u3000", expect: ["\u3000"]}
      - {subject: "\u200B", expect: no-match}
      - {subject: "\n", expect: no-match}
      - {subject: h, expect: no-match}
  - id: not-horizontal-space
    clauses: [pcre2/escapes.horizontal, java/predefined.horizontal]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\H+'
    subjects:
      - {subject: " a\n\u200B\u3000", expect: ["a\n\u200B"]}
      - {subject: "\t\xA0", expect: no-match}
  - id: horizontal-space-in-bytes
    clauses: [pcre2/escapes.horizontal]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[\h]+'
    mode: bytes
    subjects:
      - {subject: "\x85\xA0\t", expect: ["\xA0\t"]}
      - {subject: "\x85", expect: no-match}
  - id: not-horizontal-space-in-negated-class
    clauses: [pcre2/escapes.horizontal, java/predefined.horizontal]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '[^\H\t]'
    subjects:
      - {subject: "\u2003", expect: ["\u2003"]}
      - {subject: "\t", expect: no-match}
      - {subject: a, expect: no-match}
  - id: space-escapes-are-letters-in-old-releases
    clauses: [pcre2/escapes.horizontal]
    dialects: [gregex, squeak, glock]
    pattern: '\h\H\v\V'
    subjects:
      - {subject: hHvV, expect: [hHvV]}
      - {subject: " a\na", expect: no-match}
  - id: vertical-space-members
    clauses: [pcre2/escapes.vertical, java/predefined.vertical]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\v'
    subjects:
      - {subject: "\n", expect: ["\n"]}
      - {subject: "\x0B", expect: ["\x0B"]}
      - {subject: "\x0C", expect: ["\x0C"]}
      - {subject: "\r", expect: ["\r"]}
      - {subject: "\x85", expect: ["\x85"]}
      - {subject: "\u2028", expect: ["\u2028"]}
      - {subject: "\u2029", expect: ["\u2029"]}
      - {subject: "\t", expect: no-match}
      - {subject: "\x0E", expect: no-match}
      - {subject: v, expect: no-match}
  - id: vertical-space-takes-half-of-crlf
    clauses: [pcre2/escapes.vertical, java/predefined.vertical]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\v'
    subjects:
      - {subject: "\r\n", expect: ["\r"]}
      - {subject: "\t", expect: no-match}
  - id: not-vertical-space
    clauses: [pcre2/escapes.vertical, java/predefined.vertical]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '[\V]+'
    subjects:
      - {subject: "\na \u2027\u2028", expect: ["a \u2027"]}
      - {subject: "\x85", expect: no-match}
  - id: vertical-tab-is-space
    clauses: [pcre2/escapes.space-vt]
    dialects: [squeak, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a\s'
    subjects:
      - {subject: "a\x0B", expect: ["a\x0B"]}
      - {subject: "a\x0E", expect: no-match}
  - id: vertical-tab-is-not-space
    clauses: [pcre2/escapes.space-vt]
    dialects: [gregex, glock]
    pattern: 'a\S'
    subjects:
      - {subject: "a\x0B", expect: ["a\x0B"]}
      - {subject: "a\x0C", expect: no-match}
  - id: not-newline-escape
    clauses: [pcre2/escapes.not-newline]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a\N'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: "a\r", expect: ["a\r"]}
      - {subject: "a\n", expect: no-match}
      - {subject: a, expect: no-match}
  - id: not-newline-escape-rejected-elsewhere
    clauses: [pcre2/escapes.not-newline]
    dialects: [gregex, glock]
    pattern: 'a\N'
    expect: error
  - id: not-newline-is-a-letter-in-squeak
    clauses: [pcre2/escapes.not-newline]
    dialects: [squeak]
    pattern: 'a\N'
    subjects:
      - {subject: aN, expect: [aN]}
      - {subject: ab, expect: no-match}
  - id: not-newline-ignores-dotall
    clauses: [pcre2/escapes.not-newline]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\N+'
    flags: [dotall]
    subjects:
      - {subject: "a\xE9\nb", expect: ['aé']}
      - {subject: "\n", expect: no-match}
  - id: not-newline-takes-a-count
    clauses: [pcre2/escapes.not-newline]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\N{2,3}'
    subjects:
      - {subject: abcd, expect: [abc]}
      - {subject: "a\nb", expect: no-match}
  - id: not-newline-in-class
    clauses: [pcre2/escapes.not-newline]
    dialects: [squeak]
    pattern: '[a\N]'
    subjects:
      - {subject: 'N', expect: ['N']}
      - {subject: b, expect: no-match}
  - id: not-newline-in-class-rejected-elsewhere
    clauses: [pcre2/escapes.not-newline]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[a\N]'
    expect: error
  - id: start-and-byte-escapes-are-letters
    clauses: [pcre2/escapes.old-letters]
    dialects: [squeak]
    pattern: '\G\C'
    subjects:
      - {subject: GC, expect: [GC]}
      - {subject: a, expect: no-match}
  - id: start-and-byte-escapes-work
    clauses: [pcre2/escapes.old-letters]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\G\C'
    mode: bytes
    subjects:
      - {subject: GC, expect: [G]}
      - {subject: ab, start: 1, expect: [b]}
      - {subject: '', expect: no-match}
  - id: line-break-escape-is-a-letter
    clauses: [pcre2/escapes.old-letters]
    dialects: [squeak, glock]
    pattern: 'a\R'
    subjects:
      - {subject: aR, expect: [aR]}
      - {subject: "a\n", expect: no-match}
  - id: cluster-and-property-escapes-are-letters
    clauses: [pcre2/escapes.old-letters]
    dialects: [squeak]
    pattern: '\X\pL'
    subject: XpL
    expect: [XpL]
  - id: cluster-and-property-escapes-are-letters-rejected-elsewhere
    clauses: [pcre2/escapes.old-letters]
    dialects: [glock]
    pattern: '\X\pL'
    expect: error
