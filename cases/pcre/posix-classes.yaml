format: 1
dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: posix-name-mixes-with-other-members
    clauses: [gregex/posix-classes.mixed-example, gregex/posix-classes.notation, re2/classes.named-members]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[01[:alpha:]%]'
    subjects:
      - {subject: '0', expect: ['0']}
      - {subject: '1', expect: ['1']}
      - {subject: q, expect: [q]}
      - {subject: Q, expect: [Q]}
      - {subject: '%', expect: ['%']}
      - {subject: '2', expect: no-match}
      - {subject: '[:]', expect: no-match}
  - id: posix-name-is-recognised-in-a-class
    clauses:
      - gregex/posix-classes.notation
      - gregex/square-brackets.other-characters-are-ordinary
      - gregex/metacharacters.inside-class
      - glock/minus.other-characters-are-ordinary
      - glock/metacharacters.inside-class
      - re2/named-classes.posix-syntax
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:alpha:]]'
    subjects:
      - {subject: 'a]', expect: [a]}
      - {subject: z, expect: [z]}
      - {subject: ':]', expect: no-match}
  - id: posix-name-is-only-members-before-posix-support
    clauses: [squeak/square-brackets.other-characters-are-ordinary, squeak/metacharacters.inside-class]
    dialects: [squeak]
    pattern: '[[:alpha:]]'
    subjects:
      - {subject: 'a]', expect: ['a]']}
      - {subject: ':]', expect: [':]']}
      - {subject: a, expect: no-match}
      - {subject: 'z]', expect: no-match}
  - id: posix-names-in-one-class-add-up
    clauses: [gregex/posix-classes.notation, gregex/posix-classes.known-names, re2/named-classes.posix-syntax]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:digit:][:upper:]]+'
    subjects:
      - {subject: a1Ab, expect: ['1A']}
      - {subject: 'a-', expect: no-match}
  - id: posix-name-outside-a-class-is-rejected
    clauses: [gregex/posix-classes.notation]
    pattern: '[:alpha:]'
    expect: error
  - id: posix-name-without-its-closing-colon-is-only-members
    clauses:
      - gregex/posix-classes.notation
      - gregex/metacharacters.inside-class
      - glock/metacharacters.inside-class
      - re2/named-classes.posix-syntax
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:alpha]]'
    subjects:
      - {subject: 'a]', expect: ['a]']}
      - {subject: ':]', expect: [':]']}
      - {subject: 'z]', expect: no-match}
      - {subject: a, expect: no-match}
  - id: posix-name-does-not-close-its-class
    clauses: [gregex/posix-classes.notation, re2/named-classes.posix-syntax]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:alpha:]'
    expect: error
  - id: unknown-posix-name-is-rejected
    clauses: [gregex/posix-classes.known-names, re2/named-classes.posix]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:vowel:]]'
    expect: error
  - id: posix-name-in-capitals-is-rejected
    clauses: [gregex/posix-classes.known-names, re2/named-classes.posix]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:ALPHA:]]'
    flags: [caseless]
    expect: error
  - id: abbreviated-posix-name-is-rejected
    clauses: [gregex/posix-classes.known-names, re2/named-classes.posix]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:alp:]]'
    expect: error
  - id: posix-alnum-is-letters-and-digits
    clauses: [gregex/posix-classes.alnum, re2/named-classes.posix]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:alnum:]]+'
    subjects:
      - {subject: '`abcdefghijklmnopqrstuvwxyz{', expect: [abcdefghijklmnopqrstuvwxyz]}
      - {subject: '@ABCDEFGHIJKLMNOPQRSTUVWXYZ[', expect: [ABCDEFGHIJKLMNOPQRSTUVWXYZ]}
      - {subject: '/0123456789:', expect: ['0123456789']}
      - {subject: '_', expect: no-match}
      - {subject: " \n\x7F", expect: no-match}
  - id: posix-alpha-is-letters
    clauses: [gregex/posix-classes.alpha, re2/named-classes.posix]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:alpha:]]+'
    subjects:
      - {subject: '`abcdefghijklmnopqrstuvwxyz{', expect: [abcdefghijklmnopqrstuvwxyz]}
      - {subject: '@ABCDEFGHIJKLMNOPQRSTUVWXYZ[', expect: [ABCDEFGHIJKLMNOPQRSTUVWXYZ]}
      - {subject: '0123456789', expect: no-match}
      - {subject: '_ -', expect: no-match}
  - id: posix-ascii-ends-at-127
    clauses: [gregex/posix-classes.ascii]
    mode: bytes
    pattern: '[[:ascii:]]+'
    subjects:
      - {subject: "\x00\n a~\x7F\x80", expect: ["\x00\n a~\x7F"]}
      - {subject: "\x80\xFF", expect: no-match}
  - id: posix-blank-is-space-and-tab
    clauses: [gregex/posix-classes.blank, re2/named-classes.posix]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:blank:]]+'
    subjects:
      - {subject: "a \t\n", expect: [" \t"]}
      - {subject: "\n\x0B\x0C\r", expect: no-match}
      - {subject: "\x08\x1F!", expect: no-match}
  - id: posix-cntrl-is-the-low-codes-and-delete
    clauses: [gregex/posix-classes.cntrl, re2/named-classes.posix]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:cntrl:]]+'
    subjects:
      - {subject: "\x00\t\n\x1B\x1F ", expect: ["\x00\t\n\x1B\x1F"]}
      - {subject: "~\x7F", expect: ["\x7F"]}
      - {subject: ' a~', expect: no-match}
  - id: posix-digit-is-the-ten-digits
    clauses: [gregex/posix-classes.digit, re2/named-classes.posix]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:digit:]]+'
    subjects:
      - {subject: '/0123456789:', expect: ['0123456789']}
      - {subject: 'aA-.', expect: no-match}
  - id: posix-graph-leaves-out-the-space
    clauses: [gregex/posix-classes.graph, re2/named-classes.posix]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:graph:]]+'
    subjects:
      - {subject: " !09AZ_az~\x7F", expect: ['!09AZ_az~']}
      - {subject: ' ', expect: no-match}
      - {subject: "\x00\t\n\x1F\x7F", expect: no-match}
  - id: posix-lower-is-small-letters
    clauses: [gregex/posix-classes.lower, re2/named-classes.posix]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:lower:]]+'
    subjects:
      - {subject: '`abcdefghijklmnopqrstuvwxyz{', expect: [abcdefghijklmnopqrstuvwxyz]}
      - {subject: ABCDEFGHIJKLMNOPQRSTUVWXYZ, expect: no-match}
      - {subject: '1_', expect: no-match}
  - id: posix-print-includes-the-space
    clauses: [gregex/posix-classes.print, re2/named-classes.posix]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:print:]]+'
    subjects:
      - {subject: "\x1F !09AZ_az~\x7F", expect: [' !09AZ_az~']}
      - {subject: "\x00\t\n\x1F\x7F", expect: no-match}
  - id: posix-punct-includes-symbols-and-no-space
    clauses: [gregex/posix-classes.punct, re2/named-classes.posix]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:punct:]]+'
    subjects:
      - {subject: '!"#$%&''()*+,-./:;<=>?@[\]^`{|}~', expect: ['!"#$%&''()*+,-./:;<=>?@[\]^`{|}~']}
      - {subject: 'a_', expect: ['_']}
      - {subject: ' ', expect: no-match}
      - {subject: '09AZaz', expect: no-match}
      - {subject: "\t\x7F", expect: no-match}
  - id: posix-space-includes-vertical-tab
    clauses: [gregex/posix-classes.space, gregex/character-types.space-omits-vertical-tab, re2/named-classes.posix]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:space:]]+'
    subjects:
      - {subject: "\x08\t\n\x0B\x0C\r\x0E", expect: ["\t\n\x0B\x0C\r"]}
      - {subject: "\x1F !", expect: [' ']}
      - {subject: "\x00\x1C\x7F", expect: no-match}
  - id: posix-space-exceeds-the-space-type-by-vertical-tab
    clauses: [gregex/posix-classes.space, gregex/character-types.space-omits-vertical-tab]
    dialects: [gregex, glock]
    pattern: '(?!\s)[[:space:]]'
    subjects:
      - {subject: "\t\n\x0B", expect: ["\x0B"]}
      - {subject: "\t\n\x0C\r ", expect: no-match}
  - id: posix-upper-is-capitals
    clauses: [gregex/posix-classes.upper, re2/named-classes.posix]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:upper:]]+'
    subjects:
      - {subject: '@ABCDEFGHIJKLMNOPQRSTUVWXYZ[', expect: [ABCDEFGHIJKLMNOPQRSTUVWXYZ]}
      - {subject: abcdefghijklmnopqrstuvwxyz, expect: no-match}
      - {subject: '1_', expect: no-match}
  - id: posix-word-includes-the-underscore
    clauses: [gregex/posix-classes.word, re2/named-classes.posix]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:word:]]+'
    subjects:
      - {subject: '-azAZ09_-', expect: ['azAZ09_']}
      - {subject: '!"#$%&''()*+,-./:;<=>?@[\]^`{|}~', expect: no-match}
      - {subject: " \n", expect: no-match}
  - id: posix-xdigit-takes-both-cases
    clauses: [gregex/posix-classes.xdigit, re2/named-classes.posix]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:xdigit:]]+'
    subjects:
      - {subject: '/0123456789:', expect: ['0123456789']}
      - {subject: '`abcdefg', expect: [abcdef]}
      - {subject: '@ABCDEFG', expect: [ABCDEF]}
      - {subject: xX, expect: no-match}
  - id: negated-posix-example-adds-non-digits
    clauses: [gregex/posix-classes.negated-example, gregex/posix-classes.negated-name, re2/named-classes.posix-syntax]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[12[:^digit:]]'
    subjects:
      - {subject: '1', expect: ['1']}
      - {subject: '2', expect: ['2']}
      - {subject: a, expect: [a]}
      - {subject: "\n", expect: ["\n"]}
      - {subject: '03456789', expect: no-match}
  - id: negated-posix-name-takes-the-complement
    clauses: [gregex/posix-classes.negated-name, re2/named-classes.posix-syntax]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:^alpha:]]+'
    subjects:
      - {subject: 'a1_ ^Z', expect: ['1_ ^']}
      - {subject: aZ, expect: no-match}
  - id: negated-class-undoes-a-negated-posix-name
    clauses:
      - gregex/posix-classes.negated-name
      - gregex/square-brackets.negation
      - glock/square-brackets.negation
      - re2/named-classes.posix-syntax
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[^[:^lower:]]+'
    subjects:
      - {subject: Aaz1, expect: [az]}
      - {subject: "A1\n", expect: no-match}
  - id: negated-class-refuses-a-posix-name
    clauses:
      - gregex/posix-classes.notation
      - gregex/square-brackets.negation
      - glock/square-brackets.negation
      - re2/named-classes.posix-syntax
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[^[:space:]x]+'
    subjects:
      - {subject: ' abx', expect: [ab]}
      - {subject: " \x0Bx", expect: no-match}
  - id: negated-posix-name-keeps-earlier-members
    clauses:
      - gregex/posix-classes.negated-name
      - gregex/character-types.word
      - glock/backslash.word
      - re2/named-classes.posix-syntax
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[a[:^word:]]+'
    subjects:
      - {subject: 'ba-_', expect: ['a-']}
      - {subject: 'b_1', expect: no-match}
  - id: posix-blank-keeps-an-earlier-newline-member
    clauses: [gregex/posix-classes.blank, gregex/posix-classes.notation, re2/named-classes.posix]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[\n[:blank:]]+'
    subjects:
      - {subject: "\r\n \t\x0C", expect: ["\n \t"]}
      - {subject: "\r\x0C", expect: no-match}
  - id: posix-alpha-keeps-earlier-digit-members
    clauses: [gregex/posix-classes.alpha, gregex/posix-classes.notation, re2/named-classes.posix]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[5_[:alpha:]]+'
    subjects:
      - {subject: '45_a6', expect: ['5_a']}
      - {subject: '46', expect: no-match}
  - id: caseless-posix-upper-takes-small-letters
    clauses:
      - gregex/posix-classes.upper
      - gregex/square-brackets.caseless-members
      - glock/square-brackets.caseless-members
      - re2/named-classes.posix
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:upper:]]+'
    flags: [caseless]
    subjects:
      - {subject: '1aZ_', expect: [aZ]}
      - {subject: '1_', expect: no-match}
  - id: caseless-posix-lower-takes-capitals
    clauses:
      - gregex/posix-classes.lower
      - gregex/square-brackets.caseless-members
      - glock/square-brackets.caseless-members
      - re2/named-classes.posix
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:lower:]]+'
    flags: [caseless]
    subjects:
      - {subject: '1Az_', expect: [Az]}
      - {subject: '1_', expect: no-match}
  - id: caseless-negated-posix-upper-refuses-all-letters
    clauses: [gregex/posix-classes.negated-name, gregex/square-brackets.caseless-negation, re2/named-classes.posix-syntax]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:^upper:]]'
    flags: [caseless]
    subjects:
      - {subject: aA1, expect: ['1']}
      - {subject: aA, expect: no-match}
  - id: hyphen-after-a-posix-name-is-a-member
    clauses:
      - gregex/posix-classes.notation
      - gregex/square-brackets.hyphen-without-range
      - glock/minus.hyphen-without-range
      - re2/named-classes.posix-syntax
    dialects: [gregex, glock, pcre1, re2]
    pattern: '[[:digit:]-m]+'
    subjects:
      - {subject: '1-m', expect: ['1-m']}
      - {subject: Ah, expect: no-match}
  - id: collating-element-is-rejected
    clauses: [gregex/posix-classes.collating-rejected]
    pattern: '[[.ch.]]'
    expect: error
  - id: equivalence-class-is-rejected
    clauses: [gregex/posix-classes.collating-rejected]
    pattern: '[[=ch=]]'
    expect: error
  - id: one-letter-collating-element-among-members-is-rejected
    clauses: [gregex/posix-classes.collating-rejected]
    pattern: '[x[.a.]y]'
    expect: error
  - id: unclosed-collating-element-is-only-members
    clauses:
      - gregex/posix-classes.collating-rejected
      - gregex/square-brackets.other-characters-are-ordinary
      - glock/minus.other-characters-are-ordinary
    pattern: '[[.a]+'
    subjects:
      - {subject: '[.a]', expect: ['[.a']}
      - {subject: b, expect: no-match}
  - id: wide-letters-and-digits-are-in-no-posix-class
    clauses: [gregex/posix-classes.high-characters, re2/named-classes.posix]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:alnum:][:word:][:xdigit:]]'
    subjects:
      - {subject: "\xE9\xC9\xAA", expect: no-match}
      - {subject: "\u0141\u03B1\u4E00", expect: no-match}
      - {subject: "\u0660\uFF21", expect: no-match}
      - {subject: "\u0141A", expect: [A]}
  - id: wide-spaces-and-controls-are-in-no-posix-class
    clauses: [gregex/posix-classes.high-characters, re2/named-classes.posix]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:space:][:blank:][:cntrl:]]'
    subjects:
      - {subject: "\x80", expect: no-match}
      - {subject: "\x85\x9F\xA0", expect: no-match}
      - {subject: "\u2003\u2028\u0120", expect: no-match}
      - {subject: "\x80\x7F", expect: ["\x7F"]}
  - id: wide-printing-characters-are-in-no-posix-class
    clauses: [gregex/posix-classes.high-characters, re2/named-classes.posix]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:print:][:graph:][:punct:][:ascii:]]'
    subjects:
      - {subject: "\xA1\xE9", expect: no-match}
      - {subject: "\u2014\u20AC\U00010400", expect: no-match}
      - {subject: "\u20AC$", expect: ['$']}
  - id: negated-posix-name-takes-wide-characters
    clauses: [gregex/posix-classes.high-characters, gregex/posix-classes.negated-name, re2/named-classes.posix]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[[:^alpha:]]+'
    note: They are outside the name, so they are inside its negation.
    subjects:
      - {subject: "a\xE9\u0141\u20ACz", expect: ["\xE9\u0141\u20AC"]}
      - {subject: az, expect: no-match}
  - id: negated-class-of-a-posix-name-takes-wide-characters
    clauses:
      - gregex/posix-classes.high-characters
      - gregex/square-brackets.negation
      - glock/square-brackets.negation
      - re2/named-classes.posix
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[^[:ascii:]]+'
    subjects:
      - {subject: "a\x80\u0100\U00010400z", expect: ["\x80\u0100\U00010400"]}
      - {subject: "a\x7F", expect: no-match}
