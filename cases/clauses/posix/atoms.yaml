format: 1
section: Atoms
position: 4
clauses:
  group: An expression in parentheses is an atom that matches as the expression does.
  empty-group:
    says: Empty parentheses match the null string.
    erratum: Unportable; the dagger is lost.
  dot:
    says: A dot matches any one character.
    erratum: Spencer's library takes a byte for a character.
  caret:
    says: A `^` matches the null string at the start of a line.
    erratum: Lines exist only under REG_NEWLINE; otherwise it is the start of the subject.
  dollar:
    says: A `$` matches the null string at the end of a line.
    erratum: Lines exist only under REG_NEWLINE; otherwise it is the end of the subject.
  anchors-repeat:
    says: The anchors are atoms, so they can be repeated.
    erratum: Unportable for `^`, which Spencer's library refuses to repeat.
  escaped-special:
    says: A backslash makes any of `^.[$()|*+?{\` ordinary.
    erratum: The backslashes are lost, the one in the list included, and `[` is printed doubled.
  escaped-ordinary:
    says: A backslash before any other character is ignored.
    erratum: Unportable; the dagger is lost, and engines put their extensions here.
  ordinary: A character with no other meaning matches itself.
  lone-brace:
    says: A `{` with no digit after it is ordinary.
    erratum: Unportable; the dagger is lost.
  trailing-backslash:
    says: A pattern cannot end with a backslash.
    erratum: The backslash is lost from the text.
