# Made for version 6.9.8.
format: 2
engines:
  oniguruma:
    dialects: [oniguruma@6.9.8]
    cases:
      ascii-folding-keeps-kelvin-out-of-range:
        actual: 0-1
        reason: '(?I) does not reach classes, which still fold by Unicode. 6.9.10 has it right.'
      dot-star-then-general-newline:
        actual: no-match
        reason: 'No match is found when \R follows .* and the line ends in LF alone. 6.9.10 has it right.'
      lookbehind-after-end-anchor:
        actual: no-match
        reason: No match is found when a lookbehind follows an end anchor. 6.9.10 has it right.
      loop-gives-back-across-condition-without-else:
        actual: no-match
        reason: 'A loop before a conditional with no else is made possessive, as if the condition had to match. 6.9.10 has it right.'
      onig-ascii-folding-option-in-class:
        actual:
          2: 0-1
        reason: '(?I) does not reach classes, which still fold by Unicode. 6.9.10 has it right.'
      onig-count-of-one-keeps-its-group:
        actual:
          1: no-match
          2: 0-3
        reason: 'After {1} the group is dissolved, so the next quantifier repeats only its last letter.'
      onig-literal-follows-condition-without-else:
        actual: 2-3
        reason: 'The optimiser forgets the branch of a conditional that has no else, and looks for the literal after it at the wrong distance.'
      onig-longest-option-compares-alternatives:
        actual: 0-1
        reason: '(?L) stops at the first alternative that matches at a position. 6.9.10 has it right.'
      onig-lookbehind-takes-short-general-newline:
        actual: no-match
        reason: 'In a lookbehind, \R does not match a lone LF.'
