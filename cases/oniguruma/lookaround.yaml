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
    clauses: [oniguruma/extended-groups.lookbehind-fixed-width]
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
    subject: aab
    expect: [b, {at: 1, text: a}]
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
    subject: "\na"
    expect: [a]
  - id: onig-lookbehind-takes-condition
    clauses: [oniguruma-later/lookbehind.lookbehind-atomic]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(x)?.(?<=(?(1)a|b))c'
    subjects:
      - {subject: xac, expect: [xac, x]}
      - {subject: bc, expect: [bc]}
      - {subject: ac, expect: no-match}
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
    clauses: [oniguruma/extended-groups.negative-lookbehind-plain-group]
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
