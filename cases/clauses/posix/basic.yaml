format: 1
section: Obsolete (basic) regular expressions
position: 12
clauses:
  bar-is-ordinary: In the basic syntax `|` is ordinary.
  plus-is-ordinary: In the basic syntax `+` is ordinary.
  question-is-ordinary: In the basic syntax `?` is ordinary.
  no-equivalents: The basic syntax has no other spelling for alternation, `+` or `?`.
  bound-delimiters:
    says: A bound stands between `\{` and `\}`.
    erratum: The backslashes are lost.
  braces-are-ordinary: Braces with no backslash are ordinary.
  group-delimiters:
    says: A group stands between `\(` and `\)`.
    erratum: The backslashes and the opening parenthesis are lost.
  parentheses-are-ordinary: Parentheses with no backslash are ordinary.
  leading-caret: A `^` at the start of the pattern is an anchor.
  caret-starts-group:
    says: A `^` at the start of a group is an anchor.
    erratum: Unportable; the dagger is lost.
  inner-caret: A `^` anywhere else is ordinary.
  trailing-dollar: A `$` at the end of the pattern is an anchor.
  dollar-ends-group:
    says: A `$` at the end of a group is an anchor.
    erratum: Unportable; the dagger is lost.
  inner-dollar: A `$` anywhere else is ordinary.
  leading-star: A `*` at the start of the pattern is ordinary.
  star-starts-group: A `*` at the start of a group is ordinary.
  star-after-leading-caret: A `*` just after such a leading `^` is ordinary.
