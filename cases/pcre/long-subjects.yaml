format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: exact-count-of-a-thousand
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
    pattern: '^a{1000}$'
    subjects:
      - {subject: {repeat: a, times: 999}, expect: no-match}
      - {subject: {repeat: a, times: 1000}, expect: [{span: [0, 1000]}]}
      - {subject: {repeat: a, times: 1001}, expect: no-match}
  - id: range-across-a-byte-boundary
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
    pattern: '^[ab]{255,257}'
    subjects:
      - {subject: {repeat: a, times: 254}, expect: no-match}
      - {subject: {repeat: a, times: 255}, expect: [{span: [0, 255]}]}
      - {subject: {repeat: ab, times: 150}, expect: [{span: [0, 257]}]}
  - id: group-counted-three-hundred-times
    clauses:
      - gregex/repetition.group
      - gregex/repetition.last-iteration
      - squeak/repetition.group
      - squeak/repetition.last-iteration
      - glock/quantifiers.group
      - java/quantifiers.counted
      - re2/repetition.counted
      - ecmascript/groups.capture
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
    pattern: '^(ab){300}'
    subjects:
      - {subject: {repeat: ab, times: 301}, expect: [{span: [0, 600]}, {span: [598, 600]}]}
      - {subject: {repeat: ab, times: 299}, expect: no-match}
  - id: group-with-a-hundred-optional-repeats
    clauses:
      - gregex/repetition.group
      - gregex/repetition.range
      - squeak/repetition.group
      - squeak/repetition.range
      - glock/quantifiers.group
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
    pattern: '^(a|b){0,100}c'
    subjects:
      - {subject: {join: [{repeat: ab, times: 50}, c]}, expect: [{span: [0, 101]}, {span: [99, 100]}]}
      - {subject: {join: [{repeat: ab, times: 50}, ac]}, expect: no-match}
  - id: star-gives-back-thousands-of-characters
    clauses:
      - gregex/repetition.gives-back
      - squeak/repetition.gives-back
      - squeak/limitations.long-subject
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
    pattern: '^(.*)b'
    subjects:
      - {subject: {join: [ab, {repeat: a, times: 4000}]}, expect: [ab, {at: 0, text: a}]}
      - {subject: {repeat: a, times: 4000}, expect: no-match}
  - id: lazy-star-grows-thousands-of-characters
    clauses:
      - gregex/repetition.lazy
      - squeak/repetition.lazy
      - squeak/limitations.long-subject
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
    pattern: '^(.*?)b'
    subject: {join: [{repeat: a, times: 4000}, bb]}
    expect: [{span: [0, 4001]}, {span: [0, 4000]}]
  - id: group-iterates-two-thousand-times
    clauses:
      - gregex/repetition.nested-captures
      - squeak/repetition.nested-captures
      - squeak/limitations.long-subject
      - java/groups.most-recent
      - re2/groups.numbered
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '^(a|(b))*$'
    subjects:
      - {subject: {join: [b, {repeat: a, times: 1999}]}, expect: [{span: [0, 2000]}, {span: [1999, 2000]}, b]}
      - {subject: {join: [{repeat: a, times: 1999}, c]}, expect: no-match}
  - id: match-lies-at-the-end-of-a-long-subject
    clauses:
      - gregex/repetition.plus
      - squeak/limitations.long-subject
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
    pattern: 'b(c+)'
    subjects:
      - {subject: {join: [{repeat: a, times: 5000}, bcc]}, expect: [bcc, cc]}
      - {subject: {join: [{repeat: a, times: 5000}, b]}, expect: no-match}
  - id: back-reference-to-a-long-capture
    clauses:
      - gregex/back-references.same-text
      - squeak/back-references.same-text
      - squeak/limitations.long-subject
      - java/references.by-number
      - ecmascript/references.same-text
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '^(\w+)-\1$'
    subjects:
      - {subject: {join: [{repeat: ab, times: 750}, '-', {repeat: ab, times: 750}]}, expect: [{span: [0, 3001]}, {span: [0, 1500]}]}
      - {subject: {join: [{repeat: ab, times: 750}, '-', {repeat: ab, times: 749}, aa]}, expect: no-match}
  - id: lookbehind-a-thousand-characters-long
    clauses:
      - gregex/assertions.lookbehind
      - gregex/assertions.too-few-characters
      - squeak/assertions.lookbehind
      - squeak/assertions.too-few-characters
      - java/lookaround.behind
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?<=a{1000})b'
    subjects:
      - {subject: {join: [{repeat: a, times: 1000}, b]}, expect: [b]}
      - {subject: {join: [{repeat: a, times: 999}, b]}, expect: no-match}
  - id: recursion-two-hundred-deep
    clauses: [gregex/recursion.by-number]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(a(?1)?b)$'
    subjects:
      - {subject: {join: [{repeat: a, times: 200}, {repeat: b, times: 200}]}, expect: [{span: [0, 400]}, {span: [0, 400]}]}
      - {subject: {join: [{repeat: a, times: 200}, {repeat: b, times: 199}]}, expect: no-match}
  - id: possessive-group-over-a-long-subject
    clauses: [gregex/atomic-grouping.possessive, glock/quantifiers.possessive, java/quantifiers.possessive]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(?:ab)++c'
    subjects:
      - {subject: {join: [{repeat: ab, times: 1000}, c]}, expect: [{span: [0, 2001]}]}
      - {subject: {join: [{repeat: ab, times: 1000}, ac]}, expect: no-match}
  - id: possessive-group-gives-back-none-of-a-thousand-iterations
    clauses: [gregex/atomic-grouping.possessive, glock/quantifiers.possessive, java/quantifiers.possessive]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(?:ab)++(?:ab|c)'
    subjects:
      - {subject: {repeat: ab, times: 1000}, expect: no-match}
      - {subject: {join: [{repeat: ab, times: 1000}, c]}, expect: [{span: [0, 2001]}]}
