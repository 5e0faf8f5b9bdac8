format: 1
section: Square brackets and character classes
position: 12
clauses:
  brackets-delimit: A class runs from an opening square bracket to a closing one.
  lone-closing-bracket: A closing square bracket outside a class is an ordinary character.
  closing-bracket-first: A closing bracket is a member when it comes first, or straight after the negating circumflex.
  closing-bracket-escaped: An escaped closing bracket is a member.
  one-member: A class matches one character, which must be among its members.
  negation: A class that begins with a circumflex matches one character that is not among its members.
  circumflex-as-member: A circumflex is a member when it is escaped or does not come first.
  vowels: '[aeiou] matches a lower case vowel, and [^aeiou] any other character.'
  negation-consumes: A negated class consumes a character, so it fails at the end of the subject.
  wide-members: In UTF-8 mode a member may be above 255, written as itself or with \x{...}.
  caseless-members: With the caseless option a letter in a class stands for both its cases, so [aeiou] matches A.
  caseless-negation: '[^aeiou] refuses A with the caseless option, and matches it without.'
  newline-is-ordinary: A class treats line endings like any character, whatever the newline, dotall and multiline settings.
  negation-matches-newline: A class such as [^a] always matches a newline character.
  range: A hyphen between two members makes a range that includes both, as in [d-m].
  hyphen-escaped: An escaped hyphen is a member.
  hyphen-without-range: A hyphen is a member where it cannot make a range, such as first or last.
  bracket-ends-no-range: A bare ] cannot end a range, so [W-]46] is a class of W and hyphen and then the text 46].
  escaped-bracket-ends-range: An escaped ] can end a range, so [W-\]46] is one class of a range and two digits.
  coded-bracket-ends-range: The octal or hexadecimal code of ] can end a range.
  range-by-code: A range follows the order of character codes.
  numeric-range: The ends of a range may be given as codes, as in [\000-\037].
  wide-range: In UTF-8 mode a range may go above 255, as in [\x{100}-\x{2ff}].
  types-in-class: '\d, \D, \s, \S, \w and \W add their characters to a class.'
  properties-in-class: '\p and \P add their characters to a class.'
  hex-digit-example:
    says: '[\dABCDEF] matches any hexadecimal digit.'
    erratum: It matches the upper case ones only.
  negated-type-example: Negating a capital type narrows the lower case one, so [^\W_] is a letter or digit and never an underscore.
  other-characters-are-ordinary: In a class, only backslash, a range's hyphen, a leading circumflex, a POSIX name's [ and the closing ] are special.
  needless-escape-in-class: Escaping other punctuation in a class changes nothing.
