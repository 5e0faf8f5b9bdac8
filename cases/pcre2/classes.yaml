format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: hyphen-before-type
    clauses: [pcre2/classes.set-in-range]
    dialects: [gregex, glock]
    pattern: '[b-\w]'
    subjects:
      - {subject: '-', expect: ['-']}
      - {subject: ' ', expect: no-match}
  - id: hyphen-before-type-rejected-elsewhere
    clauses: [pcre2/classes.set-in-range]
    dialects: [squeak, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[b-\w]'
    expect: error
  - id: hyphen-after-type
    clauses: [pcre2/classes.set-in-range]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '[\s-b]'
    subjects:
      - {subject: '-', expect: ['-']}
      - {subject: b, expect: [b]}
      - {subject: a, expect: no-match}
  - id: hyphen-after-type-rejected-elsewhere
    clauses: [pcre2/classes.set-in-range]
    pattern: '[\s-b]'
    expect: error
  - id: hyphen-before-property
    clauses: [pcre2/classes.set-in-range]
    dialects: [gregex]
    pattern: '[b-\p{Lu}]'
    subjects:
      - {subject: '-', expect: ['-']}
      - {subject: a, expect: no-match}
  - id: hyphen-before-property-rejected-elsewhere
    clauses: [pcre2/classes.set-in-range]
    dialects: [glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[b-\p{Lu}]'
    expect: error
  - id: hyphen-after-property
    clauses: [pcre2/classes.set-in-range]
    dialects: [gregex, pcre1]
    pattern: '[\p{Lu}-b]'
    subjects:
      - {subject: '-', expect: ['-']}
      - {subject: a, expect: no-match}
  - id: hyphen-after-property-rejected-elsewhere
    clauses: [pcre2/classes.set-in-range]
    dialects: [glock, pcre2@10.42, pcre2@10.47]
    pattern: '[\p{Lu}-b]'
    expect: error
  - id: hyphen-before-posix-class
    clauses: [pcre2/classes.set-in-range]
    dialects: [gregex, squeak]
    pattern: '[B-[:alpha:]]'
    subject: 'C]'
    expect: ['C]']
  - id: hyphen-before-posix-class-rejected-elsewhere
    clauses: [pcre2/classes.set-in-range]
    dialects: [glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[B-[:alpha:]]'
    expect: error
  - id: hyphen-after-posix-class
    clauses: [pcre2/classes.set-in-range]
    dialects: [gregex, glock, pcre1]
    pattern: '[[:upper:]-b]'
    subjects:
      - {subject: '-', expect: ['-']}
      - {subject: a, expect: no-match}
  - id: hyphen-after-posix-class-rejected-elsewhere
    clauses: [pcre2/classes.set-in-range]
    pattern: '[[:upper:]-b]'
    expect: error
  - id: hyphen-after-posix-text-in-squeak
    clauses: [pcre2/classes.set-in-range]
    dialects: [squeak]
    pattern: '[[:upper:]-b]'
    subjects:
      - {subject: 'u-b]', expect: ['u-b]']}
      - {subject: '-', expect: no-match}
  - id: hyphen-after-type-ends-class
    clauses: [pcre2/classes.set-in-range]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[\d-]'
    subjects:
      - {subject: '-', expect: ['-']}
      - {subject: '5', expect: ['5']}
      - {subject: '.', expect: no-match}
  - id: hyphen-after-type-and-ignored-text
    clauses: [pcre2/classes.set-in-range]
    dialects: [pcre1, pcre2@10.42]
    pattern: '[\d\E-b]'
    subjects:
      - {subject: '-', expect: ['-']}
      - {subject: a, expect: no-match}
  - id: hyphen-after-type-and-ignored-text-rejected-elsewhere
    clauses: [pcre2/classes.set-in-range]
    dialects: [pcre2@10.47]
    pattern: '[\d\E-b]'
    expect: error
  - id: hyphen-after-range-is-literal
    clauses: [pcre2/classes.set-in-range]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[b-d-z]'
    subjects:
      - {subject: '-', expect: ['-']}
      - {subject: c, expect: [c]}
      - {subject: z, expect: [z]}
      - {subject: e, expect: no-match}
  - id: anchor-escapes-in-class
    clauses: [pcre2/classes.escapes]
    dialects: [gregex, glock, pcre1]
    pattern: '[\Z\A]'
    subjects:
      - {subject: Z, expect: [Z]}
      - {subject: b, expect: no-match}
  - id: anchor-escapes-in-class-rejected-elsewhere
    clauses: [pcre2/classes.escapes]
    dialects: [squeak, pcre2@10.42, pcre2@10.47]
    pattern: '[\Z\A]'
    expect: error
  - id: non-boundary-escape-in-class
    clauses: [pcre2/classes.escapes]
    dialects: [gregex, glock, pcre1]
    pattern: '[x\B]'
    subjects:
      - {subject: B, expect: [B]}
      - {subject: b, expect: no-match}
  - id: non-boundary-escape-in-class-rejected-elsewhere
    clauses: [pcre2/classes.escapes]
    dialects: [squeak, pcre2@10.42, pcre2@10.47]
    pattern: '[x\B]'
    expect: error
  - id: line-break-escape-in-class
    clauses: [pcre2/classes.escapes]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '[x\R]'
    subjects:
      - {subject: R, expect: [R]}
      - {subject: "\n", expect: no-match}
  - id: line-break-escape-in-class-rejected-elsewhere
    clauses: [pcre2/classes.escapes]
    pattern: '[x\R]'
    expect: error
  - id: cluster-escape-in-class
    clauses: [pcre2/classes.escapes]
    dialects: [gregex, squeak, pcre1]
    pattern: '[x\X]'
    subjects:
      - {subject: X, expect: [X]}
      - {subject: b, expect: no-match}
  - id: cluster-escape-in-class-rejected-elsewhere
    clauses: [pcre2/classes.escapes]
    dialects: [glock, pcre2@10.42, pcre2@10.47]
    pattern: '[x\X]'
    expect: error
  - id: byte-escape-in-class
    clauses: [pcre2/classes.escapes]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '[x\C]'
    subjects:
      - {subject: C, expect: [C]}
      - {subject: a, expect: no-match}
  - id: byte-escape-in-class-rejected-elsewhere
    clauses: [pcre2/classes.escapes]
    pattern: '[x\C]'
    expect: error
  - id: g-escape-in-class
    clauses: [pcre2/classes.escapes]
    dialects: [squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[\g1]'
    subjects:
      - {subject: g, expect: [g]}
      - {subject: '1', expect: ['1']}
      - {subject: a, expect: no-match}
  - id: g-escape-in-class-rejected-elsewhere
    clauses: [pcre2/classes.escapes]
    dialects: [gregex]
    pattern: '[\g1]'
    expect: error
  - id: k-escape-in-class
    clauses: [pcre2/classes.escapes]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.47]
    pattern: '[\k<]'
    subjects:
      - {subject: k, expect: [k]}
      - {subject: a, expect: no-match}
  - id: k-escape-in-class-rejected-elsewhere
    clauses: [pcre2/classes.escapes]
    dialects: [pcre2@10.42]
    pattern: '[\k<]'
    expect: error
  - id: quoted-characters-bound-a-range
    clauses: [pcre2/classes.quotes, java/quoting.quote]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '[\Qb\E-\Qd\E]'
    subjects:
      - {subject: c, expect: [c]}
      - {subject: '-', expect: no-match}
      - {subject: e, expect: no-match}
  - id: quoted-characters-bound-no-range
    clauses: [pcre2/classes.quotes]
    dialects: [glock]
    pattern: '[\Qb\E-\Qd\E]'
    subjects:
      - {subject: d, expect: [d]}
      - {subject: c, expect: no-match}
  - id: quotes-in-class-are-letters-in-squeak
    clauses: [pcre2/classes.quotes]
    dialects: [squeak]
    pattern: '[\Qb\E-\Qd\E]'
    subjects:
      - {subject: K, expect: [K]}
      - {subject: Q, expect: [Q]}
      - {subject: c, expect: no-match}
  - id: bracket-after-empty-quote-is-first
    clauses: [pcre2/classes.quotes]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[\Q\E]b]'
    subjects:
      - {subject: ']', expect: [']']}
      - {subject: b, expect: [b]}
      - {subject: c, expect: no-match}
  - id: bracket-after-empty-quote-closes
    clauses: [pcre2/classes.quotes]
    dialects: [gregex, glock]
    pattern: '[\Q\E]b]'
    subjects:
      - {subject: ']', expect: no-match}
      - {subject: b, expect: no-match}
  - id: bracket-after-lone-end-quote-is-first
    clauses: [pcre2/classes.quotes]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[^\E]b]'
    subjects:
      - {subject: c, expect: [c]}
      - {subject: ']', expect: no-match}
      - {subject: b, expect: no-match}
  - id: bracket-after-lone-end-quote-closes
    clauses: [pcre2/classes.quotes]
    dialects: [squeak, glock]
    pattern: '[^\E]b]'
    subjects:
      - {subject: 'cb]', expect: ['cb]']}
      - {subject: c, expect: no-match}
  - id: circumflex-after-lone-end-quote-negates
    clauses: [pcre2/classes.quotes]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[\E^b]'
    subjects:
      - {subject: '^', expect: ['^']}
      - {subject: b, expect: no-match}
  - id: class-of-only-an-end-quote
    clauses: [pcre2/classes.quotes]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[\E]'
    expect: error
  - id: hyphen-before-empty-quote-ends-class
    clauses: [pcre2/classes.quotes, java/quoting.quote]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '[b-\Q\E]'
    subjects:
      - {subject: '-', expect: ['-']}
      - {subject: b, expect: [b]}
      - {subject: c, expect: no-match}
  - id: hyphen-before-empty-quote-ends-class-rejected-elsewhere
    clauses: [pcre2/classes.quotes]
    dialects: [squeak]
    pattern: '[b-\Q\E]'
    expect: error
  - id: range-cannot-end-at-an-assertion-escape
    clauses: [pcre2/classes.escapes]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[a-\z]'
    note: PCRE1 reads \z in a class as the letter, but wants a range to end at an escape that defines a character.
    expect: error
  - id: extra-refuses-k-in-a-class
    clauses: [gregex/option-setting.extra]
    dialects: [pcre1]
    flags: [extra]
    pattern: '[\k]'
    expect: error
