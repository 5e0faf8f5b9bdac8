format: 1
section: Simple assertions
position: 8
clauses:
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
  boundary-between-characters: There is a word boundary between two characters when just one of them matches \w.
  boundary-at-ends: There is a word boundary at an end of the subject when the character at that end matches \w.
  anchors-ignore-multiline: The multiline option has no effect on \A, \Z and \z.
  anchors-ignore-notbol-noteol: The not-BOL and not-EOL options act on circumflex and dollar, and never on \A, \Z and \z.
  subject-start-with-offset: '\A cannot match in a search that starts at a non-zero offset.'
  search-start-with-offset: With a non-zero start offset, \G holds at that offset, unlike \A.
  search-start-is-not-previous-end: '\G marks the start of this search, where in Perl it marks the end of the last match.'
  search-start-anchors: A pattern whose alternatives all begin with \G matches only at the start offset.
  anchored-flag-is-set:
    says: Such a pattern has the anchored flag set once it is compiled.
    untestable: A search does not reveal the flags of a compiled pattern.
