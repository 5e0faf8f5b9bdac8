format: 1
section: Flags
position: 13
clauses:
  letters: The letters i, d, m, s, u, x and U turn flags on, and after a hyphen off.
  from-where-they-stand: Flags act from where they stand to the end of the group.
  group: (?flags:X) sets flags for X alone.
  dotall: With DOTALL, a dot matches line terminators too.
  unix-lines: With UNIX_LINES, only LF is a terminator for the dot, ^ and $.
  comments-white-space: With COMMENTS, white space is ignored.
  comments-to-line-end: 'With COMMENTS, a # starts a comment that runs to the end of the line.'
  unicode-classes-imply-case: UNICODE_CHARACTER_CLASS implies UNICODE_CASE.
  literal:
    says: With LITERAL, the pattern has no metacharacters.
    untestable: No question has such a flag.
  canonical-equivalence:
    says: With CANON_EQ, characters match if their canonical decompositions do.
    untestable: No question has such a flag.
