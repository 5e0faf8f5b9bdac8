# Format 1, as released. Never edit this file: every later version must read it.
format: 1
dialects: [pcre1, pcre2]
cases:
  - id: groups-by-text-and-offset
    clauses: [gregex/repetition.nested-captures]
    pattern: '(a|(b))+(c)?(d)'
    subject: abad
    expect: [abad, {at: 2, text: a}, b, null, {span: [3, 4]}]
  - id: several-subjects
    pattern: 'ab+'
    flags: [caseless]
    note: A note.
    link: https://example.org/1
    subjects:
      - {subject: ABB, expect: [ABB]}
      - {subject: a, expect: no-match}
      - {subject: abab, start: 1, expect: [{at: 2, text: ab}]}
  - id: long-bytes
    dialects: [pcre2]
    mode: bytes
    pattern: {join: ['^', {repeat: '(.)', times: 3}]}
    subject: {repeat: "\xE9", times: 4}
    expect: [{any: true}, {span: [0, 1]}]
    groups: 2
  - id: rejected
    pattern: 'a{2,1}'
    expect: error
