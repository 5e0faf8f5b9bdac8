format: 1
section: Whole-pattern options
position: 7
clauses:
  whole-ascii-folding: From 6.9.8, (?I) makes ignoring case apply to ASCII alone.
  whole-no-capture: From 6.9.8, (?C) stops plain groups from capturing.
  whole-longest: From 6.9.8, (?L) asks for the longest match, wherever it starts.
  whole-placement: A whole option must govern the entire pattern.
