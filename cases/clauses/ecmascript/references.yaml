format: 1
section: BackreferenceMatcher
position: 8
clauses:
  same-text: A backslash and a number match the text that the group of that number holds.
  unset-succeeds: A reference to an undefined group matches the empty string.
  group-must-exist: It is an error if the whole pattern has fewer groups than the number.
  all-digits: The number is all the digits that follow.
  caseless: With the flag i the two texts are compared character by character, after Canonicalize.
