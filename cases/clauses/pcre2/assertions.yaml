format: 1
section: Alphabetic, non-atomic and scan substring assertions
position: 19
clauses:
  alphabetic: In PCRE2, lookarounds and atomic groups also have names in lower case, long and short.
  non-atomic: 'In PCRE2, (*napla:, (?*, (*naplb: and (?<* open positive assertions that a later failure re-enters.'
  scan: From 10.45, (*scan_substring:(n)...) or (*scs:(n)...) matches from the start of what a group captured, and consumes nothing.
  scan-list: The first group of the list that is set is scanned; if none is, the assertion fails.
  scan-edges: During a scan the subject ends with the substring, but starts where it did.
  scan-captures: A scan may use other groups, keeps what it captures, and can be re-entered.
