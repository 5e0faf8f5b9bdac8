format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: script-run-backtracks-to-one-script
    clauses: [pcre2/script-runs.one-script]
    pattern: '(*sr:\S+)'
    subjects:
      - {subject: abc, expect: [abc]}
      - {subject: "ab\u03B1", expect: [ab]}
      - {subject: 'a b', expect: [a]}
  - id: script-run-backtracks-to-one-script-rejected-elsewhere
    clauses: [pcre2/script-runs.one-script]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '(*sr:\S+)'
    expect: error
  - id: script-run-stops-at-another-script
    clauses: [pcre2/script-runs.one-script]
    pattern: '(*script_run:.+)'
    subjects:
      - {subject: "pa\u0443pal", expect: [{at: 0, text: pa}]}
      - {subject: 'αβc', expect: ['αβ']}
  - id: script-run-judges-only-its-text
    clauses: [pcre2/script-runs.one-script]
    pattern: '^.(*sr:..).$'
    subjects:
      - {subject: 'aαβb', expect: ['aαβb']}
      - {subject: 'aaββ', expect: no-match}
  - id: script-run-holds-captures
    clauses: [pcre2/script-runs.one-script]
    pattern: '(*sr:(.)(.))'
    subject: 'aαβ'
    expect: ['αβ', 'α', 'β']
  - id: script-run-repeats
    clauses: [pcre2/script-runs.one-script]
    pattern: '^(*sr:..)+$'
    subjects:
      - {subject: 'abαβ', expect: ['abαβ']}
      - {subject: 'aαbβ', expect: no-match}
  - id: script-run-in-lookbehind
    clauses: [pcre2/script-runs.one-script]
    pattern: '(?<=(*sr:..))-'
    subjects:
      - {subject: 'αβ-', expect: ['-']}
      - {subject: 'aβ-', expect: no-match}
  - id: script-run-in-bytes
    clauses: [pcre2/script-runs.one-script]
    pattern: '^(*sr:.+)$'
    mode: bytes
    subject: 'aé1'
    expect: ['aé1']
  - id: script-run-of-nothing-or-one
    clauses: [pcre2/script-runs.short]
    pattern: '^(*sr:.*)$'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: "\u0378", expect: ["\u0378"]}
      - {subject: "\u0378\u0378", expect: no-match}
      - {subject: "a\u0378", expect: no-match}
      - {subject: "\u0378a", expect: no-match}
  - id: script-run-with-common-characters
    clauses: [pcre2/script-runs.common]
    pattern: '^(*sr:.+)$'
    subjects:
      - {subject: 'a.b', expect: ['a.b']}
      - {subject: '-α+β', expect: ['-α+β']}
      - {subject: "\u0436\u20D0", expect: ["\u0436\u20D0"]}
      - {subject: 'a.β', expect: no-match}
  - id: script-run-through-extensions
    clauses: [pcre2/script-runs.extensions]
    pattern: '^(*sr:.+)$'
    subjects:
      - {subject: "\u0627\u060C\u06D4", expect: ["\u0627\u060C\u06D4"]}
      - {subject: "\u0710\u060C", expect: ["\u0710\u060C"]}
      - {subject: "\u060C\u06D4", expect: ["\u060C\u06D4"]}
      - {subject: "\u0710\u06D4", expect: no-match}
      - {subject: "\u060Ca", expect: no-match}
      - {subject: "\u060C\u06D4\u0710", expect: no-match}
  - id: script-run-with-han
    clauses: [pcre2/script-runs.han]
    pattern: '^(*sr:.+)$'
    subjects:
      - {subject: "\u4E00\u3042\u30A2", expect: ["\u4E00\u3042\u30A2"]}
      - {subject: "\uAC00\u4E00", expect: ["\uAC00\u4E00"]}
      - {subject: "\u4E00\u3105", expect: ["\u4E00\u3105"]}
      - {subject: "\u3042\u30A2", expect: ["\u3042\u30A2"]}
      - {subject: "\u4E00\uAC00\u3105", expect: no-match}
      - {subject: "\u3042\u4E00\uAC00", expect: no-match}
      - {subject: "\u4E00a", expect: no-match}
  - id: script-run-with-digits
    clauses: [pcre2/script-runs.digits]
    pattern: '^(*sr:.+)$'
    subjects:
      - {subject: 'α09', expect: ['α09']}
      - {subject: "\u0627\u0660\u0669", expect: ["\u0627\u0660\u0669"]}
      - {subject: "\u0660\u06F0", expect: no-match}
      - {subject: "\u06271\u0660", expect: no-match}
      - {subject: "1\uFF11", expect: no-match}
      - {subject: "\U0001D7CE\U0001D7D8", expect: no-match}
  - id: atomic-script-run-gives-nothing-back
    clauses: [pcre2/script-runs.atomic]
    pattern: '^(*asr:.+)'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: 'abγ', expect: no-match}
  - id: atomic-script-run-moves-on
    clauses: [pcre2/script-runs.atomic]
    pattern: '(*atomic_script_run:\S+)'
    subjects:
      - {subject: 'abγδ', expect: ['γδ']}
      - {subject: "ab \u03B3", expect: [ab]}
  - id: atomic-group-around-script-run
    clauses: [pcre2/script-runs.atomic]
    pattern: '^(?>(*sr:.+))'
    subject: 'abγ'
    expect: [ab]
  - id: atomic-group-around-script-run-gives-nothing-back
    clauses: [pcre2/script-runs.atomic]
    pattern: '^(?>(*sr:.+)).'
    subjects:
      - {subject: "ab\u03B3", expect: ["ab\u03B3"]}
      - {subject: ab, expect: no-match}
  - id: accept-skips-script-check
    clauses: [pcre2/script-runs.accept]
    pattern: '(*sr:..(*ACCEPT))x'
    subject: 'aβ'
    expect: ['aβ']
