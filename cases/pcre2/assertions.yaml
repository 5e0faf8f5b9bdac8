format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: alphabetic-lookahead
    clauses: [pcre2/assertions.alphabetic]
    pattern: '(*pla:ab)(*positive_lookahead:.(.))a'
    subjects:
      - {subject: ab, expect: [a, b]}
      - {subject: ac, expect: no-match}
  - id: alphabetic-lookahead-rejected-elsewhere
    clauses: [pcre2/assertions.alphabetic]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '(*pla:ab)(*positive_lookahead:.(.))a'
    expect: error
  - id: alphabetic-negative-lookahead
    clauses: [pcre2/assertions.alphabetic]
    pattern: 'a(*nla:b)(*negative_lookahead:c)'
    subjects:
      - {subject: ad, expect: [a]}
      - {subject: ab, expect: no-match}
      - {subject: ac, expect: no-match}
  - id: alphabetic-lookbehind
    clauses: [pcre2/assertions.alphabetic]
    pattern: '(*plb:b)(*positive_lookbehind:a.)c'
    subjects:
      - {subject: abc, expect: [c]}
      - {subject: bbc, expect: no-match}
      - {subject: aac, expect: no-match}
  - id: alphabetic-negative-lookbehind
    clauses: [pcre2/assertions.alphabetic]
    pattern: '(*nlb:a)(*negative_lookbehind:b)c'
    subjects:
      - {subject: dc, expect: [c]}
      - {subject: ac, expect: no-match}
      - {subject: bc, expect: no-match}
  - id: alphabetic-atomic-group
    clauses: [pcre2/assertions.alphabetic]
    pattern: '(*atomic:a|ab)c'
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: abc, expect: no-match}
  - id: alphabetic-assertion-as-condition
    clauses: [pcre2/assertions.alphabetic]
    pattern: '(?(*plb:a)b|c)(?(*nla:d)e|d)'
    subjects:
      - {subject: abd, expect: [bd]}
      - {subject: ce, expect: [ce]}
      - {subject: ace, expect: no-match}
  - id: alphabetic-name-in-upper-case
    clauses: [pcre2/assertions.alphabetic]
    pattern: '(*PLA:a)'
    expect: error
  - id: alphabetic-name-unknown
    clauses: [pcre2/assertions.alphabetic]
    pattern: '(*lookahead:a)'
    expect: error
  - id: alphabetic-name-without-colon
    clauses: [pcre2/assertions.alphabetic]
    pattern: '(*pla)'
    expect: error
  - id: alphabetic-assertion-left-open
    clauses: [gregex/subpatterns.delimiters]
    pattern: '(*pla:a'
    expect: error
  - id: alphabetic-lookbehind-is-bounded
    clauses: [pcre2/assertions.alphabetic]
    pattern: '(*plb:a+)b'
    expect: error
  - id: non-atomic-lookahead-finds-repeated-word
    clauses: [pcre2/assertions.non-atomic]
    pattern: '^(?x)(*napla: .* \b(\w++)) (?> .*? \b\1\b ){2}'
    subjects:
      - {subject: 'w1 w2 w3 w2 w3 w4', expect: ['w1 w2 w3 w2 w3', {at: 12, text: w3}]}
      - {subject: 'w1 w2', expect: no-match}
  - id: non-atomic-lookahead-finds-repeated-word-rejected-elsewhere
    clauses: [pcre2/assertions.non-atomic]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '^(?x)(*napla: .* \b(\w++)) (?> .*? \b\1\b ){2}'
    expect: error
  - id: non-atomic-lookahead-symbol
    clauses: [pcre2/assertions.non-atomic]
    pattern: '(?*(a+))\1ab'
    subjects:
      - {subject: aaab, expect: [aaab, {at: 0, text: aa}]}
      - {subject: ab, expect: no-match}
  - id: non-atomic-lookahead-symbol-rejected-elsewhere
    clauses: [pcre2/assertions.non-atomic]
    dialects: [pcre1]
    pattern: '(?*(a+))\1ab'
    expect: error
  - id: non-atomic-lookahead-in-full
    clauses: [pcre2/assertions.non-atomic]
    pattern: '(*non_atomic_positive_lookahead:(a|ab))\1$'
    subjects:
      - {subject: ab, expect: [ab, ab]}
      - {subject: a, expect: [a, a]}
  - id: non-atomic-lookbehind
    clauses: [pcre2/assertions.non-atomic]
    pattern: '(*naplb:(.)|(.).)-\2'
    subjects:
      - {subject: 'ab-a', expect: ['-a', null, {at: 0, text: a}]}
      - {subject: 'ab-b', expect: no-match}
  - id: non-atomic-lookbehind-symbol
    clauses: [pcre2/assertions.non-atomic]
    pattern: '(?<*(a)|(.))-\2'
    subject: 'a-a'
    expect: ['-a', null, {at: 0, text: a}]
  - id: non-atomic-lookbehind-symbol-rejected-elsewhere
    clauses: [pcre2/assertions.non-atomic]
    dialects: [pcre1]
    pattern: '(?<*(a)|(.))-\2'
    expect: error
  - id: non-atomic-lookbehind-tries-each-length
    clauses: [pcre2/assertions.non-atomic]
    dialects: [pcre2@10.47]
    pattern: '(*non_atomic_positive_lookbehind:(a{1,3}))b\1$'
    subjects:
      - {subject: aaaba, expect: [ba, {at: 2, text: a}]}
      - {subject: abaa, expect: no-match}
  - id: non-atomic-lookahead-repeats
    clauses: [pcre2/assertions.non-atomic]
    pattern: '(?*(a|ab))?\1c'
    subjects:
      - {subject: abc, expect: [abc, ab]}
      - {subject: c, expect: no-match}
  - id: accept-makes-non-atomic-assertion-atomic
    clauses: [pcre2/assertions.non-atomic]
    pattern: '^(?*(a(*ACCEPT)|ab))\1c'
    subjects:
      - {subject: ac, expect: [ac, a]}
      - {subject: abc, expect: no-match}
  - id: non-atomic-assertion-as-condition
    clauses: [pcre2/assertions.non-atomic]
    pattern: '(?(*napla:a)a|b)'
    expect: error
  - id: non-atomic-symbol-as-condition
    clauses: [pcre2/assertions.non-atomic]
    pattern: '(?(?*a)a|b)'
    expect: error
  - id: scan-finds-inner-letters
    clauses: [pcre2/assertions.scan]
    dialects: [pcre2@10.47]
    pattern: '\b(\w++)(*scs:(1).+rh)'
    subjects:
      - {subject: 'rhyme myrrh', expect: [myrrh, myrrh]}
      - {subject: rhyme, expect: no-match}
  - id: scan-finds-inner-letters-rejected-elsewhere
    clauses: [pcre2/assertions.scan]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42]
    pattern: '\b(\w++)(*scs:(1).+rh)'
    expect: error
  - id: scan-is-anchored
    clauses: [pcre2/assertions.scan]
    dialects: [pcre2@10.47]
    pattern: '(\w+)-(*scan_substring:(1)b)x'
    subjects:
      - {subject: 'ba-x', expect: ['ba-x', ba]}
      - {subject: 'ab-x', expect: ['b-x', b]}
      - {subject: 'a-x', expect: no-match}
  - id: scan-need-not-reach-the-end
    clauses: [pcre2/assertions.scan]
    dialects: [pcre2@10.47]
    pattern: '(abc)(*scs:(1)a)d'
    subject: abcd
    expect: [abcd, abc]
  - id: scan-tests-only-the-start-of-its-text
    clauses: [pcre2/assertions.scan]
    dialects: [pcre2@10.47]
    pattern: '(...)(*scs:(1)a)d'
    subjects:
      - {subject: abcd, expect: [abcd, abc]}
      - {subject: bacd, expect: no-match}
  - id: scan-of-empty-capture
    clauses: [pcre2/assertions.scan]
    dialects: [pcre2@10.47]
    pattern: '(a*)b(*scs:(1)$)'
    subjects:
      - {subject: b, expect: [b, {at: 0, text: ''}]}
      - {subject: ab, expect: [b, {at: 1, text: ''}]}
  - id: scan-nested
    clauses: [pcre2/assertions.scan]
    dialects: [pcre2@10.47]
    pattern: '(\w+)-(*scs:(1).(..)(*scs:(2)bc$))'
    subjects:
      - {subject: 'abcd-', expect: ['abcd-', abcd, bc]}
      - {subject: 'acbd-', expect: no-match}
  - id: scan-in-lookbehind
    clauses: [pcre2/assertions.scan]
    dialects: [pcre2@10.47]
    pattern: '(a+)b(?<=b(*scs:(1)a+a))'
    subjects:
      - {subject: aab, expect: [aab, aa]}
      - {subject: ab, expect: no-match}
  - id: scan-repeats
    clauses: [pcre2/assertions.scan]
    dialects: [pcre2@10.47]
    pattern: '(a|b)(*scs:(1)(a))?'
    subjects:
      - {subject: a, expect: [a, a, a]}
      - {subject: b, expect: [b, b]}
  - id: scan-as-condition
    clauses: [pcre2/assertions.scan]
    dialects: [pcre2@10.47]
    pattern: '(a)(?(*scs:(1)a)b)'
    expect: error
  - id: scan-takes-first-set-group
    clauses: [pcre2/assertions.scan-list]
    dialects: [pcre2@10.47]
    pattern: '(a)?(b)?-(*scs:(2,1)a)'
    subjects:
      - {subject: 'a-', expect: ['a-', a]}
      - {subject: 'ab-', expect: no-match}
      - {subject: '-', expect: no-match}
  - id: scan-by-name-and-relative-number
    clauses: [pcre2/assertions.scan-list]
    dialects: [pcre2@10.47]
    pattern: '(?<x>a)(?<y>b)(*scs:(''x'')a)(*scs:(<y>)b)(*scs:(-2)a)'
    subject: ab
    expect: [ab, a, b]
  - id: scan-by-name-and-relative-number-can-fail
    clauses: [pcre2/assertions.scan-list]
    dialects: [pcre2@10.47]
    pattern: '(?<x>.)(?<y>.)(*scs:(''x'')[ab])(*scs:(<y>)b)(*scs:(-2)[ac])'
    subjects:
      - {subject: ab, expect: [ab, a, b]}
      - {subject: cb, expect: no-match}
      - {subject: ac, expect: no-match}
      - {subject: bb, expect: no-match}
  - id: scan-of-later-group
    clauses: [pcre2/assertions.scan-list]
    dialects: [pcre2@10.47]
    pattern: '(?:(*scs:(+1)a)b|(a))+'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: b, expect: no-match}
  - id: scan-of-shared-name
    clauses: [pcre2/assertions.scan-list]
    dialects: [pcre2@10.47]
    pattern: '(?:(?<x>a)|(?<x>b)|c)(*scs:(<x>)b)'
    flags: [dupnames]
    subjects:
      - {subject: b, expect: [b, null, b]}
      - {subject: a, expect: no-match}
      - {subject: c, expect: no-match}
  - id: scan-of-missing-group
    clauses: [pcre2/assertions.scan-list]
    dialects: [pcre2@10.47]
    pattern: '(a)(*scs:(2)a)'
    expect: error
  - id: scan-of-unknown-name
    clauses: [pcre2/assertions.scan-list]
    dialects: [pcre2@10.47]
    pattern: '(a)(*scs:(<x>)a)'
    expect: error
  - id: scan-of-group-zero
    clauses: [pcre2/assertions.scan-list]
    dialects: [pcre2@10.47]
    pattern: '(a)(*scs:(0)a)'
    expect: error
  - id: scan-of-empty-list
    clauses: [pcre2/assertions.scan-list]
    dialects: [pcre2@10.47]
    pattern: '(a)(*scs:()a)'
    expect: error
  - id: scan-without-list
    clauses: [pcre2/assertions.scan-list]
    dialects: [pcre2@10.47]
    pattern: '(a)(*scs:a)'
    expect: error
  - id: scan-of-bare-name
    clauses: [pcre2/assertions.scan-list]
    dialects: [pcre2@10.47]
    pattern: '(?<x>a)(*scs:(x)a)'
    expect: error
  - id: scan-list-badly-separated
    clauses: [pcre2/assertions.scan-list]
    dialects: [pcre2@10.47]
    pattern: '(a)(*scs:(1;1)a)'
    expect: error
  - id: scan-moves-the-end
    clauses: [pcre2/assertions.scan-edges]
    dialects: [pcre2@10.47]
    pattern: '(ab)c(*scs:(1)ab\z)(*scs:(1)..$\b(?!c))d'
    subject: abcd
    expect: [abcd, ab]
  - id: scan-finds-the-end-where-its-text-ends
    clauses: [pcre2/assertions.scan-edges]
    dialects: [pcre2@10.47]
    pattern: '^(\w+?)c(*scs:(1)ab\z)'
    subjects:
      - {subject: abcd, expect: [abc, ab]}
      - {subject: abbcd, expect: no-match}
  - id: scan-cannot-read-past-the-end
    clauses: [pcre2/assertions.scan-edges]
    dialects: [pcre2@10.47]
    pattern: '(a)b(*scs:(1)ab)'
    subject: ab
    expect: no-match
  - id: scan-reads-as-far-as-its-text-goes
    clauses: [pcre2/assertions.scan-edges]
    dialects: [pcre2@10.47]
    pattern: '(a.?)b(*scs:(1)ab)'
    subjects:
      - {subject: abb, expect: [abb, ab]}
      - {subject: ab, expect: no-match}
  - id: scan-keeps-the-start
    clauses: [pcre2/assertions.scan-edges]
    dialects: [pcre2@10.47]
    pattern: '(b)(*scs:(1)^)'
    subjects:
      - {subject: b, expect: [b, b]}
      - {subject: ab, expect: no-match}
  - id: scan-looks-behind
    clauses: [pcre2/assertions.scan-edges]
    dialects: [pcre2@10.47]
    pattern: '(b)(*scs:(1)(?<=a))'
    subjects:
      - {subject: ab, expect: [b, b]}
      - {subject: cb, expect: no-match}
  - id: scan-restores-the-end-on-failure
    clauses: [pcre2/assertions.scan-edges]
    dialects: [pcre2@10.47]
    pattern: '(a)(?:(*scs:(1)x)|b)c'
    subjects:
      - {subject: abc, expect: [abc, a]}
      - {subject: ac, expect: no-match}
  - id: scan-uses-other-groups
    clauses: [pcre2/assertions.scan-captures]
    dialects: [pcre2@10.47]
    pattern: '(.)-(\w+)(*scs:(2).*\1$)'
    subjects:
      - {subject: 'c-abcd', expect: ['c-abc', {at: 0, text: c}, abc]}
      - {subject: 'x-abc', expect: no-match}
  - id: scan-is-re-entered
    clauses: [pcre2/assertions.scan-captures]
    dialects: [pcre2@10.47]
    pattern: '^(\w+)-(*scs:(1)(\w+))\2$'
    subjects:
      - {subject: 'abc-ab', expect: ['abc-ab', abc, {at: 0, text: ab}]}
      - {subject: 'abc-b', expect: no-match}
  - id: scan-ends-at-accept
    clauses: [pcre2/assertions.scan-captures]
    dialects: [pcre2@10.47]
    pattern: '(ab)(*scs:(1)a(*ACCEPT)x)c'
    subject: abc
    expect: [abc, ab]
