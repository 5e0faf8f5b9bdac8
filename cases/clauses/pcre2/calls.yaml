format: 1
section: Recursive patterns and subroutines
position: 21
clauses:
  forms: Recursion arrives in PCRE 4, calls to later groups in 7.0, and relative calls in PCRE1.
  oniguruma: From PCRE1, \g<...> and \g'...' call a group by name, number or signed number.
  backtracking: A call is atomic from PCRE 7.0 to 10.23; from 10.30 it is re-entered like any group.
  captures: A call sees the captures outside it, and its own are undone when it returns.
  options: A called group keeps the options under which it was written.
  left-recursion: A call that can reach itself without consuming anything is rejected until PCRE2, where only running it is an error.
  returned-captures: From 10.47, a list in parentheses after a call's target keeps what those groups captured in it.
