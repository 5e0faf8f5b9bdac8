format: 1
section: 'Matcher: successive matches, and groups'
position: 18
clauses:
  find-next: After a match, find goes on at the first character that the match did not take.
  after-empty:
    says: The page does not say what follows an empty match.
    erratum: The next search begins one char later, and \G stays at the end of the match.
  group-count: groupCount is the number of groups in the pattern, without group zero.
  named: A name fetches the text of its group, which may be empty, or null if the group is unset.
