format: 1
section: Back references
position: 20
clauses:
  numbered: Outside a class, a backslash and a number above 0 refer to the group of that number.
  two-digits: A number of 10 or more is a reference when that many groups have opened before it.
  missing-group: A number below 10 is always a reference, and an error if the whole pattern has too few groups.
  forward: A reference below 10 may precede its group, and then sees an earlier iteration.
  no-forward-above-nine:
    says: A number of 10 or more that precedes its group is read as octal.
    erratum: The example \50 is printed as \e50.
  g-absolute: The escapes \gN and \g{N} refer to group N and are never octal.
  g-needs-number: A positive or negative number, with or without braces, must follow \g.
  g-before-digits: Braces keep a \g reference apart from digits that follow it.
  g-relative: A negative number after \g counts back through the groups opened so far.
  same-text: A reference matches the captured text and not the group's pattern, as the sense and sensibility example shows.
  case-at-reference: Whether case matters is decided where the reference stands, as ((?i)rah)\s+\1 shows.
  k-angle: The escape \k<name> refers to a named group.
  k-quote: The escape \k'name' refers to a named group.
  python-name: '(?P=name) refers to a named group.'
  named-forward: A reference by name may precede its group, whatever that group's number.
  several: One group may be referred to more than once.
  unset-fails: A reference to a group that has not matched fails, as in (a|(bc))\2.
  all-digits: Every digit after the backslash is read as part of the number.
  space-delimiter: In extended mode white space ends the number.
  comment-delimiter: An empty comment ends the number.
  inside-own-group: A reference inside its own group fails the first time through, so (a\1) never matches.
  previous-iteration: In a repeated group, a reference to that group matches its previous iteration, as in (a|b\1)+.
  optional-first-time: A quantifier that allows zero repeats lets the first iteration skip such a reference.
