format: 1
section: Repeats
position: 4
clauses:
  stacked: A quantifier may follow another, and repeats all that comes before it.
  lazy-plus-in-loop: (?:a+?)* and (?:a+?)+ go on after one a, though a defect stops them in 6.9.2.
  comment-splits-quantifier: A ? or + after a comment is a new quantifier, not a suffix.
  malformed-bound: Braces that hold a space or any other stray character are literal.
  equal-bounds-lazy: a{n,n}? is lazy, unlike a{n}?.
  bound-limit: A bound may be at most 100000.
  count-product: From 6.9.8, stacked exact counts whose product overflows 31 bits are an error.
  nothing-to-repeat: A quantifier with no item is an error.
  repeated-anchor: A quantifier on an anchor, or on a plain group with an anchor as an alternative, is an error.
  empty-pass-kept: The captures of the empty pass that ends a loop are kept.
  captures-survive: A group keeps what an earlier pass captured.
  watched-groups: From 6.9.8, only a change in a group that a backreference reads keeps an empty loop going.
  empty-pass-in-counted-loop: An empty pass can end a counted loop, and from 6.9.8 does so even if it sets a group.
  retry-limit:
    says: A search that backtracks too much ends in an error, not in a mismatch.
    untestable: The limit is a setting of the host, and reaching it is no answer.
