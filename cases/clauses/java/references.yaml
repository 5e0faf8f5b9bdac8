format: 1
section: Back references
position: 8
clauses:
  by-number: \n matches what group n matched.
  by-name: \k<name> matches what the group of that name matched.
  one-digit: \1 to \9 are always back references.
  longer-numbers: A larger number is a back reference if there are as many groups so far; otherwise its last digits are dropped until there are.
