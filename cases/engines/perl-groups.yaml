format: 1
dialects: [perl]
cases:
  - id: perl-groups-share-a-name
    clauses: [perl/groups.duplicate-names]
    pattern: '(?:(?<n>a)|(?<n>b))\k<n>'
    subjects:
      - {subject: bb, expect: [bb, null, {at: 0, text: b}]}
      - {subject: aa, expect: [aa, {at: 0, text: a}]}
      - {subject: ab, expect: no-match}
  - id: perl-shared-name-means-the-leftmost-set-group
    clauses: [perl/groups.duplicate-names]
    pattern: '(?<n>a)(?<n>b)\k<n>'
    subjects:
      - {subject: aba, expect: [aba, {at: 0, text: a}, b]}
      - {subject: abb, expect: no-match}
  - id: perl-branch-reset-takes-two-names
    clauses: [perl/groups.duplicate-names]
    pattern: '(?|(?<n>a)|(?<m>b))'
    subject: b
    expect: [b, b]
  - id: perl-bare-name-is-no-condition
    clauses: [perl/groups.conditions]
    pattern: '(?<n>a)(?(n)b)'
    expect: error
  - id: perl-r-is-always-the-keyword
    clauses: [perl/groups.conditions]
    pattern: '(?<R>a)(?(R)b|c)'
    subject: ac
    expect: [ac, a]
  - id: perl-recursion-condition-means-the-leftmost-namesake
    clauses: [perl/groups.duplicate-names]
    pattern: '(?2)(?<n>x)?(?<n>(?(R&n)a|b))'
    subject: abb
    expect: [bb, null, {at: 2, text: b}]
  - id: perl-lookbehind-tries-the-longest-first
    clauses: [perl/groups.lookbehind]
    pattern: '(?<=(a)|(ba))c'
    subject: bac
    expect: [c, null, ba]
  - id: perl-prune-leaves-an-atomic-group
    clauses: [perl/groups.verbs]
    pattern: '(?>a(*PRUNE)b)|a'
    subject: a
    expect: no-match
  - id: perl-long-mark-name
    clauses: [perl/groups.verbs]
    pattern: {join: ['(*:', {repeat: m, times: 256}, ')a']}
    subject: a
    expect: [a]
