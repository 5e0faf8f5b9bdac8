format: 1
section: 9. Subexp calls
position: 9
clauses:
  runs-again: A call runs its group's pattern again.
  angle-number: \g<n> calls group n.
  quote-number:
    says: \g'n' calls group n.
    erratum: The document prints curly quotes; only ASCII apostrophes work.
  angle-zero:
    says: \g<0> calls the whole pattern.
    erratum: It counts as a call by number, so a named group forbids it.
  quote-zero: \g'0' calls the whole pattern.
  angle-backward: \g<-n> calls the nth group back.
  quote-backward: \g'-n' calls the nth group back.
  angle-forward: \g<+n> calls the nth group ahead.
  quote-forward: \g'+n' calls the nth group ahead.
  angle-name: \g<name> calls the group of that name.
  quote-name: \g'name' calls the group of that name.
  left-recursion: A group may call itself only after it has consumed something.
  shared-name: Calling a name that several groups have is an error.
  number-forbidden: With a named group, and without the capture-group option, a call by number is an error.
  called-options: A called group keeps the options of the place where it is defined.
