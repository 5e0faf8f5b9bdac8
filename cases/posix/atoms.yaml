format: 1
dialects: [posix-ere, posix-bre]
cases:
  - id: posix-dot-needs-one-character
    clauses: [posix/atoms.dot]
    pattern: 'a.c'
    subjects:
      - {subject: abc, expect: [abc]}
      - {subject: 'a.c', expect: ['a.c']}
      - {subject: ac, expect: no-match}
      - {subject: abbc, expect: no-match}
  - id: posix-dot-takes-whole-character
    clauses: [posix/atoms.dot, posix/matching.length-in-characters]
    pattern: '^.$'
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: '€', expect: ['€']}
      - {subject: "\U0001F600", expect: ["\U0001F600"]}
      - {subject: "e\u0301", expect: no-match}
  - id: posix-dot-takes-any-byte
    clauses: [posix/atoms.dot]
    pattern: '^..$'
    mode: bytes
    subjects:
      - {subject: "\xC3\xA9", expect: ["\xC3\xA9"]}
      - {subject: "\x01\xFF", expect: ["\x01\xFF"]}
      - {subject: "\xE9", expect: no-match}
  - id: posix-dot-matches-nul
    clauses: [posix/atoms.dot]
    dialects: [posix-ere, posix-bre, tre-ere, tre-bre]
    pattern: 'a.b'
    note: Open in POSIX, whose strings hold no NUL.
    subject: "a\x00b"
    expect: ["a\x00b"]
  - id: posix-punctuation-is-ordinary
    clauses: [posix/atoms.ordinary]
    pattern: '<a-b] #,&>'
    subjects:
      - {subject: '<a-b] #,&>', expect: ['<a-b] #,&>']}
      - {subject: '<a-b]#,&>', expect: no-match}
  - id: posix-letters-keep-their-case
    clauses: [posix/atoms.ordinary]
    pattern: 'aB'
    subjects:
      - {subject: 'abAB aB', expect: [aB]}
      - {subject: Ab, expect: no-match}
  - id: posix-escaped-specials-of-both-syntaxes
    clauses: [posix/atoms.escaped-special]
    pattern: '\^\.\[\$\*\\'
    subjects:
      - {subject: '^.[$*\', expect: ['^.[$*\']}
      - {subject: '^x[$*\', expect: no-match}
  - id: posix-escaped-extended-operators
    clauses: [posix/atoms.escaped-special]
    dialects: [posix-ere]
    pattern: '\(a\|b\)\+\?\{1}'
    subjects:
      - {subject: '(a|b)+?{1}', expect: ['(a|b)+?{1}']}
      - {subject: a, expect: no-match}
  - id: posix-escaped-star-repeats
    clauses: [posix/atoms.escaped-special, posix/pieces.star]
    pattern: 'a\**b'
    subjects:
      - {subject: 'a**b', expect: ['a**b']}
      - {subject: ab, expect: [ab]}
      - {subject: aab, expect: [ab]}
  - id: posix-escaped-backslash-escapes-nothing
    clauses: [posix/atoms.escaped-special]
    pattern: '\\.'
    subjects:
      - {subject: '\x', expect: ['\x']}
      - {subject: '.', expect: no-match}
  - id: posix-escaped-backslash-before-parenthesis
    clauses: [posix/atoms.escaped-special, posix/atoms.group]
    dialects: [posix-ere]
    pattern: '\\(a)'
    subjects:
      - {subject: '\a', expect: ['\a', a]}
      - {subject: '(a)', expect: no-match}
  - id: posix-escaped-punctuation-is-itself
    clauses: [posix/atoms.escaped-ordinary]
    dialects: [posix-ere, posix-bre, glibc-ere, glibc-bre, tre-ere, tre-bre]
    pattern: '\%\-'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: '%-', expect: ['%-']}
      - {subject: '\%\-', expect: no-match}
  - id: posix-escaped-d-is-a-letter
    clauses: [posix/atoms.escaped-ordinary]
    dialects: [posix-ere, posix-bre, glibc-ere, glibc-bre]
    pattern: '\d'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: '1', expect: no-match}
      - {subject: d, expect: [d]}
  - id: posix-escaped-w-and-s-are-letters
    clauses: [posix/atoms.escaped-ordinary]
    pattern: '\w\s'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: 'a ', expect: no-match}
      - {subject: ws, expect: [ws]}
  - id: posix-escaped-n-is-a-letter
    clauses: [posix/atoms.escaped-ordinary]
    dialects: [posix-ere, posix-bre, glibc-ere, glibc-bre]
    pattern: '\n'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: "\n", expect: no-match}
      - {subject: 'n', expect: ['n']}
  - id: posix-escaped-x-is-a-letter
    clauses: [posix/atoms.escaped-ordinary]
    dialects: [posix-ere, posix-bre, glibc-ere, glibc-bre]
    pattern: '\x41'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: A, expect: no-match}
      - {subject: x41, expect: [x41]}
  - id: posix-escaped-angle-is-itself
    clauses: [posix/atoms.escaped-ordinary]
    pattern: '\<a'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: 'ba a', expect: no-match}
      - {subject: '<a', expect: ['<a']}
  - id: posix-escaped-backtick-is-itself
    clauses: [posix/atoms.escaped-ordinary]
    dialects: [posix-ere, posix-bre, tre-ere, tre-bre]
    pattern: '\`a'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: a, expect: no-match}
      - {subject: '`a', expect: ['`a']}
  - id: posix-escaped-q-quotes-nothing
    clauses: [posix/atoms.escaped-ordinary]
    dialects: [posix-ere, posix-bre, glibc-ere, glibc-bre]
    pattern: '\Q.\E'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: '.', expect: no-match}
      - {subject: QxE, expect: [QxE]}
  - id: posix-escaped-zero-is-a-digit
    clauses: [posix/atoms.escaped-ordinary, posix/back-references.same-text]
    pattern: 'a\0'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: a0, expect: [a0]}
      - {subject: aa, expect: no-match}
  - id: posix-extended-has-no-back-references
    clauses: [posix/atoms.escaped-ordinary]
    dialects: [posix-ere]
    pattern: '(a)\1'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: aa, expect: no-match}
      - {subject: a1, expect: [a1, a]}
  - id: posix-trailing-backslash-is-rejected
    clauses: [posix/atoms.trailing-backslash]
    pattern: 'a\'
    expect: error
  - id: posix-pattern-may-end-in-an-escaped-backslash
    clauses: [posix/atoms.trailing-backslash]
    pattern: 'a\\'
    subjects:
      - {subject: 'a\', expect: ['a\']}
      - {subject: a, expect: no-match}
  - id: posix-third-trailing-backslash-is-rejected
    clauses: [posix/atoms.trailing-backslash]
    pattern: '\\\'
    expect: error
  - id: posix-pattern-of-256-bytes
    clauses: [posix/length.no-limit]
    pattern: {repeat: a, times: 256}
    subjects:
      - {subject: {repeat: a, times: 256}, expect: [{span: [0, 256]}]}
      - {subject: {repeat: a, times: 255}, expect: no-match}
  - id: posix-pattern-of-2000-bytes
    clauses: [posix/length.no-limit]
    dialects: [posix-ere, posix-bre, glibc-ere, glibc-bre]
    pattern: {repeat: a, times: 2000}
    note: POSIX leaves this to the engine.
    subject: {repeat: a, times: 2000}
    expect: [{span: [0, 2000]}]
