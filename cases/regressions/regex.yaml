format: 1
cases:
  - id: loop-is-retried-when-capture-differs
    clauses: [gregex/back-references.same-text]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'x?(x?)y*-\1$'
    note: The regex module 2022.10.31 finds no match.
    link: https://github.com/mrabarnett/mrab-regex/issues/494
    subject: 'xy-x'
    expect: ['xy-x', {at: 0, text: x}]
  - id: negated-branches-are-not-merged
    clauses: [gregex/vertical-bar.separates]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?:[^x]|[^y])+'
    note: The regex module 2022.10.31 reads the branches as [^xy].
    link: https://github.com/mrabarnett/mrab-regex/issues/642
    subject: xy
    expect: [xy]
