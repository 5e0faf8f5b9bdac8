format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-ascii-alnum-bracket
    clauses: [oniguruma/character-class.bytes-alnum]
    mode: bytes
    pattern: '[[:alnum:]]+'
    subjects:
      - {subject: 09azAZ_, expect: [09azAZ]}
      - {subject: "/:@[`{\xE9", expect: no-match}
  - id: onig-ascii-alpha-bracket
    clauses: [oniguruma/character-class.bytes-alpha]
    mode: bytes
    pattern: '[[:alpha:]]+'
    subjects:
      - {subject: azAZ0, expect: [azAZ]}
      - {subject: "@[`{\xE9", expect: no-match}
  - id: onig-ascii-ascii-bracket
    clauses: [oniguruma/character-class.bytes-ascii]
    mode: bytes
    pattern: '[[:ascii:]]+'
    subjects:
      - {subject: "\x00\x7F\x80", expect: ["\x00\x7F"]}
      - {subject: "\xFF", expect: no-match}
  - id: onig-ascii-blank-bracket
    clauses: [oniguruma/character-class.bytes-blank]
    mode: bytes
    pattern: '[[:blank:]]+'
    subjects:
      - {subject: "\t \n", expect: ["\t "]}
      - {subject: "\x0B\xA0", expect: no-match}
  - id: onig-ascii-cntrl-bracket
    clauses: [oniguruma/character-class.bytes-cntrl]
    mode: bytes
    pattern: '[[:cntrl:]]+'
    subjects:
      - {subject: "\x00\x1F\x7F ", expect: ["\x00\x1F\x7F"]}
      - {subject: "~\x80", expect: no-match}
  - id: onig-ascii-digit-bracket
    clauses: [oniguruma/character-class.bytes-digit]
    mode: bytes
    pattern: '[[:digit:]]+'
    subjects:
      - {subject: 09a, expect: [09]}
      - {subject: "/:\xB2", expect: no-match}
  - id: onig-ascii-graph-bracket
    clauses: [oniguruma/character-class.bytes-graph]
    mode: bytes
    pattern: '[[:graph:]]+'
    subjects:
      - {subject: '!a~ ', expect: ['!a~']}
      - {subject: " \x7F\xE9", expect: no-match}
  - id: onig-ascii-lower-bracket
    clauses: [oniguruma/character-class.bytes-lower]
    mode: bytes
    pattern: '[[:lower:]]+'
    subjects:
      - {subject: azA, expect: [az]}
      - {subject: "`{\xE9", expect: no-match}
  - id: onig-ascii-print-bracket
    clauses: [oniguruma/character-class.bytes-print]
    mode: bytes
    pattern: '[[:print:]]+'
    subjects:
      - {subject: " a~\t", expect: [' a~']}
      - {subject: "\x1F\x7F\xE9", expect: no-match}
  - id: onig-ascii-punct-bracket
    clauses: [oniguruma/character-class.bytes-punct]
    mode: bytes
    pattern: '[[:punct:]]+'
    subjects:
      - {subject: '!/:@[_{}a', expect: ['!/:@[_{}']}
      - {subject: " 0\xA1", expect: no-match}
  - id: onig-ascii-punct-bracket-holds-symbols
    clauses: [oniguruma/character-class.bytes-punct]
    mode: bytes
    pattern: '[[:punct:]]+'
    subjects:
      - {subject: '$+<=>^`|~', expect: ['$+<=>^`|~']}
      - {subject: a, expect: no-match}
  - id: onig-ascii-space-bracket
    clauses: [oniguruma/character-class.bytes-space]
    mode: bytes
    pattern: '[[:space:]]+'
    subjects:
      - {subject: "\t\n\x0B\x0C\r ", expect: ["\t\n\x0B\x0C\r "]}
      - {subject: "\x08\x0E\x85\xA0", expect: no-match}
  - id: onig-ascii-upper-bracket
    clauses: [oniguruma/character-class.bytes-upper]
    mode: bytes
    pattern: '[[:upper:]]+'
    subjects:
      - {subject: AZa, expect: [AZ]}
      - {subject: "@[\xC9", expect: no-match}
  - id: onig-ascii-xdigit-bracket
    clauses: [oniguruma/character-class.bytes-xdigit]
    mode: bytes
    pattern: '[[:xdigit:]]+'
    subjects:
      - {subject: 09afAFg, expect: [09afAF]}
      - {subject: '/:@G`', expect: no-match}
  - id: onig-ascii-word-bracket
    clauses: [oniguruma/character-class.bytes-word]
    mode: bytes
    pattern: '[[:word:]]+'
    subjects:
      - {subject: 'a_Z9-', expect: [a_Z9]}
      - {subject: "-\xE9", expect: no-match}
  - id: onig-unicode-alnum-bracket
    clauses: [oniguruma/character-class.alnum]
    pattern: '[[:alnum:]]'
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: "\u0663", expect: ["\u0663"]}
      - {subject: "\u2167", expect: ["\u2167"]}
      - {subject: "\u093E", expect: ["\u093E"]}
      - {subject: "\u0301", expect: no-match}
      - {subject: '_²', expect: no-match}
  - id: onig-unicode-alpha-bracket
    clauses: [oniguruma/character-class.alpha]
    pattern: '[[:alpha:]]'
    subjects:
      - {subject: '漢', expect: ['漢']}
      - {subject: "\u2167", expect: ["\u2167"]}
      - {subject: "\u0345", expect: ["\u0345"]}
      - {subject: "\u0301", expect: no-match}
      - {subject: "1\u0663_", expect: no-match}
  - id: onig-unicode-ascii-bracket
    clauses: [oniguruma/character-class.ascii]
    pattern: '[[:ascii:]]+'
    subjects:
      - {subject: "\x00\x7F\x80", expect: ["\x00\x7F"]}
      - {subject: 'é', expect: no-match}
  - id: onig-unicode-blank-bracket
    clauses: [oniguruma/character-class.blank]
    pattern: '[[:blank:]]+'
    subjects:
      - {subject: "\t \xA0\u3000", expect: ["\t \xA0\u3000"]}
      - {subject: "\n\x0B\u2028\u200B", expect: no-match}
  - id: onig-unicode-cntrl-bracket
    clauses: [oniguruma/character-class.cntrl]
    pattern: '[[:cntrl:]]'
    subjects:
      - {subject: "\x1F", expect: ["\x1F"]}
      - {subject: "\x9F", expect: ["\x9F"]}
      - {subject: "\xAD", expect: no-match}
      - {subject: "\u0378", expect: no-match}
      - {subject: "\uE000", expect: no-match}
  - id: onig-unicode-digit-bracket
    clauses: [oniguruma/character-class.unicode-digit]
    pattern: '[[:digit:]]+'
    subjects:
      - {subject: "1\u0663\uFF10", expect: ["1\u0663\uFF10"]}
      - {subject: "²\u2167", expect: no-match}
  - id: onig-unicode-graph-bracket
    clauses: [oniguruma/character-class.graph]
    pattern: '[[:graph:]]'
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: "\xAD", expect: ["\xAD"]}
      - {subject: "\uE000", expect: ["\uE000"]}
      - {subject: " \xA0\u2028", expect: no-match}
      - {subject: "\x7F\x80", expect: no-match}
      - {subject: "\u0378", expect: no-match}
  - id: onig-unicode-lower-bracket
    clauses: [oniguruma/character-class.lower]
    pattern: '[[:lower:]]'
    subjects:
      - {subject: 'ß', expect: ['ß']}
      - {subject: 'ª', expect: ['ª']}
      - {subject: 'ⓐ', expect: ['ⓐ']}
      - {subject: "É\u01C5あ", expect: no-match}
  - id: onig-unicode-print-bracket
    clauses: [oniguruma/character-class.print]
    pattern: '[[:print:]]'
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: ' ', expect: [' ']}
      - {subject: "\u3000", expect: ["\u3000"]}
      - {subject: "\t\n\x0B\x0C\r\x85\u2028\u2029", expect: no-match}
      - {subject: "\x00\u0378", expect: no-match}
  - id: onig-unicode-punct-bracket
    clauses: [oniguruma/character-class.punct]
    pattern: '[[:punct:]]+'
    subjects:
      - {subject: "_-)\u201D\u201C!(", expect: ["_-)\u201D\u201C!("]}
      - {subject: 'a1 ', expect: no-match}
  - id: onig-punct-bracket-lacks-symbols
    clauses: [oniguruma/character-class.punct, oniguruma-later/properties.punct-symbols]
    dialects: [oniguruma@6.9.2, oniguruma@6.9.8]
    pattern: '[[:punct:]]'
    subjects:
      - {subject: '$+<=>^`|~', expect: no-match}
      - {subject: '€', expect: no-match}
      - {subject: '$!', expect: ['!']}
  - id: onig-punct-bracket-holds-symbols
    clauses: [oniguruma-later/properties.punct-symbols]
    dialects: [oniguruma@6.9.10]
    pattern: '[[:punct:]]+'
    subjects:
      - {subject: '$+<=>^`|~', expect: ['$+<=>^`|~']}
      - {subject: '€', expect: ['€']}
      - {subject: a, expect: no-match}
  - id: onig-unicode-space-bracket
    clauses: [oniguruma/character-class.space]
    pattern: '[[:space:]]+'
    subjects:
      - {subject: "\t\n\x0B\x0C\r\x85 \xA0\u2028\u2029", expect: ["\t\n\x0B\x0C\r\x85 \xA0\u2028\u2029"]}
      - {subject: "\x1C\u200B", expect: no-match}
  - id: onig-unicode-upper-bracket
    clauses: [oniguruma/character-class.upper]
    pattern: '[[:upper:]]'
    subjects:
      - {subject: 'É', expect: ['É']}
      - {subject: 'Ⓐ', expect: ['Ⓐ']}
      - {subject: "\u2167", expect: ["\u2167"]}
      - {subject: "é\u01C5", expect: no-match}
  - id: onig-unicode-xdigit-bracket
    clauses: [oniguruma/character-class.xdigit]
    pattern: '[[:xdigit:]]+'
    subjects:
      - {subject: 09aF, expect: [09aF]}
      - {subject: "g\uFF11\uFF21\u0663", expect: no-match}
  - id: onig-unicode-word-bracket
    clauses: [oniguruma/character-class.word]
    pattern: '[[:word:]]+'
    subjects:
      - {subject: "é\u0301\u0663\u203F\u2167", expect: ["é\u0301\u0663\u203F\u2167"]}
      - {subject: '²①-', expect: no-match}
  - id: onig-negated-bracket
    clauses: [oniguruma/character-class.posix-negation]
    pattern: '[[:^alpha:]]'
    subjects:
      - {subject: 'aé1', expect: [1]}
      - {subject: '€', expect: ['€']}
      - {subject: 'aé', expect: no-match}
  - id: onig-negated-bracket-in-negated-class
    clauses: [oniguruma/character-class.posix-negation, oniguruma/character-class.negation]
    pattern: '[^[:^digit:]]'
    subjects:
      - {subject: "a\u0663", expect: ["\u0663"]}
      - {subject: 'aé', expect: no-match}
  - id: onig-negated-bracket-in-ascii-encoding
    clauses: [oniguruma/character-class.posix-negation]
    mode: bytes
    pattern: '[[:^alpha:]]'
    subjects:
      - {subject: "a\xE9", expect: ["\xE9"]}
      - {subject: a, expect: no-match}
  - id: onig-brackets-mix-with-members
    clauses:
      - oniguruma/character-class.posix-negation
      - oniguruma/character-class.unicode-digit
      - oniguruma/character-class.upper
      - oniguruma-later/classes.unknown-bracket
    pattern: '[x[:digit:][:upper:]]+'
    subjects:
      - {subject: ax1Bb, expect: [x1B]}
      - {subject: 'a:[', expect: no-match}
  - id: onig-bracket-outside-class-is-a-class
    clauses: [oniguruma-later/classes.bracket-lookalike]
    pattern: '[:alpha:]+'
    subjects:
      - {subject: ':alph', expect: [':alph']}
      - {subject: b, expect: no-match}
  - id: onig-unknown-bracket-is-rejected
    clauses: [oniguruma-later/classes.unknown-bracket]
    pattern: '[[:foo:]]'
    expect: error
  - id: onig-bracket-names-are-case-sensitive
    clauses: [oniguruma-later/classes.unknown-bracket]
    pattern: '[[:ALPHA:]]'
    expect: error
  - id: onig-bracket-without-closing-colon-is-a-class
    clauses: [oniguruma-later/classes.bracket-lookalike]
    pattern: '[[:alpha]]+'
    subjects:
      - {subject: ':alph', expect: [':alph']}
      - {subject: 'b[]', expect: no-match}
  - id: onig-bracket-named-by-digit-is-rejected
    clauses: [oniguruma-later/classes.bracket-name-letters, oniguruma-later/classes.unknown-bracket]
    dialects: [oniguruma@6.9.2, oniguruma@6.9.8]
    pattern: '[[:1:]]'
    expect: error
  - id: onig-bracket-named-by-digit-is-a-class
    clauses: [oniguruma-later/classes.bracket-name-letters]
    dialects: [oniguruma@6.9.10]
    pattern: '[[:1:]]+'
    subjects:
      - {subject: ':1', expect: [':1']}
      - {subject: '[]', expect: no-match}
  - id: onig-overlong-bracket-name-is-plain-members
    clauses: [oniguruma-later/classes.bracket-lookalike, oniguruma-later/classes.bracket-name-letters]
    dialects: [oniguruma@6.9.8]
    pattern: '[[:abcdefghijklmnopqrstuvwxyz:]]'
    subjects:
      - {subject: '[]', expect: ['[]']}
      - {subject: 'q]', expect: ['q]']}
      - {subject: q, expect: no-match}
