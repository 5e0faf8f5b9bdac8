format: 1
section: CharacterClassEscape
position: 11
clauses:
  digit: '\d is the ten ASCII digits.'
  space: '\s is tab, VT, FF, U+FEFF, the line terminators and the category Space_Separator.'
  word: '\w is the ASCII letters and digits, and the underscore.'
  complements: '\D, \S and \W are all the other characters.'
