format: 1
section: Round brackets
position: 9
clauses:
  delimiters: A group runs from an opening parenthesis to the closing one that balances it.
  local-alternatives: A group confines its alternatives, so cat(aract|erpillar|) takes cat, cataract or caterpillar.
  without-parentheses: Ungrouped, the same alternatives take cataract, erpillar or nothing.
  captures: A plain group reports the text that it matched.
  numbering: Groups are numbered from 1 in the order of their opening parentheses, as the red king example shows.
  non-capturing: 'A group opened with (?: captures nothing and takes no number, as the white queen example shows.'
  max-captures:
    says: A pattern may have as many as 65535 capturing groups.
    erratum: A default build meets its size limit sooner, between 5000 and 10000 groups.
  max-nesting: Groups of any kind nest no more than 200 deep.
