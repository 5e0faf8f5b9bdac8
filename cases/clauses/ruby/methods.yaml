format: 1
section: String#scan and Regexp#named_captures
position: 2
clauses:
  scan: scan gives a result for each match in the string.
  scan-empty:
    says: The page does not say what follows an empty match.
    erratum: The next search begins one character after it.
  named-captures: named_captures maps each name to the list of its groups.
