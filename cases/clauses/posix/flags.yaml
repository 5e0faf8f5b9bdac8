format: 1
section: Flags and offsets (regex(3), to which the document refers)
position: 15
clauses:
  newline-is-ordinary: Without REG_NEWLINE, a newline is a character like any other.
  newline-and-anchors: With REG_NEWLINE, `^` also matches after a newline and `$` before one.
  newline-and-dot: With REG_NEWLINE, a dot does not match a newline.
  newline-and-negated-list: With REG_NEWLINE, a negated list does not match a newline.
  notbol: With REG_NOTBOL, `^` does not match at the start of the subject.
  noteol: With REG_NOTEOL, `$` does not match at the end of the subject.
  start-offset: A search from an offset finds no match that starts before it, and still sees the text there.
  error-codes:
    says: Each kind of bad pattern has its own error code.
    untestable: An answer says only that the pattern is rejected.
