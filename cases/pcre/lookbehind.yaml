format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: lookbehind-leaves-its-text-out
    clauses:
      - gregex/assertions.lookbehind
      - gregex/assertions.zero-width
      - squeak/assertions.lookbehind
      - squeak/assertions.zero-width
      - java/lookaround.behind
      - ecmascript/lookaround.behind
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?<=foo)bar'
    subjects:
      - {subject: foobar, expect: [bar]}
      - {subject: bar foobar, expect: [{at: 7, text: bar}]}
      - {subject: foo bar, expect: no-match}
  - id: lookbehind-sees-text-just-matched
    clauses:
      - gregex/assertions.lookbehind
      - squeak/assertions.lookbehind
      - java/lookaround.behind
      - ecmascript/lookaround.behind
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '\w+(?<=b)'
    subjects:
      - {subject: abc, expect: [ab]}
      - {subject: ac, expect: no-match}
  - id: negative-lookbehind-refuses-foo
    clauses:
      - gregex/assertions.negative-lookbehind
      - squeak/assertions.negative-lookbehind
      - java/lookaround.behind
      - ecmascript/lookaround.negative-behind
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?<!foo)bar'
    subjects:
      - {subject: foobar, expect: no-match}
      - {subject: fobar, expect: [bar]}
      - {subject: foobar bar, expect: [{at: 7, text: bar}]}
  - id: negative-lookbehind-refuses-every-branch
    clauses:
      - gregex/assertions.negative-lookbehind
      - gregex/assertions.branch-lengths
      - squeak/assertions.negative-lookbehind
      - squeak/assertions.branch-lengths
      - java/lookaround.behind
      - ecmascript/lookaround.negative-behind
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?<!a|bc)d'
    subjects:
      - {subject: cd, expect: [d]}
      - {subject: ad, expect: no-match}
      - {subject: bcd, expect: no-match}
  - id: lookbehind-branches-differ-in-length
    clauses:
      - gregex/assertions.branch-lengths
      - squeak/assertions.branch-lengths
      - squeak/perl-differences.lookbehind-branches
      - java/lookaround.bounded
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?<=bullock|donkey)-'
    subjects:
      - {subject: 'bullock-', expect: ['-']}
      - {subject: 'donkey-', expect: ['-']}
      - {subject: 'ullock-', expect: no-match}
  - id: lookbehind-may-have-an-empty-branch
    clauses: [gregex/assertions.branch-lengths, squeak/assertions.branch-lengths, squeak/perl-differences.lookbehind-branches]
    pattern: '(?<=(a)|)b'
    subjects:
      - {subject: ab, expect: [b, a]}
      - {subject: cb, expect: [b]}
  - id: lookbehind-keeps-its-first-matching-branch
    clauses:
      - gregex/assertions.branch-lengths
      - gregex/assertions.positive-captures
      - squeak/assertions.branch-lengths
      - squeak/assertions.positive-captures
      - java/lookaround.bounded
      - ecmascript/lookaround.ahead
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?<=(b)|(ab))c'
    subjects:
      - {subject: abc, expect: [c, b]}
      - {subject: ac, expect: no-match}
  - id: optional-letter-in-lookbehind-is-rejected
    clauses: [gregex/assertions.fixed-length, squeak/assertions.fixed-length]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42]
    pattern: '(?<!dogs?|cats?)'
    expect: error
  - id: unlimited-repeat-in-lookbehind-is-rejected
    clauses: [gregex/assertions.fixed-length, squeak/assertions.fixed-length]
    pattern: '(?<=a+)b'
    expect: error
  - id: range-in-lookbehind-is-rejected
    clauses: [gregex/assertions.fixed-length, squeak/assertions.fixed-length]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42]
    pattern: '(?<=[ab]{1,2})c'
    expect: error
  - id: reference-in-lookbehind-is-rejected
    clauses: [gregex/assertions.fixed-length, squeak/assertions.fixed-length]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '(a)(?<=\1)'
    expect: error
  - id: exact-counts-in-lookbehind-are-fixed
    clauses: [gregex/assertions.fixed-length, squeak/assertions.fixed-length, java/lookaround.behind]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?<=a{2}[bc]{2}\d)x'
    subjects:
      - {subject: aabc1x, expect: [x]}
      - {subject: abc1x, expect: no-match}
  - id: counted-group-in-lookbehind-is-fixed
    clauses:
      - gregex/assertions.fixed-length
      - gregex/assertions.positive-captures
      - squeak/assertions.fixed-length
      - squeak/assertions.positive-captures
      - java/lookaround.behind
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?<=(a.){2})x'
    subjects:
      - {subject: abacx, expect: [x, ac]}
      - {subject: acx, expect: no-match}
  - id: uneven-inner-branches-in-lookbehind-are-rejected
    clauses: [gregex/assertions.nested-lengths, squeak/assertions.nested-lengths]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42]
    pattern: '(?<=ab(c|de))'
    expect: error
  - id: uneven-branches-in-a-wrapping-group-are-rejected
    clauses: [gregex/assertions.nested-lengths, squeak/assertions.nested-lengths]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42]
    pattern: '(?<=(?:a|bc))d'
    expect: error
  - id: uneven-branches-lifted-to-top-level
    clauses:
      - gregex/assertions.nested-lengths
      - gregex/assertions.branch-lengths
      - squeak/assertions.nested-lengths
      - squeak/assertions.branch-lengths
      - java/lookaround.bounded
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?<=abc|abde)'
    subjects:
      - {subject: abc, expect: [{at: 3, text: ''}]}
      - {subject: abdex, expect: [{at: 4, text: ''}]}
      - {subject: abd, expect: no-match}
  - id: even-inner-branches-in-lookbehind
    clauses:
      - gregex/assertions.nested-lengths
      - gregex/assertions.positive-captures
      - squeak/assertions.nested-lengths
      - squeak/assertions.positive-captures
      - java/lookaround.bounded
      - ecmascript/lookaround.ahead
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?<=a(bc|de))f'
    subjects:
      - {subject: adef, expect: [f, de]}
      - {subject: abef, expect: no-match}
  - id: lookbehind-fails-near-the-start
    clauses:
      - gregex/assertions.too-few-characters
      - squeak/assertions.too-few-characters
      - java/lookaround.behind
      - ecmascript/lookaround.behind
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?<=...)a'
    subjects:
      - {subject: aaaa, expect: [{at: 3, text: a}]}
      - {subject: aaa, expect: no-match}
  - id: negative-lookbehind-succeeds-near-the-start
    clauses:
      - gregex/assertions.too-few-characters
      - gregex/assertions.negative-lookbehind
      - squeak/assertions.too-few-characters
      - squeak/assertions.negative-lookbehind
      - java/lookaround.behind
      - ecmascript/lookaround.behind
      - ecmascript/lookaround.negative-behind
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?<!..)a'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: ba, expect: [a]}
      - {subject: bba, expect: no-match}
  - id: too-long-branch-yields-to-a-shorter-one
    clauses:
      - gregex/assertions.too-few-characters
      - gregex/assertions.branch-lengths
      - squeak/assertions.too-few-characters
      - squeak/assertions.branch-lengths
      - java/lookaround.behind
      - ecmascript/lookaround.behind
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?<=xab|b)c'
    subjects:
      - {subject: bc, expect: [c]}
      - {subject: c, expect: no-match}
  - id: lookbehind-steps-back-by-characters
    clauses: [gregex/assertions.lookbehind, gregex/assertions.too-few-characters, java/lookaround.behind]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: "(?<=^.\xE9)a"
    subjects:
      - {subject: "\U0001F600\xE9a", expect: [a]}
      - {subject: "\xE9a", expect: no-match}
      - {subject: 'xxéa', expect: no-match}
  - id: wide-character-is-one-step-back
    clauses: [gregex/assertions.too-few-characters, java/lookaround.behind, ecmascript/lookaround.behind]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?<=..)a'
    subjects:
      - {subject: "\u20ACa", expect: no-match}
      - {subject: "\u20AC\u20ACa", expect: [a]}
  - id: lookbehind-sees-before-the-start-offset
    clauses: [gregex/assertions.lookbehind, java/lookaround.behind, ecmascript/lookaround.behind]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?<=a)b'
    subjects:
      - {subject: ab, start: 1, expect: [b]}
      - {subject: abcb, start: 2, expect: no-match}
  - id: negative-lookbehind-sees-before-the-start-offset
    clauses: [gregex/assertions.negative-lookbehind, java/lookaround.behind, ecmascript/lookaround.negative-behind]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: "(?<!\xE9)b"
    subjects:
      - {subject: "\xE9bb", start: 1, expect: [{at: 2, text: b}]}
      - {subject: "\xE9b", start: 1, expect: no-match}
      - {subject: 'béb b', start: 2, expect: [{at: 4, text: b}]}
  - id: anchors-in-lookbehind-have-no-length
    clauses: [gregex/assertions.fixed-length, squeak/assertions.fixed-length, java/lookaround.behind]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?<=^a|\bb)c'
    subjects:
      - {subject: ac, expect: [c]}
      - {subject: x bc, expect: [c]}
      - {subject: xac, expect: no-match}
      - {subject: xbc, expect: no-match}
  - id: lookbehind-follows-caseless-flag
    clauses:
      - gregex/assertions.lookbehind
      - squeak/assertions.lookbehind
      - java/lookaround.behind
      - ecmascript/lookaround.behind
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?<=ab)c'
    flags: [caseless]
    subjects:
      - {subject: ABC, expect: [C]}
      - {subject: BBC, expect: no-match}
  - id: lookbehind-captures-before-the-match
    clauses:
      - gregex/assertions.positive-captures
      - gregex/assertions.groups-counted
      - squeak/assertions.positive-captures
      - squeak/assertions.groups-counted
      - java/lookaround.ahead
      - ecmascript/lookaround.ahead
      - ecmascript/groups.numbering
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?<=(\w))(-)\1'
    subjects:
      - {subject: 'a-a', expect: ['-a', {at: 0, text: a}, '-']}
      - {subject: 'a-b', expect: no-match}
  - id: negative-lookbehind-group-stays-unset
    clauses:
      - gregex/assertions.negative-captures
      - gregex/assertions.groups-counted
      - squeak/assertions.negative-captures
      - squeak/assertions.groups-counted
      - ecmascript/lookaround.negative-captures
      - ecmascript/groups.numbering
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?<!(a)b)(c)'
    subjects:
      - {subject: aac, expect: [c, null, c]}
      - {subject: abc, expect: no-match}
  - id: single-byte-escape-in-lookbehind-is-rejected
    clauses: [gregex/assertions.no-single-byte]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: "(?<=\\C)\xE9"
    expect: error
  - id: single-byte-escape-in-byte-lookbehind-is-rejected
    clauses: [gregex/assertions.no-single-byte]
    dialects: [gregex, glock]
    pattern: '(?<=\C)a'
    mode: bytes
    expect: error
  - id: extended-sequence-in-lookbehind-is-rejected
    clauses: [gregex/assertions.no-variable-escapes]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<=\X)a'
    expect: error
  - id: variable-escapes-may-stand-in-a-lookahead
    clauses: [gregex/assertions.no-variable-escapes]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?=\X\R)e'
    subjects:
      - {subject: "e\u0301\r\n", expect: [e]}
      - {subject: "e\u0301", expect: no-match}
  - id: newline-sequence-in-lookbehind-is-rejected
    clauses: [gregex/assertions.no-variable-escapes]
    dialects: [gregex, pcre1, pcre2@10.42]
    pattern: '(?<=\R)a'
    expect: error
  - id: word-at-the-end-after-anchored-dot-star
    clauses: [gregex/assertions.end-plain]
    pattern: '^.*abcd$'
    subjects:
      - {subject: abcdabcd, expect: [abcdabcd]}
      - {subject: abcdabc, expect: no-match}
  - id: word-at-the-end-by-possessive-lookbehind
    clauses: [gregex/assertions.end-lookbehind]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^.*+(?<=abcd)'
    subjects:
      - {subject: xyabcd, expect: [xyabcd]}
      - {subject: abcdx, expect: no-match}
      - {subject: "abcd\nx", expect: [abcd]}
      - {subject: "x\nabcd", expect: no-match}
  - id: three-digits-other-than-nines
    clauses: [gregex/assertions.succession, squeak/assertions.succession, java/lookaround.ahead]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?<=\d{3})(?<!999)foo'
    subjects:
      - {subject: '123foo', expect: [foo]}
      - {subject: '9989foo', expect: [foo]}
      - {subject: '999foo', expect: no-match}
      - {subject: '12foo', expect: no-match}
      - {subject: '123abcfoo', expect: no-match}
  - id: digits-six-back-and-no-nines
    clauses: [gregex/assertions.six-back]
    pattern: '(?<=\d{3}...)(?<!999)foo'
    subjects:
      - {subject: '123abcfoo', expect: [foo]}
      - {subject: '999abcfoo', expect: [foo]}
      - {subject: '123999foo', expect: no-match}
      - {subject: '123foo', expect: no-match}
      - {subject: ab3abcfoo, expect: no-match}
  - id: lookbehind-inside-lookbehind
    clauses:
      - gregex/assertions.nesting
      - squeak/assertions.nesting
      - java/lookaround.behind
      - ecmascript/lookaround.own-direction
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?<=(?<!foo)bar)baz'
    subjects:
      - {subject: barbaz, expect: [baz]}
      - {subject: fobarbaz, expect: [baz]}
      - {subject: foobarbaz, expect: no-match}
      - {subject: foobaz, expect: no-match}
  - id: lookahead-inside-lookbehind
    clauses:
      - gregex/assertions.lookahead-in-lookbehind
      - gregex/assertions.nesting
      - squeak/assertions.nesting
      - java/lookaround.behind
      - ecmascript/lookaround.own-direction
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?<=\d{3}(?!999)...)foo'
    subjects:
      - {subject: '123abcfoo', expect: [foo]}
      - {subject: '123998foo', expect: [foo]}
      - {subject: '123999foo', expect: no-match}
      - {subject: '12abcfoo', expect: no-match}
  - id: lookahead-in-lookbehind-sees-past-the-position
    clauses:
      - gregex/assertions.nesting
      - squeak/assertions.nesting
      - java/lookaround.behind
      - ecmascript/lookaround.own-direction
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?<=a(?=b+c))b'
    subjects:
      - {subject: abbc, expect: [{at: 1, text: b}]}
      - {subject: abb, expect: no-match}
  - id: lookbehind-inside-lookahead
    clauses:
      - gregex/assertions.nesting
      - squeak/assertions.nesting
      - java/lookaround.behind
      - ecmascript/lookaround.own-direction
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: 'a(?=..(?<!bc))'
    subjects:
      - {subject: abd, expect: [a]}
      - {subject: abc, expect: no-match}
