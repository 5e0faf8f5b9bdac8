format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-ascii-word-option-limits-type
    clauses: [oniguruma/extended-groups.option-word]
    pattern: '(?W)\w+'
    subjects:
      - {subject: 'éa_1é', expect: [a_1]}
      - {subject: "é\u0663²", expect: no-match}
  - id: onig-ascii-word-option-widens-negation
    clauses: [oniguruma/extended-groups.option-word, oniguruma/character-types.non-word]
    pattern: '(?W)\W[\W]'
    subjects:
      - {subject: 'éあ', expect: ['éあ']}
      - {subject: 'aé', expect: no-match}
  - id: onig-ascii-word-option-limits-property
    clauses: [oniguruma/extended-groups.option-word]
    pattern: '(?W)\p{Word}'
    subjects:
      - {subject: 'éa', expect: [a]}
      - {subject: 'é', expect: no-match}
  - id: onig-ascii-word-option-limits-bracket
    clauses: [oniguruma/extended-groups.option-word]
    pattern: '(?W)[[:word:]][\w]'
    subjects:
      - {subject: a_, expect: [a_]}
      - {subject: 'éa', expect: no-match}
      - {subject: 'aé', expect: no-match}
  - id: onig-ascii-word-option-leaves-other-sets
    clauses: [oniguruma/extended-groups.option-word]
    pattern: '(?W)[[:alpha:]]\d'
    subject: "é\u0663"
    expect: ["é\u0663"]
  - id: onig-ascii-word-option-moves-boundary
    clauses: [oniguruma/extended-groups.option-word-boundary]
    pattern: '(?W)\ba'
    subjects:
      - {subject: 'éa', expect: [a]}
      - {subject: ba, expect: no-match}
  - id: onig-ascii-word-option-moves-non-boundary
    clauses: [oniguruma/extended-groups.option-word-boundary]
    pattern: '(?W)a\B'
    subjects:
      - {subject: 'aé', expect: no-match}
      - {subject: ab, expect: [a]}
  - id: onig-ascii-word-option-is-turned-off
    clauses: [oniguruma/extended-groups.option-word, oniguruma/extended-groups.options-off]
    pattern: '(?W)\w(?-W)\w'
    subjects:
      - {subject: 'aé', expect: ['aé']}
      - {subject: 'éa-', expect: no-match}
  - id: onig-ascii-digit-option-limits-type
    clauses: [oniguruma/extended-groups.option-digit]
    pattern: '(?D)\d\D'
    subjects:
      - {subject: "1\u0663", expect: ["1\u0663"]}
      - {subject: "\u0663a", expect: no-match}
  - id: onig-ascii-digit-option-limits-property-and-bracket
    clauses: [oniguruma/extended-groups.option-digit]
    pattern: '(?D)\p{Digit}[[:digit:]]'
    subjects:
      - {subject: 12, expect: [12]}
      - {subject: "\u06631", expect: no-match}
      - {subject: "1\u0663", expect: no-match}
  - id: onig-ascii-digit-option-leaves-category
    clauses: [oniguruma/extended-groups.option-digit]
    pattern: '(?D)\p{Nd}\w'
    subject: "\u0663\u0663"
    expect: ["\u0663\u0663"]
  - id: onig-ascii-space-option-limits-type
    clauses: [oniguruma/extended-groups.option-space]
    pattern: '(?S)\s\S'
    subjects:
      - {subject: "\x0B\xA0", expect: ["\x0B\xA0"]}
      - {subject: "\xA0a", expect: no-match}
      - {subject: "\x85a", expect: no-match}
  - id: onig-ascii-space-option-limits-property-and-bracket
    clauses: [oniguruma/extended-groups.option-space]
    pattern: '(?S)\p{Space}[[:space:]]'
    subjects:
      - {subject: " \n", expect: [" \n"]}
      - {subject: "\u3000 ", expect: no-match}
      - {subject: " \u3000", expect: no-match}
  - id: onig-ascii-space-option-leaves-blank
    clauses: [oniguruma/extended-groups.option-space]
    pattern: '(?S)[[:blank:]]'
    subjects:
      - {subject: "\u3000", expect: ["\u3000"]}
      - {subject: "\u2028", expect: no-match}
  - id: onig-ascii-posix-option-limits-letters
    clauses: [oniguruma/extended-groups.option-posix]
    pattern: '(?P)[[:alnum:][:alpha:][:lower:][:upper:][:word:]]+'
    subjects:
      - {subject: 'éaZ1_É', expect: [aZ1_]}
      - {subject: "éÉ\u0663", expect: no-match}
  - id: onig-ascii-posix-option-limits-other-brackets
    clauses: [oniguruma/extended-groups.option-posix]
    pattern: '(?P)[[:blank:][:cntrl:][:graph:][:print:][:punct:]]+'
    subjects:
      - {subject: "\t\x01a !é", expect: ["\t\x01a !"]}
      - {subject: "\xA0\x80é¿", expect: no-match}
  - id: onig-ascii-posix-option-limits-properties
    clauses: [oniguruma/extended-groups.option-posix]
    pattern: '(?P)\p{Alpha}\P{Upper}'
    subjects:
      - {subject: 'aÉ', expect: ['aÉ']}
      - {subject: 'éa', expect: no-match}
      - {subject: aA, expect: no-match}
  - id: onig-ascii-posix-option-widens-negated-bracket
    clauses: [oniguruma/extended-groups.option-posix, oniguruma/character-class.posix-negation]
    pattern: '(?P)[[:^alpha:]]'
    subjects:
      - {subject: 'aé', expect: ['é']}
      - {subject: a, expect: no-match}
  - id: onig-ascii-posix-option-leaves-categories
    clauses: [oniguruma/extended-groups.option-posix]
    pattern: '(?P)\p{L}'
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: "\xD7", expect: no-match}
  - id: onig-ascii-posix-option-limits-types
    clauses: [oniguruma/extended-groups.option-posix-includes-others]
    pattern: '(?P)[\w\d\s]'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "é\u0663\xA0", expect: no-match}
  - id: onig-ascii-posix-option-moves-boundary
    clauses: [oniguruma/extended-groups.option-posix-includes-others]
    pattern: '(?P)a\b'
    subjects:
      - {subject: 'aé', expect: [a]}
      - {subject: ab, expect: no-match}
