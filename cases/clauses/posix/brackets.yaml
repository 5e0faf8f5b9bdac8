format: 1
section: Bracket expressions
position: 5
clauses:
  list:
    says: A list in square brackets matches any one of its characters.
    erratum: Every `[` of the document is printed doubled.
  negated-list: A list that starts with `^` matches any one character that is not in the rest of it.
  range: Two characters with `-` between them stand for all from the first to the second in the collating sequence.
  shared-endpoint:
    says: Two ranges cannot share an endpoint.
    erratum: Unportable; the dagger is lost.
    untestable: POSIX gives such a range no meaning and lets an engine accept it, and no rule settles the point.
  ranges-follow-collation:
    says: What a range holds depends on the locale's collating sequence.
    untestable: A question cannot choose a locale, and both modes collate by code point.
  closing-bracket-first:
    says: A `]` is a member when it comes first, after any `^`.
    erratum: It can then start a range, although Spencer's library refuses that.
  hyphen-first: A `-` is a member when it comes first.
  hyphen-last: A `-` is a member when it comes last.
  hyphen-ends-range: A `-` can be the second endpoint of a range.
  hyphen-starts-range:
    says: A `-` written as `[.-.]` can be the first endpoint of a range.
    erratum: POSIX also lets a bare `-` that comes first start a range.
  specials-are-ordinary:
    says: Other special characters, the backslash included, are ordinary in a list.
    erratum: The backslash is lost from the text.
