format: 1
section: Unicode character properties
position: 7
clauses:
  has-property: '\p{xx} matches a character that has the property xx.'
  lacks-property: '\P{xx} matches a character that does not have the property xx.'
  any: '\p{Any} matches every character, newline too.'
  not-any: '\P{Any} never matches.'
  other-names-unsupported: Only scripts, general categories and Any are known; a block name such as InMusicalSymbols is not.
  scripts: A script name, as in \p{Greek} or \P{Han}, stands for the characters of that script.
  common: A character that belongs to no particular script is in Common.
  script-underscores: A script name has underscores in place of spaces, as in Linear_B.
  two-letter-categories: Every character is in exactly one general category, which has a two-letter name.
  circumflex-negates: A circumflex after the opening brace negates, so \p{^Lu} equals \P{Lu}.
  one-letter-categories: A one-letter name covers every category that begins with that letter.
  braces-optional: A one-letter name with no circumflex needs no braces, so \pL equals \p{L}.
  major-categories: The one-letter names are C, L, M, N, P, S and Z.
  cased-letter: L& covers Lu, Ll and Lt, and leaves out modifier letters and other letters.
  no-long-names:
    says: Long category names such as Letter are rejected.
    erratum: The example is printed as \ep{Letter}, where \p{Letter} is meant.
  no-is-prefix: A property name with Is in front is rejected.
  unassigned: Cn holds for the code points that Unicode has not assigned, and for no others.
  caseless-has-no-effect: The caseless option leaves properties alone, so \p{Lu} still wants a capital.
  extended-sequence: '\X matches a character that is no mark, with all the marks that follow it.'
  extended-sequence-needs-base: '\X cannot begin at a mark.'
  extended-sequence-is-atomic: '\X never gives back a mark that it has taken.'
  types-ignore-properties: Escapes such as \d and \w do not consult Unicode properties.
  properties-are-slow:
    says: Matching by property is slow, as it searches a large table.
    untestable: Speed does not show in the answer to a search.
