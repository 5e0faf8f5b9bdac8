format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-dot-refuses-only-line-feed
    clauses: [oniguruma/character-types.dot]
    pattern: 'a.c'
    subjects:
      - {subject: abc, expect: [abc]}
      - {subject: "a\rc", expect: ["a\rc"]}
      - {subject: "a\x00c", expect: ["a\x00c"]}
      - {subject: "a\x85c", expect: ["a\x85c"]}
      - {subject: "a\u2028c", expect: ["a\u2028c"]}
      - {subject: "a\nc", expect: no-match}
      - {subject: ac, expect: no-match}
  - id: onig-dot-takes-a-whole-character
    clauses: [oniguruma/character-types.dot]
    pattern: '\A.\z'
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: "\U0001F600", expect: ["\U0001F600"]}
      - {subject: "e\u0301", expect: no-match}
  - id: onig-dot-takes-one-byte
    clauses: [oniguruma/character-types.dot]
    mode: bytes
    pattern: '.'
    subjects:
      - {subject: "\xC3\xA9", expect: ["\xC3"]}
      - {subject: "\n", expect: no-match}
  - id: onig-word-type-in-ascii-encoding
    clauses: [oniguruma/character-types.word-bytes]
    mode: bytes
    pattern: '\w+'
    subjects:
      - {subject: '-azAZ09_-', expect: [azAZ09_]}
      - {subject: '@[`{/:', expect: no-match}
      - {subject: "\xE9\xAA\xB2", expect: no-match}
  - id: onig-word-type-takes-letters
    clauses: [oniguruma/character-types.word-unicode]
    pattern: '\w+'
    subjects:
      - {subject: "aÉж漢\u02B0\u01C5-", expect: ["aÉж漢\u02B0\u01C5"]}
      - {subject: '-+$ ', expect: no-match}
  - id: onig-word-type-takes-marks
    clauses: [oniguruma/character-types.word-unicode]
    pattern: '\w+'
    subjects:
      - {subject: "\u0301\u0903\u20DD", expect: ["\u0301\u0903\u20DD"]}
      - {subject: "\xB4\u200B", expect: no-match}
  - id: onig-word-type-takes-connectors
    clauses: [oniguruma/character-types.word-unicode]
    pattern: '\w+'
    subjects:
      - {subject: "_\u203F", expect: ["_\u203F"]}
      - {subject: "\u2010", expect: no-match}
  - id: onig-word-type-takes-only-some-numbers
    clauses: [oniguruma/character-types.word-unicode]
    pattern: '\w'
    subjects:
      - {subject: "\u0663", expect: ["\u0663"]}
      - {subject: "\u2167", expect: ["\u2167"]}
      - {subject: '①', expect: no-match}
      - {subject: "\u2074", expect: no-match}
  - id: onig-word-type-takes-latin1-numbers
    clauses: [oniguruma/character-types.word-unicode]
    pattern: '\w+'
    subjects:
      - {subject: "²\xB3\xB9¼½\xBE", expect: ["²\xB3\xB9¼½\xBE"]}
      - {subject: '×÷', expect: no-match}
  - id: onig-word-type-in-class-lacks-latin1-numbers
    clauses: [oniguruma/character-types.word-unicode]
    pattern: '[\w]'
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: "²\xB3\xB9¼½\xBE", expect: no-match}
  - id: onig-word-type-differs-from-its-class
    clauses: [oniguruma/character-types.word-unicode]
    pattern: '\w(?<![\w])'
    subjects:
      - {subject: '²', expect: ['²']}
      - {subject: a, expect: no-match}
  - id: onig-non-word-type
    clauses: [oniguruma/character-types.non-word]
    pattern: '\W'
    subjects:
      - {subject: 'a-', expect: ['-']}
      - {subject: "\n", expect: ["\n"]}
      - {subject: '€', expect: ['€']}
      - {subject: "aé_1\u0301", expect: no-match}
      - {subject: '²', expect: no-match}
  - id: onig-non-word-type-in-class
    clauses: [oniguruma/character-types.non-word]
    pattern: '[\W]'
    subjects:
      - {subject: '²', expect: ['²']}
      - {subject: '-', expect: ['-']}
      - {subject: 'aé', expect: no-match}
  - id: onig-non-word-type-in-ascii-encoding
    clauses: [oniguruma/character-types.non-word]
    mode: bytes
    pattern: '\W'
    subjects:
      - {subject: "a\xE9", expect: ["\xE9"]}
      - {subject: a_0, expect: no-match}
  - id: onig-space-type-in-ascii-encoding
    clauses: [oniguruma/character-types.space-bytes]
    mode: bytes
    pattern: '\s+'
    subjects:
      - {subject: "\t\n\x0B\x0C\r ", expect: ["\t\n\x0B\x0C\r "]}
      - {subject: "\x08\x0E\x1C\x1F", expect: no-match}
      - {subject: "\x85\xA0", expect: no-match}
  - id: onig-space-type-takes-controls
    clauses: [oniguruma/character-types.space-unicode]
    pattern: '\s+'
    subjects:
      - {subject: "\t\n\x0B\x0C\r\x85", expect: ["\t\n\x0B\x0C\r\x85"]}
      - {subject: "\x08\x0E\x1C\x1F", expect: no-match}
  - id: onig-space-type-takes-separators
    clauses: [oniguruma/character-types.space-unicode]
    pattern: '\s+'
    subjects:
      - {subject: " \xA0\u1680\u2003\u3000\u2028\u2029", expect: [" \xA0\u1680\u2003\u3000\u2028\u2029"]}
      - {subject: "\u200B\uFEFF\u180E", expect: no-match}
  - id: onig-non-space-type
    clauses: [oniguruma/character-types.non-space]
    pattern: '\S'
    subjects:
      - {subject: ' a', expect: [a]}
      - {subject: "\u200B", expect: ["\u200B"]}
      - {subject: " \x0B\xA0\u2028", expect: no-match}
  - id: onig-non-space-type-in-ascii-encoding
    clauses: [oniguruma/character-types.non-space]
    mode: bytes
    pattern: '\S'
    subjects:
      - {subject: " \xA0", expect: ["\xA0"]}
      - {subject: "\x0B", expect: no-match}
  - id: onig-digit-type-in-ascii-encoding
    clauses: [oniguruma/character-types.digit]
    mode: bytes
    pattern: '\d+'
    subjects:
      - {subject: '/0189:', expect: [0189]}
      - {subject: "a\xB2", expect: no-match}
  - id: onig-digit-type-takes-every-script
    clauses: [oniguruma/character-types.digit, oniguruma/character-types.digit-unicode]
    pattern: '\d+'
    subjects:
      - {subject: "7\u0663\uFF19\U0001D7CE", expect: ["7\u0663\uFF19\U0001D7CE"]}
      - {subject: "²\u2167①½", expect: no-match}
  - id: onig-non-digit-type
    clauses: [oniguruma/character-types.non-digit]
    pattern: '\D'
    subjects:
      - {subject: 1a, expect: [a]}
      - {subject: '²', expect: ['²']}
      - {subject: "\n", expect: ["\n"]}
      - {subject: "1\u0663", expect: no-match}
  - id: onig-types-are-unicode-by-default
    clauses:
      - oniguruma/character-types.word-unicode
      - oniguruma/character-types.digit-unicode
      - oniguruma/character-types.space-unicode
    pattern: '\w\d\s'
    subjects:
      - {subject: "é\u0663\xA0", expect: ["é\u0663\xA0"]}
      - {subject: "é\u0663a", expect: no-match}
  - id: onig-hex-digit-type
    clauses: [oniguruma/character-types.hex-digit]
    pattern: '\h+'
    subjects:
      - {subject: 09afAFg, expect: [09afAF]}
      - {subject: '/:@G`g', expect: no-match}
      - {subject: " \t", expect: no-match}
      - {subject: "\uFF11\uFF21", expect: no-match}
  - id: onig-non-hex-digit-type
    clauses: [oniguruma/character-types.non-hex-digit]
    pattern: '\H'
    subjects:
      - {subject: afg, expect: [g]}
      - {subject: ' ', expect: [' ']}
      - {subject: "\uFF21", expect: ["\uFF21"]}
      - {subject: 09afAF, expect: no-match}
  - id: onig-hex-types-in-class
    clauses: [oniguruma/character-types.hex-digit, oniguruma/character-types.non-hex-digit]
    pattern: '[\h][\H]'
    subjects:
      - {subject: fg, expect: [fg]}
      - {subject: ff, expect: no-match}
      - {subject: gg, expect: no-match}
  - id: onig-types-combine-in-class
    clauses:
      - oniguruma/character-types.digit
      - oniguruma/character-types.space-unicode
      - oniguruma/character-class.negation
    pattern: '[^\d\s]'
    subjects:
      - {subject: 1 a, expect: [a]}
      - {subject: "1 \u0663", expect: no-match}
  - id: onig-negated-types-in-class
    clauses:
      - oniguruma/character-types.non-digit
      - oniguruma/character-types.non-space
      - oniguruma/character-class.intersection
    pattern: '[\D&&\S]'
    subjects:
      - {subject: 1 a, expect: [a]}
      - {subject: '1 ', expect: no-match}
  - id: onig-general-newline-takes-ascii-breaks
    clauses: [oniguruma/character-types.general-newline]
    pattern: 'a\Rb'
    subjects:
      - {subject: "a\r\nb", expect: ["a\r\nb"]}
      - {subject: "a\nb", expect: ["a\nb"]}
      - {subject: "a\x0Bb", expect: ["a\x0Bb"]}
      - {subject: "a\x0Cb", expect: ["a\x0Cb"]}
      - {subject: "a\rb", expect: ["a\rb"]}
      - {subject: "a\n\rb", expect: no-match}
      - {subject: "a\tb", expect: no-match}
  - id: onig-general-newline-takes-unicode-breaks
    clauses: [oniguruma/character-types.general-newline-unicode]
    pattern: '\R'
    subjects:
      - {subject: "\x85", expect: ["\x85"]}
      - {subject: "\u2028", expect: ["\u2028"]}
      - {subject: "\u2029", expect: ["\u2029"]}
      - {subject: "\x1C\xA0", expect: no-match}
  - id: onig-general-newline-in-ascii-encoding
    clauses: [oniguruma/character-types.general-newline, oniguruma/character-types.general-newline-unicode]
    mode: bytes
    pattern: '\R'
    subjects:
      - {subject: "\r\n", expect: ["\r\n"]}
      - {subject: "\x0B", expect: ["\x0B"]}
      - {subject: "\x85", expect: no-match}
  - id: onig-general-newline-keeps-its-line-feed
    clauses: [oniguruma/character-types.general-newline-atomic]
    pattern: '\R\n'
    subjects:
      - {subject: "\r\n", expect: no-match}
      - {subject: "\r\n\n", expect: ["\r\n\n"]}
      - {subject: "\n\n", expect: ["\n\n"]}
  - id: onig-counted-general-newline-keeps-pairs
    clauses: [oniguruma/character-types.general-newline-atomic, oniguruma/quantifiers.exactly]
    pattern: '\R{2}'
    subjects:
      - {subject: "\r\n", expect: no-match}
      - {subject: "\n\r", expect: ["\n\r"]}
      - {subject: "\r\n\r\n", expect: ["\r\n\r\n"]}
  - id: onig-general-newline-in-class-is-a-letter
    clauses: [oniguruma/character-types.general-newline-not-in-class]
    pattern: '[\R]'
    subjects:
      - {subject: R, expect: [R]}
      - {subject: "\r\n", expect: no-match}
  - id: onig-not-newline-type
    clauses: [oniguruma/character-types.not-newline]
    pattern: '\N+'
    subjects:
      - {subject: "a\rあ\nb", expect: ["a\rあ"]}
      - {subject: "\n", expect: no-match}
  - id: onig-not-newline-ignores-option-m
    clauses: [oniguruma/character-types.not-newline, oniguruma/extended-groups.option-m]
    pattern: '(?m)\N'
    subjects:
      - {subject: "\na", expect: [a]}
      - {subject: "\n", expect: no-match}
  - id: onig-any-character-type
    clauses: [oniguruma/character-types.any-character]
    pattern: '\O+'
    subjects:
      - {subject: "a\nあ", expect: ["a\nあ"]}
      - {subject: '', expect: no-match}
  - id: onig-any-character-ignores-option-m
    clauses: [oniguruma/character-types.any-character, oniguruma/extended-groups.options-off]
    pattern: '(?-m)\N\O'
    flags: [dotall]
    subjects:
      - {subject: "a\n", expect: ["a\n"]}
      - {subject: "\na", expect: no-match}
  - id: onig-wide-types-in-class-are-letters
    clauses:
      - oniguruma/character-types.not-newline
      - oniguruma/character-types.any-character
      - oniguruma/character-types.segment
    pattern: '[\N\O\X]+'
    subjects:
      - {subject: aNOX, expect: [NOX]}
      - {subject: "a\n", expect: no-match}
