format: 1
section: Dollar
position: 4
clauses:
  dollar-at-end: Dollar holds at the end of the subject.
  dollar-before-final-newline: By default, dollar also holds before a newline that ends the subject, and before no other.
  dollar-in-alternative: A dollar may close any alternative, and belongs at the end of its branch.
  dollar-in-class: Inside a class, dollar is an ordinary character.
