format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: group-confines-alternatives
    clauses:
      - gregex/subpatterns.local-alternatives
      - squeak/subpatterns.local-alternatives
      - glock/round-brackets.local-alternatives
      - java/operators.alternation
      - re2/composites.prefer-left
      - ecmascript/alternatives.left-first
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
    pattern: 'cat(aract|erpillar|)'
    subjects:
      - {subject: cataract, expect: [cataract, aract]}
      - {subject: caterpillar, expect: [caterpillar, erpillar]}
      - {subject: cat, expect: [cat, {at: 3, text: ''}]}
      - {subject: catarac, expect: [cat, {at: 3, text: ''}]}
      - {subject: erpillar, expect: no-match}
  - id: ungrouped-alternatives-span-the-pattern
    clauses:
      - gregex/subpatterns.without-parentheses
      - squeak/subpatterns.without-parentheses
      - glock/round-brackets.without-parentheses
    pattern: 'cataract|erpillar|'
    subjects:
      - {subject: cataract, expect: [cataract]}
      - {subject: erpillar, expect: [erpillar]}
      - {subject: caterpillar, expect: [{at: 0, text: ''}]}
  - id: group-reports-its-text
    clauses:
      - gregex/subpatterns.captures
      - squeak/subpatterns.captures
      - glock/round-brackets.captures
      - java/groups.numbering
      - re2/groups.numbered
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
    pattern: 'a(b+)c'
    subjects:
      - {subject: xabbcx, expect: [abbc, bb]}
      - {subject: ac, expect: no-match}
  - id: empty-group-captures-empty-text
    clauses:
      - gregex/subpatterns.captures
      - squeak/subpatterns.captures
      - glock/round-brackets.captures
      - java/groups.numbering
      - re2/groups.numbered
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
    pattern: 'a()b'
    subjects:
      - {subject: ab, expect: [ab, {at: 1, text: ''}]}
      - {subject: a b, expect: no-match}
  - id: group-in-untaken-branch-is-unset
    clauses:
      - gregex/subpatterns.captures
      - gregex/subpatterns.numbering
      - squeak/subpatterns.captures
      - squeak/subpatterns.numbering
      - glock/round-brackets.captures
      - glock/round-brackets.numbering
      - java/groups.numbering
      - re2/groups.numbered
      - ecmascript/groups.capture
      - ecmascript/groups.numbering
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
    pattern: '(a)|(b)|(c)'
    subjects:
      - {subject: a, expect: [a, a]}
      - {subject: b, expect: [b, null, b]}
      - {subject: c, expect: [c, null, null, c]}
  - id: unset-group-differs-from-empty-group
    clauses:
      - gregex/subpatterns.captures
      - squeak/subpatterns.captures
      - glock/round-brackets.captures
      - java/groups.numbering
      - re2/groups.numbered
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
    pattern: '(a)?(b?)c'
    subjects:
      - {subject: c, expect: [c, null, {at: 0, text: ''}]}
      - {subject: abc, expect: [abc, a, b]}
  - id: capture-from-failed-branch-is-dropped
    clauses:
      - gregex/subpatterns.captures
      - squeak/subpatterns.captures
      - glock/round-brackets.captures
      - java/groups.numbering
      - re2/groups.numbered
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
    pattern: '(?:(a)b|a(c))'
    subjects:
      - {subject: ac, expect: [ac, null, c]}
      - {subject: ab, expect: [ab, a]}
  - id: capture-from-failed-start-is-dropped
    clauses:
      - gregex/subpatterns.captures
      - squeak/subpatterns.captures
      - glock/round-brackets.captures
      - java/groups.numbering
      - re2/groups.numbered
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
    pattern: '(a)?(b)c'
    subject: abxbc
    expect: [bc, null, {at: 3, text: b}]
  - id: group-is-reentered-for-next-alternative
    clauses:
      - gregex/subpatterns.captures
      - gregex/subpatterns.local-alternatives
      - squeak/subpatterns.captures
      - squeak/subpatterns.local-alternatives
      - glock/round-brackets.captures
      - glock/round-brackets.local-alternatives
      - java/groups.numbering
      - re2/groups.numbered
      - ecmascript/groups.capture
      - ecmascript/alternatives.left-first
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
    pattern: '(a|ab)(c|bcd)(d*)'
    subjects:
      - {subject: abcd, expect: [abcd, a, bcd, {at: 4, text: ''}]}
      - {subject: abc, expect: [abc, ab, c, {at: 3, text: ''}]}
  - id: groups-are-numbered-by-opening-parenthesis
    clauses:
      - gregex/subpatterns.numbering
      - squeak/subpatterns.numbering
      - glock/round-brackets.numbering
      - java/groups.numbering
      - re2/groups.numbered
      - ecmascript/groups.numbering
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
    pattern: 'the ((red|white) (king|queen))'
    subjects:
      - {subject: the red king, expect: [the red king, red king, red, king]}
      - {subject: the white queen, expect: [the white queen, white queen, white, queen]}
      - {subject: the red knave, expect: no-match}
  - id: nested-groups-number-outside-in
    clauses:
      - gregex/subpatterns.numbering
      - gregex/subpatterns.delimiters
      - squeak/subpatterns.numbering
      - squeak/subpatterns.delimiters
      - glock/round-brackets.numbering
      - glock/round-brackets.delimiters
      - java/groups.numbering
      - re2/groups.numbered
      - ecmascript/groups.numbering
      - ecmascript/syntax.balanced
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
    pattern: '(a(b(c))(d))(e)'
    subjects:
      - {subject: abcde, expect: [abcde, abcd, bc, c, d, e]}
      - {subject: abce, expect: no-match}
  - id: escaped-and-class-parentheses-take-no-number
    clauses:
      - gregex/subpatterns.numbering
      - gregex/subpatterns.delimiters
      - squeak/subpatterns.numbering
      - squeak/subpatterns.delimiters
      - glock/round-brackets.numbering
      - glock/round-brackets.delimiters
      - java/groups.numbering
      - re2/groups.numbered
      - ecmascript/groups.numbering
      - ecmascript/syntax.balanced
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u]
    pattern: '\([(](a)[)]\)'
    subjects:
      - {subject: '((a))', expect: ['((a))', a]}
      - {subject: '(a)', expect: no-match}
  - id: group-offsets-count-characters
    clauses: [gregex/subpatterns.captures, glock/round-brackets.captures, java/groups.numbering, re2/groups.numbered]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: "(\xE9)(.)(\u20AC)"
    subject: "x\xE9\U0001F600\u20AC"
    expect: ["\xE9\U0001F600\u20AC", "\xE9", "\U0001F600", "\u20AC"]
  - id: non-capturing-group-takes-no-number
    clauses:
      - gregex/subpatterns.non-capturing
      - squeak/subpatterns.non-capturing
      - glock/round-brackets.non-capturing
      - java/groups.non-capturing
      - re2/groups.non-capturing
      - ecmascript/groups.non-capturing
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
    pattern: 'the ((?:red|white) (king|queen))'
    subjects:
      - {subject: the white queen, expect: [the white queen, white queen, queen]}
      - {subject: the black queen, expect: no-match}
  - id: capture-inside-non-capturing-group
    clauses:
      - gregex/subpatterns.non-capturing
      - squeak/subpatterns.non-capturing
      - glock/round-brackets.non-capturing
      - java/groups.non-capturing
      - re2/groups.non-capturing
      - ecmascript/groups.non-capturing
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
    pattern: '(?:a(b))(?:)(c)'
    subjects:
      - {subject: abc, expect: [abc, b, c]}
      - {subject: ac, expect: no-match}
  - id: group-left-open-is-rejected
    clauses:
      - gregex/subpatterns.delimiters
      - squeak/subpatterns.delimiters
      - glock/round-brackets.delimiters
      - java/groups.numbering
      - re2/groups.numbered
      - ecmascript/syntax.balanced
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
    pattern: '(a(b)'
    expect: error
  - id: group-never-opened-is-rejected
    clauses:
      - gregex/subpatterns.delimiters
      - squeak/subpatterns.delimiters
      - glock/round-brackets.delimiters
      - java/groups.numbering
      - re2/groups.numbered
      - ecmascript/syntax.balanced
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
    pattern: '(a)b)'
    expect: error
  - id: non-capturing-group-left-open-is-rejected
    clauses:
      - gregex/subpatterns.delimiters
      - gregex/subpatterns.non-capturing
      - squeak/subpatterns.delimiters
      - squeak/subpatterns.non-capturing
      - glock/round-brackets.delimiters
      - glock/round-brackets.non-capturing
      - java/groups.numbering
      - re2/groups.numbered
      - ecmascript/syntax.balanced
      - ecmascript/groups.non-capturing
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
    pattern: '(?:a'
    expect: error
  - id: pattern-ending-in-group-prefix-is-rejected
    clauses: [gregex/subpatterns.delimiters, squeak/subpatterns.delimiters, glock/round-brackets.delimiters]
    pattern: 'a(?'
    expect: error
  - id: option-letters-before-colon-cover-each-branch
    clauses:
      - gregex/subpatterns.option-shorthand
      - gregex/subpatterns.option-all-branches
      - squeak/subpatterns.option-shorthand
      - squeak/subpatterns.option-all-branches
      - java/flags.group
      - re2/flags.group
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(?i:saturday|sunday)'
    subjects:
      - {subject: Saturday, expect: [Saturday]}
      - {subject: SUNDAY, expect: [SUNDAY]}
      - {subject: Monday, expect: no-match}
  - id: setting-first-in-group-covers-each-branch
    clauses: [gregex/subpatterns.option-all-branches, squeak/subpatterns.option-all-branches]
    pattern: '(?:(?i)saturday|sunday)'
    subjects:
      - {subject: Saturday, expect: [Saturday]}
      - {subject: SUNDAY, expect: [SUNDAY]}
      - {subject: SUNDAE, expect: no-match}
  - id: option-group-ends-at-its-parenthesis
    clauses: [gregex/subpatterns.option-shorthand, squeak/subpatterns.option-shorthand, java/flags.group, re2/flags.group]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: 'a(?i:b)(c)'
    subjects:
      - {subject: aBc, expect: [aBc, c]}
      - {subject: ABc, expect: no-match}
      - {subject: aBC, expect: no-match}
  - id: option-group-sets-and-unsets
    clauses:
      - gregex/subpatterns.option-shorthand
      - gregex/option-setting.set-and-unset
      - squeak/subpatterns.option-shorthand
      - squeak/option-setting.set-and-unset
      - java/flags.group
      - re2/flags.group
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(?s-i:a.)b.'
    flags: [caseless]
    subjects:
      - {subject: "a\nBc", expect: ["a\nBc"]}
      - {subject: "A\nBc", expect: no-match}
      - {subject: "a\nB\n", expect: no-match}
  - id: option-group-can-be-repeated
    clauses:
      - gregex/subpatterns.option-shorthand
      - gregex/repetition.group
      - squeak/subpatterns.option-shorthand
      - squeak/repetition.group
      - glock/quantifiers.group
      - java/flags.group
      - re2/flags.group
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(?i:a)+a'
    subjects:
      - {subject: AAaA, expect: [AAa]}
      - {subject: AAA, expect: no-match}
  - id: backtracking-into-option-group-restores-its-options
    clauses: [gregex/subpatterns.option-shorthand, squeak/subpatterns.option-shorthand, java/flags.group, re2/flags.group]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(?i:a|ab)c'
    subjects:
      - {subject: ABc, expect: [ABc]}
      - {subject: ABC, expect: no-match}
