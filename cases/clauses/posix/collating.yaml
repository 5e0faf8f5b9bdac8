format: 1
section: Collating elements and equivalence classes
position: 6
clauses:
  single-character: A character between `[.` and `.]` stands for itself, as one member of the list.
  name:
    says: A character's name in the collating sequence may stand between `[.` and `.]`.
    erratum: Which names exist is up to the locale.
  multi-character-element:
    says: A sequence that collates as one character is one member, so a list can match several characters.
    erratum: The example is `[[.ch.]]*c`, and needs a locale with that element.
  equivalence-class:
    says: An element between `[=` and `=]` stands for itself and every element equivalent to it.
    erratum: The example's `o^` is the letter ô, and needs a locale that equates it with o.
  equivalence-of-one: An element with no equivalents means the same between `[=` and `=]` as between `[.` and `.]`.
  equivalence-is-no-endpoint:
    says: An equivalence class cannot be an endpoint of a range.
    erratum: Unportable; the dagger is lost.
    untestable: POSIX gives such a range no meaning and lets an engine accept it, and no rule settles the point.
