format: 1
section: Duplicate group numbers
position: 16
clauses:
  numbering: From PCRE1, each branch of (?|...) numbers its groups from the same start, and later groups follow the highest.
  references: A back reference or condition uses whichever group of that number was set.
  calls: A call runs the first group with that number.
  names: Groups of one number may share a name, which applies to all of them, but may not have two.
