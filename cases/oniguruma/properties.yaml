format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-property-matches-members
    clauses: [oniguruma/character-types.property]
    pattern: '\p{Alpha}+'
    subjects:
      - {subject: '1aé2', expect: ['aé']}
      - {subject: 12, expect: no-match}
  - id: onig-property-with-caret-is-negated
    clauses: [oniguruma/character-types.property-caret]
    pattern: '\p{^Alpha}'
    subjects:
      - {subject: a1, expect: [1]}
      - {subject: "\n", expect: ["\n"]}
      - {subject: 'aé', expect: no-match}
  - id: onig-capital-property-is-negated
    clauses: [oniguruma/character-types.property-capital]
    pattern: '\P{Alpha}'
    subjects:
      - {subject: a1, expect: [1]}
      - {subject: 'aé', expect: no-match}
  - id: onig-two-negations-cancel
    clauses: [oniguruma/character-types.property-capital, oniguruma/character-types.property-caret]
    pattern: '\P{^Alpha}'
    subjects:
      - {subject: 1a, expect: [a]}
      - {subject: 1, expect: no-match}
  - id: onig-properties-in-class
    clauses: [oniguruma/character-types.property, oniguruma/character-types.property-capital]
    pattern: '[\p{Digit}\P{ASCII}]+'
    subjects:
      - {subject: 'a1éb', expect: ['1é']}
      - {subject: ab, expect: no-match}
  - id: onig-negated-property-in-negated-class
    clauses: [oniguruma/character-types.property-caret, oniguruma/character-class.negation]
    pattern: '[^\p{^Upper}]'
    subjects:
      - {subject: aB, expect: [B]}
      - {subject: a1, expect: no-match}
  - id: onig-alnum-property
    clauses: [oniguruma/character-types.property-alnum]
    pattern: '\p{Alnum}+'
    subjects:
      - {subject: "_a1é\u0663_", expect: ["a1é\u0663"]}
      - {subject: '_-²', expect: no-match}
  - id: onig-blank-property
    clauses: [oniguruma/character-types.property-blank]
    pattern: '\p{Blank}+'
    subjects:
      - {subject: " \t\u3000\n", expect: [" \t\u3000"]}
      - {subject: "\n\x0B", expect: no-match}
  - id: onig-cntrl-property
    clauses: [oniguruma/character-types.property-cntrl]
    pattern: '\p{Cntrl}+'
    subjects:
      - {subject: "\x00\x7F\x9F\xA0", expect: ["\x00\x7F\x9F"]}
      - {subject: " \xAD", expect: no-match}
  - id: onig-digit-property
    clauses: [oniguruma/character-types.property-digit]
    pattern: '\p{Digit}+'
    subjects:
      - {subject: "1\u0663²", expect: ["1\u0663"]}
      - {subject: a, expect: no-match}
  - id: onig-graph-property
    clauses: [oniguruma/character-types.property-graph]
    pattern: '\p{Graph}+'
    subjects:
      - {subject: ' a!é ', expect: ['a!é']}
      - {subject: " \x7F\xA0", expect: no-match}
  - id: onig-lower-property
    clauses: [oniguruma/character-types.property-lower]
    pattern: '\p{Lower}+'
    subjects:
      - {subject: 'AaéªÉ', expect: ['aéª']}
      - {subject: A1, expect: no-match}
  - id: onig-print-property
    clauses: [oniguruma/character-types.property-print]
    pattern: '\p{Print}+'
    subjects:
      - {subject: "\ta \xA0\n", expect: ["a \xA0"]}
      - {subject: "\x7F\u2028", expect: no-match}
  - id: onig-punct-property-lacks-symbols
    clauses: [oniguruma/character-types.property-punct, oniguruma-later/properties.punct-symbols]
    pattern: '\p{Punct}+'
    subjects:
      - {subject: '!_¿a', expect: ['!_¿']}
      - {subject: '$+<=>^`|~€', expect: no-match}
  - id: onig-space-property
    clauses: [oniguruma/character-types.property-space]
    pattern: '\p{Space}+'
    subjects:
      - {subject: " \x0B\u2028a", expect: [" \x0B\u2028"]}
      - {subject: "\u200B", expect: no-match}
  - id: onig-upper-property
    clauses: [oniguruma/character-types.property-upper]
    pattern: '\p{Upper}+'
    subjects:
      - {subject: 'aAÉⒶé', expect: ['AÉⒶ']}
      - {subject: a1, expect: no-match}
  - id: onig-xdigit-property
    clauses: [oniguruma/character-types.property-xdigit]
    pattern: '\p{XDigit}+'
    subjects:
      - {subject: 09afAFg, expect: [09afAF]}
      - {subject: "g\uFF11", expect: no-match}
  - id: onig-word-property
    clauses: [oniguruma/character-types.property-word]
    pattern: '\p{Word}+'
    subjects:
      - {subject: "-a_é\u0301-", expect: ["a_é\u0301"]}
      - {subject: '-①', expect: no-match}
  - id: onig-ascii-property
    clauses: [oniguruma/character-types.property-ascii]
    pattern: '\p{ASCII}+'
    subjects:
      - {subject: "\x00a\x7F\x80", expect: ["\x00a\x7F"]}
      - {subject: 'é', expect: no-match}
  - id: onig-letter-properties-in-ascii-encoding
    clauses:
      - oniguruma/character-types.property-alnum
      - oniguruma/character-types.property-alpha
      - oniguruma/character-types.property-lower
      - oniguruma/character-types.property-upper
      - oniguruma/character-types.property-word
    mode: bytes
    pattern: '\p{Alnum}\p{Alpha}\p{Lower}\p{Upper}\p{Word}'
    subjects:
      - {subject: 1abC_, expect: [1abC_]}
      - {subject: "1\xE9bC_", expect: no-match}
      - {subject: 1aBC_, expect: no-match}
      - {subject: 1abc_, expect: no-match}
      - {subject: _abC_, expect: no-match}
  - id: onig-space-properties-in-ascii-encoding
    clauses:
      - oniguruma/character-types.property-blank
      - oniguruma/character-types.property-cntrl
      - oniguruma/character-types.property-space
      - oniguruma/character-types.property-print
    mode: bytes
    pattern: '\p{Blank}\p{Cntrl}\p{Space}\p{Print}'
    subjects:
      - {subject: "\t\x7F\x0B ", expect: ["\t\x7F\x0B "]}
      - {subject: "\n\x7F\x0B ", expect: no-match}
      - {subject: "\t\x80\x0B ", expect: no-match}
      - {subject: "\t\x7F\xA0 ", expect: no-match}
      - {subject: "\t\x7F\x0B\xE9", expect: no-match}
  - id: onig-other-properties-in-ascii-encoding
    clauses:
      - oniguruma/character-types.property-digit
      - oniguruma/character-types.property-xdigit
      - oniguruma/character-types.property-graph
      - oniguruma/character-types.property-punct
      - oniguruma/character-types.property-ascii
    mode: bytes
    pattern: '\p{Digit}\p{XDigit}\p{Graph}\p{Punct}\p{ASCII}'
    subjects:
      - {subject: '1f~!a', expect: ['1f~!a']}
      - {subject: '1g~!a', expect: no-match}
      - {subject: '1f !a', expect: no-match}
      - {subject: "1f~!\x80", expect: no-match}
      - {subject: 'af~!a', expect: no-match}
      - {subject: '1f~aa', expect: no-match}
  - id: onig-property-name-keeps-case-in-ascii-encoding
    clauses: [oniguruma-later/properties.unknown-property, oniguruma-later/properties.loose-names]
    mode: bytes
    pattern: '\p{alpha}'
    expect: error
  - id: onig-script-needs-unicode
    clauses: [oniguruma/character-types.property-unicode, oniguruma-later/properties.unknown-property]
    mode: bytes
    pattern: '\p{Greek}'
    expect: error
  - id: onig-category-property
    clauses: [oniguruma/character-types.property-unicode]
    pattern: '\p{Lu}\p{Nd}'
    subjects:
      - {subject: "É\u0663", expect: ["É\u0663"]}
      - {subject: 'é1', expect: no-match}
      - {subject: 'Ⓐ1', expect: no-match}
  - id: onig-category-by-long-name
    clauses: [oniguruma/character-types.property-unicode]
    pattern: '\p{Currency_Symbol}'
    subjects:
      - {subject: '€', expect: ['€']}
      - {subject: '+', expect: no-match}
  - id: onig-major-category-property
    clauses: [oniguruma/character-types.property-unicode]
    pattern: '\p{N}+'
    subjects:
      - {subject: "1\u2167½a", expect: ["1\u2167½"]}
      - {subject: a, expect: no-match}
  - id: onig-unassigned-property
    clauses: [oniguruma/character-types.property-unicode]
    pattern: '\p{Cn}'
    subjects:
      - {subject: "\u0378", expect: ["\u0378"]}
      - {subject: "\uE000", expect: no-match}
  - id: onig-script-property
    clauses: [oniguruma/character-types.property-unicode]
    pattern: '\p{Hiragana}\p{Katakana}\p{Han}'
    subjects:
      - {subject: 'あア漢', expect: ['あア漢']}
      - {subject: 'アあ漢', expect: no-match}
      - {subject: "あ\u30FC漢", expect: no-match}
  - id: onig-script-by-short-name
    clauses: [oniguruma/character-types.property-unicode, oniguruma-later/properties.unknown-property]
    pattern: '\p{Grek}'
    subjects:
      - {subject: 'aα', expect: ['α']}
      - {subject: 'ж', expect: no-match}
  - id: onig-block-property
    clauses: [oniguruma/character-types.property-unicode]
    pattern: '\p{In_Basic_Latin}\p{InCyrillic}'
    subjects:
      - {subject: 'aж', expect: ['aж']}
      - {subject: 'éж', expect: no-match}
  - id: onig-binary-property
    clauses: [oniguruma/character-types.property-unicode]
    pattern: '\p{Emoji_Presentation}'
    subjects:
      - {subject: "\U0001F600", expect: ["\U0001F600"]}
      - {subject: 1, expect: no-match}
  - id: onig-any-property
    clauses: [oniguruma/character-types.property-unicode]
    pattern: '\p{Any}+'
    subjects:
      - {subject: "a\n\u0378", expect: ["a\n\u0378"]}
      - {subject: '', expect: no-match}
  - id: onig-assigned-property
    clauses: [oniguruma/character-types.property-unicode]
    pattern: '\p{Assigned}'
    subjects:
      - {subject: "\u0378a", expect: [a]}
      - {subject: "\u0378", expect: no-match}
  - id: onig-property-names-are-loose
    clauses: [oniguruma-later/properties.loose-names]
    pattern: '\p{ al_PH-a }'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: 1, expect: no-match}
  - id: onig-unknown-property-is-rejected
    clauses: [oniguruma-later/properties.unknown-property]
    pattern: '\p{Nonesuch}'
    expect: error
  - id: onig-empty-property-is-rejected
    clauses: [oniguruma-later/properties.unknown-property]
    pattern: '\p{}'
    expect: error
  - id: onig-property-with-value-is-rejected
    clauses: [oniguruma-later/properties.unknown-property]
    pattern: '\p{Script=Greek}'
    expect: error
  - id: onig-word-property-lacks-latin1-numbers
    clauses: [oniguruma-later/properties.word-property-latin1]
    dialects: [oniguruma@6.9.2, oniguruma@6.9.8]
    pattern: '\p{Word}'
    subjects:
      - {subject: '²', expect: no-match}
      - {subject: a, expect: [a]}
  - id: onig-word-property-takes-latin1-numbers
    clauses: [oniguruma-later/properties.word-property-latin1]
    dialects: [oniguruma@6.9.10]
    pattern: '\p{Word}'
    subjects:
      - {subject: '²', expect: ['²']}
      - {subject: '①', expect: no-match}
  - id: onig-word-property-in-class-lacks-latin1-numbers
    clauses: [oniguruma-later/properties.word-property-latin1]
    pattern: '[\p{Word}]'
    subjects:
      - {subject: '²', expect: no-match}
      - {subject: a, expect: [a]}
  - id: onig-braceless-property-is-text
    clauses: [oniguruma-later/properties.one-letter-property]
    dialects: [oniguruma@6.9.2, oniguruma@6.9.8]
    pattern: '\pL'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: pL, expect: [pL]}
  - id: onig-braceless-property-is-a-category
    clauses: [oniguruma-later/properties.one-letter-property]
    dialects: [oniguruma@6.9.10]
    pattern: '\pL\PL'
    subjects:
      - {subject: a1, expect: [a1]}
      - {subject: pL, expect: no-match}
  - id: onig-braceless-property-in-class
    clauses: [oniguruma-later/properties.one-letter-property]
    dialects: [oniguruma@6.9.10]
    pattern: '[\pN]'
    subjects:
      - {subject: 1, expect: [1]}
      - {subject: pN, expect: no-match}
  - id: onig-unclosed-property-is-rejected
    clauses: [oniguruma-later/properties.unclosed-property]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '\p{Alpha'
    expect: error
  - id: onig-property-ends-at-its-first-closing-brace
    clauses: [oniguruma-later/properties.unclosed-property]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '\p{Alpha}}'
    subjects:
      - {subject: 'a}', expect: ['a}']}
      - {subject: a, expect: no-match}
  - id: onig-unicode-12-character-is-known
    clauses: [oniguruma-later/properties.unicode-version]
    pattern: '\p{So}'
    subjects:
      - {subject: "\u32FF", expect: ["\u32FF"]}
      - {subject: a, expect: no-match}
  - id: onig-unicode-14-letter-is-unknown
    clauses: [oniguruma-later/properties.unicode-version]
    dialects: [oniguruma@6.9.2]
    pattern: '\p{Alpha}'
    subjects:
      - {subject: "\U00010570", expect: no-match}
      - {subject: "\U00010400", expect: ["\U00010400"]}
  - id: onig-unicode-14-letter-is-known
    clauses: [oniguruma-later/properties.unicode-version]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '\p{Alpha}'
    subjects:
      - {subject: "\U00010570", expect: ["\U00010570"]}
      - {subject: "\u0378", expect: no-match}
  - id: onig-unicode-13-letter-is-unknown
    clauses: [oniguruma-later/properties.unicode-version]
    dialects: [oniguruma@6.9.2]
    pattern: '\p{Alpha}'
    subjects:
      - {subject: "\U00010E80", expect: no-match}
      - {subject: "\U00010400", expect: ["\U00010400"]}
  - id: onig-unicode-15-and-16-letters-are-unknown
    clauses: [oniguruma-later/properties.unicode-version]
    dialects: [oniguruma@6.9.2, oniguruma@6.9.8]
    pattern: '\p{Alpha}'
    subjects:
      - {subject: "\U000105C0", expect: no-match}
      - {subject: "\U00011F04", expect: no-match}
      - {subject: "\U00010400", expect: ["\U00010400"]}
  - id: onig-unicode-16-letter-is-known
    clauses: [oniguruma-later/properties.unicode-version]
    dialects: [oniguruma@6.9.10]
    pattern: '\p{Alpha}'
    subjects:
      - {subject: "\U000105C0", expect: ["\U000105C0"]}
      - {subject: "\u0378", expect: no-match}
  - id: onig-unicode-17-letter-is-unknown
    clauses: [oniguruma-later/properties.unicode-version]
    pattern: '\p{Alpha}'
    subjects:
      - {subject: "\U00010940", expect: no-match}
      - {subject: "\U00010400", expect: ["\U00010400"]}
  - id: onig-newline-property-is-line-feed
    clauses: [oniguruma-later/properties.newline-property]
    pattern: '\p{Newline}'
    subjects:
      - {subject: "\r\n", expect: ["\n"]}
      - {subject: "\r\x0B\x85\u2028", expect: no-match}
  - id: onig-posix-punct-property-holds-symbols
    clauses: [oniguruma-later/properties.posix-punct-property]
    dialects: [oniguruma@6.9.10]
    pattern: '\p{PosixPunct}+'
    subjects:
      - {subject: 'a!$€', expect: ['!$€']}
      - {subject: a1, expect: no-match}
  - id: onig-posix-punct-property-is-unknown
    clauses: [oniguruma-later/properties.posix-punct-property]
    dialects: [oniguruma@6.9.2, oniguruma@6.9.8]
    pattern: '\p{PosixPunct}'
    expect: error
  - id: onig-bidi-mirrored-property-is-unknown
    clauses: [oniguruma-later/properties.unknown-property]
    pattern: '\p{Bidi_Mirrored}'
    expect: error
