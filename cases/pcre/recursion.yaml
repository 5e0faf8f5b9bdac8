format: 1
dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: perl-code-interpolation-is-rejected
    clauses: [gregex/recursion.no-perl-code]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\((?:(?>[^()]+)|(?p{$re}))*\)'
    expect: error
  - id: group-calls-itself
    clauses: [gregex/recursion.by-number]
    pattern: '^(a(?1)?b)$'
    subjects:
      - {subject: ab, expect: [ab, ab]}
      - {subject: aaabbb, expect: [aaabbb, aaabbb]}
      - {subject: aabbb, expect: no-match}
      - {subject: aaabb, expect: no-match}
  - id: whole-pattern-calls-itself
    clauses: [gregex/recursion.whole-pattern]
    pattern: 'a(?R)?b'
    subjects:
      - {subject: aabb, expect: [aabb]}
      - {subject: aaabb, expect: [aabb]}
      - {subject: ba, expect: no-match}
  - id: call-to-zero-is-the-whole-pattern
    clauses: [gregex/recursion.zero]
    pattern: 'a(?0)?b'
    subjects:
      - {subject: aabb, expect: [aabb]}
      - {subject: abb, expect: [ab]}
      - {subject: aa, expect: no-match}
  - id: whole-pattern-call-includes-its-anchors
    clauses: [gregex/recursion.whole-pattern]
    pattern: '^a(?R)?b'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: aabb, expect: no-match}
  - id: whole-pattern-call-includes-every-branch
    clauses: [gregex/recursion.whole-pattern]
    pattern: '<(?R)>|x'
    subjects:
      - {subject: '<<x>>', expect: ['<<x>>']}
      - {subject: '<<x>', expect: ['<x>']}
      - {subject: '<>', expect: no-match}
  - id: anchored-flag-does-not-bind-the-call
    clauses: [gregex/recursion.whole-pattern]
    pattern: 'a(?R)?b'
    flags: [anchored]
    subjects:
      - {subject: aabb, expect: [aabb]}
      - {subject: aaabb, expect: no-match}
  - id: recursive-call-left-open-is-rejected
    clauses: [gregex/subpatterns.delimiters]
    pattern: 'a(?R'
    expect: error
  - id: recursive-call-with-a-stray-letter-is-rejected
    clauses: [gregex/recursion.whole-pattern]
    pattern: 'a(?Rb)?'
    expect: error
  - id: recursive-call-is-not-reentered
    clauses: [gregex/recursion.atomic]
    dialects: [gregex, pcre1]
    pattern: '^(.|(.)(?1)\2)$'
    subjects:
      - {subject: aba, expect: [aba, aba, {at: 0, text: a}]}
      - {subject: abcba, expect: no-match}
  - id: recursive-call-keeps-its-longest-match
    clauses: [gregex/recursion.atomic]
    dialects: [gregex, pcre1]
    pattern: '^(<(?1)a>|a+)$'
    subjects:
      - {subject: '<aa>', expect: no-match}
      - {subject: aa, expect: [aa, aa]}
  - id: balanced-parentheses
    clauses: [gregex/recursion.parentheses-example, gregex/recursion.captures-example]
    pattern: '\( ( (?>[^()]+) | (?R) )* \)'
    flags: [extended]
    subjects:
      - {subject: '(ab(cd)ef)', expect: ['(ab(cd)ef)', ef]}
      - {subject: '(a(b(c)))', expect: ['(a(b(c)))', '(b(c))']}
      - {subject: '()', expect: ['()']}
      - {subject: '((a)', expect: ['(a)', a]}
      - {subject: ')(', expect: no-match}
  - id: balanced-parentheses-by-group-number
    clauses: [gregex/recursion.group-example]
    pattern: '( \( ( (?>[^()]+) | (?1) )* \) )'
    flags: [extended]
    subjects:
      - {subject: '(ab(cd)ef)', expect: ['(ab(cd)ef)', '(ab(cd)ef)', ef]}
      - {subject: '(ab', expect: no-match}
  - id: balanced-parentheses-in-a-larger-pattern
    clauses: [gregex/recursion.group-example]
    pattern: '^f ( \( ( (?>[^()]+) | (?1) )* \) ) $'
    flags: [extended]
    subjects:
      - {subject: 'f(a(b))', expect: ['f(a(b))', '(a(b))', '(b)']}
      - {subject: 'f(a(b)', expect: no-match}
      - {subject: 'f(a))', expect: no-match}
  - id: balanced-parentheses-by-name
    clauses: [gregex/recursion.perl-name, gregex/recursion.unbalanced-example]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<pn> \( ( (?>[^()]+) | (?&pn) )* \) )'
    flags: [extended]
    subjects:
      - {subject: '(ab(cd)ef)', expect: ['(ab(cd)ef)', '(ab(cd)ef)', ef]}
      - {subject: {join: ['(', {repeat: a, times: 53}, '()']}, expect: ['()', '()']}
  - id: unbalanced-parentheses-fail-when-anchored
    clauses: [gregex/recursion.unbalanced-example]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(?<pn> \( ( (?>[^()]+) | (?&pn) )* \) )'
    flags: [extended]
    subjects:
      - {subject: {join: ['(', {repeat: a, times: 53}, '()']}, expect: no-match}
      - {subject: {join: ['(', {repeat: a, times: 53}, '())']}, expect: ['(aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa())', '(aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa())', '()']}
  - id: recursion-by-python-name
    clauses: [gregex/recursion.python-name]
    pattern: '^(?P<n>a(?P>n)?b)$'
    subjects:
      - {subject: aabb, expect: [aabb, aabb]}
      - {subject: aab, expect: no-match}
  - id: call-to-unknown-name-is-rejected
    clauses: [gregex/recursion.perl-name]
    pattern: '(?P<n>a(?&m)?b)'
    expect: error
  - id: python-call-to-unknown-name-is-rejected
    clauses: [gregex/recursion.python-name]
    pattern: '(?P<n>a(?P>m)?b)'
    expect: error
  - id: call-to-shared-name-takes-the-first-group
    clauses: [gregex/recursion.duplicate-name]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<n>a)(?<n>b)(?&n)'
    flags: [dupnames]
    subjects:
      - {subject: aba, expect: [aba, {at: 0, text: a}, b]}
      - {subject: abb, expect: no-match}
  - id: capture-comes-from-the-outermost-level
    clauses: [gregex/recursion.outermost-captures]
    pattern: '(\w)(?R)?-'
    subject: 'abc---'
    expect: ['abc---', a]
  - id: capture-set-only-inside-a-call-is-dropped
    clauses: [gregex/recursion.outermost-captures]
    pattern: 'a(?:(?R)|(b))c'
    subjects:
      - {subject: aabcc, expect: [aabcc]}
      - {subject: abc, expect: [abc, b]}
  - id: reference-after-call-sees-its-own-level
    clauses: [gregex/recursion.outermost-captures, gregex/back-references.numbered]
    pattern: '^((\w)(?1)\2|-)$'
    subjects:
      - {subject: 'ab-ba', expect: ['ab-ba', 'ab-ba', {at: 0, text: a}]}
      - {subject: 'ab-ab', expect: no-match}
      - {subject: 'ab-bb', expect: no-match}
  - id: group-around-the-repeat-captures-top-level-contents
    clauses: [gregex/recursion.captures-example]
    pattern: '\( ( ( (?>[^()]+) | (?R) )* ) \)'
    flags: [extended]
    subjects:
      - {subject: '(ab(cd)ef)', expect: ['(ab(cd)ef)', 'ab(cd)ef', ef]}
      - {subject: '()', expect: ['()', {at: 1, text: ''}]}
  - id: only-digits-in-nested-brackets
    clauses: [gregex/recursion.condition-example, gregex/conditionals.recursion]
    pattern: '< (?: (?(R) \d++ | [^<>]*+) | (?R)) * >'
    flags: [extended]
    subjects:
      - {subject: '<ab<12>cd>', expect: ['<ab<12>cd>']}
      - {subject: '<a<1<2>>>', expect: ['<a<1<2>>>']}
      - {subject: '<ab<cd>>', expect: ['<cd>']}
      - {subject: '<ab', expect: no-match}
  - id: groups-call-each-other-recursively
    clauses: [gregex/recursion.by-number, gregex/subroutines.either-order]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(a(?2)?)$|^(b(?1)?)$'
    subjects:
      - {subject: abab, expect: [abab, abab]}
      - {subject: bab, expect: [bab, null, bab]}
      - {subject: abb, expect: no-match}
