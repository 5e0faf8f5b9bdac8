format: 1
section: Circumflex and dollar
position: 9
clauses:
  circumflex-at-start: By default, a circumflex outside a class holds only at the start of the subject.
  circumflex-with-offset: Without the multiline option, a circumflex cannot match in a search that starts at a non-zero offset.
  circumflex-differs-in-class: Inside a class, a circumflex is no assertion.
  circumflex-in-alternative: A circumflex may open any alternative, and a branch that consumes text before it cannot match.
  circumflex-anchors: A pattern whose alternatives all begin with a circumflex matches only at the start of the subject.
  dollar-at-end: Dollar holds at the end of the subject.
  dollar-before-final-newline: By default, dollar also holds before a newline that ends the subject, and before no other.
  dollar-in-alternative: A dollar may close any alternative, and belongs at the end of its branch.
  dollar-in-class: Inside a class, dollar is an ordinary character.
  dollar-endonly: With the dollar-end-only option, dollar holds only at the very end.
  endonly-spares-escape: The dollar-end-only option has no effect on \Z.
  multiline-circumflex: With the multiline option, a circumflex holds at the start and after each newline within the subject.
  multiline-circumflex-final-newline: A multiline circumflex does not hold after a newline that ends the subject.
  multiline-dollar: With the multiline option, dollar holds before each newline and at the end.
  crlf-needs-both: When the newline is CR LF, a CR or LF alone ends no line.
  multiline-example: '^abc$ matches in "def", newline, "abc" with the multiline option, and not without.'
  multiline-is-not-anchored: With the multiline option, starting every branch with a circumflex does not tie a pattern to the start.
  multiline-with-offset: A multiline circumflex can match in a search that starts at a non-zero offset.
  multiline-overrides-endonly: The multiline option cancels the dollar-end-only option.
  escapes-in-both-modes: '\A, \Z and \z find the ends of the subject with or without the multiline option.'
  subject-start-always-anchors: A pattern whose branches all begin with \A is tied to the start even with the multiline option.
