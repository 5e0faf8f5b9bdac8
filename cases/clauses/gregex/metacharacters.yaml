format: 1
section: GRegex regular expression details
position: 1
clauses:
  literals: An ordinary pattern character matches the same character in the subject.
  left-to-right: The subject is searched from its left end, so the earliest match is the one found.
  quick-brown-fox: The pattern "The quick brown fox" finds that very text inside a subject.
  caseless: The caseless option makes a letter match in either case.
  outside-class: Outside a class, the special characters are \ ^ $ . [ | ( ) ? * + and {.
  inside-class: Inside a class, the special characters are \, a leading ^, -, ] and the [ of a POSIX name.
