format: 1
section: Vertical bar
position: 14
clauses:
  separates: A vertical bar separates alternatives, so gilbert|sullivan matches either name.
  any-number:
    says: There may be any number of alternatives.
    erratum: PCRE 7.0 fails to compile some 900 of them, which is a defect.
  empty-alternative: An alternative may be empty, and then matches the empty string.
  first-success-wins: Alternatives are tried from left to right, and the first to succeed is kept.
  success-includes-rest: Within a group, an alternative succeeds only if the rest of the pattern then matches too.
