format: 1
dialects: [perl]
cases:
  - id: perl-word-lacks-a-superscript
    clauses: [perl/classes.unicode]
    pattern: '\w'
    subject: '²́'
    expect: ["\u0301"]
  - id: perl-posix-digit-is-any-decimal-digit
    clauses: [perl/classes.unicode]
    pattern: '[[:digit:]]'
    subjects:
      - {subject: '٠', expect: ["\u0660"]}
      - {subject: "\xB2", expect: no-match}
  - id: perl-punct-has-only-ascii-symbols
    clauses: [perl/classes.unicode]
    pattern: '[[:punct:]]'
    subject: '£$'
    expect: [$]
  - id: perl-xdigit-has-fullwidth-forms
    clauses: [perl/classes.unicode]
    pattern: '[[:xdigit:]]'
    subject: '٠Ａ'
    expect: ["\uff21"]
  - id: perl-print-has-a-no-break-space
    clauses: [perl/classes.unicode]
    pattern: '[[:print:]]'
    subject: "\t\u00A0"
    expect: ["\xa0"]
  - id: perl-caseless-upper-is-any-cased-letter
    clauses: [perl/classes.unicode]
    pattern: '[[:upper:]]'
    flags: [caseless]
    subject: 'אª'
    expect: [ª]
  - id: perl-bare-posix-name-is-a-class
    clauses: [perl/classes.posix-syntax]
    pattern: '[:alpha:]'
    subject: 'b:'
    expect: [':']
  - id: perl-unknown-posix-name-is-rejected
    clauses: [perl/classes.posix-syntax]
    pattern: '[[:foo:]]'
    expect: error
  - id: perl-collating-element-is-rejected
    clauses: [perl/classes.posix-syntax]
    pattern: '[[.a.]]'
    expect: error
  - id: perl-hyphen-before-a-posix-class-is-literal
    clauses: [perl/classes.false-range]
    pattern: '[A-[:digit:]]'
    subject: 'B-'
    expect: ['-']
  - id: perl-sharp-s-matches-two-letters
    clauses: [perl/classes.long-folds]
    pattern: 'ß'
    flags: [caseless]
    subject: sS
    expect: [sS]
  - id: perl-word-edge-class-is-plain-text
    clauses: [perl/classes.posix-syntax]
    pattern: '[[:<:]]'
    subjects:
      - {subject: 'a<]', expect: ['<]']}
      - {subject: 'a<x', expect: no-match}
