format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: range-takes-two-to-four
    clauses:
      - gregex/repetition.range
      - squeak/repetition.range
      - glock/quantifiers.range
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
    pattern: 'z{2,4}'
    subjects:
      - {subject: z, expect: no-match}
      - {subject: zz, expect: [zz]}
      - {subject: zzz, expect: [zzz]}
      - {subject: zzzz, expect: [zzzz]}
      - {subject: zzzzz, expect: [{at: 0, text: zzzz}]}
  - id: equal-bounds-are-exact
    clauses:
      - gregex/repetition.range
      - gregex/repetition.bounds-in-order
      - squeak/repetition.range
      - squeak/repetition.bounds-in-order
      - glock/quantifiers.range
      - glock/quantifiers.bounds-in-order
      - java/quantifiers.counted
      - re2/repetition.counted
      - ecmascript/repeats.braces
      - ecmascript/repeats.bounds-in-order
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
    pattern: '^a{2,2}$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aa, expect: [aa]}
      - {subject: aaa, expect: no-match}
  - id: bounds-are-decimal-despite-leading-zeros
    clauses:
      - gregex/repetition.range
      - squeak/repetition.range
      - glock/quantifiers.range
      - java/quantifiers.counted
      - ecmascript/repeats.braces
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '^a{010}$'
    subjects:
      - {subject: aaaaaaaaaa, expect: [aaaaaaaaaa]}
      - {subject: aaaaaaaa, expect: no-match}
  - id: reversed-bounds-are-rejected
    clauses:
      - gregex/repetition.bounds-in-order
      - squeak/repetition.bounds-in-order
      - glock/quantifiers.bounds-in-order
      - java/quantifiers.counted
      - ecmascript/repeats.bounds-in-order
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: 'a{2,1}'
    expect: error
  - id: reversed-bounds-compare-as-numbers
    clauses:
      - gregex/repetition.bounds-in-order
      - squeak/repetition.bounds-in-order
      - glock/quantifiers.bounds-in-order
      - java/quantifiers.counted
      - ecmascript/repeats.bounds-in-order
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(ab){10,9}'
    expect: error
  - id: largest-upper-bound-compiles
    clauses:
      - gregex/repetition.bound-limit
      - squeak/repetition.bound-limit
      - squeak/limitations.bounds
      - glock/quantifiers.bound-limit
    pattern: 'a{2,65535}'
    subjects:
      - {subject: aaa, expect: [aaa]}
      - {subject: a, expect: no-match}
  - id: largest-exact-count-compiles
    clauses:
      - gregex/repetition.bound-limit
      - squeak/repetition.bound-limit
      - squeak/limitations.bounds
      - glock/quantifiers.bound-limit
    pattern: 'a{65535}|b'
    subjects:
      - {subject: aab, expect: [b]}
      - {subject: aaa, expect: no-match}
  - id: exact-count-past-the-limit-is-rejected
    clauses:
      - gregex/repetition.bound-limit
      - squeak/repetition.bound-limit
      - squeak/limitations.bounds
      - glock/quantifiers.bound-limit
    pattern: 'a{65536}'
    expect: error
  - id: upper-bound-past-the-limit-is-rejected
    clauses:
      - gregex/repetition.bound-limit
      - squeak/repetition.bound-limit
      - squeak/limitations.bounds
      - glock/quantifiers.bound-limit
    pattern: 'a{1,65536}'
    expect: error
  - id: open-minimum-past-the-limit-is-rejected
    clauses:
      - gregex/repetition.bound-limit
      - squeak/repetition.bound-limit
      - squeak/limitations.bounds
      - glock/quantifiers.bound-limit
    pattern: '[ab]{65536,}'
    expect: error
  - id: lone-closing-brace-is-literal
    clauses:
      - gregex/repetition.closing-brace
      - squeak/repetition.closing-brace
      - glock/quantifiers.closing-brace
      - java/characters.literal
      - re2/characters.literal
      - ecmascript/annex-b.lone-brackets
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript]
    pattern: 'a}+'
    subjects:
      - {subject: 'a}}', expect: ['a}}']}
      - {subject: a, expect: no-match}
  - id: closing-brace-after-quantifier-is-literal
    clauses:
      - gregex/repetition.closing-brace
      - squeak/repetition.closing-brace
      - glock/quantifiers.closing-brace
      - java/characters.literal
      - re2/characters.literal
      - ecmascript/annex-b.lone-brackets
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript]
    pattern: 'a{2}}'
    subjects:
      - {subject: 'aa}', expect: ['aa}']}
      - {subject: aa, expect: no-match}
  - id: open-range-has-no-upper-limit
    clauses:
      - gregex/repetition.open-range
      - squeak/repetition.open-range
      - glock/quantifiers.open-range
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
    pattern: '[aeiou]{3,}'
    subjects:
      - {subject: beau, expect: [eau]}
      - {subject: queueing, expect: [ueuei]}
      - {subject: boat, expect: no-match}
  - id: single-bound-is-exact
    clauses:
      - gregex/repetition.exact
      - squeak/repetition.exact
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
    pattern: '\d{8}'
    subjects:
      - {subject: '12345678', expect: ['12345678']}
      - {subject: '123456789', expect: ['12345678']}
      - {subject: '1234567', expect: no-match}
  - id: count-at-pattern-start-is-rejected
    clauses:
      - gregex/repetition.brace-without-item
      - squeak/repetition.brace-without-item
      - glock/quantifiers.brace-without-item
      - re2/repetition.stacked
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '{2}'
    expect: error
  - id: count-first-in-group-is-rejected
    clauses:
      - gregex/repetition.brace-without-item
      - squeak/repetition.brace-without-item
      - glock/quantifiers.brace-without-item
      - re2/repetition.stacked
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: 'a({1,2})'
    expect: error
  - id: malformed-count-at-pattern-start-is-literal
    clauses:
      - gregex/repetition.brace-without-item
      - gregex/repetition.malformed-brace
      - squeak/repetition.brace-without-item
      - squeak/repetition.malformed-brace
      - glock/quantifiers.brace-without-item
      - glock/quantifiers.malformed-brace
      - re2/repetition.stacked
      - ecmascript/annex-b.lone-brackets
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2, ecmascript]
    pattern: '{a}'
    subjects:
      - {subject: '{a}', expect: ['{a}']}
      - {subject: a, expect: no-match}
  - id: unclosed-count-is-literal
    clauses:
      - gregex/repetition.malformed-brace
      - squeak/repetition.malformed-brace
      - glock/quantifiers.malformed-brace
      - re2/repetition.literal-brace
      - ecmascript/annex-b.lone-brackets
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2, ecmascript]
    pattern: 'a{1,2'
    subjects:
      - {subject: 'a{1,2', expect: ['a{1,2']}
      - {subject: aa, expect: no-match}
  - id: empty-braces-are-literal
    clauses:
      - gregex/repetition.malformed-brace
      - squeak/repetition.malformed-brace
      - glock/quantifiers.malformed-brace
      - re2/repetition.literal-brace
      - ecmascript/annex-b.lone-brackets
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2, ecmascript]
    pattern: 'a{}'
    subjects:
      - {subject: 'a{}', expect: ['a{}']}
      - {subject: a, expect: no-match}
  - id: braces-with-only-a-comma-are-literal
    clauses:
      - gregex/repetition.malformed-brace
      - squeak/repetition.malformed-brace
      - glock/quantifiers.malformed-brace
      - re2/repetition.literal-brace
      - ecmascript/annex-b.lone-brackets
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2, ecmascript]
    pattern: 'a{,}'
    subjects:
      - {subject: 'a{,}', expect: ['a{,}']}
      - {subject: aa, expect: no-match}
  - id: count-with-three-numbers-is-literal
    clauses:
      - gregex/repetition.malformed-brace
      - squeak/repetition.malformed-brace
      - glock/quantifiers.malformed-brace
      - re2/repetition.literal-brace
      - ecmascript/annex-b.lone-brackets
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2, ecmascript]
    pattern: 'a{1,2,3}'
    subjects:
      - {subject: 'a{1,2,3}', expect: ['a{1,2,3}']}
      - {subject: aa, expect: no-match}
  - id: signed-count-is-literal
    clauses:
      - gregex/repetition.malformed-brace
      - squeak/repetition.malformed-brace
      - glock/quantifiers.malformed-brace
      - re2/repetition.literal-brace
      - ecmascript/annex-b.lone-brackets
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2, ecmascript]
    pattern: 'a{-1}'
    subjects:
      - {subject: 'a{-1}', expect: ['a{-1}']}
      - {subject: a, expect: no-match}
  - id: count-holding-a-space-is-literal
    clauses:
      - gregex/repetition.malformed-brace
      - squeak/repetition.malformed-brace
      - glock/quantifiers.malformed-brace
      - re2/repetition.literal-brace
      - ecmascript/annex-b.lone-brackets
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, re2, ecmascript]
    pattern: 'a{1, 2}'
    subjects:
      - {subject: 'a{1, 2}', expect: ['a{1, 2}']}
      - {subject: aa, expect: no-match}
  - id: literal-brace-can-be-repeated
    clauses:
      - gregex/repetition.malformed-brace
      - gregex/repetition.literal
      - squeak/repetition.malformed-brace
      - squeak/repetition.literal
      - glock/quantifiers.malformed-brace
      - glock/quantifiers.literal
      - re2/repetition.literal-brace
      - ecmascript/annex-b.lone-brackets
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2, ecmascript]
    pattern: 'a{{2}'
    subjects:
      - {subject: 'a{{', expect: ['a{{']}
      - {subject: 'a{', expect: no-match}
  - id: count-without-minimum-is-literal
    clauses:
      - gregex/repetition.no-minimum
      - squeak/repetition.no-minimum
      - glock/quantifiers.no-minimum
      - re2/repetition.literal-brace
      - ecmascript/annex-b.lone-brackets
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, re2, ecmascript]
    pattern: 'a{,6}'
    subjects:
      - {subject: 'a{,6}', expect: ['a{,6}']}
      - {subject: aaa, expect: no-match}
