format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: three-sigmas-fold-together
    clauses: [pcre2/case-folding.sets, re2/flags.caseless-unicode]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\x{3c2}'
    flags: [caseless]
    subjects:
      - {subject: 'σ', expect: ['σ']}
      - {subject: 'Σ', expect: ['Σ']}
      - {subject: "\u03C2", expect: ["\u03C2"]}
      - {subject: s, expect: no-match}
  - id: two-sigmas-fold-together
    clauses: [pcre2/case-folding.sets]
    dialects: [gregex]
    pattern: 'σ'
    flags: [caseless]
    subjects:
      - {subject: 'Σ', expect: ['Σ']}
      - {subject: "\u03C2", expect: no-match}
  - id: wide-letters-do-not-fold
    clauses: [pcre2/case-folding.sets]
    dialects: [glock]
    pattern: 'σ'
    flags: [caseless]
    subjects:
      - {subject: 'σ', expect: ['σ']}
      - {subject: 'Σ', expect: no-match}
  - id: kelvin-and-long-s-fold-to-ascii
    clauses: [pcre2/case-folding.sets, re2/flags.caseless-unicode]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: 'ks'
    flags: [caseless]
    subjects:
      - {subject: "\u212A\u017F", expect: ["\u212A\u017F"]}
      - {subject: KS, expect: [KS]}
  - id: kelvin-and-long-s-stay-apart
    clauses: [pcre2/case-folding.sets]
    dialects: [gregex, glock]
    pattern: 'k|s'
    flags: [caseless]
    subjects:
      - {subject: "\u212A", expect: no-match}
      - {subject: "\u017F", expect: no-match}
      - {subject: K, expect: [K]}
  - id: title-case-digraph-folds
    clauses: [pcre2/case-folding.sets, re2/flags.caseless-unicode]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\x{1c5}'
    flags: [caseless]
    subjects:
      - {subject: "\u01C4", expect: ["\u01C4"]}
      - {subject: "\u01C6", expect: ["\u01C6"]}
      - {subject: "\u01C7", expect: no-match}
  - id: sharp-s-folds-to-one-character
    clauses: [pcre2/case-folding.sets, re2/flags.caseless-unicode]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\x{df}'
    flags: [caseless]
    subjects:
      - {subject: "\u1E9E", expect: ["\u1E9E"]}
      - {subject: ss, expect: no-match}
  - id: dotted-and-dotless-i-stay-apart
    clauses: [pcre2/case-folding.sets, re2/flags.caseless-unicode]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: 'i'
    flags: [caseless]
    subjects:
      - {subject: I, expect: [I]}
      - {subject: "\u0130", expect: no-match}
      - {subject: "\u0131", expect: no-match}
  - id: repeat-mixes-folds
    clauses: [pcre2/case-folding.sets, re2/flags.caseless-unicode]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: 'k{3}'
    flags: [caseless]
    subjects:
      - {subject: "k\u212AK", expect: ["k\u212AK"]}
      - {subject: "k\u212A", expect: no-match}
  - id: supplementary-letters-fold
    clauses: [pcre2/case-folding.sets, re2/flags.caseless-unicode]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '\x{10400}'
    flags: [caseless]
    subjects:
      - {subject: "\U00010428", expect: ["\U00010428"]}
      - {subject: "\U00010429", expect: no-match}
  - id: caseless-range-takes-third-forms
    clauses: [pcre2/case-folding.classes]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[j-t]'
    flags: [caseless]
    subjects:
      - {subject: "\u212A", expect: ["\u212A"]}
      - {subject: "\u017F", expect: ["\u017F"]}
      - {subject: "\u0131", expect: no-match}
  - id: caseless-negated-class-drops-third-forms
    clauses: [pcre2/case-folding.classes]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[^k]'
    flags: [caseless]
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "\u212A", expect: no-match}
      - {subject: K, expect: no-match}
  - id: caseless-wide-range-takes-ascii
    clauses: [pcre2/case-folding.classes]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[\x{2120}-\x{212b}]'
    flags: [caseless]
    subjects:
      - {subject: k, expect: [k]}
      - {subject: "\xE5", expect: ["\xE5"]}
      - {subject: "\u03C9", expect: ["\u03C9"]}
      - {subject: j, expect: no-match}
  - id: caseless-type-does-not-fold
    clauses: [pcre2/case-folding.classes]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[\w]'
    flags: [caseless]
    subjects:
      - {subject: k, expect: [k]}
      - {subject: "\u212A", expect: no-match}
  - id: caseless-reference-changes-length
    clauses: [pcre2/case-folding.references]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(\x{2c66})\1$'
    flags: [caseless]
    subjects:
      - {subject: "\u2C66\u023E", expect: ["\u2C66\u023E", "\u2C66"]}
      - {subject: "\u2C66t", expect: no-match}
  - id: caseless-reference-takes-third-form
    clauses: [pcre2/case-folding.references]
    pattern: '(.)\1'
    flags: [caseless]
    subjects:
      - {subject: "k\u212A", expect: ["k\u212A", k]}
      - {subject: "\u03C2\u03A3", expect: ["\u03C2\u03A3", "\u03C2"]}
  - id: ucp-folds-high-bytes
    clauses: [pcre2/case-folding.bytes]
    pattern: '\xe8[\xe0-\xe5]'
    mode: bytes
    flags: [caseless, ucp]
    subjects:
      - {subject: "\xC8\xC2", expect: ["\xC8\xC2"]}
      - {subject: "\xC9\xC2", expect: no-match}
  - id: ucp-leaves-high-bytes-in-pcre1
    clauses: [pcre2/case-folding.bytes]
    dialects: [pcre1]
    pattern: '\xe8'
    mode: bytes
    flags: [caseless, ucp]
    subjects:
      - {subject: "\xE8", expect: ["\xE8"]}
      - {subject: "\xC8", expect: no-match}
  - id: high-bytes-do-not-fold
    clauses: [pcre2/case-folding.bytes]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\xe8'
    mode: bytes
    flags: [caseless]
    subjects:
      - {subject: "\xE8", expect: ["\xE8"]}
      - {subject: "\xC8", expect: no-match}
  - id: restricted-folding
    clauses: [pcre2/case-folding.restrict]
    dialects: [pcre2@10.47]
    pattern: '(?r)sk'
    flags: [caseless]
    subjects:
      - {subject: SK, expect: [SK]}
      - {subject: "\u017Fk", expect: no-match}
      - {subject: "s\u212A", expect: no-match}
  - id: restricted-folding-rejected-elsewhere
    clauses: [pcre2/case-folding.restrict]
    dialects: [gregex, glock, pcre1, pcre2@10.42]
    pattern: '(?r)sk'
    flags: [caseless]
    expect: error
  - id: restricted-folding-from-the-wide-side
    clauses: [pcre2/case-folding.restrict]
    dialects: [pcre2@10.47]
    pattern: '(?r)\x{212a}'
    flags: [caseless]
    subjects:
      - {subject: "\u212A", expect: ["\u212A"]}
      - {subject: k, expect: no-match}
  - id: restricted-folding-keeps-wide-sets
    clauses: [pcre2/case-folding.restrict]
    dialects: [pcre2@10.47]
    pattern: '(?r)σ'
    flags: [caseless]
    subjects:
      - {subject: 'Σ', expect: ['Σ']}
      - {subject: "\u03C2", expect: ["\u03C2"]}
  - id: restricted-folding-in-class
    clauses: [pcre2/case-folding.restrict]
    dialects: [pcre2@10.47]
    pattern: '(?r)[^a-z]'
    flags: [caseless]
    subjects:
      - {subject: "\u017F", expect: ["\u017F"]}
      - {subject: S, expect: no-match}
  - id: restricted-folding-in-reference
    clauses: [pcre2/case-folding.restrict]
    dialects: [pcre2@10.47]
    pattern: '(?r)(k)\1'
    flags: [caseless]
    subjects:
      - {subject: kK, expect: [kK, k]}
      - {subject: "k\u212A", expect: no-match}
  - id: restricted-folding-is-unset
    clauses: [pcre2/case-folding.restrict]
    dialects: [pcre2@10.47]
    pattern: '(?r:k)k(?r)(?-r)k'
    flags: [caseless]
    subjects:
      - {subject: "K\u212A\u212A", expect: ["K\u212A\u212A"]}
      - {subject: "\u212Akk", expect: no-match}
  - id: reset-unsets-restricted-folding
    clauses: [pcre2/case-folding.restrict]
    dialects: [pcre2@10.47]
    pattern: '(?r)(?^i)k'
    subject: "\u212A"
    expect: ["\u212A"]
  - id: restricted-folding-setting
    clauses: [pcre2/case-folding.restrict]
    dialects: [pcre2@10.47]
    pattern: '(*CASELESS_RESTRICT)s'
    flags: [caseless]
    subjects:
      - {subject: S, expect: [S]}
      - {subject: "\u017F", expect: no-match}
  - id: restricted-folding-setting-rejected-elsewhere
    clauses: [pcre2/case-folding.restrict]
    dialects: [pcre1, pcre2@10.42]
    pattern: '(*CASELESS_RESTRICT)s'
    flags: [caseless]
    expect: error
  - id: turkish-dotted-i
    clauses: [pcre2/case-folding.turkish]
    dialects: [pcre2@10.47]
    pattern: '(*TURKISH_CASING)i'
    flags: [caseless]
    subjects:
      - {subject: "\u0130", expect: ["\u0130"]}
      - {subject: i, expect: [i]}
      - {subject: I, expect: no-match}
      - {subject: "\u0131", expect: no-match}
  - id: turkish-dotted-i-rejected-elsewhere
    clauses: [pcre2/case-folding.turkish]
    dialects: [gregex, glock, pcre1, pcre2@10.42]
    pattern: '(*TURKISH_CASING)i'
    flags: [caseless]
    expect: error
  - id: turkish-dotless-i
    clauses: [pcre2/case-folding.turkish]
    dialects: [pcre2@10.47]
    pattern: '(*TURKISH_CASING)I'
    flags: [caseless]
    subjects:
      - {subject: "\u0131", expect: ["\u0131"]}
      - {subject: i, expect: no-match}
      - {subject: "\u0130", expect: no-match}
  - id: turkish-range
    clauses: [pcre2/case-folding.turkish]
    dialects: [pcre2@10.47]
    pattern: '(*TURKISH_CASING)[h-j]'
    flags: [caseless]
    subjects:
      - {subject: "\u0130", expect: ["\u0130"]}
      - {subject: H, expect: [H]}
      - {subject: I, expect: no-match}
  - id: turkish-reference
    clauses: [pcre2/case-folding.turkish]
    dialects: [pcre2@10.47]
    pattern: '(*TURKISH_CASING)(.)\1'
    flags: [caseless]
    subjects:
      - {subject: "i\u0130", expect: ["i\u0130", i]}
      - {subject: "\u0131I", expect: ["\u0131I", "\u0131"]}
      - {subject: iI, expect: no-match}
  - id: turkish-casing-needs-caseless
    clauses: [pcre2/case-folding.turkish]
    dialects: [pcre2@10.47]
    pattern: '(*TURKISH_CASING)i'
    subjects:
      - {subject: i, expect: [i]}
      - {subject: "\u0130", expect: no-match}
  - id: turkish-casing-in-bytes
    clauses: [pcre2/case-folding.turkish]
    dialects: [pcre2@10.47]
    pattern: '(*TURKISH_CASING)i'
    mode: bytes
    expect: error
  - id: turkish-casing-with-restriction
    clauses: [pcre2/case-folding.turkish]
    dialects: [pcre2@10.47]
    pattern: '(*TURKISH_CASING)(*CASELESS_RESTRICT)i'
    expect: error
