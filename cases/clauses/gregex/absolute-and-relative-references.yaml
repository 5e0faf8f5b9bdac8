format: 1
section: Absolute and relative back references
position: 4
clauses:
  absolute: '\g with a positive number, in braces or not, refers back to the group with that number.'
  relative: '\g with a negative number, in braces or not, refers to a group by counting backwards.'
