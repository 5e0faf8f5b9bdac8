format: 1
dialects: [ecmascript, ecmascript-u, ecmascript-v]
cases:
  - id: es-search-reaches-the-end
    clauses: [ecmascript/searching.leftmost]
    pattern: '$'
    subjects:
      - {subject: ab, expect: [{at: 2, text: ''}]}
      - {subject: '', expect: ['']}
  - id: es-search-steps-over-whole-code-points
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/searching.leftmost]
    pattern: '(?<!^)(?!$)'
    subjects:
      - {subject: '😀', expect: no-match}
      - {subject: '😀😀', expect: [{at: 1, text: ''}]}
  - id: es-no-boundary-inside-a-code-point
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/searching.leftmost]
    pattern: '\B'
    subjects:
      - {subject: 'a😀b', expect: no-match}
      - {subject: 'a😀😀', expect: [{at: 2, text: ''}]}
  - id: es-sticky-search
    clauses: [ecmascript/searching.sticky]
    flags: [anchored]
    pattern: 'b'
    subjects:
      - {subject: ab, expect: no-match}
      - {subject: ab, start: 1, expect: [b]}
      - {subject: aab, start: 1, expect: no-match}
  - id: es-sticky-circumflex-needs-the-start
    clauses: [ecmascript/searching.sticky]
    flags: [anchored]
    pattern: '^b'
    subjects:
      - {subject: ab, start: 1, expect: no-match}
      - {subject: b, expect: [b]}
