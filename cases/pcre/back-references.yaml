format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: reference-repeats-its-group
    clauses:
      - gregex/back-references.numbered
      - squeak/back-references.numbered
      - java/references.by-number
      - ecmascript/references.same-text
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(\w)\1'
    subjects:
      - {subject: abccd, expect: [cc, {at: 2, text: c}]}
      - {subject: abcd, expect: no-match}
  - id: references-pick-groups-by-number
    clauses:
      - gregex/back-references.numbered
      - gregex/back-references.several
      - squeak/back-references.numbered
      - squeak/back-references.several
      - java/references.by-number
      - ecmascript/references.same-text
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(a)(b)\2\1\2'
    subjects:
      - {subject: abbab, expect: [abbab, {at: 0, text: a}, {at: 1, text: b}]}
      - {subject: ababb, expect: no-match}
  - id: ninth-group-is-referable
    clauses:
      - gregex/back-references.numbered
      - squeak/back-references.numbered
      - java/references.by-number
      - ecmascript/references.same-text
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(a)(b)(c)(d)(e)(f)(g)(h)(i)\9'
    subjects:
      - {subject: abcdefghii, expect: [abcdefghii, a, b, c, d, e, f, g, h, {at: 8, text: i}]}
      - {subject: abcdefghia, expect: no-match}
  - id: reference-fails-at-the-end-of-the-subject
    clauses:
      - gregex/back-references.numbered
      - squeak/back-references.numbered
      - java/references.by-number
      - ecmascript/references.same-text
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(abc)\1'
    subjects:
      - {subject: abcabc, expect: [abcabc, {at: 0, text: abc}]}
      - {subject: abcab, expect: no-match}
  - id: digit-escape-in-class-is-no-reference
    clauses: [gregex/back-references.numbered, squeak/back-references.numbered, ecmascript/references.same-text]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, ecmascript]
    pattern: '(a)[\1]'
    subjects:
      - {subject: "a\x01", expect: ["a\x01", a]}
      - {subject: aa, expect: no-match}
  - id: tenth-group-makes-ten-a-reference
    clauses:
      - gregex/back-references.two-digits
      - gregex/back-references.all-digits
      - squeak/back-references.two-digits
      - squeak/back-references.all-digits
      - java/references.longer-numbers
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: {join: [{repeat: '(a)', times: 9}, '(b)\10']}
    subjects:
      - {subject: aaaaaaaaabb, expect: [
        aaaaaaaaabb, {span: [0, 1]}, {span: [1, 2]}, {span: [2, 3]}, {span: [3, 4]}, {span: [4, 5]},
        {span: [5, 6]}, {span: [6, 7]}, {span: [7, 8]}, {span: [8, 9]}, {span: [9, 10]},
        ]}
      - {subject: "aaaaaaaaab\x08", expect: no-match}
      - {subject: aaaaaaaaaba0, expect: no-match}
  - id: nine-groups-leave-ten-octal
    clauses:
      - gregex/back-references.two-digits
      - gregex/back-references.all-digits
      - squeak/back-references.two-digits
      - squeak/back-references.all-digits
    pattern: {join: [{repeat: '(a)', times: 9}, '\10']}
    subjects:
      - {subject: "aaaaaaaaa\x08", expect: ["aaaaaaaaa\x08", {span: [0, 1]}, {span: [1, 2]}, {span: [2, 3]}, {span: [3, 4]}, {span: [4, 5]}, {span: [5, 6]}, {span: [6, 7]}, {span: [7, 8]}, {span: [8, 9]}]}
      - {subject: aaaaaaaaaa0, expect: no-match}
  - id: ninety-ninth-group-is-referable
    clauses: [gregex/back-references.two-digits, squeak/back-references.two-digits]
    pattern: {join: [{repeat: '(a)|', times: 98}, '(b)\99']}
    subjects:
      - {subject: bb, expect: [
        bb, null, null, null, null, null,
        null, null, null, null, null, null,
        null, null, null, null, null, null,
        null, null, null, null, null, null,
        null, null, null, null, null, null,
        null, null, null, null, null, null,
        null, null, null, null, null, null,
        null, null, null, null, null, null,
        null, null, null, null, null, null,
        null, null, null, null, null, null,
        null, null, null, null, null, null,
        null, null, null, null, null, null,
        null, null, null, null, null, null,
        null, null, null, null, null, null,
        null, null, null, null, null, null,
        null, null, null, null, null, null,
        null, null, null, {at: 0, text: b},
        ]}
      - {subject: b99, expect: no-match}
  - id: reference-with-no-groups-is-rejected
    clauses: [gregex/back-references.missing-group, squeak/back-references.missing-group]
    pattern: 'a\1'
    expect: error
  - id: reference-past-the-last-group-is-rejected
    clauses: [gregex/back-references.missing-group, squeak/back-references.missing-group]
    pattern: '(a)(?:b)\2'
    expect: error
  - id: reference-to-missing-seventh-group-is-not-octal
    clauses: [gregex/back-references.missing-group, squeak/back-references.missing-group]
    pattern: '(a)\7'
    expect: error
  - id: forward-reference-sees-earlier-iteration
    clauses:
      - gregex/back-references.forward
      - squeak/back-references.forward
      - gregex/back-references.missing-group
      - squeak/back-references.missing-group
      - java/references.one-digit
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(?:\1b|(a))+$'
    subjects:
      - {subject: aab, expect: [aab, {at: 0, text: a}]}
      - {subject: ab, expect: no-match}
      - {subject: b, expect: no-match}
  - id: forward-reference-outside-a-loop-fails
    clauses:
      - gregex/back-references.forward
      - gregex/back-references.unset-fails
      - squeak/back-references.forward
      - squeak/back-references.unset-fails
      - java/references.one-digit
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\1(a)'
    subjects:
      - {subject: aa, expect: no-match}
      - {subject: "\x01a", expect: no-match}
  - id: ten-before-its-group-is-octal
    clauses: [gregex/back-references.no-forward-above-nine]
    pattern: {join: ['\10', {repeat: '(a)', times: 10}]}
    subjects:
      - {subject: "\x08aaaaaaaaaa", expect: [
        "\x08aaaaaaaaaa", {span: [1, 2]}, {span: [2, 3]}, {span: [3, 4]}, {span: [4, 5]}, {span: [5, 6]},
        {span: [6, 7]}, {span: [7, 8]}, {span: [8, 9]}, {span: [9, 10]}, {span: [10, 11]},
        ]}
      - {subject: aaaaaaaaaaa, expect: no-match}
  - id: fifty-without-groups-is-a-parenthesis
    clauses: [gregex/back-references.no-forward-above-nine]
    pattern: '(a)\50'
    subjects:
      - {subject: 'a(', expect: ['a(', a]}
      - {subject: aa, expect: no-match}
  - id: reference-matches-text-not-pattern
    clauses:
      - gregex/back-references.same-text
      - squeak/back-references.same-text
      - java/references.by-number
      - ecmascript/references.same-text
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(sens|respons)e and \1ibility'
    subjects:
      - {subject: sense and sensibility, expect: [sense and sensibility, {at: 0, text: sens}]}
      - {subject: response and responsibility, expect: [response and responsibility, {at: 0, text: respons}]}
      - {subject: sense and responsibility, expect: no-match}
  - id: referenced-text-is-not-read-as-a-pattern
    clauses:
      - gregex/back-references.same-text
      - squeak/back-references.same-text
      - java/references.by-number
      - ecmascript/references.same-text
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '^(..)\1'
    subjects:
      - {subject: '.*.*', expect: ['.*.*', {at: 0, text: '.*'}]}
      - {subject: '.*ab', expect: no-match}
  - id: failed-reference-makes-its-group-give-back
    clauses:
      - gregex/back-references.same-text
      - gregex/repetition.gives-back
      - squeak/back-references.same-text
      - squeak/repetition.gives-back
      - glock/quantifiers.gives-back
      - java/references.by-number
      - ecmascript/references.same-text
      - ecmascript/repeats.greedy
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '^(a+)\1b'
    subjects:
      - {subject: aaaab, expect: [aaaab, {at: 0, text: aa}]}
      - {subject: aaab, expect: no-match}
  - id: reference-to-empty-capture-succeeds
    clauses:
      - gregex/back-references.same-text
      - squeak/back-references.same-text
      - java/references.by-number
      - ecmascript/references.same-text
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '^(a?)b\1$'
    subjects:
      - {subject: b, expect: [b, {at: 0, text: ''}]}
      - {subject: aba, expect: [aba, {at: 0, text: a}]}
      - {subject: ab, expect: no-match}
  - id: reference-follows-the-latest-iteration
    clauses:
      - gregex/back-references.same-text
      - gregex/repetition.last-iteration
      - squeak/back-references.same-text
      - squeak/repetition.last-iteration
      - java/references.by-number
      - ecmascript/references.same-text
      - ecmascript/groups.capture
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '^(\w)+-\1'
    subjects:
      - {subject: 'ab-b', expect: ['ab-b', {at: 1, text: b}]}
      - {subject: 'ab-a', expect: no-match}
  - id: reference-compares-whole-wide-characters
    clauses: [gregex/back-references.same-text, java/references.by-number, ecmascript/references.same-text]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(.)\1'
    subjects:
      - {subject: "\xE9\xE8\u20AC\u20AC", expect: ["\u20AC\u20AC", {at: 2, text: "\u20AC"}]}
      - {subject: "\xE9\xE8", expect: no-match}
  - id: reference-outside-caseless-group-heeds-case
    clauses: [gregex/back-references.case-at-reference, squeak/back-references.case-at-reference, java/case.references]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '((?i)rah)\s+\1'
    subjects:
      - {subject: rah rah, expect: [rah rah, {at: 0, text: rah}]}
      - {subject: RAH RAH, expect: [RAH RAH, {at: 0, text: RAH}]}
      - {subject: RAH rah, expect: no-match}
  - id: caseless-reference-to-caseful-group
    clauses: [gregex/back-references.case-at-reference, squeak/back-references.case-at-reference, java/case.references]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(rah) (?i:\1)'
    subjects:
      - {subject: rah RaH, expect: [rah RaH, rah]}
      - {subject: RAH rah, expect: no-match}
  - id: caseless-flag-applies-to-repeated-reference
    clauses:
      - gregex/back-references.case-at-reference
      - gregex/repetition.back-reference
      - squeak/back-references.case-at-reference
      - squeak/repetition.back-reference
      - glock/quantifiers.back-reference
      - java/case.references
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(a.)\1+$'
    flags: [caseless]
    subjects:
      - {subject: aBAbab, expect: [aBAbab, aB]}
      - {subject: 'a[A{', expect: no-match}
  - id: caseless-reference-folds-accented-letters
    clauses: [gregex/back-references.case-at-reference]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: "(\xE9)\\1"
    flags: [caseless]
    subjects:
      - {subject: "\xE9\xC9", expect: ["\xE9\xC9", "\xE9"]}
      - {subject: "\xE9E", expect: no-match}
  - id: reference-to-unused-group-fails
    clauses: [gregex/back-references.unset-fails, squeak/back-references.unset-fails, java/references.by-number]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(a|(bc))\2'
    subjects:
      - {subject: bcbc, expect: [bcbc, {at: 0, text: bc}, {at: 0, text: bc}]}
      - {subject: a, expect: no-match}
      - {subject: abc, expect: no-match}
  - id: reference-to-skipped-group-is-not-empty
    clauses: [gregex/back-references.unset-fails, squeak/back-references.unset-fails, java/references.by-number]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(a)?b\1'
    subjects:
      - {subject: aba, expect: [aba, {at: 0, text: a}]}
      - {subject: b, expect: no-match}
  - id: optional-reference-to-unused-group-is-skipped
    clauses:
      - gregex/back-references.unset-fails
      - gregex/repetition.back-reference
      - squeak/back-references.unset-fails
      - squeak/repetition.back-reference
      - glock/quantifiers.back-reference
      - java/references.by-number
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(a)?b\1*c'
    subjects:
      - {subject: bc, expect: [bc]}
      - {subject: abaac, expect: [abaac, {at: 0, text: a}]}
      - {subject: bac, expect: no-match}
  - id: required-repeat-of-unused-reference-fails
    clauses:
      - gregex/back-references.unset-fails
      - gregex/repetition.back-reference
      - squeak/back-references.unset-fails
      - squeak/repetition.back-reference
      - glock/quantifiers.back-reference
      - java/references.by-number
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(a)?b\1+'
    subjects:
      - {subject: b, expect: no-match}
      - {subject: abaa, expect: [abaa, {at: 0, text: a}]}
  - id: digit-after-reference-joins-the-number
    clauses: [gregex/back-references.all-digits, squeak/back-references.all-digits]
    pattern: '(a)\11'
    subjects:
      - {subject: "a\t", expect: ["a\t", a]}
      - {subject: aa1, expect: no-match}
  - id: space-ends-reference-in-extended-mode
    clauses: [gregex/back-references.space-delimiter, squeak/back-references.space-delimiter]
    pattern: '(a)\1 1'
    flags: [extended]
    subjects:
      - {subject: aa1, expect: [aa1, {at: 0, text: a}]}
      - {subject: "a\t", expect: no-match}
  - id: empty-comment-ends-reference
    clauses: [gregex/back-references.comment-delimiter, squeak/back-references.comment-delimiter]
    pattern: '(a)\1(?#)1'
    subjects:
      - {subject: aa1, expect: [aa1, {at: 0, text: a}]}
      - {subject: "a\t", expect: no-match}
  - id: reference-in-its-own-group-never-matches
    clauses: [gregex/back-references.inside-own-group, squeak/back-references.inside-own-group, java/references.by-number]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(a\1)'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aa, expect: no-match}
  - id: loop-cannot-begin-with-its-own-reference
    clauses: [gregex/back-references.inside-own-group, squeak/back-references.inside-own-group, java/references.by-number]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(a\1)+|b'
    subject: aaab
    expect: [b]
  - id: own-reference-sees-previous-iteration
    clauses: [gregex/back-references.previous-iteration, squeak/back-references.previous-iteration, java/references.by-number]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(a|b\1)+'
    subjects:
      - {subject: aaa, expect: [aaa, {at: 2, text: a}]}
      - {subject: aba, expect: [aba, ba]}
      - {subject: ababbaa, expect: [ababbaa, {at: 6, text: a}]}
      - {subject: ababaa, expect: [{at: 0, text: aba}, {at: 1, text: ba}]}
      - {subject: b, expect: no-match}
  - id: optional-own-reference-grows-each-iteration
    clauses: [gregex/back-references.optional-first-time, squeak/back-references.optional-first-time, java/references.by-number]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(a\1?){3}$'
    subjects:
      - {subject: aaaaaa, expect: [aaaaaa, {at: 3, text: aaa}]}
      - {subject: aaaaaaa, expect: no-match}
      - {subject: aa, expect: no-match}
  - id: optional-own-reference-can-be-given-back
    clauses: [gregex/back-references.optional-first-time, squeak/back-references.optional-first-time, java/references.by-number]
    dialects: [gregex, squeak, glock, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(a\1?){3}$'
    note: PCRE 8.39 makes a group atomic when it refers to itself.
    subjects:
      - {subject: aaa, expect: [aaa, {at: 2, text: a}]}
      - {subject: aaaa, expect: [aaaa, {at: 3, text: a}]}
  - id: group-holding-its-own-reference-is-reentered
    clauses: [gregex/back-references.previous-iteration, squeak/back-references.previous-iteration, java/references.by-number]
    dialects: [gregex, squeak, glock, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(a|ab|\1x)c'
    subjects:
      - {subject: abc, expect: [abc, ab]}
      - {subject: xc, expect: no-match}
