format: 1
section: 3. Character types
position: 3
clauses:
  dot: A dot matches any character but a newline.
  word-bytes: Outside Unicode, \w is a letter, a digit or an underscore.
  word-multibyte:
    says: In a multibyte encoding other than Unicode, \w also takes every multibyte character.
    untestable: A question is in UTF-8 or ASCII, and cannot choose another encoding.
  word-unicode:
    says: In Unicode, \w is a letter, a mark, a number or connector punctuation.
    erratum: It is Alphabetic, Mark, Nd and Pc; outside a class it also takes the six superscripts and fractions of Latin-1.
  non-word: \W matches what \w does not.
  space-bytes:
    says: Outside Unicode, \s is tab, line feed, vertical tab, form feed, carriage return or space.
    erratum: The Latin-1 encoding adds 0xA0.
  space-unicode: In Unicode, \s is U+0009 to U+000D, U+0085, or a line, paragraph or space separator.
  non-space: \S matches what \s does not.
  digit: \d is a decimal digit.
  digit-unicode: In Unicode, \d is the category Decimal_Number.
  non-digit: \D matches what \d does not.
  hex-digit: \h is one of 0-9, a-f and A-F.
  non-hex-digit: \H matches what \h does not.
  general-newline: \R is CR LF, or one of LF, VT, FF and CR.
  general-newline-unicode: In Unicode, \R also takes U+0085, U+2028 and U+2029.
  general-newline-atomic: \R never gives back the LF of a CR LF.
  general-newline-not-in-class: \R is no newline inside a class.
  not-newline: \N is a dot with option m off.
  any-character: \O is a dot with option m on.
  segment: \X atomically takes one character and every following one up to a text segment boundary.
  segment-follows-option: The option y decides which segments \X takes.
  segment-start-unchecked: \X may start inside a segment, which \y\X prevents.
  segment-grapheme: By default, a Unicode segment is an extended grapheme cluster of UAX 29.
  segment-bytes: Outside Unicode, \X is CR LF or any one character.
  segment-word: In word mode, a segment runs to the next word boundary of UAX 29.
  segment-word-needs-unicode: Word mode exists only in Unicode.
  property: \p{name} matches a character that has the property.
  property-caret: \p{^name} matches a character that lacks the property.
  property-capital: \P{name} matches a character that lacks the property.
  property-alnum: The property Alnum exists in every encoding.
  property-alpha: The property Alpha exists in every encoding.
  property-blank: The property Blank exists in every encoding.
  property-cntrl: The property Cntrl exists in every encoding.
  property-digit: The property Digit exists in every encoding.
  property-graph: The property Graph exists in every encoding.
  property-lower: The property Lower exists in every encoding.
  property-print: The property Print exists in every encoding.
  property-punct: The property Punct exists in every encoding.
  property-space: The property Space exists in every encoding.
  property-upper: The property Upper exists in every encoding.
  property-xdigit: The property XDigit exists in every encoding.
  property-word: The property Word exists in every encoding.
  property-ascii: The property ASCII exists in every encoding.
  property-kana:
    says: EUC-JP and Shift_JIS have the properties Hiragana and Katakana.
    untestable: A question is in UTF-8 or ASCII, and cannot choose another encoding.
  property-unicode: The Unicode encodings have Unicode's categories, scripts, blocks and binary properties.
