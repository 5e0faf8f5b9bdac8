format: 1
dialects: [java@17]
cases:
  - id: java-name-must-come-first
    clauses: [java/references.by-name]
    pattern: '\k<n>(?<n>a)'
    expect: error
  - id: java-name-needs-angle-brackets
    clauses: [java/references.by-name]
    pattern: '(?<n>a)\k{n}'
    expect: error
  - id: java-reference-without-a-group-never-matches
    clauses: [java/references.one-digit]
    pattern: '\7|a'
    subject: "\x077a"
    expect: [a]
  - id: java-digits-are-dropped-to-fit
    clauses: [java/references.longer-numbers]
    pattern: '(a)\11'
    subjects:
      - {subject: aa1, expect: [aa1, {at: 0, text: a}]}
      - {subject: "a\t", expect: no-match}
  - id: java-later-groups-do-not-count
    clauses: [java/references.longer-numbers]
    pattern: '(a)\10(b)(c)(d)(e)(f)(g)(h)(i)(j)?|x'
    subjects:
      - {subject: aa0bcdefghi, expect: [aa0bcdefghi, {at: 0, text: a}, b, c, d, e, f, g, h, i]}
      - {subject: abcdefghi, expect: no-match}
