format: 1
dialects: [re2]
cases:
  - id: re2-dollar-ignores-a-final-newline
    clauses: [re2/anchors.dollar]
    pattern: 'a$'
    subjects:
      - {subject: "a\n", expect: no-match}
      - {subject: "a\na", expect: [{at: 2, text: a}]}
  - id: re2-no-match-inside-a-character
    clauses: [re2/anchors.not-word-boundary]
    pattern: '\B'
    note: RE2 matches between the two bytes of the letter.
    subjects:
      - {subject: 'aéb', expect: no-match}
      - {subject: ab, expect: [{at: 1, text: ''}]}
