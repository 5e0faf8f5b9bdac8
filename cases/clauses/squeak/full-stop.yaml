format: 1
section: Full stop (period, dot)
position: 5
clauses:
  any-character: Outside a class, a dot matches any one character, printing or not.
  not-newline: By default, a dot does not match a newline.
  dotall: With the dotall option, a dot matches every character, newlines too.
  independent-of-anchors: What a dot matches and where circumflex and dollar hold do not depend on each other.
  dot-in-class: Inside a class, a dot is an ordinary character.
