format: 1
section: Performance
position: 16
clauses:
  class-or-alternatives: The class [aeiou] does the work of (a|e|i|o|u).
  speed:
    says: Simpler constructs usually run faster.
    untestable: Speed does not show in an answer.
