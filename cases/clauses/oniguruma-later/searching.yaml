format: 1
section: Searching and its options
position: 10
clauses:
  leftmost: A search reports the first match that it finds, trying start positions from left to right.
  start-offset: A search from an offset still sees the text before it.
  notbol: With NOTBOL, the start of the subject is no start of a line.
  noteol: With NOTEOL, the end of the subject is no end of a line.
  notempty: With FIND_NOT_EMPTY, an empty match is passed over.
  anchored: onig_match tries only the position that it is given.
