format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-lookbehind-requires-text
    clauses: [oniguruma/extended-groups.lookbehind]
    pattern: '(?<=ab)c'
    subjects:
      - {subject: abc, expect: [c]}
      - {subject: bc, expect: no-match}
      - {subject: c, expect: no-match}
  - id: onig-lookbehind-steps-by-characters
    clauses: [oniguruma/extended-groups.lookbehind, oniguruma/extended-groups.lookbehind-fixed-width]
    pattern: '(?<=é.)c'
    subjects:
      - {subject: "é\U0001F600c", expect: [c]}
      - {subject: 'éc', expect: no-match}
  - id: onig-lookbehind-steps-by-bytes
    clauses: [oniguruma/extended-groups.lookbehind]
    mode: bytes
    pattern: '(?<=a..)c'
    subjects:
      - {subject: "a\xC3\xA9c", expect: [c]}
      - {subject: abc, expect: no-match}
  - id: onig-lookbehind-captures
    clauses: [oniguruma/extended-groups.lookbehind]
    pattern: '(?<=(a)(b))c'
    subject: abc
    expect: [c, a, b]
  - id: onig-empty-lookbehind-holds
    clauses: [oniguruma/extended-groups.lookbehind]
    pattern: '(?<=)a'
    subject: a
    expect: [a]
  - id: onig-negative-lookbehind-refuses
    clauses: [oniguruma/extended-groups.negative-lookbehind]
    pattern: '(?<!a)b'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: cb, expect: [b]}
      - {subject: ab, expect: no-match}
  - id: onig-negative-lookbehind-holds-near-start
    clauses: [oniguruma/extended-groups.negative-lookbehind]
    pattern: '(?<!aaa)b'
    subjects:
      - {subject: aab, expect: [b]}
      - {subject: aaab, expect: no-match}
  - id: onig-empty-negative-lookbehind-fails
    clauses: [oniguruma/extended-groups.negative-lookbehind]
    pattern: '(?<!)a'
    subject: a
    expect: no-match
  - id: onig-lookbehind-takes-exact-count
    clauses: [oniguruma/extended-groups.lookbehind-fixed-width]
    pattern: '(?<=[ab]{2}\d)c'
    subjects:
      - {subject: ba1c, expect: [c]}
      - {subject: a1c, expect: no-match}
  - id: onig-lookbehind-takes-equal-inner-alternatives
    clauses: [oniguruma/extended-groups.lookbehind-fixed-width, oniguruma/extended-groups.lookbehind-inner-alternatives]
    pattern: '(?<=a(?:bc|de))f'
    subjects:
      - {subject: adef, expect: [f]}
      - {subject: abef, expect: no-match}
  - id: onig-lookbehind-top-alternatives-differ
    clauses: [oniguruma/extended-groups.lookbehind-top-alternatives]
    pattern: '(?<=a|bc)d'
    subjects:
      - {subject: ad, expect: [d]}
      - {subject: bcd, expect: [d]}
      - {subject: cd, expect: no-match}
  - id: onig-negative-lookbehind-top-alternatives-differ
    clauses:
      - oniguruma/extended-groups.lookbehind-top-alternatives
      - oniguruma/extended-groups.negative-lookbehind
    pattern: '(?<!a|bc)d'
    subjects:
      - {subject: cd, expect: [d]}
      - {subject: ad, expect: no-match}
      - {subject: bcd, expect: no-match}
  - id: onig-lookbehind-with-plus-is-rejected
    clauses: [oniguruma/extended-groups.lookbehind-fixed-width]
    dialects: [oniguruma@6.9.2]
    pattern: '(?<=a+)b'
    expect: error
  - id: onig-lookbehind-with-optional-is-rejected
    clauses: [oniguruma/extended-groups.lookbehind-fixed-width]
    dialects: [oniguruma@6.9.2]
    pattern: '(?<!ba?)b'
    expect: error
  - id: onig-lookbehind-with-uneven-inner-alternatives-is-rejected
    clauses: [oniguruma/extended-groups.lookbehind-inner-alternatives]
    dialects: [oniguruma@6.9.2]
    pattern: '(?<=aaa(?:b|cd))'
    expect: error
  - id: onig-lookbehind-with-uneven-captured-alternatives-is-rejected
    clauses: [oniguruma/extended-groups.lookbehind-inner-alternatives]
    dialects: [oniguruma@6.9.2]
    pattern: '(?<=(a|bc))d'
    expect: error
  - id: onig-lookbehind-takes-line-anchors
    clauses: [oniguruma-later/lookbehind.lookbehind-assertions]
    pattern: '(?<=^a$)\n'
    subjects:
      - {subject: "a\n", expect: ["\n"]}
      - {subject: "ba\n", expect: no-match}
  - id: onig-lookbehind-takes-word-boundaries
    clauses: [oniguruma-later/lookbehind.lookbehind-assertions]
    pattern: '(?<=\ba\B)b'
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: cab, expect: no-match}
  - id: onig-lookahead-in-lookbehind-is-rejected
    clauses: [oniguruma-later/lookbehind.lookbehind-assertions]
    pattern: '(?<=(?=a)a)b'
    expect: error
  - id: onig-negative-lookahead-in-lookbehind-is-rejected
    clauses: [oniguruma-later/lookbehind.lookbehind-assertions]
    pattern: '(?<!(?!a)b)c'
    expect: error
  - id: onig-subject-end-in-lookbehind-is-rejected
    clauses: [oniguruma-later/lookbehind.lookbehind-assertions]
    pattern: '(?<=a\z)'
    expect: error
  - id: onig-lenient-subject-end-in-lookbehind-is-rejected
    clauses: [oniguruma-later/lookbehind.lookbehind-assertions]
    pattern: '(?<=a\Z)'
    expect: error
  - id: onig-lookbehind-in-lookahead
    clauses: [oniguruma/extended-groups.lookahead, oniguruma/extended-groups.lookbehind]
    pattern: '(?=..(?<=b)).'
    subjects:
      - {subject: ab, expect: [a]}
      - {subject: ac, expect: no-match}
  - id: onig-lookbehind-in-lookbehind
    clauses: [oniguruma-later/lookbehind.lookbehind-nesting]
    pattern: '(?<=(?<=a)b)c'
    subjects:
      - {subject: abc, expect: [c]}
      - {subject: bbc, expect: no-match}
  - id: onig-negative-in-positive-lookbehind-is-rejected
    clauses: [oniguruma-later/lookbehind.lookbehind-nesting]
    pattern: '(?<=(?<!b)a)b'
    expect: error
  - id: onig-negative-in-negative-lookbehind
    clauses: [oniguruma-later/lookbehind.lookbehind-nesting]
    pattern: '(?<!(?<!a)b)c'
    subjects:
      - {subject: abc, expect: [c]}
      - {subject: bbc, expect: no-match}
  - id: onig-capture-in-negative-lookbehind-is-rejected
    clauses: [oniguruma/extended-groups.negative-lookbehind-no-capture]
    pattern: '(?<!(a))b'
    expect: error
  - id: onig-named-group-in-negative-lookbehind-is-rejected
    clauses: [oniguruma/extended-groups.negative-lookbehind-no-capture]
    pattern: '(?<!(?<n>a))b'
    expect: error
  - id: onig-plain-group-in-negative-lookbehind
    clauses:
      - oniguruma/extended-groups.negative-lookbehind-plain-group
      - oniguruma/extended-groups.negative-lookbehind-no-capture
    pattern: '(?<!(?:a|b)c)d'
    subjects:
      - {subject: xcd, expect: [d]}
      - {subject: bcd, expect: no-match}
  - id: onig-uncaptured-parentheses-in-negative-lookbehind
    clauses:
      - oniguruma/extended-groups.negative-lookbehind-plain-group
      - oniguruma/captured-group.dont-capture-option
    pattern: '(?<!(a))b'
    flags: [no_auto_capture]
    subjects:
      - {subject: cb, expect: [b]}
      - {subject: ab, expect: no-match}
  - id: onig-option-group-in-lookbehind
    clauses: [oniguruma/extended-groups.lookbehind, oniguruma/extended-groups.options-on]
    pattern: '(?<=(?i:a)b)c'
    subjects:
      - {subject: Abc, expect: [c]}
      - {subject: ABc, expect: no-match}
  - id: onig-stopper-in-lookbehind-is-rejected
    clauses: [oniguruma-later/lookbehind.lookbehind-absent]
    pattern: '(?<=(?~|a))b'
    expect: error
  - id: onig-range-clear-in-lookbehind-is-rejected
    clauses: [oniguruma-later/lookbehind.lookbehind-absent]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<!(?~|))b'
    expect: error
  - id: onig-lookbehind-calls-a-group
    clauses: [oniguruma-later/lookbehind.lookbehind-call]
    pattern: '(ab){0}(?<=\g<1>)c'
    subjects:
      - {subject: abc, expect: [c, ab]}
      - {subject: bc, expect: no-match}
  - id: onig-recursive-call-in-lookbehind-is-rejected
    clauses: [oniguruma-later/lookbehind.lookbehind-call, oniguruma/extended-groups.lookbehind-fixed-width]
    dialects: [oniguruma@6.9.2]
    pattern: '(a\g<1>?)(?<=\g<1>)'
    expect: error
  - id: onig-lookbehind-calls-a-recursive-group
    clauses: [oniguruma-later/lookbehind.lookbehind-call, oniguruma-later/lookbehind.variable-width]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(a\g<1>?b){0}(?<=x\g<1>)c'
    subjects:
      - {subject: xaabbc, expect: [c, aabb]}
      - {subject: xabbc, expect: no-match}
