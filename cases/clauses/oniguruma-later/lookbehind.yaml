format: 1
section: Lookbehind
position: 5
clauses:
  variable-width: From 6.9.8, a lookbehind may have any width.
  shortest-first: A lookbehind of variable width tries the nearest start first.
  lookbehind-first-way: Once a lookbehind has matched at one width, it is not tried another way at that width.
  lookbehind-width-limit: From 6.9.8, a lookbehind that needs more than 65535 characters is an error.
  lookbehind-backreference: From 6.9.8, a lookbehind may hold a backreference.
  lookbehind-atomic: From 6.9.8, a lookbehind may hold an atomic group, a condition or \R.
  lookbehind-assertions: A lookbehind may hold ^, $, \A, \G and word boundaries, but no lookahead, \z or \Z.
  lookbehind-nesting: A negative lookbehind may not stand inside a positive one.
  lookbehind-absent: A lookbehind may hold no absent stopper and no range clear.
  lookbehind-call: A lookbehind may call a group; before 6.9.8, only one of fixed width.
  lookbehind-folding: From 6.9.8, a lookbehind folds case only between single characters.
