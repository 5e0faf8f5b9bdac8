format: 1
section: Matcher
position: 17
clauses:
  find: The method find reports the first match at or after where it starts.
  looking-at: The method lookingAt matches only at the start of the region.
