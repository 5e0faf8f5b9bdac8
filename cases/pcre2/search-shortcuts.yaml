# Small patterns on which an engine's shortcuts must not change the answer.
# The answers are those on which the reference, and the interpreter and JIT of each release listed, agree.
format: 1
cases:
  - id: optional-letter-before-longer-branch
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.gives-back, gregex/vertical-bar.success-includes-rest]
    pattern: 'a?(b|aa)'
    subjects:
      - {subject: aa, expect: [aa, aa]}
      - {subject: aaa, expect: [aaa, {at: 1, text: aa}]}
      - {subject: ab, expect: [ab, b]}
  - id: optional-letter-before-empty-atomic-group
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.standalone]
    pattern: 'a?(?>)a'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: aa, expect: [aa]}
  - id: run-before-possessive-optional-group
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.possessive]
    pattern: 'b*(a|)?+b'
    subjects:
      - {subject: b, expect: [b, {at: 0, text: ''}]}
      - {subject: bab, expect: [bab, a]}
  - id: optional-letter-before-run-in-a-branch
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.gives-back, gregex/vertical-bar.first-success-wins]
    pattern: 'a?(a*|a)a'
    subjects:
      - {subject: a, expect: [a, {at: 0, text: ''}]}
      - {subject: aaa, expect: [aaa, {at: 1, text: a}]}
  - id: optional-letter-before-recalled-run
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.gives-back, gregex/back-references.same-text]
    pattern: 'x?(a*)b\1'
    subjects:
      - {subject: ab, expect: [b, {at: 1, text: ''}]}
      - {subject: xaaba, expect: [aba, {at: 2, text: a}]}
      - {subject: aabaa, expect: [aabaa, {at: 0, text: aa}]}
  - id: optional-letter-before-run-in-lookahead
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/assertions.negative-lookahead, gregex/repetition.question-mark]
    pattern: 'a?(?!.*b)'
    subjects:
      - {subject: ab, expect: [{at: 2, text: ''}]}
      - {subject: abb, expect: [{at: 3, text: ''}]}
      - {subject: a, expect: [a]}
  - id: optional-letter-before-atomic-run
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.whole-run, gregex/repetition.question-mark]
    pattern: 'b?(?>a+)*+b'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: baab, expect: [baab]}
      - {subject: aac, expect: no-match}
  - id: dot-run-before-negative-lookahead
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.leading-dot-star, gregex/assertions.negative-lookahead]
    pattern: '.*(?!\B)'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: 'a ', expect: [a]}
      - {subject: ab, expect: [ab]}
  - id: lazy-dot-run-in-atomic-group
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/quantifiers.leading-dot-star, gregex/atomic-grouping.no-reentry]
    pattern: '(?>.*?)a'
    subjects:
      - {subject: ba, expect: [a]}
      - {subject: a, expect: [a]}
  - id: many-runs-in-two-branches
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/vertical-bar.first-success-wins, gregex/repetition.star]
    pattern: 'a*a+|a*a*a*'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: a, expect: [a]}
      - {subject: baa, expect: [{at: 0, text: ''}]}
  - id: many-runs-in-three-branches
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/vertical-bar.first-success-wins, gregex/repetition.plus]
    pattern: 'a+b*?c|b+c+a+|c*a+b+c+'
    subjects:
      - {subject: aab, expect: no-match}
      - {subject: bca, expect: [bca]}
      - {subject: cabc, expect: [cabc]}
  - id: run-in-branch-after-empty-one
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/vertical-bar.empty-alternative]
    pattern: '|a+'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: a, expect: [{at: 0, text: ''}]}
  - id: counted-branch-before-short-one
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/vertical-bar.first-success-wins, gregex/repetition.exact]
    pattern: 'aa.{2}|a'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: baabb, expect: [aabb]}
      - {subject: baab, expect: [{at: 1, text: a}]}
  - id: long-branch-before-its-start
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/vertical-bar.first-success-wins]
    pattern: 'aa|a'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: baa, expect: [aa]}
  - id: optional-class-of-one-letter
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.one-member, gregex/repetition.range]
    pattern: '[aa]{0,2}'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: aaa, expect: [{at: 0, text: aa}]}
      - {subject: b, expect: [{at: 0, text: ''}]}
  - id: repeated-empty-group-after-letter
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.exact, gregex/repetition.empty-iteration]
    pattern: 'a(){2}'
    subjects:
      - {subject: a, expect: [a, {at: 1, text: ''}]}
      - {subject: b, expect: no-match}
  - id: possessive-loop-with-empty-branch
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.empty-iteration, gregex/atomic-grouping.possessive]
    pattern: '(|a){2,}+$'
    subjects:
      - {subject: a, expect: [{at: 1, text: ''}, {at: 1, text: ''}]}
      - {subject: aa, expect: [{at: 2, text: ''}, {at: 2, text: ''}]}
  - id: possessive-loop-of-empty-captures
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.empty-iteration, gregex/atomic-grouping.possessive]
    pattern: '(())*+$'
    subjects:
      - {subject: a, expect: [{at: 1, text: ''}, {at: 1, text: ''}, {at: 1, text: ''}]}
      - {subject: '', expect: ['', '', '']}
  - id: loop-of-non-boundary
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.empty-iteration, gregex/simple-assertions.non-boundary]
    pattern: '(?:\B)*'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: a, expect: [{at: 0, text: ''}]}
  - id: branch-reset-with-empty-branch
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/branch-reset.numbering]
    pattern: 'a(?|(a)|())'
    subjects:
      - {subject: a, expect: [a, {at: 1, text: ''}]}
      - {subject: aa, expect: [aa, {at: 1, text: a}]}
  - id: branch-reset-of-two-lengths-in-lookbehind
    dialects: [pcre2@10.47]
    clauses: [pcre2/branch-reset.numbering, pcre2/lookbehind.variable]
    pattern: '(?<=(?|(a)|()))b'
    subjects:
      - {subject: b, expect: [b, {at: 0, text: ''}]}
      - {subject: ab, expect: [b, a]}
  - id: then-after-loop-of-atomic-group
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.then, gregex/atomic-grouping.no-reentry]
    pattern: '(?>a|)*(*THEN)a|'
    subjects:
      - {subject: a, expect: [{at: 0, text: ''}]}
      - {subject: b, expect: [{at: 0, text: ''}]}
  - id: counted-recursion-after-letter
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/recursion.whole-pattern, gregex/repetition.range]
    pattern: 'a(?R){0,5}'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: aaa, expect: [aaa]}
  - id: call-of-group-with-counted-capture
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.captures, gregex/repetition.range]
    pattern: '(?1)((a{0,7}?)+b)'
    subjects:
      - {subject: abab, expect: [abab, {at: 2, text: ab}, {at: 3, text: ''}]}
      - {subject: bb, expect: [bb, {at: 1, text: b}, {at: 1, text: ''}]}
      - {subject: aab, expect: no-match}
  - id: accept-beside-recursion
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verb-contexts.accept-in-call, gregex/recursion.whole-pattern]
    pattern: '<(?R)>|(*ACCEPT)x'
    subjects:
      - {subject: '<>', expect: ['<>']}
      - {subject: '<<>>', expect: ['<<>>']}
      - {subject: '<x', expect: [{at: 0, text: ''}]}
  - id: name-that-begins-another
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/named-subpatterns.unique]
    pattern: '(?<nn>a)(?<n>b)\k<n>'
    subjects:
      - {subject: abb, expect: [abb, a, {at: 1, text: b}]}
      - {subject: aba, expect: no-match}
  - id: shared-name-beside-another
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.duplicate-reference]
    pattern: '(?J)(?<n>a)?(?<n>b)?(?<m>c)\k<n>*d'
    subjects:
      - {subject: bcbbd, expect: [bcbbd, null, {at: 0, text: b}, c]}
      - {subject: acd, expect: [acd, a, null, c]}
      - {subject: abcaad, expect: [abcaad, {at: 0, text: a}, b, c]}
      - {subject: cd, expect: [cd, null, null, c]}
  - id: class-that-begins-with-a-bracket
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.other-characters-are-ordinary]
    pattern: '[[aa]'
    subjects:
      - {subject: '[', expect: ['[']}
      - {subject: a, expect: [a]}
      - {subject: ']', expect: no-match}
  - id: alphabetic-lookbehind-as-condition
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.alphabetic, gregex/conditionals.assertion]
    pattern: '(?(*negative_lookbehind:a)b|c)'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: ac, expect: [c]}
      - {subject: ab, expect: no-match}
  - id: negated-intersection-with-a-property
    dialects: [pcre2@10.47]
    clauses: [pcre2/extended-classes.operators]
    pattern: '(?[!(\p{Xsp}&[a])])'
    subjects:
      - {subject: ' ', expect: [' ']}
      - {subject: a, expect: [a]}
  - id: optional-letter-before-another-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/metacharacters.caseless, gregex/repetition.question-mark]
    flags: [caseless]
    pattern: 'a?b'
    subjects:
      - {subject: Ab, expect: [Ab]}
      - {subject: cB, expect: [B]}
  - id: negated-i-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.caseless-negation]
    flags: [caseless]
    pattern: '[^i]'
    subjects:
      - {subject: I, expect: no-match}
      - {subject: 'ı', expect: ['ı']}
      - {subject: 'İ', expect: ['İ']}
  - id: range-to-first-wide-letter-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.wide-range, gregex/square-brackets.caseless-members]
    flags: [caseless]
    pattern: '[a-Ā]'
    subjects:
      - {subject: 'Ā', expect: ['Ā']}
      - {subject: 'ā', expect: ['ā']}
      - {subject: 'Ă', expect: no-match}
  - id: lower-case-property-in-class-caseless
    dialects: [pcre2@10.47]
    clauses: [pcre2/properties.caseless, gregex/square-brackets.properties-in-class]
    flags: [caseless]
    pattern: '[\p{Ll}]'
    subjects:
      - {subject: A, expect: [A]}
      - {subject: a, expect: [a]}
      - {subject: '1', expect: no-match}
  - id: optional-reference-of-other-length-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/case-folding.references]
    flags: [caseless]
    pattern: '(S)\1?S'
    subjects:
      - {subject: 'ſS', expect: ['ſS', 'ſ']}
      - {subject: 'ſsS', expect: ['ſsS', 'ſ']}
  - id: wide-letter-in-variable-lookbehind-caseless
    dialects: [pcre2@10.47]
    clauses: [pcre2/lookbehind.variable, pcre2/case-folding.sets]
    flags: [caseless]
    pattern: '(?<=(a|bß))'
    subjects:
      - {subject: 'bß', expect: [{at: 2, text: ''}, 'bß']}
      - {subject: 'Bẞ', expect: [{at: 2, text: ''}, 'Bẞ']}
      - {subject: 'ß', expect: no-match}
  - id: wide-range-among-wider-letters
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.wide-range, pcre2/classes.wide-members]
    pattern: '[a-\x{7fff}\x{8b56}\x{8000}\x{ea3c}\x{1f600}\x{1ab9d}]+'
    subjects:
      - {subject: 'Ā翿耀老', expect: ['Ā翿耀']}
      - {subject: '`😀', expect: ['😀']}
  - id: optional-lookbehind-of-two-lengths
    dialects: [pcre2@10.47]
    clauses: [pcre2/lookbehind.variable, pcre2/quantifiers.assertions]
    pattern: '(?<=a|b{1,2})?c'
    subjects:
      - {subject: c, expect: [c]}
      - {subject: bbc, expect: [c]}
  - id: loop-of-atomic-letter
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.no-reentry, gregex/repetition.star]
    pattern: '(?>x)*'
    subjects:
      - {subject: xxa, expect: [xx]}
      - {subject: a, expect: [{at: 0, text: ''}]}
  - id: capture-in-assertion-condition
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.assertion-captures]
    pattern: '(?(?=())a)'
    subjects:
      - {subject: b, expect: no-match}
      - {subject: a, expect: [a, {at: 0, text: ''}]}
  - id: possessive-loop-of-capture-before-dollar
    dialects: [pcre2@10.47]
    clauses: [gregex/atomic-grouping.possessive, gregex/repetition.last-iteration]
    pattern: '(a)*+$'
    subjects:
      - {subject: ab, expect: [{at: 2, text: ''}]}
      - {subject: aba, expect: [{at: 2, text: a}, {at: 2, text: a}]}
  - id: optional-bidi-class-before-member
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.bidi, gregex/repetition.gives-back]
    pattern: '\p{bc=L}?a'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: '1a', expect: [a]}
      - {subject: bb, expect: no-match}
  - id: optional-letter-before-loop-of-empty-group
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.gives-back, gregex/repetition.empty-iteration]
    pattern: 'a?()*a'
    subjects:
      - {subject: a, expect: [a, {at: 0, text: ''}]}
      - {subject: b, expect: no-match}
  - id: optional-class-with-property-before-class
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.gives-back, gregex/square-brackets.properties-in-class]
    pattern: '[\pZa]?[ab]'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: ' b', expect: [' b']}
      - {subject: c, expect: no-match}
  - id: optional-class-with-type-before-class
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.gives-back, gregex/square-brackets.types-in-class]
    pattern: '[\ha]?[ab]'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: ' b', expect: [' b']}
      - {subject: c, expect: no-match}
  - id: wide-letter-in-extended-mode
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/backslash.extended-ignores-space]
    flags: [extended]
    pattern: "Ā \u200Eb"
    subjects:
      - {subject: 'Āb', expect: ['Āb']}
      - {subject: b, expect: no-match}
  - id: hash-after-optional-letter
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/comments.hash-literal]
    pattern: 'a?#'
    subjects:
      - {subject: 'a#', expect: ['a#']}
      - {subject: a, expect: no-match}
  - id: optional-word-start
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/classes.word-boundaries]
    pattern: '[[:<:]]?a'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: ba, expect: no-match}
  - id: two-of-three-case-partners
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/case-folding.sets, gregex/square-brackets.caseless-members]
    flags: [caseless]
    pattern: '[Σσ]'
    subjects:
      - {subject: 'ς', expect: ['ς']}
      - {subject: s, expect: no-match}
  - id: two-case-partners-beyond-ascii
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/case-folding.classes, gregex/square-brackets.one-member]
    pattern: '[Āā]+'
    subjects:
      - {subject: 'āĀ', expect: ['āĀ']}
      - {subject: 'Ă', expect: no-match}
  - id: keep-after-scan
    dialects: [pcre2@10.47]
    clauses: [pcre2/assertions.scan, pcre2/escapes.keep]
    pattern: '(a)(*scs:(1)a)\Kb'
    subjects:
      - {subject: ab, expect: [b, a]}
      - {subject: ac, expect: no-match}
  - id: boundary-before-dot-run
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.leading-dot-star, gregex/simple-assertions.boundary]
    pattern: '\b.*'
    subjects:
      - {subject: ' a', expect: [a]}
      - {subject: '-', expect: no-match}
  - id: call-after-optional-property
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.forms, gregex/unicode-properties.lacks-property]
    pattern: '()\Pc?(?1)'
    subjects:
      - {subject: '', expect: ['', '']}
      - {subject: a, expect: [a, {at: 0, text: ''}]}
  - id: properties-and-many-wide-members
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.properties-in-class, pcre2/classes.wide-members]
    pattern: '[\pNĀǅ\x{301}\x{378}①]+'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: '1Āǅ', expect: ['1Āǅ']}
      - {subject: 'ā', expect: no-match}
  - id: set-less-itself
    dialects: [pcre2@10.47]
    clauses: [pcre2/extended-classes.operators]
    pattern: '(?[\S^\S])|b'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: b, expect: [b]}
  - id: counted-reference-before-run-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/back-references.case-at-reference, gregex/repetition.back-reference]
    flags: [caseless]
    pattern: '(a)\1{2}a{0,2}'
    subjects:
      - {subject: aAa, expect: [aAa, {at: 0, text: a}]}
      - {subject: aaaaa, expect: [aaaaa, {at: 0, text: a}]}
      - {subject: aa, expect: no-match}
  - id: open-count-before-runs
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.open-range, gregex/repetition.gives-back]
    pattern: 'a{2,}a*a'
    subjects:
      - {subject: aaa, expect: [aaa]}
      - {subject: aa, expect: no-match}
      - {subject: baaaa, expect: [aaaa]}
  - id: optional-group-up-to-three-times
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.range, gregex/repetition.empty-iteration]
    pattern: '(a?){0,3}a'
    subjects:
      - {subject: a, expect: [a, {at: 0, text: ''}]}
      - {subject: aaaaa, expect: [{at: 0, text: aaaa}, {at: 2, text: a}]}
  - id: groups-without-auto-capture
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/options.no-auto-capture]
    flags: [no_auto_capture]
    pattern: '(a)?(b)(c)'
    subjects:
      - {subject: bc, expect: [bc]}
      - {subject: ac, expect: no-match}
  - id: letter-or-wide-run
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/vertical-bar.separates, gregex/repetition.plus]
    pattern: 'a|\xa0+'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: b, expect: no-match}
  - id: line-start-after-any-newline
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/circumflex-and-dollar.multiline-circumflex, pcre2/newlines.conventions]
    flags: [multiline]
    pattern: '(*ANY)^.'
    subject: a
    expect: [a]
  - id: lazy-optional-lookahead-with-capture
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/quantifiers.assertions, gregex/assertions.positive-captures]
    pattern: 'a(?=())??b'
    subjects:
      - {subject: aab, expect: [ab]}
      - {subject: aa, expect: no-match}
  - id: optional-negative-lookbehind-of-two-lengths
    dialects: [pcre2@10.47]
    clauses: [pcre2/lookbehind.variable, pcre2/quantifiers.assertions]
    pattern: '(?<!a|b{1,2})?c'
    subjects:
      - {subject: c, expect: [c]}
      - {subject: bbc, expect: [c]}
  - id: possessive-capture-in-a-loop
    dialects: [pcre2@10.47]
    clauses: [gregex/atomic-grouping.possessive, gregex/repetition.nested-captures]
    pattern: '((a)*+b)*'
    subjects:
      - {subject: ab, expect: [ab, ab, a]}
      - {subject: abb, expect: [abb, {at: 2, text: b}, a]}
      - {subject: aac, expect: [{at: 0, text: ''}]}
  - id: accept-in-lookahead-end-anchored
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verb-contexts.accept-in-assertion, pcre2/search-flags.endanchored]
    flags: [endanchored]
    pattern: '(?=(*ACCEPT))a'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: ab, expect: no-match}
  - id: lazy-loop-of-empty-group-between-dots
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.empty-iteration, gregex/repetition.lazy]
    pattern: '.()*?.'
    subjects:
      - {subject: 'é', expect: no-match}
      - {subject: 'éé', expect: ['éé']}
  - id: negative-condition-with-capture
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.assertion-captures]
    pattern: '(?(?!()))a'
    subjects:
      - {subject: ba, expect: [a, {at: 1, text: ''}]}
      - {subject: b, expect: no-match}
  - id: lazy-optional-reference-before-dollar
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.back-reference, gregex/repetition.lazy]
    pattern: '(a)\1??$'
    subjects:
      - {subject: aaa, expect: [{at: 1, text: aa}, {at: 1, text: a}]}
      - {subject: ab, expect: no-match}
  - id: variable-negative-lookbehind-as-condition
    dialects: [pcre2@10.47]
    clauses: [pcre2/lookbehind.variable, gregex/conditionals.assertion]
    pattern: '(?(?<!a?b)b)$'
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: b, expect: [b]}
      - {subject: c, expect: no-match}
  - id: call-of-a-later-empty-group
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.forms, gregex/vertical-bar.first-success-wins]
    pattern: 'a(a|(?2)())'
    subjects:
      - {subject: a, expect: [a, {at: 1, text: ''}, {at: 1, text: ''}]}
      - {subject: aa, expect: [aa, {at: 1, text: a}]}
      - {subject: b, expect: no-match}
  - id: range-just-past-ascii
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[a-\x81]'
    subjects:
      - {subject: 'Ā', expect: no-match}
      - {subject: b, expect: [b]}
  - id: letter-or-nul
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/vertical-bar.separates, gregex/non-printing.zero-fewer-digits]
    pattern: 'a|\0'
    subjects:
      - {subject: b, expect: no-match}
      - {subject: a, expect: [a]}
  - id: quoted-run-without-its-end
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.quoting]
    pattern: '\Qa+E'
    subjects:
      - {subject: 'a+E', expect: ['a+E']}
      - {subject: aE, expect: no-match}
  - id: counted-negated-byte
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.negation, gregex/repetition.exact]
    mode: bytes
    pattern: '[^0]{2}'
    subjects:
      - {subject: aa, expect: [aa]}
      - {subject: a0aa, expect: [aa]}
  - id: counted-negated-byte-before-letters
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.negation, gregex/repetition.open-range]
    mode: bytes
    pattern: '[^0]{3,}bc'
    subjects:
      - {subject: a0aaabc, expect: [aaabc]}
      - {subject: aabc, expect: no-match}
  - id: letter-before-optional-property
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.has-property, gregex/repetition.question-mark]
    mode: bytes
    pattern: 'a[\pC]?'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: ba, expect: [a]}
  - id: dot-before-literal-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/full-stop.any-character, gregex/metacharacters.literals]
    mode: bytes
    pattern: '.aaaa'
    subjects:
      - {subject: 'µaaaa', expect: ['µaaaa']}
      - {subject: aaaa, expect: no-match}
  - id: named-then-in-abandoned-branch
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/marks.abandoned, pcre2/verbs.then]
    operation: mark
    pattern: '(*THEN:m)a|'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: a, expect: {match: [a], mark: m}}
  - id: empty-line-after-crlf
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/circumflex-and-dollar.multiline-circumflex-final-newline, pcre2/newlines.conventions]
    flags: [multiline, newline_anycrlf]
    pattern: '^$'
    subjects:
      - {subject: "a\r\n", expect: no-match}
      - {subject: "a\r\n\r\n", expect: [{at: 3, text: ''}]}
      - {subject: "\r\n", expect: [{at: 0, text: ''}]}
  - id: line-start-after-each-newline
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/circumflex-and-dollar.multiline-circumflex, pcre2/newlines.conventions]
    flags: [multiline, newline_any]
    pattern: '^.'
    subjects:
      - {subject: "\ra", expect: [a]}
      - {subject: "\r\na", expect: [a]}
      - {subject: "\x85a", expect: [a]}
      - {subject: "\u2028a", expect: [a]}
      - {subject: "\n", expect: no-match}
  - id: partial-reference-of-another-case
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/partial.reference, gregex/back-references.same-text]
    operation: partial
    pattern: '(aa)\1'
    subjects:
      - {subject: aaA, expect: no-match}
      - {subject: aaa, expect: {partial: aaa}}
      - {subject: aaaa, expect: [aaaa, {at: 0, text: aa}]}
