format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: g-reference-arrives-in-pcre7
    clauses: [pcre2/references.g-forms]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(b)(c)\g{-2}\g2'
    subjects:
      - {subject: bcbc, expect: [bcbc, {at: 0, text: b}, {at: 1, text: c}]}
      - {subject: bccb, expect: no-match}
  - id: g-reference-is-text
    clauses: [pcre2/references.g-forms]
    dialects: [squeak, glock]
    pattern: '(b)\g1'
    subjects:
      - {subject: bg1, expect: [bg1, b]}
      - {subject: bb, expect: no-match}
  - id: name-in-g-braces
    clauses: [pcre2/references.g-forms]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?P<x>b)\g{x}'
    subjects:
      - {subject: bb, expect: [bb, {at: 0, text: b}]}
      - {subject: bc, expect: no-match}
  - id: name-in-g-braces-rejected-elsewhere
    clauses: [pcre2/references.g-forms]
    dialects: [gregex]
    pattern: '(?P<x>b)\g{x}'
    expect: error
  - id: name-in-g-braces-is-text
    clauses: [pcre2/references.g-forms]
    dialects: [glock]
    pattern: '(?P<x>b)\g{x}'
    subjects:
      - {subject: 'bg{x}', expect: ['bg{x}', b]}
      - {subject: bb, expect: no-match}
  - id: name-in-k-braces
    clauses: [pcre2/references.g-forms]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?P<x>b)\k{x}'
    subjects:
      - {subject: bb, expect: [bb, {at: 0, text: b}]}
      - {subject: 'bk{x}', expect: no-match}
  - id: name-in-braces-is-no-call
    clauses: [pcre2/references.g-forms]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?P<x>[bc])\g{x}\k{x}'
    subjects:
      - {subject: ccc, expect: [ccc, {at: 0, text: c}]}
      - {subject: bcb, expect: no-match}
      - {subject: bbc, expect: no-match}
  - id: name-in-k-braces-is-text
    clauses: [pcre2/references.g-forms]
    dialects: [glock]
    pattern: '(?P<x>b)\k{x}'
    subjects:
      - {subject: 'bk{x}', expect: ['bk{x}', b]}
      - {subject: bb, expect: no-match}
  - id: name-in-k-angles-is-text
    clauses: [pcre2/references.g-forms]
    dialects: [glock]
    pattern: '(?P<x>b)\k<x>'
    subjects:
      - {subject: 'bk<x>', expect: ['bk<x>', b]}
      - {subject: bb, expect: no-match}
  - id: bare-g-escape
    clauses: [pcre2/references.g-forms]
    dialects: [squeak, glock]
    pattern: 'b\g'
    subject: bg
    expect: [bg]
  - id: bare-g-escape-rejected-elsewhere
    clauses: [pcre2/references.g-forms]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'b\g'
    expect: error
  - id: bare-k-escape
    clauses: [pcre2/references.g-forms]
    dialects: [squeak, glock]
    pattern: 'b\k'
    subject: bk
    expect: [bk]
  - id: bare-k-escape-rejected-elsewhere
    clauses: [pcre2/references.g-forms]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'b\k'
    expect: error
  - id: g-reference-left-open
    clauses: [pcre2/references.g-forms]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(b)\g{1'
    expect: error
  - id: g-reference-to-zero
    clauses: [pcre2/references.g-forms]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(b)\g{0}'
    expect: error
  - id: g-reference-to-minus-zero
    clauses: [pcre2/references.g-forms]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(b)\g{-0}'
    expect: error
  - id: g-reference-before-first-group
    clauses: [pcre2/references.g-forms]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(b)\g{-2}'
    expect: error
  - id: g-reference-too-large
    clauses: [pcre2/references.g-forms]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(b)\g{99999999999}'
    expect: error
  - id: name-in-braces-unknown
    clauses: [pcre2/references.g-forms]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<x>b)\k{y}'
    expect: error
  - id: relative-reference-counts-open-group
    clauses: [pcre2/references.relative]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(A)(\g{-2}B)'
    subjects:
      - {subject: AAB, expect: [AAB, {at: 0, text: A}, AB]}
      - {subject: ABB, expect: no-match}
  - id: forward-relative-reference
    clauses: [pcre2/references.relative]
    pattern: '(?:\g{+1}c|(b))+'
    subjects:
      - {subject: bbc, expect: [bbc, {at: 0, text: b}]}
      - {subject: c, expect: no-match}
  - id: forward-relative-reference-rejected-elsewhere
    clauses: [pcre2/references.relative]
    dialects: [gregex, pcre1]
    pattern: '(?:\g{+1}c|(b))+'
    expect: error
  - id: forward-relative-reference-is-text
    clauses: [pcre2/references.relative]
    dialects: [squeak, glock]
    pattern: '\g{+1}(b)'
    subject: 'g{1}b'
    expect: ['g{1}b', b]
  - id: forward-relative-reference-without-braces
    clauses: [pcre2/references.relative]
    pattern: '(?:\g+2-|(a)(b))+'
    subject: 'abb-'
    expect: ['abb-', a, {at: 1, text: b}]
  - id: forward-relative-reference-past-last-group
    clauses: [pcre2/references.relative]
    pattern: '(b)\g{+1}'
    expect: error
  - id: named-reference-before-group
    clauses: [pcre2/references.forward-name]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?:(?P=x)c|(?P<x>b))+'
    subject: bbc
    expect: [bbc, {at: 0, text: b}]
  - id: named-reference-before-group-rejected-elsewhere
    clauses: [pcre2/references.forward-name]
    dialects: [squeak, glock]
    pattern: '(?:(?P=x)c|(?P<x>b))+'
    expect: error
  - id: padded-numbered-reference
    clauses: [pcre2/references.padding]
    dialects: [pcre2@10.47]
    pattern: "(b)\\g{ -1\t}"
    subjects:
      - {subject: bb, expect: [bb, {at: 0, text: b}]}
      - {subject: bc, expect: no-match}
  - id: padded-numbered-reference-rejected-elsewhere
    clauses: [pcre2/references.padding]
    dialects: [gregex, pcre1, pcre2@10.42]
    pattern: "(b)\\g{ -1\t}"
    expect: error
  - id: padded-reference-is-text
    clauses: [pcre2/references.padding]
    dialects: [squeak, glock]
    pattern: '(b)\g{ 1 }'
    subjects:
      - {subject: 'bg{ 1 }', expect: ['bg{ 1 }', b]}
      - {subject: bb, expect: no-match}
  - id: padded-named-references
    clauses: [pcre2/references.padding]
    dialects: [pcre2@10.47]
    pattern: '(?<x>b)\g{ x }\k{ x }'
    subjects:
      - {subject: bbb, expect: [bbb, {at: 0, text: b}]}
      - {subject: bb, expect: no-match}
  - id: padded-named-references-rejected-elsewhere
    clauses: [pcre2/references.padding]
    dialects: [pcre1, pcre2@10.42]
    pattern: '(?<x>b)\g{ x }\k{ x }'
    expect: error
  - id: angles-take-no-padding
    clauses: [pcre2/references.padding]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<x>b)\k< x >'
    expect: error
  - id: self-referring-group-backtracks
    clauses: [pcre2/references.self-reference]
    dialects: [gregex, squeak, glock, pcre2@10.42, pcre2@10.47]
    pattern: '^(b|bc|\1z)d'
    subject: bcd
    expect: [bcd, bc]
  - id: self-referring-group-is-atomic
    clauses: [pcre2/references.self-reference]
    dialects: [pcre1]
    pattern: '^(b|bc|\1z)d'
    subjects:
      - {subject: bcd, expect: no-match}
      - {subject: bd, expect: [bd, b]}
  - id: twice-self-referring-group
    clauses: [pcre2/references.self-reference]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(b|c\1\1)+$'
    subjects:
      - {subject: bcbb, expect: [bcbb, cbb]}
      - {subject: bcb, expect: no-match}
  - id: hundred-and-twenty-groups
    clauses: [pcre2/references.many-groups]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: {join: ['(b)', {repeat: '(a)?', times: 119}, '\1']}
    subject: bb
    expect: [bb, {at: 0, text: b}]
  - id: hundred-and-twenty-groups-rejected-elsewhere
    clauses: [pcre2/references.many-groups]
    dialects: [squeak]
    pattern: {join: ['(b)', {repeat: '(a)?', times: 119}, '\1']}
    expect: error
  - id: call-to-high-group
    clauses: [pcre2/references.many-groups]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: {join: [{repeat: '(a){0}', times: 299}, '(b|c){0}(?300)']}
    subjects:
      - {subject: c, expect: [c]}
      - {subject: a, expect: no-match}
  - id: nesting-at-the-later-limit
    clauses: [pcre2/references.many-groups]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: {join: [{repeat: '(?:', times: 250}, 'b', {repeat: ')', times: 250}]}
    subject: b
    expect: [b]
  - id: nesting-at-the-later-limit-rejected-elsewhere
    clauses: [pcre2/references.many-groups]
    dialects: [squeak, glock]
    pattern: {join: [{repeat: '(?:', times: 250}, 'b', {repeat: ')', times: 250}]}
    expect: error
  - id: nesting-past-the-later-limit
    clauses: [pcre2/references.many-groups]
    dialects: [gregex]
    pattern: {join: [{repeat: '(?:', times: 251}, 'b', {repeat: ')', times: 251}]}
    subject: b
    expect: [b]
  - id: nesting-past-the-later-limit-rejected-elsewhere
    clauses: [pcre2/references.many-groups]
    dialects: [squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: {join: [{repeat: '(?:', times: 251}, 'b', {repeat: ')', times: 251}]}
    expect: error
