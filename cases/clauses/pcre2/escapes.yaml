format: 1
section: Backslash
position: 4
clauses:
  unknown: In PCRE2, a backslash before a letter that has no meaning is an error.
  case-changing: From PCRE 4, \l, \L, \u and \U are errors, in a class too.
  quoting: From PCRE 4, \Q...\E quotes and a lone \E is ignored; neither may split a count.
  horizontal: From PCRE1, \h matches a fixed list of horizontal spaces, and \H anything else.
  vertical: From PCRE1, \v matches a fixed list of vertical spaces, and \V anything else.
  space-vt: '\s matches a vertical tab, except from PCRE 4 to 8.33.'
  not-newline: From PCRE1, \N matches any character but a newline, whatever dotall says, and not in a class.
  old-letters: '\G and \C arrive in PCRE 4, and \R, \X and \p in 7.0; before that they are letters or errors.'
  keep: From PCRE1, \K makes the reported match start where it stands, and leaves captures and anchors alone.
  keep-in-lookaround: From 10.38, \K in a lookaround is an error.
  keep-through-call:
    says: In 10.47, a \K reached by a call from a lookahead is an error of the search if it puts the start after the end.
    untestable: No answer stands for a start after the end, or for an error while searching.
