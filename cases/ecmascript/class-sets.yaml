format: 1
dialects: [ecmascript-v]
cases:
  - id: es-union-of-operands
    clauses: [ecmascript/class-sets.union]
    pattern: '[a\d[x-z]c-d]'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: '1', expect: ['1']}
      - {subject: 'y', expect: ['y']}
      - {subject: d, expect: [d]}
      - {subject: b, expect: no-match}
      - {subject: '[', expect: no-match}
  - id: es-negated-nested-class
    clauses: [ecmascript/class-sets.nested]
    pattern: '[a[^a-c]]'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: d, expect: [d]}
      - {subject: b, expect: no-match}
  - id: es-doubly-negated-class
    clauses: [ecmascript/class-sets.nested]
    pattern: '[^[^ab]]'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: b, expect: [b]}
      - {subject: c, expect: no-match}
  - id: es-empty-nested-classes
    clauses: [ecmascript/class-sets.nested]
    pattern: '[[]a][[^]]'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: "a\n", expect: ["a\n"]}
      - {subject: bb, expect: no-match}
  - id: es-unclosed-nested-class-is-rejected
    clauses: [ecmascript/class-sets.nested]
    pattern: '[[a]'
    expect: error
  - id: es-intersection
    clauses: [ecmascript/class-sets.intersection]
    pattern: '[\w&&[^a-y]&&\D]'
    subjects:
      - {subject: z, expect: [z]}
      - {subject: '_', expect: ['_']}
      - {subject: a, expect: no-match}
      - {subject: '1', expect: no-match}
      - {subject: '&', expect: no-match}
  - id: es-intersection-of-characters
    clauses: [ecmascript/class-sets.intersection]
    pattern: '[a&&a]|[b&&c]'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: b, expect: no-match}
      - {subject: c, expect: no-match}
      - {subject: '&', expect: no-match}
  - id: es-intersection-of-strings
    clauses: [ecmascript/class-sets.intersection]
    pattern: '[\q{ab|cd|e}&&\q{cd|ef|e}]'
    subjects:
      - {subject: abcd, expect: [cd]}
      - {subject: ef, expect: [e]}
      - {subject: ab, expect: no-match}
  - id: es-intersection-without-a-left-operand-is-rejected
    clauses: [ecmascript/class-sets.intersection]
    pattern: '[&&a]'
    expect: error
  - id: es-intersection-without-a-right-operand-is-rejected
    clauses: [ecmascript/class-sets.intersection]
    pattern: '[a&&]'
    expect: error
  - id: es-intersection-of-three-ampersands-is-rejected
    clauses: [ecmascript/class-sets.intersection]
    pattern: '[a&&&]'
    expect: error
  - id: es-subtraction
    clauses: [ecmascript/class-sets.subtraction]
    pattern: '[\w--\d--[a-y]]'
    subjects:
      - {subject: z, expect: [z]}
      - {subject: '_', expect: ['_']}
      - {subject: a, expect: no-match}
      - {subject: '1', expect: no-match}
      - {subject: '-', expect: no-match}
  - id: es-subtraction-groups-to-the-left
    clauses: [ecmascript/class-sets.subtraction]
    pattern: '[[abc]--[ab]--a]'
    subjects:
      - {subject: c, expect: [c]}
      - {subject: a, expect: no-match}
      - {subject: b, expect: no-match}
  - id: es-negated-subtraction
    clauses: [ecmascript/class-sets.subtraction]
    pattern: '[^\d--5]'
    subjects:
      - {subject: '5', expect: ['5']}
      - {subject: a, expect: [a]}
      - {subject: '4', expect: no-match}
  - id: es-subtraction-of-strings
    clauses: [ecmascript/class-sets.subtraction]
    pattern: '[\q{ab|cd|a}--\q{ab}]'
    subjects:
      - {subject: ab, expect: [a]}
      - {subject: cd, expect: [cd]}
      - {subject: b, expect: no-match}
  - id: es-subtracting-a-character-keeps-its-strings
    clauses: [ecmascript/class-sets.subtraction]
    pattern: '[\q{ab|a}--a]'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: a, expect: no-match}
  - id: es-subtraction-without-a-left-operand-is-rejected
    clauses: [ecmascript/class-sets.subtraction]
    pattern: '[--a]'
    expect: error
  - id: es-subtraction-without-a-right-operand-is-rejected
    clauses: [ecmascript/class-sets.subtraction]
    pattern: '[a--]'
    expect: error
  - id: es-intersection-then-subtraction-is-rejected
    clauses: [ecmascript/class-sets.no-mixing]
    pattern: '[a&&b--c]'
    expect: error
  - id: es-subtraction-then-intersection-is-rejected
    clauses: [ecmascript/class-sets.no-mixing]
    pattern: '[a--b&&c]'
    expect: error
  - id: es-union-then-intersection-is-rejected
    clauses: [ecmascript/class-sets.no-mixing]
    pattern: '[ab&&b]'
    expect: error
  - id: es-intersection-then-union-is-rejected
    clauses: [ecmascript/class-sets.no-mixing]
    pattern: '[a&&ab]'
    expect: error
  - id: es-brackets-let-operators-mix
    clauses: [ecmascript/class-sets.no-mixing]
    pattern: '[[[a-d]&&[b-e]]--c]'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: d, expect: [d]}
      - {subject: a, expect: no-match}
      - {subject: c, expect: no-match}
      - {subject: e, expect: no-match}
  - id: es-range-before-subtraction-is-rejected
    clauses: [ecmascript/class-sets.range-is-no-operand]
    pattern: '[a-c--b]'
    expect: error
  - id: es-range-after-intersection-is-rejected
    clauses: [ecmascript/class-sets.range-is-no-operand]
    pattern: '[b&&a-c]'
    expect: error
  - id: es-bracketed-range-is-an-operand
    clauses: [ecmascript/class-sets.range-is-no-operand]
    pattern: '[[a-c]--b]'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: c, expect: [c]}
      - {subject: b, expect: no-match}
      - {subject: '-', expect: no-match}
  - id: es-strings-in-a-class
    clauses: [ecmascript/class-sets.strings]
    pattern: '[\q{ab|c\x64|\|\b}e]'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: cd, expect: [cd]}
      - {subject: "|\x08", expect: ["|\x08"]}
      - {subject: e, expect: [e]}
      - {subject: a, expect: no-match}
      - {subject: q, expect: no-match}
      - {subject: c, expect: no-match}
  - id: es-string-of-astral-characters
    clauses: [ecmascript/class-sets.strings]
    pattern: '[\q{😀😁}]'
    subjects:
      - {subject: '😀😁', expect: ['😀😁']}
      - {subject: '😀', expect: no-match}
  - id: es-repeated-strings
    clauses: [ecmascript/class-sets.strings]
    pattern: '[\q{ab|c}]{2,}'
    subjects:
      - {subject: abcaba, expect: [abcab]}
      - {subject: ab, expect: no-match}
  - id: es-class-escape-in-a-string-is-rejected
    clauses: [ecmascript/class-sets.strings]
    pattern: '[\q{\d}]'
    expect: error
  - id: es-unclosed-string-is-rejected
    clauses: [ecmascript/class-sets.strings]
    pattern: '[\q{a]'
    expect: error
  - id: es-string-without-braces-is-rejected
    clauses: [ecmascript/class-sets.strings]
    pattern: '[\qa]'
    expect: error
  - id: es-string-outside-a-class-is-rejected
    clauses: [ecmascript/class-sets.strings]
    pattern: '\q{a}'
    expect: error
  - id: es-string-that-starts-a-range-is-rejected
    clauses: [ecmascript/class-sets.strings]
    pattern: '[\q{a}-c]'
    expect: error
  - id: es-string-is-rejected-with-u
    dialects: [ecmascript-u]
    clauses: [ecmascript/class-sets.strings]
    pattern: '[\q{a}]'
    expect: error
  - id: es-longest-string-first
    clauses: [ecmascript/class-sets.longest-first]
    pattern: '[a\q{ab|abc}]'
    subjects:
      - {subject: abcd, expect: [abc]}
      - {subject: abd, expect: [ab]}
      - {subject: ad, expect: [a]}
      - {subject: b, expect: no-match}
  - id: es-shorter-string-on-backtracking
    clauses: [ecmascript/class-sets.longest-first]
    pattern: '([a\q{ab|abc}])(bc|c)'
    subjects:
      - {subject: abc, expect: [abc, ab, c]}
      - {subject: ab, expect: no-match}
  - id: es-longest-string-first-backwards
    clauses: [ecmascript/class-sets.longest-first]
    pattern: '(?<=([c\q{bc|abc}]))d'
    subjects:
      - {subject: abcd, expect: [d, abc]}
      - {subject: bcd, expect: [d, bc]}
      - {subject: cd, expect: [d, c]}
      - {subject: cbd, expect: no-match}
  - id: es-empty-string-is-tried-last
    clauses: [ecmascript/class-sets.empty-string]
    pattern: '[\q{|ab}c]'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: c, expect: [c]}
      - {subject: d, expect: [{at: 0, text: ''}]}
  - id: es-empty-string-in-a-loop
    clauses: [ecmascript/class-sets.empty-string]
    pattern: '([\q{|a}])*b'
    subjects:
      - {subject: aab, expect: [aab, {at: 1, text: a}]}
      - {subject: b, expect: [b]}
  - id: es-negated-string-is-rejected
    clauses: [ecmascript/class-sets.no-negated-strings]
    pattern: '[^\q{ab}]'
    expect: error
  - id: es-negated-empty-string-is-rejected
    clauses: [ecmascript/class-sets.no-negated-strings]
    pattern: '[^\q{}]'
    expect: error
  - id: es-negated-nested-string-is-rejected
    clauses: [ecmascript/class-sets.no-negated-strings]
    pattern: '[[^[a\q{bc}]]]'
    expect: error
  - id: es-negated-property-of-strings-is-rejected
    clauses: [ecmascript/class-sets.no-negated-strings]
    pattern: '\P{RGI_Emoji}'
    expect: error
  - id: es-negated-class-of-a-property-of-strings-is-rejected
    clauses: [ecmascript/class-sets.no-negated-strings]
    pattern: '[^\p{Basic_Emoji}]'
    expect: error
  - id: es-strings-of-one-character-may-be-negated
    clauses: [ecmascript/class-sets.no-negated-strings]
    pattern: '[^\q{a|b}]'
    subjects:
      - {subject: c, expect: [c]}
      - {subject: a, expect: no-match}
      - {subject: b, expect: no-match}
  - id: es-negated-intersection-with-one-plain-operand
    clauses: [ecmascript/class-sets.may-contain-strings]
    pattern: '[^\q{ab|c}&&[a-c]]'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: b, expect: [b]}
      - {subject: c, expect: no-match}
  - id: es-negated-subtraction-of-strings
    clauses: [ecmascript/class-sets.may-contain-strings]
    pattern: '[^[ac]--\q{ab|c}]'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: c, expect: [c]}
      - {subject: a, expect: no-match}
  - id: es-negated-emptied-subtraction-is-rejected
    clauses: [ecmascript/class-sets.may-contain-strings]
    pattern: '[^\q{ab}--\q{ab}]'
    expect: error
  - id: es-negated-empty-intersection-is-rejected
    clauses: [ecmascript/class-sets.may-contain-strings]
    pattern: '[^\q{ab}&&\q{cd}]'
    expect: error
  - id: es-bare-parenthesis-in-a-set-is-rejected
    clauses: [ecmascript/class-sets.syntax-characters]
    pattern: '[(]'
    expect: error
  - id: es-bare-brace-in-a-set-is-rejected
    clauses: [ecmascript/class-sets.syntax-characters]
    pattern: '[}]'
    expect: error
  - id: es-bare-slash-in-a-set-is-rejected
    clauses: [ecmascript/class-sets.syntax-characters]
    pattern: '[/]'
    expect: error
  - id: es-bare-bar-in-a-set-is-rejected
    clauses: [ecmascript/class-sets.syntax-characters]
    pattern: '[a|b]'
    expect: error
  - id: es-bare-first-hyphen-in-a-set-is-rejected
    clauses: [ecmascript/class-sets.syntax-characters]
    pattern: '[-a]'
    expect: error
  - id: es-bare-last-hyphen-in-a-set-is-rejected
    clauses: [ecmascript/class-sets.syntax-characters]
    pattern: '[a-]'
    expect: error
  - id: es-escaped-syntax-in-a-set
    clauses: [ecmascript/class-sets.syntax-characters]
    pattern: '[\(\)\[\]\{\}\/\-\|]'
    subjects:
      - {subject: '(', expect: ['(']}
      - {subject: ']', expect: [']']}
      - {subject: '{', expect: ['{']}
      - {subject: '/', expect: ['/']}
      - {subject: '-', expect: ['-']}
      - {subject: '|', expect: ['|']}
      - {subject: '\', expect: no-match}
      - {subject: a, expect: no-match}
  - id: es-doubled-exclamation-mark-is-rejected
    clauses: [ecmascript/class-sets.reserved-doubles]
    pattern: '[!!]'
    expect: error
  - id: es-doubled-dot-is-rejected
    clauses: [ecmascript/class-sets.reserved-doubles]
    pattern: '[a..]'
    expect: error
  - id: es-doubled-tilde-is-rejected
    clauses: [ecmascript/class-sets.reserved-doubles]
    pattern: '[~~]'
    expect: error
  - id: es-doubled-circumflex-is-rejected
    clauses: [ecmascript/class-sets.reserved-doubles]
    pattern: '[a^^]'
    expect: error
  - id: es-doubled-dollar-in-a-string-is-rejected
    clauses: [ecmascript/class-sets.reserved-doubles]
    pattern: '[\q{$$}]'
    expect: error
  - id: es-single-marks-in-a-set
    clauses: [ecmascript/class-sets.reserved-doubles]
    pattern: '[&!#$%*+,.:;<=>?@^`~_]'
    subjects:
      - {subject: '&', expect: ['&']}
      - {subject: '!', expect: ['!']}
      - {subject: '.', expect: ['.']}
      - {subject: '^', expect: ['^']}
      - {subject: '~', expect: ['~']}
      - {subject: a, expect: no-match}
  - id: es-doubled-underscore-is-not-reserved
    clauses: [ecmascript/class-sets.reserved-doubles]
    pattern: '[__]'
    subjects:
      - {subject: '_', expect: ['_']}
      - {subject: a, expect: no-match}
  - id: es-escaped-punctuators
    clauses: [ecmascript/class-sets.escaped-punctuators]
    pattern: '[\&&\!!\#\%\,\:\;\<\=\>\@\`\~]'
    subjects:
      - {subject: '&', expect: ['&']}
      - {subject: '!', expect: ['!']}
      - {subject: '#', expect: ['#']}
      - {subject: '`', expect: ['`']}
      - {subject: '~', expect: ['~']}
      - {subject: '\', expect: no-match}
      - {subject: a, expect: no-match}
  - id: es-escaped-ampersand-is-rejected-with-u
    dialects: [ecmascript-u]
    clauses: [ecmascript/class-sets.escaped-punctuators]
    pattern: '[\&]'
    expect: error
  - id: es-escaped-underscore-in-a-set-is-rejected
    clauses: [ecmascript/class-sets.escaped-punctuators]
    pattern: '[\_]'
    expect: error
