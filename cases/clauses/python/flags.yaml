format: 1
section: 're and regex: Flags'
position: 2
clauses:
  ascii: Text follows Unicode and bytes follow ASCII, unless the flag a or u says otherwise.
  placement: In re, flags outside a group must come first, and cannot be turned off.
  scoped: In regex, a flag lasts from where it is set to the end of its group.
  multiline: In multiline mode, ^ matches after every newline.
  same-upper-case: Ignoring case, re matches letters whose upper case is the same text of several characters.
  letter-i: Ignoring case, i also matches Turkish forms of the letter; in regex, only its own partner.
  idle-letters: In regex, b, e and V0 change no exact match, and only scoped flags can be turned off.
  repeated: In regex, a quantifier after a setting repeats the item before it.
