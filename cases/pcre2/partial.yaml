format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: partial-literal-runs-out
    clauses: [pcre2/partial.runs-out]
    operation: partial
    pattern: 'abc'
    subjects:
      - {subject: ab, expect: {partial: ab}}
      - {subject: abc, expect: [abc]}
      - {subject: abx, expect: no-match}
      - {subject: '', expect: no-match}
  - id: partial-date-is-typed-in
    clauses: [pcre2/partial.runs-out, pcre2/partial.assertions-at-end]
    operation: partial
    pattern: '^\d?\d(jan|feb|jun|jul|dec)\d\d$'
    subjects:
      - {subject: 25dec3, expect: {partial: 25dec3}}
      - {subject: 3ju, expect: {partial: 3ju}}
      - {subject: 3juj, expect: no-match}
      - {subject: 25jun04, expect: {partial: 25jun04}}
  - id: partial-counted-dot-runs-out
    clauses: [pcre2/partial.runs-out]
    operation: partial
    pattern: '.{2}'
    flags: [dotall]
    mode: bytes
    subjects:
      - {subject: a, expect: {partial: a}}
      - {subject: ab, expect: [ab]}
  - id: partial-set-runs-out-after-wide-characters
    clauses: [pcre2/partial.runs-out, pcre2/partial.span]
    operation: partial
    pattern: 'é[^a]\p{L}'
    subjects:
      - {subject: xéΩ, expect: {partial: éΩ}}
      - {subject: xéΩΩ, expect: [éΩΩ]}
  - id: partial-span-counts-bytes-after-leading-utf
    clauses: [pcre2/partial.span]
    operation: partial
    pattern: '(*UTF)\xe9.b'
    mode: bytes
    subjects:
      - {subject: "\xC3\xA0\xC3\xA9", expect: {partial: "\xC3\xA9"}}
  - id: partial-lookahead-runs-out
    clauses: [pcre2/partial.runs-out]
    operation: partial
    pattern: 'a(?=bc)'
    subjects:
      - {subject: ab, expect: {partial: ab}}
      - {subject: abc, expect: [a]}
  - id: partial-negative-lookahead-runs-out
    clauses: [pcre2/partial.runs-out]
    operation: partial
    pattern: 'a(?!bc)'
    subjects:
      - {subject: ab, expect: {partial: ab}}
      - {subject: abd, expect: [a]}
  - id: partial-call-runs-out
    clauses: [pcre2/partial.runs-out]
    operation: partial
    pattern: '(a(?1)?b)c'
    subjects:
      - {subject: aab, expect: {partial: aab}}
      - {subject: aabbc, expect: [aabbc, aabb]}
  - id: partial-needs-no-character-after-accept
    clauses: [pcre2/partial.runs-out]
    operation: partial
    pattern: 'a(*ACCEPT)b'
    subjects:
      - {subject: a, expect: [a]}
  - id: partial-ignores-a-circumflex-at-the-end
    clauses: [pcre2/partial.runs-out]
    operation: partial
    pattern: 'a\n^b'
    flags: [multiline]
    subjects:
      - {subject: "a\n", expect: no-match}
      - {subject: "a\nb", expect: ["a\nb"]}
  - id: partial-beats-a-later-branch
    clauses: [pcre2/partial.hard]
    operation: partial
    pattern: 'dogsbody|dog'
    subjects:
      - {subject: dog, expect: {partial: dog}}
      - {subject: dogs, expect: {partial: dogs}}
      - {subject: dog!, expect: [dog]}
  - id: partial-loses-to-an-earlier-branch
    clauses: [pcre2/partial.hard]
    operation: partial
    pattern: 'dog|dogsbody'
    subjects:
      - {subject: dog, expect: [dog]}
      - {subject: dogs, expect: [dog]}
  - id: partial-beats-a-later-attempt
    clauses: [pcre2/partial.hard]
    operation: partial
    pattern: 'abcd|b'
    subjects:
      - {subject: abc, expect: {partial: abc}}
      - {subject: abx, expect: [b]}
  - id: partial-first-one-is-reported
    clauses: [pcre2/partial.hard, pcre2/partial.span]
    operation: partial
    pattern: '123\w+X|dogY'
    subjects:
      - {subject: abc123dog, expect: {partial: 123dog}}
      - {subject: 123aX!, expect: [123aX]}
  - id: partial-greedy-repeat-could-take-more
    clauses: [pcre2/partial.greedy]
    operation: partial
    pattern: 'ab+'
    subjects:
      - {subject: ab, expect: {partial: ab}}
      - {subject: abc, expect: [ab]}
  - id: partial-optional-group-could-be-taken
    clauses: [pcre2/partial.greedy]
    operation: partial
    pattern: 'dog(sbody)?'
    subjects:
      - {subject: dog, expect: {partial: dog}}
      - {subject: dogsbody, expect: [dogsbody, sbody]}
  - id: partial-possessive-repeat-could-take-more
    clauses: [pcre2/partial.greedy]
    operation: partial
    pattern: 'ab*+'
    subjects:
      - {subject: abb, expect: {partial: abb}}
      - {subject: abbc, expect: [abb]}
  - id: partial-lazy-repeat-is-content
    clauses: [pcre2/partial.greedy]
    operation: partial
    pattern: 'dog(sbody)??'
    subjects:
      - {subject: dog, expect: [dog]}
  - id: partial-full-repeat-is-content
    clauses: [pcre2/partial.greedy]
    operation: partial
    pattern: 'ab{1,2}'
    subjects:
      - {subject: abb, expect: [abb]}
      - {subject: ab, expect: {partial: ab}}
  - id: partial-span-ignores-keep
    clauses: [pcre2/partial.span]
    operation: partial
    pattern: 'abc\K123'
    subjects:
      - {subject: 456abc12, expect: {partial: abc12}}
      - {subject: 456abc123xyz, expect: ['123']}
  - id: partial-span-leaves-out-the-lookbehind
    clauses: [pcre2/partial.span]
    operation: partial
    pattern: '(?<=123)abc'
    subjects:
      - {subject: xx123ab, expect: {partial: ab}}
      - {subject: xx123abc, expect: [abc]}
  - id: partial-span-begins-no-earlier-than-the-search
    clauses: [pcre2/partial.span]
    operation: partial
    pattern: 'a+b'
    subjects:
      - {subject: aaa, start: 1, expect: {partial: aa}}
      - {subject: aab, start: 1, expect: [ab]}
  - id: partial-at-subject-end
    clauses: [pcre2/partial.assertions-at-end]
    operation: partial
    pattern: 'a\z'
    subjects:
      - {subject: a, expect: {partial: a}}
      - {subject: ab, expect: no-match}
  - id: partial-at-a-word-boundary
    clauses: [pcre2/partial.assertions-at-end]
    operation: partial
    pattern: 'a\b'
    subjects:
      - {subject: a, expect: {partial: a}}
      - {subject: a-, expect: [a]}
  - id: partial-at-a-non-boundary
    clauses: [pcre2/partial.assertions-at-end]
    operation: partial
    pattern: 'a\B'
    subjects:
      - {subject: a, expect: {partial: a}}
      - {subject: ab, expect: [a]}
  - id: partial-at-a-boundary-of-an-empty-subject
    clauses: [pcre2/partial.assertions-at-end]
    operation: partial
    pattern: '\ba'
    subjects:
      - {subject: '', expect: {partial: ''}}
      - {subject: a, expect: [a]}
  - id: partial-at-an-anchored-boundary-of-an-empty-subject
    clauses: [pcre2/partial.assertions-at-end]
    operation: partial
    pattern: '\ba'
    flags: [anchored]
    subjects:
      - {subject: '', expect: {partial: ''}}
      - {subject: a, expect: [a]}
  - id: partial-at-a-multiline-dollar
    clauses: [pcre2/partial.assertions-at-end, pcre2/partial.final-newline]
    operation: partial
    pattern: 'a$'
    flags: [multiline]
    subjects:
      - {subject: a, expect: {partial: a}}
      - {subject: "a\n", expect: [a]}
  - id: partial-at-a-multiline-dollar-with-nothing-inspected
    clauses: [pcre2/partial.assertions-at-end]
    operation: partial
    pattern: '$\n'
    flags: [multiline]
    subjects:
      - {subject: '', expect: {partial: ''}}
      - {subject: "\n", expect: ["\n"]}
  - id: partial-at-a-multiline-dollar-under-noteol
    clauses: [pcre2/partial.assertions-at-end]
    operation: partial
    pattern: 'a$'
    flags: [multiline, noteol]
    subjects:
      - {subject: a, expect: {partial: a}}
      - {subject: "a\n", expect: [a]}
  - id: partial-at-an-endonly-dollar
    clauses: [pcre2/partial.assertions-at-end, pcre2/partial.final-newline]
    operation: partial
    pattern: 'a$'
    flags: [dollar_endonly]
    subjects:
      - {subject: a, expect: {partial: a}}
      - {subject: "a\n", expect: no-match}
  - id: partial-dollar-before-a-final-newline
    clauses: [pcre2/partial.final-newline]
    operation: partial
    pattern: 'a$'
    subjects:
      - {subject: "a\n", expect: {partial: "a\n"}}
      - {subject: "a\nb", expect: no-match}
  - id: partial-escape-before-a-final-newline
    clauses: [pcre2/partial.final-newline]
    operation: partial
    pattern: 'a\Z|b'
    subjects:
      - {subject: "a\n", expect: {partial: "a\n"}}
      - {subject: "a\nb", expect: [b]}
  - id: partial-line-break-may-become-crlf
    clauses: [pcre2/partial.half-of-crlf]
    operation: partial
    pattern: 'a\R'
    subjects:
      - {subject: "a\r", expect: {partial: "a\r"}}
      - {subject: "a\n", expect: ["a\n"]}
      - {subject: "a\r\n", expect: ["a\r\n"]}
  - id: partial-repeated-line-break-may-become-crlf
    clauses: [pcre2/partial.half-of-crlf]
    operation: partial
    pattern: 'a\R?'
    subjects:
      - {subject: "a\r", expect: {partial: "a\r"}}
      - {subject: "a\n", expect: ["a\n"]}
  - id: partial-dot-may-meet-crlf
    clauses: [pcre2/partial.half-of-crlf]
    operation: partial
    pattern: 'a.'
    flags: [newline_crlf]
    subjects:
      - {subject: "a\r", expect: {partial: "a\r"}}
      - {subject: "a\rb", expect: ["a\r"]}
  - id: partial-dollar-may-meet-crlf
    clauses: [pcre2/partial.half-of-crlf]
    operation: partial
    pattern: 'a$'
    flags: [multiline, newline_crlf]
    subjects:
      - {subject: "a\r", expect: {partial: "a\r"}}
      - {subject: "a\r\n", expect: [a]}
      - {subject: "a\rb", expect: no-match}
  - id: partial-cluster-may-grow
    clauses: [pcre2/partial.cluster]
    operation: partial
    pattern: '\X'
    subjects:
      - {subject: e, expect: {partial: e}}
      - {subject: "e\u0301", expect: {partial: "e\u0301"}}
      - {subject: "e\u0301x", expect: ["e\u0301"]}
  - id: partial-reference-agrees-so-far
    clauses: [pcre2/partial.reference]
    operation: partial
    pattern: '^(abc)\1'
    subjects:
      - {subject: abc, expect: {partial: abc}}
      - {subject: abcab, expect: {partial: abcab}}
      - {subject: abcx, expect: no-match}
      - {subject: abcabc, expect: [abcabc, {at: 0, text: abc}]}
  - id: partial-caseless-reference-agrees-so-far
    clauses: [pcre2/partial.reference]
    operation: partial
    pattern: '^(abc)\1'
    flags: [caseless]
    subjects:
      - {subject: abcAB, expect: {partial: abcAB}}
      - {subject: abcABC, expect: [abcABC, abc]}
  - id: partial-empty-reference-needs-nothing
    clauses: [pcre2/partial.reference]
    operation: partial
    pattern: '()a\1'
    subjects:
      - {subject: a, expect: [a, {at: 0, text: ''}]}
  - id: partial-is-empty-after-a-lookbehind
    clauses: [pcre2/partial.lookbehind]
    operation: partial
    pattern: '(?<=x)a'
    subjects:
      - {subject: x, expect: {partial: ''}}
      - {subject: y, expect: no-match}
      - {subject: xa, expect: [a]}
  - id: partial-is-empty-for-a-lookbehind-elsewhere
    clauses: [pcre2/partial.lookbehind]
    operation: partial
    pattern: 'b(?<=x)|a'
    subjects:
      - {subject: c, expect: {partial: ''}}
      - {subject: ca, expect: [a]}
  - id: partial-is-empty-where-the-pattern-can-be
    clauses: [pcre2/partial.empty-pattern]
    operation: partial
    pattern: 'a*'
    subjects:
      - {subject: '', expect: {partial: ''}}
      - {subject: b, expect: [{at: 0, text: ''}]}
  - id: partial-is-not-empty-where-the-pattern-cannot-be
    clauses: [pcre2/partial.empty-pattern]
    operation: partial
    pattern: 'a*b'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: c, expect: no-match}
      - {subject: b, expect: [b]}
  - id: partial-is-not-needed-for-an-empty-first-branch
    clauses: [pcre2/partial.empty-pattern]
    operation: partial
    pattern: '|a'
    subjects:
      - {subject: '', expect: ['']}
