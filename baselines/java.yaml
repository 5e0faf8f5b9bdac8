# Made for version 17.0.15, 17.0.21.1.
format: 2
engines:
  java:
    dialects: [java@17]
    cases:
      capture-in-abandoned-atomic-group-is-dropped:
        actual: 0-2 0-1 0-1
        reason: 'It keeps what a lookahead or an independent group captured in a branch that failed.'
      capture-in-abandoned-lookahead-is-dropped:
        actual: 0-2 0-1 0-1
        reason: 'It keeps what a lookahead or an independent group captured in a branch that failed.'
      java-ampersand-before-white-space:
        actual: no-match
        reason: 'It loses the ampersand.'
      java-caseless-reference-to-astral:
        actual: crash
        reason: 'It reads past the end of the subject, and throws.'
      java-cluster-boundary-after-repeat:
        actual: no-match
        reason: 'It looks for the boundary from where the last repeat or lookahead ended.'
      java-cluster-in-lookbehind:
        actual: no-match
        reason: 'It counts no longest length for \X, and so never steps back over it.'
      java-comment-goes-past-nul:
        actual:
          1: no-match
          2: 0-4
        reason: 'It ends a comment at a NUL.'
      java-empty-iteration-counts-once:
        actual: no-match
        reason: 'It leaves the loop at an empty iteration, even below the minimum.'
      java-failed-attempt-leaves-no-capture:
        actual: 1-2 0-0
        reason: 'It keeps what a lookahead captured in an attempt that failed.'
      java-failed-branch-leaves-no-capture:
        actual: 0-1 0-1
        reason: 'It keeps what an independent group captured in a branch that failed.'
      java-given-back-iteration-loses-its-inner-group:
        actual: 0-2 1-2
        reason: 'It keeps the inner group of an iteration that it gave back.'
      java-hex-digit-has-no-other-digits:
        actual: 0-1
        reason: 'It adds every decimal digit.'
      java-inner-loop-keeps-its-last-capture:
        actual: 0-4 2-4 0-1
        reason: 'It reports the inner group of the first outer iteration.'
      java-lookbehind-counts-characters:
        actual: no-match
        reason: 'It steps back by UTF-16 units, unless the pattern itself has an astral character.'
      java-mark-after-astral-letter:
        actual: 0-1
        reason: 'It looks for the base one UTF-16 unit at a time.'
      java-no-match-inside-a-pair:
        actual: crash
        reason: 'It matches between the two surrogates.'
      java-repeated-line-break-gives-back:
        actual: no-match
        reason: 'It does not go back into a repeated \R.'
      java-second-joiner-parts-pictographs:
        actual: 0-4
        reason: 'It joins pictographs across two joiners.'
      java-sharp-s-has-a-capital:
        actual: no-match
        reason: 'It finds the capital only where the letter stands beside another literal.'
      java-third-operand-limits-an-inner-class:
        actual: 0-1
        reason: 'It applies the last operand only to what follows the inner class.'
      java-two-runs-in-lookbehind:
        actual: no-match
        reason: 'It accepts the pattern, and then never matches the lookbehind.'
      java-unassigned-character-takes-marks:
        actual: 0-1
        reason: 'It takes an unassigned character for a control.'
      lookbehind-steps-back-by-characters:
        actual: no-match
        reason: 'It steps back by UTF-16 units, unless the pattern itself has an astral character.'
      property-works-in-a-lookbehind:
        actual:
          2: no-match
        reason: 'It steps back by UTF-16 units, unless the pattern itself has an astral character.'
    unjudged:
      - status: limit
        reason: StackOverflowError
        count: 1
        cases:
          - group-iterates-two-thousand-times
      - status: unspecified
        reason: a control or meta escape is applied to another kind of escape
        count: 1
        cases:
          - java-control-of-quoted-mark
      - status: unspecified
        reason: 'the manual does not say whether * enters a group that is always empty'
        count: 1
        cases:
          - java-star-of-empty-group
