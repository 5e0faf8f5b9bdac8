format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-lookahead-consumes-nothing
    clauses: [oniguruma/extended-groups.lookahead]
    pattern: 'a(?=b)'
    subjects:
      - {subject: ab, expect: [a]}
      - {subject: acab, expect: [{at: 2, text: a}]}
      - {subject: ac, expect: no-match}
      - {subject: a, expect: no-match}
  - id: onig-lookaheads-share-a-position
    clauses: [oniguruma/extended-groups.lookahead]
    pattern: '(?=.*1)(?=.*b)a'
    subjects:
      - {subject: ab1, expect: [a]}
      - {subject: ab, expect: no-match}
      - {subject: a1, expect: no-match}
      - {subject: a1b, expect: [a]}
  - id: onig-lookahead-keeps-captures
    clauses: [oniguruma/extended-groups.lookahead]
    pattern: '(?=(a+))a'
    subject: aaa
    expect: [{at: 0, text: a}, aaa]
  - id: onig-lookahead-is-atomic
    clauses: [oniguruma/extended-groups.lookahead]
    pattern: '\A(?=(a+))\1ab'
    subject: aaab
    expect: no-match
  - id: onig-lookahead-keeps-its-first-alternative
    clauses: [oniguruma/extended-groups.lookahead]
    pattern: '(?=(a|ab))\1c'
    subjects:
      - {subject: ac, expect: [ac, a]}
      - {subject: abc, expect: no-match}
  - id: onig-lookahead-in-loop-keeps-last-capture
    clauses: [oniguruma/extended-groups.lookahead, oniguruma-later/repeats.captures-survive]
    pattern: '(?:(?=(\w\w))\w)+'
    subject: abcd
    expect: [abc, cd]
  - id: onig-negative-lookahead-refuses
    clauses: [oniguruma/extended-groups.negative-lookahead]
    pattern: 'a(?!b)'
    subjects:
      - {subject: ac, expect: [a]}
      - {subject: a, expect: [a]}
      - {subject: ab, expect: no-match}
      - {subject: aba, expect: [{at: 2, text: a}]}
  - id: onig-negative-lookahead-keeps-no-capture
    clauses: [oniguruma/extended-groups.negative-lookahead]
    pattern: '(?!(a)b)a(c)'
    subject: ac
    expect: [ac, null, c]
  - id: onig-negative-lookahead-forces-backtracking
    clauses: [oniguruma/extended-groups.negative-lookahead]
    pattern: 'a+(?!b)'
    subjects:
      - {subject: aaab, expect: [{at: 0, text: aa}]}
      - {subject: ab, expect: no-match}
  - id: onig-empty-negative-lookahead-fails
    clauses: [oniguruma/extended-groups.negative-lookahead]
    pattern: 'a(?!)|b'
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: a, expect: no-match}
  - id: onig-nested-negative-lookaheads
    clauses: [oniguruma/extended-groups.negative-lookahead]
    pattern: 'a(?!b(?!c))'
    subjects:
      - {subject: abc, expect: [a]}
      - {subject: abd, expect: no-match}
      - {subject: ax, expect: [a]}
