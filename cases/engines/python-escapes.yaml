format: 1
cases:
  - id: python-codes-of-fixed-length
    clauses: [python/escapes.codes]
    dialects: [re, regex]
    pattern: '\x41\u0042\U00000043\104\v'
    subject: "ABCD\u000B"
    expect: ["ABCD\v"]
  - id: python-one-hex-digit-is-rejected
    clauses: [python/escapes.codes]
    dialects: [re, regex]
    pattern: '\x7'
    expect: error
  - id: python-v-is-not-a-class
    clauses: [python/escapes.codes]
    dialects: [re, regex]
    pattern: '\v'
    subjects:
      - {subject: "\n", expect: no-match}
      - {subject: "\x0B", expect: ["\x0B"]}
  - id: python-two-digits-are-a-reference
    clauses: [python/escapes.codes]
    dialects: [re, regex]
    pattern: '\40'
    expect: error
  - id: re-large-octal-code-is-rejected
    clauses: [python/escapes.codes]
    dialects: [re]
    pattern: '\400'
    expect: error
  - id: re-u-escape-needs-text
    clauses: [python/escapes.codes]
    dialects: [re]
    pattern: '\u0041'
    mode: bytes
    expect: error
  - id: python-e-escape-is-rejected
    clauses: [python/escapes.unknown-letter]
    dialects: [re, regex]
    pattern: '\e'
    expect: error
  - id: python-escaped-punctuation-and-wide-letter-are-literal
    clauses: [python/escapes.unknown-letter]
    dialects: [re, regex]
    pattern: '\%\é'
    subjects:
      - {subject: '%é', expect: ['%é']}
      - {subject: '%e', expect: no-match}
  - id: re-start-of-word-is-rejected
    clauses: [python/escapes.unknown-letter]
    dialects: [re]
    pattern: '\m'
    expect: error
  - id: python-capital-z-is-strict
    clauses: [python/escapes.end]
    dialects: [re, regex]
    pattern: 'a\Z'
    subjects:
      - {subject: "a\n", expect: no-match}
      - {subject: aa, expect: [{at: 1, text: a}]}
  - id: regex-start-and-end-of-word
    clauses: [python/escapes.word-edges]
    dialects: [regex]
    pattern: '\m.\M'
    subject: 'ab c'
    expect: [c]
  - id: regex-g-refers-by-number
    clauses: [python/escapes.group-reference]
    dialects: [regex]
    pattern: '(a|b)\g<1>'
    subject: abb
    expect: [bb, {at: 1, text: b}]
  - id: regex-g-refers-by-name
    clauses: [python/escapes.group-reference]
    dialects: [regex]
    pattern: '(?P<n>a)\g<n>'
    subject: aa
    expect: [aa, {at: 0, text: a}]
  - id: regex-g-with-a-name-is-no-call
    clauses: [python/escapes.group-reference]
    dialects: [regex]
    pattern: '(?P<n>[ab])\g<n>'
    subjects:
      - {subject: bb, expect: [bb, {at: 0, text: b}]}
      - {subject: ab, expect: no-match}
  - id: regex-escapes-without-arguments-are-letters
    clauses: [python/escapes.bare-letters]
    dialects: [regex]
    pattern: '\g\N\p'
    subject: gNp
    expect: [gNp]
  - id: regex-keep-after-a-line-break
    clauses: [python/escapes.more-escapes]
    dialects: [regex]
    pattern: '\h\R\Ka'
    subject: "\u00A0\r\na"
    expect: [a]
  - id: regex-horizontal-space-is-ascii-in-bytes
    clauses: [python/escapes.more-escapes]
    dialects: [regex]
    pattern: '\h'
    mode: bytes
    subject: "\u00A0\t"
    expect: ["\t"]
  - id: regex-cluster-joins-a-conjunct
    clauses: [python/escapes.more-escapes]
    dialects: [regex]
    pattern: '\X'
    subject: 'क्ष'
    expect: ["\u0915\u094d\u0937"]
