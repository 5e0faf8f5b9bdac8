format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: quick-brown-fox-finds-itself
    clauses:
      - gregex/metacharacters.quick-brown-fox
      - gregex/metacharacters.literals
      - squeak/metacharacters.quick-brown-fox
      - squeak/metacharacters.literals
      - glock/metacharacters.quick-brown-fox
      - glock/metacharacters.literals
      - java/characters.literal
      - re2/characters.literal
      - ecmascript/characters.literal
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
    pattern: 'The quick brown fox'
    subjects:
      - {subject: 'The quick brown fox', expect: ['The quick brown fox']}
      - {subject: 'See: The quick brown fox jumps', expect: ['The quick brown fox']}
      - {subject: 'The quick brown fo', expect: no-match}
      - {subject: 'the quick brown fox', expect: no-match}
      - {subject: 'The quick  brown fox', expect: no-match}
  - id: literal-search-takes-the-earliest-occurrence
    clauses:
      - gregex/metacharacters.left-to-right
      - squeak/metacharacters.left-to-right
      - glock/metacharacters.left-to-right
      - java/characters.literal
      - re2/characters.literal
      - ecmascript/searching.leftmost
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
    pattern: 'aab'
    subjects:
      - {subject: aabaab, expect: [{at: 0, text: aab}]}
      - {subject: aaab, expect: [aab]}
      - {subject: 'aaaab aab', expect: [{at: 2, text: aab}]}
      - {subject: abaa, expect: no-match}
      - {subject: '', expect: no-match}
  - id: literal-search-begins-at-the-start-offset
    clauses:
      - gregex/metacharacters.left-to-right
      - glock/metacharacters.left-to-right
      - java/characters.literal
      - re2/characters.literal
      - ecmascript/searching.leftmost
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: 'ab'
    subjects:
      - {subject: abab, start: 1, expect: [{at: 2, text: ab}]}
      - {subject: abab, start: 2, expect: [{at: 2, text: ab}]}
      - {subject: abab, start: 3, expect: no-match}
      - {subject: ab, start: 2, expect: no-match}
  - id: start-offset-counts-wide-characters-once
    clauses:
      - gregex/metacharacters.left-to-right
      - gregex/metacharacters.literals
      - glock/metacharacters.left-to-right
      - glock/metacharacters.literals
      - java/characters.literal
      - re2/characters.literal
      - ecmascript/searching.leftmost
      - ecmascript/characters.literal
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: "\u20AC"
    subjects:
      - {subject: "\u20ACa\u20AC", start: 1, expect: [{at: 2, text: "\u20AC"}]}
      - {subject: "\U00010000\u20AC\u20AC", start: 2, expect: [{at: 2, text: "\u20AC"}]}
      - {subject: "\u20AC\u20AD", start: 1, expect: no-match}
  - id: anchored-option-stops-the-search-moving-on
    clauses:
      - gregex/metacharacters.left-to-right
      - squeak/metacharacters.left-to-right
      - glock/metacharacters.left-to-right
      - java/characters.literal
      - re2/characters.literal
      - ecmascript/searching.leftmost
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
    pattern: 'ab'
    flags: [anchored]
    subjects:
      - {subject: abc, expect: [ab]}
      - {subject: cab, expect: no-match}
      - {subject: "\nab", expect: no-match}
  - id: anchored-option-holds-at-the-start-offset
    clauses:
      - gregex/metacharacters.left-to-right
      - glock/metacharacters.left-to-right
      - java/characters.literal
      - re2/characters.literal
      - ecmascript/searching.leftmost
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: 'ab'
    flags: [anchored]
    subjects:
      - {subject: cab, start: 1, expect: [ab]}
      - {subject: abab, start: 1, expect: no-match}
  - id: empty-pattern-matches-where-the-search-begins
    clauses:
      - gregex/metacharacters.left-to-right
      - squeak/metacharacters.left-to-right
      - glock/metacharacters.left-to-right
      - java/characters.literal
      - re2/characters.literal
      - ecmascript/searching.leftmost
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
    pattern: ''
    subjects:
      - {subject: '', expect: ['']}
      - {subject: abc, expect: [{at: 0, text: ''}]}
  - id: literal-is-found-at-the-end-of-a-long-subject
    clauses:
      - gregex/metacharacters.left-to-right
      - gregex/metacharacters.literals
      - squeak/metacharacters.left-to-right
      - squeak/metacharacters.literals
      - glock/metacharacters.left-to-right
      - glock/metacharacters.literals
      - java/characters.literal
      - re2/characters.literal
      - ecmascript/searching.leftmost
      - ecmascript/characters.literal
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
    pattern: 'ab'
    subjects:
      - {subject: {join: [{repeat: a, times: 3000}, b]}, expect: [{span: [2999, 3001]}]}
      - {subject: {repeat: a, times: 3000}, expect: no-match}
  - id: unlisted-punctuation-is-ordinary
    clauses:
      - gregex/metacharacters.outside-class
      - gregex/metacharacters.literals
      - squeak/metacharacters.outside-class
      - squeak/metacharacters.literals
      - glock/metacharacters.outside-class
      - glock/metacharacters.literals
      - java/characters.literal
      - re2/characters.literal
      - ecmascript/syntax.syntax-characters
      - ecmascript/characters.literal
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript]
    pattern: '!"#%&'',-/:;<=>@_`~ }]'
    subjects:
      - {subject: '!"#%&'',-/:;<=>@_`~ }]', expect: ['!"#%&'',-/:;<=>@_`~ }]']}
      - {subject: '!"#%&'',-/:;<=>@_`~}]', expect: no-match}
  - id: wide-literals-match-by-code-point
    clauses:
      - gregex/metacharacters.literals
      - glock/metacharacters.literals
      - java/characters.literal
      - re2/characters.literal
      - ecmascript/characters.literal
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: "\xE9\u0100\u20AC\U00010400"
    note: A composed letter and its decomposed spelling are different text.
    subjects:
      - {subject: "x\xE9\u0100\u20AC\U00010400", expect: ["\xE9\u0100\u20AC\U00010400"]}
      - {subject: "\xE9\u0100\u20AC\U00010401", expect: no-match}
      - {subject: "e\u0301\u0100\u20AC\U00010400", expect: no-match}
  - id: high-byte-literals-match-themselves
    clauses: [gregex/metacharacters.literals, squeak/metacharacters.literals, glock/metacharacters.literals]
    mode: bytes
    pattern: "\x80\xFF"
    subjects:
      - {subject: "a\x80\xFF", expect: ["\x80\xFF"]}
      - {subject: "\x00\x7F", expect: no-match}
      - {subject: "\xC2\x80\xC3\xBF", expect: no-match}
  - id: search-passes-over-zero-characters
    clauses:
      - gregex/metacharacters.literals
      - gregex/metacharacters.left-to-right
      - squeak/metacharacters.literals
      - squeak/metacharacters.left-to-right
      - glock/metacharacters.literals
      - glock/metacharacters.left-to-right
      - java/characters.literal
      - re2/characters.literal
      - ecmascript/characters.literal
      - ecmascript/searching.leftmost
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
    pattern: 'ab'
    subjects:
      - {subject: "\x00\x00ab", expect: [ab]}
      - {subject: "a\x00b", expect: no-match}
  - id: every-metacharacter-acts-in-one-pattern
    clauses:
      - gregex/metacharacters.outside-class
      - squeak/metacharacters.outside-class
      - glock/metacharacters.outside-class
      - java/characters.literal
      - re2/characters.literal
      - ecmascript/syntax.syntax-characters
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
    pattern: '^(?:a|b)(c*)d+?e?[fg]{2}.\.$'
    subjects:
      - {subject: 'accddefgx.', expect: ['accddefgx.', cc]}
      - {subject: 'bdff..', expect: ['bdff..', {at: 1, text: ''}]}
      - {subject: 'bff..', expect: no-match}
      - {subject: 'adf-.', expect: no-match}
      - {subject: adfgxy, expect: no-match}
      - {subject: 'xbdff..', expect: no-match}
      - {subject: 'bdff..x', expect: no-match}
  - id: asterisk-is-a-quantifier-and-no-literal
    clauses:
      - gregex/metacharacters.outside-class
      - squeak/metacharacters.outside-class
      - glock/metacharacters.outside-class
      - java/characters.literal
      - re2/characters.literal
      - ecmascript/syntax.syntax-characters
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
    pattern: 'ab*'
    subjects:
      - {subject: abb, expect: [abb]}
      - {subject: 'a*', expect: [a]}
      - {subject: 'b*', expect: no-match}
  - id: question-mark-changes-what-a-parenthesis-opens
    clauses:
      - gregex/metacharacters.outside-class
      - squeak/metacharacters.outside-class
      - glock/metacharacters.outside-class
      - java/characters.literal
      - re2/characters.literal
      - ecmascript/syntax.syntax-characters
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
    pattern: '(?:a)(b)'
    subjects:
      - {subject: ab, expect: [ab, b]}
      - {subject: '?:b', expect: no-match}
  - id: bare-opening-parenthesis-is-no-literal
    clauses:
      - gregex/metacharacters.outside-class
      - squeak/metacharacters.outside-class
      - glock/metacharacters.outside-class
      - java/characters.literal
      - re2/characters.literal
      - ecmascript/syntax.syntax-characters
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
    pattern: 'a('
    expect: error
  - id: bare-closing-parenthesis-is-no-literal
    clauses:
      - gregex/metacharacters.outside-class
      - squeak/metacharacters.outside-class
      - glock/metacharacters.outside-class
      - java/characters.literal
      - re2/characters.literal
      - ecmascript/syntax.syntax-characters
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
    pattern: 'a)'
    expect: error
  - id: bare-asterisk-is-no-literal
    clauses:
      - gregex/metacharacters.outside-class
      - squeak/metacharacters.outside-class
      - glock/metacharacters.outside-class
      - re2/characters.literal
      - ecmascript/syntax.syntax-characters
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '*a'
    expect: error
  - id: every-class-metacharacter-acts-in-one-class
    clauses: [gregex/metacharacters.inside-class, squeak/metacharacters.inside-class, glock/metacharacters.inside-class]
    pattern: '[^a-c\]]'
    subjects:
      - {subject: 'abc]d', expect: [d]}
      - {subject: '-', expect: ['-']}
      - {subject: '^', expect: ['^']}
      - {subject: '\', expect: ['\']}
      - {subject: 'b]', expect: no-match}
  - id: inner-opening-bracket-starts-no-class
    clauses:
      - gregex/metacharacters.inside-class
      - gregex/square-brackets.other-characters-are-ordinary
      - squeak/metacharacters.inside-class
      - squeak/square-brackets.other-characters-are-ordinary
      - glock/metacharacters.inside-class
      - glock/minus.other-characters-are-ordinary
    pattern: '^[[a]]$'
    subjects:
      - {subject: 'a]', expect: ['a]']}
      - {subject: '[]', expect: ['[]']}
      - {subject: a, expect: no-match}
      - {subject: '[a]', expect: no-match}
  - id: caseless-literals-match-in-either-case
    clauses: [gregex/metacharacters.caseless, java/case.ascii, re2/flags.caseless, ecmascript/case.ignored]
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
    pattern: 'The Fox'
    flags: [caseless]
    subjects:
      - {subject: 'the fox', expect: ['the fox']}
      - {subject: 'THE FOX', expect: ['THE FOX']}
      - {subject: 'tHe fOx', expect: ['tHe fOx']}
      - {subject: 'the fix', expect: no-match}
  - id: caseless-leaves-ascii-punctuation-alone
    clauses: [gregex/metacharacters.caseless, java/case.ascii, re2/flags.caseless, ecmascript/case.ignored]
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
    pattern: '@\[_'
    flags: [caseless]
    note: Each pair differs only in the bit that separates the cases of a letter.
    subjects:
      - {subject: '@[_', expect: ['@[_']}
      - {subject: '`[_', expect: no-match}
      - {subject: '@{_', expect: no-match}
      - {subject: "@[\x7F", expect: no-match}
  - id: caseless-literals-fold-beyond-ascii
    clauses: [gregex/metacharacters.caseless, re2/flags.caseless, ecmascript/case.ignored]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: "\xE9\u0100\u0434"
    flags: [caseless]
    subjects:
      - {subject: "\xC9\u0101\u0414", expect: ["\xC9\u0101\u0414"]}
      - {subject: "\xE9\u0100\u0434", expect: ["\xE9\u0100\u0434"]}
      - {subject: "e\u0100\u0434", expect: no-match}
      - {subject: "\xE9\u0102\u0434", expect: no-match}
  - id: caseless-folds-letters-of-different-byte-lengths
    clauses: [gregex/metacharacters.caseless, re2/flags.caseless, ecmascript/case.ignored]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: "\xFFx"
    flags: [caseless]
    subjects:
      - {subject: "\u0178X", expect: ["\u0178X"]}
      - {subject: "\xFFx", expect: ["\xFFx"]}
      - {subject: "\xDFx", expect: no-match}
  - id: caseless-does-not-expand-sharp-s
    clauses: [gregex/metacharacters.caseless, java/case.ascii, re2/flags.caseless, ecmascript/case.ignored]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: "\xDF"
    flags: [caseless]
    note: A letter is compared with one letter, never with a sequence.
    subjects:
      - {subject: "\xDF", expect: ["\xDF"]}
      - {subject: ss, expect: no-match}
      - {subject: SS, expect: no-match}
  - id: caseless-leaves-high-bytes-alone
    clauses: [gregex/metacharacters.caseless]
    mode: bytes
    pattern: "\xE9"
    flags: [caseless]
    note: The default tables know only the ASCII letters.
    subjects:
      - {subject: "\xE9", expect: ["\xE9"]}
      - {subject: "\xC9", expect: no-match}
