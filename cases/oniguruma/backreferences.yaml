format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-backreference-repeats-text-not-pattern
    clauses: [oniguruma/backreferences.same-text, oniguruma/backreferences.plain-number]
    pattern: '(a|b)\1'
    subjects:
      - {subject: aa, expect: [aa, {at: 0, text: a}]}
      - {subject: abb, expect: [bb, {at: 1, text: b}]}
      - {subject: ab, expect: no-match}
  - id: onig-backreference-needs-whole-text
    clauses: [oniguruma/backreferences.same-text]
    pattern: '(é+)-\1'
    subjects:
      - {subject: 'éé-éé', expect: ['éé-éé', {at: 0, text: 'éé'}]}
      - {subject: 'éé-é', expect: ['é-é', {at: 1, text: 'é'}]}
      - {subject: 'é-e', expect: no-match}
  - id: onig-backreference-uses-latest-capture
    clauses: [oniguruma/backreferences.same-text]
    pattern: '\A([ab])+-\1'
    subjects:
      - {subject: 'ab-b', expect: ['ab-b', {at: 1, text: b}]}
      - {subject: 'ab-a', expect: no-match}
  - id: onig-backreference-to-empty-capture
    clauses: [oniguruma/backreferences.same-text]
    pattern: '(a?)b\1*c'
    subjects:
      - {subject: bc, expect: [bc, {at: 0, text: ''}]}
      - {subject: abaac, expect: [abaac, {at: 0, text: a}]}
  - id: onig-required-backreference-to-empty-capture
    clauses: [oniguruma/backreferences.same-text]
    pattern: '(a?)b\1c'
    subjects:
      - {subject: bc, expect: [bc, {at: 0, text: ''}]}
      - {subject: abac, expect: [abac, {at: 0, text: a}]}
      - {subject: abc, expect: [bc, {at: 1, text: ''}]}
  - id: onig-backreference-is-repeated
    clauses: [oniguruma/backreferences.same-text, oniguruma/quantifiers.exactly]
    pattern: '(ab)\1{2}'
    subjects:
      - {subject: ababab, expect: [ababab, {at: 0, text: ab}]}
      - {subject: abab, expect: no-match}
  - id: onig-backreference-in-angle-brackets
    clauses: [oniguruma/backreferences.angle-number]
    pattern: '(a)(b)\k<2>1'
    subjects:
      - {subject: abb1, expect: [abb1, a, {at: 1, text: b}]}
      - {subject: aba1, expect: no-match}
  - id: onig-backreference-in-quotes
    clauses: [oniguruma/backreferences.quote-number]
    pattern: '(a)(b)\k''1'''
    subjects:
      - {subject: aba, expect: [aba, {at: 0, text: a}, b]}
      - {subject: abb, expect: no-match}
  - id: onig-backward-reference-in-angle-brackets
    clauses: [oniguruma/backreferences.angle-backward]
    pattern: '(a)(b)\k<-2>(c)'
    subjects:
      - {subject: abac, expect: [abac, {at: 0, text: a}, b, c]}
      - {subject: abbc, expect: no-match}
  - id: onig-backward-reference-in-quotes
    clauses: [oniguruma/backreferences.quote-backward]
    pattern: '(a)(b)\k''-1'''
    subjects:
      - {subject: abb, expect: [abb, a, {at: 1, text: b}]}
      - {subject: aba, expect: no-match}
  - id: onig-backward-reference-counts-openings
    clauses: [oniguruma/backreferences.angle-backward]
    pattern: '(a(b))\k<-1>'
    subjects:
      - {subject: abb, expect: [abb, ab, {at: 1, text: b}]}
      - {subject: abab, expect: no-match}
  - id: onig-forward-reference-in-angle-brackets
    clauses: [oniguruma/backreferences.angle-forward]
    pattern: '(?:\k<+1>b|(a))+'
    subjects:
      - {subject: aab, expect: [aab, {at: 0, text: a}]}
      - {subject: b, expect: no-match}
  - id: onig-forward-reference-in-quotes
    clauses: [oniguruma/backreferences.quote-forward]
    pattern: '(x)(?:\k''+1''b|(a))+'
    subjects:
      - {subject: xaab, expect: [xaab, x, {at: 1, text: a}]}
      - {subject: xxb, expect: no-match}
  - id: onig-named-reference-in-angle-brackets
    clauses: [oniguruma/backreferences.angle-name]
    pattern: '(?<n>[ab])\k<n>'
    subjects:
      - {subject: bb, expect: [bb, {at: 0, text: b}]}
      - {subject: ab, expect: no-match}
  - id: onig-named-reference-in-quotes
    clauses: [oniguruma/backreferences.quote-name]
    pattern: '(?<n>[ab])\k''n'''
    subjects:
      - {subject: aa, expect: [aa, {at: 0, text: a}]}
      - {subject: ab, expect: no-match}
  - id: onig-curly-quoted-reference-is-text
    clauses: [oniguruma/backreferences.quote-number, oniguruma/backreferences.quote-name]
    pattern: '(?<n>a)\k’n’'
    subjects:
      - {subject: aa, expect: no-match}
      - {subject: 'ak’n’', expect: ['ak’n’', a]}
  - id: onig-shared-name-tries-last-group-first
    clauses: [oniguruma/backreferences.shared-name]
    pattern: '(?<n>a)(?<n>ab)\k<n>'
    subject: aabab
    expect: [aabab, {at: 0, text: a}, {at: 1, text: ab}]
  - id: onig-shared-name-falls-back-to-earlier-group
    clauses: [oniguruma/backreferences.shared-name]
    pattern: '(?<n>a)(?<n>b)\k<n>'
    subjects:
      - {subject: aba, expect: [aba, {at: 0, text: a}, b]}
      - {subject: abb, expect: [abb, a, {at: 1, text: b}]}
      - {subject: abc, expect: no-match}
  - id: onig-shared-name-skips-unset-group
    clauses: [oniguruma/backreferences.shared-name]
    pattern: '(?:(?<n>a)|(?<n>b))\k<n>'
    subjects:
      - {subject: aa, expect: [aa, {at: 0, text: a}]}
      - {subject: bb, expect: [bb, null, {at: 0, text: b}]}
      - {subject: ab, expect: no-match}
  - id: onig-shared-name-choice-is-final
    clauses: [oniguruma/backreferences.shared-name]
    pattern: '(?<n>a)(?<n>ab)\k<n>b'
    subjects:
      - {subject: aabab, expect: no-match}
      - {subject: aababb, expect: [aababb, {at: 0, text: a}, {at: 1, text: ab}]}
  - id: onig-shared-name-ignores-case
    clauses: [oniguruma/backreferences.shared-name, oniguruma-later/case-folding.backreference-folding]
    pattern: '(?<n>a)(?<n>b)\k<n>'
    flags: [caseless]
    subjects:
      - {subject: abA, expect: [abA, a, b]}
      - {subject: abC, expect: no-match}
  - id: onig-reference-to-unset-group-fails
    clauses: [oniguruma-later/groups.unset-fails]
    pattern: '(a)?\1'
    subjects:
      - {subject: b, expect: no-match}
      - {subject: aa, expect: [aa, {at: 0, text: a}]}
  - id: onig-optional-reference-to-unset-group
    clauses: [oniguruma-later/groups.unset-fails]
    pattern: '(a)?b\1?'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: aba, expect: [aba, {at: 0, text: a}]}
      - {subject: ba, expect: [b]}
  - id: onig-reference-inside-own-group-fails
    clauses: [oniguruma-later/groups.open-group-fails]
    pattern: '^(a|b\1)+$'
    subjects:
      - {subject: aba, expect: no-match}
      - {subject: aa, expect: [aa, {at: 1, text: a}]}
  - id: onig-numbered-reference-may-come-first
    clauses: [oniguruma-later/groups.forward-name, oniguruma/gnu-differences.invalid-backreference]
    pattern: '(?:\1b|(a))+'
    subjects:
      - {subject: aab, expect: [aab, {at: 0, text: a}]}
      - {subject: b, expect: no-match}
  - id: onig-named-reference-before-group-is-rejected
    clauses: [oniguruma-later/groups.forward-name]
    pattern: '\k<n>(?<n>a)'
    expect: error
  - id: onig-reference-without-groups-is-rejected
    clauses: [oniguruma/gnu-differences.invalid-backreference]
    pattern: '\1'
    expect: error
  - id: onig-reference-past-last-group-is-rejected
    clauses: [oniguruma/gnu-differences.invalid-backreference]
    pattern: '(a)\2'
    expect: error
  - id: onig-ninth-reference-without-group-is-rejected
    clauses: [oniguruma/gnu-differences.invalid-backreference, oniguruma-later/groups.decimal-or-octal]
    pattern: '(a)\9'
    expect: error
  - id: onig-bracketed-reference-past-last-group-is-rejected
    clauses: [oniguruma/gnu-differences.invalid-backreference]
    pattern: '(a)\k<10>'
    expect: error
  - id: onig-reference-to-group-zero-is-rejected
    clauses: [oniguruma/gnu-differences.invalid-backreference, oniguruma/backreferences.angle-number]
    pattern: '(a)\k<0>'
    expect: error
  - id: onig-backward-reference-before-first-group-is-rejected
    clauses: [oniguruma/gnu-differences.invalid-backreference, oniguruma/backreferences.angle-backward]
    pattern: '(a)\k<-2>'
    expect: error
  - id: onig-forward-reference-past-last-group-is-rejected
    clauses: [oniguruma/gnu-differences.invalid-backreference, oniguruma/backreferences.angle-forward]
    pattern: '(a)\k<+1>'
    expect: error
  - id: onig-unknown-name-is-rejected
    clauses: [oniguruma/gnu-differences.invalid-backreference, oniguruma/backreferences.angle-name]
    pattern: '(?<n>a)\k<N>'
    expect: error
  - id: onig-empty-reference-is-rejected
    clauses: [oniguruma/gnu-differences.invalid-backreference]
    pattern: '(a)\k<>'
    expect: error
  - id: onig-unclosed-reference-is-rejected
    clauses: [oniguruma/gnu-differences.invalid-backreference]
    pattern: '(?<n>a)\k<n'
    expect: error
  - id: onig-number-with-letters-is-rejected
    clauses: [oniguruma/gnu-differences.invalid-backreference]
    pattern: '(a)\k<1a>'
    expect: error
  - id: onig-k-without-brackets-is-a-letter
    clauses: [oniguruma-later/code-points.unknown-escape]
    pattern: '(a)\k1'
    subjects:
      - {subject: ak1, expect: [ak1, a]}
      - {subject: aa, expect: no-match}
  - id: onig-ten-without-group-is-octal
    clauses: [oniguruma-later/groups.decimal-or-octal]
    pattern: '(a)\10'
    subjects:
      - {subject: "a\x08", expect: ["a\x08", a]}
      - {subject: aa0, expect: no-match}
  - id: onig-eighty-one-without-group-is-text
    clauses: [oniguruma-later/groups.decimal-or-octal]
    pattern: '\81'
    subjects:
      - {subject: 81, expect: [81]}
      - {subject: "\x001", expect: no-match}
  - id: onig-ten-with-group-is-a-reference
    clauses: [oniguruma-later/groups.decimal-or-octal, oniguruma/backreferences.plain-number]
    pattern: '(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)\10'
    subjects:
      - {subject: abcdefghijj, expect: [abcdefghijj, a, b, c, d, e, f, g, h, i, {at: 9, text: j}]}
      - {subject: "abcdefghij\x08", expect: no-match}
  - id: onig-digit-escape-in-class-is-octal
    clauses: [oniguruma-later/groups.decimal-or-octal, oniguruma/characters.octal]
    pattern: '(a)[\1]'
    subjects:
      - {subject: "a\x01", expect: ["a\x01", a]}
      - {subject: aa, expect: no-match}
  - id: onig-palindrome-without-level
    clauses: [oniguruma/backreferences.example-without-level]
    pattern: '\A(?<a>|.|(?:(?<b>.)\g<a>\k<b>))\z'
    subjects:
      - {subject: reee, expect: [reee, reee, {at: 1, text: e}]}
      - {subject: reer, expect: no-match}
  - id: onig-palindrome-with-level
    clauses:
      - oniguruma/backreferences.example-with-level
      - oniguruma/backreferences.name-plus-level
      - oniguruma/backreferences.level-is-relative
    pattern: '\A(?<a>|.|(?:(?<b>.)\g<a>\k<b+0>))\z'
    subjects:
      - {subject: reer, expect: [reer, reer, {at: 1, text: e}]}
      - {subject: level, expect: [level, level, {at: 1, text: e}]}
      - {subject: reee, expect: no-match}
  - id: onig-palindrome-with-numbered-level
    clauses: [oniguruma/backreferences.number-plus-level]
    pattern: '\A(|.|(.)\g<1>\k<2+0>)\z'
    subjects:
      - {subject: abba, expect: [abba, abba, {at: 1, text: b}]}
      - {subject: abbb, expect: no-match}
  - id: onig-palindrome-with-quoted-level
    clauses: [oniguruma/backreferences.quoted-level, oniguruma/backreferences.number-minus-level]
    pattern: '\A(|.|(.)\g<1>\k''2-0'')\z'
    subjects:
      - {subject: abcba, expect: [abcba, abcba, {at: 1, text: b}]}
      - {subject: abcbb, expect: no-match}
  - id: onig-palindrome-with-level-ignores-case
    clauses: [oniguruma/backreferences.name-plus-level, oniguruma-later/case-folding.backreference-folding]
    pattern: '\A(?<a>|.|(?<b>.)\g<a>\k<b+0>)\z'
    flags: [caseless]
    subjects:
      - {subject: abBA, expect: [abBA, abBA, b]}
      - {subject: abAB, expect: no-match}
  - id: onig-level-reaches-caller
    clauses: [oniguruma/backreferences.name-minus-level, oniguruma/backreferences.level-is-relative]
    pattern: '(?<c>[ab])\g<r>(?<r>\k<c-1>){0}'
    subjects:
      - {subject: bb, expect: [bb, {at: 0, text: b}, {at: 1, text: b}]}
      - {subject: ab, expect: no-match}
  - id: onig-numbered-level-reaches-caller
    clauses: [oniguruma/backreferences.number-minus-level, oniguruma/backreferences.quoted-level]
    pattern: '(\k''2-1''){0}([ab])\g<1>'
    subjects:
      - {subject: aa, expect: [aa, {at: 1, text: a}, {at: 0, text: a}]}
      - {subject: ab, expect: no-match}
  - id: onig-level-reaches-callee
    clauses:
      - oniguruma/backreferences.name-plus-level
      - oniguruma/backreferences.quoted-level
      - oniguruma/backreferences.level-is-relative
    pattern: '(?<c>[ab]){0}(?<r>\g<c>){0}\g<r>\k''c+2'''
    subjects:
      - {subject: aa, expect: [aa, {at: 0, text: a}, {at: 0, text: a}]}
      - {subject: ab, expect: no-match}
  - id: onig-level-without-capture-fails
    clauses: [oniguruma/backreferences.level-is-relative]
    pattern: '(a)\k<1+1>'
    subject: aa
    expect: no-match
  - id: onig-level-with-shared-name
    clauses: [oniguruma/backreferences.name-plus-level, oniguruma/backreferences.shared-name]
    pattern: '(?:(?<n>a)|(?<n>b))\k<n+0>'
    subjects:
      - {subject: aa, expect: [aa, {at: 0, text: a}]}
      - {subject: bb, expect: [bb, null, {at: 0, text: b}]}
      - {subject: ab, expect: no-match}
  - id: onig-level-without-digits-is-rejected
    clauses: [oniguruma/backreferences.name-plus-level]
    pattern: '(?<n>a)\k<n+>'
    expect: error
  - id: onig-level-with-letters-is-rejected
    clauses: [oniguruma/backreferences.name-plus-level]
    pattern: '(?<n>a)\k<n+1x>'
    expect: error
  - id: onig-element-tags-are-paired
    clauses: [oniguruma/backreferences.example-elements]
    pattern: "(?<element> \\g<stag> \\g<content>* \\g<etag> ){0}\n(?<stag> < \\g<name> \\s* > ){0}\n(?<name> [a-zA-Z_:]+ ){0}\n(?<content> [^<&]+ (\\g<element> | [^<&]+)* ){0}\n(?<etag> </ \\k<name+1> >){0}\n\\g<element>"
    flags: [extended]
    subjects:
      - subject: '<foo>f<bar>bbb</bar>f</foo>'
        expect: ['<foo>f<bar>bbb</bar>f</foo>', '<foo>f<bar>bbb</bar>f</foo>', '<bar>', {at: 7, text: bar}, 'f<bar>bbb</bar>f', '</foo>']
      - {subject: '<foo>f</bar>', expect: no-match}
      - subject: '<a>x<b>y</b></b>'
        expect: ['<b>y</b>', '<b>y</b>', '<b>', {at: 5, text: b}, y, {at: 8, text: '</b>'}]
  - id: onig-name-with-parenthesis-is-rejected
    clauses: [oniguruma/backreferences.angle-name]
    pattern: '(?<n>a)\k<n)>'
    expect: error
  - id: onig-oversized-level-is-rejected
    clauses: [oniguruma/backreferences.name-plus-level]
    pattern: '(?<n>a)\k<n+99999999999>'
    expect: error
