format: 1
section: Callouts
position: 26
clauses:
  point:
    says: '(?C) marks a callout point, which does nothing when no function is installed.'
    erratum: The section is commented out as unsupported, yet the syntax is accepted.
  number: A callout may carry a number below 256, as in (?C1)abc(?C2)def.
  automatic:
    says: A compile option puts a callout numbered 255 before each item.
    untestable: A question has no such flag and an answer does not list callouts.
  function:
    says: An installed function is told the position and can continue, backtrack or abandon the match.
    untestable: A question cannot install a function.
