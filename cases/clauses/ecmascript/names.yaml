format: 1
section: Group names
position: 9
clauses:
  identifier: 'A name is an identifier: $, _ or an ID_Start character, and then $, the two joiners or ID_Continue characters.'
  escapes: A name may use \u escapes, read as with the flag u in every pattern, for characters that it could hold.
  astral: A character past U+FFFF is one character of a name, with or without u.
  unique: It is an error if two groups have one name.
  reference: '\k<name> is a reference to the group of that name, wherever it stands.'
  name-must-exist: It is an error if no group has the name after \k.
  unicode-version: The latest version of Unicode says which characters are in identifiers.
