format: 1
section: GMatchInfo
position: 2
clauses:
  next: g_match_info_next scans for the next match in the same subject.
  after-empty:
    says: The page does not say what follows an empty match.
    erratum: A match that ends where its search began is followed by a step of one character, even into CR LF. A match found twice is given once.
  count: g_regex_get_capture_count gives the number of groups in the pattern.
  named: A name fetches the position of its group, or none if the group is unset.
