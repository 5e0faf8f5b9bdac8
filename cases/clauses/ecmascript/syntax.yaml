format: 1
section: Patterns
position: 1
clauses:
  syntax-characters: The characters ^ $ \ . * + ? ( ) [ ] { } and | are syntax, and none stands for itself without a backslash.
  balanced: Every group is closed, and every closing parenthesis has its group.
  quantifier-needs-atom: A quantifier follows an atom.
  one-quantifier: An atom takes one quantifier, with at most one question mark after it.
  assertions-take-no-quantifier: An assertion is no atom, so it takes no quantifier.
  no-other-groups: After (? come only a colon, a lookaround and a group name.
