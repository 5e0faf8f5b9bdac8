format: 1
dialects: [posix-ere, posix-bre]
cases:
  - id: posix-collating-symbol-is-its-character
    clauses: [posix/collating.single-character]
    pattern: '[[.a.]b]'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: b, expect: [b]}
      - {subject: '.[', expect: no-match}
  - id: posix-collating-symbol-of-delimiters
    clauses: [posix/collating.single-character]
    pattern: '[[.].][...]]'
    subjects:
      - {subject: ']', expect: [']']}
      - {subject: '.', expect: ['.']}
      - {subject: '[', expect: no-match}
  - id: posix-collating-symbol-ends-a-range
    clauses: [posix/collating.single-character, posix/brackets.hyphen-ends-range]
    pattern: '[+-[.-.]]'
    subjects:
      - {subject: ',', expect: [',']}
      - {subject: '.', expect: no-match}
  - id: posix-negated-collating-symbol
    clauses: [posix/collating.single-character]
    pattern: '[^[.a.]]'
    subject: 'a.'
    expect: ['.']
  - id: posix-collating-name
    clauses: [posix/collating.name]
    pattern: '[[.hyphen.]]'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: '-', expect: ['-']}
      - {subject: hyphen, expect: no-match}
  - id: posix-collating-names-bound-a-range
    clauses: [posix/collating.name]
    pattern: '[[.zero.]-[.nine.]]'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: z5, expect: ['5']}
      - {subject: '/:', expect: no-match}
  - id: posix-collating-names-across-ascii
    clauses: [posix/collating.name]
    pattern: '[[.tab.]][[.space.]][[.commercial-at.]][[.underscore.]][[.DEL.]]'
    note: POSIX leaves this to the engine.
    subject: "\t @_\x7F"
    expect: ["\t @_\x7F"]
  - id: posix-unknown-collating-element-is-rejected
    clauses: [posix/collating.multi-character-element]
    pattern: '[[.ch.]]'
    note: Neither mode's locale has such an element.
    expect: error
  - id: posix-empty-collating-element-is-rejected
    clauses: [posix/collating.single-character]
    pattern: '[[..]]'
    expect: error
  - id: posix-unclosed-collating-element-is-rejected
    clauses: [posix/collating.single-character]
    pattern: '[[.a]'
    expect: error
  - id: posix-element-of-two-characters-repeats
    clauses: [posix/collating.multi-character-element]
    rules: {collating-elements: [ch]}
    pattern: '[[.ch.]]*c'
    subjects:
      - {subject: chchcc, expect: [chchc]}
      - {subject: hc, expect: [c]}
      - {subject: cch, expect: [{at: 0, text: c}]}
  - id: posix-element-is-one-member-among-others
    clauses: [posix/collating.multi-character-element]
    rules: {collating-elements: [ch]}
    pattern: '^[a[.ch.]]$'
    subjects:
      - {subject: ch, expect: [ch]}
      - {subject: a, expect: [a]}
      - {subject: c, expect: no-match}
      - {subject: h, expect: no-match}
  - id: posix-element-counts-by-its-characters
    clauses: [posix/matching.length-in-characters]
    dialects: [posix-ere]
    rules: {collating-elements: [ch]}
    pattern: '([c[.ch.]])(h?)'
    subject: ch
    expect: [ch, ch, {at: 2, text: ''}]
  - id: posix-element-ignores-case
    clauses: [posix/collating.multi-character-element, posix/case.list-gains-counterparts]
    rules: {collating-elements: [ch]}
    pattern: '[[.ch.]]'
    flags: [caseless]
    subject: cH
    expect: [cH]
  - id: posix-negated-element-matches-one-character
    clauses: [posix/collating.multi-character-element, posix/brackets.negated-list]
    rules: {collating-elements: [ch]}
    pattern: '[^a[.ch.]]'
    note: POSIX leaves this to the engine.
    subject: ah
    expect: [h]
  - id: posix-element-of-two-characters-is-no-endpoint
    clauses: [posix/collating.multi-character-element, posix/brackets.range]
    rules: {collating-elements: [ch]}
    pattern: '[a-[.ch.]]'
    note: 'Open: a dialect gives its elements no place in the collating sequence.'
    expect: error
  - id: posix-equivalence-class-of-plain-letter
    clauses: [posix/collating.equivalence-class]
    rules: {equivalences: ['o ô']}
    pattern: '[[=o=]]'
    subjects:
      - {subject: o, expect: [o]}
      - {subject: 'ô', expect: ['ô']}
      - {subject: 'ö', expect: no-match}
  - id: posix-equivalence-class-of-accented-letter
    clauses: [posix/collating.equivalence-class]
    rules: {equivalences: ['o ô']}
    pattern: '[[=ô=]]'
    subjects:
      - {subject: o, expect: [o]}
      - {subject: 'ô', expect: ['ô']}
      - {subject: a, expect: no-match}
  - id: posix-plain-member-has-no-equivalents
    clauses: [posix/collating.equivalence-class]
    rules: {equivalences: ['o ô']}
    pattern: '[o[=a=]]'
    subjects:
      - {subject: 'ô', expect: no-match}
      - {subject: a, expect: [a]}
  - id: posix-equivalence-class-of-one
    clauses: [posix/collating.equivalence-of-one]
    pattern: '[[=o=]]'
    subjects:
      - {subject: o, expect: [o]}
      - {subject: 'ô', expect: no-match}
      - {subject: 'O=', expect: no-match}
  - id: posix-unknown-equivalence-class-is-rejected
    clauses: [posix/collating.equivalence-of-one]
    pattern: '[[=omega=]]'
    expect: error
  - id: posix-equivalence-class-cannot-start-a-range
    clauses: [posix/collating.equivalence-is-no-endpoint]
    pattern: '[[=a=]-c]'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-equivalence-class-cannot-end-a-range
    clauses: [posix/collating.equivalence-is-no-endpoint]
    pattern: '[a-[=c=]]'
    note: POSIX leaves this to the engine.
    expect: error
