# POSIX classes that share their brackets. The subjects are those of set-edges.yaml.
# The answers are those on which the reference, and the interpreter and JIT of each release listed, agree.
format: 1
cases:
  - id: ucp-alnum-beside-a-letter
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/posix-classes.mixed-example]
    flags: [ucp]
    pattern: '[一[:alnum:]]+'
    subjects:
      - {subject: '09AZazª²³µ¹º¼¾ÀÖØöøÿĀǅʰ٠Ⅰ', expect: ['09AZazª²³µ¹º¼¾ÀÖØöøÿĀǅʰ٠Ⅰ']}
      - {subject: "/:@[`{©«±´¶¸»¿×÷́\u061C\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€\uE000", expect: no-match}
  - id: ucp-alnum-in-a-negated-class
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/square-brackets.negation]
    flags: [ucp]
    pattern: '[^[:alnum:]~]+'
    subjects:
      - {subject: '09AZazª²³µ¹º¼¾ÀÖØöøÿĀǅʰ٠Ⅰ', expect: no-match}
      - {subject: "/:@[`{©«±´¶¸»¿×÷́\u061C\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€\uE000", expect: ["/:@[`{©«±´¶¸»¿×÷́\u061C\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€\uE000"]}
  - id: ucp-alpha-beside-a-letter
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/posix-classes.mixed-example]
    flags: [ucp]
    pattern: '[一[:alpha:]]+'
    subjects:
      - {subject: 'AZazªµºÀÖØöøÿĀǅʰ', expect: ['AZazªµºÀÖØöøÿĀǅʰ']}
      - {subject: "@[`{©«´¶¹»¿×÷́\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: ucp-alpha-in-a-negated-class
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/square-brackets.negation]
    flags: [ucp]
    pattern: '[^[:alpha:]~]+'
    subjects:
      - {subject: 'AZazªµºÀÖØöøÿĀǅʰ', expect: no-match}
      - {subject: "@[`{©«´¶¹»¿×÷́\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: ["@[`{©«´¶¹»¿×÷́\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000"]}
  - id: ucp-blank-beside-a-letter
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/posix-classes.mixed-example]
    flags: [ucp]
    pattern: '[一[:blank:]]+'
    subjects:
      - {subject: "\t \xA0\u180E\u2003", expect: ["\t \xA0\u180E\u2003"]}
      - {subject: "\x08\n\x1F!\x9F¡ÿĀǅʰ́\u061C٠\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: ucp-blank-in-a-negated-class
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/square-brackets.negation]
    flags: [ucp]
    pattern: '[^[:blank:]~]+'
    subjects:
      - {subject: "\t \xA0\u180E\u2003", expect: no-match}
      - {subject: "\x08\n\x1F!\x9F¡ÿĀǅʰ́\u061C٠\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: ["\x08\n\x1F!\x9F¡ÿĀǅʰ́\u061C٠\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000"]}
  - id: ucp-cntrl-beside-a-letter
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/posix-classes.mixed-example]
    flags: [ucp]
    pattern: '[一[:cntrl:]]+'
    subjects:
      - {subject: "\x1F\x7F\x9F", expect: ["\x1F\x7F\x9F"]}
      - {subject: " ~\xA0ÿĀǅʰ́\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: ucp-cntrl-in-a-negated-class
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/square-brackets.negation]
    flags: [ucp]
    pattern: '[^[:cntrl:]~]+'
    subjects:
      - {subject: "\x1F\x7F\x9F", expect: no-match}
      - {subject: " ~\xA0ÿĀǅʰ́\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: [' ']}
  - id: ucp-digit-beside-a-letter
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/posix-classes.mixed-example]
    flags: [ucp]
    pattern: '[一[:digit:]]+'
    subjects:
      - {subject: '09٠', expect: ['09٠']}
      - {subject: "/:ÿĀǅʰ́\u061C\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: ucp-digit-in-a-negated-class
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/square-brackets.negation]
    flags: [ucp]
    pattern: '[^[:digit:]~]+'
    subjects:
      - {subject: '09٠', expect: no-match}
      - {subject: "/:ÿĀǅʰ́\u061C\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: ["/:ÿĀǅʰ́\u061C\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000"]}
  - id: ucp-graph-beside-a-letter
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/posix-classes.mixed-example]
    flags: [ucp]
    pattern: '[一[:graph:]]+'
    subjects:
      - {subject: "!~¡ÿĀǅʰ́٠\u200B‿\u206A€Ⅰ", expect: ["!~¡ÿĀǅʰ́٠\u200B‿\u206A€Ⅰ"]}
      - {subject: " \x7F\xA0\u061C\u180E\u2003\u2028\u2065\u2066\u2069\uE000", expect: no-match}
  - id: ucp-graph-in-a-negated-class
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/square-brackets.negation]
    flags: [ucp]
    pattern: '[^[:graph:]~]+'
    subjects:
      - {subject: "!~¡ÿĀǅʰ́٠\u200B‿\u206A€Ⅰ", expect: no-match}
      - {subject: " \x7F\xA0\u061C\u180E\u2003\u2028\u2065\u2066\u2069\uE000", expect: [" \x7F\xA0\u061C\u180E\u2003\u2028\u2065\u2066\u2069\uE000"]}
  - id: ucp-lower-beside-a-letter
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/posix-classes.mixed-example]
    flags: [ucp]
    pattern: '[一[:lower:]]+'
    subjects:
      - {subject: 'azµßöøÿ', expect: ['azµßöøÿ']}
      - {subject: "`{´¶Þ÷Āǅʰ́\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: ucp-lower-in-a-negated-class
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/square-brackets.negation]
    flags: [ucp]
    pattern: '[^[:lower:]~]+'
    subjects:
      - {subject: 'azµßöøÿ', expect: no-match}
      - {subject: "`{´¶Þ÷Āǅʰ́\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: ["`{´¶Þ÷Āǅʰ́\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000"]}
  - id: ucp-print-beside-a-letter
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/posix-classes.mixed-example]
    flags: [ucp]
    pattern: '[一[:print:]]+'
    subjects:
      - {subject: " ~\xA0ÿĀǅʰ́٠\u180E\u2003\u200B‿\u206A€Ⅰ", expect: [" ~\xA0ÿĀǅʰ́٠\u180E\u2003\u200B‿\u206A€Ⅰ"]}
      - {subject: "\x1F\x7F\x9F\u061C\u2028\u2065\u2066\u2069\uE000", expect: no-match}
  - id: ucp-print-in-a-negated-class
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/square-brackets.negation]
    flags: [ucp]
    pattern: '[^[:print:]~]+'
    subjects:
      - {subject: " ~\xA0ÿĀǅʰ́٠\u180E\u2003\u200B‿\u206A€Ⅰ", expect: no-match}
      - {subject: "\x1F\x7F\x9F\u061C\u2028\u2065\u2066\u2069\uE000", expect: ["\x1F\x7F\x9F\u061C\u2028\u2065\u2066\u2069\uE000"]}
  - id: ucp-punct-beside-a-letter
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/posix-classes.mixed-example]
    flags: [ucp]
    pattern: '[一[:punct:]]+'
    subjects:
      - {subject: '!/:@[`{~¡§«¶·»¿‿', expect: ['!/:@[`{~¡§«¶·»¿‿']}
      - {subject: " 09AZaz\x7F\xA0¢¦¨ª¬µ¸º¼¾ÀÿĀǅʰ́\u061C٠\u180E\u2003\u200B\u2028\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: ucp-punct-in-a-negated-class
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/square-brackets.negation]
    flags: [ucp]
    pattern: '[^[:punct:]~]+'
    subjects:
      - {subject: '!/:@[`{~¡§«¶·»¿‿', expect: no-match}
      - {subject: " 09AZaz\x7F\xA0¢¦¨ª¬µ¸º¼¾ÀÿĀǅʰ́\u061C٠\u180E\u2003\u200B\u2028\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: [" 09AZaz\x7F\xA0¢¦¨ª¬µ¸º¼¾ÀÿĀǅʰ́\u061C٠\u180E\u2003\u200B\u2028\u2065\u2066\u2069\u206A€Ⅰ\uE000"]}
  - id: ucp-space-beside-a-letter
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/posix-classes.mixed-example]
    flags: [ucp]
    pattern: '[一[:space:]]+'
    subjects:
      - {subject: "\t\r \x85\xA0\u180E\u2003\u2028", expect: ["\t\r \x85\xA0\u180E\u2003\u2028"]}
      - {subject: "\x08\x0E\x1F!\x84\x86\x9F¡ÿĀǅʰ́\u061C٠\u200B‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: ucp-space-in-a-negated-class
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/square-brackets.negation]
    flags: [ucp]
    pattern: '[^[:space:]~]+'
    subjects:
      - {subject: "\t\r \x85\xA0\u180E\u2003\u2028", expect: no-match}
      - {subject: "\x08\x0E\x1F!\x84\x86\x9F¡ÿĀǅʰ́\u061C٠\u200B‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: ["\x08\x0E\x1F!\x84\x86\x9F¡ÿĀǅʰ́\u061C٠\u200B‿\u2065\u2066\u2069\u206A€Ⅰ\uE000"]}
  - id: ucp-upper-beside-a-letter
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/posix-classes.mixed-example]
    flags: [ucp]
    pattern: '[一[:upper:]]+'
    subjects:
      - {subject: 'AZÀÖØÞĀ', expect: ['AZÀÖØÞĀ']}
      - {subject: "@[¿×ßÿǅʰ́\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: no-match}
  - id: ucp-upper-in-a-negated-class
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/square-brackets.negation]
    flags: [ucp]
    pattern: '[^[:upper:]~]+'
    subjects:
      - {subject: 'AZÀÖØÞĀ', expect: no-match}
      - {subject: "@[¿×ßÿǅʰ́\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000", expect: ["@[¿×ßÿǅʰ́\u061C٠\u180E\u2003\u200B\u2028‿\u2065\u2066\u2069\u206A€Ⅰ\uE000"]}
  - id: ucp-word-beside-a-letter
    dialects: [pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/posix-classes.mixed-example]
    flags: [ucp]
    pattern: '[一[:word:]]+'
    subjects:
      - {subject: '09AZ_azª²³µ¹º¼¾ÀÖØöøÿĀǅʰ́٠‿Ⅰ', expect: ['09AZ_azª²³µ¹º¼¾ÀÖØöøÿĀǅʰ́٠‿Ⅰ']}
      - {subject: "/:@[^`{©«±´¶¸»¿×÷\u061C\u180E\u2003\u200B\u2028\u2065\u2066\u2069\u206A€\uE000", expect: no-match}
  - id: ucp-word-in-a-negated-class
    dialects: [pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/square-brackets.negation]
    flags: [ucp]
    pattern: '[^[:word:]~]+'
    subjects:
      - {subject: '09AZ_azª²³µ¹º¼¾ÀÖØöøÿĀǅʰ́٠‿Ⅰ', expect: no-match}
      - {subject: "/:@[^`{©«±´¶¸»¿×÷\u061C\u180E\u2003\u200B\u2028\u2065\u2066\u2069\u206A€\uE000", expect: ["/:@[^`{©«±´¶¸»¿×÷\u061C\u180E\u2003\u200B\u2028\u2065\u2066\u2069\u206A€\uE000"]}
  - id: ucp-xdigit-beside-a-letter
    dialects: [pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/posix-classes.mixed-example]
    flags: [ucp]
    pattern: '[一[:xdigit:]]+'
    subjects:
      - {subject: '09AFaf０９ＡＦａｆ', expect: ['09AFaf０９ＡＦａｆ']}
      - {subject: '/:@G`g／：＠Ｇ｀ｇ', expect: no-match}
  - id: ucp-xdigit-in-a-negated-class
    dialects: [pcre2@10.47]
    clauses: [pcre2/ucp.posix, gregex/square-brackets.negation]
    flags: [ucp]
    pattern: '[^[:xdigit:]~]+'
    subjects:
      - {subject: '09AFaf０９ＡＦａｆ', expect: no-match}
      - {subject: '/:@G`g／：＠Ｇ｀ｇ', expect: ['/:@G`g／：＠Ｇ｀ｇ']}
