format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-lookbehind-takes-plus
    clauses: [oniguruma-later/lookbehind.variable-width]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<=xa+)b'
    subjects:
      - {subject: xaaab, expect: [b]}
      - {subject: xab, expect: [b]}
      - {subject: xb, expect: no-match}
      - {subject: aab, expect: no-match}
  - id: onig-lookbehind-takes-bounds
    clauses: [oniguruma-later/lookbehind.variable-width]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<=xa{1,2})b'
    subjects:
      - {subject: xaab, expect: [b]}
      - {subject: xaaab, expect: no-match}
  - id: onig-negative-lookbehind-takes-star
    clauses: [oniguruma-later/lookbehind.variable-width]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<!xa*)b'
    subjects:
      - {subject: aab, expect: [b]}
      - {subject: xaab, expect: no-match}
      - {subject: xb, expect: no-match}
  - id: onig-lookbehind-takes-uneven-inner-alternatives
    clauses: [oniguruma-later/lookbehind.variable-width]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<=aaa(?:b|cd))'
    subjects:
      - {subject: aaab, expect: [{at: 4, text: ''}]}
      - {subject: aaacd, expect: [{at: 5, text: ''}]}
      - {subject: aaac, expect: no-match}
  - id: onig-lookbehind-takes-uneven-captured-alternatives
    clauses: [oniguruma-later/lookbehind.variable-width]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<=(a|bc))d'
    subjects:
      - {subject: bcd, expect: [d, bc]}
      - {subject: cd, expect: no-match}
  - id: onig-lookbehind-tries-nearest-start-first
    clauses: [oniguruma-later/lookbehind.shortest-first]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<=(a+))b'
    subjects:
      - {subject: aab, expect: [b, {at: 1, text: a}]}
      - {subject: b, expect: no-match}
  - id: onig-lookbehind-prefers-width-to-order
    clauses: [oniguruma-later/lookbehind.shortest-first]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<=(ba|a))c'
    subject: bac
    expect: [c, a]
  - id: onig-variable-lookbehind-must-end-here
    clauses: [oniguruma-later/lookbehind.variable-width]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<=a.*b)c'
    subjects:
      - {subject: axbc, expect: [c]}
      - {subject: abxc, expect: no-match}
  - id: onig-variable-lookbehind-sees-text-before-offset
    clauses: [oniguruma-later/lookbehind.variable-width, oniguruma-later/searching.start-offset]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<=\Aa+)b'
    subjects:
      - {subject: aaab, start: 3, expect: [b]}
      - {subject: caab, start: 3, expect: no-match}
      - {subject: aab, start: 3, expect: no-match}
  - id: onig-lookbehind-with-backreference-is-rejected
    clauses: [oniguruma-later/lookbehind.lookbehind-backreference]
    dialects: [oniguruma@6.9.2]
    pattern: '(a)(?<=\1)b'
    expect: error
  - id: onig-lookbehind-takes-backreference
    clauses: [oniguruma-later/lookbehind.lookbehind-backreference]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(.)(?<=\1\1)b'
    subjects:
      - {subject: aab, expect: [ab, {at: 1, text: a}]}
      - {subject: cab, expect: no-match}
  - id: onig-lookbehind-with-atomic-group-is-rejected
    clauses: [oniguruma-later/lookbehind.lookbehind-atomic]
    dialects: [oniguruma@6.9.2]
    pattern: '(?<=(?>a))b'
    expect: error
  - id: onig-lookbehind-takes-atomic-group
    clauses: [oniguruma-later/lookbehind.lookbehind-atomic]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<=(?>a))b'
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: b, expect: no-match}
  - id: onig-lookbehind-with-general-newline-is-rejected
    clauses: [oniguruma-later/lookbehind.lookbehind-atomic]
    dialects: [oniguruma@6.9.2]
    pattern: '(?<=\R)a'
    expect: error
  - id: onig-lookbehind-takes-general-newline
    clauses: [oniguruma-later/lookbehind.lookbehind-atomic]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<=\R)a'
    subjects:
      - {subject: "\r\na", expect: [a]}
      - {subject: ba, expect: no-match}
  - id: onig-lookbehind-takes-short-general-newline
    clauses: [oniguruma-later/lookbehind.lookbehind-atomic, oniguruma/character-types.general-newline]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<=\R)a'
    subjects:
      - {subject: "\na", expect: [a]}
      - {subject: ba, expect: no-match}
  - id: onig-lookbehind-takes-condition
    clauses: [oniguruma-later/lookbehind.lookbehind-atomic]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(x)?.(?<=(?(1)a|b))c'
    subjects:
      - {subject: xac, expect: [xac, x]}
      - {subject: bc, expect: [bc]}
      - {subject: ac, expect: no-match}
  - id: onig-lookbehind-is-not-tried-another-way
    clauses: [oniguruma-later/lookbehind.lookbehind-first-way]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<=(a)|(.))\2'
    subjects:
      - {subject: aa, expect: no-match}
      - {subject: bb, expect: [{at: 1, text: b}, null, {at: 0, text: b}]}
  - id: onig-lookbehind-alternatives-go-left-to-right
    clauses: [oniguruma/extended-groups.lookbehind-top-alternatives]
    pattern: '(?<=(ba)|(a))c'
    subjects:
      - {subject: bac, expect: [c, ba]}
      - {subject: xac, expect: [c, null, a]}
  - id: onig-lookbehind-mixes-fixed-and-variable-alternatives
    clauses: [oniguruma-later/lookbehind.variable-width]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<=(x)|ab+)c'
    subjects:
      - {subject: xc, expect: [c, x]}
      - {subject: abbc, expect: [c]}
      - {subject: bc, expect: no-match}
  - id: onig-lookbehind-mixes-alternatives-without-capturing
    clauses: [oniguruma-later/lookbehind.variable-width]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<=x|ab+)c'
    subjects:
      - {subject: xc, expect: [c]}
      - {subject: abbc, expect: [c]}
      - {subject: bc, expect: no-match}
  - id: onig-lookbehind-takes-a-segment
    clauses: [oniguruma-later/lookbehind.variable-width, oniguruma/character-types.segment]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<=a\X)b'
    subjects:
      - {subject: "ae\u0301b", expect: [b]}
      - {subject: ab, expect: no-match}
  - id: onig-lookbehind-takes-an-absent-repeater
    clauses:
      - oniguruma-later/lookbehind.variable-width
      - oniguruma/extended-groups.absent-repeater
      - oniguruma-later/lookbehind.lookbehind-absent
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<=a(?~x))b'
    subjects:
      - {subject: accb, expect: [b]}
      - {subject: axb, expect: no-match}
  - id: onig-widest-lookbehind-compiles
    clauses: [oniguruma-later/lookbehind.lookbehind-width-limit]
    pattern: '(?<!a{65535})b'
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: {join: [{repeat: a, times: 65535}, b]}, start: 65535, expect: no-match}
  - id: onig-wider-lookbehind-is-rejected
    clauses: [oniguruma-later/lookbehind.lookbehind-width-limit]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<=a{65536})b'
    expect: error
  - id: onig-lookbehind-captures-in-variable-alternative
    clauses: [oniguruma-later/lookbehind.variable-width]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<=(a+)x|yb*)c'
    note: The order in which such alternatives are tried is open; here only one can match.
    subjects:
      - {subject: axc, expect: [c, a]}
      - {subject: ybbc, expect: [c]}
      - {subject: xc, expect: no-match}
  - id: onig-variable-lookbehind-captures
    clauses: [oniguruma-later/lookbehind.variable-width]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<=y(a+)x)c'
    subjects:
      - {subject: yaaxc, expect: [c, aa]}
      - {subject: yxc, expect: no-match}
