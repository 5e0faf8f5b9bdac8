# Partial matches. The fuzzer wrote each to reach code in PCRE2 10.47 that no other case reaches.
# The reference, the interpreter and the JIT agree on every answer. The clauses are those of its rarest constructs.
format: 1
cases:
  - id: combined-partial-atomic-group-repeated-group-exact-count-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.standalone, gregex/repetition.exact, gregex/repetition.group, gregex/metacharacters.caseless, pcre2/partial.runs-out]
    flags: [caseless]
    operation: partial
    pattern: '(?>(1[^a]{3}))*'
    subjects:
      - {subject: '', expect: {partial: ''}}
      - {subject: "1\u2028ſ_1\u2028\u2028\x00ſ", expect: ["1\u2028ſ_1\u2028\u2028\x00", "1\u2028\u2028\x00"]}
      - {subject: "\n", expect: [{at: 0, text: ''}]}
      - {subject: '1', expect: {partial: '1'}}
  - id: combined-partial-bidi-class-plus
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.bidi, gregex/repetition.plus, pcre2/partial.runs-out]
    operation: partial
    pattern: '\p{bc=R}+'
    subjects:
      - {subject: "ࠨ\u0590𐬢", expect: {partial: "ࠨ\u0590𐬢"}}
      - {subject: "\U00010A3E\r", expect: ["\U00010A3E"]}
      - {subject: '', expect: no-match}
      - {subject: "\U0001ED50ࠨ", expect: {partial: "\U0001ED50ࠨ"}}
      - {subject: 'ְ', expect: no-match}
      - {subject: "\u0590\u0590a", expect: ["\u0590\u0590"]}
      - {subject: "bﬦ׀\U00010EAAﬦb", expect: ["ﬦ׀\U00010EAAﬦ"]}
      - {subject: "\u0590\u0590׀\n", expect: ["\u0590\u0590׀"]}
      - {subject: "A\U00010EAAb\n", expect: ["\U00010EAA"]}
  - id: combined-partial-binary-property-plus-dollar-with-newline-any
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.binary, gregex/circumflex-and-dollar.dollar-at-end, gregex/repetition.plus, pcre2/partial.runs-out]
    flags: [newline_any]
    operation: partial
    pattern: '\p{IDContinue}+$'
    subjects:
      - {subject: '́Ā:', expect: no-match}
      - {subject: "\u1F4Ea👨a", expect: {partial: a}}
      - {subject: "a\u2029\r", expect: no-match}
  - id: combined-partial-blank
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.horizontal, pcre2/partial.runs-out]
    operation: partial
    pattern: '\h'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "\t", expect: ["\t"]}
      - {subject: "\u2000a", expect: ["\u2000"]}
      - {subject: "\n", expect: no-match}
      - {subject: b b, expect: [' ']}
      - {subject: "\r\n\u200A", expect: ["\u200A"]}
  - id: combined-partial-blank-star
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.horizontal, gregex/repetition.star, pcre2/partial.runs-out]
    operation: partial
    pattern: '\h*}'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '}', expect: ['}']}
      - {subject: "\t\t}", expect: ["\t\t}"]}
      - {subject: "\u2000\t\u205F\u2000\u3000\u3000\t\t}ý", expect: ["\u2000\t\u205F\u2000\u3000\u3000\t\t}"]}
      - {subject: "\t)}", expect: ['}']}
      - {subject: "\u200A]", expect: no-match}
  - id: combined-partial-cased-letter-negated-property-not-newline
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.not-newline, gregex/unicode-properties.cased-letter, gregex/unicode-properties.lacks-property, pcre2/partial.runs-out]
    operation: partial
    pattern: '\P{L&}*\N'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: 'ↂ', expect: {partial: 'ↂ'}}
      - {subject: a, expect: [a]}
      - {subject: "\n_K", expect: ["\n_K"]}
      - {subject: "F\n_Ka", expect: [F]}
      - {subject: '҂a', expect: ['҂a']}
      - {subject: "[\u2D26a\x0C", expect: ["[\u2D26a"]}
  - id: combined-partial-category-negated-property
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.has-property, gregex/unicode-properties.lacks-property, pcre2/partial.runs-out]
    operation: partial
    pattern: '\Pp'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: b, expect: [b]}
      - {subject: "\nb", expect: ["\n"]}
      - {subject: '!', expect: no-match}
      - {subject: "-\u2028", expect: ["\u2028"]}
  - id: combined-partial-category-plus
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.has-property, gregex/repetition.plus, pcre2/partial.runs-out]
    operation: partial
    pattern: '\pL+'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: a, expect: {partial: a}}
      - {subject: "a\r\n", expect: [a]}
      - {subject: "\U000104AF", expect: no-match}
      - {subject: 'abb ', expect: [abb]}
      - {subject: "𑇜a\r\n𑇜aa", expect: [{at: 0, text: '𑇜a'}]}
  - id: combined-partial-category-plus-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.has-property, gregex/repetition.plus, pcre2/partial.runs-out]
    operation: partial
    pattern: '\p{Lu}+'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: 'Ổ', expect: {partial: 'Ổ'}}
      - {subject: 'ổ', expect: no-match}
      - {subject: 'ỔKa', expect: ['ỔK']}
      - {subject: 'šaBҳ', expect: [B]}
      - {subject: 'ᲿŐĒĒa', expect: ['ᲿŐĒĒ']}
  - id: combined-partial-category-star
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.has-property, gregex/repetition.star, pcre2/partial.runs-out]
    operation: partial
    pattern: '(\p{C}*)}'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '}', expect: ['}', {at: 0, text: ''}]}
      - {subject: "\x0B\n}", expect: ["\x0B\n}", "\x0B\n"]}
      - {subject: "}\x0B\u0FBD\x0B}", expect: [{at: 0, text: '}'}, {at: 0, text: ''}]}
      - {subject: "𐠈\x0B\n}}", expect: ["\x0B\n}", "\x0B\n"]}
      - {subject: "𐠈𐠈\nb", expect: no-match}
  - id: combined-partial-circumflex-varying-lookbehind-non-atomic-with-multiline-in-bytes
    dialects: [pcre2@10.47]
    clauses: [pcre2/lookbehind.variable, gregex/circumflex-and-dollar.circumflex-at-start, pcre2/assertions.non-atomic, pcre2/partial.runs-out]
    mode: bytes
    flags: [multiline]
    operation: partial
    pattern: '^(*naplb:|()a?)?+aa'
    subjects:
      - {subject: '', expect: {partial: ''}}
      - {subject: "\na", expect: {partial: a}}
      - {subject: aa, expect: [aa]}
      - {subject: aaaa, expect: [{at: 0, text: aa}]}
      - {subject: "\x1Caaaa", expect: no-match}
      - {subject: "\naa", expect: [aa]}
      - {subject: "\naaa", expect: [{at: 1, text: aa}]}
  - id: combined-partial-class-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.one-member, pcre2/partial.runs-out]
    mode: bytes
    operation: partial
    pattern: '[aa]'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: a, expect: [a]}
      - {subject: aa, expect: [{at: 0, text: a}]}
      - {subject: 'á', expect: no-match}
      - {subject: "\naab", expect: [{at: 1, text: a}]}
      - {subject: ba, expect: [a]}
  - id: combined-partial-class-optional
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.question-mark, gregex/square-brackets.one-member, pcre2/partial.runs-out]
    operation: partial
    pattern: '[wA]?[AF]'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: F, expect: [F]}
      - {subject: wF, expect: [wF]}
      - {subject: wFa, expect: [wF]}
      - {subject: FAF, expect: [{at: 0, text: F}]}
      - {subject: "a\na", expect: no-match}
  - id: combined-partial-class-optional-plus
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.question-mark, gregex/square-brackets.one-member, gregex/repetition.plus, pcre2/partial.runs-out]
    operation: partial
    pattern: '([-ſ]?ſ+)'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: 'ſſſ', expect: {partial: 'ſſſ'}}
      - {subject: "ſſ\nſſſ", expect: [{at: 0, text: 'ſſ'}, {at: 0, text: 'ſſ'}]}
      - {subject: '_', expect: no-match}
      - {subject: 'ſb', expect: ['ſ', 'ſ']}
      - {subject: "\nſS", expect: ['ſ', 'ſ']}
  - id: combined-partial-class-star-with-caseless-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.star, gregex/square-brackets.one-member, gregex/metacharacters.caseless, pcre2/partial.runs-out]
    mode: bytes
    flags: [caseless]
    operation: partial
    pattern: '[aa]*a'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: A, expect: {partial: A}}
      - {subject: "A\n", expect: [A]}
      - {subject: bab, expect: [a]}
      - {subject: "\nb", expect: no-match}
      - {subject: "aaaa\n", expect: [aaaa]}
  - id: combined-partial-class-type-in-class-space-with-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.types-in-class, gregex/character-types.space, gregex/square-brackets.one-member, pcre2/ucp.types, pcre2/partial.runs-out]
    flags: [ucp]
    operation: partial
    pattern: '[\s]'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "\u202F", expect: ["\u202F"]}
      - {subject: "\u1680", expect: ["\u1680"]}
      - {subject: "\r\n ", expect: ["\r"]}
      - {subject: 'ᙟ ', expect: [' ']}
      - {subject: "\x9F", expect: no-match}
      - {subject: b b, expect: [' ']}
  - id: combined-partial-cluster-optional-dot
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/clusters.at-least-one, gregex/full-stop.any-character, gregex/repetition.question-mark, pcre2/partial.runs-out]
    operation: partial
    pattern: '\X??.'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: a, expect: [a]}
      - {subject: 'éK', expect: [e]}
      - {subject: "\naaA", expect: ["\na"]}
      - {subject: "\n", expect: {partial: "\n"}}
  - id: combined-partial-cluster-plus
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/clusters.at-least-one, gregex/repetition.plus, pcre2/partial.runs-out]
    operation: partial
    pattern: '(1\X+)'
    subjects:
      - {subject: '1', expect: {partial: '1'}}
      - {subject: "\x11é", expect: no-match}
  - id: combined-partial-cluster-plus-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/clusters.at-least-one, gregex/repetition.plus, pcre2/partial.runs-out]
    mode: bytes
    operation: partial
    pattern: '\X+'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: a, expect: {partial: a}}
  - id: combined-partial-cluster-star
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/clusters.at-least-one, gregex/repetition.star, pcre2/partial.runs-out]
    operation: partial
    pattern: '\X*a'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: a, expect: {partial: a}}
  - id: combined-partial-digit
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.digit, pcre2/partial.runs-out]
    operation: partial
    pattern: '\d'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '0', expect: ['0']}
      - {subject: '0a', expect: ['0']}
      - {subject: 'İ', expect: no-match}
      - {subject: a0a, expect: ['0']}
      - {subject: b0, expect: ['0']}
  - id: combined-partial-digit-optional-with-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.digit, gregex/repetition.question-mark, pcre2/ucp.types, pcre2/partial.runs-out]
    flags: [ucp]
    operation: partial
    pattern: '\d?d'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: d, expect: [d]}
      - {subject: '༠d', expect: ['༠d']}
      - {subject: dd, expect: [{at: 0, text: d}]}
      - {subject: '༠dd', expect: ['༠d']}
      - {subject: "0\n", expect: no-match}
  - id: combined-partial-digit-plus
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.digit, gregex/repetition.plus, pcre2/partial.runs-out]
    operation: partial
    pattern: '(\d+)'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '9', expect: {partial: '9'}}
      - {subject: "\r\n", expect: no-match}
      - {subject: '95a', expect: ['95', '95']}
      - {subject: '0/', expect: ['0', '0']}
      - {subject: b7397b, expect: ['7397', '7397']}
  - id: combined-partial-digit-star
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.digit, gregex/repetition.star, pcre2/partial.runs-out]
    operation: partial
    pattern: '\d*}'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '}', expect: ['}']}
      - {subject: '00}', expect: ['00}']}
      - {subject: '00909900}ý', expect: ['00909900}']}
      - {subject: "0\x10}", expect: ['}']}
      - {subject: '1]', expect: no-match}
  - id: combined-partial-dot-lazy-dollar-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/circumflex-and-dollar.dollar-at-end, gregex/full-stop.any-character, gregex/repetition.lazy, pcre2/partial.runs-out]
    mode: bytes
    operation: partial
    pattern: '.+?$'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: baa, expect: {partial: baa}}
      - {subject: "\n", expect: no-match}
  - id: combined-partial-dot-lazy-dollar-with-multiline-newline-crlf
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/circumflex-and-dollar.dollar-at-end, gregex/full-stop.any-character, gregex/repetition.lazy, pcre2/partial.runs-out]
    flags: [multiline, newline_crlf]
    operation: partial
    pattern: '.+?$'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "b\r\r\n", expect: ["b\r"]}
      - {subject: 'Āb', expect: {partial: 'Āb'}}
      - {subject: "a\r\n", expect: [a]}
      - {subject: "ab \r\n", expect: ['ab ']}
      - {subject: "\r\nbb\r\n", expect: [bb]}
  - id: combined-partial-dot-lazy-star
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/full-stop.any-character, gregex/repetition.lazy, gregex/repetition.star, pcre2/partial.runs-out]
    operation: partial
    pattern: '.*?.'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: a, expect: [a]}
      - {subject: "\nK\u2028", expect: ['K']}
      - {subject: "\ta", expect: ["\t"]}
  - id: combined-partial-dot-plus-dollar-with-dotall
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/circumflex-and-dollar.dollar-at-end, gregex/full-stop.any-character, gregex/repetition.plus, gregex/full-stop.dotall, pcre2/partial.runs-out]
    flags: [dotall]
    operation: partial
    pattern: '(.+$)'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: b, expect: {partial: b}}
  - id: combined-partial-dot-star-with-dotall
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/full-stop.any-character, gregex/repetition.star, gregex/full-stop.dotall, pcre2/partial.runs-out]
    flags: [dotall]
    operation: partial
    pattern: '(.*a)'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: a, expect: {partial: a}}
  - id: combined-partial-dot-star-with-newline-crlf
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/full-stop.any-character, gregex/repetition.star, pcre2/partial.runs-out]
    flags: [newline_crlf]
    operation: partial
    pattern: '.*.'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "b\x7F", expect: {partial: "b\x7F"}}
      - {subject: "\r\n", expect: no-match}
      - {subject: "aAB\r\n", expect: [aAB]}
  - id: combined-partial-extended-class-property-in-class-category
    dialects: [pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax, gregex/square-brackets.properties-in-class, gregex/unicode-properties.has-property, pcre2/partial.runs-out]
    operation: partial
    pattern: '(?[\pL&\pL])'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: b, expect: [b]}
      - {subject: ab, expect: [a]}
      - {subject: "\r\nb", expect: [b]}
      - {subject: '©', expect: no-match}
      - {subject: "\nšbb", expect: ['š']}
  - id: combined-partial-lazy-plus-dot-with-newline-crlf
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/full-stop.any-character, gregex/repetition.lazy, gregex/repetition.plus, pcre2/partial.runs-out]
    flags: [newline_crlf]
    operation: partial
    pattern: 'a+?.'
    subjects:
      - {subject: aa, expect: [aa]}
      - {subject: '', expect: no-match}
      - {subject: "aaa\n", expect: [{at: 0, text: aa}]}
      - {subject: "‿aaa\n", expect: [{at: 1, text: aa}]}
      - {subject: Aaa, expect: [aa]}
      - {subject: a, expect: {partial: a}}
      - {subject: "A_\nA", expect: no-match}
  - id: combined-partial-lazy-star-dollar-with-newline-crlf
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/circumflex-and-dollar.dollar-at-end, gregex/repetition.lazy, gregex/repetition.star, pcre2/partial.runs-out]
    flags: [newline_crlf]
    operation: partial
    pattern: '[-@]*?$'
    subjects:
      - {subject: "\x7F\x7F\r", expect: {partial: "\r"}}
      - {subject: b, expect: {partial: ''}}
  - id: combined-partial-line-break-exact-count
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/newline-sequences.single-characters, gregex/repetition.exact, pcre2/partial.runs-out]
    operation: partial
    pattern: '\R{4}'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "\r\r\u2028\x85", expect: ["\r\r\u2028\x85"]}
      - {subject: "b\r\r\u2028\x85", expect: ["\r\r\u2028\x85"]}
      - {subject: "\u2028\r\r\r\u2028\r\r\r\n", expect: [{at: 0, text: "\u2028\r\r\r"}]}
      - {subject: "\r\rℨ\x85", expect: {partial: "\x85"}}
      - {subject: ab, expect: no-match}
  - id: combined-partial-line-break-optional-dot-with-dotall-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/newline-sequences.single-characters, gregex/full-stop.any-character, gregex/repetition.question-mark, gregex/full-stop.dotall, pcre2/partial.runs-out]
    mode: bytes
    flags: [dotall]
    operation: partial
    pattern: '\R?.?]'
    subjects:
      - {subject: "\x0C\n\x80a", expect: {partial: a}}
      - {subject: '', expect: no-match}
      - {subject: ']]', expect: [']]']}
      - {subject: "\né]", expect: ["\né]"]}
      - {subject: "\x0B]]]", expect: ["\x0B]]"]}
      - {subject: "\x1C\né]", expect: ["\né]"]}
  - id: combined-partial-line-break-optional-space
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/newline-sequences.single-characters, gregex/character-types.space, gregex/repetition.question-mark, pcre2/partial.runs-out]
    operation: partial
    pattern: '\R?\s'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: ' ', expect: [' ']}
      - {subject: "\r\n ", expect: ["\r\n "]}
      - {subject: 'Ġ', expect: no-match}
      - {subject: 'a ', expect: [' ']}
      - {subject: "b\n ", expect: ["\n "]}
  - id: combined-partial-negated-class-class-optional
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.negation, gregex/repetition.question-mark, gregex/square-brackets.one-member, pcre2/partial.runs-out]
    operation: partial
    pattern: '[^2]?'
    subjects:
      - {subject: '', expect: {partial: ''}}
      - {subject: "\x0B", expect: ["\x0B"]}
      - {subject: "\r\n1", expect: ["\r"]}
      - {subject: '2', expect: [{at: 0, text: ''}]}
  - id: combined-partial-negated-class-class-optional-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.negation, gregex/repetition.question-mark, gregex/square-brackets.one-member, gregex/metacharacters.caseless, pcre2/partial.runs-out]
    flags: [caseless]
    operation: partial
    pattern: '[^ÿ]?b'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: B, expect: {partial: B}}
      - {subject: bB, expect: [bB]}
      - {subject: "\r\nbB", expect: ["\nb"]}
      - {subject: "b\x00b", expect: [{at: 0, text: b}]}
      - {subject: "Ā\x0Bÿ", expect: no-match}
  - id: combined-partial-negated-class-class-plus
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.negation, gregex/square-brackets.one-member, gregex/repetition.plus, pcre2/partial.runs-out]
    operation: partial
    pattern: '[^a]+'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: 'ŉ', expect: {partial: 'ŉ'}}
      - {subject: "aÿ_\r\x00a", expect: ["ÿ_\r\x00"]}
      - {subject: a, expect: no-match}
      - {subject: "\naab", expect: ["\n"]}
      - {subject: 'bbbßa', expect: ['bbbß']}
  - id: combined-partial-negated-class-class-plus-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.negation, gregex/square-brackets.one-member, gregex/repetition.plus, gregex/metacharacters.caseless, pcre2/partial.runs-out]
    flags: [caseless]
    operation: partial
    pattern: '[^a]+'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: 'ŉ', expect: {partial: 'ŉ'}}
      - {subject: "aÿ_\r\x00a", expect: ["ÿ_\r\x00"]}
      - {subject: a, expect: no-match}
      - {subject: "\naab", expect: ["\n"]}
      - {subject: 'bbbßa', expect: ['bbbß']}
  - id: combined-partial-negated-class-class-plus-with-caseless-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.negation, gregex/square-brackets.one-member, gregex/repetition.plus, gregex/metacharacters.caseless, pcre2/partial.runs-out]
    mode: bytes
    flags: [caseless]
    operation: partial
    pattern: '[^a]+'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: f, expect: {partial: f}}
      - {subject: "a\x85\x0B\n\x0Ba", expect: ["\x85\x0B\n\x0B"]}
      - {subject: a, expect: no-match}
      - {subject: "\naab", expect: ["\n"]}
      - {subject: bbbKa, expect: [bbbK]}
  - id: combined-partial-negated-class-lazy-optional
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.negation, gregex/repetition.question-mark, gregex/repetition.lazy, pcre2/partial.runs-out]
    operation: partial
    pattern: '[^:^]??(a)'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: a, expect: [a, a]}
      - {subject: "\x0Ba", expect: ["\x0Ba", a]}
      - {subject: "\x0Baa", expect: ["\x0Ba", {at: 1, text: a}]}
      - {subject: ':a', expect: [a, a]}
  - id: combined-partial-negated-property-special-property-exact-count
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.lacks-property, pcre2/properties.special, gregex/repetition.exact, pcre2/partial.runs-out]
    operation: partial
    pattern: '(\P{Xuc}{3})'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: aaa, expect: [aaa, aaa]}
      - {subject: "aa\x00a", expect: ["aa\x00", "aa\x00"]}
      - {subject: "`\x00\x80\x00", expect: ["\x00\x80\x00", "\x00\x80\x00"]}
      - {subject: "a\x00", expect: {partial: "a\x00"}}
      - {subject: "aa\U0010FFFF", expect: no-match}
  - id: combined-partial-negated-property-special-property-star
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.lacks-property, pcre2/properties.special, gregex/repetition.star, pcre2/partial.runs-out]
    operation: partial
    pattern: '\P{Xuc}*w'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: w, expect: {partial: w}}
      - {subject: "@w\U000347D7", expect: [w]}
      - {subject: '@', expect: no-match}
      - {subject: 'ww@$', expect: [ww]}
  - id: combined-partial-negative-lookahead-repeated-assertion-possessive-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/assertions.negative-lookahead, pcre2/quantifiers.assertions, gregex/atomic-grouping.possessive, gregex/metacharacters.caseless, pcre2/partial.runs-out]
    flags: [caseless]
    operation: partial
    pattern: "(?!\U00012F41?(꺳*+)*\U00012F41)+꺳"
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '꺳', expect: {partial: '꺳'}}
      - {subject: "\U00012F41\U00012F61", expect: no-match}
      - {subject: "꺳\n", expect: ['꺳']}
      - {subject: '꾳꺳_꺳', expect: [{at: 1, text: '꺳'}]}
  - id: combined-partial-negative-lookbehind-circumflex-dollar-with-multiline
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/circumflex-and-dollar.circumflex-at-start, gregex/assertions.negative-lookbehind, gregex/circumflex-and-dollar.dollar-at-end, pcre2/partial.runs-out]
    flags: [multiline]
    operation: partial
    pattern: '(?<!^)$'
    subjects:
      - {subject: b, expect: {partial: ''}}
      - {subject: "‿\n", expect: [{at: 1, text: ''}]}
  - id: combined-partial-non-blank-blank-lazy-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.horizontal, gregex/repetition.lazy, pcre2/partial.runs-out]
    mode: bytes
    operation: partial
    pattern: '\H+?a'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: a a, expect: {partial: a}}
      - {subject: aa, expect: [aa]}
      - {subject: "é\x7F\x85\x0Ba", expect: ["é\x7F\x85\x0Ba"]}
      - {subject: "\x80aa", expect: ["\x80a"]}
      - {subject: "\xA0é\x7F\x85\x0Baa", expect: ["é\x7F\x85\x0Ba"]}
      - {subject: "\r\n\t", expect: no-match}
  - id: combined-partial-non-blank-blank-line-break-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/newline-sequences.single-characters, pcre2/escapes.horizontal, pcre2/partial.runs-out]
    mode: bytes
    operation: partial
    pattern: '\H*?\R'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "\r", expect: {partial: "\r"}}
      - {subject: "\x7F\x0B_\n", expect: ["\x7F\x0B"]}
      - {subject: "\n", expect: ["\n"]}
      - {subject: "\r\n", expect: ["\r\n"]}
      - {subject: "f\t", expect: no-match}
  - id: combined-partial-non-blank-blank-plus
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.horizontal, gregex/repetition.plus, pcre2/partial.runs-out]
    operation: partial
    pattern: '\H+'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: a, expect: {partial: a}}
      - {subject: "\u180E", expect: no-match}
      - {subject: "a\u205F⃟b", expect: [a]}
  - id: combined-partial-non-blank-type-in-class-open-count-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.horizontal, gregex/repetition.open-range, gregex/square-brackets.types-in-class, pcre2/partial.runs-out]
    mode: bytes
    operation: partial
    pattern: '[\H]{0,}?a'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: a, expect: [a]}
      - {subject: "\rßa", expect: ["\rßa"]}
      - {subject: aaa, expect: [{at: 0, text: a}]}
      - {subject: "\rßaa", expect: ["\rßa"]}
      - {subject: 'b ', expect: no-match}
  - id: combined-partial-non-digit-digit
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-digit, gregex/character-types.digit, pcre2/partial.runs-out]
    operation: partial
    pattern: '\D'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: b, expect: [b]}
      - {subject: "\nb", expect: ["\n"]}
      - {subject: '0', expect: no-match}
      - {subject: '0️bb', expect: ['️']}
  - id: combined-partial-non-digit-digit-optional
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-digit, gregex/character-types.digit, gregex/repetition.question-mark, pcre2/partial.runs-out]
    operation: partial
    pattern: '\D?a'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: a, expect: {partial: a}}
      - {subject: "\x0Ba", expect: ["\x0Ba"]}
      - {subject: "\r\n/a", expect: ['/a']}
      - {subject: "\x0Baa", expect: ["\x0Ba"]}
  - id: combined-partial-non-space-space-plus
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-space, gregex/character-types.space, gregex/repetition.plus, pcre2/partial.runs-out]
    operation: partial
    pattern: '\S+'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: a, expect: {partial: a}}
      - {subject: 'a ', expect: [a]}
      - {subject: " \r\n", expect: no-match}
      - {subject: bb b, expect: [bb]}
      - {subject: "b\xA0a ", expect: ["b\xA0a"]}
  - id: combined-partial-non-space-space-star
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-space, gregex/character-types.space, gregex/repetition.star, pcre2/partial.runs-out]
    operation: partial
    pattern: '\S*a'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: a, expect: {partial: a}}
      - {subject: "a\n", expect: [a]}
      - {subject: "c\r", expect: no-match}
      - {subject: "a\xA0a ", expect: ["a\xA0a"]}
  - id: combined-partial-non-vertical-vertical-space-exact-count-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.vertical, gregex/repetition.exact, pcre2/partial.runs-out]
    mode: bytes
    operation: partial
    pattern: '((|)++\V{3})'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: faf, expect: [faf, faf, {at: 0, text: ''}]}
      - {subject: fafaf, expect: [{at: 0, text: faf}, {at: 0, text: faf}, {at: 0, text: ''}]}
      - {subject: "\x0B_ÿéa", expect: ['_ÿé', '_ÿé', {at: 1, text: ''}]}
      - {subject: af, expect: {partial: af}}
      - {subject: "aa\x85", expect: no-match}
  - id: combined-partial-non-vertical-vertical-space-upper-count
    dialects: [pcre2@10.47]
    clauses: [pcre2/escapes.vertical, pcre2/quantifiers.no-minimum, pcre2/partial.runs-out]
    operation: partial
    pattern: "\\V{,3}\n"
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "\n", expect: ["\n"]}
      - {subject: "ſ_K\n", expect: ["ſ_K\n"]}
      - {subject: "‧KK‿\n", expect: ["KK‿\n"]}
      - {subject: "*\n", expect: ["*\n"]}
  - id: combined-partial-non-word-word
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-word, gregex/character-types.word, pcre2/partial.runs-out]
    operation: partial
    pattern: '\W'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '@', expect: ['@']}
      - {subject: '@a', expect: ['@']}
      - {subject: a, expect: no-match}
      - {subject: 'ašbb', expect: ['š']}
      - {subject: "a\u2028", expect: ["\u2028"]}
  - id: combined-partial-non-word-word-star
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-word, gregex/character-types.word, gregex/repetition.star, pcre2/partial.runs-out]
    operation: partial
    pattern: '\W*1'
    subjects:
      - {subject: "𐀀ß\x1A", expect: {partial: "𐀀ß\x1A"}}
      - {subject: '', expect: no-match}
      - {subject: '１1', expect: ['１1']}
      - {subject: '1', expect: ['1']}
      - {subject: "\x0B\u20281", expect: ["\x0B\u20281"]}
      - {subject: '11', expect: [{at: 0, text: '1'}]}
      - {subject: "\x0B\u202811", expect: ["\x0B\u20281"]}
      - {subject: "\nb", expect: no-match}
  - id: combined-partial-non-word-word-upper-count-with-ucp-in-bytes
    dialects: [pcre2@10.47]
    clauses: [gregex/character-types.non-word, gregex/character-types.word, pcre2/quantifiers.no-minimum, pcre2/ucp.types, pcre2/partial.runs-out]
    mode: bytes
    flags: [ucp]
    operation: partial
    pattern: '\W{,4}a'
    subjects:
      - {subject: 'á', expect: no-match}
      - {subject: a, expect: [a]}
      - {subject: "\r\xA0\x0B\x7Fa", expect: ["\r\xA0\x0B\x7Fa"]}
      - {subject: "\r×\x7F\x0B\x1Ca", expect: ["×\x7F\x0B\x1Ca"]}
      - {subject: '÷a', expect: ['÷a']}
      - {subject: "\r\xA0\x0B\x7FA", expect: no-match}
  - id: combined-partial-optional-lookahead-plus-with-ungreedy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/assertions.lookahead, gregex/repetition.question-mark, gregex/repetition.plus, gregex/repetition.ungreedy, pcre2/partial.runs-out]
    flags: [ungreedy]
    operation: partial
    pattern: 'a?(*pla:)a+×'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: 'a×', expect: ['a×']}
      - {subject: 'aa×', expect: ['aa×']}
      - {subject: "aaaaa×\r", expect: ['aaaaa×']}
      - {subject: "\r\naaaaa×", expect: ['aaaaa×']}
      - {subject: "aaa\r", expect: no-match}
  - id: combined-partial-optional-space-dollar-with-multiline
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/circumflex-and-dollar.dollar-at-end, gregex/character-types.space, gregex/repetition.question-mark, pcre2/partial.runs-out]
    flags: [multiline]
    operation: partial
    pattern: 'a?\s+$'
    subjects:
      - {subject: "\t\rĉĉ", expect: no-match}
      - {subject: "\ra", expect: {partial: a}}
      - {subject: "a\x08", expect: no-match}
      - {subject: "a\r\na", expect: ["a\r"]}
      - {subject: "a\n\n\na", expect: ["a\n\n"]}
      - {subject: "\r\naA", expect: ["\r"]}
  - id: combined-partial-optional-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.question-mark, gregex/metacharacters.caseless, pcre2/partial.runs-out]
    flags: [caseless]
    operation: partial
    pattern: 'K?2'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '2', expect: ['2']}
      - {subject: 'K2', expect: ['K2']}
      - {subject: "\n2", expect: ['2']}
      - {subject: 'KK2', expect: ['K2']}
      - {subject: ax, expect: no-match}
  - id: combined-partial-optional-with-ungreedy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.question-mark, gregex/repetition.ungreedy, pcre2/partial.runs-out]
    flags: [ungreedy]
    operation: partial
    pattern: '(ŉ?)t'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: t, expect: [t, {at: 0, text: ''}]}
      - {subject: 'ŉt', expect: ['ŉt', 'ŉ']}
      - {subject: tt, expect: [{at: 0, text: t}, {at: 0, text: ''}]}
      - {subject: 'ŉ', expect: {partial: 'ŉ'}}
      - {subject: "_\n", expect: no-match}
  - id: combined-partial-plus-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.plus, gregex/metacharacters.caseless, pcre2/partial.runs-out]
    flags: [caseless]
    operation: partial
    pattern: 'b+'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: B, expect: {partial: B}}
      - {subject: 'bbâ', expect: [bb]}
      - {subject: bax, expect: [b]}
      - {subject: "ââb\r\n", expect: [b]}
  - id: combined-partial-plus-with-caseless-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.plus, gregex/metacharacters.caseless, pcre2/partial.runs-out]
    flags: [caseless]
    operation: partial
    pattern: 's+'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: S, expect: {partial: S}}
      - {subject: 'ssó', expect: [ss]}
      - {subject: sax, expect: [s]}
      - {subject: 'ųsb', expect: [s]}
  - id: combined-partial-reference-plus
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/back-references.same-text, gregex/repetition.plus, pcre2/partial.runs-out]
    operation: partial
    pattern: 'b(bb)\1+'
    subjects:
      - {subject: bb-bbbb, expect: {partial: bbbb}}
      - {subject: 'bbâ', expect: no-match}
      - {subject: "bbbbbb\n", expect: [{at: 0, text: bbbbb}, {at: 1, text: bb}]}
  - id: combined-partial-reference-range-count-branches
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.range, gregex/back-references.same-text, gregex/vertical-bar.first-success-wins, pcre2/partial.runs-out]
    operation: partial
    pattern: '(\1{1,2}|a)\g{1}?'
    subjects:
      - {subject: a, expect: {partial: a}}
      - {subject: aaa, expect: [{at: 0, text: aa}, {at: 0, text: a}]}
      - {subject: aa, expect: [aa, {at: 0, text: a}]}
      - {subject: "\naA", expect: [a, a]}
      - {subject: 'aá', expect: [a, a]}
  - id: combined-partial-repeated-group-dot-star-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/full-stop.any-character, gregex/repetition.group, gregex/repetition.star, pcre2/partial.runs-out]
    mode: bytes
    operation: partial
    pattern: '(.*a)*(a)'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "a\x1B", expect: {partial: "a\x1B"}}
      - {subject: "a\néaa", expect: [{at: 0, text: a}, null, {at: 0, text: a}]}
      - {subject: "\x1Ca\néaa", expect: [{at: 1, text: a}, null, {at: 1, text: a}]}
      - {subject: "\r\n", expect: no-match}
      - {subject: "saa\x00\naa", expect: [saa, sa, {at: 2, text: a}]}
      - {subject: "aa\x00a\naa", expect: [{at: 0, text: aa}, {at: 0, text: a}, {at: 1, text: a}]}
  - id: combined-partial-script-exact-count
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.script-keys, gregex/repetition.exact, pcre2/partial.runs-out]
    operation: partial
    pattern: '\p{Latn}{65535}'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: 'ↈa', expect: {partial: 'ↈa'}}
      - {subject: "a\n\n", expect: no-match}
  - id: combined-partial-script-lazy-vertical-space-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.script-keys, pcre2/escapes.vertical, gregex/repetition.lazy, pcre2/partial.runs-out]
    mode: bytes
    operation: partial
    pattern: '\p{sc=Latn}*?\v'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: b, expect: {partial: b}}
      - {subject: "\x85", expect: ["\x85"]}
      - {subject: "ÿaK\n", expect: ["ÿaK\n"]}
      - {subject: "\x85\x85", expect: [{at: 0, text: "\x85"}]}
      - {subject: "a\x0Ba", expect: ["a\x0B"]}
      - {subject: "Aa\x8A", expect: no-match}
  - id: combined-partial-script-optional
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.script-keys, gregex/repetition.question-mark, pcre2/partial.runs-out]
    operation: partial
    pattern: '\p{Latn}?-'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '-', expect: ['-']}
      - {subject: 'ſ-', expect: ['ſ-']}
      - {subject: "\n-", expect: ['-']}
      - {subject: '--', expect: [{at: 0, text: '-'}]}
      - {subject: Ag@@, expect: no-match}
  - id: combined-partial-script-plus
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.bare-script, gregex/repetition.plus, pcre2/partial.runs-out]
    operation: partial
    pattern: '\p{Inherited}+'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '̯', expect: {partial: '̯'}}
      - {subject: b, expect: no-match}
      - {subject: '̀a', expect: ['̀']}
      - {subject: 'a᳴a', expect: ['᳴']}
      - {subject: 'bٰ॔̀a', expect: ['ٰ॔̀']}
  - id: combined-partial-script-star
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.bare-script, gregex/repetition.star, pcre2/partial.runs-out]
    operation: partial
    pattern: '\p{Han}*'
    subjects:
      - {subject: '', expect: {partial: ''}}
      - {subject: "\U0002FA1E𪜀", expect: [{at: 0, text: ''}]}
      - {subject: '⺀⺀', expect: {partial: '⺀⺀'}}
      - {subject: '⺀a', expect: ['⺀']}
      - {subject: '𬦖氈a', expect: ['𬦖氈']}
  - id: combined-partial-script-star-dot
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.script-keys, gregex/full-stop.any-character, gregex/repetition.star, pcre2/partial.runs-out]
    operation: partial
    pattern: '\p{sc=Latn}*.'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "\U00010786ⁱa", expect: ["\U00010786"]}
      - {subject: a, expect: {partial: a}}
      - {subject: "ſK\u2028", expect: ["ſK\u2028"]}
      - {subject: "ſK\u2028a", expect: ["ſK\u2028"]}
      - {subject: 'S᷿a', expect: ['S᷿']}
  - id: combined-partial-space-optional-dot-with-newline-anycrlf-ucp-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.space, gregex/full-stop.any-character, gregex/repetition.question-mark, pcre2/ucp.types, pcre2/partial.runs-out]
    mode: bytes
    flags: [newline_anycrlf, ucp]
    operation: partial
    pattern: '\s?.'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: 'ÿ', expect: ['ÿ']}
      - {subject: "\xA0\x0B", expect: ["\xA0\x0B"]}
      - {subject: " \xA0K", expect: [" \xA0"]}
      - {subject: 'a ', expect: [a]}
      - {subject: "\x85", expect: {partial: "\x85"}}
  - id: combined-partial-space-plus-with-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.space, gregex/repetition.plus, pcre2/ucp.types, pcre2/partial.runs-out]
    flags: [ucp]
    operation: partial
    pattern: '\s+'
    subjects:
      - {subject: "\xA0\u2006", expect: {partial: "\xA0\u2006"}}
      - {subject: "\x0B\x0B\n\n", expect: {partial: "\x0B\x0B\n\n"}}
      - {subject: '', expect: no-match}
      - {subject: "\u2006", expect: {partial: "\u2006"}}
      - {subject: "\u180E\x0B\xA0\x0B", expect: {partial: "\u180E\x0B\xA0\x0B"}}
      - {subject: "\u2028a", expect: ["\u2028"]}
      - {subject: "\u205F\u2028a", expect: ["\u205F\u2028"]}
      - {subject: "\u202A", expect: no-match}
      - {subject: "\u205F\u2004\u2029\u205Fa", expect: ["\u205F\u2004\u2029\u205F"]}
      - {subject: "b\xA0a\u2004", expect: ["\xA0"]}
  - id: combined-partial-special-property-plus
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.special, gregex/repetition.plus, pcre2/partial.runs-out]
    operation: partial
    pattern: '\p{Xan}+'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '0𑤘', expect: {partial: '0𑤘'}}
      - {subject: "a\r\n", expect: [a]}
      - {subject: "\U000104AF", expect: no-match}
      - {subject: 'abb ', expect: [abb]}
      - {subject: "𑇜a\r\n𑇜aa", expect: [{at: 0, text: '𑇜a'}]}
  - id: combined-partial-special-property-star
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.special, gregex/repetition.star, pcre2/partial.runs-out]
    operation: partial
    pattern: '\p{Xan}*}'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '}', expect: ['}']}
      - {subject: 'ſK}', expect: ['ſK}']}
      - {subject: 'ſK}}', expect: ['ſK}']}
      - {subject: "ſK\nſK}", expect: ['ſK}']}
      - {subject: '٠ৰ]', expect: no-match}
  - id: combined-partial-star-cluster
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/clusters.at-least-one, gregex/repetition.star, pcre2/partial.runs-out]
    operation: partial
    pattern: 'b*\X'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: 'bb🇦🇧', expect: {partial: 'bb🇦🇧'}}
      - {subject: "각\r", expect: ['각']}
      - {subject: "\r\n각", expect: ["\r\n"]}
      - {subject: 'âbb', expect: ['â']}
  - id: combined-partial-star-negated-class-class-with-caseless-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.negation, gregex/repetition.star, gregex/square-brackets.one-member, gregex/metacharacters.caseless, pcre2/partial.runs-out]
    mode: bytes
    flags: [caseless]
    operation: partial
    pattern: 'a*[^ÿ]'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: a, expect: {partial: a}}
      - {subject: 'AAaß', expect: ['AAaß']}
      - {subject: "\na", expect: ["\n"]}
      - {subject: 'AAaßa', expect: ['AAaß']}
  - id: combined-partial-vertical-space-plus
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.vertical, gregex/repetition.plus, pcre2/partial.runs-out]
    operation: partial
    pattern: '\v+'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "\r\n\x85\x85\x85\r\n", expect: {partial: "\r\n\x85\x85\x85\r\n"}}
      - {subject: "\n\n\n\n\x0B", expect: {partial: "\n\n\n\n\x0B"}}
      - {subject: "\u2028\x0C", expect: {partial: "\u2028\x0C"}}
      - {subject: "ÿ\x0C", expect: {partial: "\x0C"}}
      - {subject: "\u2028a", expect: ["\u2028"]}
      - {subject: "\u2029\u2028a", expect: ["\u2029\u2028"]}
      - {subject: 'šaB‧', expect: no-match}
      - {subject: "a\u2029₩b", expect: ["\u2029"]}
      - {subject: "\u2029\x85\u2029\u2029a", expect: ["\u2029\x85\u2029\u2029"]}
  - id: combined-partial-word-exact-count-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.word, gregex/repetition.exact, pcre2/partial.runs-out]
    mode: bytes
    operation: partial
    pattern: '\w{2}'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: af, expect: [af]}
      - {subject: K_0, expect: [K_]}
      - {subject: '`K_0a', expect: [K_]}
      - {subject: f, expect: {partial: f}}
      - {subject: "b\n", expect: no-match}
  - id: combined-partial-word-plus
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.word, gregex/repetition.plus, pcre2/partial.runs-out]
    operation: partial
    pattern: '(\w+)'
    subjects:
      - {subject: 'aaaa0Kb', expect: [aaaa0, aaaa0]}
      - {subject: '', expect: no-match}
      - {subject: a, expect: {partial: a}}
      - {subject: 'š', expect: no-match}
      - {subject: "a\n", expect: [a, a]}
      - {subject: "aa\x7F", expect: [aa, aa]}
  - id: combined-partial-word-plus-with-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.word, gregex/repetition.plus, pcre2/ucp.types, pcre2/partial.runs-out]
    flags: [ucp]
    operation: partial
    pattern: '\w+'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: a, expect: {partial: a}}
      - {subject: "a\U000104AF", expect: [a]}
      - {subject: 'KK»', expect: ['KK']}
      - {subject: "\n", expect: no-match}
