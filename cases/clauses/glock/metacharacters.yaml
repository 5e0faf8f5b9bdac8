format: 1
section: Introduction and metacharacters
position: 1
clauses:
  literals: An ordinary pattern character matches the same character in the subject.
  left-to-right: The subject is searched from its left end, so the earliest match is the one found.
  quick-brown-fox: The pattern "The quick brown fox" finds that very text inside a subject.
  outside-class:
    says: Outside a class, the special characters are \ ^ $ . [ | ( ) ? * + and {.
    erratum: The row for ? has lost a character; what it extends is the opening parenthesis.
  inside-class:
    says: Inside a class, the special characters are \, a leading ^, -, ] and a [ that opens another class.
    erratum: Classes do not nest; an inner [ is special only where it opens a POSIX name.
