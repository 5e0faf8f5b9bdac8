format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: cr-setting-dot
    clauses: [pcre2/newlines.conventions]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*CR)a.b'
    subjects:
      - {subject: "a\nb", expect: ["a\nb"]}
      - {subject: "a\rb", expect: no-match}
  - id: cr-setting-dot-rejected-elsewhere
    clauses: [pcre2/newlines.conventions]
    dialects: [gregex, squeak, glock]
    pattern: '(*CR)a.b'
    expect: error
  - id: lf-setting-dot
    clauses: [pcre2/newlines.conventions]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*LF)a.b'
    subjects:
      - {subject: "a\rb", expect: ["a\rb"]}
      - {subject: "a\nb", expect: no-match}
  - id: crlf-setting-dot
    clauses: [pcre2/newlines.conventions]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*CRLF)a.'
    subjects:
      - {subject: "a\r", expect: ["a\r"]}
      - {subject: "a\n", expect: ["a\n"]}
      - {subject: "a\r\n", expect: no-match}
  - id: anycrlf-setting-dot
    clauses: [pcre2/newlines.conventions]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*ANYCRLF)a.'
    subjects:
      - {subject: "a\x0B", expect: ["a\x0B"]}
      - {subject: "a\x85", expect: ["a\x85"]}
      - {subject: "a\r", expect: no-match}
      - {subject: "a\n", expect: no-match}
  - id: any-setting-dot
    clauses: [pcre2/newlines.conventions]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*ANY)a.'
    subjects:
      - {subject: "a\t", expect: ["a\t"]}
      - {subject: "a\x0B", expect: no-match}
      - {subject: "a\x0C", expect: no-match}
      - {subject: "a\x85", expect: no-match}
      - {subject: "a\u2028", expect: no-match}
      - {subject: "a\u2029", expect: no-match}
  - id: cr-setting-lines
    clauses: [pcre2/newlines.conventions]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*CR)^b$'
    flags: [multiline]
    subjects:
      - {subject: "a\rb\rc", expect: [b]}
      - {subject: "a\nb\nc", expect: no-match}
      - {subject: "ab\r", expect: no-match}
      - {subject: bc, expect: no-match}
  - id: crlf-setting-lines
    clauses: [pcre2/newlines.conventions]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*CRLF)^b$'
    flags: [multiline]
    subjects:
      - {subject: "a\r\nb\r\nc", expect: [b]}
      - {subject: "a\nb", expect: no-match}
      - {subject: "b\rc", expect: no-match}
  - id: anycrlf-setting-final-newline
    clauses: [pcre2/newlines.conventions]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*ANYCRLF)a\Z'
    subjects:
      - {subject: "a\r\n", expect: [a]}
      - {subject: "a\r", expect: [a]}
      - {subject: "a\n", expect: [a]}
      - {subject: "a\n\r", expect: no-match}
      - {subject: "a\x0C", expect: no-match}
  - id: any-setting-final-newline
    clauses: [pcre2/newlines.conventions]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*ANY)a$'
    subjects:
      - {subject: "a\u2029", expect: [a]}
      - {subject: "a\r\n", expect: [a]}
      - {subject: "a\x85\x85", expect: no-match}
  - id: crlf-setting-not-newline-escape
    clauses: [pcre2/newlines.conventions]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*CRLF)\N+'
    subjects:
      - {subject: "a\rb\nc\r\nd", expect: ["a\rb\nc"]}
      - {subject: '', expect: no-match}
  - id: nul-setting-dot
    clauses: [pcre2/newlines.nul]
    pattern: '(*NUL).+'
    subjects:
      - {subject: "a\nb\x00c", expect: ["a\nb"]}
      - {subject: "\x00", expect: no-match}
  - id: nul-setting-dot-rejected-elsewhere
    clauses: [pcre2/newlines.nul]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '(*NUL).+'
    expect: error
  - id: nul-setting-lines
    clauses: [pcre2/newlines.nul]
    pattern: '(*NUL)^b$'
    flags: [multiline]
    subjects:
      - {subject: "a\x00b\x00", expect: [b]}
      - {subject: "a\nb", expect: no-match}
      - {subject: bc, expect: no-match}
  - id: last-newline-setting-wins
    clauses: [pcre2/newlines.last-wins]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*CR)(*LF)^.'
    subjects:
      - {subject: "\r", expect: ["\r"]}
      - {subject: "\n", expect: no-match}
  - id: newline-setting-overrides-flag
    clauses: [pcre2/newlines.last-wins]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*LF)^.'
    flags: [newline_cr]
    subjects:
      - {subject: "\r", expect: ["\r"]}
      - {subject: "\n", expect: no-match}
  - id: anycrlf-flag-lines
    clauses: [pcre2/newlines.flags]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^\w$'
    flags: [newline_anycrlf, multiline]
    subjects:
      - {subject: "-\ra\r\n", expect: [a]}
      - {subject: "-\r\nb\n", expect: [b]}
      - {subject: "-\x0Ba", expect: no-match}
      - {subject: ab, expect: no-match}
  - id: anycrlf-flag-dot
    clauses: [pcre2/newlines.flags]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '.+'
    flags: [newline_anycrlf]
    subjects:
      - {subject: "a\x0Cb\rc", expect: ["a\x0Cb"]}
      - {subject: "\r\n", expect: no-match}
  - id: anycrlf-flag-dotall
    clauses: [pcre2/newlines.flags]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^..$'
    flags: [newline_anycrlf, dotall]
    subjects:
      - {subject: "\r\n", expect: ["\r\n"]}
      - {subject: "\r", expect: no-match}
  - id: anycrlf-flag-dollar-endonly
    clauses: [pcre2/newlines.flags]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a$'
    flags: [newline_anycrlf, dollar_endonly]
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "a\r", expect: no-match}
      - {subject: "a\r\n", expect: no-match}
  - id: any-flag-in-bytes
    clauses: [pcre2/newlines.flags]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^b'
    mode: bytes
    flags: [newline_any, multiline]
    subjects:
      - {subject: "a\x85b", expect: [b]}
      - {subject: "a\xA0b", expect: no-match}
  - id: comment-ends-at-set-newline
    clauses: [pcre2/newlines.comments]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: "(*CR)a#x\nb\rc"
    flags: [extended]
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: abc, expect: no-match}
  - id: comment-ends-at-whole-crlf
    clauses: [pcre2/newlines.comments]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: "(*CRLF)a#\rb\nc\r\nd"
    flags: [extended]
    subjects:
      - {subject: ad, expect: [ad]}
      - {subject: acd, expect: no-match}
  - id: comment-ends-at-nul
    clauses: [pcre2/newlines.comments]
    pattern: "(*NUL)a#\nb\x00c"
    flags: [extended]
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: ab, expect: no-match}
  - id: comment-runs-past-cr-by-default
    clauses: [pcre2/newlines.comments]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: "a#\rb"
    flags: [extended]
    subjects:
      - {subject: ab, expect: [a]}
      - {subject: b, expect: no-match}
  - id: search-steps-over-crlf
    clauses: [pcre2/newlines.crlf-step]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*CRLF).b'
    subjects:
      - {subject: "\r\nb", expect: no-match}
      - {subject: "a\nb", expect: ["\nb"]}
  - id: search-steps-over-crlf-with-type
    clauses: [pcre2/newlines.crlf-step]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*ANYCRLF)\sb'
    subjects:
      - {subject: "\r\nb", expect: no-match}
      - {subject: "\rb", expect: ["\rb"]}
  - id: search-enters-crlf-for-named-lf
    clauses: [pcre2/newlines.crlf-step]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*CRLF)\nb'
    subjects:
      - {subject: "\r\nb", expect: ["\nb"]}
      - {subject: "\rb", expect: no-match}
  - id: search-enters-crlf-for-class
    clauses: [pcre2/newlines.crlf-step]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[\n\r]b'
    flags: [newline_crlf]
    subjects:
      - {subject: "\r\nb", expect: ["\nb"]}
      - {subject: "\r\n", expect: no-match}
  - id: bsr-anycrlf-setting
    clauses: [pcre2/newlines.bsr]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*BSR_ANYCRLF)\R'
    subjects:
      - {subject: "\r\n", expect: ["\r\n"]}
      - {subject: "\r", expect: ["\r"]}
      - {subject: "\n", expect: ["\n"]}
      - {subject: "\x0B", expect: no-match}
      - {subject: "\x0C", expect: no-match}
  - id: bsr-anycrlf-setting-rejected-elsewhere
    clauses: [pcre2/newlines.bsr]
    dialects: [gregex, squeak, glock]
    pattern: '(*BSR_ANYCRLF)\R'
    expect: error
  - id: bsr-anycrlf-flag
    clauses: [pcre2/newlines.bsr]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a\R+'
    flags: [bsr_anycrlf]
    subjects:
      - {subject: "a\r\n\n\x85", expect: ["a\r\n\n"]}
      - {subject: "a\u2028", expect: no-match}
  - id: bsr-unicode-overrides-flag
    clauses: [pcre2/newlines.bsr]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*BSR_UNICODE)\R'
    flags: [bsr_anycrlf]
    subjects:
      - {subject: "\x85", expect: ["\x85"]}
      - {subject: "\u2029", expect: ["\u2029"]}
      - {subject: "\t", expect: no-match}
  - id: last-bsr-setting-wins
    clauses: [pcre2/newlines.bsr]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*BSR_UNICODE)(*BSR_ANYCRLF)\R'
    subjects:
      - {subject: "\n", expect: ["\n"]}
      - {subject: "\x85", expect: no-match}
  - id: newline-setting-leaves-bsr
    clauses: [pcre2/newlines.bsr]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*CR)\R'
    subjects:
      - {subject: "\n", expect: ["\n"]}
      - {subject: "\x0C", expect: ["\x0C"]}
      - {subject: a, expect: no-match}
  - id: line-break-repeat-keeps-crlf-whole
    clauses: [pcre2/newlines.bsr]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^\R*\n'
    subjects:
      - {subject: "\r\n", expect: no-match}
      - {subject: "\r\n\n", expect: ["\r\n\n"]}
  - id: no-line-after-final-newline
    clauses: [pcre2/newlines.final-circumflex]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'b\n^'
    flags: [multiline]
    subjects:
      - {subject: "b\n", expect: no-match}
      - {subject: "b\nc", expect: ["b\n"]}
  - id: line-after-final-newline-in-old-releases
    clauses: [pcre2/newlines.final-circumflex]
    dialects: [squeak, glock]
    pattern: 'b\n^'
    flags: [multiline]
    subject: "b\n"
    expect: ["b\n"]
