format: 1
section: Greedy, reluctant and possessive quantifiers
position: 6
clauses:
  greedy: ?, * and + match at most once, any number of times and at least once, and take all that they can.
  counted: The bounds {n}, {n,} and {n,m} match exactly n times, at least n times, and from n to m times.
  reluctant: With a ? after it, a quantifier takes as little as it can.
  possessive: With a + after it, a quantifier gives nothing back.
  possessive-iterations:
    says: The page does not say how a possessive quantifier reaches its minimum.
    erratum: Each iteration keeps its first way of matching.
  empty-iteration: Matching is by backtracking, as in Perl, where an empty iteration ends a loop.
  minimum-of-empty: X{n} matches X exactly n times, even if some of them are empty.
  malformed:
    says: A { begins one of the three bounds.
    erratum: The page does not say what else it may do. Anything else is an error.
  no-item: ?, * and + follow an expression.
  bound-without-item:
    says: A bound follows an expression.
    erratum: Where it has none of its own, as after another quantifier, it repeats the empty string.
