format: 1
section: Backslashes, escapes, and quoting
position: 9
clauses:
  non-letters: A backslash quotes any character that is not alphabetic.
  reserved-letters:
    says: A backslash before a letter that begins no construct is an error.
    erratum: That holds only for ASCII letters.
  quote: \Q quotes every character up to \E.
  unclosed: With no \E, \Q quotes to the end.
