format: 1
dialects: [php]
operation: all
cases:
  - id: php-longer-after-empty
    clauses: [php/functions.match-all]
    pattern: '\w??'
    subjects:
      - {subject: bar, expect: [[{at: 0, text: ''}], [b], [{at: 1, text: ''}], [a], [{at: 2, text: ''}], [r], [{at: 3, text: ''}]]}
      - {subject: '-a', expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [a], [{at: 2, text: ''}]]}
  - id: php-steps-a-whole-character
    clauses: [php/functions.step]
    pattern: 'x*'
    subject: 'é€'
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]
  - id: php-steps-into-crlf
    clauses: [php/functions.step]
    pattern: '(*CRLF)x*'
    subject: "\r\né"
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}], [{at: 3, text: ''}]]
  - id: php-shared-fetches-last-set
    clauses: [php/functions.shared-name]
    operation: groups
    flags: [dupnames]
    pattern: '(?<n>a)?(?<n>b)?(?<n>c)?-'
    subjects:
      - {subject: abc-, expect: {match: [abc-, a, b, c], groups: 3, named: {'n': c}}}
      - {subject: bc-, expect: {match: [bc-, null, b, c], groups: 3, named: {'n': c}}}
      - {subject: ab-, expect: {match: [ab-, a, b], groups: 3, named: {'n': b}}}
      - {subject: '-', expect: {match: ['-'], groups: 3}}
