format: 1
dialects: [re2]
cases:
  - id: re2-no-empty-iteration-after-another
    clauses: [re2/matching.preference]
    pattern: '(a*)+'
    subjects:
      - {subject: aab, expect: [aa, aa]}
      - {subject: b, expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
  - id: re2-empty-branch-does-not-end-a-loop
    clauses: [re2/matching.preference]
    pattern: '(a|)*'
    subject: aab
    expect: [aa, {at: 1, text: a}]
  - id: re2-loop-passes-over-an-empty-branch
    clauses: [re2/matching.preference]
    pattern: '(|a)+b'
    subjects:
      - {subject: aab, expect: [aab, {at: 1, text: a}]}
      - {subject: b, expect: [b, {at: 0, text: ''}]}
  - id: re2-loop-goes-on-to-a-later-branch
    clauses: [re2/matching.preference]
    pattern: '(?:a*|b)*'
    subjects:
      - {subject: aab, expect: [aab]}
      - {subject: b, expect: [{at: 0, text: ''}]}
  - id: re2-anchored-search
    clauses: [re2/matching.preference]
    pattern: '\Bb+'
    flags: [anchored]
    subjects:
      - {subject: abb, start: 1, expect: [bb]}
      - {subject: abb, expect: no-match}
  - id: re2-star-takes-an-empty-iteration
    clauses: [re2/matching.empty-first-iteration]
    pattern: '(a*)*'
    subjects:
      - {subject: b, expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
      - {subject: aa, expect: [aa, aa]}
  - id: re2-star-prefers-its-empty-branch
    clauses: [re2/matching.empty-first-iteration]
    pattern: '(|a)*'
    subject: aa
    expect: [{at: 0, text: ''}, {at: 0, text: ''}]
  - id: re2-inner-star-prefers-its-empty-branch
    clauses: [re2/matching.empty-first-iteration]
    pattern: '(?:(?:|b){0,})+b'
    note: RE2 prefers the second branch here.
    subjects:
      - {subject: bb, expect: [{at: 0, text: b}]}
      - {subject: a, expect: no-match}
  - id: re2-star-after-literal-prefers-its-empty-branch
    clauses: [re2/matching.empty-first-iteration]
    pattern: 'a(?:|a+)*'
    note: RE2 prefers the second branch here.
    subjects:
      - {subject: aa, expect: [{at: 0, text: a}]}
      - {subject: b, expect: no-match}
  - id: re2-counted-copy-may-be-empty
    clauses: [re2/matching.counted-copies]
    pattern: '(a|){2,3}'
    subjects:
      - {subject: ab, expect: [a, {at: 1, text: ''}]}
      - {subject: aaa, expect: [aaa, {at: 2, text: a}]}
  - id: re2-required-copy-may-be-empty
    clauses: [re2/matching.counted-copies]
    pattern: '(?:^|a){2,}b'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: cb, expect: no-match}
