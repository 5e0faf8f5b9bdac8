format: 1
section: A-1. Syntax-dependent options
position: 11
clauses:
  default-m: In the default syntax, (?m) lets a dot match a newline.
  perl-s: In the Perl and Java syntaxes, (?s) lets a dot match a newline.
  perl-m: In the Perl and Java syntaxes, (?m) lets ^ match after a newline and $ before one.
