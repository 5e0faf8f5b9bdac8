format: 1
section: Backslash
position: 2
clauses:
  escapes-metacharacter: A backslash makes the metacharacter after it an ordinary character.
  escapes-in-class: Escaping works inside a class as it does outside.
  escaped-asterisk: '\* matches an asterisk.'
  needless-escape: Any character that is no letter or digit may be escaped, special or not, and then matches itself.
  escaped-backslash: '\\ matches one backslash.'
  raw-control-characters: A non-printing character may be written in the pattern as itself.
  zero-ends-pattern:
    says: A binary zero in the pattern text ends the pattern.
    untestable: This belongs to the C calling convention; a question gives the whole pattern, with no terminator.
  alarm: '\a is BEL, hex 07.'
  control: '\cx is control-x, whatever character x is.'
  escape: '\e is ESC, hex 1B.'
  form-feed: '\f is the form feed, hex 0C.'
  line-feed: '\n is the line feed, hex 0A.'
  carriage-return: '\r is the carriage return, hex 0D.'
  tab: '\t is the tab, hex 09.'
  octal: A backslash and three octal digits give the character with that code.
  digits-may-refer: A backslash and digits may be a back reference instead of an octal code.
  hex: '\xhh gives the character with that hexadecimal code.'
  hex-braces: In UTF-8 mode, \x{...} gives the character whose hexadecimal code is in the braces.
  hex-braces-need-utf: Outside UTF-8 mode, \x{...} is not read as one escape.
  digit: '\d matches a decimal digit.'
  non-digit: '\D matches anything but a decimal digit.'
  space: '\s matches a white space character.'
  non-space: '\S matches anything but white space.'
  word: '\w matches a word character.'
  non-word: '\W matches anything but a word character.'
  pairs-partition: Every character matches exactly one escape of each pair, lower case and capital.
  assertions-consume-nothing: A backslash assertion tests a position and consumes no character.
  boundary: '\b holds at a word boundary.'
  non-boundary: '\B holds wherever there is no word boundary.'
  subject-start: '\A holds at the start of the subject.'
  subject-end-or-final-newline: '\Z holds at the end of the subject and before a newline that ends it.'
  subject-end: '\z holds at the very end of the subject and nowhere else.'
  search-start: '\G holds at the position where the search begins.'
  no-assertions-in-class:
    says: The assertion escapes are not allowed in a class.
    erratum: They are accepted there, and stand for the plain letters.
  backspace-in-class: Inside a class, \b is the backspace character.
