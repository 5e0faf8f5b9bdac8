format: 1
section: Branches
position: 1
clauses:
  one-or-more-branches:
    says: An expression is one or more branches with `|` between them.
    erratum: Unportable; the dagger that said so is lost.
  any-branch-matches: An expression matches whatever any of its branches matches.
  branches-are-not-empty:
    says: A branch has at least one piece, so neither it nor the pattern is empty.
    erratum: Unportable; the dagger is lost, and most engines let an empty branch match the null string.
  pieces-concatenate: A branch matches its pieces one after another.
