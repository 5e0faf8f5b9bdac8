format: 1
section: CompileCharacterClass
position: 12
clauses:
  members: A class matches one character that is among its members.
  negated: A class that begins with ^ matches one character that is not among its members.
  empty: A class may be empty, so [] matches nothing and [^] any character.
  range: Two characters with a hyphen between them give all those from one code to the other.
  range-in-order: It is an error if a range ends below its start.
  range-needs-characters: It is an error if either end of a range is a class escape.
  literal-hyphen: Without v, a hyphen is a member if it is first or last, is an end of a range, or follows a range.
  escaped-hyphen: In a class, \- is a hyphen.
  backspace: In a class, \b is U+0008.
  escapes: Class escapes and the escapes for one character work in a class.
  no-references: In a class, \B and back references are errors.
