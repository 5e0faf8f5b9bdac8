format: 1
dialects: [ecmascript, ecmascript-u, ecmascript-v]
cases:
  - id: es-first-alternative-wins
    clauses: [ecmascript/alternatives.left-first]
    pattern: 'a|ab'
    subject: abc
    expect: [a]
  - id: es-groups-of-skipped-alternatives
    clauses: [ecmascript/alternatives.skipped-groups]
    pattern: '((a)|(ab))((c)|(bc))'
    subject: abc
    expect: [abc, a, a, null, bc, null, bc]
  - id: es-abandoned-alternative-leaves-no-capture
    clauses: [ecmascript/alternatives.skipped-groups]
    pattern: '(a)b|ac'
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: ab, expect: [ab, a]}
  - id: es-lookbehind-tries-the-longer-alternative-if-it-is-first
    clauses: [ecmascript/alternatives.order-ignores-direction]
    pattern: '(?<=(ab)|(b))c'
    subjects:
      - {subject: abc, expect: [c, ab]}
      - {subject: bc, expect: [c, null, b]}
