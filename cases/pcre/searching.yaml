format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: search-gives-the-first-of-two-matches
    clauses: [squeak/introduction.first-match, java/matcher.find, re2/composites.sequence]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '.andy'
    subjects:
      - {subject: 'This string is dandy like candy!', expect: [dandy]}
      - {subject: andy, expect: no-match}
  - id: date-fields-are-captured
    clauses:
      - squeak/introduction.date-example
      - squeak/introduction.group-positions
      - java/operators.sequence
      - re2/composites.sequence
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '(\d\d)/(\d\d)/((19|20)?\d\d)'
    subjects:
      - {subject: 'Andy was born on 10/02/1957, and not soon enough!', expect: ['10/02/1957', '10', '02', '1957', '19']}
      - {subject: '10/02/57', expect: ['10/02/57', '10', '02', '57']}
      - {subject: '10/02/19', expect: ['10/02/19', '10', '02', '19']}
      - {subject: '10/2/1957', expect: no-match}
  - id: anchored-word-needs-the-whole-subject
    clauses: [squeak/introduction.anchored-example, java/operators.sequence, re2/composites.sequence]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '^Squ(ea|aw)k!$'
    subjects:
      - {subject: 'Squeak or Squawk!', expect: no-match}
      - {subject: 'Squeak!', expect: ['Squeak!', ea]}
      - {subject: 'Squeak!x', expect: no-match}
  - id: dollar-picks-the-last-word
    clauses: [squeak/introduction.first-match, java/matcher.find, re2/composites.sequence]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: 'Squ(ea|aw)k!$'
    subjects:
      - {subject: 'Squeak or Squawk!', expect: ['Squawk!', aw]}
      - {subject: 'Squawk! or Squeak', expect: no-match}
  - id: search-from-an-offset-skips-earlier-matches
    clauses: [squeak/introduction.from-offset, squeak/introduction.group-positions, java/matcher.find, re2/composites.sequence]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: 'Squ(ea|aw)k'
    note: The wrapper counts from 1, so its position 11 is offset 10.
    subjects:
      - {subject: 'Squeak or Squawk!', expect: [Squeak, ea]}
      - {subject: 'Squeak or Squawk!', start: 10, expect: [Squawk, aw]}
      - {subject: 'Squeak or Squawk!', start: 11, expect: no-match}
      - {subject: 'Squeak or Squawk!', start: 17, expect: no-match}
  - id: range-serves-as-the-whole-subject
    clauses: [squeak/introduction.within-range, squeak/introduction.anchored-example]
    pattern: '^Squ(ea|aw)k!$'
    note: The subjects are positions 11 to 17, 11 to 16 and 10 to 17 of the example sentence.
    subjects:
      - {subject: 'Squawk!', expect: ['Squawk!', aw]}
      - {subject: Squawk, expect: no-match}
      - {subject: ' Squawk!', expect: no-match}
      - {subject: 'Squawk!x', expect: no-match}
  - id: compile-letters-act-together
    clauses: [squeak/introduction.compile-letters]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '^Squ(ea|aw)k!$'
    flags: [caseless, multiline, dotall, extended, anchored, dollar_endonly, extra]
    subjects:
      - {subject: "SQUEAK!\nx", expect: ['SQUEAK!', EA]}
      - {subject: "x\nSqueak!", expect: no-match}
      - {subject: 'Squeak or Squawk!', expect: no-match}
  - id: letters-i-s-and-x-loosen-the-pattern
    clauses: [squeak/introduction.compile-letters]
    pattern: 'squeak . or'
    flags: [caseless, dotall, extended]
    subjects:
      - {subject: "Squeak\nOR", expect: ["Squeak\nOR"]}
      - {subject: Squeakor, expect: no-match}
  - id: letter-a-pins-the-match-to-the-offset
    clauses: [squeak/introduction.search-letters, squeak/introduction.compile-letters, squeak/introduction.from-offset]
    pattern: 'Squ(ea|aw)k'
    flags: [anchored]
    subjects:
      - {subject: 'Squeak or Squawk!', expect: [Squeak, ea]}
      - {subject: 'Squeak or Squawk!', start: 10, expect: [Squawk, aw]}
      - {subject: 'Squeak or Squawk!', start: 9, expect: no-match}
  - id: letter-b-denies-the-line-start
    clauses: [squeak/introduction.search-letters]
    pattern: '^Squ|k'
    flags: [notbol]
    subjects:
      - {subject: Squeak, expect: [k]}
      - {subject: Squ, expect: no-match}
  - id: letter-z-denies-the-line-end
    clauses: [squeak/introduction.search-letters]
    pattern: 'S.*k$|u'
    flags: [noteol]
    subjects:
      - {subject: Squeak, expect: [u]}
      - {subject: Sk, expect: no-match}
  - id: search-letters-defeat-the-anchored-word
    clauses: [squeak/introduction.search-letters, squeak/introduction.within-range]
    pattern: '^Squ(ea|aw)k!$'
    flags: [anchored, notbol, noteol]
    subject: 'Squawk!'
    expect: no-match
  - id: all-letters-leave-an-unanchored-word-alone
    clauses: [squeak/introduction.search-letters, squeak/introduction.compile-letters]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: 'Squ(ea|aw)k'
    flags: [caseless, multiline, dotall, extended, anchored, notbol, dollar_endonly, extra, noteol]
    subjects:
      - {subject: 'Squeak or Squawk!', expect: [Squeak, ea]}
      - {subject: 'or Squawk!', expect: no-match}
      - {subject: SQUEAK, expect: [SQUEAK, EA]}
  - id: repeated-search-finds-each-word
    clauses: [squeak/introduction.repeated-search, squeak/introduction.from-offset]
    pattern: '\w+'
    note: Each search starts where the one before it ended.
    subjects:
      - {subject: this is a test, expect: [this]}
      - {subject: this is a test, start: 4, expect: [{at: 5, text: is}]}
      - {subject: this is a test, start: 7, expect: [a]}
      - {subject: this is a test, start: 9, expect: [test]}
      - {subject: this is a test, start: 14, expect: no-match}
  - id: repeated-search-does-not-overlap
    clauses: [squeak/introduction.repeated-search]
    pattern: 'aba'
    subjects:
      - {subject: ababa aba, expect: [{at: 0, text: aba}]}
      - {subject: ababa aba, start: 3, expect: [{at: 6, text: aba}]}
  - id: example-with-a-lost-parenthesis-is-rejected
    clauses: [squeak/introduction.compile-error]
    pattern: '^Squ(ea|awk!$'
    expect: error
  - id: vowel-class-takes-one-vowel
    clauses: [squeak/performance.class-or-alternatives]
    pattern: '[aeiou]'
    subjects:
      - {subject: squeak, expect: [u]}
      - {subject: rhythm, expect: no-match}
  - id: vowel-alternatives-take-one-vowel
    clauses: [squeak/performance.class-or-alternatives]
    pattern: '(a|e|i|o|u)'
    subjects:
      - {subject: squeak, expect: [u, u]}
      - {subject: rhythm, expect: no-match}
