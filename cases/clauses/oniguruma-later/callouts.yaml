format: 1
section: Built-in callouts
position: 9
clauses:
  fail: (*FAIL) fails, and matching backtracks.
  mismatch: (*MISMATCH) gives up the current start position.
  error:
    says: (*ERROR) ends the search with an error code.
    untestable: An error from a search is no answer that a case can expect.
  error-mismatch: (*ERROR{-1}) acts as (*MISMATCH).
  max: (*MAX{n}) may be passed n times on the current path.
  max-direction: (*MAX{n,>}) counts every entry, backtracked or not.
  max-tag: The limit of (*MAX) may be the count of a tagged callout.
  count: (*COUNT) counts entries; with X it subtracts retractions, and with < it counts only those.
  count-resets: (*COUNT) starts from zero at each start position.
  total-count:
    says: (*TOTAL_COUNT) keeps counting across start positions.
    untestable: The count depends on which start positions the optimiser tries, so another answer is excused.
  compare: (*CMP{a,op,b}) compares numbers or the counts of tags.
  bad-operator:
    says: An unknown operator in (*CMP) ends the search with an error.
    untestable: An error from a search is no answer that a case can expect.
  optimised-away:
    says: A callout is not run at a start position that the optimiser skips.
    untestable: The answer depends on the optimiser.
  skip: In 6.9.10, after (*SKIP) is passed, the next attempt starts no earlier than that point.
  tags: A tag that is unknown, or defined twice, is an error.
  unknown-callout: An unknown callout name, or arguments that do not suit it, is an error.
  callout-not-repeatable: A quantifier on a callout is an error.
  callout-condition: A callout may be the condition of a conditional.
  no-handler: With no function installed, a callout of contents matches the empty string.
