format: 1
dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: single-byte-escape-takes-any-byte
    clauses: [gregex/single-byte.one-byte]
    mode: bytes
    pattern: 'a\Cb'
    subjects:
      - {subject: axb, expect: [axb]}
      - {subject: "a\x00b", expect: ["a\x00b"]}
      - {subject: "a\xFFb", expect: ["a\xFFb"]}
      - {subject: ab, expect: no-match}
      - {subject: "a\xC3\xA9b", expect: no-match}
  - id: single-byte-escape-takes-an-ascii-character-in-text-mode
    clauses: [gregex/single-byte.one-byte, re2/escapes.byte]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: 'a\C'
    subjects:
      - {subject: abc, expect: [ab]}
      - {subject: a, expect: no-match}
  - id: two-single-byte-escapes-take-a-two-byte-character
    clauses: [gregex/single-byte.one-byte]
    pattern: '^\C\C$'
    subjects:
      - {subject: "\xE9", expect: ["\xE9"]}
      - {subject: ab, expect: [ab]}
      - {subject: a, expect: no-match}
  - id: counted-single-byte-escape-counts-bytes
    clauses: [gregex/single-byte.one-byte]
    pattern: '^\C{4}x'
    subjects:
      - {subject: "\U00010400x", expect: ["\U00010400x"]}
      - {subject: "a\u20ACx", expect: ["a\u20ACx"]}
      - {subject: abcdx, expect: [abcdx]}
      - {subject: "\u20ACx", expect: no-match}
  - id: single-byte-escape-takes-a-newline-without-dotall
    clauses: [gregex/single-byte.byte-matches-newline]
    mode: bytes
    pattern: 'a\C+'
    subjects:
      - {subject: "a\nb\n", expect: ["a\nb\n"]}
      - {subject: a, expect: no-match}
  - id: single-byte-escape-takes-each-half-of-a-crlf
    clauses: [gregex/single-byte.byte-matches-newline]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    mode: bytes
    pattern: 'a\C\Cb'
    flags: [newline_crlf]
    subjects:
      - {subject: "a\r\nb", expect: ["a\r\nb"]}
      - {subject: "a\nb", expect: no-match}
  - id: single-byte-escape-in-a-lookbehind-is-rejected
    clauses: [gregex/single-byte.not-in-lookbehind]
    pattern: '(?<=\C)a'
    expect: error
  - id: single-byte-escape-in-a-negative-lookbehind-is-rejected
    clauses: [gregex/single-byte.not-in-lookbehind]
    pattern: '(?<!b|c\C)a'
    expect: error
  - id: single-byte-escape-in-a-lookbehind-is-rejected-in-bytes-mode
    clauses: [gregex/single-byte.not-in-lookbehind]
    dialects: [gregex, glock]
    mode: bytes
    pattern: '(?<=\C)a'
    expect: error
  - id: single-byte-escape-is-allowed-in-a-lookahead
    clauses: [gregex/single-byte.not-in-lookbehind, gregex/single-byte.one-byte, gregex/assertions.no-single-byte]
    pattern: 'a(?=\C)'
    subjects:
      - {subject: "a\n", expect: [a]}
      - {subject: a, expect: no-match}
  - id: single-byte-escape-is-a-letter-in-a-class
    clauses: [gregex/single-byte.one-byte]
    dialects: [gregex, glock, pcre1]
    pattern: '[\C]'
    note: The document gives the escape a meaning only outside a class.
    subjects:
      - {subject: aC, expect: [C]}
      - {subject: a, expect: no-match}
