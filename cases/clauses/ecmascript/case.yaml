format: 1
section: Canonicalize
position: 15
clauses:
  ignored: With the flag i, two characters match if Canonicalize gives the same for both.
  simple-folding: With u or v, Canonicalize is simple case folding, which never changes the length.
  upper-case: With neither u nor v, Canonicalize gives the upper case of a code unit.
  long-upper-case: A code unit whose upper case is longer than one unit stays as it is.
  never-into-ascii: A code unit beyond ASCII whose upper case is in ASCII stays as it is.
  classes: With the flag i, a class matches a character that Canonicalize makes equal to any member.
  range-ends: The case of a range's ends still decides which characters are in it.
  negated-class: A negated class refuses every character that is equal to a member.
  word-characters: With i and either u or v, what folds to a word character is one too, for \w, \W, \b and \B.
  complement-with-u: With u and i, \P is taken before case is ignored, so it matches both cases of a letter.
  complement-with-v: With v and i, a set is folded before its complement is taken, so that leaves out both cases.
  lone-category:
    says: With v and i, a category that is given by its value alone is folded like any other property.
    erratum: The step for a lone category returns its set without MaybeSimpleCaseFolding, unlike the step for gc=. V8 and QuickJS fold it, and so the two spellings mean the same there.
  operands-fold: With v and i, characters and ranges are folded before an operator takes them.
  strings-fold: With v and i, each character of a string is folded.
