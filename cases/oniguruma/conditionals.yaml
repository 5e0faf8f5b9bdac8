format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-condition-chooses-branch
    clauses: [oniguruma/extended-groups.if-then-else, oniguruma/extended-groups.condition-number]
    pattern: '(a)?(?(1)b|c)'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: c, expect: [c]}
      - {subject: ac, expect: [c]}
      - {subject: b, expect: no-match}
  - id: onig-true-condition-never-takes-else
    clauses: [oniguruma/extended-groups.if-then-else]
    pattern: '\A(a)(?(1)b|c)'
    subjects:
      - {subject: ac, expect: no-match}
      - {subject: ab, expect: [ab, a]}
  - id: onig-empty-capture-counts-as-set
    clauses: [oniguruma/extended-groups.condition-number]
    pattern: '(a?)(?(1)b|c)'
    subjects:
      - {subject: b, expect: [b, {at: 0, text: ''}]}
      - {subject: c, expect: no-match}
  - id: onig-branch-is-backtracked-into
    clauses: [oniguruma/extended-groups.if-then-else]
    pattern: '(a)(?(1)b+|c)b'
    subjects:
      - {subject: abbb, expect: [abbb, a]}
      - {subject: ab, expect: no-match}
  - id: onig-empty-then-branch
    clauses: [oniguruma/extended-groups.if-then-else]
    pattern: '(a)?(?(1)|b)c'
    subjects:
      - {subject: ac, expect: [ac, a]}
      - {subject: bc, expect: [bc]}
      - {subject: c, expect: no-match}
  - id: onig-empty-else-branch
    clauses: [oniguruma/extended-groups.if-then-else]
    pattern: '(a)?(?(1)b|)c'
    subjects:
      - {subject: abc, expect: [abc, a]}
      - {subject: c, expect: [c]}
      - {subject: ac, expect: [c]}
  - id: onig-true-condition-without-else
    clauses: [oniguruma/extended-groups.if-then]
    pattern: '(a)(?(1)b)\w'
    subjects:
      - {subject: abc, expect: [abc, a]}
      - {subject: acc, expect: no-match}
  - id: onig-literal-follows-condition-without-else
    clauses: [oniguruma/extended-groups.if-then]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(a)?(?(1)b)c'
    note: An optimiser must not take the conditional for empty when it looks for the c.
    subjects:
      - {subject: abc, expect: [abc, a]}
      - {subject: ac, expect: [c]}
  - id: onig-false-condition-without-else-fails
    clauses: [oniguruma/extended-groups.if-then]
    dialects: [oniguruma@6.9.2]
    pattern: '(a)?(?(1)b)c'
    subjects:
      - {subject: c, expect: no-match}
      - {subject: abc, expect: [abc, a]}
  - id: onig-false-condition-without-else-goes-on
    clauses: [oniguruma/extended-groups.if-then]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(a)?(?(1)b)c'
    subjects:
      - {subject: c, expect: [c]}
      - {subject: ac, expect: [c]}
  - id: onig-false-pattern-condition-without-else-goes-on
    clauses: [oniguruma/extended-groups.if-then, oniguruma/extended-groups.condition-pattern]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?(a)b)\w'
    subjects:
      - {subject: c, expect: [c]}
      - {subject: abc, expect: [abc]}
      - {subject: ac, expect: [c]}
  - id: onig-condition-changes-between-passes
    clauses: [oniguruma/extended-groups.condition-number]
    pattern: '(?:(?(1)b|a)(-))+'
    subjects:
      - {subject: 'a-b-a-', expect: ['a-b-', {at: 3, text: '-'}]}
      - {subject: 'b-', expect: no-match}
  - id: onig-condition-by-name
    clauses: [oniguruma/extended-groups.condition-name]
    pattern: '(?<n>a)?(?(<n>)b|c)'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: c, expect: [c]}
      - {subject: b, expect: no-match}
  - id: onig-condition-by-quoted-name
    clauses: [oniguruma/extended-groups.condition-name]
    pattern: '(?<n>a)?(?(''n'')b|c)'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: c, expect: [c]}
      - {subject: b, expect: no-match}
  - id: onig-bare-name-is-a-pattern
    clauses: [oniguruma/extended-groups.condition-name, oniguruma/extended-groups.condition-pattern]
    pattern: '(?<n>a)(?(n)b|c)'
    subjects:
      - {subject: anb, expect: [anb, a]}
      - {subject: ac, expect: [ac, a]}
      - {subject: ab, expect: no-match}
  - id: onig-condition-on-shared-name
    clauses: [oniguruma-later/groups.condition-shared-name]
    pattern: '(?:(?<n>a)|(?<n>b)|x)(?(<n>)c|d)'
    subjects:
      - {subject: ac, expect: [ac, a]}
      - {subject: bc, expect: [bc, null, b]}
      - {subject: xd, expect: [xd]}
      - {subject: bd, expect: no-match}
  - id: onig-pattern-condition-consumes
    clauses: [oniguruma/extended-groups.condition-pattern, oniguruma-later/groups.condition-consumes]
    pattern: '(?(a)b|c)'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: c, expect: [c]}
      - {subject: b, expect: no-match}
      - {subject: ac, expect: [c]}
  - id: onig-pattern-condition-with-alternatives
    clauses: [oniguruma/extended-groups.condition-pattern]
    pattern: '\A(?(a|b)c|d)'
    subjects:
      - {subject: bc, expect: [bc]}
      - {subject: d, expect: [d]}
      - {subject: bd, expect: no-match}
  - id: onig-lookahead-as-condition
    clauses: [oniguruma/extended-groups.condition-pattern]
    pattern: '(?((?=a))\w\w|\d)'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: b1, expect: [1]}
      - {subject: bc, expect: no-match}
  - id: onig-lookbehind-as-condition
    clauses: [oniguruma/extended-groups.condition-pattern]
    pattern: '.(?((?<=a))b|c)'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: xc, expect: [xc]}
      - {subject: ac, expect: no-match}
  - id: onig-pattern-condition-captures
    clauses: [oniguruma/extended-groups.condition-pattern]
    pattern: '(?((a))b|c)'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: c, expect: [c]}
      - {subject: b, expect: no-match}
  - id: onig-pattern-condition-is-atomic
    clauses: [oniguruma/extended-groups.condition-pattern]
    pattern: '\A(?(a+)ab|c)'
    subjects:
      - {subject: aab, expect: no-match}
      - {subject: c, expect: [c]}
  - id: onig-later-branches-join-else
    clauses: [oniguruma-later/groups.extra-branches]
    pattern: '(a)?(?(1)b|c|d)'
    subjects:
      - {subject: d, expect: [d]}
      - {subject: c, expect: [c]}
      - {subject: ab, expect: [ab, a]}
      - {subject: ad, expect: [d]}
  - id: onig-group-keeps-alternatives-in-then
    clauses: [oniguruma-later/groups.grouped-then]
    pattern: '(a)?(?(1)(?:b|c))'
    subjects:
      - {subject: ac, expect: [ac, a]}
      - {subject: ab, expect: [ab, a]}
  - id: onig-conditional-is-repeated
    clauses: [oniguruma/extended-groups.if-then-else, oniguruma/quantifiers.plus]
    pattern: '(a)?(?(1)b|c)+'
    subjects:
      - {subject: abbc, expect: [abb, a]}
      - {subject: ccb, expect: [cc]}
  - id: onig-conditionals-nest
    clauses: [oniguruma/extended-groups.if-then-else]
    pattern: '(a)?(b)?(?(1)(?(2)x|y)|z)'
    subjects:
      - {subject: abx, expect: [abx, a, b]}
      - {subject: ay, expect: [ay, a]}
      - {subject: bz, expect: [bz, null, b]}
      - {subject: ax, expect: no-match}
  - id: onig-checker-needs-group-set
    clauses: [oniguruma/extended-groups.checker, oniguruma/extended-groups.checker-number]
    pattern: '(a)?(?(1))b'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: b, expect: no-match}
  - id: onig-checker-counts-backward
    clauses: [oniguruma/extended-groups.checker-backward]
    pattern: '(a)?(b)?(?(-2))c'
    subjects:
      - {subject: ac, expect: [ac, a]}
      - {subject: bc, expect: no-match}
  - id: onig-checker-counts-forward
    clauses: [oniguruma/extended-groups.checker-forward]
    pattern: '(?:(?(+1))b|(a))+'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: b, expect: no-match}
  - id: onig-checker-with-number-in-angle-brackets
    clauses: [oniguruma/extended-groups.checker-delimited-number]
    pattern: '(a)?(?(<1>))b'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: b, expect: no-match}
  - id: onig-checker-with-quoted-backward-number
    clauses: [oniguruma/extended-groups.checker-delimited-number]
    pattern: '(a)?(?(''-1''))b'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: b, expect: no-match}
  - id: onig-checker-with-bracketed-forward-number
    clauses: [oniguruma/extended-groups.checker-delimited-number]
    pattern: '(?:(?(<+1>))b|(a))+'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: b, expect: no-match}
  - id: onig-checker-with-name
    clauses: [oniguruma/extended-groups.checker-name]
    pattern: '(?<n>a)?(?(<n>))b'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: b, expect: no-match}
  - id: onig-checker-with-quoted-name
    clauses: [oniguruma/extended-groups.checker-name]
    pattern: '(?<n>a)?(?(''n''))b'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: b, expect: no-match}
  - id: onig-checker-with-level
    clauses: [oniguruma/extended-groups.checker-level]
    pattern: '(a)?(?(1+0))b'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: b, expect: no-match}
  - id: onig-checker-with-wrong-level
    clauses: [oniguruma/extended-groups.checker-level]
    pattern: '(a)(?(1+1))b'
    subject: ab
    expect: no-match
  - id: onig-checker-with-name-and-level
    clauses: [oniguruma/extended-groups.checker-name-level]
    pattern: '\A(?<r>(?<n>a)?<\g<r>?>(?(<n+0>)))\z'
    subjects:
      - {subject: 'a<a<>>', expect: ['a<a<>>', 'a<a<>>', {at: 2, text: a}]}
      - {subject: 'a<<>>', expect: no-match}
      - {subject: '<a<>>', expect: no-match}
  - id: onig-condition-on-missing-group-is-rejected
    clauses: [oniguruma/extended-groups.condition-number, oniguruma/gnu-differences.invalid-backreference]
    pattern: '(a)(?(2)b|c)'
    expect: error
  - id: onig-condition-on-unknown-name-is-rejected
    clauses: [oniguruma/extended-groups.condition-name, oniguruma/gnu-differences.invalid-backreference]
    pattern: '(?(<n>)a|b)'
    expect: error
  - id: onig-condition-on-group-zero-is-rejected
    clauses: [oniguruma/extended-groups.condition-number]
    pattern: '(?(0)a|b)'
    expect: error
  - id: onig-pattern-condition-without-branches-is-rejected
    clauses: [oniguruma/extended-groups.checker, oniguruma/extended-groups.condition-pattern]
    pattern: '(?(a))'
    expect: error
  - id: onig-unclosed-condition-is-rejected
    clauses: [oniguruma-later/groups.unbalanced]
    pattern: '(a)(?(1'
    expect: error
  - id: onig-text-after-condition-name-is-rejected
    clauses: [oniguruma/extended-groups.condition-name]
    pattern: '(?<n>a)(?(<n>x)b)'
    expect: error
  - id: onig-unclosed-conditional-is-rejected
    clauses: [oniguruma-later/groups.unbalanced]
    pattern: '(a)(?(1)b|c'
    expect: error
