format: 1
section: Composites
position: 2
clauses:
  sequence: xy matches x and then y.
  prefer-left: x|y matches either, and prefers x.
