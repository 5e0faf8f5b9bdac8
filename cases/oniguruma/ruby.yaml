format: 1
dialects: [ruby]
cases:
  - id: ruby-any-character-escapes-are-letters
    clauses: [ruby/differences.letters-without-meaning]
    pattern: '\N\O'
    subjects:
      - {subject: NO, expect: [NO]}
      - {subject: ab, expect: no-match}
  - id: ruby-segment-boundary-escapes-are-letters
    clauses: [ruby/differences.letters-without-meaning]
    pattern: '\y\Y'
    subject: yY
    expect: [yY]
  - id: ruby-braced-octal-is-a-repeated-letter
    clauses: [ruby/differences.letters-without-meaning]
    pattern: '\o{2}'
    subjects:
      - {subject: oo, expect: [oo]}
      - {subject: "\x02", expect: no-match}
  - id: ruby-braced-hex-is-rejected
    clauses: [ruby/differences.no-braced-hex]
    pattern: '\x{61}'
    expect: error
  - id: ruby-hex-without-digits-is-rejected
    clauses: [ruby/differences.no-braced-hex]
    pattern: '\xg'
    expect: error
  - id: ruby-hex-takes-one-or-two-digits
    clauses: [ruby/differences.no-braced-hex]
    pattern: '\x9\x611'
    subjects:
      - {subject: "\ta1", expect: ["\ta1"]}
      - {subject: "\ta", expect: no-match}
  - id: ruby-braced-u-lists-code-points
    clauses: [ruby/differences.braced-u]
    pattern: '\u{61 1F600}+'
    subjects:
      - {subject: a😀😀, expect: [a😀😀]}
      - {subject: a, expect: no-match}
  - id: ruby-braced-u-fills-a-class
    clauses: [ruby/differences.braced-u]
    pattern: '[\u{61 63}]+'
    subject: acb
    expect: [ac]
  - id: ruby-empty-braced-u-is-rejected
    clauses: [ruby/differences.braced-u]
    pattern: '\u{}'
    expect: error
  - id: ruby-surrogate-is-rejected
    clauses: [ruby/differences.only-scalar-values]
    pattern: '\ud800'
    expect: error
  - id: ruby-value-beyond-unicode-is-rejected
    clauses: [ruby/differences.only-scalar-values]
    pattern: '\u{110000}'
    expect: error
  - id: ruby-edges-of-the-scalar-values-are-accepted
    clauses: [ruby/differences.only-scalar-values]
    pattern: '\ud7ff\ue000\u{10ffff}'
    subjects:
      - {subject: "\uD7FF\uE000\U0010FFFF", expect: ["\uD7FF\uE000\U0010FFFF"]}
  - id: ruby-meta-escapes-spell-utf8
    clauses: [ruby/differences.escaped-bytes]
    pattern: '\M-C\M-)'
    subjects:
      - {subject: é, expect: [é]}
      - {subject: Ã©, expect: no-match}
  - id: ruby-lone-meta-escape-is-rejected
    clauses: [ruby/differences.escaped-bytes]
    pattern: '\M-a'
    expect: error
  - id: ruby-control-of-non-ascii-is-rejected
    clauses: [ruby/differences.escaped-bytes]
    pattern: '\cé'
    expect: error
  - id: ruby-stray-byte-in-class-is-rejected
    clauses: [ruby/differences.escaped-bytes]
    pattern: '[a\xff]'
    expect: error
  - id: ruby-control-question-mark-is-unit-separator
    clauses: [ruby/differences.control-question-mark]
    pattern: '\c?'
    subjects:
      - {subject: "\x1F", expect: ["\x1F"]}
      - {subject: "\x7F", expect: no-match}
  - id: ruby-shorthands-are-ascii
    clauses: [ruby/differences.ascii-shorthands]
    pattern: '[\w\s]|\d'
    subjects:
      - {subject: "é٣\u00A0", expect: no-match}
      - {subject: éa, expect: [a]}
  - id: ruby-boundaries-and-brackets-know-unicode
    clauses: [ruby/differences.ascii-shorthands]
    pattern: '\b[[:alpha:]]\b'
    subjects:
      - {subject: é, expect: [é]}
      - {subject: éa, expect: no-match}
  - id: ruby-option-u-widens-shorthands
    clauses: [ruby/differences.character-set-options]
    pattern: '(?u)\w\d'
    subject: é٣
    expect: [é٣]
  - id: ruby-option-a-narrows-brackets-and-boundaries
    clauses: [ruby/differences.character-set-options]
    pattern: '(?a)\b[[:alpha:]]'
    subjects:
      - {subject: 'éa', expect: [a]}
      - {subject: '1a', expect: no-match}
  - id: ruby-option-d-undoes-option-u
    clauses: [ruby/differences.character-set-options]
    pattern: '(?u)\w(?d)\w'
    subjects:
      - {subject: éa, expect: [éa]}
      - {subject: aé, expect: no-match}
  - id: ruby-character-set-option-cannot-be-turned-off
    clauses: [ruby/differences.character-set-options]
    pattern: '(?-u)a'
    expect: error
  - id: ruby-ascii-word-option-is-rejected
    clauses: [ruby/differences.no-oniguruma-options]
    pattern: '(?W)a'
    expect: error
  - id: ruby-whole-option-is-rejected
    clauses: [ruby/differences.no-oniguruma-options]
    pattern: '(?C)a'
    expect: error
  - id: ruby-letters-end-at-unicode-thirteen
    clauses: [ruby/differences.properties]
    pattern: '\p{Alpha}'
    subjects:
      - {subject: "\u08BE", expect: ["\u08BE"]}
      - {subject: "\U00010570", expect: no-match}
  - id: ruby-xposixpunct-has-ascii-symbols
    clauses: [ruby/differences.properties]
    pattern: '\p{XPosixPunct}+'
    subject: €$¡
    expect: [$¡]
  - id: ruby-newline-property-is-rejected
    clauses: [ruby/differences.properties]
    pattern: '\p{Newline}'
    expect: error
  - id: ruby-punct-has-only-ascii-symbols
    clauses: [ruby/differences.punct]
    pattern: '[[:punct:]]+'
    subject: €$¡
    expect: [$¡]
  - id: ruby-bare-property-ignores-case
    clauses: [ruby/differences.caseless-properties]
    pattern: '(?i)\p{Lower}\P{Upper}'
    subjects:
      - {subject: A1, expect: [A1]}
      - {subject: Aa, expect: no-match}
  - id: ruby-ascii-type-does-not-fold-to-kelvin
    clauses: [ruby/differences.caseless-ascii-types]
    pattern: '(?i)[\w]'
    subjects:
      - {subject: "\u212A", expect: no-match}
      - {subject: K, expect: [K]}
  - id: ruby-letter-beside-ascii-type-folds-to-kelvin
    clauses: [ruby/differences.caseless-ascii-types]
    pattern: '(?i)[\dk]'
    subjects:
      - {subject: "\u212A", expect: ["\u212A"]}
      - {subject: b, expect: no-match}
  - id: ruby-counted-letters-fold-together
    clauses: [ruby/differences.caseless-counts]
    pattern: '(?i)s{2}'
    subjects:
      - {subject: ß, expect: [ß]}
      - {subject: s, expect: no-match}
  - id: ruby-caseless-reference-matches-longer-encoding
    clauses: [ruby/differences.caseless-references]
    pattern: '(?i)(k)\1'
    subject: "k\u212A"
    expect: ["k\u212A", k]
  - id: ruby-reversed-bounds-are-rejected
    clauses: [ruby/differences.bounds-in-order]
    pattern: 'a{3,2}'
    expect: error
  - id: ruby-equal-bounds-are-in-order
    clauses: [ruby/differences.bounds-in-order]
    pattern: 'a{2,2}'
    subjects:
      - {subject: aaa, expect: [{at: 0, text: aa}]}
      - {subject: a, expect: no-match}
  - id: ruby-optional-anchor-can-be-skipped
    clauses: [ruby/differences.repeated-assertions]
    pattern: '^?b'
    subject: ab
    expect: [b]
  - id: ruby-repeated-lookahead-still-tests
    clauses: [ruby/differences.repeated-assertions]
    pattern: '(?=a)+.'
    subjects:
      - {subject: ba, expect: [a]}
      - {subject: b, expect: no-match}
  - id: ruby-empty-pass-leaves-room-for-the-next
    clauses: [ruby/differences.empty-passes]
    pattern: '^(?:a|^b?){2}$'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: aaa, expect: no-match}
  - id: ruby-name-begins-with-punctuation
    clauses: [ruby/differences.names]
    pattern: '(?<$>a)\k<$>'
    subject: aa
    expect: [aa, {at: 0, text: a}]
  - id: ruby-forward-relative-reference-is-rejected
    clauses: [ruby/differences.no-forward-count]
    pattern: '\k<+1>?(a)'
    expect: error
  - id: ruby-backward-relative-reference-is-accepted
    clauses: [ruby/differences.no-forward-count]
    pattern: '([ab])\k<-1>'
    subjects:
      - {subject: bb, expect: [bb, {at: 0, text: b}]}
      - {subject: ab, expect: no-match}
  - id: ruby-whole-pattern-is-called-beside-names
    clauses: [ruby/differences.whole-pattern-call]
    pattern: '(?<n>a)\g<0>?'
    subject: aa
    expect: [aa, {at: 1, text: a}]
  - id: ruby-unused-endless-recursion-is-rejected
    clauses: [ruby/differences.unused-recursion]
    pattern: '(a\g<1>){0}b'
    expect: error
  - id: ruby-unused-recursion-with-a-way-out-is-accepted
    clauses: [ruby/differences.unused-recursion]
    pattern: '(a\g<1>?){0}b'
    subjects:
      - {subject: ab, expect: [b]}
  - id: ruby-lookbehind-holds-negative-lookbehind
    clauses: [ruby/differences.lookbehind-contents]
    pattern: '(?<=(?<!b)a)c'
    subjects:
      - {subject: ac, expect: [c]}
      - {subject: bac, expect: no-match}
  - id: ruby-condition-in-lookbehind-is-rejected
    clauses: [ruby/differences.lookbehind-contents]
    pattern: '(a)(?<=(?(1)a|b))'
    expect: error
  - id: ruby-lookbehind-is-backtracked-into
    clauses: [ruby/differences.lookbehind-backtracks]
    pattern: '(?<=(a)|(.))\2'
    subject: aa
    expect: [{at: 1, text: a}, null, {at: 0, text: a}]
  - id: ruby-absent-takes-all-but-the-last-character
    clauses: [ruby/differences.absent]
    pattern: '(?~abc)'
    subjects:
      - {subject: xabcd, expect: [xab]}
      - {subject: ab, expect: [ab]}
  - id: ruby-absent-gives-characters-back
    clauses: [ruby/differences.absent]
    pattern: '/\*(?~\*/)\*/'
    subject: '/* a */ b */'
    expect: ['/* a */']
  - id: ruby-absent-of-nothing-never-matches
    clauses: [ruby/differences.absent]
    pattern: '(?~)'
    subject: a
    expect: no-match
  - id: ruby-pattern-as-condition-is-rejected
    clauses: [ruby/differences.conditions]
    pattern: '(?(a)b|c)'
    expect: error
  - id: ruby-third-branch-is-rejected
    clauses: [ruby/differences.conditions]
    pattern: '(a)(?(1)b|c|d)'
    expect: error
  - id: ruby-condition-without-branches-checks-nothing
    clauses: [ruby/differences.conditions]
    pattern: '(a)?(?(1))b'
    subject: b
    expect: [b]
  - id: ruby-condition-tests-first-group-of-a-name
    clauses: [ruby/differences.shared-name-condition]
    pattern: '(?:(?<n>a)|(?<n>b))(?(<n>)c|d)'
    subjects:
      - {subject: bd, expect: [bd, null, b]}
      - {subject: bc, expect: no-match}
  - id: ruby-named-callout-is-rejected
    clauses: [ruby/differences.no-callouts]
    pattern: '(*FAIL)|a'
    expect: error
  - id: ruby-contents-callout-is-rejected
    clauses: [ruby/differences.no-callouts]
    pattern: '(?{x})a'
    expect: error
  - id: ruby-nested-counts-may-overflow
    clauses: [ruby/differences.large-counts]
    pattern: 'a|b{50000}{50000}'
    subject: a
    expect: [a]
  - id: ruby-u-escape-beyond-ascii-is-rejected-in-bytes
    clauses: [ruby/differences.u-in-bytes]
    mode: bytes
    pattern: '\u00e9'
    expect: error
  - id: ruby-u-escape-within-ascii-is-accepted-in-bytes
    clauses: [ruby/differences.u-in-bytes]
    pattern: '\u007f'
    mode: bytes
    subjects:
      - {subject: "\x7F", expect: ["\x7F"]}
      - {subject: u007f, expect: no-match}
