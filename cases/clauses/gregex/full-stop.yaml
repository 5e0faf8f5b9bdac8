format: 1
section: Full stop (period, dot)
position: 10
clauses:
  any-character: Outside a class, a dot matches any one character, printing or not.
  not-newline: By default, a dot does not match a newline.
  whole-character: In UTF-8 mode, a dot takes a whole character, however many bytes it has.
  single-character-newline: When the newline is one character, that is the character a dot refuses.
  crlf-newline: When the newline is CR LF, a dot refuses a CR that has an LF after it.
  crlf-lone-halves: When the newline is CR LF, a dot matches a CR or LF that stands alone.
  any-newline: When every Unicode line ending counts, a dot refuses them all.
  dotall: With the dotall option, a dot matches every character, newlines too.
  crlf-takes-two-dots: With the dotall option, a CR LF newline takes two dots.
  independent-of-anchors: What a dot matches and where circumflex and dollar hold do not depend on each other.
  dot-in-class: Inside a class, a dot is an ordinary character.
