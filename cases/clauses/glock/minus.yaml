format: 1
section: Minus
position: 7
clauses:
  range: A hyphen between two members makes a range that includes both, as in [d-m].
  hyphen-escaped: An escaped hyphen is a member.
  hyphen-without-range: A hyphen is a member where it cannot make a range, such as first or last.
  other-characters-are-ordinary:
    says: In a class, only backslash, hyphen, a leading circumflex and the closing ] are special.
    erratum: A POSIX name such as [:alpha:] is recognised as well.
  needless-escape-in-class: Escaping other punctuation in a class changes nothing.
