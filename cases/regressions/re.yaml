format: 1
cases:
  - id: possessive-loop-keeps-earlier-capture
    clauses: [gregex/repetition.nested-captures]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?:(\d)|-)++'
    note: Python's re 3.11.7 misplaces the group, here so badly that it raises SystemError.
    link: https://github.com/python/cpython/issues/101955
    subject: '7--'
    expect: ['7--', '7']
  - id: possessive-count-backtracks-between-iterations
    clauses: [gregex/atomic-grouping.possessive-equivalent]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?:x|xy){3}+z'
    note: Python's re 3.11.7 makes each iteration atomic, not just the whole repeat.
    subjects:
      - {subject: xyxxz, expect: [xyxxz]}
      - {subject: xxxyz, expect: no-match}
  - id: empty-subject-has-a-non-boundary
    clauses: [gregex/simple-assertions.non-boundary]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^\B$'
    note: Python's re 3.11.7 finds no match.
    subjects:
      - {subject: '', expect: ['']}
      - {subject: a, expect: no-match}
  - id: caseless-reference-takes-long-s
    clauses: [pcre2/case-folding.references]
    dialects: [pcre2@10.42, pcre2@10.47]
    pattern: '(.)=\1'
    flags: [caseless]
    note: Python's re 3.11.7 folds a reference by lower case alone, though it matches the literal.
    subject: "\u017F=S"
    expect: ["\u017F=S", "\u017F"]
