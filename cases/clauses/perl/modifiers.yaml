format: 1
section: 'perlre: Modifiers'
position: 1
clauses:
  unicode-when-needed: A property, a script run, \N{U+...} or a code above 255 puts the whole pattern under Unicode rules.
  character-sets: '(?a) limits classes to ASCII, (?aa) also case folding, and (?u) and (?d) choose Unicode or the default.'
  reset: A caret turns off i, m, n, s and x, and restores the default character set.
  two-x: A second x also ignores blanks in a class.
  idle-letters: The letters c, g, o and p are accepted on either side of the hyphen, and no letter of another engine is.
