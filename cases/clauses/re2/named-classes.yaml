format: 1
section: Perl and ASCII character classes
position: 9
clauses:
  digit: \d is [0-9], and \D is the rest.
  space: \s is tab, newline, form feed, carriage return and space, and \S is the rest.
  word: \w is [0-9A-Za-z_], and \W is the rest.
  posix: Fourteen ASCII classes have names.
  posix-syntax: An ASCII class is written [:name:] inside a class, and [:^name:] is its negation.
