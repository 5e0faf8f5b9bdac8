format: 1
section: Lookbehind assertions
position: 18
clauses:
  variable: From 10.43, a branch of a lookbehind may vary in length.
  longest-first:
    says: Branches are tried in order, and each from its greatest length down.
    erratum: The manual does not give the order of lengths; this is PCRE2's.
  limits: A variable branch reaches back at most 255 characters, a fixed one 65535, and none is unbounded.
  escapes:
    says: A lookbehind may not hold \X, nor \C in text mode; \R is allowed from 10.43.
    erratum: The manual still forbids \R.
  calls: From PCRE1, a lookbehind may call a group of limited length, but not recursively.
  references: In PCRE2, a lookbehind may refer to a group of limited length, if names are unique and there is no branch reset.
  unmeasured:
    says: Lookaheads, DEFINE groups and what follows (*FAIL) or (*ACCEPT) add no length; a group repeated {0} times must still have one.
    erratum: The manual is silent; this is PCRE2's behaviour.
  cycles: In PCRE2, a lookbehind's length cannot depend on a group that holds it, even by way of other groups.
