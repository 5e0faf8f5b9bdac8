format: 1
dialects: [ruby]
operation: all
cases:
  - id: ruby-scan-takes-each-pair
    clauses: [ruby/methods.scan]
    pattern: '(..)(..)'
    subject: cruel world
    expect: [[crue, cr, ue], [l wo, 'l ', wo]]
  - id: ruby-scan-finds-empty-match-once
    clauses: [ruby/methods.scan-empty]
    pattern: '\b'
    subject: '-ab-'
    expect: [[{at: 1, text: ''}], [{at: 3, text: ''}]]
  - id: ruby-scan-steps-after-empty-match-ahead
    clauses: [ruby/methods.scan-empty]
    pattern: '\Gb|(?=b)'
    subject: ab
    expect: [[{at: 1, text: ''}]]
  - id: ruby-scan-steps-after-keep
    clauses: [ruby/methods.scan-empty]
    pattern: 'a\K'
    subject: aaa
    expect: [[{at: 1, text: ''}], [{at: 3, text: ''}]]
  - id: ruby-named-captures-has-shared-name
    clauses: [ruby/methods.named-captures]
    operation: names
    pattern: '(?<n>a)(?<n>b)'
    subject: ab
    expect: {match: [ab, a, b], names: {'n': [1, 2]}}
