format: 1
dialects: [posix-bre]
cases:
  - id: posix-reference-repeats-the-text
    clauses: [posix/back-references.example, posix/back-references.same-text]
    pattern: '\([bc]\)\1'
    subjects:
      - {subject: bb, expect: [bb, {at: 0, text: b}]}
      - {subject: cc, expect: [cc, {at: 0, text: c}]}
      - {subject: bc, expect: no-match}
      - {subject: b, expect: no-match}
  - id: posix-reference-keeps-case
    clauses: [posix/back-references.same-text]
    pattern: '\(a\)\1'
    subjects:
      - {subject: aA, expect: no-match}
      - {subject: aa, expect: [aa, {at: 0, text: a}]}
  - id: posix-reference-to-wide-character
    clauses: [posix/back-references.same-text]
    pattern: '\(é\)\1b'
    subjects:
      - {subject: 'ééb', expect: ['ééb', {at: 0, text: 'é'}]}
      - {subject: 'éèb', expect: no-match}
  - id: posix-reference-shortens-its-group
    clauses: [posix/back-references.same-text, posix/matching.whole-match-comes-first]
    pattern: '\(.*\)\1'
    subjects:
      - {subject: abab, expect: [abab, {at: 0, text: ab}]}
      - {subject: aaaaa, expect: [{at: 0, text: aaaa}, {at: 0, text: aa}]}
      - {subject: ab, expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
  - id: posix-reference-moves-the-start
    clauses: [posix/back-references.same-text, posix/matching.earliest-start]
    pattern: '\(aa*\)-\1$'
    subjects:
      - {subject: 'aaa-aa', expect: ['aa-aa', {at: 1, text: aa}]}
      - {subject: 'a-aa', expect: no-match}
  - id: posix-reference-repeats
    clauses: [posix/back-references.same-text, posix/pieces.star]
    pattern: '\([ab]\)\1*'
    subjects:
      - {subject: bbba, expect: [bbb, {at: 0, text: b}]}
      - {subject: ab, expect: [a, a]}
  - id: posix-reference-takes-a-bound
    clauses: [posix/back-references.same-text, posix/bounds.exact]
    pattern: '\(.\)\1\{2\}'
    subjects:
      - {subject: aabbb, expect: [bbb, {at: 2, text: b}]}
      - {subject: aabb, expect: no-match}
  - id: posix-reference-sees-last-iteration
    clauses: [posix/back-references.same-text]
    pattern: '\([ab]\)*-\1'
    subjects:
      - {subject: 'ab-b', expect: ['ab-b', {at: 1, text: b}]}
      - {subject: 'ab-a', expect: no-match}
  - id: posix-reference-to-null-text
    clauses: [posix/back-references.same-text]
    pattern: 'x\(a*\)y\1z'
    subjects:
      - {subject: xyz, expect: [xyz, {at: 1, text: ''}]}
      - {subject: xayz, expect: no-match}
  - id: posix-reference-has-one-digit
    clauses: [posix/back-references.same-text]
    pattern: '\(a\)\10'
    subjects:
      - {subject: aa0, expect: [aa0, {at: 0, text: a}]}
      - {subject: aa, expect: no-match}
  - id: posix-reference-in-a-list-is-ordinary
    clauses: [posix/brackets.specials-are-ordinary]
    pattern: '\(a\)[\1]'
    subjects:
      - {subject: a1, expect: [a1, a]}
      - {subject: aa, expect: no-match}
  - id: posix-references-in-reverse-order
    clauses: [posix/back-references.numbering]
    pattern: '\(.\)\(.\)\2\1'
    subjects:
      - {subject: abba, expect: [abba, {at: 0, text: a}, {at: 1, text: b}]}
      - {subject: abab, expect: no-match}
  - id: posix-outer-group-is-numbered-first
    clauses: [posix/back-references.numbering]
    pattern: '\(a\(b\)\)\1\2'
    subjects:
      - {subject: ababb, expect: [ababb, {at: 0, text: ab}, {at: 1, text: b}]}
      - {subject: abbab, expect: no-match}
  - id: posix-reference-to-ninth-group
    clauses: [posix/back-references.numbering]
    pattern: '\(a\)\(b\)\(c\)\(d\)\(e\)\(f\)\(g\)\(h\)\(i\)\(j\)\9'
    subjects:
      - {subject: abcdefghiji, expect: [abcdefghiji, a, b, c, d, e, f, g, h, {at: 8, text: i}, j]}
      - {subject: abcdefghijj, expect: no-match}
  - id: posix-reference-inside-enclosing-group
    clauses: [posix/back-references.numbering, posix/back-references.group-comes-first]
    pattern: '\(\(a\)\2\)b'
    subjects:
      - {subject: aab, expect: [aab, aa, {at: 0, text: a}]}
      - {subject: ab, expect: no-match}
  - id: posix-reference-in-each-iteration
    clauses: [posix/back-references.same-text]
    pattern: '\(\(.\)\2\)*'
    subject: aabbc
    expect: [aabb, bb, {at: 2, text: b}]
  - id: posix-reference-to-unset-group-fails
    clauses: [posix/back-references.unset-group-fails]
    pattern: '\(a\)*b\1'
    subjects:
      - {subject: b, expect: no-match}
      - {subject: aba, expect: [aba, {at: 0, text: a}]}
  - id: posix-starred-reference-to-unset-group-is-skipped
    clauses: [posix/back-references.unset-group-fails]
    pattern: '\(a\)*b\1*'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: abaa, expect: [abaa, {at: 0, text: a}]}
  - id: posix-null-references-in-a-loop-end
    clauses: [posix/back-references.same-text, posix/matching.null-beats-no-match]
    pattern: '\(a*\)\(\1\1\)*'
    subject: b
    expect: [{at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}]
  - id: posix-empty-group-references-in-a-loop-end
    clauses: [posix/back-references.same-text, posix/atoms.empty-group]
    dialects: [posix-bre, glibc-bre, tre-bre]
    pattern: '\(\)\(\1\1\)*'
    note: POSIX leaves this to the engine.
    subject: a
    expect: [{at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}]
  - id: posix-reference-to-missing-group-is-rejected
    clauses: [posix/back-references.group-comes-first]
    pattern: '\(a\)\2'
    expect: error
  - id: posix-reference-to-open-group-is-rejected
    clauses: [posix/back-references.group-comes-first]
    pattern: '\(a\1\)'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-reference-to-later-group-is-rejected
    clauses: [posix/back-references.group-comes-first]
    pattern: '\1\(a\)'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-reference-beside-repeated-group
    clauses: [posix/bugs.back-references-are-vague]
    pattern: 'a\(\(b\)*\2\)*d'
    note: The document leaves abbbd open.
    subjects:
      - {subject: abbbd, expect: [abbbd, bbb, {at: 2, text: b}]}
      - {subject: abbd, expect: [abbd, bb, {at: 1, text: b}]}
      - {subject: abd, expect: no-match}
  - id: posix-reference-to-earlier-iteration-fails
    clauses: [posix/bugs.back-references-are-vague, posix/matching.iteration-resets-groups]
    pattern: '^\(a\(b\)*\)*\2$'
    note: 'Open: this is the AT&T suite''s reading, and there are others.'
    subjects:
      - {subject: abab, expect: no-match}
      - {subject: aabb, expect: [aabb, ab, {at: 2, text: b}]}
  - id: posix-reference-calls-for-null-iteration
    clauses: [posix/bugs.back-references-are-vague, posix/matching.whole-match-comes-first]
    pattern: '\(a*\)*b\1'
    note: 'Open: this is the AT&T suite''s reading, and there are others.'
    subjects:
      - {subject: ab, expect: [ab, {at: 1, text: ''}]}
      - {subject: aba, expect: [aba, {at: 0, text: a}]}
  - id: posix-reference-calls-for-null-iteration-first
    clauses: [posix/bugs.back-references-are-vague, posix/bounds.exact]
    pattern: '\(a*\)\{2\}b\1$'
    subject: aba
    expect: [aba, {at: 0, text: a}]
