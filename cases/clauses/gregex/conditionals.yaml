format: 1
section: Conditional subpatterns
position: 22
clauses:
  two-branches: A true condition selects the first branch and a false one the second.
  one-branch: With no second branch, a false condition matches the empty string.
  three-branches: A third branch is an error.
  by-number: A number as the condition is true once that group has matched.
  parentheses-example: The pattern ( \( )? [^()]+ (?(1) \) ) wants a closing parenthesis only after an opening one.
  angle-name: '(?(<name>)...) tests a group by name.'
  quote-name: '(?(''name'')...) tests a group by name.'
  bare-name: '(?(name)...) tests a group by name.'
  digit-name: Digits as the condition are tried as a name before they are tried as a number.
  number-above-zero: A group number in a condition is greater than zero.
  named-example: The parentheses example works the same with a group named OPEN.
  recursion: '(?(R)...) is true inside a call to the pattern or to any group.'
  group-named-r: When a group is named R, (?(R)...) tests that group.
  recursion-number: '(?(R3)...) is true inside a call to the group of that number.'
  recursion-name: '(?(R&name)...) is true inside a call to the group of that name.'
  latest-call: Those two tests look at the innermost call only.
  top-level: Outside any call, every recursion test is false.
  define: '(?(DEFINE)...) is always skipped, and its groups can be called.'
  define-one-branch: A DEFINE group may have only one branch.
  group-named-define: When a group is named DEFINE, (?(DEFINE)...) tests that group.
  address-example: The IPv4 example calls one defined group for each of four numbers below 256.
  assertion: A condition can be a lookahead or a lookbehind, positive or negative.
  other-conditions: A condition in none of the listed forms is an error.
  date-example: The date example takes dd-aaa-dd when a letter lies ahead and dd-dd-dd otherwise.
