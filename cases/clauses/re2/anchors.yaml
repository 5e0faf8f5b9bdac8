format: 1
section: Empty strings
position: 6
clauses:
  circumflex: ^ matches at the beginning of the text.
  dollar: $ matches at the end of the text, as \z does, and not before a final newline.
  text-start: \A matches at the beginning of the text.
  text-end: \z matches at the end of the text.
  word-boundary: \b matches between \w and \W or an end of the text, in ASCII.
  not-word-boundary: \B matches anywhere else.
