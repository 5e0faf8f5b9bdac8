format: 1
section: 'perlop, perlre and perlvar: Global matching and the variables of a match'
position: 7
clauses:
  resume: With the modifier g, each match goes on from where the last one ended.
  second-best: A match that follows an empty one may not be empty at the same place, so the next best is taken.
  anchor: '\G holds where the last match ended.'
  count: The last index of @+ is the number of groups in the pattern.
  named: The hash %+ has the names of the groups that captured, and for a shared name the leftmost that did.
