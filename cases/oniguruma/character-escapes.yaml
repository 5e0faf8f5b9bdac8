format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-tab-escape
    clauses: [oniguruma/characters.tab]
    pattern: '\t'
    subjects:
      - {subject: "t\t", expect: ["\t"]}
      - {subject: 't ', expect: no-match}
  - id: onig-vertical-tab-escape-is-one-character
    clauses: [oniguruma/characters.vertical-tab]
    pattern: '\v'
    subjects:
      - {subject: "\x0B", expect: ["\x0B"]}
      - {subject: "v\n\x0C\r", expect: no-match}
  - id: onig-line-feed-escape
    clauses: [oniguruma/characters.line-feed]
    pattern: '\n'
    subjects:
      - {subject: "\r\n", expect: ["\n"]}
      - {subject: "n\r", expect: no-match}
  - id: onig-carriage-return-escape
    clauses: [oniguruma/characters.carriage-return]
    pattern: '\r'
    subjects:
      - {subject: "\n\r", expect: ["\r"]}
      - {subject: "r\n", expect: no-match}
  - id: onig-form-feed-escape
    clauses: [oniguruma/characters.form-feed]
    pattern: '\f'
    subjects:
      - {subject: "\x0C", expect: ["\x0C"]}
      - {subject: "f\x0B", expect: no-match}
  - id: onig-bell-escape
    clauses: [oniguruma/characters.bell]
    pattern: '\a'
    subjects:
      - {subject: "\x07", expect: ["\x07"]}
      - {subject: a, expect: no-match}
  - id: onig-escape-character-escape
    clauses: [oniguruma/characters.escape]
    pattern: '\e'
    subjects:
      - {subject: "\x1B", expect: ["\x1B"]}
      - {subject: e, expect: no-match}
  - id: onig-named-escapes-in-class
    clauses:
      - oniguruma/characters.tab
      - oniguruma/characters.vertical-tab
      - oniguruma/characters.line-feed
      - oniguruma/characters.carriage-return
      - oniguruma/characters.form-feed
      - oniguruma/characters.bell
      - oniguruma/characters.escape
    pattern: '[\t\v\n\r\f\a\e]+'
    subjects:
      - {subject: "\t\x0B\n\r\x0C\x07\x1B", expect: ["\t\x0B\n\r\x0C\x07\x1B"]}
      - {subject: tvnrfae, expect: no-match}
  - id: onig-backspace-in-class
    clauses: [oniguruma/characters.backspace, oniguruma/characters.backspace-in-class-only]
    pattern: '[\b]'
    subjects:
      - {subject: "a\x08", expect: ["\x08"]}
      - {subject: a b, expect: no-match}
  - id: onig-no-backspace-outside-class
    clauses: [oniguruma/characters.backspace-in-class-only]
    pattern: 'a\b'
    subjects:
      - {subject: "a\x08", expect: [a]}
      - {subject: ab, expect: no-match}
  - id: onig-octal-takes-three-digits
    clauses: [oniguruma/characters.octal]
    pattern: '\1011'
    subjects:
      - {subject: A1, expect: [A1]}
      - {subject: A, expect: no-match}
  - id: onig-octal-zero-is-nul
    clauses: [oniguruma/characters.octal]
    pattern: '\0'
    subjects:
      - {subject: "\x00", expect: ["\x00"]}
      - {subject: 0, expect: no-match}
  - id: onig-octal-with-leading-zero
    clauses: [oniguruma/characters.octal]
    pattern: '\0111'
    subjects:
      - {subject: "\t1", expect: ["\t1"]}
      - {subject: I, expect: no-match}
  - id: onig-octal-stops-at-eight
    clauses: [oniguruma/characters.octal]
    pattern: '\018'
    subjects:
      - {subject: "\x018", expect: ["\x018"]}
      - {subject: "\x01", expect: no-match}
  - id: onig-octal-in-class
    clauses: [oniguruma/characters.octal]
    pattern: '[\1\101-\103]'
    subjects:
      - {subject: "\x01", expect: ["\x01"]}
      - {subject: B, expect: [B]}
      - {subject: 1D, expect: no-match}
  - id: onig-eight-in-class-is-a-digit
    clauses: [oniguruma/characters.octal, oniguruma-later/code-points.unknown-escape]
    pattern: '[\8]'
    subjects:
      - {subject: 8, expect: [8]}
      - {subject: "\x08", expect: no-match}
  - id: onig-octal-bytes-spell-a-character
    clauses: [oniguruma/characters.octal-is-byte]
    pattern: '\303\251'
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: "\xC3\xA9", expect: no-match}
  - id: onig-octal-byte-in-ascii-encoding
    clauses: [oniguruma/characters.octal-is-byte]
    mode: bytes
    pattern: '\351\377'
    subjects:
      - {subject: "\xE9\xFF", expect: ["\xE9\xFF"]}
      - {subject: "\xC3\xA9\xFF", expect: no-match}
  - id: onig-octal-above-byte-is-rejected
    clauses: [oniguruma-later/code-points.octal-above-byte]
    dialects: [oniguruma@6.9.2]
    pattern: '\400'
    expect: error
  - id: onig-octal-above-byte-compiles
    clauses: [oniguruma-later/code-points.octal-above-byte]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '\400'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: "\x00", expect: ["\x00"]}
  - id: onig-wide-octal-is-a-code-point
    clauses: [oniguruma/characters.wide-octal]
    pattern: '\o{351}\o{30102}'
    subjects:
      - {subject: 'éあ', expect: ['éあ']}
      - {subject: 'éい', expect: no-match}
  - id: onig-wide-octal-takes-eleven-digits
    clauses: [oniguruma/characters.wide-octal]
    pattern: '\o{00000000141}'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: b, expect: no-match}
  - id: onig-wide-octal-refuses-twelve-digits
    clauses: [oniguruma/characters.wide-octal]
    pattern: '\o{000000000141}'
    expect: error
  - id: onig-wide-octal-refuses-eight
    clauses: [oniguruma/characters.wide-octal]
    pattern: '\o{18}'
    expect: error
  - id: onig-wide-octal-in-class
    clauses: [oniguruma/characters.wide-octal, oniguruma/character-class.range]
    pattern: '[\o{141}-\o{143}]'
    subjects:
      - {subject: c, expect: [c]}
      - {subject: d, expect: no-match}
  - id: onig-o-without-brace-is-a-letter
    clauses: [oniguruma/characters.wide-octal, oniguruma-later/code-points.unknown-escape]
    pattern: '\o1'
    subjects:
      - {subject: o1, expect: [o1]}
      - {subject: "\x01", expect: no-match}
  - id: onig-u-escape-is-a-code-point
    clauses: [oniguruma/characters.four-hex-digits]
    pattern: '\u00e9\u3042'
    subjects:
      - {subject: 'éあ', expect: ['éあ']}
      - {subject: 'eあ', expect: no-match}
  - id: onig-u-escape-stops-at-four-digits
    clauses: [oniguruma/characters.four-hex-digits]
    pattern: '\u00411'
    subjects:
      - {subject: A1, expect: [A1]}
      - {subject: "\u0411", expect: no-match}
  - id: onig-u-escape-needs-four-digits
    clauses: [oniguruma/characters.four-hex-digits]
    pattern: '\u041x'
    expect: error
  - id: onig-u-escape-in-class
    clauses: [oniguruma/characters.four-hex-digits, oniguruma/character-class.range]
    pattern: '[\u03B1-\u03b3]+'
    subjects:
      - {subject: 'αβγδ', expect: ['αβγ']}
      - {subject: u03B, expect: no-match}
  - id: onig-u-escape-takes-no-braces
    clauses: [oniguruma-later/code-points.no-braced-u]
    pattern: '\u{61}'
    expect: error
  - id: onig-hex-takes-two-digits
    clauses: [oniguruma/characters.hex]
    pattern: '\x414'
    subjects:
      - {subject: A4, expect: [A4]}
      - {subject: "\u0414", expect: no-match}
  - id: onig-hex-digits-in-either-case
    clauses: [oniguruma/characters.hex]
    pattern: '\x4a\x4B'
    subjects:
      - {subject: JK, expect: [JK]}
      - {subject: jk, expect: no-match}
  - id: onig-hex-with-one-digit
    clauses: [oniguruma/characters.hex]
    pattern: '\x9z'
    subjects:
      - {subject: "\tz", expect: ["\tz"]}
      - {subject: x9z, expect: no-match}
  - id: onig-hex-escape-is-no-metacharacter
    clauses: [oniguruma/characters.hex]
    pattern: 'a\x2a'
    subjects:
      - {subject: 'a*', expect: ['a*']}
      - {subject: aa, expect: no-match}
  - id: onig-hex-without-digits-is-nul
    clauses: [oniguruma-later/code-points.bare-hex]
    pattern: '\xz'
    subjects:
      - {subject: "\x00z", expect: ["\x00z"]}
      - {subject: xz, expect: no-match}
  - id: onig-final-bare-hex-is-a-letter
    clauses: [oniguruma-later/code-points.bare-hex]
    dialects: [oniguruma@6.9.2, oniguruma@6.9.8]
    pattern: 'a\x'
    subjects:
      - {subject: ax, expect: [ax]}
      - {subject: "a\x00", expect: no-match}
  - id: onig-final-bare-hex-is-nul
    clauses: [oniguruma-later/code-points.bare-hex]
    dialects: [oniguruma@6.9.10]
    pattern: 'a\x'
    subjects:
      - {subject: "a\x00", expect: ["a\x00"]}
      - {subject: ax, expect: no-match}
  - id: onig-hex-bytes-spell-a-character
    clauses: [oniguruma/characters.hex-is-byte, oniguruma-later/code-points.invalid-bytes]
    pattern: '\xe3\x81\x82'
    subjects:
      - {subject: 'あ', expect: ['あ']}
      - {subject: "\xE3\x81\x82", expect: no-match}
  - id: onig-hex-bytes-are-repeated-together
    clauses: [oniguruma/characters.hex-is-byte, oniguruma/quantifiers.plus]
    pattern: '\xc3\xa9+'
    subjects:
      - {subject: 'éée', expect: ['éé']}
      - {subject: e, expect: no-match}
  - id: onig-four-hex-bytes-spell-a-character
    clauses: [oniguruma/characters.hex-is-byte]
    pattern: '\xf0\x9f\x98\x80'
    subjects:
      - {subject: "\U0001F600", expect: ["\U0001F600"]}
      - {subject: "\U0001F601", expect: no-match}
  - id: onig-hex-and-octal-bytes-mix
    clauses: [oniguruma/characters.hex-is-byte, oniguruma/characters.octal-is-byte]
    pattern: '\xc3\251'
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: 'É', expect: no-match}
  - id: onig-hex-byte-in-ascii-encoding
    clauses: [oniguruma/characters.hex-is-byte]
    mode: bytes
    pattern: '\xc3\xa9+'
    subjects:
      - {subject: "\xC3\xA9\xA9\xC3", expect: ["\xC3\xA9\xA9"]}
      - {subject: "\xE9", expect: no-match}
  - id: onig-lone-lead-byte-is-rejected
    clauses: [oniguruma/characters.hex-is-byte, oniguruma-later/code-points.invalid-bytes]
    pattern: '\xe9'
    expect: error
  - id: onig-lead-byte-before-letter-is-rejected
    clauses: [oniguruma/characters.hex-is-byte, oniguruma-later/code-points.invalid-bytes]
    pattern: '\xc3a'
    expect: error
  - id: onig-lone-continuation-byte-is-rejected
    clauses: [oniguruma-later/code-points.invalid-bytes]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '\x80'
    expect: error
  - id: onig-control-escape
    clauses: [oniguruma/characters.control]
    pattern: '\cA\cz'
    subjects:
      - {subject: "\x01\x1A", expect: ["\x01\x1A"]}
      - {subject: cAcz, expect: no-match}
  - id: onig-control-escape-of-punctuation
    clauses: [oniguruma/characters.control]
    pattern: '\c[\c@'
    subjects:
      - {subject: "\x1B\x00", expect: ["\x1B\x00"]}
      - {subject: '[@', expect: no-match}
  - id: onig-control-question-mark-is-delete
    clauses: [oniguruma/characters.control, oniguruma-later/code-points.control-question-mark]
    pattern: '\c?'
    subjects:
      - {subject: "\x7F", expect: ["\x7F"]}
      - {subject: "\x1F", expect: no-match}
  - id: onig-long-control-escape
    clauses: [oniguruma/characters.control-long]
    pattern: '\C-a\C-J'
    subjects:
      - {subject: "\x01\n", expect: ["\x01\n"]}
      - {subject: 'C-aC-J', expect: no-match}
  - id: onig-control-escapes-in-class
    clauses:
      - oniguruma/characters.control
      - oniguruma/characters.control-long
      - oniguruma/character-class.range
    pattern: '[\cA-\C-c]+'
    subjects:
      - {subject: "\x01\x02\x03\x04", expect: ["\x01\x02\x03"]}
      - {subject: 'cAC-', expect: no-match}
  - id: onig-control-of-an-escape
    clauses: [oniguruma/characters.control]
    pattern: '\c\\'
    subjects:
      - {subject: "\x1C", expect: ["\x1C"]}
      - {subject: '\', expect: no-match}
  - id: onig-unfinished-control-is-rejected
    clauses: [oniguruma/characters.control, oniguruma-later/code-points.unfinished-escape]
    pattern: '\c'
    expect: error
  - id: onig-unfinished-long-control-is-rejected
    clauses: [oniguruma/characters.control-long, oniguruma-later/code-points.unfinished-escape]
    pattern: '\C-'
    expect: error
  - id: onig-meta-escape-is-a-code-point
    clauses: [oniguruma/characters.meta]
    pattern: '\M-a'
    subjects:
      - {subject: 'á', expect: ['á']}
      - {subject: a, expect: no-match}
  - id: onig-meta-escape-in-ascii-encoding
    clauses: [oniguruma/characters.meta]
    mode: bytes
    pattern: '\M-a'
    subjects:
      - {subject: "\xE1", expect: ["\xE1"]}
      - {subject: a, expect: no-match}
  - id: onig-meta-control-escape
    clauses: [oniguruma/characters.meta-control]
    pattern: '\M-\C-a'
    subjects:
      - {subject: "\x81", expect: ["\x81"]}
      - {subject: "\x01á", expect: no-match}
  - id: onig-control-meta-escape
    clauses: [oniguruma/characters.meta-control]
    pattern: '\C-\M-a'
    subjects:
      - {subject: "\x81", expect: ["\x81"]}
      - {subject: "\x01á", expect: no-match}
  - id: onig-meta-of-named-escape-in-class
    clauses: [oniguruma/characters.meta]
    pattern: '[\M-\n]'
    subjects:
      - {subject: "\x8A", expect: ["\x8A"]}
      - {subject: "\n", expect: no-match}
  - id: onig-meta-needs-a-hyphen
    clauses: [oniguruma/characters.meta]
    pattern: '\Ma'
    expect: error
  - id: onig-unfinished-meta-is-rejected
    clauses: [oniguruma/characters.meta, oniguruma-later/code-points.unfinished-escape]
    pattern: '\M-'
    expect: error
  - id: onig-final-bare-u-is-a-letter
    clauses: [oniguruma/characters.four-hex-digits, oniguruma-later/code-points.bare-hex]
    dialects: [oniguruma@6.9.2, oniguruma@6.9.8]
    pattern: 'a\u'
    subjects:
      - {subject: au, expect: [au]}
      - {subject: "a\x00", expect: no-match}
  - id: onig-escaped-surrogate-bytes-match-nothing
    clauses: [oniguruma/characters.hex-is-byte]
    pattern: '\xed\xa0\x80|a'
    note: The document leaves open whether this is an error; no valid subject holds these bytes.
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "\uD7FF\uE000", expect: no-match}
  - id: onig-u-escape-gives-a-byte-in-bytes-mode
    clauses: [oniguruma/characters.four-hex-digits]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    mode: bytes
    pattern: '\u00e9'
    subject: "\xE9"
    expect: ["\xE9"]
