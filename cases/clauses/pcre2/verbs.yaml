format: 1
section: Backtracking control
position: 23
clauses:
  syntax: From PCRE1, a verb is (*VERB) or (*VERB:NAME); a name runs to the first ), and has at most 255 code units.
  names: MARK needs a name; in PCRE2 every other verb may have one.
  mark-is-reported: The last name on the matching path is handed to the caller.
  fail: '(*FAIL) or (*F) backtracks at once.'
  accept: '(*ACCEPT) ends the match successfully, and closes the groups that are open.'
  repeated-accept: In PCRE2, (*ACCEPT) may be quantified; lazily, it succeeds on backtracking.
  commit: Backtracking onto (*COMMIT) fails the whole search.
  prune: Backtracking onto (*PRUNE) fails the attempt, and the search goes on from the next character.
  skip: Backtracking onto (*SKIP) restarts the search where the verb stood, if that is further on.
  skip-to-mark: '(*SKIP:NAME) restarts at the latest (*MARK) of that name on the path, and is ignored if there is none.'
  then: Backtracking onto (*THEN) moves to the next branch of the innermost alternation, or acts as (*PRUNE) if there is none.
