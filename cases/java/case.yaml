format: 1
dialects: [java@17]
cases:
  - id: java-case-is-ascii-by-default
    clauses: [java/case.ascii]
    pattern: 'aék'
    flags: [caseless]
    subjects:
      - {subject: 'AéK', expect: ['AéK']}
      - {subject: 'AÉK', expect: no-match}
      - {subject: "a\xE9\u212A", expect: no-match}
  - id: java-unicode-case
    clauses: [java/case.unicode]
    pattern: '(?iu)é[σ]k'
    subjects:
      - {subject: 'ÉςK', expect: ['ÉςK']}
      - {subject: "\xE9\u03A3\u212A", expect: ["\xE9\u03A3\u212A"]}
      - {subject: 'eσk', expect: no-match}
  - id: java-unicode-case-needs-caseless
    clauses: [java/case.unicode]
    pattern: '(?u)é'
    subject: 'Éé'
    expect: ['é']
  - id: java-sharp-s-has-a-capital
    clauses: [java/case.unicode]
    pattern: '(?iu)ß'
    note: Java 17 finds the capital only where the letter stands beside another literal.
    subjects:
      - {subject: 'ẞ', expect: ['ẞ']}
      - {subject: ss, expect: no-match}
  - id: java-every-i-is-one-letter
    clauses: [java/case.dotless-i]
    pattern: '(?iu)i+'
    subject: 'jIİıi'
    expect: ['Iİıi']
  - id: java-range-has-the-small-letter
    clauses: [java/case.ranges]
    pattern: '(?iu)[j-l]+'
    subject: "mK\u212A"
    expect: ["K\u212A"]
  - id: java-range-of-capitals-lacks-kelvin
    clauses: [java/case.ranges]
    pattern: '(?iu)[J-L]+'
    subject: "\u212AkK"
    expect: [kK]
  - id: java-caseless-posix-class
    clauses: [java/case.properties]
    pattern: '\p{Lower}+'
    flags: [caseless]
    subject: 'éaB'
    expect: [aB]
  - id: java-caseless-binary-property
    clauses: [java/case.properties]
    pattern: '\p{IsUppercase}\p{javaLowerCase}'
    flags: [caseless]
    subject: '1ªÉ'
    expect: ['ªÉ']
  - id: java-caseless-word-is-not-widened
    clauses: [java/case.other-sets]
    pattern: '(?iu)\wk'
    subject: "\u212Ak \u017Fk k\u212A"
    expect: ["k\u212A"]
  - id: java-caseless-reference
    clauses: [java/case.references]
    pattern: '(?i)(.)\1(?u)(.)\2'
    subjects:
      - {subject: 'aAéÉ', expect: ['aAéÉ', a, 'é']}
      - {subject: 'éÉéÉ', expect: no-match}
  - id: java-caseless-reference-to-astral
    clauses: [java/case.references]
    pattern: '(.)\1'
    flags: [caseless]
    note: Java 17 reads past the end of the subject, and throws.
    subject: "\U0001F600\U0001F600"
    expect: ["\U0001F600\U0001F600", {at: 0, text: "\U0001F600"}]
