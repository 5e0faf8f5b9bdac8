format: 1
section: Comparison to Perl 5
position: 16
clauses:
  missing-groups: There are no conditionals, embedded code or (?#...) comments.
  missing-escapes: There is no \g, and no \l, \L or \U.
