format: 1
section: Atomic grouping and possessive quantifiers
position: 19
clauses:
  ordinary-retries: An ordinary repeat, greedy or lazy, tries other counts when what follows fails.
  digits-example: Neither \d+foo nor (?>\d+)foo matches 123456bar.
  no-reentry: Once a group opened with (?> has matched, a later failure cannot make it match differently.
  backtrack-past: A later failure can still go back to items before the group.
  standalone: The group takes what its contents would take as a pattern anchored at that point.
  not-capturing: The group captures nothing and takes no number.
  whole-run: Unlike \d+ and \d+?, (?>\d+) takes all the digits ahead of it or fails.
  nesting: The group can hold any pattern, others of its kind included.
  possessive: A plus after a quantifier makes it possessive, as in \d++foo.
  possessive-greedy: A possessive quantifier is greedy even under the ungreedy option.
  possessive-equivalent: A possessive quantifier means the same as an atomic group around the repeat.
  auto-possessive: Treating A+B as A++B is an optimisation and changes no answer.
  nested-repeats: The pattern (\D+|<\d+>)*[!?] takes non-digits and bracketed numbers up to a ! or a ?.
  nested-repeats-atomic: With \D+ made atomic, that pattern fails on a long run of letters without trying every split.
  speed:
    says: Possessive quantifiers and the check for a required character make some searches faster.
    untestable: Speed does not show in an answer.
