# Made for version 6.9.10.
format: 2
engines:
  oniguruma-wheel:
    dialects: [oniguruma@6.9.10]
    cases:
      onig-count-of-one-keeps-its-group:
        actual:
          1: no-match
          2: 0-3
        reason: 'After {1} the group is dissolved, so the next quantifier repeats only its last letter.'
      onig-literal-follows-condition-without-else:
        actual: 2-3
        reason: 'The optimiser forgets the branch of a conditional that has no else, and looks for the literal after it at the wrong distance.'
      onig-lookbehind-takes-short-general-newline:
        actual: no-match
        reason: 'In a lookbehind, \R does not match a lone LF.'
