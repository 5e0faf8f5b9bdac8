format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: inline-i-ignores-case
    clauses:
      - gregex/option-setting.caseless
      - gregex/option-setting.top-level-forward
      - squeak/option-setting.caseless
      - squeak/option-setting.top-level-global
      - java/flags.letters
      - re2/flags.caseless
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(?i)abc'
    subjects:
      - {subject: aBC, expect: [aBC]}
      - {subject: xAbc, expect: [Abc]}
      - {subject: ABD, expect: no-match}
  - id: inline-i-reaches-classes-and-repeats
    clauses: [gregex/option-setting.caseless, squeak/option-setting.caseless, java/flags.letters, re2/flags.caseless]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(?i)[a-c]+x{2}[^y]'
    subjects:
      - {subject: AbCXxz, expect: [AbCXxz]}
      - {subject: AbCXxY, expect: no-match}
  - id: inline-m-anchors-at-lines
    clauses: [gregex/option-setting.multiline, squeak/option-setting.multiline, java/flags.letters, re2/flags.multiline]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(?m)^b$'
    subjects:
      - {subject: "a\nb\nc", expect: [b]}
      - {subject: "a\nbc", expect: no-match}
      - {subject: "ab\nc", expect: no-match}
  - id: inline-s-lets-dot-take-newline
    clauses: [gregex/option-setting.dotall, squeak/option-setting.dotall, java/flags.letters, re2/flags.dotall]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(?s)a.b'
    subjects:
      - {subject: "a\nb", expect: ["a\nb"]}
      - {subject: "a\n\nb", expect: no-match}
  - id: inline-x-drops-pattern-spaces
    clauses: [gregex/option-setting.extended, squeak/option-setting.extended, java/flags.letters]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?x) a b +'
    subjects:
      - {subject: abb, expect: [abb]}
      - {subject: a b, expect: no-match}
  - id: inline-im-sets-both
    clauses: [gregex/option-setting.several-letters, squeak/option-setting.several-letters, java/flags.letters, re2/flags.syntax]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(?im)^b.'
    subjects:
      - {subject: "a\nBc", expect: [Bc]}
      - {subject: "a\nB\n", expect: no-match}
      - {subject: aBc, expect: no-match}
  - id: hyphen-turns-caseless-off
    clauses: [gregex/option-setting.unset, squeak/option-setting.unset, java/flags.letters, re2/flags.syntax]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(?-i)abc'
    flags: [caseless]
    subjects:
      - {subject: abc, expect: [abc]}
      - {subject: aBc, expect: no-match}
  - id: hyphen-turns-multiline-off
    clauses: [gregex/option-setting.unset, squeak/option-setting.unset, java/flags.letters, re2/flags.syntax]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(?-m)^b$'
    flags: [multiline]
    subjects:
      - {subject: b, expect: [b]}
      - {subject: "a\nb", expect: no-match}
      - {subject: "b\na", expect: no-match}
  - id: hyphen-turns-dotall-off
    clauses: [gregex/option-setting.unset, squeak/option-setting.unset, java/flags.letters, re2/flags.syntax]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(?-s)a.'
    flags: [dotall]
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: "a\n", expect: no-match}
  - id: hyphen-turns-extended-off
    clauses: [gregex/option-setting.unset, squeak/option-setting.unset, java/flags.letters]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?-x)a b'
    flags: [extended]
    subjects:
      - {subject: a b, expect: [a b]}
      - {subject: ab, expect: no-match}
  - id: one-setting-sets-and-unsets
    clauses: [gregex/option-setting.set-and-unset, squeak/option-setting.set-and-unset, java/flags.letters]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?im-sx)^a .'
    flags: [dotall, extended]
    subjects:
      - {subject: "x\nA b", expect: [A b]}
      - {subject: "x\nA \n", expect: no-match}
      - {subject: "x\nAb", expect: no-match}
  - id: letter-on-both-sides-of-hyphen-is-off
    clauses: [gregex/option-setting.unset-wins, squeak/option-setting.unset-wins, java/flags.letters, re2/flags.syntax]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(?i-i)a'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: A, expect: no-match}
  - id: letter-on-both-sides-overrides-the-flag
    clauses: [gregex/option-setting.unset-wins, squeak/option-setting.unset-wins, java/flags.letters, re2/flags.syntax]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(?is-i)a.'
    flags: [caseless]
    subjects:
      - {subject: "a\n", expect: ["a\n"]}
      - {subject: "A\n", expect: no-match}
  - id: unknown-option-letter-is-rejected
    clauses: [gregex/option-setting.several-letters, squeak/option-setting.several-letters]
    pattern: '(?iz)a'
    expect: error
  - id: unclosed-option-setting-is-rejected
    clauses: [gregex/subpatterns.delimiters, squeak/subpatterns.delimiters]
    pattern: 'a(?i'
    expect: error
  - id: top-level-setting-spares-what-precedes
    clauses: [gregex/option-setting.top-level-forward, java/flags.from-where-they-stand, re2/flags.setting]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: 'a(?i)bc'
    subjects:
      - {subject: aBC, expect: [aBC]}
      - {subject: ABC, expect: no-match}
  - id: top-level-setting-at-the-end-does-nothing
    clauses: [gregex/option-setting.top-level-forward, java/flags.from-where-they-stand, re2/flags.setting]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: 'abc(?i)'
    subjects:
      - {subject: abc, expect: [abc]}
      - {subject: abC, expect: no-match}
  - id: top-level-setting-can-be-undone
    clauses:
      - gregex/option-setting.top-level-forward
      - gregex/option-setting.unset
      - java/flags.from-where-they-stand
      - re2/flags.setting
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(?i)a(?-i)b'
    subjects:
      - {subject: Ab, expect: [Ab]}
      - {subject: AB, expect: no-match}
  - id: top-level-setting-skips-earlier-branches
    clauses: [gregex/option-setting.top-level-forward, java/flags.from-where-they-stand, re2/flags.setting]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: 'a|b(?i)|c'
    subjects:
      - {subject: A, expect: no-match}
      - {subject: B, expect: no-match}
      - {subject: C, expect: [C]}
  - id: top-level-setting-enters-later-groups
    clauses:
      - gregex/option-setting.top-level-forward
      - squeak/option-setting.top-level-global
      - java/flags.from-where-they-stand
      - re2/flags.setting
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(?i)a(b(?:c))'
    subjects:
      - {subject: ABC, expect: [ABC, BC]}
      - {subject: ABD, expect: no-match}
  - id: top-level-setting-reaches-back-one-letter
    clauses: [squeak/option-setting.top-level-global]
    dialects: [squeak]
    pattern: 'a(?i)bc'
    subjects:
      - {subject: ABC, expect: [ABC]}
      - {subject: ABD, expect: no-match}
  - id: top-level-setting-reaches-back-two-letters
    clauses: [squeak/option-setting.top-level-global]
    dialects: [squeak]
    pattern: 'ab(?i)c'
    subject: ABc
    expect: [ABc]
  - id: top-level-setting-at-the-end-governs-all
    clauses: [squeak/option-setting.top-level-global]
    dialects: [squeak]
    pattern: 'abc(?i)'
    subjects:
      - {subject: AbC, expect: [AbC]}
      - {subject: AbD, expect: no-match}
  - id: top-level-dotall-reaches-earlier-branches
    clauses: [squeak/option-setting.top-level-global, squeak/option-setting.dotall]
    dialects: [squeak]
    pattern: 'a.|b(?s)'
    subjects:
      - {subject: "a\n", expect: ["a\n"]}
      - {subject: a, expect: no-match}
  - id: last-top-level-setting-turns-off
    clauses: [squeak/option-setting.rightmost-wins]
    dialects: [squeak]
    pattern: '(?i)a(?-i)b'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: Ab, expect: no-match}
      - {subject: aB, expect: no-match}
  - id: last-top-level-setting-turns-on
    clauses: [squeak/option-setting.rightmost-wins]
    dialects: [squeak]
    pattern: '(?-i)a(?i)b'
    subject: AB
    expect: [AB]
  - id: group-setting-overrides-global-setting
    clauses: [squeak/option-setting.top-level-global, squeak/option-setting.group-scope]
    dialects: [squeak]
    pattern: 'a((?-i)b)c(?i)'
    subjects:
      - {subject: AbC, expect: [AbC, b]}
      - {subject: ABC, expect: no-match}
  - id: setting-ends-with-its-group
    clauses:
      - gregex/option-setting.group-scope
      - squeak/option-setting.group-scope
      - java/flags.from-where-they-stand
      - re2/flags.setting
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(a(?i)b)c'
    subjects:
      - {subject: abc, expect: [abc, ab]}
      - {subject: aBc, expect: [aBc, aB]}
      - {subject: Abc, expect: no-match}
      - {subject: abC, expect: no-match}
  - id: inner-group-restores-outer-setting
    clauses:
      - gregex/option-setting.group-scope
      - squeak/option-setting.group-scope
      - java/flags.from-where-they-stand
      - re2/flags.setting
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '((?i)a((?-i)b)c)d'
    subjects:
      - {subject: AbCd, expect: [AbCd, AbC, b]}
      - {subject: ABCd, expect: no-match}
      - {subject: AbCD, expect: no-match}
  - id: setting-is-undone-for-each-iteration
    clauses:
      - gregex/option-setting.group-scope
      - squeak/option-setting.group-scope
      - java/flags.from-where-they-stand
      - re2/flags.setting
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '^(a(?i)b)+$'
    subjects:
      - {subject: aBab, expect: [aBab, ab]}
      - {subject: aBAb, expect: no-match}
  - id: setting-in-lookahead-stays-inside
    clauses: [gregex/option-setting.group-scope, squeak/option-setting.group-scope, java/flags.from-where-they-stand]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?=(?i)a)[aA]b'
    subjects:
      - {subject: Ab, expect: [Ab]}
      - {subject: AB, expect: no-match}
      - {subject: ab, expect: [ab]}
  - id: dotall-setting-ends-with-its-group
    clauses:
      - gregex/option-setting.group-scope
      - gregex/option-setting.dotall
      - squeak/option-setting.group-scope
      - squeak/option-setting.dotall
      - java/flags.from-where-they-stand
      - re2/flags.setting
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '((?s).).'
    subjects:
      - {subject: "\na", expect: ["\na", "\n"]}
      - {subject: "\n\n", expect: no-match}
  - id: multiline-setting-ends-with-its-group
    clauses:
      - gregex/option-setting.group-scope
      - gregex/option-setting.multiline
      - squeak/option-setting.group-scope
      - squeak/option-setting.multiline
      - java/flags.from-where-they-stand
      - re2/flags.setting
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '((?m)a$)\nb$'
    subjects:
      - {subject: "a\nb", expect: ["a\nb", a]}
      - {subject: "a\nb\nc", expect: no-match}
  - id: extended-setting-ends-with-its-group
    clauses:
      - gregex/option-setting.group-scope
      - gregex/option-setting.extended
      - squeak/option-setting.group-scope
      - squeak/option-setting.extended
      - java/flags.from-where-they-stand
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '((?x) a b ) c'
    subjects:
      - {subject: ab c, expect: [ab c, ab]}
      - {subject: abc, expect: no-match}
  - id: setting-carries-into-later-branches
    clauses:
      - gregex/option-setting.later-branches
      - squeak/option-setting.later-branches
      - java/flags.from-where-they-stand
      - re2/flags.setting
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(a(?i)b|c)'
    subjects:
      - {subject: ab, expect: [ab, ab]}
      - {subject: aB, expect: [aB, aB]}
      - {subject: c, expect: [c, c]}
      - {subject: C, expect: [C, C]}
      - {subject: Ab, expect: no-match}
  - id: setting-does-not-reach-earlier-branches
    clauses:
      - gregex/option-setting.later-branches
      - squeak/option-setting.later-branches
      - java/flags.from-where-they-stand
      - re2/flags.setting
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(?:a|b(?i)|c)d'
    subjects:
      - {subject: Cd, expect: [Cd]}
      - {subject: Ad, expect: no-match}
      - {subject: CD, expect: no-match}
  - id: inline-ungreedy-swaps-both-ways
    clauses: [gregex/option-setting.ungreedy, squeak/option-setting.ungreedy, re2/flags.ungreedy]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '(?U)(a+)(a+?)'
    subjects:
      - {subject: aaaa, expect: [aaaa, {at: 0, text: a}, {at: 1, text: aaa}]}
      - {subject: a, expect: no-match}
  - id: inline-ungreedy-ends-with-its-group
    clauses:
      - gregex/option-setting.ungreedy
      - gregex/option-setting.group-scope
      - squeak/option-setting.ungreedy
      - squeak/option-setting.group-scope
      - re2/flags.ungreedy
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '((?U)a+)(a+)'
    subject: aaaa
    expect: [aaaa, {at: 0, text: a}, {at: 1, text: aaa}]
  - id: inline-ungreedy-can-be-turned-off
    clauses:
      - gregex/option-setting.ungreedy
      - gregex/option-setting.unset
      - squeak/option-setting.ungreedy
      - squeak/option-setting.unset
      - re2/flags.ungreedy
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '(?-U)a+'
    flags: [ungreedy]
    subject: aaa
    expect: [aaa]
  - id: inline-extra-rejects-unknown-escape
    clauses: [gregex/option-setting.extra, squeak/option-setting.extra, squeak/option-setting.extra-position]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '(?X)\j'
    expect: error
  - id: inline-extra-keeps-known-escapes
    clauses: [gregex/option-setting.extra, squeak/option-setting.extra]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '(?X)\d\%'
    subjects:
      - {subject: '1%', expect: ['1%']}
      - {subject: '1', expect: no-match}
  - id: inline-extra-ends-with-its-group
    clauses:
      - gregex/option-setting.extra
      - gregex/option-setting.group-scope
      - squeak/option-setting.extra
      - squeak/option-setting.group-scope
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '((?X)a)\j'
    subject: aj
    expect: [aj, a]
  - id: top-level-extra-reaches-backwards
    clauses: [squeak/option-setting.extra-position]
    dialects: [squeak]
    pattern: '\j(?X)'
    expect: error
  - id: extra-in-a-group-does-not-reach-backwards
    clauses: [squeak/option-setting.extra-position]
    dialects: [squeak]
    pattern: '(\j(?X))'
    subjects:
      - {subject: j, expect: [j, j]}
  - id: top-level-extra-spares-earlier-escapes
    clauses: [gregex/option-setting.extra, gregex/option-setting.top-level-forward]
    dialects: [gregex, glock, pcre1]
    pattern: '\j(?X)'
    subject: j
    expect: [j]
  - id: inline-j-allows-shared-names
    clauses: [gregex/option-setting.dupnames]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?J)(?<n>a)|(?<n>b)'
    subjects:
      - {subject: a, expect: [a, a]}
      - {subject: b, expect: [b, null, b]}
      - {subject: c, expect: no-match}
  - id: inline-j-turned-off-rejects-shared-names
    clauses: [gregex/option-setting.dupnames, gregex/option-setting.unset]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?-J)(?<n>a)(?<n>b)'
    flags: [dupnames]
    expect: error
