format: 1
section: perlrebackslash
position: 2
clauses:
  unknown-letter: A backslash before a letter with no meaning to the engine is that letter.
  large-codes: A code may be above 255 in any pattern.
  not-newline: '\N takes a quantifier in braces.'
  rejected: '\C, \c{ and a literal brace after an escaped letter are errors.'
  cluster: '\X matches an extended grapheme cluster as Unicode defines it.'
  names: '\N{name} takes a full name or an alias in capitals, or a script and a letter, as charnames describes.'
  lenient-codes: A code in braces may have underscores between its digits, and ends at the first character that is no digit.
  keep: '\K cannot be repeated without a small limit.'
