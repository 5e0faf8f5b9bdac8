format: 1
section: Matching
position: 9
clauses:
  earliest-start: Of all matches, the one that starts earliest is taken.
  longest: Of the matches that start there, the longest is taken.
  subexpressions-are-longest: Each subexpression matches as much as it can.
  whole-match-comes-first: No subexpression grows at the cost of the whole match's length.
  earlier-has-priority: A subexpression that starts earlier in the pattern has priority over a later one.
  outer-has-priority:
    says: A subexpression has priority over those inside it.
    erratum: Spencer's library lets the inner one win, which is a defect.
  pieces-have-priority:
    says: A piece with no parentheses is a subexpression too.
    erratum: The document does not say so; it is how the AT&T suite reads it.
  iterations-have-priority:
    says: Each iteration is as long as it can be, earlier ones first, and a group reports its last.
    erratum: The document does not say so; it is how the AT&T suite reads it.
  iteration-resets-groups:
    says: A group inside a repeated group reports only what it matched in the last iteration.
    erratum: The document does not say so; regexec(3) in POSIX does.
  no-extra-null-iteration:
    says: A null iteration follows others only when the count needs it.
    erratum: Spencer's library reports an extra one, which is a defect.
  length-in-characters: A match's length counts characters, not collating elements.
  null-beats-no-match: A subexpression that matches the null string is longer than one that does not match.
  example-star: The pattern `bb*` matches the three b's of abbbc.
  example-weeknights: The pattern `(wee|week)(knights|nights)` matches all of weeknights.
  example-dot-star: In `(.*).*` against abc, the group takes all three characters.
  example-null-group: In `(a*)*` against bc, both the pattern and the group match the null string.
