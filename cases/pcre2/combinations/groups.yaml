# Groups and assertions. The fuzzer wrote each to reach code in PCRE2 10.47 that no other case reaches.
# The reference, the interpreter and the JIT agree on every answer. The clauses are those of its rarest constructs.
format: 1
cases:
  - id: combined-atomic-group-circumflex-subject-end
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/simple-assertions.subject-end, gregex/circumflex-and-dollar.circumflex-at-start, gregex/atomic-grouping.standalone]
    pattern: '(?>^(\p{Xsp}{2,4}\p{Xsp}{1,3}?)\z)'
    subjects:
      - {subject: " \u205F\u2000\u2006\u2028\x0B \x85\r", expect: no-match}
      - {subject: "\u2009\u2028\r\x8D \n\n", expect: no-match}
      - {subject: " \u2029 \u2029\r\u2000\r\u205F", expect: no-match}
      - {subject: "\n\u2028\u205F", expect: ["\n\u2028\u205F", "\n\u2028\u205F"]}
  - id: combined-atomic-group-keep-upper-count
    dialects: [pcre2@10.47]
    clauses: [pcre2/escapes.keep, gregex/atomic-grouping.standalone, pcre2/quantifiers.no-minimum]
    pattern: '(?>|\K){,5}+'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: a, expect: [{at: 0, text: ''}]}
  - id: combined-atomic-group-reference-exact-count-with-ungreedy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.standalone, gregex/back-references.same-text, gregex/repetition.exact, gregex/repetition.ungreedy]
    flags: [ungreedy]
    pattern: '(?>(a\1?){3})+?'
    subjects:
      - {subject: aaaaaaaaaaaaaaaaaaaa, expect: [{at: 0, text: aaaaaaaaaaaaaaaaaa}, {at: 17, text: a}]}
      - {subject: aaaaaaaaa, expect: [aaaaaaaaa, {at: 8, text: a}]}
      - {subject: a, expect: no-match}
  - id: combined-atomic-group-repeated-group-lazy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.standalone, gregex/repetition.group, gregex/repetition.lazy]
    pattern: '(?>())*?'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: b, expect: [{at: 0, text: ''}]}
  - id: combined-atomic-group-repeated-group-upper-count-with-ungreedy
    dialects: [pcre2@10.47]
    clauses: [gregex/atomic-grouping.standalone, pcre2/quantifiers.no-minimum, gregex/repetition.group, gregex/repetition.ungreedy]
    flags: [ungreedy]
    pattern: '(?>){,8}'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: b, expect: [{at: 0, text: ''}]}
  - id: combined-atomic-group-upper-count-possessive
    dialects: [pcre2@10.47]
    clauses: [gregex/atomic-grouping.standalone, pcre2/quantifiers.no-minimum, gregex/atomic-grouping.possessive]
    pattern: '(?>a{,7}?)*+'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: aaaaaaa, expect: [{at: 0, text: ''}]}
  - id: combined-blank-open-count-reference
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.open-range, gregex/back-references.same-text, pcre2/escapes.horizontal]
    pattern: '(a)\h{2,}?\1'
    subjects:
      - {subject: "a\u202F\u2003\u205F\u2003\u2002a", expect: ["a\u202F\u2003\u205F\u2003\u2002a", {at: 0, text: a}]}
      - {subject: "a\u2000\u180Ea", expect: ["a\u2000\u180Ea", {at: 0, text: a}]}
      - {subject: "a\u202F\u2002a", expect: ["a\u202F\u2002a", {at: 0, text: a}]}
      - {subject: "a\u2003\u2003\u2000\u180Ea", expect: ["a\u2003\u2003\u2000\u180Ea", {at: 0, text: a}]}
      - {subject: "a\u205F\na\u205F\u2002a", expect: ["a\u205F\u2002a", {at: 3, text: a}]}
      - {subject: "\u205F\u2002a", expect: no-match}
      - {subject: "a\u2000\taa", expect: ["a\u2000\ta", {at: 0, text: a}]}
      - {subject: "aa\u205F\u1680\u200A\u205F\xA0aa", expect: ["a\u205F\u1680\u200A\u205F\xA0a", {at: 1, text: a}]}
  - id: combined-branch-reset-reference-lazy-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/branch-reset.numbering, gregex/back-references.same-text, gregex/repetition.lazy, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: '(?|(ı))\1*?ı'
    subjects:
      - {subject: 'ı', expect: no-match}
      - {subject: 'ıı', expect: ['ıı', {at: 0, text: 'ı'}]}
      - {subject: 'ıııı', expect: [{at: 0, text: 'ıı'}, {at: 0, text: 'ı'}]}
      - {subject: "ı\nıı", expect: ['ıı', {at: 2, text: 'ı'}]}
      - {subject: 'ı1', expect: no-match}
      - {subject: "\rııı", expect: [{at: 1, text: 'ıı'}, {at: 1, text: 'ı'}]}
  - id: combined-branch-reset-shared-name-branches-with-dupnames
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/branch-reset.numbering, gregex/named-subpatterns.duplicates, gregex/vertical-bar.first-success-wins]
    flags: [dupnames]
    pattern: '((?<n>))(?|(?<n>)|(?<n>))'
    subjects:
      - {subject: '', expect: ['', '', '', '']}
      - {subject: b, expect: [{at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}]}
  - id: combined-branch-reset-varying-lookbehind-negative-lookbehind-in-bytes
    dialects: [pcre2@10.47]
    clauses: [pcre2/branch-reset.numbering, pcre2/lookbehind.variable, gregex/assertions.negative-lookbehind]
    mode: bytes
    pattern: '(?|(?<!(K|)a))+?'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: Ka, expect: [{at: 0, text: ''}]}
  - id: combined-branches
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/vertical-bar.first-success-wins]
    pattern: '\ab|aa'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "\x07b", expect: ["\x07b"]}
      - {subject: "a\x07b", expect: ["\x07b"]}
      - {subject: "\x07\x07", expect: no-match}
      - {subject: "aa\x07", expect: [aa]}
      - {subject: "\x07aa-", expect: [aa]}
  - id: combined-branches-non-space-space-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-space, gregex/character-types.space, gregex/vertical-bar.first-success-wins]
    mode: bytes
    pattern: 'x(x|)\S+'
    subjects:
      - {subject: "\x0Exx", expect: [xx, {at: 2, text: ''}]}
      - {subject: 'xxxÿx', expect: ['xxxÿx', {at: 1, text: x}]}
      - {subject: "\rxxxÿx", expect: ['xxxÿx', {at: 2, text: x}]}
      - {subject: xx, expect: [xx, {at: 1, text: ''}]}
      - {subject: x, expect: no-match}
      - {subject: "xxx\r", expect: [xxx, {at: 1, text: x}]}
  - id: combined-casing-class-with-caseless
    dialects: [pcre2@10.47]
    clauses: [pcre2/case-folding.turkish, gregex/square-brackets.one-member, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: '(*TURKISH_CASING)([9İ]])'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '9]', expect: ['9]', '9]']}
      - {subject: 'İ9]', expect: ['9]', '9]']}
      - {subject: '9}', expect: no-match}
      - {subject: '9İ]]', expect: ['İ]', 'İ]']}
      - {subject: 'İ]]', expect: ['İ]', 'İ]']}
  - id: combined-casing-dot-reference-with-caseless
    dialects: [pcre2@10.47]
    clauses: [pcre2/case-folding.turkish, gregex/back-references.same-text, gregex/full-stop.any-character, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: '(*TURKISH_CASING)(.)\1'
    subjects:
      - {subject: '𐀀a', expect: no-match}
      - {subject: bB, expect: [bB, b]}
      - {subject: "\n\n", expect: no-match}
      - {subject: abB, expect: [bB, b]}
      - {subject: BbB, expect: [Bb, {at: 0, text: B}]}
      - {subject: "\naaA", expect: [aa, {at: 1, text: a}]}
  - id: combined-class-property-in-class-category-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.properties-in-class, gregex/unicode-properties.has-property, gregex/square-brackets.one-member, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: '(([\p{Ll}]))'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: b, expect: [b, b, b]}
      - {subject: ab, expect: [a, a, a]}
      - {subject: "\r\nb", expect: [b, b, b]}
      - {subject: '¶', expect: no-match}
      - {subject: "\nšbb", expect: ['š', 'š', 'š']}
  - id: combined-digit-negative-lookbehind-non-space-with-ucp-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-space, gregex/assertions.negative-lookbehind, gregex/character-types.digit, pcre2/ucp.types]
    mode: bytes
    flags: [ucp]
    pattern: '\d*(?<!\S)'
    subject: '/'
    expect: [{at: 0, text: ''}]
  - id: combined-dot-exact-count-vertical-space-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.vertical, gregex/full-stop.any-character, gregex/repetition.exact]
    mode: bytes
    pattern: '.{1}\v+|a'
    subjects:
      - {subject: "\x7F\x0B\r\n\n", expect: ["\x7F\x0B\r\n\n"]}
      - {subject: "\x0C\x0Eéa", expect: [a]}
      - {subject: a, expect: [a]}
      - {subject: "\n\x85\x85", expect: ["\x85\x85"]}
      - {subject: "a\n\x05\x85", expect: ["a\n"]}
      - {subject: aa, expect: [{at: 0, text: a}]}
      - {subject: "\r\x8D\x8D", expect: no-match}
  - id: combined-dot-non-digit-digit-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-digit, gregex/character-types.digit, gregex/full-stop.any-character]
    mode: bytes
    pattern: '((.*)0?\D{3})'
    subjects:
      - {subject: '000', expect: no-match}
      - {subject: "0fK\x1C", expect: ["0fK\x1C", "0fK\x1C", '0']}
      - {subject: '0ÿfK0', expect: ['0ÿfK', '0ÿfK', {at: 0, text: '0'}]}
      - {subject: "\n\x1C", expect: no-match}
  - id: combined-dot-open-count-possessive-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.open-range, gregex/full-stop.any-character, gregex/atomic-grouping.possessive]
    mode: bytes
    pattern: '(.{3,}a)++'
    subjects:
      - {subject: aaaaaaa, expect: [aaaaaaa, aaaaaaa]}
      - {subject: "\x80ßéA", expect: no-match}
      - {subject: "\r\naaaaaa", expect: [aaaaaa, aaaaaa]}
      - {subject: "\r\naaaaaa\n", expect: [aaaaaa, aaaaaa]}
      - {subject: "aa.a\naa\naa", expect: [aa.a, aa.a]}
  - id: combined-exact-count-non-atomic-lookbehind-with-caseless-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.non-atomic, gregex/assertions.lookbehind, gregex/repetition.exact, gregex/metacharacters.caseless]
    mode: bytes
    flags: [caseless]
    pattern: 'b{5}+(?<*)'
    subjects:
      - {subject: bbBbA, expect: no-match}
      - {subject: BbBBb, expect: [BbBBb]}
      - {subject: BBbBBb, expect: [BBbBB]}
      - {subject: 'BbBÂb', expect: no-match}
      - {subject: "\r\nBBBBB", expect: [BBBBB]}
  - id: combined-lazy-star-branches-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/vertical-bar.first-success-wins, gregex/repetition.lazy, gregex/repetition.star, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: 'a+a*?|t+S+a+'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: aAA, expect: [aAA]}
      - {subject: A, expect: [A]}
      - {subject: "\r\nA", expect: [A]}
      - {subject: "\r\nAA", expect: [AA]}
      - {subject: tt, expect: no-match}
  - id: combined-line-break-lazy-star
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/newline-sequences.single-characters, gregex/repetition.lazy, gregex/repetition.star]
    pattern: "(\\R*?\r)"
    subjects:
      - {subject: "d\x0B\x0C\r\r", expect: ["\x0B\x0C\r", "\x0B\x0C\r"]}
      - {subject: "\r", expect: ["\r", "\r"]}
      - {subject: "\r\u2028\r", expect: [{at: 0, text: "\r"}, {at: 0, text: "\r"}]}
      - {subject: "\n\r\n\r", expect: [{at: 0, text: "\n\r"}, {at: 0, text: "\n\r"}]}
      - {subject: 'č', expect: no-match}
      - {subject: "b\rb", expect: ["\r", "\r"]}
  - id: combined-lookahead-scan-with-caseless
    dialects: [pcre2@10.47]
    clauses: [pcre2/assertions.scan, gregex/assertions.lookahead, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: '(*pla:(()))(*scs:(2))K'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: k, expect: [k, {at: 0, text: ''}, {at: 0, text: ''}]}
      - {subject: "\nk", expect: [k, {at: 1, text: ''}, {at: 1, text: ''}]}
      - {subject: 'KK', expect: [{at: 0, text: 'K'}, {at: 0, text: ''}, {at: 0, text: ''}]}
      - {subject: 'ℊKK', expect: [{at: 1, text: 'K'}, {at: 1, text: ''}, {at: 1, text: ''}]}
      - {subject: ax, expect: no-match}
  - id: combined-lookbehind-hex-braces-range
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/character-codes.hex-braces, gregex/square-brackets.range, gregex/assertions.lookbehind]
    pattern: '(?<=)[\x{1}-6]??a'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "\x01a", expect: ["\x01a"]}
      - {subject: "\x01\x01a", expect: ["\x01a"]}
      - {subject: "\x01\x01aa", expect: ["\x01a"]}
      - {subject: "\x01\x01\n", expect: no-match}
      - {subject: a, expect: [a]}
  - id: combined-negated-class-lazy-star
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.negation, gregex/repetition.lazy, gregex/repetition.star]
    pattern: "[^\tb]*?(\t)"
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "\t", expect: ["\t", "\t"]}
      - {subject: "\x0B\u2028\t", expect: ["\x0B\u2028\t", "\t"]}
      - {subject: "\t\t", expect: [{at: 0, text: "\t"}, {at: 0, text: "\t"}]}
      - {subject: "\x0B\u2028\t\t", expect: ["\x0B\u2028\t", {at: 2, text: "\t"}]}
      - {subject: "\n\n", expect: no-match}
  - id: combined-negative-lookahead-boundary-with-caseless-ucp-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/simple-assertions.boundary, gregex/assertions.negative-lookahead, gregex/metacharacters.caseless]
    mode: bytes
    flags: [caseless, ucp]
    pattern: "(?!\\b)\x80"
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "\x80", expect: ["\x80"]}
      - {subject: a, expect: no-match}
      - {subject: "\x80\x80", expect: [{at: 0, text: "\x80"}]}
      - {subject: "\n\x80", expect: ["\x80"]}
      - {subject: "\n\x80\x80A", expect: [{at: 1, text: "\x80"}]}
  - id: combined-negative-lookahead-repeated-group-lazy-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/assertions.negative-lookahead, gregex/repetition.group, gregex/repetition.lazy, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: 'b(?!(a+)+?)'
    subjects:
      - {subject: BAAA, expect: no-match}
      - {subject: b, expect: [b]}
      - {subject: bAAAAaaA, expect: no-match}
      - {subject: bbb, expect: [{at: 0, text: b}]}
      - {subject: "\r\nbb", expect: [{at: 2, text: b}]}
      - {subject: bAaab, expect: [{at: 4, text: b}]}
  - id: combined-negative-lookbehind-subject-end-exact-count
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/simple-assertions.subject-end, gregex/assertions.negative-lookbehind, gregex/repetition.exact]
    pattern: '(?<!(\z){1})'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: a, expect: [{at: 0, text: ''}]}
  - id: combined-non-atomic-lookahead-branches-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.non-atomic, gregex/assertions.lookahead, gregex/vertical-bar.first-success-wins, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: '(?*(a|a))'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: A, expect: [{at: 0, text: ''}, A]}
      - {subject: "\r\nA", expect: [{at: 2, text: ''}, A]}
      - {subject: "\n", expect: no-match}
  - id: combined-non-atomic-repeated-assertion-lookahead
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.non-atomic, pcre2/quantifiers.assertions, gregex/assertions.lookahead]
    pattern: '(*napla:|){2}'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: b, expect: [{at: 0, text: ''}]}
  - id: combined-non-blank-blank-range-count-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.horizontal, gregex/repetition.range]
    mode: bytes
    pattern: '((\H{2,4}))?+'
    subjects:
      - {subject: a, expect: [{at: 0, text: ''}]}
      - {subject: "ß\n", expect: ["ß\n", "ß\n", "ß\n"]}
      - {subject: "\nÿbÿÿ", expect: ["\nÿbÿ", "\nÿbÿ", "\nÿbÿ"]}
      - {subject: '0ÿb', expect: ['0ÿb', '0ÿb', '0ÿb']}
      - {subject: "ß\x0B µ", expect: ["ß\x0B", "ß\x0B", "ß\x0B"]}
  - id: combined-non-vertical-vertical-space-exact-count
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.vertical, gregex/repetition.exact]
    pattern: '(\V{3})'
    subjects:
      - {subject: "\x0B\x00ß µ𐀀ß\x85", expect: ["\x00ß ", "\x00ß "]}
      - {subject: "a\x0Ca", expect: no-match}
      - {subject: 'aŉŉ', expect: ['aŉŉ', 'aŉŉ']}
      - {subject: 'é aa', expect: ['é a', 'é a']}
      - {subject: " é\n é٠", expect: [' é٠', ' é٠']}
      - {subject: 'ŉ٠', expect: no-match}
  - id: combined-non-word-word-exact-count-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-word, gregex/character-types.word, gregex/repetition.exact]
    mode: bytes
    pattern: '\W{3}|'
    subjects:
      - {subject: '`', expect: [{at: 0, text: ''}]}
      - {subject: '@ÿ@', expect: ['@ÿ@']}
      - {subject: "\x80ßéa", expect: ["\x80ßé"]}
  - id: combined-non-word-word-type-in-class
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-word, gregex/character-types.word, gregex/square-brackets.types-in-class]
    pattern: '\W?([\w])'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: a, expect: [a, a]}
      - {subject: "K\u2028_", expect: ["\u2028_", '_']}
      - {subject: '`_', expect: ['`_', '_']}
      - {subject: "K\u2028_a", expect: ["\u2028_", '_']}
      - {subject: '@`', expect: no-match}
  - id: combined-open-count-branches-with-caseless-ucp-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.open-range, gregex/vertical-bar.first-success-wins, gregex/metacharacters.caseless]
    mode: bytes
    flags: [caseless, ucp]
    pattern: 'µ{2,}|a|µ'
    subjects:
      - {subject: 'ÿ', expect: no-match}
      - {subject: 'µµ', expect: ['µµ']}
      - {subject: a, expect: [a]}
      - {subject: 'µ5', expect: ['µ']}
      - {subject: 'µµµ', expect: ['µµµ']}
      - {subject: "55b\r\n", expect: no-match}
  - id: combined-option-group-shared-name-reference
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/subpatterns.option-shorthand, gregex/named-subpatterns.duplicates, gregex/back-references.same-text]
    pattern: '(?J:(?<d>|)(?<d>))*\k<d>a'
    subjects:
      - {subject: ba, expect: [a, {at: 1, text: ''}, {at: 1, text: ''}]}
      - {subject: a, expect: [a, {at: 0, text: ''}, {at: 0, text: ''}]}
      - {subject: aa, expect: [{at: 0, text: a}, {at: 0, text: ''}, {at: 0, text: ''}]}
      - {subject: '0aa', expect: [{at: 1, text: a}, {at: 1, text: ''}, {at: 1, text: ''}]}
      - {subject: "A_\nA", expect: no-match}
  - id: combined-option-group-shared-name-reference-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/subpatterns.option-shorthand, gregex/named-subpatterns.duplicates, gregex/back-references.same-text]
    pattern: '(?J:(?<n>)(?<n>))((?P=n))'
    subject: "\u200D"
    expect: [{at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}]
  - id: combined-optional-final-newline
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/simple-assertions.subject-end-or-final-newline, gregex/repetition.question-mark]
    pattern: "(\x0B?\\Z)"
    subjects:
      - {subject: '', expect: ['', '']}
      - {subject: "\n", expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
      - {subject: "\x0B\n", expect: ["\x0B", "\x0B"]}
      - {subject: "\x0B\n\r", expect: [{at: 3, text: ''}, {at: 3, text: ''}]}
      - {subject: "\r\n\x0B\n", expect: ["\x0B", "\x0B"]}
  - id: combined-optional-non-boundary-boundary-with-caseless-ucp-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/simple-assertions.non-boundary, gregex/simple-assertions.boundary, gregex/repetition.question-mark, gregex/metacharacters.caseless, gregex/repetition.ungreedy]
    mode: bytes
    flags: [caseless, ucp, ungreedy]
    pattern: '(S?\B)'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: ' ', expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
      - {subject: SS, expect: [{at: 0, text: S}, {at: 0, text: S}]}
      - {subject: "S\n", expect: [{at: 2, text: ''}, {at: 2, text: ''}]}
      - {subject: bSb, expect: [{at: 1, text: ''}, {at: 1, text: ''}]}
  - id: combined-posix-class-cluster-blank-with-caseless-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/posix-classes.notation, pcre2/clusters.at-least-one, pcre2/escapes.horizontal, gregex/metacharacters.caseless]
    mode: bytes
    flags: [caseless]
    pattern: '([[:word:]])|\X\h+'
    subjects:
      - {subject: "\x7F", expect: no-match}
      - {subject: a, expect: [a, a]}
      - {subject: "ß \t", expect: ["ß \t"]}
      - {subject: "a\t", expect: [a, a]}
      - {subject: "ßß \t", expect: ["ß \t"]}
  - id: combined-property-in-class-category-digit-with-caseless-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.properties-in-class, gregex/unicode-properties.has-property, gregex/character-types.digit, gregex/metacharacters.caseless, pcre2/ucp.types]
    flags: [caseless, ucp]
    pattern: '(*pla:[\P{Lu}])\d'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '´', expect: no-match}
      - {subject: '٠', expect: ['٠']}
      - {subject: "٠\x0B", expect: ['٠']}
      - {subject: '±໙', expect: ['໙']}
  - id: combined-property-in-class-category-range
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.range, gregex/square-brackets.properties-in-class, gregex/unicode-properties.has-property]
    pattern: '(?<=[\pS(-𐀨])'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "\u2028", expect: [{at: 1, text: ''}]}
      - {subject: "b\r", expect: [{at: 1, text: ''}]}
      - {subject: '%', expect: no-match}
  - id: combined-range-count-atomic-group-repeated-group-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.standalone, gregex/repetition.range, gregex/repetition.group, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: 'à{2,5}?(?>)*?'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: 'Àà', expect: ['Àà']}
      - {subject: 'ààÀÀÀ', expect: ['àà']}
      - {subject: "\r\nÀààààÀ", expect: ['Àà']}
      - {subject: "\r\nà", expect: no-match}
      - {subject: "\nàÀ", expect: ['àÀ']}
  - id: combined-reference-exact-count-branches-with-caseless-ucp-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/back-references.same-text, gregex/repetition.exact, gregex/vertical-bar.first-success-wins, gregex/metacharacters.caseless]
    mode: bytes
    flags: [caseless, ucp]
    pattern: "(\x80)\\1{3}?|\x7F"
    subjects:
      - {subject: "\x80\x80", expect: no-match}
      - {subject: "\x80\x80\x80\x80", expect: ["\x80\x80\x80\x80", {at: 0, text: "\x80"}]}
      - {subject: "\x7F", expect: ["\x7F"]}
      - {subject: "\x80\x7F", expect: ["\x7F"]}
      - {subject: "\x7F\x80\x80\x80\x80", expect: ["\x7F"]}
      - {subject: "\x80\x80\x00\x80", expect: no-match}
  - id: combined-reference-exact-count-upper-count
    dialects: [pcre2@10.47]
    clauses: [pcre2/quantifiers.no-minimum, gregex/back-references.same-text, gregex/repetition.exact]
    pattern: '()\g{1 }{3}b{,2}'
    subjects:
      - {subject: '', expect: ['', '']}
      - {subject: bb, expect: [bb, {at: 0, text: ''}]}
      - {subject: bbb, expect: [{at: 0, text: bb}, {at: 0, text: ''}]}
      - {subject: 'bŢ', expect: [b, {at: 0, text: ''}]}
      - {subject: b, expect: [b, {at: 0, text: ''}]}
  - id: combined-reference-open-count
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.open-range, gregex/back-references.same-text]
    pattern: '()\1{4,}'
    subjects:
      - {subject: '', expect: ['', '']}
      - {subject: b, expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
  - id: combined-reference-optional-with-caseless-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/back-references.same-text, gregex/repetition.question-mark, gregex/metacharacters.caseless]
    flags: [caseless, ucp]
    pattern: '((a)\1?(c?b))'
    subjects:
      - {subject: Ab, expect: [Ab, Ab, A, b]}
      - {subject: aCb, expect: [aCb, aCb, a, Cb]}
      - {subject: "aC\naCb", expect: [aCb, aCb, {at: 3, text: a}, Cb]}
      - {subject: aCBc, expect: [aCB, aCB, a, CB]}
      - {subject: 'aÃb', expect: no-match}
      - {subject: abCb, expect: [ab, ab, a, {at: 1, text: b}]}
  - id: combined-repeated-assertion-lookahead-range-count-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.range, pcre2/quantifiers.assertions, gregex/assertions.lookahead, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: "(?=\uD7FF{2,4}){2}"
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "\uD7FF\uD7FF\uD7FF\uD7FF", expect: [{at: 0, text: ''}]}
      - {subject: "\uD7FF", expect: no-match}
      - {subject: "훿\uD7FF\uD7FF", expect: [{at: 1, text: ''}]}
  - id: combined-repeated-assertion-lookbehind-dollar
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/quantifiers.assertions, gregex/circumflex-and-dollar.dollar-at-end, gregex/assertions.lookbehind]
    pattern: '(?<=$)??'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: "\n", expect: [{at: 0, text: ''}]}
  - id: combined-repeated-group-branches-possessive
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/vertical-bar.first-success-wins, gregex/atomic-grouping.possessive, gregex/repetition.group]
    pattern: '((c)2|b)++'
    subjects:
      - {subject: c-b, expect: [b, b]}
      - {subject: b, expect: [b, b]}
      - {subject: c2c2b, expect: [c2c2b, b, {at: 2, text: c}]}
      - {subject: c2c2c, expect: [c2c2, {at: 2, text: c2}, {at: 2, text: c}]}
      - {subject: "\r\nc2c2b", expect: [c2c2b, b, {at: 4, text: c}]}
      - {subject: '2â', expect: no-match}
  - id: combined-repeated-group-digit-optional-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.digit, gregex/repetition.group, gregex/repetition.question-mark]
    mode: bytes
    pattern: '((\d+))?'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: '2', expect: ['2', '2', '2']}
      - {subject: a, expect: [{at: 0, text: ''}]}
      - {subject: '22a', expect: ['22', '22', '22']}
      - {subject: '99909200', expect: ['99909200', '99909200', '99909200']}
  - id: combined-repeated-group-lazy-possessive
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.possessive, gregex/repetition.group, gregex/repetition.lazy]
    pattern: '(((b)*?)*+)'
    subject: b
    expect: [{at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}]
  - id: combined-repeated-group-possessive-open-count-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.open-range, gregex/atomic-grouping.possessive, gregex/repetition.group, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: '(`*?){3,}+z'
    subjects:
      - {subject: zzz, expect: [{at: 0, text: z}, {at: 0, text: ''}]}
      - {subject: '````Z', expect: [Z, {at: 4, text: ''}]}
      - {subject: "````Z\n", expect: [Z, {at: 4, text: ''}]}
      - {subject: z, expect: [z, {at: 0, text: ''}]}
      - {subject: '`', expect: no-match}
  - id: combined-repeated-group-reference-dollar-with-caseless-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/back-references.same-text, gregex/circumflex-and-dollar.dollar-at-end, gregex/repetition.group, gregex/metacharacters.caseless]
    mode: bytes
    flags: [caseless]
    pattern: '(a)?\1+?$'
    subjects:
      - {subject: "AA\na", expect: no-match}
      - {subject: AAaAA, expect: [AAaAA, {at: 0, text: A}]}
      - {subject: "AAaA\nAAaAA", expect: [AAaAA, {at: 5, text: A}]}
      - {subject: "\r\n", expect: no-match}
      - {subject: "AAaAaa\n", expect: [AAaAaa, {at: 0, text: A}]}
      - {subject: AA, expect: [AA, {at: 0, text: A}]}
  - id: combined-repeated-group-space-optional
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.space, gregex/repetition.group, gregex/repetition.question-mark]
    pattern: '(\s+)?'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: "\n", expect: ["\n", "\n"]}
      - {subject: "\t  \t", expect: ["\t  \t", "\t  \t"]}
      - {subject: B, expect: [{at: 0, text: ''}]}
      - {subject: "\r\t", expect: ["\r\t", "\r\t"]}
  - id: combined-repeated-group-star-upper-count
    dialects: [pcre2@10.47]
    clauses: [pcre2/quantifiers.no-minimum, gregex/repetition.group, gregex/repetition.star]
    pattern: '(x*){,5}'
    subjects:
      - {subject: '', expect: ['', '']}
      - {subject: xxxx, expect: [xxxx, {at: 4, text: ''}]}
      - {subject: x, expect: [x, {at: 1, text: ''}]}
      - {subject: "\r\nxxx", expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
      - {subject: "xxx\nxxxx", expect: [{at: 0, text: xxx}, {at: 3, text: ''}]}
  - id: combined-scan
    dialects: [pcre2@10.47]
    clauses: [pcre2/assertions.scan]
    pattern: '()(*scs:(1,1))'
    subjects:
      - {subject: '', expect: ['', '']}
      - {subject: "\r\n", expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
  - id: combined-scan-repeated-group-dot-with-caseless-ucp-in-bytes
    dialects: [pcre2@10.47]
    clauses: [pcre2/assertions.scan, gregex/full-stop.any-character, gregex/repetition.group, gregex/metacharacters.caseless]
    mode: bytes
    flags: [caseless, ucp]
    pattern: '()(*scs:(1).*ÿ)?ÿ'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: 'ÿ', expect: ['ÿ', {at: 0, text: ''}]}
      - {subject: "\r\nÿ", expect: ['ÿ', {at: 2, text: ''}]}
      - {subject: "\n", expect: no-match}
      - {subject: "ÿÿ\nÿÿ\x0Cÿÿ", expect: [{at: 0, text: 'ÿ'}, {at: 0, text: ''}]}
      - {subject: "\nÿÿA", expect: [{at: 1, text: 'ÿ'}, {at: 1, text: ''}]}
  - id: combined-series-blank-range-count-branches
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.range, pcre2/escapes.horizontal, gregex/vertical-bar.first-success-wins, pcre2/series.resume]
    operation: all
    pattern: '\h??\h{2,3}s|\h\h?'
    subjects:
      - {subject: " \u200A\u202F \u3000\u1680\u2006 \u200A\u202F \u1680\u2006", expect: [[{at: 0, text: " \u200A"}], [{at: 2, text: "\u202F "}], ["\u3000\u1680"], ["\u2006 "], [{at: 8, text: "\u200A\u202F"}], [" \u1680"], [{at: 12, text: "\u2006"}]]}
      - {subject: "\u3000 \xA0\u202F\u1680 \u2000", expect: [["\u3000 "], ["\xA0\u202F"], ["\u1680 "], ["\u2000"]]}
      - {subject: "\u2009\u2009\t", expect: [["\u2009\u2009"], ["\t"]]}
      - {subject: "\t\u2008\u2000s", expect: [["\t\u2008\u2000s"]]}
      - {subject: "\n\xA0\u205Fs", expect: [["\xA0\u205Fs"]]}
      - {subject: "s\u3000\u2000\xA0\u2008\u2000sS", expect: [["\u3000\u2000"], ["\xA0\u2008\u2000s"]]}
      - {subject: "\u2000s", expect: [["\u2000"]]}
      - {subject: "s\n〠", expect: no-match}
  - id: combined-shared-name-reference-exact-count-with-dupnames-ungreedy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/named-subpatterns.duplicates, gregex/back-references.same-text, gregex/repetition.exact, gregex/repetition.ungreedy]
    flags: [dupnames, ungreedy]
    pattern: '((?<n>)(?<n>))\k<n>{2}'
    subjects:
      - {subject: '', expect: ['', '', '', '']}
      - {subject: "\r", expect: [{at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}]}
  - id: combined-space-atomic-group-branches-with-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.standalone, gregex/character-types.space, gregex/vertical-bar.first-success-wins, pcre2/ucp.types]
    flags: [ucp]
    pattern: "\\s*(?>\n|)+?"
    subjects:
      - {subject: "\u2029\n", expect: ["\u2029\n"]}
      - {subject: "\n", expect: ["\n"]}
      - {subject: "\u205F\n\n", expect: ["\u205F\n\n"]}
      - {subject: 'Ċ', expect: [{at: 0, text: ''}]}
      - {subject: "\n\xA0\n\n\u205F\u202A\n\n\n", expect: ["\n\xA0\n\n\u205F"]}
  - id: combined-space-branches-optional-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.space, gregex/vertical-bar.first-success-wins, gregex/repetition.question-mark, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: '(\s|🏻??)'
    subjects:
      - {subject: '🏻', expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
      - {subject: '¡', expect: [{at: 0, text: ''}, {at: 0, text: ''}]}
      - {subject: ' ', expect: [' ', ' ']}
      - {subject: '  ', expect: [{at: 0, text: ' '}, {at: 0, text: ' '}]}
  - id: combined-space-repeated-group-branches
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.space, gregex/vertical-bar.first-success-wins, gregex/repetition.group]
    pattern: '\s+(A|a)*'
    subjects:
      - {subject: " Ā\taAb", expect: [' ']}
      - {subject: ' ', expect: [' ']}
      - {subject: ' aaa', expect: [' aaa', {at: 3, text: a}]}
      - {subject: A Aa, expect: [' Aa', a]}
      - {subject: '  ', expect: ['  ']}
      - {subject: AAA, expect: no-match}
  - id: combined-special-property-range-count-subject-end
    dialects: [pcre2@10.47]
    clauses: [gregex/simple-assertions.subject-end, gregex/repetition.range, pcre2/properties.special]
    pattern: '(\p{Xsp}{,4}\p{Xsp}{1,3}?)\z'
    subjects:
      - {subject: "\xA0\n \u2002\nb", expect: no-match}
      - {subject: " \u2029 ", expect: [" \u2029 ", " \u2029 "]}
      - {subject: "\u2001\u2029", expect: ["\u2001\u2029", "\u2001\u2029"]}
      - {subject: "\n\u2028\nᙟ", expect: no-match}
      - {subject: "_\u2001\u2029", expect: ["\u2001\u2029", "\u2001\u2029"]}
      - {subject: "b \u2029 ", expect: [" \u2029 ", " \u2029 "]}
  - id: combined-varying-lookbehind-negative-lookbehind-final-newline-with-caseless-in-bytes
    dialects: [pcre2@10.47]
    clauses: [gregex/simple-assertions.subject-end-or-final-newline, pcre2/lookbehind.variable, gregex/assertions.negative-lookbehind, gregex/metacharacters.caseless]
    mode: bytes
    flags: [caseless]
    pattern: '(?<!\Za?)?å'
    subjects:
      - {subject: 'å', expect: ['å']}
      - {subject: 'Ååå', expect: [{at: 1, text: 'å'}]}
      - {subject: "\n", expect: no-match}
      - {subject: 'åå', expect: [{at: 0, text: 'å'}]}
      - {subject: "\nå", expect: ['å']}
  - id: combined-varying-lookbehind-negative-lookbehind-repeated-assertion
    dialects: [pcre2@10.47]
    clauses: [pcre2/lookbehind.variable, gregex/assertions.negative-lookbehind, pcre2/quantifiers.assertions]
    pattern: '(?<!.?+)*?'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: "\n", expect: [{at: 0, text: ''}]}
  - id: combined-varying-lookbehind-repeated-assertion-non-word-with-endanchored-ucp
    dialects: [pcre2@10.47]
    clauses: [pcre2/lookbehind.variable, gregex/character-types.non-word, pcre2/quantifiers.assertions, pcre2/search-flags.endanchored, pcre2/ucp.types]
    flags: [endanchored, ucp]
    pattern: '(?<=[^\W]??)+'
    subjects:
      - {subject: '𑇏', expect: [{at: 1, text: ''}]}
      - {subject: '٪', expect: [{at: 1, text: ''}]}
      - {subject: '഼', expect: [{at: 1, text: ''}]}
