format: 1
section: 1. Syntax elements
position: 1
clauses:
  escape-disables: A backslash makes a metacharacter stand for itself.
  escape-enables: A backslash gives some ordinary characters a special meaning.
  alternation: A vertical bar separates alternatives.
  group: Parentheses make one item of what they enclose.
  class: Square brackets enclose a set that matches one character.
