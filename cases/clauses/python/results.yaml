format: 1
section: 're and regex: finditer, and the attributes of patterns and matches'
position: 7
clauses:
  finditer: finditer yields the matches that do not overlap, from left to right, empty ones included.
  after-empty: A match that is not empty can start right after an empty one.
  groups: The attribute groups is the number of groups in the pattern.
  groupdict: groupdict has the text of each named group, or None for one that took no part.
  groupindex: groupindex maps each name to its group's number, and is empty if there is no name.
