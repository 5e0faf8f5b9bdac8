# A repeat must give back a character that its follower can match. Each lookahead tries one follower.
format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: digit-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\d+\d)(?=\d+\S)(?=\d+\w)(?=\d+\H)(?=\d+\V)(?=\d+[^b])(?=\d+[^b-c])(?=\d+[\0-\x{ff}])(?=\d+[\0-\x{ffff}])(?=\d+1)'
    subjects:
      - {subject: '11', expect: [{at: 0, text: ''}]}
      - {subject: '1', expect: no-match}
  - id: digit-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\d+\P{L})(?=\d+\p{N})(?=\d+\P{Lu})(?=\d+\p{Nd})(?=\d+\P{L&})(?=\d+\P{Han})(?=\d+\p{Xan})(?=\d+\P{Xsp})(?=\d+\p{Xwd})'
    subjects:
      - {subject: '11', expect: [{at: 0, text: ''}]}
      - {subject: '1', expect: no-match}
  - id: non-digit-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\D+\D)(?=\D+\S)(?=\D+\W)(?=\D+\H)(?=\D+\V)(?=\D+[^b])(?=\D+[^b-c])(?=\D+[\0-\x{ffff}])(?=\D+Ā)'
    subjects:
      - {subject: 'ĀĀ', expect: [{at: 0, text: ''}]}
      - {subject: 'Ā', expect: no-match}
  - id: non-digit-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\D+\p{L})(?=\D+\P{N})(?=\D+\p{Lu})(?=\D+\P{Nd})(?=\D+\p{L&})(?=\D+\P{Han})(?=\D+\p{Xan})(?=\D+\P{Xsp})(?=\D+\p{Xwd})'
    subjects:
      - {subject: 'ĀĀ', expect: [{at: 0, text: ''}]}
      - {subject: 'Ā', expect: no-match}
  - id: space-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\s+\D)(?=\s+\s)(?=\s+\W)(?=\s+\h)(?=\s+\V)(?=\s+[^b])(?=\s+[^b-c])(?=\s+[\0-\x{ff}])(?=\s+[\0-\x{ffff}])(?=\s+\x{20})'
    subjects:
      - {subject: '  ', expect: [{at: 0, text: ''}]}
      - {subject: ' ', expect: no-match}
  - id: space-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\s+\P{L})(?=\s+\P{N})(?=\s+\P{Lu})(?=\s+\P{Nd})(?=\s+\P{L&})(?=\s+\P{Han})(?=\s+\P{Xan})(?=\s+\p{Xsp})(?=\s+\P{Xwd})'
    subjects:
      - {subject: '  ', expect: [{at: 0, text: ''}]}
      - {subject: ' ', expect: no-match}
  - id: non-space-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\S+\D)(?=\S+\S)(?=\S+\W)(?=\S+\H)(?=\S+\V)(?=\S+[^b])(?=\S+[^b-c])(?=\S+[\0-\x{ffff}])(?=\S+Ā)'
    subjects:
      - {subject: 'ĀĀ', expect: [{at: 0, text: ''}]}
      - {subject: 'Ā', expect: no-match}
  - id: non-space-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\S+\p{L})(?=\S+\P{N})(?=\S+\p{Lu})(?=\S+\P{Nd})(?=\S+\p{L&})(?=\S+\P{Han})(?=\S+\p{Xan})(?=\S+\P{Xsp})(?=\S+\p{Xwd})'
    subjects:
      - {subject: 'ĀĀ', expect: [{at: 0, text: ''}]}
      - {subject: 'Ā', expect: no-match}
  - id: word-character-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\w+\D)(?=\w+\S)(?=\w+\w)(?=\w+\H)(?=\w+\V)(?=\w+[^b])(?=\w+[^b-c])(?=\w+[\0-\x{ff}])(?=\w+[\0-\x{ffff}])(?=\w+a)'
    subjects:
      - {subject: aa, expect: [{at: 0, text: ''}]}
      - {subject: a, expect: no-match}
  - id: word-character-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\w+\p{L})(?=\w+\P{N})(?=\w+\P{Lu})(?=\w+\P{Nd})(?=\w+\p{L&})(?=\w+\P{Han})(?=\w+\p{Xan})(?=\w+\P{Xsp})(?=\w+\p{Xwd})'
    subjects:
      - {subject: aa, expect: [{at: 0, text: ''}]}
      - {subject: a, expect: no-match}
  - id: non-word-character-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\W+\D)(?=\W+\S)(?=\W+\W)(?=\W+\H)(?=\W+\V)(?=\W+[^b])(?=\W+[^b-c])(?=\W+[\0-\x{ffff}])(?=\W+Ā)'
    subjects:
      - {subject: 'ĀĀ', expect: [{at: 0, text: ''}]}
      - {subject: 'Ā', expect: no-match}
  - id: non-word-character-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\W+\p{L})(?=\W+\P{N})(?=\W+\p{Lu})(?=\W+\P{Nd})(?=\W+\p{L&})(?=\W+\P{Han})(?=\W+\p{Xan})(?=\W+\P{Xsp})(?=\W+\p{Xwd})'
    subjects:
      - {subject: 'ĀĀ', expect: [{at: 0, text: ''}]}
      - {subject: 'Ā', expect: no-match}
  - id: horizontal-space-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\h+\D)(?=\h+\W)(?=\h+\h)(?=\h+\V)(?=\h+[^b])(?=\h+[^b-c])(?=\h+[\0-\x{ffff}])(?=\h+\x{2003})'
    subjects:
      - {subject: "\u2003\u2003", expect: [{at: 0, text: ''}]}
      - {subject: "\u2003", expect: no-match}
  - id: horizontal-space-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\h+\P{L})(?=\h+\P{N})(?=\h+\P{Lu})(?=\h+\P{Nd})(?=\h+\P{L&})(?=\h+\P{Han})(?=\h+\P{Xan})(?=\h+\p{Xsp})(?=\h+\P{Xwd})'
    subjects:
      - {subject: "\u2003\u2003", expect: [{at: 0, text: ''}]}
      - {subject: "\u2003", expect: no-match}
  - id: non-horizontal-space-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\H+\D)(?=\H+\S)(?=\H+\w)(?=\H+\H)(?=\H+\V)(?=\H+[^b])(?=\H+[^b-c])(?=\H+[\0-\x{ff}])(?=\H+[\0-\x{ffff}])(?=\H+a)'
    subjects:
      - {subject: aa, expect: [{at: 0, text: ''}]}
      - {subject: a, expect: no-match}
  - id: non-horizontal-space-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\H+\p{L})(?=\H+\P{N})(?=\H+\P{Lu})(?=\H+\P{Nd})(?=\H+\p{L&})(?=\H+\P{Han})(?=\H+\p{Xan})(?=\H+\P{Xsp})(?=\H+\p{Xwd})'
    subjects:
      - {subject: aa, expect: [{at: 0, text: ''}]}
      - {subject: a, expect: no-match}
  - id: vertical-space-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\v+\D)(?=\v+\W)(?=\v+\H)(?=\v+\v)(?=\v+[^b])(?=\v+[^b-c])(?=\v+[\0-\x{ffff}])(?=\v+\x{2028})'
    subjects:
      - {subject: "\u2028\u2028", expect: [{at: 0, text: ''}]}
      - {subject: "\u2028", expect: no-match}
  - id: vertical-space-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\v+\P{L})(?=\v+\P{N})(?=\v+\P{Lu})(?=\v+\P{Nd})(?=\v+\P{L&})(?=\v+\P{Han})(?=\v+\P{Xan})(?=\v+\p{Xsp})(?=\v+\P{Xwd})'
    subjects:
      - {subject: "\u2028\u2028", expect: [{at: 0, text: ''}]}
      - {subject: "\u2028", expect: no-match}
  - id: non-vertical-space-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\V+\D)(?=\V+\S)(?=\V+\w)(?=\V+\H)(?=\V+\V)(?=\V+[^b])(?=\V+[^b-c])(?=\V+[\0-\x{ff}])(?=\V+[\0-\x{ffff}])(?=\V+a)'
    subjects:
      - {subject: aa, expect: [{at: 0, text: ''}]}
      - {subject: a, expect: no-match}
  - id: non-vertical-space-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\V+\p{L})(?=\V+\P{N})(?=\V+\P{Lu})(?=\V+\P{Nd})(?=\V+\p{L&})(?=\V+\P{Han})(?=\V+\p{Xan})(?=\V+\P{Xsp})(?=\V+\p{Xwd})'
    subjects:
      - {subject: aa, expect: [{at: 0, text: ''}]}
      - {subject: a, expect: no-match}
  - id: class-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=[a-c]+\D)(?=[a-c]+\S)(?=[a-c]+\w)(?=[a-c]+\H)(?=[a-c]+\V)(?=[a-c]+[^b])(?=[a-c]+[\0-\x{ff}])(?=[a-c]+[\0-\x{ffff}])(?=[a-c]+c)'
    subjects:
      - {subject: cc, expect: [{at: 0, text: ''}]}
      - {subject: c, expect: no-match}
  - id: class-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=[a-c]+\p{L})(?=[a-c]+\P{N})(?=[a-c]+\P{Lu})(?=[a-c]+\P{Nd})(?=[a-c]+\p{L&})(?=[a-c]+\P{Han})(?=[a-c]+\p{Xan})(?=[a-c]+\P{Xsp})(?=[a-c]+\p{Xwd})'
    subjects:
      - {subject: cc, expect: [{at: 0, text: ''}]}
      - {subject: c, expect: no-match}
  - id: negated-class-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=[^a-c]+\D)(?=[^a-c]+\S)(?=[^a-c]+\W)(?=[^a-c]+\H)(?=[^a-c]+\V)(?=[^a-c]+[^b])(?=[^a-c]+[^b-c])(?=[^a-c]+[\0-\x{ffff}])(?=[^a-c]+Ā)'
    subjects:
      - {subject: 'ĀĀ', expect: [{at: 0, text: ''}]}
      - {subject: 'Ā', expect: no-match}
  - id: negated-class-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=[^a-c]+\p{L})(?=[^a-c]+\P{N})(?=[^a-c]+\p{Lu})(?=[^a-c]+\P{Nd})(?=[^a-c]+\p{L&})(?=[^a-c]+\P{Han})(?=[^a-c]+\p{Xan})(?=[^a-c]+\P{Xsp})(?=[^a-c]+\p{Xwd})'
    subjects:
      - {subject: 'ĀĀ', expect: [{at: 0, text: ''}]}
      - {subject: 'Ā', expect: no-match}
  - id: wide-class-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=[aĀ-Ă]+\D)(?=[aĀ-Ă]+\S)(?=[aĀ-Ă]+\W)(?=[aĀ-Ă]+\H)(?=[aĀ-Ă]+\V)(?=[aĀ-Ă]+[^b])(?=[aĀ-Ă]+[^b-c])(?=[aĀ-Ă]+[\0-\x{ffff}])(?=[aĀ-Ă]+Ă)'
    subjects:
      - {subject: 'ĂĂ', expect: [{at: 0, text: ''}]}
      - {subject: 'Ă', expect: no-match}
  - id: wide-class-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=[aĀ-Ă]+\p{L})(?=[aĀ-Ă]+\P{N})(?=[aĀ-Ă]+\p{Lu})(?=[aĀ-Ă]+\P{Nd})(?=[aĀ-Ă]+\p{L&})(?=[aĀ-Ă]+\P{Han})(?=[aĀ-Ă]+\p{Xan})(?=[aĀ-Ă]+\P{Xsp})(?=[aĀ-Ă]+\p{Xwd})'
    subjects:
      - {subject: 'ĂĂ', expect: [{at: 0, text: ''}]}
      - {subject: 'Ă', expect: no-match}
  - id: negated-letter-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=[^a]+\D)(?=[^a]+\S)(?=[^a]+\w)(?=[^a]+\H)(?=[^a]+\V)(?=[^a]+[\0-\x{ff}])(?=[^a]+[\0-\x{ffff}])(?=[^a]+b)'
    subjects:
      - {subject: bb, expect: [{at: 0, text: ''}]}
      - {subject: b, expect: no-match}
  - id: negated-letter-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=[^a]+\p{L})(?=[^a]+\P{N})(?=[^a]+\P{Lu})(?=[^a]+\P{Nd})(?=[^a]+\p{L&})(?=[^a]+\P{Han})(?=[^a]+\p{Xan})(?=[^a]+\P{Xsp})(?=[^a]+\p{Xwd})'
    subjects:
      - {subject: bb, expect: [{at: 0, text: ''}]}
      - {subject: b, expect: no-match}
  - id: letter-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=a+\D)(?=a+\S)(?=a+\w)(?=a+\H)(?=a+\V)(?=a+[^b])(?=a+[^b-c])(?=a+[\0-\x{ff}])(?=a+[\0-\x{ffff}])(?=a+a)'
    subjects:
      - {subject: aa, expect: [{at: 0, text: ''}]}
      - {subject: a, expect: no-match}
  - id: letter-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=a+\p{L})(?=a+\P{N})(?=a+\P{Lu})(?=a+\P{Nd})(?=a+\p{L&})(?=a+\P{Han})(?=a+\p{Xan})(?=a+\P{Xsp})(?=a+\p{Xwd})'
    subjects:
      - {subject: aa, expect: [{at: 0, text: ''}]}
      - {subject: a, expect: no-match}
  - id: high-letter-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=ÿ+\D)(?=ÿ+\S)(?=ÿ+\W)(?=ÿ+\H)(?=ÿ+\V)(?=ÿ+[^b])(?=ÿ+[^b-c])(?=ÿ+[\0-\x{ff}])(?=ÿ+[\0-\x{ffff}])(?=ÿ+ÿ)'
    subjects:
      - {subject: 'ÿÿ', expect: [{at: 0, text: ''}]}
      - {subject: 'ÿ', expect: no-match}
  - id: high-letter-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=ÿ+\p{L})(?=ÿ+\P{N})(?=ÿ+\P{Lu})(?=ÿ+\P{Nd})(?=ÿ+\p{L&})(?=ÿ+\P{Han})(?=ÿ+\p{Xan})(?=ÿ+\P{Xsp})(?=ÿ+\p{Xwd})'
    subjects:
      - {subject: 'ÿÿ', expect: [{at: 0, text: ''}]}
      - {subject: 'ÿ', expect: no-match}
  - id: wide-letter-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=Ā+\D)(?=Ā+\S)(?=Ā+\W)(?=Ā+\H)(?=Ā+\V)(?=Ā+[^b])(?=Ā+[^b-c])(?=Ā+[\0-\x{ffff}])(?=Ā+Ā)'
    subjects:
      - {subject: 'ĀĀ', expect: [{at: 0, text: ''}]}
      - {subject: 'Ā', expect: no-match}
  - id: wide-letter-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=Ā+\p{L})(?=Ā+\P{N})(?=Ā+\p{Lu})(?=Ā+\P{Nd})(?=Ā+\p{L&})(?=Ā+\P{Han})(?=Ā+\p{Xan})(?=Ā+\P{Xsp})(?=Ā+\p{Xwd})'
    subjects:
      - {subject: 'ĀĀ', expect: [{at: 0, text: ''}]}
      - {subject: 'Ā', expect: no-match}
  - id: upper-case-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\p{Lu}+\D)(?=\p{Lu}+\S)(?=\p{Lu}+\W)(?=\p{Lu}+\H)(?=\p{Lu}+\V)(?=\p{Lu}+[^b])(?=\p{Lu}+[^b-c])(?=\p{Lu}+[\0-\x{ffff}])(?=\p{Lu}+Ā)'
    subjects:
      - {subject: 'ĀĀ', expect: [{at: 0, text: ''}]}
      - {subject: 'Ā', expect: no-match}
  - id: upper-case-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\p{Lu}+\p{L})(?=\p{Lu}+\P{N})(?=\p{Lu}+\p{Lu})(?=\p{Lu}+\P{Nd})(?=\p{Lu}+\p{L&})(?=\p{Lu}+\P{Han})(?=\p{Lu}+\p{Xan})(?=\p{Lu}+\P{Xsp})(?=\p{Lu}+\p{Xwd})'
    subjects:
      - {subject: 'ĀĀ', expect: [{at: 0, text: ''}]}
      - {subject: 'Ā', expect: no-match}
  - id: non-upper-case-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\P{Lu}+\D)(?=\P{Lu}+\S)(?=\P{Lu}+\W)(?=\P{Lu}+\H)(?=\P{Lu}+\V)(?=\P{Lu}+[^b])(?=\P{Lu}+[^b-c])(?=\P{Lu}+[\0-\x{ffff}])(?=\P{Lu}+ā)'
    subjects:
      - {subject: 'āā', expect: [{at: 0, text: ''}]}
      - {subject: 'ā', expect: no-match}
  - id: non-upper-case-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\P{Lu}+\p{L})(?=\P{Lu}+\P{N})(?=\P{Lu}+\P{Lu})(?=\P{Lu}+\p{L&})(?=\P{Lu}+\P{Han})(?=\P{Lu}+\p{Xan})(?=\P{Lu}+\P{Xsp})(?=\P{Lu}+\p{Xwd})'
    subjects:
      - {subject: 'āā', expect: [{at: 0, text: ''}]}
      - {subject: 'ā', expect: no-match}
  - id: letters-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\p{L}+\D)(?=\p{L}+\S)(?=\p{L}+\w)(?=\p{L}+\H)(?=\p{L}+\V)(?=\p{L}+[^b])(?=\p{L}+[^b-c])(?=\p{L}+[\0-\x{ff}])(?=\p{L}+[\0-\x{ffff}])(?=\p{L}+a)'
    subjects:
      - {subject: aa, expect: [{at: 0, text: ''}]}
      - {subject: a, expect: no-match}
  - id: letters-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\p{L}+\p{L})(?=\p{L}+\P{N})(?=\p{L}+\P{Lu})(?=\p{L}+\P{Nd})(?=\p{L}+\p{L&})(?=\p{L}+\P{Han})(?=\p{L}+\p{Xan})(?=\p{L}+\P{Xsp})(?=\p{L}+\p{Xwd})'
    subjects:
      - {subject: aa, expect: [{at: 0, text: ''}]}
      - {subject: a, expect: no-match}
  - id: non-letters-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\P{L}+\d)(?=\P{L}+\S)(?=\P{L}+\w)(?=\P{L}+\H)(?=\P{L}+\V)(?=\P{L}+[^b])(?=\P{L}+[^b-c])(?=\P{L}+[\0-\x{ff}])(?=\P{L}+[\0-\x{ffff}])(?=\P{L}+1)'
    subjects:
      - {subject: '11', expect: [{at: 0, text: ''}]}
      - {subject: '1', expect: no-match}
  - id: non-letters-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\P{L}+\P{L})(?=\P{L}+\p{N})(?=\P{L}+\P{Lu})(?=\P{L}+\p{Nd})(?=\P{L}+\P{L&})(?=\P{L}+\P{Han})(?=\P{L}+\p{Xan})(?=\P{L}+\P{Xsp})(?=\P{L}+\p{Xwd})'
    subjects:
      - {subject: '11', expect: [{at: 0, text: ''}]}
      - {subject: '1', expect: no-match}
  - id: cased-letter-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\p{L&}+\D)(?=\p{L&}+\S)(?=\p{L&}+\W)(?=\p{L&}+\H)(?=\p{L&}+\V)(?=\p{L&}+[^b])(?=\p{L&}+[^b-c])(?=\p{L&}+[\0-\x{ffff}])(?=\p{L&}+ǅ)'
    subjects:
      - {subject: 'ǅǅ', expect: [{at: 0, text: ''}]}
      - {subject: 'ǅ', expect: no-match}
  - id: cased-letter-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\p{L&}+\p{L})(?=\p{L&}+\P{N})(?=\p{L&}+\P{Lu})(?=\p{L&}+\P{Nd})(?=\p{L&}+\p{L&})(?=\p{L&}+\P{Han})(?=\p{L&}+\p{Xan})(?=\p{L&}+\P{Xsp})(?=\p{L&}+\p{Xwd})'
    subjects:
      - {subject: 'ǅǅ', expect: [{at: 0, text: ''}]}
      - {subject: 'ǅ', expect: no-match}
  - id: script-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\p{sc:Greek}+\D)(?=\p{sc:Greek}+\S)(?=\p{sc:Greek}+\W)(?=\p{sc:Greek}+\H)(?=\p{sc:Greek}+\V)(?=\p{sc:Greek}+[^b])(?=\p{sc:Greek}+[^b-c])(?=\p{sc:Greek}+[\0-\x{ffff}])(?=\p{sc:Greek}+α)'
    subjects:
      - {subject: 'αα', expect: [{at: 0, text: ''}]}
      - {subject: 'α', expect: no-match}
  - id: script-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\p{sc:Greek}+\p{L})(?=\p{sc:Greek}+\P{N})(?=\p{sc:Greek}+\P{Lu})(?=\p{sc:Greek}+\P{Nd})(?=\p{sc:Greek}+\p{L&})(?=\p{sc:Greek}+\p{Greek})(?=\p{sc:Greek}+\P{Han})(?=\p{sc:Greek}+\p{Xan})(?=\p{sc:Greek}+\P{Xsp})(?=\p{sc:Greek}+\p{Xwd})'
    subjects:
      - {subject: 'αα', expect: [{at: 0, text: ''}]}
      - {subject: 'α', expect: no-match}
  - id: script-extension-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\p{Greek}+\D)(?=\p{Greek}+\S)(?=\p{Greek}+\W)(?=\p{Greek}+\H)(?=\p{Greek}+\V)(?=\p{Greek}+[^b])(?=\p{Greek}+[^b-c])(?=\p{Greek}+[\0-\x{ffff}])(?=\p{Greek}+α)'
    subjects:
      - {subject: 'αα', expect: [{at: 0, text: ''}]}
      - {subject: 'α', expect: no-match}
  - id: script-extension-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\p{Greek}+\p{L})(?=\p{Greek}+\P{N})(?=\p{Greek}+\P{Lu})(?=\p{Greek}+\P{Nd})(?=\p{Greek}+\p{L&})(?=\p{Greek}+\p{Greek})(?=\p{Greek}+\P{Han})(?=\p{Greek}+\p{Xan})(?=\p{Greek}+\P{Xsp})(?=\p{Greek}+\p{Xwd})'
    subjects:
      - {subject: 'αα', expect: [{at: 0, text: ''}]}
      - {subject: 'α', expect: no-match}
  - id: other-script-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\P{Greek}+\D)(?=\P{Greek}+\S)(?=\P{Greek}+\w)(?=\P{Greek}+\H)(?=\P{Greek}+\V)(?=\P{Greek}+[^b])(?=\P{Greek}+[^b-c])(?=\P{Greek}+[\0-\x{ff}])(?=\P{Greek}+[\0-\x{ffff}])(?=\P{Greek}+a)'
    subjects:
      - {subject: aa, expect: [{at: 0, text: ''}]}
      - {subject: a, expect: no-match}
  - id: other-script-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\P{Greek}+\p{L})(?=\P{Greek}+\P{N})(?=\P{Greek}+\P{Lu})(?=\P{Greek}+\P{Nd})(?=\P{Greek}+\p{L&})(?=\P{Greek}+\p{Xan})(?=\P{Greek}+\P{Xsp})(?=\P{Greek}+\p{Xwd})'
    subjects:
      - {subject: aa, expect: [{at: 0, text: ''}]}
      - {subject: a, expect: no-match}
  - id: alphanumeric-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\p{Xan}+\d)(?=\p{Xan}+\S)(?=\p{Xan}+\w)(?=\p{Xan}+\H)(?=\p{Xan}+\V)(?=\p{Xan}+[^b])(?=\p{Xan}+[^b-c])(?=\p{Xan}+[\0-\x{ff}])(?=\p{Xan}+[\0-\x{ffff}])(?=\p{Xan}+1)'
    subjects:
      - {subject: '11', expect: [{at: 0, text: ''}]}
      - {subject: '1', expect: no-match}
  - id: alphanumeric-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\p{Xan}+\P{L})(?=\p{Xan}+\p{N})(?=\p{Xan}+\P{Lu})(?=\p{Xan}+\p{Nd})(?=\p{Xan}+\P{Han})(?=\p{Xan}+\p{Xan})(?=\p{Xan}+\P{Xsp})(?=\p{Xan}+\p{Xwd})'
    subjects:
      - {subject: '11', expect: [{at: 0, text: ''}]}
      - {subject: '1', expect: no-match}
  - id: non-alphanumeric-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\P{Xan}+\D)(?=\P{Xan}+\S)(?=\P{Xan}+\w)(?=\P{Xan}+\H)(?=\P{Xan}+\V)(?=\P{Xan}+[^b])(?=\P{Xan}+[^b-c])(?=\P{Xan}+[\0-\x{ff}])(?=\P{Xan}+[\0-\x{ffff}])(?=\P{Xan}+\x{5f})'
    subjects:
      - {subject: '__', expect: [{at: 0, text: ''}]}
      - {subject: '_', expect: no-match}
  - id: non-alphanumeric-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\P{Xan}+\P{L})(?=\P{Xan}+\P{N})(?=\P{Xan}+\P{Lu})(?=\P{Xan}+\P{Nd})(?=\P{Xan}+\P{L&})(?=\P{Xan}+\P{Han})(?=\P{Xan}+\P{Xan})(?=\P{Xan}+\P{Xsp})(?=\P{Xan}+\p{Xwd})'
    subjects:
      - {subject: '__', expect: [{at: 0, text: ''}]}
      - {subject: '_', expect: no-match}
  - id: space-property-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\p{Xsp}+\D)(?=\p{Xsp}+\s)(?=\p{Xsp}+\W)(?=\p{Xsp}+\h)(?=\p{Xsp}+\V)(?=\p{Xsp}+[^b])(?=\p{Xsp}+[^b-c])(?=\p{Xsp}+[\0-\x{ff}])(?=\p{Xsp}+[\0-\x{ffff}])(?=\p{Xsp}+\x{9})'
    subjects:
      - {subject: "\t\t", expect: [{at: 0, text: ''}]}
      - {subject: "\t", expect: no-match}
  - id: space-property-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\p{Xsp}+\P{L})(?=\p{Xsp}+\P{N})(?=\p{Xsp}+\P{Lu})(?=\p{Xsp}+\P{Nd})(?=\p{Xsp}+\P{L&})(?=\p{Xsp}+\P{Han})(?=\p{Xsp}+\P{Xan})(?=\p{Xsp}+\p{Xsp})(?=\p{Xsp}+\P{Xwd})'
    subjects:
      - {subject: "\t\t", expect: [{at: 0, text: ''}]}
      - {subject: "\t", expect: no-match}
  - id: non-space-property-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\P{Xsp}+\D)(?=\P{Xsp}+\S)(?=\P{Xsp}+\w)(?=\P{Xsp}+\H)(?=\P{Xsp}+\V)(?=\P{Xsp}+[^b])(?=\P{Xsp}+[^b-c])(?=\P{Xsp}+[\0-\x{ff}])(?=\P{Xsp}+[\0-\x{ffff}])(?=\P{Xsp}+a)'
    subjects:
      - {subject: aa, expect: [{at: 0, text: ''}]}
      - {subject: a, expect: no-match}
  - id: non-space-property-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\P{Xsp}+\p{L})(?=\P{Xsp}+\P{N})(?=\P{Xsp}+\P{Lu})(?=\P{Xsp}+\P{Nd})(?=\P{Xsp}+\p{L&})(?=\P{Xsp}+\P{Han})(?=\P{Xsp}+\p{Xan})(?=\P{Xsp}+\P{Xsp})(?=\P{Xsp}+\p{Xwd})'
    subjects:
      - {subject: aa, expect: [{at: 0, text: ''}]}
      - {subject: a, expect: no-match}
  - id: word-property-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\p{Xwd}+\D)(?=\p{Xwd}+\S)(?=\p{Xwd}+\w)(?=\p{Xwd}+\H)(?=\p{Xwd}+\V)(?=\p{Xwd}+[^b])(?=\p{Xwd}+[^b-c])(?=\p{Xwd}+[\0-\x{ff}])(?=\p{Xwd}+[\0-\x{ffff}])(?=\p{Xwd}+\x{5f})'
    subjects:
      - {subject: '__', expect: [{at: 0, text: ''}]}
      - {subject: '_', expect: no-match}
  - id: word-property-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\p{Xwd}+\P{L})(?=\p{Xwd}+\P{N})(?=\p{Xwd}+\P{Lu})(?=\p{Xwd}+\P{Nd})(?=\p{Xwd}+\P{L&})(?=\p{Xwd}+\P{Han})(?=\p{Xwd}+\P{Xan})(?=\p{Xwd}+\P{Xsp})(?=\p{Xwd}+\p{Xwd})'
    subjects:
      - {subject: '__', expect: [{at: 0, text: ''}]}
      - {subject: '_', expect: no-match}
  - id: non-word-property-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\P{Xwd}+\D)(?=\P{Xwd}+\S)(?=\P{Xwd}+\W)(?=\P{Xwd}+\H)(?=\P{Xwd}+\V)(?=\P{Xwd}+[^b])(?=\P{Xwd}+[^b-c])(?=\P{Xwd}+[\0-\x{ff}])(?=\P{Xwd}+[\0-\x{ffff}])(?=\P{Xwd}+\x{2d})'
    subjects:
      - {subject: '--', expect: [{at: 0, text: ''}]}
      - {subject: '-', expect: no-match}
  - id: non-word-property-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=\P{Xwd}+\P{L})(?=\P{Xwd}+\P{N})(?=\P{Xwd}+\P{Lu})(?=\P{Xwd}+\P{Nd})(?=\P{Xwd}+\P{L&})(?=\P{Xwd}+\P{Han})(?=\P{Xwd}+\P{Xan})(?=\P{Xwd}+\P{Xsp})(?=\P{Xwd}+\P{Xwd})'
    subjects:
      - {subject: '--', expect: [{at: 0, text: ''}]}
      - {subject: '-', expect: no-match}
  - id: extended-class-gives-back-to-types
    dialects: [pcre2@10.47]
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=(?[\p{L}-[b]])+\D)(?=(?[\p{L}-[b]])+\S)(?=(?[\p{L}-[b]])+\W)(?=(?[\p{L}-[b]])+\H)(?=(?[\p{L}-[b]])+\V)(?=(?[\p{L}-[b]])+[^b])(?=(?[\p{L}-[b]])+[^b-c])(?=(?[\p{L}-[b]])+[\0-\x{ffff}])(?=(?[\p{L}-[b]])+Ā)'
    subjects:
      - {subject: 'ĀĀ', expect: [{at: 0, text: ''}]}
      - {subject: 'Ā', expect: no-match}
  - id: extended-class-gives-back-to-properties
    dialects: [pcre2@10.47]
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    pattern: '^(?=(?[\p{L}-[b]])+\p{L})(?=(?[\p{L}-[b]])+\P{N})(?=(?[\p{L}-[b]])+\p{Lu})(?=(?[\p{L}-[b]])+\P{Nd})(?=(?[\p{L}-[b]])+\p{L&})(?=(?[\p{L}-[b]])+\P{Han})(?=(?[\p{L}-[b]])+\p{Xan})(?=(?[\p{L}-[b]])+\P{Xsp})(?=(?[\p{L}-[b]])+\p{Xwd})'
    subjects:
      - {subject: 'ĀĀ', expect: [{at: 0, text: ''}]}
      - {subject: 'Ā', expect: no-match}
  - id: letter-of-three-cases-gives-back-to-types
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    flags: [caseless]
    pattern: '^(?=k+\D)(?=k+\S)(?=k+\W)(?=k+\H)(?=k+\V)(?=k+[^b])(?=k+[^b-c])(?=k+[\0-\x{ffff}])(?=k+K)'
    subjects:
      - {subject: 'KK', expect: [{at: 0, text: ''}]}
      - {subject: 'K', expect: no-match}
  - id: letter-of-three-cases-gives-back-to-properties
    clauses: [gregex/repetition.gives-back, gregex/atomic-grouping.auto-possessive]
    flags: [caseless]
    pattern: '^(?=k+\p{L})(?=k+\P{N})(?=k+\p{Lu})(?=k+\P{Nd})(?=k+\p{L&})(?=k+\P{Han})(?=k+\p{Xan})(?=k+\P{Xsp})(?=k+\p{Xwd})'
    subjects:
      - {subject: 'KK', expect: [{at: 0, text: ''}]}
      - {subject: 'K', expect: no-match}
