# Each kind of item under a greedy and a lazy count, with too few, just enough and too many, and a stranger among them.
format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: counts-of-letter
    clauses: [gregex/repetition.literal, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(a{2,4})(a{1,3}?)\z'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aa, expect: no-match}
      - {subject: aaa, expect: [aaa, {at: 0, text: aa}, {at: 2, text: a}]}
      - {subject: aaaaa, expect: [aaaaa, {at: 0, text: aaaa}, {at: 4, text: a}]}
      - {subject: aaaaaaa, expect: [aaaaaaa, {at: 0, text: aaaa}, {at: 4, text: aaa}]}
      - {subject: aaaaaaaa, expect: no-match}
      - {subject: abaa, expect: no-match}
      - {subject: aaba, expect: no-match}
      - {subject: aaaaab, expect: no-match}
  - id: counts-of-caseless-letter
    clauses: [gregex/repetition.literal, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    flags: [caseless]
    pattern: '^(a{2,4})(a{1,3}?)\z'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aA, expect: no-match}
      - {subject: AaA, expect: [AaA, Aa, {at: 2, text: A}]}
      - {subject: aAaAa, expect: [aAaAa, aAaA, {at: 4, text: a}]}
      - {subject: aAaAaAa, expect: [aAaAaAa, {at: 0, text: aAaA}, {at: 4, text: aAa}]}
      - {subject: aAaAaAaA, expect: no-match}
      - {subject: abaA, expect: no-match}
      - {subject: aAba, expect: no-match}
      - {subject: aAaAab, expect: no-match}
  - id: counts-of-wide-letter
    clauses: [gregex/repetition.whole-characters, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(é{2,4})(é{1,3}?)\z'
    subjects:
      - {subject: 'é', expect: no-match}
      - {subject: 'éé', expect: no-match}
      - {subject: 'ééé', expect: ['ééé', {at: 0, text: 'éé'}, {at: 2, text: 'é'}]}
      - {subject: 'ééééé', expect: ['ééééé', {at: 0, text: 'éééé'}, {at: 4, text: 'é'}]}
      - {subject: 'ééééééé', expect: ['ééééééé', {at: 0, text: 'éééé'}, {at: 4, text: 'ééé'}]}
      - {subject: 'éééééééé', expect: no-match}
      - {subject: 'éèéé', expect: no-match}
      - {subject: 'ééèé', expect: no-match}
      - {subject: 'éééééè', expect: no-match}
  - id: counts-of-caseless-wide-letter
    clauses: [gregex/repetition.whole-characters, pcre2/case-folding.sets, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    flags: [caseless]
    pattern: '^(é{2,4})(é{1,3}?)\z'
    subjects:
      - {subject: 'é', expect: no-match}
      - {subject: 'éÉ', expect: no-match}
      - {subject: 'ÉéÉ', expect: ['ÉéÉ', 'Éé', {at: 2, text: 'É'}]}
      - {subject: 'éÉéÉé', expect: ['éÉéÉé', 'éÉéÉ', {at: 4, text: 'é'}]}
      - {subject: 'éÉéÉéÉé', expect: ['éÉéÉéÉé', {at: 0, text: 'éÉéÉ'}, {at: 4, text: 'éÉé'}]}
      - {subject: 'éÉéÉéÉéÉ', expect: no-match}
      - {subject: 'éèéÉ', expect: no-match}
      - {subject: 'éÉèé', expect: no-match}
      - {subject: 'éÉéÉéè', expect: no-match}
  - id: counts-of-caseless-letter-of-two-widths
    clauses: [gregex/repetition.whole-characters, pcre2/case-folding.sets, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    flags: [caseless]
    pattern: '^(Ⱥ{2,4})(Ⱥ{1,3}?)\z'
    subjects:
      - {subject: 'ⱥ', expect: no-match}
      - {subject: 'ⱥȺ', expect: no-match}
      - {subject: 'ȺⱥȺ', expect: ['ȺⱥȺ', 'Ⱥⱥ', {at: 2, text: 'Ⱥ'}]}
      - {subject: 'ⱥȺⱥȺⱥ', expect: ['ⱥȺⱥȺⱥ', 'ⱥȺⱥȺ', {at: 4, text: 'ⱥ'}]}
      - {subject: 'ⱥȺⱥȺⱥȺⱥ', expect: ['ⱥȺⱥȺⱥȺⱥ', {at: 0, text: 'ⱥȺⱥȺ'}, {at: 4, text: 'ⱥȺⱥ'}]}
      - {subject: 'ⱥȺⱥȺⱥȺⱥȺ', expect: no-match}
      - {subject: 'ⱥaⱥȺ', expect: no-match}
      - {subject: 'ⱥȺaⱥ', expect: no-match}
      - {subject: 'ⱥȺⱥȺⱥa', expect: no-match}
  - id: counts-of-letter-of-three-cases
    clauses: [gregex/repetition.literal, pcre2/case-folding.sets, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    flags: [caseless]
    pattern: '^(k{2,4})(k{1,3}?)\z'
    subjects:
      - {subject: k, expect: no-match}
      - {subject: kK, expect: no-match}
      - {subject: 'KKk', expect: ['KKk', 'KK', k]}
      - {subject: 'KkKKk', expect: ['KkKKk', 'KkKK', {at: 4, text: k}]}
      - {subject: 'kKKkKKk', expect: ['kKKkKKk', {at: 0, text: 'kKKk'}, {at: 4, text: 'KKk'}]}
      - {subject: 'kKKkKKkK', expect: no-match}
      - {subject: klkK, expect: no-match}
      - {subject: kKlk, expect: no-match}
      - {subject: 'kKKkKl', expect: no-match}
  - id: counts-of-caseless-high-byte
    clauses: [gregex/repetition.literal, pcre2/case-folding.bytes, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    flags: [caseless, ucp]
    pattern: '^(é{2,4})(é{1,3}?)\z'
    subjects:
      - {subject: 'é', expect: no-match}
      - {subject: 'éÉ', expect: no-match}
      - {subject: 'ÉéÉ', expect: ['ÉéÉ', 'Éé', {at: 2, text: 'É'}]}
      - {subject: 'éÉéÉé', expect: ['éÉéÉé', 'éÉéÉ', {at: 4, text: 'é'}]}
      - {subject: 'éÉéÉéÉé', expect: ['éÉéÉéÉé', {at: 0, text: 'éÉéÉ'}, {at: 4, text: 'éÉé'}]}
      - {subject: 'éÉéÉéÉéÉ', expect: no-match}
      - {subject: 'éèéÉ', expect: no-match}
      - {subject: 'éÉèé', expect: no-match}
      - {subject: 'éÉéÉéè', expect: no-match}
  - id: counts-of-negated-letter
    clauses: [gregex/repetition.class, gregex/square-brackets.negation, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^([^a]{2,4})([^a]{1,3}?)\z'
    subjects:
      - {subject: b, expect: no-match}
      - {subject: 'bé', expect: no-match}
      - {subject: "é\x00b", expect: ["é\x00b", "é\x00", b]}
      - {subject: "\x00bé\x00b", expect: ["\x00bé\x00b", "\x00bé\x00", {at: 4, text: b}]}
      - {subject: "bé\x00bé\x00b", expect: ["bé\x00bé\x00b", {at: 0, text: "bé\x00b"}, {at: 4, text: "é\x00b"}]}
      - {subject: "bé\x00bé\x00bé", expect: no-match}
      - {subject: 'babé', expect: no-match}
      - {subject: 'béab', expect: no-match}
      - {subject: "bé\x00béa", expect: no-match}
  - id: counts-of-negated-letter-in-bytes
    clauses: [gregex/repetition.class, gregex/square-brackets.negation, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    pattern: '^([^a]{2,4})([^a]{1,3}?)\z'
    subjects:
      - {subject: b, expect: no-match}
      - {subject: 'bé', expect: no-match}
      - {subject: "é\x00b", expect: ["é\x00b", "é\x00", b]}
      - {subject: "\x00bé\x00b", expect: ["\x00bé\x00b", "\x00bé\x00", {at: 4, text: b}]}
      - {subject: "bé\x00bé\x00b", expect: ["bé\x00bé\x00b", {at: 0, text: "bé\x00b"}, {at: 4, text: "é\x00b"}]}
      - {subject: "bé\x00bé\x00bé", expect: no-match}
      - {subject: 'babé', expect: no-match}
      - {subject: 'béab', expect: no-match}
      - {subject: "bé\x00béa", expect: no-match}
  - id: counts-of-caseless-negated-letter
    clauses: [gregex/repetition.class, gregex/square-brackets.caseless-negation, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    flags: [caseless]
    pattern: '^([^a]{2,4})([^a]{1,3}?)\z'
    subjects:
      - {subject: b, expect: no-match}
      - {subject: 'bé', expect: no-match}
      - {subject: "é\x00b", expect: ["é\x00b", "é\x00", b]}
      - {subject: "\x00bé\x00b", expect: ["\x00bé\x00b", "\x00bé\x00", {at: 4, text: b}]}
      - {subject: "bé\x00bé\x00b", expect: ["bé\x00bé\x00b", {at: 0, text: "bé\x00b"}, {at: 4, text: "é\x00b"}]}
      - {subject: "bé\x00bé\x00bé", expect: no-match}
      - {subject: 'bAbé', expect: no-match}
      - {subject: 'béAb', expect: no-match}
      - {subject: "bé\x00béA", expect: no-match}
  - id: counts-of-caseless-negated-letter-in-bytes
    clauses: [gregex/repetition.class, gregex/square-brackets.caseless-negation, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    flags: [caseless]
    pattern: '^([^a]{2,4})([^a]{1,3}?)\z'
    subjects:
      - {subject: b, expect: no-match}
      - {subject: 'bé', expect: no-match}
      - {subject: "é\x00b", expect: ["é\x00b", "é\x00", b]}
      - {subject: "\x00bé\x00b", expect: ["\x00bé\x00b", "\x00bé\x00", {at: 4, text: b}]}
      - {subject: "bé\x00bé\x00b", expect: ["bé\x00bé\x00b", {at: 0, text: "bé\x00b"}, {at: 4, text: "é\x00b"}]}
      - {subject: "bé\x00bé\x00bé", expect: no-match}
      - {subject: 'bAbé', expect: no-match}
      - {subject: 'béAb', expect: no-match}
      - {subject: "bé\x00béA", expect: no-match}
  - id: counts-of-caseless-negated-wide-letter
    clauses: [gregex/repetition.class, pcre2/case-folding.classes, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    flags: [caseless, ucp]
    pattern: '^([^é]{2,4})([^é]{1,3}?)\z'
    subjects:
      - {subject: b, expect: no-match}
      - {subject: 'bĀ', expect: no-match}
      - {subject: 'ĀbĀ', expect: ['ĀbĀ', 'Āb', {at: 2, text: 'Ā'}]}
      - {subject: 'bĀbĀb', expect: ['bĀbĀb', 'bĀbĀ', {at: 4, text: b}]}
      - {subject: 'bĀbĀbĀb', expect: ['bĀbĀbĀb', {at: 0, text: 'bĀbĀ'}, {at: 4, text: 'bĀb'}]}
      - {subject: 'bĀbĀbĀbĀ', expect: no-match}
      - {subject: 'bÉbĀ', expect: no-match}
      - {subject: 'bĀÉb', expect: no-match}
      - {subject: 'bĀbĀbÉ', expect: no-match}
  - id: counts-of-caseless-negated-wide-letter-in-bytes
    clauses: [gregex/repetition.class, pcre2/case-folding.classes, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    flags: [caseless, ucp]
    pattern: '^([^é]{2,4})([^é]{1,3}?)\z'
    subjects:
      - {subject: b, expect: no-match}
      - {subject: "b\x00", expect: no-match}
      - {subject: "\x00b\x00", expect: ["\x00b\x00", "\x00b", {at: 2, text: "\x00"}]}
      - {subject: "b\x00b\x00b", expect: ["b\x00b\x00b", "b\x00b\x00", {at: 4, text: b}]}
      - {subject: "b\x00b\x00b\x00b", expect: ["b\x00b\x00b\x00b", {at: 0, text: "b\x00b\x00"}, {at: 4, text: "b\x00b"}]}
      - {subject: "b\x00b\x00b\x00b\x00", expect: no-match}
      - {subject: "bÉb\x00", expect: no-match}
      - {subject: "b\x00Éb", expect: no-match}
      - {subject: "b\x00b\x00bÉ", expect: no-match}
  - id: counts-of-negated-letter-of-three-cases
    clauses: [gregex/repetition.class, pcre2/case-folding.classes, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    flags: [caseless]
    pattern: '^([^k]{2,4})([^k]{1,3}?)\z'
    subjects:
      - {subject: b, expect: no-match}
      - {subject: 'bĀ', expect: no-match}
      - {subject: 'ĀbĀ', expect: ['ĀbĀ', 'Āb', {at: 2, text: 'Ā'}]}
      - {subject: 'bĀbĀb', expect: ['bĀbĀb', 'bĀbĀ', {at: 4, text: b}]}
      - {subject: 'bĀbĀbĀb', expect: ['bĀbĀbĀb', {at: 0, text: 'bĀbĀ'}, {at: 4, text: 'bĀb'}]}
      - {subject: 'bĀbĀbĀbĀ', expect: no-match}
      - {subject: 'bKbĀ', expect: no-match}
      - {subject: 'bĀKb', expect: no-match}
      - {subject: 'bĀbĀbK', expect: no-match}
  - id: counts-of-dot
    clauses: [gregex/repetition.dot, gregex/full-stop.not-newline, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(.{2,4})(.{1,3}?)\z'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: 'a€', expect: no-match}
      - {subject: "€\ra", expect: ["€\ra", "€\r", a]}
      - {subject: "\ra€\ra", expect: ["\ra€\ra", "\ra€\r", {at: 4, text: a}]}
      - {subject: "a€\ra€\ra", expect: ["a€\ra€\ra", {at: 0, text: "a€\ra"}, {at: 4, text: "€\ra"}]}
      - {subject: "a€\ra€\ra€", expect: no-match}
      - {subject: "a\na€", expect: no-match}
      - {subject: "a€\na", expect: no-match}
      - {subject: "a€\ra€\n", expect: no-match}
  - id: counts-of-dot-in-bytes
    clauses: [gregex/repetition.dot, gregex/full-stop.not-newline, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    pattern: '^(.{2,4})(.{1,3}?)\z'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: 'aÿ', expect: no-match}
      - {subject: "ÿ\ra", expect: ["ÿ\ra", "ÿ\r", a]}
      - {subject: "\raÿ\ra", expect: ["\raÿ\ra", "\raÿ\r", {at: 4, text: a}]}
      - {subject: "aÿ\raÿ\ra", expect: ["aÿ\raÿ\ra", {at: 0, text: "aÿ\ra"}, {at: 4, text: "ÿ\ra"}]}
      - {subject: "aÿ\raÿ\raÿ", expect: no-match}
      - {subject: "a\naÿ", expect: no-match}
      - {subject: "aÿ\na", expect: no-match}
      - {subject: "aÿ\raÿ\n", expect: no-match}
  - id: counts-of-dot-with-crlf-newline
    clauses: [gregex/repetition.dot, gregex/full-stop.crlf-lone-halves, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    flags: [newline_crlf]
    pattern: '^(.{2,4})(.{1,3}?)\z'
    subjects:
      - {subject: "\n", expect: no-match}
      - {subject: "\n€", expect: no-match}
      - {subject: "€\r\n", expect: no-match}
      - {subject: "\r\n€\r\n", expect: no-match}
      - {subject: "\n€\r\n€\r\n", expect: no-match}
      - {subject: "\n€\r\n€\r\n€", expect: no-match}
      - {subject: "\n\r\n\n€", expect: no-match}
      - {subject: "\n€\r\n\n", expect: no-match}
      - {subject: "\n\ra", expect: ["\n\ra", "\n\r", a]}
  - id: counts-of-dot-with-crlf-newline-in-bytes
    clauses: [gregex/repetition.dot, gregex/full-stop.crlf-lone-halves, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    flags: [newline_crlf]
    pattern: '^(.{2,4})(.{1,3}?)\z'
    subjects:
      - {subject: "\n", expect: no-match}
      - {subject: "\nÿ", expect: no-match}
      - {subject: "ÿ\r\n", expect: no-match}
      - {subject: "\r\nÿ\r\n", expect: no-match}
      - {subject: "\nÿ\r\nÿ\r\n", expect: no-match}
      - {subject: "\nÿ\r\nÿ\r\nÿ", expect: no-match}
      - {subject: "\n\r\n\nÿ", expect: no-match}
      - {subject: "\nÿ\r\n\n", expect: no-match}
      - {subject: "\n\ra", expect: ["\n\ra", "\n\r", a]}
  - id: counts-of-dot-with-any-newline
    clauses: [gregex/repetition.dot, gregex/full-stop.any-newline, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    flags: [newline_any]
    pattern: '^(.{2,4})(.{1,3}?)\z'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: 'a€', expect: no-match}
      - {subject: '€a€', expect: ['€a€', '€a', {at: 2, text: '€'}]}
      - {subject: 'a€a€a', expect: ['a€a€a', 'a€a€', {at: 4, text: a}]}
      - {subject: 'a€a€a€a', expect: ['a€a€a€a', {at: 0, text: 'a€a€'}, {at: 4, text: 'a€a'}]}
      - {subject: 'a€a€a€a€', expect: no-match}
      - {subject: "a\u2028a€", expect: no-match}
      - {subject: "a€\u2028a", expect: no-match}
      - {subject: "a€a€a\u2028", expect: no-match}
  - id: counts-of-dot-with-any-newline-in-bytes
    clauses: [gregex/repetition.dot, gregex/full-stop.any-newline, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    flags: [newline_any]
    pattern: '^(.{2,4})(.{1,3}?)\z'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: 'aÿ', expect: no-match}
      - {subject: 'ÿaÿ', expect: ['ÿaÿ', 'ÿa', {at: 2, text: 'ÿ'}]}
      - {subject: 'aÿaÿa', expect: ['aÿaÿa', 'aÿaÿ', {at: 4, text: a}]}
      - {subject: 'aÿaÿaÿa', expect: ['aÿaÿaÿa', {at: 0, text: 'aÿaÿ'}, {at: 4, text: 'aÿa'}]}
      - {subject: 'aÿaÿaÿaÿ', expect: no-match}
      - {subject: "a\x85aÿ", expect: no-match}
      - {subject: "aÿ\x85a", expect: no-match}
      - {subject: "aÿaÿa\x85", expect: no-match}
  - id: counts-of-dotall-dot
    clauses: [gregex/repetition.dot, gregex/full-stop.dotall, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    flags: [dotall]
    pattern: '^(.{2,4})(.{1,3}?)\z'
    subjects:
      - {subject: "\n", expect: no-match}
      - {subject: "\n€", expect: no-match}
      - {subject: "€a\n", expect: ["€a\n", '€a', "\n"]}
      - {subject: "a\n€a\n", expect: ["a\n€a\n", "a\n€a", {at: 4, text: "\n"}]}
      - {subject: "\n€a\n€a\n", expect: ["\n€a\n€a\n", {at: 0, text: "\n€a\n"}, {at: 4, text: "€a\n"}]}
      - {subject: "\n€a\n€a\n€", expect: no-match}
  - id: counts-of-dotall-dot-in-bytes
    clauses: [gregex/repetition.dot, gregex/full-stop.dotall, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    flags: [dotall]
    pattern: '^(.{2,4})(.{1,3}?)\z'
    subjects:
      - {subject: "\n", expect: no-match}
      - {subject: "\nÿ", expect: no-match}
      - {subject: "ÿa\n", expect: ["ÿa\n", 'ÿa', "\n"]}
      - {subject: "a\nÿa\n", expect: ["a\nÿa\n", "a\nÿa", {at: 4, text: "\n"}]}
      - {subject: "\nÿa\nÿa\n", expect: ["\nÿa\nÿa\n", {at: 0, text: "\nÿa\n"}, {at: 4, text: "ÿa\n"}]}
      - {subject: "\nÿa\nÿa\nÿ", expect: no-match}
  - id: counts-of-single-byte
    clauses: [gregex/repetition.single-byte, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    pattern: '^(\C{2,4})(\C{1,3}?)\z'
    subjects:
      - {subject: "\n", expect: no-match}
      - {subject: "\nÿ", expect: no-match}
      - {subject: "ÿa\n", expect: ["ÿa\n", 'ÿa', "\n"]}
      - {subject: "a\nÿa\n", expect: ["a\nÿa\n", "a\nÿa", {at: 4, text: "\n"}]}
      - {subject: "\nÿa\nÿa\n", expect: ["\nÿa\nÿa\n", {at: 0, text: "\nÿa\n"}, {at: 4, text: "ÿa\n"}]}
      - {subject: "\nÿa\nÿa\nÿ", expect: no-match}
  - id: counts-of-class
    clauses: [gregex/repetition.class, gregex/square-brackets.one-member, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^([a-cÿ]{2,4})([a-cÿ]{1,3}?)\z'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: 'aÿ', expect: no-match}
      - {subject: 'ÿca', expect: ['ÿca', 'ÿc', a]}
      - {subject: 'caÿca', expect: ['caÿca', 'caÿc', {at: 4, text: a}]}
      - {subject: 'aÿcaÿca', expect: ['aÿcaÿca', {at: 0, text: 'aÿca'}, {at: 4, text: 'ÿca'}]}
      - {subject: 'aÿcaÿcaÿ', expect: no-match}
      - {subject: 'aĀaÿ', expect: no-match}
      - {subject: 'aÿĀa', expect: no-match}
      - {subject: 'aÿcaÿĀ', expect: no-match}
  - id: counts-of-class-in-bytes
    clauses: [gregex/repetition.class, gregex/square-brackets.one-member, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    pattern: '^([a-cÿ]{2,4})([a-cÿ]{1,3}?)\z'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: 'aÿ', expect: no-match}
      - {subject: 'ÿca', expect: ['ÿca', 'ÿc', a]}
      - {subject: 'caÿca', expect: ['caÿca', 'caÿc', {at: 4, text: a}]}
      - {subject: 'aÿcaÿca', expect: ['aÿcaÿca', {at: 0, text: 'aÿca'}, {at: 4, text: 'ÿca'}]}
      - {subject: 'aÿcaÿcaÿ', expect: no-match}
      - {subject: 'adaÿ', expect: no-match}
      - {subject: 'aÿda', expect: no-match}
      - {subject: 'aÿcaÿd', expect: no-match}
  - id: counts-of-negated-class
    clauses: [gregex/repetition.class, gregex/square-brackets.negation, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^([^a-c]{2,4})([^a-c]{1,3}?)\z'
    subjects:
      - {subject: 'Ā', expect: no-match}
      - {subject: 'Āÿ', expect: no-match}
      - {subject: 'ÿ`Ā', expect: ['ÿ`Ā', 'ÿ`', 'Ā']}
      - {subject: '`Āÿ`Ā', expect: ['`Āÿ`Ā', '`Āÿ`', {at: 4, text: 'Ā'}]}
      - {subject: 'Āÿ`Āÿ`Ā', expect: ['Āÿ`Āÿ`Ā', {at: 0, text: 'Āÿ`Ā'}, {at: 4, text: 'ÿ`Ā'}]}
      - {subject: 'Āÿ`Āÿ`Āÿ', expect: no-match}
      - {subject: 'ĀcĀÿ', expect: no-match}
      - {subject: 'ĀÿcĀ', expect: no-match}
      - {subject: 'Āÿ`Āÿc', expect: no-match}
  - id: counts-of-negated-class-in-bytes
    clauses: [gregex/repetition.class, gregex/square-brackets.negation, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    pattern: '^([^a-c]{2,4})([^a-c]{1,3}?)\z'
    subjects:
      - {subject: d, expect: no-match}
      - {subject: 'dÿ', expect: no-match}
      - {subject: "ÿ\x00d", expect: ["ÿ\x00d", "ÿ\x00", d]}
      - {subject: "\x00dÿ\x00d", expect: ["\x00dÿ\x00d", "\x00dÿ\x00", {at: 4, text: d}]}
      - {subject: "dÿ\x00dÿ\x00d", expect: ["dÿ\x00dÿ\x00d", {at: 0, text: "dÿ\x00d"}, {at: 4, text: "ÿ\x00d"}]}
      - {subject: "dÿ\x00dÿ\x00dÿ", expect: no-match}
      - {subject: 'dadÿ', expect: no-match}
      - {subject: 'dÿad', expect: no-match}
      - {subject: "dÿ\x00dÿa", expect: no-match}
  - id: counts-of-wide-class
    clauses: [gregex/repetition.class, gregex/square-brackets.wide-range, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^([aĀ-Ă]{2,4})([aĀ-Ă]{1,3}?)\z'
    subjects:
      - {subject: 'Ā', expect: no-match}
      - {subject: 'Āa', expect: no-match}
      - {subject: 'aĂĀ', expect: ['aĂĀ', 'aĂ', 'Ā']}
      - {subject: 'ĂĀaĂĀ', expect: ['ĂĀaĂĀ', 'ĂĀaĂ', {at: 4, text: 'Ā'}]}
      - {subject: 'ĀaĂĀaĂĀ', expect: ['ĀaĂĀaĂĀ', {at: 0, text: 'ĀaĂĀ'}, {at: 4, text: 'aĂĀ'}]}
      - {subject: 'ĀaĂĀaĂĀa', expect: no-match}
      - {subject: 'ĀăĀa', expect: no-match}
      - {subject: 'ĀaăĀ', expect: no-match}
      - {subject: 'ĀaĂĀaă', expect: no-match}
  - id: counts-of-class-with-property
    clauses: [gregex/repetition.class, gregex/square-brackets.properties-in-class, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^([\p{Lu}1]{2,4})([\p{Lu}1]{1,3}?)\z'
    subjects:
      - {subject: 'Ā', expect: no-match}
      - {subject: 'Ā1', expect: no-match}
      - {subject: '1ÉĀ', expect: ['1ÉĀ', '1É', 'Ā']}
      - {subject: 'ÉĀ1ÉĀ', expect: ['ÉĀ1ÉĀ', 'ÉĀ1É', {at: 4, text: 'Ā'}]}
      - {subject: 'Ā1ÉĀ1ÉĀ', expect: ['Ā1ÉĀ1ÉĀ', {at: 0, text: 'Ā1ÉĀ'}, {at: 4, text: '1ÉĀ'}]}
      - {subject: 'Ā1ÉĀ1ÉĀ1', expect: no-match}
      - {subject: 'ĀāĀ1', expect: no-match}
      - {subject: 'Ā1āĀ', expect: no-match}
      - {subject: 'Ā1ÉĀ1ā', expect: no-match}
  - id: counts-of-class-with-property-in-bytes
    clauses: [gregex/repetition.class, gregex/square-brackets.properties-in-class, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    pattern: '^([\p{Lu}1]{2,4})([\p{Lu}1]{1,3}?)\z'
    subjects:
      - {subject: A, expect: no-match}
      - {subject: A1, expect: no-match}
      - {subject: '1ÉA', expect: ['1ÉA', '1É', A]}
      - {subject: 'ÉA1ÉA', expect: ['ÉA1ÉA', 'ÉA1É', {at: 4, text: A}]}
      - {subject: 'A1ÉA1ÉA', expect: ['A1ÉA1ÉA', {at: 0, text: 'A1ÉA'}, {at: 4, text: '1ÉA'}]}
      - {subject: 'A1ÉA1ÉA1', expect: no-match}
      - {subject: 'AéA1', expect: no-match}
      - {subject: 'A1éA', expect: no-match}
      - {subject: 'A1ÉA1é', expect: no-match}
  - id: counts-of-extended-class
    dialects: [pcre2@10.47]
    clauses: [gregex/repetition.class, pcre2/extended-classes.operators, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^((?[\p{L}-\p{Lu}]){2,4})((?[\p{L}-\p{Lu}]){1,3}?)\z'
    subjects:
      - {subject: 'ā', expect: no-match}
      - {subject: 'āa', expect: no-match}
      - {subject: 'aªā', expect: ['aªā', 'aª', 'ā']}
      - {subject: 'ªāaªā', expect: ['ªāaªā', 'ªāaª', {at: 4, text: 'ā'}]}
      - {subject: 'āaªāaªā', expect: ['āaªāaªā', {at: 0, text: 'āaªā'}, {at: 4, text: 'aªā'}]}
      - {subject: 'āaªāaªāa', expect: no-match}
      - {subject: 'āĀāa', expect: no-match}
      - {subject: 'āaĀā', expect: no-match}
      - {subject: 'āaªāaĀ', expect: no-match}
  - id: counts-of-extended-class-in-bytes
    dialects: [pcre2@10.47]
    clauses: [gregex/repetition.class, pcre2/extended-classes.operators, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    pattern: '^((?[\p{L}-\p{Lu}]){2,4})((?[\p{L}-\p{Lu}]){1,3}?)\z'
    subjects:
      - {subject: 'é', expect: no-match}
      - {subject: 'éa', expect: no-match}
      - {subject: 'aªé', expect: ['aªé', 'aª', 'é']}
      - {subject: 'ªéaªé', expect: ['ªéaªé', 'ªéaª', {at: 4, text: 'é'}]}
      - {subject: 'éaªéaªé', expect: ['éaªéaªé', {at: 0, text: 'éaªé'}, {at: 4, text: 'aªé'}]}
      - {subject: 'éaªéaªéa', expect: no-match}
      - {subject: 'éÉéa', expect: no-match}
      - {subject: 'éaÉé', expect: no-match}
      - {subject: 'éaªéaÉ', expect: no-match}
  - id: counts-of-digit
    clauses: [gregex/repetition.type-escape, gregex/character-types.digit, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\d{2,4})(\d{1,3}?)\z'
    subjects:
      - {subject: '0', expect: no-match}
      - {subject: '09', expect: no-match}
      - {subject: '909', expect: ['909', '90', {at: 2, text: '9'}]}
      - {subject: '09090', expect: ['09090', '0909', {at: 4, text: '0'}]}
      - {subject: '0909090', expect: ['0909090', {at: 0, text: '0909'}, {at: 4, text: '090'}]}
      - {subject: '09090909', expect: no-match}
      - {subject: '0٠09', expect: no-match}
      - {subject: '09٠0', expect: no-match}
      - {subject: '09090٠', expect: no-match}
  - id: counts-of-digit-in-bytes
    clauses: [gregex/repetition.type-escape, gregex/character-types.digit, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    pattern: '^(\d{2,4})(\d{1,3}?)\z'
    subjects:
      - {subject: '0', expect: no-match}
      - {subject: '09', expect: no-match}
      - {subject: '909', expect: ['909', '90', {at: 2, text: '9'}]}
      - {subject: '09090', expect: ['09090', '0909', {at: 4, text: '0'}]}
      - {subject: '0909090', expect: ['0909090', {at: 0, text: '0909'}, {at: 4, text: '090'}]}
      - {subject: '09090909', expect: no-match}
      - {subject: '0:09', expect: no-match}
      - {subject: '09:0', expect: no-match}
      - {subject: '09090:', expect: no-match}
  - id: counts-of-non-digit
    clauses: [gregex/repetition.type-escape, gregex/character-types.non-digit, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\D{2,4})(\D{1,3}?)\z'
    subjects:
      - {subject: '٠', expect: no-match}
      - {subject: '٠/', expect: no-match}
      - {subject: '/ÿ٠', expect: ['/ÿ٠', '/ÿ', '٠']}
      - {subject: 'ÿ٠/ÿ٠', expect: ['ÿ٠/ÿ٠', 'ÿ٠/ÿ', {at: 4, text: '٠'}]}
      - {subject: '٠/ÿ٠/ÿ٠', expect: ['٠/ÿ٠/ÿ٠', {at: 0, text: '٠/ÿ٠'}, {at: 4, text: '/ÿ٠'}]}
      - {subject: '٠/ÿ٠/ÿ٠/', expect: no-match}
      - {subject: '٠0٠/', expect: no-match}
      - {subject: '٠/0٠', expect: no-match}
      - {subject: '٠/ÿ٠/0', expect: no-match}
  - id: counts-of-non-digit-in-bytes
    clauses: [gregex/repetition.type-escape, gregex/character-types.non-digit, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    pattern: '^(\D{2,4})(\D{1,3}?)\z'
    subjects:
      - {subject: ':', expect: no-match}
      - {subject: ':/', expect: no-match}
      - {subject: '/ÿ:', expect: ['/ÿ:', '/ÿ', ':']}
      - {subject: 'ÿ:/ÿ:', expect: ['ÿ:/ÿ:', 'ÿ:/ÿ', {at: 4, text: ':'}]}
      - {subject: ':/ÿ:/ÿ:', expect: [':/ÿ:/ÿ:', {at: 0, text: ':/ÿ:'}, {at: 4, text: '/ÿ:'}]}
      - {subject: ':/ÿ:/ÿ:/', expect: no-match}
      - {subject: ':9:/', expect: no-match}
      - {subject: ':/9:', expect: no-match}
      - {subject: ':/ÿ:/9', expect: no-match}
  - id: counts-of-space
    clauses: [gregex/repetition.type-escape, gregex/character-types.space, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\s{2,4})(\s{1,3}?)\z'
    subjects:
      - {subject: ' ', expect: no-match}
      - {subject: " \t", expect: no-match}
      - {subject: "\t\r ", expect: ["\t\r ", "\t\r", ' ']}
      - {subject: "\r \t\r ", expect: ["\r \t\r ", "\r \t\r", {at: 4, text: ' '}]}
      - {subject: " \t\r \t\r ", expect: [" \t\r \t\r ", {at: 0, text: " \t\r "}, {at: 4, text: "\t\r "}]}
      - {subject: " \t\r \t\r \t", expect: no-match}
      - {subject: " \u2003 \t", expect: no-match}
      - {subject: " \t\u2003 ", expect: no-match}
      - {subject: " \t\r \t\u2003", expect: no-match}
  - id: counts-of-space-in-bytes
    clauses: [gregex/repetition.type-escape, gregex/character-types.space, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    pattern: '^(\s{2,4})(\s{1,3}?)\z'
    subjects:
      - {subject: ' ', expect: no-match}
      - {subject: " \t", expect: no-match}
      - {subject: "\t\r ", expect: ["\t\r ", "\t\r", ' ']}
      - {subject: "\r \t\r ", expect: ["\r \t\r ", "\r \t\r", {at: 4, text: ' '}]}
      - {subject: " \t\r \t\r ", expect: [" \t\r \t\r ", {at: 0, text: " \t\r "}, {at: 4, text: "\t\r "}]}
      - {subject: " \t\r \t\r \t", expect: no-match}
      - {subject: " \xA0 \t", expect: no-match}
      - {subject: " \t\xA0 ", expect: no-match}
      - {subject: " \t\r \t\xA0", expect: no-match}
  - id: counts-of-non-space
    clauses: [gregex/repetition.type-escape, gregex/character-types.non-space, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\S{2,4})(\S{1,3}?)\z'
    subjects:
      - {subject: "\u2003", expect: no-match}
      - {subject: "\u2003a", expect: no-match}
      - {subject: "aÿ\u2003", expect: ["aÿ\u2003", 'aÿ', "\u2003"]}
      - {subject: "ÿ\u2003aÿ\u2003", expect: ["ÿ\u2003aÿ\u2003", "ÿ\u2003aÿ", {at: 4, text: "\u2003"}]}
      - {subject: "\u2003aÿ\u2003aÿ\u2003", expect: ["\u2003aÿ\u2003aÿ\u2003", {at: 0, text: "\u2003aÿ\u2003"}, {at: 4, text: "aÿ\u2003"}]}
      - {subject: "\u2003aÿ\u2003aÿ\u2003a", expect: no-match}
      - {subject: "\u2003 \u2003a", expect: no-match}
      - {subject: "\u2003a \u2003", expect: no-match}
      - {subject: "\u2003aÿ\u2003a ", expect: no-match}
  - id: counts-of-non-space-in-bytes
    clauses: [gregex/repetition.type-escape, gregex/character-types.non-space, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    pattern: '^(\S{2,4})(\S{1,3}?)\z'
    subjects:
      - {subject: "\xA0", expect: no-match}
      - {subject: "\xA0a", expect: no-match}
      - {subject: "aÿ\xA0", expect: ["aÿ\xA0", 'aÿ', "\xA0"]}
      - {subject: "ÿ\xA0aÿ\xA0", expect: ["ÿ\xA0aÿ\xA0", "ÿ\xA0aÿ", {at: 4, text: "\xA0"}]}
      - {subject: "\xA0aÿ\xA0aÿ\xA0", expect: ["\xA0aÿ\xA0aÿ\xA0", {at: 0, text: "\xA0aÿ\xA0"}, {at: 4, text: "aÿ\xA0"}]}
      - {subject: "\xA0aÿ\xA0aÿ\xA0a", expect: no-match}
      - {subject: "\xA0\t\xA0a", expect: no-match}
      - {subject: "\xA0a\t\xA0", expect: no-match}
      - {subject: "\xA0aÿ\xA0a\t", expect: no-match}
  - id: counts-of-word-character
    clauses: [gregex/repetition.type-escape, gregex/character-types.word, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\w{2,4})(\w{1,3}?)\z'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: a_, expect: no-match}
      - {subject: '_9a', expect: ['_9a', '_9', a]}
      - {subject: '9a_9a', expect: ['9a_9a', '9a_9', {at: 4, text: a}]}
      - {subject: a_9a_9a, expect: [a_9a_9a, {at: 0, text: a_9a}, {at: 4, text: '_9a'}]}
      - {subject: a_9a_9a_, expect: no-match}
      - {subject: 'aĀa_', expect: no-match}
      - {subject: 'a_Āa', expect: no-match}
      - {subject: 'a_9a_Ā', expect: no-match}
  - id: counts-of-word-character-in-bytes
    clauses: [gregex/repetition.type-escape, gregex/character-types.word, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    pattern: '^(\w{2,4})(\w{1,3}?)\z'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: a_, expect: no-match}
      - {subject: '_9a', expect: ['_9a', '_9', a]}
      - {subject: '9a_9a', expect: ['9a_9a', '9a_9', {at: 4, text: a}]}
      - {subject: a_9a_9a, expect: [a_9a_9a, {at: 0, text: a_9a}, {at: 4, text: '_9a'}]}
      - {subject: a_9a_9a_, expect: no-match}
      - {subject: 'aéa_', expect: no-match}
      - {subject: 'a_éa', expect: no-match}
      - {subject: 'a_9a_é', expect: no-match}
  - id: counts-of-non-word-character
    clauses: [gregex/repetition.type-escape, gregex/character-types.non-word, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\W{2,4})(\W{1,3}?)\z'
    subjects:
      - {subject: 'Ā', expect: no-match}
      - {subject: 'Ā-', expect: no-match}
      - {subject: '-ÿĀ', expect: ['-ÿĀ', '-ÿ', 'Ā']}
      - {subject: 'ÿĀ-ÿĀ', expect: ['ÿĀ-ÿĀ', 'ÿĀ-ÿ', {at: 4, text: 'Ā'}]}
      - {subject: 'Ā-ÿĀ-ÿĀ', expect: ['Ā-ÿĀ-ÿĀ', {at: 0, text: 'Ā-ÿĀ'}, {at: 4, text: '-ÿĀ'}]}
      - {subject: 'Ā-ÿĀ-ÿĀ-', expect: no-match}
      - {subject: 'Ā_Ā-', expect: no-match}
      - {subject: 'Ā-_Ā', expect: no-match}
      - {subject: 'Ā-ÿĀ-_', expect: no-match}
  - id: counts-of-non-word-character-in-bytes
    clauses: [gregex/repetition.type-escape, gregex/character-types.non-word, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    pattern: '^(\W{2,4})(\W{1,3}?)\z'
    subjects:
      - {subject: 'é', expect: no-match}
      - {subject: 'é-', expect: no-match}
      - {subject: "-\x00é", expect: ["-\x00é", "-\x00", 'é']}
      - {subject: "\x00é-\x00é", expect: ["\x00é-\x00é", "\x00é-\x00", {at: 4, text: 'é'}]}
      - {subject: "é-\x00é-\x00é", expect: ["é-\x00é-\x00é", {at: 0, text: "é-\x00é"}, {at: 4, text: "-\x00é"}]}
      - {subject: "é-\x00é-\x00é-", expect: no-match}
      - {subject: 'ézé-', expect: no-match}
      - {subject: 'é-zé', expect: no-match}
      - {subject: "é-\x00é-z", expect: no-match}
  - id: counts-of-horizontal-space
    clauses: [gregex/repetition.type-escape, pcre2/escapes.horizontal, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\h{2,4})(\h{1,3}?)\z'
    subjects:
      - {subject: "\u3000", expect: no-match}
      - {subject: "\u3000\t", expect: no-match}
      - {subject: "\t\xA0\u3000", expect: ["\t\xA0\u3000", "\t\xA0", "\u3000"]}
      - {subject: "\xA0\u3000\t\xA0\u3000", expect: ["\xA0\u3000\t\xA0\u3000", "\xA0\u3000\t\xA0", {at: 4, text: "\u3000"}]}
      - {subject: "\u3000\t\xA0\u3000\t\xA0\u3000", expect: ["\u3000\t\xA0\u3000\t\xA0\u3000", {at: 0, text: "\u3000\t\xA0\u3000"}, {at: 4, text: "\t\xA0\u3000"}]}
      - {subject: "\u3000\t\xA0\u3000\t\xA0\u3000\t", expect: no-match}
      - {subject: "\u3000\n\u3000\t", expect: no-match}
      - {subject: "\u3000\t\n\u3000", expect: no-match}
      - {subject: "\u3000\t\xA0\u3000\t\n", expect: no-match}
  - id: counts-of-horizontal-space-in-bytes
    clauses: [gregex/repetition.type-escape, pcre2/escapes.horizontal, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    pattern: '^(\h{2,4})(\h{1,3}?)\z'
    subjects:
      - {subject: ' ', expect: no-match}
      - {subject: " \t", expect: no-match}
      - {subject: "\t\xA0 ", expect: ["\t\xA0 ", "\t\xA0", ' ']}
      - {subject: "\xA0 \t\xA0 ", expect: ["\xA0 \t\xA0 ", "\xA0 \t\xA0", {at: 4, text: ' '}]}
      - {subject: " \t\xA0 \t\xA0 ", expect: [" \t\xA0 \t\xA0 ", {at: 0, text: " \t\xA0 "}, {at: 4, text: "\t\xA0 "}]}
      - {subject: " \t\xA0 \t\xA0 \t", expect: no-match}
      - {subject: " \n \t", expect: no-match}
      - {subject: " \t\n ", expect: no-match}
      - {subject: " \t\xA0 \t\n", expect: no-match}
  - id: counts-of-non-horizontal-space
    clauses: [gregex/repetition.type-escape, pcre2/escapes.horizontal, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\H{2,4})(\H{1,3}?)\z'
    subjects:
      - {subject: '€', expect: no-match}
      - {subject: "€\n", expect: no-match}
      - {subject: "\na€", expect: ["\na€", "\na", '€']}
      - {subject: "a€\na€", expect: ["a€\na€", "a€\na", {at: 4, text: '€'}]}
      - {subject: "€\na€\na€", expect: ["€\na€\na€", {at: 0, text: "€\na€"}, {at: 4, text: "\na€"}]}
      - {subject: "€\na€\na€\n", expect: no-match}
      - {subject: "€\u2003€\n", expect: no-match}
      - {subject: "€\n\u2003€", expect: no-match}
      - {subject: "€\na€\n\u2003", expect: no-match}
  - id: counts-of-non-horizontal-space-in-bytes
    clauses: [gregex/repetition.type-escape, pcre2/escapes.horizontal, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    pattern: '^(\H{2,4})(\H{1,3}?)\z'
    subjects:
      - {subject: 'ÿ', expect: no-match}
      - {subject: "ÿ\n", expect: no-match}
      - {subject: "\naÿ", expect: ["\naÿ", "\na", 'ÿ']}
      - {subject: "aÿ\naÿ", expect: ["aÿ\naÿ", "aÿ\na", {at: 4, text: 'ÿ'}]}
      - {subject: "ÿ\naÿ\naÿ", expect: ["ÿ\naÿ\naÿ", {at: 0, text: "ÿ\naÿ"}, {at: 4, text: "\naÿ"}]}
      - {subject: "ÿ\naÿ\naÿ\n", expect: no-match}
      - {subject: "ÿ\xA0ÿ\n", expect: no-match}
      - {subject: "ÿ\n\xA0ÿ", expect: no-match}
      - {subject: "ÿ\naÿ\n\xA0", expect: no-match}
  - id: counts-of-vertical-space
    clauses: [gregex/repetition.type-escape, pcre2/escapes.vertical, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\v{2,4})(\v{1,3}?)\z'
    subjects:
      - {subject: "\u2029", expect: no-match}
      - {subject: "\u2029\n", expect: no-match}
      - {subject: "\n\x85\u2029", expect: ["\n\x85\u2029", "\n\x85", "\u2029"]}
      - {subject: "\x85\u2029\n\x85\u2029", expect: ["\x85\u2029\n\x85\u2029", "\x85\u2029\n\x85", {at: 4, text: "\u2029"}]}
      - {subject: "\u2029\n\x85\u2029\n\x85\u2029", expect: ["\u2029\n\x85\u2029\n\x85\u2029", {at: 0, text: "\u2029\n\x85\u2029"}, {at: 4, text: "\n\x85\u2029"}]}
      - {subject: "\u2029\n\x85\u2029\n\x85\u2029\n", expect: no-match}
      - {subject: "\u2029\t\u2029\n", expect: no-match}
      - {subject: "\u2029\n\t\u2029", expect: no-match}
      - {subject: "\u2029\n\x85\u2029\n\t", expect: no-match}
  - id: counts-of-vertical-space-in-bytes
    clauses: [gregex/repetition.type-escape, pcre2/escapes.vertical, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    pattern: '^(\v{2,4})(\v{1,3}?)\z'
    subjects:
      - {subject: "\r", expect: no-match}
      - {subject: "\r\n", expect: no-match}
      - {subject: "\n\x85\r", expect: ["\n\x85\r", "\n\x85", "\r"]}
      - {subject: "\x85\r\n\x85\r", expect: ["\x85\r\n\x85\r", "\x85\r\n\x85", {at: 4, text: "\r"}]}
      - {subject: "\r\n\x85\r\n\x85\r", expect: ["\r\n\x85\r\n\x85\r", {at: 0, text: "\r\n\x85\r"}, {at: 4, text: "\n\x85\r"}]}
      - {subject: "\r\n\x85\r\n\x85\r\n", expect: no-match}
      - {subject: "\r\t\r\n", expect: no-match}
      - {subject: "\r\n\t\r", expect: no-match}
      - {subject: "\r\n\x85\r\n\t", expect: no-match}
  - id: counts-of-non-vertical-space
    clauses: [gregex/repetition.type-escape, pcre2/escapes.vertical, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\V{2,4})(\V{1,3}?)\z'
    subjects:
      - {subject: '€', expect: no-match}
      - {subject: "€\t", expect: no-match}
      - {subject: "\ta€", expect: ["\ta€", "\ta", '€']}
      - {subject: "a€\ta€", expect: ["a€\ta€", "a€\ta", {at: 4, text: '€'}]}
      - {subject: "€\ta€\ta€", expect: ["€\ta€\ta€", {at: 0, text: "€\ta€"}, {at: 4, text: "\ta€"}]}
      - {subject: "€\ta€\ta€\t", expect: no-match}
      - {subject: "€\u2028€\t", expect: no-match}
      - {subject: "€\t\u2028€", expect: no-match}
      - {subject: "€\ta€\t\u2028", expect: no-match}
  - id: counts-of-non-vertical-space-in-bytes
    clauses: [gregex/repetition.type-escape, pcre2/escapes.vertical, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    pattern: '^(\V{2,4})(\V{1,3}?)\z'
    subjects:
      - {subject: 'ÿ', expect: no-match}
      - {subject: "ÿ\t", expect: no-match}
      - {subject: "\taÿ", expect: ["\taÿ", "\ta", 'ÿ']}
      - {subject: "aÿ\taÿ", expect: ["aÿ\taÿ", "aÿ\ta", {at: 4, text: 'ÿ'}]}
      - {subject: "ÿ\taÿ\taÿ", expect: ["ÿ\taÿ\taÿ", {at: 0, text: "ÿ\taÿ"}, {at: 4, text: "\taÿ"}]}
      - {subject: "ÿ\taÿ\taÿ\t", expect: no-match}
      - {subject: "ÿ\x85ÿ\t", expect: no-match}
      - {subject: "ÿ\t\x85ÿ", expect: no-match}
      - {subject: "ÿ\taÿ\t\x85", expect: no-match}
  - id: counts-of-line-break
    clauses: [gregex/repetition.newline-sequence, gregex/newline-sequences.crlf-is-indivisible, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\R{2,4})(\R{1,3}?)\z'
    subjects:
      - {subject: "\r\n", expect: no-match}
      - {subject: "\r\n\u2028", expect: no-match}
      - {subject: "\u2028\n\r", expect: ["\u2028\n\r", "\u2028\n", "\r"]}
      - {subject: "\n\r\r\n\u2028\n", expect: ["\n\r\r\n\u2028\n", "\n\r\r\n\u2028", {at: 5, text: "\n"}]}
      - {subject: "\r\n\u2028\n\r\r\n\u2028\n", expect: ["\r\n\u2028\n\r\r\n\u2028\n", "\r\n\u2028\n\r", {at: 5, text: "\r\n\u2028\n"}]}
      - {subject: "\r\n\u2028\n\r\r\n\u2028\n\r", expect: no-match}
      - {subject: "\r\na\r\n\u2028", expect: no-match}
      - {subject: "\r\n\u2028a\r\n", expect: no-match}
      - {subject: "\r\n\u2028\n\r\r\na", expect: no-match}
  - id: counts-of-line-break-in-bytes
    clauses: [gregex/repetition.newline-sequence, gregex/newline-sequences.crlf-is-indivisible, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    pattern: '^(\R{2,4})(\R{1,3}?)\z'
    subjects:
      - {subject: "\r\n", expect: no-match}
      - {subject: "\r\n\x85", expect: no-match}
      - {subject: "\x85\n\r", expect: ["\x85\n\r", "\x85\n", "\r"]}
      - {subject: "\n\r\r\n\x85\n", expect: ["\n\r\r\n\x85\n", "\n\r\r\n\x85", {at: 5, text: "\n"}]}
      - {subject: "\r\n\x85\n\r\r\n\x85\n", expect: ["\r\n\x85\n\r\r\n\x85\n", "\r\n\x85\n\r", {at: 5, text: "\r\n\x85\n"}]}
      - {subject: "\r\n\x85\n\r\r\n\x85\n\r", expect: no-match}
      - {subject: "\r\na\r\n\x85", expect: no-match}
      - {subject: "\r\n\x85a\r\n", expect: no-match}
      - {subject: "\r\n\x85\n\r\r\na", expect: no-match}
  - id: counts-of-restricted-line-break
    clauses: [gregex/repetition.newline-sequence, pcre2/newlines.bsr, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    flags: [bsr_anycrlf]
    pattern: '^(\R{2,4})(\R{1,3}?)\z'
    subjects:
      - {subject: "\n", expect: no-match}
      - {subject: "\n\r\n", expect: no-match}
      - {subject: "\r\n\r\n", expect: no-match}
      - {subject: "\r\n\r\n\r\n", expect: ["\r\n\r\n\r\n", {at: 0, text: "\r\n\r\n"}, {at: 4, text: "\r\n"}]}
      - {subject: "\n\r\n\r\n\r\n\r\n", expect: ["\n\r\n\r\n\r\n\r\n", {at: 0, text: "\n\r\n\r\n\r\n"}, {at: 7, text: "\r\n"}]}
      - {subject: "\n\r\n\r\n\r\n\r\n\r\n", expect: ["\n\r\n\r\n\r\n\r\n\r\n", {at: 0, text: "\n\r\n\r\n\r\n"}, {at: 7, text: "\r\n\r\n"}]}
      - {subject: "\n\u2028\n\r\n", expect: no-match}
      - {subject: "\n\r\n\u2028\n", expect: no-match}
      - {subject: "\n\r\n\r\n\r\n\u2028", expect: no-match}
  - id: counts-of-restricted-line-break-in-bytes
    clauses: [gregex/repetition.newline-sequence, pcre2/newlines.bsr, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    flags: [bsr_anycrlf]
    pattern: '^(\R{2,4})(\R{1,3}?)\z'
    subjects:
      - {subject: "\n", expect: no-match}
      - {subject: "\n\r\n", expect: no-match}
      - {subject: "\r\n\r\n", expect: no-match}
      - {subject: "\r\n\r\n\r\n", expect: ["\r\n\r\n\r\n", {at: 0, text: "\r\n\r\n"}, {at: 4, text: "\r\n"}]}
      - {subject: "\n\r\n\r\n\r\n\r\n", expect: ["\n\r\n\r\n\r\n\r\n", {at: 0, text: "\n\r\n\r\n\r\n"}, {at: 7, text: "\r\n"}]}
      - {subject: "\n\r\n\r\n\r\n\r\n\r\n", expect: ["\n\r\n\r\n\r\n\r\n\r\n", {at: 0, text: "\n\r\n\r\n\r\n"}, {at: 7, text: "\r\n\r\n"}]}
      - {subject: "\n\x0B\n\r\n", expect: no-match}
      - {subject: "\n\r\n\x0B\n", expect: no-match}
      - {subject: "\n\r\n\r\n\r\n\x0B", expect: no-match}
  - id: counts-of-cluster
    clauses: [gregex/repetition.extended-sequence, pcre2/clusters.extenders, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\X{2,4})(\X{1,3}?)\z'
    subjects:
      - {subject: 'é', expect: no-match}
      - {subject: "é\r\n", expect: no-match}
      - {subject: "\r\naé", expect: ["\r\naé", "\r\na", 'é']}
      - {subject: "aé\r\naé", expect: ["aé\r\naé", "aé\r\na", {at: 6, text: 'é'}]}
      - {subject: "é\r\naé\r\naé", expect: ["é\r\naé\r\naé", {at: 0, text: "é\r\naé"}, {at: 7, text: "\r\naé"}]}
      - {subject: "é\r\naé\r\naé\r\n", expect: no-match}
  - id: counts-of-cluster-in-bytes
    clauses: [gregex/repetition.extended-sequence, pcre2/clusters.extenders, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    mode: bytes
    pattern: '^(\X{2,4})(\X{1,3}?)\z'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: "a\r\n", expect: no-match}
      - {subject: "\r\néa", expect: ["\r\néa", "\r\né", a]}
      - {subject: "éa\r\néa", expect: ["éa\r\néa", "éa\r\né", {at: 5, text: a}]}
      - {subject: "a\r\néa\r\néa", expect: ["a\r\néa\r\néa", {at: 0, text: "a\r\néa"}, {at: 5, text: "\r\néa"}]}
      - {subject: "a\r\néa\r\néa\r\n", expect: no-match}
  - id: counts-of-any-property
    clauses: [gregex/repetition.type-escape, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\p{Any}{2,4})(\p{Any}{1,3}?)\z'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: "a\n", expect: no-match}
      - {subject: "\n\U0010FFFFa", expect: ["\n\U0010FFFFa", "\n\U0010FFFF", a]}
      - {subject: "\U0010FFFFa\n\U0010FFFFa", expect: ["\U0010FFFFa\n\U0010FFFFa", "\U0010FFFFa\n\U0010FFFF", {at: 4, text: a}]}
      - {subject: "a\n\U0010FFFFa\n\U0010FFFFa", expect: ["a\n\U0010FFFFa\n\U0010FFFFa", {at: 0, text: "a\n\U0010FFFFa"}, {at: 4, text: "\n\U0010FFFFa"}]}
      - {subject: "a\n\U0010FFFFa\n\U0010FFFFa\n", expect: no-match}
  - id: counts-of-cased-letter
    clauses: [gregex/repetition.type-escape, pcre2/properties.cased-letter, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\p{L&}{2,4})(\p{L&}{1,3}?)\z'
    subjects:
      - {subject: A, expect: no-match}
      - {subject: 'Aǅ', expect: no-match}
      - {subject: 'ǅāA', expect: ['ǅāA', 'ǅā', A]}
      - {subject: 'āAǅāA', expect: ['āAǅāA', 'āAǅā', {at: 4, text: A}]}
      - {subject: 'AǅāAǅāA', expect: ['AǅāAǅāA', {at: 0, text: 'AǅāA'}, {at: 4, text: 'ǅāA'}]}
      - {subject: 'AǅāAǅāAǅ', expect: no-match}
      - {subject: 'AʰAǅ', expect: no-match}
      - {subject: 'AǅʰA', expect: no-match}
      - {subject: 'AǅāAǅʰ', expect: no-match}
  - id: counts-of-negated-cased-letter
    clauses: [gregex/repetition.type-escape, pcre2/properties.cased-letter, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\P{L&}{2,4})(\P{L&}{1,3}?)\z'
    subjects:
      - {subject: 'ʰ', expect: no-match}
      - {subject: 'ʰʰ', expect: no-match}
      - {subject: 'ʰʰʰ', expect: ['ʰʰʰ', {at: 0, text: 'ʰʰ'}, {at: 2, text: 'ʰ'}]}
      - {subject: 'ʰʰʰʰʰ', expect: ['ʰʰʰʰʰ', {at: 0, text: 'ʰʰʰʰ'}, {at: 4, text: 'ʰ'}]}
      - {subject: 'ʰʰʰʰʰʰʰ', expect: ['ʰʰʰʰʰʰʰ', {at: 0, text: 'ʰʰʰʰ'}, {at: 4, text: 'ʰʰʰ'}]}
      - {subject: 'ʰʰʰʰʰʰʰʰ', expect: no-match}
      - {subject: 'ʰǅʰʰ', expect: no-match}
      - {subject: 'ʰʰǅʰ', expect: no-match}
      - {subject: 'ʰʰʰʰʰǅ', expect: no-match}
  - id: counts-of-major-category
    clauses: [gregex/repetition.type-escape, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\p{N}{2,4})(\p{N}{1,3}?)\z'
    subjects:
      - {subject: '1', expect: no-match}
      - {subject: '1Ⅰ', expect: no-match}
      - {subject: 'Ⅰ²1', expect: ['Ⅰ²1', 'Ⅰ²', '1']}
      - {subject: '²1Ⅰ²1', expect: ['²1Ⅰ²1', '²1Ⅰ²', {at: 4, text: '1'}]}
      - {subject: '1Ⅰ²1Ⅰ²1', expect: ['1Ⅰ²1Ⅰ²1', {at: 0, text: '1Ⅰ²1'}, {at: 4, text: 'Ⅰ²1'}]}
      - {subject: '1Ⅰ²1Ⅰ²1Ⅰ', expect: no-match}
      - {subject: '1a1Ⅰ', expect: no-match}
      - {subject: '1Ⅰa1', expect: no-match}
      - {subject: '1Ⅰ²1Ⅰa', expect: no-match}
  - id: counts-of-negated-major-category
    clauses: [gregex/repetition.type-escape, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\P{N}{2,4})(\P{N}{1,3}?)\z'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aa, expect: no-match}
      - {subject: aaa, expect: [aaa, {at: 0, text: aa}, {at: 2, text: a}]}
      - {subject: aaaaa, expect: [aaaaa, {at: 0, text: aaaa}, {at: 4, text: a}]}
      - {subject: aaaaaaa, expect: [aaaaaaa, {at: 0, text: aaaa}, {at: 4, text: aaa}]}
      - {subject: aaaaaaaa, expect: no-match}
      - {subject: 'aⅠaa', expect: no-match}
      - {subject: 'aaⅠa', expect: no-match}
      - {subject: 'aaaaaⅠ', expect: no-match}
  - id: counts-of-category
    clauses: [gregex/repetition.type-escape, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\p{Lu}{2,4})(\p{Lu}{1,3}?)\z'
    subjects:
      - {subject: A, expect: no-match}
      - {subject: 'AĀ', expect: no-match}
      - {subject: 'Ā𐐀A', expect: ['Ā𐐀A', 'Ā𐐀', A]}
      - {subject: '𐐀AĀ𐐀A', expect: ['𐐀AĀ𐐀A', '𐐀AĀ𐐀', {at: 4, text: A}]}
      - {subject: 'AĀ𐐀AĀ𐐀A', expect: ['AĀ𐐀AĀ𐐀A', {at: 0, text: 'AĀ𐐀A'}, {at: 4, text: 'Ā𐐀A'}]}
      - {subject: 'AĀ𐐀AĀ𐐀AĀ', expect: no-match}
      - {subject: 'AāAĀ', expect: no-match}
      - {subject: 'AĀāA', expect: no-match}
      - {subject: 'AĀ𐐀AĀā', expect: no-match}
  - id: counts-of-negated-category
    clauses: [gregex/repetition.type-escape, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\P{Lu}{2,4})(\P{Lu}{1,3}?)\z'
    subjects:
      - {subject: 'ā', expect: no-match}
      - {subject: 'āā', expect: no-match}
      - {subject: 'āāā', expect: ['āāā', {at: 0, text: 'āā'}, {at: 2, text: 'ā'}]}
      - {subject: 'āāāāā', expect: ['āāāāā', {at: 0, text: 'āāāā'}, {at: 4, text: 'ā'}]}
      - {subject: 'āāāāāāā', expect: ['āāāāāāā', {at: 0, text: 'āāāā'}, {at: 4, text: 'āāā'}]}
      - {subject: 'āāāāāāāā', expect: no-match}
      - {subject: 'āĀāā', expect: no-match}
      - {subject: 'āāĀā', expect: no-match}
      - {subject: 'āāāāāĀ', expect: no-match}
  - id: counts-of-script
    clauses: [gregex/repetition.type-escape, pcre2/properties.script-keys, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\p{sc:Greek}{2,4})(\p{sc:Greek}{1,3}?)\z'
    subjects:
      - {subject: 'α', expect: no-match}
      - {subject: 'αΩ', expect: no-match}
      - {subject: 'Ωἀα', expect: ['Ωἀα', 'Ωἀ', 'α']}
      - {subject: 'ἀαΩἀα', expect: ['ἀαΩἀα', 'ἀαΩἀ', {at: 4, text: 'α'}]}
      - {subject: 'αΩἀαΩἀα', expect: ['αΩἀαΩἀα', {at: 0, text: 'αΩἀα'}, {at: 4, text: 'Ωἀα'}]}
      - {subject: 'αΩἀαΩἀαΩ', expect: no-match}
      - {subject: 'ᾶαΩ', expect: no-match}
      - {subject: 'αΩ͂α', expect: no-match}
      - {subject: 'αΩἀαΩ͂', expect: no-match}
  - id: counts-of-negated-script
    clauses: [gregex/repetition.type-escape, pcre2/properties.script-keys, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\P{sc:Greek}{2,4})(\P{sc:Greek}{1,3}?)\z'
    subjects:
      - {subject: '͂', expect: no-match}
      - {subject: '͂͂', expect: no-match}
      - {subject: '͂͂͂', expect: ['͂͂͂', {at: 0, text: '͂͂'}, {at: 2, text: '͂'}]}
      - {subject: '͂͂͂͂͂', expect: ['͂͂͂͂͂', {at: 0, text: '͂͂͂͂'}, {at: 4, text: '͂'}]}
      - {subject: '͂͂͂͂͂͂͂', expect: ['͂͂͂͂͂͂͂', {at: 0, text: '͂͂͂͂'}, {at: 4, text: '͂͂͂'}]}
      - {subject: '͂͂͂͂͂͂͂͂', expect: no-match}
      - {subject: '͂Ω͂͂', expect: no-match}
      - {subject: '͂͂Ω͂', expect: no-match}
      - {subject: '͂͂͂͂͂Ω', expect: no-match}
  - id: counts-of-script-extension
    clauses: [gregex/repetition.type-escape, pcre2/properties.script-keys, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\p{scx:Hiragana}{2,4})(\p{scx:Hiragana}{1,3}?)\z'
    subjects:
      - {subject: 'あ', expect: no-match}
      - {subject: 'あ、', expect: no-match}
      - {subject: '、ーあ', expect: ['、ーあ', '、ー', 'あ']}
      - {subject: 'ーあ、ーあ', expect: ['ーあ、ーあ', 'ーあ、ー', {at: 4, text: 'あ'}]}
      - {subject: 'あ、ーあ、ーあ', expect: ['あ、ーあ、ーあ', {at: 0, text: 'あ、ーあ'}, {at: 4, text: '、ーあ'}]}
      - {subject: 'あ、ーあ、ーあ、', expect: no-match}
      - {subject: 'あアあ、', expect: no-match}
      - {subject: 'あ、アあ', expect: no-match}
      - {subject: 'あ、ーあ、ア', expect: no-match}
  - id: counts-of-negated-script-extension
    clauses: [gregex/repetition.type-escape, pcre2/properties.script-keys, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\P{scx:Hiragana}{2,4})(\P{scx:Hiragana}{1,3}?)\z'
    subjects:
      - {subject: 'ア', expect: no-match}
      - {subject: 'アア', expect: no-match}
      - {subject: 'アアア', expect: ['アアア', {at: 0, text: 'アア'}, {at: 2, text: 'ア'}]}
      - {subject: 'アアアアア', expect: ['アアアアア', {at: 0, text: 'アアアア'}, {at: 4, text: 'ア'}]}
      - {subject: 'アアアアアアア', expect: ['アアアアアアア', {at: 0, text: 'アアアア'}, {at: 4, text: 'アアア'}]}
      - {subject: 'アアアアアアアア', expect: no-match}
      - {subject: 'ア、アア', expect: no-match}
      - {subject: 'アア、ア', expect: no-match}
      - {subject: 'アアアアア、', expect: no-match}
  - id: counts-of-alphanumeric
    clauses: [gregex/repetition.type-escape, pcre2/properties.special, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\p{Xan}{2,4})(\p{Xan}{1,3}?)\z'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: 'aⅠ', expect: no-match}
      - {subject: 'Ⅰ1a', expect: ['Ⅰ1a', 'Ⅰ1', a]}
      - {subject: '1aⅠ1a', expect: ['1aⅠ1a', '1aⅠ1', {at: 4, text: a}]}
      - {subject: 'aⅠ1aⅠ1a', expect: ['aⅠ1aⅠ1a', {at: 0, text: 'aⅠ1a'}, {at: 4, text: 'Ⅰ1a'}]}
      - {subject: 'aⅠ1aⅠ1aⅠ', expect: no-match}
      - {subject: 'a_aⅠ', expect: no-match}
      - {subject: 'aⅠ_a', expect: no-match}
      - {subject: 'aⅠ1aⅠ_', expect: no-match}
  - id: counts-of-negated-alphanumeric
    clauses: [gregex/repetition.type-escape, pcre2/properties.special, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\P{Xan}{2,4})(\P{Xan}{1,3}?)\z'
    subjects:
      - {subject: '_', expect: no-match}
      - {subject: '__', expect: no-match}
      - {subject: '___', expect: ['___', {at: 0, text: '__'}, {at: 2, text: '_'}]}
      - {subject: '_____', expect: ['_____', {at: 0, text: '____'}, {at: 4, text: '_'}]}
      - {subject: '_______', expect: ['_______', {at: 0, text: '____'}, {at: 4, text: '___'}]}
      - {subject: '________', expect: no-match}
      - {subject: '_Ⅰ__', expect: no-match}
      - {subject: '__Ⅰ_', expect: no-match}
      - {subject: '_____Ⅰ', expect: no-match}
  - id: counts-of-space-property
    clauses: [gregex/repetition.type-escape, pcre2/properties.special, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\p{Xsp}{2,4})(\p{Xsp}{1,3}?)\z'
    subjects:
      - {subject: "\t", expect: no-match}
      - {subject: "\t\u2028", expect: no-match}
      - {subject: "\u2028\u2003\x85", expect: ["\u2028\u2003\x85", "\u2028\u2003", "\x85"]}
      - {subject: "\u2003\x85\t\u2028\u2003", expect: ["\u2003\x85\t\u2028\u2003", "\u2003\x85\t\u2028", {at: 4, text: "\u2003"}]}
      - {subject: "\t\u2028\u2003\x85\t\u2028\u2003", expect: ["\t\u2028\u2003\x85\t\u2028\u2003", "\t\u2028\u2003\x85", {at: 4, text: "\t\u2028\u2003"}]}
      - {subject: "\t\u2028\u2003\x85\t\u2028\u2003\x85", expect: no-match}
      - {subject: "\ta\t\u2028", expect: no-match}
      - {subject: "\t\u2028a\t", expect: no-match}
      - {subject: "\t\u2028\u2003\x85\ta", expect: no-match}
  - id: counts-of-negated-space-property
    clauses: [gregex/repetition.type-escape, pcre2/properties.special, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\P{Xsp}{2,4})(\P{Xsp}{1,3}?)\z'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aa, expect: no-match}
      - {subject: aaa, expect: [aaa, {at: 0, text: aa}, {at: 2, text: a}]}
      - {subject: aaaaa, expect: [aaaaa, {at: 0, text: aaaa}, {at: 4, text: a}]}
      - {subject: aaaaaaa, expect: [aaaaaaa, {at: 0, text: aaaa}, {at: 4, text: aaa}]}
      - {subject: aaaaaaaa, expect: no-match}
      - {subject: "a\u2028aa", expect: no-match}
      - {subject: "aa\u2028a", expect: no-match}
      - {subject: "aaaaa\u2028", expect: no-match}
  - id: counts-of-word-property
    clauses: [gregex/repetition.type-escape, pcre2/properties.special, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\p{Xwd}{2,4})(\p{Xwd}{1,3}?)\z'
    subjects:
      - {subject: '_', expect: no-match}
      - {subject: '_a', expect: no-match}
      - {subject: 'aⅠ_', expect: ['aⅠ_', 'aⅠ', '_']}
      - {subject: 'Ⅰ_aⅠ_', expect: ['Ⅰ_aⅠ_', 'Ⅰ_aⅠ', {at: 4, text: '_'}]}
      - {subject: '_aⅠ_aⅠ_', expect: ['_aⅠ_aⅠ_', {at: 0, text: '_aⅠ_'}, {at: 4, text: 'aⅠ_'}]}
      - {subject: '_aⅠ_aⅠ_a', expect: no-match}
      - {subject: '_-_a', expect: no-match}
      - {subject: '_a-_', expect: no-match}
      - {subject: '_aⅠ_a-', expect: no-match}
  - id: counts-of-negated-word-property
    clauses: [gregex/repetition.type-escape, pcre2/properties.special, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\P{Xwd}{2,4})(\P{Xwd}{1,3}?)\z'
    subjects:
      - {subject: '-', expect: no-match}
      - {subject: '--', expect: no-match}
      - {subject: '---', expect: ['---', {at: 0, text: '--'}, {at: 2, text: '-'}]}
      - {subject: '-----', expect: ['-----', {at: 0, text: '----'}, {at: 4, text: '-'}]}
      - {subject: '-------', expect: ['-------', {at: 0, text: '----'}, {at: 4, text: '---'}]}
      - {subject: '--------', expect: no-match}
      - {subject: '-a--', expect: no-match}
      - {subject: '--a-', expect: no-match}
      - {subject: '-----a', expect: no-match}
  - id: counts-of-universal-name
    clauses: [gregex/repetition.type-escape, pcre2/properties.special, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\p{Xuc}{2,4})(\p{Xuc}{1,3}?)\z'
    subjects:
      - {subject: '$', expect: no-match}
      - {subject: '$@', expect: no-match}
      - {subject: "@`\xA0", expect: ["@`\xA0", '@`', "\xA0"]}
      - {subject: "`\xA0\uD7FF\uE000$", expect: ["`\xA0\uD7FF\uE000$", "`\xA0\uD7FF\uE000", '$']}
      - {subject: "$@`\xA0\uD7FF\uE000$", expect: ["$@`\xA0\uD7FF\uE000$", "$@`\xA0", "\uD7FF\uE000$"]}
      - {subject: "$@`\xA0\uD7FF\uE000$@", expect: no-match}
      - {subject: "$\x9F$@", expect: no-match}
      - {subject: "$@\x9F$", expect: no-match}
      - {subject: "$@`\xA0\uD7FF\x9F", expect: no-match}
  - id: counts-of-negated-universal-name
    clauses: [gregex/repetition.type-escape, pcre2/properties.special, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\P{Xuc}{2,4})(\P{Xuc}{1,3}?)\z'
    subjects:
      - {subject: "\x9F", expect: no-match}
      - {subject: "\x9F\x9F", expect: no-match}
      - {subject: "\x9F\x9F\x9F", expect: ["\x9F\x9F\x9F", {at: 0, text: "\x9F\x9F"}, {at: 2, text: "\x9F"}]}
      - {subject: "\x9F\x9F\x9F\x9F\x9F", expect: ["\x9F\x9F\x9F\x9F\x9F", {at: 0, text: "\x9F\x9F\x9F\x9F"}, {at: 4, text: "\x9F"}]}
      - {subject: "\x9F\x9F\x9F\x9F\x9F\x9F\x9F", expect: ["\x9F\x9F\x9F\x9F\x9F\x9F\x9F", {at: 0, text: "\x9F\x9F\x9F\x9F"}, {at: 4, text: "\x9F\x9F\x9F"}]}
      - {subject: "\x9F\x9F\x9F\x9F\x9F\x9F\x9F\x9F", expect: no-match}
      - {subject: "\x9F@\x9F\x9F", expect: no-match}
      - {subject: "\x9F\x9F@\x9F", expect: no-match}
      - {subject: "\x9F\x9F\x9F\x9F\x9F@", expect: no-match}
  - id: counts-of-bidi-class
    clauses: [gregex/repetition.type-escape, pcre2/properties.bidi, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\p{bc:R}{2,4})(\p{bc:R}{1,3}?)\z'
    subjects:
      - {subject: 'א', expect: no-match}
      - {subject: 'אב', expect: no-match}
      - {subject: 'באב', expect: ['באב', 'בא', {at: 2, text: 'ב'}]}
      - {subject: 'אבאבא', expect: ['אבאבא', 'אבאב', {at: 4, text: 'א'}]}
      - {subject: 'אבאבאבא', expect: ['אבאבאבא', {at: 0, text: 'אבאב'}, {at: 4, text: 'אבא'}]}
      - {subject: 'אבאבאבאב', expect: no-match}
      - {subject: 'אاאב', expect: no-match}
      - {subject: 'אבاא', expect: no-match}
      - {subject: 'אבאבאا', expect: no-match}
  - id: counts-of-negated-bidi-class
    clauses: [gregex/repetition.type-escape, pcre2/properties.bidi, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\P{bc:R}{2,4})(\P{bc:R}{1,3}?)\z'
    subjects:
      - {subject: 'ا', expect: no-match}
      - {subject: 'اا', expect: no-match}
      - {subject: 'ااا', expect: ['ااا', {at: 0, text: 'اا'}, {at: 2, text: 'ا'}]}
      - {subject: 'ااااا', expect: ['ااااا', {at: 0, text: 'اااا'}, {at: 4, text: 'ا'}]}
      - {subject: 'ااااااا', expect: ['ااااااا', {at: 0, text: 'اااا'}, {at: 4, text: 'ااا'}]}
      - {subject: 'اااااااا', expect: no-match}
      - {subject: 'اבاا', expect: no-match}
      - {subject: 'ااבا', expect: no-match}
      - {subject: 'اااااב', expect: no-match}
  - id: counts-of-binary-property
    clauses: [gregex/repetition.type-escape, pcre2/properties.binary, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\p{Math}{2,4})(\p{Math}{1,3}?)\z'
    subjects:
      - {subject: '+', expect: no-match}
      - {subject: '+∑', expect: no-match}
      - {subject: '∑^+', expect: ['∑^+', '∑^', '+']}
      - {subject: '^+∑^+', expect: ['^+∑^+', '^+∑^', {at: 4, text: '+'}]}
      - {subject: '+∑^+∑^+', expect: ['+∑^+∑^+', {at: 0, text: '+∑^+'}, {at: 4, text: '∑^+'}]}
      - {subject: '+∑^+∑^+∑', expect: no-match}
      - {subject: '+-+∑', expect: no-match}
      - {subject: '+∑-+', expect: no-match}
      - {subject: '+∑^+∑-', expect: no-match}
  - id: counts-of-negated-binary-property
    clauses: [gregex/repetition.type-escape, pcre2/properties.binary, gregex/repetition.range, gregex/repetition.lazy-same-bounds]
    pattern: '^(\P{Math}{2,4})(\P{Math}{1,3}?)\z'
    subjects:
      - {subject: '-', expect: no-match}
      - {subject: '--', expect: no-match}
      - {subject: '---', expect: ['---', {at: 0, text: '--'}, {at: 2, text: '-'}]}
      - {subject: '-----', expect: ['-----', {at: 0, text: '----'}, {at: 4, text: '-'}]}
      - {subject: '-------', expect: ['-------', {at: 0, text: '----'}, {at: 4, text: '---'}]}
      - {subject: '--------', expect: no-match}
      - {subject: '-∑--', expect: no-match}
      - {subject: '--∑-', expect: no-match}
      - {subject: '-----∑', expect: no-match}
