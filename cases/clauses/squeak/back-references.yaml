format: 1
section: Back references
position: 11
clauses:
  numbered: Outside a class, a backslash and a number above 0 refer to the group of that number.
  two-digits: A number of 10 or more is a reference when that many groups have opened before it.
  missing-group: A number below 10 is always a reference, and an error if the whole pattern has too few groups.
  forward: A reference below 10 may precede its group, and then sees an earlier iteration.
  same-text: A reference matches the captured text and not the group's pattern, as the sense and sensibility example shows.
  case-at-reference: Whether case matters is decided where the reference stands, as ((?i)rah)\s+\1 shows.
  several: One group may be referred to more than once.
  unset-fails: A reference to a group that has not matched fails, as in (a|(bc))\2.
  all-digits: Every digit after the backslash is read as part of the number.
  space-delimiter: In extended mode white space ends the number.
  comment-delimiter: An empty comment ends the number.
  inside-own-group: A reference inside its own group fails the first time through, so (a\1) never matches.
  previous-iteration:
    says: In a repeated group, a reference to that group matches its previous iteration, as in (a|b\1)+.
    erratum: The example subject ababaa should be ababbaa.
  optional-first-time: A quantifier that allows zero repeats lets the first iteration skip such a reference.
