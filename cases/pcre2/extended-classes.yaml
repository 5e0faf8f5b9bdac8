format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: extended-class-of-a-class
    clauses: [pcre2/extended-classes.atoms]
    dialects: [pcre2@10.47]
    pattern: '(?[[b-d]])'
    subjects:
      - {subject: c, expect: [c]}
      - {subject: e, expect: no-match}
  - id: extended-class-of-a-class-rejected-elsewhere
    clauses: [pcre2/extended-classes.atoms]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42]
    pattern: '(?[[b-d]])'
    expect: error
  - id: extended-class-of-escapes
    clauses: [pcre2/extended-classes.atoms]
    dialects: [pcre2@10.47]
    pattern: "(?[ \\n + \\x{100} +\t\\. ])"
    subjects:
      - {subject: "\n", expect: ["\n"]}
      - {subject: "\u0100", expect: ["\u0100"]}
      - {subject: '.', expect: ['.']}
      - {subject: ' ', expect: no-match}
      - {subject: '+', expect: no-match}
  - id: extended-class-of-posix-class
    clauses: [pcre2/extended-classes.atoms]
    dialects: [pcre2@10.47]
    pattern: '(?[ [:digit:] + [:^ascii:] ])'
    subjects:
      - {subject: '5', expect: ['5']}
      - {subject: 'é', expect: ['é']}
      - {subject: d, expect: no-match}
  - id: extended-class-of-property
    clauses: [pcre2/extended-classes.atoms]
    dialects: [pcre2@10.47]
    pattern: '(?[ \p{Greek} & \p{Lu} ])'
    subjects:
      - {subject: 'Σ', expect: ['Σ']}
      - {subject: 'σ', expect: no-match}
      - {subject: S, expect: no-match}
  - id: extended-class-inner-spaces
    clauses: [pcre2/extended-classes.atoms]
    dialects: [pcre2@10.47]
    pattern: '(?[ [b c] ])'
    subjects:
      - {subject: c, expect: [c]}
      - {subject: ' ', expect: no-match}
  - id: extended-class-inner-operators-are-literal
    clauses: [pcre2/extended-classes.atoms]
    dialects: [pcre2@10.47]
    pattern: '(?[ [(&!)] ])'
    subjects:
      - {subject: '&', expect: ['&']}
      - {subject: '(', expect: ['(']}
      - {subject: b, expect: no-match}
  - id: extended-class-backspace
    clauses: [pcre2/extended-classes.atoms]
    dialects: [pcre2@10.47]
    pattern: '(?[\b])'
    subjects:
      - {subject: "\x08", expect: ["\x08"]}
      - {subject: b, expect: no-match}
  - id: extended-class-skips-empty-quotes
    clauses: [pcre2/extended-classes.atoms]
    dialects: [pcre2@10.47]
    pattern: '(?[\E\d\Q\E])'
    subjects:
      - {subject: '5', expect: ['5']}
      - {subject: E, expect: no-match}
  - id: extended-class-repeats
    clauses: [pcre2/extended-classes.atoms]
    dialects: [pcre2@10.47]
    pattern: '(?[\w-\d]){2,}'
    subjects:
      - {subject: '1ab_2', expect: ['ab_']}
      - {subject: a1b, expect: no-match}
  - id: extended-class-in-bytes
    clauses: [pcre2/extended-classes.atoms]
    dialects: [pcre2@10.47]
    pattern: '(?[![\x00-\xfe]])'
    mode: bytes
    subjects:
      - {subject: "\xFF", expect: ["\xFF"]}
      - {subject: a, expect: no-match}
  - id: extended-class-leaves-layout-outside
    clauses: [pcre2/extended-classes.atoms]
    dialects: [pcre2@10.47]
    pattern: '(?[\d]) [ ]'
    subjects:
      - {subject: '1  ', expect: ['1  ']}
      - {subject: '1 ', expect: no-match}
  - id: extended-class-bare-letter
    clauses: [pcre2/extended-classes.bad-atoms]
    dialects: [pcre2@10.47]
    pattern: '(?[b])'
    expect: error
  - id: extended-class-bare-range
    clauses: [pcre2/extended-classes.bad-atoms]
    dialects: [pcre2@10.47]
    pattern: '(?[0-9])'
    expect: error
  - id: extended-class-letter-by-its-code
    clauses: [pcre2/extended-classes.bad-atoms]
    dialects: [pcre2@10.47]
    pattern: '(?[\x62])'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: x, expect: no-match}
  - id: extended-class-quoted-letter
    clauses: [pcre2/extended-classes.bad-atoms]
    dialects: [pcre2@10.47]
    pattern: '(?[\Qb\E])'
    expect: error
  - id: extended-class-unknown-escape
    clauses: [pcre2/extended-classes.bad-atoms]
    dialects: [pcre2@10.47]
    pattern: '(?[\y])'
    expect: error
  - id: extended-class-newline
    clauses: [pcre2/extended-classes.bad-atoms]
    dialects: [pcre2@10.47]
    pattern: "(?[\\d\n])"
    expect: error
  - id: extended-class-unknown-posix-name
    clauses: [pcre2/extended-classes.bad-atoms]
    dialects: [pcre2@10.47]
    pattern: '(?[[:vowel:]])'
    expect: error
  - id: extended-class-intersection
    clauses: [pcre2/extended-classes.operators]
    dialects: [pcre2@10.47]
    pattern: '(?[[a-c]&[b-d]])'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: c, expect: [c]}
      - {subject: a, expect: no-match}
      - {subject: d, expect: no-match}
  - id: extended-class-union
    clauses: [pcre2/extended-classes.operators]
    dialects: [pcre2@10.47]
    pattern: '(?[[a]|[b]+[c]])'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: b, expect: [b]}
      - {subject: c, expect: [c]}
      - {subject: '|', expect: no-match}
  - id: extended-class-subtraction
    clauses: [pcre2/extended-classes.operators]
    dialects: [pcre2@10.47]
    pattern: '(?[[a-c]-[b-d]])'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: b, expect: no-match}
      - {subject: d, expect: no-match}
  - id: extended-class-symmetric-difference
    clauses: [pcre2/extended-classes.operators]
    dialects: [pcre2@10.47]
    pattern: '(?[[a-c]^[b-d]])'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: d, expect: [d]}
      - {subject: b, expect: no-match}
      - {subject: e, expect: no-match}
  - id: extended-class-complement
    clauses: [pcre2/extended-classes.operators]
    dialects: [pcre2@10.47]
    pattern: '(?[![a-c]])'
    subjects:
      - {subject: d, expect: [d]}
      - {subject: "\n", expect: ["\n"]}
      - {subject: "\U00010000", expect: ["\U00010000"]}
      - {subject: b, expect: no-match}
      - {subject: '', expect: no-match}
  - id: extended-class-double-complement
    clauses: [pcre2/extended-classes.operators]
    dialects: [pcre2@10.47]
    pattern: '(?[!!\d])'
    subjects:
      - {subject: '5', expect: ['5']}
      - {subject: a, expect: no-match}
  - id: extended-class-may-be-empty-set
    clauses: [pcre2/extended-classes.operators]
    dialects: [pcre2@10.47]
    pattern: 'a(?[\d&\s])?'
    subjects:
      - {subject: a1, expect: [a]}
      - {subject: 'a ', expect: [a]}
  - id: extended-class-intersection-binds-first
    clauses: [pcre2/extended-classes.precedence]
    dialects: [pcre2@10.47]
    pattern: '(?[[a]+[bc]&[c]])'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: c, expect: [c]}
      - {subject: b, expect: no-match}
  - id: extended-class-groups-from-the-left
    clauses: [pcre2/extended-classes.precedence]
    dialects: [pcre2@10.47]
    pattern: '(?[[abc]-[ab]+[a]])'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: c, expect: [c]}
      - {subject: b, expect: no-match}
  - id: extended-class-complement-binds-first
    clauses: [pcre2/extended-classes.precedence]
    dialects: [pcre2@10.47]
    pattern: '(?[![a]&[ab]])'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: a, expect: no-match}
      - {subject: c, expect: no-match}
  - id: extended-class-parentheses
    clauses: [pcre2/extended-classes.precedence]
    dialects: [pcre2@10.47]
    pattern: '(?[!([a]+[b])&([a-c]-([d]))])'
    subjects:
      - {subject: c, expect: [c]}
      - {subject: a, expect: no-match}
      - {subject: d, expect: no-match}
  - id: extended-class-nests-parentheses
    clauses: [pcre2/extended-classes.precedence]
    dialects: [pcre2@10.47]
    pattern: {join: ['(?[', {repeat: '(', times: 10}, '\d', {repeat: ')', times: 10}, '])']}
    subjects:
      - {subject: '5', expect: ['5']}
      - {subject: a, expect: no-match}
  - id: extended-class-with-nothing
    clauses: [pcre2/extended-classes.syntax]
    dialects: [pcre2@10.47]
    pattern: '(?[ ])'
    expect: error
  - id: extended-class-alternates-operands-and-operators
    clauses: [pcre2/extended-classes.syntax]
    dialects: [pcre2@10.47]
    pattern: '(?[(\d&\w)+\s])'
    subjects:
      - {subject: '5', expect: ['5']}
      - {subject: ' ', expect: [' ']}
      - {subject: a, expect: no-match}
  - id: extended-class-missing-operator
    clauses: [pcre2/extended-classes.syntax]
    dialects: [pcre2@10.47]
    pattern: '(?[\d\s])'
    expect: error
  - id: extended-class-missing-right-operand
    clauses: [pcre2/extended-classes.syntax]
    dialects: [pcre2@10.47]
    pattern: '(?[\d&])'
    expect: error
  - id: extended-class-missing-left-operand
    clauses: [pcre2/extended-classes.syntax]
    dialects: [pcre2@10.47]
    pattern: '(?[^\d])'
    expect: error
  - id: extended-class-doubled-operator
    clauses: [pcre2/extended-classes.syntax]
    dialects: [pcre2@10.47]
    pattern: '(?[\d&&\w])'
    expect: error
  - id: extended-class-open-parenthesis
    clauses: [pcre2/extended-classes.syntax]
    dialects: [pcre2@10.47]
    pattern: '(?[(\d])'
    expect: error
  - id: extended-class-stray-parenthesis
    clauses: [pcre2/extended-classes.syntax]
    dialects: [pcre2@10.47]
    pattern: '(?[\d)])'
    expect: error
  - id: extended-class-nested-too-deeply
    clauses: [pcre2/extended-classes.syntax]
    dialects: [pcre2@10.47]
    pattern: {join: ['(?[', {repeat: '(', times: 300}, '\d', {repeat: ')', times: 300}, '])']}
    expect: error
  - id: extended-class-left-open
    clauses: [gregex/subpatterns.delimiters]
    dialects: [pcre2@10.47]
    pattern: '(?[\d'
    expect: error
  - id: extended-class-without-its-closing-bracket
    clauses: [pcre2/extended-classes.syntax]
    dialects: [pcre2@10.47]
    pattern: '(?[\d)'
    expect: error
  - id: extended-class-missing-final-parenthesis
    clauses: [pcre2/extended-classes.syntax]
    dialects: [pcre2@10.47]
    pattern: '(?[\d]a)'
    expect: error
  - id: extended-class-folds-each-operand
    clauses: [pcre2/extended-classes.options]
    dialects: [pcre2@10.47]
    pattern: '(?[[a-c]-[B]])'
    flags: [caseless]
    subjects:
      - {subject: A, expect: [A]}
      - {subject: b, expect: no-match}
      - {subject: B, expect: no-match}
  - id: extended-class-folds-before-complement
    clauses: [pcre2/extended-classes.options]
    dialects: [pcre2@10.47]
    pattern: '(?[!\x6b])'
    flags: [caseless]
    subjects:
      - {subject: a, expect: [a]}
      - {subject: K, expect: no-match}
      - {subject: "\u212A", expect: no-match}
  - id: extended-class-with-ucp
    clauses: [pcre2/extended-classes.options]
    dialects: [pcre2@10.47]
    pattern: '(?[\d-[0-9]])'
    flags: [ucp]
    subjects:
      - {subject: "\u0660", expect: ["\u0660"]}
      - {subject: '5', expect: no-match}
