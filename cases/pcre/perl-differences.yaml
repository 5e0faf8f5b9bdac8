format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: six-characters-are-white-space
    clauses: [squeak/perl-differences.white-space]
    dialects: [squeak, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^\s+$'
    mode: bytes
    subjects:
      - {subject: " \x0C\n\r\t\x0B", expect: [" \x0C\n\r\t\x0B"]}
      - {subject: "\x08", expect: no-match}
      - {subject: "\x0E", expect: no-match}
      - {subject: "\xA0", expect: no-match}
  - id: escaped-v-is-the-letter
    clauses: [squeak/perl-differences.no-v-escape]
    dialects: [gregex, squeak, glock]
    pattern: '\v'
    subjects:
      - {subject: "\x0Bv", expect: [v]}
      - {subject: "\x0B", expect: no-match}
  - id: zero-bytes-in-the-subject-are-ordinary
    clauses: [squeak/perl-differences.zero-in-subject]
    pattern: 'a\0.[^b]c'
    mode: bytes
    subjects:
      - {subject: "\x00a\x00\x00\x00c", expect: ["a\x00\x00\x00c"]}
      - {subject: a0xxc, expect: no-match}
      - {subject: a, expect: no-match}
  - id: case-changing-escapes-are-letters
    clauses: [squeak/perl-differences.no-case-escapes]
    dialects: [squeak]
    pattern: '\lA\ub\LC\Ud'
    subjects:
      - {subject: lAubLCUd, expect: [lAubLCUd]}
      - {subject: aBcD, expect: no-match}
  - id: quoting-escapes-are-letters
    clauses: [squeak/perl-differences.no-quoting]
    dialects: [squeak]
    pattern: '\Qa+\E'
    subjects:
      - {subject: QaaE, expect: [QaaE]}
      - {subject: 'a+', expect: no-match}
  - id: escaped-capital-g-is-the-letter
    clauses: [squeak/perl-differences.no-g-anchor]
    dialects: [squeak]
    pattern: '\Ga'
    subjects:
      - {subject: aGa, expect: [Ga]}
      - {subject: a, expect: no-match}
  - id: embedded-code-is-rejected
    clauses: [squeak/perl-differences.no-code]
    pattern: 'a(?{1})'
    expect: error
  - id: optional-inner-group-keeps-earlier-capture
    clauses:
      - gregex/repetition.nested-captures
      - squeak/perl-differences.kept-capture
      - squeak/repetition.nested-captures
      - java/groups.most-recent
      - re2/groups.numbered
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '^(a(b)?)+$'
    subjects:
      - {subject: aba, expect: [aba, {at: 2, text: a}, b]}
      - {subject: aa, expect: [aa, {at: 1, text: a}]}
      - {subject: abb, expect: no-match}
  - id: longer-inner-group-keeps-earlier-capture
    clauses:
      - gregex/repetition.nested-captures
      - squeak/perl-differences.kept-longer-capture
      - squeak/repetition.nested-captures
      - java/groups.most-recent
      - re2/groups.numbered
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '^(aa(bb)?)+$'
    subjects:
      - {subject: aabbaa, expect: [aabbaa, {at: 4, text: aa}, bb]}
      - {subject: aabaa, expect: no-match}
  - id: two-inner-groups-keep-earlier-captures
    clauses:
      - gregex/repetition.nested-captures
      - squeak/perl-differences.kept-nested-captures
      - squeak/repetition.nested-captures
      - java/groups.most-recent
      - re2/groups.numbered
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '^(aa(b(b))?)+$'
    subjects:
      - {subject: aabbaa, expect: [aabbaa, {at: 4, text: aa}, bb, {at: 3, text: b}]}
      - {subject: aabba, expect: no-match}
  - id: repeated-condition-forgets-abandoned-capture
    clauses: [gregex/conditionals.by-number, squeak/perl-differences.condition-after-backtrack, squeak/conditionals.by-number]
    pattern: '^(a)?(?(1)a|b)+$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aa, expect: [aa, {at: 0, text: a}]}
      - {subject: bb, expect: [bb]}
      - {subject: ab, expect: no-match}
  - id: optional-group-given-back-is-unset
    clauses:
      - gregex/repetition.gives-back
      - squeak/perl-differences.unset-after-backtrack
      - squeak/repetition.gives-back
      - glock/quantifiers.gives-back
      - java/quantifiers.greedy
      - re2/repetition.greedy
      - ecmascript/repeats.greedy
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '^(a)?a'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: aa, expect: [aa, {at: 0, text: a}]}
  - id: end-only-dollar-refuses-a-final-newline
    clauses: [squeak/perl-differences.dollar-end-only, squeak/introduction.compile-letters]
    pattern: 'k!$'
    flags: [dollar_endonly]
    subjects:
      - {subject: 'Squeak!', expect: ['k!']}
      - {subject: "Squeak!\n", expect: no-match}
  - id: end-only-dollar-yields-to-multiline
    clauses: [squeak/perl-differences.dollar-end-only]
    pattern: 'k!$'
    flags: [dollar_endonly, multiline]
    subjects:
      - {subject: "Squeak!\n", expect: ['k!']}
      - {subject: 'Squeak!x', expect: no-match}
  - id: extra-flag-faults-a-meaningless-letter
    clauses: [squeak/perl-differences.extra, squeak/introduction.compile-letters]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: 'Squ\yk'
    flags: [extra]
    expect: error
  - id: meaningless-letter-passes-without-extra
    clauses: [squeak/perl-differences.extra]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: 'Squ\yk'
    subjects:
      - {subject: Squyk, expect: [Squyk]}
      - {subject: Squk, expect: no-match}
