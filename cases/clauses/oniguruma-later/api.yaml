format: 1
section: 'doc/API: Scanning, and groups by name'
position: 12
clauses:
  scan: onig_scan calls back for each match in the subject.
  scan-empty:
    says: The page does not say what follows an empty match.
    erratum: The scan steps one character only if the match ends where its search began, so any other empty match comes twice.
  count: onig_number_of_captures gives the number of groups that capture.
  fetch: onig_name_to_backref_number gives the group that a name stands for.
  shared: A shared name stands for the group that is set and has the greatest number.
  table: onig_foreach_name gives each name once, with the numbers of all its groups.
