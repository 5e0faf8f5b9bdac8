format: 1
section: Backslash
position: 3
clauses:
  escapes-metacharacter: A backslash makes the metacharacter after it an ordinary character.
  escapes-in-class: Escaping works inside a class as it does outside.
  escaped-asterisk:
    says: '\* matches an asterisk.'
    erratum: The example is printed as a line break and \:, where an asterisk and \* are meant.
  needless-escape: Any character that is no letter or digit may be escaped, special or not, and then matches itself.
  escaped-backslash: '\\ matches one backslash.'
  extended-ignores-space: The extended option drops white space from the pattern, except in a class.
  extended-ignores-comment: 'The extended option drops everything from a # outside a class up to the next newline.'
  extended-escapes: 'Under the extended option, escaped white space and an escaped # are matched.'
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
  control-upper-cases: A lower case letter after \c counts as its capital.
  control-flips-bit: '\c flips the bit worth hex 40 in the character after it.'
  control-z: '\cz is hex 1A.'
  control-brace: '\c{ is hex 3B.'
  control-semicolon: '\c; is hex 7B.'
  hex-two-digits-at-most: '\x takes no more than two digits.'
  hex-fewer-digits: '\x also accepts one digit, or none, which gives the code zero.'
  hex-either-case: The letters of a hexadecimal code may be in either case.
  zero-takes-two-digits: '\0 takes at most two more octal digits.'
  zero-fewer-digits: '\0 makes do with one more octal digit, or none.'
  two-zeros-and-bell: '\0\x\07 is two zero characters and then BEL.'
  zero-padding: A code that starts with \0 needs all three digits when an octal digit comes next.
  below-ten-refers: Outside a class, \1 to \9 are back references whatever groups precede them.
  enough-groups-refers: A larger number is a back reference when at least that many capturing groups have opened before it.
  too-few-groups-is-octal: A number above 9 with too few groups before it is read again as up to three octal digits.
  digits-in-class-are-octal: Inside a class, a backslash and digits are octal and never a reference.
  octal-keeps-low-byte: Only the low eight bits of an octal code are kept.
  later-digits-are-literal: Digits left over after an octal code match themselves.
  octal-space: '\040 is a space.'
  short-octal-space: '\40 is a space too, unless 40 capturing groups come before it.'
  seven-refers: '\7 is a back reference in every case.'
  eleven-is-either: '\11 is a tab or a back reference, according to the groups before it.'
  octal-tab: '\011 is a tab in every case.'
  tab-then-three: '\0113 is a tab and then the digit 3.'
  octal-capital-k: '\113 is the character with that octal code, as references stop at 99.'
  octal-all-ones: '\377 is the byte FF.'
  eighty-one: '\81 is a back reference if there are groups enough, and otherwise a zero character and the digits 8 and 1.'
  three-octal-digits-at-most: An octal code has three digits at most, so one of 100 or more cannot have a leading zero.
  character-escapes-in-class: Every escape for a single character also works inside a class.
  backspace-in-class: Inside a class, \b is the backspace, hex 08.
  digit: '\d matches a decimal digit.'
  non-digit: '\D matches anything but a decimal digit.'
  space: '\s matches a white space character.'
  non-space: '\S matches anything but white space.'
  word: '\w matches a word character.'
  non-word: '\W matches anything but a word character.'
  pairs-partition: Every character matches exactly one escape of each pair, lower case and capital.
  types-inside-and-outside: The type escapes work both inside and outside a class.
  types-take-one-character: A type escape consumes exactly one character.
  types-fail-at-end: No type escape matches at the end of the subject.
  word-members: The word characters are the letters, the digits and the underscore.
  locale-letters:
    says: The tables of a locale such as French can make accented letters match \w.
    untestable: A question cannot choose a locale.
  assertions-consume-nothing: A backslash assertion tests a position and consumes no character.
  boundary: '\b holds at a word boundary.'
  non-boundary: '\B holds wherever there is no word boundary.'
  subject-start: '\A holds at the start of the subject.'
  subject-end-or-final-newline: '\Z holds at the end of the subject and before a newline that ends it.'
  subject-end: '\z holds at the very end of the subject and nowhere else.'
  no-assertions-in-class: The assertion escapes are not allowed in a class.
  boundary-between-characters: There is a word boundary between two characters when just one of them matches \w.
  boundary-at-ends: There is a word boundary at an end of the subject when the character at that end matches \w.
  anchors-ignore-multiline: The multiline option has no effect on \A, \Z and \z.
  anchors-ignore-notbol-noteol: The not-BOL and not-EOL options act on circumflex and dollar, and never on \A, \Z and \z.
