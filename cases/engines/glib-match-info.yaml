format: 1
dialects: [glib]
operation: all
cases:
  - id: glib-next-does-not-overlap
    clauses: [glib/match-info.next]
    pattern: 'aba'
    subject: ababa aba
    expect: [[{at: 0, text: aba}], [{at: 6, text: aba}]]
  - id: glib-no-longer-after-empty
    clauses: [glib/match-info.after-empty]
    pattern: '|a'
    subject: aa
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]
  - id: glib-empty-match-ahead-comes-once
    clauses: [glib/match-info.after-empty]
    pattern: '\b'
    subject: '-ab-'
    expect: [[{at: 1, text: ''}], [{at: 3, text: ''}]]
  - id: glib-steps-into-crlf
    clauses: [glib/match-info.after-empty]
    pattern: 'x*'
    subject: "\r\n"
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]
  - id: glib-anchor-follows-the-step
    clauses: [glib/match-info.after-empty]
    pattern: '\G'
    subject: 'éb'
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]
  - id: glib-no-step-after-empty-match-ahead
    clauses: [glib/match-info.after-empty]
    pattern: '\Gb|(?=b)'
    subject: ab
    expect: [[{at: 1, text: ''}], [b]]
  - id: glib-counts-unset-groups
    clauses: [glib/match-info.count, glib/match-info.named]
    operation: groups
    pattern: '(?<X>a)?b(c)?'
    subjects:
      - {subject: b, expect: {match: [b], groups: 2}}
      - {subject: ab, expect: {match: [ab, a], groups: 2, named: {X: a}}}
