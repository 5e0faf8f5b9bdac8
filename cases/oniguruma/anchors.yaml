format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-line-start-after-each-newline
    clauses: [oniguruma/anchors.line-start]
    pattern: '^a'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "b\na", expect: [a]}
      - {subject: ba, expect: no-match}
      - {subject: "b\ra", expect: no-match}
      - {subject: "b\u2028a", expect: no-match}
  - id: onig-line-start-in-empty-subject
    clauses: [oniguruma/anchors.line-start, oniguruma/anchors.line-end]
    pattern: '^$'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: "a\n\nb", expect: [{at: 2, text: ''}]}
      - {subject: a, expect: no-match}
  - id: onig-no-line-start-after-final-newline
    clauses: [oniguruma-later/groups.no-line-after-last-newline]
    pattern: '\n^'
    subjects:
      - {subject: "a\n", expect: no-match}
      - {subject: "a\nb", expect: ["\n"]}
      - {subject: "\n\n", expect: [{at: 0, text: "\n"}]}
  - id: onig-line-end-before-each-newline
    clauses: [oniguruma/anchors.line-end]
    pattern: 'a$'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "a\nb", expect: [a]}
      - {subject: "a\n", expect: [a]}
      - {subject: ab, expect: no-match}
      - {subject: "a\r\n", expect: no-match}
      - {subject: "a\x85", expect: no-match}
  - id: onig-line-end-after-final-newline
    clauses: [oniguruma/anchors.line-end]
    pattern: '\n$'
    subjects:
      - {subject: "a\n", expect: ["\n"]}
      - {subject: "\na", expect: no-match}
  - id: onig-line-anchors-inside-pattern
    clauses: [oniguruma/anchors.line-start, oniguruma/anchors.line-end]
    pattern: 'a$\n^b'
    subjects:
      - {subject: "a\nb", expect: ["a\nb"]}
      - {subject: "a\n\nb", expect: no-match}
  - id: onig-line-anchors-ignore-option-m
    clauses: [oniguruma/anchors.line-start, oniguruma/anchors.line-end, oniguruma/syntax-options.default-m]
    pattern: '(?-m)^b$'
    subjects:
      - {subject: "a\nb\nc", expect: [b]}
      - {subject: ab, expect: no-match}
      - {subject: bc, expect: no-match}
  - id: onig-word-boundary-at-edges
    clauses: [oniguruma/anchors.word-boundary]
    pattern: '\bab\b'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: '-ab-', expect: [ab]}
      - {subject: cab, expect: no-match}
      - {subject: ab_, expect: no-match}
      - {subject: ab1, expect: no-match}
  - id: onig-word-boundary-sees-unicode-words
    clauses: [oniguruma/anchors.word-boundary]
    pattern: '\ba'
    subjects:
      - {subject: 'éa', expect: no-match}
      - {subject: "\u0301a", expect: no-match}
      - {subject: '²a', expect: no-match}
      - {subject: '€a', expect: [a]}
  - id: onig-word-boundary-in-ascii-encoding
    clauses: [oniguruma/anchors.word-boundary]
    mode: bytes
    pattern: '\ba'
    subjects:
      - {subject: "\xE9a", expect: [a]}
      - {subject: _a, expect: no-match}
  - id: onig-word-boundary-needs-a-word
    clauses: [oniguruma/anchors.word-boundary]
    pattern: '\b'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '- ', expect: no-match}
      - {subject: '-a', expect: [{at: 1, text: ''}]}
  - id: onig-non-boundary-inside-word
    clauses: [oniguruma/anchors.not-word-boundary]
    pattern: '\Ba\B'
    subjects:
      - {subject: bab, expect: [a]}
      - {subject: 'éaé', expect: [a]}
      - {subject: ab, expect: no-match}
      - {subject: ba, expect: no-match}
  - id: onig-non-boundary-between-non-words
    clauses: [oniguruma/anchors.not-word-boundary]
    pattern: '\B'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: '-', expect: [{at: 0, text: ''}]}
      - {subject: a, expect: no-match}
      - {subject: 'a--', expect: [{at: 2, text: ''}]}
  - id: onig-subject-start-ignores-lines
    clauses: [oniguruma/anchors.subject-start]
    pattern: '\Aa'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "b\na", expect: no-match}
      - {subject: ba, expect: no-match}
  - id: onig-subject-start-is-not-search-start
    clauses: [oniguruma/anchors.subject-start, oniguruma-later/searching.start-offset]
    pattern: '\Aa'
    subjects:
      - {subject: aa, start: 1, expect: no-match}
      - {subject: aa, expect: [{at: 0, text: a}]}
  - id: onig-subject-end-allows-one-newline
    clauses: [oniguruma/anchors.subject-end-or-newline]
    pattern: 'a\Z'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "a\n", expect: [a]}
      - {subject: "a\n\n", expect: no-match}
      - {subject: "a\nb", expect: no-match}
      - {subject: "a\r\n", expect: no-match}
  - id: onig-subject-end-finds-earlier-position
    clauses: [oniguruma/anchors.subject-end-or-newline]
    pattern: '\Z'
    subjects:
      - {subject: "a\n", expect: [{at: 1, text: ''}]}
      - {subject: "\n\n", expect: [{at: 1, text: ''}]}
  - id: onig-strict-subject-end
    clauses: [oniguruma/anchors.subject-end]
    pattern: 'a\z'
    subjects:
      - {subject: aa, expect: [{at: 1, text: a}]}
      - {subject: "a\n", expect: no-match}
      - {subject: ab, expect: no-match}
  - id: onig-search-start-anchors-match
    clauses: [oniguruma/anchors.search-start]
    pattern: '\Ga'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: ba, expect: no-match}
      - {subject: ba, start: 1, expect: [a]}
      - {subject: aba, start: 1, expect: no-match}
  - id: onig-search-start-in-alternative
    clauses: [oniguruma/anchors.search-start]
    pattern: '\Ga|b'
    subjects:
      - {subject: acab, start: 1, expect: [b]}
      - {subject: cab, start: 1, expect: [a]}
  - id: onig-search-start-in-lookbehind
    clauses: [oniguruma/anchors.search-start, oniguruma-later/lookbehind.lookbehind-assertions]
    pattern: '(?<=\Ga)b'
    subjects:
      - {subject: aab, start: 1, expect: [b]}
      - {subject: aab, expect: no-match}
  - id: onig-keep-drops-prefix
    clauses: [oniguruma/anchors.keep]
    pattern: 'a\Kb'
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: b, expect: no-match}
  - id: onig-keep-leaves-groups-alone
    clauses: [oniguruma/anchors.keep]
    pattern: '(a)\K(b)'
    subject: ab
    expect: [b, a, b]
  - id: onig-last-keep-wins
    clauses: [oniguruma/anchors.keep]
    pattern: '(?:a\K)+b'
    subject: aaab
    expect: [b]
  - id: onig-keep-is-undone-by-backtracking
    clauses: [oniguruma/anchors.keep]
    pattern: 'a\Kb|ac'
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: ab, expect: [b]}
  - id: onig-keep-at-end-gives-empty-match
    clauses: [oniguruma/anchors.keep]
    pattern: 'ab\K'
    subject: abc
    expect: [{at: 2, text: ''}]
  - id: onig-keep-in-called-group
    clauses: [oniguruma/anchors.keep, oniguruma/subexp-calls.runs-again]
    pattern: '(a\K){0}b\g<1>c'
    subject: bac
    expect: [c, a]
  - id: onig-keep-past-match-end-is-clamped
    clauses: [oniguruma-later/groups.keep-clamped]
    pattern: '(?=ab\K)a'
    subject: ab
    expect: [{at: 1, text: ''}]
  - id: onig-keep-in-lookbehind-extends-match
    clauses: [oniguruma/anchors.keep, oniguruma/extended-groups.lookbehind]
    pattern: '(?<=\Ka)b'
    subject: ab
    expect: [ab]
  - id: onig-anchors-in-class-are-letters
    clauses: [oniguruma/anchors.subject-start, oniguruma/anchors.subject-end, oniguruma/anchors.keep]
    pattern: '[\A\z\Z\G\K\B\y]+'
    subjects:
      - {subject: AzZGKBy, expect: [AzZGKBy]}
      - {subject: a, expect: no-match}
