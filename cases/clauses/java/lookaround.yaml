format: 1
section: Special constructs
position: 12
clauses:
  ahead: (?=X) and (?!X) test what follows, and have no width.
  behind: (?<=X) and (?<!X) test what comes before, and have no width.
  bounded:
    says: A lookbehind holds any expression.
    erratum: It must have an obvious longest length, though most repeats of one character are let through.
  shortest-first:
    says: The page does not say which length a lookbehind tries first.
    erratum: It tries the shortest.
  no-references:
    says: The page does not keep back references out of a lookbehind.
    erratum: One is an error there, except inside a lookahead.
  repeated-choices:
    says: The page does not keep counted groups out of a lookbehind.
    erratum: One with alternatives or a varying count is an error there, unless it is possessive or only optional.
