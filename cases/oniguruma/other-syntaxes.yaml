format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-named-character-is-not-supported
    clauses: [oniguruma/missing-features.no-named-character]
    pattern: '\N{DIGIT ONE}'
    subjects:
      - {subject: 1, expect: no-match}
      - {subject: 'x{DIGIT ONE}', expect: ['x{DIGIT ONE}']}
  - id: onig-case-escapes-are-letters
    clauses: [oniguruma/missing-features.no-case-escapes]
    pattern: '\lA\LB\Uc'
    subjects:
      - {subject: lALBUc, expect: [lALBUc]}
      - {subject: abC, expect: no-match}
  - id: onig-perl-upper-case-escape-is-rejected
    clauses: [oniguruma/missing-features.no-case-escapes]
    pattern: '\ux'
    expect: error
  - id: onig-perl-single-byte-escape-is-rejected
    clauses: [oniguruma/missing-features.no-case-escapes]
    pattern: '\Ca'
    expect: error
  - id: onig-code-pattern-is-rejected
    clauses: [oniguruma/missing-features.no-code-pattern]
    pattern: '(??{a})'
    expect: error
  - id: onig-quoting-escapes-are-letters
    clauses: [oniguruma/missing-features.quoting]
    pattern: '\Qa.\E'
    subjects:
      - {subject: QabE, expect: [QabE]}
      - {subject: 'a.', expect: no-match}
  - id: onig-quoting-in-other-syntaxes
    clauses: [oniguruma/missing-features.quoting]
    dialects: [oniguruma-perl, oniguruma-java]
    pattern: '\Qa.(\E+'
    subjects:
      - {subject: 'a.((', expect: ['a.((']}
      - {subject: 'ab(', expect: no-match}
  - id: onig-quoting-runs-to-end-in-other-syntaxes
    clauses: [oniguruma/missing-features.quoting]
    dialects: [oniguruma-perl, oniguruma-java]
    pattern: 'a\Q*\d'
    subjects:
      - {subject: 'a*\d', expect: ['a*\d']}
      - {subject: a1, expect: no-match}
  - id: onig-option-s-in-other-syntaxes
    clauses: [oniguruma/syntax-options.perl-s]
    dialects: [oniguruma-perl, oniguruma-java]
    pattern: '(?s:a.)b.'
    subjects:
      - {subject: "a\nbc", expect: ["a\nbc"]}
      - {subject: "a\nb\n", expect: no-match}
  - id: onig-option-m-leaves-dot-in-other-syntaxes
    clauses: [oniguruma/syntax-options.perl-s, oniguruma/syntax-options.perl-m]
    dialects: [oniguruma-perl, oniguruma-java]
    pattern: '(?m)a.'
    subjects:
      - {subject: "a\n", expect: no-match}
      - {subject: ab, expect: [ab]}
  - id: onig-option-m-moves-anchors-in-other-syntaxes
    clauses: [oniguruma/syntax-options.perl-m]
    dialects: [oniguruma-perl, oniguruma-java]
    pattern: '(?m)^b$'
    subjects:
      - {subject: "a\nb\nc", expect: [b]}
      - {subject: ab, expect: no-match}
      - {subject: bc, expect: no-match}
  - id: onig-anchors-see-subject-in-other-syntaxes
    clauses: [oniguruma/syntax-options.perl-m]
    dialects: [oniguruma-perl, oniguruma-java]
    pattern: '^b$'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: "b\n", expect: [b]}
      - {subject: "a\nb", expect: no-match}
      - {subject: "b\nc", expect: no-match}
  - id: onig-option-m-is-turned-off-in-other-syntaxes
    clauses: [oniguruma/syntax-options.perl-m]
    dialects: [oniguruma-perl, oniguruma-java]
    pattern: '(?m)a$\n(?-m)b$'
    subjects:
      - {subject: "a\nb", expect: ["a\nb"]}
      - {subject: "a\nb\nc", expect: no-match}
  - id: onig-bounds-are-possessive-in-other-syntaxes
    clauses: [oniguruma/quantifiers.plus-after-between]
    dialects: [oniguruma-perl, oniguruma-java]
    pattern: 'a{1,3}+a'
    subjects:
      - {subject: aaa, expect: no-match}
      - {subject: aaaa, expect: [aaaa]}
  - id: onig-lower-bound-is-possessive-in-other-syntaxes
    clauses: [oniguruma/quantifiers.plus-after-at-least]
    dialects: [oniguruma-perl, oniguruma-java]
    pattern: 'a{2,}+[ab]'
    subjects:
      - {subject: aaa, expect: no-match}
      - {subject: aaab, expect: [aaab]}
  - id: onig-count-is-possessive-in-other-syntaxes
    clauses: [oniguruma/quantifiers.plus-after-exactly]
    dialects: [oniguruma-perl, oniguruma-java]
    pattern: '\A(?:a|ab){2}+c'
    subjects:
      - {subject: aabc, expect: no-match}
      - {subject: aac, expect: [aac]}
      - {subject: aaaac, expect: no-match}
  - id: onig-count-is-lazy-in-other-syntaxes
    clauses: [oniguruma-later/other-syntaxes.exact-is-lazy]
    dialects: [oniguruma-perl, oniguruma-java]
    pattern: 'ba{2}?'
    subjects:
      - {subject: ba, expect: no-match}
      - {subject: baa, expect: [baa]}
  - id: onig-upper-bound-alone-is-text-in-other-syntaxes
    clauses: [oniguruma-later/other-syntaxes.perl-syntax, oniguruma-later/other-syntaxes.java-syntax]
    dialects: [oniguruma-perl, oniguruma-java]
    pattern: 'a{,2}'
    subjects:
      - {subject: 'a{,2}', expect: ['a{,2}']}
      - {subject: aa, expect: no-match}
  - id: onig-reversed-bounds-are-rejected-in-other-syntaxes
    clauses: [oniguruma-later/other-syntaxes.perl-syntax, oniguruma-later/other-syntaxes.java-syntax]
    dialects: [oniguruma-perl, oniguruma-java]
    pattern: 'a{3,2}'
    expect: error
  - id: onig-hex-type-is-a-letter-in-other-syntaxes
    clauses: [oniguruma-later/other-syntaxes.perl-syntax, oniguruma-later/other-syntaxes.java-syntax]
    dialects: [oniguruma-perl, oniguruma-java]
    pattern: '\h\H'
    subjects:
      - {subject: hH, expect: [hH]}
      - {subject: ag, expect: no-match}
  - id: onig-isolated-option-leaves-alternatives-in-other-syntaxes
    clauses: [oniguruma-later/other-syntaxes.perl-syntax, oniguruma-later/other-syntaxes.java-syntax]
    dialects: [oniguruma-perl, oniguruma-java]
    pattern: 'a(?i)b|c'
    subjects:
      - {subject: aB, expect: [aB]}
      - {subject: C, expect: [C]}
  - id: onig-perl-class-has-no-operators
    clauses: [oniguruma-later/other-syntaxes.perl-syntax]
    dialects: [oniguruma-perl]
    pattern: '[a&&b]'
    subjects:
      - {subject: '&', expect: ['&']}
      - {subject: a, expect: [a]}
      - {subject: c, expect: no-match}
  - id: onig-perl-has-no-named-groups
    clauses: [oniguruma-later/other-syntaxes.perl-syntax]
    dialects: [oniguruma-perl]
    pattern: '(?<n>a)'
    expect: error
  - id: onig-perl-has-no-calls
    clauses: [oniguruma-later/other-syntaxes.perl-syntax]
    dialects: [oniguruma-perl]
    pattern: '(a)\g<1>'
    subjects:
      - {subject: 'ag<1>', expect: ['ag<1>', a]}
      - {subject: aa, expect: no-match}
  - id: onig-java-class-has-operators
    clauses: [oniguruma-later/other-syntaxes.java-syntax]
    dialects: [oniguruma-java]
    pattern: '[a-c&&[^b]]'
    subjects:
      - {subject: c, expect: [c]}
      - {subject: 'b&', expect: no-match}
  - id: onig-java-has-u-escape
    clauses: [oniguruma-later/other-syntaxes.java-syntax]
    dialects: [oniguruma-java]
    pattern: '\u0041'
    subjects:
      - {subject: A, expect: [A]}
      - {subject: u0041, expect: no-match}
  - id: onig-java-has-no-named-groups
    clauses: [oniguruma-later/other-syntaxes.java-syntax]
    dialects: [oniguruma-java]
    pattern: '(?<n>a)'
    expect: error
  - id: onig-java-has-no-absent-functions
    clauses: [oniguruma-later/other-syntaxes.java-syntax]
    dialects: [oniguruma-java]
    pattern: '(?~a)'
    expect: error
  - id: onig-java-has-no-conditions
    clauses: [oniguruma-later/other-syntaxes.java-syntax]
    dialects: [oniguruma-java]
    pattern: '(a)(?(1)b)'
    expect: error
  - id: onig-perl-lookbehind-has-one-width
    clauses: [oniguruma-later/other-syntaxes.perl-syntax]
    dialects: [oniguruma-perl]
    pattern: '(?<=a|bc)d'
    expect: error
  - id: onig-java-lookbehind-has-any-width
    clauses: [oniguruma-later/other-syntaxes.java-syntax]
    dialects: [oniguruma-java]
    pattern: '(?<=xa+)b'
    subjects:
      - {subject: xaab, expect: [b]}
      - {subject: ab, expect: no-match}
  - id: onig-perl-class-does-not-nest
    clauses: [oniguruma-later/other-syntaxes.perl-syntax]
    dialects: [oniguruma-perl]
    pattern: '[a[b]]'
    subjects:
      - {subject: '[]', expect: ['[]']}
      - {subject: 'a]', expect: ['a]']}
      - {subject: b, expect: no-match}
  - id: onig-hyphen-after-type-is-a-member-in-other-syntaxes
    clauses: [oniguruma-later/other-syntaxes.perl-syntax, oniguruma-later/other-syntaxes.java-syntax]
    dialects: [oniguruma-perl, oniguruma-java]
    pattern: '[\d-a]+'
    subjects:
      - {subject: '1-a', expect: ['1-a']}
      - {subject: A, expect: no-match}
  - id: onig-java-has-no-posix-brackets
    clauses: [oniguruma-later/other-syntaxes.java-syntax]
    dialects: [oniguruma-java]
    pattern: '[[:digit:]]'
    subjects:
      - {subject: d, expect: [d]}
      - {subject: 1, expect: no-match}
  - id: onig-java-property-takes-no-caret
    clauses: [oniguruma-later/other-syntaxes.java-syntax]
    dialects: [oniguruma-java]
    pattern: '\p{^L}'
    expect: error
