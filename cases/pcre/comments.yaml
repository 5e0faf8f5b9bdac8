format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: comment-group-is-skipped
    clauses: [gregex/comments.group, gregex/comments.ignored, squeak/comments.group, squeak/comments.ignored]
    pattern: 'a(?#note)b'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: anoteb, expect: no-match}
  - id: comment-alone-is-an-empty-pattern
    clauses: [gregex/comments.group, squeak/comments.group]
    pattern: '(?#note)'
    subject: note
    expect: [{at: 0, text: ''}]
  - id: comment-left-open-is-rejected
    clauses: [gregex/comments.group, squeak/comments.group]
    pattern: 'a(?#note'
    expect: error
  - id: opening-parenthesis-in-comment-is-plain
    clauses: [gregex/comments.no-nesting, squeak/comments.no-nesting]
    pattern: 'a(?#(x)(b)'
    subjects:
      - {subject: ab, expect: [ab, b]}
      - {subject: axb, expect: no-match}
  - id: balanced-parentheses-in-comment-are-rejected
    clauses: [gregex/comments.no-nesting, squeak/comments.no-nesting]
    pattern: 'a(?#(x))b'
    expect: error
  - id: backslash-does-not-protect-end-of-comment
    clauses: [gregex/comments.group, gregex/comments.ignored, squeak/comments.group, squeak/comments.ignored]
    pattern: '(?#\)a'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: b, expect: no-match}
  - id: metacharacters-in-comment-do-nothing
    clauses: [gregex/comments.ignored, squeak/comments.ignored]
    pattern: "a(?#|[*\\1\n)b"
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: a, expect: no-match}
  - id: quantifier-reaches-across-comment
    clauses: [gregex/comments.ignored, squeak/comments.ignored]
    pattern: '^a(?#note){2}b'
    subjects:
      - {subject: aab, expect: [aab]}
      - {subject: ab, expect: no-match}
  - id: hash-comment-ends-at-newline
    clauses: [gregex/comments.hash, squeak/comments.hash, java/flags.comments-to-line-end]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: "a#one\nb#two\nc"
    flags: [extended]
    subjects:
      - {subject: abc, expect: [abc]}
      - {subject: ab, expect: no-match}
  - id: hash-comment-may-end-with-the-pattern
    clauses: [gregex/comments.hash, squeak/comments.hash, java/flags.comments-to-line-end]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'a#b'
    flags: [extended]
    subjects:
      - {subject: ab, expect: [a]}
      - {subject: b, expect: no-match}
  - id: hash-comment-hides-metacharacters
    clauses: [gregex/comments.hash, squeak/comments.hash, java/flags.comments-to-line-end]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: "(a#)(|[\nb)(c)"
    flags: [extended]
    subjects:
      - {subject: abc, expect: [abc, ab, c]}
      - {subject: a, expect: no-match}
  - id: hash-comment-can-hide-a-needed-parenthesis
    clauses: [gregex/comments.hash, squeak/comments.hash, java/flags.comments-to-line-end]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(a#b)'
    flags: [extended]
    expect: error
  - id: escaped-n-does-not-end-hash-comment
    clauses: [gregex/comments.hash, squeak/comments.hash, java/flags.comments-to-line-end]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'a#x\nb'
    flags: [extended]
    subject: ab
    expect: [a]
  - id: quantifier-reaches-across-hash-comment
    clauses: [gregex/comments.hash, squeak/comments.hash, java/flags.comments-to-line-end]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: "^a #note\n +b"
    flags: [extended]
    subjects:
      - {subject: aab, expect: [aab]}
      - {subject: b, expect: no-match}
  - id: hash-comment-ends-at-chosen-cr
    clauses: [gregex/comments.hash]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: "a#x\ny\rb"
    flags: [extended, newline_cr]
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: ayb, expect: no-match}
  - id: hash-comment-ends-at-chosen-crlf
    clauses: [gregex/comments.hash]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: "a#x\ry\nz\r\nb"
    flags: [extended, newline_crlf]
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: a, expect: no-match}
  - id: hash-comment-ends-at-any-newline
    clauses: [gregex/comments.hash]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: "a#x\x0Cb#y\u2028c"
    flags: [extended, newline_any]
    subjects:
      - {subject: abc, expect: [abc]}
      - {subject: ab, expect: no-match}
  - id: escaped-or-bracketed-hash-starts-no-comment
    clauses: [gregex/comments.hash-literal, squeak/comments.hash-literal]
    pattern: 'a\#[#]b'
    flags: [extended]
    subjects:
      - {subject: 'a##b', expect: ['a##b']}
      - {subject: a, expect: no-match}
  - id: hash-outside-extended-mode-is-literal
    clauses: [gregex/comments.hash-literal, squeak/comments.hash-literal, re2/characters.literal]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: 'a#b'
    subjects:
      - {subject: 'a#b', expect: ['a#b']}
      - {subject: a, expect: no-match}
