format: 1
section: 'Annex B: Regular Expressions Patterns'
position: 17
clauses:
  only-bmp: These extensions change only patterns with neither u nor v.
  lone-brackets: A ], a } and a { that begins no quantifier stand for themselves.
  braced-quantifier: A whole quantifier in braces is still an error where it has no atom.
  repeated-lookahead: A lookahead may take a quantifier, and is then repeated as an atom is.
  octal: Up to three octal digits give a character, as long as its code stays below 256.
  reference-or-octal: A number is a reference only if the whole pattern has that many groups.
  identity: Any other character but c may be escaped to stand for itself, so an incomplete escape is its letter.
  k-without-names: '\k is the letter k unless the pattern has a group name.'
  backslash-before-c: Where \c has no control letter, the backslash stands for itself and the c is read again.
  class-control: In a class, \c also takes a digit or an underscore.
  range-or-union: A hyphen with a class escape on either side is a member, beside both of them.
