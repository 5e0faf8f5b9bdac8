format: 1
section: Perl extended character classes
position: 6
clauses:
  atoms: From 10.45, (?[...]) holds escapes, types, POSIX classes and ordinary classes, with spaces and tabs ignored.
  bad-atoms: A bare character or range, or an unknown escape, is an error there.
  operators: '& is intersection, | and + union, - subtraction, ^ symmetric difference, and a prefix ! complement.'
  precedence: '! binds tightest, then &; the others are equal and group from the left; parentheses override.'
  syntax: Operands and operators alternate, and every bracket is closed.
  options: Ignoring case and ucp apply to each operand before the operators do.
