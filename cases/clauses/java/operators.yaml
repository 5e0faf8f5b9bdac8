format: 1
section: Logical operators
position: 7
clauses:
  sequence: XY matches X and then Y.
  alternation: X|Y matches either, and the first that leads to a match wins, as in Perl.
