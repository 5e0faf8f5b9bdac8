format: 1
cases:
  - id: perl-two-letters-match-a-sharp-s
    dialects: [perl]
    clauses: [perl/classes.long-folds]
    pattern: 'masse'
    flags: [caseless]
    subject: "Ma\u00dfe"
    expect: ["Ma\u00dfe"]
  - id: perl-folding-crosses-characters-of-the-pattern
    dialects: [perl]
    clauses: [perl/classes.long-folds]
    pattern: "\u00dfs"
    flags: [caseless]
    subject: "xs\u00df"
    expect: ["s\u00df"]
  - id: perl-folding-takes-whole-characters
    dialects: [perl]
    clauses: [perl/classes.long-folds]
    pattern: 'as'
    flags: [caseless]
    subject: "a\u00dfas"
    expect: ['as']
  - id: perl-folding-stops-at-a-capturing-group
    dialects: [perl]
    clauses: [perl/classes.long-folds]
    pattern: '(f)(i)'
    flags: [caseless]
    subject: "\ufb01fI"
    expect: ['fI', 'f', 'I']
  - id: perl-repeat-takes-the-whole-folding
    dialects: [perl]
    clauses: [perl/classes.long-folds]
    pattern: "\u00df+"
    flags: [caseless]
    subject: "ssS\u1e9e"
    expect: ['ss']
  - id: perl-class-tries-the-longest-folding-first
    dialects: [perl]
    clauses: [perl/classes.long-folds]
    pattern: "[f\ufb00\ufb03]"
    flags: [caseless]
    subject: 'FFI'
    expect: ['FFI']
  - id: perl-range-matches-no-long-folding
    dialects: [perl]
    clauses: [perl/classes.long-folds]
    pattern: "[\u00df-\u00e0]"
    flags: [caseless]
    subject: "ss\u1e9e"
    expect: ["\u1e9e"]
  - id: perl-negated-class-takes-one-character
    dialects: [perl]
    clauses: [perl/classes.long-folds]
    pattern: "[^\u00df]"
    flags: [caseless]
    subject: "\u1e9ess"
    expect: [{at: 1, text: 's'}]
  - id: perl-ligatures-with-one-folding-match
    dialects: [perl]
    clauses: [perl/classes.long-folds]
    pattern: "[\ufb00-\ufb05]"
    flags: [caseless]
    subject: "a\ufb06"
    expect: ["\ufb06"]
  - id: perl-reference-compares-foldings
    dialects: [perl]
    clauses: [perl/classes.long-folds]
    pattern: '(ss)\1x'
    flags: [caseless]
    subject: "ss\u00dfySS\u00dfx"
    expect: ["SS\u00dfx", 'SS']
  - id: perl-lookbehind-takes-a-long-folding
    dialects: [perl]
    clauses: [perl/classes.long-folds]
    pattern: '(?<=ss)x'
    flags: [caseless]
    subject: "sx\u00dfX"
    expect: ['X']
  - id: perl-aa-keeps-foldings-out-of-ascii
    dialects: [perl]
    clauses: [perl/modifiers.character-sets, perl/classes.long-folds]
    pattern: "(?aa)\u00df"
    flags: [caseless]
    subject: "ss\u017f\u017f"
    expect: ["\u017f\u017f"]
