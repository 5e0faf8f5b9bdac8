format: 1
section: Once-only subpatterns
position: 13
clauses:
  ordinary-retries: An ordinary repeat, greedy or lazy, tries other counts when what follows fails.
  digits-example:
    says: Neither \d+foo nor (?>\d+)foo matches 123456bar.
    erratum: The opening (?> is printed without its angle bracket, and the example ends in bar where its prose has foo.
  no-reentry: Once a group opened with (?> has matched, a later failure cannot make it match differently.
  backtrack-past: A later failure can still go back to items before the group.
  standalone: The group takes what its contents would take as a pattern anchored at that point.
  not-capturing: The group captures nothing and takes no number.
  whole-run: Unlike \d+ and \d+?, (?>\d+) takes all the digits ahead of it or fails.
  nesting: The group can hold any pattern, others of its kind included.
  end-plain:
    says: Both abcd$ and .*abcd$ find abcd at the end of the subject.
    erratum: The second pattern is printed without its star.
  end-lookbehind:
    says: The pattern (?>.*)(?<=abcd) tests the last four characters just once.
    erratum: Both angle brackets were lost in print.
