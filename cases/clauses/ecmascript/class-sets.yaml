format: 1
section: ClassSetExpression
position: 13
clauses:
  union: With v, members, ranges and nested classes side by side make their union.
  nested: A class may hold classes, which may be negated or empty.
  intersection: '&& gives what all its operands hold.'
  subtraction: '-- gives what the first operand holds and no later one does.'
  no-mixing: One pair of brackets holds a union, an intersection or a subtraction, and never a mixture.
  range-is-no-operand: A range needs brackets of its own to be an operand of && or --.
  strings: '\q{...} adds strings, with bars between them.'
  longest-first: Longer strings are tried first, then single characters, and backtracking reaches each.
  empty-string: The empty string may be a member, and is tried last.
  no-negated-strings: It is an error to negate a class or a property that may hold strings.
  may-contain-strings: By its syntax alone, a union may hold strings if any operand may, an intersection if all may, and a subtraction if the first may.
  syntax-characters: 'With v, these need a backslash in a class: ( ) [ ] { } / - and |.'
  reserved-doubles: 'With v, none of & ! # $ % * + , . : ; < = > ? @ ^ ` and ~ may stand twice in a row as a member.'
  escaped-punctuators: 'With v, these may be escaped in a class: & - ! # % , : ; < = > @ ` and ~.'
