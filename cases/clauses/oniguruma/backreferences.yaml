format: 1
section: 8. Backreferences
position: 8
clauses:
  same-text: A backreference matches the text that its group captured.
  plain-number: \n refers to group n, counted from 1.
  angle-number: \k<n> refers to group n.
  quote-number:
    says: \k'n' refers to group n.
    erratum: The document prints curly quotes, with which the escape is literal text.
  angle-backward: \k<-n> refers to the nth group back.
  quote-backward: \k'-n' refers to the nth group back.
  angle-forward: \k<+n> refers to the nth group ahead.
  quote-forward: \k'+n' refers to the nth group ahead.
  angle-name: \k<name> refers to the group of that name.
  quote-name: \k'name' refers to the group of that name.
  shared-name:
    says: The groups of a shared name are tried from last to first until one matches.
    erratum: The first that matches is final, even if the rest of the pattern then fails.
  number-forbidden: With a named group, and without the capture-group option, a backreference by number is an error.
  number-plus-level: \k<n+level> refers to group n at a deeper or equal recursion level.
  number-minus-level: \k<n-level> refers to group n at a shallower or equal recursion level.
  name-plus-level: \k<name+level> refers to a named group at a deeper or equal recursion level.
  name-minus-level: \k<name-level> refers to a named group at a shallower or equal recursion level.
  quoted-level: Each form with a level may be written with quotes.
  level-is-relative: A level counts from the recursion level of the backreference.
  example-without-level: Without a level, the palindrome pattern matches reee.
  example-with-level: With \k<b+0>, the palindrome pattern matches reer.
  example-elements: With \k<name+1>, a pattern pairs the start and end tags of nested elements.
