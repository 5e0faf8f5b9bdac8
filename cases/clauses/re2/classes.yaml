format: 1
section: Character class elements
position: 8
clauses:
  members: A class matches one of its characters.
  negated: A class that starts with ^ matches any other character.
  range: A range holds both its ends and all between.
  hyphen:
    says: The page does not say what a hyphen is where it forms no range.
    erratum: It is a member.
  bracket-first:
    says: The page has no empty class.
    erratum: A ] that comes first is a member.
  named-members: A Perl, ASCII or Unicode class may be an element of a class, negated or not.
