# The first subject has members at the ends of the ranges of a set, and the second has their neighbours outside it.
format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: edges-of-ucp-alnum
    clauses: [pcre2/ucp.posix]
    flags: [ucp]
    pattern: '[[:alnum:]]+'
    subjects:
      - {subject: '09AZazª²³µ¹º¼¾ÀÖØöøÿĀǅʰ٠Ⅰ', expect: ['09AZazª²³µ¹º¼¾ÀÖØöøÿĀǅʰ٠Ⅰ']}
      - {subject: "/:@[`{©«±´¶¸»¿×÷́\u061C\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€\uE000", expect: no-match}
  - id: edges-of-ucp-alpha
    clauses: [pcre2/ucp.posix]
    flags: [ucp]
    pattern: '[[:alpha:]]+'
    subjects:
      - {subject: 'AZazªµºÀÖØöøÿĀǅʰ', expect: ['AZazªµºÀÖØöøÿĀǅʰ']}
      - {subject: "@[`{©«´¶¹»¿×÷́\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: edges-of-ucp-blank
    clauses: [pcre2/ucp.posix]
    flags: [ucp]
    pattern: '[[:blank:]]+'
    subjects:
      - {subject: "\t \xA0\u180E\u2003", expect: ["\t \xA0\u180E\u2003"]}
      - {subject: "\x08\n\x1F!\x9F¡ÿĀǅʰ́\u061C٠\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: edges-of-ucp-cntrl
    clauses: [pcre2/ucp.posix]
    flags: [ucp]
    pattern: '[[:cntrl:]]+'
    subjects:
      - {subject: "\x1F\x7F\x9F", expect: ["\x1F\x7F\x9F"]}
      - {subject: " ~\xA0ÿĀǅʰ́\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: edges-of-ucp-digit
    clauses: [pcre2/ucp.posix]
    flags: [ucp]
    pattern: '[[:digit:]]+'
    subjects:
      - {subject: '09٠', expect: ['09٠']}
      - {subject: "/:ÿĀǅʰ́\u061C\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: edges-of-ucp-graph
    clauses: [pcre2/ucp.graph-and-print]
    flags: [ucp]
    pattern: '[[:graph:]]+'
    subjects:
      - {subject: "!~¡ÿĀǅʰ́٠\u200B‿\u206A€Ⅰ", expect: ["!~¡ÿĀǅʰ́٠\u200B‿\u206A€Ⅰ"]}
      - {subject: " \x7F\xA0\u061C\u180E\u2003\u2028\u2065\u2066\u2069\uE000", expect: no-match}
  - id: edges-of-negated-ucp-graph
    clauses: [pcre2/ucp.graph-and-print]
    flags: [ucp]
    pattern: '[[:^graph:]]+'
    subjects:
      - {subject: " \x7F\xA0\u061C\u180E\u2003\u2028\u2065\u2066\u2069\uE000", expect: [" \x7F\xA0\u061C\u180E\u2003\u2028\u2065\u2066\u2069\uE000"]}
      - {subject: "!~¡ÿĀǅʰ́٠\u200B‿\u206A€Ⅰ", expect: no-match}
  - id: edges-of-ucp-lower
    clauses: [pcre2/ucp.posix]
    flags: [ucp]
    pattern: '[[:lower:]]+'
    subjects:
      - {subject: 'azµßöøÿ', expect: ['azµßöøÿ']}
      - {subject: "`{´¶Þ÷Āǅʰ́\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: edges-of-ucp-print
    clauses: [pcre2/ucp.graph-and-print]
    flags: [ucp]
    pattern: '[[:print:]]+'
    subjects:
      - {subject: " ~\xA0ÿĀǅʰ́٠\u180E\u2003\u200B‿\u206A€Ⅰ", expect: [" ~\xA0ÿĀǅʰ́٠\u180E\u2003\u200B‿\u206A€Ⅰ"]}
      - {subject: "\x1F\x7F\x9F\u061C\u2028\u2065\u2066\u2069\uE000", expect: no-match}
  - id: edges-of-negated-ucp-print
    clauses: [pcre2/ucp.graph-and-print]
    flags: [ucp]
    pattern: '[[:^print:]]+'
    subjects:
      - {subject: "\x1F\x7F\x9F\u061C\u2028\u2065\u2066\u2069\uE000", expect: ["\x1F\x7F\x9F\u061C\u2028\u2065\u2066\u2069\uE000"]}
      - {subject: " ~\xA0ÿĀǅʰ́٠\u180E\u2003\u200B‿\u206A€Ⅰ", expect: no-match}
  - id: edges-of-ucp-punct
    clauses: [pcre2/ucp.punct]
    flags: [ucp]
    pattern: '[[:punct:]]+'
    subjects:
      - {subject: '!/:@[`{~¡§«¶·»¿‿', expect: ['!/:@[`{~¡§«¶·»¿‿']}
      - {subject: " 09AZaz\x7F\xA0¢¦¨ª¬µ¸º¼¾ÀÿĀǅʰ́\u061C٠\u180E\u2003\u200B\u2028\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: edges-of-negated-ucp-punct
    clauses: [pcre2/ucp.punct]
    flags: [ucp]
    pattern: '[[:^punct:]]+'
    subjects:
      - {subject: " 09AZaz\x7F\xA0¢¦¨ª¬µ¸º¼¾ÀÿĀǅʰ́\u061C٠\u180E\u2003\u200B\u2028\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: [" 09AZaz\x7F\xA0¢¦¨ª¬µ¸º¼¾ÀÿĀǅʰ́\u061C٠\u180E\u2003\u200B\u2028\u2065\u2066\u2069\u206A€Ⅰ\uE000"]}
      - {subject: '!/:@[`{~¡§«¶·»¿‿', expect: no-match}
  - id: edges-of-ucp-punct-beside-a-separator
    clauses: [pcre2/ucp.punct]
    flags: [ucp]
    pattern: '[[:punct:]\x{2029}]+'
    subjects:
      - {subject: "!/:@[`{~\u2029‿", expect: ["!/:@[`{~\u2029‿"]}
      - {subject: " 09AZaz\x7FÿĀǅʰ́\u061C٠\u180E\u2003\u200B\u2028\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: edges-of-ucp-space
    clauses: [pcre2/ucp.posix]
    flags: [ucp]
    pattern: '[[:space:]]+'
    subjects:
      - {subject: "\t\r \x85\xA0\u180E\u2003\u2028", expect: ["\t\r \x85\xA0\u180E\u2003\u2028"]}
      - {subject: "\x08\x0E\x1F!\x84\x86\x9F¡ÿĀǅʰ́\u061C٠\u200B‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: edges-of-negated-ucp-space
    clauses: [pcre2/ucp.posix]
    flags: [ucp]
    pattern: '[[:^space:]]+'
    subjects:
      - {subject: "\x08\x0E\x1F!\x84\x86\x9F¡ÿĀǅʰ́\u061C٠\u200B‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: ["\x08\x0E\x1F!\x84\x86\x9F¡ÿĀǅʰ́\u061C٠\u200B‿\u2065\u2066\u2069\u206A€Ⅰ\uE000"]}
      - {subject: "\t\r \x85\xA0\u180E\u2003\u2028", expect: no-match}
  - id: edges-of-ucp-space-beside-a-separator
    clauses: [pcre2/ucp.posix]
    flags: [ucp]
    pattern: '[[:space:]\x{2029}]+'
    subjects:
      - {subject: "\t\r \u180E\u2003\u2028\u2029", expect: ["\t\r \u180E\u2003\u2028\u2029"]}
      - {subject: "\x08\x0E\x1F!ÿĀǅʰ́\u061C٠\u200B‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: edges-of-ucp-upper
    clauses: [pcre2/ucp.posix]
    flags: [ucp]
    pattern: '[[:upper:]]+'
    subjects:
      - {subject: 'AZÀÖØÞĀ', expect: ['AZÀÖØÞĀ']}
      - {subject: "@[¿×ßÿǅʰ́\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: edges-of-ucp-word
    dialects: [pcre2@10.47]
    clauses: [pcre2/ucp.posix]
    flags: [ucp]
    pattern: '[[:word:]]+'
    subjects:
      - {subject: '09AZ_azª²³µ¹º¼¾ÀÖØöøÿĀǅʰ́٠‿Ⅰ', expect: ['09AZ_azª²³µ¹º¼¾ÀÖØöøÿĀǅʰ́٠‿Ⅰ']}
      - {subject: "/:@[^`{©«±´¶¸»¿×÷\u061C\u180E\u2003\u200B\u2028\u2065\u2066\u2069\u206A€\uE000", expect: no-match}
  - id: edges-of-negated-ucp-word
    dialects: [pcre2@10.47]
    clauses: [pcre2/ucp.posix]
    flags: [ucp]
    pattern: '[[:^word:]]+'
    subjects:
      - {subject: "/:@[^`{©«±´¶¸»¿×÷\u061C\u180E\u2003\u200B\u2028\u2065\u2066\u2069\u206A€\uE000", expect: ["/:@[^`{©«±´¶¸»¿×÷\u061C\u180E\u2003\u200B\u2028\u2065\u2066\u2069\u206A€\uE000"]}
      - {subject: '09AZ_azª²³µ¹º¼¾ÀÖØöøÿĀǅʰ́٠‿Ⅰ', expect: no-match}
  - id: edges-of-ucp-word-beside-a-separator
    dialects: [pcre2@10.47]
    clauses: [pcre2/ucp.posix]
    flags: [ucp]
    pattern: '[[:word:]\x{2029}]+'
    subjects:
      - {subject: "09AZ_azÿĀǅʰ́٠\u2029‿Ⅰ", expect: ["09AZ_azÿĀǅʰ́٠\u2029‿Ⅰ"]}
      - {subject: "/:@[^`{\u061C\u180E\u2003\u200B\u2028\u2065\u2066\u2069\u206A€\uE000", expect: no-match}
  - id: edges-of-ucp-xdigit
    dialects: [pcre2@10.47]
    clauses: [pcre2/ucp.xdigit]
    flags: [ucp]
    pattern: '[[:xdigit:]]+'
    subjects:
      - {subject: '09AFaf０９ＡＦａｆ', expect: ['09AFaf０９ＡＦａｆ']}
      - {subject: '/:@G`g／：＠Ｇ｀ｇ', expect: no-match}
  - id: edges-of-negated-ucp-xdigit
    dialects: [pcre2@10.47]
    clauses: [pcre2/ucp.xdigit]
    flags: [ucp]
    pattern: '[[:^xdigit:]]+'
    subjects:
      - {subject: '/:@G`g／：＠Ｇ｀ｇ', expect: ['/:@G`g／：＠Ｇ｀ｇ']}
      - {subject: '09AFaf０９ＡＦａｆ', expect: no-match}
  - id: edges-of-ucp-xdigit-beside-a-separator
    dialects: [pcre2@10.47]
    clauses: [pcre2/ucp.xdigit]
    flags: [ucp]
    pattern: '[[:xdigit:]\x{2029}]+'
    subjects:
      - {subject: "09AFaf\u2029０９ＡＦａｆ", expect: ["09AFaf\u2029０９ＡＦａｆ"]}
      - {subject: '/:@G`g／：＠Ｇ｀ｇ', expect: no-match}
  - id: edges-of-horizontal-space
    clauses: [pcre2/escapes.horizontal]
    pattern: '\h+'
    subjects:
      - {subject: "\t \xA0\u1680\u180E\u2000\u200A\u202F\u205F\u3000", expect: ["\t \xA0\u1680\u180E\u2000\u200A\u202F\u205F\u3000"]}
      - {subject: "\x08\n\x1F!\x9F¡ᙿᚁ᠍᠏\u1FFF\u200B\u202E‰⁞\u2060\u2FFF、", expect: no-match}
  - id: edges-of-horizontal-space-in-a-class
    clauses: [pcre2/escapes.horizontal]
    pattern: '[\ha]+'
    subjects:
      - {subject: "\t a\xA0\u1680\u180E\u2000\u200A\u202F\u205F\u3000", expect: ["\t a\xA0\u1680\u180E\u2000\u200A\u202F\u205F\u3000"]}
      - {subject: "\x08\n\x1F!`b\x9F¡ᙿᚁ᠍᠏\u1FFF\u200B\u202E‰⁞\u2060\u2FFF、", expect: no-match}
  - id: edges-of-non-horizontal-space
    clauses: [pcre2/escapes.horizontal]
    pattern: '\H+'
    subjects:
      - {subject: "\x08\n\x1F!\x9F¡ᙿᚁ᠍᠏\u1FFF\u200B\u202E‰⁞\u2060\u2FFF、", expect: ["\x08\n\x1F!\x9F¡ᙿᚁ᠍᠏\u1FFF\u200B\u202E‰⁞\u2060\u2FFF、"]}
      - {subject: "\t \xA0\u1680\u180E\u2000\u200A\u202F\u205F\u3000", expect: no-match}
  - id: edges-of-non-horizontal-space-in-a-class
    clauses: [pcre2/escapes.horizontal]
    pattern: '[\Ha]+'
    subjects:
      - {subject: "\x08\n\x1F!\x9F¡ᙿᚁ᠍᠏\u1FFF\u200B\u202E‰⁞\u2060\u2FFF、", expect: ["\x08\n\x1F!\x9F¡ᙿᚁ᠍᠏\u1FFF\u200B\u202E‰⁞\u2060\u2FFF、"]}
      - {subject: "\t \xA0\u1680\u180E\u2000\u200A\u202F\u205F\u3000", expect: no-match}
  - id: edges-of-vertical-space
    clauses: [pcre2/escapes.vertical]
    pattern: '\v+'
    subjects:
      - {subject: "\n\r\x85\u2028\u2029", expect: ["\n\r\x85\u2028\u2029"]}
      - {subject: "\t\x0E\x84\x86‧\u202A", expect: no-match}
  - id: edges-of-vertical-space-in-a-class
    clauses: [pcre2/escapes.vertical]
    pattern: '[\va]+'
    subjects:
      - {subject: "\n\ra\x85\u2028\u2029", expect: ["\n\ra\x85\u2028\u2029"]}
      - {subject: "\t\x0E`b\x84\x86‧\u202A", expect: no-match}
  - id: edges-of-non-vertical-space
    clauses: [pcre2/escapes.vertical]
    pattern: '\V+'
    subjects:
      - {subject: "\t\x0E\x84\x86‧\u202A", expect: ["\t\x0E\x84\x86‧\u202A"]}
      - {subject: "\n\r\x85\u2028\u2029", expect: no-match}
  - id: edges-of-non-vertical-space-in-a-class
    clauses: [pcre2/escapes.vertical]
    pattern: '[\Va]+'
    subjects:
      - {subject: "\t\x0E\x84\x86‧\u202A", expect: ["\t\x0E\x84\x86‧\u202A"]}
      - {subject: "\n\r\x85\u2028\u2029", expect: no-match}
  - id: edges-of-cased-letter-in-a-class
    clauses: [gregex/square-brackets.properties-in-class, pcre2/properties.cased-letter]
    pattern: '[\p{L&}#]+'
    subjects:
      - {subject: '#AZazµÀÿĀāǅ', expect: ['#AZazµÀÿĀāǅ']}
      - {subject: "\"$@[`{´¶¿ʰ́\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: edges-of-negated-cased-letter-in-a-class
    clauses: [gregex/square-brackets.properties-in-class, pcre2/properties.cased-letter]
    pattern: '[\P{L&}\x{3000}]+'
    subjects:
      - {subject: '@[`{´¶¿ʰ', expect: ['@[`{´¶¿ʰ']}
      - {subject: 'AZazµÀāǅ', expect: no-match}
  - id: edges-of-major-category-in-a-class
    clauses: [gregex/square-brackets.properties-in-class]
    pattern: '[\p{N}#]+'
    subjects:
      - {subject: '#019²³¹¼¾٠Ⅰ', expect: ['#019²³¹¼¾٠Ⅰ']}
      - {subject: "\"$/:a±´¸º»¿ÿĀǅʰ́\u061C\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€\uE000", expect: no-match}
  - id: edges-of-negated-major-category-in-a-class
    clauses: [gregex/square-brackets.properties-in-class]
    pattern: '[\P{N}\x{3000}]+'
    subjects:
      - {subject: '/:a±´¸º»¿', expect: ['/:a±´¸º»¿']}
      - {subject: '019²³¹¼¾Ⅰ', expect: no-match}
  - id: edges-of-category-in-a-class
    clauses: [gregex/square-brackets.properties-in-class]
    pattern: '[\p{Lu}#]+'
    subjects:
      - {subject: '#AZÀĀ𐐀', expect: ['#AZÀĀ𐐀']}
      - {subject: "\"$@[¿ÿāǅʰ́\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: edges-of-negated-category-in-a-class
    clauses: [gregex/square-brackets.properties-in-class]
    pattern: '[\P{Lu}\x{3000}]+'
    subjects:
      - {subject: '@[¿ā', expect: ['@[¿ā']}
      - {subject: 'AZÀĀ𐐀', expect: no-match}
  - id: edges-of-script-in-a-class
    clauses: [gregex/square-brackets.properties-in-class, pcre2/properties.script-keys]
    pattern: '[\p{sc:Greek}#]+'
    subjects:
      - {subject: '#Ωαἀ', expect: ['#Ωαἀ']}
      - {subject: "\"$ÿĀǅʰ́͂\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: edges-of-negated-script-in-a-class
    clauses: [gregex/square-brackets.properties-in-class, pcre2/properties.script-keys]
    pattern: '[\P{sc:Greek}\x{3000}]+'
    subjects:
      - {subject: '͂', expect: ['͂']}
      - {subject: 'Ωαἀ', expect: no-match}
  - id: edges-of-script-extension-in-a-class
    clauses: [gregex/square-brackets.properties-in-class, pcre2/properties.script-keys]
    pattern: '[\p{scx:Hiragana}#]+'
    subjects:
      - {subject: '#、あー', expect: ['#、あー']}
      - {subject: "\"$ÿĀǅʰ́\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰア\uE000", expect: no-match}
  - id: edges-of-negated-script-extension-in-a-class
    clauses: [gregex/square-brackets.properties-in-class, pcre2/properties.script-keys]
    pattern: '[\P{scx:Hiragana}\x{3000}]+'
    subjects:
      - {subject: 'ア', expect: ['ア']}
      - {subject: '、あー', expect: no-match}
  - id: edges-of-alphanumeric-in-a-class
    clauses: [gregex/square-brackets.properties-in-class, pcre2/properties.special]
    pattern: '[\p{Xan}#]+'
    subjects:
      - {subject: '#019AZazª²³µ¹º¼¾ÀÿĀǅʰ٠Ⅰ', expect: ['#019AZazª²³µ¹º¼¾ÀÿĀǅʰ٠Ⅰ']}
      - {subject: "\"$/:@[_`{©«±´¶¸»¿́\u061C\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€\uE000", expect: no-match}
  - id: edges-of-negated-alphanumeric-in-a-class
    clauses: [gregex/square-brackets.properties-in-class, pcre2/properties.special]
    pattern: '[\P{Xan}\x{3000}]+'
    subjects:
      - {subject: '/:@[_`{©«±´¶¸»¿', expect: ['/:@[_`{©«±´¶¸»¿']}
      - {subject: '019AZazª²³µ¹º¼¾ÀⅠ', expect: no-match}
  - id: edges-of-alphanumeric
    clauses: [pcre2/properties.special]
    pattern: '\p{Xan}+'
    subjects:
      - {subject: '019AZazª²³µ¹º¼¾ÀÿĀǅʰ٠Ⅰ', expect: ['019AZazª²³µ¹º¼¾ÀÿĀǅʰ٠Ⅰ']}
      - {subject: "/:@[_`{©«±´¶¸»¿́\u061C\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€\uE000", expect: no-match}
  - id: edges-of-space-property-in-a-class
    clauses: [gregex/square-brackets.properties-in-class, pcre2/properties.special]
    pattern: '[\p{Xsp}#]+'
    subjects:
      - {subject: "\t\r #\x85\xA0\u180E\u2003\u2028", expect: ["\t\r #\x85\xA0\u180E\u2003\u2028"]}
      - {subject: "\x08\x0E\x1F!\"$a\x84\x86\x9F¡ÿĀǅʰ́\u061C٠\u200B‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: edges-of-negated-space-property-in-a-class
    clauses: [gregex/square-brackets.properties-in-class, pcre2/properties.special]
    pattern: '[\P{Xsp}\x{3000}]+'
    subjects:
      - {subject: "\x08\x0E\x1F!a\x84\x86\x9F¡", expect: ["\x08\x0E\x1F!a\x84\x86\x9F¡"]}
      - {subject: "\t\r \x85\xA0\u2003\u2028", expect: no-match}
  - id: edges-of-space-property
    clauses: [pcre2/properties.special]
    pattern: '\p{Xsp}+'
    subjects:
      - {subject: "\t\r \x85\xA0\u180E\u2003\u2028", expect: ["\t\r \x85\xA0\u180E\u2003\u2028"]}
      - {subject: "\x08\x0E\x1F!a\x84\x86\x9F¡ÿĀǅʰ́\u061C٠\u200B‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: edges-of-word-property-in-a-class
    dialects: [pcre2@10.47]
    clauses: [gregex/square-brackets.properties-in-class, pcre2/properties.special]
    pattern: '[\p{Xwd}#]+'
    subjects:
      - {subject: '#09AZ_azª²³µ¹º¼¾ÀÿĀǅʰ́٠‿Ⅰ', expect: ['#09AZ_azª²³µ¹º¼¾ÀÿĀǅʰ́٠‿Ⅰ']}
      - {subject: "\"$-/:@[^`{©«±´¶¸»¿\u061C\u180E\u2003\u200B\u2028\u2065\u2066\u2069\u206A€\uE000", expect: no-match}
  - id: edges-of-negated-word-property-in-a-class
    clauses: [gregex/square-brackets.properties-in-class, pcre2/properties.special]
    pattern: '[\P{Xwd}\x{3000}]+'
    subjects:
      - {subject: '-/:@[^`{©«±´¶¸»¿', expect: ['-/:@[^`{©«±´¶¸»¿']}
      - {subject: '09AZ_azª²³µ¹º¼¾ÀⅠ', expect: no-match}
  - id: edges-of-word-property
    dialects: [pcre2@10.47]
    clauses: [pcre2/properties.special]
    pattern: '\p{Xwd}+'
    subjects:
      - {subject: '09AZ_azª²³µ¹º¼¾ÀÿĀǅʰ́٠‿Ⅰ', expect: ['09AZ_azª²³µ¹º¼¾ÀÿĀǅʰ́٠‿Ⅰ']}
      - {subject: "-/:@[^`{©«±´¶¸»¿\u061C\u180E\u2003\u200B\u2028\u2065\u2066\u2069\u206A€\uE000", expect: no-match}
  - id: edges-of-universal-name-in-a-class
    clauses: [gregex/square-brackets.properties-in-class, pcre2/properties.special]
    pattern: '[\p{Xuc}#]+'
    subjects:
      - {subject: "#$@`\xA0ÿĀǅʰ́\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uD7FF\uE000", expect: ["#$@`\xA0ÿĀǅʰ́\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uD7FF\uE000"]}
      - {subject: "\"%?A_a\x9F", expect: no-match}
  - id: edges-of-negated-universal-name-in-a-class
    clauses: [gregex/square-brackets.properties-in-class, pcre2/properties.special]
    pattern: '[\P{Xuc}\x{3000}]+'
    subjects:
      - {subject: "#%?A_a\x9F", expect: ["#%?A_a\x9F"]}
      - {subject: "$@`\xA0\uD7FF\uE000", expect: no-match}
  - id: edges-of-universal-name
    clauses: [pcre2/properties.special]
    pattern: '\p{Xuc}+'
    subjects:
      - {subject: "$@`\xA0ÿĀǅʰ́\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uD7FF\uE000", expect: ["$@`\xA0ÿĀǅʰ́\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uD7FF\uE000"]}
      - {subject: "#%?A_a\x9F", expect: no-match}
  - id: edges-of-bidi-class-in-a-class
    clauses: [gregex/square-brackets.properties-in-class, pcre2/properties.bidi]
    pattern: '[\p{bc:R}#]+'
    subjects:
      - {subject: '#אב', expect: ['#אב']}
      - {subject: "\"$ÿĀǅʰ́\u061Cا٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: edges-of-negated-bidi-class-in-a-class
    clauses: [gregex/square-brackets.properties-in-class, pcre2/properties.bidi]
    pattern: '[\P{bc:R}\x{3000}]+'
    subjects:
      - {subject: 'ا', expect: ['ا']}
      - {subject: 'אב', expect: no-match}
  - id: edges-of-binary-property-in-a-class
    clauses: [gregex/square-brackets.properties-in-class, pcre2/properties.binary]
    pattern: '[\p{Math}#]+'
    subjects:
      - {subject: '#+<>^|~¬±∑', expect: ['#+<>^|~¬±∑']}
      - {subject: "\"$*,-;?]_{}\x7F«\xAD°²ÿĀǅʰ́\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: edges-of-negated-binary-property-in-a-class
    clauses: [gregex/square-brackets.properties-in-class, pcre2/properties.binary]
    pattern: '[\P{Math}\x{3000}]+'
    subjects:
      - {subject: "*,-;?]_{}\x7F«\xAD°²", expect: ["*,-;?]_{}\x7F«\xAD°²"]}
      - {subject: '+<>^|~¬±∑', expect: no-match}
  - id: range-ending-before-u0080
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[\x{7d}-\x{7f}]+'
    subjects:
      - {subject: "}~\x7F", expect: ["}~\x7F"]}
      - {subject: "|\x80", expect: no-match}
  - id: range-ending-at-u0080
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[\x{7d}-\x{80}]+'
    subjects:
      - {subject: "}~\x7F\x80", expect: ["}~\x7F\x80"]}
      - {subject: "|\x81", expect: no-match}
  - id: range-starting-at-u0080
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[\x{80}-\x{83}]+'
    subjects:
      - {subject: "\x80\x81\x82\x83", expect: ["\x80\x81\x82\x83"]}
      - {subject: "\x7F\x84", expect: no-match}
  - id: range-across-u0080
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[\x{7f}-\x{81}]+'
    subjects:
      - {subject: "\x7F\x80\x81", expect: ["\x7F\x80\x81"]}
      - {subject: "~\x82", expect: no-match}
  - id: range-ending-before-u0100
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[\x{fd}-\x{ff}]+'
    subjects:
      - {subject: 'ýþÿ', expect: ['ýþÿ']}
      - {subject: 'üĀ', expect: no-match}
  - id: range-ending-at-u0100
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[\x{fd}-\x{100}]+'
    subjects:
      - {subject: 'ýþÿĀ', expect: ['ýþÿĀ']}
      - {subject: 'üā', expect: no-match}
  - id: range-starting-at-u0100
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[\x{100}-\x{103}]+'
    subjects:
      - {subject: 'ĀāĂă', expect: ['ĀāĂă']}
      - {subject: 'ÿĄ', expect: no-match}
  - id: range-across-u0100
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[\x{ff}-\x{101}]+'
    subjects:
      - {subject: 'ÿĀā', expect: ['ÿĀā']}
      - {subject: 'þĂ', expect: no-match}
  - id: range-ending-before-u0800
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[\x{7fd}-\x{7ff}]+'
    subjects:
      - {subject: '߽߾߿', expect: ['߽߾߿']}
      - {subject: "\u07FCࠀ", expect: no-match}
  - id: range-ending-at-u0800
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[\x{7fd}-\x{800}]+'
    subjects:
      - {subject: '߽߾߿ࠀ', expect: ['߽߾߿ࠀ']}
      - {subject: "\u07FCࠁ", expect: no-match}
  - id: range-starting-at-u0800
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[\x{800}-\x{803}]+'
    subjects:
      - {subject: 'ࠀࠁࠂࠃ', expect: ['ࠀࠁࠂࠃ']}
      - {subject: '߿ࠄ', expect: no-match}
  - id: range-across-u0800
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[\x{7ff}-\x{801}]+'
    subjects:
      - {subject: '߿ࠀࠁ', expect: ['߿ࠀࠁ']}
      - {subject: '߾ࠂ', expect: no-match}
  - id: long-class-with-range-ending-before-u8000
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[\x{200}\x{210}-\x{212}\x{220}\x{230}-\x{231}\x{240}\x{250}\x{260}\x{7ffd}-\x{7fff}]+'
    subjects:
      - {subject: 'Ȑȑɠ翽翾翿', expect: ['Ȑȑɠ翽翾翿']}
      - {subject: 'ȏɟɡ翼耀', expect: no-match}
  - id: long-class-with-range-ending-at-u8000
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[\x{200}\x{210}-\x{212}\x{220}\x{230}-\x{231}\x{240}\x{250}\x{260}\x{7ffd}-\x{8000}]+'
    subjects:
      - {subject: 'Ȑȑɠ翽翾翿耀', expect: ['Ȑȑɠ翽翾翿耀']}
      - {subject: 'ȏɟɡ翼老', expect: no-match}
  - id: long-class-with-range-starting-at-u8000
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[\x{200}\x{210}-\x{212}\x{220}\x{230}-\x{231}\x{240}\x{250}\x{260}\x{8000}-\x{8003}]+'
    subjects:
      - {subject: 'Ȑȑɠ耀老耂考', expect: ['Ȑȑɠ耀老耂考']}
      - {subject: 'ȏɟɡ翿耄', expect: no-match}
  - id: range-across-u8000
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[\x{7fff}-\x{8001}]+'
    subjects:
      - {subject: '翿耀老', expect: ['翿耀老']}
      - {subject: '翾耂', expect: no-match}
  - id: long-class-with-range-across-u8000
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[\x{200}\x{210}-\x{212}\x{220}\x{230}-\x{231}\x{240}\x{250}\x{260}\x{7fff}-\x{8001}]+'
    subjects:
      - {subject: 'Ȑȑɠ翿耀老', expect: ['Ȑȑɠ翿耀老']}
      - {subject: 'ȏɟɡ翾耂', expect: no-match}
  - id: long-class-with-range-ending-before-u10000
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[\x{200}\x{210}-\x{212}\x{220}\x{230}-\x{231}\x{240}\x{250}\x{260}\x{fffd}-\x{ffff}]+'
    subjects:
      - {subject: "Ȑȑɠ�\uFFFE\uFFFF", expect: ["Ȑȑɠ�\uFFFE\uFFFF"]}
      - {subject: 'ȏɟɡ￼𐀀', expect: no-match}
  - id: long-class-with-range-ending-at-u10000
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[\x{200}\x{210}-\x{212}\x{220}\x{230}-\x{231}\x{240}\x{250}\x{260}\x{fffd}-\x{10000}]+'
    subjects:
      - {subject: "Ȑȑɠ�\uFFFE\uFFFF𐀀", expect: ["Ȑȑɠ�\uFFFE\uFFFF𐀀"]}
      - {subject: 'ȏɟɡ￼𐀁', expect: no-match}
  - id: long-class-with-range-starting-at-u10000
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[\x{200}\x{210}-\x{212}\x{220}\x{230}-\x{231}\x{240}\x{250}\x{260}\x{10000}-\x{10003}]+'
    subjects:
      - {subject: 'Ȑȑɠ𐀀𐀁𐀂𐀃', expect: ['Ȑȑɠ𐀀𐀁𐀂𐀃']}
      - {subject: "ȏɟɡ\uFFFF𐀄", expect: no-match}
  - id: range-across-u10000
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[\x{ffff}-\x{10001}]+'
    subjects:
      - {subject: "\uFFFF𐀀𐀁", expect: ["\uFFFF𐀀𐀁"]}
      - {subject: "\uFFFE𐀂", expect: no-match}
  - id: long-class-with-range-across-u10000
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[\x{200}\x{210}-\x{212}\x{220}\x{230}-\x{231}\x{240}\x{250}\x{260}\x{ffff}-\x{10001}]+'
    subjects:
      - {subject: "Ȑȑɠ\uFFFF𐀀𐀁", expect: ["Ȑȑɠ\uFFFF𐀀𐀁"]}
      - {subject: "ȏɟɡ\uFFFE𐀂", expect: no-match}
  - id: long-class-with-members-in-each-plane
    clauses: [gregex/square-brackets.wide-members]
    pattern: '[\x{200}\x{210}-\x{212}\x{220}\x{230}-\x{231}\x{240}\x{250}\x{260}\x{7fff}\x{8001}\x{ffff}\x{10001}\x{20000}-\x{20002}\x{10ffff}]+'
    subjects:
      - {subject: "ȀȑȒ翿老\uFFFF𐀁𠀀𠀁𠀂\U0010FFFF", expect: ["ȀȑȒ翿老\uFFFF𐀁𠀀𠀁𠀂\U0010FFFF"]}
      - {subject: "ǿȁȓ翾耀耂\uFFFE𐀀𐀂\U0001FFFF𠀃\U0010FFFE", expect: no-match}
  - id: long-negated-class-with-range-over-planes
    clauses: [gregex/square-brackets.wide-range, gregex/square-brackets.negation]
    pattern: '[^\x{200}\x{210}-\x{212}\x{220}\x{230}-\x{231}\x{240}\x{250}\x{260}\x{7000}-\x{20000}]+'
    subjects:
      - {subject: "ǿȁȲ濿𠀁\U0010FFFE\U0010FFFF", expect: ["ǿȁȲ濿𠀁\U0010FFFE\U0010FFFF"]}
      - {subject: "ȀȰȱ瀀瀁翿耀老\uFFFF𐀀𐀁\U0001FFFF𠀀", expect: no-match}
  - id: long-class-with-range-to-the-last-code
    clauses: [gregex/square-brackets.wide-range]
    pattern: '[\x{200}\x{210}-\x{212}\x{220}\x{230}-\x{231}\x{240}\x{250}\x{260}\x{9000}-\x{10ffff}]+'
    subjects:
      - {subject: "Ȁ退送\uFFFF𐀀𐀁\U0010FFFE\U0010FFFF", expect: ["Ȁ退送\uFFFF𐀀𐀁\U0010FFFE\U0010FFFF"]}
      - {subject: 'ǿȁ迿', expect: no-match}
