format: 1
section: Pattern modifiers
position: 1
clauses:
  unicode: The u modifier also makes character types use Unicode properties.
