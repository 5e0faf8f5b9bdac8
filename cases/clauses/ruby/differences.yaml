format: 1
section: Where Ruby differs from Oniguruma
position: 1
clauses:
  letters-without-meaning: \N, \O, \y, \Y and \o stand for their letters.
  no-braced-hex: \x needs one or two digits, and takes no braces.
  braced-u: \u{...} holds one or more code points, parted by spaces.
  only-scalar-values: An escape cannot name a surrogate or a value above U+10FFFF.
  u-in-bytes: In a pattern of bytes, \u cannot go beyond ASCII.
  escaped-bytes: Octal, hexadecimal and meta escapes give bytes, which must form valid text.
  control-question-mark: \c? is U+001F.
  ascii-shorthands: \d, \s and \w match only ASCII, though \b and POSIX brackets know Unicode.
  character-set-options: (?u) widens the shorthands, (?a) narrows brackets and \b, and (?d) undoes either.
  no-oniguruma-options: The options W, D, S, P, y, C, I and L do not exist.
  properties: Properties are those of Unicode 13.0, with XPosixPunct and without Newline.
  punct: '[:punct:] holds the symbols of ASCII, but no others.'
  caseless-properties: Ignoring case affects a property outside a class too.
  caseless-ascii-types: Ignoring case does not carry an ASCII-only type in a class beyond ASCII.
  caseless-counts: The copies of a string under an exact count fold as one string.
  caseless-references: A caseless back reference can match text whose UTF-8 is longer.
  bounds-in-order: The bounds of a quantifier must be in order.
  large-counts: Nested counts may multiply to more than a 32-bit number holds.
  repeated-assertions: An anchor or a lookaround can take a quantifier.
  empty-passes: An empty pass does not end a short counted loop.
  names: A group's name can begin with punctuation.
  no-forward-count: A back reference cannot count groups forwards.
  whole-pattern-call: \g<0> is allowed beside named groups.
  unused-recursion: Recursion that never ends is an error even under {0}.
  lookbehind-contents: A lookbehind can hold a negative lookbehind, but no condition.
  lookbehind-backtracks: Backtracking can try another alternative of a lookbehind.
  absent: (?~x) matches any text that holds no match of x, and is the only absent operator.
  conditions: A condition is a group's number or name, and has at most two branches.
  shared-name-condition: A condition on a shared name tests only the first group of that name.
  no-callouts: There are no callouts.
  lookbehind-recursion: A lookbehind cannot hold a recursive call.
  wide-digit-names: A group's name cannot begin with a decimal digit of any script.
