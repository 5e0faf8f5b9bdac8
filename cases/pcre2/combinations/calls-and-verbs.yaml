# Calls, verbs and conditions. The fuzzer wrote each to reach code in PCRE2 10.47 that no other case reaches.
# The reference, the interpreter and the JIT agree on every answer. The clauses are those of its rarest constructs.
format: 1
cases:
  - id: combined-accept-reference
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.accept, gregex/back-references.same-text]
    pattern: '((*ACCEPT))\1'
    subjects:
      - {subject: '', expect: ['', '']}
      - {subject: b, expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
  - id: combined-assertion-condition-lookahead-dot-with-dotall
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.assertion, gregex/assertions.lookahead, gregex/full-stop.any-character, gregex/full-stop.dotall]
    flags: [dotall]
    pattern: '(?(*pla:.*)|)'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: "b\x00", expect: [{at: 0, text: ''}]}
  - id: combined-assertion-condition-lookbehind-reference
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.assertion, gregex/back-references.same-text, gregex/assertions.lookbehind]
    pattern: '()((?(?<=())))(?<=\2)'
    subjects:
      - {subject: '', expect: ['', '', '', '']}
      - {subject: a, expect: [{at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}]}
  - id: combined-assertion-condition-negative-lookahead-dollar
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.assertion, gregex/assertions.negative-lookahead, gregex/circumflex-and-dollar.dollar-at-end]
    pattern: '(?(?!$))'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: "\n", expect: [{at: 0, text: ''}]}
  - id: combined-assertion-condition-negative-lookahead-open-count
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.assertion, gregex/assertions.negative-lookahead, gregex/repetition.open-range]
    pattern: '(?(?!p)|){1,}a'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "a\r", expect: [a]}
      - {subject: pa, expect: [a]}
      - {subject: p, expect: no-match}
      - {subject: paa, expect: [{at: 1, text: a}]}
  - id: combined-atomic-group-callout-upper-count
    dialects: [pcre2@10.47]
    clauses: [gregex/callouts.point, gregex/atomic-grouping.standalone, pcre2/quantifiers.no-minimum]
    pattern: '(?1)((?>(?C)((((?>){,3})))))'
    subjects:
      - {subject: '', expect: ['', '', '', '', '']}
      - {subject: "\n", expect: [{at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}]}
  - id: combined-atomic-group-repeated-group-then-with-ungreedy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.standalone, pcre2/verbs.then, gregex/repetition.group, gregex/repetition.ungreedy]
    flags: [ungreedy]
    pattern: '(?>(*THEN))*'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: b, expect: [{at: 0, text: ''}]}
  - id: combined-branches-call-dot-with-dotall
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.forms, gregex/full-stop.any-character, gregex/vertical-bar.first-success-wins, gregex/full-stop.dotall]
    flags: [dotall]
    pattern: '(|(?1)++|.*)+?'
    subject: bb
    expect: [{at: 0, text: ''}, {at: 0, text: ''}]
  - id: combined-branches-possessive-call
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.forms, gregex/vertical-bar.first-success-wins, gregex/atomic-grouping.possessive]
    pattern: '|([^|]?+(?1))'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: 'ſKµÿ', expect: [{at: 0, text: ''}]}
  - id: combined-call-category-exact-count
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.has-property, pcre2/calls.forms, gregex/repetition.exact]
    pattern: '(?1)(\pC{2})'
    subjects:
      - {subject: "\u10C6\x85\r", expect: no-match}
      - {subject: "\U00016B62a", expect: no-match}
      - {subject: "\U00010EFB\u0380\u0FBD\U00010EFB", expect: ["\U00010EFB\u0380\u0FBD\U00010EFB", "\u0FBD\U00010EFB"]}
      - {subject: "\n\uFFFF\r\x0B\r", expect: ["\n\uFFFF\r\x0B", "\r\x0B"]}
      - {subject: "A\n\uFFFF\r\x0B\ra", expect: ["\n\uFFFF\r\x0B", "\r\x0B"]}
      - {subject: "_\r\r\u0380\u0380", expect: ["\r\r\u0380\u0380", "\u0380\u0380"]}
      - {subject: "\u0380\x0B", expect: no-match}
  - id: combined-call-commit-dollar-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.commit, gregex/circumflex-and-dollar.dollar-at-end, pcre2/calls.forms, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: '()a?(?1)(*COMMIT)$'
    subjects:
      - {subject: "aa\raaa", expect: no-match}
      - {subject: "\n", expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
      - {subject: A, expect: [A, {at: 0, text: ''}]}
      - {subject: "A\n", expect: [A, {at: 0, text: ''}]}
      - {subject: aA, expect: no-match}
  - id: combined-call-exact-count
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.forms, gregex/repetition.exact]
    pattern: '(?1){1}()'
    subjects:
      - {subject: '', expect: ['', '']}
      - {subject: b, expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
  - id: combined-call-lazy-upper-count
    dialects: [pcre2@10.47]
    clauses: [pcre2/quantifiers.no-minimum, pcre2/calls.forms, gregex/repetition.lazy]
    pattern: '(?1)(k{,2}?)'
    subjects:
      - {subject: '', expect: ['', '']}
      - {subject: kk, expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
  - id: combined-call-open-count
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.open-range, pcre2/calls.forms]
    pattern: '(?1){2,}()'
    subjects:
      - {subject: '', expect: ['', '']}
      - {subject: b, expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
  - id: combined-call-open-count-possessive
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.open-range, pcre2/calls.forms, gregex/atomic-grouping.possessive]
    pattern: '(?:(?1){1,}(x*))++'
    subjects:
      - {subject: '', expect: ['', '']}
      - {subject: xxxx, expect: [xxxx, {at: 4, text: ''}]}
      - {subject: xx, expect: [xx, {at: 2, text: ''}]}
      - {subject: 'xxŸx', expect: [xx, {at: 2, text: ''}]}
      - {subject: x, expect: [x, {at: 1, text: ''}]}
  - id: combined-commit-non-boundary-boundary-with-caseless-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.commit, gregex/simple-assertions.non-boundary, gregex/simple-assertions.boundary, gregex/metacharacters.caseless]
    mode: bytes
    flags: [caseless]
    pattern: '(*UCP)(a).*?(?:(?R)|(*COMMIT:m)\B|)'
    subjects:
      - {subject: A, expect: no-match}
      - {subject: 'aaaAßaaA', expect: [aaaA, {at: 0, text: a}]}
      - {subject: "A\x7F\x0B_A", expect: no-match}
      - {subject: "aaa\na", expect: [{at: 0, text: aa}, {at: 0, text: a}]}
      - {subject: "aA\x7F\x0B_A", expect: [a, a]}
      - {subject: "\nAaa", expect: [Aa, A]}
  - id: combined-commit-then-exact-count
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.commit, pcre2/verbs.then, gregex/repetition.exact]
    pattern: '((*COMMIT:m)((*THEN))){6}'
    subjects:
      - {subject: '', expect: ['', '', '']}
      - {subject: b, expect: [{at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}]}
  - id: combined-dot-upper-count-call
    dialects: [pcre2@10.47]
    clauses: [pcre2/quantifiers.no-minimum, pcre2/calls.forms, gregex/full-stop.any-character]
    pattern: '(.{,2}?)(?1)'
    subjects:
      - {subject: '', expect: ['', '']}
      - {subject: ba, expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
  - id: combined-extended-class-non-blank-recursion
    dialects: [pcre2@10.47]
    clauses: [pcre2/escapes.horizontal, pcre2/extended-classes.syntax, gregex/recursion.whole-pattern]
    pattern: '(?[\v&\H])(?0)*?'
    subjects:
      - {subject: 'Āa', expect: no-match}
      - {subject: "\r\n\x85\x85\r", expect: [{at: 0, text: "\r"}]}
      - {subject: "a\x85\u2029\n\u2029", expect: ["\x85"]}
      - {subject: "\r", expect: ["\r"]}
      - {subject: abab, expect: no-match}
      - {subject: "a\x0B", expect: ["\x0B"]}
  - id: combined-keep-call-upper-count-in-bytes
    dialects: [pcre2@10.47]
    clauses: [pcre2/escapes.keep, pcre2/quantifiers.no-minimum, pcre2/calls.forms]
    mode: bytes
    pattern: '((\Ka_aa|(?2))[^a]{,4}[^a]+)'
    subjects:
      - {subject: "a_aa\x0B\x00ßµ", expect: ["a_aa\x0B\x00ßµ", "a_aa\x0B\x00ßµ", a_aa]}
      - {subject: 'a_aa``a', expect: ['a_aa``', 'a_aa``', a_aa]}
  - id: combined-lookahead-range-count-recursion-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.range, gregex/recursion.whole-pattern, gregex/assertions.lookahead, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: '(?=}{1,4}(:|(?0))|)'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: '}}}}:', expect: [{at: 0, text: ''}, ':']}
      - {subject: 'ĺ}:', expect: [{at: 0, text: ''}]}
  - id: combined-lookbehind-condition-repeated-group
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.by-number, gregex/assertions.lookbehind, gregex/repetition.group]
    pattern: '(?<=())(?(1))*'
    subjects:
      - {subject: '', expect: ['', '']}
      - {subject: a, expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
  - id: combined-lookbehind-prune
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.prune, gregex/assertions.lookbehind]
    pattern: '(?<=)(*PRUNE)'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: b, expect: [{at: 0, text: ''}]}
  - id: combined-lookbehind-skip
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.skip, gregex/assertions.lookbehind]
    pattern: '(?<=(*SKIP:m))'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: b, expect: [{at: 0, text: ''}]}
  - id: combined-mark-lookahead-named-call
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.forms, pcre2/verbs.names, gregex/assertions.lookahead]
    pattern: '(?<n>)(*:m)(b{4}(?=(?P>n)\g<n>))'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: bbbb, expect: [bbbb, {at: 0, text: ''}, bbbb]}
      - {subject: "\nbbbb", expect: [bbbb, {at: 1, text: ''}, bbbb]}
      - {subject: bbbbb, expect: [{at: 0, text: bbbb}, {at: 0, text: ''}, {at: 0, text: bbbb}]}
      - {subject: bbb, expect: no-match}
      - {subject: Abbbbb, expect: [{at: 1, text: bbbb}, {at: 1, text: ''}, {at: 1, text: bbbb}]}
  - id: combined-mark-skip-possessive
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.names, pcre2/verbs.skip, gregex/atomic-grouping.possessive]
    pattern: '((*:m)(*SKIP:m))++'
    subjects:
      - {subject: '', expect: ['', '']}
      - {subject: b, expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
  - id: combined-named-call-lazy-upper-count-with-caseless
    dialects: [pcre2@10.47]
    clauses: [pcre2/calls.forms, pcre2/quantifiers.no-minimum, gregex/repetition.lazy, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: '\g''n''(?<n>a{,7}?)'
    subjects:
      - {subject: '', expect: ['', '']}
      - {subject: aAAaaAA, expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
  - id: combined-named-call-returned-captures-lookbehind
    dialects: [pcre2@10.47]
    clauses: [pcre2/calls.forms, pcre2/calls.returned-captures, gregex/assertions.lookbehind]
    pattern: '(?''n'')(?&n(<n>)){1}+(?<=)'
    subjects:
      - {subject: '', expect: ['', '']}
      - {subject: "\n", expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
  - id: combined-negated-class-range-count-skip-with-caseless-ungreedy-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.skip, gregex/repetition.range, gregex/square-brackets.negation, gregex/metacharacters.caseless, gregex/repetition.ungreedy]
    mode: bytes
    flags: [caseless, ungreedy]
    pattern: '[^a]{2,3}(*SKIP)a'
    subjects:
      - {subject: "_b\rA", expect: no-match}
      - {subject: fKa, expect: [fKa]}
      - {subject: affA, expect: [ffA]}
      - {subject: "a\nÿAa", expect: ["\nÿA"]}
      - {subject: Ka, expect: no-match}
  - id: combined-negative-lookbehind-repeated-assertion-prune
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.prune, gregex/assertions.negative-lookbehind, pcre2/quantifiers.assertions]
    pattern: '(?<!(*PRUNE:n))*'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: "\n", expect: [{at: 0, text: ''}]}
  - id: combined-non-atomic-lookahead-recursion
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.non-atomic, gregex/recursion.whole-pattern, gregex/assertions.lookahead]
    pattern: '(?*a|<(?R))'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: a, expect: [{at: 0, text: ''}]}
      - {subject: '<', expect: no-match}
      - {subject: "\na", expect: [{at: 1, text: ''}]}
  - id: combined-non-atomic-lookahead-then
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.non-atomic, pcre2/verbs.then, gregex/assertions.lookahead]
    pattern: '(*napla:(*THEN))\s'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: ' ', expect: [' ']}
      - {subject: "a\t", expect: ["\t"]}
      - {subject: '  ', expect: [{at: 0, text: ' '}]}
      - {subject: 'Ġ', expect: no-match}
      - {subject: b b, expect: [' ']}
  - id: combined-non-atomic-lookbehind
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.non-atomic, gregex/assertions.lookbehind]
    pattern: '(?<*)(?<n>(?(R&n)))'
    subjects:
      - {subject: '', expect: ['', '']}
      - {subject: "\n", expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
  - id: combined-optimisation-off-commit-fail
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/leading-settings.optimisations, pcre2/verbs.fail, pcre2/verbs.commit]
    pattern: '(*NO_START_OPT)(?<!(*COMMIT:P)(*COMMIT)(*F)(*:o)|)'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: "\n", expect: [{at: 0, text: ''}]}
  - id: combined-option-group-commit-then
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/subpatterns.option-shorthand, pcre2/verbs.commit, pcre2/verbs.then]
    pattern: '((?i:a(*COMMIT)b(*THEN)c|ad)++)'
    subjects:
      - {subject: ABdABdABC, expect: [ABC, ABC]}
      - {subject: adb, expect: no-match}
      - {subject: aD, expect: no-match}
      - {subject: AbC, expect: [AbC, AbC]}
      - {subject: 'abcab𐀀CabC', expect: [abc, abc]}
  - id: combined-option-group-non-boundary-boundary
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/subpatterns.option-shorthand, gregex/simple-assertions.non-boundary, gregex/simple-assertions.boundary]
    pattern: '((?<!(?m:$)\B)(*THEN))'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "\n", expect: no-match}
      - {subject: 'é', expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
      - {subject: "\na", expect: [{at: 1, text: ''}, {at: 1, text: ''}]}
  - id: combined-option-group-star-call
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/subpatterns.option-shorthand, pcre2/calls.forms, gregex/repetition.star]
    pattern: '(?U:(a*))-(?1)'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '-aa', expect: ['-', {at: 0, text: ''}]}
      - {subject: aa-, expect: [aa-, aa]}
      - {subject: "\n-aa", expect: ['-', {at: 1, text: ''}]}
      - {subject: aa-a, expect: [aa-, aa]}
      - {subject: aa, expect: no-match}
  - id: combined-optional-then-with-extended-more
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.then, gregex/repetition.question-mark]
    flags: [extended_more]
    pattern: '¶?(*THEN)¶#¶'
    subjects:
      - {subject: '¶', expect: no-match}
      - {subject: '¶¶', expect: ['¶¶']}
      - {subject: "\r\n¶", expect: no-match}
      - {subject: '¶¶¶', expect: [{at: 0, text: '¶¶'}]}
      - {subject: "ƶ¶¶\r", expect: ['¶¶']}
      - {subject: '0¶¶', expect: ['¶¶']}
  - id: combined-possessive-returned-captures-call
    dialects: [pcre2@10.47]
    clauses: [pcre2/calls.returned-captures, pcre2/calls.forms, gregex/atomic-grouping.possessive]
    pattern: '(?:a?+)(?1(1))()'
    subjects:
      - {subject: aa, expect: [{at: 0, text: a}, {at: 1, text: ''}]}
      - {subject: a, expect: [a, {at: 1, text: ''}]}
      - {subject: "\r\n", expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
  - id: combined-prune-commit-lookbehind
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.prune, pcre2/verbs.commit, gregex/assertions.lookbehind]
    pattern: '(*PRUNE:p)(*COMMIT:m)(?<=)'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: b, expect: [{at: 0, text: ''}]}
  - id: combined-range-count-negative-lookahead-named-call
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.forms, gregex/assertions.negative-lookahead, gregex/repetition.range]
    pattern: '(?<pn>\((([^)]1\v{2,3}?(?!)+)|(?&pn))*)'
    subjects:
      - {subject: "((ı1\x0B\n)", expect: ['((', '((', {at: 1, text: '('}]}
      - {subject: '(', expect: ['(', '(']}
      - {subject: "(\u20281\n\u2028\u2028\r1\x85\n", expect: ['(', '(']}
      - {subject: '((', expect: ['((', '((', {at: 1, text: '('}]}
      - {subject: 'Ĩ', expect: no-match}
      - {subject: "1(\n(", expect: [{at: 1, text: '('}, {at: 1, text: '('}]}
  - id: combined-recursion-branches-possessive
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/recursion.whole-pattern, gregex/vertical-bar.first-success-wins, gregex/atomic-grouping.possessive]
    pattern: '(1\g<0>|)++'
    subjects:
      - {subject: '', expect: ['', '']}
      - {subject: '1', expect: ['1', {at: 1, text: ''}]}
      - {subject: '11', expect: ['11', {at: 2, text: ''}]}
      - {subject: 'ı', expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
      - {subject: '11111111', expect: ['11111111', {at: 8, text: ''}]}
  - id: combined-recursion-condition-lookbehind-then
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.recursion, pcre2/verbs.then, gregex/assertions.lookbehind]
    pattern: '(?(R)(*plb:))*(*THEN:n)'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: "\n", expect: [{at: 0, text: ''}]}
  - id: combined-recursion-star-optional-with-ungreedy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/recursion.whole-pattern, gregex/repetition.question-mark, gregex/repetition.star, gregex/repetition.ungreedy]
    flags: [ungreedy]
    pattern: '(?R)*a?'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: a, expect: [{at: 0, text: ''}]}
  - id: combined-reference-lazy-skip-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.skip, gregex/back-references.same-text, gregex/repetition.lazy, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: '(?<n>A)(?P=n)+?(*SKIP)a'
    subjects:
      - {subject: AA-, expect: no-match}
      - {subject: AaAaA, expect: [{at: 0, text: AaA}, {at: 0, text: A}]}
      - {subject: AA, expect: no-match}
      - {subject: Aaa, expect: [Aaa, A]}
      - {subject: "\naaaAa", expect: [aaa, {at: 1, text: a}]}
  - id: combined-repeated-assertion-lookbehind-then
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.then, pcre2/quantifiers.assertions, gregex/assertions.lookbehind]
    pattern: '(?<=](*THEN)|a)++'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: ']', expect: [{at: 1, text: ''}]}
      - {subject: aa, expect: [{at: 1, text: ''}]}
      - {subject: 'ŝ', expect: no-match}
  - id: combined-repeated-assertion-lookbehind-then-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.then, pcre2/quantifiers.assertions, gregex/assertions.lookbehind]
    pattern: '(?<=(*THEN:m))+'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: b, expect: [{at: 0, text: ''}]}
  - id: combined-repeated-group-define-plus
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.define, gregex/repetition.group, gregex/repetition.plus]
    pattern: '(?(DEFINE))+'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: a, expect: [{at: 0, text: ''}]}
  - id: combined-repeated-group-recursion-possessive
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/recursion.whole-pattern, gregex/atomic-grouping.possessive, gregex/repetition.group]
    pattern: '(a(?R))*+'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: aaaaaa, expect: [aaaaaa, aaaaaa]}
      - {subject: "\n", expect: [{at: 0, text: ''}]}
      - {subject: a, expect: [a, a]}
      - {subject: aa, expect: [aa, aa]}
  - id: combined-returned-captures-call
    dialects: [pcre2@10.47]
    clauses: [pcre2/calls.returned-captures, pcre2/calls.forms]
    pattern: '(())(?1(1))'
    subject: xaa
    expect: [{at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}]
  - id: combined-scan-branches-then
    dialects: [pcre2@10.47]
    clauses: [pcre2/assertions.scan, pcre2/verbs.then, gregex/vertical-bar.first-success-wins]
    pattern: '()(*scs:(1)|)(*THEN)'
    subjects:
      - {subject: '', expect: ['', '']}
      - {subject: b, expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
  - id: combined-scan-then-dollar
    dialects: [pcre2@10.47]
    clauses: [pcre2/assertions.scan, pcre2/verbs.then, gregex/circumflex-and-dollar.dollar-at-end]
    pattern: '(?<n>)(*scan_substring:(<n>))(*THEN)$'
    subjects:
      - {subject: BB, expect: [{at: 2, text: ''}, {at: 2, text: ''}]}
      - {subject: "\n", expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
      - {subject: "a\n", expect: [{at: 1, text: ''}, {at: 1, text: ''}]}
  - id: combined-script-run-lookbehind-call
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/script-runs.one-script, pcre2/calls.forms, gregex/assertions.lookbehind]
    pattern: '((*sr:|))(?<=(?1))'
    subjects:
      - {subject: '', expect: ['', '']}
      - {subject: "\r", expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
  - id: combined-special-property-recursion-then-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.then, gregex/recursion.whole-pattern, pcre2/properties.special]
    mode: bytes
    pattern: '\p{Xan}+?(a\g<0>)|(*THEN)a'
    subjects:
      - {subject: aa, expect: [{at: 0, text: a}]}
      - {subject: azzaaaaaaa, expect: [azzaaaaaa, {at: 3, text: aaaaaa}]}
      - {subject: a, expect: [a]}
      - {subject: "\na", expect: [a]}
      - {subject: zaa, expect: [zaa, aa]}
      - {subject: 'b´', expect: no-match}
  - id: combined-star-negative-lookahead-recursion-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/assertions.negative-lookahead, gregex/recursion.whole-pattern, gregex/repetition.star, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: "\x80*(?!a(?R))"
    subjects:
      - {subject: "\x80", expect: ["\x80"]}
      - {subject: "A\x80\x80", expect: ["\x80\x80"]}
      - {subject: A, expect: [{at: 1, text: ''}]}
      - {subject: "\x80\x80", expect: ["\x80\x80"]}
      - {subject: "\n", expect: [{at: 0, text: ''}]}
  - id: combined-string-callout-callout-scan-with-notempty-atstart
    dialects: [pcre2@10.47]
    clauses: [pcre2/callouts.strings, pcre2/assertions.scan, gregex/callouts.point, pcre2/search-flags.notempty-atstart]
    flags: [notempty_atstart]
    pattern: '(?C"")()|()(*scs:(1))(a){5,}+'
    subjects:
      - {subject: a, expect: [{at: 1, text: ''}, {at: 1, text: ''}]}
      - {subject: aaaaa, expect: [{at: 1, text: ''}, {at: 1, text: ''}]}
  - id: combined-string-callout-callout-skip
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/callouts.strings, pcre2/verbs.skip, gregex/callouts.point]
    pattern: '((?<=((?C{})))((*SKIP)))'
    subjects:
      - {subject: '', expect: ['', '', '', '']}
      - {subject: b, expect: [{at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}]}
  - id: combined-then-recursion-prune-with-endanchored
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.prune, pcre2/verbs.then, gregex/recursion.whole-pattern, pcre2/search-flags.endanchored]
    flags: [endanchored]
    pattern: '(*THEN:m)a{1}(?R)??(*PRUNE:n)'
    subjects:
      - {subject: aa1aa1aa1, expect: no-match}
      - {subject: aaa, expect: [{at: 2, text: a}]}
      - {subject: aaA, expect: no-match}
      - {subject: a, expect: [a]}
  - id: combined-varying-lookbehind-negative-lookbehind-accept
    dialects: [pcre2@10.47]
    clauses: [pcre2/verbs.accept, pcre2/lookbehind.variable, gregex/assertions.negative-lookbehind]
    pattern: '(?<!s{,4})|a(*ACCEPT:y)'
    subjects:
      - {subject: b, expect: no-match}
      - {subject: a, expect: [a]}
      - {subject: sa, expect: [a]}
      - {subject: aa, expect: [{at: 0, text: a}]}
      - {subject: ssa0, expect: [a]}
      - {subject: "\nssA", expect: no-match}
  - id: combined-version
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.version]
    pattern: '(?(VERSION=9.9))'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: b, expect: [{at: 0, text: ''}]}
  - id: combined-word-returned-captures-recursion
    dialects: [pcre2@10.47]
    clauses: [pcre2/calls.returned-captures, gregex/recursion.whole-pattern, gregex/character-types.word]
    pattern: '<(?:(\w)|(?R(1)))(())'
    subjects:
      - {subject: '<<Z<<<', expect: ['<<Z', Z, {at: 3, text: ''}, {at: 3, text: ''}]}
      - {subject: '<2', expect: ['<2', '2', {at: 2, text: ''}, {at: 2, text: ''}]}
      - {subject: '<<2', expect: ['<<2', '2', {at: 3, text: ''}, {at: 3, text: ''}]}
      - {subject: ':<0', expect: ['<0', '0', {at: 3, text: ''}, {at: 3, text: ''}]}
      - {subject: '<0<', expect: ['<0', '0', {at: 2, text: ''}, {at: 2, text: ''}]}
      - {subject: '<<', expect: no-match}
