format: 1
section: re2.h
position: 13
clauses:
  successive:
    says: GlobalReplace takes successive matches that do not overlap.
    erratum: It passes over an empty match that touches the last match, and steps one character.
  count: NumberOfCapturingGroups counts the groups, without the whole match.
  names: NamedCapturingGroups maps each name to the number of the leftmost group that has it.
