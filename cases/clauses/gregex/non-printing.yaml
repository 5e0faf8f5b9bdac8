format: 1
section: Non-printing characters
position: 3
clauses:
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
  hex-braces: '\x{...} gives the character whose hexadecimal code is in the braces.'
  control-upper-cases: A lower case letter after \c counts as its capital.
  control-flips-bit: '\c flips the bit worth hex 40 in the character after it.'
  control-z: '\cz is hex 1A.'
  control-brace: '\c{ is hex 3B.'
  control-semicolon: '\c; is hex 7B.'
  hex-two-digits-at-most: '\x takes no more than two digits.'
  hex-fewer-digits: '\x also accepts one digit, or none, which gives the code zero.'
  hex-either-case: The letters of a hexadecimal code may be in either case.
  hex-braces-any-length: The braces of \x{...} may hold any number of digits.
  hex-braces-maximum: The largest code that \x{...} accepts is 7FFFFFFF.
  hex-braces-bad-digit: If the braces hold something other than hexadecimal digits, \x is a zero character and the rest is ordinary pattern text.
  hex-braces-unclosed: If the closing brace is missing, \x is a zero character and the rest is ordinary pattern text.
  hex-forms-agree: Below 256 the two forms of \x mean the same, as \xdc and \x{dc} do.
  zero-takes-two-digits: '\0 takes at most two more octal digits.'
  zero-fewer-digits: '\0 makes do with one more octal digit, or none.'
  two-zeros-and-bell: '\0\x\07 is two zero characters and then BEL.'
  zero-padding: A code that starts with \0 needs all three digits when an octal digit comes next.
  below-ten-refers: Outside a class, \1 to \9 are back references whatever groups precede them.
  enough-groups-refers: A larger number is a back reference when at least that many capturing groups have opened before it.
  too-few-groups-is-octal: A number above 9 with too few groups before it is read again as up to three octal digits.
  digits-in-class-are-octal: Inside a class, a backslash and digits are octal and never a reference.
  later-digits-are-literal: Digits left over after an octal code match themselves.
  octal-space: '\040 is a space.'
  short-octal-space: '\40 is a space too, unless 40 capturing groups come before it.'
  seven-refers: '\7 is a back reference in every case.'
  eleven-is-either: '\11 is a tab or a back reference, according to the groups before it.'
  octal-tab: '\011 is a tab in every case.'
  tab-then-three: '\0113 is a tab and then the digit 3.'
  octal-capital-k: '\113 is a back reference if there are groups enough, and otherwise the character with that octal code.'
  octal-all-ones:
    says: '\377 is a back reference if there are groups enough, and otherwise the byte FF.'
    erratum: In UTF-8 mode it is the character U+00FF, which takes two bytes.
  eighty-one: '\81 is a back reference if there are groups enough, and otherwise a zero character and the digits 8 and 1.'
  three-octal-digits-at-most: An octal code has three digits at most, so one of 100 or more cannot have a leading zero.
  character-escapes-in-class: Every escape for a single character also works inside a class.
  backspace-in-class: Inside a class, \b is the backspace, hex 08.
  sequence-escapes-in-class: Inside a class, \R and \X are the letters R and X.
