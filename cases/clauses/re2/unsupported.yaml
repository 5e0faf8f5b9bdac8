format: 1
section: What is not supported
position: 11
clauses:
  possessive: Possessive repetitions are not supported.
  lookaround: Lookahead and lookbehind are not supported.
  groups: Quoted names, comments, branch resets, possessive groups, calls, conditions and verbs are not supported.
  back-references: Back references are not supported.
  escapes: \G, \Z, \c, \e, \h, \K, \N, \R, \X, \b in a class and the escapes that change case are not supported.
  vim: Vim's operators and flags are not supported.
