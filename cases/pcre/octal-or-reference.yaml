format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: backslash-zero-never-refers-to-a-group
    clauses: [gregex/non-printing.zero-takes-two-digits, squeak/backslash.zero-takes-two-digits]
    pattern: '(a)\01'
    subjects:
      - {subject: "a\x01", expect: ["a\x01", a]}
      - {subject: aa, expect: no-match}
  - id: octal-40-is-a-space-without-groups
    clauses:
      - gregex/non-printing.short-octal-space
      - gregex/non-printing.too-few-groups-is-octal
      - squeak/backslash.short-octal-space
      - squeak/backslash.too-few-groups-is-octal
    pattern: 'a\40b'
    subjects:
      - {subject: 'a b', expect: ['a b']}
      - {subject: a40b, expect: no-match}
  - id: octal-40-is-a-space-after-39-groups
    clauses:
      - gregex/non-printing.short-octal-space
      - gregex/non-printing.too-few-groups-is-octal
      - squeak/backslash.short-octal-space
      - squeak/backslash.too-few-groups-is-octal
    pattern: {join: ['(?:', {repeat: '(x)', times: 39}, '|a)\40']}
    subjects:
      - {subject: 'a ', expect: ['a ']}
      - {subject: aa, expect: no-match}
  - id: backslash-40-refers-after-40-groups
    clauses:
      - gregex/non-printing.short-octal-space
      - gregex/non-printing.enough-groups-refers
      - squeak/backslash.short-octal-space
      - squeak/backslash.enough-groups-refers
    pattern: {join: ['^(?!', {repeat: '(a)', times: 39}, '(b)\40)']}
    note: The groups sit in a negative lookahead, so no match means that the reference matched.
    subjects:
      - {subject: {join: [{repeat: a, times: 39}, bb]}, expect: no-match}
      - {subject: {join: [{repeat: a, times: 39}, 'b ']}, expect: [{span: [0, 0]}]}
  - id: backslash-digit-refers-to-its-group
    clauses:
      - gregex/non-printing.digits-may-refer
      - gregex/non-printing.below-ten-refers
      - squeak/backslash.digits-may-refer
      - squeak/backslash.below-ten-refers
      - glock/backslash.digits-may-refer
    pattern: '(a|b)\1'
    subjects:
      - {subject: bb, expect: [bb, {at: 0, text: b}]}
      - {subject: ab, expect: no-match}
      - {subject: "a\x01", expect: no-match}
  - id: backslash-7-refers-to-the-seventh-group
    clauses:
      - gregex/non-printing.seven-refers
      - gregex/non-printing.below-ten-refers
      - squeak/backslash.seven-refers
      - squeak/backslash.below-ten-refers
    pattern: '(a)(b)(c)(d)(e)(f)(g)\7'
    subjects:
      - {subject: abcdefgg, expect: [abcdefgg, a, b, c, d, e, f, {at: 6, text: g}]}
      - {subject: "abcdefg\x07", expect: no-match}
  - id: backslash-7-without-its-group-is-rejected
    clauses:
      - gregex/non-printing.seven-refers
      - gregex/non-printing.below-ten-refers
      - squeak/backslash.seven-refers
      - squeak/backslash.below-ten-refers
    pattern: '(a)\7'
    note: It is a reference to a missing group, and never the bell.
    expect: error
  - id: backslash-9-without-its-group-is-rejected
    clauses: [gregex/non-printing.below-ten-refers, squeak/backslash.below-ten-refers]
    dialects: [gregex, squeak, glock, pcre2@10.42, pcre2@10.47]
    pattern: '\9'
    expect: error
  - id: backslash-digit-before-its-group-is-no-octal
    clauses: [gregex/non-printing.below-ten-refers, squeak/backslash.below-ten-refers]
    pattern: '\1(a)'
    note: It refers to a group that is not yet set.
    subjects:
      - {subject: "\x01a", expect: no-match}
      - {subject: aa, expect: no-match}
  - id: backslash-11-is-a-tab-without-groups
    clauses:
      - gregex/non-printing.eleven-is-either
      - gregex/non-printing.too-few-groups-is-octal
      - squeak/backslash.eleven-is-either
      - squeak/backslash.too-few-groups-is-octal
    pattern: 'a\11'
    subjects:
      - {subject: "a\t", expect: ["a\t"]}
      - {subject: a11, expect: no-match}
      - {subject: "a\x0B", expect: no-match}
  - id: backslash-11-is-not-group-1-and-a-digit
    clauses:
      - gregex/non-printing.eleven-is-either
      - gregex/non-printing.too-few-groups-is-octal
      - squeak/backslash.eleven-is-either
      - squeak/backslash.too-few-groups-is-octal
    pattern: '(a)\11'
    subjects:
      - {subject: "a\t", expect: ["a\t", a]}
      - {subject: aa1, expect: no-match}
  - id: backslash-11-refers-after-11-groups
    clauses:
      - gregex/non-printing.eleven-is-either
      - gregex/non-printing.enough-groups-refers
      - gregex/non-printing.digits-may-refer
      - squeak/backslash.eleven-is-either
      - squeak/backslash.enough-groups-refers
      - squeak/backslash.digits-may-refer
      - glock/backslash.digits-may-refer
    pattern: '(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)(k)\11'
    subjects:
      - {subject: abcdefghijkk, expect: [abcdefghijkk, a, b, c, d, e, f, g, h, i, j, {at: 10, text: k}]}
      - {subject: "abcdefghijk\t", expect: no-match}
      - {subject: abcdefghijka1, expect: no-match}
  - id: octal-011-is-a-tab-after-11-groups
    clauses: [gregex/non-printing.octal-tab, squeak/backslash.octal-tab]
    pattern: '(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)(k)\011'
    subjects:
      - {subject: "abcdefghijk\t", expect: ["abcdefghijk\t", a, b, c, d, e, f, g, h, i, j, k]}
      - {subject: abcdefghijkk, expect: no-match}
  - id: backslash-10-is-octal-after-9-groups
    clauses: [gregex/non-printing.too-few-groups-is-octal, squeak/backslash.too-few-groups-is-octal, re2/escapes.octal]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '(a)(b)(c)(d)(e)(f)(g)(h)(i)(?:j)\10'
    note: A group that does not capture is not counted.
    subjects:
      - {subject: "abcdefghij\x08", expect: ["abcdefghij\x08", a, b, c, d, e, f, g, h, i]}
      - {subject: abcdefghijj, expect: no-match}
      - {subject: abcdefghija0, expect: no-match}
  - id: backslash-10-is-octal-before-the-tenth-group
    clauses:
      - gregex/non-printing.too-few-groups-is-octal
      - gregex/non-printing.enough-groups-refers
      - squeak/backslash.too-few-groups-is-octal
      - squeak/backslash.enough-groups-refers
      - re2/escapes.octal
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '(a)(b)(c)(d)(e)(f)(g)(h)(i)\10(j)'
    note: Only the groups that open earlier are counted.
    subjects:
      - {subject: "abcdefghi\x08j", expect: ["abcdefghi\x08j", a, b, c, d, e, f, g, h, i, j]}
      - {subject: abcdefghijj, expect: no-match}
  - id: backslash-10-refers-inside-the-tenth-group
    clauses: [gregex/non-printing.enough-groups-refers, squeak/backslash.enough-groups-refers]
    pattern: '(a)(b)(c)(d)(e)(f)(g)(h)(i)(j|\10)'
    note: The opening parenthesis is what counts.
    subjects:
      - {subject: abcdefghij, expect: [abcdefghij, a, b, c, d, e, f, g, h, i, j]}
      - {subject: "abcdefghi\x08", expect: no-match}
  - id: backslash-113-refers-after-113-groups
    clauses: [gregex/non-printing.octal-capital-k, gregex/non-printing.enough-groups-refers]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: {join: ['^(?!', {repeat: '(a)', times: 112}, '(b)\113)']}
    note: The groups sit in a negative lookahead, so no match means that the reference matched.
    subjects:
      - {subject: {join: [{repeat: a, times: 112}, bb]}, expect: no-match}
      - {subject: {join: [{repeat: a, times: 112}, bK]}, expect: [{span: [0, 0]}]}
  - id: backslash-81-is-zero-and-two-digits
    clauses:
      - gregex/non-printing.eighty-one
      - gregex/non-printing.later-digits-are-literal
      - squeak/backslash.eighty-one
      - squeak/backslash.later-digits-are-literal
    dialects: [gregex, squeak, glock]
    pattern: '\81'
    subjects:
      - {subject: "\x0081", expect: ["\x0081"]}
      - {subject: '81', expect: no-match}
      - {subject: Q, expect: no-match}
  - id: backslash-81-refers-after-81-groups
    clauses:
      - gregex/non-printing.eighty-one
      - gregex/non-printing.enough-groups-refers
      - squeak/backslash.eighty-one
      - squeak/backslash.enough-groups-refers
    pattern: {join: ['^(?!', {repeat: '(a)', times: 80}, '(b)\81)']}
    note: The groups sit in a negative lookahead, so no match means that the reference matched.
    subjects:
      - {subject: {join: [{repeat: a, times: 80}, bb]}, expect: no-match}
      - {subject: {join: [{repeat: a, times: 80}, "b\x0081"]}, expect: [{span: [0, 0]}]}
  - id: g-escape-takes-a-bare-number
    clauses: [gregex/absolute-and-relative-references.absolute]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a)(b)\g1'
    subjects:
      - {subject: aba, expect: [aba, {at: 0, text: a}, b]}
      - {subject: abb, expect: no-match}
      - {subject: abg1, expect: no-match}
  - id: g-escape-braces-part-the-number-from-a-digit
    clauses: [gregex/absolute-and-relative-references.absolute]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a)\g{1}1'
    subjects:
      - {subject: aa1, expect: [aa1, {at: 0, text: a}]}
      - {subject: "a\t", expect: no-match}
      - {subject: aa, expect: no-match}
  - id: g-escape-is-never-read-as-octal
    clauses: [gregex/absolute-and-relative-references.absolute]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a)\g11'
    expect: error
  - id: g-escape-counts-back-with-a-bare-number
    clauses: [gregex/absolute-and-relative-references.relative]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a)(b)\g-1'
    subjects:
      - {subject: abb, expect: [abb, a, {at: 1, text: b}]}
      - {subject: aba, expect: no-match}
  - id: g-escape-counts-back-from-where-it-stands
    clauses: [gregex/absolute-and-relative-references.relative]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a)(b)\g{-2}(c)'
    subjects:
      - {subject: abac, expect: [abac, {at: 0, text: a}, b, c]}
      - {subject: abbc, expect: no-match}
  - id: g-escape-counting-back-too-far-is-rejected
    clauses: [gregex/absolute-and-relative-references.relative]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a)\g{-2}'
    expect: error
  - id: g-escape-without-a-number-is-rejected
    clauses: [gregex/absolute-and-relative-references.absolute]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a)\g'
    expect: error
