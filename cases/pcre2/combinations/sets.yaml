# Repeated characters and sets. The fuzzer wrote each to reach code in PCRE2 10.47 that no other case reaches.
# The reference, the interpreter and the JIT agree on every answer. The clauses are those of its rarest constructs.
format: 1
cases:
  - id: combined-any-property-negated-property-dollar
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.any, gregex/unicode-properties.lacks-property, gregex/circumflex-and-dollar.dollar-at-end]
    pattern: '\P{Any}??$'
    subjects:
      - {subject: "\U0010FEFF", expect: [{at: 1, text: ''}]}
      - {subject: "\n", expect: [{at: 0, text: ''}]}
      - {subject: " \n", expect: [{at: 1, text: ''}]}
  - id: combined-bidi-class-lazy-word
    dialects: [pcre2@10.47]
    clauses: [pcre2/properties.bidi, gregex/character-types.word, gregex/repetition.lazy]
    pattern: '\p{bc=ON}+?\w'
    subjects:
      - {subject: '𐆜_A', expect: ['𐆜_']}
      - {subject: '᚛𐆜‧_', expect: ['᚛𐆜‧_']}
      - {subject: '_~', expect: no-match}
      - {subject: '''a', expect: ['''a']}
      - {subject: "𝝯'a\n", expect: ['𝝯''a']}
      - {subject: 'a‿𝝯"_', expect: ['‿𝝯"_']}
      - {subject: "\r\n¡b", expect: ['¡b']}
      - {subject: '''‿', expect: no-match}
  - id: combined-bidi-class-negated-property-exact-count
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.bidi, gregex/unicode-properties.lacks-property, gregex/repetition.exact]
    pattern: '\P{bc=S}{2}'
    subjects:
      - {subject: 'ß', expect: no-match}
      - {subject: 'aŉ', expect: ['aŉ']}
      - {subject: "\x00 é", expect: ["\x00 "]}
      - {subject: "\x1F ŉ", expect: [' ŉ']}
      - {subject: "B\x1F", expect: no-match}
  - id: combined-bidi-class-plus-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.bidi, gregex/repetition.plus]
    mode: bytes
    pattern: '\p{bc=L}+'
    subjects:
      - {subject: xA, expect: [xA]}
      - {subject: a, expect: [a]}
      - {subject: 'éßßé', expect: ['éßßé']}
      - {subject: "éßß\néßßé", expect: [{at: 0, text: 'éßß'}]}
      - {subject: '÷a', expect: [a]}
  - id: combined-bidi-class-property-in-class-non-space-with-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.bidi, gregex/character-types.non-space, gregex/square-brackets.properties-in-class, pcre2/ucp.types]
    flags: [ucp]
    pattern: '[\p{bc=EN}\S]'
    subjects:
      - {subject: "\u2000\u2000", expect: no-match}
      - {subject: b, expect: [b]}
      - {subject: ab, expect: [a]}
      - {subject: "\r\nb", expect: [b]}
  - id: combined-bidi-class-star-with-ungreedy-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.bidi, gregex/repetition.star, gregex/repetition.ungreedy]
    mode: bytes
    flags: [ungreedy]
    pattern: '\p{bc=R}*k'
    subjects:
      - {subject: Ak, expect: [k]}
      - {subject: k, expect: [k]}
      - {subject: kkk, expect: [{at: 0, text: k}]}
      - {subject: 'ÿÿkÿkÿÿkk', expect: [{at: 2, text: k}]}
      - {subject: 'ÿ', expect: no-match}
  - id: combined-binary-property-exact-count
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.binary, gregex/repetition.exact]
    pattern: '\p{Math}{3}'
    subjects:
      - {subject: 'a϶<', expect: no-match}
      - {subject: '￢+□', expect: ['￢+□']}
      - {subject: '+⇥□+', expect: ['+⇥□']}
      - {subject: '⇥￢', expect: no-match}
      - {subject: 'a++‴a', expect: ['++‴']}
      - {subject: "𞸩+\r\n𞸩+⬰", expect: ['𞸩+⬰']}
  - id: combined-binary-property-lazy-plus-with-caseless-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.binary, gregex/repetition.lazy, gregex/repetition.plus, gregex/metacharacters.caseless]
    mode: bytes
    flags: [caseless]
    pattern: '\p{Dash}+?b'
    subjects:
      - {subject: '--B', expect: ['--B']}
      - {subject: '-b', expect: ['-b']}
      - {subject: "-b\r\n", expect: ['-b']}
      - {subject: '--Bb', expect: ['--B']}
      - {subject: b, expect: no-match}
      - {subject: '.-b', expect: ['-b']}
  - id: combined-binary-property-negated-property-lazy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.binary, gregex/unicode-properties.lacks-property, gregex/repetition.lazy]
    pattern: '\P{Dash}*?、'
    subjects:
      - {subject: '́', expect: no-match}
      - {subject: '、', expect: ['、']}
      - {subject: "\x0B\u2028、", expect: ["\x0B\u2028、"]}
      - {subject: '、、、', expect: [{at: 0, text: '、'}]}
      - {subject: "\x0B\u2028、、", expect: ["\x0B\u2028、"]}
      - {subject: "\x00﹗", expect: no-match}
  - id: combined-binary-property-plus-with-caseless-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.binary, gregex/repetition.plus, gregex/metacharacters.caseless]
    mode: bytes
    flags: [caseless]
    pattern: "\\p{Emoji}+\x80"
    subjects:
      - {subject: "*\x80", expect: ["*\x80"]}
      - {subject: "\x80#\x80", expect: ["#\x80"]}
      - {subject: "\x80\x80", expect: no-match}
      - {subject: "#\x80\x80", expect: ["#\x80"]}
      - {subject: "##\x80", expect: ["##\x80"]}
      - {subject: "\x8E©3®©\x80", expect: ["©3®©\x80"]}
  - id: combined-blank
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.horizontal]
    pattern: '\h'
    subjects:
      - {subject: "\u2008{1,3{3", expect: ["\u2008"]}
      - {subject: "\u2002{1,é¥3", expect: ["\u2002"]}
      - {subject: "\t", expect: ["\t"]}
      - {subject: "\n", expect: no-match}
      - {subject: b b, expect: [' ']}
      - {subject: "\r\n\u200A", expect: ["\u200A"]}
  - id: combined-blank-open-count
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.open-range, pcre2/escapes.horizontal]
    pattern: '\h{2,}'
    subjects:
      - {subject: "\u2000\u2008\u205F\u2007\r", expect: ["\u2000\u2008\u205F\u2007"]}
      - {subject: "\xA0🇧\u202F\xA0", expect: ["\u202F\xA0"]}
      - {subject: "a\u2007a", expect: no-match}
      - {subject: "b\u205F", expect: no-match}
      - {subject: "\u205F\u2002", expect: ["\u205F\u2002"]}
      - {subject: "\t\tb", expect: ["\t\t"]}
      - {subject: "\u205F₂", expect: no-match}
      - {subject: "\u180E \u2002\t\u180E ", expect: ["\u180E \u2002\t\u180E "]}
      - {subject: "¡\u180E\u205F\u2002", expect: ["\u180E\u205F\u2002"]}
  - id: combined-blank-optional-with-caseless-ucp-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.horizontal, gregex/repetition.question-mark, gregex/metacharacters.caseless]
    mode: bytes
    flags: [caseless, ucp]
    pattern: "\\h?\x9F"
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "\x9F", expect: ["\x9F"]}
      - {subject: "\xA0\x9F", expect: ["\xA0\x9F"]}
      - {subject: "\n\x9F", expect: ["\x9F"]}
      - {subject: "\x9F\x9F", expect: [{at: 0, text: "\x9F"}]}
      - {subject: "\t\t", expect: no-match}
  - id: combined-blank-plus
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.horizontal, gregex/repetition.plus]
    pattern: '\h+'
    subjects:
      - {subject: "\xA0\u2005\xA0A", expect: ["\xA0\u2005\xA0"]}
      - {subject: "\u200B\u2004\u200A", expect: ["\u2004\u200A"]}
      - {subject: "\xA0\u2004\n", expect: ["\xA0\u2004"]}
      - {subject: "\u2005a", expect: ["\u2005"]}
      - {subject: "\u205F", expect: ["\u205F"]}
      - {subject: "\t\u205F", expect: ["\t\u205F"]}
      - {subject: "\r\n", expect: no-match}
      - {subject: "\u2005\u2007\u205F\t", expect: ["\u2005\u2007\u205F\t"]}
      - {subject: "¡\u205F", expect: ["\u205F"]}
  - id: combined-blank-plus-category
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.has-property, pcre2/escapes.horizontal, gregex/repetition.plus]
    pattern: '\h+\p{s}'
    subjects:
      - {subject: "\u180E\t\t\u2001", expect: no-match}
      - {subject: "\u205F+", expect: ["\u205F+"]}
      - {subject: "\u205F\u205F^", expect: ["\u205F\u205F^"]}
      - {subject: "α\u205F+b", expect: ["\u205F+"]}
      - {subject: "\n\u205F+", expect: ["\u205F+"]}
      - {subject: "\ta", expect: no-match}
  - id: combined-cased-letter-lazy-dollar-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.cased-letter, gregex/circumflex-and-dollar.dollar-at-end, gregex/repetition.lazy]
    mode: bytes
    pattern: '\p{L&}+?$'
    subjects:
      - {subject: aa, expect: [aa]}
      - {subject: 'ö', expect: ['ö']}
      - {subject: "é\n", expect: ['é']}
      - {subject: "é\nÿééÿ", expect: ['ÿééÿ']}
      - {subject: "\r\n", expect: no-match}
      - {subject: "öé\na", expect: [a]}
  - id: combined-cased-letter-negated-property-vertical-space-with-ungreedy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.cased-letter, pcre2/escapes.vertical, gregex/unicode-properties.lacks-property, gregex/repetition.ungreedy]
    flags: [ungreedy]
    pattern: '\P{L&}+\v'
    subjects:
      - {subject: "\U0001D4C4\u1F47", expect: no-match}
      - {subject: "҂\U0001D4C4", expect: no-match}
      - {subject: "ꟴ\n", expect: ["ꟴ\n"]}
      - {subject: "\x00@@ꟴ\r", expect: ["\x00@@ꟴ\r"]}
      - {subject: "\x00@@ꟴ\ra", expect: ["\x00@@ꟴ\r"]}
      - {subject: "\x00ŀ@ꟴ\r", expect: ["@ꟴ\r"]}
      - {subject: "\ra", expect: no-match}
  - id: combined-cased-letter-plus-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.cased-letter, gregex/repetition.plus]
    mode: bytes
    pattern: '\p{L&}+<'
    subjects:
      - {subject: 'µ<', expect: ['µ<']}
      - {subject: 'öéèö<', expect: ['öéèö<']}
      - {subject: "\nöéèö<", expect: ['öéèö<']}
      - {subject: "ö\x1C", expect: no-match}
      - {subject: 'öé<<', expect: ['öé<']}
      - {subject: '÷Ö<<', expect: ['Ö<']}
  - id: combined-category-negated-property-plus-with-caseless
    dialects: [pcre2@10.47]
    clauses: [gregex/unicode-properties.has-property, gregex/unicode-properties.lacks-property, gregex/repetition.plus, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: 'ı\P{Lu}+'
    subjects:
      - {subject: 'ı', expect: no-match}
      - {subject: 'ıꟴ', expect: ['ıꟴ']}
      - {subject: "ı_[‿\U0001D4A8", expect: ["ı_[‿\U0001D4A8"]}
      - {subject: 'ııꟴ', expect: ['ıꟴ']}
      - {subject: "ı_[‿\U0001D4A8ı", expect: ["ı_[‿\U0001D4A8"]}
      - {subject: 'ıÀ‿‿', expect: no-match}
  - id: combined-category-plus-space-with-ucp-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.has-property, gregex/character-types.space, gregex/repetition.plus, pcre2/ucp.types]
    mode: bytes
    flags: [ucp]
    pattern: '\p{Z}+\s'
    subjects:
      - {subject: " \n", expect: [" \n"]}
      - {subject: "  \r", expect: ["  \r"]}
      - {subject: " \xA0", expect: [" \xA0"]}
      - {subject: "ÿ\xA0\xA0 \r", expect: ["\xA0\xA0 \r"]}
      - {subject: "\xA0\xA0-", expect: ["\xA0\xA0"]}
      - {subject: "\xA0   \r\x9F", expect: ["\xA0   \r"]}
      - {subject: "\r", expect: no-match}
      - {subject: "\xA0ÿ \xA0", expect: [" \xA0"]}
  - id: combined-category-upper-count-script
    dialects: [pcre2@10.47]
    clauses: [pcre2/properties.script-keys, gregex/unicode-properties.has-property, pcre2/quantifiers.no-minimum]
    pattern: '\pN{,3}?\p{Hira}'
    subjects:
      - {subject: '୲7𐤖ゟ', expect: ['୲7𐤖ゟ']}
      - {subject: '᱉٠7٠', expect: no-match}
      - {subject: '〱', expect: ['〱']}
      - {subject: '٠ぁ', expect: ['٠ぁ']}
      - {subject: '0٠➓0〱', expect: ['٠➓0〱']}
      - {subject: '〱c', expect: ['〱']}
      - {subject: '01', expect: no-match}
  - id: combined-class
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.one-member]
    pattern: "[\uE000𐀀߿\U0010FFFF\uFFFE耀]"
    subjects:
      - {subject: "\uFFFE", expect: ["\uFFFE"]}
      - {subject: '𐀀耀', expect: ['𐀀']}
      - {subject: "\n耀", expect: ['耀']}
      - {subject: '耠', expect: no-match}
      - {subject: 'b耀耀', expect: [{at: 1, text: '耀'}]}
  - id: combined-class-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.one-member]
    pattern: '[==\E]'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '=', expect: ['=']}
      - {subject: '=a', expect: ['=']}
      - {subject: 'Ľ', expect: no-match}
      - {subject: 'a=a', expect: ['=']}
      - {subject: 'b=', expect: ['=']}
  - id: combined-class-any-property-property-in-class-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.any, gregex/square-brackets.properties-in-class, gregex/square-brackets.one-member]
    mode: bytes
    pattern: '[\p{Any}]'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: b, expect: [b]}
      - {subject: "\nb", expect: ["\n"]}
  - id: combined-class-lazy-plus
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.lazy, gregex/square-brackets.one-member, gregex/repetition.plus]
    pattern: "[\x7Fa]+?"
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "\x7F", expect: ["\x7F"]}
      - {subject: "\r\n\x7F", expect: ["\x7F"]}
      - {subject: aa, expect: [{at: 0, text: a}]}
      - {subject: 'Āaa', expect: [{at: 1, text: a}]}
      - {subject: bA, expect: no-match}
  - id: combined-class-lazy-plus-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.lazy, gregex/square-brackets.one-member, gregex/repetition.plus]
    pattern: '[-a]+?ﬅ'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: 'aﬅ', expect: ['aﬅ']}
      - {subject: '-aﬅ', expect: ['-aﬅ']}
      - {subject: "\r\nﬅ", expect: no-match}
      - {subject: 'aaﬅﬅ', expect: ['aaﬅ']}
      - {subject: 'ÿaﬅ', expect: ['aﬅ']}
  - id: combined-class-open-count-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.open-range, gregex/square-brackets.one-member]
    mode: bytes
    pattern: '[ad]{2,}'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: da, expect: [da]}
      - {subject: daaaa, expect: [daaaa]}
      - {subject: baad, expect: [aad]}
      - {subject: a, expect: no-match}
      - {subject: 'ßbaa', expect: [aa]}
  - id: combined-class-open-count-with-caseless-ungreedy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.open-range, gregex/square-brackets.one-member, gregex/metacharacters.caseless, gregex/repetition.ungreedy]
    flags: [caseless, ungreedy]
    pattern: '[-b]{5,}'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: b-bbb, expect: [b-bbb]}
      - {subject: b-bbb-, expect: [b-bbb]}
      - {subject: b-b, expect: no-match}
      - {subject: '-,bbbbb', expect: [bbbbb]}
      - {subject: "abb-b--\x7F", expect: [bb-b-]}
  - id: combined-class-optional-star
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.question-mark, gregex/repetition.star, gregex/square-brackets.one-member]
    pattern: '[18]?[𐐨𐑁]*'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: '𐐨𐐨', expect: ['𐐨𐐨']}
      - {subject: '8', expect: ['8']}
      - {subject: 'b𐐨𐐨', expect: [{at: 0, text: ''}]}
      - {subject: '8a', expect: ['8']}
  - id: combined-class-plus-category-with-caseless-ucp-in-bytes
    dialects: [pcre2@10.47]
    clauses: [gregex/unicode-properties.has-property, gregex/square-brackets.one-member, gregex/repetition.plus, gregex/metacharacters.caseless]
    mode: bytes
    flags: [caseless, ucp]
    pattern: "[\x80\x7F]+\\p{Lt}"
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "\x80a", expect: ["\x80a"]}
      - {subject: "\x7F\x80\x7F\x7Fé", expect: ["\x7F\x80\x7F\x7Fé"]}
      - {subject: "\x7F\x7F\x80\x80\x80\x7F\x7F\x7F\na", expect: no-match}
      - {subject: "\x7F\x7F\x80\x80\x80\x7F\x7F\x7F\x7Faa", expect: ["\x7F\x7F\x80\x80\x80\x7F\x7F\x7F\x7Fa"]}
      - {subject: "\x7F\x7F\x80\x00\x80\x7F\x7F\x7F\x7Fa", expect: ["\x80\x7F\x7F\x7F\x7Fa"]}
  - id: combined-class-posix-class-with-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/posix-classes.notation, gregex/square-brackets.one-member]
    flags: [ucp]
    pattern: '[[:space:]]'
    subjects:
      - {subject: "\x0B", expect: ["\x0B"]}
      - {subject: "\u2009", expect: ["\u2009"]}
      - {subject: "\u2001", expect: ["\u2001"]}
      - {subject: "\r\n ", expect: ["\r"]}
      - {subject: 'ᙟ ', expect: [' ']}
      - {subject: "\x9F", expect: no-match}
      - {subject: b b, expect: [' ']}
  - id: combined-class-posix-class-with-ucp-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/posix-classes.notation, gregex/square-brackets.one-member]
    flags: [ucp]
    pattern: '[[:print:]]'
    subjects:
      - {subject: "\u2029ab", expect: [a]}
      - {subject: b, expect: [b]}
      - {subject: ab, expect: [a]}
      - {subject: "\r\nb", expect: [b]}
      - {subject: "\u2029", expect: no-match}
  - id: combined-class-posix-class-with-ucp-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/posix-classes.notation, gregex/square-brackets.one-member]
    flags: [ucp]
    pattern: '[[:xdigit:][:graph:]]'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: b, expect: [b]}
      - {subject: ab, expect: [a]}
      - {subject: "\r\nb", expect: [b]}
      - {subject: "\u2069", expect: no-match}
  - id: combined-class-range-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.range, gregex/square-brackets.one-member, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: "[翿-\uFFFF]"
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '翿', expect: ['翿']}
      - {subject: "\uFFFFa", expect: ["\uFFFF"]}
      - {subject: "\n\uFFFF", expect: ["\uFFFF"]}
      - {subject: "翾\uFFFFa", expect: ["\uFFFF"]}
      - {subject: 'a翾罾b', expect: no-match}
  - id: combined-cluster-plus-blank
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/clusters.at-least-one, pcre2/escapes.horizontal, gregex/repetition.plus]
    pattern: '\X+\h'
    subjects:
      - {subject: "👨\u200D👩b👨\u200D👩Ā", expect: no-match}
      - {subject: "¡\u180E", expect: ["¡\u180E"]}
      - {subject: "é\u2002", expect: ["é\u2002"]}
      - {subject: '🇦🇧', expect: no-match}
      - {subject: "b\x0Céa\u200Aa", expect: ["b\x0Céa\u200A"]}
      - {subject: "b\tb", expect: ["b\t"]}
  - id: combined-digit-open-count-word-with-ucp-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.digit, gregex/character-types.word, gregex/repetition.open-range, pcre2/ucp.types]
    mode: bytes
    flags: [ucp]
    pattern: '\d{2,}?\w'
    subjects:
      - {subject: '00[', expect: no-match}
      - {subject: '92a', expect: ['92a']}
      - {subject: '9900µ', expect: ['990']}
      - {subject: "\n92a", expect: ['92a']}
      - {subject: '99', expect: no-match}
      - {subject: "\n0807aa", expect: ['080']}
  - id: combined-digit-star-special-property
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.digit, pcre2/properties.special, gregex/repetition.star]
    pattern: '\d*\p{Xuc}'
    subjects:
      - {subject: "\U0010FFFF", expect: ["\U0010FFFF"]}
      - {subject: "Ā\U0010FFFF", expect: ['Ā']}
      - {subject: "1\uE000", expect: ["1\uE000"]}
      - {subject: '699K', expect: ['699K']}
      - {subject: '699Ka', expect: ['699K']}
      - {subject: '9', expect: no-match}
      - {subject: "0\uFFFF\n", expect: ["0\uFFFF"]}
      - {subject: 'b0Ā', expect: ['0Ā']}
  - id: combined-dot-non-blank-open-count
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.horizontal, gregex/repetition.open-range, gregex/full-stop.any-character]
    pattern: '(?:.*\H{2,}\H)'
    subjects:
      - {subject: "a\n\u2008a", expect: no-match}
      - {subject: "a\u2008", expect: no-match}
      - {subject: "b\x9F\x9Fa⁞", expect: ["b\x9F\x9Fa⁞"]}
      - {subject: "\x00\n", expect: no-match}
      - {subject: "ba\x9F\x00\u180E⁞", expect: ["ba\x9F\x00"]}
  - id: combined-dot-possessive-range-count-with-caseless-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.range, gregex/full-stop.any-character, gregex/atomic-grouping.possessive, gregex/metacharacters.caseless]
    mode: bytes
    flags: [caseless]
    pattern: '(*CRLF).*+[^a]{2,5}'
    subjects:
      - {subject: "\r\nab\rbb", expect: ["\r\n"]}
      - {subject: "Àa\rba", expect: no-match}
      - {subject: 'b``Kb', expect: no-match}
      - {subject: "b\r\nbbb", expect: ["b\r\nbbb"]}
      - {subject: "b\r\nbbb\r\n", expect: ["b\r\nbbb"]}
  - id: combined-dot-possessive-upper-count
    dialects: [pcre2@10.47]
    clauses: [pcre2/quantifiers.no-minimum, gregex/full-stop.any-character, gregex/atomic-grouping.possessive]
    pattern: '.?.{,2}+'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: ba, expect: [ba]}
      - {subject: "K\u2028\x00 ", expect: ["K\u2028\x00"]}
      - {subject: Bba, expect: [Bba]}
      - {subject: "\r\na", expect: ["\r"]}
  - id: combined-dot-space-final-newline-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/simple-assertions.subject-end-or-final-newline, gregex/character-types.space, gregex/full-stop.any-character]
    mode: bytes
    pattern: '.+\s+\Z'
    subjects:
      - {subject: ba, expect: no-match}
      - {subject: "a\r\t \n", expect: ["a\r\t \n"]}
      - {subject: "b\na ", expect: ['a ']}
      - {subject: "b\na a", expect: no-match}
      - {subject: "\n\t \t", expect: ["\t \t"]}
  - id: combined-exact-count-with-caseless-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.exact, gregex/metacharacters.caseless]
    mode: bytes
    flags: [caseless]
    pattern: 'ÿ{8}'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: 'ÿÿÿÿÿÿÿÿ', expect: ['ÿÿÿÿÿÿÿÿ']}
      - {subject: 'ÿÿÿÿÿÿÿÿÿ', expect: [{at: 0, text: 'ÿÿÿÿÿÿÿÿ'}]}
      - {subject: "\r\nÿÿÿÿÿÿÿÿ", expect: ['ÿÿÿÿÿÿÿÿ']}
      - {subject: 'ÿÿÿÿÿÿÿ', expect: no-match}
      - {subject: 'ßÿÿÿÿÿÿÿÿÿ', expect: [{at: 1, text: 'ÿÿÿÿÿÿÿÿ'}]}
  - id: combined-extended-class-any-property-property-in-class
    dialects: [pcre2@10.47]
    clauses: [gregex/unicode-properties.any, pcre2/extended-classes.syntax, gregex/square-brackets.properties-in-class]
    pattern: '(?[\s^(\p{Any})])'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: b, expect: [b]}
      - {subject: "\nb", expect: [b]}
      - {subject: ba, expect: [b]}
      - {subject: "\r", expect: no-match}
  - id: combined-extended-class-negated-class-open-count
    dialects: [pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax, gregex/repetition.open-range, gregex/square-brackets.negation]
    pattern: '(?[[^岹]-[岹]]){3,}岹岹'
    subjects:
      - {subject: "ſ\x00\x00𐀀ſ岹", expect: no-match}
      - {subject: 'ŉß‿岹岹', expect: ['ŉß‿岹岹']}
      - {subject: "‿ß\uFFFF岹岹岹", expect: ["‿ß\uFFFF岹岹"]}
      - {subject: "岹\n\uFFFF\r岹岹", expect: ["\n\uFFFF\r岹岹"]}
      - {subject: "‿ß\uFFFF岹\n", expect: no-match}
      - {subject: "岹岸 岺\n岸岹岹岹", expect: ["岸 岺\n岸岹岹"]}
  - id: combined-extended-class-non-digit-any-property-with-ucp-in-bytes
    dialects: [pcre2@10.47]
    clauses: [gregex/unicode-properties.any, gregex/character-types.non-digit, pcre2/extended-classes.syntax, pcre2/ucp.types]
    mode: bytes
    flags: [ucp]
    pattern: '(?[[^\d\D]^!(\P{Any}^[a])])'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: b, expect: [b]}
      - {subject: "\nb", expect: ["\n"]}
  - id: combined-extended-class-non-space-type-in-class-with-ucp
    dialects: [pcre2@10.47]
    clauses: [gregex/character-types.non-space, pcre2/extended-classes.syntax, gregex/square-brackets.types-in-class, pcre2/ucp.types]
    flags: [ucp]
    pattern: '(?[[\S]])'
    subjects:
      - {subject: "\x0C", expect: no-match}
      - {subject: "\u3000", expect: no-match}
      - {subject: b, expect: [b]}
      - {subject: ab, expect: [a]}
      - {subject: "\r\nb", expect: [b]}
      - {subject: "\nšbb", expect: ['š']}
  - id: combined-extended-class-non-vertical-property-in-class
    dialects: [pcre2@10.47]
    clauses: [pcre2/escapes.vertical, pcre2/extended-classes.syntax, gregex/square-brackets.properties-in-class]
    pattern: '(?[\V-\p{p}])*?a'
    subjects:
      - {subject: '᠏a', expect: ['᠏a']}
      - {subject: a, expect: [a]}
      - {subject: 'ſKa', expect: ['ſKa']}
      - {subject: 'ſKaa', expect: ['ſKa']}
      - {subject: "a\n", expect: [a]}
      - {subject: "\r\n", expect: no-match}
  - id: combined-extended-class-non-word-word
    dialects: [pcre2@10.47]
    clauses: [gregex/character-types.non-word, pcre2/extended-classes.syntax, gregex/character-types.word]
    pattern: "(?[\\W^[\uE000]])"
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '@', expect: ['@']}
      - {subject: '@a', expect: ['@']}
      - {subject: a, expect: no-match}
      - {subject: b@@, expect: [{at: 1, text: '@'}]}
      - {subject: "a\x0B", expect: ["\x0B"]}
  - id: combined-extended-class-property-in-class-category
    dialects: [pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax, gregex/square-brackets.properties-in-class, gregex/unicode-properties.has-property]
    pattern: '(?[!(\pM-[f])])'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: b, expect: [b]}
      - {subject: "\nb", expect: ["\n"]}
      - {subject: 'ͯ', expect: no-match}
      - {subject: 'ଁbb', expect: [{at: 1, text: b}]}
  - id: combined-extended-class-property-in-class-category-2
    dialects: [pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax, gregex/square-brackets.properties-in-class, gregex/unicode-properties.has-property]
    pattern: '.?(?[\w&\p{n}])++'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '000', expect: ['000']}
      - {subject: 'µ7', expect: ['µ7']}
      - {subject: "a0\n", expect: [a0]}
      - {subject: "µ\x17", expect: no-match}
      - {subject: '000À', expect: ['000']}
  - id: combined-extended-class-property-in-class-category-with-caseless
    dialects: [pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax, gregex/square-brackets.properties-in-class, gregex/unicode-properties.has-property, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: '(?[\h+!(\p{Lm}^\v)])'
    subjects:
      - {subject: "\n", expect: no-match}
      - {subject: "\u1680", expect: ["\u1680"]}
      - {subject: ab, expect: [a]}
      - {subject: "\r\nb", expect: [b]}
      - {subject: "\nšbb", expect: ['š']}
  - id: combined-extended-class-property-in-class-category-with-caseless-2
    dialects: [pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax, gregex/square-brackets.properties-in-class, gregex/unicode-properties.has-property, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: '(?[[^À]+\P{c}])'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: b, expect: [b]}
      - {subject: "\nb", expect: ["\n"]}
  - id: combined-extended-class-property-in-class-non-space
    dialects: [pcre2@10.47]
    clauses: [gregex/character-types.non-space, pcre2/extended-classes.syntax, gregex/square-brackets.properties-in-class]
    pattern: '(?[\pL|[^\s\S]])'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: b, expect: [b]}
      - {subject: ab, expect: [a]}
      - {subject: "\r\nb", expect: [b]}
      - {subject: '{', expect: no-match}
      - {subject: '〃bb', expect: [{at: 1, text: b}]}
  - id: combined-extended-class-vertical-space-type-in-class
    dialects: [pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax, pcre2/escapes.vertical, gregex/square-brackets.types-in-class]
    pattern: '(?[[ޏ]|\v])??$'
    subjects:
      - {subject: 'ޏޏޏޏޏޏޏޏޏ𐀀ޏޏޏޏޏޏޏޏޏޏޏޏޏޏޏޏޏޏޏޏޏޏޏޏޏ', expect: [{at: 34, text: 'ޏ'}]}
      - {subject: "\n", expect: [{at: 0, text: ''}]}
      - {subject: "ޏޏ\n", expect: [{at: 1, text: 'ޏ'}]}
      - {subject: "\na", expect: [{at: 2, text: ''}]}
      - {subject: "\r\n", expect: ["\r"]}
  - id: combined-extended-class-vertical-space-type-in-class-in-bytes
    dialects: [pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax, pcre2/escapes.vertical, gregex/square-brackets.types-in-class]
    mode: bytes
    pattern: '(?[[þ]-\v&[a]])'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: 'þ', expect: ['þ']}
      - {subject: 'þa', expect: ['þ']}
      - {subject: '~', expect: no-match}
      - {subject: 'aþ', expect: ['þ']}
      - {subject: "\x0Eþ\r", expect: ['þ']}
  - id: combined-letters-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/metacharacters.literals, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: 'ÿÿ'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: 'ÿŸ', expect: ['ÿŸ']}
      - {subject: "\nÿŸ", expect: ['ÿŸ']}
      - {subject: 'Ÿÿÿ', expect: ['Ÿÿ']}
      - {subject: 'ÿ', expect: no-match}
  - id: combined-line-break-exact-count-dollar-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/newline-sequences.single-characters, gregex/circumflex-and-dollar.dollar-at-end, gregex/repetition.exact]
    mode: bytes
    pattern: '\R{5}$'
    subjects:
      - {subject: "\r\n\r\r\n", expect: no-match}
      - {subject: "\x0C\n\r\n\x0C\r\r", expect: ["\n\r\n\x0C\r\r"]}
      - {subject: "\r\r\x85\n", expect: no-match}
      - {subject: "\r\n\r\n\x85\x85\n", expect: ["\r\n\r\n\x85\x85\n"]}
      - {subject: "\r\n\r\r\n\r\n\x85\x85\n", expect: ["\r\r\n\r\n\x85\x85"]}
  - id: combined-line-break-non-word-word-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/newline-sequences.single-characters, gregex/character-types.non-word, gregex/character-types.word]
    mode: bytes
    pattern: '\R*\W'
    subjects:
      - {subject: "\x85\n", expect: ["\x85\n"]}
      - {subject: "\x0Ba", expect: ["\x0B"]}
      - {subject: '`', expect: ['`']}
      - {subject: "\r\n:", expect: ["\r\n:"]}
      - {subject: 'b``', expect: [{at: 1, text: '`'}]}
      - {subject: bab, expect: no-match}
      - {subject: "\r^\n^", expect: ["\r^"]}
  - id: combined-line-break-open-count-script-with-ungreedy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.script-keys, gregex/newline-sequences.single-characters, gregex/repetition.open-range, gregex/repetition.ungreedy]
    flags: [ungreedy]
    pattern: '\R{3,}\p{Arab}'
    subjects:
      - {subject: "\x85\n\r\u2029ࣿ", expect: ["\x85\n\r\u2029ࣿ"]}
      - {subject: "\u2028\x0B\r\x0B\x85\n𞹶", expect: ["\u2028\x0B\r\x0B\x85\n𞹶"]}
      - {subject: "\x0B\r\n\n\U0001EE78", expect: no-match}
      - {subject: "\r\r\x85ٰ\x0B\r\u2028\u2029𞹤", start: 5, expect: ["\r\u2028\u2029𞹤"]}
      - {subject: "\x0C\r\n\r\x0B\u0600\n", expect: ["\x0C\r\n\r\x0B\u0600"]}
      - {subject: "\u2029\x85\x0C\x0C-\n\r\u0600", expect: no-match}
      - {subject: "a\u2028\x0B\x0B\n\u0604b", expect: ["\u2028\x0B\x0B\n\u0604"]}
  - id: combined-line-break-optional-lazy-with-caseless-endanchored
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/newline-sequences.single-characters, gregex/repetition.question-mark, gregex/repetition.lazy, gregex/metacharacters.caseless, pcre2/search-flags.endanchored]
    flags: [caseless, endanchored]
    pattern: '(*NOTEMPTY)\R?Å*?'
    subjects:
      - {subject: 'ÅÅ𐀀', expect: no-match}
      - {subject: 'ÅÅ', expect: ['ÅÅ']}
      - {subject: "\n", expect: ["\n"]}
      - {subject: "\u2029\u2028Å", expect: ["\u2028Å"]}
      - {subject: 'ÅÅÅ', expect: ['ÅÅÅ']}
      - {subject: 'Åǅ', expect: no-match}
  - id: combined-line-break-plus
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/newline-sequences.single-characters, gregex/repetition.plus]
    pattern: '\R+'
    subjects:
      - {subject: "\u2028\x0C\r\u2029", expect: ["\u2028\x0C\r\u2029"]}
      - {subject: "\x85\x85", expect: ["\x85\x85"]}
      - {subject: "\r\x0B", expect: ["\r\x0B"]}
      - {subject: "\r", expect: ["\r"]}
      - {subject: "\n\r\na", expect: ["\n\r\n"]}
      - {subject: "a\r", expect: ["\r"]}
      - {subject: "\u2028a", expect: ["\u2028"]}
      - {subject: 'abâ', expect: no-match}
  - id: combined-literal-brace
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.malformed-brace]
    pattern: '{,'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '{,', expect: ['{,']}
      - {subject: "\r\n{,", expect: ['{,']}
      - {subject: '{', expect: no-match}
      - {subject: '{,Ż', expect: ['{,']}
      - {subject: '{{,-', expect: ['{,']}
  - id: combined-negated-class-class
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.negation, gregex/square-brackets.one-member]
    pattern: "[^\u2029]"
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "\nb", expect: ["\n"]}
      - {subject: "\u2029", expect: no-match}
      - {subject: "\u2029️bb", expect: ['️']}
  - id: combined-negated-class-class-lazy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.negation, gregex/repetition.lazy, gregex/square-brackets.one-member]
    pattern: '[^b]+?'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: a, expect: [a]}
      - {subject: 'Kµÿ_', expect: ['K']}
      - {subject: 'b ', expect: [' ']}
      - {subject: bb, expect: no-match}
      - {subject: bab, expect: [a]}
  - id: combined-negated-class-class-range-count
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.range, gregex/square-brackets.negation, gregex/square-brackets.one-member]
    pattern: '[^a]{2,5}'
    subjects:
      - {subject: '𐀀', expect: no-match}
      - {subject: "aŸ\uFFFF", expect: ["Ÿ\uFFFF"]}
      - {subject: 'ŉß', expect: ['ŉß']}
      - {subject: 'aŉ', expect: no-match}
      - {subject: 'ŉŉß', expect: ['ŉŉß']}
      - {subject: "a\x80éa", expect: ["\x80é"]}
      - {subject: 'bßbßbb', expect: ['bßbßb']}
  - id: combined-negated-class-class-range-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.range, gregex/square-brackets.negation, gregex/square-brackets.one-member, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: "[^b-߾\uE000]"
    subjects:
      - {subject: '𐀀', expect: ['𐀀']}
      - {subject: "\r\n߿", expect: ["\r"]}
      - {subject: 'ߞ߿', expect: ['߿']}
      - {subject: 'ÿ', expect: no-match}
      - {subject: 'šaBb', expect: [a]}
  - id: combined-negated-class-class-star
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.negation, gregex/repetition.star, gregex/square-brackets.one-member]
    pattern: "[^\U0010FFFF]*a"
    subjects:
      - {subject: "\U0010FFFEa", expect: ["\U0010FFFEa"]}
      - {subject: a, expect: [a]}
      - {subject: "\x0B\u2028a", expect: ["\x0B\u2028a"]}
      - {subject: 'š', expect: no-match}
      - {subject: "\U0010FFFFa", expect: [a]}
      - {subject: "a\U0010FFFF\U0010FFFF", expect: [a]}
  - id: combined-negated-class-class-star-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.negation, gregex/repetition.star, gregex/square-brackets.one-member]
    mode: bytes
    pattern: '[^aa]*[aa]'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: a, expect: [a]}
      - {subject: "\r\na", expect: ["\r\na"]}
      - {subject: aa, expect: [{at: 0, text: a}]}
      - {subject: "\na", expect: ["\na"]}
      - {subject: '``', expect: no-match}
  - id: combined-negated-class-class-star-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.negation, gregex/repetition.star, gregex/square-brackets.one-member, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: "[^\x80]*"
    subjects:
      - {subject: "\x80", expect: [{at: 0, text: ''}]}
      - {subject: "\x0B\u2028", expect: ["\x0B\u2028"]}
      - {subject: "\x0Ba\u2028", expect: ["\x0Ba\u2028"]}
      - {subject: b, expect: [b]}
      - {subject: "b\x80\x80", expect: [b]}
  - id: combined-negated-class-class-upper-count
    dialects: [pcre2@10.47]
    clauses: [pcre2/quantifiers.no-minimum, gregex/square-brackets.negation, gregex/square-brackets.one-member]
    pattern: '[^b]{,2}A'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: A, expect: [A]}
      - {subject: "\x0B\u2028A", expect: ["\x0B\u2028A"]}
      - {subject: "\x0B\u2028AA", expect: ["\x0B\u2028A"]}
      - {subject: AA, expect: [AA]}
      - {subject: "\x00a", expect: no-match}
  - id: combined-negated-class-lazy-star-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.negation, gregex/repetition.lazy, gregex/repetition.star, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: '[^🏻]*?👨'
    subjects:
      - {subject: '🏻', expect: no-match}
      - {subject: "\u2028-", expect: no-match}
      - {subject: '👨', expect: ['👨']}
      - {subject: "\x0B\u2028👨", expect: ["\x0B\u2028👨"]}
      - {subject: '👨👨👨', expect: [{at: 0, text: '👨'}]}
      - {subject: "\x0B\u2028👨👨", expect: ["\x0B\u2028👨"]}
      - {subject: "\x00🏺", expect: no-match}
  - id: combined-negated-class-lazy-star-with-caseless-ungreedy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.negation, gregex/repetition.lazy, gregex/repetition.star, gregex/metacharacters.caseless, gregex/repetition.ungreedy]
    flags: [caseless, ungreedy]
    pattern: '[^ᄀ]*?b'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: 'bŉB', expect: ['bŉB']}
      - {subject: Bb, expect: [Bb]}
      - {subject: "\r\n", expect: no-match}
      - {subject: 'bbß', expect: [bb]}
      - {subject: 'ᄀßb', expect: ['ßb']}
  - id: combined-negated-class-lazy-star-with-notempty-atstart-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.negation, gregex/repetition.lazy, gregex/repetition.star, pcre2/search-flags.notempty-atstart]
    mode: bytes
    flags: [notempty_atstart]
    pattern: '[^a]*?'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "\rß", expect: ["\r"]}
      - {subject: b, expect: [b]}
      - {subject: a, expect: [{at: 1, text: ''}]}
      - {subject: aaAb, expect: [{at: 1, text: ''}]}
  - id: combined-negated-class-lazy-upper-count-with-caseless
    dialects: [pcre2@10.47]
    clauses: [pcre2/quantifiers.no-minimum, gregex/square-brackets.negation, gregex/repetition.lazy, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: "[^\x7F]{,3}?"
    subjects:
      - {subject: '', expect: ['']}
      - {subject: "\x0B\u2028\n", expect: [{at: 0, text: ''}]}
  - id: combined-negated-class-non-vertical-vertical-space-with-caseless-endanchored
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.vertical, gregex/square-brackets.negation, gregex/metacharacters.caseless, pcre2/search-flags.endanchored]
    flags: [caseless, endanchored]
    pattern: "[^\U0010FFFF]+\\V"
    subjects:
      - {subject: "\x0B\x0B", expect: no-match}
      - {subject: "_ÿÿa\rKaÿ\U0010FFFF\x0B\r\U0010FFFEK\x0Baÿ\x84", expect: ["\x0B\r\U0010FFFEK\x0Baÿ\x84"]}
      - {subject: 'aŉ', expect: ['aŉ']}
      - {subject: "ÿ_\r\x00٠", expect: ["ÿ_\r\x00٠"]}
      - {subject: "bb\u2028 \n", expect: no-match}
  - id: combined-negated-class-non-word-word-with-ucp-ungreedy
    dialects: [pcre2@10.47]
    clauses: [gregex/character-types.non-word, gregex/character-types.word, gregex/square-brackets.negation, pcre2/ucp.types, gregex/repetition.ungreedy]
    flags: [ucp, ungreedy]
    pattern: '[^a]*\W'
    subjects:
      - {subject: '𐀀', expect: no-match}
      - {subject: '‿', expect: no-match}
      - {subject: "\U000104AF", expect: ["\U000104AF"]}
      - {subject: 'ß[', expect: ['ß[']}
      - {subject: 'aß[', expect: ['ß[']}
      - {subject: "\U000104AF\U000104AF", expect: [{at: 0, text: "\U000104AF"}]}
      - {subject: 'bß', expect: no-match}
  - id: combined-negated-class-optional-line-break
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/newline-sequences.single-characters, gregex/square-brackets.negation, gregex/repetition.question-mark]
    pattern: "[^\uFFFF]?\\R"
    subjects:
      - {subject: "\r𐀀a", expect: ["\r"]}
      - {subject: "\r", expect: ["\r"]}
      - {subject: "a\u2029", expect: ["a\u2029"]}
      - {subject: aa, expect: no-match}
      - {subject: "\r\na\u2029", expect: ["\r\n"]}
      - {subject: "b\x00\n", expect: ["\x00\n"]}
  - id: combined-negated-class-possessive-open-count-with-caseless-ucp-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.open-range, gregex/atomic-grouping.possessive, gregex/square-brackets.negation, gregex/metacharacters.caseless]
    mode: bytes
    flags: [caseless, ucp]
    pattern: '[^s]{3,}+'
    subjects:
      - {subject: "\x7F\x85éSt", expect: ["\x7F\x85é"]}
      - {subject: aff, expect: [aff]}
      - {subject: "s\x00\x80ßa", expect: ["\x00\x80ßa"]}
      - {subject: "a\x00", expect: no-match}
  - id: combined-negated-class-possessive-range-count-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.range, gregex/atomic-grouping.possessive, gregex/square-brackets.negation, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: "[^\x7F]{1,4}+"
    subjects:
      - {subject: "\n", expect: ["\n"]}
      - {subject: "Kµÿ_\r", expect: ['Kµÿ_']}
      - {subject: "K_\r", expect: ["K_\r"]}
      - {subject: '_a', expect: ['_a']}
      - {subject: "\x7FKµÿ_\ra", expect: ['Kµÿ_']}
  - id: combined-negated-class-type-in-class-space-with-caseless-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.types-in-class, gregex/character-types.space, gregex/square-brackets.negation, gregex/metacharacters.caseless, pcre2/ucp.types]
    flags: [caseless, ucp]
    pattern: '[^9][\s]'
    subjects:
      - {subject: "ß\u2005", expect: ["ß\u2005"]}
      - {subject: "bbb𐀀\u2006", expect: ["𐀀\u2006"]}
      - {subject: "b\n", expect: ["b\n"]}
      - {subject: "b\u205F", expect: ["b\u205F"]}
      - {subject: "b\u200A", expect: ["b\u200A"]}
      - {subject: b a, expect: ['b ']}
      - {subject: b, expect: no-match}
  - id: combined-negated-class-upper-count-dollar-with-caseless
    dialects: [pcre2@10.47]
    clauses: [pcre2/quantifiers.no-minimum, gregex/circumflex-and-dollar.dollar-at-end, gregex/square-brackets.negation, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: '[^a]{,2}$'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: "\n", expect: ["\n"]}
      - {subject: "ſ\n", expect: ["ſ\n"]}
      - {subject: "\nßb\n", expect: ['ßb']}
      - {subject: "\na", expect: [{at: 2, text: ''}]}
  - id: combined-negated-property-special-property-category
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.has-property, gregex/unicode-properties.lacks-property, pcre2/properties.special]
    pattern: '\P{Xsp}?\p{Zp}'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "\u2029", expect: ["\u2029"]}
      - {subject: "a\u2029", expect: ["a\u2029"]}
      - {subject: "\u2029\r\n", expect: ["\u2029"]}
      - {subject: '℩', expect: no-match}
      - {subject: "¡a\u2029", expect: ["a\u2029"]}
  - id: combined-negated-property-special-property-dollar-with-ungreedy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.lacks-property, pcre2/properties.special, gregex/circumflex-and-dollar.dollar-at-end, gregex/repetition.ungreedy]
    flags: [ungreedy]
    pattern: '\P{Xan}+$'
    subjects:
      - {subject: "\U0001BC7F ", expect: ["\U0001BC7F "]}
      - {subject: ' ©', expect: [' ©']}
      - {subject: ' 𛲈', expect: no-match}
      - {subject: "\U000104AF", expect: ["\U000104AF"]}
      - {subject: "\U000104AF\uFAFF\uFAFF\u2028", expect: ["\U000104AF\uFAFF\uFAFF\u2028"]}
      - {subject: "\r\n", expect: ["\r"]}
      - {subject: "\U000104AF\u2028a", expect: no-match}
      - {subject: "\uFAFF\uFAFF[\u2028\n", expect: ["\uFAFF\uFAFF[\u2028"]}
  - id: combined-negated-property-special-property-lazy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.lacks-property, pcre2/properties.special, gregex/repetition.lazy]
    pattern: '\P{Xuc}+?s'
    subjects:
      - {subject: s_, expect: no-match}
      - {subject: "s\U0010FFFFs", expect: no-match}
      - {subject: "s\uD7FFs", expect: no-match}
      - {subject: "\uE000_s", expect: ['_s']}
      - {subject: ss, expect: [ss]}
      - {subject: "\x00 \x00\x00s", expect: ["\x00 \x00\x00s"]}
      - {subject: ssS, expect: [ss]}
      - {subject: "\x00 ", expect: no-match}
      - {subject: "`\x00 \x00\x00s", expect: ["\x00 \x00\x00s"]}
  - id: combined-negated-property-special-property-lazy-with-notempty-atstart-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.lacks-property, pcre2/properties.special, gregex/repetition.lazy, pcre2/search-flags.notempty-atstart]
    mode: bytes
    flags: [notempty_atstart]
    pattern: '\P{Xuc}*?'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: "\r\n", expect: ["\r"]}
      - {subject: 'ÿ', expect: [{at: 1, text: ''}]}
      - {subject: '@aÿ', expect: [{at: 1, text: ''}]}
  - id: combined-negated-property-special-property-non-space-with-ungreedy-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-space, gregex/unicode-properties.lacks-property, pcre2/properties.special, gregex/repetition.ungreedy]
    mode: bytes
    flags: [ungreedy]
    pattern: '\P{Xsp}+\S'
    subjects:
      - {subject: "b\x0B", expect: no-match}
      - {subject: af, expect: [af]}
      - {subject: "\x00\x80ßé\xA0", expect: ["\x00\x80"]}
      - {subject: "\xA0\x00\x80ßé\xA0a", expect: ["\x00\x80"]}
      - {subject: ' f', expect: no-match}
      - {subject: "\nab", expect: [ab]}
  - id: combined-negated-property-special-property-open-count
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.lacks-property, gregex/repetition.open-range, pcre2/properties.special]
    pattern: '\P{Xps}{1,}?a'
    subjects:
      - {subject: 'a𐀀', expect: no-match}
      - {subject: "𐀀\u205F٠a", expect: ['٠a']}
      - {subject: "𐀀\n٠a", expect: ['٠a']}
      - {subject: "𐀀\u2060\u202Fa", expect: no-match}
      - {subject: "\u200A\u2060٠a", expect: ["\u2060٠a"]}
      - {subject: "\u1680\u2060٠a", expect: ["\u2060٠a"]}
      - {subject: aa, expect: [aa]}
      - {subject: 'Kµÿ_a', expect: ['Kµÿ_a']}
      - {subject: 'ⁿaa', expect: ['ⁿa']}
      - {subject: "\u205FKµÿ_aa", expect: ['Kµÿ_a']}
      - {subject: 'ÿ⁞', expect: no-match}
  - id: combined-negated-property-special-property-optional-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.lacks-property, pcre2/properties.special, gregex/repetition.question-mark]
    mode: bytes
    pattern: '\P{Xan}?s'
    subjects:
      - {subject: s, expect: [s]}
      - {subject: "\rs", expect: ["\rs"]}
      - {subject: "s\n", expect: [s]}
      - {subject: "\x1C\rs", expect: ["\rs"]}
      - {subject: Zs, expect: [s]}
      - {subject: "\r¶", expect: no-match}
  - id: combined-non-blank-blank
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.horizontal]
    pattern: '\H'
    subjects:
      - {subject: "\u20060_", expect: ['0']}
      - {subject: "\u2007\n", expect: ["\n"]}
      - {subject: b, expect: [b]}
      - {subject: "\nb", expect: ["\n"]}
      - {subject: "\u1680", expect: no-match}
  - id: combined-non-blank-blank-dollar
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.horizontal, gregex/circumflex-and-dollar.dollar-at-end]
    pattern: 'b\H+?$'
    subjects:
      - {subject: "b𐀀\x0B\n", expect: ["b𐀀\x0B"]}
      - {subject: "bb\x0B\u2000\n", expect: no-match}
      - {subject: "bb\x0B\t\n", expect: no-match}
      - {subject: "bb ‰\n", expect: no-match}
      - {subject: "bbb\xA0", expect: no-match}
      - {subject: "bb\n", expect: [bb]}
      - {subject: 'bµÿ_', expect: ['bµÿ_']}
      - {subject: '‿bµÿ_', expect: ['bµÿ_']}
      - {subject: "ⁿbb\n", expect: [bb]}
      - {subject: b b, expect: no-match}
  - id: combined-non-blank-blank-optional-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.horizontal, gregex/repetition.question-mark]
    mode: bytes
    pattern: '\H? '
    subjects:
      - {subject: ' ', expect: [' ']}
      - {subject: "\r ", expect: ["\r "]}
      - {subject: "\r  ", expect: ["\r "]}
      - {subject: "\t ", expect: [' ']}
      - {subject: "\nÿ ", expect: ['ÿ ']}
      - {subject: "ÿ\x7F", expect: no-match}
  - id: combined-non-blank-blank-optional-with-ungreedy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.horizontal, gregex/repetition.question-mark, gregex/repetition.ungreedy]
    flags: [ungreedy]
    pattern: '\H?b'
    subjects:
      - {subject: "\u1680ab", expect: [ab]}
      - {subject: "\u180Eab", expect: [ab]}
      - {subject: b, expect: [b]}
      - {subject: "\x0Bb", expect: ["\x0Bb"]}
      - {subject: "\x9F\x9F", expect: no-match}
      - {subject: "\x0Bbb", expect: ["\x0Bb"]}
      - {subject: "\u200Ab", expect: [b]}
  - id: combined-non-blank-blank-star-with-ungreedy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.horizontal, gregex/repetition.star, gregex/repetition.ungreedy]
    flags: [ungreedy]
    pattern: '\H*\H'
    subjects:
      - {subject: "\t\u202E", expect: ["\u202E"]}
      - {subject: "\u200A\u202E", expect: ["\u202E"]}
      - {subject: a, expect: [a]}
      - {subject: "K\u2028\u2028ÿ", expect: ['K']}
      - {subject: "\u205FK\u2028\u2028ÿ", expect: ['K']}
  - id: combined-non-blank-range-count-boundary
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/simple-assertions.boundary, pcre2/escapes.horizontal, gregex/repetition.range]
    pattern: '\H{1,3}\b'
    subjects:
      - {subject: '𐀀ÿ', expect: no-match}
      - {subject: ' ', expect: no-match}
      - {subject: "b\uFFFF𐀀", expect: [b]}
      - {subject: "\u2000ba", expect: [ba]}
      - {subject: "\u202Fba", expect: [ba]}
      - {subject: "\u1680bb", expect: [bb]}
      - {subject: "\u2028\x00", expect: no-match}
      - {subject: "\u2028\x00a", expect: ["\u2028\x00a"]}
      - {subject: "\u205F\u2028\x00a", expect: ["\u2028\x00a"]}
      - {subject: "⁞⁞a\u2028", expect: ['⁞⁞a']}
      - {subject: "\u2000⁞aé", expect: ['⁞a']}
  - id: combined-non-digit-digit-cased-letter-with-endanchored
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.cased-letter, gregex/character-types.non-digit, gregex/character-types.digit, pcre2/search-flags.endanchored]
    flags: [endanchored]
    pattern: '\D+\p{L&}'
    subjects:
      - {subject: "a:a\u2028ℯ𐀀", expect: no-match}
      - {subject: "\nb\x80", expect: no-match}
      - {subject: 'aŉ', expect: ['aŉ']}
      - {subject: "ÿ_\r\x00K", expect: ["ÿ_\r\x00K"]}
      - {subject: "9ÿ_\r\x00K", expect: ["ÿ_\r\x00K"]}
      - {subject: "_ÿaa\n", expect: no-match}
      - {subject: '9ÿſ', expect: ['ÿſ']}
  - id: combined-non-digit-digit-dollar-with-newline-crlf-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-digit, gregex/character-types.digit, gregex/circumflex-and-dollar.dollar-at-end, pcre2/ucp.types, gregex/repetition.ungreedy]
    flags: [newline_crlf, ucp, ungreedy]
    pattern: '\D*$'
    subjects:
      - {subject: "\ra", expect: ["\ra"]}
      - {subject: 'b०a', expect: [a]}
      - {subject: "\r\n", expect: [{at: 0, text: ''}]}
      - {subject: "\naſ\r\n", expect: ["\naſ"]}
      - {subject: "‿ſ\n", expect: ["‿ſ\n"]}
      - {subject: "\x12\r\n", expect: ["\x12"]}
  - id: combined-non-space-script-property-in-class-with-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.script-keys, gregex/character-types.non-space, gregex/square-brackets.properties-in-class, pcre2/ucp.types]
    flags: [ucp]
    pattern: '[\S\P{sc=Latn}]'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: b, expect: [b]}
      - {subject: "\nb", expect: ["\n"]}
  - id: combined-non-space-space-optional-with-notempty-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-space, gregex/character-types.space, gregex/repetition.question-mark, pcre2/ucp.types]
    flags: [notempty, ucp]
    pattern: '\S??'
    subjects:
      - {subject: "\u2000", expect: no-match}
      - {subject: "\u200A", expect: no-match}
      - {subject: 'ſ', expect: ['ſ']}
      - {subject: '‿ſ', expect: ['‿']}
      - {subject: "\naaA", expect: [{at: 1, text: a}]}
      - {subject: "\n\x9F", expect: ["\x9F"]}
  - id: combined-non-space-space-star
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-space, gregex/character-types.space, gregex/repetition.star]
    pattern: '\S*'
    subjects:
      - {subject: '𐐀 a', expect: ['𐐀']}
      - {subject: "\u2028ſ", expect: ["\u2028ſ"]}
      - {subject: "\n", expect: [{at: 0, text: ''}]}
      - {subject: a, expect: [a]}
      - {subject: "‿\u2028ſ", expect: ["‿\u2028ſ"]}
  - id: combined-non-space-space-star-with-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-space, gregex/character-types.space, gregex/repetition.star, pcre2/ucp.types]
    flags: [ucp]
    pattern: '\S*\s'
    subjects:
      - {subject: "\u202F", expect: ["\u202F"]}
      - {subject: "‧{\u200B\u1680", expect: ["‧{\u200B\u1680"]}
      - {subject: "‧{a\u2029", expect: ["‧{a\u2029"]}
      - {subject: "a\u205F", expect: ["a\u205F"]}
      - {subject: "\r\na\u205F", expect: ["\r"]}
      - {subject: 'ᙿ', expect: no-match}
      - {subject: "ß\u2028\xA0", expect: ["ß\u2028"]}
      - {subject: "abb\u2000\n", expect: ["abb\u2000"]}
  - id: combined-non-space-space-with-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-space, gregex/character-types.space, pcre2/ucp.types]
    flags: [ucp]
    pattern: '\S'
    subjects:
      - {subject: "\u200A\u2000", expect: no-match}
      - {subject: "\u3000", expect: no-match}
      - {subject: b, expect: [b]}
      - {subject: ab, expect: [a]}
      - {subject: "\r\nb", expect: [b]}
      - {subject: "\nšbb", expect: ['š']}
  - id: combined-non-vertical-vertical-space-open-count
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.vertical, gregex/repetition.open-range]
    pattern: '[\V]{2,}$'
    subjects:
      - {subject: '‧', expect: no-match}
      - {subject: "aŉ\n", expect: ['aŉ']}
      - {subject: ' é', expect: [' é']}
      - {subject: 'é aa', expect: ['é aa']}
      - {subject: "a\naŉ\n", expect: ['aŉ']}
      - {subject: "ŉ\n", expect: no-match}
  - id: combined-non-vertical-vertical-space-optional-with-endanchored-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.vertical, gregex/repetition.question-mark, pcre2/search-flags.endanchored]
    mode: bytes
    flags: [endanchored]
    pattern: '\V+?\V?'
    subjects:
      - {subject: "I\r\nb", expect: [b]}
      - {subject: "bx\n", expect: no-match}
      - {subject: 'aÿb', expect: ['aÿb']}
      - {subject: "\x840\t\n", expect: no-match}
      - {subject: "\x84", expect: ["\x84"]}
      - {subject: "\x84a", expect: ["\x84a"]}
      - {subject: "\r\x84a", expect: ["\x84a"]}
  - id: combined-non-vertical-vertical-space-optional-with-endanchored-ungreedy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.vertical, gregex/repetition.question-mark, pcre2/search-flags.endanchored, gregex/repetition.ungreedy]
    flags: [endanchored, ungreedy]
    pattern: '\V?\V'
    subjects:
      - {subject: "\nĀ", expect: ['Ā']}
      - {subject: "\r\x84", expect: ["\x84"]}
      - {subject: "\x86\u2029", expect: no-match}
      - {subject: "\x85\x84", expect: ["\x84"]}
      - {subject: a, expect: [a]}
      - {subject: 'Kµÿ', expect: ['µÿ']}
      - {subject: "a\u2029", expect: no-match}
      - {subject: aa, expect: [aa]}
  - id: combined-non-vertical-vertical-space-plus
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.vertical, gregex/repetition.plus]
    pattern: '\V+'
    subjects:
      - {subject: '�Ā𐀀', expect: ['�Ā𐀀']}
      - {subject: "𐀀\nµ��", expect: ['𐀀']}
      - {subject: a, expect: [a]}
      - {subject: "\u2009a", expect: ["\u2009a"]}
      - {subject: "\u2029Kµÿ_a", expect: ['Kµÿ_a']}
      - {subject: "\u2028", expect: no-match}
      - {subject: "abbb\n", expect: [abbb]}
  - id: combined-non-vertical-vertical-space-plus-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.vertical, gregex/repetition.plus]
    mode: bytes
    pattern: '\V+'
    subjects:
      - {subject: "\x80\x0B\n", expect: ["\x80"]}
      - {subject: "\x0B\n", expect: no-match}
      - {subject: "\n\x0C\n", expect: no-match}
      - {subject: a, expect: [a]}
      - {subject: "é\x7F\x00\x80", expect: ["é\x7F\x00\x80"]}
      - {subject: '¥a', expect: ['¥a']}
      - {subject: "\x85é\x7F\x00\x80a", expect: ["é\x7F\x00\x80a"]}
      - {subject: "\x85\n", expect: no-match}
  - id: combined-non-vertical-vertical-space-type-in-class-with-ungreedy-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.vertical, gregex/square-brackets.types-in-class, gregex/repetition.ungreedy]
    mode: bytes
    flags: [ungreedy]
    pattern: '.*[^\V]'
    subjects:
      - {subject: 'b ', expect: no-match}
      - {subject: "\x85", expect: ["\x85"]}
      - {subject: "ÿaa\x85", expect: ["ÿaa\x85"]}
      - {subject: "\x1C\x0B", expect: ["\x1C\x0B"]}
      - {subject: "\x85\r\n", expect: ["\x85"]}
      - {subject: b0, expect: no-match}
  - id: combined-non-word-word-blank-with-ucp-ungreedy
    dialects: [pcre2@10.47]
    clauses: [gregex/character-types.non-word, gregex/character-types.word, pcre2/escapes.horizontal, pcre2/ucp.types, gregex/repetition.ungreedy]
    flags: [ucp, ungreedy]
    pattern: '\W+\h'
    subjects:
      - {subject: "⁁𑲰\u180E", expect: no-match}
      - {subject: "\xA0ςA", expect: no-match}
      - {subject: "\U000104AF\u2002", expect: ["\U000104AF\u2002"]}
      - {subject: "\x00𐏐\U000104AF\xA0\u180E", expect: ["\x00𐏐\U000104AF\xA0"]}
      - {subject: "\U000104AF\u2002\u2002", expect: ["\U000104AF\u2002"]}
      - {subject: "b\U000104AF\u2002", expect: ["\U000104AF\u2002"]}
      - {subject: "\rᠮ", expect: no-match}
  - id: combined-non-word-word-negated-class-with-ucp-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-word, gregex/character-types.word, gregex/square-brackets.negation, pcre2/ucp.types]
    mode: bytes
    flags: [ucp]
    pattern: '\W+[^@]'
    subjects:
      - {subject: '¿@', expect: no-match}
      - {subject: "\tb", expect: ["\tb"]}
      - {subject: "\x7F\x85\x0B\n\x80", expect: ["\x7F\x85\x0B\n\x80"]}
      - {subject: '×a×', expect: ['×a']}
      - {subject: 'b××', expect: ['××']}
      - {subject: bab, expect: no-match}
      - {subject: "b\r\na", expect: ["\r\na"]}
  - id: combined-non-word-word-optional-with-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-word, gregex/character-types.word, gregex/repetition.question-mark, pcre2/ucp.types]
    flags: [ucp]
    pattern: '\W?0'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '0', expect: ['0']}
      - {subject: "\x0B0", expect: ["\x0B0"]}
      - {subject: '[[0', expect: ['[0']}
      - {subject: "\x0B00", expect: ["\x0B0"]}
      - {subject: "[\U000109D1", expect: no-match}
  - id: combined-non-word-word-plus
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.non-word, gregex/character-types.word, gregex/repetition.plus]
    pattern: '\W+\W+'
    subjects:
      - {subject: '``', expect: ['``']}
      - {subject: "\x00 é٠", expect: ["\x00 é٠"]}
      - {subject: 'b`ſ', expect: ['`ſ']}
      - {subject: '  ‿:^^`B', expect: ['  ‿:^^`']}
      - {subject: '`', expect: no-match}
      - {subject: 'A‿^ſ[[', expect: ['‿^ſ[[']}
  - id: combined-not-newline-non-blank-blank
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.not-newline, pcre2/escapes.horizontal]
    pattern: '\N\H'
    subjects:
      - {subject: "\x0B\u3000", expect: no-match}
      - {subject: "\x0B\u180E", expect: no-match}
      - {subject: "\x0B\u205F", expect: no-match}
      - {subject: bb, expect: [bb]}
      - {subject: "\n_", expect: no-match}
      - {subject: bbb, expect: [{at: 0, text: bb}]}
      - {subject: "\n_a", expect: ['_a']}
      - {subject: "b\xA0a\u205F", expect: ["\xA0a"]}
  - id: combined-octal-braces
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/character-codes.octal-braces]
    pattern: '\o{177776}'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "\uFFFE", expect: ["\uFFFE"]}
      - {subject: "\r\n\uFFFE", expect: ["\uFFFE"]}
      - {subject: "\uFFFE\uFFFE", expect: [{at: 0, text: "\uFFFE"}]}
      - {subject: "\uFEFE\uFFFE\uFFFE\r", expect: [{at: 1, text: "\uFFFE"}]}
      - {subject: "_\n", expect: no-match}
  - id: combined-octal-braces-in-bytes
    dialects: [pcre2@10.47]
    clauses: [pcre2/character-codes.octal-braces]
    mode: bytes
    pattern: '\o{ 2}'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "\x02", expect: ["\x02"]}
      - {subject: "\r\n\x02", expect: ["\x02"]}
      - {subject: "\x02\x02", expect: [{at: 0, text: "\x02"}]}
      - {subject: "\x82\x02\x02\n", expect: [{at: 1, text: "\x02"}]}
      - {subject: "_\n", expect: no-match}
  - id: combined-option-group-shared-name-reference-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/subpatterns.option-shorthand, gregex/named-subpatterns.duplicates, gregex/back-references.same-text, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: '(?J:(?<d>)(?<d>(?<n>)))\k<d>'
    subjects:
      - {subject: '', expect: ['', '', '', '']}
      - {subject: b, expect: [{at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}, {at: 0, text: ''}]}
  - id: combined-optional-cluster-lazy-with-notempty-atstart
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/clusters.at-least-one, gregex/repetition.question-mark, gregex/repetition.lazy, pcre2/search-flags.notempty-atstart]
    flags: [notempty_atstart]
    pattern: 'ȕ?\X*?'
    subjects:
      - {subject: 'क्त', expect: ['क्']}
      - {subject: '̕', expect: ['̕']}
      - {subject: 'ȕ🇦🇧', start: 1, expect: ['🇦🇧']}
      - {subject: "\x0Cȕ", expect: ["\x0C"]}
  - id: combined-optional-digit-possessive
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.digit, gregex/atomic-grouping.possessive, gregex/repetition.question-mark]
    pattern: 'ᆨ?\d++'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: '050', expect: ['050']}
      - {subject: '09', expect: ['09']}
      - {subject: 'α050ᆨ', expect: ['050']}
      - {subject: "\n050", expect: ['050']}
      - {subject: 'ᆨᆨ', expect: no-match}
  - id: combined-optional-lazy-open-count-with-ungreedy-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.open-range, gregex/repetition.question-mark, gregex/repetition.lazy, gregex/repetition.ungreedy]
    mode: bytes
    flags: [ungreedy]
    pattern: '[b]?[-b]{2,}?b'
    subjects:
      - {subject: bbb, expect: [bbb]}
      - {subject: "b---b\n", expect: [b---b]}
      - {subject: bb, expect: no-match}
      - {subject: c--b, expect: ['--b']}
      - {subject: 'abbbb,', expect: [bbbb]}
  - id: combined-optional-script-with-caseless-ucp-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.script-keys, gregex/repetition.question-mark, gregex/metacharacters.caseless]
    mode: bytes
    flags: [caseless, ucp]
    pattern: "\x7F?\\p{sc=Latn}"
    subjects:
      - {subject: "\x7Fø", expect: ["\x7Fø"]}
      - {subject: f, expect: [f]}
      - {subject: "\x7F\x7Fß", expect: ["\x7Fß"]}
      - {subject: "\x7F\x7Fß\x7F", expect: ["\x7Fß"]}
      - {subject: 'f×', expect: [f]}
      - {subject: "\x7F\x7F", expect: no-match}
  - id: combined-plus-dot-with-dotall-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/full-stop.any-character, gregex/repetition.plus, gregex/full-stop.dotall]
    mode: bytes
    flags: [dotall]
    pattern: 'a+.+'
    subjects:
      - {subject: aa, expect: [aa]}
      - {subject: "aa\x00\x00", expect: ["aa\x00\x00"]}
      - {subject: "\x00aa\x00\x00", expect: ["aa\x00\x00"]}
      - {subject: a, expect: no-match}
      - {subject: "\x7F\x7Fa_", expect: [a_]}
  - id: combined-plus-negated-class-class-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.negation, gregex/square-brackets.one-member, gregex/repetition.plus, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: "ا+[^\U0010FFFE]"
    subjects:
      - {subject: 'اا', expect: ['اا']}
      - {subject: 'ااااK', expect: ['ااااK']}
      - {subject: 'ااااKا', expect: ['ااااK']}
      - {subject: "اا\U0010FFFE", expect: ['اا']}
      - {subject: 'ا', expect: no-match}
      - {subject: "\nܧاا", expect: ['اا']}
  - id: combined-possessive-range-count-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.range, gregex/atomic-grouping.possessive, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: "a{1,4}+\x80"
    subjects:
      - {subject: "a\x80", expect: ["a\x80"]}
      - {subject: "aaAA\x80", expect: ["aaAA\x80"]}
      - {subject: "aaAA\x80\r", expect: ["aaAA\x80"]}
      - {subject: "\r\naaAA\x80", expect: ["aaAA\x80"]}
      - {subject: "A\x80a", expect: ["A\x80"]}
      - {subject: aA, expect: no-match}
  - id: combined-property-in-class-special-property-word
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.properties-in-class, gregex/character-types.word, pcre2/properties.special]
    pattern: '[\p{Xsp}\p{Xsp}]*\w'
    subjects:
      - {subject: "\u2004\u2007/", expect: no-match}
      - {subject: a, expect: [a]}
      - {subject: "\u2028\u2028 b", expect: ["\u2028\u2028 b"]}
      - {subject: ba, expect: [b]}
      - {subject: "`\u2028\u2028 ba", expect: ["\u2028\u2028 b"]}
      - {subject: "\u2028\u2028 â", expect: no-match}
  - id: combined-range-lazy-range-count-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.range, gregex/repetition.range, gregex/repetition.lazy]
    mode: bytes
    pattern: "[s-\x8C]{2,5}?s"
    subjects:
      - {subject: "\x85s\x80", expect: no-match}
      - {subject: "\x8Css", expect: ["\x8Css"]}
      - {subject: "\x7F\x85\x80\x7F\x80\x85s", expect: ["\x85\x80\x7F\x80\x85s"]}
      - {subject: "\x85s", expect: no-match}
      - {subject: "\x8Css\x8C", expect: ["\x8Css"]}
      - {subject: "\n\x80\x80\x8Csss", expect: ["\x80\x80\x8Cs"]}
  - id: combined-range-upper-count-circumflex-with-multiline-newline-crlf
    dialects: [pcre2@10.47]
    clauses: [gregex/square-brackets.range, gregex/circumflex-and-dollar.circumflex-at-start, pcre2/quantifiers.no-minimum]
    flags: [multiline, newline_crlf]
    pattern: "a[\n-\r]{,2}?^"
    subjects:
      - {subject: "a\ra\uFFFF", expect: no-match}
      - {subject: "\r\n", expect: no-match}
      - {subject: "a\r\n\r\n", expect: ["a\r\n"]}
  - id: combined-script-lazy-range-count-in-bytes
    dialects: [pcre2@10.47]
    clauses: [pcre2/properties.bare-script, gregex/repetition.range, gregex/repetition.lazy]
    mode: bytes
    pattern: '\p{Han}{3,5}?K'
    subjects:
      - {subject: '···K', expect: ['···K']}
      - {subject: '······K', expect: ['·····K']}
      - {subject: 'K······KK', expect: ['·····K']}
      - {subject: '··K', expect: no-match}
      - {subject: '···K··K', expect: ['···K']}
  - id: combined-script-negated-property-exact-count
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.script-keys, gregex/unicode-properties.lacks-property, gregex/repetition.exact]
    pattern: '\P{sc=Han}{6}'
    subjects:
      - {subject: "\U0002CEAFâ", expect: no-match}
      - {subject: "\U0002EBEFaa\U0002EBEFaa", expect: ["\U0002EBEFaa\U0002EBEFaa"]}
      - {subject: "b\x00\U0002EBEFſ\x00ßa", expect: ["b\x00\U0002EBEFſ\x00ß"]}
      - {subject: "\x00Kßßa", expect: no-match}
  - id: combined-script-negated-property-negated-class-with-caseless-ucp-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.script-keys, gregex/unicode-properties.lacks-property, gregex/square-brackets.negation, gregex/metacharacters.caseless]
    mode: bytes
    flags: [caseless, ucp]
    pattern: '\P{sc=Latn}+[^a]'
    subjects:
      - {subject: "\x85\x80", expect: ["\x85\x80"]}
      - {subject: "\x85\x0B\n\x0Bß", expect: ["\x85\x0B\n\x0Bß"]}
      - {subject: "\n\x0B\x1C×fa", expect: ["\n\x0B\x1C×f"]}
      - {subject: b, expect: no-match}
      - {subject: "a×\n©Z", expect: ["×\n©Z"]}
      - {subject: '[b××Z', expect: ['[b']}
  - id: combined-script-non-boundary-boundary
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.bare-script, gregex/simple-assertions.non-boundary, gregex/simple-assertions.boundary]
    pattern: '\p{Han}??\B'
    subjects:
      - {subject: 'a𖿡', expect: [{at: 2, text: ''}]}
      - {subject: 'aß', expect: [{at: 2, text: ''}]}
      - {subject: a, expect: no-match}
      - {subject: ' ', expect: [{at: 0, text: ''}]}
      - {subject: "b\r\na", expect: [{at: 2, text: ''}]}
      - {subject: b b, expect: no-match}
      - {subject: 'a氈', expect: ['氈']}
  - id: combined-script-property-in-class-negated-property
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.script-keys, gregex/square-brackets.properties-in-class, gregex/unicode-properties.lacks-property]
    pattern: '[\P{Latn}\p{Xsp}]{3}[-c]'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: ' ᷿᷿-', expect: [' ᷿᷿-']}
      - {subject: ' ᷿᷿᷿-', expect: ['᷿᷿᷿-']}
      - {subject: "××\x0Bc\n", expect: ["××\x0Bc"]}
      - {subject: "\x00᷿-", expect: no-match}
      - {subject: "\n\u2029\u1680\u1680ca", expect: ["\u2029\u1680\u1680c"]}
  - id: combined-script-property-in-class-negated-property-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.script-keys, gregex/square-brackets.properties-in-class, gregex/unicode-properties.lacks-property]
    pattern: '[\P{Hira}\p{Deva}]'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: b, expect: [b]}
      - {subject: "\nb", expect: ["\n"]}
      - {subject: '〈', expect: no-match}
  - id: combined-script-run-plus
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/script-runs.one-script, gregex/repetition.plus]
    pattern: '(*sr:b+)'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: b, expect: [b]}
      - {subject: bbb, expect: [bbb]}
      - {subject: bb, expect: [bb]}
      - {subject: "\r\nb", expect: [b]}
      - {subject: "_\n", expect: no-match}
  - id: combined-series-non-boundary-boundary-with-ucp
    dialects: [pcre2@10.47]
    clauses: [gregex/simple-assertions.non-boundary, gregex/simple-assertions.boundary, pcre2/series.resume]
    flags: [ucp]
    operation: all
    pattern: '\B'
    subjects:
      - {subject: "Á7_$\t  ", expect: [[{at: 1, text: ''}], [{at: 2, text: ''}], [{at: 3, text: ''}], [{at: 5, text: ''}], [{at: 6, text: ''}], [{at: 7, text: ''}], [{at: 8, text: ''}]]}
      - {subject: b, expect: no-match}
      - {subject: "\r\n", expect: [[{at: 0, text: ''}], [{at: 1, text: ''}], [{at: 2, text: ''}]]}
      - {subject: 'a ', expect: [[{at: 2, text: ''}]]}
  - id: combined-space-lazy-dollar
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/circumflex-and-dollar.dollar-at-end, gregex/character-types.space, gregex/repetition.lazy]
    pattern: 'a\s+?$'
    subjects:
      - {subject: "a\r\x08", expect: no-match}
      - {subject: "aa\n", expect: ["a\n"]}
      - {subject: 'a ', expect: ['a ']}
      - {subject: "a \n", expect: ['a ']}
      - {subject: "a  \n", expect: ['a  ']}
      - {subject: "a  \na", expect: no-match}
      - {subject: "a \na \r", expect: ["a \r"]}
  - id: combined-space-optional
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.space, gregex/repetition.question-mark]
    pattern: '\s?𐐀'
    subjects:
      - {subject: '𐐀', expect: ['𐐀']}
      - {subject: "\x0B𐐀", expect: ["\x0B𐐀"]}
      - {subject: "\r\r", expect: no-match}
      - {subject: "\r\n\r𐐀", expect: ["\r𐐀"]}
      - {subject: "\x0B𐐀𐐀", expect: ["\x0B𐐀"]}
      - {subject: 'ÿ𐐀', expect: ['𐐀']}
  - id: combined-space-plus-with-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.space, gregex/repetition.plus, pcre2/ucp.types]
    flags: [ucp]
    pattern: '\s+\s'
    subjects:
      - {subject: "\u205F ", expect: ["\u205F "]}
      - {subject: "\u2008A\u2001\u2001 ", expect: ["\u2001\u2001 "]}
      - {subject: "\u2029", expect: no-match}
      - {subject: "\r\u205F", expect: ["\r\u205F"]}
      - {subject: "\u2028\u2000\u205F\x0C", expect: ["\u2028\u2000\u205F\x0C"]}
      - {subject: "\u2028\u2008᠏\x0C", expect: ["\u2028\u2008"]}
      - {subject: "\u2028\u2008\u202F\x0C", expect: ["\u2028\u2008\u202F\x0C"]}
      - {subject: "b\u205F\u2002", expect: ["\u205F\u2002"]}
      - {subject: "\u202F\u202F\t\t\u2002a", expect: ["\u202F\u202F\t\t\u2002"]}
      - {subject: "š\u202F\u202F\t\t\u2002b", expect: ["\u202F\u202F\t\t\u2002"]}
      - {subject: "\x1F\u2002", expect: no-match}
  - id: combined-space-upper-count-dollar-with-ucp
    dialects: [pcre2@10.47]
    clauses: [pcre2/quantifiers.no-minimum, gregex/circumflex-and-dollar.dollar-at-end, gregex/character-types.space, pcre2/ucp.types]
    flags: [ucp]
    pattern: '\s{,2}?$'
    subjects:
      - {subject: " \n", expect: [' ']}
      - {subject: "\x85\r", expect: ["\x85\r"]}
      - {subject: "\x85\u1680\n", expect: ["\x85\u1680"]}
      - {subject: "\x85\u180E\n", expect: ["\x85\u180E"]}
      - {subject: "\u2029\u3000\n", expect: ["\u2029\u3000"]}
      - {subject: "\x85\xA0\n", expect: ["\x85\xA0"]}
      - {subject: "\n", expect: [{at: 0, text: ''}]}
      - {subject: "\n\u2029\n\n", expect: ["\u2029\n"]}
      - {subject: "Ċ\u2028", expect: ["\u2028"]}
      - {subject: "a\n", expect: [{at: 1, text: ''}]}
  - id: combined-special-property-exact-count
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.special, gregex/repetition.exact]
    pattern: '\p{Xuc}{2}'
    subjects:
      - {subject: '́', expect: no-match}
      - {subject: '`ŉ', expect: ['`ŉ']}
      - {subject: "é٠\uFFFF", expect: ['é٠']}
      - {subject: 'é%', expect: no-match}
      - {subject: 'ab``', expect: ['``']}
      - {subject: 'b$$a', expect: ['$$']}
  - id: combined-special-property-plus
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.special, gregex/repetition.plus]
    pattern: '\p{Xuc}+'
    subjects:
      - {subject: "\xA0ſ𐀀µ", expect: ["\xA0ſ𐀀µ"]}
      - {subject: '`', expect: ['`']}
      - {subject: "\U00095FBD`", expect: ["\U00095FBD`"]}
      - {subject: "\n`K\U00095FBD`", expect: ["`K\U00095FBD`"]}
      - {subject: "\r\n", expect: no-match}
      - {subject: '`Ka', expect: ['`K']}
  - id: combined-special-property-plus-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.special, gregex/repetition.plus]
    pattern: '\p{Xsp}+'
    subjects:
      - {subject: "\n\u2004", expect: ["\n\u2004"]}
      - {subject: "\u2000\u3000", expect: ["\u2000\u3000"]}
      - {subject: "\u205F", expect: ["\u205F"]}
      - {subject: "\u2028a", expect: ["\u2028"]}
      - {subject: "ⁿ\u205F", expect: ["\u205F"]}
      - {subject: "\u205F\r\n", expect: ["\u205F\r\n"]}
      - {subject: bA, expect: no-match}
  - id: combined-special-property-plus-category
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.has-property, pcre2/properties.special, gregex/repetition.plus]
    pattern: '\p{Xan}+\pL'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: 'aŉ', expect: ['aŉ']}
      - {subject: 'ÿé٠ſß', expect: ['ÿé٠ſß']}
      - {subject: "\naaß", expect: ['aaß']}
      - {subject: "\r\nŉ", expect: no-match}
      - {subject: "\r\naß", expect: ['aß']}
  - id: combined-special-property-plus-digit
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.digit, pcre2/properties.special, gregex/repetition.plus]
    pattern: '\p{Xsp}+\d'
    subjects:
      - {subject: "\u3000 0", expect: ["\u3000 0"]}
      - {subject: "\u2029\u2029", expect: no-match}
      - {subject: 'aa 𐐀', expect: no-match}
      - {subject: "\u205F2", expect: ["\u205F2"]}
      - {subject: "b\u205F2", expect: ["\u205F2"]}
      - {subject: "\u202F\u202F\t\t\n", expect: no-match}
      - {subject: "\u202F\u202F\t\t2a", expect: ["\u202F\u202F\t\t2"]}
      - {subject: "\u202Fℯ\t\t2", expect: ["\t\t2"]}
  - id: combined-special-property-plus-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.special, gregex/repetition.plus]
    mode: bytes
    pattern: '\p{Xuc}+'
    subjects:
      - {subject: '$ß$', expect: ['$ß$']}
      - {subject: '`', expect: ['`']}
      - {subject: 'ÿ`', expect: ['ÿ`']}
      - {subject: "\n`éÿ`", expect: ['`éÿ`']}
      - {subject: "\r\n", expect: no-match}
      - {subject: '`éa', expect: ['`é']}
  - id: combined-special-property-plus-with-caseless-ucp-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.special, gregex/repetition.plus, gregex/metacharacters.caseless]
    mode: bytes
    flags: [caseless, ucp]
    pattern: '\p{Xps}+ß'
    subjects:
      - {subject: "\x85\x0B\n ß", expect: ["\x85\x0B\n ß"]}
      - {subject: "\xA0ß", expect: ["\xA0ß"]}
      - {subject: ' ß', expect: [' ß']}
      - {subject: "\rß", expect: ["\rß"]}
      - {subject: "\nß", expect: ["\nß"]}
      - {subject: "\x85", expect: no-match}
      - {subject: "\xA0ß\xA0", expect: ["\xA0ß"]}
      - {subject: "\n\x86\x85ß", expect: ["\x85ß"]}
      - {subject: "¡\x85\x85ß", expect: ["\x85\x85ß"]}
      - {subject: "ß\xA0 \x85\xA0ßß", expect: ["\xA0 \x85\xA0ß"]}
  - id: combined-star-category-lazy-with-endanchored-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.has-property, gregex/repetition.lazy, gregex/repetition.star, pcre2/search-flags.endanchored]
    mode: bytes
    flags: [endanchored]
    pattern: '0*\pZ+?'
    subjects:
      - {subject: "\xA00Å", expect: no-match}
      - {subject: "  \xA0", expect: ["  \xA0"]}
      - {subject: "b  \xA0", expect: ["  \xA0"]}
      - {subject: "00   \n", expect: no-match}
      - {subject: "000\x00  ", expect: ['  ']}
      - {subject: '  ', expect: ['  ']}
  - id: combined-star-optional
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.question-mark, gregex/repetition.star]
    pattern: 'ß*a?\0'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: "a\x00", expect: ["a\x00"]}
      - {subject: "ßß\x00", expect: ["ßß\x00"]}
      - {subject: "\na\x00", expect: ["a\x00"]}
      - {subject: "ßß\x00ß", expect: ["ßß\x00"]}
      - {subject: 'ßß', expect: no-match}
  - id: combined-upper-count-dot-lazy-with-newline-crlf
    dialects: [pcre2@10.47]
    clauses: [pcre2/quantifiers.no-minimum, gregex/full-stop.any-character, gregex/repetition.lazy]
    flags: [newline_crlf]
    pattern: 'A{,4}.+?B'
    subjects:
      - {subject: "\r\nA\r\nB", expect: no-match}
      - {subject: BABB, expect: [BAB]}
      - {subject: "AAAAA\u2028\x00 B", expect: ["AAAAA\u2028\x00 B"]}
      - {subject: BBABB, expect: [{at: 0, text: BB}]}
      - {subject: "B\r\nBB", expect: [BB]}
      - {subject: AA, expect: no-match}
  - id: combined-upper-count-with-caseless
    dialects: [pcre2@10.47]
    clauses: [pcre2/quantifiers.no-minimum, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: 'a{,2}a'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: A, expect: [A]}
      - {subject: aaA, expect: [aaA]}
      - {subject: aA, expect: [aA]}
      - {subject: "\r\naaA", expect: [aaA]}
  - id: combined-vertical-space-open-count-in-bytes
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.vertical, gregex/repetition.open-range]
    mode: bytes
    pattern: '\v{1,}'
    subjects:
      - {subject: "\x0C\x85\x0C", expect: ["\x0C\x85\x0C"]}
      - {subject: "\x85", expect: ["\x85"]}
      - {subject: "\x85\x85", expect: ["\x85\x85"]}
      - {subject: '¥', expect: no-match}
      - {subject: "\n\x0Ba", expect: ["\n\x0B"]}
      - {subject: "ab\x85\x84", expect: ["\x85"]}
  - id: combined-vertical-space-optional-dollar-with-ungreedy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.vertical, gregex/circumflex-and-dollar.dollar-at-end, gregex/repetition.question-mark, gregex/repetition.ungreedy]
    flags: [ungreedy]
    pattern: '\v?$'
    subjects:
      - {subject: "\r", expect: ["\r"]}
      - {subject: "\u2028", expect: ["\u2028"]}
      - {subject: "\n", expect: [{at: 0, text: ''}]}
      - {subject: "\u2029\n", expect: ["\u2029"]}
      - {subject: "‿\n", expect: [{at: 1, text: ''}]}
      - {subject: "\n\r\n", expect: ["\r"]}
  - id: combined-vertical-space-plus
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/escapes.vertical, gregex/repetition.plus]
    pattern: "\U0010FFFF\\v+"
    subjects:
      - {subject: "\U0010FFFF\U0010FFFF", expect: no-match}
      - {subject: "\U0010FFFF\u2029", expect: ["\U0010FFFF\u2029"]}
      - {subject: "\U0010FFFF\u2028\u2029", expect: ["\U0010FFFF\u2028\u2029"]}
      - {subject: "\U0010FFFF\u2028\U0010FFFF", expect: ["\U0010FFFF\u2028"]}
      - {subject: "\u2009\U0010FFFF\u2029", expect: ["\U0010FFFF\u2029"]}
      - {subject: "\U0010FEFF\U0010FFFF\U0010FF7F‧", expect: no-match}
  - id: combined-word-open-count-with-ucp
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.word, gregex/repetition.open-range, pcre2/ucp.types]
    flags: [ucp]
    pattern: '\w{2,}'
    subjects:
      - {subject: 'ſß𒕃', expect: ['ſß𒕃']}
      - {subject: 'º', expect: no-match}
      - {subject: 'aŉ', expect: ['aŉ']}
      - {subject: "aŉ\U000104AF", expect: ['aŉ']}
      - {subject: 'ŉŉ_{', expect: ['ŉŉ_']}
      - {subject: '﹐ŉ_٠', expect: ['ŉ_٠']}
      - {subject: "\na", expect: no-match}
  - id: combined-word-plus-with-caseless
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.word, gregex/repetition.plus, gregex/metacharacters.caseless]
    flags: [caseless]
    pattern: 'ⱥ\w+ⱥ'
    subjects:
      - {subject: 'Ⱥa𐐨Ⱥ', expect: no-match}
      - {subject: 'ⱥ0_0ⱥ', expect: ['ⱥ0_0ⱥ']}
      - {subject: 'ⱥ0ȺȺzz0ⱥ', expect: ['ⱥ0Ⱥ']}
      - {subject: "ⱥ\x10Ⱥ", expect: no-match}
      - {subject: 'bⱥ0_0ⱥ', expect: ['ⱥ0_0ⱥ']}
      - {subject: "\nȺ00ⱥⱥ", expect: ['Ⱥ00ⱥ']}
  - id: combined-word-type-in-class-exact-count
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/character-types.word, gregex/square-brackets.types-in-class, gregex/repetition.exact]
    pattern: 'd[\w]{2}'
    subjects:
      - {subject: '', expect: no-match}
      - {subject: dd2, expect: [dd2]}
      - {subject: dddd, expect: [{at: 0, text: ddd}]}
      - {subject: '`dddd', expect: [{at: 1, text: ddd}]}
      - {subject: 'ddä', expect: no-match}
      - {subject: "\nddd", expect: [ddd]}
