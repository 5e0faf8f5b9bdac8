format: 1
section: Limitations
position: 17
clauses:
  compiled-size:
    says: A compiled pattern takes at most 65539 bytes.
    untestable: Compiled size depends on the build.
  bounds: Every number in a quantifier is below 65536.
  captures: There are at most 99 capturing groups.
  groups:
    says: There are at most 200 groups, assertions and other kinds included.
    erratum: The 200 limits only the depth of nesting.
  long-subject: A subject may be as long as an integer can count.
  stack:
    says: Stack space can limit the subjects that some patterns handle.
    untestable: The stack's size depends on the build and the process.
