format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-range-holds-case-partners
    clauses: [oniguruma-later/case-folding.class-folding]
    pattern: '[a-z]'
    flags: [caseless]
    subjects:
      - {subject: Q, expect: [Q]}
      - {subject: "\u212A", expect: ["\u212A"]}
      - {subject: "\u017F", expect: ["\u017F"]}
      - {subject: 'É[', expect: no-match}
  - id: onig-multibyte-range-holds-case-partners
    clauses: [oniguruma-later/case-folding.class-folding]
    pattern: '[α-γ]+'
    flags: [caseless]
    subject: 'ΑβΓΔ'
    expect: ['ΑβΓ']
  - id: onig-latin1-member-holds-its-partner
    clauses: [oniguruma-later/case-folding.class-folding]
    pattern: '[éa]'
    flags: [caseless]
    subjects:
      - {subject: 'É', expect: ['É']}
      - {subject: E, expect: no-match}
  - id: onig-ascii-bracket-holds-kelvin
    clauses: [oniguruma-later/case-folding.class-folding]
    pattern: '[[:ascii:]]'
    flags: [caseless]
    subjects:
      - {subject: "\u212A", expect: ["\u212A"]}
      - {subject: 'é', expect: no-match}
  - id: onig-bracket-holds-case-partners
    clauses: [oniguruma-later/case-folding.class-folding]
    pattern: '[[:upper:]]'
    flags: [caseless]
    subjects:
      - {subject: a, expect: [a]}
      - {subject: 1, expect: no-match}
  - id: onig-property-in-class-is-folded
    clauses: [oniguruma-later/case-folding.class-folding, oniguruma-later/case-folding.bare-property-unfolded]
    pattern: '[\p{Lower}]'
    flags: [caseless]
    subjects:
      - {subject: A, expect: [A]}
      - {subject: 1, expect: no-match}
  - id: onig-bare-property-is-not-folded
    clauses: [oniguruma-later/case-folding.bare-property-unfolded]
    pattern: '\p{Lower}'
    flags: [caseless]
    subjects:
      - {subject: A, expect: no-match}
      - {subject: a, expect: [a]}
  - id: onig-intersection-is-folded-afterwards
    clauses: [oniguruma-later/case-folding.class-folding, oniguruma/character-class.intersection]
    pattern: '[a-c&&B-Db]'
    flags: [caseless]
    subjects:
      - {subject: b, expect: [b]}
      - {subject: B, expect: [B]}
      - {subject: cC, expect: no-match}
  - id: onig-class-matches-folding-of-member
    clauses: [oniguruma-later/case-folding.class-multi-folding]
    pattern: '\A[ßx]\z'
    flags: [caseless]
    subjects:
      - {subject: ss, expect: [ss]}
      - {subject: SS, expect: [SS]}
      - {subject: 'ß', expect: ['ß']}
      - {subject: s, expect: no-match}
  - id: onig-type-in-class-matches-foldings
    clauses: [oniguruma-later/case-folding.class-multi-folding]
    pattern: '^[\S]$'
    flags: [caseless]
    subjects:
      - {subject: ss, expect: [ss]}
      - {subject: ab, expect: no-match}
  - id: onig-bare-type-matches-no-folding
    clauses:
      - oniguruma-later/case-folding.class-multi-folding
      - oniguruma-later/case-folding.bare-property-unfolded
    pattern: '^\S$'
    flags: [caseless]
    subjects:
      - {subject: ss, expect: no-match}
      - {subject: 'ß', expect: ['ß']}
  - id: onig-class-prefers-one-character
    clauses: [oniguruma-later/case-folding.class-multi-folding]
    pattern: '[sß]'
    flags: [caseless]
    subjects:
      - {subject: ss, expect: [{at: 0, text: s}]}
      - {subject: SS, expect: [{at: 0, text: S}]}
      - {subject: b, expect: no-match}
  - id: onig-negated-class-matches-no-folding
    clauses:
      - oniguruma-later/case-folding.class-multi-folding
      - oniguruma-later/case-folding.negation-and-folding
    pattern: '^[^a]$'
    flags: [caseless]
    subjects:
      - {subject: ss, expect: no-match}
      - {subject: 'ß', expect: ['ß']}
  - id: onig-negated-class-refuses-both-cases
    clauses: [oniguruma-later/case-folding.negation-and-folding]
    pattern: '[^k]'
    flags: [caseless]
    subjects:
      - {subject: "kK\u212A", expect: no-match}
      - {subject: Kb, expect: [b]}
  - id: onig-inner-negation-is-folded-afterwards
    clauses: [oniguruma-later/case-folding.negation-and-folding]
    pattern: '[[^a]]'
    flags: [caseless]
    subjects:
      - {subject: a, expect: [a]}
      - {subject: A, expect: [A]}
  - id: onig-possessive-class-keeps-folding
    clauses: [oniguruma-later/case-folding.class-multi-folding, oniguruma/quantifiers.possessive-plus]
    pattern: '[ßx]++[sy]'
    flags: [caseless]
    subjects:
      - {subject: ssxy, expect: [ssxy]}
      - {subject: xss, expect: no-match}
  - id: onig-ascii-type-in-caseless-class-holds-long-s
    clauses: [oniguruma-later/case-folding.class-folding, oniguruma/extended-groups.option-word]
    pattern: '(?W)[\w]'
    flags: [caseless]
    subjects:
      - {subject: "\u017F", expect: ["\u017F"]}
      - {subject: 'é', expect: no-match}
