format: 1
section: 'Pattern Semantics: characters'
position: 2
clauses:
  literal: A pattern character matches that character.
  dot: A dot matches any character but LF, CR, U+2028 and U+2029.
  dot-all: With the flag s a dot matches every character.
  code-points: With u or v, a character of the pattern or of the subject is a code point.
  bmp-subject: With neither u nor v, a character of the subject is a UTF-16 code unit.
  bmp-pattern: With neither u nor v, a character past U+FFFF in the pattern is its two code units.
