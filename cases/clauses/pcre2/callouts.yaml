format: 1
section: Callouts
position: 22
clauses:
  numbered: From PCRE 4, (?C) with no number or one below 256 is a callout, which does nothing unless the caller asks.
  strings: In PCRE2, a callout may hold a delimited string, in which a doubled delimiter stands for itself.
  in-condition: A callout may stand just before the assertion of a condition, and before no other kind.
  function:
    says: The caller's function can fail or abandon a match.
    untestable: A question cannot supply a function.
