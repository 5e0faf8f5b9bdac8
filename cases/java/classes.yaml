format: 1
dialects: [java@17]
cases:
  - id: java-range-cannot-end-at-a-set
    clauses: [java/classes.range]
    pattern: '[a-\d]'
    expect: error
  - id: java-hyphen-beside-inner-class-is-a-member
    clauses: [java/classes.hyphen]
    pattern: '[a-[x]-c]+'
    subject: 'ba-xc'
    expect: ['a-xc']
  - id: java-hyphen-after-set-is-a-member
    clauses: [java/classes.hyphen]
    pattern: '[\d-a]+'
    subject: ':1-a'
    expect: ['1-a']
  - id: java-union-of-classes
    clauses: [java/classes.union]
    pattern: '[a-d[m-p]]+'
    subjects:
      - {subject: 'e[bn]', expect: [bn]}
      - {subject: l, expect: no-match}
  - id: java-union-with-negated-class
    clauses: [java/classes.union]
    pattern: '[b[^a-c]]+'
    subject: abdc
    expect: [bd]
  - id: java-inner-class-must-close
    clauses: [java/classes.union]
    pattern: '[a[b]'
    expect: error
  - id: java-intersection
    clauses: [java/classes.intersection]
    pattern: '[a-z&&[def]]+'
    subjects:
      - {subject: 'c&defg', expect: [def]}
      - {subject: '&', expect: no-match}
  - id: java-subtraction
    clauses: [java/classes.intersection]
    pattern: '[a-z&&[^bc]]+'
    subjects:
      - {subject: badzc, expect: [adz]}
      - {subject: b, expect: no-match}
  - id: java-subtraction-of-range
    clauses: [java/classes.intersection]
    pattern: '[a-z&&[^m-p]]+'
    subjects:
      - {subject: mlqp, expect: [lq]}
      - {subject: A, expect: no-match}
  - id: java-subtraction-of-property
    clauses: [java/classes.intersection]
    pattern: '[\p{L}&&[^\p{Lu}]]+'
    subjects:
      - {subject: 'Aéb1', expect: ['éb']}
      - {subject: 'É', expect: no-match}
  - id: java-one-ampersand-is-a-member
    clauses: [java/classes.intersection]
    pattern: '[a&b]+'
    subject: 'ca&b'
    expect: ['a&b']
  - id: java-escaped-ampersand-is-no-operator
    clauses: [java/classes.intersection]
    pattern: '[a\&&b]+'
    subject: 'ca&b'
    expect: ['a&b']
  - id: java-intersection-without-an-operand
    clauses: [java/classes.intersection]
    pattern: '[a&&]'
    subject: '&a'
    expect: [a]
  - id: java-intersection-without-operands
    clauses: [java/classes.intersection]
    pattern: '[&&]'
    expect: error
  - id: java-union-binds-before-intersection
    clauses: [java/classes.precedence]
    pattern: '[a-cx&&b-dx]+'
    subject: abcxd
    expect: [bcx]
  - id: java-union-of-classes-is-one-operand
    clauses: [java/classes.precedence]
    pattern: '[a-e&&[a][e]c]+'
    subject: baecd
    expect: [aec]
  - id: java-intersection-of-three
    clauses: [java/classes.precedence]
    pattern: '[a-e&&b-f&&c-g]+'
    subject: bcdef
    expect: [cde]
  - id: java-third-operand-limits-an-inner-class
    clauses: [java/classes.precedence]
    pattern: '[a-c&&[a]c&&c]'
    note: Java 17 applies the last operand only to what follows the inner class.
    subject: ac
    expect: [c]
  - id: java-negation-covers-inner-class
    clauses: [java/classes.negation-covers-all]
    pattern: '[^a[b]]'
    subject: abc
    expect: [c]
  - id: java-negation-covers-intersection
    clauses: [java/classes.negation-covers-all]
    pattern: '[^a-c&&b-d]+'
    subject: badc
    expect: [ad]
  - id: java-no-posix-brackets
    clauses: [java/classes.metacharacters]
    pattern: '[[:alpha:]]+'
    subject: 'b:alph'
    expect: [':alph']
  - id: java-no-backspace-in-class
    clauses: [java/classes.metacharacters]
    pattern: '[\b]'
    expect: error
  - id: java-no-reference-in-class
    clauses: [java/classes.metacharacters]
    pattern: '(a)[\1]'
    expect: error
  - id: java-vertical-tab-ends-a-range
    clauses: [java/classes.vertical-tab]
    pattern: '[\t-\v]+'
    subject: "\r\t\n\x0B\x0C"
    expect: ["\t\n\x0B"]
  - id: java-vertical-tab-starts-a-range
    clauses: [java/classes.vertical-tab]
    pattern: '[\v-\r]+'
    subject: "\n\x0B\x0C\r-"
    expect: ["\x0B\x0C\r"]
