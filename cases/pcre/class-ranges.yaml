format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: range-includes-both-ends
    clauses:
      - gregex/square-brackets.range
      - squeak/square-brackets.range
      - glock/minus.range
      - java/classes.range
      - re2/classes.range
      - ecmascript/classes.range
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '[d-m]'
    subjects:
      - {subject: d, expect: [d]}
      - {subject: h, expect: [h]}
      - {subject: m, expect: [m]}
      - {subject: c, expect: no-match}
      - {subject: n, expect: no-match}
      - {subject: '-', expect: no-match}
      - {subject: H, expect: no-match}
  - id: negated-range-excludes-both-ends
    clauses:
      - gregex/square-brackets.range
      - gregex/square-brackets.negation
      - squeak/square-brackets.range
      - squeak/square-brackets.negation
      - glock/minus.range
      - glock/square-brackets.negation
      - java/classes.range
      - re2/classes.range
      - ecmascript/classes.range
      - ecmascript/classes.negated
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '[^d-m]'
    subjects:
      - {subject: dhmc, expect: [c]}
      - {subject: n, expect: [n]}
      - {subject: '-', expect: ['-']}
      - {subject: dhm, expect: no-match}
  - id: range-may-hold-one-character
    clauses:
      - gregex/square-brackets.range
      - squeak/square-brackets.range
      - glock/minus.range
      - java/classes.range
      - re2/classes.range
      - ecmascript/classes.range
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '[d-d]'
    subjects:
      - {subject: cd, expect: [d]}
      - {subject: 'ce-', expect: no-match}
  - id: several-ranges-and-members-add-up
    clauses:
      - gregex/square-brackets.range
      - squeak/square-brackets.range
      - glock/minus.range
      - java/classes.range
      - re2/classes.range
      - ecmascript/classes.range
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '[a-cx0-2b-e]+'
    subjects:
      - {subject: fabcdex0123, expect: [abcdex012]}
      - {subject: 'fwy/3-', expect: no-match}
  - id: range-with-its-ends-reversed-is-rejected
    clauses:
      - gregex/square-brackets.range
      - gregex/square-brackets.range-by-code
      - squeak/square-brackets.range
      - squeak/square-brackets.range-by-code
      - glock/minus.range
      - ecmascript/classes.range
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '[m-d]'
    expect: error
  - id: range-from-a-small-letter-to-a-capital-is-rejected
    clauses:
      - gregex/square-brackets.range-by-code
      - gregex/square-brackets.range
      - squeak/square-brackets.range-by-code
      - squeak/square-brackets.range
      - glock/minus.range
      - ecmascript/classes.range
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '[a-Z]'
    flags: [caseless]
    note: The order is that of the codes, even when case is ignored.
    expect: error
  - id: range-across-the-cases-includes-the-punctuation-between
    clauses:
      - gregex/square-brackets.range-by-code
      - squeak/square-brackets.range-by-code
      - java/classes.range
      - re2/classes.range
      - ecmascript/classes.range
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '[A-z]+'
    subjects:
      - {subject: '@Z[\]^_`a{', expect: ['Z[\]^_`a']}
      - {subject: '@{', expect: no-match}
  - id: escaped-hyphen-makes-no-range
    clauses:
      - gregex/square-brackets.hyphen-escaped
      - squeak/square-brackets.hyphen-escaped
      - glock/minus.hyphen-escaped
      - java/classes.hyphen
      - re2/classes.hyphen
      - ecmascript/classes.escaped-hyphen
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '[d\-m]+'
    subjects:
      - {subject: 'd-m', expect: ['d-m']}
      - {subject: 'h\', expect: no-match}
  - id: hyphen-given-by-code-makes-no-range
    clauses:
      - gregex/square-brackets.hyphen-escaped
      - gregex/non-printing.character-escapes-in-class
      - squeak/square-brackets.hyphen-escaped
      - squeak/backslash.character-escapes-in-class
      - glock/minus.hyphen-escaped
      - java/classes.hyphen
      - re2/classes.hyphen
      - ecmascript/classes.escaped-hyphen
      - ecmascript/classes.escapes
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '[d\x2dm]+'
    subjects:
      - {subject: 'd-m', expect: ['d-m']}
      - {subject: h, expect: no-match}
  - id: hyphen-first-is-a-member
    clauses:
      - gregex/square-brackets.hyphen-without-range
      - squeak/square-brackets.hyphen-without-range
      - glock/minus.hyphen-without-range
      - java/classes.hyphen
      - re2/classes.hyphen
      - ecmascript/classes.literal-hyphen
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u]
    pattern: '[-d]+'
    subjects:
      - {subject: '-d', expect: ['-d']}
      - {subject: '.Ac', expect: no-match}
  - id: hyphen-last-is-a-member
    clauses:
      - gregex/square-brackets.hyphen-without-range
      - squeak/square-brackets.hyphen-without-range
      - glock/minus.hyphen-without-range
      - java/classes.hyphen
      - re2/classes.hyphen
      - ecmascript/classes.literal-hyphen
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u]
    pattern: '[d-]+'
    subjects:
      - {subject: '-d', expect: ['-d']}
      - {subject: 'e]', expect: no-match}
  - id: hyphen-after-the-circumflex-is-a-member
    clauses:
      - gregex/square-brackets.hyphen-without-range
      - gregex/square-brackets.negation
      - squeak/square-brackets.hyphen-without-range
      - squeak/square-brackets.negation
      - glock/minus.hyphen-without-range
      - glock/square-brackets.negation
      - java/classes.hyphen
      - re2/classes.hyphen
      - ecmascript/classes.literal-hyphen
      - ecmascript/classes.negated
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u]
    pattern: '[^-d]'
    subjects:
      - {subject: '-da', expect: [a]}
      - {subject: '_', expect: ['_']}
      - {subject: '-d', expect: no-match}
  - id: hyphen-after-a-range-is-a-member
    clauses:
      - gregex/square-brackets.hyphen-without-range
      - squeak/square-brackets.hyphen-without-range
      - glock/minus.hyphen-without-range
      - java/classes.hyphen
      - re2/classes.hyphen
      - ecmascript/classes.literal-hyphen
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u]
    pattern: '[a-c-m]+'
    subjects:
      - {subject: 'abc-m', expect: ['abc-m']}
      - {subject: dhl, expect: no-match}
  - id: hyphen-can-begin-a-range
    clauses:
      - gregex/square-brackets.range
      - gregex/square-brackets.hyphen-without-range
      - squeak/square-brackets.range
      - squeak/square-brackets.hyphen-without-range
      - glock/minus.range
      - glock/minus.hyphen-without-range
      - java/classes.range
      - re2/classes.range
      - ecmascript/classes.range
      - ecmascript/classes.literal-hyphen
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u]
    pattern: '[--/]+'
    subjects:
      - {subject: ',-./0', expect: ['-./']}
      - {subject: ',0', expect: no-match}
  - id: hyphen-can-end-a-range
    clauses:
      - gregex/square-brackets.range
      - squeak/square-brackets.range
      - glock/minus.range
      - java/classes.range
      - re2/classes.range
      - ecmascript/classes.range
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u]
    pattern: '[+--]+'
    subjects:
      - {subject: '*+,-.', expect: ['+,-']}
      - {subject: '*.', expect: no-match}
  - id: escaped-hyphen-can-begin-a-range
    clauses:
      - gregex/square-brackets.range
      - gregex/square-brackets.hyphen-escaped
      - squeak/square-brackets.range
      - squeak/square-brackets.hyphen-escaped
      - glock/minus.range
      - glock/minus.hyphen-escaped
      - java/classes.range
      - re2/classes.range
      - ecmascript/classes.range
      - ecmascript/classes.escaped-hyphen
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '[\--0]+'
    subjects:
      - {subject: ',-./01', expect: ['-./0']}
      - {subject: '\', expect: no-match}
  - id: hyphen-outside-a-class-makes-no-range
    clauses:
      - gregex/square-brackets.range
      - squeak/square-brackets.range
      - glock/minus.range
      - java/classes.range
      - re2/classes.range
      - ecmascript/classes.range
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: 'd-m'
    subjects:
      - {subject: 'd-m', expect: ['d-m']}
      - {subject: h, expect: no-match}
  - id: hyphen-after-a-type-is-a-member
    clauses:
      - gregex/square-brackets.hyphen-without-range
      - gregex/square-brackets.types-in-class
      - squeak/square-brackets.hyphen-without-range
      - squeak/square-brackets.types-in-class
      - glock/minus.hyphen-without-range
      - java/classes.hyphen
      - re2/classes.hyphen
      - ecmascript/classes.literal-hyphen
      - ecmascript/classes.escapes
    dialects: [gregex, squeak, glock, pcre1, java@17, re2, ecmascript]
    pattern: '[\d-m]+'
    subjects:
      - {subject: '1-m', expect: ['1-m']}
      - {subject: Ah, expect: no-match}
  - id: hyphen-before-a-type-is-a-member
    clauses:
      - gregex/square-brackets.hyphen-without-range
      - gregex/square-brackets.types-in-class
      - glock/minus.hyphen-without-range
      - ecmascript/classes.literal-hyphen
      - ecmascript/classes.escapes
    dialects: [gregex, glock, ecmascript]
    pattern: '[m-\d]+'
    subjects:
      - {subject: '1-m', expect: ['1-m']}
      - {subject: nd, expect: no-match}
  - id: range-that-ends-in-a-type-is-rejected
    clauses: [squeak/square-brackets.range, squeak/square-brackets.types-in-class]
    dialects: [squeak, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[m-\d]'
    note: The document is silent; a type has no one code to end a range.
    expect: error
  - id: hyphen-last-after-a-type-is-a-member
    clauses:
      - gregex/square-brackets.hyphen-without-range
      - gregex/square-brackets.types-in-class
      - squeak/square-brackets.hyphen-without-range
      - squeak/square-brackets.types-in-class
      - glock/minus.hyphen-without-range
      - java/classes.hyphen
      - re2/classes.hyphen
      - ecmascript/classes.literal-hyphen
      - ecmascript/classes.escapes
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u]
    pattern: '[\w-]+'
    subjects:
      - {subject: ' a-1 ', expect: ['a-1']}
      - {subject: '.]', expect: no-match}
  - id: bare-closing-bracket-ends-the-class-and-no-range
    clauses: [gregex/square-brackets.bracket-ends-no-range, squeak/square-brackets.bracket-ends-no-range]
    pattern: '[W-]46]'
    subjects:
      - {subject: 'W46]', expect: ['W46]']}
      - {subject: '-46]', expect: ['-46]']}
      - {subject: 'X46]', expect: no-match}
      - {subject: W, expect: no-match}
      - {subject: '4', expect: no-match}
  - id: escaped-closing-bracket-ends-a-range
    clauses:
      - gregex/square-brackets.escaped-bracket-ends-range
      - squeak/square-brackets.escaped-bracket-ends-range
      - java/classes.range
      - re2/classes.range
      - ecmascript/classes.range
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '[W-\]46]'
    subjects:
      - {subject: 'W46]', expect: [W]}
      - {subject: Z, expect: [Z]}
      - {subject: '\', expect: ['\']}
      - {subject: ']', expect: [']']}
      - {subject: '4', expect: ['4']}
      - {subject: '6', expect: ['6']}
      - {subject: 'V^5-', expect: no-match}
  - id: octal-closing-bracket-ends-a-range
    clauses: [gregex/square-brackets.coded-bracket-ends-range, squeak/square-brackets.coded-bracket-ends-range]
    pattern: '[W-\135]+'
    subjects:
      - {subject: 'VWZ[\]^', expect: ['WZ[\]']}
      - {subject: '-135', expect: no-match}
  - id: hex-closing-bracket-ends-a-range
    clauses: [gregex/square-brackets.coded-bracket-ends-range, squeak/square-brackets.coded-bracket-ends-range]
    pattern: '[W-\x5d]+'
    subjects:
      - {subject: 'VWZ[\]^', expect: ['WZ[\]']}
      - {subject: '-x5d', expect: no-match}
  - id: octal-range-covers-the-control-codes
    clauses: [gregex/square-brackets.numeric-range, squeak/square-brackets.numeric-range, java/classes.range, re2/classes.range]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[\000-\037]'
    subjects:
      - {subject: "\x00", expect: ["\x00"]}
      - {subject: "\n", expect: ["\n"]}
      - {subject: "\x1F", expect: ["\x1F"]}
      - {subject: ' ', expect: no-match}
      - {subject: '037-', expect: no-match}
      - {subject: "\x7F", expect: no-match}
  - id: hex-range-crosses-into-the-high-bytes
    clauses:
      - gregex/square-brackets.numeric-range
      - gregex/square-brackets.range-by-code
      - squeak/square-brackets.numeric-range
      - squeak/square-brackets.range-by-code
    mode: bytes
    pattern: '[\x7e-\x81]+'
    subjects:
      - {subject: "}~\x7F\x80\x81\x82", expect: ["~\x7F\x80\x81"]}
      - {subject: "\x00\xFF", expect: no-match}
  - id: negating-every-byte-leaves-nothing
    clauses:
      - gregex/square-brackets.numeric-range
      - gregex/square-brackets.negation
      - squeak/square-brackets.numeric-range
      - squeak/square-brackets.negation
      - glock/square-brackets.negation
    mode: bytes
    pattern: '[^\x00-\xff]'
    subject: "\x00a\n\x80\xFF"
    expect: no-match
  - id: negating-every-byte-value-leaves-wide-characters
    clauses:
      - gregex/square-brackets.numeric-range
      - gregex/square-brackets.negation
      - gregex/square-brackets.wide-range
      - glock/square-brackets.negation
      - java/classes.range
      - re2/classes.range
      - ecmascript/classes.negated
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '[^\x00-\xff]'
    subjects:
      - {subject: "\xFF\u0100", expect: ["\u0100"]}
      - {subject: "\x00a\x80\xFF", expect: no-match}
  - id: wide-range-includes-both-ends
    clauses: [gregex/square-brackets.wide-range, java/classes.range, re2/classes.range]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[\x{100}-\x{2ff}]'
    subjects:
      - {subject: "\u0100", expect: ["\u0100"]}
      - {subject: "\u0200", expect: ["\u0200"]}
      - {subject: "\u02FF", expect: ["\u02FF"]}
      - {subject: "\xFF", expect: no-match}
      - {subject: "\u0300", expect: no-match}
      - {subject: '-', expect: no-match}
  - id: range-crosses-from-ascii-to-wide-characters
    clauses:
      - gregex/square-brackets.wide-range
      - gregex/square-brackets.range
      - glock/minus.range
      - java/classes.range
      - re2/classes.range
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[y-\x{101}]+'
    subjects:
      - {subject: "xyz\x7F\x80\xFF\u0100\u0101\u0102", expect: ["yz\x7F\x80\xFF\u0100\u0101"]}
      - {subject: "x\u0102", expect: no-match}
  - id: wide-range-may-be-written-as-itself
    clauses:
      - gregex/square-brackets.wide-range
      - gregex/square-brackets.range
      - glock/minus.range
      - java/classes.range
      - re2/classes.range
      - ecmascript/classes.range
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: "[\u03B1-\u03B5]+"
    subjects:
      - {subject: "\u03B0\u03B1\u03B3\u03B5\u03B6", expect: ["\u03B1\u03B3\u03B5"]}
      - {subject: "\u0393", expect: no-match}
  - id: wide-range-crosses-out-of-the-first-plane
    clauses: [gregex/square-brackets.wide-range, java/classes.range, re2/classes.range]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[\x{fffd}-\x{10001}]+'
    subjects:
      - {subject: "\uFFFC\uFFFD\U00010000\U00010001\U00010002", expect: ["\uFFFD\U00010000\U00010001"]}
      - {subject: "\uE000\x01", expect: no-match}
  - id: negated-wide-range-takes-both-sides
    clauses:
      - gregex/square-brackets.wide-range
      - gregex/square-brackets.negation
      - glock/square-brackets.negation
      - java/classes.range
      - re2/classes.range
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[^\x{100}-\x{2ff}]+'
    subjects:
      - {subject: "\u0100a\xFF\u0300\u02FF", expect: ["a\xFF\u0300"]}
      - {subject: "\u0100\u02FF", expect: no-match}
  - id: wide-range-with-its-ends-reversed-is-rejected
    clauses: [gregex/square-brackets.wide-range, gregex/square-brackets.range-by-code, ecmascript/classes.range]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, ecmascript]
    pattern: '[\x{200}-\x{100}]'
    expect: error
