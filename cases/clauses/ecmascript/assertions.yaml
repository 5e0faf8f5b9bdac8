format: 1
section: CompileAssertion
position: 5
clauses:
  start: Without the flag m, ^ holds only at the start of the subject.
  end: Without the flag m, $ holds only at the end of the subject.
  line-start: With the flag m, ^ also holds after every line terminator.
  line-end: With the flag m, $ also holds before every line terminator.
  line-terminators: The line terminators are LF, CR, U+2028 and U+2029, each on its own.
  boundary: '\b holds where just one of the two neighbours is a word character, and an end of the subject is none.'
  non-boundary: '\B holds wherever \b does not.'
