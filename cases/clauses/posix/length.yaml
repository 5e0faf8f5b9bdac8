format: 1
section: Length of a pattern
position: 11
clauses:
  no-limit:
    says: A pattern may be of any length, though an engine may refuse one of more than 256 bytes.
    erratum: Unportable; the dagger is lost.
