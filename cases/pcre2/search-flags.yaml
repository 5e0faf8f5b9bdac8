format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: endanchored-finds-last
    clauses: [pcre2/search-flags.endanchored]
    pattern: 'a.'
    flags: [endanchored]
    subjects:
      - {subject: abac, expect: [ac]}
      - {subject: abc, expect: no-match}
  - id: endanchored-backtracks
    clauses: [pcre2/search-flags.endanchored]
    pattern: '(a|ab)(c??)'
    flags: [endanchored]
    subjects:
      - {subject: abc, expect: [abc, ab, c]}
      - {subject: ab, expect: [ab, ab, {at: 2, text: ''}]}
  - id: endanchored-allows-no-final-newline
    clauses: [pcre2/search-flags.endanchored]
    pattern: 'a$'
    flags: [endanchored, multiline]
    subjects:
      - {subject: "a\n", expect: no-match}
      - {subject: "a\na", expect: [{at: 2, text: a}]}
  - id: endanchored-with-anchored
    clauses: [pcre2/search-flags.endanchored]
    pattern: '\d+?'
    flags: [endanchored, anchored]
    subjects:
      - {subject: '123', expect: ['123']}
      - {subject: a123, expect: no-match}
      - {subject: '123a', expect: no-match}
      - {subject: a12, start: 1, expect: ['12']}
  - id: endanchored-empty-match
    clauses: [pcre2/search-flags.endanchored]
    pattern: 'x*'
    flags: [endanchored]
    subjects:
      - {subject: ab, expect: [{at: 2, text: ''}]}
      - {subject: '', expect: ['']}
  - id: endanchored-leaves-lookahead
    clauses: [pcre2/search-flags.endanchored]
    pattern: '(?=(a))ab'
    flags: [endanchored]
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: abc, expect: no-match}
  - id: endanchored-leaves-recursion
    clauses: [pcre2/search-flags.endanchored]
    pattern: 'a(?R)?b'
    flags: [endanchored]
    subjects:
      - {subject: aabb, expect: [aabb]}
      - {subject: aabbc, expect: no-match}
  - id: endanchored-applies-to-accept
    clauses: [pcre2/search-flags.endanchored]
    pattern: 'a(*ACCEPT)b'
    flags: [endanchored]
    subjects:
      - {subject: ba, expect: [a]}
      - {subject: ab, expect: no-match}
  - id: notempty-atstart-moves-on
    clauses: [pcre2/search-flags.notempty-atstart]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'b*'
    flags: [notempty_atstart]
    subjects:
      - {subject: ac, expect: [{at: 1, text: ''}]}
      - {subject: ab, expect: [b]}
      - {subject: ba, expect: [b]}
      - {subject: '', expect: no-match}
      - {subject: aac, start: 1, expect: [{at: 2, text: ''}]}
  - id: notempty-atstart-backtracks
    clauses: [pcre2/search-flags.notempty-atstart]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '|a'
    flags: [notempty_atstart]
    subjects:
      - {subject: a, expect: [a]}
      - {subject: b, expect: [{at: 1, text: ''}]}
  - id: notempty-atstart-with-anchored
    clauses: [pcre2/search-flags.notempty-atstart]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'b??'
    flags: [notempty_atstart, anchored]
    subjects:
      - {subject: b, expect: [b]}
      - {subject: a, expect: no-match}
  - id: notempty-atstart-after-keep
    clauses: [pcre2/search-flags.notempty-atstart]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a\K'
    flags: [notempty_atstart]
    subject: a
    expect: [{at: 1, text: ''}]
  - id: notempty-atstart-with-accept
    clauses: [pcre2/search-flags.notempty-atstart]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*ACCEPT)a'
    flags: [notempty_atstart]
    subjects:
      - {subject: a, expect: [{at: 1, text: ''}]}
      - {subject: '', expect: no-match}
  - id: notempty-outranks-notempty-atstart
    clauses: [pcre2/search-flags.notempty-atstart]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'b*'
    flags: [notempty_atstart, notempty]
    subjects:
      - {subject: aa, expect: no-match}
      - {subject: ab, expect: [b]}
