format: 1
cases:
  - id: python-name-is-an-identifier
    clauses: [python/groups.names]
    dialects: [re, regex]
    pattern: '(?P<a·b>a)'
    subject: a
    expect: [a, a]
  - id: regex-name-in-quotes-is-rejected
    clauses: [python/groups.names]
    dialects: [regex]
    pattern: '(?''n''a)'
    expect: error
  - id: regex-later-group-overwrites-its-namesake
    clauses: [python/groups.shared-names]
    dialects: [regex]
    pattern: '(?P<n>a)(?P<n>b)'
    subject: ab
    expect: [ab, b]
  - id: regex-two-names-in-a-branch-reset-have-two-numbers
    clauses: [python/groups.shared-names]
    dialects: [regex]
    pattern: '(?|(?P<n>a)|(?P<m>b))'
    subject: b
    expect: [b, null, b]
  - id: regex-shared-group-cannot-be-called
    clauses: [python/groups.shared-names]
    dialects: [regex]
    pattern: '(?|(a)|(b))(?1)'
    expect: error
  - id: re-duplicate-name-is-rejected
    clauses: [python/groups.shared-names]
    dialects: [re]
    pattern: '(?P<n>a)(?P<n>b)'
    expect: error
  - id: regex-reference-by-number-and-call-by-ampersand
    clauses: [python/groups.more-spellings]
    dialects: [regex]
    pattern: '(?P<n>a|b)(?P=1)(?P&n)'
    subjects:
      - {subject: aab, expect: [aab, {at: 0, text: a}]}
      - {subject: aba, expect: no-match}
  - id: python-reference-inside-its-group-is-rejected
    clauses: [python/groups.references]
    dialects: [re, regex]
    pattern: '(a|b\1)+'
    expect: error
  - id: re-forward-reference-is-rejected
    clauses: [python/groups.references]
    dialects: [re]
    pattern: '(?:\1|(a))+'
    expect: error
  - id: regex-forward-reference-is-allowed
    clauses: [python/groups.references]
    dialects: [regex]
    pattern: '(?:\1b|(a))+'
    subject: aab
    expect: [aab, {at: 0, text: a}]
  - id: python-condition-by-bare-name
    clauses: [python/groups.conditions]
    dialects: [re, regex]
    pattern: '(?P<n>a)?(?(n)b|c)'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: c, expect: [c]}
      - {subject: b, expect: no-match}
  - id: python-condition-in-angle-brackets-is-rejected
    clauses: [python/groups.conditions]
    dialects: [re, regex]
    pattern: '(?P<n>a)(?(<n>)b)'
    expect: error
  - id: re-lookahead-condition-is-rejected
    clauses: [python/groups.conditions]
    dialects: [re]
    pattern: '(?(?=a)a)'
    expect: error
  - id: regex-lookahead-condition
    clauses: [python/groups.conditions]
    dialects: [regex]
    pattern: '(?(?=a)a|b)'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: b, expect: [b]}
      - {subject: c, expect: no-match}
  - id: regex-lookahead-condition-commits-to-its-branch
    clauses: [python/groups.conditions]
    dialects: [regex]
    pattern: '(?(?=a)ab|.)'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: c, expect: [c]}
      - {subject: a, expect: no-match}
  - id: python-escaped-parenthesis-stays-in-a-comment
    clauses: [python/groups.comments]
    dialects: [re, regex]
    pattern: '(?#\))a'
    subject: a
    expect: [a]
  - id: re-lookbehind-branches-of-two-lengths-are-rejected
    clauses: [python/groups.fixed-lookbehind]
    dialects: [re]
    pattern: '(?<=a|bc)d'
    expect: error
  - id: re-lookbehind-may-repeat-nothing
    clauses: [python/groups.fixed-lookbehind]
    dialects: [re]
    pattern: '(?<=a(?:)*)b'
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: cb, expect: no-match}
  - id: regex-lookbehind-of-any-length
    clauses: [python/groups.any-lookbehind]
    dialects: [regex]
    pattern: '(?<=(a+))b'
    subject: aab
    expect: [b, aa]
  - id: regex-lookbehind-keeps-its-leftmost-iteration
    clauses: [python/groups.any-lookbehind]
    dialects: [regex]
    pattern: '(?<=(.){2})c'
    subject: abc
    expect: [c, a]
  - id: regex-lookbehind-refers-to-a-group-on-the-right
    clauses: [python/groups.any-lookbehind]
    dialects: [regex]
    pattern: '(?<=\1(a))b'
    subjects:
      - {subject: aab, expect: [b, {at: 1, text: a}]}
      - {subject: cab, expect: no-match}
  - id: regex-lookahead-in-a-lookbehind-goes-forwards
    clauses: [python/groups.any-lookbehind]
    dialects: [regex]
    pattern: '(?<=(?=ab)a\R?)b'
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: cb, expect: no-match}
      - {subject: "a\nb", expect: no-match}
  - id: regex-prune-stays-in-an-atomic-group
    clauses: [python/groups.verbs]
    dialects: [regex]
    pattern: '(?>a(*PRUNE)b|ac)|a'
    subject: ac
    expect: [a]
  - id: regex-prune-stays-in-a-lookahead
    clauses: [python/groups.verbs]
    dialects: [regex]
    pattern: '(?=a(*PRUNE)b)|a'
    subject: ac
    expect: [a]
  - id: regex-prune-fails-its-lookahead
    clauses: [python/groups.verbs]
    dialects: [regex]
    pattern: '(?=a+(*PRUNE)ab)..|a'
    subjects:
      - {subject: aab, expect: [{at: 0, text: a}]}
  - id: regex-commit-is-rejected
    clauses: [python/groups.verbs]
    dialects: [regex]
    pattern: '(*COMMIT)'
    expect: error
  - id: regex-prune-ends-the-attempt
    clauses: [python/groups.verbs]
    dialects: [regex]
    pattern: 'a(*PRUNE)b|ac'
    subjects:
      - {subject: ac, expect: no-match}
      - {subject: ab, expect: [ab]}
  - id: regex-lookbehind-within-a-lookbehind
    clauses: [python/groups.any-lookbehind]
    dialects: [regex]
    pattern: '(?<=(?<=a+)b+)c'
    subject: bcabbc
    expect: [{at: 5, text: c}]
  - id: re-lookbehind-cannot-test-an-open-group
    clauses: [python/groups.fixed-lookbehind]
    dialects: [re]
    pattern: '(a(?<=(?(1)a|b)))'
    expect: error
  - id: re-lookbehind-tests-an-earlier-group
    clauses: [python/groups.fixed-lookbehind]
    dialects: [re]
    pattern: '(a)(?<=(?(1)a|b))'
    subject: a
    expect: [a, a]
  - id: re-lookbehind-takes-the-branch-that-its-group-chooses
    clauses: [python/groups.fixed-lookbehind]
    dialects: [re]
    pattern: '(a)?.(?<=(?(1)b|c))'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: c, expect: [c]}
      - {subject: b, expect: no-match}
