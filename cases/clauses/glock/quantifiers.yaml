format: 1
section: Quantifiers
position: 10
clauses:
  literal: A quantifier can follow one literal character, escaped or not.
  dot: A quantifier can follow a dot.
  single-byte:
    says: A quantifier can follow \C.
    erratum: The document never explains \C; its release matches one byte with it.
  type-escape: A quantifier can follow a one-character escape such as \d.
  class: A quantifier can follow a character class.
  back-reference:
    says: A quantifier can follow a back reference.
    erratum: The section on back references that it points to is absent; its release has them.
  group: A quantifier can follow a group.
  not-assertion: A quantifier cannot follow an assertion.
  needs-item: A quantifier needs one of the listed items in front of it.
  range: Two numbers in braces give the fewest and most repeats, so z{2,4} takes two to four.
  bound-limit: Each bound is below 65536.
  bounds-in-order: The first bound may not exceed the second.
  closing-brace: A closing brace by itself is an ordinary character.
  open-range: With a comma and no second number there is no upper limit, as in [aeiou]{3,}.
  exact: One number and no comma asks for exactly that many, as in \d{8}.
  brace-without-item:
    says: A brace is literal where no quantifier may stand.
    erratum: A well-formed quantifier there is an error.
  malformed-brace: An opening brace that does not begin a well-formed quantifier is literal.
  no-minimum: The text {,6} is four literal characters.
  zero:
    says: An item with {0} after it matches as though it were absent.
    erratum: A group with {0} still takes its number.
  star: A star means {0,}.
  plus: A plus means {1,}.
  question-mark: A question mark means {0,1}.
  greedy: By default a quantifier takes as many repeats as it can.
  gives-back: A greedy quantifier takes fewer repeats when the rest of the pattern needs that.
  greedy-comment:
    says: The pattern /\*.*\*/ runs from the first C comment to the end of the last.
    erratum: The example subject is printed on three lines but is one line; a dot stops at a newline.
  lazy: A question mark after a quantifier makes it take as few repeats as it can.
  lazy-comment: The pattern /\*.*?\*/ takes a single C comment.
  lazy-same-bounds: A lazy quantifier keeps its bounds and changes only which count is preferred.
  doubled-question-mark: The pattern \d??\d prefers one digit and takes two when it must.
  possessive:
    says: A plus after a quantifier makes it possessive.
    erratum: The list of metacharacters names this without explaining it; the release has it.
