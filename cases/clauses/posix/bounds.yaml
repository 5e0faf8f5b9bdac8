format: 1
section: Bounds
position: 3
clauses:
  form: A bound is `{`, a decimal number, perhaps a comma and a second number, and `}`.
  zero-is-allowed:
    says: The numbers of a bound start at 0.
    erratum: Spencer's library refuses a bound of 0 that leaves a branch empty, which is a defect.
  largest:
    says: No number of a bound exceeds 255.
    erratum: Unportable; the dagger is lost, and an engine may allow more.
  in-order: The first number of a bound is no greater than the second.
  exact: A bound of one number matches its atom exactly that often.
  at-least: A bound of one number and a comma matches its atom that often or more.
  between: A bound of two numbers matches its atom any number of times from the first to the second.
