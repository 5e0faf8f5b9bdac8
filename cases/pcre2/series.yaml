format: 1
dialects: [pcre1, pcre2@10.42, pcre2@10.47]
operation: all
cases:
  - id: series-does-not-overlap
    clauses: [pcre2/series.resume]
    pattern: 'aba'
    subjects:
      - {subject: ababa aba, expect: [[{at: 0, text: aba}], [{at: 6, text: aba}]]}
      - {subject: abaaba, expect: [[{at: 0, text: aba}], [{at: 3, text: aba}]]}
      - {subject: ab, expect: no-match}
  - id: series-has-fresh-groups
    clauses: [pcre2/series.resume]
    pattern: '(a)|b'
    subject: ab-a
    expect: [[{at: 0, text: a}, {at: 0, text: a}], [b], [{at: 3, text: a}, {at: 3, text: a}]]
  - id: series-empty-at-each-place
    clauses: [pcre2/series.step, pcre2/series.next-match]
    pattern: 'x*'
    subjects:
      - {subject: ab, expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]}
      - {subject: '', expect: [['']]}
  - id: series-steps-a-whole-character
    clauses: [pcre2/series.step, pcre2/series.next-match]
    pattern: 'x*'
    subject: 'é€'
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]
  - id: series-start-is-not-each-search
    clauses: [pcre2/series.resume]
    pattern: '^a'
    subject: aaa
    expect: [[{at: 0, text: a}]]
  - id: series-boundary-sees-last-match
    clauses: [pcre2/series.resume]
    pattern: '\ba'
    subject: aa a
    expect: [[{at: 0, text: a}], [{at: 3, text: a}]]
  - id: series-looks-into-last-match
    clauses: [pcre2/series.resume]
    pattern: '(?<=a)a'
    subjects:
      - {subject: aaaa, expect: [[{at: 1, text: a}], [{at: 2, text: a}], [{at: 3, text: a}]]}
      - {subject: aba, expect: no-match}
  - id: series-empty-touches-last-match
    clauses: [pcre2/series.resume]
    pattern: 'a*'
    subjects:
      - {subject: baab, expect: [[{at: 0, text: ''}], [aa], [{at: 3, text: ''}], [{at: 4, text: ''}]]}
      - {subject: a, expect: [[a], [{at: 1, text: ''}]]}
  - id: series-from-an-offset
    clauses: [pcre2/series.resume]
    pattern: 'a'
    subjects:
      - {subject: aaba, start: 1, expect: [[{at: 1, text: a}], [{at: 3, text: a}]]}
      - {subject: 'éaéaa', start: 2, expect: [[{at: 3, text: a}], [{at: 4, text: a}]]}
      - {subject: a, start: 1, expect: no-match}
  - id: series-longer-after-empty
    clauses: [pcre2/series.retry, pcre2/series.next-match]
    pattern: '\w??'
    subjects:
      - {subject: bar, expect: [[{at: 0, text: ''}], [b], [{at: 1, text: ''}], [a], [{at: 2, text: ''}], [r], [{at: 3, text: ''}]]}
      - {subject: '-a', expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [a], [{at: 2, text: ''}]]}
  - id: series-steps-over-four-bytes
    clauses: [pcre2/series.step, pcre2/series.next-match]
    pattern: 'x*'
    subject: '😀😀x'
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [x], [{at: 3, text: ''}]]
  - id: series-steps-a-byte
    clauses: [pcre2/series.step, pcre2/series.next-match]
    mode: bytes
    pattern: 'x*'
    subject: 'Ã©'
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]
  - id: series-steps-a-character-of-bytes
    clauses: [pcre2/series.step, pcre2/series.next-match]
    mode: bytes
    pattern: '(*UTF)x*'
    subject: 'Ã©'
    expect: [[{at: 0, text: ''}], [{at: 2, text: ''}]]
  - id: series-empty-match-ahead-comes-once
    clauses: [pcre2/series.retry, pcre2/series.next-match]
    pattern: '\b'
    subject: '-ab-'
    expect: [[{at: 1, text: ''}], [{at: 3, text: ''}]]
  - id: series-empty-and-longer-ahead
    clauses: [pcre2/series.retry, pcre2/series.next-match]
    pattern: '(?=b)|b'
    subject: aba
    expect: [[{at: 1, text: ''}], [b]]
  - id: series-anchor-chains-matches
    clauses: [pcre2/series.resume]
    pattern: '\Ga'
    subjects:
      - {subject: aaba, expect: [[{at: 0, text: a}], [{at: 1, text: a}]]}
      - {subject: baaba, start: 1, expect: [[{at: 1, text: a}], [{at: 2, text: a}]]}
  - id: series-anchor-follows-the-step
    clauses: [pcre2/series.step]
    dialects: [pcre1, pcre2@10.42]
    pattern: '\G'
    subject: ab
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]
  - id: series-anchor-ends-the-series
    clauses: [pcre2/series.next-match]
    dialects: [pcre2@10.47]
    pattern: '\G'
    subject: ab
    expect: [[{at: 0, text: ''}]]
  - id: series-retry-is-anchored
    clauses: [pcre2/series.retry]
    dialects: [pcre1, pcre2@10.42]
    pattern: '^|\Gb|c'
    subject: abc
    expect: [[{at: 0, text: ''}], [b], [c]]
  - id: series-retry-is-not-anchored
    clauses: [pcre2/series.next-match]
    dialects: [pcre2@10.47]
    pattern: '^|\Gb|c'
    subject: abc
    expect: [[{at: 0, text: ''}], [c]]
  - id: series-keep-drops-each-lead
    clauses: [pcre2/series.resume]
    pattern: 'a\Kb'
    subject: ababb
    expect: [[{at: 1, text: b}], [{at: 3, text: b}]]
  - id: series-keep-makes-empty-matches
    clauses: [pcre2/series.keep]
    pattern: 'a\K'
    subject: aaba
    expect: [[{at: 1, text: ''}], [{at: 2, text: ''}], [{at: 4, text: ''}]]
  - id: series-steps-over-crlf
    clauses: [pcre2/series.crlf]
    dialects: [pcre1, pcre2@10.42]
    flags: [newline_crlf]
    pattern: 'x*'
    subject: "\r\n\n\r"
    expect: [[{at: 0, text: ''}], [{at: 2, text: ''}], [{at: 3, text: ''}], [{at: 4, text: ''}]]
  - id: series-steps-over-anycrlf
    clauses: [pcre2/series.crlf]
    dialects: [pcre1, pcre2@10.42]
    flags: [newline_anycrlf]
    pattern: 'x*'
    subject: "\r\n\n\r"
    expect: [[{at: 0, text: ''}], [{at: 2, text: ''}], [{at: 3, text: ''}], [{at: 4, text: ''}]]
  - id: series-steps-over-any
    clauses: [pcre2/series.crlf]
    dialects: [pcre1, pcre2@10.42]
    flags: [newline_any]
    pattern: 'x*'
    subject: "\r\n\n\r"
    expect: [[{at: 0, text: ''}], [{at: 2, text: ''}], [{at: 3, text: ''}], [{at: 4, text: ''}]]
  - id: series-steps-over-crlf-set-in-pattern
    clauses: [pcre2/series.crlf]
    dialects: [pcre1, pcre2@10.42]
    pattern: '(*CRLF)x*'
    subject: "\r\n"
    expect: [[{at: 0, text: ''}], [{at: 2, text: ''}]]
  - id: series-splits-crlf-that-is-no-newline
    clauses: [pcre2/series.crlf, pcre2/series.next-match]
    pattern: 'x*'
    subject: "\r\n"
    expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]
  - id: series-retry-may-take-cr
    clauses: [pcre2/series.retry, pcre2/series.next-match]
    flags: [newline_crlf]
    pattern: '|\r'
    subject: "\r\n"
    expect: [[{at: 0, text: ''}], ["\r"], [{at: 1, text: ''}], [{at: 2, text: ''}]]
  - id: series-empty-lines
    clauses: [pcre2/series.crlf, pcre2/series.next-match]
    flags: [multiline, newline_crlf]
    pattern: '^$'
    subject: "\r\n\r\na"
    expect: [[{at: 0, text: ''}], [{at: 2, text: ''}]]
  - id: series-anchored-stops-at-a-gap
    clauses: [pcre2/series.resume]
    flags: [anchored]
    pattern: 'a'
    subject: aaba
    expect: [[{at: 0, text: a}], [{at: 1, text: a}]]
  - id: series-notempty-skips-empty
    clauses: [pcre2/series.resume]
    flags: [notempty]
    pattern: 'a*'
    subject: babaa
    expect: [[{at: 1, text: a}], [aa]]
  - id: series-loop-that-drops-touching
    clauses: [pcre2/series.other-loops]
    dialects: [pcre2@10.47]
    rules: {touching-empty-match-is-dropped: true}
    pattern: 'a*'
    subject: baab
    expect: [[{at: 0, text: ''}], [aa], [{at: 4, text: ''}]]
  - id: series-loop-that-leaves-the-anchor
    clauses: [pcre2/series.other-loops]
    dialects: [pcre2@10.47]
    rules: {after-empty-match: step, search-start-stays-after-step: true}
    pattern: '\G'
    subject: ab
    expect: [[{at: 0, text: ''}]]
  - id: series-loop-that-repeats-empty
    clauses: [pcre2/series.other-loops]
    dialects: [pcre2@10.47]
    rules: {after-empty-match: step, steps-only-where-search-began: true}
    pattern: '$'
    subject: a
    expect: [[{at: 1, text: ''}], [{at: 1, text: ''}]]
