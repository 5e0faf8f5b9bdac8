format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: count-without-minimum
    clauses: [pcre2/quantifiers.no-minimum]
    dialects: [pcre2@10.47]
    pattern: 'ab{,2}'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: abbb, expect: [abb]}
      - {subject: 'ab{,2}', expect: [ab]}
  - id: count-without-minimum-is-text
    clauses: [pcre2/quantifiers.no-minimum, re2/repetition.literal-brace]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, re2]
    pattern: 'ab{,2}'
    subjects:
      - {subject: 'ab{,2}', expect: ['ab{,2}']}
      - {subject: abb, expect: no-match}
  - id: count-without-minimum-lazy-and-possessive
    clauses: [pcre2/quantifiers.no-minimum]
    dialects: [pcre2@10.47]
    pattern: '(a{,2}?)(a{,2}+)a'
    subjects:
      - {subject: aaa, expect: [aaa, {at: 0, text: ''}, {at: 0, text: aa}]}
      - {subject: aaaa, expect: [{at: 0, text: aaa}, {at: 0, text: ''}, {at: 0, text: aa}]}
      - {subject: aa, expect: no-match}
  - id: count-without-minimum-on-not-newline
    clauses: [pcre2/quantifiers.no-minimum]
    dialects: [pcre2@10.47]
    pattern: '\N{,3}'
    subjects:
      - {subject: abcd, expect: [abc]}
      - {subject: "\n", expect: [{at: 0, text: ''}]}
  - id: count-without-minimum-on-not-newline-rejected-elsewhere
    clauses: [pcre2/quantifiers.no-minimum]
    dialects: [gregex, glock, pcre1, pcre2@10.42]
    pattern: '\N{,3}'
    expect: error
  - id: count-without-either-number
    clauses: [pcre2/quantifiers.no-minimum, re2/repetition.literal-brace]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: 'a{,}'
    subjects:
      - {subject: 'a{,}', expect: ['a{,}']}
      - {subject: aa, expect: no-match}
  - id: count-without-minimum-too-large
    clauses: [pcre2/quantifiers.no-minimum]
    dialects: [pcre2@10.47]
    pattern: 'a{,65536}'
    expect: error
  - id: count-without-minimum-needs-an-item
    clauses: [pcre2/quantifiers.no-minimum]
    dialects: [pcre2@10.47]
    pattern: '{,2}'
    expect: error
  - id: padded-count
    clauses: [pcre2/quantifiers.padding]
    dialects: [pcre2@10.47]
    pattern: "b{ 2 ,\t3 }"
    subjects:
      - {subject: bbbb, expect: [{at: 0, text: bbb}]}
      - {subject: b, expect: no-match}
  - id: padded-count-is-text
    clauses: [pcre2/quantifiers.padding, re2/repetition.literal-brace]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, re2]
    pattern: 'b{2, 3}'
    subjects:
      - {subject: 'b{2, 3}', expect: ['b{2, 3}']}
      - {subject: bbb, expect: no-match}
  - id: padded-exact-and-open-counts
    clauses: [pcre2/quantifiers.padding]
    dialects: [pcre2@10.47]
    pattern: 'a{ 2 }b{1, }c{ ,1}'
    subjects:
      - {subject: aabbc, expect: [aabbc]}
      - {subject: abbc, expect: no-match}
      - {subject: aab, expect: [aab]}
      - {subject: aabcc, expect: [aabc]}
  - id: space-inside-a-number-is-text
    clauses: [pcre2/quantifiers.padding, re2/repetition.literal-brace]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: 'a{1 2}'
    subjects:
      - {subject: 'a{1 2}', expect: ['a{1 2}']}
      - {subject: aa, expect: no-match}
  - id: count-past-thirty-two-bits
    clauses: [pcre2/quantifiers.bounds]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'b{4294967298}'
    expect: error
  - id: count-padded-with-many-zeros
    clauses: [pcre2/quantifiers.bounds]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'b{000000000002}'
    subjects:
      - {subject: bbb, expect: [{at: 0, text: bb}]}
      - {subject: b, expect: no-match}
  - id: layout-before-lazy-suffix
    clauses: [pcre2/quantifiers.suffix, java/flags.comments-white-space]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'b{1,} ?'
    flags: [extended]
    subject: bb
    expect: [{at: 0, text: b}]
  - id: layout-before-lazy-suffix-rejected-elsewhere
    clauses: [pcre2/quantifiers.suffix]
    dialects: [gregex, squeak, glock]
    pattern: 'b{1,} ?'
    flags: [extended]
    expect: error
  - id: layout-before-possessive-suffix
    clauses: [pcre2/quantifiers.suffix, java/flags.comments-white-space]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'b* +b'
    flags: [extended]
    subjects:
      - {subject: bb, expect: no-match}
      - {subject: 'b b', expect: no-match}
  - id: layout-before-possessive-suffix-still-matches
    clauses: [pcre2/quantifiers.suffix, java/flags.comments-white-space]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'b* +[bc]'
    flags: [extended]
    subjects:
      - {subject: bbc, expect: [bbc]}
      - {subject: bb, expect: no-match}
  - id: layout-before-possessive-suffix-rejected-elsewhere
    clauses: [pcre2/quantifiers.suffix]
    dialects: [gregex, squeak, glock]
    pattern: 'b* +b'
    flags: [extended]
    expect: error
  - id: comment-before-lazy-suffix
    clauses: [pcre2/quantifiers.suffix]
    pattern: 'b+(?#c)?'
    subject: bb
    expect: [{at: 0, text: b}]
  - id: comment-before-lazy-suffix-rejected-elsewhere
    clauses: [pcre2/quantifiers.suffix]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: 'b+(?#c)?'
    expect: error
  - id: empty-quote-before-possessive-suffix
    clauses: [pcre2/quantifiers.suffix, java/flags.comments-white-space]
    dialects: [pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'b+\Q\E+b'
    subject: bbb
    expect: no-match
  - id: empty-quote-before-possessive-suffix-still-matches
    clauses: [pcre2/quantifiers.suffix, java/flags.comments-white-space]
    dialects: [pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'b+\Q\E+[bc]'
    subjects:
      - {subject: bbc, expect: [bbc]}
      - {subject: bbb, expect: no-match}
  - id: empty-quote-before-possessive-suffix-rejected-elsewhere
    clauses: [pcre2/quantifiers.suffix]
    dialects: [gregex, glock, pcre1]
    pattern: 'b+\Q\E+b'
    expect: error
  - id: empty-quote-is-letters-in-squeak
    clauses: [pcre2/quantifiers.suffix]
    dialects: [squeak]
    pattern: 'b+\Q\E+'
    subjects:
      - {subject: bQEE, expect: [bQEE]}
      - {subject: bb, expect: no-match}
  - id: quoted-plus-is-no-suffix
    clauses: [pcre2/quantifiers.suffix, java/flags.comments-white-space]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'b+\Q+\E'
    subjects:
      - {subject: 'bb+', expect: ['bb+']}
      - {subject: bb, expect: no-match}
  - id: possessive-suffix-arrives-in-pcre4
    clauses: [pcre2/quantifiers.suffix, java/flags.comments-white-space]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'b?+b'
    subjects:
      - {subject: bb, expect: [bb]}
      - {subject: b, expect: no-match}
  - id: possessive-suffix-arrives-in-pcre4-rejected-elsewhere
    clauses: [pcre2/quantifiers.suffix]
    dialects: [squeak]
    pattern: 'b?+b'
    expect: error
  - id: optional-lookahead
    clauses: [pcre2/quantifiers.assertions, java/lookaround.ahead]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?=(b))?\w'
    subjects:
      - {subject: b, expect: [b, b]}
      - {subject: c, expect: [c]}
  - id: optional-lookahead-rejected-elsewhere
    clauses: [pcre2/quantifiers.assertions]
    dialects: [gregex, squeak, glock]
    pattern: '(?=(b))?\w'
    expect: error
  - id: lazy-optional-lookahead
    clauses: [pcre2/quantifiers.assertions, java/lookaround.ahead]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?=(b))??\w'
    subject: b
    expect: [b]
  - id: lookahead-repeated-zero-times
    clauses: [pcre2/quantifiers.assertions, java/lookaround.ahead]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?!b){0}b'
    subject: b
    expect: [b]
  - id: repeated-lookbehind-is-required
    clauses: [pcre2/quantifiers.assertions, java/lookaround.ahead]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?<=a)+b'
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: cb, expect: no-match}
  - id: counted-lookahead-runs-each-time
    clauses: [pcre2/quantifiers.assertions, java/lookaround.ahead]
    dialects: [pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?=(\1?b)){3}'
    subject: bbbb
    expect: [{at: 0, text: ''}, {at: 0, text: bbb}]
  - id: counted-lookahead-runs-once
    clauses: [pcre2/quantifiers.assertions]
    dialects: [pcre1]
    pattern: '(?=(\1?b)){3}'
    subject: bbbb
    expect: [{at: 0, text: ''}, {at: 0, text: b}]
  - id: unbounded-lookahead-runs-once-more
    clauses: [pcre2/quantifiers.assertions]
    pattern: '(?=(\1?b)){2,}'
    subject: bbbbb
    expect: [{at: 0, text: ''}, {at: 0, text: bbb}]
  - id: condition-takes-no-quantifier
    clauses: [pcre2/quantifiers.assertions]
    pattern: '(?(?=a)*a|b)'
    expect: error
  - id: loop-of-lookahead-ends
    clauses: [pcre2/quantifiers.empty-loop]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?:(?=(c)))*c'
    subject: c
    expect: [c, c]
  - id: loop-of-empty-call-ends
    clauses: [pcre2/quantifiers.empty-loop]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a?)(?1)*b'
    subjects:
      - {subject: aaab, expect: [aaab, {at: 0, text: a}]}
      - {subject: b, expect: [b, {at: 0, text: ''}]}
  - id: zero-count-drops-one-item
    clauses: [pcre2/quantifiers.empty-loop]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'abc{0}d'
    subjects:
      - {subject: abd, expect: [abd]}
      - {subject: d, expect: no-match}
  - id: dot-star-in-atomic-group-starts-later
    clauses: [pcre2/quantifiers.leading-dot-star]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?>.*?b)c'
    flags: [dotall]
    subject: bbc
    expect: [bc]
  - id: dot-star-before-prune-starts-later
    clauses: [pcre2/quantifiers.leading-dot-star]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '.*?b(*PRUNE)c'
    flags: [dotall]
    subject: bbc
    expect: [bc]
  - id: dot-star-before-skip-starts-later
    clauses: [pcre2/quantifiers.leading-dot-star]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '.*?b(*SKIP)c'
    flags: [dotall]
    subject: bbc
    expect: [bc]
