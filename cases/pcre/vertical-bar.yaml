format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: gilbert-or-sullivan-finds-either-name
    clauses:
      - gregex/vertical-bar.separates
      - squeak/vertical-bar.separates
      - glock/vertical-bar.separates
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
    pattern: 'gilbert|sullivan'
    subjects:
      - {subject: gilbert, expect: [gilbert]}
      - {subject: sullivan, expect: [sullivan]}
      - {subject: 'sullivan and gilbert', expect: [sullivan]}
      - {subject: 'gilber ullivan', expect: no-match}
      - {subject: gilbersullivan, expect: [sullivan]}
  - id: bar-binds-more-loosely-than-anchors
    clauses:
      - gregex/vertical-bar.separates
      - squeak/vertical-bar.separates
      - glock/vertical-bar.separates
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
    pattern: '^a|b$'
    subjects:
      - {subject: ac, expect: [a]}
      - {subject: cb, expect: [b]}
      - {subject: ca, expect: no-match}
      - {subject: bc, expect: no-match}
  - id: bar-inside-a-group-stays-inside
    clauses:
      - gregex/vertical-bar.separates
      - gregex/vertical-bar.success-includes-rest
      - squeak/vertical-bar.separates
      - squeak/vertical-bar.success-includes-rest
      - glock/vertical-bar.separates
      - glock/vertical-bar.success-includes-rest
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
    pattern: 'x(a|b)y'
    subjects:
      - {subject: xay, expect: [xay, a]}
      - {subject: xby, expect: [xby, b]}
      - {subject: xa, expect: no-match}
      - {subject: by, expect: no-match}
  - id: bar-inside-a-class-separates-nothing
    clauses:
      - gregex/vertical-bar.separates
      - gregex/square-brackets.other-characters-are-ordinary
      - squeak/vertical-bar.separates
      - squeak/square-brackets.other-characters-are-ordinary
      - glock/vertical-bar.separates
      - glock/minus.other-characters-are-ordinary
      - java/operators.alternation
      - re2/composites.prefer-left
      - ecmascript/alternatives.left-first
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u]
    pattern: 'x[a|b]y'
    subjects:
      - {subject: 'x|y', expect: ['x|y']}
      - {subject: xby, expect: [xby]}
      - {subject: xa, expect: no-match}
  - id: each-of-many-alternatives-is-tried
    clauses:
      - gregex/vertical-bar.any-number
      - squeak/vertical-bar.any-number
      - glock/vertical-bar.any-number
      - java/operators.alternation
      - re2/composites.prefer-left
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: 'mon|tue|wed|thu|fri|sat|sun'
    subjects:
      - {subject: mon, expect: [mon]}
      - {subject: thu, expect: [thu]}
      - {subject: sun, expect: [sun]}
      - {subject: sut, expect: no-match}
  - id: last-of-a-thousand-alternatives-is-tried
    clauses: [gregex/vertical-bar.any-number, squeak/vertical-bar.any-number, glock/vertical-bar.any-number]
    pattern: {join: [{repeat: 'a|', times: 999}, 'b']}
    subjects:
      - {subject: b, expect: [b]}
      - {subject: a, expect: [a]}
      - {subject: c, expect: no-match}
  - id: empty-last-alternative-matches-when-the-others-fail
    clauses:
      - gregex/vertical-bar.empty-alternative
      - squeak/vertical-bar.empty-alternative
      - glock/vertical-bar.empty-alternative
      - java/operators.alternation
      - re2/composites.prefer-left
      - ecmascript/alternatives.empty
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
    pattern: 'a|'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: ba, expect: [{at: 0, text: ''}]}
      - {subject: '', expect: ['']}
  - id: empty-first-alternative-hides-the-others
    clauses:
      - gregex/vertical-bar.empty-alternative
      - gregex/vertical-bar.first-success-wins
      - squeak/vertical-bar.empty-alternative
      - squeak/vertical-bar.first-success-wins
      - glock/vertical-bar.empty-alternative
      - glock/vertical-bar.first-success-wins
      - java/operators.alternation
      - re2/composites.prefer-left
      - ecmascript/alternatives.empty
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
    pattern: '|a'
    subjects:
      - {subject: a, expect: [{at: 0, text: ''}]}
      - {subject: '', expect: ['']}
  - id: empty-middle-alternative-is-tried-in-its-turn
    clauses:
      - gregex/vertical-bar.empty-alternative
      - gregex/vertical-bar.success-includes-rest
      - squeak/vertical-bar.empty-alternative
      - squeak/vertical-bar.success-includes-rest
      - glock/vertical-bar.empty-alternative
      - glock/vertical-bar.success-includes-rest
      - java/operators.alternation
      - re2/composites.prefer-left
      - ecmascript/alternatives.empty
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
    pattern: 'x(a||b)b'
    subjects:
      - {subject: xab, expect: [xab, a]}
      - {subject: xbb, expect: [xb, {at: 1, text: ''}]}
      - {subject: xc, expect: no-match}
  - id: bar-alone-matches-the-empty-string
    clauses:
      - gregex/vertical-bar.empty-alternative
      - squeak/vertical-bar.empty-alternative
      - glock/vertical-bar.empty-alternative
      - java/operators.alternation
      - re2/composites.prefer-left
      - ecmascript/alternatives.empty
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
    pattern: '|'
    subjects:
      - {subject: '|', expect: [{at: 0, text: ''}]}
      - {subject: '', expect: ['']}
  - id: empty-alternative-gives-way-when-the-rest-fails
    clauses:
      - gregex/vertical-bar.empty-alternative
      - gregex/vertical-bar.success-includes-rest
      - squeak/vertical-bar.empty-alternative
      - squeak/vertical-bar.success-includes-rest
      - glock/vertical-bar.empty-alternative
      - glock/vertical-bar.success-includes-rest
      - java/operators.alternation
      - re2/composites.prefer-left
      - ecmascript/alternatives.empty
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
    pattern: '^(|a)b'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: b, expect: [b, {at: 0, text: ''}]}
      - {subject: aab, expect: no-match}
  - id: notempty-passes-over-an-empty-alternative
    clauses:
      - gregex/vertical-bar.empty-alternative
      - gregex/vertical-bar.first-success-wins
      - glock/vertical-bar.empty-alternative
      - glock/vertical-bar.first-success-wins
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '|a'
    flags: [notempty]
    subjects:
      - {subject: a, expect: [a]}
      - {subject: ba, expect: [a]}
      - {subject: b, expect: no-match}
  - id: shorter-first-alternative-beats-a-longer-one
    clauses:
      - gregex/vertical-bar.first-success-wins
      - squeak/vertical-bar.first-success-wins
      - glock/vertical-bar.first-success-wins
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
    pattern: 'a|ab|abc'
    subjects:
      - {subject: abc, expect: [a]}
      - {subject: bc, expect: no-match}
  - id: longer-first-alternative-beats-a-shorter-one
    clauses:
      - gregex/vertical-bar.first-success-wins
      - squeak/vertical-bar.first-success-wins
      - glock/vertical-bar.first-success-wins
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
    pattern: 'abc|ab|a'
    subjects:
      - {subject: abc, expect: [abc]}
      - {subject: abd, expect: [ab]}
      - {subject: ac, expect: [a]}
  - id: earlier-position-beats-an-earlier-alternative
    clauses:
      - gregex/vertical-bar.first-success-wins
      - gregex/metacharacters.left-to-right
      - squeak/vertical-bar.first-success-wins
      - squeak/metacharacters.left-to-right
      - glock/vertical-bar.first-success-wins
      - glock/metacharacters.left-to-right
      - java/operators.alternation
      - re2/composites.prefer-left
      - ecmascript/alternatives.left-first
      - ecmascript/searching.leftmost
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
    pattern: 'b|ab'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: cb, expect: [b]}
  - id: first-of-two-equal-alternatives-captures
    clauses:
      - gregex/vertical-bar.first-success-wins
      - squeak/vertical-bar.first-success-wins
      - glock/vertical-bar.first-success-wins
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
    pattern: '(a)|(a)|(b)'
    subjects:
      - {subject: a, expect: [a, a]}
      - {subject: b, expect: [b, null, null, b]}
  - id: ungreedy-does-not-reorder-alternatives
    clauses:
      - gregex/vertical-bar.first-success-wins
      - squeak/vertical-bar.first-success-wins
      - glock/vertical-bar.first-success-wins
      - re2/composites.prefer-left
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: 'ab|a'
    flags: [ungreedy]
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: ac, expect: [a]}
  - id: alternative-gives-way-when-the-rest-fails
    clauses:
      - gregex/vertical-bar.success-includes-rest
      - squeak/vertical-bar.success-includes-rest
      - glock/vertical-bar.success-includes-rest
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
    pattern: '(a|ab)c'
    subjects:
      - {subject: abc, expect: [abc, ab]}
      - {subject: ac, expect: [ac, a]}
      - {subject: abd, expect: no-match}
  - id: first-alternative-stays-though-another-would-match-more
    clauses:
      - gregex/vertical-bar.success-includes-rest
      - gregex/vertical-bar.first-success-wins
      - squeak/vertical-bar.success-includes-rest
      - squeak/vertical-bar.first-success-wins
      - glock/vertical-bar.success-includes-rest
      - glock/vertical-bar.first-success-wins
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
    pattern: '(a|ab)(c|bcd)?'
    subjects:
      - {subject: abcd, expect: [abcd, a, bcd]}
      - {subject: abc, expect: [a, a]}
  - id: later-group-runs-through-its-alternatives-first
    clauses:
      - gregex/vertical-bar.success-includes-rest
      - gregex/vertical-bar.first-success-wins
      - squeak/vertical-bar.success-includes-rest
      - squeak/vertical-bar.first-success-wins
      - glock/vertical-bar.success-includes-rest
      - glock/vertical-bar.first-success-wins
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
    pattern: '^(a|ab)(c|bc)$'
    subjects:
      - {subject: abc, expect: [abc, a, bc]}
      - {subject: abbc, expect: [abbc, ab, bc]}
      - {subject: ab, expect: no-match}
  - id: failed-alternative-leaves-no-capture-behind
    clauses:
      - gregex/vertical-bar.success-includes-rest
      - squeak/vertical-bar.success-includes-rest
      - glock/vertical-bar.success-includes-rest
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
    pattern: '(?:(a)b|a(c))'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: ac, expect: [ac, null, c]}
  - id: alternative-exhausts-its-repeats-before-the-next-is-tried
    clauses:
      - gregex/vertical-bar.first-success-wins
      - gregex/vertical-bar.success-includes-rest
      - squeak/vertical-bar.first-success-wins
      - squeak/vertical-bar.success-includes-rest
      - glock/vertical-bar.first-success-wins
      - glock/vertical-bar.success-includes-rest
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
    pattern: '(a+|aab)ab'
    subjects:
      - {subject: aabab, expect: [aab, {at: 0, text: a}]}
      - {subject: ab, expect: no-match}
  - id: nested-alternatives-are-retried-from-the-inside
    clauses:
      - gregex/vertical-bar.success-includes-rest
      - squeak/vertical-bar.success-includes-rest
      - glock/vertical-bar.success-includes-rest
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
    pattern: '((a|ab)|abc)d'
    subjects:
      - {subject: abd, expect: [abd, ab, ab]}
      - {subject: abcd, expect: [abcd, abc]}
      - {subject: abcc, expect: no-match}
