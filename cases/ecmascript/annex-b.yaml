format: 1
dialects: [ecmascript]
cases:
  - id: es-extensions-together
    clauses: [ecmascript/annex-b.only-bmp]
    pattern: '\j{]\01'
    subjects:
      - {subject: "j{]\x01", expect: ["j{]\x01"]}
      - {subject: j, expect: no-match}
  - id: es-extensions-are-rejected-with-unicode
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/annex-b.only-bmp]
    pattern: '\j{]\01'
    expect: error
  - id: es-lone-brace-takes-a-quantifier
    clauses: [ecmascript/annex-b.lone-brackets]
    pattern: '{+]{2}'
    subjects:
      - {subject: '{{]]', expect: ['{{]]']}
      - {subject: '{]', expect: no-match}
  - id: es-bound-at-the-start-is-rejected
    dialects: [ecmascript, ecmascript-u, ecmascript-v]
    clauses: [ecmascript/annex-b.braced-quantifier]
    pattern: '{1}'
    expect: error
  - id: es-bound-after-a-bar-is-rejected
    dialects: [ecmascript, ecmascript-u, ecmascript-v]
    clauses: [ecmascript/annex-b.braced-quantifier]
    pattern: 'a|{1,2}'
    expect: error
  - id: es-bound-after-an-anchor-is-rejected
    dialects: [ecmascript, ecmascript-u, ecmascript-v]
    clauses: [ecmascript/annex-b.braced-quantifier]
    pattern: '^{1,}'
    expect: error
  - id: es-unfinished-bound-at-the-start-is-text
    clauses: [ecmascript/annex-b.braced-quantifier]
    pattern: '{1,'
    subjects:
      - {subject: '{1,', expect: ['{1,']}
      - {subject: '1,', expect: no-match}
  - id: es-optional-lookahead-captures-nothing
    clauses: [ecmascript/annex-b.repeated-lookahead]
    pattern: '(?=(a))?a'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: b, expect: no-match}
  - id: es-required-lookahead-captures
    clauses: [ecmascript/annex-b.repeated-lookahead]
    pattern: '(?=(a)){2}.'
    subjects:
      - {subject: ba, expect: [a, a]}
      - {subject: b, expect: no-match}
  - id: es-repeated-negative-lookahead
    clauses: [ecmascript/annex-b.repeated-lookahead]
    pattern: '(?!a)+.(?!b)*'
    subjects:
      - {subject: acb, expect: [c]}
      - {subject: a, expect: no-match}
  - id: es-octal-escapes
    clauses: [ecmascript/annex-b.octal]
    pattern: '\141\01\0012\377'
    subjects:
      - {subject: "a\x01\x012ÿ", expect: ["a\x01\x012ÿ"]}
      - {subject: "a\x01\nÿ", expect: no-match}
  - id: es-octal-stops-below-256
    clauses: [ecmascript/annex-b.octal]
    pattern: '\400\777'
    subjects:
      - {subject: ' 0?7', expect: [' 0?7']}
      - {subject: 'Āǿ', expect: no-match}
  - id: es-octal-stops-at-eight
    clauses: [ecmascript/annex-b.octal]
    pattern: '\08\18'
    subjects:
      - {subject: "\x008\x018", expect: ["\x008\x018"]}
      - {subject: "\x08\x12", expect: no-match}
  - id: es-octal-in-a-class
    clauses: [ecmascript/annex-b.octal]
    pattern: '(a)[\1\60-\62]'
    subjects:
      - {subject: "a\x01", expect: ["a\x01", a]}
      - {subject: a1, expect: [a1, a]}
      - {subject: aa, expect: no-match}
  - id: es-number-above-the-groups-is-octal
    clauses: [ecmascript/annex-b.reference-or-octal]
    pattern: '(a)\1\2'
    subjects:
      - {subject: "aa\x02", expect: ["aa\x02", {at: 0, text: a}]}
      - {subject: aa, expect: no-match}
  - id: es-two-digits-above-the-groups-are-octal
    clauses: [ecmascript/annex-b.reference-or-octal]
    pattern: '(a)\11'
    subjects:
      - {subject: "a\t", expect: ["a\t", a]}
      - {subject: aa1, expect: no-match}
  - id: es-forward-reference-of-two-digits
    clauses: [ecmascript/annex-b.reference-or-octal]
    pattern: '\10()()()()()()()()()(a)'
    subjects:
      - {subject: "\x08a", expect: [a, {at: 1, text: ''}, {at: 1, text: ''}, {at: 1, text: ''}, {at: 1, text: ''}, {at: 1, text: ''}, {at: 1, text: ''}, {at: 1, text: ''}, {at: 1, text: ''}, {at: 1, text: ''}, a]}
      - {subject: b, expect: no-match}
  - id: es-only-capturing-parentheses-count
    clauses: [ecmascript/annex-b.reference-or-octal]
    pattern: '[(]\((?:a)(?<=a)(?<!b)\1'
    subjects:
      - {subject: "((a\x01", expect: ["((a\x01"]}
      - {subject: '((a', expect: no-match}
  - id: es-named-group-counts-for-a-number
    clauses: [ecmascript/annex-b.reference-or-octal]
    pattern: '\1(?<n>a)'
    subjects:
      - {subject: "\x01a", expect: [a, a]}
      - {subject: b, expect: no-match}
  - id: es-escaped-letters
    clauses: [ecmascript/annex-b.identity]
    pattern: '\a\e\A\Z\z\h\R\Q\E\_'
    subjects:
      - {subject: aeAZzhRQE_, expect: [aeAZzhRQE_]}
      - {subject: "\x07\x1B", expect: no-match}
  - id: es-escaped-eight-and-nine
    clauses: [ecmascript/annex-b.identity]
    pattern: '\8\91[\8]'
    subjects:
      - {subject: '8918', expect: ['8918']}
      - {subject: "\x008", expect: no-match}
  - id: es-incomplete-codes-are-letters
    clauses: [ecmascript/annex-b.identity]
    pattern: '\xg\x1\u12'
    subjects:
      - {subject: xgx1u12, expect: [xgx1u12]}
      - {subject: "\x00g\x01\x12", expect: no-match}
  - id: es-braces-after-u-are-a-bound
    clauses: [ecmascript/annex-b.identity]
    pattern: '\u{2}'
    subjects:
      - {subject: uuu, expect: [{at: 0, text: uu}]}
      - {subject: "\x02", expect: no-match}
  - id: es-escaped-non-boundary-in-a-class
    clauses: [ecmascript/annex-b.identity]
    pattern: '[\B]'
    subjects:
      - {subject: B, expect: [B]}
      - {subject: '\', expect: no-match}
      - {subject: b, expect: no-match}
  - id: es-escaped-k-without-names
    clauses: [ecmascript/annex-b.k-without-names]
    pattern: '\k<n>[\k]'
    subjects:
      - {subject: 'k<n>k', expect: ['k<n>k']}
      - {subject: k, expect: no-match}
  - id: es-lookbehind-is-no-name
    clauses: [ecmascript/annex-b.k-without-names]
    pattern: '\k<n>(?<=>)(?<!a)'
    subjects:
      - {subject: 'k<n>', expect: ['k<n>']}
      - {subject: k, expect: no-match}
  - id: es-opener-in-a-class-is-no-name
    clauses: [ecmascript/annex-b.k-without-names]
    pattern: '[(?<n>]\k'
    subjects:
      - {subject: '<k', expect: ['<k']}
      - {subject: k, expect: no-match}
  - id: es-bare-k-before-a-name-is-rejected
    clauses: [ecmascript/annex-b.k-without-names]
    pattern: '\k(?<n>a)'
    expect: error
  - id: es-k-in-a-class-before-a-name-is-rejected
    clauses: [ecmascript/annex-b.k-without-names]
    pattern: '[\k](?<n>a)'
    expect: error
  - id: es-backslash-before-c
    clauses: [ecmascript/annex-b.backslash-before-c]
    pattern: '\c1\c'
    subjects:
      - {subject: '\c1\c', expect: ['\c1\c']}
      - {subject: "\x11", expect: no-match}
      - {subject: c1c, expect: no-match}
  - id: es-quantifier-after-backslash-and-c
    clauses: [ecmascript/annex-b.backslash-before-c]
    pattern: '\c+'
    subjects:
      - {subject: '\ccc', expect: ['\ccc']}
      - {subject: ccc, expect: no-match}
      - {subject: "\x0B", expect: no-match}
  - id: es-backslash-and-c-in-a-class
    clauses: [ecmascript/annex-b.backslash-before-c]
    pattern: '[\c!]'
    subjects:
      - {subject: '\', expect: ['\']}
      - {subject: c, expect: [c]}
      - {subject: '!', expect: ['!']}
      - {subject: "\x01", expect: no-match}
  - id: es-c-after-a-backslash-starts-a-range
    clauses: [ecmascript/annex-b.backslash-before-c]
    pattern: '[\c-e]'
    subjects:
      - {subject: '\', expect: ['\']}
      - {subject: d, expect: [d]}
      - {subject: '-', expect: no-match}
  - id: es-control-of-a-digit-in-a-class
    clauses: [ecmascript/annex-b.class-control]
    pattern: '[\c1\c_]'
    subjects:
      - {subject: "\x11", expect: ["\x11"]}
      - {subject: "\x1F", expect: ["\x1F"]}
      - {subject: '1', expect: no-match}
      - {subject: c, expect: no-match}
      - {subject: '\', expect: no-match}
  - id: es-hyphen-after-a-set
    clauses: [ecmascript/annex-b.range-or-union]
    pattern: '[\d-a]'
    subjects:
      - {subject: '1', expect: ['1']}
      - {subject: '-', expect: ['-']}
      - {subject: a, expect: [a]}
      - {subject: A, expect: no-match}
  - id: es-hyphen-before-a-set
    clauses: [ecmascript/annex-b.range-or-union]
    pattern: '[a-\d]'
    subjects:
      - {subject: '1', expect: ['1']}
      - {subject: '-', expect: ['-']}
      - {subject: a, expect: [a]}
      - {subject: b, expect: no-match}
  - id: es-end-of-a-false-range-starts-no-range
    clauses: [ecmascript/annex-b.range-or-union]
    pattern: '[\d-a-c]'
    subjects:
      - {subject: '-', expect: ['-']}
      - {subject: a, expect: [a]}
      - {subject: c, expect: [c]}
      - {subject: b, expect: no-match}
