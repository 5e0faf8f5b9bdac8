format: 1
dialects: [posix-ere, posix-bre]
cases:
  - id: posix-caret-holds-at-the-start
    clauses: [posix/atoms.caret, posix/basic.leading-caret]
    pattern: '^ab'
    subjects:
      - {subject: abab, expect: [{at: 0, text: ab}]}
      - {subject: cab, expect: no-match}
      - {subject: '^ab', expect: no-match}
  - id: posix-dollar-holds-at-the-end
    clauses: [posix/atoms.dollar, posix/basic.trailing-dollar]
    pattern: 'ab$'
    subjects:
      - {subject: abab, expect: [{at: 2, text: ab}]}
      - {subject: abc, expect: no-match}
      - {subject: 'ab$', expect: no-match}
  - id: posix-both-anchors-need-empty-subject
    clauses: [posix/atoms.caret, posix/atoms.dollar]
    pattern: '^$'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: a, expect: no-match}
      - {subject: "\n", expect: no-match}
  - id: posix-dollar-alone-finds-the-end
    clauses: [posix/atoms.dollar]
    pattern: '$'
    subjects:
      - {subject: ab, expect: [{at: 2, text: ''}]}
      - {subject: "a\n", expect: [{at: 2, text: ''}]}
  - id: posix-inner-caret-is-an-anchor
    clauses: [posix/atoms.caret]
    dialects: [posix-ere]
    pattern: 'a*^b'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: ab, expect: no-match}
      - {subject: 'a^b', expect: no-match}
  - id: posix-inner-dollar-is-an-anchor
    clauses: [posix/atoms.dollar]
    dialects: [posix-ere]
    pattern: 'a$b*'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: ab, expect: no-match}
      - {subject: 'a$b', expect: no-match}
  - id: posix-anchors-in-either-order
    clauses: [posix/atoms.caret, posix/atoms.dollar]
    dialects: [posix-ere]
    pattern: '$$^^'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: a, expect: no-match}
  - id: posix-anchors-as-branches
    clauses: [posix/atoms.caret, posix/atoms.dollar]
    dialects: [posix-ere]
    pattern: '(^|,)x($|,)'
    subjects:
      - {subject: x, expect: [x, {at: 0, text: ''}, {at: 1, text: ''}]}
      - {subject: 'a,x,', expect: [',x,', {at: 1, text: ','}, {at: 3, text: ','}]}
      - {subject: ax, expect: no-match}
  - id: posix-repeated-caret
    clauses: [posix/atoms.anchors-repeat]
    dialects: [posix-ere, tre-ere]
    pattern: '^*a'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: a, expect: [a]}
      - {subject: ba, expect: [a]}
  - id: posix-basic-bounded-caret
    clauses: [posix/atoms.anchors-repeat]
    dialects: [posix-bre, tre-bre]
    pattern: '^\{1\}a'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: a, expect: [a]}
      - {subject: ba, expect: no-match}
  - id: posix-repeated-dollar
    clauses: [posix/atoms.anchors-repeat]
    dialects: [posix-ere]
    pattern: 'a$*'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: ab, expect: [a]}
  - id: posix-optional-anchor-does-not-move-the-match
    clauses: [posix/atoms.anchors-repeat, posix/matching.earliest-start]
    dialects: [posix-ere]
    pattern: '($)?'
    subjects:
      - {subject: a, expect: [{at: 0, text: ''}]}
      - {subject: '', expect: ['', '']}
  - id: posix-starred-anchor-can-be-skipped
    clauses: [posix/atoms.anchors-repeat]
    dialects: [posix-ere]
    pattern: '(^)*a'
    subjects:
      - {subject: baa, expect: [{at: 1, text: a}]}
      - {subject: a, expect: [a, {at: 0, text: ''}]}
  - id: posix-anchor-in-plus-allows-one-pass
    clauses: [posix/atoms.caret, posix/pieces.plus]
    dialects: [posix-ere]
    pattern: '(^a)+'
    subjects:
      - {subject: aa, expect: [{at: 0, text: a}, {at: 0, text: a}]}
      - {subject: ba, expect: no-match}
  - id: posix-anchor-in-bound-needs-null-first-pass
    clauses: [posix/atoms.caret, posix/bounds.exact]
    dialects: [posix-ere]
    pattern: '(^b?){2}'
    subjects:
      - {subject: b, expect: [b, b]}
      - {subject: c, expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
  - id: posix-newline-starts-no-line
    clauses: [posix/flags.newline-is-ordinary, posix/atoms.caret]
    pattern: '^b'
    subjects:
      - {subject: "a\nb", expect: no-match}
      - {subject: b, expect: [b]}
  - id: posix-newline-ends-no-line
    clauses: [posix/flags.newline-is-ordinary, posix/atoms.dollar]
    pattern: 'a$'
    subjects:
      - {subject: "a\nb", expect: no-match}
      - {subject: "a\n", expect: no-match}
      - {subject: "a\na", expect: [{at: 2, text: a}]}
  - id: posix-inner-caret-ignores-newline
    clauses: [posix/flags.newline-is-ordinary, posix/atoms.caret]
    dialects: [posix-ere]
    pattern: '.^'
    subject: "\n"
    expect: no-match
  - id: posix-inner-dollar-ignores-newline
    clauses: [posix/flags.newline-is-ordinary, posix/atoms.dollar]
    dialects: [posix-ere]
    pattern: '$.'
    subject: "\n"
    expect: no-match
  - id: posix-dot-and-negated-list-match-newline
    clauses: [posix/flags.newline-is-ordinary]
    pattern: '.[^a]'
    subject: "\n\n"
    expect: ["\n\n"]
  - id: posix-multiline-caret
    clauses: [posix/flags.newline-and-anchors]
    pattern: '^b'
    flags: [multiline]
    subjects:
      - {subject: "a\nb", expect: [b]}
      - {subject: b, expect: [b]}
      - {subject: ab, expect: no-match}
      - {subject: "a\rb", expect: no-match}
  - id: posix-multiline-dollar
    clauses: [posix/flags.newline-and-anchors]
    pattern: 'a$'
    flags: [multiline]
    subjects:
      - {subject: "ab a\na", expect: [{at: 3, text: a}]}
      - {subject: ba, expect: [a]}
      - {subject: "a\r\n", expect: no-match}
  - id: posix-multiline-empty-line
    clauses: [posix/flags.newline-and-anchors]
    pattern: '^$'
    flags: [multiline]
    subjects:
      - {subject: "a\n\nb", expect: [{at: 2, text: ''}]}
      - {subject: "a\n", expect: [{at: 2, text: ''}]}
      - {subject: "a\nb", expect: no-match}
  - id: posix-multiline-anchors-round-newline
    clauses: [posix/flags.newline-and-anchors]
    dialects: [posix-ere]
    pattern: "a$\n^b"
    flags: [multiline]
    subject: "a\nb"
    expect: ["a\nb"]
  - id: posix-multiline-dot-stops-at-newline
    clauses: [posix/flags.newline-and-dot]
    pattern: 'a.*'
    flags: [multiline]
    subjects:
      - {subject: "ab\nc", expect: [ab]}
      - {subject: "a\rb", expect: ["a\rb"]}
  - id: posix-multiline-negated-list-skips-newline
    clauses: [posix/flags.newline-and-negated-list]
    pattern: '[^a]'
    flags: [multiline]
    subjects:
      - {subject: "\n", expect: no-match}
      - {subject: "a\nb", expect: [b]}
  - id: posix-multiline-list-may-name-newline
    clauses: [posix/flags.newline-and-negated-list]
    pattern: "[\nx][[:space:]]"
    flags: [multiline]
    subject: "\n\n"
    expect: ["\n\n"]
  - id: posix-notbol-denies-the-start
    clauses: [posix/flags.notbol]
    pattern: '^a'
    flags: [notbol]
    subjects:
      - {subject: a, expect: no-match}
      - {subject: "\na", expect: no-match}
  - id: posix-notbol-leaves-the-end
    clauses: [posix/flags.notbol]
    pattern: 'a$'
    flags: [notbol]
    subjects:
      - {subject: a, expect: [a]}
      - {subject: ab, expect: no-match}
  - id: posix-notbol-leaves-later-lines
    clauses: [posix/flags.notbol, posix/flags.newline-and-anchors]
    pattern: '^a'
    flags: [multiline, notbol]
    subjects:
      - {subject: "a\na", expect: [{at: 2, text: a}]}
      - {subject: a, expect: no-match}
  - id: posix-noteol-denies-the-end
    clauses: [posix/flags.noteol]
    pattern: 'a$'
    flags: [noteol]
    subjects:
      - {subject: a, expect: no-match}
      - {subject: "a\n", expect: no-match}
  - id: posix-noteol-leaves-earlier-lines
    clauses: [posix/flags.noteol, posix/flags.newline-and-anchors]
    pattern: 'a$'
    flags: [multiline, noteol]
    subjects:
      - {subject: "a\na", expect: [{at: 0, text: a}]}
      - {subject: "\na", expect: no-match}
  - id: posix-offset-skips-earlier-matches
    clauses: [posix/flags.start-offset]
    pattern: 'ab*'
    subjects:
      - {subject: abab, start: 1, expect: [{at: 2, text: ab}]}
      - {subject: abb, start: 1, expect: no-match}
      - {subject: 'éaéa', start: 2, expect: [{at: 3, text: a}]}
  - id: posix-offset-is-not-the-start
    clauses: [posix/flags.start-offset, posix/atoms.caret]
    pattern: '^a'
    subjects:
      - {subject: aa, start: 1, expect: no-match}
      - {subject: aa, expect: [{at: 0, text: a}]}
  - id: posix-offset-after-newline-starts-a-line
    clauses: [posix/flags.start-offset, posix/flags.newline-and-anchors]
    pattern: '^a'
    flags: [multiline]
    subjects:
      - {subject: "a\na", start: 2, expect: [{at: 2, text: a}]}
      - {subject: aa, start: 1, expect: no-match}
  - id: posix-word-start
    clauses: [posix/word-boundaries.word-start]
    pattern: '[[:<:]]a'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: 'ba a', expect: [{at: 3, text: a}]}
      - {subject: a, expect: [a]}
      - {subject: ba, expect: no-match}
  - id: posix-word-end
    clauses: [posix/word-boundaries.word-end]
    pattern: 'a[[:>:]]'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: 'ab a.', expect: [{at: 3, text: a}]}
      - {subject: a, expect: [a]}
      - {subject: ab, expect: no-match}
  - id: posix-word-start-is-not-word-end
    clauses: [posix/word-boundaries.word-start]
    pattern: 'a[[:<:]]'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: 'a b', expect: no-match}
      - {subject: a, expect: no-match}
  - id: posix-word-end-needs-a-word
    clauses: [posix/word-boundaries.word-end]
    pattern: '[[:>:]]'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '--', expect: no-match}
      - {subject: '-ab', expect: [{at: 3, text: ''}]}
  - id: posix-word-end-takes-no-room
    clauses: [posix/word-boundaries.word-end]
    pattern: 'a[[:>:]][[:>:]]$'
    note: POSIX leaves this to the engine.
    subject: a
    expect: [a]
  - id: posix-digits-and-underscore-join-words
    clauses: [posix/word-boundaries.word-characters]
    pattern: '[[:<:]]x[[:>:]]'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: '_x', expect: no-match}
      - {subject: x1, expect: no-match}
      - {subject: '-x-', expect: [x]}
      - {subject: 'éx', expect: no-match}
  - id: posix-word-boundary-is-no-class
    clauses: [posix/word-boundaries.word-start, posix/classes.named-class]
    pattern: '[a[:<:]]'
    expect: error
