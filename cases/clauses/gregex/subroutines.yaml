format: 1
section: Subpatterns as subroutines
position: 25
clauses:
  outside-group: A call from outside a group runs that group's pattern at the current position.
  either-order: The called group may come before or after the call.
  fresh-match: Unlike a back reference, a call can match other text, such as sense and responsibility.
  atomic: A call that has matched is never re-entered.
  own-options: A called group keeps the options in force where it was written, as (abc)(?i:(?1)) shows.
