format: 1
section: Assertions
position: 12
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
  lookbehind:
    says: '(?<= requires its contents to end at the current position.'
    erratum: Every lookbehind in this section is printed without its angle bracket.
  negative-lookbehind:
    says: '(?<! requires that its contents do not end here, as in (?<!foo)bar.'
    erratum: Printed without the angle bracket.
  fixed-length:
    says: Each branch of a lookbehind has one fixed length, so (?<!dogs?|cats?) is an error.
    erratum: Printed without the angle bracket, which makes it a valid lookahead.
  branch-lengths:
    says: Top-level branches of a lookbehind may differ in length, as in (?<=bullock|donkey).
    erratum: Printed without the angle bracket.
  nested-lengths:
    says: Branches deeper in a lookbehind may not differ in length; (?<=ab(c|de)) must be written (?<=abc|abde).
    erratum: Both patterns are printed without the angle bracket.
  too-few-characters: A lookbehind branch fails when fewer characters precede the position than it needs.
  succession:
    says: Assertions in a row all test the same position, as in (?<=\d{3})(?<!999)foo.
    erratum: Printed without the angle brackets.
  nesting:
    says: Assertions nest in any combination, as in (?<=(?<!foo)bar)baz.
    erratum: Printed without the angle brackets.
  group-limit:
    says: Assertions count towards the limit of 200 groups.
    erratum: The 200 limits only the depth of nesting.
