format: 1
section: Pieces
position: 2
clauses:
  single-repeat:
    says: An atom takes at most one `*`, `+`, `?` or bound.
    erratum: Unportable; the dagger is lost.
  repeat-needs-atom: A repeat follows an atom.
  star: A `*` matches its atom any number of times, or not at all.
  plus: A `+` matches its atom at least once.
  question: A `?` matches its atom once or not at all.
