format: 1
dialects: [ecmascript, ecmascript-u, ecmascript-v]
cases:
  - id: es-reference-to-a-skipped-group
    clauses: [ecmascript/references.unset-succeeds]
    pattern: '(a)?\1b'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: aab, expect: [aab, {at: 0, text: a}]}
      - {subject: ab, expect: [b]}
  - id: es-reference-to-another-branch
    clauses: [ecmascript/references.unset-succeeds]
    pattern: '(a)c|\1b'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: a, expect: no-match}
  - id: es-reference-before-its-group
    clauses: [ecmascript/references.unset-succeeds]
    pattern: '\1(a)\1'
    subjects:
      - {subject: aaa, expect: [{at: 0, text: aa}, {at: 0, text: a}]}
      - {subject: a, expect: no-match}
  - id: es-reference-inside-its-group
    clauses: [ecmascript/references.unset-succeeds]
    pattern: '^(a\1)+\1$'
    subjects:
      - {subject: aaa, expect: [aaa, {at: 1, text: a}]}
      - {subject: a, expect: no-match}
  - id: es-repeated-reference-to-an-unset-group
    clauses: [ecmascript/references.unset-succeeds]
    pattern: '(a)?\1{2}b'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: aaab, expect: [aaab, {at: 0, text: a}]}
  - id: es-reference-without-groups-is-rejected-with-unicode
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/references.group-must-exist]
    pattern: '\1'
    expect: error
  - id: es-reference-past-the-last-group-is-rejected-with-unicode
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/references.group-must-exist]
    pattern: '(a)\2'
    expect: error
  - id: es-missing-group-is-rejected-without-annex-b
    dialects: [ecmascript]
    clauses: [ecmascript/references.group-must-exist]
    rules: {annex-b: false}
    pattern: '(a)\2'
    expect: error
  - id: es-later-group-counts-for-a-reference
    clauses: [ecmascript/references.group-must-exist]
    pattern: '(a)\1\2(b)'
    subjects:
      - {subject: aab, expect: [aab, {at: 0, text: a}, b]}
      - {subject: ab, expect: no-match}
      - {subject: "aa\x02b", expect: no-match}
  - id: es-reference-to-the-tenth-group
    clauses: [ecmascript/references.all-digits]
    pattern: '()()()()()()()()()(a)\10'
    subjects:
      - {subject: aa, expect: [aa, {at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: a}]}
      - {subject: a0, expect: no-match}
      - {subject: "a\x08", expect: no-match}
  - id: es-reference-takes-a-second-digit
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/references.all-digits]
    pattern: '(a)\10'
    expect: error
  - id: es-group-ends-the-number
    clauses: [ecmascript/references.all-digits]
    pattern: '(a)(?:\1)0'
    subjects:
      - {subject: aa0, expect: [aa0, {at: 0, text: a}]}
      - {subject: a0, expect: no-match}
  - id: es-caseless-reference
    clauses: [ecmascript/references.caseless]
    flags: [caseless]
    pattern: '(a\xe9)\1'
    subjects:
      - {subject: 'aéAÉ', expect: ['aéAÉ', 'aé']}
      - {subject: 'aéAe', expect: no-match}
  - id: es-caseless-reference-folds-with-unicode
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/references.caseless]
    flags: [caseless]
    pattern: '(.)\1'
    subjects:
      - {subject: 'kK', expect: ['kK', k]}
      - {subject: '𐐀𐐨', expect: ['𐐀𐐨', '𐐀']}
      - {subject: 'ßs', expect: no-match}
  - id: es-caseless-reference-by-upper-case
    dialects: [ecmascript]
    clauses: [ecmascript/references.caseless]
    flags: [caseless]
    pattern: '(.)\1'
    subjects:
      - {subject: 'kK', expect: no-match}
      - {subject: 'ſs', expect: no-match}
      - {subject: 'σς', expect: ['σς', 'σ']}
