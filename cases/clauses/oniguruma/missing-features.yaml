format: 1
section: A-3. Missing features compared with perl 5.8.0
position: 13
clauses:
  no-named-character: \N{name} does not name a character.
  no-case-escapes:
    says: Perl's \l, \u, \L, \U and \C are missing.
    erratum: \u and \C have other meanings, so Perl's use of them is an error.
  no-code-pattern: (??{code}) is missing.
  quoting: \Q...\E quotes text only in the Perl and Java syntaxes.
