format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: hex-digit-example-takes-capitals-only
    clauses:
      - gregex/square-brackets.hex-digit-example
      - gregex/square-brackets.types-in-class
      - squeak/square-brackets.hex-digit-example
      - squeak/square-brackets.types-in-class
      - ecmascript/classes.escapes
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '[\dABCDEF]+'
    subjects:
      - {subject: '0123456789ABCDEFG', expect: ['0123456789ABCDEF']}
      - {subject: abcdef, expect: no-match}
      - {subject: 'G\', expect: no-match}
  - id: hex-digit-example-takes-small-letters-when-caseless
    clauses:
      - gregex/square-brackets.hex-digit-example
      - gregex/square-brackets.caseless-members
      - squeak/square-brackets.hex-digit-example
      - squeak/square-brackets.caseless-members
      - glock/square-brackets.caseless-members
      - ecmascript/case.classes
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '[\dABCDEF]+'
    flags: [caseless]
    subjects:
      - {subject: '09afAF', expect: ['09afAF']}
      - {subject: gG, expect: no-match}
  - id: two-types-in-a-class-add-up
    clauses:
      - gregex/square-brackets.types-in-class
      - squeak/square-brackets.types-in-class
      - java/classes.metacharacters
      - re2/classes.named-members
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
    pattern: '[\d\s]+'
    subjects:
      - {subject: "a1 \n2b", expect: ["1 \n2"]}
      - {subject: 'ds_', expect: no-match}
  - id: negative-type-and-a-member-add-up
    clauses:
      - gregex/square-brackets.types-in-class
      - squeak/square-brackets.types-in-class
      - java/classes.metacharacters
      - re2/classes.named-members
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
    pattern: '[\D5]+'
    subjects:
      - {subject: '4a5-6', expect: ['a5-']}
      - {subject: '46', expect: no-match}
  - id: two-negative-types-in-a-class-cover-everything
    clauses:
      - gregex/square-brackets.types-in-class
      - squeak/square-brackets.types-in-class
      - java/classes.metacharacters
      - re2/classes.named-members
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
    pattern: '[\D\S]+'
    note: No character is both a digit and a space.
    subjects:
      - {subject: "1 a\n", expect: ["1 a\n"]}
      - {subject: '', expect: no-match}
  - id: type-and-its-opposite-cover-a-newline
    clauses:
      - gregex/square-brackets.types-in-class
      - gregex/character-types.pairs-partition
      - squeak/square-brackets.types-in-class
      - squeak/backslash.pairs-partition
      - glock/backslash.pairs-partition
      - java/classes.metacharacters
      - re2/classes.named-members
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
    pattern: 'a[\s\S]b'
    subjects:
      - {subject: "a\nb", expect: ["a\nb"]}
      - {subject: axb, expect: [axb]}
      - {subject: ab, expect: no-match}
  - id: negated-class-of-types-refuses-each
    clauses:
      - gregex/square-brackets.types-in-class
      - gregex/square-brackets.negation
      - squeak/square-brackets.types-in-class
      - squeak/square-brackets.negation
      - glock/square-brackets.negation
      - java/classes.metacharacters
      - re2/classes.named-members
      - ecmascript/classes.escapes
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
    pattern: '[^\d\s]+'
    subjects:
      - {subject: "1 a_-\n", expect: ['a_-']}
      - {subject: "1 \t", expect: no-match}
  - id: negated-non-word-class-drops-the-underscore
    clauses:
      - gregex/square-brackets.negated-type-example
      - squeak/square-brackets.negated-type-example
      - java/classes.negation
      - re2/classes.named-members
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
    pattern: '[^\W_]'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: Z, expect: [Z]}
      - {subject: '7', expect: ['7']}
      - {subject: '_', expect: no-match}
      - {subject: "- \n", expect: no-match}
  - id: negated-non-space-class-drops-the-newline
    clauses:
      - gregex/square-brackets.negated-type-example
      - squeak/square-brackets.negated-type-example
      - java/classes.negation
      - re2/classes.named-members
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
    pattern: '[^\S\n]+'
    subjects:
      - {subject: "a \t\n", expect: [" \t"]}
      - {subject: "a\n", expect: no-match}
  - id: negated-class-of-two-negative-types-is-their-overlap
    clauses:
      - gregex/square-brackets.negated-type-example
      - gregex/square-brackets.types-in-class
      - squeak/square-brackets.negated-type-example
      - squeak/square-brackets.types-in-class
      - java/classes.negation
      - re2/classes.named-members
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
    pattern: '[^\W\D]+'
    subjects:
      - {subject: 'a12_', expect: ['12']}
      - {subject: 'a_-', expect: no-match}
  - id: negative-type-in-a-class-takes-wide-characters
    clauses:
      - gregex/square-brackets.types-in-class
      - gregex/character-types.high-characters
      - java/classes.metacharacters
      - re2/classes.named-members
      - ecmascript/classes.escapes
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '[\Wa]+'
    subjects:
      - {subject: "ba\xE9\u0100\u20ACb", expect: ["a\xE9\u0100\u20AC"]}
      - {subject: 'b_', expect: no-match}
  - id: negated-negative-type-refuses-wide-characters
    clauses:
      - gregex/square-brackets.negated-type-example
      - gregex/character-types.high-characters
      - java/classes.negation
      - re2/classes.named-members
      - ecmascript/classes.escapes
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '[^\W_]'
    subjects:
      - {subject: "\xE9\u0100\u0660", expect: no-match}
      - {subject: "\u0100a", expect: [a]}
  - id: negated-positive-type-takes-wide-characters
    clauses:
      - gregex/square-brackets.types-in-class
      - gregex/character-types.high-characters
      - java/classes.metacharacters
      - re2/classes.named-members
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[^\w\s]+'
    subjects:
      - {subject: "a\xE9\xA0\u0660", expect: ["\xE9\xA0\u0660"]}
      - {subject: 'a ', expect: no-match}
  - id: properties-and-members-in-a-class-add-up
    clauses: [gregex/square-brackets.properties-in-class, java/properties.in-class, re2/classes.named-members]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[\p{Lu}\p{Nd}x]+'
    subjects:
      - {subject: "aA\u0394\u0660xy", expect: ["A\u0394\u0660x"]}
      - {subject: 'ap{u}', expect: no-match}
  - id: negated-property-in-a-class-adds-the-rest
    clauses: [gregex/square-brackets.properties-in-class, java/properties.in-class, re2/classes.named-members]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[\P{L}a]+'
    subjects:
      - {subject: "b1a\u20AC\u03B1", expect: ["1a\u20AC"]}
      - {subject: "b\u03B1", expect: no-match}
  - id: negated-class-of-properties-refuses-each
    clauses:
      - gregex/square-brackets.properties-in-class
      - gregex/square-brackets.negation
      - java/properties.in-class
      - re2/classes.named-members
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[^\pL\pN]+'
    subjects:
      - {subject: "a-\u20AC\u0660", expect: ["-\u20AC"]}
      - {subject: "a\u03B11\u0660", expect: no-match}
  - id: negated-class-of-negated-properties-is-their-overlap
    clauses: [gregex/square-brackets.properties-in-class, gregex/unicode-properties.scripts, re2/classes.named-members]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[^\P{Greek}\p{^Lu}]'
    subjects:
      - {subject: "\u03B4A\u0394", expect: ["\u0394"]}
      - {subject: "\u03B4A", expect: no-match}
  - id: negative-type-beside-a-property-takes-wide-characters
    clauses:
      - gregex/square-brackets.properties-in-class
      - gregex/square-brackets.types-in-class
      - java/properties.in-class
      - re2/classes.named-members
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[\W\p{Lu}]+'
    subjects:
      - {subject: "aA-\u20AC", expect: ["A-\u20AC"]}
      - {subject: a1, expect: no-match}
  - id: negated-non-digit-beside-a-property-stays-ascii
    clauses:
      - gregex/square-brackets.properties-in-class
      - gregex/character-types.high-characters
      - java/properties.in-class
      - re2/classes.named-members
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[^\D\P{Nd}]'
    note: U+0660 matches \D, so the negated class refuses it.
    subjects:
      - {subject: '5', expect: ['5']}
      - {subject: "\u0660", expect: no-match}
      - {subject: a, expect: no-match}
  - id: unknown-property-in-a-class-is-rejected
    clauses:
      - gregex/square-brackets.properties-in-class
      - gregex/unicode-properties.other-names-unsupported
      - java/properties.in-class
      - re2/classes.named-members
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[a\p{Nonesuch}]'
    expect: error
