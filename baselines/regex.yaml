# Made for version 2026.12.10, 2026.12.23.
format: 2
engines:
  regex:
    dialects: [regex]
    cases:
      caseless-property-loop-takes-unpaired-letter:
        actual: 1-2
        reason: 'Ignoring case, \p{Lu} stands for every cased letter, but the match does not start at one that has no other case.'
      caseless-upper-class-in-bytes:
        actual: no-match
        reason: 'In bytes, a lone [[:upper:]] does not ignore case, though it does in text.'
      counted-reference-keeps-leftmost-match:
        actual: 1-4 1-3
        reason: 'With a counted back reference, the leftmost match is missed.'
      dot-star-before-prune-starts-later:
        actual: no-match
        reason: 'A leading .*? is taken to cover every start, though the verb after it cuts it short, so later starts are never tried.'
      dot-star-before-skip-starts-later:
        actual: no-match
        reason: 'A leading .*? is taken to cover every start, though the verb after it cuts it short, so later starts are never tried.'
      empty-conditional-before-optional-letter:
        actual: no-match
        reason: 'After an empty conditional on a lookaround, an optional letter is treated as required.'
      keep-before-prune-is-undone:
        actual: no-match
        reason: 'A \K is not undone once an atomic group or verb has dropped its choice, and the search then misses a later start.'
      keep-in-a-possessive-loop:
        actual:
          2: 3-1
        reason: 'A \K in an atomic group is not undone by backtracking, so the match starts after its end.'
      keep-in-atomic-group-is-undone:
        actual: no-match
        reason: 'A \K is not undone once an atomic group or verb has dropped its choice, and the search then misses a later start.'
      keep-in-failed-iteration-is-undone:
        actual: 1-0
        reason: 'A \K in an atomic group is not undone by backtracking, so the match starts after its end.'
      lazy-dot-before-prune-tries-later-starts:
        actual: no-match
        reason: 'A leading .*? is taken to cover every start, though the verb after it cuts it short, so later starts are never tried.'
      possessive-count-of-one-is-atomic:
        actual: 0-3
        reason: 'The quantifier {1}+ is dropped, and its atomicity with it.'
      skip-in-finished-atomic-group-moves-nothing:
        actual: no-match
        reason: '(*SKIP) in a finished atomic group moves the next start, though the README says that it leaves the enclosing pattern alone.'
    unjudged:
      - status: limit
        reason: 'RecursionError(''maximum recursion depth exceeded while calling a Python object'')'
        count: 2
        cases:
          - groups-nest-two-hundred-deep
          - nesting-at-the-later-limit
      - status: unspecified
        reason: 'a \g< that is not a reference'
        count: 2
        cases:
          - g-call-left-open
          - g-call-returns-nothing
      - status: unspecified
        reason: a condition that the manual does not describe
        count: 1
        cases:
          - define-with-two-branches-is-rejected
      - status: unspecified
        reason: a group number in an unusual spelling
        count: 1
        cases:
          - call-to-signed-zero
      - status: unspecified
        reason: a property that the reference has no table for
        count: 3
        cases:
          - posix-class-name-with-escaped-bracket
          - property-name-left-open
          - property-name-without-its-closing-brace-is-rejected
      - status: unspecified
        reason: a quantifier in a place that the manual does not describe
        count: 1
        cases:
          - quantifier-after-option-setting-is-rejected
      - status: unspecified
        reason: the manual does not say how case widens the title-case letters
        count: 2
        cases:
          - 'caseless-title-property-in-class, subject 1'
          - 'caseless-title-property-in-class, subject 2'
      - status: unsupported
        reason: 'Unicode properties are always on for text, and never for bytes'
        count: 20
        cases:
          - combined-digit-negative-lookbehind-non-space-with-ucp-in-bytes
          - combined-digit-open-count-word-with-ucp-in-bytes
          - combined-negated-class-possessive-open-count-with-caseless-ucp-in-bytes
          - combined-negative-lookahead-boundary-with-caseless-ucp-in-bytes
          - combined-non-word-word-negated-class-with-ucp-in-bytes
          - combined-open-count-branches-with-caseless-ucp-in-bytes
          - combined-reference-exact-count-branches-with-caseless-ucp-in-bytes
          - combined-script-negated-property-negated-class-with-caseless-ucp-in-bytes
          - counts-of-caseless-high-byte
          - counts-of-caseless-negated-wide-letter-in-bytes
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
