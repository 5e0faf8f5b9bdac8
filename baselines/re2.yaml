# Made for version 1.1.20251105.
format: 2
engines:
  re2:
    dialects: [re2]
    cases:
      re2-count-of-ten-digits:
        actual: no-match
        reason: 'It takes a count of ten digits for text.'
      re2-inner-star-prefers-its-empty-branch:
        actual: 0-2
        reason: 'It prefers the second branch here.'
      re2-no-match-inside-a-character:
        actual: crash
        reason: 'It matches between the two bytes of the letter.'
      re2-star-after-literal-prefers-its-empty-branch:
        actual: 0-2
        reason: 'It prefers the second branch here.'
