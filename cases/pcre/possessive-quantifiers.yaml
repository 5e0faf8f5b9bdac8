format: 1
dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: possessive-digits-need-the-word-after-them
    clauses: [gregex/atomic-grouping.possessive, glock/quantifiers.possessive, java/quantifiers.possessive]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\d++foo'
    subjects:
      - {subject: '123456foo', expect: ['123456foo']}
      - {subject: '123456bar', expect: no-match}
  - id: possessive-plus-gives-nothing-back
    clauses: [gregex/atomic-grouping.possessive, glock/quantifiers.possessive, java/quantifiers.possessive]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'a++[ab]'
    subjects:
      - {subject: aab, expect: [aab]}
      - {subject: aaa, expect: no-match}
  - id: possessive-star-gives-nothing-back
    clauses: [gregex/atomic-grouping.possessive, glock/quantifiers.possessive, java/quantifiers.possessive]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^[ab]*+[bc]'
    subjects:
      - {subject: abc, expect: [abc]}
      - {subject: c, expect: [c]}
      - {subject: ab, expect: no-match}
  - id: possessive-question-mark-gives-nothing-back
    clauses: [gregex/atomic-grouping.possessive, glock/quantifiers.possessive, java/quantifiers.possessive]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^a?+a'
    subjects:
      - {subject: aa, expect: [aa]}
      - {subject: a, expect: no-match}
  - id: possessive-range-stops-at-its-maximum
    clauses: [gregex/atomic-grouping.possessive, glock/quantifiers.possessive, java/quantifiers.possessive]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^a{2,3}+a'
    subjects:
      - {subject: aaaa, expect: [aaaa]}
      - {subject: aaa, expect: no-match}
  - id: possessive-open-range-keeps-its-minimum
    clauses: [gregex/atomic-grouping.possessive, glock/quantifiers.possessive, java/quantifiers.possessive]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^.{2,}+'
    subjects:
      - {subject: "ab\nc", expect: [ab]}
      - {subject: "a\nb", expect: no-match}
  - id: possessive-open-range-gives-nothing-back
    clauses: [gregex/atomic-grouping.possessive, glock/quantifiers.possessive, java/quantifiers.possessive]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^a{2,}+[ab]'
    subjects:
      - {subject: aaab, expect: [aaab]}
      - {subject: aaa, expect: no-match}
      - {subject: ab, expect: no-match}
  - id: possessive-group-keeps-its-iterations
    clauses: [gregex/atomic-grouping.possessive-equivalent, glock/quantifiers.possessive, java/quantifiers.possessive]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(ab)*+a'
    subjects:
      - {subject: ababa, expect: [ababa, {at: 2, text: ab}]}
      - {subject: abab, expect: no-match}
      - {subject: a, expect: [a]}
  - id: possessive-group-keeps-its-last-branch
    clauses: [gregex/atomic-grouping.possessive-equivalent, glock/quantifiers.possessive, java/quantifiers.possessive]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(?:a|ab)++c'
    subjects:
      - {subject: aac, expect: [aac]}
      - {subject: aabc, expect: no-match}
  - id: possessive-exact-count-is-atomic
    clauses: [gregex/atomic-grouping.possessive-equivalent]
    pattern: '^(?:a|ab){2}+c'
    subjects:
      - {subject: abac, expect: [abac]}
      - {subject: aabc, expect: no-match}
  - id: possessive-back-reference-gives-nothing-back
    clauses: [gregex/atomic-grouping.possessive-equivalent, gregex/repetition.back-reference, java/quantifiers.possessive]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(a)\1*+[ab]'
    subjects:
      - {subject: aaab, expect: [aaab, {at: 0, text: a}]}
      - {subject: aaa, expect: no-match}
  - id: possessive-repeat-of-wide-characters
    clauses: [gregex/atomic-grouping.possessive, gregex/repetition.whole-characters, java/quantifiers.possessive]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: "^\u20AC++."
    subjects:
      - {subject: "\u20AC\u20AC\xE9", expect: ["\u20AC\u20AC\xE9"]}
      - {subject: "\u20AC\u20AC", expect: no-match}
  - id: backtracking-passes-over-possessive-repeat
    clauses: [gregex/atomic-grouping.possessive-equivalent, gregex/atomic-grouping.backtrack-past, java/quantifiers.possessive]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(a??)b*+c'
    subjects:
      - {subject: abbc, expect: [abbc, a]}
      - {subject: bc, expect: [bc, {at: 0, text: ''}]}
  - id: possessive-repeat-ignores-ungreedy-flag
    clauses: [gregex/atomic-grouping.possessive-greedy]
    pattern: '(a++)([ab]*+)([bc]+)'
    flags: [ungreedy]
    subject: aabbcc
    expect: [aabbc, aa, bb, {at: 4, text: c}]
  - id: possessive-mark-after-lazy-mark-is-rejected
    clauses:
      - gregex/atomic-grouping.possessive
      - gregex/repetition.needs-item
      - squeak/repetition.needs-item
      - glock/quantifiers.needs-item
      - java/quantifiers.possessive
      - ecmascript/syntax.quantifier-needs-atom
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: 'a+?+'
    expect: error
  - id: possessive-mark-is-rejected-before-it-existed
    clauses: [squeak/repetition.needs-item]
    dialects: [squeak]
    pattern: 'a++'
    expect: error
  - id: repeat-before-a-different-letter
    clauses: [gregex/atomic-grouping.auto-possessive, java/quantifiers.greedy, re2/repetition.greedy]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: 'A+B'
    subjects:
      - {subject: AAB, expect: [AAB]}
      - {subject: AAC, expect: no-match}
  - id: repeat-before-an-overlapping-type-gives-back
    clauses: [gregex/atomic-grouping.auto-possessive, java/quantifiers.greedy, re2/repetition.greedy]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\w+\d'
    subjects:
      - {subject: ab1, expect: [ab1]}
      - {subject: abc, expect: no-match}
  - id: repeat-before-an-optional-item-gives-back
    clauses: [gregex/atomic-grouping.auto-possessive, java/quantifiers.greedy, re2/repetition.greedy]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: 'a+b?a'
    subjects:
      - {subject: aa, expect: [aa]}
      - {subject: ab, expect: no-match}
  - id: repeat-before-a-caseless-letter-gives-back
    clauses: [gregex/atomic-grouping.auto-possessive, java/quantifiers.greedy, re2/repetition.greedy]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: 'a+(?i)A'
    subjects:
      - {subject: aa, expect: [aa]}
      - {subject: ab, expect: no-match}
  - id: negated-repeat-before-a-letter-gives-back
    clauses: [gregex/atomic-grouping.auto-possessive, java/quantifiers.greedy, re2/repetition.greedy]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[^a]+b'
    subjects:
      - {subject: cbb, expect: [cbb]}
      - {subject: ba, expect: no-match}
  - id: repeat-before-dollar-gives-back-a-newline
    clauses: [gregex/atomic-grouping.auto-possessive, java/quantifiers.greedy, re2/repetition.greedy]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\s+$'
    flags: [multiline]
    subjects:
      - {subject: "a \nb", expect: [' ']}
      - {subject: a b, expect: no-match}
  - id: repeat-at-the-end-of-a-looped-group-gives-back
    clauses: [gregex/atomic-grouping.auto-possessive, java/quantifiers.greedy, re2/repetition.greedy]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '^(?:a+){2}b'
    subjects:
      - {subject: aab, expect: [aab]}
      - {subject: ab, expect: no-match}
