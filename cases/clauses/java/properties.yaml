format: 1
section: POSIX classes, Character classes and Unicode properties
position: 4
clauses:
  posix: \p{Lower} and the other POSIX classes have only ASCII characters.
  methods: \p{javaName} is the set for which Character.isName is true.
  scripts: A script takes the prefix Is, and has the names that UnicodeScript.forName takes.
  blocks: A block takes the prefix In.
  block-names: A block has its name in Unicode, that name without spaces, and its constant's name, in any case.
  categories: A general category has its short name, with or without Is.
  keywords: The keywords script, sc, block, blk, general_category and gc name a kind of property.
  binary: Fourteen binary properties take the prefix Is.
  unlisted-names:
    says: The page lists the names of properties.
    erratum: L1, LD and all are names too, and so is each POSIX class after Is, for its Unicode form.
  one-letter: \p and \P are written as in Perl, so a name of one letter needs no braces.
  negation: \P matches what lacks the property.
  in-class: A property may stand in a class.
  version: Categories are those of the Unicode version of Character, which is 13.0.
