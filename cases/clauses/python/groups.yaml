format: 1
section: 're and regex: Groups'
position: 6
clauses:
  names: A group's name is a Python identifier.
  shared-names: In regex, groups have one number exactly when they have one name, and such a group cannot be called.
  more-spellings: regex takes a number in (?P=...), and calls a group with (?P&name).
  references: A reference cannot stand inside its own group, nor in re before it.
  conditions: A condition is a group's number or bare name; in regex it may also be a lookaround or DEFINE.
  comments: A backslash in a comment hides the next character.
  fixed-lookbehind: In re, all of a lookbehind has one length.
  any-lookbehind: In regex, a lookbehind may have any length, and matches from right to left.
  verbs: regex has (*FAIL), (*PRUNE) and (*SKIP), whose effect ends at an atomic group or a lookaround.
  loose-numbers: In re, a condition's number is whatever int() takes.
