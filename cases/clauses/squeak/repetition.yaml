format: 1
section: Repetition
position: 10
clauses:
  literal: A quantifier can follow one literal character, escaped or not.
  dot: A quantifier can follow a dot.
  type-escape: A quantifier can follow a one-character escape such as \d.
  class: A quantifier can follow a character class.
  back-reference: A quantifier can follow a back reference.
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
    erratum: A group with {0} still takes its number. The release has a defect here and drops the whole run of literals before the {0}.
  star: A star means {0,}.
  plus: A plus means {1,}.
  question-mark: A question mark means {0,1}.
  empty-loop-accepted: An unlimited repeat of a group that can match nothing, such as (a?)*, compiles.
  empty-iteration: An iteration that matches nothing ends an unlimited loop.
  greedy: By default a quantifier takes as many repeats as it can.
  gives-back: A greedy quantifier takes fewer repeats when the rest of the pattern needs that.
  greedy-comment: The pattern /\*.*\*/ runs from the first C comment to the end of the last.
  lazy: A question mark after a quantifier makes it take as few repeats as it can.
  lazy-comment:
    says: The pattern /\*.*?\*/ takes a single C comment.
    erratum: The printed pattern lost the star after its dot.
  lazy-same-bounds: A lazy quantifier keeps its bounds and changes only which count is preferred.
  doubled-question-mark: The pattern \d??\d prefers one digit and takes two when it must.
  ungreedy: The ungreedy option makes plain quantifiers lazy.
  ungreedy-inverted: Under the ungreedy option a following question mark makes a quantifier greedy.
  compiled-size:
    says: A counted group takes memory in proportion to its bounds.
    untestable: Memory use does not show in an answer.
  leading-dot-star:
    says: A pattern that begins with .* is treated as anchored, with no change to what it matches.
    erratum: The star was lost in print. The release has a defect here and misses matches that follow a newline.
  last-iteration: A repeated group reports its last iteration, as the tweedledee example shows.
  nested-captures: A group inside a repeated group keeps what an earlier iteration captured.
