format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: escaped-asterisk-matches-an-asterisk
    clauses:
      - gregex/backslash.escaped-asterisk
      - squeak/backslash.escaped-asterisk
      - glock/backslash.escaped-asterisk
      - java/quoting.non-letters
      - re2/escapes.punctuation
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: 'a\*'
    subjects:
      - {subject: 'a**', expect: ['a*']}
      - {subject: aaa, expect: no-match}
      - {subject: 'a:', expect: no-match}
  - id: escaped-metacharacters-match-themselves
    clauses:
      - gregex/backslash.escapes-metacharacter
      - squeak/backslash.escapes-metacharacter
      - glock/backslash.escapes-metacharacter
      - java/quoting.non-letters
      - re2/escapes.punctuation
      - ecmascript/escapes.identity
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
    pattern: '\^\$\.\[\|\(\)\?\*\+\{'
    subjects:
      - {subject: '^$.[|()?*+{', expect: ['^$.[|()?*+{']}
      - {subject: '^$x[|()?*+{', expect: no-match}
      - {subject: '', expect: no-match}
  - id: escaped-brace-starts-no-quantifier
    clauses:
      - gregex/backslash.escapes-metacharacter
      - squeak/backslash.escapes-metacharacter
      - glock/backslash.escapes-metacharacter
      - java/quoting.non-letters
      - re2/escapes.punctuation
      - ecmascript/escapes.identity
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript]
    pattern: 'a\{2}'
    subjects:
      - {subject: 'a{2}', expect: ['a{2}']}
      - {subject: aa, expect: no-match}
  - id: escaped-bar-separates-nothing
    clauses:
      - gregex/backslash.escapes-metacharacter
      - squeak/backslash.escapes-metacharacter
      - glock/backslash.escapes-metacharacter
      - java/quoting.non-letters
      - re2/escapes.punctuation
      - ecmascript/escapes.identity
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
    pattern: 'a\|b'
    subjects:
      - {subject: 'a|b', expect: ['a|b']}
      - {subject: a, expect: no-match}
      - {subject: b, expect: no-match}
  - id: escaped-parentheses-take-no-group-number
    clauses:
      - gregex/backslash.escapes-metacharacter
      - squeak/backslash.escapes-metacharacter
      - glock/backslash.escapes-metacharacter
      - java/quoting.non-letters
      - re2/escapes.punctuation
      - ecmascript/escapes.identity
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
    pattern: '\((a)\)'
    subjects:
      - {subject: '(a)', expect: ['(a)', a]}
      - {subject: a, expect: no-match}
  - id: escaped-metacharacter-takes-a-quantifier
    clauses:
      - gregex/backslash.escapes-metacharacter
      - squeak/backslash.escapes-metacharacter
      - glock/backslash.escapes-metacharacter
      - java/quoting.non-letters
      - re2/escapes.punctuation
      - ecmascript/escapes.identity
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
    pattern: '\++'
    subjects:
      - {subject: 'a+++', expect: ['+++']}
      - {subject: '\', expect: no-match}
  - id: needless-escapes-match-the-punctuation
    clauses:
      - gregex/backslash.needless-escape
      - squeak/backslash.needless-escape
      - glock/backslash.needless-escape
      - java/quoting.non-letters
      - re2/escapes.punctuation
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\!\"\#\%\&\''\,\-\/\:\;\=\@\_\`\~\ \}\]'
    subjects:
      - {subject: '!"#%&'',-/:;=@_`~ }]', expect: ['!"#%&'',-/:;=@_`~ }]']}
      - {subject: '\!"#%&'',-/:;=@_`~ }', expect: no-match}
  - id: escaped-angle-brackets-are-no-word-edges
    clauses:
      - gregex/backslash.needless-escape
      - squeak/backslash.needless-escape
      - glock/backslash.needless-escape
      - java/quoting.non-letters
      - re2/escapes.punctuation
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\<a\>'
    subjects:
      - {subject: '<a>', expect: ['<a>']}
      - {subject: a, expect: no-match}
      - {subject: ' a ', expect: no-match}
  - id: escaped-control-character-matches-itself
    clauses:
      - gregex/backslash.needless-escape
      - squeak/backslash.needless-escape
      - glock/backslash.needless-escape
      - java/quoting.non-letters
      - re2/escapes.punctuation
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: "a\\\nb"
    subjects:
      - {subject: "a\nb", expect: ["a\nb"]}
      - {subject: ab, expect: no-match}
      - {subject: anb, expect: no-match}
  - id: escaped-wide-character-matches-itself
    clauses: [gregex/backslash.needless-escape, glock/backslash.needless-escape, java/quoting.non-letters]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: "\\\u20AC+"
    subjects:
      - {subject: "\u20AC\u20AC", expect: ["\u20AC\u20AC"]}
      - {subject: '\', expect: no-match}
  - id: escaped-high-byte-matches-itself
    clauses: [gregex/backslash.needless-escape, squeak/backslash.needless-escape, glock/backslash.needless-escape]
    mode: bytes
    pattern: "\\\xA7"
    subjects:
      - {subject: "\\\xA7", expect: ["\xA7"]}
      - {subject: '''', expect: no-match}
  - id: doubled-backslash-matches-one-backslash
    clauses:
      - gregex/backslash.escaped-backslash
      - squeak/backslash.escaped-backslash
      - glock/backslash.escaped-backslash
      - java/characters.backslash
      - re2/escapes.punctuation
      - ecmascript/escapes.identity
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
    pattern: 'a\\b'
    subjects:
      - {subject: 'a\b', expect: ['a\b']}
      - {subject: 'a\\b', expect: no-match}
      - {subject: 'a b', expect: no-match}
      - {subject: a, expect: no-match}
  - id: doubled-backslash-leaves-the-next-metacharacter-active
    clauses:
      - gregex/backslash.escaped-backslash
      - squeak/backslash.escaped-backslash
      - glock/backslash.escaped-backslash
      - java/characters.backslash
      - re2/escapes.punctuation
      - ecmascript/escapes.identity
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
    pattern: 'a\\*'
    subjects:
      - {subject: 'a\\', expect: ['a\\']}
      - {subject: 'a*', expect: [a]}
      - {subject: '\*', expect: no-match}
  - id: backslash-ending-the-pattern-is-rejected
    clauses:
      - gregex/backslash.escaped-backslash
      - squeak/backslash.escaped-backslash
      - glock/backslash.escaped-backslash
      - java/characters.backslash
      - re2/escapes.punctuation
      - ecmascript/escapes.identity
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
    pattern: 'a\'
    note: Nothing is left for it to escape.
    expect: error
  - id: escapes-make-class-metacharacters-members
    clauses:
      - gregex/backslash.escapes-in-class
      - squeak/backslash.escapes-in-class
      - glock/backslash.escapes-in-class
      - java/classes.metacharacters
      - re2/escapes.punctuation
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '[\^a\-z\]\\]+'
    subjects:
      - {subject: '^a-z]\', expect: ['^a-z]\']}
      - {subject: m, expect: no-match}
      - {subject: '[', expect: no-match}
  - id: doubled-backslash-lets-the-class-close
    clauses:
      - gregex/backslash.escapes-in-class
      - gregex/backslash.escaped-backslash
      - squeak/backslash.escapes-in-class
      - squeak/backslash.escaped-backslash
      - glock/backslash.escapes-in-class
      - glock/backslash.escaped-backslash
      - java/classes.metacharacters
      - re2/escapes.punctuation
      - ecmascript/escapes.identity
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript]
    pattern: '[\\]]'
    subjects:
      - {subject: '\]', expect: ['\]']}
      - {subject: ']', expect: no-match}
      - {subject: '\', expect: no-match}
  - id: extended-drops-each-kind-of-white-space
    clauses: [gregex/backslash.extended-ignores-space, squeak/backslash.extended-ignores-space, java/flags.comments-white-space]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: " a b\tc\nd\re\x0Cf "
    flags: [extended]
    subjects:
      - {subject: abcdef, expect: [abcdef]}
      - {subject: " a b\tc\nd\re\x0Cf ", expect: no-match}
  - id: white-space-and-hash-count-without-extended
    clauses:
      - gregex/backslash.extended-ignores-space
      - gregex/backslash.extended-ignores-comment
      - squeak/backslash.extended-ignores-space
      - squeak/backslash.extended-ignores-comment
      - java/flags.comments-white-space
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'a b#c'
    subjects:
      - {subject: 'a b#c', expect: ['a b#c']}
      - {subject: ab, expect: no-match}
      - {subject: 'a b', expect: no-match}
  - id: extended-keeps-white-space-in-a-class
    clauses: [gregex/backslash.extended-ignores-space, squeak/backslash.extended-ignores-space]
    pattern: "a[ \t]b"
    flags: [extended]
    subjects:
      - {subject: 'a b', expect: ['a b']}
      - {subject: "a\tb", expect: ["a\tb"]}
      - {subject: ab, expect: no-match}
  - id: extended-space-may-part-an-item-from-its-quantifier
    clauses: [gregex/backslash.extended-ignores-space, squeak/backslash.extended-ignores-space, java/flags.comments-white-space]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'a b +'
    flags: [extended]
    subjects:
      - {subject: abbb, expect: [abbb]}
      - {subject: abab, expect: [{at: 0, text: ab}]}
      - {subject: 'a b ', expect: no-match}
  - id: extended-space-ends-a-hex-escape
    clauses:
      - gregex/backslash.extended-ignores-space
      - gregex/non-printing.hex-fewer-digits
      - squeak/backslash.extended-ignores-space
      - squeak/backslash.hex-fewer-digits
    pattern: '\x4 1'
    flags: [extended]
    subjects:
      - {subject: "\x041", expect: ["\x041"]}
      - {subject: A, expect: no-match}
  - id: extended-hash-hides-the-rest-of-its-line
    clauses:
      - gregex/backslash.extended-ignores-comment
      - squeak/backslash.extended-ignores-comment
      - java/flags.comments-to-line-end
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: "a#b([*\nc"
    flags: [extended]
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: abc, expect: no-match}
      - {subject: a, expect: no-match}
  - id: extended-hash-may-hide-the-rest-of-the-pattern
    clauses:
      - gregex/backslash.extended-ignores-comment
      - squeak/backslash.extended-ignores-comment
      - java/flags.comments-to-line-end
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'a#b|c'
    flags: [extended]
    subjects:
      - {subject: 'a#b', expect: [a]}
      - {subject: c, expect: no-match}
  - id: extended-comment-runs-past-an-escape-for-newline
    clauses:
      - gregex/backslash.extended-ignores-comment
      - squeak/backslash.extended-ignores-comment
      - java/flags.comments-to-line-end
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'a#\nb'
    flags: [extended]
    note: Only a real newline ends the comment.
    subjects:
      - {subject: ab, expect: [a]}
      - {subject: b, expect: no-match}
  - id: extended-keeps-a-hash-in-a-class
    clauses: [gregex/backslash.extended-ignores-comment, squeak/backslash.extended-ignores-comment]
    pattern: 'a[#]b'
    flags: [extended]
    subjects:
      - {subject: 'a#b', expect: ['a#b']}
      - {subject: a, expect: no-match}
      - {subject: ab, expect: no-match}
  - id: extended-keeps-an-escaped-space
    clauses: [gregex/backslash.extended-escapes, squeak/backslash.extended-escapes, java/flags.comments-white-space]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'a \  b'
    flags: [extended]
    subjects:
      - {subject: 'a b', expect: ['a b']}
      - {subject: ab, expect: no-match}
      - {subject: 'a  b', expect: no-match}
  - id: extended-keeps-an-escaped-hash
    clauses: [gregex/backslash.extended-escapes, squeak/backslash.extended-escapes, java/flags.comments-white-space]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'a\#b'
    flags: [extended]
    subjects:
      - {subject: 'a#b', expect: ['a#b']}
      - {subject: a, expect: no-match}
      - {subject: ab, expect: no-match}
  - id: extended-keeps-white-space-given-by-code
    clauses:
      - gregex/backslash.extended-ignores-space
      - gregex/non-printing.hex
      - squeak/backslash.extended-ignores-space
      - squeak/backslash.hex
      - glock/backslash.hex
      - java/flags.comments-white-space
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'a\x20\t\x23b'
    flags: [extended]
    subjects:
      - {subject: "a \t#b", expect: ["a \t#b"]}
      - {subject: ab, expect: no-match}
  - id: quoted-metacharacters-are-literal
    clauses: [gregex/backslash.quoting, java/quoting.quote, re2/escapes.quoting]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\Q^(a|b)*.[$\E'
    subjects:
      - {subject: '^(a|b)*.[$', expect: ['^(a|b)*.[$']}
      - {subject: ab, expect: no-match}
  - id: metacharacters-act-again-after-the-quote
    clauses: [gregex/backslash.quoting, java/quoting.quote, re2/escapes.quoting]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\Q.\E.'
    subjects:
      - {subject: '.x', expect: ['.x']}
      - {subject: '..', expect: ['..']}
      - {subject: 'x.', expect: no-match}
  - id: quoted-backslash-escapes-nothing
    clauses: [gregex/backslash.quoting, java/quoting.quote, re2/escapes.quoting]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\Q\d\\E'
    subjects:
      - {subject: '\d\', expect: ['\d\']}
      - {subject: '1\', expect: no-match}
      - {subject: '\d', expect: no-match}
  - id: quantifier-after-a-quote-repeats-its-last-character
    clauses: [gregex/backslash.quoting]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\Qab\E+'
    subjects:
      - {subject: abbb, expect: [abbb]}
      - {subject: abab, expect: [{at: 0, text: ab}]}
      - {subject: 'a+', expect: no-match}
  - id: quote-without-an-end-runs-to-the-end-of-the-pattern
    clauses: [gregex/backslash.quoting, java/quoting.quote, re2/escapes.quoting]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: 'a\Q+)'
    note: The document is silent on a missing \E.
    subjects:
      - {subject: 'a+)', expect: ['a+)']}
      - {subject: 'aa)', expect: no-match}
  - id: quotes-do-not-nest
    clauses: [gregex/backslash.quoting, java/quoting.quote, re2/escapes.quoting]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\Qa\Qb\E.'
    subjects:
      - {subject: 'a\Qbc', expect: ['a\Qbc']}
      - {subject: 'ab.', expect: no-match}
  - id: empty-quote-adds-nothing
    clauses: [gregex/backslash.quoting, java/quoting.quote, re2/escapes.quoting]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: 'a\Q\Eb'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: aQEb, expect: no-match}
  - id: quote-end-without-a-start-is-dropped
    clauses: [gregex/backslash.quoting]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a\Eb'
    note: The document is silent on a stray \E.
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: aEb, expect: no-match}
  - id: quote-can-hide-a-closing-parenthesis
    clauses: [gregex/backslash.quoting, java/quoting.quote, re2/escapes.quoting]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(a\Q)\E'
    expect: error
  - id: quote-keeps-space-and-hash-under-extended
    clauses: [gregex/backslash.quoting, gregex/backslash.extended-ignores-space, java/quoting.quote]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\Qa #b\E c'
    flags: [extended]
    subjects:
      - {subject: 'a #bc', expect: ['a #bc']}
      - {subject: ac, expect: no-match}
      - {subject: 'a #b c', expect: no-match}
  - id: quoted-letters-obey-caseless
    clauses: [gregex/backslash.quoting, gregex/metacharacters.caseless, java/quoting.quote, re2/escapes.quoting]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\Qa.b\E'
    flags: [caseless]
    subjects:
      - {subject: 'A.B', expect: ['A.B']}
      - {subject: AxB, expect: no-match}
  - id: quoted-bracket-does-not-close-the-class
    clauses: [gregex/backslash.quoting-in-class, java/quoting.quote]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '[a\Q]\E]+'
    subjects:
      - {subject: 'a]a', expect: ['a]a']}
      - {subject: 'QE\', expect: no-match}
  - id: quoted-hyphen-makes-no-range
    clauses: [gregex/backslash.quoting-in-class, java/quoting.quote]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '[a\Q-\Ez]+'
    subjects:
      - {subject: 'a-z', expect: ['a-z']}
      - {subject: m, expect: no-match}
  - id: quoted-circumflex-does-not-negate
    clauses: [gregex/backslash.quoting-in-class, java/quoting.quote]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '[\Q^\Ea]+'
    subjects:
      - {subject: '^a', expect: ['^a']}
      - {subject: b, expect: no-match}
  - id: quoted-type-escape-is-two-members
    clauses: [gregex/backslash.quoting-in-class, java/quoting.quote]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '[\Q\d\E]+'
    subjects:
      - {subject: '\d', expect: ['\d']}
      - {subject: '1', expect: no-match}
  - id: quoted-characters-can-be-the-ends-of-a-range
    clauses: [gregex/backslash.quoting-in-class, gregex/square-brackets.range, java/quoting.quote]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '[\Qd\E-\Qm\E]+'
    subjects:
      - {subject: cdgmn, expect: [dgm]}
      - {subject: '-', expect: no-match}
