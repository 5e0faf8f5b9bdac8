format: 1
dialects: [java@17]
cases:
  - id: java-surrogate-pair
    clauses: [java/unicode.surrogate-pair]
    pattern: '^[\uD840\uDD1F]{2}$'
    subjects:
      - {subject: "\U0002011F\U0002011F", expect: ["\U0002011F\U0002011F"]}
      - {subject: "\U0002011F", expect: no-match}
  - id: java-lone-surrogate-is-no-half
    clauses: [java/unicode.surrogate-pair]
    pattern: '\uD840|\uD840\u0061|b'
    subject: "\U0002011Fab"
    expect: [b]
  - id: java-no-match-inside-a-pair
    clauses: [java/unicode.whole-characters]
    pattern: '\B'
    note: Java 17 matches between the two surrogates.
    subjects:
      - {subject: "a\U0001F600b", expect: no-match}
      - {subject: ab, expect: [{at: 1, text: ''}]}
  - id: java-character-by-name
    clauses: [java/unicode.character-names]
    pattern: '\N{WHITE SMILING FACE}[\N{ digit one }]'
    subjects:
      - {subject: '☺1', expect: ['☺1']}
      - {subject: N1, expect: no-match}
  - id: java-control-character-by-name
    clauses: [java/unicode.character-names]
    pattern: '\N{LINE FEED (LF)}\N{CJK COMPATIBILITY IDEOGRAPH-F900}'
    subjects:
      - {subject: "\n\uF900", expect: ["\n\uF900"]}
      - {subject: "\r\uF900", expect: no-match}
  - id: java-alias-is-no-name
    clauses: [java/unicode.character-names]
    pattern: '\N{BYTE ORDER MARK}'
    expect: error
  - id: java-name-needs-braces
    clauses: [java/unicode.character-names]
    pattern: 'a\N'
    expect: error
  - id: java-ideograph-by-block-and-code
    clauses: [java/unicode.block-and-code-names]
    pattern: '\N{CJK UNIFIED IDEOGRAPHS 4E2D}\N{PRIVATE USE AREA E000}'
    subjects:
      - {subject: "\u4E2D\uE000", expect: ["\u4E2D\uE000"]}
      - {subject: '中', expect: no-match}
  - id: java-named-character-has-no-such-name
    clauses: [java/unicode.block-and-code-names]
    pattern: '\N{BASIC LATIN 61}'
    expect: error
  - id: java-second-joiner-parts-pictographs
    clauses: [java/unicode.cluster]
    pattern: '\X'
    note: Java 17 joins pictographs across two joiners.
    subject: "\U0001F468\u200D\u200D\U0001F468"
    expect: ["\U0001F468\u200D\u200D"]
  - id: java-unassigned-character-takes-marks
    clauses: [java/unicode.cluster]
    pattern: '\X'
    note: Java 17 takes an unassigned character for a control.
    subject: "\u0381\u0301"
    expect: ["\u0381\u0301"]
  - id: java-cluster-boundary
    clauses: [java/unicode.cluster-boundary]
    pattern: '.\b{g}'
    flags: [dotall]
    subjects:
      - {subject: "e\u0301a", expect: ["\u0301"]}
      - {subject: "\r\n", expect: ["\n"]}
      - {subject: ab, expect: [a]}
  - id: java-cluster-boundary-after-repeat
    clauses: [java/unicode.cluster-boundary]
    pattern: 'a?\b{g}b'
    note: Java 17 looks for the boundary from where the last repeat or lookahead ended.
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: "a\u0301b", expect: [b]}
  - id: java-cluster-boundary-must-close
    clauses: [java/unicode.cluster-boundary]
    pattern: '\b{gx}'
    expect: error
  - id: java-unicode-posix-letters
    clauses: [java/unicode.posix-classes]
    pattern: '\p{Lower}\p{Upper}\p{Alpha}\p{Alnum}'
    flags: [ucp]
    subjects:
      - {subject: "\xAA\u2160\u4E2D\u0660", expect: ["\xAA\u2160\u4E2D\u0660"]}
      - {subject: 'ªⅠ中²', expect: no-match}
  - id: java-unicode-posix-marks
    clauses: [java/unicode.posix-classes]
    pattern: '(?U)\p{Punct}\p{Graph}\p{Print}\p{XDigit}'
    subjects:
      - {subject: "\xA1\u20AC\xA0\u0660", expect: ["\xA1\u20AC\xA0\u0660"]}
      - {subject: "$\u20AC\xA0\u0660", expect: no-match}
      - {subject: "\xA1\xA0\xA0\u0660", expect: no-match}
  - id: java-unicode-posix-spaces
    clauses: [java/unicode.posix-classes]
    pattern: '\p{Blank}\p{Space}\p{Cntrl}\p{ASCII}'
    flags: [ucp]
    subjects:
      - {subject: "\u2003\u2028\x9Fa", expect: ["\u2003\u2028\x9Fa"]}
      - {subject: "\u2028\u2028\x9Fa", expect: no-match}
      - {subject: "\u2003\u2028\x9F\xE9", expect: no-match}
  - id: java-unicode-word
    clauses: [java/unicode.predefined-classes]
    pattern: '\w+'
    flags: [ucp]
    subject: "\xB2\u2160\xE9\u0301\u20DD\u0903\u203F\u200D-"
    expect: ["\u2160\xE9\u0301\u20DD\u0903\u203F\u200D"]
  - id: java-unicode-digit-and-space
    clauses: [java/unicode.predefined-classes]
    pattern: '(?U)\d\s'
    subjects:
      - {subject: "\xB2\x85\u0660\x85", expect: ["\u0660\x85"]}
      - {subject: "1\x1C", expect: no-match}
