format: 1
section: Subpatterns
position: 9
clauses:
  delimiters: A group runs from an opening parenthesis to the closing one that balances it.
  local-alternatives: A group confines its alternatives, so cat(aract|erpillar|) takes cat, cataract or caterpillar.
  without-parentheses: Ungrouped, the same alternatives take cataract, erpillar or nothing.
  captures: A plain group reports the text that it matched.
  numbering: Groups are numbered from 1 in the order of their opening parentheses, as the red king example shows.
  non-capturing: 'A group opened with (?: captures nothing and takes no number, as the white queen example shows.'
  max-captures: A pattern may have no more than 99 capturing groups.
  max-groups:
    says: A pattern may have no more than 200 groups of all kinds.
    erratum: The 200 limits only the depth of nesting.
  option-shorthand: Option letters between ? and a colon apply to that non-capturing group.
  option-all-branches: Both (?i:saturday|sunday) and (?:(?i)saturday|sunday) are caseless in each branch.
