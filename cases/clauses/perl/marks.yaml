format: 1
section: $REGMARK and $REGERROR
position: 8
clauses:
  match: 'After a match, $REGMARK has the name of the latest (*MARK) that was involved in it, or the argument of (*ACCEPT).'
  failure:
    says: 'After a failure, $REGERROR has the name of the verb that caused it, or else of the latest (*MARK).'
    untestable: The optimiser may fail a search before any verb runs, and cannot be turned off.
