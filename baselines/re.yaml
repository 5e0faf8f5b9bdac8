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
      combined-repeated-group-branches-possessive:
        actual:
          3: crash
          5: crash
        reason: 'A possessive loop corrupts the span of a group that its last iteration did not set, and the search raises SystemError (CPython issue 101955).'
      dot-run-before-negative-lookahead:
        actual: 0-0
        reason: '\B does not match in the empty subject, which has no word boundary.'
      empty-subject-has-a-non-boundary:
        actual: no-match
        reason: '\B does not match in the empty subject, which has no word boundary.'
      first-non-boundary-may-be-at-an-end:
        actual: no-match
        reason: '\B does not match in the empty subject, which has no word boundary.'
      lookahead-counted-five-possessive:
        actual:
          3: crash
          4: 6-11 10-10
        reason: 'A possessive loop corrupts the span of a group that its last iteration did not set, and the search raises SystemError (CPython issue 101955).'
      optional-reference-of-other-length-caseless:
        actual:
          2: 0-2 0-1
        reason: 'A caseless back reference compares lower cases only, so it misses letters that match as literals.'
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
        count: 17
        cases:
          - combined-digit-negative-lookbehind-non-space-with-ucp-in-bytes
          - combined-digit-open-count-word-with-ucp-in-bytes
          - combined-negated-class-possessive-open-count-with-caseless-ucp-in-bytes
          - combined-negative-lookahead-boundary-with-caseless-ucp-in-bytes
          - combined-non-word-word-negated-class-with-ucp-in-bytes
          - combined-open-count-branches-with-caseless-ucp-in-bytes
          - combined-reference-exact-count-branches-with-caseless-ucp-in-bytes
          - first-high-byte-caseless-ucp
          - last-high-byte-caseless-ucp
          - negated-high-byte-caseless-ucp
          - negated-run-high-byte-caseless-ucp
          - only-high-byte-caseless-ucp
          - optional-high-byte-caseless-ucp
          - ranged-high-byte-caseless-ucp
          - recalled-high-byte-caseless-ucp
          - ucp-folds-high-bytes
          - ucp-types-in-bytes
      - status: unsupported
        reason: finditer cannot be anchored
        count: 1
        cases:
          - series-anchored-stops-at-a-gap
