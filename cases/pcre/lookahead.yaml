format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: lookahead-leaves-the-semicolon-out
    clauses:
      - gregex/assertions.lookahead
      - gregex/assertions.zero-width
      - squeak/assertions.lookahead
      - squeak/assertions.zero-width
      - java/lookaround.ahead
      - ecmascript/lookaround.ahead
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '\w+(?=;)'
    subjects:
      - {subject: 'one two;', expect: [two]}
      - {subject: one two, expect: no-match}
      - {subject: 'one ;', expect: no-match}
  - id: lookahead-text-is-matched-again
    clauses: [gregex/assertions.zero-width, squeak/assertions.zero-width, java/lookaround.ahead]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?=ab)a(b)'
    subjects:
      - {subject: aab, expect: [ab, b]}
      - {subject: aa, expect: no-match}
  - id: lookahead-alone-gives-an-empty-match
    clauses:
      - gregex/assertions.zero-width
      - gregex/assertions.lookahead
      - squeak/assertions.zero-width
      - squeak/assertions.lookahead
      - java/lookaround.ahead
      - ecmascript/lookaround.ahead
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?=b)'
    subjects:
      - {subject: ab, expect: [{at: 1, text: ''}]}
      - {subject: a, expect: no-match}
  - id: lookahead-may-vary-in-length
    clauses:
      - gregex/assertions.lookahead
      - squeak/assertions.lookahead
      - java/lookaround.ahead
      - ecmascript/lookaround.ahead
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: 'a(?=b+c|d*$)'
    subjects:
      - {subject: abbc, expect: [a]}
      - {subject: add, expect: [a]}
      - {subject: abb, expect: no-match}
  - id: failed-lookahead-makes-repeat-give-back
    clauses:
      - gregex/assertions.lookahead
      - gregex/repetition.gives-back
      - squeak/assertions.lookahead
      - squeak/repetition.gives-back
      - glock/quantifiers.gives-back
      - java/lookaround.ahead
      - ecmascript/lookaround.ahead
      - ecmascript/repeats.greedy
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '\d+(?=\d\d)'
    subjects:
      - {subject: '12345', expect: ['123']}
      - {subject: '12', expect: no-match}
  - id: lookahead-then-optional-then-same-letter
    clauses:
      - gregex/assertions.lookahead
      - gregex/assertions.zero-width
      - squeak/assertions.lookahead
      - squeak/assertions.zero-width
      - java/lookaround.ahead
      - ecmascript/lookaround.ahead
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?=a)b?a'
    note: Several releases miss this match through a defect in their start-of-match optimisation.
    subjects:
      - {subject: a, expect: [a]}
      - {subject: ba, expect: [a]}
  - id: negative-lookahead-refuses-bar
    clauses:
      - gregex/assertions.negative-lookahead
      - squeak/assertions.negative-lookahead
      - java/lookaround.ahead
      - ecmascript/lookaround.negative-ahead
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: 'foo(?!bar)'
    subjects:
      - {subject: foobaz, expect: [foo]}
      - {subject: foobar, expect: no-match}
      - {subject: foobar foo, expect: [{at: 7, text: foo}]}
      - {subject: fooba, expect: [foo]}
  - id: negative-lookahead-refuses-every-branch
    clauses:
      - gregex/assertions.negative-lookahead
      - squeak/assertions.negative-lookahead
      - java/lookaround.ahead
      - ecmascript/lookaround.negative-ahead
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: 'a(?!b|cd)'
    subjects:
      - {subject: ac, expect: [a]}
      - {subject: ab, expect: no-match}
      - {subject: acd, expect: no-match}
  - id: negative-lookahead-makes-repeat-give-back
    clauses:
      - gregex/assertions.negative-lookahead
      - gregex/repetition.gives-back
      - squeak/assertions.negative-lookahead
      - squeak/repetition.gives-back
      - glock/quantifiers.gives-back
      - java/lookaround.ahead
      - ecmascript/lookaround.negative-ahead
      - ecmascript/repeats.greedy
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '\d+(?!%)'
    subjects:
      - {subject: '100%', expect: ['10']}
      - {subject: '1%', expect: no-match}
  - id: negative-lookahead-does-not-look-back
    clauses: [gregex/assertions.lookahead-not-behind, squeak/assertions.lookahead-not-behind]
    pattern: '(?!foo)bar'
    subjects:
      - {subject: foobar, expect: [bar]}
      - {subject: bar, expect: [bar]}
      - {subject: foo, expect: no-match}
  - id: empty-negative-lookahead-always-fails
    clauses: [gregex/assertions.always-fails, java/lookaround.ahead, ecmascript/lookaround.negative-ahead]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: 'a(?!)|b'
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: a, expect: no-match}
  - id: empty-lookahead-always-succeeds
    clauses:
      - gregex/assertions.lookahead
      - squeak/assertions.lookahead
      - java/lookaround.ahead
      - ecmascript/lookaround.ahead
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: 'a(?=)'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: b, expect: no-match}
  - id: lookahead-left-open-is-rejected
    clauses:
      - gregex/subpatterns.delimiters
      - squeak/subpatterns.delimiters
      - java/groups.numbering
      - ecmascript/syntax.balanced
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: 'a(?=b'
    expect: error
  - id: assertions-take-no-number
    clauses: [gregex/assertions.not-capturing, squeak/assertions.not-capturing]
    pattern: '(?=a)(?!b)(a)(?<=a)(?<!b)(b)'
    subject: ab
    expect: [ab, a, b]
  - id: lookahead-captures-beyond-the-match
    clauses:
      - gregex/assertions.positive-captures
      - gregex/assertions.groups-counted
      - squeak/assertions.positive-captures
      - squeak/assertions.groups-counted
      - java/lookaround.ahead
      - ecmascript/lookaround.ahead
      - ecmascript/groups.numbering
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?=(\w+))(a)'
    subjects:
      - {subject: abc, expect: [a, abc, a]}
      - {subject: bc, expect: no-match}
  - id: lookahead-is-not-reentered
    clauses:
      - gregex/assertions.positive-captures
      - gregex/assertions.zero-width
      - squeak/assertions.positive-captures
      - squeak/assertions.zero-width
      - java/lookaround.ahead
      - ecmascript/lookaround.ahead
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '^(?=(a+))\1a'
    subject: aaa
    expect: no-match
  - id: lookahead-keeps-its-first-branch
    clauses:
      - gregex/assertions.positive-captures
      - squeak/assertions.positive-captures
      - java/lookaround.ahead
      - ecmascript/lookaround.ahead
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?=(a|ab))\1c'
    subjects:
      - {subject: ac, expect: [ac, a]}
      - {subject: abc, expect: no-match}
  - id: lookahead-in-a-loop-reports-last-capture
    clauses:
      - gregex/assertions.positive-captures
      - gregex/repetition.nested-captures
      - squeak/assertions.positive-captures
      - squeak/repetition.nested-captures
      - java/lookaround.ahead
      - ecmascript/lookaround.ahead
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?:(?=(\w\w))\w)+'
    subjects:
      - {subject: abcd, expect: [abc, cd]}
      - {subject: a, expect: no-match}
  - id: capture-in-abandoned-lookahead-is-dropped
    clauses: [gregex/assertions.positive-captures, java/lookaround.ahead]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?=(a))ab|(a)c'
    subject: ac
    expect: [ac, null, a]
  - id: negative-lookahead-group-is-numbered-but-unset
    clauses:
      - gregex/assertions.negative-captures
      - gregex/assertions.groups-counted
      - squeak/assertions.negative-captures
      - squeak/assertions.groups-counted
      - squeak/perl-differences.negative-captures
      - ecmascript/lookaround.negative-captures
      - ecmascript/groups.numbering
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?!(a)b)(\w)'
    subjects:
      - {subject: ac, expect: [a, null, a]}
      - {subject: ab, expect: [b, null, b]}
  - id: reference-to-negative-lookahead-group-fails
    clauses:
      - gregex/assertions.negative-captures
      - gregex/back-references.unset-fails
      - squeak/assertions.negative-captures
      - squeak/perl-differences.negative-captures
      - squeak/back-references.unset-fails
    pattern: '(?!(a)b)\1'
    subject: ac
    expect: no-match
  - id: capture-is-usable-inside-negative-lookahead
    clauses:
      - gregex/assertions.negative-captures
      - gregex/back-references.numbered
      - squeak/assertions.negative-captures
      - squeak/back-references.numbered
      - ecmascript/lookaround.negative-captures
      - ecmascript/references.same-text
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?!(.)\1)(..)'
    subjects:
      - {subject: aab, expect: [ab, null, ab]}
      - {subject: aaa, expect: no-match}
  - id: counted-negative-lookahead-is-rejected
    clauses:
      - gregex/assertions.not-repeatable
      - gregex/repetition.not-assertion
      - squeak/assertions.not-repeatable
      - squeak/repetition.not-assertion
      - squeak/perl-differences.no-repeated-lookahead
      - glock/quantifiers.not-assertion
    dialects: [gregex, squeak, glock]
    pattern: '(?!a){3}'
    expect: error
  - id: starred-lookahead-is-rejected
    clauses:
      - gregex/assertions.not-repeatable
      - gregex/repetition.not-assertion
      - squeak/assertions.not-repeatable
      - squeak/repetition.not-assertion
      - squeak/perl-differences.no-repeated-lookahead
      - glock/quantifiers.not-assertion
    dialects: [gregex, squeak, glock]
    pattern: '(?=a)*a'
    expect: error
  - id: optional-lookbehind-is-rejected
    clauses:
      - gregex/assertions.not-repeatable
      - gregex/repetition.not-assertion
      - squeak/assertions.not-repeatable
      - squeak/repetition.not-assertion
      - glock/quantifiers.not-assertion
    dialects: [gregex, squeak, glock]
    pattern: '(?<=a)?b'
    expect: error
  - id: grouped-lookahead-can-be-counted
    clauses:
      - gregex/assertions.not-repeatable
      - gregex/repetition.group
      - squeak/assertions.not-repeatable
      - squeak/perl-differences.no-repeated-lookahead
      - squeak/repetition.group
      - glock/quantifiers.group
      - gregex/repetition.not-assertion
      - squeak/repetition.not-assertion
      - glock/quantifiers.not-assertion
    pattern: '^(?:(?!a)){3}.'
    subjects:
      - {subject: baa, expect: [b]}
      - {subject: abb, expect: no-match}
  - id: lookaheads-in-a-row-test-one-position
    clauses: [gregex/assertions.succession, squeak/assertions.succession, java/lookaround.ahead]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(?=.*\d)(?=.*[a-z])(?!.* ).{3}'
    subjects:
      - {subject: '1ab', expect: ['1ab']}
      - {subject: ab1, expect: [ab1]}
      - {subject: abc, expect: no-match}
      - {subject: '1a b', expect: no-match}
      - {subject: '123', expect: no-match}
  - id: double-negative-lookahead-is-positive
    clauses:
      - gregex/assertions.nesting
      - squeak/assertions.nesting
      - java/lookaround.behind
      - ecmascript/lookaround.own-direction
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: 'a(?!(?!b))'
    subjects:
      - {subject: ab, expect: [a]}
      - {subject: ac, expect: no-match}
      - {subject: a, expect: no-match}
  - id: lookahead-inside-lookahead
    clauses:
      - gregex/assertions.nesting
      - squeak/assertions.nesting
      - java/lookaround.behind
      - ecmascript/lookaround.own-direction
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: 'a(?=b(?!c))'
    subjects:
      - {subject: abd, expect: [a]}
      - {subject: abc, expect: no-match}
