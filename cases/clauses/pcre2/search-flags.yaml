format: 1
section: Flags that constrain the match
position: 13
clauses:
  endanchored: With endanchored, a match must end at the end of the subject, and backtracks until it does.
  notempty-atstart: With notempty_atstart, an empty match is refused only at the start offset.
