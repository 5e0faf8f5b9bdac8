format: 1
cases:
  - id: comment-before-a-condition
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.comment]
    pattern: '(?(?#c)(?=a)ab|c)'
    subject: 'acab'
    expect: ['c']
  - id: ampersands-and-brackets-are-members
    dialects: [pcre2@10.47, re2]
    clauses: [gregex/square-brackets.other-characters-are-ordinary, re2/classes.members]
    pattern: '[a&&[b]+'
    subject: 'c&[ab'
    expect: ['&[ab']
  - id: classes-can-be-made-to-nest
    dialects: [pcre2@10.47]
    clauses: [gregex/square-brackets.other-characters-are-ordinary]
    pattern: '[a[c-d][^a-y]]+'
    rules: {class-set-operations: true}
    subject: 'baczb'
    expect: ['acz']
  - id: classes-can-be-made-to-intersect
    dialects: [pcre2@10.47]
    clauses: [gregex/square-brackets.other-characters-are-ordinary]
    pattern: '[a-e&&[^b]&&\w]+'
    rules: {class-set-operations: true}
    subject: '&bcdf'
    expect: ['cd']
  - id: circumflex-negates-nested-classes-too
    dialects: [pcre2@10.47]
    clauses: [gregex/square-brackets.other-characters-are-ordinary]
    pattern: '[^a[b]&&b-c]+'
    rules: {class-set-operations: true}
    subject: 'bacb'
    expect: ['ac']
  - id: empty-operand-of-an-intersection-is-passed-over
    dialects: [pcre2@10.47]
    clauses: [gregex/square-brackets.other-characters-are-ordinary]
    pattern: '[&&a]'
    rules: {class-set-operations: true}
    subject: '&a'
    expect: ['a']
  - id: hyphen-before-a-nested-class-is-a-member
    dialects: [pcre2@10.47]
    clauses: [gregex/square-brackets.other-characters-are-ordinary]
    pattern: '[a-[c]]+'
    rules: {class-set-operations: true}
    subject: 'b-ca'
    expect: ['-ca']
  - id: intersection-needs-an-operand
    dialects: [pcre2@10.47]
    clauses: [gregex/square-brackets.other-characters-are-ordinary]
    pattern: '[&&]'
    rules: {class-set-operations: true}
    expect: error
  - id: dollar-can-be-made-to-match-only-at-the-end
    dialects: [pcre2@10.47]
    clauses: [gregex/circumflex-and-dollar.dollar-endonly]
    pattern: 'a$'
    rules: {dollar-only-at-end: true}
    subjects:
      - {subject: "a\n", expect: no-match}
      - {subject: ba, expect: [a]}
  - id: multiline-overrides-dollar-only-at-the-end
    dialects: [pcre2@10.47]
    clauses: [gregex/circumflex-and-dollar.multiline-overrides-endonly]
    pattern: 'a$'
    flags: [multiline]
    rules: {dollar-only-at-end: true}
    subject: "a\n"
    expect: ['a']
  - id: condition-number-is-plain-digits
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.group-must-exist]
    pattern: '(a)(?(0_1)b)'
    expect: error
  - id: name-cannot-start-with-a-later-digit
    dialects: [pcre2@10.47]
    clauses: [pcre2/names.characters]
    pattern: "(?<\U00011F50a>x)"
    expect: error
