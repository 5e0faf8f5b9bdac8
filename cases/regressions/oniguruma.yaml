format: 1
cases:
  - id: loop-gives-back-across-condition-without-else
    clauses: [oniguruma/extended-groups.if-then]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: 'x+(?(y)z)x'
    note: Oniguruma 6.9.8 makes the loop possessive.
    link: https://github.com/kkos/oniguruma/commit/5df2cc2
    subject: xx
    expect: [xx]
  - id: punct-bracket-takes-ascii-symbols
    clauses: [oniguruma-later/properties.punct-symbols]
    dialects: [oniguruma@6.9.10]
    pattern: '[[:punct:]]+'
    note: Oniguruma 6.9.8 matches none of them; 6.9.10 follows POSIX.
    link: https://github.com/kkos/oniguruma/issues/268
    subject: 'a<=>b'
    expect: ['<=>']
  - id: ascii-folding-keeps-kelvin-out-of-range
    clauses: [oniguruma-later/whole-options.whole-ascii-folding]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?Ii)[j-l]'
    note: Oniguruma 6.9.8 folds the class by Unicode.
    link: https://github.com/kkos/oniguruma/issues/264
    subjects:
      - {subject: "\u212A", expect: no-match}
      - {subject: K, expect: [K]}
  - id: dot-star-then-general-newline
    clauses: [oniguruma/character-types.general-newline]
    dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: 'x.*\R'
    note: Oniguruma 6.9.8 finds no match.
    subject: "xy\n"
    expect: ["xy\n"]
  - id: lookbehind-after-end-anchor
    clauses: [oniguruma/extended-groups.lookbehind]
    dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '\z(?<=x)'
    note: Oniguruma 6.9.8 finds no match.
    subjects:
      - {subject: yx, expect: [{at: 2, text: ''}]}
      - {subject: xy, expect: no-match}
