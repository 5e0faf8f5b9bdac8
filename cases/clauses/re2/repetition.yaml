format: 1
section: Repetitions
position: 3
clauses:
  greedy: The operators *, + and ? prefer more.
  counted: The counts {n,m}, {n,} and {n} match from n to m times, at least n times, and exactly n times.
  lazy: With a ? after it, a repetition prefers fewer.
  limit: A count above 1000 is rejected.
  nested-limit: Nested counts that make a count above 1000 are rejected too, but unlimited repetitions do not count.
  literal-brace:
    says: Only those three forms are counts.
    erratum: Any other brace is a literal, and so is a count with a leading zero.
  stacked: A repetition applies to an expression, and not to nothing or to another repetition.
  after-setting:
    says: The page does not say what a repetition does after (?flags).
    erratum: It applies to what stands before the flags.
