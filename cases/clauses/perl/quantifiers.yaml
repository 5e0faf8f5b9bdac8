format: 1
section: 'perlre: Quantifiers'
position: 3
clauses:
  bounds: Bounds stop at 65534 and have no leading zero, and reversed bounds never match.
  leading-brace: A brace with no item before it is literal.
  zero-width: An assertion may take a quantifier.
  empty-iteration: An empty iteration ends a loop that has reached its minimum.
  skipped-group: A group of fixed length that the last iteration skips is unset, as pcre2compat records.
