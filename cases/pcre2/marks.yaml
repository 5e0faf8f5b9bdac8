format: 1
dialects: [pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: mark-tells-which-branch-matched
    clauses: [pcre2/verbs.mark-is-reported]
    operation: mark
    pattern: 'X(*MARK:A)Y|X(*MARK:B)Z|W'
    subjects:
      - {subject: XY, expect: {match: [XY], mark: A}}
      - {subject: XZ, expect: {match: [XZ], mark: B}}
      - {subject: W, expect: [W]}
  - id: mark-last-on-the-path-wins
    clauses: [pcre2/verbs.mark-is-reported]
    operation: mark
    pattern: '(*:first)a(?:b(*:second))?'
    subjects:
      - {subject: ab, expect: {match: [ab], mark: second}}
      - {subject: ac, expect: {match: [a], mark: first}}
  - id: mark-of-the-last-iteration-wins
    clauses: [pcre2/verbs.mark-is-reported]
    operation: mark
    pattern: '(?:a(*:A)|b(*:B))+'
    subjects:
      - {subject: ab, expect: {match: [ab], mark: B}}
      - {subject: ba, expect: {match: [ba], mark: A}}
  - id: mark-survives-a-possessive-repeat
    clauses: [pcre2/verbs.mark-is-reported]
    operation: mark
    pattern: '(?:a(*:A))*+b'
    subjects:
      - {subject: aab, expect: {match: [aab], mark: A}}
      - {subject: b, expect: [b]}
  - id: mark-name-is-handed-back-as-written
    clauses: [pcre2/verbs.mark-is-reported, pcre2/verbs.syntax]
    operation: mark
    pattern: 'a(*MARK:é \n#)'
    flags: [extended]
    subjects:
      - {subject: a, expect: {match: [a], mark: 'é \n#'}}
  - id: mark-name-is-bytes-after-leading-utf
    clauses: [pcre2/verbs.mark-is-reported]
    operation: mark
    pattern: '(*UTF8)a(*MARK:Ã©)'
    mode: bytes
    subjects:
      - {subject: a, expect: {match: [a], mark: "\xC3\xA9"}}
  - id: mark-from-prune-or-then
    clauses: [pcre2/marks.any-verb]
    operation: mark
    pattern: 'a(*PRUNE:P)x|b(*THEN:T)x'
    subjects:
      - {subject: ax, expect: {match: [ax], mark: P}}
      - {subject: bx, expect: {match: [bx], mark: T}}
  - id: mark-from-commit-or-accept
    clauses: [pcre2/marks.any-verb]
    dialects: [pcre2@10.42, pcre2@10.47]
    operation: mark
    pattern: 'a(*COMMIT:C)x|b(*ACCEPT:A)x'
    subjects:
      - {subject: ax, expect: {match: [ax], mark: C}}
      - {subject: by, expect: {match: [b], mark: A}}
  - id: mark-from-fail
    clauses: [pcre2/marks.any-verb, pcre2/marks.failure]
    dialects: [pcre2@10.42, pcre2@10.47]
    operation: mark
    pattern: '(*NO_START_OPT)a(*:M)(*FAIL:F)|ab'
    subjects:
      - {subject: a, expect: {mark: F}}
      - {subject: ab, expect: [ab]}
  - id: mark-outlasts-a-verb-with-no-name
    clauses: [pcre2/marks.any-verb]
    operation: mark
    pattern: 'a(*MARK:A)(*PRUNE)b'
    subjects:
      - {subject: ab, expect: {match: [ab], mark: A}}
  - id: mark-is-not-set-by-skip
    clauses: [pcre2/marks.skip-only-looks]
    operation: mark
    pattern: '(?:a(*MARK:A)|b)(*SKIP:S)c'
    subjects:
      - {subject: ac, expect: {match: [ac], mark: A}}
      - {subject: bc, expect: [bc]}
  - id: mark-of-a-failed-branch-is-dropped
    clauses: [pcre2/marks.abandoned, pcre2/marks.failure]
    operation: mark
    pattern: '(*NO_START_OPT)^(*MARK:A)((*MARK:B)a|b)c'
    subjects:
      - {subject: bc, expect: {match: [bc, b], mark: A}}
      - {subject: bx, expect: {mark: B}}
  - id: mark-of-a-failed-attempt-is-dropped
    clauses: [pcre2/marks.abandoned]
    operation: mark
    pattern: 'a(*:A)b|c'
    subjects:
      - {subject: ac, expect: [c]}
      - {subject: ab, expect: {match: [ab], mark: A}}
  - id: mark-of-an-iteration-given-back-is-dropped
    clauses: [pcre2/marks.abandoned]
    operation: mark
    pattern: '(?:a(*:A)|b(*:B))*b'
    subjects:
      - {subject: ab, expect: {match: [ab], mark: A}}
      - {subject: b, expect: [b]}
  - id: mark-leaves-an-atomic-group
    clauses: [pcre2/marks.assertions]
    operation: mark
    pattern: '(?>a(*:A)|ab(*:B))c|ab'
    subjects:
      - {subject: ac, expect: {match: [ac], mark: A}}
      - {subject: abc, expect: [ab]}
  - id: mark-leaves-a-true-assertion
    clauses: [pcre2/marks.assertions]
    operation: mark
    pattern: '(?=a(*:A)b)a|.'
    subjects:
      - {subject: ab, expect: {match: [a], mark: A}}
      - {subject: ac, expect: [a]}
  - id: mark-leaves-a-lookbehind
    clauses: [pcre2/marks.assertions]
    operation: mark
    pattern: '(?<=a(*:A))b'
    subjects:
      - {subject: ab, expect: {match: [b], mark: A}}
  - id: mark-stays-in-a-negative-assertion
    clauses: [pcre2/marks.assertions]
    operation: mark
    pattern: '(*:O)(?:(?!a(*:A)b)a|ab)'
    subjects:
      - {subject: ac, expect: {match: [a], mark: O}}
      - {subject: ab, expect: {match: [ab], mark: O}}
  - id: mark-leaves-a-true-condition
    clauses: [pcre2/marks.assertions]
    operation: mark
    pattern: '(?(?=a(*:A)b)ab|ac)'
    subjects:
      - {subject: ab, expect: {match: [ab], mark: A}}
      - {subject: ac, expect: [ac]}
  - id: mark-of-accept-leaves-an-assertion
    clauses: [pcre2/marks.assertions, pcre2/marks.any-verb]
    dialects: [pcre2@10.42, pcre2@10.47]
    operation: mark
    pattern: '(?=a(*ACCEPT:A)b)a'
    subjects:
      - {subject: ac, expect: {match: [a], mark: A}}
  - id: mark-of-accept-leaves-a-condition
    clauses: [pcre2/marks.assertions, pcre2/marks.any-verb]
    dialects: [pcre2@10.42, pcre2@10.47]
    operation: mark
    pattern: '(?(?=a(*ACCEPT:A)b)a|b)'
    subjects:
      - {subject: ac, expect: {match: [a], mark: A}}
      - {subject: b, expect: [b]}
  - id: mark-leaves-a-call
    clauses: [pcre2/marks.calls]
    operation: mark
    pattern: '(*:O)(?1)b(?(DEFINE)(a(*:A)|c))'
    subjects:
      - {subject: ab, expect: {match: [ab], mark: A}}
      - {subject: cb, expect: {match: [cb], mark: O}}
  - id: mark-of-a-failure-outlasts-later-attempts
    clauses: [pcre2/marks.failure, pcre2/marks.start-optimisations]
    operation: mark
    pattern: '(*NO_START_OPT)X(*MARK:A)Y|X(*MARK:B)Z'
    subjects:
      - {subject: XP, expect: {mark: B}}
      - {subject: P, expect: no-match}
      - {subject: XY, expect: {match: [XY], mark: A}}
  - id: mark-of-a-failure-is-the-latest-and-not-the-furthest
    clauses: [pcre2/marks.failure]
    operation: mark
    pattern: '(*NO_START_OPT)a(*:A)b(*:B)c'
    subjects:
      - {subject: abx, expect: {mark: B}}
      - {subject: abxa, expect: {mark: A}}
  - id: mark-of-a-failure-comes-from-the-verb-that-ends-it
    clauses: [pcre2/marks.failure, pcre2/marks.any-verb]
    operation: mark
    pattern: '(*NO_START_OPT)a(*:A)(*COMMIT)b|c(*:C)d'
    subjects:
      - {subject: ac, expect: {mark: A}}
      - {subject: xc, expect: {mark: C}}
  - id: mark-is-met-though-a-required-character-is-missing
    clauses: [pcre2/marks.start-optimisations]
    operation: mark
    pattern: '(*NO_START_OPT)(*MARK:A)((*MARK:B)a|b)c'
    subjects:
      - {subject: bx, expect: {mark: B}}
