format: 1
dialects: [ecmascript]
cases:
  - id: es-white-space-and-line-ends-are-literal
    dialects: [ecmascript, ecmascript-u, ecmascript-v]
    clauses: [ecmascript/characters.literal]
    pattern: "a \n\u2028b"
    subjects:
      - {subject: "a \n\u2028b", expect: ["a \n\u2028b"]}
      - {subject: ab, expect: no-match}
      - {subject: "a \n\nb", expect: no-match}
  - id: es-dot-refuses-four-line-terminators
    dialects: [ecmascript, ecmascript-u, ecmascript-v]
    clauses: [ecmascript/characters.dot]
    pattern: '.'
    subjects:
      - {subject: "\n", expect: no-match}
      - {subject: "\r", expect: no-match}
      - {subject: "\u2028", expect: no-match}
      - {subject: "\u2029", expect: no-match}
      - {subject: "\x85", expect: ["\x85"]}
      - {subject: "\x0B", expect: ["\x0B"]}
      - {subject: "\x0C", expect: ["\x0C"]}
      - {subject: "\x00", expect: ["\x00"]}
      - {subject: "\uFFFF", expect: ["\uFFFF"]}
  - id: es-dot-all-takes-line-terminators
    dialects: [ecmascript, ecmascript-u, ecmascript-v]
    clauses: [ecmascript/characters.dot-all]
    flags: [dotall]
    pattern: 'a.b'
    subjects:
      - {subject: "a\nb", expect: ["a\nb"]}
      - {subject: "a\rb", expect: ["a\rb"]}
      - {subject: "a\u2028b", expect: ["a\u2028b"]}
      - {subject: "a\u2029b", expect: ["a\u2029b"]}
      - {subject: "a\r\nb", expect: no-match}
  - id: es-dot-takes-a-code-point
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/characters.code-points]
    pattern: '^.$'
    subjects:
      - {subject: '😀', expect: ['😀']}
      - {subject: '😀😀', expect: no-match}
  - id: es-quantifier-repeats-a-code-point
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/characters.code-points]
    pattern: '😀{2}'
    subjects:
      - {subject: '😀😀😀', expect: [{at: 0, text: '😀😀'}]}
      - {subject: '😀', expect: no-match}
  - id: es-astral-range
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/characters.code-points]
    pattern: '[😀-😁]'
    subjects:
      - {subject: '😀', expect: ['😀']}
      - {subject: '😁', expect: ['😁']}
      - {subject: '😂', expect: no-match}
      - {subject: a, expect: no-match}
  - id: es-negated-class-takes-a-code-point
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/characters.code-points]
    pattern: '^[^a]$'
    subjects:
      - {subject: '😀', expect: ['😀']}
      - {subject: a, expect: no-match}
      - {subject: ab, expect: no-match}
  - id: es-lead-surrogate-is-no-part-of-a-code-point
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/characters.code-points]
    pattern: '\uD83D.|b'
    subjects:
      - {subject: '😀a', expect: no-match}
      - {subject: '😀b', expect: [b]}
  - id: es-trail-surrogate-is-no-part-of-a-code-point
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/characters.code-points]
    pattern: '(?<=\uDE00)a|b'
    subjects:
      - {subject: '😀a', expect: no-match}
      - {subject: '😀b', expect: [b]}
  - id: es-lookbehind-takes-a-code-point
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/characters.code-points]
    pattern: '(?<=^.)a'
    subjects:
      - {subject: '😀a', expect: [a]}
      - {subject: '😀😀a', expect: no-match}
  - id: es-astral-character-takes-two-dots
    clauses: [ecmascript/characters.bmp-subject]
    pattern: '^..$'
    subjects:
      - {subject: '😀', expect: ['😀']}
      - {subject: ab, expect: [ab]}
      - {subject: '😀a', expect: no-match}
      - {subject: a, expect: no-match}
  - id: es-surrogate-ranges-match-the-halves
    clauses: [ecmascript/characters.bmp-subject]
    pattern: '[\uD800-\uDBFF][\uDC00-\uDFFF]'
    subjects:
      - {subject: 'a😀', expect: ['😀']}
      - {subject: ab, expect: no-match}
  - id: es-offsets-after-an-astral-character
    clauses: [ecmascript/characters.bmp-subject]
    pattern: '(a)(b)'
    subjects:
      - {subject: '😀ab😀', expect: [ab, a, b]}
      - {subject: '😀ab😀ab', start: 2, expect: [{at: 4, text: ab}, {at: 4, text: a}, {at: 5, text: b}]}
  - id: es-lookbehind-sees-the-trail-surrogate
    clauses: [ecmascript/characters.bmp-subject]
    pattern: '(?<=\uDE00)a'
    subjects:
      - {subject: '😀a', expect: [a]}
      - {subject: '😁a', expect: no-match}
  - id: es-quantifier-repeats-the-trail-surrogate
    clauses: [ecmascript/characters.bmp-pattern]
    pattern: '😀{2}|b'
    subjects:
      - {subject: '😀😀', expect: no-match}
      - {subject: '😀😀b', expect: [b]}
  - id: es-astral-literal-matches-as-two-units
    clauses: [ecmascript/characters.bmp-pattern]
    pattern: '😀+'
    subjects:
      - {subject: '😀😀', expect: [{at: 0, text: '😀'}]}
      - {subject: '😁', expect: no-match}
  - id: es-astral-member-is-two-members
    clauses: [ecmascript/characters.bmp-pattern]
    pattern: '^[😀]{2}$'
    subjects:
      - {subject: '😀', expect: ['😀']}
      - {subject: '😀😀', expect: no-match}
      - {subject: '😁', expect: no-match}
  - id: es-astral-range-is-out-of-order
    clauses: [ecmascript/characters.bmp-pattern]
    pattern: '[😀-😁]'
    expect: error
