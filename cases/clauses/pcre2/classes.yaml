format: 1
section: Square brackets and character classes
position: 5
clauses:
  set-in-range: In PCRE2, a hyphen before or after a type, property or POSIX class is an error, unless it ends the class.
  escapes: In PCRE2, an escape that is no character or set is an error in a class, but \g is a letter, and so is \k from 10.45.
  quotes: From PCRE 7.0 a quoted character can bound a range; from PCRE1, \E and \Q\E do not count as a class's first item.
  posix-syntax: From PCRE 4, [:name:] in a class is POSIX syntax; from PCRE1 the name need not be letters to be taken for it.
  word-boundaries: From PCRE1, exactly [[:<:]] and [[:>:]] match at the start and the end of a word.
  caseless-posix: Ignoring case, [:upper:] and [:lower:] mean [:alpha:]; in PCRE2 not with ucp.
  wide-members: A negated type or POSIX class in a class takes in every character above 255 that it should.
  extended-more: With extended_more or (?xx), spaces and tabs in a class are ignored too.
