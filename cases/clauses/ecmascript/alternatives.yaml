format: 1
section: CompileSubpattern
position: 3
clauses:
  left-first: The left alternative is tried first, with all that follows, and only then the right.
  skipped-groups: The groups of an alternative that was not taken are undefined.
  empty: An empty alternative matches the empty string.
  order-ignores-direction: Alternatives are tried in the same order when matching backwards.
