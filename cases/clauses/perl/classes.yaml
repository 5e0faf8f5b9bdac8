format: 1
section: perlrecharclass
position: 4
clauses:
  unicode: '\w holds letters, marks, decimal digits and connectors, and the POSIX classes follow Unicode''s properties.'
  posix-syntax: A POSIX class outside brackets is an ordinary class; unknown names and collating elements are errors.
  false-range: A hyphen beside a set is literal.
  long-folds: Ignoring case, a character may match the several that it folds to.
  strict: 'An extended class follows Unicode, takes comments, and rejects false ranges, unknown escapes and codes with odd digits.'
