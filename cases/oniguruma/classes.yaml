format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-negated-class-takes-the-rest
    clauses: [oniguruma/character-class.negation]
    pattern: '[^ab]'
    subjects:
      - {subject: abc, expect: [c]}
      - {subject: "\n", expect: ["\n"]}
      - {subject: 'あ', expect: ['あ']}
      - {subject: ab, expect: no-match}
      - {subject: '', expect: no-match}
  - id: onig-later-caret-is-a-member
    clauses: [oniguruma/character-class.negation]
    pattern: '[a^]'
    subjects:
      - {subject: '^', expect: ['^']}
      - {subject: b, expect: no-match}
  - id: onig-range-is-inclusive
    clauses: [oniguruma/character-class.range]
    pattern: '[b-d]'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: c, expect: [c]}
      - {subject: d, expect: [d]}
      - {subject: 'ae-', expect: no-match}
  - id: onig-range-of-one
    clauses: [oniguruma/character-class.range, oniguruma-later/classes.reversed-range]
    pattern: '[a-a]'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: 'b-', expect: no-match}
  - id: onig-multibyte-range
    clauses: [oniguruma/character-class.range]
    pattern: '[あ-う]+'
    subjects:
      - {subject: 'あいうか', expect: ['あいう']}
      - {subject: 'ア', expect: no-match}
  - id: onig-range-from-single-byte-to-multibyte
    clauses: [oniguruma/gnu-differences.mixed-width-range]
    pattern: '[x-あ]'
    subjects:
      - {subject: x, expect: [x]}
      - {subject: "\x7F", expect: ["\x7F"]}
      - {subject: "\x80", expect: ["\x80"]}
      - {subject: 'あ', expect: ['あ']}
      - {subject: 'wい', expect: no-match}
  - id: onig-reversed-range-is-rejected
    clauses: [oniguruma-later/classes.reversed-range]
    pattern: '[b-a]'
    expect: error
  - id: onig-metacharacters-in-class-are-members
    clauses: [oniguruma/syntax-elements.class]
    pattern: '[.*+?(){}|$]+'
    subjects:
      - {subject: '.*+?(){}|$', expect: ['.*+?(){}|$']}
      - {subject: a, expect: no-match}
  - id: onig-nested-class-is-a-union
    clauses: [oniguruma/character-class.nested]
    pattern: '[a[bc]d]+'
    subjects:
      - {subject: 'abcd]', expect: [abcd]}
      - {subject: '[]', expect: no-match}
  - id: onig-nested-negated-class
    clauses: [oniguruma/character-class.nested, oniguruma/character-class.negation]
    pattern: '[a[^a-c]]'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: d, expect: [d]}
      - {subject: bc, expect: no-match}
  - id: onig-negation-covers-nested-class
    clauses: [oniguruma/character-class.nested, oniguruma/character-class.negation]
    pattern: '[^a[bc]]'
    subjects:
      - {subject: d, expect: [d]}
      - {subject: abc, expect: no-match}
  - id: onig-double-negation-in-nested-class
    clauses: [oniguruma/character-class.nested, oniguruma/character-class.negation]
    pattern: '[^[^é]]'
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: 'aè', expect: no-match}
  - id: onig-intersection-keeps-common-members
    clauses: [oniguruma/character-class.intersection]
    pattern: '[a-d&&c-f]'
    subjects:
      - {subject: c, expect: [c]}
      - {subject: d, expect: [d]}
      - {subject: 'abef&', expect: no-match}
  - id: onig-intersection-example
    clauses: [oniguruma/character-class.intersection-example]
    pattern: '[a-w&&[^c-g]z]'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: b, expect: [b]}
      - {subject: h, expect: [h]}
      - {subject: w, expect: [w]}
      - {subject: cg, expect: no-match}
      - {subject: x, expect: no-match}
      - {subject: z, expect: no-match}
  - id: onig-intersection-binds-looser-than-union
    clauses: [oniguruma/character-class.intersection]
    pattern: '[ab&&bc]'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: ac, expect: no-match}
  - id: onig-negation-binds-looser-than-intersection
    clauses: [oniguruma/character-class.intersection, oniguruma/character-class.negation]
    pattern: '[^a-c&&b-d]'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: d, expect: [d]}
      - {subject: x, expect: [x]}
      - {subject: bc, expect: no-match}
  - id: onig-three-way-intersection
    clauses: [oniguruma/character-class.intersection]
    pattern: '[a-e&&b-f&&d-z]+'
    subject: abcdef
    expect: [de]
  - id: onig-intersection-of-properties
    clauses: [oniguruma/character-class.intersection, oniguruma/character-types.property]
    pattern: '[\p{Greek}&&\p{Lu}]'
    subjects:
      - {subject: 'αAΩ', expect: ['Ω']}
      - {subject: 'αA', expect: no-match}
  - id: onig-intersection-with-empty-right-side
    clauses: [oniguruma-later/classes.empty-operand]
    pattern: '[a&&]'
    subject: 'a&'
    expect: no-match
  - id: onig-intersection-with-empty-left-side
    clauses: [oniguruma-later/classes.empty-operand]
    pattern: '[&&a]'
    subject: 'a&'
    expect: no-match
  - id: onig-negated-intersection-with-empty-side-takes-all
    clauses: [oniguruma-later/classes.empty-operand]
    pattern: '[^a&&]'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: '&', expect: ['&']}
      - {subject: '', expect: no-match}
  - id: onig-single-ampersand-is-a-member
    clauses: [oniguruma/character-class.intersection]
    pattern: '[a&b]+'
    subjects:
      - {subject: 'a&b', expect: ['a&b']}
      - {subject: c, expect: no-match}
  - id: onig-escaped-brackets-and-hyphen
    clauses: [oniguruma/character-class.escaped-members]
    pattern: '[\[a\-c\]]+'
    subjects:
      - {subject: '[a-c]', expect: ['[a-c]']}
      - {subject: 'b\', expect: no-match}
  - id: onig-leading-bracket-is-a-member
    clauses: [oniguruma/character-class.escaped-members, oniguruma-later/classes.unclosed-class]
    pattern: '[]a]'
    subjects:
      - {subject: ']', expect: [']']}
      - {subject: a, expect: [a]}
      - {subject: b, expect: no-match}
  - id: onig-leading-bracket-after-negation
    clauses: [oniguruma/character-class.escaped-members]
    pattern: '[^]a]'
    subjects:
      - {subject: ']ab', expect: [b]}
      - {subject: ']', expect: no-match}
  - id: onig-leading-hyphen-is-a-member
    clauses: [oniguruma/character-class.escaped-members]
    pattern: '[-a]'
    subjects:
      - {subject: '-', expect: ['-']}
      - {subject: A, expect: no-match}
      - {subject: a, expect: [a]}
  - id: onig-trailing-hyphen-is-a-member
    clauses: [oniguruma/character-class.escaped-members]
    pattern: '[a-]'
    subjects:
      - {subject: '-', expect: ['-']}
      - {subject: b, expect: no-match}
  - id: onig-hyphen-before-intersection-is-a-member
    clauses: [oniguruma/character-class.escaped-members, oniguruma/character-class.intersection]
    pattern: '[a-&&-b]'
    subjects:
      - {subject: '-', expect: ['-']}
      - {subject: ab, expect: no-match}
  - id: onig-hyphen-may-start-a-range
    clauses: [oniguruma/character-class.range]
    pattern: '[--/]'
    subjects:
      - {subject: '.', expect: ['.']}
      - {subject: ',0', expect: no-match}
  - id: onig-hyphen-may-end-a-range
    clauses: [oniguruma/character-class.range]
    pattern: '[+--]'
    subjects:
      - {subject: ',', expect: [',']}
      - {subject: '-', expect: ['-']}
      - {subject: '.', expect: no-match}
  - id: onig-hyphen-after-range-is-a-member
    clauses: [oniguruma-later/classes.hyphen-after-range]
    pattern: '[a-c-e]'
    subjects:
      - {subject: '-', expect: ['-']}
      - {subject: e, expect: [e]}
      - {subject: d, expect: no-match}
  - id: onig-hyphen-between-type-and-end-is-a-member
    clauses: [oniguruma-later/classes.type-in-range]
    pattern: '[\d-]'
    subjects:
      - {subject: '-', expect: ['-']}
      - {subject: 1, expect: [1]}
      - {subject: a, expect: no-match}
  - id: onig-type-starting-range-is-rejected
    clauses: [oniguruma-later/classes.type-in-range]
    pattern: '[\w-a]'
    expect: error
  - id: onig-type-ending-range-is-rejected
    clauses: [oniguruma-later/classes.type-in-range]
    pattern: '[a-\d]'
    expect: error
  - id: onig-posix-bracket-ending-range-is-rejected
    clauses: [oniguruma-later/classes.type-in-range]
    pattern: '[a-[:digit:]]'
    expect: error
  - id: onig-unescaped-opening-bracket-needs-closing
    clauses: [oniguruma/character-class.escaped-members, oniguruma-later/classes.unclosed-class]
    pattern: '[a[]'
    expect: error
  - id: onig-empty-class-is-rejected
    clauses: [oniguruma-later/classes.unclosed-class]
    pattern: '[]'
    expect: error
  - id: onig-unclosed-class-is-rejected
    clauses: [oniguruma-later/classes.unclosed-class]
    pattern: '[a'
    expect: error
  - id: onig-unclosed-range-is-rejected
    clauses: [oniguruma-later/classes.unclosed-class]
    pattern: '[a-'
    expect: error
  - id: onig-class-ending-in-backslash-is-rejected
    clauses: [oniguruma-later/classes.unclosed-class, oniguruma-later/code-points.unfinished-escape]
    pattern: '[a\'
    expect: error
  - id: onig-hyphen-after-nested-class
    clauses: [oniguruma-later/classes.hyphen-beside-class]
    pattern: '[[ab]-z][[cd]-z]'
    note: The point is open; these subjects get the same answer whether or not the hyphen makes a range.
    subjects:
      - {subject: az, expect: [az]}
      - {subject: zc, expect: [zc]}
      - {subject: Az, expect: no-match}
