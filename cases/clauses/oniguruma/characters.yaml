format: 1
section: 2. Characters
position: 2
clauses:
  tab: \t is the character 0x09.
  vertical-tab: \v is the character 0x0B.
  line-feed: \n is the character 0x0A.
  carriage-return: \r is the character 0x0D.
  backspace: \b is the character 0x08.
  form-feed: \f is the character 0x0C.
  bell: \a is the character 0x07.
  escape: \e is the character 0x1B.
  octal: \nnn gives a value in octal.
  octal-is-byte: The value of \nnn is one byte of the encoded character.
  wide-octal: \o{...} gives a code point in up to eleven octal digits.
  four-hex-digits: \uHHHH gives a code point in four hexadecimal digits.
  hex: \xHH gives a value in hexadecimal.
  hex-is-byte: The value of \xHH is one byte of the encoded character.
  wide-hex:
    says: \x{...} gives a code point, up to 0x7FFFFFFF, in up to eight hexadecimal digits.
    erratum: In UTF-8 the largest value that compiles is 0x1FFFFF.
  control: \cx is the control character of x.
  control-long: \C-x is the control character of x.
  meta: \M-x is the code point of x with bit 0x80 set.
  meta-control: \M-\C-x is the control character of x with bit 0x80 set.
  backspace-in-class-only: \b means backspace only inside a class.
