format: 1
section: 7. Extended groups
position: 7
clauses:
  comment: (?#...) is a comment.
  options-on: (?letters:...) turns options on for its contents alone.
  options-off: Letters after a hyphen turn options off.
  option-i: Option i ignores case.
  option-m: Option m lets a dot match a newline.
  option-x: Option x selects the extended form, where white space and comments are skipped.
  option-word: Option W limits \w, \p{Word} and [[:word:]] to ASCII.
  option-word-boundary: Option W makes word boundaries see only ASCII words.
  option-digit: Option D limits \d, \p{Digit} and [[:digit:]] to ASCII.
  option-space: Option S limits \s, \p{Space} and [[:space:]] to ASCII.
  option-posix: Option P limits the POSIX properties to ASCII.
  option-posix-includes-others: Option P has the effects of W, D and S.
  option-y:
    says: Option y chooses the segments of \X, \y and \Y.
    erratum: 'It is no plain letter: it needs {g} or {w}, and cannot be turned off.'
  option-y-needs-unicode: Option y exists only in Unicode.
  option-y-grapheme: y{g} chooses extended grapheme clusters, the default.
  option-y-word: y{w} chooses words.
  isolated-option: (?letters) opens a group that runs to the next closing parenthesis or the end of the pattern.
  isolated-option-example: ab(?i)c|def|gh is the same as ab(?i:c|def|gh).
  non-capturing: (?:...) groups without capturing.
  capturing: (...) captures what it matches.
  lookahead: (?=...) requires its contents to match next, and consumes nothing.
  negative-lookahead: (?!...) requires its contents not to match next.
  lookbehind: (?<=...) requires its contents to end here.
  negative-lookbehind: (?<!...) requires its contents not to end here.
  lookbehind-fixed-width: The contents of a lookbehind have a fixed width.
  lookbehind-top-alternatives: The top-level alternatives of a lookbehind may differ in width, as in (?<=a|bc).
  lookbehind-inner-alternatives: Deeper alternatives may not, so (?<=aaa(?:b|cd)) is an error.
  negative-lookbehind-no-capture: A negative lookbehind may hold no capturing group.
  negative-lookbehind-plain-group: A negative lookbehind may hold a non-capturing group.
  atomic: Once (?>...) has matched, nothing backtracks into it.
  named-angle: (?<name>...) is a named group.
  named-quote:
    says: (?'name'...) is a named group.
    erratum: The document prints curly quotes; only ASCII apostrophes work.
  name-characters:
    says: A name is made of word characters.
    erratum: Only the first is checked where the group is defined, and it may not be a digit.
  named-is-numbered: A named group has a number too.
  duplicate-names: Several groups may have one name.
  contents-callout: (?{...}) is a callout of contents.
  callout-both-directions:
    says: A callout of contents may end in the direction X.
    erratum: The quotes round the three directions are no part of the syntax.
  callout-retraction: A callout of contents may end in the direction <.
  callout-progress: A callout of contents may end in the direction >.
  callout-invocation:
    says: The direction says whether the host's function runs on the way forward, on backtracking or both.
    untestable: A question cannot install a callout function.
  contents-tag: A callout of contents may have a tag in square brackets.
  contents-tag-direction: The direction comes after the tag.
  contents-no-escapes: A backslash escapes nothing in the contents.
  contents-first-brace: The contents cannot start with an opening brace.
  contents-braces: Contents inside n+1 braces may hold a run of n closing braces.
  contents-tag-characters: The tag of a callout of contents is ASCII letters, digits and underscores, and starts with no digit.
  name-callout: (*name) is a callout of a name.
  name-callout-arguments: (*name{...}) passes arguments.
  name-callout-tag: (*name[tag]) has a tag.
  name-callout-tag-arguments: (*name[tag]{...}) has a tag and then arguments.
  callout-name-characters: A callout's name is ASCII letters, digits and underscores, and starts with no digit.
  name-tag-characters: The tag of a callout of a name is ASCII letters, digits and underscores, and starts with no digit.
  absent-repeater:
    says: (?~absent) is \O* kept to a range that holds no match of absent.
    erratum: The range ends where the first match of absent starts, not just before that match ends.
  absent-repeater-expands: (?~absent) is short for (?~|absent|\O*).
  absent-expression: (?~|absent|exp) is exp kept to a range that holds no match of absent.
  absent-example:
    says: On 12345678, (?~|345|\d*) gives 12, 1 and the empty string.
    erratum: The match is 12; the other two are reached by backtracking.
  absent-stopper: (?~|absent) keeps the rest of the pattern to a range that holds no match of absent.
  range-clear: (?~|) undoes the absent stoppers.
  absent-nested:
    says: One absent function inside another is undefined.
    untestable: The document allows any answer, so its cases fail only on a crash or a hang.
  if-then-else: (?(condition)then|else) matches then if the condition holds, and else if not.
  if-then:
    says: (?(condition)then) has no else branch.
    erratum: In 6.9.2 a false condition makes it fail; later releases go on.
  condition-number: A condition may be a group's number.
  condition-name:
    says: A condition may be a group's name.
    erratum: The name needs angle brackets or quotes; a bare name is a pattern.
  condition-pattern: A condition may be an ordinary pattern.
  checker: A group condition with neither branch matches only if that group is set.
  checker-number: (?(n)) checks group n.
  checker-backward: (?(-n)) checks the nth group back.
  checker-forward: (?(+n)) checks the nth group ahead.
  checker-level: (?(n+level)) checks group n at a recursion level.
  checker-delimited-number:
    says: A checker's number may stand in angle brackets or quotes.
    erratum: The document prints curly quotes; only ASCII apostrophes work.
  checker-name: (?(<name>)) and (?('name')) check a named group.
  checker-name-level: (?(<name+level>)) checks a named group at a recursion level.
