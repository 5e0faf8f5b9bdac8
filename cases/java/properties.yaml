format: 1
dialects: [java@17]
cases:
  - id: java-posix-letters
    clauses: [java/properties.posix]
    pattern: '(\p{Lower}+)(\p{Upper}+)(\p{Alpha}+)'
    subject: 'éazAZbYÉ'
    expect: [azAZbY, az, AZ, bY]
  - id: java-posix-digits
    clauses: [java/properties.posix]
    pattern: '(\p{Digit}+)(\p{XDigit}+)(\p{Alnum}+)'
    subject: "\u066009aF1gZ2_"
    expect: ['09aF1gZ2', '09', aF1, gZ2]
  - id: java-posix-marks
    clauses: [java/properties.posix]
    pattern: '(\p{Punct}+)(\p{Graph}+)(\p{Print}+)'
    subject: "\xA1!$_~a1 b\x7F"
    expect: ['!$_~a1 b', '!$_~', a1, ' b']
  - id: java-posix-spaces
    clauses: [java/properties.posix]
    pattern: '(\p{Blank}+)(\p{Space}+)(\p{Cntrl}+)'
    subject: "\xA0 \t\n\x0B\x00\x7F\x80"
    expect: [" \t\n\x0B\x00\x7F", " \t", "\n\x0B", "\x00\x7F"]
  - id: java-posix-ascii
    clauses: [java/properties.posix]
    pattern: '\p{ASCII}+'
    subject: "\x80\x00\x7F\xFF"
    expect: ["\x00\x7F"]
  - id: java-posix-name-keeps-its-case
    clauses: [java/properties.posix]
    pattern: '\p{alpha}'
    expect: error
  - id: java-method-case
    clauses: [java/properties.methods]
    pattern: '(\p{javaLowerCase}+)(\p{javaUpperCase}+)\p{javaTitleCase}'
    subject: '1aªAⅠǅ'
    expect: ['aªAⅠǅ', 'aª', 'AⅠ']
  - id: java-method-white-space
    clauses: [java/properties.methods]
    pattern: '\p{javaWhitespace}+'
    subject: "\xA0\x85\t\x1C\u2003\u2007"
    expect: ["\t\x1C\u2003"]
  - id: java-method-mirrored
    clauses: [java/properties.methods]
    pattern: '\p{javaMirrored}+'
    subject: 'a(<«/'
    expect: ['(<«']
  - id: java-method-identifier
    clauses: [java/properties.methods]
    pattern: '\p{javaJavaIdentifierStart}\p{javaJavaIdentifierPart}*'
    subject: "1$\xE9_1\x00-"
    expect: ["$\xE9_1\x00"]
  - id: java-method-unicode-identifier
    clauses: [java/properties.methods]
    pattern: '\p{javaUnicodeIdentifierStart}\p{javaUnicodeIdentifierPart}*'
    subject: "_\xE9_1\xAD$"
    expect: ["\xE9_1\xAD"]
  - id: java-method-letters-and-digits
    clauses: [java/properties.methods]
    pattern: '(\p{javaLetter}+)(\p{javaDigit}+)(\p{javaLetterOrDigit}+)'
    subject: "\u2160\xE9a\u06601b2\xB2"
    expect: ["\xE9a\u06601b2", 'éa', "\u06601", b2]
  - id: java-method-others
    clauses: [java/properties.methods]
    pattern: '\p{javaSpaceChar}\p{javaISOControl}\p{javaIdentifierIgnorable}\p{javaIdeographic}\P{javaDefined}'
    subjects:
      - {subject: "\xA0\x9F\u200D\u4E2D\u0378", expect: ["\xA0\x9F\u200D\u4E2D\u0378"]}
      - {subject: "\t\x9F\u200D\u4E2D\u0378", expect: no-match}
  - id: java-deprecated-method-is-no-property
    clauses: [java/properties.methods]
    pattern: '\p{javaSpace}'
    expect: error
  - id: java-script-after-is
    clauses: [java/properties.scripts]
    pattern: '\p{IsLatin}+\p{IsHiragana}'
    subjects:
      - {subject: '1aéあ', expect: ['aéあ']}
      - {subject: 'aア', expect: no-match}
  - id: java-script-in-any-case-or-by-code
    clauses: [java/properties.scripts]
    pattern: '\p{IsGREEK}\p{IsCyrl}\p{Isold_italic}'
    subjects:
      - {subject: "\u03B1\u0436\U00010300", expect: ["\u03B1\u0436\U00010300"]}
      - {subject: "a\u0436\U00010300", expect: no-match}
  - id: java-script-needs-its-prefix
    clauses: [java/properties.scripts]
    pattern: '\p{Latin}'
    expect: error
  - id: java-script-keeps-its-underscore
    clauses: [java/properties.scripts]
    pattern: '\p{IsOldItalic}'
    expect: error
  - id: java-block-after-in
    clauses: [java/properties.blocks]
    pattern: '\p{InGreek}+'
    subject: "\u1F00\u03B1\u03E2\u0378\u0436"
    expect: ["\u03B1\u03E2\u0378"]
  - id: java-block-spellings
    clauses: [java/properties.block-names]
    pattern: '\p{InLatin-1 Supplement}\p{InLatinExtended-A}\p{Inbasic_latin}'
    subjects:
      - {subject: 'éĀa', expect: ['éĀa']}
      - {subject: 'aĀa', expect: no-match}
  - id: java-renamed-block-has-both-names
    clauses: [java/properties.block-names]
    pattern: '\p{InGreek and Coptic}\p{InCyrillicSupplementary}'
    subjects:
      - {subject: 'αԀ', expect: ['αԀ']}
      - {subject: 'αж', expect: no-match}
  - id: java-block-keeps-its-hyphen
    clauses: [java/properties.block-names]
    pattern: '\p{InLatin1Supplement}'
    expect: error
  - id: java-category-after-is
    clauses: [java/properties.categories]
    pattern: '\p{IsL}\p{IsSc}\p{LC}'
    subject: 'ª$ªé€ǅ'
    expect: ['é€ǅ']
  - id: java-category-has-no-long-name
    clauses: [java/properties.categories]
    pattern: '\p{Uppercase_Letter}'
    expect: error
  - id: java-script-keywords
    clauses: [java/properties.keywords]
    pattern: '\p{sc=Greek}\p{script=Han}'
    subject: 'a中α中'
    expect: ['α中']
  - id: java-block-keywords
    clauses: [java/properties.keywords]
    pattern: '\p{blk=Greek}\p{block=BasicLatin}'
    subject: 'αéαa'
    expect: ['αa']
  - id: java-category-keywords
    clauses: [java/properties.keywords]
    pattern: '\p{gc=Lu}\p{general_category=Nd}'
    subject: 'a1É1'
    expect: ['É1']
  - id: java-unknown-keyword
    clauses: [java/properties.keywords]
    pattern: '\p{scx=Greek}'
    expect: error
  - id: java-binary-letters
    clauses: [java/properties.binary]
    pattern: '\p{IsAlphabetic}\p{IsLetter}\p{IsIdeographic}'
    subjects:
      - {subject: 'Ⅰª中', expect: ['Ⅰª中']}
      - {subject: 'ªⅠ中', expect: no-match}
  - id: java-binary-cases
    clauses: [java/properties.binary]
    pattern: '\p{IsLowercase}\p{IsUppercase}\p{IsTitlecase}'
    subjects:
      - {subject: 'ªⅠǅ', expect: ['ªⅠǅ']}
      - {subject: 'Ⅰªǅ', expect: no-match}
  - id: java-binary-marks-and-spaces
    clauses: [java/properties.binary]
    pattern: '\p{IsPunctuation}\p{IsControl}\p{IsWhite_Space}\p{IsJoin_Control}'
    subjects:
      - {subject: "\xA1\x9F\x85\u200D", expect: ["\xA1\x9F\x85\u200D"]}
      - {subject: "$\x9F\x85\u200D", expect: no-match}
  - id: java-binary-digits
    clauses: [java/properties.binary]
    pattern: '\p{IsDigit}\p{IsHex_Digit}'
    subjects:
      - {subject: "\u0660\uFF26", expect: ["\u0660\uFF26"]}
      - {subject: '1g', expect: no-match}
  - id: java-binary-assignment
    clauses: [java/properties.binary]
    pattern: '\p{IsAssigned}\p{IsNoncharacter_Code_Point}'
    subject: "\u0378\uFFFFa\uFDD0"
    expect: ["a\uFDD0"]
  - id: java-hex-digit-has-no-other-digits
    clauses: [java/properties.binary]
    pattern: '\p{IsHex_Digit}'
    note: Java 17 adds every decimal digit.
    subject: "\u06601"
    expect: ['1']
  - id: java-emoji-is-no-property
    clauses: [java/properties.binary]
    pattern: '\p{IsEmoji}'
    expect: error
  - id: java-unlisted-names
    clauses: [java/properties.unlisted-names]
    pattern: '\p{L1}\p{LD}\p{all}\p{IsAlnum}\p{IsWord}'
    subjects:
      - {subject: "\xFF\u0660\n\u2160\u203F", expect: ["\xFF\u0660\n\u2160\u203F"]}
      - {subject: "\u0100\u0660\n\u2160\u203F", expect: no-match}
  - id: java-property-needs-a-name
    clauses: [java/properties.one-letter]
    pattern: '\p{}'
    expect: error
  - id: java-property-needs-its-closing-brace
    clauses: [java/properties.one-letter]
    pattern: '\p{L'
    expect: error
  - id: java-negated-block
    clauses: [java/properties.negation]
    pattern: '\P{InGreek}'
    subject: 'αa'
    expect: [a]
  - id: java-no-caret-in-property
    clauses: [java/properties.negation]
    pattern: '\p{^L}'
    expect: error
  - id: java-unicode-13
    clauses: [java/properties.version]
    pattern: '\p{Cn}+'
    subject: "\U00010E80\U0001E290\U00011F00\U00010D4A\U00010940"
    expect: ["\U0001E290\U00011F00\U00010D4A\U00010940"]
