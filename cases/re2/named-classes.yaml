format: 1
dialects: [re2]
cases:
  - id: re2-ascii-class
    clauses: [re2/named-classes.posix]
    pattern: '[[:ascii:]]+'
    subject: "\x80\x00\x7F\xFF"
    expect: ["\x00\x7F"]
  - id: re2-posix-name-outside-a-class-is-letters
    clauses: [re2/named-classes.posix-syntax]
    pattern: '[:alpha:]+'
    subject: 'b:alph'
    expect: [':alph']
