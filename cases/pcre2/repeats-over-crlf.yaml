# Repeats that give back, or stop at, a CR LF.
# The answers are those on which the reference, and the interpreter and JIT of each release listed, agree.
format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: newline-sequence-star-before-line-feed-in-text
    clauses: [gregex/newline-sequences.crlf-is-indivisible, gregex/repetition.gives-back]
    pattern: '(\R*)\n'
    subjects:
      - {subject: "\r\n", expect: ["\n", {at: 1, text: ''}]}
      - {subject: "\n\r\n", expect: [{at: 0, text: "\n"}, {at: 0, text: ''}]}
      - {subject: "\r\n\r\n\r", expect: [{at: 1, text: "\n"}, {at: 1, text: ''}]}
      - {subject: "a\r\r\n\na", expect: ["\r\r\n\n", "\r\r\n"]}
  - id: newline-sequence-range-before-line-feed-in-text
    clauses: [gregex/newline-sequences.crlf-is-indivisible, gregex/repetition.range]
    pattern: '(\R{1,2})\n'
    subjects:
      - {subject: "\r\n", expect: no-match}
      - {subject: "\n\r\n", expect: no-match}
      - {subject: "\r\n\r\n\r", expect: no-match}
      - {subject: "a\r\r\n\na", expect: ["\r\r\n\n", "\r\r\n"]}
  - id: newline-sequence-star-before-line-feed-in-bytes
    clauses: [gregex/newline-sequences.crlf-is-indivisible, gregex/repetition.gives-back]
    mode: bytes
    pattern: '(\R*)\n'
    subjects:
      - {subject: "\r\n", expect: ["\n", {at: 1, text: ''}]}
      - {subject: "\n\r\n", expect: [{at: 0, text: "\n"}, {at: 0, text: ''}]}
      - {subject: "\r\n\r\n\r", expect: [{at: 1, text: "\n"}, {at: 1, text: ''}]}
      - {subject: "a\r\r\n\na", expect: ["\r\r\n\n", "\r\r\n"]}
  - id: newline-sequence-range-before-line-feed-in-bytes
    clauses: [gregex/newline-sequences.crlf-is-indivisible, gregex/repetition.range]
    mode: bytes
    pattern: '(\R{1,2})\n'
    subjects:
      - {subject: "\r\n", expect: no-match}
      - {subject: "\n\r\n", expect: no-match}
      - {subject: "\r\n\r\n\r", expect: no-match}
      - {subject: "a\r\r\n\na", expect: ["\r\r\n\n", "\r\r\n"]}
  - id: space-star-before-line-feed-in-text
    clauses: [gregex/character-types.space, gregex/repetition.gives-back]
    pattern: '(\s*)\n'
    subjects:
      - {subject: "\r\n", expect: ["\r\n", "\r"]}
      - {subject: "\n\r\n", expect: ["\n\r\n", "\n\r"]}
      - {subject: "\r\n\r\n\r", expect: ["\r\n\r\n", {at: 0, text: "\r\n\r"}]}
      - {subject: "a\r\r\n\na", expect: ["\r\r\n\n", "\r\r\n"]}
  - id: space-range-before-line-feed-in-text
    clauses: [gregex/character-types.space, gregex/repetition.range]
    pattern: '(\s{1,2})\n'
    subjects:
      - {subject: "\r\n", expect: ["\r\n", "\r"]}
      - {subject: "\n\r\n", expect: ["\n\r\n", "\n\r"]}
      - {subject: "\r\n\r\n\r", expect: [{at: 0, text: "\r\n"}, {at: 0, text: "\r"}]}
      - {subject: "a\r\r\n\na", expect: ["\r\r\n", "\r\r"]}
  - id: space-star-before-line-feed-in-bytes
    clauses: [gregex/character-types.space, gregex/repetition.gives-back]
    mode: bytes
    pattern: '(\s*)\n'
    subjects:
      - {subject: "\r\n", expect: ["\r\n", "\r"]}
      - {subject: "\n\r\n", expect: ["\n\r\n", "\n\r"]}
      - {subject: "\r\n\r\n\r", expect: ["\r\n\r\n", {at: 0, text: "\r\n\r"}]}
      - {subject: "a\r\r\n\na", expect: ["\r\r\n\n", "\r\r\n"]}
  - id: space-range-before-line-feed-in-bytes
    clauses: [gregex/character-types.space, gregex/repetition.range]
    mode: bytes
    pattern: '(\s{1,2})\n'
    subjects:
      - {subject: "\r\n", expect: ["\r\n", "\r"]}
      - {subject: "\n\r\n", expect: ["\n\r\n", "\n\r"]}
      - {subject: "\r\n\r\n\r", expect: [{at: 0, text: "\r\n"}, {at: 0, text: "\r"}]}
      - {subject: "a\r\r\n\na", expect: ["\r\r\n", "\r\r"]}
  - id: cluster-star-before-line-feed-in-text
    clauses: [pcre2/clusters.controls, gregex/repetition.gives-back]
    pattern: '(\X*)\n'
    subjects:
      - {subject: "\r\n", expect: ["\n", {at: 1, text: ''}]}
      - {subject: "\n\r\n", expect: [{at: 0, text: "\n"}, {at: 0, text: ''}]}
      - {subject: "\r\n\r\n\r", expect: [{at: 1, text: "\n"}, {at: 1, text: ''}]}
      - {subject: "a\r\r\n\na", expect: ["a\r\r\n\n", "a\r\r\n"]}
  - id: cluster-range-before-line-feed-in-text
    clauses: [pcre2/clusters.controls, gregex/repetition.range]
    pattern: '(\X{1,2})\n'
    subjects:
      - {subject: "\r\n", expect: no-match}
      - {subject: "\n\r\n", expect: no-match}
      - {subject: "\r\n\r\n\r", expect: no-match}
      - {subject: "a\r\r\n\na", expect: ["\r\r\n\n", "\r\r\n"]}
  - id: cluster-star-before-line-feed-in-bytes
    clauses: [pcre2/clusters.controls, gregex/repetition.gives-back]
    mode: bytes
    pattern: '(\X*)\n'
    subjects:
      - {subject: "\r\n", expect: ["\n", {at: 1, text: ''}]}
      - {subject: "\n\r\n", expect: [{at: 0, text: "\n"}, {at: 0, text: ''}]}
      - {subject: "\r\n\r\n\r", expect: [{at: 1, text: "\n"}, {at: 1, text: ''}]}
      - {subject: "a\r\r\n\na", expect: ["a\r\r\n\n", "a\r\r\n"]}
  - id: cluster-range-before-line-feed-in-bytes
    clauses: [pcre2/clusters.controls, gregex/repetition.range]
    mode: bytes
    pattern: '(\X{1,2})\n'
    subjects:
      - {subject: "\r\n", expect: no-match}
      - {subject: "\n\r\n", expect: no-match}
      - {subject: "\r\n\r\n\r", expect: no-match}
      - {subject: "a\r\r\n\na", expect: ["\r\r\n\n", "\r\r\n"]}
  - id: vertical-space-star-before-line-feed-in-text
    clauses: [pcre2/escapes.vertical, gregex/repetition.gives-back]
    pattern: '(\v*)\n'
    subjects:
      - {subject: "\r\n", expect: ["\r\n", "\r"]}
      - {subject: "\n\r\n", expect: ["\n\r\n", "\n\r"]}
      - {subject: "\r\n\r\n\r", expect: ["\r\n\r\n", {at: 0, text: "\r\n\r"}]}
      - {subject: "a\r\r\n\na", expect: ["\r\r\n\n", "\r\r\n"]}
  - id: vertical-space-range-before-line-feed-in-text
    clauses: [pcre2/escapes.vertical, gregex/repetition.range]
    pattern: '(\v{1,2})\n'
    subjects:
      - {subject: "\r\n", expect: ["\r\n", "\r"]}
      - {subject: "\n\r\n", expect: ["\n\r\n", "\n\r"]}
      - {subject: "\r\n\r\n\r", expect: [{at: 0, text: "\r\n"}, {at: 0, text: "\r"}]}
      - {subject: "a\r\r\n\na", expect: ["\r\r\n", "\r\r"]}
  - id: vertical-space-star-before-line-feed-in-bytes
    clauses: [pcre2/escapes.vertical, gregex/repetition.gives-back]
    mode: bytes
    pattern: '(\v*)\n'
    subjects:
      - {subject: "\r\n", expect: ["\r\n", "\r"]}
      - {subject: "\n\r\n", expect: ["\n\r\n", "\n\r"]}
      - {subject: "\r\n\r\n\r", expect: ["\r\n\r\n", {at: 0, text: "\r\n\r"}]}
      - {subject: "a\r\r\n\na", expect: ["\r\r\n\n", "\r\r\n"]}
  - id: vertical-space-range-before-line-feed-in-bytes
    clauses: [pcre2/escapes.vertical, gregex/repetition.range]
    mode: bytes
    pattern: '(\v{1,2})\n'
    subjects:
      - {subject: "\r\n", expect: ["\r\n", "\r"]}
      - {subject: "\n\r\n", expect: ["\n\r\n", "\n\r"]}
      - {subject: "\r\n\r\n\r", expect: [{at: 0, text: "\r\n"}, {at: 0, text: "\r"}]}
      - {subject: "a\r\r\n\na", expect: ["\r\r\n", "\r\r"]}
  - id: dot-count-with-newline-crlf-in-text
    clauses: [gregex/full-stop.crlf-lone-halves, gregex/repetition.exact]
    flags: [newline_crlf]
    pattern: '(.{3})b'
    subjects:
      - {subject: "a\r", expect: no-match}
      - {subject: "éa\r", expect: no-match}
      - {subject: "a\x85a\x00", expect: no-match}
      - {subject: "a\r\naa\rb", expect: ["aa\rb", "aa\r"]}
      - {subject: "\na\x00b", expect: ["\na\x00b", "\na\x00"]}
      - {subject: aaab, expect: [aaab, aaa]}
  - id: dot-plus-with-newline-crlf-in-text
    clauses: [gregex/full-stop.crlf-lone-halves, gregex/repetition.gives-back]
    flags: [newline_crlf]
    pattern: '(.+)b'
    subjects:
      - {subject: "a\r", expect: no-match}
      - {subject: "éa\r", expect: no-match}
      - {subject: "a\x85a\x00", expect: no-match}
      - {subject: "a\r\naa\rb", expect: ["aa\rb", "aa\r"]}
      - {subject: "\na\x00b", expect: ["\na\x00b", "\na\x00"]}
      - {subject: aaab, expect: [aaab, aaa]}
  - id: dot-lazy-with-newline-crlf-in-text
    clauses: [gregex/full-stop.crlf-lone-halves, gregex/repetition.lazy]
    flags: [newline_crlf]
    pattern: '(.+?)b'
    subjects:
      - {subject: "a\r", expect: no-match}
      - {subject: "éa\r", expect: no-match}
      - {subject: "a\x85a\x00", expect: no-match}
      - {subject: "a\r\naa\rb", expect: ["aa\rb", "aa\r"]}
      - {subject: "\na\x00b", expect: ["\na\x00b", "\na\x00"]}
      - {subject: aaab, expect: [aaab, aaa]}
  - id: dot-count-with-newline-crlf-in-bytes
    clauses: [gregex/full-stop.crlf-lone-halves, gregex/repetition.exact]
    mode: bytes
    flags: [newline_crlf]
    pattern: '(.{3})b'
    subjects:
      - {subject: "a\r", expect: no-match}
      - {subject: "éa\r", expect: no-match}
      - {subject: "a\x85a\x00", expect: no-match}
      - {subject: "a\r\naa\rb", expect: ["aa\rb", "aa\r"]}
      - {subject: "\na\x00b", expect: ["\na\x00b", "\na\x00"]}
      - {subject: aaab, expect: [aaab, aaa]}
  - id: dot-plus-with-newline-crlf-in-bytes
    clauses: [gregex/full-stop.crlf-lone-halves, gregex/repetition.gives-back]
    mode: bytes
    flags: [newline_crlf]
    pattern: '(.+)b'
    subjects:
      - {subject: "a\r", expect: no-match}
      - {subject: "éa\r", expect: no-match}
      - {subject: "a\x85a\x00", expect: no-match}
      - {subject: "a\r\naa\rb", expect: ["aa\rb", "aa\r"]}
      - {subject: "\na\x00b", expect: ["\na\x00b", "\na\x00"]}
      - {subject: aaab, expect: [aaab, aaa]}
  - id: dot-lazy-with-newline-crlf-in-bytes
    clauses: [gregex/full-stop.crlf-lone-halves, gregex/repetition.lazy]
    mode: bytes
    flags: [newline_crlf]
    pattern: '(.+?)b'
    subjects:
      - {subject: "a\r", expect: no-match}
      - {subject: "éa\r", expect: no-match}
      - {subject: "a\x85a\x00", expect: no-match}
      - {subject: "a\r\naa\rb", expect: ["aa\rb", "aa\r"]}
      - {subject: "\na\x00b", expect: ["\na\x00b", "\na\x00"]}
      - {subject: aaab, expect: [aaab, aaa]}
  - id: dot-count-with-newline-any-in-text
    clauses: [gregex/full-stop.any-newline, gregex/repetition.exact]
    flags: [newline_any]
    pattern: '(.{3})b'
    subjects:
      - {subject: "a\r", expect: no-match}
      - {subject: "éa\r", expect: no-match}
      - {subject: "a\x85a\x00", expect: no-match}
      - {subject: "a\r\naa\rb", expect: no-match}
      - {subject: "\na\x00b", expect: no-match}
      - {subject: aaab, expect: [aaab, aaa]}
  - id: dot-plus-with-newline-any-in-text
    clauses: [gregex/full-stop.any-newline, gregex/repetition.gives-back]
    flags: [newline_any]
    pattern: '(.+)b'
    subjects:
      - {subject: "a\r", expect: no-match}
      - {subject: "éa\r", expect: no-match}
      - {subject: "a\x85a\x00", expect: no-match}
      - {subject: "a\r\naa\rb", expect: no-match}
      - {subject: "\na\x00b", expect: ["a\x00b", "a\x00"]}
      - {subject: aaab, expect: [aaab, aaa]}
  - id: dot-lazy-with-newline-any-in-text
    clauses: [gregex/full-stop.any-newline, gregex/repetition.lazy]
    flags: [newline_any]
    pattern: '(.+?)b'
    subjects:
      - {subject: "a\r", expect: no-match}
      - {subject: "éa\r", expect: no-match}
      - {subject: "a\x85a\x00", expect: no-match}
      - {subject: "a\r\naa\rb", expect: no-match}
      - {subject: "\na\x00b", expect: ["a\x00b", "a\x00"]}
      - {subject: aaab, expect: [aaab, aaa]}
  - id: dot-count-with-newline-any-in-bytes
    clauses: [gregex/full-stop.any-newline, gregex/repetition.exact]
    mode: bytes
    flags: [newline_any]
    pattern: '(.{3})b'
    subjects:
      - {subject: "a\r", expect: no-match}
      - {subject: "éa\r", expect: no-match}
      - {subject: "a\x85a\x00", expect: no-match}
      - {subject: "a\r\naa\rb", expect: no-match}
      - {subject: "\na\x00b", expect: no-match}
      - {subject: aaab, expect: [aaab, aaa]}
  - id: dot-plus-with-newline-any-in-bytes
    clauses: [gregex/full-stop.any-newline, gregex/repetition.gives-back]
    mode: bytes
    flags: [newline_any]
    pattern: '(.+)b'
    subjects:
      - {subject: "a\r", expect: no-match}
      - {subject: "éa\r", expect: no-match}
      - {subject: "a\x85a\x00", expect: no-match}
      - {subject: "a\r\naa\rb", expect: no-match}
      - {subject: "\na\x00b", expect: ["a\x00b", "a\x00"]}
      - {subject: aaab, expect: [aaab, aaa]}
  - id: dot-lazy-with-newline-any-in-bytes
    clauses: [gregex/full-stop.any-newline, gregex/repetition.lazy]
    mode: bytes
    flags: [newline_any]
    pattern: '(.+?)b'
    subjects:
      - {subject: "a\r", expect: no-match}
      - {subject: "éa\r", expect: no-match}
      - {subject: "a\x85a\x00", expect: no-match}
      - {subject: "a\r\naa\rb", expect: no-match}
      - {subject: "\na\x00b", expect: ["a\x00b", "a\x00"]}
      - {subject: aaab, expect: [aaab, aaa]}
