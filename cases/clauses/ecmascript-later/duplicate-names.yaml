format: 1
section: Duplicate group names (2025)
position: 2
clauses:
  other-branches: Groups may share a name if they are in different alternatives of one disjunction.
  reference: A reference to a shared name means the group that is set, if any is.
