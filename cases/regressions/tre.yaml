format: 1
cases:
  - id: second-null-branch-is-tried
    clauses: [posix/branches.any-branch-matches]
    dialects: [posix-ere]
    pattern: 'xy(^|$)'
    note: TRE 0.8.0 tries only the first branch that can match nothing.
    link: https://github.com/laurikari/tre/issues/78
    subject: xy
    expect: [xy, {at: 2, text: ''}]
  - id: nested-bounds-count-exactly
    clauses: [posix/bounds.exact]
    dialects: [posix-ere]
    pattern: '^((x{1,4}-){2}x)?$'
    note: TRE 0.8.0 accepts a third iteration.
    link: https://github.com/laurikari/tre/issues/9
    subjects:
      - {subject: 'x-x-x-x', expect: no-match}
      - {subject: 'x-xx-x', expect: ['x-xx-x', 'x-xx-x', 'xx-']}
  - id: bound-keeps-its-named-class
    clauses: [posix/bounds.at-least]
    dialects: [posix-ere]
    pattern: '[[:upper:]]{2,}'
    note: TRE 0.8.0 loses the class when it copies the atom.
    subjects:
      - {subject: xy, expect: no-match}
      - {subject: xYZ, expect: [YZ]}
  - id: null-reference-after-wide-character
    clauses: [posix/back-references.same-text]
    dialects: [posix-bre, glibc-bre, tre-bre]
    pattern: 'x\(\)\1'
    note: TRE 0.8.0 reports an offset inside the first character.
    subject: 'éx'
    expect: [x, {at: 2, text: ''}]
