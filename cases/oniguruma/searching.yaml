format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-search-starts-at-offset
    clauses: [oniguruma-later/searching.start-offset]
    pattern: 'a'
    subjects:
      - {subject: aba, start: 1, expect: [{at: 2, text: a}]}
      - {subject: ab, start: 1, expect: no-match}
      - {subject: 'ééa', start: 2, expect: [a]}
  - id: onig-search-from-the-end
    clauses: [oniguruma-later/searching.start-offset]
    pattern: 'a*'
    subject: aa
    start: 2
    expect: [{at: 2, text: ''}]
  - id: onig-line-start-sees-text-before-offset
    clauses: [oniguruma-later/searching.start-offset, oniguruma/anchors.line-start]
    pattern: '^b'
    subjects:
      - {subject: ab, start: 1, expect: no-match}
      - {subject: "a\nb", start: 2, expect: [b]}
      - {subject: "b\nb", start: 1, expect: [{at: 2, text: b}]}
  - id: onig-word-boundary-sees-text-before-offset
    clauses: [oniguruma-later/searching.start-offset, oniguruma/anchors.word-boundary]
    pattern: '\bb'
    subjects:
      - {subject: ab, start: 1, expect: no-match}
      - {subject: '-b', start: 1, expect: [b]}
      - {subject: 'bb b', start: 1, expect: [{at: 3, text: b}]}
  - id: onig-lookbehind-sees-text-before-offset
    clauses: [oniguruma-later/searching.start-offset, oniguruma/extended-groups.lookbehind]
    pattern: '(?<=é)b'
    subjects:
      - {subject: 'éb', start: 1, expect: [b]}
      - {subject: eb, start: 1, expect: no-match}
      - {subject: 'ébéb', start: 2, expect: [{at: 3, text: b}]}
  - id: onig-negative-lookbehind-sees-text-before-offset
    clauses: [oniguruma-later/searching.start-offset, oniguruma/extended-groups.negative-lookbehind]
    pattern: '(?<!a)b'
    subjects:
      - {subject: abb, start: 1, expect: [{at: 2, text: b}]}
      - {subject: 'bab b', start: 2, expect: [{at: 4, text: b}]}
  - id: onig-leading-dot-star-starts-at-offset
    clauses: [oniguruma-later/searching.start-offset, oniguruma/quantifiers.star]
    pattern: '.*b'
    subjects:
      - {subject: aab, start: 1, expect: [ab]}
      - {subject: "aa\nab", start: 1, expect: [ab]}
  - id: onig-notbol-hides-first-line-start
    clauses: [oniguruma-later/searching.notbol]
    pattern: '^a'
    flags: [notbol]
    subjects:
      - {subject: a, expect: no-match}
      - {subject: "a\na", expect: [{at: 2, text: a}]}
  - id: onig-notbol-hides-subject-start
    clauses: [oniguruma-later/searching.notbol, oniguruma/anchors.subject-start]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '\Aa'
    flags: [notbol]
    subject: a
    expect: no-match
  - id: onig-noteol-hides-last-line-end
    clauses: [oniguruma-later/searching.noteol]
    pattern: 'a$'
    flags: [noteol]
    subjects:
      - {subject: a, expect: no-match}
      - {subject: "a\n", expect: [a]}
      - {subject: "a\na", expect: [{at: 0, text: a}]}
  - id: onig-noteol-hides-subject-end
    clauses: [oniguruma-later/searching.noteol, oniguruma/anchors.subject-end]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: 'a\z'
    flags: [noteol]
    subject: a
    expect: no-match
  - id: onig-notempty-moves-on
    clauses: [oniguruma-later/searching.notempty]
    pattern: 'a*'
    flags: [notempty]
    subjects:
      - {subject: baa, expect: [aa]}
      - {subject: b, expect: no-match}
      - {subject: '', expect: no-match}
  - id: onig-notempty-backtracks-into-longer-match
    clauses: [oniguruma-later/searching.notempty]
    pattern: 'a*?'
    flags: [notempty]
    subject: aa
    expect: [{at: 0, text: a}]
  - id: onig-notempty-tries-next-alternative
    clauses: [oniguruma-later/searching.notempty]
    pattern: '|b'
    flags: [notempty]
    subject: b
    expect: [b]
  - id: onig-anchored-search-tries-one-position
    clauses: [oniguruma-later/searching.anchored]
    pattern: 'b'
    flags: [anchored]
    subjects:
      - {subject: b, expect: [b]}
      - {subject: ab, expect: no-match}
      - {subject: ab, start: 1, expect: [b]}
      - {subject: aab, start: 1, expect: no-match}
  - id: onig-anchored-search-sees-earlier-text
    clauses: [oniguruma-later/searching.anchored, oniguruma/extended-groups.lookbehind]
    pattern: '(?<=a)\Gb'
    flags: [anchored]
    subjects:
      - {subject: ab, start: 1, expect: [b]}
      - {subject: cb, start: 1, expect: no-match}
  - id: onig-anchored-search-does-not-move-on-to-suit-a-lookbehind
    clauses: [oniguruma-later/searching.anchored, oniguruma/extended-groups.lookbehind]
    pattern: '(?<=a)b'
    flags: [anchored]
    subjects:
      - {subject: ab, start: 1, expect: [b]}
      - {subject: ab, expect: no-match}
  - id: onig-large-exact-count
    clauses: [oniguruma/quantifiers.exactly]
    pattern: '\Aa{1000}\z'
    subjects:
      - {subject: {repeat: a, times: 1000}, expect: [{span: [0, 1000]}]}
      - {subject: {repeat: a, times: 999}, expect: no-match}
      - {subject: {repeat: a, times: 1001}, expect: no-match}
  - id: onig-large-bounds-on-group
    clauses: [oniguruma/quantifiers.between]
    pattern: '\A(?:ab){200,300}'
    subjects:
      - {subject: {join: [{repeat: ab, times: 300}, ab]}, expect: [{span: [0, 600]}]}
      - {subject: {repeat: ab, times: 199}, expect: no-match}
  - id: onig-large-lazy-bounds
    clauses: [oniguruma/quantifiers.lazy-between]
    pattern: '\A.{300,400}?b'
    subjects:
      - {subject: {join: [{repeat: a, times: 350}, bb]}, expect: [{span: [0, 351]}]}
      - {subject: {join: [{repeat: a, times: 401}, b]}, expect: no-match}
  - id: onig-long-subject-backtracks-to-start
    clauses: [oniguruma/quantifiers.star]
    pattern: '\A(.*)b'
    subject: {join: [ab, {repeat: c, times: 5000}]}
    expect: [ab, a]
  - id: onig-long-subject-with-repeated-capture
    clauses: [oniguruma/quantifiers.star, oniguruma-later/repeats.captures-survive]
    pattern: '(?:(a)|b)*c'
    subject: {join: [a, {repeat: b, times: 3000}, c]}
    expect: [{span: [0, 3002]}, a]
  - id: onig-match-at-end-of-long-subject
    clauses: [oniguruma-later/searching.leftmost]
    pattern: 'éb'
    subject: {join: [{repeat: 'é', times: 3000}, 'éb']}
    expect: ['éb']
  - id: onig-long-literal
    clauses: [oniguruma-later/searching.leftmost]
    pattern: {join: [{repeat: 'abc', times: 200}, 'd']}
    subjects:
      - {subject: {join: [abc, {repeat: abc, times: 200}, d]}, expect: [{span: [3, 604]}]}
      - {subject: {join: [{repeat: abc, times: 199}, d]}, expect: no-match}
  - id: onig-many-alternatives
    clauses: [oniguruma/syntax-elements.alternation]
    pattern: {join: [{repeat: 'ab|', times: 300}, 'ac']}
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: ad, expect: no-match}
  - id: onig-deeply-nested-groups
    clauses: [oniguruma/extended-groups.non-capturing]
    pattern: {join: [{repeat: '(?:', times: 50}, 'a', {repeat: ')', times: 50}]}
    subjects:
      - {subject: a, expect: [a]}
      - {subject: b, expect: no-match}
  - id: onig-hundredth-group-is-referenced
    clauses: [oniguruma/backreferences.plain-number]
    pattern: {join: [{repeat: '(.)', times: 100}, '\100']}
    subjects:
      - {subject: {join: [{repeat: a, times: 99}, bb]}, groups: 1, expect: [{span: [0, 101]}]}
      - {subject: {join: [{repeat: a, times: 99}, 'b@']}, expect: no-match}
  - id: onig-many-groups-in-sequence
    clauses: [oniguruma/extended-groups.capturing]
    pattern: {join: [{repeat: '(?:a)', times: 300}, '(b)']}
    subjects:
      - {subject: {join: [{repeat: a, times: 300}, b]}, expect: [{span: [0, 301]}, b]}
      - {subject: {join: [{repeat: a, times: 299}, b]}, expect: no-match}
