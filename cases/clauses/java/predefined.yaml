format: 1
section: Predefined character classes
position: 3
clauses:
  digit: \d is [0-9], and \D is the rest.
  space: \s is space, tab, LF, VT, FF and CR, and \S is the rest.
  word: \w is the ASCII letters and digits and the underscore, and \W is the rest.
  horizontal: \h is horizontal white space, and \H is the rest.
  vertical: \v is vertical white space, and \V is the rest.
