format: 1
dialects: [ecmascript, ecmascript-u, ecmascript-v]
cases:
  - id: es-bound-with-leading-zeros
    clauses: [ecmascript/repeats.braces]
    pattern: 'a{002,03}'
    subjects:
      - {subject: aaaa, expect: [{at: 0, text: aaa}]}
      - {subject: a, expect: no-match}
  - id: es-bound-without-minimum-is-rejected-with-unicode
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/repeats.braces]
    pattern: 'a{,2}'
    expect: error
  - id: es-spaced-bound-is-rejected-with-unicode
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/repeats.braces]
    pattern: 'a{1, 2}'
    expect: error
  - id: es-unclosed-bound-is-rejected-with-unicode
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/repeats.braces]
    pattern: 'a{1,2'
    expect: error
  - id: es-bounds-are-compared-as-numbers
    clauses: [ecmascript/repeats.bounds-in-order]
    pattern: 'a{9,10}'
    subjects:
      - {subject: aaaaaaaaaaa, expect: [{at: 0, text: aaaaaaaaaa}]}
      - {subject: aaaaaaaa, expect: no-match}
  - id: es-bounds-out-of-order-by-value
    clauses: [ecmascript/repeats.bounds-in-order]
    pattern: 'a{10,9}'
    expect: error
  - id: es-huge-bounds-out-of-order
    clauses: [ecmascript/repeats.bounds-in-order]
    pattern: 'a{99999999999999999999,99999999999999999998}'
    expect: error
  - id: es-maximum-above-32-bits
    clauses: [ecmascript/repeats.no-largest-bound]
    pattern: 'a{1,4294967297}'
    subjects:
      - {subject: aaa, expect: [aaa]}
      - {subject: b, expect: no-match}
  - id: es-minimum-above-32-bits
    clauses: [ecmascript/repeats.no-largest-bound]
    pattern: 'a{4294967297}|b'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: ab, expect: [b]}
  - id: es-greedy-example
    clauses: [ecmascript/repeats.greedy]
    pattern: 'a[a-z]{2,4}'
    subjects:
      - {subject: abcdefghi, expect: [abcde]}
      - {subject: ab, expect: no-match}
  - id: es-lazy-example
    clauses: [ecmascript/repeats.lazy]
    pattern: 'a[a-z]{2,4}?'
    subjects:
      - {subject: abcdefghi, expect: [abc]}
      - {subject: ab, expect: no-match}
  - id: es-lazy-group-goes-on-when-it-must
    clauses: [ecmascript/repeats.lazy]
    pattern: '(a|b)+?c?'
    subjects:
      - {subject: abc, expect: [a, a]}
      - {subject: bc, expect: [bc, b]}
  - id: es-choice-order-example
    clauses: [ecmascript/repeats.choice-order]
    pattern: '(aa|aabaac|ba|b|c)*'
    subject: aabaac
    expect: [aaba, ba]
  - id: es-greatest-common-divisor
    clauses: [ecmascript/repeats.choice-order]
    pattern: '^(a+)\1*,\1+$'
    subjects:
      - {subject: 'aaaaaaaaaa,aaaaaaaaaaaaaaa', expect: ['aaaaaaaaaa,aaaaaaaaaaaaaaa', {at: 0, text: aaaaa}]}
      - {subject: 'aa,', expect: no-match}
  - id: es-group-repeated-zero-times-is-undefined
    clauses: [ecmascript/repeats.zero-times]
    pattern: '(a){0}b'
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: a, expect: no-match}
  - id: es-captures-reset-example
    clauses: [ecmascript/repeats.captures-reset]
    pattern: '(z)((a+)?(b+)?(c))*'
    subject: zaacbbbcac
    expect: [zaacbbbcac, z, {at: 8, text: ac}, {at: 8, text: a}, null, {at: 9, text: c}]
  - id: es-other-branch-resets-the-capture
    clauses: [ecmascript/repeats.captures-reset]
    pattern: '(?:(a)|b)+'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: ba, expect: [ba, a]}
  - id: es-required-iteration-resets-the-capture
    clauses: [ecmascript/repeats.captures-reset]
    pattern: '(?:(a)|b){2}'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: ba, expect: [ba, a]}
  - id: es-lazy-iteration-resets-the-capture
    clauses: [ecmascript/repeats.captures-reset]
    pattern: '(?:(a)|b)*?c'
    subjects:
      - {subject: abc, expect: [abc]}
      - {subject: bac, expect: [bac, a]}
  - id: es-failed-iteration-keeps-the-capture
    clauses: [ecmascript/repeats.captures-reset]
    pattern: '(?:(a)b)*'
    subjects:
      - {subject: aba, expect: [ab, {at: 0, text: a}]}
      - {subject: c, expect: [{at: 0, text: ''}]}
  - id: es-reference-does-not-see-the-last-iteration
    clauses: [ecmascript/repeats.captures-reset]
    pattern: '^(?:\1b(a))+$'
    subjects:
      - {subject: baba, expect: [baba, {at: 3, text: a}]}
      - {subject: baaba, expect: no-match}
  - id: es-groups-outside-the-atom-are-kept
    clauses: [ecmascript/repeats.captures-reset]
    pattern: '(a)(?:(b)|c)+(d)'
    subject: abcd
    expect: [abcd, a, null, d]
  - id: es-lookahead-in-the-atom-is-reset
    clauses: [ecmascript/repeats.captures-reset]
    pattern: '(?:(?=(a))a|b)+'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: ba, expect: [ba, a]}
  - id: es-empty-iteration-captures-nothing
    clauses: [ecmascript/repeats.empty-check]
    pattern: '(a*)*'
    subjects:
      - {subject: b, expect: [{at: 0, text: ''}]}
      - {subject: aab, expect: [aa, aa]}
  - id: es-empty-optional-group-is-undefined
    clauses: [ecmascript/repeats.empty-check]
    pattern: '(a*)?b'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: ab, expect: [ab, a]}
  - id: es-empty-iteration-gives-way-to-a-longer-one
    clauses: [ecmascript/repeats.empty-check]
    pattern: '(?:|a)*'
    subjects:
      - {subject: aa, expect: [aa]}
      - {subject: b, expect: [{at: 0, text: ''}]}
  - id: es-empty-optional-gives-way-to-a-longer-one
    clauses: [ecmascript/repeats.empty-check]
    pattern: '(?:a??)?'
    subject: aa
    expect: [{at: 0, text: a}]
  - id: es-empty-check-in-a-counted-loop
    clauses: [ecmascript/repeats.empty-check]
    pattern: '(|a){0,2}'
    subjects:
      - {subject: aaa, expect: [{at: 0, text: aa}, {at: 1, text: a}]}
      - {subject: b, expect: [{at: 0, text: ''}]}
  - id: es-empty-check-of-lazy-parts
    clauses: [ecmascript/repeats.empty-check]
    pattern: '(a?b??)*'
    subject: ab
    expect: [ab, b]
  - id: es-empty-check-undoes-a-lookahead
    clauses: [ecmascript/repeats.empty-check]
    pattern: '(?:(?=(a)))?a'
    subject: a
    expect: [a]
  - id: es-empty-check-in-a-lazy-loop
    clauses: [ecmascript/repeats.empty-check]
    pattern: '(a|)*?b|c'
    subjects:
      - {subject: aab, expect: [aab, {at: 1, text: a}]}
      - {subject: ac, expect: [c]}
  - id: es-reference-to-empty-example
    clauses: [ecmascript/repeats.empty-below-minimum]
    pattern: '(a*)b\1+'
    subjects:
      - {subject: baaaac, expect: [b, {at: 0, text: ''}]}
      - {subject: aabaaaac, expect: [aabaaaa, {at: 0, text: aa}]}
  - id: es-first-iteration-of-a-plus-may-be-empty
    clauses: [ecmascript/repeats.empty-below-minimum]
    pattern: '(a*)+'
    subjects:
      - {subject: b, expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
      - {subject: a, expect: [a, a]}
  - id: es-required-iterations-may-be-empty
    clauses: [ecmascript/repeats.empty-below-minimum]
    pattern: '(a|){3}b'
    subjects:
      - {subject: ab, expect: [ab, {at: 1, text: ''}]}
      - {subject: aaab, expect: [aaab, {at: 2, text: a}]}
  - id: es-text-may-follow-an-empty-iteration
    clauses: [ecmascript/repeats.empty-below-minimum]
    pattern: '(?:^|a){2}b'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: cb, expect: no-match}
      - {subject: cab, expect: no-match}
  - id: es-plus-goes-on-after-an-empty-iteration
    clauses: [ecmascript/repeats.empty-below-minimum]
    pattern: '(|a)+'
    subjects:
      - {subject: aa, expect: [aa, {at: 1, text: a}]}
      - {subject: b, expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
