format: 1
section: Circumflex
position: 3
clauses:
  circumflex-at-start: By default, a circumflex outside a class holds only at the start of the subject.
  circumflex-differs-in-class: Inside a class, a circumflex is no assertion.
  circumflex-in-alternative: A circumflex may open any alternative, and a branch that consumes text before it cannot match.
  circumflex-anchors: A pattern whose alternatives all begin with a circumflex matches only at the start of the subject.
