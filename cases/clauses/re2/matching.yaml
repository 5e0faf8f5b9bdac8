format: 1
section: Preference in an automaton
position: 12
clauses:
  preference:
    says: Among the matches that start first, the preferences of the operators choose one.
    erratum: The page does not say what a loop does with an empty iteration. None follows another iteration of the same loop.
  empty-first-iteration: x* prefers more, so its first iteration may be empty.
  counted-copies: x{n,m} is n or more copies of x, and so each of them may be empty.
