format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-stacked-bounds-multiply
    clauses: [oniguruma-later/repeats.stacked]
    pattern: 'a{1,2}{2}'
    subjects:
      - {subject: aaaaa, expect: [{at: 0, text: aaaa}]}
      - {subject: aa, expect: [aa]}
      - {subject: a, expect: no-match}
  - id: onig-stacked-stars
    clauses: [oniguruma-later/repeats.stacked]
    pattern: 'ba**'
    subjects:
      - {subject: baa, expect: [baa]}
      - {subject: b, expect: [b]}
  - id: onig-star-after-optional
    clauses: [oniguruma-later/repeats.stacked]
    pattern: 'ba?*'
    subjects:
      - {subject: baaa, expect: [baaa]}
      - {subject: b, expect: [b]}
  - id: onig-optional-after-lazy-plus
    clauses: [oniguruma-later/repeats.stacked]
    pattern: 'ba+??'
    subjects:
      - {subject: baa, expect: [ba]}
      - {subject: b, expect: [b]}
  - id: onig-plus-after-possessive
    clauses: [oniguruma-later/repeats.stacked]
    pattern: 'a+++a'
    subject: aaa
    expect: no-match
  - id: onig-plus-after-possessive-still-matches
    clauses: [oniguruma-later/repeats.stacked]
    pattern: 'a+++[ab]'
    subjects:
      - {subject: aab, expect: [aab]}
      - {subject: aaa, expect: no-match}
  - id: onig-stacked-counts-multiply
    clauses: [oniguruma-later/repeats.stacked]
    pattern: 'a{2}{3}'
    subjects:
      - {subject: aaaaaaa, expect: [{at: 0, text: aaaaaa}]}
      - {subject: aaaaa, expect: no-match}
  - id: onig-count-of-one-keeps-its-group
    clauses: [oniguruma-later/repeats.stacked, oniguruma/quantifiers.exactly]
    pattern: '(?:ab){1}{2}'
    note: The second quantifier repeats the whole group.
    subjects:
      - {subject: abab, expect: [abab]}
      - {subject: abb, expect: no-match}
  - id: onig-lazy-plus-under-star-stops
    clauses: [oniguruma-later/repeats.lazy-plus-in-loop]
    dialects: [oniguruma@6.9.2]
    rules: {loop-round-lazy-plus-runs-once: true}
    note: This is a defect of the release, which its dialect does not copy.
    pattern: '(?:a+?)*'
    subject: aa
    expect: [{at: 0, text: a}]
  - id: onig-lazy-plus-under-star-goes-on
    clauses: [oniguruma-later/repeats.lazy-plus-in-loop]
    dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?:a+?)*'
    subject: aa
    expect: [aa]
  - id: onig-lazy-plus-under-plus-stops
    clauses: [oniguruma-later/repeats.lazy-plus-in-loop]
    dialects: [oniguruma@6.9.2]
    rules: {loop-round-lazy-plus-runs-once: true}
    note: This is a defect of the release, which its dialect does not copy.
    pattern: '(?:a+?)+'
    subject: aa
    expect: [{at: 0, text: a}]
  - id: onig-lazy-plus-under-plus-goes-on
    clauses: [oniguruma-later/repeats.lazy-plus-in-loop]
    dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?:a+?)+'
    subject: aa
    expect: [aa]
  - id: onig-captured-lazy-plus-under-star-goes-on
    clauses: [oniguruma-later/repeats.lazy-plus-in-loop]
    pattern: '(a+?)*'
    subject: aa
    expect: [aa, {at: 1, text: a}]
  - id: onig-greedy-star-under-lazy-star
    clauses: [oniguruma-later/repeats.stacked, oniguruma/quantifiers.lazy-star]
    pattern: 'b(?:a*)*?'
    subject: baa
    expect: [b]
  - id: onig-greedy-plus-under-lazy-plus
    clauses: [oniguruma-later/repeats.stacked]
    pattern: '(?:a+)+?'
    subjects:
      - {subject: aaa, expect: [aaa]}
      - {subject: b, expect: no-match}
  - id: onig-lazy-optional-under-star
    clauses: [oniguruma-later/repeats.stacked, oniguruma/gnu-differences.empty-pass-stops]
    pattern: '(?:a??)*'
    subject: aa
    expect: [{at: 0, text: ''}]
  - id: onig-comment-makes-suffix-a-quantifier
    clauses: [oniguruma-later/repeats.comment-splits-quantifier]
    pattern: 'a+(?#c)?'
    subjects:
      - {subject: aa, expect: [aa]}
      - {subject: b, expect: [{at: 0, text: ''}]}
  - id: onig-space-makes-suffix-a-quantifier
    clauses: [oniguruma-later/repeats.comment-splits-quantifier, oniguruma/extended-groups.option-x]
    pattern: 'a* +a'
    flags: [extended]
    subject: aa
    expect: [aa]
  - id: onig-repeated-lookahead-is-rejected
    clauses: [oniguruma/gnu-differences.no-repeated-lookahead]
    pattern: '(?=a)*'
    expect: error
  - id: onig-counted-negative-lookahead-is-rejected
    clauses: [oniguruma/gnu-differences.no-repeated-lookahead]
    pattern: '(?!b){5}'
    expect: error
  - id: onig-captured-lookahead-may-repeat
    clauses: [oniguruma/gnu-differences.no-repeated-lookahead]
    pattern: '((?=a))+.'
    subjects:
      - {subject: ba, expect: [a, {at: 1, text: ''}]}
      - {subject: b, expect: no-match}
  - id: onig-repeated-lookbehind-is-rejected
    clauses: [oniguruma-later/repeats.repeated-anchor]
    pattern: '(?<=a)?'
    expect: error
  - id: onig-repeated-line-start-is-rejected
    clauses: [oniguruma-later/repeats.repeated-anchor]
    pattern: '^*'
    expect: error
  - id: onig-repeated-word-boundary-is-rejected
    clauses: [oniguruma-later/repeats.repeated-anchor]
    pattern: '\b+'
    expect: error
  - id: onig-repeated-alternation-with-anchor-is-rejected
    clauses: [oniguruma-later/repeats.repeated-anchor]
    pattern: '(?:a|$)+'
    expect: error
  - id: onig-capturing-group-lets-anchor-repeat
    clauses: [oniguruma-later/repeats.repeated-anchor]
    pattern: '(a|$)+'
    subjects:
      - {subject: a, expect: [a, {at: 1, text: ''}]}
      - {subject: ab, expect: [a, a]}
  - id: onig-atomic-group-lets-anchor-repeat
    clauses: [oniguruma-later/repeats.repeated-anchor]
    pattern: '(?>a|$)+'
    subjects:
      - {subject: aa, expect: [aa]}
      - {subject: b, expect: [{at: 1, text: ''}]}
  - id: onig-option-group-lets-anchor-repeat
    clauses: [oniguruma-later/repeats.repeated-anchor]
    pattern: '(?i:a|$)+'
    subject: aA
    expect: [aA]
  - id: onig-sequence-with-anchor-may-repeat
    clauses: [oniguruma-later/repeats.repeated-anchor]
    pattern: '(?:^a\n)+'
    subjects:
      - {subject: "a\na\nb", expect: ["a\na\n"]}
      - {subject: "ba\n", expect: no-match}
  - id: onig-empty-group-may-repeat
    clauses: [oniguruma/gnu-differences.empty-pass-stops]
    pattern: 'a(?:)*b'
    subject: ab
    expect: [ab]
  - id: onig-empty-pass-keeps-its-capture
    clauses: [oniguruma-later/repeats.empty-pass-kept, oniguruma/gnu-differences.empty-pass-stops]
    pattern: '(a*)*'
    subjects:
      - {subject: aa, expect: [aa, {at: 2, text: ''}]}
      - {subject: b, expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
  - id: onig-empty-pass-satisfies-plus
    clauses: [oniguruma-later/repeats.empty-pass-kept]
    pattern: '(a*)+b'
    subjects:
      - {subject: b, expect: [b, {at: 0, text: ''}]}
      - {subject: aab, expect: [aab, {at: 2, text: ''}]}
  - id: onig-empty-first-alternative-ends-loop
    clauses: [oniguruma/gnu-differences.empty-pass-stops]
    pattern: '(|a)*'
    subject: aa
    expect: [{at: 0, text: ''}, {at: 0, text: ''}]
  - id: onig-loop-backtracks-past-empty-pass
    clauses: [oniguruma/gnu-differences.empty-pass-stops]
    pattern: '(?:|a)*b'
    subjects:
      - {subject: aab, expect: [aab]}
      - {subject: aa, expect: no-match}
  - id: onig-lazy-loop-over-empty-item-ends
    clauses: [oniguruma/gnu-differences.empty-pass-stops]
    pattern: '(?:a?)*?b'
    subjects:
      - {subject: aab, expect: [aab]}
      - {subject: aa, expect: no-match}
  - id: onig-inner-capture-survives-later-pass
    clauses: [oniguruma-later/repeats.captures-survive]
    pattern: '((a)|b)*'
    subjects:
      - {subject: ab, expect: [ab, b, a]}
      - {subject: b, expect: [b, b]}
  - id: onig-each-alternative-keeps-its-last-capture
    clauses: [oniguruma-later/repeats.captures-survive]
    pattern: '(?:(a)|(b))+'
    subject: aba
    expect: [aba, {at: 2, text: a}, b]
  - id: onig-empty-passes-set-both-groups
    clauses: [oniguruma/gnu-differences.empty-pass-captures]
    pattern: '(?:()|())*\1\2'
    subject: ''
    expect: ['', '', '']
  - id: onig-empty-pass-enables-backreference
    clauses: [oniguruma/gnu-differences.empty-pass-example]
    dialects: [oniguruma@6.9.2]
    pattern: '(?:\1a|())*'
    subject: a
    expect: [a, {at: 0, text: ''}]
  - id: onig-empty-pass-does-not-enable-backreference
    clauses: [oniguruma/gnu-differences.empty-pass-example, oniguruma-later/repeats.watched-groups]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?:\1a|())*'
    subject: a
    expect: [{at: 0, text: ''}, {at: 0, text: ''}]
  - id: onig-anchored-empty-pass-enables-backreference
    clauses: [oniguruma/gnu-differences.empty-pass-example]
    dialects: [oniguruma@6.9.2]
    pattern: '\A(?:\1a|())*\z'
    subject: a
    expect: [a, {at: 0, text: ''}]
  - id: onig-anchored-empty-pass-does-not-enable-backreference
    clauses: [oniguruma/gnu-differences.empty-pass-example, oniguruma-later/repeats.watched-groups]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '\A(?:\1a|())*\z'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: '', expect: ['', '']}
  - id: onig-empty-loop-watches-every-group
    clauses: [oniguruma/gnu-differences.empty-pass-captures, oniguruma-later/repeats.watched-groups]
    dialects: [oniguruma@6.9.2]
    pattern: '(?:()|()|())*\3\1'
    subject: ''
    expect: ['', '', '', '']
  - id: onig-empty-loop-watches-referenced-groups
    clauses: [oniguruma-later/repeats.watched-groups]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?:()|()|())*\3\1'
    subject: ''
    expect: ['', '', null, '']
  - id: onig-capturing-empty-pass-continues-counted-loop
    clauses: [oniguruma-later/repeats.empty-pass-in-counted-loop]
    dialects: [oniguruma@6.9.2]
    pattern: '^(?:(^)|a){2}$'
    subject: a
    expect: [a, {at: 0, text: ''}]
  - id: onig-capturing-empty-pass-ends-counted-loop
    clauses: [oniguruma-later/repeats.empty-pass-in-counted-loop]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '^(?:(^)|a){2}$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aa, expect: [aa]}
  - id: onig-empty-pass-ends-small-counted-loop
    clauses: [oniguruma-later/repeats.empty-pass-in-counted-loop]
    pattern: '^(a|^){2}$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aa, expect: [aa, {at: 1, text: a}]}
  - id: onig-empty-pass-ends-large-counted-loop
    clauses: [oniguruma-later/repeats.empty-pass-in-counted-loop]
    pattern: '^(a|^){20}$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: {repeat: a, times: 20}, expect: [aaaaaaaaaaaaaaaaaaaa, {at: 19, text: a}]}
  - id: onig-empty-pass-satisfies-minimum
    clauses: [oniguruma-later/repeats.empty-pass-in-counted-loop]
    pattern: '(?:a?b?){30}c'
    subjects:
      - {subject: abc, expect: [abc]}
      - {subject: c, expect: [c]}
      - {subject: ab, expect: no-match}
  - id: onig-overflowing-product-of-counts-is-rejected
    clauses: [oniguruma-later/repeats.count-product]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: 'a|b{50000}{50000}'
    expect: error
  - id: onig-largest-product-of-counts-compiles
    clauses: [oniguruma-later/repeats.count-product]
    pattern: 'a|b{46340}{46340}'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: bb, expect: no-match}
  - id: onig-three-stacked-counts-multiply
    clauses: [oniguruma-later/repeats.stacked, oniguruma-later/repeats.count-product]
    pattern: 'a{2}{2}{2}'
    subjects:
      - {subject: aaaaaaaaa, expect: [{at: 0, text: aaaaaaaa}]}
      - {subject: aaaaaaa, expect: no-match}
  - id: onig-possessive-loop-watches-captures
    clauses: [oniguruma/gnu-differences.empty-pass-captures]
    pattern: '(?:(a)|())*+\2b'
    subjects:
      - {subject: aab, expect: [aab, {at: 1, text: a}, {at: 2, text: ''}]}
      - {subject: aa, expect: no-match}
  - id: onig-count-of-one-on-a-repeat
    clauses: [oniguruma-later/repeats.stacked]
    pattern: '(?:a+){1}{2}b'
    subjects:
      - {subject: aab, expect: [aab]}
      - {subject: ab, expect: no-match}
