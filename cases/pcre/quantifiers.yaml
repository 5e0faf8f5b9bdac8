format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: quantifier-binds-to-last-literal
    clauses:
      - gregex/repetition.literal
      - squeak/repetition.literal
      - glock/quantifiers.literal
      - java/quantifiers.counted
      - re2/repetition.counted
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: 'ab{2}'
    subjects:
      - {subject: abb, expect: [abb]}
      - {subject: abab, expect: no-match}
  - id: quantifier-follows-escaped-character
    clauses:
      - gregex/repetition.literal
      - squeak/repetition.literal
      - glock/quantifiers.literal
      - java/quantifiers.counted
      - re2/repetition.counted
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\.{2}\x41+\*?'
    subjects:
      - {subject: '..AA*', expect: ['..AA*']}
      - {subject: '.A*', expect: no-match}
  - id: quantifier-follows-dot
    clauses:
      - gregex/repetition.dot
      - squeak/repetition.dot
      - glock/quantifiers.dot
      - java/quantifiers.counted
      - re2/repetition.counted
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: 'a.{2,3}'
    subjects:
      - {subject: abcde, expect: [abcd]}
      - {subject: "abc\nd", expect: [abc]}
      - {subject: "ab\ncd", expect: no-match}
  - id: quantifier-follows-single-byte-escape
    clauses: [gregex/repetition.single-byte, glock/quantifiers.single-byte]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^\C{3}$'
    mode: bytes
    subjects:
      - {subject: "a\n\xFF", expect: ["a\n\xFF"]}
      - {subject: ab, expect: no-match}
  - id: repeated-single-byte-escape-counts-bytes
    clauses: [gregex/repetition.single-byte, glock/quantifiers.single-byte]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^\C{2}$'
    subjects:
      - {subject: "\xE9", expect: ["\xE9"]}
      - {subject: "\u20AC", expect: no-match}
  - id: quantifier-counts-extended-sequences
    clauses: [gregex/repetition.extended-sequence]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^\X{3}'
    subjects:
      - {subject: "a\u0301bc\u0301\u0302d", expect: ["a\u0301bc\u0301\u0302"]}
      - {subject: "a\u0301\u0302b", expect: no-match}
  - id: repeated-extended-sequence-gives-back-whole-sequences
    clauses: [gregex/repetition.extended-sequence, gregex/repetition.gives-back]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(\X+)(\X)$'
    subjects:
      - {subject: "a\u0301b\u0302", expect: ["a\u0301b\u0302", "a\u0301", "b\u0302"]}
      - {subject: "a\u0301", expect: no-match}
  - id: quantifier-counts-newline-sequences
    clauses: [gregex/repetition.newline-sequence]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a\R{2}b'
    subjects:
      - {subject: "a\r\n\nb", expect: ["a\r\n\nb"]}
      - {subject: "a\n\rb", expect: ["a\n\rb"]}
      - {subject: "a\nb", expect: no-match}
      - {subject: "a\n\n\nb", expect: no-match}
  - id: quantifier-follows-type-escapes
    clauses: [gregex/repetition.type-escape, squeak/repetition.type-escape, glock/quantifiers.type-escape]
    pattern: '\d+\s*\w{2}\W?'
    subjects:
      - {subject: '12  ab!', expect: ['12  ab!']}
      - {subject: '123', expect: ['123']}
      - {subject: '1 a', expect: no-match}
  - id: quantifier-follows-class
    clauses:
      - gregex/repetition.class
      - squeak/repetition.class
      - glock/quantifiers.class
      - java/quantifiers.counted
      - re2/repetition.counted
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[ab]{2}[^ab]+'
    subjects:
      - {subject: xbacda, expect: [bacd]}
      - {subject: acbc, expect: no-match}
  - id: quantifier-follows-back-reference
    clauses:
      - gregex/repetition.back-reference
      - squeak/repetition.back-reference
      - glock/quantifiers.back-reference
      - java/quantifiers.counted
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(ab)\1{2,3}'
    subjects:
      - {subject: ababab, expect: [ababab, {at: 0, text: ab}]}
      - {subject: ababababab, expect: [{at: 0, text: abababab}, {at: 0, text: ab}]}
      - {subject: ababa, expect: no-match}
  - id: quantifier-follows-group
    clauses:
      - gregex/repetition.group
      - squeak/repetition.group
      - glock/quantifiers.group
      - java/quantifiers.counted
      - re2/repetition.counted
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(?:ab){2,3}'
    subjects:
      - {subject: abab, expect: [abab]}
      - {subject: abababab, expect: [{at: 0, text: ababab}]}
      - {subject: abb, expect: no-match}
  - id: repeated-group-chooses-a-branch-each-time
    clauses:
      - gregex/repetition.group
      - squeak/repetition.group
      - glock/quantifiers.group
      - java/quantifiers.counted
      - re2/repetition.counted
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '^(a|bc){3}$'
    subjects:
      - {subject: abca, expect: [abca, {at: 3, text: a}]}
      - {subject: bcbcbc, expect: [bcbcbc, {at: 4, text: bc}]}
      - {subject: abc, expect: no-match}
      - {subject: aaaa, expect: no-match}
  - id: nested-counts-multiply
    clauses:
      - gregex/repetition.group
      - gregex/repetition.exact
      - squeak/repetition.group
      - squeak/repetition.exact
      - glock/quantifiers.group
      - glock/quantifiers.exact
      - java/quantifiers.counted
      - re2/repetition.counted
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
    pattern: '^(?:(?:a{2}b){2}c){2}$'
    subjects:
      - {subject: aabaabcaabaabc, expect: [aabaabcaabaabc]}
      - {subject: aabaabcaabc, expect: no-match}
  - id: leading-star-is-rejected
    clauses:
      - gregex/repetition.needs-item
      - squeak/repetition.needs-item
      - glock/quantifiers.needs-item
      - re2/repetition.stacked
      - ecmascript/syntax.quantifier-needs-atom
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '*a'
    expect: error
  - id: plus-after-bar-is-rejected
    clauses:
      - gregex/repetition.needs-item
      - squeak/repetition.needs-item
      - glock/quantifiers.needs-item
      - re2/repetition.stacked
      - ecmascript/syntax.quantifier-needs-atom
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: 'a|+b'
    expect: error
  - id: question-mark-first-in-group-is-rejected
    clauses:
      - gregex/repetition.needs-item
      - squeak/repetition.needs-item
      - glock/quantifiers.needs-item
      - re2/repetition.stacked
      - ecmascript/syntax.quantifier-needs-atom
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?:?a)'
    expect: error
  - id: group-gives-a-second-quantifier-its-item
    clauses:
      - gregex/repetition.needs-item
      - squeak/repetition.needs-item
      - glock/quantifiers.needs-item
      - java/quantifiers.no-item
      - re2/repetition.stacked
      - ecmascript/syntax.quantifier-needs-atom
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
    pattern: '(?:a{2})*b'
    subjects:
      - {subject: aaab, expect: [aab]}
      - {subject: a, expect: no-match}
  - id: star-after-star-is-rejected
    clauses:
      - gregex/repetition.needs-item
      - squeak/repetition.needs-item
      - glock/quantifiers.needs-item
      - java/quantifiers.no-item
      - re2/repetition.stacked
      - ecmascript/syntax.quantifier-needs-atom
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
    pattern: 'a**'
    expect: error
  - id: quantifier-after-lazy-mark-is-rejected
    clauses:
      - gregex/repetition.needs-item
      - squeak/repetition.needs-item
      - glock/quantifiers.needs-item
      - re2/repetition.stacked
      - ecmascript/syntax.quantifier-needs-atom
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: 'a+??'
    expect: error
  - id: quantifier-after-option-setting-is-rejected
    clauses: [gregex/repetition.needs-item, squeak/repetition.needs-item, glock/quantifiers.needs-item]
    pattern: 'a(?i)+'
    expect: error
  - id: quantifier-after-circumflex-is-rejected
    clauses:
      - gregex/repetition.needs-item
      - gregex/repetition.not-assertion
      - squeak/repetition.needs-item
      - squeak/repetition.not-assertion
      - glock/quantifiers.needs-item
      - glock/quantifiers.not-assertion
      - ecmascript/syntax.quantifier-needs-atom
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '^*a'
    expect: error
  - id: quantifier-after-word-boundary-is-rejected
    clauses:
      - gregex/repetition.needs-item
      - gregex/repetition.not-assertion
      - squeak/repetition.needs-item
      - squeak/repetition.not-assertion
      - glock/quantifiers.needs-item
      - glock/quantifiers.not-assertion
      - ecmascript/syntax.quantifier-needs-atom
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, ecmascript, ecmascript-u, ecmascript-v]
    pattern: 'a\b+'
    expect: error
  - id: count-repeats-a-two-byte-character
    clauses: [gregex/repetition.whole-characters, java/quantifiers.greedy, re2/repetition.greedy]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\x{100}{2}'
    subjects:
      - {subject: "\u0100\u0100\u0100", expect: [{at: 0, text: "\u0100\u0100"}]}
      - {subject: "\u0100\x80", expect: no-match}
  - id: plus-repeats-a-typed-wide-character
    clauses: [gregex/repetition.whole-characters, java/quantifiers.greedy, re2/repetition.greedy]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: "a\u20AC+"
    subjects:
      - {subject: "a\u20AC\u20AC", expect: ["a\u20AC\u20AC"]}
      - {subject: "a\u20AC\xAC", expect: ["a\u20AC"]}
  - id: repeat-gives-back-whole-characters
    clauses:
      - gregex/repetition.whole-characters
      - gregex/repetition.gives-back
      - glock/quantifiers.gives-back
      - java/quantifiers.greedy
      - re2/repetition.greedy
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '^(.*)(.{2})$'
    subjects:
      - {subject: "a\xE9\u20AC\U0001F600", expect: ["a\xE9\u20AC\U0001F600", "a\xE9", "\u20AC\U0001F600"]}
      - {subject: "\U0001F600", expect: no-match}
  - id: byte-mode-repeats-only-the-last-byte
    clauses: [gregex/repetition.literal, squeak/repetition.literal, glock/quantifiers.literal]
    pattern: "\xC4\x80{2}"
    mode: bytes
    subjects:
      - {subject: "\xC4\x80\x80", expect: ["\xC4\x80\x80"]}
      - {subject: "\xC4\x80\xC4\x80", expect: no-match}
  - id: zero-count-drops-one-literal
    clauses:
      - gregex/repetition.zero
      - squeak/repetition.zero
      - glock/quantifiers.zero
      - java/quantifiers.counted
      - re2/repetition.counted
      - ecmascript/repeats.zero-times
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
    pattern: 'ab{0}c'
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: abc, expect: no-match}
      - {subject: c, expect: no-match}
  - id: zero-count-drops-a-class
    clauses:
      - gregex/repetition.zero
      - squeak/repetition.zero
      - glock/quantifiers.zero
      - java/quantifiers.counted
      - re2/repetition.counted
      - ecmascript/repeats.zero-times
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
    pattern: 'a[bc]{0,0}d'
    subjects:
      - {subject: ad, expect: [ad]}
      - {subject: abd, expect: no-match}
  - id: zero-count-group-keeps-its-number
    clauses:
      - gregex/repetition.zero
      - squeak/repetition.zero
      - glock/quantifiers.zero
      - java/quantifiers.counted
      - re2/repetition.counted
      - ecmascript/repeats.zero-times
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
    pattern: '(a){0}(b)'
    subjects:
      - {subject: b, expect: [b, null, b]}
      - {subject: ab, expect: [b, null, b]}
      - {subject: a, expect: no-match}
  - id: star-takes-any-number
    clauses:
      - gregex/repetition.star
      - squeak/repetition.star
      - glock/quantifiers.star
      - java/quantifiers.greedy
      - re2/repetition.greedy
      - ecmascript/repeats.signs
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
    pattern: 'ab*c'
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: abbbc, expect: [abbbc]}
      - {subject: adc, expect: no-match}
  - id: star-matches-empty-at-the-first-position
    clauses:
      - gregex/repetition.star
      - squeak/repetition.star
      - glock/quantifiers.star
      - java/quantifiers.greedy
      - re2/repetition.greedy
      - ecmascript/repeats.signs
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
    pattern: 'a*'
    subjects:
      - {subject: baa, expect: [{at: 0, text: ''}]}
      - {subject: '', expect: ['']}
      - {subject: baa, start: 1, expect: [aa]}
  - id: plus-needs-one-occurrence
    clauses:
      - gregex/repetition.plus
      - squeak/repetition.plus
      - glock/quantifiers.plus
      - java/quantifiers.greedy
      - re2/repetition.greedy
      - ecmascript/repeats.signs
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
    pattern: 'ab+'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: abbb, expect: [abbb]}
      - {subject: a, expect: no-match}
  - id: question-mark-takes-at-most-one
    clauses:
      - gregex/repetition.question-mark
      - squeak/repetition.question-mark
      - glock/quantifiers.question-mark
      - java/quantifiers.greedy
      - re2/repetition.greedy
      - ecmascript/repeats.signs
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
    pattern: 'ab?c'
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: abc, expect: [abc]}
      - {subject: abbc, expect: no-match}
  - id: abbreviations-apply-to-groups
    clauses:
      - gregex/repetition.star
      - gregex/repetition.plus
      - gregex/repetition.question-mark
      - gregex/repetition.group
      - squeak/repetition.star
      - squeak/repetition.plus
      - squeak/repetition.question-mark
      - squeak/repetition.group
      - glock/quantifiers.star
      - glock/quantifiers.plus
      - glock/quantifiers.question-mark
      - glock/quantifiers.group
      - java/quantifiers.greedy
      - re2/repetition.greedy
      - ecmascript/repeats.signs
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
    pattern: '^(ab)*(cd)+(ef)?$'
    subjects:
      - {subject: cd, expect: [cd, null, cd]}
      - {subject: ababcdcdef, expect: [ababcdcdef, {at: 2, text: ab}, {at: 6, text: cd}, ef]}
      - {subject: abef, expect: no-match}
      - {subject: cdefef, expect: no-match}
