format: 1
cases:
  - id: overlapping-words-find-the-earliest
    clauses: [gregex/vertical-bar.separates]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'mnoz|nopq|o[12]'
    note: Perl 5.36 as released finds no match; Debian's has the fix.
    link: https://github.com/Perl/perl5/issues/22892
    subject: mnopq
    expect: [nopq]
  - id: negative-lookahead-leaves-no-capture
    clauses: [gregex/assertions.negative-captures]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?!(\d)x)\d+'
    note: Perl 5.36 leaves the group set.
    link: https://github.com/Perl/perl5/issues/14387
    subjects:
      - {subject: '12', expect: ['12']}
      - {subject: '1x', expect: no-match}
  - id: zero-count-consumes-nothing-in-text
    clauses: [gregex/repetition.zero]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'xy{0}z'
    note: Perl 5.36 lets the letter match once in a UTF-8 subject.
    subjects:
      - {subject: xyz, expect: no-match}
      - {subject: xz, expect: [xz]}
  - id: caseless-count-checks-every-letter
    clauses: [pcre2/case-folding.sets]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'σ{4}'
    flags: [caseless]
    note: Perl 5.36 accepts U+0383, which is no sigma.
    subjects:
      - {subject: "\u03C3\u0383\u03C2\u03A3", expect: no-match}
      - {subject: "\u03C3\u03C2\u03C3\u03A3", expect: ["\u03C3\u03C2\u03C3\u03A3"]}
  - id: optional-line-break-is-not-split
    clauses: [gregex/newline-sequences.crlf-is-indivisible]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'x\R?\n'
    note: Perl 5.36 gives back half of CR LF.
    subjects:
      - {subject: "x\r\n", expect: no-match}
      - {subject: "x\n", expect: ["x\n"]}
  - id: lazy-line-breaks-take-crlf-whole
    clauses: [gregex/newline-sequences.crlf-is-indivisible]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\R*?x'
    note: Perl 5.36 starts at the LF.
    subject: "\r\nx"
    expect: ["\r\nx"]
  - id: condition-sees-earlier-iteration-of-its-group
    clauses: [gregex/conditionals.by-number]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^((?(1)y|x)){2}$'
    note: Perl 5.36 finds no match.
    subject: xy
    expect: [xy, 'y']
  - id: empty-lookahead-is-a-true-condition
    clauses: [gregex/assertions.lookahead]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(?(?=)x|y)'
    note: Perl 5.36 takes it to be false.
    subjects:
      - {subject: x, expect: [x]}
      - {subject: 'y', expect: no-match}
  - id: call-to-unused-group-of-fixed-length
    clauses: [pcre2/calls.forms]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(xy){0}-(?1)'
    note: Perl 5.36 finds no match.
    subject: '-xy'
    expect: ['-xy']
  - id: atomic-group-in-lookbehind
    clauses: [gregex/assertions.lookbehind]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<=(?>x))y'
    note: Perl 5.36 finds no match.
    subjects:
      - {subject: xy, expect: ['y']}
      - {subject: zy, expect: no-match}
  - id: accept-in-atomic-group-ends-the-match
    clauses: [pcre2/verbs.accept]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'x(?>(*ACCEPT))y'
    note: Perl 5.36 ends only the atomic group.
    subject: xz
    expect: [x]
  - id: abandoned-branch-leaves-no-capture
    clauses: [gregex/repetition.nested-captures]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^((x)|xy)+$'
    note: Perl 5.36 keeps what the abandoned branch captured.
    subject: xxy
    expect: [xxy, xy, {at: 0, text: x}]
  - id: atomic-script-run-repeats
    clauses: [pcre2/script-runs.atomic]
    dialects: [pcre2@10.42, pcre2@10.47]
    pattern: '(*asr:.)*'
    note: Perl 5.36 stops after one iteration.
    subject: "\u0416\u0436"
    expect: ["\u0416\u0436"]
