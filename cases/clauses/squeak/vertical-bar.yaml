format: 1
section: Vertical bar
position: 7
clauses:
  separates:
    says: A vertical bar separates alternatives, so gilbert|sullivan matches either name.
    erratum: Leftover PRE markup touches the example, and is no part of the pattern.
  any-number: There may be any number of alternatives.
  empty-alternative: An alternative may be empty, and then matches the empty string.
  first-success-wins: Alternatives are tried from left to right, and the first to succeed is kept.
  success-includes-rest: Within a group, an alternative succeeds only if the rest of the pattern then matches too.
