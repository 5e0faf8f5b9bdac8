format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: property-name-in-any-case
    clauses: [pcre2/properties.loose-names]
    pattern: '\p{cYRILLIC}'
    subjects:
      - {subject: "\u0436", expect: ["\u0436"]}
      - {subject: z, expect: no-match}
  - id: property-name-in-any-case-rejected-elsewhere
    clauses: [pcre2/properties.loose-names]
    dialects: [gregex, glock, pcre1]
    pattern: '\p{cYRILLIC}'
    expect: error
  - id: property-name-with-separators
    clauses: [pcre2/properties.loose-names]
    pattern: '\p{ Old-_It alic }'
    subjects:
      - {subject: "\U00010300", expect: ["\U00010300"]}
      - {subject: a, expect: no-match}
  - id: property-name-with-separators-rejected-elsewhere
    clauses: [pcre2/properties.loose-names]
    dialects: [gregex, pcre1]
    pattern: '\p{ Old-_It alic }'
    expect: error
  - id: category-name-in-lower-case
    clauses: [pcre2/properties.loose-names, pcre2/properties.unsupported-names]
    pattern: '\p{lu}\pn'
    subjects:
      - {subject: B1, expect: [B1]}
      - {subject: b1, expect: no-match}
  - id: category-name-in-lower-case-rejected-elsewhere
    clauses: [pcre2/properties.loose-names]
    dialects: [gregex, pcre1]
    pattern: '\p{lu}\pn'
    expect: error
  - id: property-name-with-tab
    clauses: [pcre2/properties.loose-names]
    pattern: "\\p{L\tu}"
    subjects:
      - {subject: B, expect: [B]}
      - {subject: b, expect: no-match}
  - id: property-negated-twice-with-spaces
    clauses: [pcre2/properties.loose-names]
    dialects: [pcre2@10.47]
    pattern: '\P{ ^ Bi-di class = Al }'
    subjects:
      - {subject: "\u0627", expect: ["\u0627"]}
      - {subject: a, expect: no-match}
  - id: space-before-circumflex-in-old-releases
    clauses: [pcre2/properties.loose-names]
    dialects: [gregex, pcre1]
    pattern: '\p{ ^N }'
    expect: error
  - id: property-name-empty
    clauses: [gregex/unicode-properties.has-property]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\p{}'
    expect: error
  - id: property-name-left-open
    clauses: [gregex/unicode-properties.has-property, re2/properties.categories]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\p{Lu'
    expect: error
  - id: property-escape-at-the-end
    clauses: [gregex/unicode-properties.has-property, java/properties.categories, re2/properties.categories]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: 'a\p'
    expect: error
  - id: property-name-not-a-letter
    clauses: [gregex/unicode-properties.has-property]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\p1'
    expect: error
  - id: long-category-name
    clauses: [pcre2/properties.unsupported-names]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\p{Uppercase_Letter}'
    expect: error
  - id: is-prefix-on-script
    clauses: [pcre2/properties.unsupported-names]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\p{IsLatin}'
    expect: error
  - id: block-name
    clauses: [pcre2/properties.unsupported-names]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\p{InBasicLatin}'
    expect: error
  - id: category-key
    clauses: [pcre2/properties.unsupported-names]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\p{gc=Lu}'
    expect: error
  - id: cased-letter-property
    clauses: [pcre2/properties.cased-letter]
    pattern: '\p{Lc}'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: B, expect: [B]}
      - {subject: "\u01C5", expect: ["\u01C5"]}
      - {subject: "\u02B0", expect: no-match}
      - {subject: "\u05D0", expect: no-match}
  - id: cased-letter-property-rejected-elsewhere
    clauses: [pcre2/properties.cased-letter]
    dialects: [gregex, pcre1]
    pattern: '\p{Lc}'
    expect: error
  - id: script-key
    clauses: [pcre2/properties.script-keys]
    pattern: '\p{sc:Hiragana}'
    subjects:
      - {subject: "\u3042", expect: ["\u3042"]}
      - {subject: "\u30FC", expect: no-match}
      - {subject: "\u30A2", expect: no-match}
  - id: script-key-rejected-elsewhere
    clauses: [pcre2/properties.script-keys]
    dialects: [gregex, pcre1]
    pattern: '\p{sc:Hiragana}'
    expect: error
  - id: script-key-in-lower-case
    clauses: [pcre2/properties.script-keys]
    pattern: '\p{sc=greek}'
    subjects:
      - {subject: 'α', expect: ['α']}
      - {subject: a, expect: no-match}
  - id: script-key-in-lower-case-rejected-elsewhere
    clauses: [pcre2/properties.script-keys]
    dialects: [gregex, pcre1]
    pattern: '\p{sc=greek}'
    expect: error
  - id: script-extensions-key
    clauses: [pcre2/properties.script-keys]
    pattern: '\p{scx=Hiragana}'
    subjects:
      - {subject: "\u3042", expect: ["\u3042"]}
      - {subject: "\u30FC", expect: ["\u30FC"]}
      - {subject: "\u30A2", expect: no-match}
  - id: script-keys-in-full
    clauses: [pcre2/properties.script-keys]
    pattern: '\p{Script=Common}\p{Script_Extensions:Katakana}'
    subjects:
      - {subject: "\u30FC\u30FC", expect: ["\u30FC\u30FC"]}
      - {subject: "\u30A2\u30FC", expect: no-match}
  - id: script-abbreviation
    clauses: [pcre2/properties.script-keys]
    pattern: '\p{Grek}\P{sc=Latn}'
    subjects:
      - {subject: 'αβ', expect: ['αβ']}
      - {subject: 'αb', expect: no-match}
  - id: script-abbreviation-rejected-elsewhere
    clauses: [pcre2/properties.script-keys]
    dialects: [gregex, pcre1]
    pattern: '\p{Grek}\P{sc=Latn}'
    expect: error
  - id: script-key-with-category
    clauses: [pcre2/properties.script-keys]
    pattern: '\p{sc=Lu}'
    expect: error
  - id: script-key-with-no-value
    clauses: [pcre2/properties.script-keys]
    pattern: '\p{scx=}'
    expect: error
  - id: bare-script-takes-extensions
    clauses: [pcre2/properties.bare-script]
    pattern: '\p{Katakana}'
    subjects:
      - {subject: "\u30FC", expect: ["\u30FC"]}
      - {subject: "\u30A2", expect: ["\u30A2"]}
      - {subject: "\u3042", expect: no-match}
  - id: bare-script-leaves-extensions
    clauses: [pcre2/properties.bare-script]
    dialects: [gregex, pcre1]
    pattern: '\p{Katakana}'
    subjects:
      - {subject: "\u30FC", expect: no-match}
      - {subject: "\u30A2", expect: ["\u30A2"]}
  - id: negated-bare-script-in-class
    clauses: [pcre2/properties.bare-script]
    pattern: '[\P{Arabic}]'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "\u060C", expect: no-match}
      - {subject: "\u0627", expect: no-match}
  - id: unknown-script
    clauses: [pcre2/properties.unknown-script]
    pattern: '\p{Unknown}'
    subjects:
      - {subject: "\u0379", expect: ["\u0379"]}
      - {subject: a, expect: no-match}
      - {subject: '1', expect: no-match}
  - id: unknown-script-rejected-elsewhere
    clauses: [pcre2/properties.unknown-script]
    dialects: [gregex, pcre1]
    pattern: '\p{Unknown}'
    expect: error
  - id: unassigned-is-not-common
    clauses: [pcre2/properties.unknown-script]
    pattern: '\p{Common}'
    subjects:
      - {subject: '1', expect: ['1']}
      - {subject: "\u0379", expect: no-match}
  - id: unassigned-is-common
    clauses: [pcre2/properties.unknown-script]
    dialects: [gregex, pcre1]
    pattern: '\p{Common}'
    subjects:
      - {subject: "\u0379", expect: ["\u0379"]}
      - {subject: a, expect: no-match}
  - id: alphabetic-property
    clauses: [pcre2/properties.binary]
    pattern: '\p{Alphabetic}'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: "\u2160", expect: ["\u2160"]}
      - {subject: "\u0345", expect: ["\u0345"]}
      - {subject: '1', expect: no-match}
  - id: alphabetic-property-rejected-elsewhere
    clauses: [pcre2/properties.binary]
    dialects: [gregex, glock, pcre1]
    pattern: '\p{Alphabetic}'
    expect: error
  - id: white-space-property
    clauses: [pcre2/properties.binary]
    pattern: '\p{White_Space}\P{wspace}'
    subjects:
      - {subject: "\x85\u180E", expect: ["\x85\u180E"]}
      - {subject: "\u180Ea", expect: no-match}
  - id: hex-digit-properties
    clauses: [pcre2/properties.binary]
    pattern: '\p{AHex}\p{Hex_Digit}'
    subjects:
      - {subject: "f\uFF26", expect: ["f\uFF26"]}
      - {subject: "\uFF26f", expect: no-match}
      - {subject: gf, expect: no-match}
  - id: uppercase-property-is-wider-than-lu
    clauses: [pcre2/properties.binary]
    pattern: '\p{Upper}'
    subjects:
      - {subject: "\u2160", expect: ["\u2160"]}
      - {subject: B, expect: [B]}
      - {subject: b, expect: no-match}
  - id: emoji-properties
    clauses: [pcre2/properties.binary]
    pattern: '\p{Emoji}\p{Extended_Pictographic}'
    subjects:
      - {subject: "1\u2600", expect: ["1\u2600"]}
      - {subject: '11', expect: no-match}
  - id: identifier-properties
    clauses: [pcre2/properties.binary]
    pattern: '\p{ID_Start}\p{XIDC}*'
    subjects:
      - {subject: '1é_2-', expect: ['é_2']}
      - {subject: '_1', expect: no-match}
  - id: ascii-property
    clauses: [pcre2/properties.binary]
    pattern: '\p{ASCII}'
    subjects:
      - {subject: "\x7F", expect: ["\x7F"]}
      - {subject: "\x80", expect: no-match}
  - id: math-property-in-negated-class
    clauses: [pcre2/properties.binary]
    pattern: '[^\p{Math}\p{Dash}]'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: '+', expect: no-match}
      - {subject: '-', expect: no-match}
      - {subject: '^', expect: no-match}
  - id: bidi-left-to-right
    clauses: [pcre2/properties.bidi]
    pattern: '\p{bc=L}'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: "\u05D0", expect: no-match}
      - {subject: '1', expect: no-match}
  - id: bidi-left-to-right-rejected-elsewhere
    clauses: [pcre2/properties.bidi]
    dialects: [gregex, pcre1]
    pattern: '\p{bc=L}'
    expect: error
  - id: bidi-right-to-left
    clauses: [pcre2/properties.bidi]
    pattern: '\p{Bidi_Class:R}\p{BC:al}'
    subjects:
      - {subject: "\u05D0\u0627", expect: ["\u05D0\u0627"]}
      - {subject: "\u0627\u05D0", expect: no-match}
  - id: bidi-numbers
    clauses: [pcre2/properties.bidi]
    pattern: '\p{bc=EN}\p{bc=ES}\p{bc=AN}\p{bc=CS}\p{bc=ET}'
    subjects:
      - {subject: "1+\u0660:$", expect: ["1+\u0660:$"]}
      - {subject: "\u0660+1:$", expect: no-match}
  - id: bidi-separators
    clauses: [pcre2/properties.bidi]
    pattern: '\p{bc=B}\p{bc=S}\p{bc=WS}\p{bc=ON}'
    subjects:
      - {subject: "\n\t &", expect: ["\n\t &"]}
      - {subject: "\t\n &", expect: no-match}
  - id: bidi-controls
    clauses: [pcre2/properties.bidi]
    pattern: '\p{bc=RLO}\p{bc=PDF}\p{Bidi_Control}'
    subjects:
      - {subject: "\u202E\u202C\u200F", expect: ["\u202E\u202C\u200F"]}
      - {subject: "\u202D\u202C\u200F", expect: no-match}
  - id: bidi-long-class-name
    clauses: [pcre2/properties.bidi]
    pattern: '\p{bc=Left_To_Right}'
    expect: error
