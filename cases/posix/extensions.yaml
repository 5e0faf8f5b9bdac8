format: 1
dialects: [tre-ere]
cases:
  - id: posix-empty-branch-matches-null
    clauses: [posix/branches.branches-are-not-empty]
    dialects: [glibc-ere, tre-ere]
    pattern: 'a(b|)c'
    subjects:
      - {subject: ac, expect: [ac, {at: 1, text: ''}]}
      - {subject: abc, expect: [abc, b]}
  - id: posix-empty-pattern-matches-null
    clauses: [posix/branches.branches-are-not-empty]
    dialects: [glibc-ere, tre-ere, glibc-bre, tre-bre]
    pattern: ''
    subject: a
    expect: [{at: 0, text: ''}]
  - id: posix-word-and-space-escapes
    clauses: [posix/atoms.escaped-ordinary]
    dialects: [glibc-ere, tre-ere, glibc-bre, tre-bre]
    pattern: '\w\W\s\S'
    subjects:
      - {subject: '_- x', expect: ['_- x']}
      - {subject: '_a x', expect: no-match}
      - {subject: wWsS, expect: no-match}
  - id: posix-word-edge-escapes
    clauses: [posix/atoms.escaped-ordinary]
    dialects: [glibc-ere, tre-ere, glibc-bre, tre-bre]
    pattern: '\<a\>'
    subjects:
      - {subject: 'ab ba a', expect: [{at: 6, text: a}]}
      - {subject: '<b>', expect: no-match}
  - id: posix-word-start-escape
    clauses: [posix/word-boundaries.word-start]
    dialects: [glibc-ere, tre-ere, glibc-bre, tre-bre]
    pattern: '\<a'
    subjects:
      - {subject: 'ba a', expect: [{at: 3, text: a}]}
      - {subject: a, expect: [a]}
      - {subject: ba, expect: no-match}
  - id: posix-word-end-escape
    clauses: [posix/word-boundaries.word-end]
    dialects: [glibc-ere, tre-ere, glibc-bre, tre-bre]
    pattern: 'a\>'
    subjects:
      - {subject: 'ab a.', expect: [{at: 3, text: a}]}
      - {subject: a, expect: [a]}
      - {subject: ab, expect: no-match}
  - id: posix-digits-and-underscore-join-words-for-escapes
    clauses: [posix/word-boundaries.word-characters]
    dialects: [glibc-ere, tre-ere, glibc-bre, tre-bre]
    pattern: '\<x\>'
    subjects:
      - {subject: '-x-', expect: [x]}
      - {subject: '_x', expect: no-match}
      - {subject: x1, expect: no-match}
  - id: posix-word-boundary-escapes
    clauses: [posix/atoms.escaped-ordinary]
    dialects: [glibc-ere, tre-ere, glibc-bre, tre-bre]
    pattern: '\Ba\b'
    subject: '-a bab ba.'
    expect: [{at: 8, text: a}]
  - id: posix-bracket-word-boundary-is-rejected
    clauses: [posix/word-boundaries.word-start]
    dialects: [glibc-ere, tre-ere, glibc-bre, tre-bre]
    pattern: '[[:<:]]a'
    expect: error
  - id: posix-bracket-word-end-is-rejected
    clauses: [posix/word-boundaries.word-end]
    dialects: [glibc-ere, tre-ere, glibc-bre, tre-bre]
    pattern: 'a[[:>:]]'
    expect: error
  - id: posix-collating-name-is-rejected
    clauses: [posix/collating.name]
    dialects: [glibc-ere, tre-ere, glibc-bre, tre-bre]
    pattern: '[[.hyphen.]]'
    expect: error
  - id: posix-lone-brace-is-rejected
    clauses: [posix/atoms.lone-brace]
    dialects: [glibc-ere, tre-ere]
    pattern: 'a{x'
    expect: error
  - id: posix-extended-back-reference
    clauses: [posix/atoms.escaped-ordinary]
    dialects: [glibc-ere, tre-ere]
    pattern: '(a|b)\1'
    subjects:
      - {subject: abb, expect: [bb, {at: 1, text: b}]}
      - {subject: a1, expect: no-match}
  - id: posix-bound-repeats-a-repeat
    clauses: [posix/pieces.single-repeat]
    dialects: [glibc-ere, tre-ere]
    pattern: 'a{2}{2}'
    subjects:
      - {subject: aaaaa, expect: [{at: 0, text: aaaa}]}
      - {subject: aaa, expect: no-match}
  - id: posix-basic-lone-closing-brace
    clauses: [posix/basic.bound-delimiters]
    dialects: [glibc-bre, tre-bre]
    pattern: 'a\}'
    subject: 'a}'
    expect: ['a}']
  - id: posix-glibc-repeats-stack
    clauses: [posix/pieces.single-repeat]
    dialects: [glibc-ere]
    pattern: 'xa{2}*+?y'
    subjects:
      - {subject: xaaaay, expect: [xaaaay]}
      - {subject: xy, expect: [xy]}
      - {subject: xaaay, expect: no-match}
  - id: posix-glibc-repeated-caret-is-rejected
    clauses: [posix/atoms.anchors-repeat]
    dialects: [glibc-ere]
    pattern: '^*a'
    expect: error
  - id: posix-glibc-bound-without-minimum
    clauses: [posix/bounds.form, posix/atoms.lone-brace]
    dialects: [glibc-ere]
    pattern: 'a{,2}'
    subjects:
      - {subject: aaa, expect: [{at: 0, text: aa}]}
      - {subject: b, expect: [{at: 0, text: ''}]}
  - id: posix-glibc-bound-above-255
    clauses: [posix/bounds.largest]
    dialects: [glibc-ere]
    pattern: 'a{256}'
    subject: {repeat: a, times: 257}
    expect: [{span: [0, 256]}]
  - id: posix-glibc-subject-edges-ignore-lines
    clauses: [posix/atoms.escaped-ordinary]
    dialects: [glibc-ere, glibc-bre]
    pattern: '\`a\'''
    flags: [multiline, notbol, noteol]
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "a\na", expect: no-match}
  - id: posix-glibc-dot-skips-nul
    clauses: [posix/atoms.dot]
    dialects: [glibc-ere, glibc-bre]
    pattern: '.'
    subject: "\x00a"
    expect: [a]
  - id: posix-glibc-range-beyond-ascii-is-rejected
    clauses: [posix/brackets.range]
    dialects: [glibc-ere, glibc-bre]
    pattern: '[à-ü]'
    expect: error
  - id: posix-glibc-basic-alternation-has-edges
    clauses: [posix/basic.no-equivalents]
    dialects: [glibc-bre]
    pattern: 'a$\|^b\|*c'
    subjects:
      - {subject: xa, expect: [a]}
      - {subject: bx, expect: [b]}
      - {subject: 'x*c', expect: ['*c']}
      - {subject: abc, expect: no-match}
  - id: posix-glibc-basic-plus-and-question
    clauses: [posix/basic.no-equivalents]
    dialects: [glibc-bre]
    pattern: 'a\+b\?c*\+'
    subjects:
      - {subject: aabcc, expect: [aabcc]}
      - {subject: a, expect: [a]}
      - {subject: b, expect: no-match}
  - id: posix-reference-to-another-branch-fails
    clauses: [posix/back-references.unset-group-fails]
    dialects: [posix-ere]
    rules: {extended-back-references: true}
    pattern: '(a)|b\1'
    note: 'Open: glibc rejects a reference that can never match.'
    subject: ba
    expect: [a, a]
  - id: posix-tre-lazy-repeat
    clauses: [posix/pieces.single-repeat]
    pattern: '<.+?>'
    subjects:
      - {subject: '<a><b>', expect: ['<a>']}
      - {subject: '<>', expect: no-match}
  - id: posix-tre-leading-repeat-repeats-nothing
    clauses: [posix/pieces.repeat-needs-atom]
    pattern: '*a'
    subject: '*a'
    expect: [a]
  - id: posix-tre-basic-leading-bound-is-ordinary
    clauses: [posix/pieces.repeat-needs-atom]
    dialects: [tre-bre]
    pattern: '\{1\}a'
    subjects:
      - {subject: '{1}a', expect: ['{1}a']}
      - {subject: a, expect: no-match}
  - id: posix-tre-digit-escapes
    clauses: [posix/atoms.escaped-ordinary]
    dialects: [tre-ere, tre-bre]
    pattern: '\d\D'
    subjects:
      - {subject: '12x', expect: ['2x']}
      - {subject: dD, expect: no-match}
  - id: posix-tre-control-escapes
    clauses: [posix/atoms.escaped-ordinary]
    dialects: [tre-ere, tre-bre]
    pattern: '\a\e\f\n\r\t'
    subjects:
      - {subject: "\x07\x1B\x0C\n\r\t", expect: ["\x07\x1B\x0C\n\r\t"]}
      - {subject: aefnrt, expect: no-match}
  - id: posix-tre-hex-escapes
    clauses: [posix/atoms.escaped-ordinary]
    dialects: [tre-ere, tre-bre]
    pattern: '\x414\x{20ac}'
    subject: 'A4€'
    expect: ['A4€']
  - id: posix-tre-unclosed-hex-escape-is-rejected
    clauses: [posix/atoms.escaped-ordinary]
    dialects: [tre-ere, tre-bre]
    pattern: '\x{41'
    expect: error
  - id: posix-hex-escape-past-unicode-is-rejected
    clauses: [posix/atoms.escaped-ordinary]
    dialects: [posix-ere, posix-bre]
    rules: {hex-escapes: true}
    pattern: '\x{110000}'
    note: 'Open: TRE accepts it and matches nothing.'
    expect: error
  - id: posix-tre-quoting
    clauses: [posix/atoms.escaped-ordinary]
    dialects: [tre-ere, tre-bre]
    pattern: '\Q.*\E.\Q['
    subjects:
      - {subject: '.*x[', expect: ['.*x[']}
      - {subject: 'abx[', expect: no-match}
  - id: posix-tre-option-holds-to-end-of-group
    clauses: [posix/pieces.repeat-needs-atom]
    pattern: 'a(?i)b(?-i)c'
    subjects:
      - {subject: aBc, expect: [aBc]}
      - {subject: Abc, expect: no-match}
      - {subject: abC, expect: no-match}
  - id: posix-tre-option-group-captures-nothing
    clauses: [posix/pieces.repeat-needs-atom]
    pattern: '(?i:a)(?#note)(b)'
    subjects:
      - {subject: Ab, expect: [Ab, b]}
      - {subject: AB, expect: no-match}
  - id: posix-tre-ungreedy-option
    clauses: [posix/pieces.repeat-needs-atom]
    pattern: '(?U)a+'
    subject: aa
    expect: [{at: 0, text: a}]
  - id: posix-tre-right-associative-option
    clauses: [posix/pieces.repeat-needs-atom]
    pattern: '(?r)ab'
    subject: ab
    expect: [ab]
  - id: posix-tre-unknown-option-is-rejected
    clauses: [posix/pieces.repeat-needs-atom]
    pattern: '(?=a)'
    expect: error
  - id: posix-strict-escapes-reject-unknown
    clauses: [posix/atoms.escaped-ordinary]
    dialects: [posix-ere, posix-bre]
    rules: {unknown-escapes-are-literal: false}
    pattern: '\%'
    expect: error
  - id: posix-strict-parentheses-reject-lone-closer
    clauses: [posix/bugs.lone-parenthesis]
    dialects: [posix-ere]
    rules: {lone-parenthesis-is-literal: false}
    pattern: 'a)'
    expect: error
  - id: posix-strict-groups-reject-empty
    clauses: [posix/atoms.empty-group]
    dialects: [posix-ere]
    rules: {empty-groups: false}
    pattern: '()'
    expect: error
  - id: posix-strict-length-rejects-257-bytes
    clauses: [posix/length.no-limit]
    dialects: [posix-ere, posix-bre]
    rules: {longest-pattern: 256}
    pattern: {repeat: a, times: 257}
    expect: error
