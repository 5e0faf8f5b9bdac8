format: 1
section: Generic types and POSIX classes with ucp
position: 9
clauses:
  types: With ucp, \d is Nd, \s is Z, \h or \v, and \w is a letter, a number or an underscore.
  word-marks: From 10.43, \w with ucp also takes non-spacing marks and all connector punctuation.
  boundaries: '\b and \B follow \w.'
  posix: With ucp, most POSIX classes become Unicode properties; ascii does not.
  graph-and-print: With ucp, graph is L, M, N, P, S and most of Cf, and print adds Zs.
  punct:
    says: With ucp, punct is P and the ASCII symbols.
    erratum: The manual says symbols below 256; PCRE stops at 128.
  xdigit: From 10.43, xdigit with ucp also takes the fullwidth forms.
  ascii-options: From 10.43, (?aD), (?aS) and (?aW) keep \d, \s and \w to ASCII, and (?a) does all that the a options do.
  ascii-posix: '(?aT) keeps digit and xdigit to ASCII, and (?aP) every POSIX class.'
