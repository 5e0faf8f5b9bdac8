format: 1
section: Named capture groups
position: 15
clauses:
  syntax: Python's syntax for names arrives in PCRE 4, and Perl's in 7.0.
  characters: From PCRE1 a name does not start with a digit; in PCRE2 it is not empty, and in text mode may hold any letter or decimal digit.
  length: A name has at most 32 code units from PCRE 7.0, and 128 from 10.44.
  duplicate-reference: From PCRE1, a reference to a shared name uses the first such group that is set.
  duplicate-condition: From PCRE1, a condition on a shared name holds if any such group is set.
  duplicate-call: A call to a shared name runs the first such group.
