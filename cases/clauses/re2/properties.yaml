format: 1
section: Unicode character class names
position: 10
clauses:
  one-letter: A name of one letter needs no braces.
  negation:
    says: \P matches what is not in the class.
    erratum: So does \p{^Name}.
  categories:
    says: The general categories have their short names.
    erratum: Any is a name too.
  missing-categories: Cn, LC and L& are not supported.
  other: C is the category of other characters, which without Cn are Cc, Cf, Co and Cs.
  scripts: The scripts are those of Unicode 15.0.
  exact-names: A name is spelt as it is listed.
