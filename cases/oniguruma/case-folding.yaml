format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-caseless-flag-folds-letters
    clauses: [oniguruma/extended-groups.option-i, oniguruma-later/case-folding.simple-folding]
    pattern: 'aéж'
    flags: [caseless]
    subjects:
      - {subject: 'AÉЖ', expect: ['AÉЖ']}
      - {subject: 'aéж', expect: ['aéж']}
      - {subject: 'AEЖ', expect: no-match}
  - id: onig-caseless-leaves-other-characters
    clauses: [oniguruma/extended-groups.option-i]
    pattern: '@\['
    flags: [caseless]
    subjects:
      - {subject: '@[', expect: ['@[']}
      - {subject: '`{', expect: no-match}
      - {subject: '`[', expect: no-match}
      - {subject: '@{', expect: no-match}
  - id: onig-three-sigmas-match-each-other
    clauses: [oniguruma-later/case-folding.simple-folding]
    pattern: 'σ'
    flags: [caseless]
    subjects:
      - {subject: 'Σ', expect: ['Σ']}
      - {subject: 'ς', expect: ['ς']}
      - {subject: s, expect: no-match}
  - id: onig-kelvin-and-long-s-fold-to-ascii
    clauses: [oniguruma-later/case-folding.simple-folding]
    pattern: 'ks'
    flags: [caseless]
    subjects:
      - {subject: "\u212A\u017F", expect: ["\u212A\u017F"]}
      - {subject: KS, expect: [KS]}
  - id: onig-title-case-letter-has-two-partners
    clauses: [oniguruma-later/case-folding.simple-folding]
    pattern: '\x{1c5}'
    flags: [caseless]
    subjects:
      - {subject: "\u01C4", expect: ["\u01C4"]}
      - {subject: "\u01C6", expect: ["\u01C6"]}
  - id: onig-folding-beyond-the-basic-plane
    clauses: [oniguruma-later/case-folding.simple-folding]
    pattern: '\x{10400}'
    flags: [caseless]
    subjects:
      - {subject: "\U00010428", expect: ["\U00010428"]}
      - {subject: "\U00010429", expect: no-match}
  - id: onig-escapes-are-folded
    clauses: [oniguruma/gnu-differences.caseless-escapes]
    pattern: '\x61\142\u0063\x{e9}'
    flags: [caseless]
    subjects:
      - {subject: 'ABCÉ', expect: ['ABCÉ']}
      - {subject: ABCE, expect: no-match}
  - id: onig-byte-escapes-are-folded-as-a-character
    clauses: [oniguruma/gnu-differences.caseless-escapes, oniguruma/characters.hex-is-byte]
    pattern: '\xc3\xa9'
    flags: [caseless]
    subjects:
      - {subject: 'É', expect: ['É']}
      - {subject: E, expect: no-match}
  - id: onig-dotted-and-dotless-i-stand-apart
    clauses: [oniguruma-later/case-folding.not-turkish]
    pattern: 'i'
    flags: [caseless]
    subjects:
      - {subject: I, expect: [I]}
      - {subject: "\u0130", expect: no-match}
      - {subject: "\u0131", expect: no-match}
  - id: onig-dotted-capital-i-folds-to-two
    clauses: [oniguruma-later/case-folding.not-turkish, oniguruma-later/case-folding.one-to-many]
    pattern: '\x{130}'
    flags: [caseless]
    subjects:
      - {subject: "i\u0307", expect: ["i\u0307"]}
      - {subject: i, expect: no-match}
  - id: onig-ascii-encoding-folds-only-ascii
    clauses: [oniguruma-later/case-folding.ascii-encoding-folding]
    mode: bytes
    pattern: 'a\xe9'
    flags: [caseless]
    subjects:
      - {subject: "A\xE9", expect: ["A\xE9"]}
      - {subject: "A\xC9", expect: no-match}
  - id: onig-ascii-encoding-folds-classes
    clauses: [oniguruma-later/case-folding.ascii-encoding-folding, oniguruma-later/case-folding.class-folding]
    mode: bytes
    pattern: '[a-c\xe9]+'
    flags: [caseless]
    subject: "aB\xE9\xC9"
    expect: ["aB\xE9"]
  - id: onig-ascii-encoding-folds-backreferences
    clauses: [oniguruma-later/case-folding.ascii-encoding-folding]
    mode: bytes
    pattern: '(.)\1'
    flags: [caseless]
    subjects:
      - {subject: aA, expect: [aA, a]}
      - {subject: "\xE9\xC9", expect: no-match}
  - id: onig-sharp-s-matches-two-letters
    clauses: [oniguruma-later/case-folding.one-to-many]
    pattern: 'ß'
    flags: [caseless]
    subjects:
      - {subject: ss, expect: [ss]}
      - {subject: sS, expect: [sS]}
      - {subject: "\u1E9E", expect: ["\u1E9E"]}
      - {subject: 'ß', expect: ['ß']}
      - {subject: s, expect: no-match}
  - id: onig-ligature-matches-three-letters
    clauses: [oniguruma-later/case-folding.one-to-many]
    pattern: '\x{fb03}'
    flags: [caseless]
    subjects:
      - {subject: FFI, expect: [FFI]}
      - {subject: ff, expect: no-match}
  - id: onig-repeated-sharp-s-matches-pairs
    clauses: [oniguruma-later/case-folding.one-to-many, oniguruma/quantifiers.plus]
    pattern: 'ß+'
    flags: [caseless]
    subject: 'ssßSSs'
    expect: ['ssßSS']
  - id: onig-two-letters-match-sharp-s
    clauses: [oniguruma-later/case-folding.many-to-one]
    pattern: 'ss'
    flags: [caseless]
    subjects:
      - {subject: 'ß', expect: ['ß']}
      - {subject: "\u1E9E", expect: ["\u1E9E"]}
      - {subject: "\u017FS", expect: ["\u017FS"]}
      - {subject: s, expect: no-match}
  - id: onig-run-inside-word-matches-sharp-s
    clauses: [oniguruma-later/case-folding.many-to-one]
    pattern: 'masse'
    flags: [caseless]
    subjects:
      - {subject: 'Maße', expect: ['Maße']}
      - {subject: Mase, expect: no-match}
  - id: onig-three-letters-match-ligature
    clauses: [oniguruma-later/case-folding.many-to-one]
    pattern: 'ffi'
    flags: [caseless]
    subjects:
      - {subject: "\uFB03", expect: ["\uFB03"]}
      - {subject: FFI, expect: [FFI]}
      - {subject: "\uFB04", expect: no-match}
  - id: onig-two-ligatures-share-a-folding
    clauses: [oniguruma-later/case-folding.many-to-one, oniguruma-later/case-folding.one-to-many]
    pattern: '\x{fb05}'
    flags: [caseless]
    subjects:
      - {subject: "\uFB06", expect: ["\uFB06"]}
      - {subject: st, expect: [st]}
  - id: onig-half-of-a-folding-does-not-match
    clauses: [oniguruma-later/case-folding.many-to-one]
    pattern: 's'
    flags: [caseless]
    subjects:
      - {subject: 'ß', expect: no-match}
      - {subject: S, expect: [S]}
  - id: onig-first-of-overlapping-runs-folds
    clauses: [oniguruma-later/case-folding.overlapping-folds]
    pattern: 'sss'
    flags: [caseless]
    subject: 'ßs'
    expect: ['ßs']
  - id: onig-second-of-overlapping-runs-folds
    clauses: [oniguruma-later/case-folding.overlapping-folds]
    dialects: [oniguruma@6.9.2]
    pattern: 'sss'
    flags: [caseless]
    subject: 'sß'
    expect: ['sß']
  - id: onig-second-of-overlapping-runs-does-not-fold
    clauses: [oniguruma-later/case-folding.overlapping-folds]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: 'sss'
    flags: [caseless]
    subjects:
      - {subject: 'sß', expect: no-match}
      - {subject: SSS, expect: [SSS]}
  - id: onig-tail-of-longer-run-folds
    clauses: [oniguruma-later/case-folding.overlapping-folds]
    dialects: [oniguruma@6.9.2]
    pattern: 'ffi'
    flags: [caseless]
    subject: "f\uFB01"
    expect: ["f\uFB01"]
  - id: onig-tail-of-longer-run-does-not-fold
    clauses: [oniguruma-later/case-folding.overlapping-folds]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: 'ffi'
    flags: [caseless]
    subjects:
      - {subject: "f\uFB01", expect: no-match}
      - {subject: FFI, expect: [FFI]}
  - id: onig-run-ends-at-plain-group
    clauses: [oniguruma-later/case-folding.folds-across-items]
    dialects: [oniguruma@6.9.2]
    pattern: 's(?:s)'
    flags: [caseless]
    subjects:
      - {subject: 'ß', expect: no-match}
      - {subject: SS, expect: [SS]}
  - id: onig-run-continues-through-plain-group
    clauses: [oniguruma-later/case-folding.folds-across-items]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: 's(?:s)'
    flags: [caseless]
    subjects:
      - {subject: 'ß', expect: ['ß']}
      - {subject: SS, expect: [SS]}
  - id: onig-run-ends-at-escape
    clauses: [oniguruma-later/case-folding.folds-across-items]
    dialects: [oniguruma@6.9.2]
    pattern: 's\x73'
    flags: [caseless]
    subjects:
      - {subject: 'ß', expect: no-match}
      - {subject: SS, expect: [SS]}
  - id: onig-run-continues-through-escape
    clauses: [oniguruma-later/case-folding.folds-across-items]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: 's\x73'
    flags: [caseless]
    subjects:
      - {subject: 'ß', expect: ['ß']}
      - {subject: SS, expect: [SS]}
  - id: onig-run-ends-at-class
    clauses: [oniguruma-later/case-folding.folds-stop-at-items]
    pattern: '[s][s]'
    flags: [caseless]
    subjects:
      - {subject: 'ß', expect: no-match}
      - {subject: SS, expect: [SS]}
  - id: onig-run-ends-at-capturing-group
    clauses: [oniguruma-later/case-folding.folds-stop-at-items]
    pattern: '(s)s'
    flags: [caseless]
    subjects:
      - {subject: 'ß', expect: no-match}
      - {subject: Ss, expect: [Ss, S]}
  - id: onig-repeat-is-no-run
    clauses: [oniguruma-later/case-folding.folds-stop-at-items]
    pattern: 's+'
    flags: [caseless]
    subjects:
      - {subject: 'ß', expect: no-match}
      - {subject: Ss, expect: [Ss]}
  - id: onig-count-is-no-run
    clauses: [oniguruma-later/case-folding.folds-stop-at-items]
    pattern: 's{2}'
    flags: [caseless]
    subjects:
      - {subject: 'ß', expect: no-match}
      - {subject: sS, expect: [sS]}
  - id: onig-foldings-are-not-realigned
    clauses: [oniguruma-later/case-folding.folds-not-realigned]
    pattern: 'sß'
    flags: [caseless]
    subjects:
      - {subject: 'ßs', expect: no-match}
      - {subject: sss, expect: [sss]}
  - id: onig-caseless-backreference
    clauses: [oniguruma-later/case-folding.backreference-folding]
    pattern: '(aé)\1'
    flags: [caseless]
    subjects:
      - {subject: 'aéAÉ', expect: ['aéAÉ', 'aé']}
      - {subject: 'aéAE', expect: no-match}
  - id: onig-caseless-backreference-expands-nothing
    clauses: [oniguruma-later/case-folding.backreference-folding]
    pattern: '(ß)\1'
    flags: [caseless]
    subjects:
      - {subject: 'ßss', expect: no-match}
      - {subject: 'ßß', expect: ['ßß', {at: 0, text: 'ß'}]}
  - id: onig-caseless-backreference-counts-bytes
    clauses: [oniguruma-later/case-folding.backreference-folding]
    pattern: '(k)\1'
    flags: [caseless]
    subjects:
      - {subject: "k\u212A", expect: no-match}
      - {subject: kK, expect: [kK, k]}
  - id: onig-backreference-outside-option-keeps-case
    clauses: [oniguruma-later/case-folding.backreference-own-option]
    pattern: '(?i:(a))\1'
    subjects:
      - {subject: aA, expect: no-match}
      - {subject: AA, expect: [AA, {at: 0, text: A}]}
  - id: onig-backreference-inside-option-ignores-case
    clauses: [oniguruma-later/case-folding.backreference-own-option]
    pattern: '(a)(?i:\1)'
    subjects:
      - {subject: aA, expect: [aA, a]}
      - {subject: Ab, expect: no-match}
  - id: onig-lookbehind-folds-single-characters
    clauses: [oniguruma-later/lookbehind.lookbehind-folding, oniguruma/extended-groups.lookbehind]
    pattern: '(?<=aé)b'
    flags: [caseless]
    subjects:
      - {subject: 'AÉB', expect: [B]}
      - {subject: AEb, expect: no-match}
  - id: onig-lookbehind-expands-sharp-s
    clauses: [oniguruma-later/lookbehind.lookbehind-folding]
    dialects: [oniguruma@6.9.2]
    pattern: '(?<=ß)a'
    flags: [caseless]
    subjects:
      - {subject: ssa, expect: [a]}
      - {subject: xsa, expect: no-match}
      - {subject: SSa, expect: [a]}
  - id: onig-lookbehind-does-not-expand-sharp-s
    clauses: [oniguruma-later/lookbehind.lookbehind-folding]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<=ß)a'
    flags: [caseless]
    subjects:
      - {subject: ssa, expect: no-match}
      - {subject: 'ßa', expect: [a]}
  - id: onig-lookbehind-does-not-contract-run
    clauses: [oniguruma-later/lookbehind.lookbehind-folding]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<=ss)a'
    flags: [caseless]
    subjects:
      - {subject: 'ßa', expect: no-match}
      - {subject: SSa, expect: [a]}
  - id: onig-run-continues-into-longer-plain-group
    clauses: [oniguruma-later/case-folding.folds-across-items]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: 'as(?:se)'
    flags: [caseless]
    subjects:
      - {subject: 'aße', expect: ['aße']}
      - {subject: ASSE, expect: [ASSE]}
  - id: onig-run-continues-out-of-plain-group
    clauses: [oniguruma-later/case-folding.folds-across-items]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?:as)se'
    flags: [caseless]
    subjects:
      - {subject: 'aße', expect: ['aße']}
      - {subject: ase, expect: no-match}
  - id: onig-run-ends-where-option-ends
    clauses: [oniguruma-later/case-folding.folds-stop-at-items]
    pattern: '(?i:s)s'
    subjects:
      - {subject: 'ß', expect: no-match}
      - {subject: Ss, expect: [Ss]}
  - id: onig-caseless-backreference-to-longer-encoding
    clauses: [oniguruma-later/case-folding.backreference-folding]
    pattern: '(\x{212a})\1'
    flags: [caseless]
    subjects:
      - {subject: "\u212A\u212A", expect: ["\u212A\u212A", {at: 0, text: "\u212A"}]}
      - {subject: "\u212Ak", expect: no-match}
