format: 1
cases:
  - id: perl-code-takes-underscores
    dialects: [perl]
    clauses: [perl/escapes.lenient-codes]
    pattern: '\x{6_1}\o{1_42}\N{U+6_3}'
    subject: 'abc'
    expect: ['abc']
  - id: perl-code-ends-at-a-wrong-digit
    dialects: [perl]
    clauses: [perl/escapes.lenient-codes]
    pattern: '\x{9g1}\x{}'
    subject: "a\t\0"
    expect: ["\t\0"]
  - id: perl-code-point-name-is-all-digits
    dialects: [perl]
    clauses: [perl/escapes.lenient-codes]
    pattern: '\N{U+6g}'
    expect: error
  - id: perl-code-must-fit-in-63-bits
    dialects: [perl]
    clauses: [perl/escapes.lenient-codes]
    pattern: '\x{8000000000000000}'
    expect: error
  - id: perl-keep-may-be-optional
    dialects: [perl]
    clauses: [perl/escapes.keep]
    pattern: 'a\K?b'
    subject: 'ab'
    expect: ['b']
  - id: perl-keep-cannot-repeat-without-limit
    dialects: [perl]
    clauses: [perl/escapes.keep]
    pattern: 'a\K+'
    expect: error
  - id: perl-keep-cannot-repeat-across-layout
    dialects: [perl]
    clauses: [perl/escapes.keep]
    pattern: "a\\K (?#c) #d\n*"
    flags: [extended]
    expect: error
  - id: perl-keep-in-a-group-can-repeat
    dialects: [perl]
    clauses: [perl/escapes.keep]
    pattern: 'a(?:\K)+b'
    subject: 'ab'
    expect: ['b']
  - id: perl-name-cannot-stand-apart-from-n
    dialects: [perl]
    clauses: [perl/escapes.not-newline]
    pattern: '\N {U+41}'
    flags: [extended]
    expect: error
  - id: perl-name-cannot-follow-a-comment
    dialects: [perl]
    clauses: [perl/escapes.not-newline]
    pattern: '\N(?#c){DIGIT ONE}'
    expect: error
  - id: perl-bound-may-stand-apart-from-n
    dialects: [perl]
    clauses: [perl/escapes.not-newline]
    pattern: '\N {2}'
    flags: [extended]
    subject: 'abc'
    expect: ['ab']
  - id: perl-unknown-boundary-type
    dialects: [perl]
    clauses: [perl/escapes.rejected]
    pattern: '\b{2}'
    expect: error
  - id: perl-takes-its-idle-letters
    dialects: [perl]
    clauses: [perl/modifiers.idle-letters]
    pattern: '(?p-o)a'
    subject: 'ba'
    expect: ['a']
  - id: perl-has-no-option-t
    dialects: [perl]
    clauses: [perl/modifiers.idle-letters]
    pattern: '(?t)a'
    expect: error
  - id: perl-has-no-option-w
    dialects: [perl]
    clauses: [perl/modifiers.idle-letters]
    pattern: '(?w)a'
    expect: error
  - id: python-has-no-option-l
    dialects: [re, regex]
    clauses: [python/flags.idle-letters]
    pattern: '(?l)a'
    expect: error
  - id: perl-condition-takes-no-comment
    dialects: [perl]
    clauses: [perl/groups.conditions]
    pattern: '(?(?#c)(?=a)a)'
    expect: error
  - id: perl-lookbehind-is-at-most-255
    dialects: [perl]
    clauses: [perl/groups.lookbehind]
    pattern: '(?<=a{256})'
    expect: error
  - id: perl-strict-class-takes-comments
    dialects: [perl]
    clauses: [perl/classes.strict]
    pattern: "(?[ [a-c] # all\n - [\\x61\\142] ])"
    subject: 'abc'
    expect: ['c']
  - id: perl-strict-class-rejects-a-false-range
    dialects: [perl]
    clauses: [perl/classes.strict]
    pattern: '(?[[\d-z]])'
    expect: error
  - id: perl-strict-class-rejects-short-octal
    dialects: [perl]
    clauses: [perl/classes.strict]
    pattern: '(?[\0])'
    expect: error
  - id: perl-strict-class-rejects-an-unknown-escape
    dialects: [perl]
    clauses: [perl/classes.strict]
    pattern: '(?[\j])'
    expect: error
  - id: perl-strict-class-rejects-a-wrong-digit
    dialects: [perl]
    clauses: [perl/classes.strict]
    pattern: '(?[\x{6g}])'
    expect: error
  - id: perl-dotted-class-is-plain-outside-brackets
    dialects: [perl]
    clauses: [perl/classes.posix-syntax]
    pattern: '[.a.]'
    subject: 'b.'
    expect: ['.']
  - id: perl-word-edge-syntax-is-plain-members
    dialects: [perl]
    clauses: [perl/classes.posix-syntax]
    pattern: '[[:<:]]'
    subject: 'a<]'
    expect: ['<]']
  - id: perl-bare-name-is-a-property-before-a-block
    dialects: [perl]
    clauses: [perl/properties.names]
    pattern: '\p{IDC}\p{BasicLatin}'
    subject: "\u2ff0a\u00e9b"
    expect: ["\u00e9b"]
  - id: perl-ampersand-means-cased-letters
    dialects: [perl]
    clauses: [perl/properties.names]
    pattern: '\p{L&}'
    subject: "\u4e2da"
    expect: ['a']
