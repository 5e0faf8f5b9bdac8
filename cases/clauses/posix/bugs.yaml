format: 1
section: Bugs
position: 14
clauses:
  lone-parenthesis: In the extended syntax, a `)` that closes no group is ordinary.
  back-references-are-vague:
    says: It is not settled what a back reference into a repeated group matches.
    erratum: The example is `a\(\(b\)*\2\)*d`, most of which is lost.
  case-is-vague:
    says: POSIX is vague about ignoring case, and one case implying all cases is only a consensus.
    untestable: It binds no engine, so another answer is excused.
