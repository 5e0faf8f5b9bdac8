format: 1
dialects: [posix-ere]
cases:
  - id: posix-star-takes-any-number
    clauses: [posix/pieces.star]
    dialects: [posix-ere, posix-bre]
    pattern: 'xa*y'
    subjects:
      - {subject: xy, expect: [xy]}
      - {subject: xay, expect: [xay]}
      - {subject: xaaaay, expect: [xaaaay]}
      - {subject: xaby, expect: no-match}
  - id: posix-star-repeats-one-atom
    clauses: [posix/pieces.star]
    dialects: [posix-ere, posix-bre]
    pattern: 'ab*'
    subjects:
      - {subject: abab, expect: [{at: 0, text: ab}]}
      - {subject: abbb, expect: [abbb]}
      - {subject: b, expect: no-match}
  - id: posix-star-alone-matches-null-first
    clauses: [posix/pieces.star, posix/matching.earliest-start]
    dialects: [posix-ere, posix-bre]
    pattern: 'a*'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: baa, expect: [{at: 0, text: ''}]}
      - {subject: aab, expect: [aa]}
  - id: posix-star-gives-back
    clauses: [posix/pieces.star, posix/matching.whole-match-comes-first]
    dialects: [posix-ere, posix-bre]
    pattern: 'a*aab'
    subjects:
      - {subject: aaaab, expect: [aaaab]}
      - {subject: aab, expect: [aab]}
      - {subject: ab, expect: no-match}
  - id: posix-star-repeats-a-list
    clauses: [posix/pieces.star, posix/brackets.list]
    dialects: [posix-ere, posix-bre]
    pattern: '<[ab]*>'
    subjects:
      - {subject: '<abba>', expect: ['<abba>']}
      - {subject: '<>', expect: ['<>']}
      - {subject: '<abc>', expect: no-match}
  - id: posix-plus-needs-one
    clauses: [posix/pieces.plus]
    pattern: 'xa+y'
    subjects:
      - {subject: xy, expect: no-match}
      - {subject: xay, expect: [xay]}
      - {subject: xaaay, expect: [xaaay]}
  - id: posix-plus-skips-to-a-real-match
    clauses: [posix/pieces.plus]
    pattern: 'a+'
    subjects:
      - {subject: baa, expect: [aa]}
      - {subject: '', expect: no-match}
  - id: posix-question-takes-at-most-one
    clauses: [posix/pieces.question]
    pattern: 'xa?y'
    subjects:
      - {subject: xy, expect: [xy]}
      - {subject: xay, expect: [xay]}
      - {subject: xaay, expect: no-match}
  - id: posix-optional-group-may-be-unset
    clauses: [posix/pieces.question]
    pattern: '(ab)?c'
    subjects:
      - {subject: abc, expect: [abc, ab]}
      - {subject: c, expect: [c]}
      - {subject: bc, expect: [c]}
  - id: posix-repeat-takes-whole-character
    clauses: [posix/pieces.star, posix/atoms.ordinary]
    dialects: [posix-ere, posix-bre]
    pattern: 'xé*y'
    subjects:
      - {subject: 'xééy', expect: ['xééy']}
      - {subject: xy, expect: [xy]}
      - {subject: 'xèy', expect: no-match}
  - id: posix-double-star-is-rejected
    clauses: [posix/pieces.single-repeat]
    dialects: [posix-ere, posix-bre, glibc-bre, tre-ere, tre-bre]
    pattern: 'a**'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-star-question-is-rejected
    clauses: [posix/pieces.single-repeat]
    pattern: 'a*?'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-star-plus-is-rejected
    clauses: [posix/pieces.single-repeat]
    dialects: [posix-ere, tre-ere]
    pattern: 'a*+'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-stacked-bounds-are-rejected
    clauses: [posix/pieces.single-repeat]
    pattern: 'a{1}{2}'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-basic-star-then-bound-is-rejected
    clauses: [posix/pieces.single-repeat]
    dialects: [posix-bre, glibc-bre]
    pattern: 'a*\{2\}'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-group-lets-repeats-stack
    clauses: [posix/pieces.single-repeat, posix/atoms.group]
    pattern: '(a{2}){2}'
    subjects:
      - {subject: aaaaa, expect: [{at: 0, text: aaaa}, {at: 2, text: aa}]}
      - {subject: aaa, expect: no-match}
  - id: posix-leading-star-is-rejected
    clauses: [posix/pieces.repeat-needs-atom]
    dialects: [posix-ere, glibc-ere]
    pattern: '*a'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-plus-after-bar-is-rejected
    clauses: [posix/pieces.repeat-needs-atom]
    dialects: [posix-ere, glibc-ere]
    pattern: 'a|+b'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-leading-bound-is-rejected
    clauses: [posix/pieces.repeat-needs-atom]
    dialects: [posix-ere, glibc-ere]
    pattern: '{1}a'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-basic-leading-bound-is-rejected
    clauses: [posix/pieces.repeat-needs-atom]
    dialects: [posix-bre, glibc-bre]
    pattern: '\{1\}a'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-basic-leading-brace-is-rejected
    clauses: [posix/pieces.repeat-needs-atom]
    dialects: [posix-bre, glibc-bre]
    pattern: '\{a'
    note: POSIX leaves this to the engine.
    expect: error
