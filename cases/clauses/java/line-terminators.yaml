format: 1
section: Line terminators
position: 10
clauses:
  kinds: LF, CR LF, CR, U+0085, U+2028 and U+2029 end a line.
  crlf-is-one: CR LF is one terminator.
  dot: A dot matches any character but a line terminator.
  multiline-circumflex: With MULTILINE, ^ matches at the beginning and after a terminator.
  circumflex-not-at-end: With MULTILINE, ^ does not match at the end of the input.
  multiline-dollar: With MULTILINE, $ matches before a terminator and at the end.
  line-break: \R matches CR LF, or one of LF, VT, FF, CR, U+0085, U+2028 and U+2029.
  line-break-gives-back: \R is the same as an alternation of CR LF and the single characters.
