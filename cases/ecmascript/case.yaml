format: 1
dialects: [ecmascript-u, ecmascript-v]
cases:
  - id: es-caseless-beyond-ascii
    dialects: [ecmascript, ecmascript-u, ecmascript-v]
    clauses: [ecmascript/case.ignored]
    flags: [caseless]
    pattern: 'éЖÿµ'
    subjects:
      - {subject: 'ÉжŸΜ', expect: ['ÉжŸΜ']}
      - {subject: 'éЖÿμ', expect: ['éЖÿμ']}
      - {subject: 'eЖÿµ', expect: no-match}
  - id: es-caseless-escapes
    dialects: [ecmascript, ecmascript-u, ecmascript-v]
    clauses: [ecmascript/case.ignored]
    flags: [caseless]
    pattern: '\x61\u00c9'
    subjects:
      - {subject: 'Aé', expect: ['Aé']}
      - {subject: 'bé', expect: no-match}
  - id: es-three-sigmas
    dialects: [ecmascript, ecmascript-u, ecmascript-v]
    clauses: [ecmascript/case.ignored]
    flags: [caseless]
    pattern: 'ς'
    subjects:
      - {subject: 'σ', expect: ['σ']}
      - {subject: 'Σ', expect: ['Σ']}
      - {subject: 'ς', expect: ['ς']}
      - {subject: s, expect: no-match}
  - id: es-title-case-digraph
    dialects: [ecmascript, ecmascript-u, ecmascript-v]
    clauses: [ecmascript/case.ignored]
    flags: [caseless]
    pattern: 'ǅ'
    subjects:
      - {subject: 'Ǆ', expect: ['Ǆ']}
      - {subject: 'ǅ', expect: ['ǅ']}
      - {subject: 'ǆ', expect: ['ǆ']}
      - {subject: D, expect: no-match}
  - id: es-turkish-letters-stand-apart
    dialects: [ecmascript, ecmascript-u, ecmascript-v]
    clauses: [ecmascript/case.ignored]
    flags: [caseless]
    pattern: 'i'
    subjects:
      - {subject: i, expect: [i]}
      - {subject: I, expect: [I]}
      - {subject: 'İ', expect: no-match}
      - {subject: 'ı', expect: no-match}
  - id: es-long-s-and-kelvin-fold-to-ascii
    clauses: [ecmascript/case.simple-folding]
    flags: [caseless]
    pattern: 'sk'
    subjects:
      - {subject: 'ſK', expect: ['ſK']}
      - {subject: SK, expect: [SK]}
      - {subject: 'ßk', expect: no-match}
  - id: es-ohm-sign-folds-to-omega
    clauses: [ecmascript/case.simple-folding]
    flags: [caseless]
    pattern: '[ω]'
    subjects:
      - {subject: 'Ω', expect: ['Ω']}
      - {subject: 'Ω', expect: ['Ω']}
      - {subject: w, expect: no-match}
  - id: es-sharp-s-folds-only-to-its-capital
    clauses: [ecmascript/case.simple-folding]
    flags: [caseless]
    pattern: 'ß'
    subjects:
      - {subject: 'ẞ', expect: ['ẞ']}
      - {subject: ss, expect: no-match}
      - {subject: SS, expect: no-match}
  - id: es-astral-letters-fold
    clauses: [ecmascript/case.simple-folding]
    flags: [caseless]
    pattern: '𐐀'
    subjects:
      - {subject: '𐐨', expect: ['𐐨']}
      - {subject: '𐐀', expect: ['𐐀']}
      - {subject: '𐐩', expect: no-match}
  - id: es-iota-subscript-folds
    clauses: [ecmascript/case.simple-folding]
    flags: [caseless]
    pattern: 'ᾀ'
    subjects:
      - {subject: 'ᾈ', expect: ['ᾈ']}
      - {subject: 'ἀ', expect: no-match}
  - id: es-ohm-sign-is-its-own-upper-case
    dialects: [ecmascript]
    clauses: [ecmascript/case.upper-case]
    flags: [caseless]
    pattern: '[ω]'
    subjects:
      - {subject: 'Ω', expect: ['Ω']}
      - {subject: 'Ω', expect: no-match}
  - id: es-kelvin-sign-is-its-own-upper-case
    dialects: [ecmascript]
    clauses: [ecmascript/case.upper-case]
    flags: [caseless]
    pattern: 'k'
    subjects:
      - {subject: K, expect: [K]}
      - {subject: 'K', expect: no-match}
  - id: es-angstrom-sign-is-its-own-upper-case
    dialects: [ecmascript]
    clauses: [ecmascript/case.upper-case]
    flags: [caseless]
    pattern: 'Å|b'
    subjects:
      - {subject: B, expect: [B]}
      - {subject: 'Å', expect: ['Å']}
      - {subject: 'å', expect: no-match}
      - {subject: 'Å', expect: no-match}
  - id: es-surrogates-have-no-case
    dialects: [ecmascript]
    clauses: [ecmascript/case.upper-case]
    flags: [caseless]
    pattern: 'a𐐀'
    subjects:
      - {subject: 'A𐐀', expect: ['A𐐀']}
      - {subject: 'a𐐨', expect: no-match}
  - id: es-sharp-s-has-no-partner
    dialects: [ecmascript]
    clauses: [ecmascript/case.long-upper-case]
    flags: [caseless]
    pattern: 'aß'
    subjects:
      - {subject: 'Aß', expect: ['Aß']}
      - {subject: 'aẞ', expect: no-match}
      - {subject: aSS, expect: no-match}
  - id: es-iota-subscript-has-no-partner
    dialects: [ecmascript]
    clauses: [ecmascript/case.long-upper-case]
    flags: [caseless]
    pattern: 'aᾀ'
    subjects:
      - {subject: 'Aᾀ', expect: ['Aᾀ']}
      - {subject: 'aᾈ', expect: no-match}
  - id: es-long-s-is-not-s
    dialects: [ecmascript]
    clauses: [ecmascript/case.never-into-ascii]
    flags: [caseless]
    pattern: 'aſ'
    subjects:
      - {subject: 'Aſ', expect: ['Aſ']}
      - {subject: aS, expect: no-match}
      - {subject: as, expect: no-match}
  - id: es-dotless-i-is-not-i
    dialects: [ecmascript]
    clauses: [ecmascript/case.never-into-ascii]
    flags: [caseless]
    pattern: 'aı'
    subjects:
      - {subject: 'Aı', expect: ['Aı']}
      - {subject: aI, expect: no-match}
      - {subject: ai, expect: no-match}
  - id: es-ascii-range-leaves-out-long-s
    dialects: [ecmascript]
    clauses: [ecmascript/case.never-into-ascii]
    flags: [caseless]
    pattern: '[a-z]'
    subjects:
      - {subject: S, expect: [S]}
      - {subject: 'ſ', expect: no-match}
      - {subject: 'K', expect: no-match}
  - id: es-ascii-range-takes-long-s
    clauses: [ecmascript/case.classes]
    flags: [caseless]
    pattern: '[a-z]'
    subjects:
      - {subject: S, expect: [S]}
      - {subject: 'ſ', expect: ['ſ']}
      - {subject: 'K', expect: ['K']}
      - {subject: 'é', expect: no-match}
      - {subject: '1', expect: no-match}
  - id: es-caseless-property
    clauses: [ecmascript/case.classes]
    flags: [caseless]
    pattern: '\p{Lu}'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: A, expect: [A]}
      - {subject: '1', expect: no-match}
      - {subject: '中', expect: no-match}
  - id: es-narrow-caseless-range
    dialects: [ecmascript, ecmascript-u, ecmascript-v]
    clauses: [ecmascript/case.range-ends]
    flags: [caseless]
    pattern: '[E-F]'
    subjects:
      - {subject: E, expect: [E]}
      - {subject: F, expect: [F]}
      - {subject: e, expect: [e]}
      - {subject: f, expect: [f]}
      - {subject: g, expect: no-match}
      - {subject: '_', expect: no-match}
  - id: es-wide-caseless-range
    dialects: [ecmascript, ecmascript-u, ecmascript-v]
    clauses: [ecmascript/case.range-ends]
    flags: [caseless]
    pattern: '[E-f]'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: Z, expect: [Z]}
      - {subject: z, expect: [z]}
      - {subject: '[', expect: ['[']}
      - {subject: '\', expect: ['\']}
      - {subject: '^', expect: ['^']}
      - {subject: '_', expect: ['_']}
      - {subject: '`', expect: ['`']}
      - {subject: '{', expect: no-match}
      - {subject: '@', expect: no-match}
  - id: es-negated-class-refuses-folded-partners
    clauses: [ecmascript/case.negated-class]
    flags: [caseless]
    pattern: '[^k]'
    subjects:
      - {subject: K, expect: no-match}
      - {subject: 'K', expect: no-match}
      - {subject: a, expect: [a]}
  - id: es-negated-class-takes-kelvin-in-bmp
    dialects: [ecmascript]
    clauses: [ecmascript/case.negated-class]
    flags: [caseless]
    pattern: '[^k]'
    subjects:
      - {subject: K, expect: no-match}
      - {subject: 'K', expect: ['K']}
  - id: es-caseless-word-takes-long-s
    clauses: [ecmascript/case.word-characters]
    flags: [caseless]
    pattern: '\w'
    subjects:
      - {subject: 'ſ', expect: ['ſ']}
      - {subject: 'K', expect: ['K']}
      - {subject: 'é', expect: no-match}
      - {subject: '-', expect: no-match}
  - id: es-caseless-non-word-refuses-s
    clauses: [ecmascript/case.word-characters]
    flags: [caseless]
    pattern: '\W'
    subjects:
      - {subject: s, expect: no-match}
      - {subject: S, expect: no-match}
      - {subject: k, expect: no-match}
      - {subject: 'ſ', expect: no-match}
      - {subject: 'K', expect: no-match}
      - {subject: '-', expect: ['-']}
  - id: es-caseless-negated-non-word
    clauses: [ecmascript/case.word-characters]
    flags: [caseless]
    pattern: '[^\W]'
    subjects:
      - {subject: s, expect: [s]}
      - {subject: K, expect: [K]}
      - {subject: 'ſ', expect: ['ſ']}
      - {subject: '-', expect: no-match}
  - id: es-caseless-boundary-sees-long-s
    clauses: [ecmascript/case.word-characters]
    flags: [caseless]
    pattern: 'a\b'
    subjects:
      - {subject: 'aſ', expect: no-match}
      - {subject: 'aK', expect: no-match}
      - {subject: 'aé', expect: [a]}
  - id: es-caseless-word-is-ascii-in-bmp
    dialects: [ecmascript]
    clauses: [ecmascript/case.word-characters]
    flags: [caseless]
    pattern: '\W'
    subjects:
      - {subject: 'ſ', expect: ['ſ']}
      - {subject: 'K', expect: ['K']}
      - {subject: s, expect: no-match}
  - id: es-caseless-negated-property-with-u
    dialects: [ecmascript-u]
    clauses: [ecmascript/case.complement-with-u]
    flags: [caseless]
    pattern: '\P{Lu}'
    subjects:
      - {subject: A, expect: [A]}
      - {subject: a, expect: [a]}
      - {subject: '1', expect: ['1']}
      - {subject: 'ℂ', expect: no-match}
  - id: es-caseless-doubly-negated-property-with-u
    dialects: [ecmascript-u]
    clauses: [ecmascript/case.complement-with-u]
    flags: [caseless]
    pattern: '[^\P{Lu}]'
    subjects:
      - {subject: A, expect: no-match}
      - {subject: a, expect: no-match}
      - {subject: 'ℂ', expect: ['ℂ']}
  - id: es-caseless-negated-property-with-v
    dialects: [ecmascript-v]
    clauses: [ecmascript/case.complement-with-v]
    flags: [caseless]
    pattern: '\P{gc=Lu}'
    subjects:
      - {subject: A, expect: no-match}
      - {subject: a, expect: no-match}
      - {subject: '1', expect: ['1']}
  - id: es-caseless-negated-binary-property-with-v
    dialects: [ecmascript-v]
    clauses: [ecmascript/case.complement-with-v]
    flags: [caseless]
    pattern: '\P{Lowercase}'
    subjects:
      - {subject: A, expect: no-match}
      - {subject: a, expect: no-match}
      - {subject: '1', expect: ['1']}
  - id: es-caseless-doubly-negated-property-with-v
    dialects: [ecmascript-v]
    clauses: [ecmascript/case.complement-with-v]
    flags: [caseless]
    pattern: '[^\P{gc=Ll}]'
    subjects:
      - {subject: A, expect: [A]}
      - {subject: a, expect: [a]}
      - {subject: '1', expect: no-match}
  - id: es-caseless-negated-nested-class
    dialects: [ecmascript-v]
    clauses: [ecmascript/case.complement-with-v]
    flags: [caseless]
    pattern: '[[^A]]'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: A, expect: no-match}
      - {subject: b, expect: [b]}
  - id: es-caseless-lone-category-in-an-intersection
    dialects: [ecmascript-v]
    clauses: [ecmascript/case.lone-category]
    flags: [caseless]
    pattern: '[\p{Lu}&&[a-c]]'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: B, expect: [B]}
      - {subject: d, expect: no-match}
  - id: es-caseless-negated-lone-category
    dialects: [ecmascript-v]
    clauses: [ecmascript/case.lone-category]
    flags: [caseless]
    pattern: '[^\p{Lu}]'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: A, expect: no-match}
      - {subject: '1', expect: ['1']}
  - id: es-caseless-intersection-of-characters
    dialects: [ecmascript-v]
    clauses: [ecmascript/case.operands-fold]
    flags: [caseless]
    pattern: '[a&&A]'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: A, expect: [A]}
      - {subject: b, expect: no-match}
  - id: es-caseless-subtraction-of-a-character
    dialects: [ecmascript-v]
    clauses: [ecmascript/case.operands-fold]
    flags: [caseless]
    pattern: '[[a-c]--B]'
    subjects:
      - {subject: A, expect: [A]}
      - {subject: c, expect: [c]}
      - {subject: b, expect: no-match}
      - {subject: B, expect: no-match}
  - id: es-caseless-subtraction-of-a-range
    dialects: [ecmascript-v]
    clauses: [ecmascript/case.operands-fold]
    flags: [caseless]
    pattern: '[\w--[A-Z]]'
    subjects:
      - {subject: '1', expect: ['1']}
      - {subject: a, expect: no-match}
      - {subject: A, expect: no-match}
      - {subject: 'K', expect: no-match}
  - id: es-caseless-strings
    dialects: [ecmascript-v]
    clauses: [ecmascript/case.strings-fold]
    flags: [caseless]
    pattern: '[\q{aK|Sb}]'
    subjects:
      - {subject: Ak, expect: [Ak]}
      - {subject: 'aK', expect: ['aK']}
      - {subject: 'ſB', expect: ['ſB']}
      - {subject: a, expect: no-match}
  - id: es-caseless-subtraction-of-strings
    dialects: [ecmascript-v]
    clauses: [ecmascript/case.strings-fold]
    flags: [caseless]
    pattern: '[\q{ab|cd}--\q{AB}]'
    subjects:
      - {subject: CD, expect: [CD]}
      - {subject: ab, expect: no-match}
      - {subject: AB, expect: no-match}
