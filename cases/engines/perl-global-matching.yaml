format: 1
dialects: [perl]
operation: all
cases:
  - id: perl-global-does-not-overlap
    clauses: [perl/global-matching.resume]
    pattern: 'aba'
    subject: ababa aba
    expect: [[{at: 0, text: aba}], [{at: 6, text: aba}]]
  - id: perl-global-longer-after-empty
    clauses: [perl/global-matching.second-best]
    pattern: '\w??'
    subjects:
      - {subject: bar, expect: [[{at: 0, text: ''}], [b], [{at: 1, text: ''}], [a], [{at: 2, text: ''}], [r], [{at: 3, text: ''}]]}
      - {subject: '-a', expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [a], [{at: 2, text: ''}]]}
  - id: perl-global-anchor-stays
    clauses: [perl/global-matching.anchor]
    pattern: '\G'
    subject: ab
    expect: [[{at: 0, text: ''}]]
  - id: perl-global-anchor-chains-matches
    clauses: [perl/global-matching.anchor]
    pattern: '\Ga'
    subject: aaba
    expect: [[{at: 0, text: a}], [{at: 1, text: a}]]
  - id: perl-global-counts-unset-groups
    clauses: [perl/global-matching.count]
    operation: groups
    pattern: '(a)(b)?(?:c)?(d)?'
    subjects:
      - {subject: a, expect: {match: [a, a], groups: 3}}
      - {subject: ad, expect: {match: [ad, a, null, d], groups: 3}}
      - {subject: b, expect: no-match}
  - id: perl-global-counts-no-group
    clauses: [perl/global-matching.count]
    operation: groups
    pattern: '\(a[\(]'
    subject: '(a('
    expect: {match: ['(a('], groups: 0}
  - id: perl-global-shared-fetches-first-set
    clauses: [perl/global-matching.named]
    operation: groups
    pattern: '(?<n>a)?(?<n>b)?(?<n>c)?-'
    subjects:
      - {subject: abc-, expect: {match: [abc-, a, b, c], groups: 3, named: {'n': a}}}
      - {subject: bc-, expect: {match: [bc-, null, b, c], groups: 3, named: {'n': b}}}
      - {subject: ab-, expect: {match: [ab-, a, b], groups: 3, named: {'n': a}}}
      - {subject: '-', expect: {match: ['-'], groups: 3}}
