format: 1
dialects: [posix-ere]
cases:
  - id: posix-earliest-beats-longest
    clauses: [posix/matching.earliest-start]
    pattern: 'a|bcd'
    subjects:
      - {subject: abcd, expect: [a]}
      - {subject: bcda, expect: [bcd]}
  - id: posix-earliest-run-is-taken
    clauses: [posix/matching.earliest-start]
    dialects: [posix-ere, posix-bre]
    pattern: 'xx*'
    subject: axbxxx
    expect: [{at: 1, text: x}]
  - id: posix-overlapping-later-match-loses
    clauses: [posix/matching.earliest-start]
    pattern: 'bc|abcd|b'
    subjects:
      - {subject: abcd, expect: [abcd]}
      - {subject: abce, expect: [bc]}
  - id: posix-longest-branch-wins-in-any-place
    clauses: [posix/matching.longest]
    pattern: 'a|abc|ab'
    subjects:
      - {subject: abcd, expect: [abc]}
      - {subject: abd, expect: [ab]}
      - {subject: ad, expect: [a]}
  - id: posix-longest-beats-greedy-first-piece
    clauses: [posix/matching.longest, posix/matching.whole-match-comes-first]
    pattern: 'a?(ab)?'
    subjects:
      - {subject: ab, expect: [ab, ab]}
      - {subject: aab, expect: [aab, ab]}
  - id: posix-basic-longest-beats-greedy-star
    clauses: [posix/matching.longest, posix/matching.whole-match-comes-first]
    dialects: [posix-bre]
    pattern: 'a*\(ab\)*'
    subjects:
      - {subject: aabab, expect: [aabab, {at: 3, text: ab}]}
      - {subject: aa, expect: [aa]}
  - id: posix-shorter-group-for-longer-match
    clauses: [posix/matching.whole-match-comes-first]
    pattern: '(ab|a)(c|bcd)'
    subjects:
      - {subject: abcd, expect: [abcd, a, bcd]}
      - {subject: abc, expect: [abc, ab, c]}
  - id: posix-shorter-iteration-for-longer-match
    clauses: [posix/matching.whole-match-comes-first]
    pattern: '(aaa|aa)*'
    subjects:
      - {subject: aaaa, expect: [aaaa, {at: 2, text: aa}]}
      - {subject: aaaaa, expect: [aaaaa, {at: 3, text: aa}]}
  - id: posix-dot-star-reaches-the-last
    clauses: [posix/matching.longest]
    dialects: [posix-ere, posix-bre]
    pattern: '<.*>'
    subject: '<a><b>c'
    expect: ['<a><b>']
  - id: posix-three-middle-characters
    clauses: [posix/matching.example-star]
    dialects: [posix-ere, posix-bre]
    pattern: 'bb*'
    subjects:
      - {subject: abbbc, expect: [bbb]}
      - {subject: ac, expect: no-match}
  - id: posix-weeknights
    clauses: [posix/matching.example-weeknights, posix/matching.earlier-has-priority]
    pattern: '(wee|week)(knights|nights)'
    subjects:
      - {subject: weeknights, expect: [weeknights, week, nights]}
      - {subject: weekknights, expect: [weekknights, week, knights]}
      - {subject: weenights, expect: [weenights, wee, nights]}
      - {subject: weeknight, expect: no-match}
  - id: posix-long-subject
    clauses: [posix/matching.longest]
    pattern: '^(a|b)*$'
    subject: {repeat: ab, times: 1000}
    expect: [{span: [0, 2000]}, {at: 1999, text: b}]
  - id: posix-nested-repeats-fail-promptly
    clauses: [posix/matching.longest]
    pattern: '(a+)*b'
    subjects:
      - {subject: {repeat: a, times: 40}, expect: no-match}
      - {subject: aab, expect: [aab, aa]}
