format: 1
section: 're and regex: Repetition'
position: 3
clauses:
  bounds: Either bound may be left out, and a bound may exceed 65535.
  layout: In verbose mode, white space within bounds is ignored by regex, and makes them literal in re.
  zero-width: An anchor may take a quantifier in regex, but not in re.
  empty-iteration: An empty iteration beyond the minimum ends the loop; in regex, not if it changed a group that is referred to.
