format: 1
section: 're and regex: The special sequences'
position: 1
clauses:
  codes: '\x takes two digits, \u four and \U eight, \v is a vertical tab, and three digits are octal.'
  unknown-letter: A backslash before an ASCII letter with no meaning is an error.
  end: '\Z matches only at the very end.'
  word-edges: In regex, \m and \M match at the start and the end of a word.
  group-reference: In regex, \g<...> is a back reference.
  bare-letters: In regex, \g, \N and \p with no argument are those letters.
  more-escapes: regex also has \h, \K, \R and \X.
  names: '\N{name} takes a name or an alias in any case. In regex, anything else in the braces leaves \N a letter.'
  layout: In verbose mode, regex ignores white space within an escape.
