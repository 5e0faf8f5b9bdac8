format: 1
section: 4. Quantifier
position: 4
clauses:
  optional: '? takes its item once if it can, else not at all.'
  star: '* takes its item as often as it can, perhaps never.'
  plus: + takes its item as often as it can, and at least once.
  between: '{n,m} takes its item n to m times, preferring more.'
  at-least: '{n,} takes its item n times or more, preferring more.'
  at-most: '{,n} takes its item up to n times, preferring more.'
  exactly: '{n} takes its item n times.'
  lazy-optional: '?? skips its item if it can, else takes it once.'
  lazy-star: '*? takes its item as seldom as it can, perhaps never.'
  lazy-plus: +? takes its item as seldom as it can, and at least once.
  lazy-between: '{n,m}? takes its item n to m times, preferring fewer.'
  lazy-at-least: '{n,}? takes its item n times or more, preferring fewer.'
  lazy-at-most: '{,n}? takes its item up to n times, preferring fewer.'
  possessive-optional: '?+ takes its item once if it can, and never gives it back.'
  possessive-star: '*+ takes all the repeats it can, and gives none back.'
  possessive-plus: ++ takes all the repeats it can, at least one, and gives none back.
  reversed-bounds: '{n,m} with n above m takes m to n repeats, and gives none back.'
  plus-after-between: '{n,m}+ is possessive only in the Java and Perl syntaxes.'
  plus-after-at-least: '{n,}+ is possessive only in the Java and Perl syntaxes.'
  plus-after-exactly: '{n}+ is possessive only in the Java and Perl syntaxes.'
  possessive-is-atomic: a*+ is the same as (?>a*).
