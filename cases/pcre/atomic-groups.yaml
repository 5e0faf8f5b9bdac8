format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: plain-digits-need-the-word-after-them
    clauses: [gregex/atomic-grouping.digits-example, squeak/once-only.digits-example]
    pattern: '\d+foo'
    subjects:
      - {subject: '123456foo', expect: ['123456foo']}
      - {subject: '123456bar', expect: no-match}
  - id: atomic-digits-need-the-word-after-them
    clauses: [gregex/atomic-grouping.digits-example, squeak/once-only.digits-example]
    pattern: '(?>\d+)foo'
    subjects:
      - {subject: '123456foo', expect: ['123456foo']}
      - {subject: '123456bar', expect: no-match}
  - id: plain-repeats-adjust-to-what-follows
    clauses:
      - gregex/atomic-grouping.ordinary-retries
      - gregex/atomic-grouping.whole-run
      - squeak/once-only.ordinary-retries
      - squeak/once-only.whole-run
    pattern: '(\d+)3-(\d+?)6'
    subjects:
      - {subject: '123-456', expect: ['123-456', '12', '45']}
      - {subject: '3-456', expect: no-match}
      - {subject: '13-4566', expect: ['13-456', '1', '45']}
  - id: atomic-digits-give-nothing-back
    clauses:
      - gregex/atomic-grouping.whole-run
      - gregex/atomic-grouping.no-reentry
      - squeak/once-only.whole-run
      - squeak/once-only.no-reentry
      - java/groups.independent
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?>\d+)3'
    subjects:
      - {subject: '123', expect: no-match}
      - {subject: '3', expect: no-match}
  - id: atomic-digits-take-the-whole-run
    clauses: [gregex/atomic-grouping.whole-run, squeak/once-only.whole-run, java/groups.independent]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?>\d+)(\w)'
    subjects:
      - {subject: '123a', expect: ['123a', a]}
      - {subject: '123', expect: no-match}
  - id: atomic-group-keeps-its-first-branch
    clauses: [gregex/atomic-grouping.no-reentry, squeak/once-only.no-reentry, java/groups.independent]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?>a|ab)c'
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: abc, expect: no-match}
  - id: atomic-group-tries-branches-until-one-matches
    clauses: [gregex/atomic-grouping.standalone, squeak/once-only.standalone, java/groups.independent]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?>a+b|a+c)d'
    subjects:
      - {subject: aacd, expect: [aacd]}
      - {subject: aad, expect: no-match}
  - id: atomic-group-backtracks-inside-itself
    clauses: [gregex/atomic-grouping.standalone, squeak/once-only.standalone, java/groups.independent]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?>\w+b)c'
    subjects:
      - {subject: abbc, expect: [abbc]}
      - {subject: abcb, expect: no-match}
  - id: atomic-lazy-repeat-keeps-its-minimum
    clauses:
      - gregex/atomic-grouping.standalone
      - gregex/atomic-grouping.no-reentry
      - squeak/once-only.standalone
      - squeak/once-only.no-reentry
      - java/groups.independent
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?>a+?)b'
    subjects:
      - {subject: aaab, expect: [ab]}
      - {subject: aa, expect: no-match}
  - id: atomic-group-is-anchored-where-it-stands
    clauses: [gregex/atomic-grouping.standalone, squeak/once-only.standalone, java/groups.independent]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'a(?>b+)'
    subjects:
      - {subject: abb, expect: [abb]}
      - {subject: acb, expect: no-match}
  - id: atomic-group-is-tried-afresh-at-each-start
    clauses: [gregex/atomic-grouping.standalone, squeak/once-only.standalone, java/groups.independent]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?>a{1,2})b'
    subject: aaab
    expect: [aab]
  - id: backtracking-passes-over-atomic-group
    clauses: [gregex/atomic-grouping.backtrack-past, squeak/once-only.backtrack-past, java/groups.independent]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(a|ab)(?>c+)d'
    subjects:
      - {subject: abccd, expect: [abccd, ab]}
      - {subject: abcc, expect: no-match}
  - id: earlier-repeat-gives-back-to-atomic-group
    clauses: [gregex/atomic-grouping.backtrack-past, squeak/once-only.backtrack-past, java/groups.independent]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(\w*)(?>b+)c'
    subjects:
      - {subject: abbc, expect: [abbc, ab]}
      - {subject: ac, expect: no-match}
  - id: optional-atomic-group-can-be-skipped
    clauses:
      - gregex/atomic-grouping.backtrack-past
      - gregex/repetition.group
      - squeak/once-only.backtrack-past
      - squeak/repetition.group
      - glock/quantifiers.group
      - java/groups.independent
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(?>a+)?ab'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: aab, expect: no-match}
  - id: repeated-atomic-group-gives-back-iterations
    clauses:
      - gregex/atomic-grouping.backtrack-past
      - gregex/repetition.group
      - squeak/once-only.backtrack-past
      - squeak/repetition.group
      - glock/quantifiers.group
      - java/groups.independent
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(?>ab?)+ab'
    subjects:
      - {subject: abab, expect: [abab]}
      - {subject: aab, expect: [aab]}
      - {subject: ab, expect: no-match}
  - id: atomic-group-takes-no-number
    clauses: [gregex/atomic-grouping.not-capturing, squeak/once-only.not-capturing]
    pattern: '(?>a)(b)'
    subjects:
      - {subject: ab, expect: [ab, b]}
      - {subject: b, expect: no-match}
  - id: groups-inside-atomic-group-capture
    clauses:
      - gregex/atomic-grouping.not-capturing
      - gregex/atomic-grouping.nesting
      - squeak/once-only.not-capturing
      - squeak/once-only.nesting
    pattern: '(?>(a+)(b)?)(c)'
    subjects:
      - {subject: aac, expect: [aac, aa, null, c]}
      - {subject: abc, expect: [abc, a, b, c]}
  - id: capture-in-abandoned-atomic-group-is-dropped
    clauses: [gregex/atomic-grouping.backtrack-past, java/groups.independent]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?>(a))b|(a)c'
    subjects:
      - {subject: ac, expect: [ac, null, a]}
      - {subject: ab, expect: [ab, a]}
  - id: atomic-groups-nest
    clauses: [gregex/atomic-grouping.nesting, squeak/once-only.nesting, java/groups.independent]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(?>(?>a|ab)c|abcd)$'
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: abcd, expect: [abcd]}
      - {subject: abc, expect: no-match}
  - id: empty-atomic-group-matches-nothing
    clauses: [gregex/atomic-grouping.nesting, squeak/once-only.nesting, java/groups.independent]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'a(?>)b'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: a, expect: no-match}
  - id: loop-over-empty-atomic-match-terminates
    clauses:
      - gregex/atomic-grouping.nesting
      - gregex/repetition.empty-iteration
      - squeak/once-only.nesting
      - squeak/repetition.empty-iteration
      - java/groups.independent
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(?>a*)*b'
    subjects:
      - {subject: aab, expect: [aab]}
      - {subject: b, expect: [b]}
      - {subject: aac, expect: no-match}
  - id: atomic-group-left-open-is-rejected
    clauses: [gregex/subpatterns.delimiters, squeak/subpatterns.delimiters, java/groups.numbering]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?>a'
    expect: error
  - id: word-at-the-end-by-dollar
    clauses: [gregex/assertions.end-plain, squeak/once-only.end-plain]
    pattern: 'abcd$'
    subjects:
      - {subject: abcd abcd, expect: [{at: 5, text: abcd}]}
      - {subject: abcd abc, expect: no-match}
  - id: word-at-the-end-after-dot-star
    clauses: [squeak/once-only.end-plain]
    pattern: '.*abcd$'
    subjects:
      - {subject: xyabcd, expect: [xyabcd]}
      - {subject: abcdx, expect: no-match}
  - id: word-at-the-end-by-atomic-lookbehind
    clauses:
      - gregex/assertions.lookbehind
      - squeak/once-only.end-lookbehind
      - squeak/assertions.lookbehind
      - java/lookaround.behind
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?>.*)(?<=abcd)'
    subjects:
      - {subject: xabcd, expect: [xabcd]}
      - {subject: abcdx, expect: no-match}
      - {subject: bcd, expect: no-match}
  - id: nested-repeats-take-text-and-bracketed-numbers
    clauses: [gregex/atomic-grouping.nested-repeats, re2/repetition.greedy]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '(\D+|<\d+>)*[!?]'
    subjects:
      - {subject: '<12>ab!', expect: ['<12>ab!', ab]}
      - {subject: 'ab?', expect: ['ab?', ab]}
      - {subject: aaaaaaaa, expect: no-match}
  - id: nested-repeats-backtrack-to-a-bracketed-number
    clauses: [gregex/atomic-grouping.nested-repeats, re2/repetition.greedy]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '^(\D+|<\d+>)*[!?]'
    subjects:
      - {subject: 'a<12>!', expect: ['a<12>!', '<12>']}
      - {subject: 'a12!', expect: no-match}
  - id: atomic-inner-repeat-fails-without-blowing-up
    clauses: [gregex/atomic-grouping.nested-repeats-atomic]
    pattern: '((?>\D+)|<\d+>)*[!?]'
    subjects:
      - {subject: {repeat: a, times: 52}, expect: no-match}
      - {subject: '<12>!', expect: ['<12>!', '<12>']}
      - {subject: 'ab!', expect: ['!']}
