format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: keep-drops-what-precedes
    clauses: [pcre2/escapes.keep]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'foo\Kbar'
    subjects:
      - {subject: foobar, expect: [bar]}
      - {subject: bar, expect: no-match}
      - {subject: fooKbar, expect: no-match}
  - id: keep-is-a-letter-in-old-releases
    clauses: [pcre2/escapes.keep]
    dialects: [gregex, squeak, glock]
    pattern: 'a\Kb'
    subjects:
      - {subject: aKb, expect: [aKb]}
      - {subject: ab, expect: no-match}
  - id: keep-leaves-captures
    clauses: [pcre2/escapes.keep]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(foo)\Kbar'
    subject: foobar
    expect: [bar, foo]
  - id: keep-leaves-anchors
    clauses: [pcre2/escapes.keep]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^a\Kb'
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: cab, expect: no-match}
  - id: keep-at-the-end
    clauses: [pcre2/escapes.keep]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'ab\K'
    subjects:
      - {subject: abc, expect: [{at: 2, text: ''}]}
      - {subject: a, expect: no-match}
  - id: last-keep-counts
    clauses: [pcre2/escapes.keep]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?:a\K)+b'
    subjects:
      - {subject: aaab, expect: [b]}
      - {subject: b, expect: no-match}
  - id: keep-is-undone-by-backtracking
    clauses: [pcre2/escapes.keep]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a\Kx|ab'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: ax, expect: [x]}
  - id: keep-survives-atomic-group
    clauses: [pcre2/escapes.keep]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?>a\Kb)c'
    subjects:
      - {subject: abc, expect: [bc]}
      - {subject: ab, expect: no-match}
  - id: keep-in-called-group
    clauses: [pcre2/escapes.keep]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?1)c(?(DEFINE)(a\Kb))'
    subjects:
      - {subject: abc, expect: [bc]}
      - {subject: ac, expect: no-match}
  - id: keep-with-start-offset
    clauses: [pcre2/escapes.keep]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a\Kb'
    subjects:
      - {subject: abab, start: 1, expect: [{at: 3, text: b}]}
      - {subject: ab, start: 1, expect: no-match}
  - id: keep-makes-match-empty-for-notempty
    clauses: [pcre2/escapes.keep]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a\Kb?'
    flags: [notempty]
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aab, expect: [b]}
  - id: keep-takes-no-quantifier
    clauses: [pcre2/escapes.keep]
    pattern: 'a\K+'
    expect: error
  - id: keep-in-class
    clauses: [pcre2/escapes.keep]
    dialects: [pcre1]
    pattern: '[\K]'
    subjects:
      - {subject: K, expect: [K]}
      - {subject: b, expect: no-match}
  - id: keep-in-class-rejected-elsewhere
    clauses: [pcre2/escapes.keep]
    pattern: '[\K]'
    expect: error
  - id: keep-in-lookahead
    clauses: [pcre2/escapes.keep-in-lookaround]
    dialects: [pcre1]
    pattern: '(?=a\K)ab'
    subject: ab
    expect: [b]
  - id: keep-in-lookahead-rejected-elsewhere
    clauses: [pcre2/escapes.keep-in-lookaround]
    pattern: '(?=a\K)ab'
    expect: error
  - id: keep-in-lookbehind
    clauses: [pcre2/escapes.keep-in-lookaround]
    dialects: [pcre1]
    pattern: '(?<=\Ka)b'
    subject: ab
    expect: [ab]
  - id: keep-in-lookbehind-rejected-elsewhere
    clauses: [pcre2/escapes.keep-in-lookaround]
    pattern: '(?<=\Ka)b'
    expect: error
  - id: keep-in-negative-lookahead
    clauses: [pcre2/escapes.keep-in-lookaround]
    dialects: [pcre1]
    pattern: 'a(?!\Kc)b'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: ac, expect: no-match}
  - id: keep-in-negative-lookahead-rejected-elsewhere
    clauses: [pcre2/escapes.keep-in-lookaround]
    pattern: 'a(?!\Kc)b'
    expect: error
  - id: keep-after-lookahead
    clauses: [pcre2/escapes.keep-in-lookaround]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?=ab)a\Kb'
    subject: ab
    expect: [b]
  - id: keep-in-lookahead-is-a-letter
    clauses: [pcre2/escapes.keep-in-lookaround]
    dialects: [gregex, squeak, glock]
    pattern: '(?=b\K)'
    subjects:
      - {subject: bK, expect: [{at: 0, text: ''}]}
      - {subject: b, expect: no-match}
  - id: keep-called-from-lookahead
    clauses: [pcre2/escapes.keep-in-lookaround]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?=(?1))ab(a\K){0}'
    subject: ab
    expect: [b]
