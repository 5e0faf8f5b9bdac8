format: 1
section: Pattern modifiers
position: 1
clauses:
  unicode: The u modifier also makes character types use Unicode properties.
  keep-in-lookaround: PHP always sets the option that allows \K in a lookaround.
