format: 1
section: Differences from Perl
position: 18
clauses:
  white-space: White space is space, form feed, newline, carriage return, tab and vertical tab.
  other-tables:
    says: A build can use other character tables.
    untestable: A question cannot choose the tables.
  no-v-escape: There is no \v escape.
  no-repeated-lookahead: A quantified lookahead such as (?!a){3} is rejected.
  negative-captures: Groups in a negative lookahead are numbered but never set.
  zero-in-subject: A subject may hold zero bytes, and \0 matches one.
  zero-in-pattern:
    says: A pattern cannot hold a raw zero byte.
    untestable: The C string ends there, so the engine never sees the rest of the pattern.
  no-case-escapes: The escapes \l, \u, \L and \U have no special meaning.
  no-quoting: The escapes \Q and \E have no special meaning.
  no-g-anchor: The escape \G is not an assertion.
  no-code: The construct (?{code}) is not supported.
  kept-capture: On aba, ^(a(b)?)+$ leaves b in group 2.
  kept-longer-capture: On aabbaa, ^(aa(bb)?)+$ leaves bb in group 2.
  kept-nested-captures: On aabbaa, ^(aa(b(b))?)+$ leaves groups 2 and 3 set.
  condition-after-backtrack: The pattern ^(a)?(?(1)a|b)+$ does not match a.
  unset-after-backtrack: On a, ^(a)?a leaves group 1 unset.
  lookbehind-branches: The branches of a lookbehind may differ in length.
  dollar-end-only: With dollar-end-only and without multiline, $ matches at the very end alone.
  extra: With the extra option, an escaped letter that has no meaning is an error.
  ungreedy: The ungreedy option swaps greedy and lazy quantifiers.
