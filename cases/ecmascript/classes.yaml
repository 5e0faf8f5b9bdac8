format: 1
dialects: [ecmascript, ecmascript-u, ecmascript-v]
cases:
  - id: es-operators-are-members-without-v
    dialects: [ecmascript, ecmascript-u]
    clauses: [ecmascript/classes.members]
    pattern: '[(|){}/[&&]'
    subjects:
      - {subject: '(', expect: ['(']}
      - {subject: '|', expect: ['|']}
      - {subject: ')', expect: [')']}
      - {subject: '{', expect: ['{']}
      - {subject: '}', expect: ['}']}
      - {subject: '/', expect: ['/']}
      - {subject: '[', expect: ['[']}
      - {subject: '&', expect: ['&']}
      - {subject: a, expect: no-match}
  - id: es-posix-name-is-a-list-of-letters
    dialects: [ecmascript]
    clauses: [ecmascript/classes.members]
    pattern: '[[:digit:]]'
    subjects:
      - {subject: 'd]', expect: ['d]']}
      - {subject: ':]', expect: [':]']}
      - {subject: '1', expect: no-match}
      - {subject: '1]', expect: no-match}
  - id: es-empty-class-matches-nothing
    clauses: [ecmascript/classes.empty]
    pattern: '[]|b'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: ']', expect: no-match}
      - {subject: '', expect: no-match}
      - {subject: ab, expect: [b]}
  - id: es-empty-class-may-be-skipped
    clauses: [ecmascript/classes.empty]
    pattern: 'a[]*b'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: 'a]b', expect: no-match}
  - id: es-negated-empty-class-matches-anything
    clauses: [ecmascript/classes.empty]
    pattern: 'a[^]'
    subjects:
      - {subject: "a\n", expect: ["a\n"]}
      - {subject: 'a]', expect: ['a]']}
      - {subject: "a\x00", expect: ["a\x00"]}
      - {subject: a, expect: no-match}
  - id: es-negated-empty-class-is-repeated
    clauses: [ecmascript/classes.empty]
    pattern: '[^]{2}'
    subjects:
      - {subject: abc, expect: [ab]}
      - {subject: a, expect: no-match}
  - id: es-closing-bracket-is-never-a-first-member
    dialects: [ecmascript]
    clauses: [ecmascript/classes.empty]
    pattern: '[^]a]'
    subjects:
      - {subject: 'xa]', expect: ['xa]']}
      - {subject: x, expect: no-match}
  - id: es-range-of-codes
    clauses: [ecmascript/classes.range]
    pattern: '[\0-\x1f\u0100-\u0101]'
    subjects:
      - {subject: "\x00", expect: ["\x00"]}
      - {subject: "\x1F", expect: ["\x1F"]}
      - {subject: 'ā', expect: ['ā']}
      - {subject: ' ', expect: no-match}
      - {subject: 'Ă', expect: no-match}
  - id: es-reversed-range-is-rejected
    clauses: [ecmascript/classes.range-in-order]
    pattern: '[b-a]'
    expect: error
  - id: es-reversed-range-of-codes-is-rejected
    clauses: [ecmascript/classes.range-in-order]
    pattern: '[\x62-\u0061]'
    expect: error
  - id: es-range-of-one-character
    clauses: [ecmascript/classes.range-in-order]
    pattern: '[b-b]'
    subjects:
      - {subject: abc, expect: [b]}
      - {subject: '-', expect: no-match}
  - id: es-range-from-a-set-is-rejected-with-unicode
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/classes.range-needs-characters]
    pattern: '[\d-a]'
    expect: error
  - id: es-range-to-a-set-is-rejected-with-unicode
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/classes.range-needs-characters]
    pattern: '[a-\d]'
    expect: error
  - id: es-range-between-sets-is-rejected-with-unicode
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/classes.range-needs-characters]
    pattern: '[\w-\p{L}]'
    expect: error
  - id: es-range-from-a-set-is-rejected-without-annex-b
    dialects: [ecmascript]
    clauses: [ecmascript/classes.range-needs-characters]
    rules: {annex-b: false}
    pattern: '[\d-a]'
    expect: error
  - id: es-set-beside-a-range
    clauses: [ecmascript/classes.range-needs-characters]
    pattern: '[\da-c]'
    subjects:
      - {subject: '1', expect: ['1']}
      - {subject: b, expect: [b]}
      - {subject: '-', expect: no-match}
      - {subject: d, expect: no-match}
  - id: es-hyphen-after-a-range
    dialects: [ecmascript, ecmascript-u]
    clauses: [ecmascript/classes.literal-hyphen]
    pattern: '[a-c-e]'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: '-', expect: ['-']}
      - {subject: e, expect: [e]}
      - {subject: d, expect: no-match}
  - id: es-hyphen-ends-a-range
    dialects: [ecmascript, ecmascript-u]
    clauses: [ecmascript/classes.literal-hyphen]
    pattern: '[+--]'
    subjects:
      - {subject: '+', expect: ['+']}
      - {subject: ',', expect: [',']}
      - {subject: '-', expect: ['-']}
      - {subject: '.', expect: no-match}
  - id: es-hyphen-starts-a-range
    dialects: [ecmascript, ecmascript-u]
    clauses: [ecmascript/classes.literal-hyphen]
    pattern: '[--/]'
    subjects:
      - {subject: '-', expect: ['-']}
      - {subject: '.', expect: ['.']}
      - {subject: '/', expect: ['/']}
      - {subject: ',', expect: no-match}
  - id: es-hyphen-last-after-a-set
    dialects: [ecmascript, ecmascript-u]
    clauses: [ecmascript/classes.literal-hyphen]
    pattern: '[\d-]'
    subjects:
      - {subject: '1', expect: ['1']}
      - {subject: '-', expect: ['-']}
      - {subject: a, expect: no-match}
  - id: es-non-boundary-in-a-class-is-rejected-with-unicode
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/classes.no-references]
    pattern: '[\B]'
    expect: error
  - id: es-reference-in-a-class-is-rejected-with-unicode
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/classes.no-references]
    pattern: '(a)[\1]'
    expect: error
  - id: es-named-reference-in-a-class-is-rejected
    clauses: [ecmascript/classes.no-references]
    pattern: '(?<n>a)[\k<n>]'
    expect: error
  - id: es-reference-beside-a-class
    clauses: [ecmascript/classes.no-references]
    pattern: '(a)[b]\1'
    subjects:
      - {subject: aba, expect: [aba, {at: 0, text: a}]}
      - {subject: abb, expect: no-match}
