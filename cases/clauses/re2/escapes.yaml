format: 1
section: Escape sequences
position: 7
clauses:
  controls: \a, \f, \t, \n, \r and \v are bell, form feed, tab, newline, carriage return and vertical tab.
  punctuation: A backslash makes any punctuation character a literal.
  octal: Up to three octal digits give a character.
  two-hex-digits: \x takes exactly two hexadecimal digits.
  braced-hex: \x{...} gives a character up to 10FFFF.
  byte: \C matches one byte, even in UTF-8 mode.
  quoting: Text between \Q and \E is literal.
