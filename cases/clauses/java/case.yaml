format: 1
section: CASE_INSENSITIVE and UNICODE_CASE
position: 14
clauses:
  ascii: CASE_INSENSITIVE alone ignores the case of ASCII letters only.
  unicode: With UNICODE_CASE too, case is ignored as Unicode has it.
  dotless-i:
    says: The page does not single out any letter.
    erratum: With UNICODE_CASE, i, I, U+0130 and U+0131 are all one letter.
  ranges:
    says: The page does not say how case widens a range.
    erratum: A range takes a character if it has that character, its capital, or the small letter of its capital.
  properties:
    says: The page does not say how case widens a property.
    erratum: A property of one case then has every case.
  other-sets: The predefined classes have fixed members.
  references: A back reference ignores case as a literal does.
