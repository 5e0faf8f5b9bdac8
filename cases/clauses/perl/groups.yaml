format: 1
section: 'perlre: Extended patterns'
position: 6
clauses:
  duplicate-names: Groups may share a name, which then means the leftmost that is set.
  conditions: A name in a condition needs its brackets or quotes.
  lookbehind: A lookbehind tries its longest length first, whichever branch has it.
  verbs: A verb ends the attempt from inside an atomic group too, and its name may be long.
  names: A group's name is an identifier, which may hold marks and connectors.
