format: 1
section: Matching a single byte
position: 11
clauses:
  one-byte: Outside a class, \C matches one byte, in UTF-8 mode or not.
  byte-matches-newline: '\C matches line ending characters whatever the options.'
  splits-characters:
    says: In UTF-8 mode \C can stop inside a character, and leave a malformed remainder.
    untestable: Offsets in text mode count whole characters, so no answer can name such a position.
  not-in-lookbehind: '\C is rejected in a lookbehind.'
