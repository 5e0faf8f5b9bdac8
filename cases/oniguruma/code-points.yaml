format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-wide-hex-is-a-code-point
    clauses: [oniguruma/characters.wide-hex]
    pattern: '\x{e9}'
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: "\xC3\xA9", expect: no-match}
  - id: onig-wide-hex-beyond-the-basic-plane
    clauses: [oniguruma/characters.wide-hex]
    pattern: '\x{1F600}+'
    subjects:
      - {subject: "a\U0001F600\U0001F600", expect: ["\U0001F600\U0001F600"]}
      - {subject: "\uF600", expect: no-match}
  - id: onig-wide-hex-last-code-point
    clauses: [oniguruma/characters.wide-hex]
    pattern: '\x{10FFFF}'
    subjects:
      - {subject: "\U0010FFFF", expect: ["\U0010FFFF"]}
      - {subject: "\U0010FFFE", expect: no-match}
  - id: onig-wide-hex-takes-eight-digits
    clauses: [oniguruma/characters.wide-hex]
    pattern: '\x{00000061}'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: b, expect: no-match}
  - id: onig-wide-hex-refuses-nine-digits
    clauses: [oniguruma/characters.wide-hex]
    pattern: '\x{000000061}'
    expect: error
  - id: onig-wide-hex-beyond-utf8-is-rejected
    clauses: [oniguruma/characters.wide-hex]
    pattern: '\x{7FFFFFFF}'
    expect: error
  - id: onig-wide-hex-just-beyond-four-bytes-is-rejected
    clauses: [oniguruma/characters.wide-hex]
    pattern: '\x{200000}'
    expect: error
  - id: onig-wide-hex-at-later-limit-compiles
    clauses: [oniguruma-later/code-points.code-point-limit]
    pattern: '\x{13ffff}|a'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "\U0010FFFF", expect: no-match}
  - id: onig-wide-hex-above-later-limit-compiles
    clauses: [oniguruma/characters.wide-hex, oniguruma-later/code-points.code-point-limit]
    dialects: [oniguruma@6.9.2]
    pattern: '\x{140000}|\x{1FFFFF}|a'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: b, expect: no-match}
  - id: onig-wide-hex-above-later-limit-is-rejected
    clauses: [oniguruma-later/code-points.code-point-limit]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '\x{140000}'
    expect: error
  - id: onig-wide-hex-range
    clauses: [oniguruma/characters.wide-hex, oniguruma/character-class.range]
    pattern: '[\x{3042}-\x{3044}]'
    subjects:
      - {subject: 'あ', expect: ['あ']}
      - {subject: 'い', expect: ['い']}
      - {subject: "\u3041\u3045", expect: no-match}
  - id: onig-wide-hex-in-ascii-encoding
    clauses: [oniguruma/characters.wide-hex]
    mode: bytes
    pattern: '\x{e9}'
    subjects:
      - {subject: "\xE9", expect: ["\xE9"]}
      - {subject: "\xC3\xA9", expect: no-match}
  - id: onig-hex-sequence-is-a-string
    clauses: [oniguruma-later/code-points.hex-sequence]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '\x{61 62}'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: a b, expect: no-match}
      - {subject: a, expect: no-match}
  - id: onig-hex-sequence-is-unknown
    clauses: [oniguruma-later/code-points.hex-sequence]
    dialects: [oniguruma@6.9.2]
    pattern: '\x{61 62}'
    subjects:
      - {subject: ab, expect: no-match}
      - {subject: 'x{61 62}', expect: ['x{61 62}']}
  - id: onig-hex-sequence-allows-runs-of-space
    clauses: [oniguruma-later/code-points.hex-sequence]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: "\\x{61  3042\n62}"
    subjects:
      - {subject: 'aあb', expect: ['aあb']}
      - {subject: ab, expect: no-match}
  - id: onig-quantifier-takes-last-of-sequence
    clauses: [oniguruma-later/code-points.hex-sequence, oniguruma/quantifiers.plus]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '\x{61 62}+'
    subject: abbab
    expect: [abb]
  - id: onig-hex-sequence-with-stray-letter-is-rejected
    clauses: [oniguruma-later/code-points.hex-sequence]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '\x{61 zz}'
    expect: error
  - id: onig-unclosed-hex-sequence-is-rejected
    clauses: [oniguruma-later/code-points.hex-sequence]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '\x{61 62'
    expect: error
  - id: onig-hex-sequence-refuses-nine-digits
    clauses: [oniguruma-later/code-points.hex-sequence]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '\x{61 000000062}'
    expect: error
  - id: onig-hex-range-outside-class-is-rejected
    clauses: [oniguruma-later/code-points.hex-sequence, oniguruma-later/code-points.sequence-in-class]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '\x{61-63}'
    expect: error
  - id: onig-octal-sequence-is-a-string
    clauses: [oniguruma-later/code-points.octal-sequence]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '\o{141 142}'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: ba, expect: no-match}
  - id: onig-sequence-in-class-lists-members
    clauses: [oniguruma-later/code-points.sequence-in-class]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '[\x{61 63}]+'
    subjects:
      - {subject: cab, expect: [ca]}
      - {subject: 'b ', expect: no-match}
  - id: onig-sequence-in-class-holds-a-range
    clauses: [oniguruma-later/code-points.sequence-in-class]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '[\x{61-63 78}]+'
    subjects:
      - {subject: abcxd, expect: [abcx]}
      - {subject: '-', expect: no-match}
  - id: onig-sequence-with-open-range-is-rejected
    clauses: [oniguruma-later/code-points.sequence-in-class]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '[\x{61-}]'
    expect: error
  - id: onig-sequence-with-chained-range-is-rejected
    clauses: [oniguruma-later/code-points.sequence-in-class]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '[\x{61-63-65}]'
    expect: error
  - id: onig-hex-bytes-in-class-spell-a-member
    clauses: [oniguruma/gnu-differences.bytes-in-class]
    pattern: '[\xc3\xa9]'
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: "\xC3\xA9", expect: no-match}
  - id: onig-octal-bytes-in-class-spell-a-member
    clauses: [oniguruma/gnu-differences.bytes-in-class]
    pattern: '[\303\251a]'
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: a, expect: [a]}
      - {subject: "\xC3", expect: no-match}
  - id: onig-byte-runs-as-range-ends
    clauses: [oniguruma/gnu-differences.bytes-in-class, oniguruma/character-class.range]
    pattern: '[\xce\xb1-\xe3\x81\x82]'
    subjects:
      - {subject: 'α', expect: ['α']}
      - {subject: 'ж', expect: ['ж']}
      - {subject: 'あ', expect: ['あ']}
      - {subject: 'い', expect: no-match}
      - {subject: "\u03B0", expect: no-match}
  - id: onig-two-byte-runs-in-class
    clauses: [oniguruma/gnu-differences.bytes-in-class]
    pattern: '[\xc3\xa9\xc3\xa0\x61]+'
    subject: 'éàaè'
    expect: ['éàa']
  - id: onig-short-byte-run-in-class-is-rejected
    clauses: [oniguruma/gnu-differences.bytes-in-class, oniguruma-later/code-points.invalid-bytes]
    pattern: '[\xe3\x81]'
    expect: error
  - id: onig-range-to-lone-high-byte-holds-ascii
    clauses: [oniguruma-later/code-points.high-byte-in-class]
    dialects: [oniguruma@6.9.2, oniguruma@6.9.8]
    pattern: '[\x00-\xff]'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "\x7F", expect: ["\x7F"]}
  - id: onig-range-to-lone-high-byte-holds-no-wide-character
    clauses: [oniguruma-later/code-points.high-byte-in-class]
    dialects: [oniguruma@6.9.8]
    pattern: '[\x00-\xff]'
    subjects:
      - {subject: 'é', expect: no-match}
      - {subject: 'éa', expect: [a]}
  - id: onig-range-to-lone-high-byte-is-rejected
    clauses: [oniguruma-later/code-points.high-byte-in-class]
    dialects: [oniguruma@6.9.10]
    pattern: '[\x00-\xff]'
    expect: error
  - id: onig-high-byte-range-in-ascii-encoding
    clauses: [oniguruma/characters.hex-is-byte, oniguruma/character-class.range]
    mode: bytes
    pattern: '[\x80-\xff]+'
    subjects:
      - {subject: "a\x80\xFF\x7F", expect: ["\x80\xFF"]}
      - {subject: "\x7F", expect: no-match}
  - id: onig-wide-octal-above-32-bits-is-rejected
    clauses: [oniguruma/characters.wide-octal]
    pattern: '\o{77777777777}'
    expect: error
  - id: onig-wide-hex-above-byte-in-ascii-encoding-is-rejected
    clauses: [oniguruma/characters.wide-hex]
    mode: bytes
    pattern: '\x{100}'
    expect: error
  - id: onig-sequence-after-range-start-is-rejected
    clauses: [oniguruma-later/code-points.sequence-in-class]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '[a-\x{63-65}]'
    expect: error
