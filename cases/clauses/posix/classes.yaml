format: 1
section: Character classes
position: 7
clauses:
  named-class: A class name between `[:` and `:]` adds the characters of that class to the list.
  alnum: The class alnum holds letters and digits.
  alpha: The class alpha holds letters.
  blank: The class blank holds the space and the tab.
  cntrl: The class cntrl holds control characters.
  digit: The class digit holds 0 to 9.
  graph: The class graph holds the printing characters other than spaces.
  lower: The class lower holds lower-case letters.
  print: The class print holds the printing characters, spaces included.
  punct: The class punct holds the printing characters that are not spaces, letters or digits.
  space: The class space holds white space.
  upper: The class upper holds upper-case letters.
  xdigit: The class xdigit holds hexadecimal digits.
  locale-decides-members: The members of each class are those that ctype(3) gives it in the locale.
  locale-adds-classes:
    says: A locale may have further classes.
    untestable: A question cannot choose a locale.
  class-is-no-endpoint:
    says: A class cannot be an endpoint of a range.
    erratum: Spencer's library takes the `[` of a class for a second endpoint.
    untestable: POSIX gives such a range no meaning and lets an engine accept it, and no rule settles the point.
