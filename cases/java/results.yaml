format: 1
dialects: [java@17]
operation: all
cases:
  - id: java-find-does-not-overlap
    clauses: [java/results.find-next]
    pattern: 'aba'
    subjects:
      - {subject: ababa aba, expect: [[{at: 0, text: aba}], [{at: 6, text: aba}]]}
      - {subject: abaaba, expect: [[{at: 0, text: aba}], [{at: 3, text: aba}]]}
      - {subject: ab, expect: no-match}
  - id: java-find-has-fresh-groups
    clauses: [java/results.find-next]
    pattern: '(a)|b'
    subject: ab-a
    expect: [[{at: 0, text: a}, {at: 0, text: a}], [b], [{at: 3, text: a}, {at: 3, text: a}]]
  - id: java-find-empty-at-each-place
    clauses: [java/results.after-empty]
    pattern: 'x*'
    subjects:
      - {subject: ab, expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]}
      - {subject: '', expect: [['']]}
  - id: java-find-steps-a-whole-character
    clauses: [java/results.after-empty]
    pattern: 'x*'
    subject: 'é€'
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]
  - id: java-find-start-is-not-each-search
    clauses: [java/results.find-next]
    pattern: '^a'
    subject: aaa
    expect: [[{at: 0, text: a}]]
  - id: java-find-boundary-sees-last-match
    clauses: [java/results.find-next]
    pattern: '\ba'
    subject: aa a
    expect: [[{at: 0, text: a}], [{at: 3, text: a}]]
  - id: java-find-looks-into-last-match
    clauses: [java/results.find-next]
    pattern: '(?<=a)a'
    subjects:
      - {subject: aaaa, expect: [[{at: 1, text: a}], [{at: 2, text: a}], [{at: 3, text: a}]]}
      - {subject: aba, expect: no-match}
  - id: java-find-empty-touches-last-match
    clauses: [java/results.find-next]
    pattern: 'a*'
    subjects:
      - {subject: baab, expect: [[{at: 0, text: ''}], [aa], [{at: 3, text: ''}], [{at: 4, text: ''}]]}
      - {subject: a, expect: [[a], [{at: 1, text: ''}]]}
  - id: java-find-from-an-offset
    clauses: [java/results.find-next]
    pattern: 'a'
    subjects:
      - {subject: aaba, start: 1, expect: [[{at: 1, text: a}], [{at: 3, text: a}]]}
      - {subject: 'éaéaa', start: 2, expect: [[{at: 3, text: a}], [{at: 4, text: a}]]}
      - {subject: a, start: 1, expect: no-match}
  - id: java-find-no-longer-after-empty
    clauses: [java/results.after-empty]
    pattern: '|a'
    subject: aa
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]
  - id: java-find-passes-pairs
    clauses: [java/results.find-next]
    pattern: '.'
    subject: '😀a😀'
    expect: [[{at: 0, text: '😀'}], [a], [{at: 2, text: '😀'}]]
  - id: java-find-steps-into-crlf
    clauses: [java/results.after-empty]
    pattern: 'x*'
    subject: "\r\n"
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]
  - id: java-find-anchor-chains-matches
    clauses: [java/results.find-next]
    pattern: '\Ga'
    subject: aaba
    expect: [[{at: 0, text: a}], [{at: 1, text: a}]]
  - id: java-find-anchor-stays
    clauses: [java/results.after-empty]
    pattern: '\G'
    subject: ab
    expect: [[{at: 0, text: ''}]]
  - id: java-find-anchor-is-behind-the-step
    clauses: [java/results.after-empty]
    pattern: '^|(?<=\Ga)b'
    subject: ab
    expect: [[{at: 0, text: ''}], [b]]
  - id: java-find-that-steps-over-a-pair
    clauses: [java/results.after-empty]
    rules: {step-is-a-code-unit: false}
    pattern: 'x*'
    subject: '😀'
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}]]
  - id: java-counts-unset-groups
    clauses: [java/results.group-count]
    operation: groups
    pattern: '(a)(b)?(?:c)?(d)?'
    subjects:
      - {subject: a, expect: {match: [a, a], groups: 3}}
      - {subject: ad, expect: {match: [ad, a, null, d], groups: 3}}
      - {subject: b, expect: no-match}
  - id: java-counts-no-group
    clauses: [java/results.group-count]
    operation: groups
    pattern: '\(a[\(]'
    subject: '(a('
    expect: {match: ['(a('], groups: 0}
  - id: java-fetches-by-name
    clauses: [java/results.named]
    operation: groups
    pattern: '(?<z>a)(?<y>b)?(?<x>c*)'
    subjects:
      - {subject: abc, expect: {match: [abc, a, b, c], groups: 3, named: {z: a, 'y': b, x: c}}}
      - {subject: a, expect: {match: [a, a, null, {at: 1, text: ''}], groups: 3, named: {z: a, x: ''}}}
      - {subject: b, expect: no-match}
  - id: java-fetches-last-iteration
    clauses: [java/results.named]
    operation: groups
    pattern: '(?:(?<n>[aé€])x)+'
    subject: 'axéx€x'
    expect: {match: ['axéx€x', '€'], groups: 1, named: {'n': '€'}}
  - id: java-fetches-by-whole-name
    clauses: [java/results.named]
    operation: groups
    pattern: '(?<ab>x)(?<a>y)(?<A>z)'
    subject: xyz
    expect: {match: [xyz, x, 'y', z], groups: 3, named: {ab: x, a: 'y', A: z}}
