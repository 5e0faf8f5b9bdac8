format: 1
section: matchAll, AdvanceStringIndex and the result of RegExpBuiltinExec
position: 18
clauses:
  match-all: matchAll starts at lastIndex, and each search goes on from the end of the last match.
  advance: After an empty match lastIndex advances one code unit, or with u or v one code point.
  length: The result has an element for the match and one for each group, set or not.
  groups: The groups object of the result has the text of each named group, or undefined.
