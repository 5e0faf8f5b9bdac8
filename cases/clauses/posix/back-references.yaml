format: 1
section: Back references
position: 13
clauses:
  same-text:
    says: A backslash and a digit from 1 to 9 match the text that the group of that number matched.
    erratum: The backslash is lost from the text.
  numbering: Groups are numbered by their opening parentheses, from the left.
  example:
    says: The pattern `\([bc]\)\1` matches bb and cc, but not bc.
    erratum: Only the 1 of the example survives.
  unset-group-fails:
    says: A back reference to a group that has not matched fails.
    erratum: The document does not say so; POSIX does.
  group-comes-first:
    says: A back reference names a group that has already ended.
    erratum: The document does not say so; Spencer's library refuses any other.
