format: 1
section: Unicode support
position: 15
clauses:
  surrogate-pair: Two \u escapes of a surrogate pair are one character.
  whole-characters: The class conforms to level 1 of UTS 18, so it matches whole code points.
  character-names: \N{name} takes the names that Character.codePointOf does, in any case.
  block-and-code-names: A character with no name in UnicodeData.txt is named by its block and its code.
  cluster: \X matches an extended grapheme cluster.
  cluster-boundary: \b{g} matches at a boundary of extended grapheme clusters.
  posix-classes: With UNICODE_CHARACTER_CLASS, the POSIX classes follow annex C of UTS 18.
  predefined-classes: With UNICODE_CHARACTER_CLASS, \d, \s and \w follow annex C of UTS 18.
