format: 1
section: The compiled pattern (regex.h)
position: 16
clauses:
  re-nsub: After regcomp, re_nsub is the number of parenthesised subexpressions.
