format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: class-takes-one-of-its-members
    clauses:
      - gregex/square-brackets.one-member
      - gregex/square-brackets.brackets-delimit
      - squeak/square-brackets.one-member
      - squeak/square-brackets.brackets-delimit
      - glock/square-brackets.one-member
      - glock/square-brackets.brackets-delimit
      - java/classes.simple
      - re2/classes.members
      - ecmascript/classes.members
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
    pattern: 'x[abc]y'
    subjects:
      - {subject: xay, expect: [xay]}
      - {subject: xcy, expect: [xcy]}
      - {subject: xdy, expect: no-match}
      - {subject: xy, expect: no-match}
      - {subject: xaby, expect: no-match}
      - {subject: 'x[abc]y', expect: no-match}
  - id: class-members-may-repeat-in-any-order
    clauses:
      - gregex/square-brackets.one-member
      - squeak/square-brackets.one-member
      - glock/square-brackets.one-member
      - java/classes.simple
      - re2/classes.members
      - ecmascript/classes.members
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
    pattern: '[cabac]+'
    subjects:
      - {subject: dabcd, expect: [abc]}
      - {subject: d, expect: no-match}
  - id: class-without-a-closing-bracket-is-rejected
    clauses:
      - gregex/square-brackets.brackets-delimit
      - squeak/square-brackets.brackets-delimit
      - glock/square-brackets.brackets-delimit
      - java/classes.simple
      - re2/classes.members
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[abc'
    expect: error
  - id: class-whose-last-bracket-is-escaped-is-rejected
    clauses:
      - gregex/square-brackets.brackets-delimit
      - gregex/square-brackets.closing-bracket-escaped
      - squeak/square-brackets.brackets-delimit
      - squeak/square-brackets.closing-bracket-escaped
      - glock/square-brackets.brackets-delimit
      - glock/square-brackets.closing-bracket-escaped
      - java/classes.simple
      - re2/classes.members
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
    pattern: '[a\]'
    expect: error
  - id: empty-brackets-are-an-unclosed-class
    clauses:
      - gregex/square-brackets.closing-bracket-first
      - gregex/square-brackets.brackets-delimit
      - squeak/square-brackets.closing-bracket-first
      - squeak/square-brackets.brackets-delimit
      - glock/square-brackets.closing-bracket-first
      - glock/square-brackets.brackets-delimit
      - java/classes.bracket-first
      - re2/classes.bracket-first
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: 'a[]'
    expect: error
  - id: empty-negated-brackets-are-an-unclosed-class
    clauses:
      - gregex/square-brackets.closing-bracket-first
      - gregex/square-brackets.brackets-delimit
      - squeak/square-brackets.closing-bracket-first
      - squeak/square-brackets.brackets-delimit
      - glock/square-brackets.closing-bracket-first
      - glock/square-brackets.brackets-delimit
      - java/classes.bracket-first
      - re2/classes.bracket-first
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: 'a[^]'
    expect: error
  - id: closing-bracket-outside-a-class-is-literal
    clauses:
      - gregex/square-brackets.lone-closing-bracket
      - squeak/square-brackets.lone-closing-bracket
      - glock/square-brackets.lone-closing-bracket
      - java/characters.literal
      - re2/characters.literal
      - ecmascript/annex-b.lone-brackets
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript]
    pattern: 'a]+'
    subjects:
      - {subject: 'a]]', expect: ['a]]']}
      - {subject: a, expect: no-match}
  - id: class-ends-at-its-first-closing-bracket
    clauses:
      - gregex/square-brackets.brackets-delimit
      - gregex/square-brackets.lone-closing-bracket
      - squeak/square-brackets.brackets-delimit
      - squeak/square-brackets.lone-closing-bracket
      - glock/square-brackets.brackets-delimit
      - glock/square-brackets.lone-closing-bracket
      - java/classes.simple
      - re2/classes.members
      - ecmascript/annex-b.lone-brackets
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript]
    pattern: '[a]b]'
    subjects:
      - {subject: 'ab]', expect: ['ab]']}
      - {subject: a, expect: no-match}
      - {subject: b, expect: no-match}
      - {subject: ']', expect: no-match}
  - id: closing-bracket-first-is-a-member
    clauses:
      - gregex/square-brackets.closing-bracket-first
      - squeak/square-brackets.closing-bracket-first
      - glock/square-brackets.closing-bracket-first
      - java/classes.bracket-first
      - re2/classes.bracket-first
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[]a]+'
    subjects:
      - {subject: ']a]', expect: [']a]']}
      - {subject: '[b', expect: no-match}
  - id: closing-bracket-after-the-circumflex-is-a-member
    clauses:
      - gregex/square-brackets.closing-bracket-first
      - gregex/square-brackets.negation
      - squeak/square-brackets.closing-bracket-first
      - squeak/square-brackets.negation
      - glock/square-brackets.closing-bracket-first
      - glock/square-brackets.negation
      - java/classes.bracket-first
      - re2/classes.bracket-first
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[^]a]'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: ']a^', expect: ['^']}
      - {subject: ']a', expect: no-match}
  - id: closing-bracket-first-can-begin-a-range
    clauses:
      - gregex/square-brackets.closing-bracket-first
      - gregex/square-brackets.range
      - squeak/square-brackets.closing-bracket-first
      - squeak/square-brackets.range
      - glock/square-brackets.closing-bracket-first
      - glock/minus.range
      - java/classes.bracket-first
      - re2/classes.bracket-first
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[]-a]+'
    subjects:
      - {subject: '\]^_`ab', expect: [']^_`a']}
      - {subject: '-', expect: no-match}
  - id: escaped-closing-bracket-is-a-member
    clauses:
      - gregex/square-brackets.closing-bracket-escaped
      - squeak/square-brackets.closing-bracket-escaped
      - glock/square-brackets.closing-bracket-escaped
      - ecmascript/classes.escapes
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '[a\]b]+'
    subjects:
      - {subject: 'a]b', expect: ['a]b']}
      - {subject: '\', expect: no-match}
  - id: negated-class-takes-any-non-member
    clauses:
      - gregex/square-brackets.negation
      - squeak/square-brackets.negation
      - glock/square-brackets.negation
      - java/classes.negation
      - re2/classes.negated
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
    pattern: 'x[^ab]y'
    subjects:
      - {subject: xcy, expect: [xcy]}
      - {subject: 'x^y', expect: ['x^y']}
      - {subject: "x\x00y", expect: ["x\x00y"]}
      - {subject: xay, expect: no-match}
      - {subject: xby, expect: no-match}
      - {subject: xy, expect: no-match}
  - id: circumflex-later-in-a-class-is-a-member
    clauses:
      - gregex/square-brackets.circumflex-as-member
      - squeak/square-brackets.circumflex-as-member
      - glock/square-brackets.circumflex-as-member
      - java/classes.negation
      - re2/classes.negated
      - ecmascript/classes.members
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
    pattern: '[a^]+'
    subjects:
      - {subject: 'b^a', expect: ['^a']}
      - {subject: b, expect: no-match}
  - id: escaped-circumflex-first-is-a-member
    clauses:
      - gregex/square-brackets.circumflex-as-member
      - squeak/square-brackets.circumflex-as-member
      - glock/square-brackets.circumflex-as-member
      - java/classes.negation
      - re2/classes.negated
      - ecmascript/classes.members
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
    pattern: '[\^a]+'
    subjects:
      - {subject: 'b^a', expect: ['^a']}
      - {subject: 'b\', expect: no-match}
  - id: second-circumflex-is-the-member-refused
    clauses:
      - gregex/square-brackets.circumflex-as-member
      - gregex/square-brackets.negation
      - squeak/square-brackets.circumflex-as-member
      - squeak/square-brackets.negation
      - glock/square-brackets.circumflex-as-member
      - glock/square-brackets.negation
      - java/classes.negation
      - re2/classes.negated
      - ecmascript/classes.members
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
    pattern: '[^^]'
    subjects:
      - {subject: '^a', expect: [a]}
      - {subject: '^^', expect: no-match}
  - id: vowel-class-takes-lower-case-vowels
    clauses:
      - gregex/square-brackets.vowels
      - squeak/square-brackets.vowels
      - glock/square-brackets.vowels
      - java/classes.simple
      - re2/classes.members
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[aeiou]+'
    subjects:
      - {subject: qaeiouy, expect: [aeiou]}
      - {subject: rhythm, expect: no-match}
      - {subject: AEIOU, expect: no-match}
  - id: negated-vowel-class-takes-everything-else
    clauses:
      - gregex/square-brackets.vowels
      - gregex/square-brackets.caseless-negation
      - squeak/square-brackets.vowels
      - squeak/square-brackets.caseless-negation
      - glock/square-brackets.vowels
      - glock/square-brackets.caseless-negation
      - java/classes.simple
      - re2/classes.members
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
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: A, expect: [A]}
      - {subject: '1', expect: ['1']}
      - {subject: aeiou, expect: no-match}
  - id: negated-class-needs-a-character
    clauses:
      - gregex/square-brackets.negation-consumes
      - squeak/square-brackets.negation-consumes
      - glock/square-brackets.negation-consumes
      - java/classes.negation
      - re2/classes.negated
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
    pattern: 'q[^u]'
    subjects:
      - {subject: Iraqi, expect: [qi]}
      - {subject: Iraq, expect: no-match}
      - {subject: "Iraq\n", expect: ["q\n"]}
      - {subject: quit, expect: no-match}
  - id: negated-class-fails-in-an-empty-subject
    clauses:
      - gregex/square-brackets.negation-consumes
      - squeak/square-brackets.negation-consumes
      - glock/square-brackets.negation-consumes
      - java/classes.negation
      - re2/classes.negated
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
    pattern: '[^ab]'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "\x00", expect: ["\x00"]}
      - {subject: ab, expect: no-match}
  - id: wide-members-may-be-written-as-themselves
    clauses:
      - gregex/square-brackets.wide-members
      - gregex/square-brackets.one-member
      - glock/square-brackets.one-member
      - java/classes.simple
      - re2/classes.members
      - ecmascript/classes.members
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: "[\u0100\u20AC\U00010400]+"
    subjects:
      - {subject: "a\u20AC\U00010400\u0100", expect: ["\u20AC\U00010400\u0100"]}
      - {subject: "\u0101\u20AD", expect: no-match}
      - {subject: "\xC4\x80\xE2", expect: no-match}
  - id: wide-members-may-be-written-in-hex
    clauses:
      - gregex/square-brackets.wide-members
      - gregex/non-printing.hex-braces
      - glock/backslash.hex-braces
      - java/classes.simple
      - re2/classes.members
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[a\x{100}\x{20ac}]+'
    subjects:
      - {subject: "\u20ACa\u0100", expect: ["\u20ACa\u0100"]}
      - {subject: 'x{10}', expect: no-match}
      - {subject: "\x00\xAC", expect: no-match}
  - id: negated-ascii-class-takes-a-whole-wide-character
    clauses:
      - gregex/square-brackets.negation
      - gregex/square-brackets.wide-members
      - glock/square-brackets.negation
      - java/classes.negation
      - re2/classes.negated
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '^[^ab]$'
    note: The low byte of U+0161 is the letter a.
    subjects:
      - {subject: "\xE9", expect: ["\xE9"]}
      - {subject: "\u0161", expect: ["\u0161"]}
      - {subject: "\U00010400", expect: ["\U00010400"]}
      - {subject: "\xE9\xE9", expect: no-match}
  - id: negated-wide-member-refuses-only-itself
    clauses:
      - gregex/square-brackets.negation
      - gregex/square-brackets.wide-members
      - glock/square-brackets.negation
      - java/classes.negation
      - re2/classes.negated
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[^\x{100}]'
    subjects:
      - {subject: "\u0100\u0101", expect: ["\u0101"]}
      - {subject: "\x00", expect: ["\x00"]}
      - {subject: "\u0100\u0100", expect: no-match}
  - id: utf8-bytes-are-separate-members-in-bytes-mode
    clauses: [gregex/square-brackets.one-member, squeak/square-brackets.one-member, glock/square-brackets.one-member]
    mode: bytes
    pattern: "[\xC3\xA9]"
    subjects:
      - {subject: "\xC3\xA9", expect: ["\xC3"]}
      - {subject: "\xA9", expect: ["\xA9"]}
      - {subject: "\xE9", expect: no-match}
  - id: negated-class-takes-a-newline
    clauses:
      - gregex/square-brackets.negation-matches-newline
      - gregex/square-brackets.newline-is-ordinary
      - gregex/square-brackets.negation
      - squeak/square-brackets.negation-matches-newline
      - squeak/square-brackets.newline-is-ordinary
      - squeak/square-brackets.negation
      - glock/square-brackets.negation
      - java/classes.negation
      - re2/classes.negated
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
    pattern: 'x[^a]y'
    subjects:
      - {subject: "x\ny", expect: ["x\ny"]}
      - {subject: "x\ry", expect: ["x\ry"]}
      - {subject: xay, expect: no-match}
  - id: multiline-does-not-stop-a-negated-class-at-a-newline
    clauses:
      - gregex/square-brackets.negation-matches-newline
      - gregex/square-brackets.newline-is-ordinary
      - squeak/square-brackets.negation-matches-newline
      - squeak/square-brackets.newline-is-ordinary
      - java/classes.negation
      - re2/classes.negated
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
    pattern: '[^a]+'
    flags: [multiline]
    subjects:
      - {subject: "ab\n\nca", expect: ["b\n\nc"]}
      - {subject: aa, expect: no-match}
  - id: dotall-does-not-add-a-newline-to-a-class
    clauses:
      - gregex/square-brackets.newline-is-ordinary
      - squeak/square-brackets.newline-is-ordinary
      - java/classes.simple
      - re2/classes.members
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[^\n]+'
    flags: [dotall]
    subjects:
      - {subject: "ab\nc", expect: [ab]}
      - {subject: "\n", expect: no-match}
  - id: class-can-list-a-newline
    clauses:
      - gregex/square-brackets.newline-is-ordinary
      - squeak/square-brackets.newline-is-ordinary
      - java/classes.simple
      - re2/classes.members
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: "a[\n]b"
    subjects:
      - {subject: "a\nb", expect: ["a\nb"]}
      - {subject: "a\rb", expect: no-match}
      - {subject: ab, expect: no-match}
  - id: negated-class-takes-half-of-a-crlf-newline
    clauses: [gregex/square-brackets.newline-is-ordinary, gregex/square-brackets.negation-matches-newline]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'x[^a]'
    flags: [newline_crlf]
    subjects:
      - {subject: "x\r\n", expect: ["x\r"]}
      - {subject: "x\n", expect: ["x\n"]}
  - id: negated-class-takes-every-ending-under-any-newline
    clauses: [gregex/square-brackets.newline-is-ordinary, gregex/square-brackets.negation-matches-newline]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'x[^a]+'
    flags: [newline_any]
    subjects:
      - {subject: "x\r\n\x0B\x0C\x85\u2028\u2029a", expect: ["x\r\n\x0B\x0C\x85\u2028\u2029"]}
      - {subject: xa, expect: no-match}
  - id: outer-metacharacters-are-members-of-a-class
    clauses:
      - gregex/square-brackets.other-characters-are-ordinary
      - gregex/metacharacters.inside-class
      - squeak/square-brackets.other-characters-are-ordinary
      - squeak/metacharacters.inside-class
      - glock/minus.other-characters-are-ordinary
      - glock/metacharacters.inside-class
      - re2/classes.members
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[$.|()?*+{}[]+'
    subjects:
      - {subject: 'a$.|()?*+{}[]', expect: ['$.|()?*+{}[']}
      - {subject: "a\n", expect: no-match}
  - id: quantifier-text-in-a-class-is-only-members
    clauses:
      - gregex/square-brackets.other-characters-are-ordinary
      - squeak/square-brackets.other-characters-are-ordinary
      - glock/minus.other-characters-are-ordinary
      - java/classes.metacharacters
      - re2/classes.members
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[a{2}]'
    subjects:
      - {subject: aa, expect: [{at: 0, text: a}]}
      - {subject: '2', expect: ['2']}
      - {subject: '{', expect: ['{']}
      - {subject: b, expect: no-match}
  - id: group-text-in-a-class-opens-no-group
    clauses:
      - gregex/square-brackets.other-characters-are-ordinary
      - squeak/square-brackets.other-characters-are-ordinary
      - glock/minus.other-characters-are-ordinary
      - java/classes.metacharacters
      - re2/classes.members
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[(?#](a)[)]'
    subjects:
      - {subject: '#a)', expect: ['#a)', a]}
      - {subject: '(a)', expect: ['(a)', a]}
      - {subject: 'a)', expect: no-match}
  - id: double-ampersand-in-a-class-intersects-nothing
    clauses:
      - gregex/square-brackets.other-characters-are-ordinary
      - squeak/square-brackets.other-characters-are-ordinary
      - glock/minus.other-characters-are-ordinary
      - re2/classes.members
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '[ab&&bc]+'
    subjects:
      - {subject: 'ab&c', expect: ['ab&c']}
      - {subject: d, expect: no-match}
  - id: needless-escapes-in-a-class-add-no-backslash
    clauses:
      - gregex/square-brackets.needless-escape-in-class
      - squeak/square-brackets.needless-escape-in-class
      - glock/minus.needless-escape-in-class
      - java/quoting.non-letters
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '[\.\*\$\[\%\/]+'
    subjects:
      - {subject: '.*$[%/', expect: ['.*$[%/']}
      - {subject: '\a', expect: no-match}
