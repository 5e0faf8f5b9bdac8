format: 1
dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: newline-sequence-takes-each-single-ending
    clauses: [gregex/newline-sequences.single-characters, java/line-terminators.line-break]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'a\Rb'
    subjects:
      - {subject: "a\nb", expect: ["a\nb"]}
      - {subject: "a\x0Bb", expect: ["a\x0Bb"]}
      - {subject: "a\x0Cb", expect: ["a\x0Cb"]}
      - {subject: "a\rb", expect: ["a\rb"]}
      - {subject: "a\x85b", expect: ["a\x85b"]}
      - {subject: "a\u2028b", expect: ["a\u2028b"]}
      - {subject: "a\u2029b", expect: ["a\u2029b"]}
      - {subject: ab, expect: no-match}
      - {subject: aRb, expect: no-match}
  - id: newline-sequence-refuses-neighbouring-codes
    clauses: [gregex/newline-sequences.single-characters, java/line-terminators.line-break]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\R'
    subjects:
      - {subject: "\t\x0E ", expect: no-match}
      - {subject: "\x1C\x1D\x1E", expect: no-match}
      - {subject: "\x84\x86\u2027\u202A", expect: no-match}
      - {subject: "\u010A\u0185", expect: no-match}
      - {subject: '', expect: no-match}
      - {subject: "\t\n", expect: ["\n"]}
  - id: newline-sequence-takes-the-next-line-byte
    clauses: [gregex/newline-sequences.single-characters]
    mode: bytes
    pattern: '\R'
    subjects:
      - {subject: "\xC2\x85", expect: ["\x85"]}
      - {subject: "\xE2\x80\xA8", expect: no-match}
  - id: newline-sequence-takes-crlf-and-no-other-pair
    clauses: [gregex/newline-sequences.crlf, java/line-terminators.line-break]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\R'
    subjects:
      - {subject: "\r\n", expect: ["\r\n"]}
      - {subject: "\n\r", expect: ["\n"]}
      - {subject: "\r\r\n", expect: [{at: 0, text: "\r"}]}
      - {subject: "\n\n", expect: [{at: 0, text: "\n"}]}
  - id: two-newline-sequences-cannot-share-a-crlf
    clauses: [gregex/newline-sequences.crlf-is-indivisible]
    pattern: '^\R\R'
    subjects:
      - {subject: "\r\n", expect: no-match}
      - {subject: "\r\n\n", expect: ["\r\n\n"]}
      - {subject: "\n\r", expect: ["\n\r"]}
      - {subject: "\r\r\n", expect: ["\r\r\n"]}
  - id: newline-sequence-keeps-the-line-feed-of-a-crlf
    clauses: [gregex/newline-sequences.crlf-is-indivisible]
    pattern: '\R\n'
    subjects:
      - {subject: "\r\n", expect: no-match}
      - {subject: "\r\n\n", expect: ["\r\n\n"]}
  - id: optional-newline-sequence-keeps-a-crlf-whole
    clauses: [gregex/newline-sequences.crlf-is-indivisible]
    pattern: '^\R?\n'
    subjects:
      - {subject: "\r\n", expect: no-match}
      - {subject: "\n", expect: ["\n"]}
      - {subject: "\r\n\n", expect: ["\r\n\n"]}
  - id: counted-newline-sequence-counts-crlf-once
    clauses: [gregex/newline-sequences.crlf, gregex/newline-sequences.crlf-is-indivisible]
    pattern: '^\R{2}x'
    subjects:
      - {subject: "\r\n\r\nx", expect: ["\r\n\r\nx"]}
      - {subject: "\x0C\rx", expect: ["\x0C\rx"]}
      - {subject: "\r\nx", expect: no-match}
      - {subject: "\n\r\n\rx", expect: no-match}
  - id: repeated-newline-sequence-gives-back-a-whole-crlf
    clauses: [gregex/newline-sequences.crlf-is-indivisible]
    pattern: '^(\R+)(\R)'
    subjects:
      - {subject: "\n\r\n", expect: ["\n\r\n", {at: 0, text: "\n"}, "\r\n"]}
      - {subject: "\r\n", expect: no-match}
  - id: lazy-newline-sequence-advances-by-whole-endings
    clauses: [gregex/newline-sequences.crlf, java/line-terminators.line-break]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'a\R+?'
    subjects:
      - {subject: "a\r\n\n", expect: ["a\r\n"]}
      - {subject: 'a ', expect: no-match}
  - id: newline-sequence-can-begin-after-a-consumed-cr
    clauses: [gregex/newline-sequences.single-characters, java/line-terminators.line-break]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\r\R'
    subjects:
      - {subject: "\r\n", expect: ["\r\n"]}
      - {subject: "\r", expect: no-match}
  - id: newline-sequence-can-begin-at-an-offset-inside-crlf
    clauses: [gregex/newline-sequences.single-characters, java/line-terminators.line-break]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\R'
    subjects:
      - {subject: "\r\n", start: 1, expect: ["\n"]}
      - {subject: "\r\n", start: 2, expect: no-match}
  - id: newline-sequence-ignores-the-newline-option
    clauses: [gregex/newline-sequences.single-characters, gregex/newline-sequences.crlf]
    pattern: 'a\R'
    flags: [newline_cr]
    subjects:
      - {subject: "a\n", expect: ["a\n"]}
      - {subject: "a\r\n", expect: ["a\r\n"]}
      - {subject: "a\u2028", expect: ["a\u2028"]}
  - id: dot-gives-a-carriage-return-back-to-a-newline-sequence
    clauses: [gregex/newline-sequences.single-characters, java/line-terminators.line-break]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '.+\R'
    note: A dot matches CR, so the repeat must be able to give it back.
    subjects:
      - {subject: "a\r", expect: ["a\r"]}
      - {subject: "a\n", expect: ["a\n"]}
      - {subject: a, expect: no-match}
  - id: newline-sequence-gives-an-ending-back-to-a-space
    clauses: [gregex/newline-sequences.single-characters, java/line-terminators.line-break]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\R+\s'
    note: LF is in both sets, so the repeat must be able to give it back.
    subjects:
      - {subject: "\n\n", expect: ["\n\n"]}
      - {subject: "\n ", expect: ["\n "]}
      - {subject: "\n", expect: no-match}
  - id: negated-class-with-backslash-r-refuses-only-the-letter
    clauses: [gregex/newline-sequences.letter-in-class]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '[^\R]'
    subjects:
      - {subject: "R\n", expect: ["\n"]}
      - {subject: R, expect: no-match}
