format: 1
section: Posix character classes
position: 13
clauses:
  notation: 'A name between [: and :] inside a class adds the characters of that name.'
  mixed-example: '[01[:alpha:]%] matches 0, 1, a letter or a percent sign.'
  known-names: The fourteen listed names are the ones supported.
  alnum: alnum is the letters and digits.
  alpha: alpha is the letters.
  ascii: ascii is the codes 0 to 127.
  blank: blank is the space and the tab, and nothing else.
  cntrl: cntrl is the control characters.
  digit: digit is the decimal digits, like \d.
  graph: graph is the printing characters without the space.
  lower: lower is the lower case letters.
  print: print is the printing characters with the space.
  punct:
    says: punct is the printing characters other than letters and digits.
    erratum: The space is left out as well.
  space: space is HT, LF, VT, FF, CR and the space, so it has VT where \s does not.
  upper: upper is the capital letters.
  word: word is the word characters, like \w.
  xdigit: xdigit is the hexadecimal digits.
  negated-name: A circumflex after the first colon negates the name.
  negated-example: '[12[:^digit:]] matches 1, 2 or anything that is no digit.'
  collating-rejected: The forms [.ch.] and [=ch=] are recognised, and rejected.
  high-characters:
    says: In UTF-8 mode, no POSIX class has a character above 128.
    erratum: The limit is 127, so U+0080 is outside them too.
