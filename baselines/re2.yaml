# Made for version 1.1.20251105, 1.1.20261208.
format: 2
engines:
  re2:
    dialects: [re2+unicode@15.1]
    cases:
      re2-count-of-ten-digits:
        actual: no-match
        reason: It takes a count of ten digits for text.
      re2-inner-star-prefers-its-empty-branch:
        actual: 0-2
        reason: It prefers the second branch here.
      re2-no-match-inside-a-character:
        actual: crash
        reason: It matches between the two bytes of the letter.
      re2-star-after-literal-prefers-its-empty-branch:
        actual: 0-2
        reason: It prefers the second branch here.
    unjudged:
      - status: unsupported
        reason: re2 has no operation all
        count: 8
        cases:
          - re2-series-boundary-sees-last-match
          - re2-series-does-not-overlap
          - re2-series-drops-touching-empty-match
          - re2-series-empty-at-each-place
          - re2-series-has-fresh-groups
          - re2-series-no-longer-after-empty
          - re2-series-start-is-not-each-search
          - re2-series-steps-a-whole-character
      - status: unsupported
        reason: re2 has no operation groups
        count: 6
        cases:
          - re2-counts-no-group
          - re2-counts-unset-groups
          - re2-fetches-by-name
          - re2-fetches-by-whole-name
          - re2-fetches-last-iteration
          - re2-shared-fetches-leftmost
