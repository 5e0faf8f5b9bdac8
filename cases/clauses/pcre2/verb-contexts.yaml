format: 1
section: Backtracking verbs in groups, assertions and subroutines
position: 24
clauses:
  several: Of several verbs, the first that backtracking reaches acts.
  loops: A verb acts in whichever iteration of a loop is backtracked into.
  atomic: Once an atomic group has matched, its verbs can no longer act.
  accept-in-assertion: '(*ACCEPT) ends an assertion as matched: a positive one is true and keeps its captures, a negative one false.'
  positive: In a positive assertion that has not yet matched, (*COMMIT), (*PRUNE) and (*SKIP) act as they do outside.
  negative: In a negative assertion, backtracking onto (*COMMIT), (*PRUNE) or (*SKIP) makes it true, with no other branch tried.
  condition: In PCRE2, backtracking onto those verbs in a positive condition only makes it false.
  then-in-assertion: In PCRE2, (*THEN) never leaves an assertion.
  non-atomic: A later failure can trigger a verb in a non-atomic or scan substring assertion.
  accept-in-call: '(*ACCEPT) in a called group ends only the call.'
  verbs-in-call: Backtracking onto (*COMMIT), (*PRUNE) or (*SKIP) in a called group fails only the call.
  then-in-call: '(*THEN) in a called group looks for an alternation only inside that group.'
