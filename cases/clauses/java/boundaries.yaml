format: 1
section: Boundary matchers
position: 5
clauses:
  circumflex: Without MULTILINE, ^ matches only at the beginning of the input.
  dollar:
    says: Without MULTILINE, $ matches only at the end of the input.
    erratum: It also matches before a final line terminator, as \Z does.
  word: \b matches at a word boundary.
  not-word: \B matches anywhere else.
  word-of-any-script:
    says: The page does not say what a word is.
    erratum: It is made of underscores and the letters and digits of every script, though \w has only ASCII's.
  marks:
    says: The page does not say what a mark does to a word.
    erratum: Non-spacing marks after a letter or a digit belong to the word.
  unicode-word: With UNICODE_CHARACTER_CLASS, a word is made of what \w then matches.
  input-start: \A matches at the beginning of the input.
  previous-match: \G matches where the previous match ended, which for a first search is where it starts.
  final-terminator: \Z matches at the end of the input, or before a final terminator.
  input-end: \z matches only at the end of the input.
