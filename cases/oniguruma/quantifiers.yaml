format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-optional-takes-at-most-one
    clauses: [oniguruma/quantifiers.optional]
    pattern: 'ab?'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: abb, expect: [ab]}
      - {subject: b, expect: no-match}
  - id: onig-optional-gives-back
    clauses: [oniguruma/quantifiers.optional]
    pattern: 'a?ab'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: aab, expect: [aab]}
  - id: onig-star-takes-all
    clauses: [oniguruma/quantifiers.star]
    pattern: 'ab*'
    subjects:
      - {subject: ac, expect: [a]}
      - {subject: abbb, expect: [abbb]}
      - {subject: b, expect: no-match}
  - id: onig-star-matches-empty-at-first-position
    clauses: [oniguruma/quantifiers.star, oniguruma-later/searching.leftmost]
    pattern: 'a*'
    subjects:
      - {subject: baa, expect: [{at: 0, text: ''}]}
      - {subject: '', expect: ['']}
  - id: onig-star-gives-back
    clauses: [oniguruma/quantifiers.star]
    pattern: '(.*)b'
    subjects:
      - {subject: ababc, expect: [abab, aba]}
      - {subject: ac, expect: no-match}
  - id: onig-plus-needs-one
    clauses: [oniguruma/quantifiers.plus]
    pattern: 'ab+'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: abbb, expect: [abbb]}
      - {subject: a, expect: no-match}
  - id: onig-plus-gives-back-all-but-one
    clauses: [oniguruma/quantifiers.plus]
    pattern: '(a+)aa'
    subjects:
      - {subject: aaa, expect: [aaa, {at: 0, text: a}]}
      - {subject: aa, expect: no-match}
  - id: onig-bounds-are-inclusive
    clauses: [oniguruma/quantifiers.between]
    pattern: 'a{2,3}'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aa, expect: [aa]}
      - {subject: aaa, expect: [aaa]}
      - {subject: aaaa, expect: [{at: 0, text: aaa}]}
  - id: onig-bounded-repeat-gives-back
    clauses: [oniguruma/quantifiers.between]
    pattern: '(a{1,3})ab'
    subjects:
      - {subject: aaab, expect: [aaab, {at: 0, text: aa}]}
      - {subject: ab, expect: no-match}
  - id: onig-lower-bound-alone
    clauses: [oniguruma/quantifiers.at-least]
    pattern: 'a{2,}'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aa, expect: [aa]}
      - {subject: aaaaa, expect: [aaaaa]}
  - id: onig-upper-bound-alone
    clauses: [oniguruma/quantifiers.at-most, oniguruma/gnu-differences.omitted-minimum]
    pattern: 'ba{,2}'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: baaa, expect: [baa]}
      - {subject: 'b{,2}', expect: [b]}
  - id: onig-exact-count
    clauses: [oniguruma/quantifiers.exactly]
    pattern: 'a{3}'
    subjects:
      - {subject: aa, expect: no-match}
      - {subject: aaa, expect: [aaa]}
      - {subject: aaaa, expect: [{at: 0, text: aaa}]}
  - id: onig-zero-count-skips-item
    clauses: [oniguruma/quantifiers.exactly]
    pattern: 'a(b){0}c'
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: abc, expect: no-match}
  - id: onig-bounds-with-leading-zeros
    clauses: [oniguruma/quantifiers.between]
    pattern: 'a{02,003}'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaa, expect: [{at: 0, text: aaa}]}
  - id: onig-counted-group-backtracks-between-passes
    clauses: [oniguruma/quantifiers.exactly, oniguruma/syntax-elements.group]
    pattern: '(a|ab){2}c'
    subjects:
      - {subject: abac, expect: [abac, {at: 2, text: a}]}
      - {subject: aabc, expect: [aabc, ab]}
      - {subject: abc, expect: no-match}
  - id: onig-lazy-optional-prefers-none
    clauses: [oniguruma/quantifiers.lazy-optional]
    pattern: 'ab??'
    subject: ab
    expect: [a]
  - id: onig-lazy-optional-takes-one-if-needed
    clauses: [oniguruma/quantifiers.lazy-optional]
    pattern: 'ab??c'
    subjects:
      - {subject: abc, expect: [abc]}
      - {subject: ac, expect: [ac]}
      - {subject: abbc, expect: no-match}
  - id: onig-lazy-star-stops-at-first-chance
    clauses: [oniguruma/quantifiers.lazy-star]
    pattern: '<.*?>'
    subjects:
      - {subject: '<a><b>', expect: ['<a>']}
      - {subject: '<>>', expect: ['<>']}
      - {subject: '<a', expect: no-match}
  - id: onig-lazy-plus-takes-one-first
    clauses: [oniguruma/quantifiers.lazy-plus]
    pattern: '<.+?>'
    subjects:
      - {subject: '<>>>', expect: ['<>>']}
      - {subject: '<a>>', expect: ['<a>']}
      - {subject: '<>', expect: no-match}
  - id: onig-lazy-bounds-prefer-minimum
    clauses: [oniguruma/quantifiers.lazy-between]
    pattern: 'a{2,4}?'
    subjects:
      - {subject: aaaa, expect: [{at: 0, text: aa}]}
      - {subject: a, expect: no-match}
  - id: onig-lazy-bounds-stop-at-maximum
    clauses: [oniguruma/quantifiers.lazy-between]
    pattern: '\Aa{2,3}?b'
    subjects:
      - {subject: aaab, expect: [aaab]}
      - {subject: aaaab, expect: no-match}
      - {subject: ab, expect: no-match}
  - id: onig-lazy-lower-bound
    clauses: [oniguruma/quantifiers.lazy-at-least]
    pattern: '(a{2,}?)(a?)b'
    subjects:
      - {subject: aab, expect: [aab, aa, {at: 2, text: ''}]}
      - {subject: aaaaab, expect: [aaaaab, {at: 0, text: aaaa}, {at: 4, text: a}]}
      - {subject: ab, expect: no-match}
  - id: onig-lazy-upper-bound
    clauses: [oniguruma/quantifiers.lazy-at-most]
    pattern: '\A(a{,2}?)a?b'
    subjects:
      - {subject: ab, expect: [ab, {at: 0, text: ''}]}
      - {subject: aaab, expect: [aaab, {at: 0, text: aa}]}
      - {subject: aaaab, expect: no-match}
  - id: onig-possessive-optional-keeps-its-item
    clauses: [oniguruma/quantifiers.possessive-optional]
    pattern: 'a?+a'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aa, expect: [aa]}
  - id: onig-possessive-optional-may-take-none
    clauses: [oniguruma/quantifiers.possessive-optional]
    pattern: 'a?+b'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: aab, expect: [ab]}
  - id: onig-possessive-star-keeps-all
    clauses: [oniguruma/quantifiers.possessive-star, oniguruma/quantifiers.possessive-is-atomic]
    pattern: 'a*+[ab]'
    subjects:
      - {subject: aaa, expect: no-match}
      - {subject: aab, expect: [aab]}
      - {subject: b, expect: [b]}
  - id: onig-atomic-star-keeps-all
    clauses: [oniguruma/quantifiers.possessive-is-atomic, oniguruma/extended-groups.atomic]
    pattern: '(?>a*)[ab]'
    subjects:
      - {subject: aaa, expect: no-match}
      - {subject: aab, expect: [aab]}
      - {subject: b, expect: [b]}
  - id: onig-possessive-plus-keeps-all
    clauses: [oniguruma/quantifiers.possessive-plus]
    pattern: 'a++[ab]'
    subjects:
      - {subject: aaa, expect: no-match}
      - {subject: aab, expect: [aab]}
      - {subject: b, expect: no-match}
  - id: onig-possessive-group-keeps-its-choice
    clauses: [oniguruma/quantifiers.possessive-plus]
    pattern: '(a|ab)++c'
    subjects:
      - {subject: abc, expect: no-match}
      - {subject: aac, expect: [aac, {at: 1, text: a}]}
  - id: onig-reversed-bounds-keep-repeats
    clauses: [oniguruma/quantifiers.reversed-bounds]
    pattern: 'a{3,2}a'
    subjects:
      - {subject: aaa, expect: no-match}
      - {subject: aaaa, expect: [aaaa]}
  - id: onig-reversed-bounds-are-swapped
    clauses: [oniguruma/quantifiers.reversed-bounds]
    pattern: 'a{3,2}'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aa, expect: [aa]}
      - {subject: aaaa, expect: [{at: 0, text: aaa}]}
  - id: onig-question-mark-after-reversed-bounds-is-optional
    clauses: [oniguruma/quantifiers.reversed-bounds, oniguruma-later/repeats.stacked]
    pattern: 'ba{3,2}?'
    subjects:
      - {subject: ba, expect: [b]}
      - {subject: baaa, expect: [baaa]}
  - id: onig-plus-after-bounds-repeats-them
    clauses: [oniguruma/quantifiers.plus-after-between]
    pattern: '\Aa{2,3}+a\z'
    subjects:
      - {subject: aaa, expect: [aaa]}
      - {subject: aaaaaaa, expect: [aaaaaaa]}
      - {subject: aa, expect: no-match}
  - id: onig-plus-after-lower-bound-gives-back
    clauses: [oniguruma/quantifiers.plus-after-at-least]
    pattern: 'a{2,}+a'
    subjects:
      - {subject: aaa, expect: [aaa]}
      - {subject: aa, expect: no-match}
  - id: onig-plus-after-count-repeats-it
    clauses: [oniguruma/quantifiers.plus-after-exactly]
    pattern: 'a{2}+'
    subjects:
      - {subject: aaaaa, expect: [{at: 0, text: aaaa}]}
      - {subject: a, expect: no-match}
  - id: onig-question-mark-after-count-is-optional
    clauses: [oniguruma/gnu-differences.exact-is-not-lazy]
    pattern: 'ba{2}?'
    subjects:
      - {subject: ba, expect: [b]}
      - {subject: baa, expect: [baa]}
      - {subject: b, expect: [b]}
  - id: onig-question-mark-after-equal-bounds-is-lazy
    clauses: [oniguruma-later/repeats.equal-bounds-lazy]
    pattern: 'a{2,2}?'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaa, expect: [{at: 0, text: aa}]}
  - id: onig-lone-brace-is-literal
    clauses: [oniguruma/gnu-differences.unpaired-brace]
    pattern: '{'
    subjects:
      - {subject: 'a{', expect: ['{']}
      - {subject: a, expect: no-match}
  - id: onig-brace-in-group-is-literal
    clauses: [oniguruma/gnu-differences.unpaired-brace]
    pattern: '({)'
    subject: '{'
    expect: ['{', '{']
  - id: onig-unclosed-bounds-are-literal
    clauses: [oniguruma/gnu-differences.unpaired-brace]
    pattern: 'a{2,3'
    subjects:
      - {subject: 'a{2,3', expect: ['a{2,3']}
      - {subject: aaa, expect: no-match}
  - id: onig-unclosed-count-is-literal
    clauses: [oniguruma/gnu-differences.unpaired-brace]
    pattern: 'a{2'
    subjects:
      - {subject: 'a{2', expect: ['a{2']}
      - {subject: aa, expect: no-match}
  - id: onig-bounds-without-numbers-are-literal
    clauses: [oniguruma/gnu-differences.omitted-bounds]
    pattern: 'a{,}'
    subjects:
      - {subject: 'a{,}', expect: ['a{,}']}
      - {subject: aa, expect: no-match}
  - id: onig-empty-braces-are-literal
    clauses: [oniguruma-later/repeats.malformed-bound]
    pattern: 'a{}'
    subjects:
      - {subject: 'a{}', expect: ['a{}']}
      - {subject: a, expect: no-match}
  - id: onig-bound-with-space-is-literal
    clauses: [oniguruma-later/repeats.malformed-bound]
    pattern: 'a{ 1}'
    subjects:
      - {subject: 'a{ 1}', expect: ['a{ 1}']}
      - {subject: a, expect: no-match}
  - id: onig-bound-with-letter-is-literal
    clauses: [oniguruma-later/repeats.malformed-bound]
    pattern: 'a{1,x}'
    subjects:
      - {subject: 'a{1,x}', expect: ['a{1,x}']}
      - {subject: a, expect: no-match}
  - id: onig-largest-bound-compiles
    clauses: [oniguruma-later/repeats.bound-limit]
    pattern: '\Aa{2,100000}\z'
    subjects:
      - {subject: aaa, expect: [aaa]}
      - {subject: a, expect: no-match}
  - id: onig-count-above-limit-is-rejected
    clauses: [oniguruma-later/repeats.bound-limit]
    pattern: 'a{100001}'
    expect: error
  - id: onig-upper-bound-above-limit-is-rejected
    clauses: [oniguruma-later/repeats.bound-limit]
    pattern: 'a{1,100001}'
    expect: error
  - id: onig-leading-star-is-rejected
    clauses: [oniguruma-later/repeats.nothing-to-repeat]
    pattern: '*a'
    expect: error
  - id: onig-empty-group-gives-a-quantifier-its-item
    clauses: [oniguruma-later/repeats.nothing-to-repeat]
    pattern: '()*a'
    subjects:
      - {subject: a, expect: [a, {at: 0, text: ''}]}
      - {subject: '*', expect: no-match}
  - id: onig-quantifier-after-bar-is-rejected
    clauses: [oniguruma-later/repeats.nothing-to-repeat]
    pattern: 'a|+'
    expect: error
  - id: onig-leading-bounds-are-rejected
    clauses: [oniguruma-later/repeats.nothing-to-repeat]
    pattern: '({2})'
    expect: error
