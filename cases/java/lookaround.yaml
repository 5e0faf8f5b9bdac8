format: 1
dialects: [java@17]
cases:
  - id: java-lookbehind-counts-characters
    clauses: [java/lookaround.behind]
    pattern: '(?<=\x{1F600})b'
    note: Java 17 steps back by UTF-16 units, unless the pattern itself has an astral character.
    subjects:
      - {subject: "\U0001F600b", expect: [b]}
      - {subject: ab, expect: no-match}
  - id: java-cluster-in-lookbehind
    clauses: [java/lookaround.behind]
    pattern: '(?<=\X)b'
    note: Java 17 counts no longest length for \X, and so never steps back over it.
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: b, expect: no-match}
  - id: java-run-in-lookbehind
    clauses: [java/lookaround.bounded]
    pattern: '(?<=ba+)c'
    subjects:
      - {subject: baac, expect: [c]}
      - {subject: aac, expect: no-match}
  - id: java-two-runs-in-lookbehind
    clauses: [java/lookaround.bounded]
    pattern: '(?<=a*a*)b'
    note: Java 17 accepts the pattern, and then never matches the lookbehind.
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: a, expect: no-match}
  - id: java-unlimited-group-in-lookbehind
    clauses: [java/lookaround.bounded]
    pattern: '(?<=(?:ab)*)c'
    expect: error
  - id: java-lookbehind-takes-the-shortest
    clauses: [java/lookaround.shortest-first]
    pattern: '(?<=(a{1,3}))b'
    subjects:
      - {subject: aaab, expect: [b, {at: 2, text: a}]}
      - {subject: b, expect: no-match}
  - id: java-reference-in-lookbehind
    clauses: [java/lookaround.no-references]
    pattern: '(a)(?<=\1)'
    expect: error
  - id: java-reference-in-lookahead-in-lookbehind
    clauses: [java/lookaround.no-references]
    pattern: '(.)(?<=(?=\1\1).)'
    subject: abb
    expect: [{at: 1, text: b}, {at: 1, text: b}]
  - id: java-counted-alternatives-in-lookbehind
    clauses: [java/lookaround.repeated-choices]
    pattern: '(?<=(?:a|b){2})c'
    expect: error
  - id: java-possessive-alternatives-in-lookbehind
    clauses: [java/lookaround.repeated-choices]
    pattern: '(?<=(?:a|b){2}+)c'
    subject: acabc
    expect: [{at: 4, text: c}]
  - id: java-optional-alternatives-in-lookbehind
    clauses: [java/lookaround.repeated-choices]
    pattern: '(?<=x(?:a|b)?)c'
    subject: acxbc
    expect: [{at: 4, text: c}]
