format: 1
section: Comments
position: 15
clauses:
  group: A comment opens with (?# and ends at the next closing parenthesis.
  no-nesting: Parentheses do not nest inside a comment.
  ignored: What a comment holds has no effect on matching.
  hash: In extended mode a hash sign starts a comment that ends with the next newline.
  hash-literal: A hash sign that is escaped, in a class or outside extended mode starts no comment.
