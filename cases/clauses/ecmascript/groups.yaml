format: 1
section: 'CompileAtom: groups'
position: 7
clauses:
  capture: Parentheses group, and record what their body matched.
  numbering: Groups are numbered by their opening parentheses, named or not.
  non-capturing: '(?: groups and captures nothing.'
