format: 1
section: Unicode character properties
position: 7
clauses:
  loose-names: From 10.40, a property's name ignores case, white space, hyphens and underscores.
  unsupported-names: Long category names, the prefix Is, blocks and other keys are errors.
  cased-letter: From 10.40, Lc is another name for L&.
  script-keys: 'From 10.40, sc: tests a character''s script, and scx: its script extensions too; = may stand for the colon.'
  bare-script: From 10.40, a script's bare name means scx.
  unknown-script: In PCRE2, unassigned characters have the script Unknown, not Common.
  binary: From 10.40, \p takes Unicode's binary properties, by full or short name.
  bidi: 'From 10.40, bc: or Bidi_Class: tests the bidirectional class, by its short name only.'
  special: From PCRE1, Xan is letters and numbers, Xps and Xsp white space, Xwd word characters, and Xuc what C++ can name by code.
  caseless: From 10.45, ignoring case makes Lu, Ll and Lt match any cased letter; no other property changes.
  versions: 'Each release has the Unicode data of its day: 7.0 in PCRE 8.39, 14 in 10.42 and 16 in 10.47.'
  bytes: In bytes mode a property tests the character with the byte's code.
