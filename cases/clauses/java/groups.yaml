format: 1
section: Groups and capturing
position: 11
clauses:
  numbering: Groups are numbered by their opening parentheses, and group 0 is the whole match.
  named: (?<name>X) captures, and has a number too.
  names: A name is an ASCII letter, and then ASCII letters and digits.
  most-recent: A group holds what it most recently matched, and keeps that if a later evaluation fails.
  discarded: Captures are discarded at the beginning of each match, and a group that took no part has none.
  non-capturing: (?:X) only groups, and is not counted.
  independent: (?>X) is independent, so backtracking does not go into it.
