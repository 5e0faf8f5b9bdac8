format: 1
dialects: [ecmascript-2025, ecmascript-2025-u, ecmascript-2025-v]
cases:
  - id: es-name-shared-by-branches
    clauses: [ecmascript-later/duplicate-names.other-branches]
    pattern: '(?<n>a)|(?<n>b)|c(?:(?<n>d))'
    subjects:
      - {subject: b, expect: [b, null, b]}
      - {subject: cd, expect: [cd, null, null, d]}
      - {subject: c, expect: no-match}
  - id: es-name-shared-in-sequence-is-rejected
    clauses: [ecmascript-later/duplicate-names.other-branches]
    pattern: '(?<n>a)(?<n>b)'
    expect: error
  - id: es-name-shared-by-nested-groups-is-rejected
    clauses: [ecmascript-later/duplicate-names.other-branches]
    pattern: '(?<n>a|(?<n>b))'
    expect: error
  - id: es-name-shared-by-two-disjunctions-is-rejected
    clauses: [ecmascript-later/duplicate-names.other-branches]
    pattern: '(?:(?<n>a)|b)(?:c|(?<n>d))'
    expect: error
  - id: es-name-shared-with-what-follows-a-disjunction-is-rejected
    clauses: [ecmascript-later/duplicate-names.other-branches]
    pattern: '(?:(?<n>a)|(?<n>b))(?<n>c)'
    expect: error
  - id: es-reference-to-a-shared-name
    clauses: [ecmascript-later/duplicate-names.reference]
    pattern: '(?:(?<n>a)|(?<n>b)|c)\k<n>'
    subjects:
      - {subject: bb, expect: [bb, null, {at: 0, text: b}]}
      - {subject: aa, expect: [aa, {at: 0, text: a}]}
      - {subject: c, expect: [c]}
      - {subject: ab, expect: no-match}
  - id: es-shared-name-in-a-loop
    clauses: [ecmascript-later/duplicate-names.reference]
    pattern: '^(?:(?:(?<n>a)|(?<n>b))\k<n>){2}$'
    subjects:
      - {subject: aabb, expect: [aabb, null, {at: 2, text: b}]}
      - {subject: aaba, expect: no-match}
