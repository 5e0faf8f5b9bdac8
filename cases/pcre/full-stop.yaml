format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: dot-takes-exactly-one-character
    clauses:
      - gregex/full-stop.any-character
      - squeak/full-stop.any-character
      - glock/full-stop.any-character
      - java/line-terminators.dot
      - re2/characters.dot
      - ecmascript/characters.dot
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
    pattern: 'a.c'
    subjects:
      - {subject: abc, expect: [abc]}
      - {subject: 'a.c', expect: ['a.c']}
      - {subject: 'a c', expect: ['a c']}
      - {subject: ac, expect: no-match}
      - {subject: abbc, expect: no-match}
  - id: dot-takes-non-printing-characters
    clauses: [gregex/full-stop.any-character, squeak/full-stop.any-character, glock/full-stop.any-character, re2/characters.dot]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '.+'
    subjects:
      - {subject: "\x00\x01\t\x1B\x7F", expect: ["\x00\x01\t\x1B\x7F"]}
      - {subject: "\r\x0B\x0C", expect: ["\r\x0B\x0C"]}
      - {subject: '', expect: no-match}
  - id: dot-refuses-a-line-feed
    clauses: [gregex/full-stop.not-newline, squeak/full-stop.not-newline, glock/full-stop.not-newline, re2/characters.dot]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '.'
    subjects:
      - {subject: "\n", expect: no-match}
      - {subject: "\n\na", expect: [a]}
      - {subject: "\r\n", expect: ["\r"]}
  - id: repeated-dot-stops-at-the-line-end
    clauses: [gregex/full-stop.not-newline, squeak/full-stop.not-newline, glock/full-stop.not-newline, re2/characters.dot]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: 'a.*'
    subjects:
      - {subject: "abc\nd", expect: [abc]}
      - {subject: "a\n", expect: [a]}
      - {subject: "ab\r\n", expect: ["ab\r"]}
  - id: lazy-dot-cannot-cross-a-line-end
    clauses:
      - gregex/full-stop.not-newline
      - squeak/full-stop.not-newline
      - glock/full-stop.not-newline
      - java/line-terminators.dot
      - re2/characters.dot
      - ecmascript/characters.dot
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
    pattern: 'a.*?c'
    subjects:
      - {subject: "a\nabcc", expect: [abc]}
      - {subject: "ab\nc", expect: no-match}
  - id: counted-dot-cannot-cross-a-line-end
    clauses:
      - gregex/full-stop.not-newline
      - squeak/full-stop.not-newline
      - glock/full-stop.not-newline
      - java/line-terminators.dot
      - re2/characters.dot
      - ecmascript/characters.dot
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
    pattern: '.{3}'
    subjects:
      - {subject: "ab\ncde", expect: [cde]}
      - {subject: "ab\ncd", expect: no-match}
  - id: leading-dot-star-finds-a-later-line
    clauses:
      - gregex/full-stop.not-newline
      - squeak/full-stop.not-newline
      - glock/full-stop.not-newline
      - java/line-terminators.dot
      - re2/characters.dot
      - ecmascript/characters.dot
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
    pattern: '.*c'
    subjects:
      - {subject: "ab\nbc", expect: [bc]}
      - {subject: "ab\nb", expect: no-match}
  - id: dot-takes-a-whole-wide-character
    clauses:
      - gregex/full-stop.whole-character
      - gregex/full-stop.any-character
      - glock/full-stop.any-character
      - java/line-terminators.dot
      - re2/characters.dot
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '^.$'
    subjects:
      - {subject: "\xE9", expect: ["\xE9"]}
      - {subject: "\u20AC", expect: ["\u20AC"]}
      - {subject: "\U00010400", expect: ["\U00010400"]}
      - {subject: "e\u0301", expect: no-match}
  - id: counted-dot-counts-wide-characters
    clauses: [gregex/full-stop.whole-character, java/line-terminators.dot, re2/characters.dot]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '^.{3}$'
    subjects:
      - {subject: "\xE9\u20AC\U00010400", expect: ["\xE9\u20AC\U00010400"]}
      - {subject: "\u20AC", expect: no-match}
      - {subject: "a\xE9", expect: no-match}
  - id: repeated-dot-gives-back-a-whole-wide-character
    clauses: [gregex/full-stop.whole-character, java/line-terminators.dot, re2/characters.dot]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(.+)(.)'
    subjects:
      - {subject: "\xE9\u20AC\U00010400", expect: ["\xE9\u20AC\U00010400", "\xE9\u20AC", "\U00010400"]}
      - {subject: "\u20AC", expect: no-match}
  - id: dot-takes-one-byte-in-bytes-mode
    clauses: [gregex/full-stop.any-character, squeak/full-stop.any-character, glock/full-stop.any-character]
    mode: bytes
    pattern: '^.$'
    subjects:
      - {subject: "\xFF", expect: ["\xFF"]}
      - {subject: "\x85", expect: ["\x85"]}
      - {subject: "\xC3\xA9", expect: no-match}
  - id: dot-takes-unicode-line-ends-under-the-lf-newline
    clauses: [gregex/full-stop.single-character-newline]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '.+'
    flags: [newline_lf]
    subjects:
      - {subject: "\r\x85\u2028\u2029\n", expect: ["\r\x85\u2028\u2029"]}
      - {subject: "\n", expect: no-match}
  - id: dot-refuses-only-cr-under-the-cr-newline
    clauses: [gregex/full-stop.single-character-newline]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a.b'
    flags: [newline_cr]
    subjects:
      - {subject: "a\rb", expect: no-match}
      - {subject: "a\nb", expect: ["a\nb"]}
      - {subject: "a\x0Cb", expect: ["a\x0Cb"]}
  - id: dot-refuses-the-cr-of-a-crlf-newline
    clauses: [gregex/full-stop.crlf-newline]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a.'
    flags: [newline_crlf]
    subjects:
      - {subject: "a\r\n", expect: no-match}
      - {subject: "a\r\r\n", expect: ["a\r"]}
  - id: dot-takes-lone-halves-of-a-crlf-newline
    clauses: [gregex/full-stop.crlf-lone-halves]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a.+'
    flags: [newline_crlf]
    subjects:
      - {subject: "a\rb\nc", expect: ["a\rb\nc"]}
      - {subject: "a\n\r", expect: ["a\n\r"]}
      - {subject: "ab\r\r\nc", expect: ["ab\r"]}
      - {subject: "a\r\nb", expect: no-match}
  - id: dot-takes-the-lf-of-a-crlf-after-its-cr
    clauses: [gregex/full-stop.crlf-newline]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a\r.'
    flags: [newline_crlf]
    note: Only the CR of the pair is refused.
    subjects:
      - {subject: "a\r\n", expect: ["a\r\n"]}
      - {subject: "a\r", expect: no-match}
  - id: dot-refuses-every-ending-under-any-newline
    clauses: [gregex/full-stop.any-newline]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a.'
    flags: [newline_any]
    subjects:
      - {subject: "a\n", expect: no-match}
      - {subject: "a\x0B", expect: no-match}
      - {subject: "a\x0C", expect: no-match}
      - {subject: "a\r", expect: no-match}
      - {subject: "a\x85", expect: no-match}
      - {subject: "a\u2028", expect: no-match}
      - {subject: "a\u2029", expect: no-match}
      - {subject: "a\t", expect: ["a\t"]}
      - {subject: "a\u2027", expect: ["a\u2027"]}
      - {subject: "a\u0145", expect: ["a\u0145"]}
  - id: dot-refuses-the-next-line-byte-under-any-newline
    clauses: [gregex/full-stop.any-newline]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    mode: bytes
    pattern: 'a.'
    flags: [newline_any]
    subjects:
      - {subject: "a\x85", expect: no-match}
      - {subject: "a\x84", expect: ["a\x84"]}
  - id: dotall-lets-a-dot-take-a-line-feed
    clauses:
      - gregex/full-stop.dotall
      - squeak/full-stop.dotall
      - java/flags.dotall
      - re2/flags.dotall
      - ecmascript/characters.dot-all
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
    pattern: 'a.b'
    flags: [dotall]
    subjects:
      - {subject: "a\nb", expect: ["a\nb"]}
      - {subject: axb, expect: [axb]}
      - {subject: ab, expect: no-match}
      - {subject: "a\n\nb", expect: no-match}
  - id: dotall-repeat-runs-to-the-subject-end
    clauses:
      - gregex/full-stop.dotall
      - squeak/full-stop.dotall
      - java/flags.dotall
      - re2/flags.dotall
      - ecmascript/characters.dot-all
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
    pattern: 'a.*'
    flags: [dotall]
    subjects:
      - {subject: "a\nb\n", expect: ["a\nb\n"]}
      - {subject: a, expect: [a]}
  - id: dotall-takes-every-ending-under-any-newline
    clauses: [gregex/full-stop.dotall, gregex/full-stop.any-newline]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '.+'
    flags: [dotall, newline_any]
    subjects:
      - {subject: "\n\x0B\x0C\r\x85\u2028\u2029", expect: ["\n\x0B\x0C\r\x85\u2028\u2029"]}
      - {subject: '', expect: no-match}
  - id: one-dot-is-too-few-for-a-crlf-newline
    clauses: [gregex/full-stop.crlf-takes-two-dots]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a.b'
    flags: [dotall, newline_crlf]
    subjects:
      - {subject: "a\r\nb", expect: no-match}
      - {subject: "a\rb", expect: ["a\rb"]}
  - id: two-dots-take-a-crlf-newline
    clauses: [gregex/full-stop.crlf-takes-two-dots, gregex/full-stop.dotall]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(.)(.)b'
    flags: [dotall, newline_crlf]
    subjects:
      - {subject: "a\r\nb", expect: ["a\r\nb", "\r", "\n"]}
      - {subject: "a\nb", expect: no-match}
  - id: multiline-does-not-let-a-dot-take-a-newline
    clauses: [gregex/full-stop.independent-of-anchors, squeak/full-stop.independent-of-anchors, glock/full-stop.independent-of-anchors]
    pattern: '^a.*$'
    flags: [multiline]
    subjects:
      - {subject: "b\nab\nc", expect: [ab]}
      - {subject: "a\n", expect: [a]}
      - {subject: "ba\nc", expect: no-match}
  - id: dotall-does-not-move-the-anchors
    clauses: [gregex/full-stop.independent-of-anchors, squeak/full-stop.independent-of-anchors, glock/full-stop.independent-of-anchors]
    pattern: '^b|a$'
    flags: [dotall]
    subjects:
      - {subject: "a\nb", expect: no-match}
      - {subject: "a\n", expect: [a]}
  - id: dotall-and-multiline-act-together
    clauses:
      - gregex/full-stop.independent-of-anchors
      - gregex/full-stop.dotall
      - squeak/full-stop.independent-of-anchors
      - squeak/full-stop.dotall
      - glock/full-stop.independent-of-anchors
      - ecmascript/characters.dot-all
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '^b.+?$'
    flags: [multiline, dotall]
    subjects:
      - {subject: "a\nb\nc\nd", expect: ["b\nc"]}
      - {subject: "a\nb", expect: no-match}
      - {subject: "ab\nc", expect: no-match}
  - id: dot-in-a-class-is-a-member
    clauses:
      - gregex/full-stop.dot-in-class
      - squeak/full-stop.dot-in-class
      - glock/full-stop.dot-in-class
      - java/classes.metacharacters
      - re2/characters.dot
      - ecmascript/classes.members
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
    pattern: '[.]'
    subjects:
      - {subject: 'a.', expect: ['.']}
      - {subject: "a\n", expect: no-match}
  - id: dotall-leaves-a-dot-in-a-class-alone
    clauses:
      - gregex/full-stop.dot-in-class
      - squeak/full-stop.dot-in-class
      - glock/full-stop.dot-in-class
      - java/classes.metacharacters
      - re2/characters.dot
      - ecmascript/classes.members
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
    pattern: '[^.]'
    flags: [dotall]
    subjects:
      - {subject: '.a', expect: [a]}
      - {subject: "\n", expect: ["\n"]}
      - {subject: '..', expect: no-match}
