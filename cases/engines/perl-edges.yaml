format: 1
cases:
  - id: perl-rejects-posix-name-with-bracket
    clauses: [perl/classes.posix-syntax]
    dialects: [perl]
    pattern: '[[:b]c:]'
    expect: error
  - id: perl-rejects-posix-name-with-digit
    clauses: [perl/classes.posix-syntax]
    dialects: [perl]
    pattern: '[[:al1pha:]]'
    expect: error
  - id: perl-caseless-class-matches-its-sharp-s
    clauses: [perl/classes.long-folds]
    dialects: [perl]
    pattern: "[\xDFx]"
    flags: [caseless]
    subjects:
      - {subject: "\xDF", expect: ["\xDF"]}
      - {subject: X, expect: [X]}
      - {subject: 'y', expect: no-match}
  - id: perl-extended-class-subtracts
    clauses: [pcre2/extended-classes.operators]
    dialects: [perl]
    pattern: '(?[ [a-c] - [b] ])'
    subjects:
      - {subject: c, expect: [c]}
      - {subject: b, expect: no-match}
  - id: perl-extended-class-needs-right-operand
    clauses: [pcre2/extended-classes.syntax]
    dialects: [perl]
    pattern: '(?[\d&])'
    expect: error
  - id: perl-extended-class-rejects-reversed-range
    clauses: [pcre2/extended-classes.syntax]
    dialects: [perl]
    pattern: '(?[[z-!]])'
    expect: error
  - id: perl-extended-class-rejects-unknown-escape
    clauses: [pcre2/extended-classes.bad-atoms]
    dialects: [perl]
    pattern: '(?[\y])'
    expect: error
  - id: perl-fixed-lookbehind-past-the-limit
    clauses: [perl/groups.lookbehind]
    dialects: [perl]
    pattern: '(?<=a{256})b'
    expect: error
  - id: perl-plain-group-is-no-condition
    clauses: [perl/groups.conditions]
    dialects: [perl]
    pattern: '(?(?:a)b)'
    expect: error
  - id: perl-verbs-do-nothing-on-success
    clauses: [perl/groups.verbs]
    dialects: [perl]
    pattern: 'a(*PRUNE)b(*PRUNE)c'
    subjects:
      - {subject: abc, expect: [abc]}
      - {subject: ab, expect: no-match}
  - id: perl-rejects-unknown-boundary-type
    clauses: [perl/escapes.rejected]
    dialects: [perl]
    pattern: '\b{xyz}'
    expect: error
  - id: perl-rejects-unknown-character-name
    clauses: [perl/escapes.rejected]
    dialects: [perl]
    pattern: '\N{NO SUCH CHARACTER}'
    expect: error
  - id: perl-rejects-empty-octal-braces
    clauses: [perl/escapes.rejected]
    dialects: [perl]
    pattern: '\o{}'
    expect: error
  - id: perl-rejects-unknown-truth-value
    clauses: [perl/properties.names]
    dialects: [perl]
    pattern: '\p{Alphabetic=maybe}'
    expect: error
