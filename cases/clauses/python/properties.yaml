format: 1
section: 'regex: Unicode codepoint properties'
position: 5
clauses:
  names: A property may have its long name, and a bare script name means the script alone.
  bytes: In a bytes pattern, only ASCII characters have properties.
  order: A bare name is a category, a script, a block or a binary property, in that order, and any other is an error.
