format: 1
cases:
  - id: re-word-has-a-superscript-and-no-mark
    clauses: [python/classes.word-and-space]
    dialects: [re]
    pattern: '\w'
    subject: '́²'
    expect: [²]
  - id: re-space-has-the-separators
    clauses: [python/classes.word-and-space]
    dialects: [re]
    pattern: '\s'
    subjects:
      - {subject: "\u001C", expect: ["\x1c"]}
      - {subject: "\x1B", expect: no-match}
  - id: regex-word-has-a-mark-and-no-superscript
    clauses: [python/classes.word-and-space]
    dialects: [regex]
    pattern: '\w'
    subject: '²́'
    expect: ["\u0301"]
  - id: regex-posix-class-takes-a-property
    clauses: [python/classes.posix]
    dialects: [regex]
    pattern: '[[:Greek:]]'
    subject: 'aα'
    expect: [α]
  - id: regex-posix-digits-are-ascii
    clauses: [python/classes.posix]
    dialects: [regex]
    pattern: '[[:digit:][:alnum:]]'
    subject: '٠1'
    expect: ['1']
  - id: regex-posix-punct-has-symbols
    clauses: [python/classes.posix]
    dialects: [regex]
    pattern: '[[:punct:]]'
    subjects:
      - {subject: '£', expect: [£]}
      - {subject: a, expect: no-match}
  - id: regex-posix-class-name-is-loose
    clauses: [python/classes.posix]
    dialects: [regex]
    pattern: '[[:PUNCT:]][[:X_digit:]]'
    subjects:
      - {subject: '$f', expect: ['$f']}
      - {subject: "$\uFF41", expect: no-match}
  - id: regex-collating-element-is-plain-text
    clauses: [python/classes.posix]
    dialects: [regex]
    pattern: '[[.a.]]'
    subjects:
      - {subject: 'a]', expect: ['a]']}
      - {subject: 'z]', expect: no-match}
  - id: re-posix-class-is-plain-text
    clauses: [python/classes.posix]
    dialects: [re]
    pattern: '[[:alpha:]]'
    subjects:
      - {subject: 'b:]', expect: [':]']}
      - {subject: 'z]', expect: no-match}
