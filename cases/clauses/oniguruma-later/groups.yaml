format: 1
section: Groups, references and calls
position: 8
clauses:
  unbalanced: An unclosed group, or a parenthesis that closes none, is an error.
  unknown-option: An unknown option letter or kind of group is an error.
  extended-white-space: The extended form skips space, tab, line feed, form feed and carriage return, but no vertical tab.
  condition-consumes: A pattern used as a condition consumes what it matches.
  extra-branches: The branches of a conditional after the second belong to its else part.
  grouped-then: A group round the then part keeps its alternatives in that part.
  condition-shared-name: A condition on a shared name holds if any of its groups is set.
  unset-fails: A backreference to an unset group fails.
  open-group-fails: A backreference inside its own group fails.
  forward-name: A backreference by name must come after its group; one by number need not.
  decimal-or-octal: A number above 9 that names no group is read as octal.
  call-captures: A call sets the capture of the group that it calls.
  call-backtracks: Matching may backtrack into a call that has returned.
  endless-recursion: A recursion that has no way out is an error.
  unused-recursion: A recursion with no way out is allowed where a zero count keeps it from running.
  undefined-call: A call to a group that does not exist is an error.
  keep-clamped: If \K is passed beyond the end of the match, the match is empty at its end.
  no-line-after-last-newline: ^ does not match after a newline that ends the subject.
