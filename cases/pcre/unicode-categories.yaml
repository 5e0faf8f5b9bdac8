format: 1
dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: letter-category-covers-its-subcategories
    clauses:
      - gregex/unicode-properties.one-letter-categories
      - gregex/unicode-properties.major-categories
      - java/properties.categories
      - re2/properties.categories
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{L}+'
    subjects:
      - {subject: "A\u0394a\xDF\u01C5\u1F88\u02B0\u3005\u05D0\u4E00", expect: [{span: [0, 10]}]}
      - {subject: "\u03017_$ \t", expect: no-match}
  - id: upper-case-letter-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Lu}+'
    subjects:
      - {subject: "A\u0394", expect: ["A\u0394"]}
      - {subject: "a\xDF\u01C5\u1F88\u02B0\u3005\u05D0\u4E00", expect: no-match}
  - id: lower-case-letter-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Ll}+'
    subjects:
      - {subject: "a\xDF", expect: ["a\xDF"]}
      - {subject: "A\u0394\u01C5\u1F88\u02B0\u3005\u05D0\u4E00", expect: no-match}
  - id: title-case-letter-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Lt}+'
    subjects:
      - {subject: "\u01C5\u1F88", expect: ["\u01C5\u1F88"]}
      - {subject: "A\u0394a\xDF\u02B0\u3005\u05D0\u4E00", expect: no-match}
  - id: modifier-letter-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Lm}+'
    subjects:
      - {subject: "\u02B0\u3005", expect: ["\u02B0\u3005"]}
      - {subject: "A\u0394a\xDF\u01C5\u1F88\u05D0\u4E00", expect: no-match}
  - id: other-letter-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Lo}+'
    subjects:
      - {subject: "\u05D0\u4E00", expect: ["\u05D0\u4E00"]}
      - {subject: "A\u0394a\xDF\u01C5\u1F88\u02B0\u3005", expect: no-match}
  - id: mark-category-covers-its-subcategories
    clauses:
      - gregex/unicode-properties.one-letter-categories
      - gregex/unicode-properties.major-categories
      - java/properties.categories
      - re2/properties.categories
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{M}+'
    subjects:
      - {subject: "\u0301\u0903\u20DD", expect: ["\u0301\u0903\u20DD"]}
      - {subject: "A7_$ \t", expect: no-match}
  - id: non-spacing-mark-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Mn}+'
    subjects:
      - {subject: "\u0301", expect: ["\u0301"]}
      - {subject: "\u0903\u20DD", expect: no-match}
  - id: spacing-mark-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Mc}+'
    subjects:
      - {subject: "\u0903", expect: ["\u0903"]}
      - {subject: "\u0301\u20DD", expect: no-match}
  - id: enclosing-mark-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Me}+'
    subjects:
      - {subject: "\u20DD", expect: ["\u20DD"]}
      - {subject: "\u0301\u0903", expect: no-match}
  - id: number-category-covers-its-subcategories
    clauses:
      - gregex/unicode-properties.one-letter-categories
      - gregex/unicode-properties.major-categories
      - java/properties.categories
      - re2/properties.categories
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{N}+'
    subjects:
      - {subject: "7\u0660\u2160\xB2\xBD", expect: ["7\u0660\u2160\xB2\xBD"]}
      - {subject: "A\u0301_$ \t", expect: no-match}
  - id: decimal-number-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Nd}+'
    subjects:
      - {subject: "7\u0660", expect: ["7\u0660"]}
      - {subject: "\u2160\xB2\xBD", expect: no-match}
  - id: letter-number-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Nl}+'
    subjects:
      - {subject: "\u2160", expect: ["\u2160"]}
      - {subject: "7\u0660\xB2\xBD", expect: no-match}
  - id: other-number-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{No}+'
    subjects:
      - {subject: "\xB2\xBD", expect: ["\xB2\xBD"]}
      - {subject: "7\u0660\u2160", expect: no-match}
  - id: punctuation-category-covers-its-subcategories
    clauses:
      - gregex/unicode-properties.one-letter-categories
      - gregex/unicode-properties.major-categories
      - java/properties.categories
      - re2/properties.categories
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{P}+'
    subjects:
      - {subject: "_\u203F-\u2014([)]\u201C\u201D!#", expect: ["_\u203F-\u2014([)]\u201C\u201D!#"]}
      - {subject: "A\u03017$ \t", expect: no-match}
  - id: connector-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Pc}+'
    subjects:
      - {subject: "_\u203F", expect: ["_\u203F"]}
      - {subject: "-\u2014([)]\u201C\u201D!#", expect: no-match}
  - id: dash-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Pd}+'
    subjects:
      - {subject: "-\u2014", expect: ["-\u2014"]}
      - {subject: "_\u203F([)]\u201C\u201D!#", expect: no-match}
  - id: opening-punctuation-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Ps}+'
    subjects:
      - {subject: '([', expect: ['([']}
      - {subject: "_\u203F-\u2014)]\u201C\u201D!#", expect: no-match}
  - id: closing-punctuation-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Pe}+'
    subjects:
      - {subject: ')]', expect: [')]']}
      - {subject: "_\u203F-\u2014([\u201C\u201D!#", expect: no-match}
  - id: initial-quote-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Pi}+'
    subjects:
      - {subject: "\u201C", expect: ["\u201C"]}
      - {subject: "_\u203F-\u2014([)]\u201D!#", expect: no-match}
  - id: final-quote-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Pf}+'
    subjects:
      - {subject: "\u201D", expect: ["\u201D"]}
      - {subject: "_\u203F-\u2014([)]\u201C!#", expect: no-match}
  - id: other-punctuation-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Po}+'
    subjects:
      - {subject: '!#', expect: ['!#']}
      - {subject: "_\u203F-\u2014([)]\u201C\u201D", expect: no-match}
  - id: symbol-category-covers-its-subcategories
    clauses:
      - gregex/unicode-properties.one-letter-categories
      - gregex/unicode-properties.major-categories
      - java/properties.categories
      - re2/properties.categories
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{S}+'
    subjects:
      - {subject: "$\u20AC^`+\xD7\xA9", expect: ["$\u20AC^`+\xD7\xA9"]}
      - {subject: "A\u03017_ \t", expect: no-match}
  - id: currency-symbol-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Sc}+'
    subjects:
      - {subject: "$\u20AC", expect: ["$\u20AC"]}
      - {subject: "^`+\xD7\xA9", expect: no-match}
  - id: modifier-symbol-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Sk}+'
    subjects:
      - {subject: '^`', expect: ['^`']}
      - {subject: "$\u20AC+\xD7\xA9", expect: no-match}
  - id: mathematical-symbol-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Sm}+'
    subjects:
      - {subject: "+\xD7", expect: ["+\xD7"]}
      - {subject: "$\u20AC^`\xA9", expect: no-match}
  - id: other-symbol-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{So}+'
    subjects:
      - {subject: "\xA9", expect: ["\xA9"]}
      - {subject: "$\u20AC^`+\xD7", expect: no-match}
  - id: separator-category-covers-its-subcategories
    clauses:
      - gregex/unicode-properties.one-letter-categories
      - gregex/unicode-properties.major-categories
      - java/properties.categories
      - re2/properties.categories
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Z}+'
    subjects:
      - {subject: " \xA0\u3000\u2028\u2029", expect: [" \xA0\u3000\u2028\u2029"]}
      - {subject: "A\u03017_$\t", expect: no-match}
  - id: space-separator-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Zs}+'
    subjects:
      - {subject: " \xA0\u3000", expect: [" \xA0\u3000"]}
      - {subject: "\u2028\u2029", expect: no-match}
  - id: line-separator-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Zl}+'
    subjects:
      - {subject: "\u2028", expect: ["\u2028"]}
      - {subject: " \xA0\u3000\u2029", expect: no-match}
  - id: paragraph-separator-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories, re2/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\p{Zp}+'
    subjects:
      - {subject: "\u2029", expect: ["\u2029"]}
      - {subject: " \xA0\u3000\u2028", expect: no-match}
  - id: other-category-covers-its-subcategories
    clauses:
      - gregex/unicode-properties.one-letter-categories
      - gregex/unicode-properties.major-categories
      - java/properties.categories
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\p{C}+'
    subjects:
      - {subject: "\t\n\x85\xAD\u200E\uE000\U000F0000\u0378", expect: [{span: [0, 8]}]}
      - {subject: "A\u03017_$ ", expect: no-match}
  - id: control-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\p{Cc}+'
    subjects:
      - {subject: "\t\n\x85", expect: ["\t\n\x85"]}
      - {subject: "\xAD\u200E\uE000\U000F0000\u0378", expect: no-match}
  - id: format-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\p{Cf}+'
    subjects:
      - {subject: "\xAD\u200E", expect: ["\xAD\u200E"]}
      - {subject: "\t\n\x85\uE000\U000F0000\u0378", expect: no-match}
  - id: private-use-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\p{Co}+'
    subjects:
      - {subject: "\uE000\U000F0000", expect: ["\uE000\U000F0000"]}
      - {subject: "\t\n\x85\xAD\u200E\u0378", expect: no-match}
  - id: unassigned-category-excludes-its-siblings
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\p{Cn}+'
    subjects:
      - {subject: "\u0378", expect: ["\u0378"]}
      - {subject: "\t\n\x85\xAD\u200E\uE000\U000F0000", expect: no-match}
  - id: surrogate-category-compiles-and-matches-no-character
    clauses: [gregex/unicode-properties.two-letter-categories, java/properties.categories]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\p{Cs}'
    note: A character beyond the first plane is one character, and no pair of surrogates.
    subjects:
      - {subject: "\uD7FF\uE000", expect: no-match}
      - {subject: "\U00010000", expect: no-match}
