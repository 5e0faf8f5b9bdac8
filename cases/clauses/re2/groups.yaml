format: 1
section: Grouping
position: 4
clauses:
  numbered: (re) captures, and is numbered by its opening parenthesis.
  p-named: (?P<name>re) captures, with a name and a number.
  angled: (?<name>re) does the same.
  names:
    says: The page does not say what a name is.
    erratum: It has letters, digits, marks and connectors of any script, in any order.
  shared-name: The page does not ask that names differ.
  non-capturing: (?:re) only groups.
