format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: verb-unknown
    clauses: [pcre2/verbs.syntax]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(*STOP)'
    expect: error
  - id: verb-in-lower-case
    clauses: [pcre2/verbs.syntax]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(*commit)'
    expect: error
  - id: verb-left-open
    clauses: [gregex/subpatterns.delimiters]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(*PRUNE:x'
    expect: error
  - id: verb-name-is-not-processed
    clauses: [pcre2/verbs.syntax]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(*MARK:( #\)b'
    flags: [extended]
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: a, expect: no-match}
  - id: verb-name-empty-is-no-name
    clauses: [pcre2/verbs.syntax]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a+(*SKIP:)b|a'
    subjects:
      - {subject: aab, expect: [aab]}
      - {subject: aac, expect: no-match}
  - id: verb-name-empty-is-no-name-rejected-elsewhere
    clauses: [pcre2/verbs.syntax]
    dialects: [gregex, squeak, glock]
    pattern: 'a+(*SKIP:)b|a'
    expect: error
  - id: verb-name-at-the-limit
    clauses: [pcre2/verbs.syntax]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: {join: ['(*:', {repeat: 'x', times: 255}, ')a']}
    subject: a
    expect: [a]
  - id: verb-name-past-the-limit
    clauses: [pcre2/verbs.syntax]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: {join: ['(*:', {repeat: 'x', times: 256}, ')a']}
    expect: error
  - id: verb-takes-no-quantifier
    clauses: [pcre2/verbs.syntax]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(*PRUNE)?'
    expect: error
  - id: fail-takes-no-quantifier
    clauses: [pcre2/verbs.syntax]
    pattern: 'a(*F)?'
    expect: error
  - id: mark-without-name
    clauses: [pcre2/verbs.names]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(*MARK)'
    expect: error
  - id: mark-with-empty-name
    clauses: [pcre2/verbs.names]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(*:)'
    expect: error
  - id: named-commit
    clauses: [pcre2/verbs.names]
    pattern: 'a(*COMMIT:x)b'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: acab, expect: no-match}
  - id: named-commit-rejected-elsewhere
    clauses: [pcre2/verbs.names]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: 'a(*COMMIT:x)b'
    expect: error
  - id: named-accept-and-fail
    clauses: [pcre2/verbs.names]
    pattern: 'a(*FAIL:x)|ab(*ACCEPT:y)c'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: a, expect: no-match}
  - id: named-accept-and-fail-rejected-elsewhere
    clauses: [pcre2/verbs.names]
    dialects: [pcre1]
    pattern: 'a(*FAIL:x)|ab(*ACCEPT:y)c'
    expect: error
  - id: named-prune-and-then
    clauses: [pcre2/verbs.names]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a+(*PRUNE:x)(?:b(*THEN:y)c|bd)'
    subjects:
      - {subject: abd, expect: [abd]}
      - {subject: ab, expect: no-match}
  - id: named-prune-ends-the-attempt
    clauses: [pcre2/verbs.names]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(*PRUNE:x)b|ac|c'
    subjects:
      - {subject: ac, expect: [c]}
  - id: named-then-moves-to-next-branch
    clauses: [pcre2/verbs.names]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(?:a+(*THEN:y)ab|a)'
    subjects:
      - {subject: aab, expect: [{at: 0, text: a}]}
  - id: fail-forces-next-branch
    clauses: [pcre2/verbs.fail]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a)(*FAIL)|(a)b?'
    subjects:
      - {subject: ab, expect: [ab, null, a]}
      - {subject: b, expect: no-match}
  - id: fail-forces-next-branch-rejected-elsewhere
    clauses: [pcre2/verbs.fail]
    dialects: [gregex, squeak, glock]
    pattern: '(a)(*FAIL)|(a)b?'
    expect: error
  - id: fail-exhausts-a-loop
    clauses: [pcre2/verbs.fail]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a+(*F)'
    subject: aaa
    expect: no-match
  - id: fail-in-negative-lookahead
    clauses: [pcre2/verbs.fail]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?!a(*F))a'
    subject: a
    expect: [a]
  - id: accept-closes-open-groups
    clauses: [pcre2/verbs.accept]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'A((?:A|B(*ACCEPT)|C)D)'
    subjects:
      - {subject: AB, expect: [AB, B]}
      - {subject: AAD, expect: [AAD, AD]}
      - {subject: ACD, expect: [ACD, CD]}
      - {subject: ABD, expect: [AB, B]}
      - {subject: AC, expect: no-match}
  - id: accept-closes-open-groups-rejected-elsewhere
    clauses: [pcre2/verbs.accept]
    dialects: [gregex, squeak, glock]
    pattern: 'A((?:A|B(*ACCEPT)|C)D)'
    expect: error
  - id: accept-closes-nested-groups
    clauses: [pcre2/verbs.accept]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a(b(*ACCEPT)c)(d))(e)'
    subject: abcde
    expect: [ab, ab, b]
  - id: accept-in-loop
    clauses: [pcre2/verbs.accept]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?:(a)|b(*ACCEPT))+c'
    subjects:
      - {subject: aabac, expect: [aab, {at: 1, text: a}]}
      - {subject: ac, expect: [ac, a]}
  - id: accept-in-atomic-group
    clauses: [pcre2/verbs.accept]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?>(a(*ACCEPT)))b'
    subject: ac
    expect: [a, a]
  - id: accept-at-the-start
    clauses: [pcre2/verbs.accept]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*ACCEPT)a'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: b, expect: [{at: 0, text: ''}]}
  - id: accept-after-keep
    clauses: [pcre2/verbs.accept]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a\Kb(*ACCEPT)c'
    subject: ab
    expect: [b]
  - id: accept-obeys-notempty
    clauses: [pcre2/verbs.accept]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a?(*ACCEPT)b'
    flags: [notempty]
    subjects:
      - {subject: ca, expect: [a]}
      - {subject: c, expect: no-match}
  - id: lazy-accept
    clauses: [pcre2/verbs.repeated-accept]
    pattern: '(A(*ACCEPT)??B)C'
    subjects:
      - {subject: ABC, expect: [ABC, AB]}
      - {subject: ABX, expect: [A, A]}
      - {subject: B, expect: no-match}
  - id: lazy-accept-rejected-elsewhere
    clauses: [pcre2/verbs.repeated-accept]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '(A(*ACCEPT)??B)C'
    expect: error
  - id: accept-repeated-zero-times
    clauses: [pcre2/verbs.repeated-accept]
    pattern: 'a(*ACCEPT){0}b'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: ac, expect: no-match}
  - id: commit-stops-the-search
    clauses: [pcre2/verbs.commit]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a+(*COMMIT)b'
    subjects:
      - {subject: xxaab, expect: [aab]}
      - {subject: aacaab, expect: no-match}
  - id: commit-stops-other-branches
    clauses: [pcre2/verbs.commit]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(*COMMIT)b|ac'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: ac, expect: no-match}
  - id: commit-allows-backtracking-to-its-right
    clauses: [pcre2/verbs.commit]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(*COMMIT)(?:b|bc)d'
    subjects:
      - {subject: abcd, expect: [abcd]}
      - {subject: acabd, expect: no-match}
  - id: commit-not-reached
    clauses: [pcre2/verbs.commit]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'ab(*COMMIT)c|ad'
    subjects:
      - {subject: ad, expect: [ad]}
      - {subject: abdad, expect: no-match}
  - id: commit-first-anchors-when-unoptimised
    clauses: [pcre2/verbs.commit]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*NO_START_OPT)(*COMMIT)abc'
    subjects:
      - {subject: abc, expect: [abc]}
      - {subject: xyzabc, expect: no-match}
      - {subject: xabc, start: 1, expect: [abc]}
  - id: prune-moves-one-character
    clauses: [pcre2/verbs.prune]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a{1,2}(*PRUNE)b|ac'
    subjects:
      - {subject: aaab, expect: [aab]}
      - {subject: aac, expect: no-match}
  - id: prune-stops-giving-back
    clauses: [pcre2/verbs.prune]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\w+(*PRUNE)b'
    subject: aab
    expect: no-match
  - id: prune-after-lazy-loop
    clauses: [pcre2/verbs.prune]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a+?(*PRUNE)b'
    subject: aaab
    expect: [ab]
  - id: prune-in-anchored-search
    clauses: [pcre2/verbs.prune]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a+?(*PRUNE)b'
    flags: [anchored]
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: aab, expect: no-match}
  - id: skip-moves-to-the-verb
    clauses: [pcre2/verbs.skip]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a{1,2}(*SKIP)b'
    subjects:
      - {subject: aaab, expect: [ab]}
      - {subject: aaaab, expect: [aab]}
  - id: skip-and-fail-pass-over-text
    clauses: [pcre2/verbs.skip]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '"[^"]*"(*SKIP)(*F)|\w+'
    subjects:
      - {subject: '"ab" cd', expect: [cd]}
      - {subject: '"ab"', expect: no-match}
      - {subject: '"ab', expect: [ab]}
  - id: skip-at-the-start-moves-one
    clauses: [pcre2/verbs.skip]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*SKIP)[ab]c|a'
    subjects:
      - {subject: abc, expect: [bc]}
      - {subject: ab, expect: no-match}
  - id: skip-in-lookbehind-moves-one
    clauses: [pcre2/verbs.skip]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '.(?<=(*SKIP)ab)'
    subject: xacab
    expect: [b]
  - id: skip-to-the-end
    clauses: [pcre2/verbs.skip]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'ab(*SKIP)x|$'
    subject: ab
    expect: [{at: 2, text: ''}]
  - id: skip-to-the-end-passes-over-a-match
    clauses: [pcre2/verbs.skip]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'ab(*SKIP)x|b|$'
    subjects:
      - {subject: ab, expect: [{at: 2, text: ''}]}
  - id: skip-counts-characters
    clauses: [pcre2/verbs.skip]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'éé(*SKIP)x|.'
    subject: 'ééα'
    expect: ['α']
  - id: skip-to-a-mark
    clauses: [pcre2/verbs.skip-to-mark]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(*MARK:x)bc(*SKIP:x)(*F)|.'
    subject: abc
    expect: [b]
  - id: skip-to-latest-mark
    clauses: [pcre2/verbs.skip-to-mark]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(*:x)b(*:x)c(*:y)d(*SKIP:x)(*F)|.'
    subject: abcd
    expect: [c]
  - id: skip-without-its-mark
    clauses: [pcre2/verbs.skip-to-mark]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(*:y)b(*SKIP:x)(*F)|.'
    subject: ab
    expect: [a]
  - id: skip-misses-mark-in-atomic-group
    clauses: [pcre2/verbs.skip-to-mark]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(?>(*MARK:X))(*SKIP:X)(*F)|(.)'
    subject: abc
    expect: [a, a]
  - id: skip-finds-mark-in-plain-group
    clauses: [pcre2/verbs.skip-to-mark]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(?:(*MARK:X))(*SKIP:X)(*F)|(.)'
    subject: abc
    expect: [b, b]
  - id: skip-misses-mark-in-assertion
    clauses: [pcre2/verbs.skip-to-mark]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(?=b(*:x))(*SKIP:x)(*F)|.'
    subject: abc
    expect: [a]
  - id: skip-misses-abandoned-mark
    clauses: [pcre2/verbs.skip-to-mark]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(?:(*:x)z|b)(*SKIP:x)(*F)|.'
    subject: abc
    expect: [a]
  - id: skip-misses-names-of-other-verbs
    clauses: [pcre2/verbs.skip-to-mark]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(*THEN:x)b(*SKIP:x)(*F)|.'
    subject: abc
    expect: [a]
  - id: then-moves-to-next-branch
    clauses: [pcre2/verbs.then]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(?:(a+)(*THEN)ab|(a+)b)'
    subject: aab
    expect: [aab, null, aa]
  - id: then-in-last-branch-backtracks-before-group
    clauses: [pcre2/verbs.then]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(a*?)(?:x|.(*THEN)c)'
    subject: abc
    expect: [abc, a]
  - id: then-without-alternation-prunes
    clauses: [pcre2/verbs.then]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a+?(*THEN)b'
    subject: aab
    expect: [ab]
  - id: then-passes-through-plain-group
    clauses: [pcre2/verbs.then]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^a*?(.(*THEN)c)|(a)'
    subject: abc
    expect: [a, null, a]
  - id: then-is-held-by-inner-alternation
    clauses: [pcre2/verbs.then]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^a*?(.(*THEN)c|(*FAIL))|(a)'
    subject: abc
    expect: [abc, bc]
  - id: then-passes-through-conditional
    clauses: [pcre2/verbs.then]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^.*?(?(?=a)a|b(*THEN)c)'
    subjects:
      - {subject: ba, expect: no-match}
      - {subject: bc, expect: [bc]}
  - id: then-acts-after-its-group-has-matched
    clauses: [pcre2/verbs.then]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(?:(a+?)(*THEN)|(aa))b'
    subject: aab
    expect: [aab, null, aa]
  - id: then-ignores-finished-alternation
    clauses: [pcre2/verbs.then]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(?:a|ab)(*THEN)c'
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: abc, expect: no-match}
