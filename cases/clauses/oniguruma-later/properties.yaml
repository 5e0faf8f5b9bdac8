format: 1
section: Properties and Unicode data
position: 2
clauses:
  punct-symbols: In 6.9.10, [[:punct:]] also holds the symbols; \p{Punct} never does.
  word-property-latin1: In 6.9.10, \p{Word} outside a class takes the superscripts and fractions of Latin-1, as \w does.
  one-letter-property: In 6.9.10, \pL needs no braces; before, it is the text pL.
  unclosed-property: From 6.9.8, a property with no closing brace is an error.
  loose-names: Case, spaces, hyphens and underscores do not count in a Unicode property's name.
  newline-property: The property Newline holds the line feed alone.
  posix-punct-property: In 6.9.10, the property PosixPunct is punctuation and symbols together.
  unknown-property: An unknown property is an error.
  unicode-version: 6.9.2 has the data of Unicode 12.1, 6.9.8 of 14.0, and 6.9.10 of 16.0.
