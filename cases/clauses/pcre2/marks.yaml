format: 1
section: Recording which path was taken
position: 25
clauses:
  any-verb: 'A name on (*PRUNE) or (*THEN), and in PCRE2 on (*COMMIT), (*ACCEPT) or (*FAIL), is handed back like that of (*MARK); a verb with no name changes nothing.'
  skip-only-looks: 'The name of (*SKIP:NAME) is one to look for, and is not handed back.'
  abandoned: A name on a path that failed is not handed back with a later match.
  assertions: A name counts inside an atomic group or a true positive assertion, and not inside a negative or a false one.
  calls: A name that is met in a called group still counts after the call returns.
  failure: A search that fails hands back the last name that any of its attempts met.
  start-optimisations: An optimisation can end a search before it meets a name; (*NO_START_OPT) prevents that.
