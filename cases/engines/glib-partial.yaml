format: 1
dialects: [glib]
cases:
  - id: glib-partial-match-has-no-span
    clauses: [glib/partial.no-span]
    operation: partial
    pattern: 'abc'
    subjects:
      - {subject: xyab, expect: {partial: xyab}}
      - {subject: xyab, start: 1, expect: {partial: yab}}
      - {subject: xabc, expect: [abc]}
      - {subject: xabd, expect: no-match}
  - id: glib-partial-match-is-hard
    clauses: [pcre2/partial.hard]
    operation: partial
    pattern: 'dog(sbody)?'
    subjects:
      - {subject: a dog, expect: {partial: a dog}}
      - {subject: a dog!, expect: [dog]}
