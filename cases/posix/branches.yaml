format: 1
dialects: [posix-ere]
cases:
  - id: posix-any-of-three-branches
    clauses: [posix/branches.any-branch-matches, posix/branches.one-or-more-branches]
    pattern: 'cat|dog|emu'
    subjects:
      - {subject: cat, expect: [cat]}
      - {subject: hotdog, expect: [dog]}
      - {subject: emus, expect: [emu]}
      - {subject: cadog, expect: [dog]}
      - {subject: caog, expect: no-match}
  - id: posix-bar-binds-loosest
    clauses: [posix/branches.any-branch-matches, posix/branches.pieces-concatenate]
    pattern: '^ab|cd$'
    subjects:
      - {subject: abx, expect: [ab]}
      - {subject: xcd, expect: [cd]}
      - {subject: xabd, expect: no-match}
      - {subject: acdx, expect: no-match}
  - id: posix-bar-stops-at-its-group
    clauses: [posix/branches.any-branch-matches, posix/atoms.group]
    pattern: 'x(a|b)y'
    subjects:
      - {subject: xay, expect: [xay, a]}
      - {subject: xby, expect: [xby, b]}
      - {subject: xa, expect: no-match}
      - {subject: by, expect: no-match}
  - id: posix-other-branches-groups-are-unset
    clauses: [posix/branches.any-branch-matches]
    pattern: '(a)|(b)|(c)'
    subjects:
      - {subject: a, expect: [a, a]}
      - {subject: b, expect: [b, null, b]}
      - {subject: c, expect: [c, null, null, c]}
  - id: posix-pieces-match-in-order
    clauses: [posix/branches.pieces-concatenate, posix/atoms.ordinary]
    dialects: [posix-ere, posix-bre]
    pattern: 'tea'
    subjects:
      - {subject: steam, expect: [tea]}
      - {subject: eat, expect: no-match}
      - {subject: 'te a', expect: no-match}
      - {subject: tetea, expect: [tea]}
      - {subject: '', expect: no-match}
  - id: posix-empty-pattern-is-rejected
    clauses: [posix/branches.branches-are-not-empty]
    dialects: [posix-ere, posix-bre]
    pattern: ''
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-empty-last-branch-is-rejected
    clauses: [posix/branches.branches-are-not-empty]
    pattern: 'a|'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-empty-first-branch-is-rejected
    clauses: [posix/branches.branches-are-not-empty]
    pattern: '|a'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-empty-branch-in-group-is-rejected
    clauses: [posix/branches.branches-are-not-empty]
    pattern: '(a||b)'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-group-is-one-atom
    clauses: [posix/atoms.group, posix/pieces.plus]
    pattern: '(ab)+'
    subjects:
      - {subject: ababa, expect: [abab, {at: 2, text: ab}]}
      - {subject: abb, expect: [ab, ab]}
      - {subject: ba, expect: no-match}
  - id: posix-groups-nest
    clauses: [posix/atoms.group]
    pattern: '(a(b(c))d)(e)'
    subjects:
      - {subject: abcde, expect: [abcde, abcd, bc, c, e]}
      - {subject: abce, expect: no-match}
  - id: posix-twelve-groups
    clauses: [posix/atoms.group]
    pattern: '(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)(k)(l)'
    subject: abcdefghijkl
    expect: [abcdefghijkl, a, b, c, d, e, f, g, h, i, j, k, l]
  - id: posix-empty-group-matches-null
    clauses: [posix/atoms.empty-group]
    dialects: [posix-ere, glibc-ere, tre-ere]
    pattern: 'a()b'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: ab, expect: [ab, {at: 1, text: ''}]}
      - {subject: 'a()b', expect: no-match}
  - id: posix-unclosed-group-is-rejected
    clauses: [posix/atoms.group]
    pattern: '(a'
    expect: error
  - id: posix-unclosed-outer-group-is-rejected
    clauses: [posix/atoms.group]
    pattern: '((a)'
    expect: error
  - id: posix-opening-parenthesis-alone-is-rejected
    clauses: [posix/atoms.group]
    pattern: 'a('
    expect: error
  - id: posix-lone-closing-parenthesis-is-ordinary
    clauses: [posix/bugs.lone-parenthesis]
    pattern: 'a)'
    subjects:
      - {subject: 'a)', expect: ['a)']}
      - {subject: a, expect: no-match}
  - id: posix-closing-parenthesis-after-group-is-ordinary
    clauses: [posix/bugs.lone-parenthesis]
    pattern: '(a))+'
    subjects:
      - {subject: 'a))', expect: ['a))', a]}
      - {subject: aa, expect: no-match}
  - id: posix-perl-group-is-rejected
    clauses: [posix/pieces.repeat-needs-atom]
    dialects: [posix-ere, glibc-ere]
    pattern: '(?:a)'
    note: POSIX leaves this to the engine.
    expect: error
