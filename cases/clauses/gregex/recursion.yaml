format: 1
section: Recursive patterns
position: 24
clauses:
  no-perl-code: Perl's (?p{...}) is not supported.
  by-number: '(?N) inside group N calls that group recursively.'
  whole-pattern: '(?R) calls the whole pattern.'
  zero: '(?0) means the same as (?R).'
  atomic: A recursive call that has matched is never re-entered.
  parentheses-example: The pattern \( ( (?>[^()]+) | (?R) )* \) takes balanced parentheses.
  group-example: Wrapped in a group and calling (?1), that pattern can be part of a larger one.
  perl-name: '(?&name) calls a group by name.'
  python-name: '(?P>name) calls a group by name.'
  duplicate-name: A call to a shared name goes to the first group of that name.
  unbalanced-example:
    says: The named example fails promptly on a long subject whose first parenthesis is never closed.
    erratum: As printed it is unanchored and finds the final pair; it needs a leading ^.
  outermost-captures:
    says: After a match each group holds its value from the outermost level that set it.
    erratum: A value set only inside a call is discarded.
  captures-example:
    says: On (ab(cd)ef) the repeated group ends as ef, and a group around the repeat as ab(cd)ef.
    erratum: The carets under the pattern lost their indentation; they point at group 1.
  condition-example: The angle bracket example uses (?(R) to allow only digits in nested brackets.
