format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: late-option-leaves-what-precedes
    clauses: [pcre2/options.scope, java/flags.from-where-they-stand]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'b(?i)c'
    subjects:
      - {subject: bC, expect: [bC]}
      - {subject: BC, expect: no-match}
  - id: late-option-reaches-back-in-squeak
    clauses: [pcre2/options.scope]
    dialects: [squeak]
    pattern: 'b(?i)c'
    subject: BC
    expect: [BC]
  - id: late-unsetting-leaves-what-precedes
    clauses: [pcre2/options.scope, java/flags.from-where-they-stand]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?i)b(?-i)'
    subject: B
    expect: [B]
  - id: late-unsetting-reaches-back-in-squeak
    clauses: [pcre2/options.scope]
    dialects: [squeak]
    pattern: '(?i)b(?-i)'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: B, expect: no-match}
  - id: late-extended-leaves-what-precedes
    clauses: [pcre2/options.scope, java/flags.from-where-they-stand]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'b c(?x)'
    subjects:
      - {subject: 'b c', expect: ['b c']}
      - {subject: bc, expect: no-match}
  - id: late-extended-reaches-back-in-squeak
    clauses: [pcre2/options.scope]
    dialects: [squeak]
    pattern: 'b c(?x)'
    subjects:
      - {subject: bc, expect: [bc]}
      - {subject: 'b c', expect: no-match}
  - id: extra-option
    clauses: [pcre2/options.extra]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '(?X)b'
    subject: b
    expect: [b]
  - id: extra-option-rejected-elsewhere
    clauses: [pcre2/options.extra]
    pattern: '(?X)b'
    expect: error
  - id: dupnames-option
    clauses: [pcre2/options.dupnames]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?J)(?P<n>a)(?P<n>b)'
    subject: ab
    expect: [ab, a, b]
  - id: dupnames-option-rejected-elsewhere
    clauses: [pcre2/options.dupnames]
    dialects: [squeak, glock]
    pattern: '(?J)(?P<n>a)(?P<n>b)'
    expect: error
  - id: no-capture-option
    clauses: [pcre2/options.no-auto-capture]
    pattern: '(?n)(a)(?<x>b)'
    subject: ab
    expect: [ab, b]
  - id: no-capture-option-rejected-elsewhere
    clauses: [pcre2/options.no-auto-capture]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '(?n)(a)(?<x>b)'
    expect: error
  - id: no-capture-option-is-unset
    clauses: [pcre2/options.no-auto-capture]
    pattern: '(?n:(a))(b)(?n)(c)(?-n)(d)'
    subject: abcd
    expect: [abcd, b, d]
  - id: no-capture-option-renumbers-references
    clauses: [pcre2/options.no-auto-capture]
    pattern: '(?n)(a)(?<x>b)\1'
    subjects:
      - {subject: abb, expect: [abb, {at: 1, text: b}]}
      - {subject: aba, expect: no-match}
  - id: no-capture-option-leaves-no-group
    clauses: [pcre2/options.no-auto-capture]
    pattern: '(?n)(a)\1'
    expect: error
  - id: reset-unsets-caseless
    clauses: [pcre2/options.reset]
    pattern: 'a(?^)b'
    flags: [caseless]
    subjects:
      - {subject: Ab, expect: [Ab]}
      - {subject: AB, expect: no-match}
  - id: reset-unsets-caseless-rejected-elsewhere
    clauses: [pcre2/options.reset]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: 'a(?^)b'
    flags: [caseless]
    expect: error
  - id: reset-unsets-line-options
    clauses: [pcre2/options.reset]
    pattern: '(?^)a.$'
    flags: [multiline, dotall]
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: "a\n", expect: no-match}
      - {subject: "ab\nc", expect: no-match}
  - id: reset-unsets-layout-and-no-capture
    clauses: [pcre2/options.reset]
    pattern: '(?^)( )[ ]'
    flags: [extended_more, no_auto_capture]
    subject: '  '
    expect: ['  ', {at: 0, text: ' '}]
  - id: reset-then-sets
    clauses: [pcre2/options.reset]
    pattern: '(?^i:a.).'
    flags: [dotall]
    subjects:
      - {subject: "Ab\n", expect: ["Ab\n"]}
      - {subject: "A\nb", expect: no-match}
  - id: reset-leaves-ungreedy
    clauses: [pcre2/options.reset]
    pattern: '(?^)a+'
    flags: [ungreedy]
    subject: aa
    expect: [{at: 0, text: a}]
  - id: reset-leaves-dupnames
    clauses: [pcre2/options.reset]
    pattern: '(?^)(?<n>a)(?<n>b)'
    flags: [dupnames]
    subject: ab
    expect: [ab, a, b]
  - id: reset-with-hyphen
    clauses: [pcre2/options.reset]
    pattern: '(?^i-s)a'
    expect: error
  - id: reset-not-first
    clauses: [pcre2/options.reset]
    pattern: '(?i^)a'
    expect: error
  - id: setting-with-two-hyphens
    clauses: [pcre2/options.one-hyphen]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '(?-s-i)b'
    flags: [caseless]
    subjects:
      - {subject: b, expect: [b]}
      - {subject: B, expect: no-match}
  - id: setting-with-two-hyphens-rejected-elsewhere
    clauses: [pcre2/options.one-hyphen]
    pattern: '(?-s-i)b'
    flags: [caseless]
    expect: error
  - id: empty-setting
    clauses: [pcre2/options.one-hyphen, java/flags.letters]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'a(?)b(?-)c'
    subject: abc
    expect: [abc]
  - id: option-setting-left-open
    clauses: [gregex/subpatterns.delimiters]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?i'
    expect: error
  - id: extended-ignores-vertical-tab
    clauses: [pcre2/options.white-space, java/flags.comments-white-space]
    dialects: [squeak, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: "b\x0Bc"
    flags: [extended]
    subjects:
      - {subject: bc, expect: [bc]}
      - {subject: "b\x0Bc", expect: no-match}
  - id: extended-keeps-vertical-tab
    clauses: [pcre2/options.white-space]
    dialects: [gregex, glock]
    pattern: "b\x0Bc"
    flags: [extended]
    subjects:
      - {subject: "b\x0Bc", expect: ["b\x0Bc"]}
      - {subject: bc, expect: no-match}
  - id: extended-ignores-unicode-layout
    clauses: [pcre2/options.white-space]
    pattern: "b\x85\u200E\u200F\u2028\u2029c"
    flags: [extended]
    subject: bc
    expect: [bc]
  - id: extended-keeps-unicode-layout
    clauses: [pcre2/options.white-space, java/flags.comments-white-space]
    dialects: [gregex, glock, pcre1, java@17]
    pattern: "b\x85\u200Fc"
    flags: [extended]
    subjects:
      - {subject: "b\x85\u200Fc", expect: ["b\x85\u200Fc"]}
      - {subject: bc, expect: no-match}
  - id: extended-ignores-next-line-byte
    clauses: [pcre2/options.white-space]
    pattern: "b\x85c"
    mode: bytes
    flags: [extended]
    subject: bc
    expect: [bc]
  - id: extended-keeps-no-break-space
    clauses: [pcre2/options.white-space, java/flags.comments-white-space]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: "b\xA0c"
    flags: [extended]
    subjects:
      - {subject: "b\xA0c", expect: ["b\xA0c"]}
      - {subject: bc, expect: no-match}
