format: 1
dialects: [posix-ere]
cases:
  - id: posix-group-takes-all-before-dot-star
    clauses: [posix/matching.example-dot-star]
    pattern: '(.*).*'
    subjects:
      - {subject: abc, expect: [abc, abc]}
      - {subject: '', expect: ['', '']}
  - id: posix-basic-group-takes-all-before-dot-star
    clauses: [posix/matching.example-dot-star]
    dialects: [posix-bre]
    pattern: '\(.*\).*'
    subject: abc
    expect: [abc, abc]
  - id: posix-starred-group-matches-null
    clauses: [posix/matching.example-null-group, posix/matching.null-beats-no-match]
    pattern: '(a*)*'
    subject: bc
    expect: [{at: 0, text: ''}, {at: 0, text: ''}]
  - id: posix-basic-starred-group-matches-null
    clauses: [posix/matching.example-null-group]
    dialects: [posix-bre]
    pattern: '\(a*\)*'
    subject: bc
    expect: [{at: 0, text: ''}, {at: 0, text: ''}]
  - id: posix-group-that-cannot-be-null-is-unset
    clauses: [posix/matching.null-beats-no-match]
    pattern: '(a+)*'
    subject: bc
    expect: [{at: 0, text: ''}]
  - id: posix-optional-anchor-group-is-set
    clauses: [posix/matching.null-beats-no-match]
    pattern: '(^)?'
    subject: b
    expect: [{at: 0, text: ''}, {at: 0, text: ''}]
  - id: posix-optional-nullable-group-is-set
    clauses: [posix/matching.null-beats-no-match]
    pattern: 'x(a?)?y'
    subjects:
      - {subject: xy, expect: [xy, {at: 1, text: ''}]}
      - {subject: xay, expect: [xay, a]}
  - id: posix-longest-group-not-first-branch
    clauses: [posix/matching.subexpressions-are-longest]
    pattern: '(a|ab)b?'
    subjects:
      - {subject: ab, expect: [ab, ab]}
      - {subject: abb, expect: [abb, ab]}
  - id: posix-first-group-takes-the-run
    clauses: [posix/matching.earlier-has-priority]
    pattern: '(a*)(a*)'
    subject: aaa
    expect: [aaa, aaa, {at: 3, text: ''}]
  - id: posix-first-group-leaves-what-is-needed
    clauses: [posix/matching.earlier-has-priority]
    pattern: '(a+)(a+)(a?)'
    subjects:
      - {subject: aaaa, expect: [aaaa, {at: 0, text: aaa}, {at: 3, text: a}, {at: 4, text: ''}]}
      - {subject: a, expect: no-match}
  - id: posix-basic-first-group-takes-the-last-separator
    clauses: [posix/matching.earlier-has-priority]
    dialects: [posix-bre]
    pattern: '\(.*\)=\(.*\)'
    subjects:
      - {subject: 'a=b=c', expect: ['a=b=c', 'a=b', c]}
      - {subject: '=', expect: ['=', {at: 0, text: ''}, {at: 1, text: ''}]}
  - id: posix-earlier-group-beats-longer-later-group
    clauses: [posix/matching.earlier-has-priority]
    pattern: '(a|ab)(c|bcd)(d*)'
    subject: abcd
    expect: [abcd, ab, c, d]
  - id: posix-outer-group-beats-inner-piece
    clauses: [posix/matching.outer-has-priority]
    pattern: '(a?(ab)?)b?'
    subject: ab
    expect: [ab, ab, ab]
  - id: posix-outer-group-beats-inner-group
    clauses: [posix/matching.outer-has-priority]
    pattern: '((a?)(ab)?)(b?)'
    subject: ab
    expect: [ab, ab, {at: 0, text: ''}, ab, {at: 2, text: ''}]
  - id: posix-same-groups-without-an-outer-one
    clauses: [posix/matching.earlier-has-priority]
    pattern: '(a?)(ab)?(b?)'
    subject: ab
    expect: [ab, a, null, b]
  - id: posix-basic-outer-group-beats-inner-star
    clauses: [posix/matching.outer-has-priority]
    dialects: [posix-bre]
    pattern: '\(a*\(ab\)*\)\(b*\)'
    subject: aab
    expect: [aab, aab, ab, {at: 3, text: ''}]
  - id: posix-equal-branches-go-to-the-first
    clauses: [posix/matching.earlier-has-priority]
    pattern: '(a)b|a(b)'
    subject: ab
    expect: [ab, a]
  - id: posix-unused-branch-group-is-unset
    clauses: [posix/matching.longest]
    pattern: 'a*|(^)'
    subject: aa
    expect: [aa]
  - id: posix-bare-piece-beats-later-group
    clauses: [posix/matching.pieces-have-priority]
    pattern: 'a?(ab)?b?'
    note: 'Open: this is the AT&T suite''s reading, and there are others.'
    subject: ab
    expect: [ab]
  - id: posix-bare-star-beats-optional-group
    clauses: [posix/matching.pieces-have-priority]
    pattern: 'a*((a)?)?'
    note: 'Open: this is the AT&T suite''s reading, and there are others.'
    subject: a
    expect: [a, {at: 1, text: ''}]
  - id: posix-bare-star-places-a-later-group
    clauses: [posix/matching.pieces-have-priority]
    pattern: 'a*(a)a*'
    subjects:
      - {subject: aaa, expect: [aaa, {at: 2, text: a}]}
  - id: posix-basic-bare-star-beats-later-group
    clauses: [posix/matching.pieces-have-priority]
    dialects: [posix-bre]
    pattern: 'a*\(a*\)'
    note: 'Open: this is the AT&T suite''s reading, and there are others.'
    subject: aa
    expect: [aa, {at: 2, text: ''}]
  - id: posix-iteration-is-longest
    clauses: [posix/matching.iterations-have-priority, posix/matching.subexpressions-are-longest]
    pattern: '(a|aa)*'
    subjects:
      - {subject: aa, expect: [aa, aa]}
      - {subject: aaaa, expect: [aaaa, {at: 2, text: aa}]}
  - id: posix-earlier-iteration-beats-later
    clauses: [posix/matching.iterations-have-priority]
    pattern: '(a|ab|ba)*'
    note: 'Open: this is the AT&T suite''s reading, and there are others.'
    subject: aba
    expect: [aba, {at: 2, text: a}]
  - id: posix-iteration-leaves-enough-for-the-count
    clauses: [posix/matching.iterations-have-priority]
    pattern: '(a+){3}'
    subjects:
      - {subject: aaa, expect: [aaa, {at: 2, text: a}]}
      - {subject: aa, expect: no-match}
  - id: posix-basic-group-reports-last-iteration
    clauses: [posix/matching.iterations-have-priority]
    dialects: [posix-bre]
    pattern: '\(ab*\)*'
    subject: abbaab
    expect: [abbaab, {at: 4, text: ab}]
  - id: posix-no-null-iteration-after-others
    clauses: [posix/matching.no-extra-null-iteration]
    pattern: '(a*)*'
    subjects:
      - {subject: a, expect: [a, a]}
      - {subject: aab, expect: [aa, aa]}
  - id: posix-no-null-iteration-after-plus
    clauses: [posix/matching.no-extra-null-iteration]
    pattern: '(a*)+b'
    subjects:
      - {subject: aab, expect: [aab, aa]}
      - {subject: b, expect: [b, {at: 0, text: ''}]}
  - id: posix-no-null-iteration-to-fill-a-bound
    clauses: [posix/matching.no-extra-null-iteration]
    pattern: '(a*){0,2}'
    subject: a
    expect: [a, a]
  - id: posix-null-iteration-makes-up-the-minimum
    clauses: [posix/matching.no-extra-null-iteration]
    pattern: '(a*){2,}'
    note: 'Open: this is the AT&T suite''s reading, and there are others.'
    subject: a
    expect: [a, {at: 1, text: ''}]
  - id: posix-null-branch-makes-up-the-minimum
    clauses: [posix/matching.no-extra-null-iteration]
    pattern: '(a|b?){3}'
    note: 'Open: this is the AT&T suite''s reading, and there are others.'
    subjects:
      - {subject: ab, expect: [ab, {at: 2, text: ''}]}
      - {subject: aba, expect: [aba, {at: 2, text: a}]}
  - id: posix-anchor-makes-up-the-minimum
    clauses: [posix/matching.no-extra-null-iteration, posix/atoms.dollar]
    pattern: '(a|$){2}'
    subjects:
      - {subject: a, expect: [a, {at: 1, text: ''}]}
      - {subject: ab, expect: [{at: 2, text: ''}, {at: 2, text: ''}]}
  - id: posix-inner-group-is-reset
    clauses: [posix/matching.iteration-resets-groups]
    pattern: '((a)|b)*'
    subjects:
      - {subject: ab, expect: [ab, b]}
      - {subject: ba, expect: [ba, a, a]}
  - id: posix-inner-group-is-reset-by-a-bound
    clauses: [posix/matching.iteration-resets-groups]
    pattern: '((a)|(b)){2}'
    subjects:
      - {subject: ab, expect: [ab, b, null, b]}
      - {subject: ba, expect: [ba, a, a]}
  - id: posix-basic-inner-group-is-reset
    clauses: [posix/matching.iteration-resets-groups]
    dialects: [posix-bre]
    pattern: '\(a\(b\)*\)*'
    subjects:
      - {subject: aba, expect: [aba, {at: 2, text: a}]}
      - {subject: aab, expect: [aab, ab, b]}
  - id: posix-groups-outside-the-repeat-are-kept
    clauses: [posix/matching.iteration-resets-groups]
    pattern: '(x)((a)|b)+(y)'
    subject: xaby
    expect: [xaby, x, b, null, 'y']
