format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: repeated-group-reports-last-iteration
    clauses:
      - gregex/repetition.last-iteration
      - squeak/repetition.last-iteration
      - java/groups.most-recent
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
    pattern: '(tweedle[dume]{3}\s*)+'
    subjects:
      - {subject: tweedledum tweedledee, expect: [tweedledum tweedledee, tweedledee]}
      - {subject: tweedledum tweedledo, expect: ['tweedledum ', 'tweedledum ']}
      - {subject: tweedle, expect: no-match}
  - id: counted-group-reports-last-iteration
    clauses:
      - gregex/repetition.last-iteration
      - gregex/repetition.group
      - squeak/repetition.last-iteration
      - squeak/repetition.group
      - glock/quantifiers.group
      - java/groups.most-recent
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
    pattern: '(\w){2,3}'
    subjects:
      - {subject: abcd, expect: [abc, c]}
      - {subject: ab, expect: [ab, b]}
  - id: abandoned-iteration-restores-the-capture
    clauses:
      - gregex/repetition.last-iteration
      - gregex/repetition.gives-back
      - squeak/repetition.last-iteration
      - squeak/repetition.gives-back
      - glock/quantifiers.gives-back
      - java/groups.most-recent
      - re2/groups.numbered
      - ecmascript/groups.capture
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
    pattern: '(\w)+c'
    subject: abc
    expect: [abc, b]
  - id: group-repeated-zero-times-is-unset
    clauses:
      - gregex/repetition.last-iteration
      - gregex/repetition.star
      - squeak/repetition.last-iteration
      - squeak/repetition.star
      - glock/quantifiers.star
      - java/groups.most-recent
      - re2/groups.numbered
      - ecmascript/groups.capture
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
    pattern: '(a)*b'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: aab, expect: [aab, {at: 1, text: a}]}
  - id: inner-capture-survives-iterations
    clauses: [gregex/repetition.nested-captures, squeak/repetition.nested-captures, java/groups.most-recent, re2/groups.numbered]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(a|(b))+'
    subject: aba
    expect: [aba, {at: 2, text: a}, b]
  - id: each-branch-keeps-its-latest-capture
    clauses: [gregex/repetition.nested-captures, squeak/repetition.nested-captures, java/groups.most-recent, re2/groups.numbered]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(?:(a)|(b)|(c))+'
    subjects:
      - {subject: abab, expect: [abab, {at: 2, text: a}, {at: 3, text: b}]}
      - {subject: ca, expect: [ca, a, null, c]}
      - {subject: d, expect: no-match}
  - id: inner-capture-survives-counted-iterations
    clauses: [gregex/repetition.nested-captures, squeak/repetition.nested-captures, java/groups.most-recent, re2/groups.numbered]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(?:(a)|b){3}'
    subjects:
      - {subject: abb, expect: [abb, a]}
      - {subject: bbb, expect: [bbb]}
      - {subject: ab, expect: no-match}
  - id: inner-capture-of-abandoned-iteration-is-dropped
    clauses:
      - gregex/repetition.nested-captures
      - gregex/repetition.gives-back
      - squeak/repetition.nested-captures
      - squeak/repetition.gives-back
      - glock/quantifiers.gives-back
      - java/groups.most-recent
      - re2/groups.numbered
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '^(a|(b))+b$'
    subjects:
      - {subject: aab, expect: [aab, {at: 1, text: a}]}
      - {subject: abab, expect: [abab, {at: 2, text: a}, {at: 1, text: b}]}
  - id: loop-over-optional-item-ends-on-empty
    clauses:
      - gregex/repetition.empty-loop-accepted
      - gregex/repetition.empty-iteration
      - squeak/repetition.empty-loop-accepted
      - squeak/repetition.empty-iteration
      - java/quantifiers.empty-iteration
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(a?)*'
    subjects:
      - {subject: aa, expect: [aa, {at: 2, text: ''}]}
      - {subject: b, expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
      - {subject: '', expect: ['', '']}
  - id: loop-over-star-continues-after-empty
    clauses: [gregex/repetition.empty-iteration, squeak/repetition.empty-iteration, java/quantifiers.empty-iteration]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(a*)+b'
    subjects:
      - {subject: aab, expect: [aab, {at: 2, text: ''}]}
      - {subject: b, expect: [b, {at: 0, text: ''}]}
      - {subject: aa, expect: no-match}
  - id: empty-first-branch-ends-the-loop
    clauses: [gregex/repetition.empty-iteration, squeak/repetition.empty-iteration, java/quantifiers.empty-iteration]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(|a)*'
    subject: aa
    expect: [{at: 0, text: ''}, {at: 0, text: ''}]
  - id: empty-first-branch-is-retried-when-needed
    clauses: [gregex/repetition.empty-iteration, squeak/repetition.empty-iteration, java/quantifiers.empty-iteration]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(|a)*$'
    subjects:
      - {subject: aa, expect: [aa, {at: 2, text: ''}]}
      - {subject: ab, expect: no-match}
  - id: loop-over-empty-group
    clauses: [gregex/repetition.empty-loop-accepted, squeak/repetition.empty-loop-accepted]
    pattern: 'a()*(?:)+b'
    subjects:
      - {subject: ab, expect: [ab, {at: 1, text: ''}]}
      - {subject: a, expect: no-match}
  - id: lazy-loop-over-optional-item-terminates
    clauses:
      - gregex/repetition.empty-iteration
      - gregex/repetition.lazy
      - squeak/repetition.empty-iteration
      - squeak/repetition.lazy
      - glock/quantifiers.lazy
      - java/quantifiers.empty-iteration
      - ecmascript/repeats.lazy
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '^(a?)*?b'
    subjects:
      - {subject: aab, expect: [aab, {at: 1, text: a}]}
      - {subject: b, expect: [b]}
      - {subject: aac, expect: no-match}
  - id: minimum-count-is-met-by-empty-iterations
    clauses:
      - gregex/repetition.empty-loop-accepted
      - gregex/repetition.exact
      - squeak/repetition.empty-loop-accepted
      - squeak/repetition.exact
      - glock/quantifiers.exact
      - java/quantifiers.empty-iteration
      - ecmascript/repeats.braces
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '^(a?){3}b'
    subjects:
      - {subject: ab, expect: [ab, {at: 1, text: ''}]}
      - {subject: aaab, expect: [aaab, {at: 2, text: a}]}
      - {subject: aaaab, expect: no-match}
  - id: open-minimum-is-met-by-empty-iterations
    clauses:
      - gregex/repetition.empty-iteration
      - gregex/repetition.open-range
      - squeak/repetition.empty-iteration
      - squeak/repetition.open-range
      - glock/quantifiers.open-range
      - java/quantifiers.empty-iteration
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(a|){2,}b'
    subjects:
      - {subject: b, expect: [b, {at: 0, text: ''}]}
      - {subject: aaab, expect: [aaab, {at: 3, text: ''}]}
  - id: nested-empty-loops-terminate
    clauses: [gregex/repetition.empty-iteration, squeak/repetition.empty-iteration, java/quantifiers.empty-iteration]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^((a*)*)*b'
    subjects:
      - {subject: ab, expect: [ab, {at: 1, text: ''}, {at: 1, text: ''}]}
      - {subject: aac, expect: no-match}
  - id: loop-over-grouped-lookahead-terminates
    clauses: [gregex/repetition.empty-iteration, squeak/repetition.empty-iteration, java/quantifiers.empty-iteration]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?:(?=b))*'
    subjects:
      - {subject: b, expect: [{at: 0, text: ''}]}
      - {subject: a, expect: [{at: 0, text: ''}]}
  - id: loop-over-anchor-terminates
    clauses: [gregex/repetition.empty-iteration, squeak/repetition.empty-iteration, java/quantifiers.empty-iteration]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(^|a)+b'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: b, expect: [b, {at: 0, text: ''}]}
      - {subject: cb, expect: no-match}
  - id: loop-over-empty-back-reference-terminates
    clauses:
      - gregex/repetition.empty-iteration
      - gregex/repetition.back-reference
      - squeak/repetition.empty-iteration
      - squeak/repetition.back-reference
      - glock/quantifiers.back-reference
      - java/quantifiers.empty-iteration
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(a?)\1*b'
    subjects:
      - {subject: b, expect: [b, {at: 0, text: ''}]}
      - {subject: aaab, expect: [aaab, {at: 0, text: a}]}
