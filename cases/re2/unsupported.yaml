format: 1
dialects: [re2]
cases:
  - id: re2-no-possessive-star
    clauses: [re2/unsupported.possessive]
    pattern: 'a*+'
    expect: error
  - id: re2-no-possessive-count
    clauses: [re2/unsupported.possessive]
    pattern: 'a{1,2}+'
    expect: error
  - id: re2-grouped-repetition-is-not-possessive
    clauses: [re2/unsupported.possessive]
    pattern: '(?:a*)+a'
    subject: baa
    expect: [aa]
  - id: re2-no-lookahead
    clauses: [re2/unsupported.lookaround]
    pattern: 'a(?=b)'
    expect: error
  - id: re2-no-negative-lookahead
    clauses: [re2/unsupported.lookaround]
    pattern: 'a(?!b)'
    expect: error
  - id: re2-no-lookbehind
    clauses: [re2/unsupported.lookaround]
    pattern: '(?<=a)b'
    expect: error
  - id: re2-no-negative-lookbehind
    clauses: [re2/unsupported.lookaround]
    pattern: '(?<!a)b'
    expect: error
  - id: re2-escaped-lookahead-is-text
    clauses: [re2/unsupported.lookaround]
    pattern: 'a(\?=b)'
    subjects:
      - {subject: 'a?=b', expect: ['a?=b', '?=b']}
      - {subject: ab, expect: no-match}
  - id: re2-no-quoted-name
    clauses: [re2/unsupported.groups]
    pattern: '(?''n''a)'
    expect: error
  - id: re2-no-comment
    clauses: [re2/unsupported.groups]
    pattern: 'a(?#c)'
    expect: error
  - id: re2-no-branch-reset
    clauses: [re2/unsupported.groups]
    pattern: '(?|a|b)'
    expect: error
  - id: re2-no-possessive-group
    clauses: [re2/unsupported.groups]
    pattern: '(?>a)'
    expect: error
  - id: re2-no-call
    clauses: [re2/unsupported.groups]
    pattern: '(a)(?1)'
    expect: error
  - id: re2-no-condition
    clauses: [re2/unsupported.groups]
    pattern: '(a)(?(1)b)'
    expect: error
  - id: re2-no-verb
    clauses: [re2/unsupported.groups]
    pattern: 'a(*FAIL)'
    expect: error
  - id: re2-escaped-verb-is-text
    clauses: [re2/unsupported.groups]
    pattern: 'a(\*FAIL)'
    subjects:
      - {subject: 'a*FAIL', expect: ['a*FAIL', '*FAIL']}
      - {subject: a, expect: no-match}
  - id: re2-no-numbered-reference
    clauses: [re2/unsupported.back-references]
    pattern: '(a)\1'
    expect: error
  - id: re2-no-k-reference
    clauses: [re2/unsupported.back-references]
    pattern: '(?P<n>a)\k<n>'
    expect: error
  - id: re2-no-p-reference
    clauses: [re2/unsupported.back-references]
    pattern: '(?P<n>a)(?P=n)'
    expect: error
  - id: re2-two-digits-are-never-a-reference
    clauses: [re2/unsupported.back-references]
    pattern: '(a)\11'
    subjects:
      - {subject: aa1, expect: no-match}
      - {subject: "a\t", expect: ["a\t", a]}
  - id: re2-no-search-start
    clauses: [re2/unsupported.escapes]
    pattern: '\Ga'
    expect: error
  - id: re2-no-final-newline-anchor
    clauses: [re2/unsupported.escapes]
    pattern: 'a\Z'
    expect: error
  - id: re2-no-control-escape
    clauses: [re2/unsupported.escapes]
    pattern: '\cK'
    expect: error
  - id: re2-no-escape-escape
    clauses: [re2/unsupported.escapes]
    pattern: '\e'
    expect: error
  - id: re2-no-horizontal-space
    clauses: [re2/unsupported.escapes]
    pattern: '\h'
    expect: error
  - id: re2-no-keep
    clauses: [re2/unsupported.escapes]
    pattern: 'a\Kb'
    expect: error
  - id: re2-no-line-break
    clauses: [re2/unsupported.escapes]
    pattern: '\R'
    expect: error
  - id: re2-no-cluster
    clauses: [re2/unsupported.escapes]
    pattern: '\X'
    expect: error
  - id: re2-no-backspace
    clauses: [re2/unsupported.escapes]
    pattern: '[\b]'
    expect: error
  - id: re2-no-escaped-letter-beyond-ascii
    clauses: [re2/unsupported.escapes]
    pattern: '\é'
    expect: error
  - id: re2-octal-in-place-of-those
    clauses: [re2/unsupported.escapes]
    pattern: '\010\033'
    subjects:
      - {subject: "\x08\x1B", expect: ["\x08\x1B"]}
      - {subject: be, expect: no-match}
  - id: re2-no-vim-class
    clauses: [re2/unsupported.vim]
    pattern: '\i'
    expect: error
  - id: re2-vim-operators-are-text
    clauses: [re2/unsupported.vim]
    pattern: 'a=b@>c&'
    subjects:
      - {subject: 'a=b@>c&', expect: ['a=b@>c&']}
      - {subject: bc, expect: no-match}
