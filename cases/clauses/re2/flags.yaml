format: 1
section: Flags
position: 5
clauses:
  setting: (?flags) sets flags to the end of the current group.
  group: (?flags:re) sets flags for re alone.
  syntax: Letters set flags, and letters after a hyphen clear them.
  caseless: The flag i ignores case.
  caseless-unicode:
    says: The page does not say whose case is ignored.
    erratum: It is Unicode's simple case folding.
  caseless-sets:
    says: The page does not say how case widens a named class.
    erratum: Every class is widened, and then negated.
  caseless-bytes:
    says: The page does not say how case is ignored outside UTF-8 mode.
    erratum: Only ASCII letters have case there.
  multiline: With the flag m, ^ and $ also match at the ends of lines.
  dotall: With the flag s, a dot matches a newline.
  ungreedy: The flag U swaps greedy and lazy repetitions.
