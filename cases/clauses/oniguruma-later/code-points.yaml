format: 1
section: Escapes and code points
position: 1
clauses:
  hex-sequence: From 6.9.8, \x{...} may hold several code points, separated by white space.
  octal-sequence: From 6.9.8, \o{...} may hold several code points, separated by white space.
  sequence-in-class: In a class, the code points of a sequence are members, and a hyphen between two makes a range.
  code-point-limit: From 6.9.8, a UTF-8 code point above 0x13FFFF is an error.
  bare-hex: \x without digits is NUL, but before 6.9.10 it is the letter x at the end of the pattern.
  invalid-bytes: Byte escapes that spell no UTF-8 character are an error.
  high-byte-in-class: In 6.9.10, a range in a class may not end in a lone byte above 0x7F.
  octal-above-byte: An octal escape above \377 is an error in 6.9.2, and compiles later.
  no-braced-u: \u takes no braces.
  control-question-mark: \c? is DEL.
  unknown-escape: A backslash before a letter with no meaning is dropped.
  unfinished-escape: A pattern that ends inside an escape is an error.
