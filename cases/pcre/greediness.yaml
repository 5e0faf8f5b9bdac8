format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: first-greedy-repeat-takes-all
    clauses:
      - gregex/repetition.greedy
      - squeak/repetition.greedy
      - glock/quantifiers.greedy
      - java/quantifiers.greedy
      - re2/repetition.greedy
      - ecmascript/repeats.greedy
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '(a*)(a*)'
    subject: aaa
    expect: [aaa, aaa, {at: 3, text: ''}]
  - id: greedy-range-stops-at-its-maximum
    clauses:
      - gregex/repetition.greedy
      - gregex/repetition.range
      - squeak/repetition.greedy
      - squeak/repetition.range
      - glock/quantifiers.greedy
      - glock/quantifiers.range
      - java/quantifiers.greedy
      - re2/repetition.greedy
      - ecmascript/repeats.greedy
      - ecmascript/repeats.braces
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '(a{1,3})(a*)'
    subjects:
      - {subject: aaaaa, expect: [aaaaa, {at: 0, text: aaa}, {at: 3, text: aa}]}
      - {subject: a, expect: [a, a, {at: 1, text: ''}]}
  - id: leftmost-match-beats-longer-match
    clauses:
      - gregex/repetition.greedy
      - squeak/repetition.greedy
      - glock/quantifiers.greedy
      - java/quantifiers.greedy
      - re2/repetition.greedy
      - ecmascript/repeats.greedy
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: 'a+'
    subject: baacaaaa
    expect: [{at: 1, text: aa}]
  - id: greedy-repeat-counts-iterations-not-length
    clauses:
      - gregex/repetition.greedy
      - gregex/repetition.group
      - squeak/repetition.greedy
      - squeak/repetition.group
      - glock/quantifiers.greedy
      - glock/quantifiers.group
      - java/quantifiers.greedy
      - re2/repetition.greedy
      - ecmascript/repeats.greedy
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '(?:a|ab)*'
    subjects:
      - {subject: abab, expect: [{at: 0, text: a}]}
      - {subject: aab, expect: [aa]}
  - id: greedy-repeat-gives-back-what-is-needed
    clauses:
      - gregex/repetition.gives-back
      - gregex/atomic-grouping.ordinary-retries
      - squeak/repetition.gives-back
      - squeak/once-only.ordinary-retries
      - glock/quantifiers.gives-back
      - java/quantifiers.greedy
      - re2/repetition.greedy
      - ecmascript/repeats.greedy
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '(\d+)(\d{2})'
    subjects:
      - {subject: '12345', expect: ['12345', '123', '45']}
      - {subject: '123', expect: ['123', '1', '23']}
      - {subject: '12', expect: no-match}
  - id: greedy-group-gives-back-iterations
    clauses:
      - gregex/repetition.gives-back
      - gregex/repetition.group
      - squeak/repetition.gives-back
      - squeak/repetition.group
      - glock/quantifiers.gives-back
      - glock/quantifiers.group
      - java/quantifiers.greedy
      - re2/repetition.greedy
      - ecmascript/repeats.greedy
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '^(ab)*(ab)c'
    subjects:
      - {subject: abababc, expect: [abababc, {at: 2, text: ab}, {at: 4, text: ab}]}
      - {subject: abc, expect: [abc, null, ab]}
      - {subject: ac, expect: no-match}
  - id: greedy-range-never-goes-below-its-minimum
    clauses:
      - gregex/repetition.gives-back
      - gregex/repetition.range
      - squeak/repetition.gives-back
      - squeak/repetition.range
      - glock/quantifiers.gives-back
      - glock/quantifiers.range
      - java/quantifiers.greedy
      - re2/repetition.greedy
      - ecmascript/repeats.greedy
      - ecmascript/repeats.braces
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '^a{2,4}ab'
    subjects:
      - {subject: aaab, expect: [aaab]}
      - {subject: aab, expect: no-match}
  - id: caseless-repeat-gives-back-to-other-case
    clauses:
      - gregex/repetition.gives-back
      - squeak/repetition.gives-back
      - glock/quantifiers.gives-back
      - java/quantifiers.greedy
      - re2/repetition.greedy
      - ecmascript/repeats.greedy
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: 'a+A'
    flags: [caseless]
    subjects:
      - {subject: aa, expect: [aa]}
      - {subject: a, expect: no-match}
  - id: greedy-comment-pattern-spans-two-comments
    clauses:
      - gregex/repetition.greedy-comment
      - squeak/repetition.greedy-comment
      - glock/quantifiers.greedy-comment
      - java/quantifiers.greedy
      - re2/repetition.greedy
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '/\*.*\*/'
    subjects:
      - {subject: '/* first comment */ not comment /* second comment */', expect: ['/* first comment */ not comment /* second comment */']}
      - {subject: "/* first command */\nnot comment\n/* second comment */", expect: ['/* first command */']}
      - {subject: '/*/', expect: no-match}
  - id: lazy-comment-pattern-takes-one-comment
    clauses:
      - gregex/repetition.lazy-comment
      - squeak/repetition.lazy-comment
      - glock/quantifiers.lazy-comment
      - java/quantifiers.reluctant
      - re2/repetition.lazy
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '/\*.*?\*/'
    subjects:
      - {subject: '/* first comment */ not comment /* second comment */', expect: ['/* first comment */']}
      - {subject: '/* a * b / c */', expect: ['/* a * b / c */']}
      - {subject: '/**/', expect: ['/**/']}
      - {subject: '/* open', expect: no-match}
  - id: lazy-star-prefers-nothing
    clauses:
      - gregex/repetition.lazy
      - squeak/repetition.lazy
      - glock/quantifiers.lazy
      - java/quantifiers.reluctant
      - re2/repetition.lazy
      - ecmascript/repeats.lazy
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '(a*?)(a*)'
    subject: aa
    expect: [aa, {at: 0, text: ''}, aa]
  - id: lazy-plus-prefers-one
    clauses:
      - gregex/repetition.lazy
      - gregex/repetition.lazy-same-bounds
      - squeak/repetition.lazy
      - squeak/repetition.lazy-same-bounds
      - glock/quantifiers.lazy
      - glock/quantifiers.lazy-same-bounds
      - java/quantifiers.reluctant
      - re2/repetition.lazy
      - ecmascript/repeats.lazy
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: 'a+?'
    subjects:
      - {subject: aaa, expect: [{at: 0, text: a}]}
      - {subject: b, expect: no-match}
  - id: lazy-repeat-grows-until-the-rest-matches
    clauses:
      - gregex/repetition.lazy
      - gregex/atomic-grouping.ordinary-retries
      - squeak/repetition.lazy
      - squeak/once-only.ordinary-retries
      - glock/quantifiers.lazy
      - java/quantifiers.reluctant
      - re2/repetition.lazy
      - ecmascript/repeats.lazy
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '<(.+?)>'
    subjects:
      - {subject: '<a><b>', expect: ['<a>', a]}
      - {subject: '<>a>', expect: ['<>a>', '>a']}
      - {subject: "<a\n>", expect: no-match}
  - id: lazy-repeat-does-not-move-the-start
    clauses:
      - gregex/repetition.lazy
      - squeak/repetition.lazy
      - glock/quantifiers.lazy
      - java/quantifiers.reluctant
      - re2/repetition.lazy
      - ecmascript/repeats.lazy
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: 'a*?b'
    subject: aaab
    expect: [aaab]
  - id: lazy-range-keeps-both-bounds
    clauses:
      - gregex/repetition.lazy-same-bounds
      - squeak/repetition.lazy-same-bounds
      - glock/quantifiers.lazy-same-bounds
      - java/quantifiers.reluctant
      - re2/repetition.lazy
      - ecmascript/repeats.lazy
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '^([ab]{2,3}?)b'
    subjects:
      - {subject: abbb, expect: [abb, ab]}
      - {subject: aaab, expect: [aaab, aaa]}
      - {subject: ab, expect: no-match}
      - {subject: aaaab, expect: no-match}
  - id: lazy-exact-count-is-still-exact
    clauses:
      - gregex/repetition.lazy-same-bounds
      - squeak/repetition.lazy-same-bounds
      - glock/quantifiers.lazy-same-bounds
      - java/quantifiers.reluctant
      - re2/repetition.lazy
      - ecmascript/repeats.lazy
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: 'a{3}?'
    subjects:
      - {subject: aaaa, expect: [{at: 0, text: aaa}]}
      - {subject: aa, expect: no-match}
  - id: lazy-open-range-starts-at-its-minimum
    clauses:
      - gregex/repetition.lazy-same-bounds
      - gregex/repetition.open-range
      - squeak/repetition.lazy-same-bounds
      - squeak/repetition.open-range
      - glock/quantifiers.lazy-same-bounds
      - glock/quantifiers.open-range
      - java/quantifiers.reluctant
      - re2/repetition.lazy
      - ecmascript/repeats.lazy
      - ecmascript/repeats.braces
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '(\d{2,}?)0'
    subjects:
      - {subject: '10100', expect: ['1010', '101']}
      - {subject: '10', expect: no-match}
  - id: lazy-group-adds-iterations-one-by-one
    clauses:
      - gregex/repetition.lazy
      - gregex/repetition.group
      - squeak/repetition.lazy
      - squeak/repetition.group
      - glock/quantifiers.lazy
      - glock/quantifiers.group
      - java/quantifiers.reluctant
      - re2/repetition.lazy
      - ecmascript/repeats.lazy
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '(a|b){1,3}?b'
    subjects:
      - {subject: abb, expect: [ab, a]}
      - {subject: aaab, expect: [aaab, {at: 2, text: a}]}
      - {subject: aaaab, expect: [aaab, {at: 3, text: a}]}
      - {subject: b, expect: no-match}
  - id: lazy-optional-group-stays-unset
    clauses:
      - gregex/repetition.lazy
      - squeak/repetition.lazy
      - glock/quantifiers.lazy
      - java/quantifiers.reluctant
      - re2/repetition.lazy
      - ecmascript/repeats.lazy
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '(a)??(a?)b'
    subjects:
      - {subject: ab, expect: [ab, null, a]}
      - {subject: aab, expect: [aab, {at: 0, text: a}, {at: 1, text: a}]}
  - id: lazy-back-reference-repeat
    clauses:
      - gregex/repetition.lazy
      - gregex/repetition.back-reference
      - squeak/repetition.lazy
      - squeak/repetition.back-reference
      - glock/quantifiers.lazy
      - glock/quantifiers.back-reference
      - java/quantifiers.reluctant
      - ecmascript/repeats.lazy
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(a)\1*?(a?b)'
    subject: aaab
    expect: [aaab, {at: 0, text: a}, ab]
  - id: doubled-question-mark-prefers-one-digit
    clauses:
      - gregex/repetition.doubled-question-mark
      - squeak/repetition.doubled-question-mark
      - glock/quantifiers.doubled-question-mark
      - java/quantifiers.reluctant
      - re2/repetition.lazy
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\d??\d'
    subjects:
      - {subject: '12', expect: ['1']}
      - {subject: a, expect: no-match}
  - id: doubled-question-mark-takes-two-when-needed
    clauses:
      - gregex/repetition.doubled-question-mark
      - squeak/repetition.doubled-question-mark
      - glock/quantifiers.doubled-question-mark
      - java/quantifiers.reluctant
      - re2/repetition.lazy
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '^\d??\d$'
    subjects:
      - {subject: '1', expect: ['1']}
      - {subject: '12', expect: ['12']}
      - {subject: '123', expect: no-match}
  - id: ungreedy-flag-makes-quantifiers-lazy
    clauses: [gregex/repetition.ungreedy, squeak/repetition.ungreedy, squeak/perl-differences.ungreedy, re2/flags.ungreedy]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '(a+)(a{2,4})(a?)(a*)'
    flags: [ungreedy]
    subjects:
      - {subject: aaaaaa, expect: [{at: 0, text: aaa}, {at: 0, text: a}, {at: 1, text: aa}, {at: 3, text: ''}, {at: 3, text: ''}]}
      - {subject: aa, expect: no-match}
  - id: ungreedy-flag-makes-marked-quantifiers-greedy
    clauses:
      - gregex/repetition.ungreedy-inverted
      - squeak/repetition.ungreedy-inverted
      - squeak/perl-differences.ungreedy
      - re2/flags.ungreedy
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '(a??)(a{1,2}?)(a*?)'
    flags: [ungreedy]
    subjects:
      - {subject: aaaaa, expect: [aaaaa, {at: 0, text: a}, {at: 1, text: aa}, {at: 3, text: aa}]}
      - {subject: b, expect: no-match}
  - id: ungreedy-flag-applies-to-groups
    clauses: [gregex/repetition.ungreedy, squeak/repetition.ungreedy, re2/flags.ungreedy]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '(ab)+(c)?'
    flags: [ungreedy]
    subject: ababc
    expect: [{at: 0, text: ab}, {at: 0, text: ab}]
  - id: ungreedy-repeat-still-grows-when-needed
    clauses: [gregex/repetition.ungreedy, squeak/repetition.ungreedy, re2/flags.ungreedy]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '/\*.*\*/'
    flags: [ungreedy]
    subjects:
      - {subject: '/* a */ b /* c */', expect: ['/* a */']}
      - {subject: '/* a', expect: no-match}
  - id: leading-dot-star-with-dotall-starts-at-once
    clauses:
      - gregex/repetition.leading-dot-star
      - squeak/repetition.leading-dot-star
      - java/quantifiers.greedy
      - re2/repetition.greedy
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '.*b'
    flags: [dotall]
    subjects:
      - {subject: "a\nab\nb", expect: ["a\nab\nb"]}
      - {subject: "a\na", expect: no-match}
  - id: leading-open-dot-range-begins-at-the-offset
    clauses:
      - gregex/repetition.leading-dot-star
      - squeak/repetition.leading-dot-star
      - java/quantifiers.greedy
      - re2/repetition.greedy
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '.{0,}b'
    flags: [dotall]
    subjects:
      - {subject: "ab\nb", start: 1, expect: ["b\nb"]}
      - {subject: "ab\n", start: 2, expect: no-match}
  - id: leading-dot-star-retries-after-newline
    clauses:
      - gregex/repetition.leading-dot-star
      - squeak/repetition.leading-dot-star
      - java/quantifiers.greedy
      - re2/repetition.greedy
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '.*a'
    subjects:
      - {subject: "b\nca", expect: [ca]}
      - {subject: "b\n\na", expect: [a]}
      - {subject: "b\nc", expect: no-match}
  - id: dot-star-in-one-branch-does-not-anchor
    clauses:
      - gregex/repetition.leading-dot-star
      - squeak/repetition.leading-dot-star
      - java/quantifiers.greedy
      - re2/repetition.greedy
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '.*x|b'
    flags: [dotall]
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: abx, expect: [abx]}
      - {subject: "a\nx", expect: ["a\nx"]}
  - id: optional-dot-star-group-does-not-anchor
    clauses:
      - gregex/repetition.leading-dot-star
      - squeak/repetition.leading-dot-star
      - java/quantifiers.greedy
      - re2/repetition.greedy
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(?:.*x)?b'
    flags: [dotall]
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: "a\nxb", expect: ["a\nxb"]}
  - id: referenced-dot-star-matches-further-on
    clauses: [gregex/repetition.dot-star-referenced]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(.*)abc\1'
    flags: [dotall]
    subjects:
      - {subject: xyz123abc123, expect: ['123abc123', {at: 3, text: '123'}]}
      - {subject: xyz123abc124, expect: [abc, {at: 6, text: ''}]}
      - {subject: xyz123ab123, expect: no-match}
      - {subject: "x\nabc\n", expect: ["\nabc\n", {at: 1, text: "\n"}]}
