format: 1
section: Unicode property escapes
position: 14
clauses:
  need-unicode: '\p and \P are property escapes only with u or v.'
  braces: The name, or the name, = and the value, stand in braces.
  category: General_Category, or gc, takes any name of a category.
  lone-category: A category may also be given by its value alone.
  script: Script, or sc, takes any name of a script, and a script is never given alone.
  script-extensions: Script_Extensions, or scx, gives the characters that are used with a script.
  every-listed-value: Every value in Unicode's list of aliases is accepted.
  only-three-keys: No other property takes a value.
  binary: A binary property of the table is given by its name or its alias.
  no-other-aliases: A property or an alias that is not in the tables is an error, even if Unicode has it.
  exact-names: Case, spaces and underscores count, and there is no prefix Is.
  complement: '\P is every code point that \p is not.'
  strings: With v, seven properties of emoji hold strings.
  strings-need-v: A property of strings is an error without v.
