format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: digit-type-is-the-ten-digits
    clauses:
      - gregex/character-types.digit
      - squeak/backslash.digit
      - glock/backslash.digit
      - java/predefined.digit
      - re2/named-classes.digit
      - ecmascript/class-escapes.digit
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
    pattern: '\d+'
    subjects:
      - {subject: '/0123456789:', expect: ['0123456789']}
      - {subject: abcdefABCDEF, expect: no-match}
      - {subject: '-.+_ ', expect: no-match}
  - id: non-digit-type-is-everything-else
    clauses:
      - gregex/character-types.non-digit
      - squeak/backslash.non-digit
      - glock/backslash.non-digit
      - java/predefined.digit
      - re2/named-classes.digit
      - ecmascript/class-escapes.complements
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
    pattern: '\D+'
    subjects:
      - {subject: '0/:9', expect: ['/:']}
      - {subject: "aZ_ \n\x00\x7F", expect: ["aZ_ \n\x00\x7F"]}
      - {subject: '0123456789', expect: no-match}
  - id: space-type-is-the-five-spaces
    clauses:
      - gregex/character-types.space
      - gregex/character-types.space-members
      - squeak/backslash.space
      - glock/backslash.space
      - java/predefined.space
      - re2/named-classes.space
      - ecmascript/class-escapes.space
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
    pattern: '\s+'
    subjects:
      - {subject: "a\t\n\x0C\r b", expect: ["\t\n\x0C\r "]}
      - {subject: "\x08\x0E\x1F!", expect: no-match}
      - {subject: "\x00\x1C\x1D\x1E\x7F", expect: no-match}
      - {subject: s, expect: no-match}
  - id: non-space-type-is-everything-else
    clauses:
      - gregex/character-types.non-space
      - squeak/backslash.non-space
      - glock/backslash.non-space
      - java/predefined.space
      - re2/named-classes.space
      - ecmascript/class-escapes.complements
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
    pattern: '\S+'
    subjects:
      - {subject: ' a1_! ', expect: ['a1_!']}
      - {subject: "\x00\x08\x0E\x1C\x1F\x7F", expect: ["\x00\x08\x0E\x1C\x1F\x7F"]}
      - {subject: "\t\n\x0C\r ", expect: no-match}
  - id: space-type-leaves-out-vertical-tab
    clauses:
      - gregex/character-types.space-omits-vertical-tab
      - gregex/character-types.space
      - glock/backslash.space
      - re2/named-classes.space
    dialects: [gregex, glock, re2]
    pattern: '\s'
    subjects:
      - {subject: "\x0B", expect: no-match}
      - {subject: "\x0B\x0C", expect: ["\x0C"]}
  - id: non-space-type-takes-vertical-tab
    clauses:
      - gregex/character-types.space-omits-vertical-tab
      - gregex/character-types.non-space
      - glock/backslash.non-space
      - re2/named-classes.space
    dialects: [gregex, glock, re2]
    pattern: '\S[\S][^\s]'
    subjects:
      - {subject: "\x0B\x0B\x0B", expect: ["\x0B\x0B\x0B"]}
      - {subject: "\x0B\x0B\x0C", expect: no-match}
  - id: space-type-takes-vertical-tab-in-and-out-of-a-class
    clauses: [squeak/backslash.space, java/predefined.space]
    dialects: [squeak, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\s[\s][^\S]'
    subjects:
      - {subject: "\x0B\x0B\x0B", expect: ["\x0B\x0B\x0B"]}
      - {subject: "\x0B\x0B\x0E", expect: no-match}
  - id: word-type-is-letters-digits-and-underscore
    clauses:
      - gregex/character-types.word
      - gregex/character-types.word-members
      - squeak/backslash.word
      - squeak/backslash.word-members
      - glock/backslash.word
      - java/predefined.word
      - re2/named-classes.word
      - ecmascript/class-escapes.word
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
    pattern: '\w+'
    subjects:
      - {subject: '`abcdefghijklmnopqrstuvwxyz{', expect: [abcdefghijklmnopqrstuvwxyz]}
      - {subject: '@ABCDEFGHIJKLMNOPQRSTUVWXYZ[', expect: [ABCDEFGHIJKLMNOPQRSTUVWXYZ]}
      - {subject: '/0123456789:', expect: ['0123456789']}
      - {subject: '^_`', expect: ['_']}
      - {subject: '!"#$%&''()*+,-./:;<=>?@[\]^`{|}~', expect: no-match}
      - {subject: " \t\n\x00\x7F", expect: no-match}
  - id: non-word-type-is-everything-else
    clauses:
      - gregex/character-types.non-word
      - squeak/backslash.non-word
      - glock/backslash.non-word
      - java/predefined.word
      - re2/named-classes.word
      - ecmascript/class-escapes.complements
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
    pattern: '\W+'
    subjects:
      - {subject: 'a!"#$%&''()*+,-./:;<=>?@[\]^`{|}~a', expect: ['!"#$%&''()*+,-./:;<=>?@[\]^`{|}~']}
      - {subject: "_ \t\n\x00\x7F_", expect: [" \t\n\x00\x7F"]}
      - {subject: 'azAZ09_', expect: no-match}
  - id: digit-pair-divides-all-characters
    clauses:
      - gregex/character-types.pairs-partition
      - squeak/backslash.pairs-partition
      - glock/backslash.pairs-partition
      - java/predefined.digit
      - re2/named-classes.digit
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(\d)|(\D)'
    subjects:
      - {subject: '5', expect: ['5', '5']}
      - {subject: a, expect: [a, null, a]}
      - {subject: "\n", expect: ["\n", null, "\n"]}
      - {subject: '', expect: no-match}
  - id: space-pair-divides-all-characters
    clauses:
      - gregex/character-types.pairs-partition
      - squeak/backslash.pairs-partition
      - glock/backslash.pairs-partition
      - java/predefined.digit
      - re2/named-classes.digit
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(\S)|(\s)'
    subjects:
      - {subject: a, expect: [a, a]}
      - {subject: "\x00", expect: ["\x00", "\x00"]}
      - {subject: "\n", expect: ["\n", null, "\n"]}
      - {subject: '', expect: no-match}
  - id: word-pair-divides-all-characters
    clauses:
      - gregex/character-types.pairs-partition
      - squeak/backslash.pairs-partition
      - glock/backslash.pairs-partition
      - java/predefined.digit
      - re2/named-classes.digit
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(\W)|(\w)'
    subjects:
      - {subject: '-', expect: ['-', '-']}
      - {subject: "\n", expect: ["\n", "\n"]}
      - {subject: '_', expect: ['_', null, '_']}
      - {subject: '', expect: no-match}
  - id: no-character-is-in-both-types-of-a-pair
    clauses: [gregex/character-types.pairs-partition, squeak/backslash.pairs-partition, glock/backslash.pairs-partition]
    mode: bytes
    pattern: '(?=\d)\D|(?=\s)\S|(?=\w)\W'
    subject: "a1_ -\n\x0B\x00\x80\x85\xA0\xFF"
    expect: no-match
  - id: no-character-is-in-neither-type-of-a-pair
    clauses:
      - gregex/character-types.pairs-partition
      - gregex/character-types.types-inside-and-outside
      - squeak/backslash.pairs-partition
      - squeak/backslash.types-inside-and-outside
      - glock/backslash.pairs-partition
    mode: bytes
    pattern: '[^\d\D]|[^\s\S]|[^\w\W]'
    subject: "a1_ -\n\x0B\x00\x80\x85\xA0\xFF"
    expect: no-match
  - id: types-mean-the-same-inside-a-class
    clauses:
      - gregex/character-types.types-inside-and-outside
      - gregex/square-brackets.types-in-class
      - squeak/backslash.types-inside-and-outside
      - squeak/square-brackets.types-in-class
      - ecmascript/classes.escapes
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '[\d][\D][\s][\S][\w][\W]'
    subjects:
      - {subject: '1a b_-', expect: ['1a b_-']}
      - {subject: dDsSwW, expect: no-match}
      - {subject: '11 b_-', expect: no-match}
      - {subject: '1a  _-', expect: no-match}
      - {subject: '1a b__', expect: no-match}
  - id: each-type-takes-one-character
    clauses: [gregex/character-types.types-take-one-character, squeak/backslash.types-take-one-character]
    pattern: '\d\s\w'
    subjects:
      - {subject: '12 ab', expect: ['2 a']}
      - {subject: '1  a', expect: no-match}
      - {subject: '1a', expect: no-match}
  - id: space-type-takes-half-of-a-crlf
    clauses:
      - gregex/character-types.types-take-one-character
      - gregex/character-types.space
      - squeak/backslash.types-take-one-character
      - squeak/backslash.space
      - glock/backslash.space
      - ecmascript/class-escapes.space
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, ecmascript, ecmascript-u, ecmascript-v]
    pattern: 'a\sb'
    subjects:
      - {subject: "a\rb", expect: ["a\rb"]}
      - {subject: "a\r\nb", expect: no-match}
  - id: types-fail-at-the-end-of-the-subject
    clauses: [gregex/character-types.types-fail-at-end, squeak/backslash.types-fail-at-end]
    pattern: 'a(?:\d|\D|\s|\S|\w|\W)'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: "a\n", expect: ["a\n"]}
      - {subject: "a\x00", expect: ["a\x00"]}
  - id: caseless-does-not-merge-a-type-pair
    clauses:
      - gregex/character-types.digit
      - gregex/character-types.non-digit
      - squeak/backslash.digit
      - squeak/backslash.non-digit
      - glock/backslash.digit
      - glock/backslash.non-digit
      - java/predefined.digit
      - re2/named-classes.digit
      - ecmascript/class-escapes.digit
      - ecmascript/class-escapes.complements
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
    pattern: '\d\D'
    flags: [caseless]
    subjects:
      - {subject: '1a', expect: ['1a']}
      - {subject: '11', expect: no-match}
      - {subject: aa, expect: no-match}
  - id: types-give-characters-back
    clauses:
      - gregex/character-types.word
      - gregex/character-types.digit
      - squeak/backslash.word
      - squeak/backslash.digit
      - glock/backslash.word
      - glock/backslash.digit
      - java/predefined.word
      - re2/named-classes.word
      - ecmascript/class-escapes.word
      - ecmascript/class-escapes.digit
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
    pattern: '(\w+)(\d)(\D*)\W'
    subjects:
      - {subject: 'a12b--', expect: ['a12b--', a1, '2', 'b-']}
      - {subject: 'ab--', expect: no-match}
      - {subject: a12b, expect: no-match}
  - id: wide-characters-match-no-positive-type
    clauses:
      - gregex/character-types.high-characters
      - gregex/unicode-properties.types-ignore-properties
      - gregex/character-types.word-members
      - java/predefined.digit
      - re2/named-classes.digit
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\d|\s|\w'
    note: The low bytes of U+0130, U+0120 and U+0141 are a digit, a space and a letter.
    subjects:
      - {subject: "\x80", expect: no-match}
      - {subject: "\xE9\xAA\xB5\xFF", expect: no-match}
      - {subject: "\x85\xA0\u2003\u2028", expect: no-match}
      - {subject: "\xB2\u0660\uFF11", expect: no-match}
      - {subject: "\u0100\u03B1\u4E00", expect: no-match}
      - {subject: "\u0130\u0120\u0141", expect: no-match}
      - {subject: "\u0100a", expect: [a]}
  - id: wide-characters-match-every-negative-type
    clauses:
      - gregex/character-types.high-characters
      - gregex/character-types.pairs-partition
      - glock/backslash.pairs-partition
      - java/predefined.digit
      - re2/named-classes.digit
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '^\D\S\W$'
    subjects:
      - {subject: "\x80\x80\x80", expect: ["\x80\x80\x80"]}
      - {subject: "\u0660\xA0\xE9", expect: ["\u0660\xA0\xE9"]}
      - {subject: "\U0001D7CE\u2028\U00010400", expect: ["\U0001D7CE\u2028\U00010400"]}
      - {subject: "\u20AC", expect: no-match}
  - id: high-bytes-match-no-positive-type
    clauses: [gregex/character-types.high-characters, gregex/character-types.word-members, squeak/backslash.word-members]
    mode: bytes
    pattern: '\d|\s|\w'
    subjects:
      - {subject: "\x80\x85\xA0", expect: no-match}
      - {subject: "\xAA\xB2\xC9\xE9\xFF", expect: no-match}
      - {subject: "\xE9e", expect: [e]}
  - id: high-bytes-match-every-negative-type
    clauses:
      - gregex/character-types.high-characters
      - gregex/character-types.pairs-partition
      - squeak/backslash.pairs-partition
      - glock/backslash.pairs-partition
    mode: bytes
    pattern: '\D\S\W'
    subjects:
      - {subject: "\xB2\xA0\xE9", expect: ["\xB2\xA0\xE9"]}
      - {subject: "\xE2\x82\xAC", expect: ["\xE2\x82\xAC"]}
      - {subject: "\xC3\xA9", expect: no-match}
  - id: repeated-negative-type-counts-wide-characters
    clauses:
      - gregex/character-types.high-characters
      - gregex/character-types.types-take-one-character
      - java/predefined.digit
      - re2/named-classes.digit
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '^\W{2}(\D+?)\S$'
    subjects:
      - {subject: "\u20AC\u0100\xE9\U00010000", expect: ["\u20AC\u0100\xE9\U00010000", "\xE9"]}
      - {subject: "\u20AC\u0100\xE9", expect: no-match}
