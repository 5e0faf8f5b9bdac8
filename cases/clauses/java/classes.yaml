format: 1
section: Character classes
position: 2
clauses:
  simple: A class matches one of its members.
  negation: A class that starts with ^ matches any other character.
  range: A range holds both its ends and all between.
  hyphen:
    says: A hyphen forms ranges.
    erratum: Where it cannot, it is a member.
  union: A class inside a class adds its members.
  intersection: The operator && keeps what is in both operands.
  precedence: Escapes bind first, then inner classes, ranges, union, and last intersection.
  negation-covers-all: A ^ negates the whole class, with its inner classes and intersections.
  metacharacters: In a class, other characters are special than outside, and a dot is not.
  bracket-first:
    says: A class is never empty.
    erratum: The page does not say so. A ] that comes first is a member.
  vertical-tab:
    says: \v may stand in a class.
    erratum: At either end of a range it is the vertical tab alone.
