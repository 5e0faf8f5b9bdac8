format: 1
section: Characters
position: 1
clauses:
  literal: A character that is no metacharacter matches itself.
  backslash: Two backslashes match one.
  octal: \0 and one to three octal digits give a character up to 0377.
  two-hex-digits: \x and two hexadecimal digits give a character.
  four-hex-digits: \u and four hexadecimal digits give a character.
  braced-hex: \x{...} gives any code point.
  controls: \t, \n, \r, \f, \a and \e are tab, line feed, carriage return, form feed, bell and escape.
  control:
    says: \cx is the control character for x.
    erratum: The bit 0x40 is flipped in any character, so a small letter does not give a control character.
