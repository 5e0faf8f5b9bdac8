format: 1
section: RegExpBuiltinExec
position: 16
clauses:
  leftmost: The pattern is tried at each character in turn, and at the end, until it matches.
  last-index: The search begins at lastIndex, and the text before it is still there for assertions.
  sticky: With the flag y, the pattern is tried only at lastIndex.
