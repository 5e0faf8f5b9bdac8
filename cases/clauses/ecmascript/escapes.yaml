format: 1
section: CharacterValue
position: 10
clauses:
  control-escapes: '\t, \n, \v, \f and \r are U+0009 to U+000D.'
  control-letter: '\c and an ASCII letter give the remainder of its code divided by 32.'
  nul: '\0 is U+0000, and no digit may follow it.'
  hexadecimal: '\x takes exactly two hexadecimal digits.'
  four-digits: '\u takes exactly four hexadecimal digits.'
  braced-code: With u or v, \u{...} gives any code point up to 10FFFF, in any number of digits.
  surrogate-pair: With u or v, a lead and a trail surrogate, each as \u and four digits, make one character.
  identity: With u or v, only a syntax character or a slash may be escaped to stand for itself.
  identity-in-bmp: With neither u nor v, any character that is not ID_Continue may be escaped to stand for itself.
