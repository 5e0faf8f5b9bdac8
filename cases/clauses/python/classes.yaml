format: 1
section: 're and regex: Sets'
position: 4
clauses:
  word-and-space: In re, \w and \s follow str.isalnum and str.isspace; in regex, Unicode's properties.
  posix: regex reads [:name:] as a property, with its own alnum, digit, punct and xdigit; re has no POSIX classes.
