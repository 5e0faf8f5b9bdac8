format: 1
section: 'perlunicode: Unicode character properties'
position: 5
clauses:
  names: A property may have its long name, an Is or In prefix, or a key and a value.
  scripts: A bare script name means its script extensions, and sc= the script alone.
