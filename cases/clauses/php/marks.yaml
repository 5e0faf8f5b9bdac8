format: 1
section: Marks in preg_match
position: 3
clauses:
  only-on-match: The mark is under the key MARK among a match's groups, so a search that fails has none.
