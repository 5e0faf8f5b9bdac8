format: 1
section: Named subpatterns
position: 17
clauses:
  angle-syntax: '(?<name>...) names a group.'
  quote-syntax: '(?''name''...) names a group.'
  python-syntax: '(?P<name>...) names a group.'
  references: Back references, calls and conditions can use a group's name or its number.
  characters: A name is made of letters, digits and underscores.
  length: A name has at most 32 characters.
  numbered: A named group is numbered just as an unnamed one would be.
  unique: Two groups may not share a name by default.
  duplicates: The duplicate-names option lets groups share a name; in the weekday example one of five is set.
  duplicate-reference: A reference to a shared name means the lowest-numbered group of that name.
  fetch-by-name: Fetching by a shared name gives the first such group that matched.
