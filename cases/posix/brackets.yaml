format: 1
dialects: [posix-ere, posix-bre]
cases:
  - id: posix-list-matches-one-member
    clauses: [posix/brackets.list]
    pattern: 'x[abc]y'
    subjects:
      - {subject: xay, expect: [xay]}
      - {subject: xcy, expect: [xcy]}
      - {subject: xdy, expect: no-match}
      - {subject: xaby, expect: no-match}
      - {subject: xy, expect: no-match}
  - id: posix-list-of-wide-characters
    clauses: [posix/brackets.list]
    pattern: '[é€]'
    subjects:
      - {subject: 'e€', expect: ['€']}
      - {subject: 'è', expect: no-match}
  - id: posix-negated-list-needs-a-character
    clauses: [posix/brackets.negated-list]
    pattern: 'x[^ab]'
    subjects:
      - {subject: xc, expect: [xc]}
      - {subject: xb, expect: no-match}
      - {subject: x, expect: no-match}
      - {subject: 'x^', expect: ['x^']}
      - {subject: 'x€', expect: ['x€']}
  - id: posix-later-caret-is-a-member
    clauses: [posix/brackets.negated-list, posix/brackets.specials-are-ordinary]
    pattern: '[a^]'
    subjects:
      - {subject: '^', expect: ['^']}
      - {subject: b, expect: no-match}
  - id: posix-negated-caret
    clauses: [posix/brackets.negated-list]
    pattern: '[^^]'
    subject: '^a'
    expect: [a]
  - id: posix-range-includes-both-ends
    clauses: [posix/brackets.range]
    pattern: '[0-9]'
    subjects:
      - {subject: '0', expect: ['0']}
      - {subject: '5', expect: ['5']}
      - {subject: '9', expect: ['9']}
      - {subject: '/:', expect: no-match}
      - {subject: '-[', expect: no-match}
  - id: posix-range-of-one
    clauses: [posix/brackets.range]
    pattern: '[b-b]'
    subject: abc
    expect: [b]
  - id: posix-adjoining-ranges
    clauses: [posix/brackets.range]
    pattern: '[a-cx-z5]'
    subjects:
      - {subject: dwy, expect: ['y']}
      - {subject: '45', expect: ['5']}
      - {subject: '-', expect: no-match}
  - id: posix-negated-range
    clauses: [posix/brackets.range, posix/brackets.negated-list]
    pattern: '[^b-d]'
    subjects:
      - {subject: bcde, expect: [e]}
      - {subject: a, expect: [a]}
  - id: posix-ascii-range-has-no-accents
    clauses: [posix/brackets.range]
    pattern: '[a-c]'
    note: Both modes collate by code point; other locales need not.
    subjects:
      - {subject: 'á', expect: no-match}
      - {subject: B, expect: no-match}
      - {subject: b, expect: [b]}
  - id: posix-range-of-high-bytes
    clauses: [posix/brackets.range]
    pattern: "[~-\xE0]"
    mode: bytes
    subjects:
      - {subject: "\x80", expect: ["\x80"]}
      - {subject: "\xE0", expect: ["\xE0"]}
      - {subject: "\xE1}", expect: no-match}
  - id: posix-range-beyond-ascii
    clauses: [posix/brackets.range]
    dialects: [posix-ere, posix-bre, tre-ere, tre-bre]
    pattern: '[à-ü]'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: 'ßý', expect: no-match}
  - id: posix-reversed-range-is-rejected
    clauses: [posix/brackets.range]
    pattern: '[b-a]'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-shared-endpoint-is-rejected
    clauses: [posix/brackets.shared-endpoint]
    pattern: '[a-c-e]'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-hyphen-range-after-range-is-rejected
    clauses: [posix/brackets.shared-endpoint, posix/brackets.hyphen-starts-range]
    pattern: '[a-c--e]'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-closing-bracket-first-is-a-member
    clauses: [posix/brackets.closing-bracket-first]
    pattern: '[]a]'
    subjects:
      - {subject: ']', expect: [']']}
      - {subject: 'a]', expect: [a]}
      - {subject: '[', expect: no-match}
  - id: posix-closing-bracket-after-caret-is-a-member
    clauses: [posix/brackets.closing-bracket-first]
    pattern: '[^]a]'
    subject: ']ab'
    expect: [b]
  - id: posix-closing-bracket-later-ends-the-list
    clauses: [posix/brackets.closing-bracket-first]
    pattern: '[a]]'
    subjects:
      - {subject: 'a]', expect: ['a]']}
      - {subject: ']', expect: no-match}
  - id: posix-closing-bracket-starts-a-range
    clauses: [posix/brackets.closing-bracket-first, posix/brackets.range]
    pattern: '[]-a]'
    subjects:
      - {subject: '^', expect: ['^']}
      - {subject: '-', expect: no-match}
  - id: posix-empty-list-is-rejected
    clauses: [posix/brackets.closing-bracket-first]
    pattern: '[]'
    expect: error
  - id: posix-empty-negated-list-is-rejected
    clauses: [posix/brackets.closing-bracket-first]
    pattern: '[^]'
    expect: error
  - id: posix-unclosed-list-is-rejected
    clauses: [posix/brackets.list]
    pattern: '[a-'
    expect: error
  - id: posix-hyphen-first-is-a-member
    clauses: [posix/brackets.hyphen-first]
    pattern: '[-c]'
    subjects:
      - {subject: '-', expect: ['-']}
      - {subject: b, expect: no-match}
  - id: posix-hyphen-after-caret-is-a-member
    clauses: [posix/brackets.hyphen-first]
    pattern: '[^-c]'
    subject: '-ca'
    expect: [a]
  - id: posix-hyphen-last-is-a-member
    clauses: [posix/brackets.hyphen-last]
    pattern: '[A-]'
    subjects:
      - {subject: '-', expect: ['-']}
      - {subject: 'B]', expect: no-match}
  - id: posix-hyphen-last-after-range
    clauses: [posix/brackets.hyphen-last]
    pattern: '[a-c-]'
    subjects:
      - {subject: '-', expect: ['-']}
      - {subject: d, expect: no-match}
  - id: posix-hyphen-ends-a-range
    clauses: [posix/brackets.hyphen-ends-range]
    pattern: '[+--]'
    subjects:
      - {subject: ',', expect: [',']}
      - {subject: '-', expect: ['-']}
      - {subject: '.*', expect: no-match}
  - id: posix-collating-hyphen-starts-a-range
    clauses: [posix/brackets.hyphen-starts-range]
    pattern: '[a[.-.]-0]'
    subjects:
      - {subject: '/', expect: ['/']}
      - {subject: '-', expect: ['-']}
      - {subject: ',1', expect: no-match}
  - id: posix-bare-hyphen-first-starts-a-range
    clauses: [posix/brackets.hyphen-starts-range]
    pattern: '[--0]'
    subjects:
      - {subject: '/', expect: ['/']}
      - {subject: ',1', expect: no-match}
  - id: posix-operators-in-a-list-are-members
    clauses: [posix/brackets.specials-are-ordinary]
    pattern: '^[.*+?(|){$]*$'
    subjects:
      - {subject: '.*+?(|){$', expect: ['.*+?(|){$']}
      - {subject: a, expect: no-match}
  - id: posix-backslash-in-a-list-is-a-member
    clauses: [posix/brackets.specials-are-ordinary]
    pattern: '[\]'
    subjects:
      - {subject: '\', expect: ['\']}
      - {subject: ']', expect: no-match}
  - id: posix-backslash-in-a-list-escapes-nothing
    clauses: [posix/brackets.specials-are-ordinary]
    pattern: '[\n]'
    subjects:
      - {subject: "\n", expect: no-match}
      - {subject: 'n', expect: ['n']}
      - {subject: '\', expect: ['\']}
  - id: posix-opening-bracket-in-a-list-is-a-member
    clauses: [posix/brackets.specials-are-ordinary]
    pattern: '[[0-9]'
    subjects:
      - {subject: '[', expect: ['[']}
      - {subject: '7', expect: ['7']}
      - {subject: ']', expect: no-match}
