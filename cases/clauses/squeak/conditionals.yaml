format: 1
section: Conditional subpatterns
position: 14
clauses:
  two-branches: A true condition selects the first branch and a false one the second.
  one-branch: With no second branch, a false condition matches the empty string.
  three-branches: A third branch is an error.
  by-number: A number as the condition is true once that group has matched.
  parentheses-example: The pattern ( \( )? [^()]+ (?(1) \) ) wants a closing parenthesis only after an opening one.
  assertion: A condition can be a lookahead or a lookbehind, positive or negative.
  other-conditions: A condition in none of the listed forms is an error.
  date-example:
    says: The date example takes dd-aaa-dd when a letter lies ahead and dd-dd-dd otherwise.
    erratum: The printed pattern lacks the first hyphen of its first branch.
