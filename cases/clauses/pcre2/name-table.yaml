format: 1
section: 'pcre2api: Groups by name, and the table of names'
position: 31
clauses:
  count: The capture count is the highest number that a group has, whether or not it is set.
  fetch: A name fetches the text of its group, and an unset group has none.
  shared: A shared name fetches the first of its groups that is set.
  table: The table has an entry for each named group, with the group's number.
  table-shared: A shared name has an entry for each of its numbers.
  table-reset: Groups of one number and one name have one entry.
  other-bindings:
    says: The manual describes its own functions.
    erratum: A binding may fetch and list shared names in its own way, and rules describe those.
