format: 1
dialects: [ecmascript, ecmascript-u, ecmascript-v]
cases:
  - id: es-name-with-dollar-and-underscore
    clauses: [ecmascript/names.identifier]
    pattern: '(?<$_1>a)(?<_$>b)'
    subjects:
      - {subject: ab, expect: [ab, a, b]}
      - {subject: a, expect: no-match}
  - id: es-name-beyond-ascii
    clauses: [ecmascript/names.identifier]
    pattern: "(?<π́\u200D\u200C·>a)"
    subjects:
      - {subject: a, expect: [a, a]}
      - {subject: b, expect: no-match}
  - id: es-empty-name-is-rejected
    clauses: [ecmascript/names.identifier]
    pattern: '(?<>a)'
    expect: error
  - id: es-name-starting-with-digit-is-rejected
    clauses: [ecmascript/names.identifier]
    pattern: '(?<1a>a)'
    expect: error
  - id: es-name-with-hyphen-is-rejected
    clauses: [ecmascript/names.identifier]
    pattern: '(?<a-b>a)'
    expect: error
  - id: es-name-starting-with-joiner-is-rejected
    clauses: [ecmascript/names.identifier]
    pattern: "(?<\u200D>a)"
    expect: error
  - id: es-unclosed-name-is-rejected
    clauses: [ecmascript/names.identifier]
    pattern: '(?<a'
    expect: error
  - id: es-name-of-a-symbol-is-rejected
    clauses: [ecmascript/names.identifier]
    pattern: '(?<😀>a)'
    expect: error
  - id: es-escapes-spell-the-same-name
    clauses: [ecmascript/names.escapes]
    pattern: '(?<\u0061\u{62}>c)\k<ab>'
    subjects:
      - {subject: cc, expect: [cc, {at: 0, text: c}]}
      - {subject: c, expect: no-match}
  - id: es-escaped-pair-in-a-name
    clauses: [ecmascript/names.escapes]
    pattern: '(?<\uD835\uDC9C>a)\k<\u{1D49C}>'
    subjects:
      - {subject: aa, expect: [aa, {at: 0, text: a}]}
      - {subject: a, expect: no-match}
  - id: es-hexadecimal-escape-in-a-name-is-rejected
    clauses: [ecmascript/names.escapes]
    pattern: '(?<\x61>a)'
    expect: error
  - id: es-escaped-hyphen-in-a-name-is-rejected
    clauses: [ecmascript/names.escapes]
    pattern: '(?<a\u002d>a)'
    expect: error
  - id: es-short-escape-in-a-name-is-rejected
    clauses: [ecmascript/names.escapes]
    pattern: '(?<\u61>a)'
    expect: error
  - id: es-lone-surrogate-in-a-name-is-rejected
    clauses: [ecmascript/names.escapes]
    pattern: '(?<a\uD835>a)'
    expect: error
  - id: es-escaped-closer-in-a-name-is-rejected
    clauses: [ecmascript/names.escapes]
    pattern: '(?<a\u003ea)'
    expect: error
  - id: es-astral-name
    clauses: [ecmascript/names.astral]
    pattern: '(?<𝒜𝟚>a)\k<𝒜𝟚>'
    subjects:
      - {subject: aa, expect: [aa, {at: 0, text: a}]}
      - {subject: ab, expect: no-match}
  - id: es-duplicate-name-in-sequence-is-rejected
    clauses: [ecmascript/names.unique]
    pattern: '(?<n>a)(?<n>b)'
    expect: error
  - id: es-duplicate-name-in-another-branch-is-rejected-in-2024
    clauses: [ecmascript/names.unique]
    pattern: '(?<n>a)|(?<n>b)'
    expect: error
  - id: es-duplicate-name-by-escape-is-rejected
    clauses: [ecmascript/names.unique]
    pattern: '(?<a>a)(?<\u0061>b)'
    expect: error
  - id: es-names-differ-by-case
    clauses: [ecmascript/names.unique]
    pattern: '(?<n>a)(?<N>b)\k<N>'
    subjects:
      - {subject: abb, expect: [abb, a, {at: 1, text: b}]}
      - {subject: aba, expect: no-match}
  - id: es-named-reference-before-its-group
    clauses: [ecmascript/names.reference]
    pattern: '\k<n>(?<n>a)\k<n>'
    subjects:
      - {subject: aaa, expect: [{at: 0, text: aa}, {at: 0, text: a}]}
      - {subject: a, expect: no-match}
      - {subject: 'k<n>a', expect: no-match}
  - id: es-number-as-a-name-is-rejected
    clauses: [ecmascript/names.name-must-exist]
    pattern: '(?<n>a)\k<1>'
    expect: error
  - id: es-bare-k-beside-a-name-is-rejected
    clauses: [ecmascript/names.name-must-exist]
    pattern: '(?<n>a)\k'
    expect: error
  - id: es-braced-name-is-rejected
    clauses: [ecmascript/names.name-must-exist]
    pattern: '(?<n>a)\k{n}'
    expect: error
  - id: es-named-reference-without-names-is-rejected
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/names.name-must-exist]
    pattern: '\k<n>'
    expect: error
  - id: es-each-name-finds-its-group
    clauses: [ecmascript/names.name-must-exist]
    pattern: '(?<n>a)(?<m>b)\k<m>\k<n>'
    subjects:
      - {subject: abba, expect: [abba, {at: 0, text: a}, {at: 1, text: b}]}
      - {subject: abab, expect: no-match}
  - id: es-name-with-a-letter-of-unicode-17
    clauses: [ecmascript/names.unicode-version]
    pattern: "(?<\U00010940>a)"
    subjects:
      - {subject: a, expect: [a, a]}
      - {subject: b, expect: no-match}
  - id: es-name-with-a-letter-after-unicode-17
    clauses: [ecmascript/names.unicode-version]
    pattern: "(?<\U00018E00>a)"
    expect: error
