format: 1
section: The Perl and Java syntaxes
position: 11
clauses:
  exact-is-lazy: In the Perl and Java syntaxes, {n}? is a lazy quantifier.
  perl-syntax: The Perl syntax lacks names, calls, class operators and some escapes and quantifiers of the default syntax.
  java-syntax: The Java syntax has class operators and \uHHHH, and lacks names, calls, conditions and absent functions.
