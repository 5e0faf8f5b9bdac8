format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: recursion-arrives-in-pcre4
    clauses: [pcre2/calls.forms]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '<(?R)?>'
    subjects:
      - {subject: '<<>>', expect: ['<<>>']}
      - {subject: '<<>', expect: ['<>']}
  - id: recursion-arrives-in-pcre4-rejected-elsewhere
    clauses: [pcre2/calls.forms]
    dialects: [squeak]
    pattern: '<(?R)?>'
    expect: error
  - id: forward-call-arrives-in-pcre7
    clauses: [pcre2/calls.forms]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?1)-(b|c)'
    subject: 'b-c'
    expect: ['b-c', c]
  - id: forward-call-arrives-in-pcre7-rejected-elsewhere
    clauses: [pcre2/calls.forms]
    dialects: [squeak, glock]
    pattern: '(?1)-(b|c)'
    expect: error
  - id: call-counts-back
    clauses: [pcre2/calls.forms]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a)(b)(?-2)(?-1)'
    subjects:
      - {subject: abab, expect: [abab, {at: 0, text: a}, {at: 1, text: b}]}
      - {subject: abba, expect: no-match}
  - id: call-counts-back-rejected-elsewhere
    clauses: [pcre2/calls.forms]
    dialects: [gregex, squeak, glock]
    pattern: '(a)(b)(?-2)(?-1)'
    expect: error
  - id: call-counts-forward
    clauses: [pcre2/calls.forms]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?+2)(a)(b)'
    subjects:
      - {subject: bab, expect: [bab, a, {at: 2, text: b}]}
      - {subject: aab, expect: no-match}
  - id: relative-call-recurses
    clauses: [pcre2/calls.forms]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(\((?:[^()]++|(?-1))*\))$'
    subjects:
      - {subject: '(a(b)c)', expect: ['(a(b)c)', '(a(b)c)']}
      - {subject: '(a(b)', expect: no-match}
  - id: call-counts-back-too-far
    clauses: [pcre2/calls.forms]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a)(?-2)'
    expect: error
  - id: call-counts-forward-too-far
    clauses: [pcre2/calls.forms]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a)(?+1)'
    expect: error
  - id: call-to-signed-zero
    clauses: [pcre2/calls.forms]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a)(?+0)'
    expect: error
  - id: call-left-open
    clauses: [gregex/subpatterns.delimiters]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a)(?1'
    expect: error
  - id: call-with-a-stray-letter
    clauses: [pcre2/calls.forms]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a)(?1b)'
    expect: error
  - id: call-to-unused-group
    clauses: [pcre2/calls.forms]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(b|c){0}(?1)d'
    subjects:
      - {subject: cd, expect: [cd]}
      - {subject: d, expect: no-match}
  - id: call-to-unused-group-rejected-elsewhere
    clauses: [pcre2/calls.forms]
    dialects: [gregex, squeak, glock]
    pattern: '(b|c){0}(?1)d'
    expect: error
  - id: g-call-by-number
    clauses: [pcre2/calls.oniguruma]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(b|c)\g<1>\g''1'''
    subjects:
      - {subject: bcb, expect: [bcb, {at: 0, text: b}]}
      - {subject: bc, expect: no-match}
  - id: g-call-by-number-rejected-elsewhere
    clauses: [pcre2/calls.oniguruma]
    dialects: [gregex]
    pattern: '(b|c)\g<1>\g''1'''
    expect: error
  - id: g-call-is-text
    clauses: [pcre2/calls.oniguruma]
    dialects: [squeak, glock]
    pattern: '(b)\g<1>'
    subjects:
      - {subject: 'bg<1>', expect: ['bg<1>', b]}
      - {subject: bb, expect: no-match}
  - id: g-call-by-name
    clauses: [pcre2/calls.oniguruma]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<x><(?:\g<x>|\g''x''-)?>)'
    subjects:
      - {subject: '<<>>', expect: ['<<>>', '<<>>']}
      - {subject: '<<>->', expect: ['<<>->', '<<>->']}
  - id: g-call-relative
    clauses: [pcre2/calls.oniguruma]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\g<+1>(b|c)\g''-1'''
    subject: bcb
    expect: [bcb, c]
  - id: g-call-to-whole-pattern
    clauses: [pcre2/calls.oniguruma]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a\g<0>?b'
    subjects:
      - {subject: aabb, expect: [aabb]}
      - {subject: aa, expect: no-match}
  - id: g-call-left-open
    clauses: [pcre2/calls.oniguruma]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(b)\g<1'
    expect: error
  - id: call-tries-next-branch
    clauses: [pcre2/calls.backtracking]
    dialects: [glock, pcre2@10.42, pcre2@10.47]
    pattern: '^(?:(b|bc)-)(?1)d'
    subject: 'b-bcd'
    expect: ['b-bcd', {at: 0, text: b}]
  - id: call-keeps-first-branch
    clauses: [pcre2/calls.backtracking]
    dialects: [gregex, pcre1]
    pattern: '^(?:(b|bc)-)(?1)d'
    subjects:
      - {subject: 'b-bcd', expect: no-match}
      - {subject: 'b-bd', expect: ['b-bd', {at: 0, text: b}]}
  - id: call-gives-back-repeats
    clauses: [pcre2/calls.backtracking]
    pattern: '(b+)-(?1)b'
    subjects:
      - {subject: 'b-bbb', expect: ['b-bbb', {at: 0, text: b}]}
      - {subject: 'b-b', expect: no-match}
  - id: call-keeps-its-repeats
    clauses: [pcre2/calls.backtracking]
    dialects: [gregex, glock, pcre1]
    pattern: '(b+)-(?1)b'
    subject: 'b-bbb'
    expect: no-match
  - id: call-keeps-its-repeats-and-still-matches
    clauses: [pcre2/calls.backtracking]
    dialects: [gregex, glock, pcre1]
    pattern: '(b+)-(?1)[bc]'
    subjects:
      - {subject: 'b-bbc', expect: ['b-bbc', {at: 0, text: b}]}
      - {subject: 'b-bbb', expect: no-match}
  - id: recursion-finds-palindromes
    clauses: [pcre2/calls.backtracking]
    pattern: '^((.)(?1)\2|.?)$'
    subjects:
      - {subject: abcba, expect: [abcba, abcba, {at: 0, text: a}]}
      - {subject: abba, expect: [abba, abba, {at: 0, text: a}]}
      - {subject: aaaa, expect: [aaaa, aaaa, {at: 0, text: a}]}
      - {subject: '', expect: ['', '']}
      - {subject: abca, expect: no-match}
  - id: recursion-misses-palindromes
    clauses: [pcre2/calls.backtracking]
    dialects: [gregex, pcre1]
    pattern: '^(.|(.)(?1)\2)$'
    subjects:
      - {subject: aba, expect: [aba, aba, {at: 0, text: a}]}
      - {subject: abcba, expect: no-match}
  - id: recursion-finds-palindromic-phrase
    clauses: [pcre2/calls.backtracking]
    pattern: '^\W*+((.)\W*+(?1)\W*+\2|\W*+.?)\W*+$'
    flags: [caseless]
    subject: 'No, it is open on one position.'
    expect: ['No, it is open on one position.', 'No, it is open on one position', 'N']
  - id: call-in-atomic-group
    clauses: [pcre2/calls.backtracking]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(b+)-(?>(?1))b'
    subject: 'b-bbb'
    expect: no-match
  - id: call-in-atomic-group-still-matches
    clauses: [pcre2/calls.backtracking]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(b+)-(?>(?1))[bc]'
    subjects:
      - {subject: 'b-bbc', expect: ['b-bbc', {at: 0, text: b}]}
      - {subject: 'b-bbb', expect: no-match}
  - id: possessive-call
    clauses: [pcre2/calls.backtracking]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(b|bc)-(?1)++d'
    subjects:
      - {subject: 'b-bbd', expect: ['b-bbd', {at: 0, text: b}]}
      - {subject: 'b-bcd', expect: no-match}
  - id: counted-call-backtracks
    clauses: [pcre2/calls.backtracking]
    pattern: '^(?1){2}$(a|ab){0}'
    subjects:
      - {subject: abab, expect: [abab]}
      - {subject: aab, expect: [aab]}
      - {subject: aaa, expect: no-match}
  - id: call-sees-outer-capture
    clauses: [pcre2/calls.captures]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(.)(\1|a(?2))'
    subjects:
      - {subject: bab, expect: [bab, {at: 0, text: b}, ab]}
      - {subject: bac, expect: no-match}
  - id: call-restores-captures
    clauses: [pcre2/calls.captures]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '((a|b)-)(?1)\2'
    subjects:
      - {subject: 'a-b-a', expect: ['a-b-a', 'a-', {at: 0, text: a}]}
      - {subject: 'a-b-b', expect: no-match}
  - id: call-restores-captures-when-re-entered
    clauses: [pcre2/calls.captures]
    pattern: '^(?1)c(?(DEFINE)((a)(?:|\2)))'
    subjects:
      - {subject: aac, expect: [aac]}
      - {subject: abc, expect: no-match}
  - id: call-keeps-written-case
    clauses: [pcre2/calls.options]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(abc)(?i:(?1))'
    subjects:
      - {subject: abcabc, expect: [abcabc, {at: 0, text: abc}]}
      - {subject: abcABC, expect: no-match}
  - id: call-keeps-written-dotall
    clauses: [pcre2/calls.options]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(b.)(?s:(?1))'
    subjects:
      - {subject: bxby, expect: [bxby, bx]}
      - {subject: "bxb\n", expect: no-match}
  - id: call-keeps-written-greed
    clauses: [pcre2/calls.options]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?U:(b+))-(?1)'
    subject: 'b-bb'
    expect: ['b-b', {at: 0, text: b}]
  - id: left-recursion-never-reached
    clauses: [pcre2/calls.left-recursion]
    pattern: 'b|(?R)c'
    subject: b
    expect: [b]
  - id: left-recursion-never-reached-rejected-elsewhere
    clauses: [pcre2/calls.left-recursion]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: 'b|(?R)c'
    expect: error
  - id: left-recursion-after-optional-item
    clauses: [pcre2/calls.left-recursion]
    dialects: [pcre1]
    pattern: '(a?(?1)|b)'
    expect: error
  - id: left-recursion-after-lookahead
    clauses: [pcre2/calls.left-recursion]
    dialects: [pcre1]
    pattern: '(b|(?=x)(?1))'
    expect: error
  - id: recursion-after-reference
    clauses: [pcre2/calls.left-recursion]
    pattern: '(a)(b|\1(?2))'
    subject: aab
    expect: [aab, {at: 0, text: a}, ab]
  - id: recursion-after-condition-that-may-be-empty
    clauses: [pcre2/calls.left-recursion]
    pattern: '(b)?((?(1)c|d)(?2)?)'
    subjects:
      - {subject: bcc, expect: [bcc, b, cc]}
      - {subject: dd, expect: [dd, null, dd]}
  - id: recursion-after-required-item
    clauses: [pcre2/calls.left-recursion]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '((?:a|b)+?(?1)|c)'
    subject: abc
    expect: [abc, abc]
  - id: call-returns-listed-group
    clauses: [pcre2/calls.returned-captures]
    dialects: [pcre2@10.47]
    pattern: '(?1(3))(?(DEFINE)((a)(b)))'
    subject: ab
    expect: [ab, null, null, b]
  - id: call-returns-listed-group-rejected-elsewhere
    clauses: [pcre2/calls.returned-captures]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42]
    pattern: '(?1(3))(?(DEFINE)((a)(b)))'
    expect: error
  - id: call-returns-by-name
    clauses: [pcre2/calls.returned-captures]
    dialects: [pcre2@10.47]
    pattern: '(?(DEFINE)(?<day>(?|(?<short>Sat)urday|(?<short>Sun)day)))(?&day(<short>))-\k<short>'
    subjects:
      - {subject: 'Saturday-Sat', expect: ['Saturday-Sat', null, {at: 0, text: Sat}]}
      - {subject: 'Sunday-Sun', expect: ['Sunday-Sun', null, {at: 0, text: Sun}]}
      - {subject: 'Sunday-Sat', expect: no-match}
  - id: call-returns-several-groups
    clauses: [pcre2/calls.returned-captures]
    dialects: [pcre2@10.47]
    pattern: '(?P>f(''x'',+3))(?<f>(?<x>a)(b)){0}'
    subject: ab
    expect: [ab, null, a, b]
  - id: relative-call-returns-group
    clauses: [pcre2/calls.returned-captures]
    dialects: [pcre2@10.47]
    pattern: '((\w)-)(?-2(-1))'
    subject: 'a-b-'
    expect: ['a-b-', 'a-', b]
  - id: recursion-returns-group
    clauses: [pcre2/calls.returned-captures]
    dialects: [pcre2@10.47]
    pattern: '<(?:(\w)|(?R(1)))>'
    subject: '<<a>>'
    expect: ['<<a>>', a]
  - id: returned-group-is-undone-by-backtracking
    clauses: [pcre2/calls.returned-captures]
    dialects: [pcre2@10.47]
    pattern: '(?:(?1(2))x|ab)((a)){0}'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: ax, expect: [ax, null, a]}
  - id: call-returns-shared-name
    clauses: [pcre2/calls.returned-captures]
    dialects: [pcre2@10.47]
    pattern: '(?1(<x>))((?<x>a)|(?<x>b)){0}'
    flags: [dupnames]
    subject: b
    expect: [b, null, null, b]
  - id: call-returns-group-it-left-alone
    clauses: [pcre2/calls.returned-captures]
    dialects: [pcre2@10.47]
    pattern: '(a)(?2(1))(b){0}'
    subject: ab
    expect: [ab, a]
  - id: call-returns-missing-group
    clauses: [pcre2/calls.returned-captures]
    dialects: [pcre2@10.47]
    pattern: '(a)(?1(2))'
    expect: error
  - id: call-returns-empty-list
    clauses: [pcre2/calls.returned-captures]
    dialects: [pcre2@10.47]
    pattern: '(a)(?1())'
    expect: error
  - id: call-returns-group-zero
    clauses: [pcre2/calls.returned-captures]
    dialects: [pcre2@10.47]
    pattern: '(a)(?1(0))'
    expect: error
  - id: g-call-returns-nothing
    clauses: [pcre2/calls.returned-captures]
    dialects: [pcre2@10.47]
    pattern: '(a)\g<1(1)>'
    expect: error
