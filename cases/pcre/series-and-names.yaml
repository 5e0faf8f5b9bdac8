format: 1
dialects: [gregex]
cases:
  - id: document-series-has-each-word
    clauses: [squeak/introduction.repeated-search]
    dialects: [squeak]
    operation: all
    pattern: '\w+'
    subjects:
      - {subject: this is a test, expect: [[this], [{at: 5, text: is}], [a], [test]]}
      - {subject: '--', expect: no-match}
  - id: document-series-does-not-overlap
    clauses: [squeak/introduction.repeated-search]
    dialects: [squeak]
    operation: all
    pattern: 'aba'
    subject: ababa aba
    expect: [[{at: 0, text: aba}], [{at: 6, text: aba}]]
  - id: document-counts-unset-groups
    clauses: [squeak/introduction.group-count]
    dialects: [squeak]
    operation: groups
    pattern: '(\d\d)/((19|20)?\d\d)'
    subjects:
      - {subject: '02/57', expect: {match: ['02/57', '02', '57'], groups: 3}}
      - {subject: '02/1957', expect: {match: ['02/1957', '02', '1957', '19'], groups: 3}}
  - id: document-anchor-is-start-of-each-search
    clauses: [gregex/simple-assertions.search-start-is-not-previous-end]
    operation: all
    note: Perl finds only the first.
    pattern: '\G(?:a|(?=b))'
    subject: ba-a
    expect: [[{at: 0, text: ''}], [{at: 1, text: a}]]
  - id: document-fetches-the-day-that-matched
    clauses: [gregex/named-subpatterns.fetch-by-name]
    operation: groups
    flags: [dupnames]
    pattern: '(?<DN>Mon|Fri|Sun)(?:day)?|(?<DN>Tue)(?:sday)?|(?<DN>Wed)(?:nesday)?'
    subjects:
      - {subject: Friday, expect: {match: [Friday, Fri], groups: 3, named: {DN: Fri}}}
      - {subject: Wednesday, expect: {match: [Wednesday, null, null, Wed], groups: 3, named: {DN: Wed}}}
  - id: document-fetches-first-set
    clauses: [gregex/named-subpatterns.fetch-by-name]
    operation: groups
    flags: [dupnames]
    pattern: '(?<n>a)?(?<n>b)?(?<n>c)?-'
    subjects:
      - {subject: abc-, expect: {match: [abc-, a, b, c], groups: 3, named: {'n': a}}}
      - {subject: bc-, expect: {match: [bc-, null, b, c], groups: 3, named: {'n': b}}}
      - {subject: ab-, expect: {match: [ab-, a, b], groups: 3, named: {'n': a}}}
      - {subject: '-', expect: {match: ['-'], groups: 3}}
