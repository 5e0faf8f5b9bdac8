format: 1
section: Assertions
position: 21
clauses:
  zero-width: An assertion is matched like any pattern but leaves the position where it was.
  not-capturing: An assertion's own parentheses capture nothing.
  not-repeatable: An assertion takes no quantifier.
  groups-counted: Groups inside any assertion take part in the numbering.
  positive-captures: Groups inside a positive assertion capture.
  negative-captures: Groups inside a negative assertion stay unset.
  lookahead: '(?= requires its contents to come next, as in \w+(?=;).'
  negative-lookahead: '(?! requires that its contents do not come next, as in foo(?!bar).'
  lookahead-not-behind: The pattern (?!foo)bar finds every bar, whatever precedes it.
  always-fails: The empty assertion (?!) never succeeds.
  lookbehind: '(?<= requires its contents to end at the current position.'
  negative-lookbehind: '(?<! requires that its contents do not end here, as in (?<!foo)bar.'
  fixed-length: Each branch of a lookbehind has one fixed length, so (?<!dogs?|cats?) is an error.
  branch-lengths: Top-level branches of a lookbehind may differ in length, as in (?<=bullock|donkey).
  nested-lengths: Branches deeper in a lookbehind may not differ in length; (?<=ab(c|de)) must be written (?<=abc|abde).
  too-few-characters: A lookbehind branch fails when fewer characters precede the position than it needs.
  no-single-byte: A lookbehind may not hold \C.
  no-variable-escapes: A lookbehind may not hold \X or \R.
  end-plain: Both abcd$ and ^.*abcd$ find abcd at the end of the subject.
  end-lookbehind: The pattern ^.*+(?<=abcd) tests the last four characters just once.
  succession: Assertions in a row all test the same position, as in (?<=\d{3})(?<!999)foo.
  six-back: The pattern (?<=\d{3}...)(?<!999)foo finds the foo of 123abcfoo.
  nesting: Assertions nest in any combination, as in (?<=(?<!foo)bar)baz.
  lookahead-in-lookbehind: The pattern (?<=\d{3}(?!999)...)foo wants three digits and then three characters other than 999.
