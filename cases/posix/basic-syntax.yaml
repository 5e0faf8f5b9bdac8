format: 1
dialects: [posix-bre]
cases:
  - id: posix-basic-bar-is-ordinary
    clauses: [posix/basic.bar-is-ordinary]
    pattern: 'a|b'
    subjects:
      - {subject: 'a|b', expect: ['a|b']}
      - {subject: a, expect: no-match}
  - id: posix-basic-plus-is-ordinary
    clauses: [posix/basic.plus-is-ordinary]
    pattern: 'a+'
    subjects:
      - {subject: 'a+', expect: ['a+']}
      - {subject: aa, expect: no-match}
  - id: posix-basic-question-is-ordinary
    clauses: [posix/basic.question-is-ordinary]
    pattern: 'ab?'
    subjects:
      - {subject: 'ab?', expect: ['ab?']}
      - {subject: ab, expect: no-match}
  - id: posix-basic-plus-after-star-is-ordinary
    clauses: [posix/basic.plus-is-ordinary]
    pattern: 'a*+'
    subjects:
      - {subject: 'aa+', expect: ['aa+']}
      - {subject: aa, expect: no-match}
  - id: posix-basic-question-after-star-is-ordinary
    clauses: [posix/basic.question-is-ordinary]
    pattern: 'a*?'
    subjects:
      - {subject: 'aa?', expect: ['aa?']}
      - {subject: aa, expect: no-match}
  - id: posix-basic-escaped-bar-is-ordinary
    clauses: [posix/basic.no-equivalents]
    dialects: [posix-bre, tre-bre]
    pattern: 'a\|b'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: b, expect: no-match}
      - {subject: 'a|b', expect: ['a|b']}
  - id: posix-basic-escaped-plus-and-question-are-ordinary
    clauses: [posix/basic.no-equivalents]
    dialects: [posix-bre, tre-bre]
    pattern: 'a\+b\?'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: aab, expect: no-match}
      - {subject: 'a+b?', expect: ['a+b?']}
  - id: posix-basic-braces-are-ordinary
    clauses: [posix/basic.braces-are-ordinary]
    pattern: 'a{2}'
    subjects:
      - {subject: 'a{2}', expect: ['a{2}']}
      - {subject: aa, expect: no-match}
  - id: posix-basic-parentheses-are-ordinary
    clauses: [posix/basic.parentheses-are-ordinary]
    pattern: '(a)*'
    subjects:
      - {subject: '(a))', expect: ['(a))']}
      - {subject: aa, expect: no-match}
  - id: posix-basic-parenthesis-after-escaped-backslash
    clauses: [posix/basic.parentheses-are-ordinary, posix/atoms.escaped-special]
    pattern: '\\('
    subjects:
      - {subject: '\(', expect: ['\(']}
      - {subject: '(', expect: no-match}
  - id: posix-basic-group-captures
    clauses: [posix/basic.group-delimiters]
    pattern: '\(a\(b\)\)\(c\)'
    subjects:
      - {subject: abc, expect: [abc, ab, b, c]}
      - {subject: '(a(b))(c)', expect: no-match}
  - id: posix-basic-group-repeats
    clauses: [posix/basic.group-delimiters, posix/basic.bound-delimiters]
    pattern: '\(ab\)\{2\}'
    subjects:
      - {subject: ababab, expect: [{at: 0, text: abab}, {at: 2, text: ab}]}
      - {subject: abb, expect: no-match}
  - id: posix-basic-empty-group
    clauses: [posix/atoms.empty-group]
    dialects: [posix-bre, glibc-bre, tre-bre]
    pattern: 'a\(\)b'
    note: POSIX leaves this to the engine.
    subject: ab
    expect: [ab, {at: 1, text: ''}]
  - id: posix-basic-unclosed-group-is-rejected
    clauses: [posix/basic.group-delimiters]
    pattern: '\(a)'
    expect: error
  - id: posix-basic-unopened-group-is-rejected
    clauses: [posix/basic.group-delimiters]
    pattern: 'a\)'
    expect: error
  - id: posix-basic-caret-starts-a-group
    clauses: [posix/basic.caret-starts-group]
    dialects: [posix-bre, glibc-bre, tre-bre]
    pattern: 'b*\(^a\)'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: a, expect: [a, a]}
      - {subject: ba, expect: no-match}
      - {subject: '^a', expect: no-match}
  - id: posix-basic-dollar-ends-a-group
    clauses: [posix/basic.dollar-ends-group]
    dialects: [posix-bre, glibc-bre, tre-bre]
    pattern: '\(a$\)b*'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: a, expect: [a, a]}
      - {subject: ab, expect: no-match}
      - {subject: 'a$', expect: no-match}
  - id: posix-basic-inner-caret-is-ordinary
    clauses: [posix/basic.inner-caret]
    pattern: 'a*^b'
    subjects:
      - {subject: 'a^b', expect: ['a^b']}
      - {subject: b, expect: no-match}
  - id: posix-basic-second-caret-is-ordinary
    clauses: [posix/basic.inner-caret, posix/basic.leading-caret]
    pattern: '^^*'
    subjects:
      - {subject: '^^a', expect: ['^^']}
      - {subject: 'a^', expect: [{at: 0, text: ''}]}
  - id: posix-basic-caret-after-group-is-ordinary
    clauses: [posix/basic.inner-caret]
    pattern: '\(a*\)^'
    subjects:
      - {subject: '^', expect: ['^', {at: 0, text: ''}]}
      - {subject: '', expect: no-match}
  - id: posix-basic-inner-dollar-is-ordinary
    clauses: [posix/basic.inner-dollar]
    pattern: 'a$b*'
    subjects:
      - {subject: 'a$', expect: ['a$']}
      - {subject: a, expect: no-match}
  - id: posix-basic-first-of-two-dollars-is-ordinary
    clauses: [posix/basic.inner-dollar, posix/basic.trailing-dollar]
    pattern: '$$'
    subjects:
      - {subject: '$a$', expect: [{at: 2, text: '$'}]}
      - {subject: '', expect: no-match}
  - id: posix-basic-starred-dollar-is-ordinary
    clauses: [posix/basic.inner-dollar]
    pattern: 'a$*'
    subject: 'a$$b'
    expect: ['a$$']
  - id: posix-basic-dollar-before-escaped-bar-is-ordinary
    clauses: [posix/basic.inner-dollar, posix/basic.no-equivalents]
    dialects: [posix-bre, tre-bre]
    pattern: 'a$\|b'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: 'a$|b', expect: ['a$|b']}
      - {subject: a, expect: no-match}
  - id: posix-basic-leading-star-is-ordinary
    clauses: [posix/basic.leading-star]
    pattern: '*a'
    subjects:
      - {subject: '*a', expect: ['*a']}
      - {subject: a, expect: no-match}
  - id: posix-basic-leading-star-can-be-repeated
    clauses: [posix/basic.leading-star, posix/pieces.star]
    pattern: '**a'
    subjects:
      - {subject: '***a', expect: ['***a']}
      - {subject: a, expect: [a]}
  - id: posix-basic-star-starting-a-group-is-ordinary
    clauses: [posix/basic.star-starts-group]
    pattern: 'a\(*b\)'
    subjects:
      - {subject: 'a*b', expect: ['a*b', '*b']}
      - {subject: aab, expect: no-match}
  - id: posix-basic-star-after-caret-is-ordinary
    clauses: [posix/basic.star-after-leading-caret]
    pattern: '^*a'
    subjects:
      - {subject: '*a', expect: ['*a']}
      - {subject: a, expect: no-match}
      - {subject: 'x*a', expect: no-match}
  - id: posix-basic-star-after-group-caret-is-ordinary
    clauses: [posix/basic.star-after-leading-caret, posix/basic.caret-starts-group]
    dialects: [posix-bre, glibc-bre, tre-bre]
    pattern: '\(^*\)'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: '*', expect: ['*', '*']}
      - {subject: 'a*', expect: no-match}
