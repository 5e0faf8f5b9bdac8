format: 1
section: Introduction
position: 1
clauses:
  first-match: A search gives the leftmost match, or nothing, as with .andy in the dandy and candy sentence.
  date-example: The date pattern captures 10, 02, 1957 and 19 from the example sentence.
  anchored-example: The pattern ^Squ(ea|aw)k!$ needs the whole subject, so it misses in Squeak or Squawk!
  from-offset: A search can begin part of the way into the subject.
  within-range: A search can be confined to a range, which then serves as the whole subject.
  compile-letters:
    says: The letters imsxAEX choose caseless, multiline, dotall, extended, anchored, dollar-end-only and extra.
    erratum: The document shows the letters without explaining them; they are read as the library's options.
  search-letters:
    says: The letters ABZ make one search anchored, not at a line start and not at a line end.
    erratum: The document shows the letters without explaining them; they are read as the library's options.
  repeated-search: A global search resumes where the last match ended, so \w+ finds each word of a sentence.
  group-positions:
    says: A match gives the start and end of itself and of each group.
    erratum: The range of group numbers is printed as 1=i=n for 1<=i<=n.
  compile-error: A pattern that does not compile is reported as an error.
  error-details:
    says: The error block receives the pattern, an offset and a message.
    untestable: An answer says only that the pattern was rejected.
  group-count: A match knows how many groups the pattern has, set or not.
  substitution:
    says: A global replacement builds a new string from a block's results.
    untestable: Replacement is not a search.
