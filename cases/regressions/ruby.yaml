format: 1
cases:
  - id: grouped-alternatives-stay-in-then-branch
    clauses: [oniguruma-later/groups.grouped-then]
    dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(x)(?(1)(?:y|z))'
    note: Ruby 3.1 takes z for the else branch.
    link: https://github.com/k-takata/Onigmo/issues/106
    subject: xz
    expect: [xz, x]
  - id: caseless-lookbehind-with-foldable-pair
    clauses: [oniguruma-later/lookbehind.lookbehind-folding]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?<=fast)er'
    flags: [caseless]
    note: Ruby 3.1 rejects the pattern, since st is also one ligature.
    link: https://github.com/k-takata/Onigmo/issues/92
    subject: faster
    expect: [er]
