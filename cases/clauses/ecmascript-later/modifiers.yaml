format: 1
section: Modifiers (2025)
position: 1
clauses:
  add: '(?ims:...) turns those flags on for its body, and captures nothing.'
  remove: Letters after a hyphen turn flags off.
  scope: The flags hold for all that the group encloses, and for nothing else.
  letters: The letters are i, m and s. There is at least one, none comes twice, and a colon follows them.
