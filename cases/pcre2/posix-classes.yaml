format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: posix-class-is-plain-text-in-squeak
    clauses: [pcre2/classes.posix-syntax]
    dialects: [squeak]
    pattern: '[[:digit:]]'
    subjects:
      - {subject: 'd]', expect: ['d]']}
      - {subject: '5', expect: no-match}
  - id: posix-class-outside-a-class
    clauses: [pcre2/classes.posix-syntax]
    dialects: [squeak]
    pattern: '[:digit:]'
    subjects:
      - {subject: d, expect: [d]}
      - {subject: b, expect: no-match}
  - id: posix-class-outside-a-class-rejected-elsewhere
    clauses: [pcre2/classes.posix-syntax]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[:digit:]'
    expect: error
  - id: posix-class-with-unknown-name
    clauses: [pcre2/classes.posix-syntax]
    dialects: [squeak]
    pattern: '[[:vowel:]]'
    subjects:
      - {subject: 'v]', expect: ['v]']}
      - {subject: 'z]', expect: no-match}
  - id: posix-class-with-unknown-name-rejected-elsewhere
    clauses: [pcre2/classes.posix-syntax]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[[:vowel:]]'
    expect: error
  - id: posix-class-name-with-digit
    clauses: [pcre2/classes.posix-syntax]
    dialects: [gregex, squeak, glock]
    pattern: '[[:b2:]]'
    subjects:
      - {subject: '2]', expect: ['2]']}
      - {subject: 'z]', expect: no-match}
  - id: posix-class-name-with-digit-rejected-elsewhere
    clauses: [pcre2/classes.posix-syntax]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[[:b2:]]'
    expect: error
  - id: posix-class-name-with-escaped-bracket
    clauses: [pcre2/classes.posix-syntax]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[[:digit\]:]]'
    expect: error
  - id: posix-text-with-escaped-bracket
    clauses: [pcre2/classes.posix-syntax]
    dialects: [gregex, squeak, glock]
    pattern: '[[:digit\]:]]'
    subjects:
      - {subject: 'd]', expect: ['d]']}
      - {subject: ']]', expect: [']]']}
      - {subject: '5', expect: no-match}
  - id: posix-collating-element
    clauses: [pcre2/classes.posix-syntax]
    dialects: [squeak]
    pattern: '[[.b.]]'
    subjects:
      - {subject: 'b]', expect: ['b]']}
      - {subject: 'z]', expect: no-match}
  - id: posix-collating-element-rejected-elsewhere
    clauses: [pcre2/classes.posix-syntax]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[[.b.]]'
    expect: error
  - id: posix-equivalence-class
    clauses: [pcre2/classes.posix-syntax]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[[=b=]]'
    expect: error
  - id: posix-opening-without-its-close
    clauses: [pcre2/classes.posix-syntax]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[[:b]c:]'
    subjects:
      - {subject: ':c:]', expect: [':c:]']}
      - {subject: '[c:]', expect: ['[c:]']}
      - {subject: c, expect: no-match}
  - id: bracketed-word-start
    clauses: [pcre2/classes.word-boundaries]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[[:<:]]b'
    subjects:
      - {subject: 'ab b', expect: [{at: 3, text: b}]}
      - {subject: b, expect: [b]}
      - {subject: ab, expect: no-match}
  - id: bracketed-word-end
    clauses: [pcre2/classes.word-boundaries]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'b[[:>:]]'
    subjects:
      - {subject: 'ba b', expect: [{at: 3, text: b}]}
      - {subject: 'b-', expect: [b]}
      - {subject: 'b_', expect: no-match}
  - id: bracketed-word-start-is-no-end
    clauses: [pcre2/classes.word-boundaries]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'b[[:<:]]'
    subjects:
      - {subject: b, expect: no-match}
      - {subject: 'b c', expect: no-match}
  - id: bracketed-word-edges-follow-ucp
    clauses: [pcre2/classes.word-boundaries]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[[:<:]].[[:>:]]'
    flags: [ucp]
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: 'éa', expect: no-match}
  - id: bracketed-word-start-among-members
    clauses: [pcre2/classes.word-boundaries]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[a[:<:]b]'
    expect: error
  - id: bracketed-word-start-is-a-class-in-old-releases
    clauses: [pcre2/classes.word-boundaries]
    dialects: [gregex, squeak, glock]
    pattern: '[[:<:]]b'
    subjects:
      - {subject: '<]b', expect: ['<]b']}
      - {subject: b, expect: no-match}
  - id: caseless-lower-takes-capitals
    clauses: [pcre2/classes.caseless-posix, re2/flags.caseless-sets]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:lower:]]'
    flags: [caseless]
    subjects:
      - {subject: B, expect: [B]}
      - {subject: '1', expect: no-match}
  - id: caseless-not-lower-takes-no-letter
    clauses: [pcre2/classes.caseless-posix, re2/flags.caseless-sets]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:^lower:]]'
    flags: [caseless]
    subjects:
      - {subject: '1', expect: ['1']}
      - {subject: b, expect: no-match}
      - {subject: B, expect: no-match}
  - id: caseless-not-lower-takes-every-letter
    clauses: [pcre2/classes.caseless-posix]
    dialects: [glock]
    pattern: '[[:^lower:]]'
    flags: [caseless]
    subjects:
      - {subject: b, expect: [b]}
      - {subject: B, expect: [B]}
  - id: caseless-ucp-upper-stays-upper
    clauses: [pcre2/classes.caseless-posix]
    pattern: '[[:upper:]]'
    flags: [caseless, ucp]
    subjects:
      - {subject: 'É', expect: ['É']}
      - {subject: 'é', expect: no-match}
      - {subject: b, expect: no-match}
  - id: caseless-ucp-upper-takes-all-letters
    clauses: [pcre2/classes.caseless-posix]
    dialects: [pcre1]
    pattern: '[[:upper:]]'
    flags: [caseless, ucp]
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: b, expect: [b]}
      - {subject: '1', expect: no-match}
  - id: negated-type-takes-wide-characters
    clauses: [pcre2/classes.wide-members]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[\Db]'
    subjects:
      - {subject: "\u0101", expect: ["\u0101"]}
      - {subject: '5', expect: no-match}
  - id: negated-posix-class-takes-wide-characters
    clauses: [pcre2/classes.wide-members]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[[:^digit:]]'
    subjects:
      - {subject: "\u20AC", expect: ["\u20AC"]}
      - {subject: '5', expect: no-match}
  - id: negated-type-beside-property
    clauses: [pcre2/classes.wide-members]
    pattern: '[\D\p{Lu}]'
    subjects:
      - {subject: "\u2603", expect: ["\u2603"]}
      - {subject: '5', expect: no-match}
