format: 1
section: Backreferences
position: 17
clauses:
  g-forms: '\g with a number arrives in PCRE 7.0; \g{name} and \k{name} in PCRE1.'
  relative: A negative number counts back over opened groups; in PCRE2 a number with + counts forward.
  forward-name: From PCRE 7.0, a reference by name may precede its group.
  padding: From 10.43, spaces and tabs may pad the braces of \g and \k.
  self-reference: A group that refers to itself is atomic in PCRE1 alone.
  many-groups: From PCRE 4 a pattern may have over 99 groups; parentheses nest 200 deep until 7.0, and 250 from PCRE1.
