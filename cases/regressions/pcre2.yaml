format: 1
cases:
  - id: jit-retries-loop-after-empty-branch
    clauses: [gregex/repetition.star]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(x|)[0-9]*x'
    note: The JIT of PCRE2 10.42 finds no match.
    link: https://github.com/PCRE2Project/pcre2/issues/336
    subjects:
      - {subject: x, expect: [x, {at: 0, text: ''}]}
      - {subject: x1x, expect: [x1x, {at: 0, text: x}]}
  - id: possessive-group-forgets-failed-attempt
    clauses: [gregex/atomic-grouping.possessive]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(\d)*+;'
    note: The JITs of PCRE2 10.42 and PCRE 8.39 report what the group captured in an earlier attempt.
    link: https://github.com/PCRE2Project/pcre2/issues/324
    subjects:
      - {subject: '7x;', expect: [';']}
      - {subject: '7;', expect: ['7;', '7']}
  - id: call-leaks-no-capture-below-a-later-group
    clauses: [pcre2/calls.captures]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(x|(y))-(?1)(z)'
    note: PCRE2 10.42 leaves group 2 as the call set it.
    link: https://github.com/PCRE2Project/pcre2/issues/261
    subject: 'x-yz'
    expect: ['x-yz', x, null, z]
  - id: refused-accept-backtracks-when-endanchored
    clauses: [pcre2/search-flags.endanchored]
    dialects: [pcre2@10.42, pcre2@10.47]
    pattern: '(?:(*ACCEPT)|xy)'
    flags: [endanchored, notempty]
    note: The JITs of PCRE2 10.42 and 10.47 find no match.
    link: https://github.com/PCRE2Project/pcre2/issues/357
    subject: xy
    expect: [xy]
  - id: then-moves-on-when-endanchored
    clauses: [pcre2/search-flags.endanchored]
    dialects: [pcre2@10.42, pcre2@10.47]
    pattern: '\d+?(*THEN)'
    flags: [endanchored]
    note: The JITs of PCRE2 10.42 and 10.47 find no match.
    link: https://github.com/PCRE2Project/pcre2/issues/359
    subject: '123'
    expect: ['3']
  - id: lookahead-letter-is-not-counted-twice
    clauses: [gregex/assertions.lookahead]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?=x)\d*x'
    note: PCRE2 10.42 and PCRE 8.39 look for a second x before they start.
    link: https://github.com/PCRE2Project/pcre2/pull/444
    subject: x
    expect: [x]
  - id: adjacent-pictographs-are-two-clusters
    clauses: [pcre2/clusters.emoji]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(\X)(\X)$'
    note: PCRE2 10.42 joins them with no joiner between.
    link: https://github.com/PCRE2Project/pcre2/issues/410
    subject: "\U0001F680\U0001F6F0"
    expect: ["\U0001F680\U0001F6F0", "\U0001F680", "\U0001F6F0"]
  - id: negated-class-of-non-digit-and-property
    clauses: [pcre2/classes.wide-members]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[^\D\p{Ll}]'
    note: PCRE2 10.42 and PCRE 8.39 forget that \D holds every wide character.
    link: https://github.com/PCRE2Project/pcre2/issues/497
    subjects:
      - {subject: "\u03A9", expect: no-match}
      - {subject: '5', expect: ['5']}
  - id: negated-class-of-two-negated-sets
    clauses: [pcre2/classes.wide-members]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[^\W\P{L}]'
    note: PCRE2 10.42 and PCRE 8.39 forget that \W holds every wide character.
    subjects:
      - {subject: "\u0436", expect: no-match}
      - {subject: z, expect: [z]}
  - id: hyphen-before-empty-quote-after-type
    clauses: [pcre2/classes.set-in-range]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[\s-\Q\E]'
    note: PCRE2 10.42 takes the hyphen for a range and rejects the pattern.
    link: https://github.com/PCRE2Project/pcre2/pull/544
    subjects:
      - {subject: '-', expect: ['-']}
      - {subject: a, expect: no-match}
  - id: property-negated-after-a-space
    clauses: [pcre2/properties.loose-names]
    dialects: [pcre2@10.42, pcre2@10.47]
    pattern: '\P{ ^Nd}'
    note: PCRE2 10.42 rejects the pattern; see item 8 of the change log of 10.45.
    subjects:
      - {subject: '5', expect: ['5']}
      - {subject: x, expect: no-match}
  - id: long-class-keeps-first-wide-character
    clauses: [gregex/square-brackets.wide-members]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[\x{fe}-\x{100}\x{a000}\x{a010}\x{a020}\x{a030}\x{a040}\x{a050}]'
    note: PCRE2 10.47 drops U+0100 from the class.
    link: https://github.com/PCRE2Project/pcre2/issues/833
    subjects:
      - {subject: "\u0100", expect: ["\u0100"]}
      - {subject: "\u0101", expect: no-match}
  - id: extended-class-after-lookbehind
    clauses: [pcre2/extended-classes.operators]
    dialects: [pcre2@10.47]
    pattern: '(?<=x)(?[\d&[0-4]])'
    note: PCRE2 10.47 rejects the pattern.
    link: https://github.com/PCRE2Project/pcre2/pull/961
    subjects:
      - {subject: x3, expect: ['3']}
      - {subject: x7, expect: no-match}
  - id: dot-gives-back-a-line-break
    clauses: [gregex/repetition.gives-back]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'x.*\R'
    note: PCRE2 and PCRE 8.39 make the loop possessive, though dot matches CR.
    subject: "xy\r"
    expect: ["xy\r"]
  - id: line-breaks-give-one-back-to-space
    clauses: [gregex/repetition.gives-back]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'x\R*\s'
    note: PCRE2 and PCRE 8.39 make the loop possessive, though \s matches LF.
    subject: "x\n"
    expect: ["x\n"]
  - id: non-space-gives-back-no-break-space
    clauses: [gregex/repetition.gives-back]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'x\S+\h'
    mode: bytes
    note: PCRE2 and PCRE 8.39 make the loop possessive, though \S matches A0.
    subject: "xy\xA0"
    expect: ["xy\xA0"]
  - id: mark-joins-regional-indicator
    clauses: [pcre2/clusters.extenders]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\X'
    note: PCRE2 and PCRE 8.39 end the cluster before the mark.
    subject: "\U0001F1FA\u0308"
    expect: ["\U0001F1FA\u0308"]
  - id: prepend-joins-pictograph
    clauses: [pcre2/clusters.prepend]
    dialects: [pcre2@10.42, pcre2@10.47]
    pattern: '\X'
    note: PCRE2 ends the cluster after the prepend character.
    subject: "\u06DD\u2603"
    expect: ["\u06DD\u2603"]
  - id: script-run-of-shared-kana-mark-then-han
    clauses: [pcre2/script-runs.han]
    dialects: [pcre2@10.42, pcre2@10.47]
    pattern: '^(*sr:..)'
    note: PCRE2 accepts the two characters in one order only.
    subjects:
      - {subject: "\u30FC\u5C71", expect: ["\u30FC\u5C71"]}
      - {subject: "\u5C71\u30FC", expect: ["\u5C71\u30FC"]}
      - {subject: "a\u5C71", expect: no-match}
  - id: script-run-keeps-hangul-from-bopomofo
    clauses: [pcre2/script-runs.han]
    dialects: [pcre2@10.42, pcre2@10.47]
    pattern: '(*sr:.+)'
    note: PCRE2 accepts the mixture that pcre2unicode gives as its example of what is no run.
    subject: "\u5C71\uD55C\u3106"
    expect: ["\u5C71\uD55C"]
  - id: mirrored-property-without-a-mirror-glyph
    clauses: [pcre2/properties.binary]
    dialects: [pcre2@10.42, pcre2@10.47]
    pattern: '\p{Bidi_Mirrored}'
    note: PCRE2 has only the characters that another character mirrors.
    subjects:
      - {subject: "\u222B", expect: ["\u222B"]}
      - {subject: '(', expect: ['(']}
      - {subject: a, expect: no-match}
  - id: ignored-skip-lets-anchored-search-go-on
    clauses: [pcre2/verbs.skip-to-mark]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*SKIP:x)a|b?'
    flags: [anchored]
    note: The interpreters of PCRE2 and PCRE 8.39 find no match.
    subjects:
      - {subject: c, expect: [{at: 0, text: ''}]}
      - {subject: '', expect: ['']}
  - id: recursion-in-first-branch-is-retried
    clauses: [pcre2/calls.backtracking]
    dialects: [pcre2@10.42, pcre2@10.47]
    pattern: '[xy](?R)x|'
    note: The interpreter of PCRE2 10.42 reports an empty match.
    subject: xxx
    expect: [{at: 0, text: xx}]
  - id: one-branch-condition-in-lookbehind-may-be-empty
    clauses: [pcre2/lookbehind.variable]
    dialects: [pcre2@10.47]
    pattern: '(x)?(?<=(?(1)yy))z'
    note: PCRE2 10.47 measures the lookbehind as if the branch were always taken.
    subject: z
    expect: [z]
  - id: call-returns-group-in-lookbehind
    clauses: [pcre2/calls.returned-captures]
    dialects: [pcre2@10.47]
    pattern: '(x)(?<=(?1(1)))y'
    note: PCRE2 10.47 rejects the pattern.
    subject: xy
    expect: [xy, x]
  - id: accept-in-called-group-of-a-lookahead
    clauses: [pcre2/verb-contexts.accept-in-call]
    dialects: [pcre2@10.42, pcre2@10.47]
    pattern: '(?2)x(?=(y?)((*ACCEPT)))'
    note: The interpreters of PCRE2 10.42 and 10.47 end the search with an undocumented error code.
    subject: x
    expect: [x, {at: 1, text: ''}, {at: 1, text: ''}]
