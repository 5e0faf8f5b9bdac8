format: 1
section: Repetition
position: 14
clauses:
  no-minimum: From 10.43, {,n} means {0,n}; {,} is always text.
  padding: From 10.43, spaces and tabs may stand around the numbers of a count.
  bounds: A count is below 65536, however many digits it has.
  suffix: 'Ignored text may part a quantifier from its ? or +: layout from PCRE1, comments and empty quotes in PCRE2.'
  assertions: 'A lookaround may be quantified: it runs at most once in PCRE1, and as often as counted in PCRE2.'
  empty-loop: An iteration that matches nothing ends a loop, whatever made it empty.
  leading-dot-star: A pattern that starts with .* may still match from a later position.
