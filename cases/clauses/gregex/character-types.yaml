format: 1
section: Generic character types
position: 5
clauses:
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
  space-omits-vertical-tab: '\s does not match VT, which the POSIX space class does.'
  space-members: '\s is HT, LF, FF, CR and the space.'
  word-members:
    says: The word characters are the underscore and the letters and digits below 256.
    erratum: With the default tables only ASCII letters and digits count.
  high-characters:
    says: A character above 128 matches \D, \S and \W, and none of \d, \s and \w.
    erratum: The limit is 127, so U+0080 is such a character too.
