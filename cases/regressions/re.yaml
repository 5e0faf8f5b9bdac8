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
