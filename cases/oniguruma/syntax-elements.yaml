format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-literal-is-found-leftmost
    clauses: [oniguruma-later/searching.leftmost]
    pattern: 'abc'
    subjects:
      - {subject: abc, expect: [abc]}
      - {subject: ababcabc, expect: [{at: 2, text: abc}]}
      - {subject: abd, expect: no-match}
      - {subject: ABC, expect: no-match}
      - {subject: '', expect: no-match}
  - id: onig-empty-pattern-matches-at-start
    clauses: [oniguruma-later/searching.leftmost]
    pattern: ''
    subjects:
      - {subject: '', expect: ['']}
      - {subject: a, expect: [{at: 0, text: ''}]}
      - {subject: a, start: 1, expect: [{at: 1, text: ''}]}
  - id: onig-multibyte-literal-is-one-item
    clauses: [oniguruma/quantifiers.plus]
    pattern: '日本+'
    subjects:
      - {subject: 'x日本本日', expect: ['日本本']}
      - {subject: '日x', expect: no-match}
  - id: onig-escaped-metacharacters-are-literal
    clauses: [oniguruma/syntax-elements.escape-disables]
    pattern: '\.\*\+\?\(\)\[\]\{\}\|\^\$\\'
    subjects:
      - {subject: '.*+?()[]{}|^$\', expect: ['.*+?()[]{}|^$\']}
      - {subject: 'x*+?()[]{}|^$\', expect: no-match}
  - id: onig-escaped-multibyte-is-literal
    clauses: [oniguruma/syntax-elements.escape-disables, oniguruma-later/code-points.unknown-escape]
    pattern: '\é'
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: e, expect: no-match}
  - id: onig-escape-gives-letter-a-meaning
    clauses: [oniguruma/syntax-elements.escape-enables]
    pattern: 'd\d'
    subjects:
      - {subject: d1, expect: [d1]}
      - {subject: dd, expect: no-match}
  - id: onig-meaningless-escapes-are-letters
    clauses: [oniguruma-later/code-points.unknown-escape]
    pattern: '\i\j\q\F'
    subjects:
      - {subject: ijqF, expect: [ijqF]}
      - {subject: '\i\j\q\F', expect: no-match}
  - id: onig-trailing-backslash-is-rejected
    clauses: [oniguruma-later/code-points.unfinished-escape]
    pattern: 'a\'
    expect: error
  - id: onig-pattern-may-end-in-an-escaped-backslash
    clauses: [oniguruma-later/code-points.unfinished-escape]
    pattern: 'a\\'
    subjects:
      - {subject: 'a\', expect: ['a\']}
      - {subject: a, expect: no-match}
  - id: onig-alternatives-split-whole-pattern
    clauses: [oniguruma/syntax-elements.alternation]
    pattern: 'ab|cd'
    subjects:
      - {subject: abd, expect: [ab]}
      - {subject: acd, expect: [cd]}
      - {subject: ad, expect: no-match}
  - id: onig-first-alternative-wins
    clauses: [oniguruma/syntax-elements.alternation, oniguruma-later/searching.leftmost]
    pattern: 'a|ab'
    subject: ab
    expect: [a]
  - id: onig-earlier-start-beats-earlier-alternative
    clauses: [oniguruma/syntax-elements.alternation, oniguruma-later/searching.leftmost]
    pattern: 'b|ab'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: cb, expect: [b]}
  - id: onig-later-alternative-is-tried-on-failure
    clauses: [oniguruma/syntax-elements.alternation]
    pattern: '(?:a|ab)c'
    subjects:
      - {subject: abc, expect: [abc]}
      - {subject: ac, expect: [ac]}
      - {subject: abbc, expect: no-match}
  - id: onig-empty-alternative-matches
    clauses: [oniguruma/syntax-elements.alternation]
    pattern: 'a(?:b|)c'
    subjects:
      - {subject: abc, expect: [abc]}
      - {subject: ac, expect: [ac]}
      - {subject: axc, expect: no-match}
  - id: onig-leading-empty-alternative-wins
    clauses: [oniguruma/syntax-elements.alternation]
    pattern: '|a'
    subject: a
    expect: [{at: 0, text: ''}]
  - id: onig-group-bounds-alternation
    clauses: [oniguruma/syntax-elements.group, oniguruma/extended-groups.capturing]
    pattern: 'a(b|c)d'
    subjects:
      - {subject: abd, expect: [abd, b]}
      - {subject: acd, expect: [acd, c]}
      - {subject: ab, expect: no-match}
      - {subject: cd, expect: no-match}
  - id: onig-group-is-repeated-whole
    clauses: [oniguruma/syntax-elements.group, oniguruma/extended-groups.capturing]
    pattern: '(ab)+'
    subjects:
      - {subject: ababb, expect: [abab, {at: 2, text: ab}]}
      - {subject: abb, expect: [ab, ab]}
      - {subject: ba, expect: no-match}
  - id: onig-empty-group-captures-nothing
    clauses: [oniguruma/syntax-elements.group, oniguruma/extended-groups.capturing]
    pattern: 'a()b'
    subject: ab
    expect: [ab, {at: 1, text: ''}]
  - id: onig-class-takes-one-character
    clauses: [oniguruma/syntax-elements.class]
    pattern: '[abc]'
    subjects:
      - {subject: xbc, expect: [b]}
      - {subject: d, expect: no-match}
      - {subject: '', expect: no-match}
  - id: onig-closing-bracket-and-brace-are-literal
    clauses: [oniguruma/syntax-elements.class, oniguruma/gnu-differences.unpaired-brace]
    pattern: 'a]}'
    subjects:
      - {subject: 'a]}', expect: ['a]}']}
      - {subject: 'a]', expect: no-match}
  - id: onig-unclosed-group-is-rejected
    clauses: [oniguruma-later/groups.unbalanced]
    pattern: '(a'
    expect: error
  - id: onig-unopened-group-is-rejected
    clauses: [oniguruma-later/groups.unbalanced]
    pattern: 'a)'
    expect: error
  - id: onig-escaped-and-bracketed-parentheses-need-no-partner
    clauses: [oniguruma-later/groups.unbalanced]
    pattern: '(\(a)[)]'
    subjects:
      - {subject: '(a)', expect: ['(a)', '(a']}
      - {subject: a, expect: no-match}
  - id: onig-unclosed-plain-group-is-rejected
    clauses: [oniguruma-later/groups.unbalanced]
    pattern: '(?:a|b'
    expect: error
  - id: onig-group-prefix-at-end-is-rejected
    clauses: [oniguruma-later/groups.unbalanced]
    pattern: '(?'
    expect: error
  - id: onig-angle-prefix-at-end-is-rejected
    clauses: [oniguruma-later/groups.unbalanced]
    pattern: '(?<'
    expect: error
  - id: onig-nul-in-pattern-is-literal
    clauses: [oniguruma-later/searching.leftmost]
    pattern: "a\x00b"
    subjects:
      - {subject: "a\x00b", expect: ["a\x00b"]}
      - {subject: ab, expect: no-match}
