format: 1
section: Non-printing characters
position: 3
clauses:
  hex-digits: From 10.45, \x needs a digit or a brace after it; before, it is NUL.
  hex-braces: From PCRE1, \x{ must be followed by hexadecimal digits, any number of them, and a closing brace.
  code-limits: A code is at most FF in bytes mode; from PCRE1, in text mode it is at most 10FFFF and no surrogate.
  octal-braces: From PCRE1, \o{...} gives a character by its octal code, and \o alone is an error.
  code-point: In PCRE2's text mode, \N{U+...} gives a character by its code; \N{name} is an error.
  padded-braces: From 10.43, spaces and tabs may pad the inside of an escape's braces.
  eight-and-nine: A number that starts with 8 or 9 is a back reference in PCRE2, and digits in PCRE1 unless that many groups precede it.
  control: '\c takes an ASCII character in PCRE1, and a printable one in PCRE2.'
