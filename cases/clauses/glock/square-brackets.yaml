format: 1
section: Square brackets
position: 6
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
  caseless-members: With the caseless option a letter in a class stands for both its cases, so [aeiou] matches A.
  caseless-negation: '[^aeiou] refuses A with the caseless option, and matches it without.'
