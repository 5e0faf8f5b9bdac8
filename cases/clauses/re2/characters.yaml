format: 1
section: Single characters
position: 1
clauses:
  literal: A character that is no operator matches itself.
  dot: A dot matches any character, and a newline only with the flag s.
