format: 1
section: Case-independent matching
position: 10
clauses:
  distinctions-vanish:
    says: When case is ignored, it is as if the alphabet had no case.
    erratum: Spencer's library still tells case apart in back references, which is a defect.
  letter-matches-both-cases: A letter outside a list then matches each of its cases.
  list-gains-counterparts: A list then gains the other cases of its members.
  negation-comes-after:
    says: A negated list then leaves out every case of its members.
    erratum: As printed, with its `[` doubled, the example is not negated.
