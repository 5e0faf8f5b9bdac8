format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: caseless-vowel-class-takes-both-cases
    clauses:
      - gregex/square-brackets.caseless-members
      - squeak/square-brackets.caseless-members
      - glock/square-brackets.caseless-members
      - java/case.ascii
      - re2/flags.caseless
      - ecmascript/case.classes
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
    pattern: '[aeiou]'
    flags: [caseless]
    subjects:
      - {subject: A, expect: [A]}
      - {subject: a, expect: [a]}
      - {subject: BU, expect: [U]}
      - {subject: Bb, expect: no-match}
  - id: caseless-class-of-capitals-takes-small-letters
    clauses:
      - gregex/square-brackets.caseless-members
      - squeak/square-brackets.caseless-members
      - glock/square-brackets.caseless-members
      - java/case.ascii
      - re2/flags.caseless
      - ecmascript/case.classes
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
    pattern: '[AZ]+'
    flags: [caseless]
    subjects:
      - {subject: azAZ, expect: [azAZ]}
      - {subject: by, expect: no-match}
  - id: caseless-negated-vowel-class-refuses-both-cases
    clauses:
      - gregex/square-brackets.caseless-negation
      - squeak/square-brackets.caseless-negation
      - glock/square-brackets.caseless-negation
      - java/case.ascii
      - re2/flags.caseless
      - ecmascript/case.negated-class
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
    pattern: '[^aeiou]'
    flags: [caseless]
    subjects:
      - {subject: A, expect: no-match}
      - {subject: a, expect: no-match}
      - {subject: AEIOUB, expect: [B]}
  - id: caseless-negated-single-letter-refuses-both-cases
    clauses:
      - gregex/square-brackets.caseless-negation
      - squeak/square-brackets.caseless-negation
      - glock/square-brackets.caseless-negation
      - java/case.ascii
      - re2/flags.caseless
      - ecmascript/case.negated-class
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
    pattern: '[^a]+'
    flags: [caseless]
    subjects:
      - {subject: aAbBAa, expect: [bB]}
      - {subject: Aa, expect: no-match}
  - id: caseless-class-leaves-punctuation-alone
    clauses:
      - gregex/square-brackets.caseless-members
      - squeak/square-brackets.caseless-members
      - glock/square-brackets.caseless-members
      - re2/flags.caseless
      - ecmascript/case.classes
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2, ecmascript, ecmascript-u]
    pattern: '[@[^]+'
    flags: [caseless]
    subjects:
      - {subject: '@[^', expect: ['@[^']}
      - {subject: '`{~', expect: no-match}
  - id: caseless-class-folds-a-member-given-by-code
    clauses:
      - gregex/square-brackets.caseless-members
      - gregex/non-printing.character-escapes-in-class
      - squeak/square-brackets.caseless-members
      - squeak/backslash.character-escapes-in-class
      - glock/square-brackets.caseless-members
      - re2/flags.caseless
      - ecmascript/case.classes
      - ecmascript/classes.escapes
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2, ecmascript]
    pattern: '[\x41\142]+'
    flags: [caseless]
    subjects:
      - {subject: aAbB, expect: [aAbB]}
      - {subject: cC, expect: no-match}
  - id: caseless-class-folds-wide-members
    clauses: [gregex/square-brackets.caseless-members, gregex/square-brackets.wide-members, re2/flags.caseless]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[\xe9\x{394}]+'
    flags: [caseless]
    subjects:
      - {subject: "\xC9\xE9\u03B4\u0394", expect: ["\xC9\xE9\u03B4\u0394"]}
      - {subject: "eE\u03B5", expect: no-match}
  - id: caseless-negated-class-folds-wide-members
    clauses: [gregex/square-brackets.caseless-negation, gregex/square-brackets.wide-members, re2/flags.caseless]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[^\x{100}\x{394}]'
    flags: [caseless]
    subjects:
      - {subject: "\u0100\u0101\u0394\u03B4", expect: no-match}
      - {subject: "\u0101\u0102", expect: ["\u0102"]}
  - id: caseless-range-takes-both-cases
    clauses:
      - gregex/square-brackets.caseless-members
      - squeak/square-brackets.caseless-range
      - squeak/square-brackets.caseless-members
      - glock/square-brackets.caseless-members
      - java/case.ascii
      - re2/flags.caseless
      - ecmascript/case.classes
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
    pattern: '[d-m]+'
    flags: [caseless]
    subjects:
      - {subject: CDhMN, expect: [DhM]}
      - {subject: cnCN, expect: no-match}
  - id: caseless-negated-range-refuses-both-cases
    clauses:
      - gregex/square-brackets.caseless-negation
      - squeak/square-brackets.caseless-range
      - squeak/square-brackets.caseless-negation
      - glock/square-brackets.caseless-negation
      - java/case.ascii
      - re2/flags.caseless
      - ecmascript/case.negated-class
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
    pattern: '[^D-M]'
    flags: [caseless]
    subjects:
      - {subject: dmDMn, expect: [n]}
      - {subject: dhmDHM, expect: no-match}
  - id: caseless-range-across-the-cases-folds-only-letters
    clauses:
      - gregex/square-brackets.caseless-members
      - squeak/square-brackets.caseless-range-example
      - squeak/square-brackets.caseless-range
      - squeak/square-brackets.caseless-members
      - glock/square-brackets.caseless-members
      - java/case.ascii
      - re2/flags.caseless
      - ecmascript/case.classes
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
    pattern: '[W-c]+'
    flags: [caseless]
    subjects:
      - {subject: WXYZwxyz, expect: [WXYZwxyz]}
      - {subject: abcABC, expect: [abcABC]}
      - {subject: '[]^_`', expect: ['[]^_`']}
      - {subject: '\', expect: ['\']}
      - {subject: dDvV, expect: no-match}
      - {subject: '{|}~@', expect: no-match}
  - id: spelled-out-class-for-that-range-lacks-the-backslash
    clauses: [squeak/square-brackets.caseless-range-example]
    pattern: '[][\^_`wxyzabc]+'
    flags: [caseless]
    subjects:
      - {subject: WXYZwxyz, expect: [WXYZwxyz]}
      - {subject: abcABC, expect: [abcABC]}
      - {subject: '[]^_`', expect: ['[]^_`']}
      - {subject: '\', expect: no-match}
  - id: caseless-range-of-high-bytes-folds-nothing
    clauses: [squeak/square-brackets.caseless-range]
    mode: bytes
    pattern: '[\xc8-\xcb]'
    flags: [caseless]
    note: The default tables know only the ASCII letters.
    subjects:
      - {subject: "\xC9", expect: ["\xC9"]}
      - {subject: "\xE8\xE9\xEB", expect: no-match}
  - id: caseless-wide-range-takes-both-cases
    clauses: [gregex/square-brackets.wide-range, gregex/square-brackets.caseless-members, re2/classes.range]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[\x{430}-\x{433}]+'
    flags: [caseless]
    subjects:
      - {subject: "\u0410\u0413\u0431\u0414", expect: ["\u0410\u0413\u0431"]}
      - {subject: "\u040F\u0414\u0434", expect: no-match}
  - id: caseless-wide-range-reaches-partners-outside-it
    clauses: [gregex/square-brackets.wide-range, gregex/square-brackets.caseless-members, re2/classes.range]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[\x{101}-\x{102}]+'
    flags: [caseless]
    subjects:
      - {subject: "\u0100\u0101\u0102\u0103\u0104", expect: ["\u0100\u0101\u0102\u0103"]}
      - {subject: "\xFF\u0104", expect: no-match}
