format: 1
cases:
  - id: counted-reference-keeps-leftmost-match
    clauses: [gregex/repetition.back-reference]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(.?x)\1{0,3}.$'
    note: The regex module 2026.12.10 starts one character late.
    subject: 'xxx-'
    expect: ['xxx-', {at: 0, text: x}]
  - id: keep-before-prune-is-undone
    clauses: [pcre2/escapes.keep]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'x\K(*PRUNE)y'
    note: The regex module 2026.12.10 finds no match.
    subject: xxy
    expect: ['y']
  - id: keep-in-atomic-group-is-undone
    clauses: [pcre2/escapes.keep]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\d(?>\K)$'
    note: The regex module 2026.12.10 finds no match.
    subject: '12'
    expect: [{at: 2, text: ''}]
  - id: keep-in-failed-iteration-is-undone
    clauses: [pcre2/escapes.keep]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?:x(?>\K)y)*'
    note: The regex module 2026.12.10 and Perl 5.36 report a start after the end.
    subject: x
    expect: [{at: 0, text: ''}]
  - id: possessive-count-of-one-is-atomic
    clauses: [gregex/atomic-grouping.possessive-equivalent]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?:x|xy){1}+z'
    note: The regex module 2026.12.10 drops the quantifier, and its atomicity too.
    subjects:
      - {subject: xyz, expect: no-match}
      - {subject: xz, expect: [xz]}
  - id: skip-in-finished-atomic-group-moves-nothing
    clauses: [pcre2/verb-contexts.atomic]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?>xx(*SKIP))y|xz'
    note: The regex module 2026.12.10 finds no match.
    subject: xxz
    expect: [xz]
  - id: lazy-dot-before-prune-tries-later-starts
    clauses: [pcre2/quantifiers.leading-dot-star]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '.*?(*PRUNE)\d'
    note: The regex module 2026.12.10 and Perl 5.36 find no match.
    subject: x1
    expect: ['1']
  - id: empty-conditional-before-optional-letter
    clauses: [gregex/assertions.negative-lookahead]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?(?!x))(?:y|)'
    note: The regex module 2026.12.10 finds no match.
    subject: ''
    expect: ['']
  - id: caseless-upper-class-in-bytes
    clauses: [pcre2/classes.caseless-posix]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[[:upper:]]'
    mode: bytes
    flags: [caseless]
    note: The regex module 2026.12.10 ignores case here only in text mode.
    subjects:
      - {subject: x, expect: [x]}
      - {subject: '1', expect: no-match}
  - id: caseless-property-loop-takes-unpaired-letter
    clauses: [pcre2/properties.caseless]
    dialects: [pcre2@10.47]
    pattern: '\p{Lu}*x'
    flags: [caseless]
    note: The regex module 2026.12.10 leaves out the first letter.
    subject: "\U0001D44EX"
    expect: ["\U0001D44EX"]
  - id: loop-is-retried-when-capture-differs
    clauses: [gregex/back-references.same-text]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'x?(x?)y*-\1$'
    note: The regex module 2022.10.31 finds no match.
    link: https://github.com/mrabarnett/mrab-regex/issues/494
    subject: 'xy-x'
    expect: ['xy-x', {at: 0, text: x}]
  - id: negated-branches-are-not-merged
    clauses: [gregex/vertical-bar.separates]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?:[^x]|[^y])+'
    note: The regex module 2022.10.31 reads the branches as [^xy].
    link: https://github.com/mrabarnett/mrab-regex/issues/642
    subject: xy
    expect: [xy]
