format: 1
section: Backslash
position: 2
clauses:
  escapes-metacharacter: A backslash makes the metacharacter after it an ordinary character.
  escapes-in-class: Escaping works inside a class as it does outside.
  escaped-asterisk: '\* matches an asterisk.'
  needless-escape: Any character that is no letter or digit may be escaped, special or not, and then matches itself.
  escaped-backslash: '\\ matches one backslash.'
  extended-ignores-space: The extended option drops white space from the pattern, except in a class.
  extended-ignores-comment: 'The extended option drops everything from a # outside a class up to the next newline.'
  extended-escapes: 'Under the extended option, escaped white space and an escaped # are matched.'
  c-string-doubling:
    says: A backslash has to be doubled in a C string literal.
    untestable: This concerns the C compiler; a question carries the pattern itself.
  quoting: Everything between \Q and \E is literal.
  quoting-in-class: '\Q...\E quotes inside a class too.'
