format: 1
section: Regular Expression Details
position: 2
clauses:
  literals: An ordinary pattern character matches the same character in the subject.
  left-to-right: The subject is searched from its left end, so the earliest match is the one found.
  quick-brown-fox: The pattern "The quick brown fox" finds that very text inside a subject.
  outside-class:
    says: Outside a class, the special characters are \ ^ $ . [ | ( ) ? * + and {.
    erratum: The row for the zero-or-more quantifier has lost its symbol, which is *.
  inside-class: Inside a class, the special characters are \, a leading ^, - and ].
