format: 1
dialects: [ecmascript, ecmascript-u, ecmascript-v]
cases:
  - id: es-named-and-plain-groups-share-numbers
    clauses: [ecmascript/groups.numbering]
    pattern: '(a)(?<n>b)(c)\2'
    subjects:
      - {subject: abcb, expect: [abcb, a, {at: 1, text: b}, c]}
      - {subject: abcc, expect: no-match}
