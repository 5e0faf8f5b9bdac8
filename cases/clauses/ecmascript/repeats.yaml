format: 1
section: RepeatMatcher
position: 4
clauses:
  signs: A star means {0,}, a plus {1,} and a question mark {0,1}.
  braces: '{n} is exactly n times, {n,} at least n, and {n,m} from n to m.'
  bounds-in-order: It is an error if the first bound is above the second.
  no-largest-bound: A bound may be any number.
  greedy: A greedy quantifier tries one more iteration before it tries what follows.
  lazy: A question mark after a quantifier makes it try what follows before one more iteration.
  choice-order: All choices in the last iteration are tried before the next choice in the one before it.
  zero-times: With a maximum of zero the atom is not tried.
  captures-reset: Each iteration begins with all the groups inside the atom undefined.
  empty-check: Once the minimum is met, an iteration that matches nothing fails.
  empty-below-minimum: Until the minimum is met, an iteration may match nothing, and the next is still tried.
