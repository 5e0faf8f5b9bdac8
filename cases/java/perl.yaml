format: 1
dialects: [java@17]
cases:
  - id: java-no-conditional
    clauses: [java/perl.missing-groups]
    pattern: '(a)(?(1)b)'
    expect: error
  - id: java-no-comment-group
    clauses: [java/perl.missing-groups]
    pattern: 'a(?#c)'
    expect: error
  - id: java-no-embedded-code
    clauses: [java/perl.missing-groups]
    pattern: 'a(?{1})'
    expect: error
  - id: java-escaped-comment-group-is-text
    clauses: [java/perl.missing-groups]
    pattern: 'a\(\?#c\)'
    subjects:
      - {subject: 'a(?#c)', expect: ['a(?#c)']}
      - {subject: a, expect: no-match}
  - id: java-no-g-reference
    clauses: [java/perl.missing-escapes]
    pattern: '(a)\g{1}'
    expect: error
  - id: java-escaped-backslash-before-g
    clauses: [java/perl.missing-escapes]
    pattern: '(a)\\g{1}'
    subjects:
      - {subject: 'a\g', expect: ['a\g', a]}
      - {subject: aa, expect: no-match}
