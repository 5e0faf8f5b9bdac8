# Characters at the end of a table of 256, and beyond it those whose low byte is a member.
# The answers are those on which the reference, and the interpreter and JIT of each release listed, agree.
format: 1
cases:
  - id: counted-digit-at-the-end-of-the-table
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.digit, gregex/character-types.high-characters, gregex/repetition.exact]
    pattern: '(\d{3})(?:!|$)'
    subjects:
      - {subject: '00ÿ!', expect: no-match}
      - {subject: '0Ā0!', expect: no-match}
      - {subject: '0İ0', expect: no-match}
      - {subject: '0é', expect: no-match}
      - {subject: '000', expect: ['000', '000']}
  - id: lazy-digit-at-the-end-of-the-table
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.digit, gregex/character-types.high-characters, gregex/repetition.lazy]
    pattern: '(\d*?)(?:!|$)'
    subjects:
      - {subject: '00ÿ!', expect: ['!', {at: 3, text: ''}]}
      - {subject: '0Ā0!', expect: ['0!', {at: 2, text: '0'}]}
      - {subject: '0İ0', expect: [{at: 2, text: '0'}, {at: 2, text: '0'}]}
      - {subject: '0é', expect: [{at: 2, text: ''}, {at: 2, text: ''}]}
      - {subject: '000', expect: ['000', '000']}
  - id: greedy-digit-at-the-end-of-the-table
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.digit, gregex/character-types.high-characters, gregex/repetition.greedy]
    pattern: '(\d*)(?:!|$)'
    subjects:
      - {subject: '00ÿ!', expect: ['!', {at: 3, text: ''}]}
      - {subject: '0Ā0!', expect: ['0!', {at: 2, text: '0'}]}
      - {subject: '0İ0', expect: [{at: 2, text: '0'}, {at: 2, text: '0'}]}
      - {subject: '0é', expect: [{at: 2, text: ''}, {at: 2, text: ''}]}
      - {subject: '000', expect: ['000', '000']}
  - id: counted-non-digit-at-the-end-of-the-table
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-digit, gregex/character-types.high-characters, gregex/repetition.exact]
    pattern: '(\D{3})(?:!|$)'
    subjects:
      - {subject: 'aaÿ!', expect: ['aaÿ!', 'aaÿ']}
      - {subject: 'aĀa!', expect: ['aĀa!', 'aĀa']}
      - {subject: 'aİa', expect: ['aİa', 'aİa']}
      - {subject: 'aé', expect: no-match}
      - {subject: aaa, expect: [aaa, aaa]}
  - id: lazy-non-digit-at-the-end-of-the-table
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-digit, gregex/character-types.high-characters, gregex/repetition.lazy]
    pattern: '(\D*?)(?:!|$)'
    subjects:
      - {subject: 'aaÿ!', expect: ['aaÿ!', 'aaÿ']}
      - {subject: 'aĀa!', expect: ['aĀa!', 'aĀa']}
      - {subject: 'aİa', expect: ['aİa', 'aİa']}
      - {subject: 'aé', expect: ['aé', 'aé']}
      - {subject: aaa, expect: [aaa, aaa]}
  - id: greedy-non-digit-at-the-end-of-the-table
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-digit, gregex/character-types.high-characters, gregex/repetition.greedy]
    pattern: '(\D*)(?:!|$)'
    subjects:
      - {subject: 'aaÿ!', expect: ['aaÿ!', 'aaÿ!']}
      - {subject: 'aĀa!', expect: ['aĀa!', 'aĀa!']}
      - {subject: 'aİa', expect: ['aİa', 'aİa']}
      - {subject: 'aé', expect: ['aé', 'aé']}
      - {subject: aaa, expect: [aaa, aaa]}
  - id: counted-space-at-the-end-of-the-table
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.space, gregex/character-types.high-characters, gregex/repetition.exact]
    pattern: '(\s{3})(?:!|$)'
    subjects:
      - {subject: '  ÿ!', expect: no-match}
      - {subject: ' Ā !', expect: no-match}
      - {subject: ' Ġ ', expect: no-match}
      - {subject: ' é', expect: no-match}
      - {subject: '   ', expect: ['   ', '   ']}
  - id: lazy-space-at-the-end-of-the-table
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.space, gregex/character-types.high-characters, gregex/repetition.lazy]
    pattern: '(\s*?)(?:!|$)'
    subjects:
      - {subject: '  ÿ!', expect: ['!', {at: 3, text: ''}]}
      - {subject: ' Ā !', expect: [' !', {at: 2, text: ' '}]}
      - {subject: ' Ġ ', expect: [{at: 2, text: ' '}, {at: 2, text: ' '}]}
      - {subject: ' é', expect: [{at: 2, text: ''}, {at: 2, text: ''}]}
      - {subject: '   ', expect: ['   ', '   ']}
  - id: greedy-space-at-the-end-of-the-table
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.space, gregex/character-types.high-characters, gregex/repetition.greedy]
    pattern: '(\s*)(?:!|$)'
    subjects:
      - {subject: '  ÿ!', expect: ['!', {at: 3, text: ''}]}
      - {subject: ' Ā !', expect: [' !', {at: 2, text: ' '}]}
      - {subject: ' Ġ ', expect: [{at: 2, text: ' '}, {at: 2, text: ' '}]}
      - {subject: ' é', expect: [{at: 2, text: ''}, {at: 2, text: ''}]}
      - {subject: '   ', expect: ['   ', '   ']}
  - id: counted-non-space-at-the-end-of-the-table
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-space, gregex/character-types.high-characters, gregex/repetition.exact]
    pattern: '(\S{3})(?:!|$)'
    subjects:
      - {subject: 'aaÿ!', expect: ['aaÿ!', 'aaÿ']}
      - {subject: 'aĀa!', expect: ['aĀa!', 'aĀa']}
      - {subject: 'aĠa', expect: ['aĠa', 'aĠa']}
      - {subject: 'aé', expect: no-match}
      - {subject: aaa, expect: [aaa, aaa]}
  - id: lazy-non-space-at-the-end-of-the-table
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-space, gregex/character-types.high-characters, gregex/repetition.lazy]
    pattern: '(\S*?)(?:!|$)'
    subjects:
      - {subject: 'aaÿ!', expect: ['aaÿ!', 'aaÿ']}
      - {subject: 'aĀa!', expect: ['aĀa!', 'aĀa']}
      - {subject: 'aĠa', expect: ['aĠa', 'aĠa']}
      - {subject: 'aé', expect: ['aé', 'aé']}
      - {subject: aaa, expect: [aaa, aaa]}
  - id: greedy-non-space-at-the-end-of-the-table
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-space, gregex/character-types.high-characters, gregex/repetition.greedy]
    pattern: '(\S*)(?:!|$)'
    subjects:
      - {subject: 'aaÿ!', expect: ['aaÿ!', 'aaÿ!']}
      - {subject: 'aĀa!', expect: ['aĀa!', 'aĀa!']}
      - {subject: 'aĠa', expect: ['aĠa', 'aĠa']}
      - {subject: 'aé', expect: ['aé', 'aé']}
      - {subject: aaa, expect: [aaa, aaa]}
  - id: counted-word-at-the-end-of-the-table
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.word, gregex/character-types.high-characters, gregex/repetition.exact]
    pattern: '(\w{3})(?:!|$)'
    subjects:
      - {subject: 'aaÿ!', expect: no-match}
      - {subject: 'aĀa!', expect: no-match}
      - {subject: 'aša', expect: no-match}
      - {subject: 'aé', expect: no-match}
      - {subject: aaa, expect: [aaa, aaa]}
  - id: lazy-word-at-the-end-of-the-table
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.word, gregex/character-types.high-characters, gregex/repetition.lazy]
    pattern: '(\w*?)(?:!|$)'
    subjects:
      - {subject: 'aaÿ!', expect: ['!', {at: 3, text: ''}]}
      - {subject: 'aĀa!', expect: ['a!', {at: 2, text: a}]}
      - {subject: 'aša', expect: [{at: 2, text: a}, {at: 2, text: a}]}
      - {subject: 'aé', expect: [{at: 2, text: ''}, {at: 2, text: ''}]}
      - {subject: aaa, expect: [aaa, aaa]}
  - id: greedy-word-at-the-end-of-the-table
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.word, gregex/character-types.high-characters, gregex/repetition.greedy]
    pattern: '(\w*)(?:!|$)'
    subjects:
      - {subject: 'aaÿ!', expect: ['!', {at: 3, text: ''}]}
      - {subject: 'aĀa!', expect: ['a!', {at: 2, text: a}]}
      - {subject: 'aša', expect: [{at: 2, text: a}, {at: 2, text: a}]}
      - {subject: 'aé', expect: [{at: 2, text: ''}, {at: 2, text: ''}]}
      - {subject: aaa, expect: [aaa, aaa]}
  - id: counted-non-word-at-the-end-of-the-table
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-word, gregex/character-types.high-characters, gregex/repetition.exact]
    pattern: '(\W{3})(?:!|$)'
    subjects:
      - {subject: '  ÿ!', expect: ['  ÿ!', '  ÿ']}
      - {subject: ' Ā !', expect: [' Ā !', ' Ā ']}
      - {subject: ' š ', expect: [' š ', ' š ']}
      - {subject: ' é', expect: no-match}
      - {subject: '   ', expect: ['   ', '   ']}
  - id: lazy-non-word-at-the-end-of-the-table
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-word, gregex/character-types.high-characters, gregex/repetition.lazy]
    pattern: '(\W*?)(?:!|$)'
    subjects:
      - {subject: '  ÿ!', expect: ['  ÿ!', '  ÿ']}
      - {subject: ' Ā !', expect: [' Ā !', ' Ā ']}
      - {subject: ' š ', expect: [' š ', ' š ']}
      - {subject: ' é', expect: [' é', ' é']}
      - {subject: '   ', expect: ['   ', '   ']}
  - id: greedy-non-word-at-the-end-of-the-table
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-word, gregex/character-types.high-characters, gregex/repetition.greedy]
    pattern: '(\W*)(?:!|$)'
    subjects:
      - {subject: '  ÿ!', expect: ['  ÿ!', '  ÿ!']}
      - {subject: ' Ā !', expect: [' Ā !', ' Ā !']}
      - {subject: ' š ', expect: [' š ', ' š ']}
      - {subject: ' é', expect: [' é', ' é']}
      - {subject: '   ', expect: ['   ', '   ']}
  - id: first-high-byte-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/case-folding.bytes]
    mode: bytes
    flags: [caseless]
    pattern: 'Àa'
    subjects:
      - {subject: 'àa', expect: no-match}
      - {subject: 'ÀA', expect: ['ÀA']}
      - {subject: 'bàaÿ', expect: no-match}
  - id: first-high-byte-caseless-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/case-folding.bytes]
    mode: bytes
    flags: [caseless, ucp]
    pattern: 'Àa'
    subjects:
      - {subject: 'àa', expect: ['àa']}
      - {subject: 'ÀA', expect: ['ÀA']}
      - {subject: 'bàaÿ', expect: ['àa']}
  - id: last-high-byte-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/case-folding.bytes]
    mode: bytes
    flags: [caseless]
    pattern: 'aÀ'
    subjects:
      - {subject: 'aà', expect: no-match}
      - {subject: 'AÀ', expect: ['AÀ']}
      - {subject: 'baàÿ', expect: no-match}
  - id: last-high-byte-caseless-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/case-folding.bytes]
    mode: bytes
    flags: [caseless, ucp]
    pattern: 'aÀ'
    subjects:
      - {subject: 'aà', expect: ['aà']}
      - {subject: 'AÀ', expect: ['AÀ']}
      - {subject: 'baàÿ', expect: ['aà']}
  - id: only-high-byte-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/case-folding.bytes]
    mode: bytes
    flags: [caseless]
    pattern: 'À'
    subjects:
      - {subject: 'aà', expect: no-match}
      - {subject: 'AÀ', expect: ['À']}
      - {subject: 'baàÿ', expect: no-match}
  - id: only-high-byte-caseless-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/case-folding.bytes]
    mode: bytes
    flags: [caseless, ucp]
    pattern: 'À'
    subjects:
      - {subject: 'aà', expect: ['à']}
      - {subject: 'AÀ', expect: ['À']}
      - {subject: 'baàÿ', expect: ['à']}
  - id: optional-high-byte-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.question-mark, pcre2/case-folding.bytes]
    mode: bytes
    flags: [caseless]
    pattern: 'É?'
    subjects:
      - {subject: 'é', expect: [{at: 0, text: ''}]}
      - {subject: 'É', expect: ['É']}
      - {subject: 'béÿ', expect: [{at: 0, text: ''}]}
  - id: optional-high-byte-caseless-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.question-mark, pcre2/case-folding.bytes]
    mode: bytes
    flags: [caseless, ucp]
    pattern: 'É?'
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: 'É', expect: ['É']}
      - {subject: 'béÿ', expect: [{at: 0, text: ''}]}
  - id: negated-high-byte-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.caseless-negation, pcre2/case-folding.bytes]
    mode: bytes
    flags: [caseless]
    pattern: '[^É]'
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: 'É', expect: no-match}
      - {subject: 'béÿ', expect: [b]}
  - id: negated-high-byte-caseless-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.caseless-negation, pcre2/case-folding.bytes]
    mode: bytes
    flags: [caseless, ucp]
    pattern: '[^É]'
    subjects:
      - {subject: 'é', expect: no-match}
      - {subject: 'É', expect: no-match}
      - {subject: 'béÿ', expect: [b]}
  - id: negated-run-high-byte-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.caseless-negation, pcre2/case-folding.bytes]
    mode: bytes
    flags: [caseless]
    pattern: '[^É]+'
    subjects:
      - {subject: 'aé', expect: ['aé']}
      - {subject: 'AÉ', expect: [A]}
      - {subject: 'baéÿ', expect: ['baéÿ']}
  - id: negated-run-high-byte-caseless-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.caseless-negation, pcre2/case-folding.bytes]
    mode: bytes
    flags: [caseless, ucp]
    pattern: '[^É]+'
    subjects:
      - {subject: 'aé', expect: [a]}
      - {subject: 'AÉ', expect: [A]}
      - {subject: 'baéÿ', expect: [ba]}
  - id: ranged-high-byte-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/case-folding.classes, pcre2/case-folding.bytes]
    mode: bytes
    flags: [caseless]
    pattern: '[h-jÀ-Å]+'
    subjects:
      - {subject: 'Iâ', expect: [I]}
      - {subject: 'IÂ', expect: ['IÂ']}
      - {subject: 'bIâÿ', expect: [I]}
  - id: ranged-high-byte-caseless-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/case-folding.classes, pcre2/case-folding.bytes]
    mode: bytes
    flags: [caseless, ucp]
    pattern: '[h-jÀ-Å]+'
    subjects:
      - {subject: 'Iâ', expect: ['Iâ']}
      - {subject: 'IÂ', expect: ['IÂ']}
      - {subject: 'bIâÿ', expect: ['Iâ']}
  - id: recalled-high-byte-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/case-folding.references, pcre2/case-folding.bytes]
    mode: bytes
    flags: [caseless]
    pattern: '(É)\1+'
    subjects:
      - {subject: 'Éé', expect: no-match}
      - {subject: 'ÉÉ', expect: ['ÉÉ', {at: 0, text: 'É'}]}
      - {subject: 'bÉéÿ', expect: no-match}
  - id: recalled-high-byte-caseless-ucp
    dialects: [pcre2@10.47]
    clauses: [pcre2/case-folding.references, pcre2/case-folding.bytes]
    mode: bytes
    flags: [caseless, ucp]
    pattern: '(É)\1+'
    subjects:
      - {subject: 'Éé', expect: ['Éé', 'É']}
      - {subject: 'ÉÉ', expect: ['ÉÉ', {at: 0, text: 'É'}]}
      - {subject: 'bÉéÿ', expect: ['Éé', 'É']}
