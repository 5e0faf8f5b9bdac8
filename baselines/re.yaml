# Made for version 3.11, 3.12, 3.13.
format: 2
engines:
  re:
    dialects: [re, re@3.12, re@3.13]
    cases:
      caseless-reference-takes-long-s:
        actual: no-match
        reason: 'A caseless back reference compares lower cases only, so it misses letters that match as literals.'
      caseless-reference-takes-third-form:
        actual:
          2: no-match
        reason: 'A caseless back reference compares lower cases only, so it misses letters that match as literals.'
      empty-subject-has-a-non-boundary:
        actual: no-match
        reason: '\B does not match in the empty subject, which has no word boundary.'
      first-non-boundary-may-be-at-an-end:
        actual: no-match
        reason: '\B does not match in the empty subject, which has no word boundary.'
      possessive-count-backtracks-between-iterations:
        actual: no-match
        reason: 'Each iteration of a possessive repeat is atomic, though the manual makes x{m,n}+ the same as (?>x{m,n}).'
      possessive-exact-count-is-atomic:
        actual: no-match
        reason: 'Each iteration of a possessive repeat is atomic, though the manual makes x{m,n}+ the same as (?>x{m,n}).'
      possessive-loop-keeps-earlier-capture:
        actual: crash
        reason: 'A possessive loop corrupts the span of a group that its last iteration did not set, and the search raises SystemError (CPython issue 101955).'
    unjudged:
      - status: unspecified
        reason: how long a lookbehind of fixed length may be
        count: 1
        cases:
          - fixed-lookbehind-past-its-limit
      - status: unsupported
        reason: 'Unicode properties are always on for text, and never for bytes'
        count: 2
        cases:
          - ucp-folds-high-bytes
          - ucp-types-in-bytes
      - status: unsupported
        reason: finditer cannot be anchored
        count: 1
        cases:
          - series-anchored-stops-at-a-gap
