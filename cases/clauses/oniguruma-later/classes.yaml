format: 1
section: Classes
position: 3
clauses:
  hyphen-after-range: A hyphen right after a range is a member.
  type-in-range: A character type cannot be an end of a range.
  reversed-range: A range that runs backwards is an error.
  empty-operand: An empty side of && is the empty set.
  unknown-bracket: An unknown POSIX bracket is an error.
  bracket-lookalike: Text that only starts like a POSIX bracket is read as members or as a nested class.
  bracket-name-letters: 'In 6.9.10, only letters between [: and :] make a POSIX bracket; before, any short text does.'
  hyphen-beside-class:
    says: No manual says what a hyphen beside a nested class means.
    untestable: No answer is wrong by a manual, so its case fails only on a crash or a hang.
  unclosed-class: A class that is empty or not closed is an error.
