format: 1
section: A-4. Differences with Japanized GNU regex
position: 14
clauses:
  bytes-in-class: In a class, a run of octal or hexadecimal bytes can spell one multibyte character.
  mixed-width-range: A range may run from a single-byte character to a multibyte one.
  isolated-option-spans-alternatives: (?:(?i)a|b) is read as (?:(?i:a|b)).
  isolated-option-not-transparent: A quantifier cannot reach back over an isolated option, so a(?i)* is an error.
  unpaired-brace: An opening brace that starts no quantifier is an ordinary character.
  no-repeated-lookahead: A quantifier on a lookahead is an error.
  caseless-escapes: Ignoring case applies to characters written as escapes.
  omitted-minimum: a{,n} is the same as a{0,n}.
  omitted-bounds:
    says: a{,} is not allowed.
    erratum: It is accepted, as four literal characters.
  exact-is-not-lazy: a{n}? is the same as (?:a{n})?.
  invalid-backreference: A backreference to a group that does not exist is an error.
  empty-pass-stops: A pass that consumes nothing ends an unbounded loop.
  empty-pass-captures: An empty pass that changes a capture does not end the loop, so (?:()|())*\1\2 matches the empty string.
  empty-pass-example:
    says: (?:\1a|())* matches a.
    erratum: From 6.9.8 it matches only the empty string before the a.
