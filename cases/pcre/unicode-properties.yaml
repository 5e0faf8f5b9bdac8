format: 1
dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: property-escape-wants-the-property
    clauses: [gregex/unicode-properties.has-property, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Lu}'
    subjects:
      - {subject: aA, expect: [A]}
      - {subject: "\xE9\xC9", expect: ["\xC9"]}
      - {subject: "\u0394", expect: ["\u0394"]}
      - {subject: "\U00010400", expect: ["\U00010400"]}
      - {subject: "a1\u03B4", expect: no-match}
      - {subject: '', expect: no-match}
  - id: capital-property-escape-wants-its-absence
    clauses: [gregex/unicode-properties.lacks-property, java/properties.negation, re2/properties.negation]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\P{Lu}'
    subjects:
      - {subject: Aa, expect: [a]}
      - {subject: "\n", expect: ["\n"]}
      - {subject: "\u0394\u4E00", expect: ["\u4E00"]}
      - {subject: "A\u0394", expect: no-match}
      - {subject: '', expect: no-match}
  - id: properties-read-bytes-as-latin-1
    clauses: [gregex/unicode-properties.has-property]
    mode: bytes
    pattern: '\p{Lu}\p{Ll}'
    subjects:
      - {subject: "\xC9\xE9", expect: ["\xC9\xE9"]}
      - {subject: "\xD7\xE9", expect: no-match}
      - {subject: "\xC3\xA9", expect: no-match}
  - id: repeated-property-gives-back-whole-characters
    clauses: [gregex/unicode-properties.has-property, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(\p{L}+)\p{Ll}'
    subjects:
      - {subject: "\u0394\u4E00\u03B4\U00010400", expect: ["\u0394\u4E00\u03B4", "\u0394\u4E00"]}
      - {subject: "\u03B4\u0394", expect: no-match}
  - id: counted-lazy-property-stops-early
    clauses:
      - gregex/unicode-properties.has-property
      - gregex/unicode-properties.lacks-property
      - java/properties.categories
      - re2/properties.categories
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{N}{2,3}?\P{N}'
    subjects:
      - {subject: "1\u0660a", expect: ["1\u0660a"]}
      - {subject: "12\xBD\u2160 ", expect: ["2\xBD\u2160 "]}
      - {subject: '1a', expect: no-match}
      - {subject: '12', expect: no-match}
  - id: property-works-in-a-lookbehind
    clauses: [gregex/unicode-properties.has-property, java/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?<=\p{Lu})x'
    subjects:
      - {subject: "\u0394x", expect: [x]}
      - {subject: "\U00010400x", expect: [x]}
      - {subject: "\u03B4x", expect: no-match}
      - {subject: x, expect: no-match}
  - id: any-property-takes-every-character
    clauses: [gregex/unicode-properties.any, gregex/unicode-properties.other-names-unsupported, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '^\p{Any}$'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "\n", expect: ["\n"]}
      - {subject: "\x00", expect: ["\x00"]}
      - {subject: "\u0378", expect: ["\u0378"]}
      - {subject: "\U0010FFFD", expect: ["\U0010FFFD"]}
      - {subject: '', expect: no-match}
      - {subject: ab, expect: no-match}
  - id: negated-any-property-never-matches
    clauses: [gregex/unicode-properties.not-any]
    pattern: '\P{Any}'
    subjects:
      - {subject: "a\n\x00\u0378\U0010FFFD", expect: no-match}
      - {subject: '', expect: no-match}
  - id: negated-any-property-can-be-skipped
    clauses: [gregex/unicode-properties.not-any]
    pattern: 'a\P{Any}*b|\P{Any}|c'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: c, expect: [c]}
      - {subject: axb, expect: no-match}
  - id: block-name-is-no-property
    clauses: [gregex/unicode-properties.other-names-unsupported]
    pattern: '\p{InMusicalSymbols}'
    expect: error
  - id: boolean-property-name-is-rejected
    clauses: [gregex/unicode-properties.other-names-unsupported]
    dialects: [gregex, pcre1]
    pattern: '\p{Alphabetic}'
    expect: error
  - id: script-name-in-lower-case-is-rejected
    clauses: [gregex/unicode-properties.other-names-unsupported, gregex/unicode-properties.scripts]
    dialects: [gregex, pcre1]
    pattern: '\p{greek}'
    expect: error
  - id: unknown-two-letter-category-is-rejected
    clauses: [gregex/unicode-properties.other-names-unsupported, gregex/unicode-properties.two-letter-categories]
    pattern: '\p{Lx}'
    expect: error
  - id: unknown-one-letter-category-is-rejected
    clauses: [gregex/unicode-properties.major-categories]
    pattern: '\pQ'
    expect: error
  - id: empty-property-name-is-rejected
    clauses: [gregex/unicode-properties.other-names-unsupported]
    pattern: '\p{}'
    expect: error
  - id: property-escape-without-a-name-is-rejected
    clauses: [gregex/unicode-properties.has-property, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: 'a\p'
    expect: error
  - id: property-name-without-its-closing-brace-is-rejected
    clauses: [gregex/unicode-properties.has-property, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\p{Lu'
    expect: error
  - id: long-category-name-is-rejected
    clauses: [gregex/unicode-properties.no-long-names, re2/properties.exact-names]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\p{Letter}'
    expect: error
  - id: is-prefix-on-a-category-is-rejected
    clauses: [gregex/unicode-properties.no-is-prefix, re2/properties.exact-names]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\p{IsL}'
    expect: error
  - id: is-prefix-on-a-script-is-rejected
    clauses: [gregex/unicode-properties.no-is-prefix, re2/properties.exact-names]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\p{IsGreek}'
    expect: error
  - id: greek-script-spans-its-blocks
    clauses: [gregex/unicode-properties.scripts, gregex/unicode-properties.no-is-prefix, re2/properties.scripts]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\p{Greek}+'
    note: U+03E2 lies in the Greek block but is Coptic, and the micro sign is Common.
    subjects:
      - {subject: "a\u03B1\u03A9\u1F00b", expect: ["\u03B1\u03A9\u1F00"]}
      - {subject: "A\u0410", expect: no-match}
      - {subject: "\u03E2", expect: no-match}
      - {subject: "\xB5", expect: no-match}
  - id: negated-han-script-takes-other-scripts
    clauses: [gregex/unicode-properties.scripts, gregex/unicode-properties.lacks-property, re2/properties.scripts]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\P{Han}+'
    subjects:
      - {subject: "\u4E00a\u3042\u30A2\u4E8C", expect: ["a\u3042\u30A2"]}
      - {subject: "\u4E00\U00020000", expect: no-match}
  - id: scripts-tell-look-alike-letters-apart
    clauses: [gregex/unicode-properties.scripts, re2/properties.scripts]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '(\p{Latin})|(\p{Cyrillic})|(\p{Greek})'
    subjects:
      - {subject: A, expect: [A, A]}
      - {subject: "\u0410", expect: ["\u0410", null, "\u0410"]}
      - {subject: "\u0391", expect: ["\u0391", null, null, "\u0391"]}
      - {subject: '1', expect: no-match}
  - id: script-holds-more-than-letters
    clauses: [gregex/unicode-properties.scripts, re2/properties.scripts]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\p{Thai}+'
    subjects:
      - {subject: "1\u0E01\u0E31\u0E50", expect: ["\u0E01\u0E31\u0E50"]}
      - {subject: "\u0E81", expect: no-match}
  - id: script-name-leaves-out-shared-punctuation
    clauses: [gregex/unicode-properties.scripts, gregex/unicode-properties.common, re2/properties.scripts]
    dialects: [gregex, pcre1, re2]
    pattern: '\p{Han}'
    subjects:
      - {subject: "\u3001\u4E00", expect: ["\u4E00"]}
      - {subject: "\u3001", expect: no-match}
  - id: common-script-holds-shared-characters
    clauses: [gregex/unicode-properties.common, re2/properties.scripts]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\p{Common}+'
    note: The combining mark U+20D0 is in Inherited.
    subjects:
      - {subject: "a1 +\u20ACb", expect: ["1 +\u20AC"]}
      - {subject: "a\u03B1\u4E00", expect: no-match}
      - {subject: "\u20D0", expect: no-match}
  - id: unassigned-code-point-is-in-the-common-script
    clauses: [gregex/unicode-properties.common, gregex/unicode-properties.unassigned]
    dialects: [gregex, pcre1]
    pattern: '\p{Common}'
    subjects:
      - {subject: "\u0378", expect: ["\u0378"]}
      - {subject: "\u03B1", expect: no-match}
  - id: script-name-joins-words-with-an-underscore
    clauses: [gregex/unicode-properties.script-underscores, re2/properties.scripts]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\p{Linear_B}\p{Old_Italic}'
    subjects:
      - {subject: "\U00010000\U00010300", expect: ["\U00010000\U00010300"]}
      - {subject: "\U00010300\U00010000", expect: no-match}
      - {subject: BI, expect: no-match}
  - id: script-name-with-a-space-is-rejected
    clauses: [gregex/unicode-properties.script-underscores]
    dialects: [gregex, pcre1]
    pattern: '\p{Linear B}'
    expect: error
  - id: circumflex-negates-a-category
    clauses: [gregex/unicode-properties.circumflex-negates, re2/properties.negation]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\p{^Lu}+'
    subjects:
      - {subject: "Aa1\nB", expect: ["a1\n"]}
      - {subject: "A\u0394", expect: no-match}
  - id: circumflex-negates-a-script
    clauses: [gregex/unicode-properties.circumflex-negates, gregex/unicode-properties.scripts, re2/properties.negation]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\p{^Greek}'
    subjects:
      - {subject: "\u03B1a", expect: [a]}
      - {subject: "\u03B1", expect: no-match}
  - id: circumflex-undoes-a-capital-property-escape
    clauses: [gregex/unicode-properties.circumflex-negates, gregex/unicode-properties.lacks-property, re2/properties.negation]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\P{^Lu}'
    subjects:
      - {subject: aA, expect: [A]}
      - {subject: a1, expect: no-match}
  - id: one-letter-property-needs-no-braces
    clauses:
      - gregex/unicode-properties.braces-optional
      - gregex/unicode-properties.no-long-names
      - java/properties.one-letter
      - re2/properties.one-letter
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\pL\PL'
    subjects:
      - {subject: a1, expect: [a1]}
      - {subject: "\u4E00 ", expect: ["\u4E00 "]}
      - {subject: ab, expect: no-match}
      - {subject: '1a', expect: no-match}
  - id: property-without-braces-takes-only-one-letter
    clauses: [gregex/unicode-properties.braces-optional, java/properties.one-letter, re2/properties.one-letter]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\pLu'
    subjects:
      - {subject: au, expect: [au]}
      - {subject: A, expect: no-match}
      - {subject: AB, expect: no-match}
  - id: circumflex-without-braces-is-rejected
    clauses: [gregex/unicode-properties.braces-optional]
    pattern: '\p^L'
    expect: error
  - id: cased-letter-property-is-three-categories
    clauses: [gregex/unicode-properties.cased-letter]
    pattern: '\p{L&}+'
    subjects:
      - {subject: "1Aa\u01C51", expect: ["Aa\u01C5"]}
      - {subject: "\u02B0", expect: no-match}
      - {subject: "\u05D0\u4E00", expect: no-match}
      - {subject: '&', expect: no-match}
  - id: negated-cased-letter-property-takes-other-letters
    clauses: [gregex/unicode-properties.cased-letter, gregex/unicode-properties.lacks-property]
    pattern: '\P{L&}+'
    subjects:
      - {subject: "a\u02B0\u05D01A", expect: ["\u02B0\u05D01"]}
      - {subject: "Aa\u01C5", expect: no-match}
  - id: unassigned-property-is-for-gaps-in-the-table
    clauses: [gregex/unicode-properties.unassigned, java/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\p{Cn}'
    note: Private use characters, ideographs and Hangul syllables are assigned, though listed only as ranges.
    subjects:
      - {subject: "\u0378", expect: ["\u0378"]}
      - {subject: "\U00050000", expect: ["\U00050000"]}
      - {subject: "\uFFFF", expect: ["\uFFFF"]}
      - {subject: "a\x00\uE000", expect: no-match}
      - {subject: "\u4E01\uAC01", expect: no-match}
  - id: caseless-leaves-the-upper-case-property-alone
    clauses: [gregex/unicode-properties.caseless-has-no-effect]
    dialects: [gregex, pcre1, pcre2@10.42]
    pattern: '\p{Lu}'
    flags: [caseless]
    subjects:
      - {subject: aA, expect: [A]}
      - {subject: "a\u03B4", expect: no-match}
  - id: caseless-leaves-a-negated-property-alone
    clauses: [gregex/unicode-properties.caseless-has-no-effect]
    dialects: [gregex, pcre1, pcre2@10.42]
    pattern: '\P{Ll}'
    flags: [caseless]
    subjects:
      - {subject: aA, expect: [A]}
      - {subject: a, expect: no-match}
  - id: caseless-leaves-a-property-in-a-class-alone
    clauses: [gregex/unicode-properties.caseless-has-no-effect, gregex/square-brackets.properties-in-class]
    dialects: [gregex, pcre1, pcre2@10.42]
    pattern: '[\p{Ll}X]+'
    flags: [caseless]
    subjects:
      - {subject: AaxX, expect: [axX]}
      - {subject: AB, expect: no-match}
  - id: caseless-leaves-a-script-alone
    clauses: [gregex/unicode-properties.caseless-has-no-effect, gregex/unicode-properties.scripts]
    pattern: '\p{Greek}'
    flags: [caseless]
    note: The capital of the micro sign is Greek, but the sign itself is not.
    subjects:
      - {subject: "\u039C", expect: ["\u039C"]}
      - {subject: "\xB5", expect: no-match}
  - id: extended-sequence-is-a-base-and-its-marks
    clauses: [gregex/unicode-properties.extended-sequence]
    pattern: '\X'
    subjects:
      - {subject: ab, expect: [a]}
      - {subject: "e\u0301e", expect: ["e\u0301"]}
      - {subject: "e\u0301\u0323\u20DDx", expect: ["e\u0301\u0323\u20DD"]}
      - {subject: "\u0915\u0903\u0915", expect: ["\u0915\u0903"]}
      - {subject: "\n", expect: ["\n"]}
      - {subject: '', expect: no-match}
  - id: extended-sequences-are-counted-by-their-bases
    clauses: [gregex/unicode-properties.extended-sequence]
    pattern: '^\X{2}$'
    subjects:
      - {subject: "a\u0301b\u0301\u0302", expect: ["a\u0301b\u0301\u0302"]}
      - {subject: ab, expect: [ab]}
      - {subject: "a\u0301", expect: no-match}
      - {subject: abc, expect: no-match}
  - id: extended-sequence-cannot-begin-at-a-mark
    clauses: [gregex/unicode-properties.extended-sequence-needs-base]
    dialects: [gregex]
    pattern: '\X'
    subjects:
      - {subject: "\u0301", expect: no-match}
      - {subject: "\u0301a\u0302", expect: ["a\u0302"]}
  - id: extended-sequence-takes-half-of-a-crlf
    clauses: [gregex/unicode-properties.extended-sequence]
    dialects: [gregex]
    pattern: '\X'
    note: Any character that is no mark can be a base, and only marks join it.
    subjects:
      - {subject: "\r\n", expect: ["\r"]}
      - {subject: "\n\u0301", expect: ["\n\u0301"]}
  - id: extended-sequence-does-not-join-hangul-jamo
    clauses: [gregex/unicode-properties.extended-sequence]
    dialects: [gregex]
    pattern: '\X'
    subject: "\u1100\u1161"
    expect: ["\u1100"]
  - id: extended-sequence-keeps-its-marks
    clauses: [gregex/unicode-properties.extended-sequence-is-atomic]
    pattern: '^\X\pM'
    subjects:
      - {subject: "e\u0301", expect: no-match}
      - {subject: "e\u0301\u0302", expect: no-match}
  - id: extended-sequence-leaves-no-mark-for-a-dot
    clauses: [gregex/unicode-properties.extended-sequence-is-atomic]
    pattern: '^\X(.)'
    subjects:
      - {subject: "e\u0301x", expect: ["e\u0301x", x]}
      - {subject: "e\u0301", expect: no-match}
  - id: repeated-extended-sequence-never-gives-back-a-lone-mark
    clauses: [gregex/unicode-properties.extended-sequence-is-atomic]
    pattern: '^(\X+)(.)'
    subjects:
      - {subject: "a\u0301b\u0302", expect: ["a\u0301b", "a\u0301", b]}
      - {subject: "a\u0301", expect: no-match}
  - id: spelled-out-extended-sequence-finds-the-same-text
    clauses: [gregex/unicode-properties.extended-sequence, gregex/unicode-properties.extended-sequence-needs-base]
    pattern: '(?>\PM\pM*)'
    subjects:
      - {subject: "e\u0301\u0323e", expect: ["e\u0301\u0323"]}
      - {subject: "\u0301a", expect: [a]}
      - {subject: "\u0301", expect: no-match}
