format: 1
section: Newline sequences
position: 6
clauses:
  single-characters: Outside a class, \R matches LF, VT, FF, CR, NEL, LS or PS.
  crlf: '\R matches CR LF as one newline.'
  crlf-is-indivisible:
    says: '\R never gives back the LF of a CR LF.'
    erratum: PCRE 7.0 does split the pair when \R is quantified, which is a defect.
  letter-in-class: Inside a class, \R is the letter R.
