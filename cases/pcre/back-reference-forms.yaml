format: 1
dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: g-with-bare-number
    clauses: [gregex/back-references.g-absolute, gregex/back-references.g-needs-number]
    pattern: '(a)(b)\g2\g1'
    subjects:
      - {subject: abba, expect: [abba, {at: 0, text: a}, {at: 1, text: b}]}
      - {subject: abab, expect: no-match}
  - id: g-repeats-the-text-and-not-the-pattern
    clauses: [gregex/back-references.g-absolute]
    pattern: '([ab])\g1\g{1}'
    subjects:
      - {subject: bbb, expect: [bbb, {at: 0, text: b}]}
      - {subject: aba, expect: no-match}
      - {subject: aab, expect: no-match}
  - id: g-with-braced-number
    clauses: [gregex/back-references.g-absolute]
    pattern: '(a)(b)\g{2}'
    subjects:
      - {subject: abb, expect: [abb, a, {at: 1, text: b}]}
      - {subject: aba, expect: no-match}
  - id: g-reaches-forward-to-tenth-group
    clauses: [gregex/back-references.g-absolute, gregex/back-references.no-forward-above-nine]
    pattern: {join: ['^(?:\g{10}c|', {repeat: '(a)|', times: 9}, '(b))+$']}
    subjects:
      - {subject: bbc, expect: [
        bbc, null, null, null, null, null,
        null, null, null, null, {at: 0, text: b},
        ]}
      - {subject: "b\x08c", expect: no-match}
  - id: g-with-missing-group-is-not-octal
    clauses: [gregex/back-references.g-absolute]
    pattern: '(a)\g{11}'
    expect: error
  - id: g-at-pattern-end-is-rejected
    clauses: [gregex/back-references.g-needs-number]
    pattern: '(a)\g'
    expect: error
  - id: g-before-a-letter-is-rejected
    clauses: [gregex/back-references.g-needs-number]
    pattern: '(a)\gx'
    expect: error
  - id: g-zero-is-rejected
    clauses: [gregex/back-references.g-needs-number]
    pattern: '(a)\g{0}'
    expect: error
  - id: g-with-empty-braces-is-rejected
    clauses: [gregex/back-references.g-needs-number]
    pattern: '(a)\g{}'
    expect: error
  - id: g-with-open-brace-is-rejected
    clauses: [gregex/back-references.g-needs-number]
    pattern: '(a)\g{1'
    expect: error
  - id: g-with-only-a-sign-is-rejected
    clauses: [gregex/back-references.g-needs-number]
    pattern: '(a)\g-'
    expect: error
  - id: g-braces-end-the-number
    clauses: [gregex/back-references.g-before-digits]
    pattern: '(a)\g{1}1'
    subjects:
      - {subject: aa1, expect: [aa1, {at: 0, text: a}]}
      - {subject: aa, expect: no-match}
  - id: g-minus-one-is-the-last-group-opened
    clauses: [gregex/back-references.g-relative]
    pattern: '(abc(def)ghi)\g{-1}'
    subjects:
      - {subject: abcdefghidef, expect: [abcdefghidef, abcdefghi, {at: 3, text: def}]}
      - {subject: abcdefghiabcdefghi, expect: no-match}
  - id: g-minus-two-is-the-group-before
    clauses: [gregex/back-references.g-relative]
    pattern: '(abc(def)ghi)\g{-2}'
    subjects:
      - {subject: abcdefghiabcdefghi, expect: [abcdefghiabcdefghi, {at: 0, text: abcdefghi}, {at: 3, text: def}]}
      - {subject: abcdefghidef, expect: no-match}
  - id: relative-references-survive-joining
    clauses: [gregex/back-references.g-relative]
    pattern: '(\w)\g-1(?:-)(\w)\g-1'
    subjects:
      - {subject: 'aa-bb', expect: ['aa-bb', {at: 0, text: a}, {at: 3, text: b}]}
      - {subject: 'aa-ba', expect: no-match}
  - id: relative-reference-counts-its-open-group
    clauses: [gregex/back-references.g-relative, gregex/back-references.previous-iteration]
    pattern: '^(x)(a|b\g{-1})+$'
    subjects:
      - {subject: xaba, expect: [xaba, x, ba]}
      - {subject: xabx, expect: no-match}
  - id: relative-reference-before-first-group-is-rejected
    clauses: [gregex/back-references.g-relative]
    pattern: '(a)\g{-2}(b)'
    expect: error
  - id: k-with-angle-brackets
    clauses: [gregex/back-references.k-angle, gregex/back-references.case-at-reference, java/references.by-name]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?<p1>(?i)rah)\s+\k<p1>'
    subjects:
      - {subject: rah rah, expect: [rah rah, {at: 0, text: rah}]}
      - {subject: RAH RAH, expect: [RAH RAH, {at: 0, text: RAH}]}
      - {subject: RAH rah, expect: no-match}
  - id: k-with-quotes-takes-a-quantifier
    clauses: [gregex/back-references.k-quote, gregex/repetition.back-reference]
    pattern: '(?<n>[ab])\k''n''{2}'
    subjects:
      - {subject: abbb, expect: [bbb, {at: 1, text: b}]}
      - {subject: abb, expect: no-match}
  - id: python-named-reference
    clauses: [gregex/back-references.python-name, gregex/back-references.case-at-reference]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?P<p1>(?i)rah)\s+(?P=p1)'
    subjects:
      - {subject: rah rah, expect: [rah rah, {at: 0, text: rah}]}
      - {subject: RAH RAH, expect: [RAH RAH, {at: 0, text: RAH}]}
      - {subject: RAH rah, expect: no-match}
  - id: k-with-unknown-name-is-rejected
    clauses: [gregex/back-references.k-angle, ecmascript/names.reference]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?<n>a)\k<m>'
    expect: error
  - id: k-with-open-name-is-rejected
    clauses: [gregex/back-references.k-quote]
    pattern: '(?<n>a)\k''n'
    expect: error
  - id: python-reference-to-unknown-name-is-rejected
    clauses: [gregex/back-references.python-name]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?P<n>a)(?P=m)'
    expect: error
  - id: named-reference-before-its-group
    clauses: [gregex/back-references.named-forward]
    pattern: '^(?:\k<n>b|(?<n>a))+$'
    subjects:
      - {subject: aab, expect: [aab, {at: 0, text: a}]}
      - {subject: ab, expect: no-match}
  - id: named-reference-forward-to-tenth-group
    clauses: [gregex/back-references.named-forward]
    pattern: {join: ['^(?:(?P=n)c|', {repeat: '(a)|', times: 9}, '(?P<n>b))+$']}
    subjects:
      - {subject: bbc, expect: [
        bbc, null, null, null, null, null,
        null, null, null, null, {at: 0, text: b},
        ]}
      - {subject: bc, expect: no-match}
  - id: named-reference-to-unused-group-fails
    clauses: [gregex/back-references.unset-fails, gregex/back-references.k-angle, java/references.by-number]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(?<n>a)?b\k<n>'
    subjects:
      - {subject: aba, expect: [aba, {at: 0, text: a}]}
      - {subject: b, expect: no-match}
