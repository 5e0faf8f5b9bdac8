format: 1
section: Case folding
position: 6
clauses:
  simple-folding: Characters with the same simple Unicode folding match each other.
  one-to-many: A character matches the several characters that it folds to.
  many-to-one: A run of literal characters matches one character that folds to it.
  overlapping-folds: Where such runs overlap, 6.9.2 finds each of them, and later releases only the first.
  folds-across-items: From 6.9.8, a run continues through a non-capturing group or an escape.
  folds-stop-at-items: A run does not continue through a class, a capturing group or a quantifier.
  folds-not-realigned: A character's folding is not split between two characters of the subject.
  class-folding: A class holds the case partners of its members.
  class-multi-folding: A class that is not negated also matches the multi-character foldings of its members.
  negation-and-folding: The outermost negation applies after folding, and an inner one before.
  bare-property-unfolded: A property or type outside a class is not folded.
  backreference-folding: A caseless backreference compares character by character, over as many bytes as were captured.
  backreference-own-option: A backreference ignores case only if the option is on where it stands.
  not-turkish: The dotted capital I and the dotless small i are no partners of i and I.
  ascii-encoding-folding: In the ASCII encoding, only A to Z have case.
