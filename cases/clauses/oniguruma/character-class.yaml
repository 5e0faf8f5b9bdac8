format: 1
section: 6. Character class
position: 6
clauses:
  negation: A leading ^ negates the class, after every other operation.
  range: x-y stands for the characters from x to y.
  nested: A class may hold another class.
  intersection: '&& intersects its sides, and binds more loosely than all but ^.'
  intersection-example: '[a-w&&[^c-g]z] is the same as [abh-w].'
  escaped-members:
    says: To be members, [, - and ] are escaped with a backslash.
    erratum: Only [ needs it; a leading ] and a hyphen at either edge are members as they stand.
  posix-negation: '[:^name:] is the complement of [:name:].'
  bytes-alnum: Outside Unicode, alnum is the letters and digits.
  bytes-alpha: Outside Unicode, alpha is the letters.
  bytes-ascii: Outside Unicode, ascii is the codes 0 to 127.
  bytes-blank: Outside Unicode, blank is tab and space.
  bytes-cntrl: Outside Unicode, cntrl is the control characters.
  bytes-digit: Outside Unicode, digit is 0 to 9.
  bytes-graph: Outside Unicode, graph is the visible characters.
  bytes-lower: Outside Unicode, lower is the small letters.
  bytes-print: Outside Unicode, print is the visible characters and space.
  bytes-punct: Outside Unicode, punct is the punctuation characters.
  bytes-space: Outside Unicode, space is tab, line feed, vertical tab, form feed, carriage return and space.
  bytes-upper: Outside Unicode, upper is the capital letters.
  bytes-xdigit: Outside Unicode, xdigit is 0-9, a-f and A-F.
  bytes-word: Outside Unicode, word is the letters, the digits and the underscore.
  multibyte-members:
    says: In a multibyte encoding other than Unicode, graph, print and word hold every multibyte character.
    untestable: A question is in UTF-8 or ASCII, and cannot choose another encoding.
  alnum:
    says: In Unicode, alnum is Letter, Mark and Decimal_Number.
    erratum: It is Alphabetic and Decimal_Number, so letter numbers are in and many marks are out.
  alpha:
    says: In Unicode, alpha is Letter and Mark.
    erratum: It is Alphabetic, so letter numbers are in and many marks are out.
  ascii: In Unicode, ascii is U+0000 to U+007F.
  blank: In Unicode, blank is Space_Separator and tab.
  cntrl:
    says: In Unicode, cntrl is Control, Format, Unassigned, Private_Use and Surrogate.
    erratum: It is Control alone.
  unicode-digit: In Unicode, digit is Decimal_Number.
  graph: In Unicode, graph is all but space, Control, Unassigned and Surrogate.
  lower:
    says: In Unicode, lower is Lowercase_Letter.
    erratum: It is the wider property Lowercase.
  print:
    says: In Unicode, print is graph and space together.
    erratum: It is graph and Space_Separator, which leaves out eight members of space.
  punct: In Unicode, punct is the seven punctuation categories.
  space: In Unicode, space is the three separator categories, U+0009 to U+000D and U+0085.
  upper:
    says: In Unicode, upper is Uppercase_Letter.
    erratum: It is the wider property Uppercase.
  xdigit: In Unicode, xdigit is still only 0-9, a-f and A-F.
  word:
    says: In Unicode, word is Letter, Mark, Decimal_Number and Connector_Punctuation.
    erratum: Alphabetic takes the place of Letter, which brings in letter numbers.
