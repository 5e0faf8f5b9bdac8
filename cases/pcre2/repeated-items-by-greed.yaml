# The possessive quantifiers and the short lazy ones, on each kind of item that engines repeat in a way of its own.
format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: possessive-counts-of-letter
    clauses: [gregex/repetition.literal, gregex/atomic-grouping.possessive]
    pattern: '^(a?+)(a{0,2}+)(a{2,3}+)(a*+)'
    subjects:
      - {subject: aaaa, expect: no-match}
      - {subject: aaaaa, expect: [aaaaa, {at: 0, text: a}, {at: 1, text: aa}, {at: 3, text: aa}, {at: 5, text: ''}]}
      - {subject: aaaaaaaa, expect: [aaaaaaaa, {at: 0, text: a}, {at: 1, text: aa}, {at: 3, text: aaa}, {at: 6, text: aa}]}
      - {subject: aaaaaab, expect: [aaaaaa, {at: 0, text: a}, {at: 1, text: aa}, {at: 3, text: aaa}, {at: 6, text: ''}]}
  - id: lazy-signs-after-letter
    clauses: [gregex/repetition.literal, gregex/repetition.lazy]
    pattern: '^(a??)(a+?)(a{2})(a?)\z'
    subjects:
      - {subject: aa, expect: no-match}
      - {subject: aaa, expect: [aaa, {at: 0, text: ''}, {at: 0, text: a}, {at: 1, text: aa}, {at: 3, text: ''}]}
      - {subject: aaaa, expect: [aaaa, {at: 0, text: ''}, {at: 0, text: a}, {at: 1, text: aa}, {at: 3, text: a}]}
      - {subject: aaaaaa, expect: [aaaaaa, {at: 0, text: ''}, {at: 0, text: aaa}, {at: 3, text: aa}, {at: 5, text: a}]}
      - {subject: aaab, expect: no-match}
  - id: possessive-counts-of-caseless-letter
    clauses: [gregex/repetition.literal, gregex/atomic-grouping.possessive]
    flags: [caseless]
    pattern: '^(a?+)(a{0,2}+)(a{2,3}+)(a*+)'
    subjects:
      - {subject: aAaA, expect: no-match}
      - {subject: aAaAa, expect: [aAaAa, {at: 0, text: a}, {at: 1, text: Aa}, {at: 3, text: Aa}, {at: 5, text: ''}]}
      - {subject: aAaAaAaA, expect: [aAaAaAaA, {at: 0, text: a}, {at: 1, text: Aa}, {at: 3, text: AaA}, {at: 6, text: aA}]}
      - {subject: aAaAaAb, expect: [aAaAaA, {at: 0, text: a}, {at: 1, text: Aa}, {at: 3, text: AaA}, {at: 6, text: ''}]}
  - id: lazy-signs-after-caseless-letter
    clauses: [gregex/repetition.literal, gregex/repetition.lazy]
    flags: [caseless]
    pattern: '^(a??)(a+?)(a{2})(a?)\z'
    subjects:
      - {subject: aA, expect: no-match}
      - {subject: aAa, expect: [aAa, {at: 0, text: ''}, {at: 0, text: a}, Aa, {at: 3, text: ''}]}
      - {subject: aAaA, expect: [aAaA, {at: 0, text: ''}, {at: 0, text: a}, Aa, {at: 3, text: A}]}
      - {subject: aAaAaA, expect: [aAaAaA, {at: 0, text: ''}, {at: 0, text: aAa}, {at: 3, text: Aa}, {at: 5, text: A}]}
      - {subject: aAab, expect: no-match}
  - id: possessive-counts-of-wide-letter
    clauses: [gregex/repetition.whole-characters, gregex/atomic-grouping.possessive]
    pattern: '^(é?+)(é{0,2}+)(é{2,3}+)(é*+)'
    subjects:
      - {subject: 'éééé', expect: no-match}
      - {subject: 'ééééé', expect: ['ééééé', {at: 0, text: 'é'}, {at: 1, text: 'éé'}, {at: 3, text: 'éé'}, {at: 5, text: ''}]}
      - {subject: 'éééééééé', expect: ['éééééééé', {at: 0, text: 'é'}, {at: 1, text: 'éé'}, {at: 3, text: 'ééé'}, {at: 6, text: 'éé'}]}
      - {subject: 'ééééééè', expect: ['éééééé', {at: 0, text: 'é'}, {at: 1, text: 'éé'}, {at: 3, text: 'ééé'}, {at: 6, text: ''}]}
  - id: lazy-signs-after-wide-letter
    clauses: [gregex/repetition.whole-characters, gregex/repetition.lazy]
    pattern: '^(é??)(é+?)(é{2})(é?)\z'
    subjects:
      - {subject: 'éé', expect: no-match}
      - {subject: 'ééé', expect: ['ééé', {at: 0, text: ''}, {at: 0, text: 'é'}, {at: 1, text: 'éé'}, {at: 3, text: ''}]}
      - {subject: 'éééé', expect: ['éééé', {at: 0, text: ''}, {at: 0, text: 'é'}, {at: 1, text: 'éé'}, {at: 3, text: 'é'}]}
      - {subject: 'éééééé', expect: ['éééééé', {at: 0, text: ''}, {at: 0, text: 'ééé'}, {at: 3, text: 'éé'}, {at: 5, text: 'é'}]}
      - {subject: 'éééè', expect: no-match}
  - id: possessive-counts-of-caseless-wide-letter
    clauses: [gregex/repetition.whole-characters, pcre2/case-folding.sets, gregex/atomic-grouping.possessive]
    flags: [caseless]
    pattern: '^(é?+)(é{0,2}+)(é{2,3}+)(é*+)'
    subjects:
      - {subject: 'éÉéÉ', expect: no-match}
      - {subject: 'éÉéÉé', expect: ['éÉéÉé', {at: 0, text: 'é'}, {at: 1, text: 'Éé'}, {at: 3, text: 'Éé'}, {at: 5, text: ''}]}
      - {subject: 'éÉéÉéÉéÉ', expect: ['éÉéÉéÉéÉ', {at: 0, text: 'é'}, {at: 1, text: 'Éé'}, {at: 3, text: 'ÉéÉ'}, {at: 6, text: 'éÉ'}]}
      - {subject: 'éÉéÉéÉè', expect: ['éÉéÉéÉ', {at: 0, text: 'é'}, {at: 1, text: 'Éé'}, {at: 3, text: 'ÉéÉ'}, {at: 6, text: ''}]}
  - id: lazy-signs-after-caseless-wide-letter
    clauses: [gregex/repetition.whole-characters, pcre2/case-folding.sets, gregex/repetition.lazy]
    flags: [caseless]
    pattern: '^(é??)(é+?)(é{2})(é?)\z'
    subjects:
      - {subject: 'éÉ', expect: no-match}
      - {subject: 'éÉé', expect: ['éÉé', {at: 0, text: ''}, {at: 0, text: 'é'}, 'Éé', {at: 3, text: ''}]}
      - {subject: 'éÉéÉ', expect: ['éÉéÉ', {at: 0, text: ''}, {at: 0, text: 'é'}, 'Éé', {at: 3, text: 'É'}]}
      - {subject: 'éÉéÉéÉ', expect: ['éÉéÉéÉ', {at: 0, text: ''}, {at: 0, text: 'éÉé'}, {at: 3, text: 'Éé'}, {at: 5, text: 'É'}]}
      - {subject: 'éÉéè', expect: no-match}
  - id: possessive-counts-of-negated-letter
    clauses: [gregex/repetition.class, gregex/square-brackets.negation, gregex/atomic-grouping.possessive]
    pattern: '^([^a]?+)([^a]{0,2}+)([^a]{2,3}+)([^a]*+)'
    subjects:
      - {subject: "bé\x00b", expect: no-match}
      - {subject: "bé\x00bé", expect: ["bé\x00bé", {at: 0, text: b}, "é\x00", {at: 3, text: 'bé'}, {at: 5, text: ''}]}
      - {subject: "bé\x00bé\x00bé", expect: ["bé\x00bé\x00bé", {at: 0, text: b}, {at: 1, text: "é\x00"}, {at: 3, text: "bé\x00"}, {at: 6, text: 'bé'}]}
      - {subject: "bé\x00bé\x00a", expect: ["bé\x00bé\x00", {at: 0, text: b}, {at: 1, text: "é\x00"}, {at: 3, text: "bé\x00"}, {at: 6, text: ''}]}
  - id: lazy-signs-after-negated-letter
    clauses: [gregex/repetition.class, gregex/square-brackets.negation, gregex/repetition.lazy]
    pattern: '^([^a]??)([^a]+?)([^a]{2})([^a]?)\z'
    subjects:
      - {subject: 'bé', expect: no-match}
      - {subject: "bé\x00", expect: ["bé\x00", {at: 0, text: ''}, b, "é\x00", {at: 3, text: ''}]}
      - {subject: "bé\x00b", expect: ["bé\x00b", {at: 0, text: ''}, {at: 0, text: b}, "é\x00", {at: 3, text: b}]}
      - {subject: "bé\x00bé\x00", expect: ["bé\x00bé\x00", {at: 0, text: ''}, {at: 0, text: "bé\x00"}, {at: 3, text: 'bé'}, {at: 5, text: "\x00"}]}
      - {subject: "bé\x00a", expect: no-match}
  - id: possessive-counts-of-caseless-negated-letter
    clauses: [gregex/repetition.class, gregex/square-brackets.caseless-negation, gregex/atomic-grouping.possessive]
    flags: [caseless]
    pattern: '^([^a]?+)([^a]{0,2}+)([^a]{2,3}+)([^a]*+)'
    subjects:
      - {subject: "bé\x00b", expect: no-match}
      - {subject: "bé\x00bé", expect: ["bé\x00bé", {at: 0, text: b}, "é\x00", {at: 3, text: 'bé'}, {at: 5, text: ''}]}
      - {subject: "bé\x00bé\x00bé", expect: ["bé\x00bé\x00bé", {at: 0, text: b}, {at: 1, text: "é\x00"}, {at: 3, text: "bé\x00"}, {at: 6, text: 'bé'}]}
      - {subject: "bé\x00bé\x00A", expect: ["bé\x00bé\x00", {at: 0, text: b}, {at: 1, text: "é\x00"}, {at: 3, text: "bé\x00"}, {at: 6, text: ''}]}
  - id: lazy-signs-after-caseless-negated-letter
    clauses: [gregex/repetition.class, gregex/square-brackets.caseless-negation, gregex/repetition.lazy]
    flags: [caseless]
    pattern: '^([^a]??)([^a]+?)([^a]{2})([^a]?)\z'
    subjects:
      - {subject: 'bé', expect: no-match}
      - {subject: "bé\x00", expect: ["bé\x00", {at: 0, text: ''}, b, "é\x00", {at: 3, text: ''}]}
      - {subject: "bé\x00b", expect: ["bé\x00b", {at: 0, text: ''}, {at: 0, text: b}, "é\x00", {at: 3, text: b}]}
      - {subject: "bé\x00bé\x00", expect: ["bé\x00bé\x00", {at: 0, text: ''}, {at: 0, text: "bé\x00"}, {at: 3, text: 'bé'}, {at: 5, text: "\x00"}]}
      - {subject: "bé\x00A", expect: no-match}
  - id: possessive-counts-of-caseless-negated-wide-letter
    clauses: [gregex/repetition.class, pcre2/case-folding.classes, gregex/atomic-grouping.possessive]
    flags: [caseless, ucp]
    pattern: '^([^é]?+)([^é]{0,2}+)([^é]{2,3}+)([^é]*+)'
    subjects:
      - {subject: 'bĀbĀ', expect: no-match}
      - {subject: 'bĀbĀb', expect: ['bĀbĀb', {at: 0, text: b}, {at: 1, text: 'Āb'}, {at: 3, text: 'Āb'}, {at: 5, text: ''}]}
      - {subject: 'bĀbĀbĀbĀ', expect: ['bĀbĀbĀbĀ', {at: 0, text: b}, {at: 1, text: 'Āb'}, {at: 3, text: 'ĀbĀ'}, {at: 6, text: 'bĀ'}]}
      - {subject: 'bĀbĀbĀÉ', expect: ['bĀbĀbĀ', {at: 0, text: b}, {at: 1, text: 'Āb'}, {at: 3, text: 'ĀbĀ'}, {at: 6, text: ''}]}
  - id: lazy-signs-after-caseless-negated-wide-letter
    clauses: [gregex/repetition.class, pcre2/case-folding.classes, gregex/repetition.lazy]
    flags: [caseless, ucp]
    pattern: '^([^é]??)([^é]+?)([^é]{2})([^é]?)\z'
    subjects:
      - {subject: 'bĀ', expect: no-match}
      - {subject: 'bĀb', expect: ['bĀb', {at: 0, text: ''}, {at: 0, text: b}, 'Āb', {at: 3, text: ''}]}
      - {subject: 'bĀbĀ', expect: ['bĀbĀ', {at: 0, text: ''}, {at: 0, text: b}, 'Āb', {at: 3, text: 'Ā'}]}
      - {subject: 'bĀbĀbĀ', expect: ['bĀbĀbĀ', {at: 0, text: ''}, {at: 0, text: 'bĀb'}, {at: 3, text: 'Āb'}, {at: 5, text: 'Ā'}]}
      - {subject: 'bĀbÉ', expect: no-match}
  - id: possessive-counts-of-dotall-dot
    clauses: [gregex/repetition.dot, gregex/full-stop.dotall, gregex/atomic-grouping.possessive]
    flags: [dotall]
    pattern: '^(.?+)(.{0,2}+)(.{2,3}+)(.*+)'
    subjects:
      - {subject: "\n€a\n", expect: no-match}
      - {subject: "\n€a\n€", expect: ["\n€a\n€", {at: 0, text: "\n"}, '€a', {at: 3, text: "\n€"}, {at: 5, text: ''}]}
      - {subject: "\n€a\n€a\n€", expect: ["\n€a\n€a\n€", {at: 0, text: "\n"}, {at: 1, text: '€a'}, {at: 3, text: "\n€a"}, {at: 6, text: "\n€"}]}
      - {subject: "\n€a\n€a", expect: ["\n€a\n€a", {at: 0, text: "\n"}, {at: 1, text: '€a'}, {at: 3, text: "\n€a"}, {at: 6, text: ''}]}
  - id: lazy-signs-after-dotall-dot
    clauses: [gregex/repetition.dot, gregex/full-stop.dotall, gregex/repetition.lazy]
    flags: [dotall]
    pattern: '^(.??)(.+?)(.{2})(.?)\z'
    subjects:
      - {subject: "\n€", expect: no-match}
      - {subject: "\n€a", expect: ["\n€a", {at: 0, text: ''}, "\n", '€a', {at: 3, text: ''}]}
      - {subject: "\n€a\n", expect: ["\n€a\n", {at: 0, text: ''}, {at: 0, text: "\n"}, '€a', {at: 3, text: "\n"}]}
      - {subject: "\n€a\n€a", expect: ["\n€a\n€a", {at: 0, text: ''}, {at: 0, text: "\n€a"}, {at: 3, text: "\n€"}, {at: 5, text: a}]}
  - id: possessive-counts-of-class
    clauses: [gregex/repetition.class, gregex/square-brackets.one-member, gregex/atomic-grouping.possessive]
    pattern: '^([a-cÿ]?+)([a-cÿ]{0,2}+)([a-cÿ]{2,3}+)([a-cÿ]*+)'
    subjects:
      - {subject: 'aÿca', expect: no-match}
      - {subject: 'aÿcaÿ', expect: ['aÿcaÿ', {at: 0, text: a}, 'ÿc', {at: 3, text: 'aÿ'}, {at: 5, text: ''}]}
      - {subject: 'aÿcaÿcaÿ', expect: ['aÿcaÿcaÿ', {at: 0, text: a}, {at: 1, text: 'ÿc'}, {at: 3, text: 'aÿc'}, {at: 6, text: 'aÿ'}]}
      - {subject: 'aÿcaÿcĀ', expect: ['aÿcaÿc', {at: 0, text: a}, {at: 1, text: 'ÿc'}, {at: 3, text: 'aÿc'}, {at: 6, text: ''}]}
  - id: lazy-signs-after-class
    clauses: [gregex/repetition.class, gregex/square-brackets.one-member, gregex/repetition.lazy]
    pattern: '^([a-cÿ]??)([a-cÿ]+?)([a-cÿ]{2})([a-cÿ]?)\z'
    subjects:
      - {subject: 'aÿ', expect: no-match}
      - {subject: 'aÿc', expect: ['aÿc', {at: 0, text: ''}, a, 'ÿc', {at: 3, text: ''}]}
      - {subject: 'aÿca', expect: ['aÿca', {at: 0, text: ''}, {at: 0, text: a}, 'ÿc', {at: 3, text: a}]}
      - {subject: 'aÿcaÿc', expect: ['aÿcaÿc', {at: 0, text: ''}, {at: 0, text: 'aÿc'}, {at: 3, text: 'aÿ'}, {at: 5, text: c}]}
      - {subject: 'aÿcĀ', expect: no-match}
  - id: possessive-counts-of-wide-class
    clauses: [gregex/repetition.class, gregex/square-brackets.wide-range, gregex/atomic-grouping.possessive]
    pattern: '^([aĀ-Ă]?+)([aĀ-Ă]{0,2}+)([aĀ-Ă]{2,3}+)([aĀ-Ă]*+)'
    subjects:
      - {subject: 'ĀaĂĀ', expect: no-match}
      - {subject: 'ĀaĂĀa', expect: ['ĀaĂĀa', {at: 0, text: 'Ā'}, 'aĂ', {at: 3, text: 'Āa'}, {at: 5, text: ''}]}
      - {subject: 'ĀaĂĀaĂĀa', expect: ['ĀaĂĀaĂĀa', {at: 0, text: 'Ā'}, {at: 1, text: 'aĂ'}, {at: 3, text: 'ĀaĂ'}, {at: 6, text: 'Āa'}]}
      - {subject: 'ĀaĂĀaĂă', expect: ['ĀaĂĀaĂ', {at: 0, text: 'Ā'}, {at: 1, text: 'aĂ'}, {at: 3, text: 'ĀaĂ'}, {at: 6, text: ''}]}
  - id: lazy-signs-after-wide-class
    clauses: [gregex/repetition.class, gregex/square-brackets.wide-range, gregex/repetition.lazy]
    pattern: '^([aĀ-Ă]??)([aĀ-Ă]+?)([aĀ-Ă]{2})([aĀ-Ă]?)\z'
    subjects:
      - {subject: 'Āa', expect: no-match}
      - {subject: 'ĀaĂ', expect: ['ĀaĂ', {at: 0, text: ''}, 'Ā', 'aĂ', {at: 3, text: ''}]}
      - {subject: 'ĀaĂĀ', expect: ['ĀaĂĀ', {at: 0, text: ''}, {at: 0, text: 'Ā'}, 'aĂ', {at: 3, text: 'Ā'}]}
      - {subject: 'ĀaĂĀaĂ', expect: ['ĀaĂĀaĂ', {at: 0, text: ''}, {at: 0, text: 'ĀaĂ'}, {at: 3, text: 'Āa'}, {at: 5, text: 'Ă'}]}
      - {subject: 'ĀaĂă', expect: no-match}
  - id: possessive-counts-of-extended-class
    dialects: [pcre2@10.47]
    clauses: [gregex/repetition.class, pcre2/extended-classes.operators, gregex/atomic-grouping.possessive]
    pattern: '^((?[\p{L}-\p{Lu}])?+)((?[\p{L}-\p{Lu}]){0,2}+)((?[\p{L}-\p{Lu}]){2,3}+)((?[\p{L}-\p{Lu}])*+)'
    subjects:
      - {subject: 'āaªā', expect: no-match}
      - {subject: 'āaªāa', expect: ['āaªāa', {at: 0, text: 'ā'}, 'aª', {at: 3, text: 'āa'}, {at: 5, text: ''}]}
      - {subject: 'āaªāaªāa', expect: ['āaªāaªāa', {at: 0, text: 'ā'}, {at: 1, text: 'aª'}, {at: 3, text: 'āaª'}, {at: 6, text: 'āa'}]}
      - {subject: 'āaªāaªĀ', expect: ['āaªāaª', {at: 0, text: 'ā'}, {at: 1, text: 'aª'}, {at: 3, text: 'āaª'}, {at: 6, text: ''}]}
  - id: lazy-signs-after-extended-class
    dialects: [pcre2@10.47]
    clauses: [gregex/repetition.class, pcre2/extended-classes.operators, gregex/repetition.lazy]
    pattern: '^((?[\p{L}-\p{Lu}])??)((?[\p{L}-\p{Lu}])+?)((?[\p{L}-\p{Lu}]){2})((?[\p{L}-\p{Lu}])?)\z'
    subjects:
      - {subject: 'āa', expect: no-match}
      - {subject: 'āaª', expect: ['āaª', {at: 0, text: ''}, 'ā', 'aª', {at: 3, text: ''}]}
      - {subject: 'āaªā', expect: ['āaªā', {at: 0, text: ''}, {at: 0, text: 'ā'}, 'aª', {at: 3, text: 'ā'}]}
      - {subject: 'āaªāaª', expect: ['āaªāaª', {at: 0, text: ''}, {at: 0, text: 'āaª'}, {at: 3, text: 'āa'}, {at: 5, text: 'ª'}]}
      - {subject: 'āaªĀ', expect: no-match}
  - id: possessive-counts-of-digit
    clauses: [gregex/repetition.type-escape, gregex/character-types.digit, gregex/atomic-grouping.possessive]
    pattern: '^(\d?+)(\d{0,2}+)(\d{2,3}+)(\d*+)'
    subjects:
      - {subject: '0909', expect: no-match}
      - {subject: '09090', expect: ['09090', {at: 0, text: '0'}, {at: 1, text: '90'}, {at: 3, text: '90'}, {at: 5, text: ''}]}
      - {subject: '09090909', expect: ['09090909', {at: 0, text: '0'}, {at: 1, text: '90'}, {at: 3, text: '909'}, {at: 6, text: '09'}]}
      - {subject: '090909٠', expect: ['090909', {at: 0, text: '0'}, {at: 1, text: '90'}, {at: 3, text: '909'}, {at: 6, text: ''}]}
  - id: lazy-signs-after-digit
    clauses: [gregex/repetition.type-escape, gregex/character-types.digit, gregex/repetition.lazy]
    pattern: '^(\d??)(\d+?)(\d{2})(\d?)\z'
    subjects:
      - {subject: '09', expect: no-match}
      - {subject: '090', expect: ['090', {at: 0, text: ''}, {at: 0, text: '0'}, '90', {at: 3, text: ''}]}
      - {subject: '0909', expect: ['0909', {at: 0, text: ''}, {at: 0, text: '0'}, '90', {at: 3, text: '9'}]}
      - {subject: '090909', expect: ['090909', {at: 0, text: ''}, {at: 0, text: '090'}, {at: 3, text: '90'}, {at: 5, text: '9'}]}
      - {subject: '090٠', expect: no-match}
  - id: possessive-counts-of-line-break
    clauses: [gregex/repetition.newline-sequence, gregex/newline-sequences.crlf-is-indivisible, gregex/atomic-grouping.possessive]
    pattern: '^(\R?+)(\R{0,2}+)(\R{2,3}+)(\R*+)'
    subjects:
      - {subject: "\r\n\u2028\n\r", expect: no-match}
      - {subject: "\r\n\u2028\n\r\r\n", expect: ["\r\n\u2028\n\r\r\n", {at: 0, text: "\r\n"}, "\u2028\n", "\r\r\n", {at: 7, text: ''}]}
      - {subject: "\r\n\u2028\n\r\r\n\u2028\n\r", expect: ["\r\n\u2028\n\r\r\n\u2028\n\r", {at: 0, text: "\r\n"}, {at: 2, text: "\u2028\n"}, "\r\r\n\u2028", {at: 8, text: "\n\r"}]}
      - {subject: "\r\n\u2028\n\r\r\n\u2028a", expect: ["\r\n\u2028\n\r\r\n\u2028", {at: 0, text: "\r\n"}, "\u2028\n", "\r\r\n\u2028", {at: 8, text: ''}]}
  - id: lazy-signs-after-line-break
    clauses: [gregex/repetition.newline-sequence, gregex/newline-sequences.crlf-is-indivisible, gregex/repetition.lazy]
    pattern: '^(\R??)(\R+?)(\R{2})(\R?)\z'
    subjects:
      - {subject: "\r\n\u2028", expect: no-match}
      - {subject: "\r\n\u2028\n", expect: ["\r\n\u2028\n", {at: 0, text: ''}, "\r\n", "\u2028\n", {at: 4, text: ''}]}
      - {subject: "\r\n\u2028\n\r", expect: ["\r\n\u2028\n\r", {at: 0, text: ''}, "\r\n", "\u2028\n", {at: 4, text: "\r"}]}
      - {subject: "\r\n\u2028\n\r\r\n\u2028", expect: ["\r\n\u2028\n\r\r\n\u2028", {at: 0, text: ''}, "\r\n\u2028\n", "\r\r\n", {at: 7, text: "\u2028"}]}
      - {subject: "\r\n\u2028\na", expect: no-match}
  - id: possessive-counts-of-cluster
    clauses: [gregex/repetition.extended-sequence, pcre2/clusters.extenders, gregex/atomic-grouping.possessive]
    pattern: '^(\X?+)(\X{0,2}+)(\X{2,3}+)(\X*+)'
    subjects:
      - {subject: "é\r\naé", expect: no-match}
      - {subject: "é\r\naé\r\n", expect: ["é\r\naé\r\n", {at: 0, text: 'é'}, "\r\na", {at: 5, text: "é\r\n"}, {at: 9, text: ''}]}
      - {subject: "é\r\naé\r\naé\r\n", expect: ["é\r\naé\r\naé\r\n", {at: 0, text: 'é'}, {at: 2, text: "\r\na"}, {at: 5, text: "é\r\na"}, {at: 10, text: "é\r\n"}]}
      - {subject: "é\r\naé\r\na", expect: ["é\r\naé\r\na", {at: 0, text: 'é'}, {at: 2, text: "\r\na"}, {at: 5, text: "é\r\na"}, {at: 10, text: ''}]}
  - id: lazy-signs-after-cluster
    clauses: [gregex/repetition.extended-sequence, pcre2/clusters.extenders, gregex/repetition.lazy]
    pattern: '^(\X??)(\X+?)(\X{2})(\X?)\z'
    subjects:
      - {subject: "é\r\n", expect: no-match}
      - {subject: "é\r\na", expect: ["é\r\na", {at: 0, text: ''}, 'é', "\r\na", {at: 5, text: ''}]}
      - {subject: "é\r\naé", expect: ["é\r\naé", {at: 0, text: ''}, {at: 0, text: 'é'}, "\r\na", {at: 5, text: 'é'}]}
      - {subject: "é\r\naé\r\na", expect: ["é\r\naé\r\na", {at: 0, text: ''}, {at: 0, text: "é\r\na"}, {at: 5, text: "é\r\n"}, {at: 9, text: a}]}
  - id: possessive-counts-of-category
    clauses: [gregex/repetition.type-escape, gregex/atomic-grouping.possessive]
    pattern: '^(\p{Lu}?+)(\p{Lu}{0,2}+)(\p{Lu}{2,3}+)(\p{Lu}*+)'
    subjects:
      - {subject: 'AĀ𐐀A', expect: no-match}
      - {subject: 'AĀ𐐀AĀ', expect: ['AĀ𐐀AĀ', {at: 0, text: A}, 'Ā𐐀', {at: 3, text: 'AĀ'}, {at: 5, text: ''}]}
      - {subject: 'AĀ𐐀AĀ𐐀AĀ', expect: ['AĀ𐐀AĀ𐐀AĀ', {at: 0, text: A}, {at: 1, text: 'Ā𐐀'}, {at: 3, text: 'AĀ𐐀'}, {at: 6, text: 'AĀ'}]}
      - {subject: 'AĀ𐐀AĀ𐐀ā', expect: ['AĀ𐐀AĀ𐐀', {at: 0, text: A}, {at: 1, text: 'Ā𐐀'}, {at: 3, text: 'AĀ𐐀'}, {at: 6, text: ''}]}
  - id: lazy-signs-after-category
    clauses: [gregex/repetition.type-escape, gregex/repetition.lazy]
    pattern: '^(\p{Lu}??)(\p{Lu}+?)(\p{Lu}{2})(\p{Lu}?)\z'
    subjects:
      - {subject: 'AĀ', expect: no-match}
      - {subject: 'AĀ𐐀', expect: ['AĀ𐐀', {at: 0, text: ''}, A, 'Ā𐐀', {at: 3, text: ''}]}
      - {subject: 'AĀ𐐀A', expect: ['AĀ𐐀A', {at: 0, text: ''}, {at: 0, text: A}, 'Ā𐐀', {at: 3, text: A}]}
      - {subject: 'AĀ𐐀AĀ𐐀', expect: ['AĀ𐐀AĀ𐐀', {at: 0, text: ''}, {at: 0, text: 'AĀ𐐀'}, {at: 3, text: 'AĀ'}, {at: 5, text: '𐐀'}]}
      - {subject: 'AĀ𐐀ā', expect: no-match}
