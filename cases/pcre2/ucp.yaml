format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: ucp-digit
    clauses: [pcre2/ucp.types]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\d'
    flags: [ucp]
    subjects:
      - {subject: "\u0966", expect: ["\u0966"]}
      - {subject: '5', expect: ['5']}
      - {subject: "\xB2", expect: no-match}
      - {subject: "\u2160", expect: no-match}
  - id: ucp-space
    clauses: [pcre2/ucp.types]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\s'
    flags: [ucp]
    subjects:
      - {subject: "\xA0", expect: ["\xA0"]}
      - {subject: "\x85", expect: ["\x85"]}
      - {subject: "\u180E", expect: ["\u180E"]}
      - {subject: "\u2028", expect: ["\u2028"]}
      - {subject: "\x0B", expect: ["\x0B"]}
      - {subject: "\u200B", expect: no-match}
  - id: ucp-word
    clauses: [pcre2/ucp.types]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\w'
    flags: [ucp]
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: "\u4E00", expect: ["\u4E00"]}
      - {subject: "\xB2", expect: ["\xB2"]}
      - {subject: '_', expect: ['_']}
      - {subject: "\u20AC", expect: no-match}
  - id: ucp-negated-types
    clauses: [pcre2/ucp.types]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\D\S\W'
    flags: [ucp]
    subjects:
      - {subject: "\xB2\u200B\u20AC", expect: ["\xB2\u200B\u20AC"]}
      - {subject: "\u0966a-", expect: no-match}
      - {subject: "a\xA0-", expect: no-match}
      - {subject: 'aaé', expect: no-match}
  - id: ucp-types-in-negated-class
    clauses: [pcre2/ucp.types]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[^\W\d]'
    flags: [ucp]
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: '_', expect: ['_']}
      - {subject: "\u0966", expect: no-match}
      - {subject: '-', expect: no-match}
  - id: ucp-types-in-bytes
    clauses: [pcre2/ucp.types]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\w\s'
    mode: bytes
    flags: [ucp]
    subjects:
      - {subject: "\xE9\xA0", expect: ["\xE9\xA0"]}
      - {subject: "\xD7\xA0", expect: no-match}
  - id: types-are-ascii-without-ucp
    clauses: [pcre2/ucp.types]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[\w\s]'
    subjects:
      - {subject: 'é', expect: no-match}
      - {subject: "\xA0", expect: no-match}
      - {subject: "\u0966", expect: no-match}
      - {subject: 'éa', expect: [a]}
  - id: ucp-word-takes-marks-and-connectors
    clauses: [pcre2/ucp.word-marks]
    dialects: [pcre2@10.47]
    pattern: '\w+'
    flags: [ucp]
    subject: "e\u0300\u2040\u0903"
    expect: ["e\u0300\u2040"]
  - id: ucp-word-leaves-marks-and-connectors
    clauses: [pcre2/ucp.word-marks]
    dialects: [pcre1, pcre2@10.42]
    pattern: '\w+'
    flags: [ucp]
    subjects:
      - {subject: "e\u0300", expect: [e]}
      - {subject: "\u2040", expect: no-match}
      - {subject: "\xE9a\u0300", expect: ['éa']}
  - id: ucp-boundary
    clauses: [pcre2/ucp.boundaries, java/boundaries.unicode-word]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\bé\b'
    flags: [ucp]
    subjects:
      - {subject: '-é-', expect: ['é']}
      - {subject: 'aé', expect: no-match}
      - {subject: 'éα', expect: no-match}
  - id: ucp-non-boundary
    clauses: [pcre2/ucp.boundaries, java/boundaries.unicode-word]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: 'a\B'
    flags: [ucp]
    subjects:
      - {subject: 'aé', expect: [a]}
      - {subject: "a\u20AC", expect: no-match}
  - id: ucp-no-boundary-before-mark
    clauses: [pcre2/ucp.boundaries, java/boundaries.unicode-word]
    dialects: [pcre2@10.47, java@17]
    pattern: 'e\b'
    flags: [ucp]
    subjects:
      - {subject: "e\u0300", expect: no-match}
      - {subject: 'e-', expect: [e]}
  - id: ucp-boundary-before-mark
    clauses: [pcre2/ucp.boundaries]
    dialects: [pcre1, pcre2@10.42]
    pattern: 'e\b'
    flags: [ucp]
    subjects:
      - {subject: "e\u0300", expect: [e]}
      - {subject: 'eé', expect: no-match}
  - id: ucp-posix-alpha-and-alnum
    clauses: [pcre2/ucp.posix]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[[:alpha:]][[:alnum:]]'
    flags: [ucp]
    subjects:
      - {subject: "\xE9\xBD", expect: ["\xE9\xBD"]}
      - {subject: "\xBD\xE9", expect: no-match}
      - {subject: 'é_', expect: no-match}
  - id: ucp-posix-blank-and-space
    clauses: [pcre2/ucp.posix]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[[:blank:]][[:space:]]'
    flags: [ucp]
    subjects:
      - {subject: "\u2003\u2028", expect: ["\u2003\u2028"]}
      - {subject: "\u2028\u2003", expect: no-match}
  - id: ucp-posix-cntrl
    clauses: [pcre2/ucp.posix]
    pattern: '[[:cntrl:]]'
    flags: [ucp]
    subjects:
      - {subject: "\x9F", expect: ["\x9F"]}
      - {subject: "\xAD", expect: no-match}
  - id: ucp-posix-cntrl-stays-ascii
    clauses: [pcre2/ucp.posix]
    dialects: [pcre1]
    pattern: '[[:cntrl:]]'
    flags: [ucp]
    note: pcrepattern does not list this class among those that UCP changes.
    subjects:
      - {subject: "\x9F", expect: no-match}
      - {subject: "\x7F", expect: ["\x7F"]}
  - id: ucp-posix-digit-and-word
    clauses: [pcre2/ucp.posix]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[[:digit:]][[:word:]]'
    flags: [ucp]
    subjects:
      - {subject: "\u0966\xE9", expect: ["\u0966\xE9"]}
      - {subject: "\xBD\xE9", expect: no-match}
  - id: ucp-posix-cases
    clauses: [pcre2/ucp.posix]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[[:upper:]][[:lower:]]'
    flags: [ucp]
    subjects:
      - {subject: 'Σσ', expect: ['Σσ']}
      - {subject: 'σΣ', expect: no-match}
      - {subject: "\u01C5\u03C3", expect: no-match}
  - id: ucp-posix-negated
    clauses: [pcre2/ucp.posix]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[[:^alpha:]]'
    flags: [ucp]
    subjects:
      - {subject: "\u0966", expect: ["\u0966"]}
      - {subject: 'é', expect: no-match}
  - id: ucp-posix-ascii
    clauses: [pcre2/ucp.posix]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[[:ascii:]]'
    flags: [ucp]
    subjects:
      - {subject: a, expect: [a]}
      - {subject: 'é', expect: no-match}
  - id: ucp-posix-graph
    clauses: [pcre2/ucp.graph-and-print]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[[:graph:]]'
    flags: [ucp]
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: "\u0301", expect: ["\u0301"]}
      - {subject: "\xAD", expect: ["\xAD"]}
      - {subject: "\xA0", expect: no-match}
      - {subject: "\u061C", expect: no-match}
      - {subject: "\u180E", expect: no-match}
      - {subject: "\u2066", expect: no-match}
      - {subject: "\u2069", expect: no-match}
      - {subject: "\uE000", expect: no-match}
  - id: ucp-posix-print
    clauses: [pcre2/ucp.graph-and-print]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[[:print:]]'
    flags: [ucp]
    subjects:
      - {subject: "\xA0", expect: ["\xA0"]}
      - {subject: "\u20AC", expect: ["\u20AC"]}
      - {subject: "\u2028", expect: no-match}
      - {subject: "\x85", expect: no-match}
      - {subject: "\u061C", expect: no-match}
  - id: ucp-posix-punct
    clauses: [pcre2/ucp.punct]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '[[:punct:]]'
    flags: [ucp]
    subjects:
      - {subject: "\u2014", expect: ["\u2014"]}
      - {subject: '$', expect: ['$']}
      - {subject: "\xA1", expect: ["\xA1"]}
      - {subject: "\u20AC", expect: no-match}
      - {subject: "\xA3", expect: no-match}
      - {subject: a, expect: no-match}
  - id: ucp-xdigit-takes-fullwidth
    clauses: [pcre2/ucp.xdigit]
    dialects: [pcre2@10.47]
    pattern: '[[:xdigit:]]'
    flags: [ucp]
    subjects:
      - {subject: "\uFF10", expect: ["\uFF10"]}
      - {subject: "\uFF46", expect: ["\uFF46"]}
      - {subject: f, expect: [f]}
      - {subject: "\uFF47", expect: no-match}
      - {subject: "\u0966", expect: no-match}
  - id: ucp-xdigit-leaves-fullwidth
    clauses: [pcre2/ucp.xdigit]
    dialects: [pcre1, pcre2@10.42]
    pattern: '[[:xdigit:]]'
    flags: [ucp]
    subjects:
      - {subject: f, expect: [f]}
      - {subject: "\uFF10", expect: no-match}
  - id: ascii-digit-option
    clauses: [pcre2/ucp.ascii-options]
    dialects: [pcre2@10.47]
    pattern: '(*UCP)(?aD)\d\w'
    subjects:
      - {subject: "1\u0966", expect: ["1\u0966"]}
      - {subject: "\u09661", expect: no-match}
  - id: ascii-digit-option-rejected-elsewhere
    clauses: [pcre2/ucp.ascii-options]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42]
    pattern: '(*UCP)(?aD)\d\w'
    expect: error
  - id: ascii-digit-option-is-unknown
    clauses: [pcre2/ucp.ascii-options]
    dialects: [pcre1, pcre2@10.42]
    pattern: '(?aD)\d'
    flags: [ucp]
    expect: error
  - id: ascii-space-option
    clauses: [pcre2/ucp.ascii-options]
    dialects: [pcre2@10.47]
    pattern: '(?aS)\s\S\d'
    flags: [ucp]
    subjects:
      - {subject: " \xA0\u0966", expect: [" \xA0\u0966"]}
      - {subject: "\xA0a1", expect: no-match}
  - id: ascii-word-option
    clauses: [pcre2/ucp.ascii-options]
    dialects: [pcre2@10.47]
    pattern: '(?aW)\w\b'
    flags: [ucp]
    subjects:
      - {subject: 'aé', expect: [a]}
      - {subject: 'é', expect: no-match}
      - {subject: ab, expect: [b]}
  - id: ascii-option-for-everything
    clauses: [pcre2/ucp.ascii-options]
    dialects: [pcre2@10.47]
    pattern: '(?a)[\d\s\w[:alpha:]]'
    flags: [ucp]
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "\u0966", expect: no-match}
      - {subject: "\xA0", expect: no-match}
      - {subject: 'é', expect: no-match}
  - id: ascii-option-is-unset
    clauses: [pcre2/ucp.ascii-options]
    dialects: [pcre2@10.47]
    pattern: '(?a)\d(?-aD)\d\w'
    flags: [ucp]
    subjects:
      - {subject: "1\u0966a", expect: ["1\u0966a"]}
      - {subject: "\u09661a", expect: no-match}
      - {subject: '11é', expect: no-match}
  - id: ascii-option-has-a-scope
    clauses: [pcre2/ucp.ascii-options]
    dialects: [pcre2@10.47]
    pattern: '(?a:\w)\w'
    flags: [ucp]
    subjects:
      - {subject: 'aé', expect: ['aé']}
      - {subject: 'éa', expect: no-match}
  - id: ascii-option-leaves-properties
    clauses: [pcre2/ucp.ascii-options]
    dialects: [pcre2@10.47]
    pattern: '(?a)\pL\h'
    flags: [ucp]
    subject: "\xE9\xA0"
    expect: ["\xE9\xA0"]
  - id: ascii-option-survives-reset
    clauses: [pcre2/ucp.ascii-options]
    dialects: [pcre2@10.47]
    pattern: '(?a)(?^)\w'
    flags: [ucp]
    subjects:
      - {subject: a, expect: [a]}
      - {subject: 'é', expect: no-match}
  - id: ascii-option-with-unknown-letter
    clauses: [pcre2/ucp.ascii-options]
    dialects: [pcre2@10.47]
    pattern: '(?aZ)a'
    expect: error
  - id: ascii-posix-digit-option
    clauses: [pcre2/ucp.ascii-posix]
    dialects: [pcre2@10.47]
    pattern: '(?aT)[[:digit:]][[:xdigit:]]\d[[:alpha:]]'
    flags: [ucp]
    subjects:
      - {subject: "1f\u0966\xE9", expect: ["1f\u0966\xE9"]}
      - {subject: "\u0966f1a", expect: no-match}
      - {subject: "1\uFF101a", expect: no-match}
  - id: ascii-posix-option
    clauses: [pcre2/ucp.ascii-posix]
    dialects: [pcre2@10.47]
    pattern: '(?aP)[[:word:]][[:digit:]]\w'
    flags: [ucp]
    subjects:
      - {subject: 'a1é', expect: ['a1é']}
      - {subject: 'é1a', expect: no-match}
      - {subject: "a\u0966a", expect: no-match}
  - id: unsetting-ascii-posix-frees-digits
    clauses: [pcre2/ucp.ascii-posix]
    dialects: [pcre2@10.47]
    pattern: '(?aT)(?-aP)[[:digit:]]'
    flags: [ucp]
    subjects:
      - {subject: "\u0966", expect: ["\u0966"]}
      - {subject: "\xB2", expect: no-match}
  - id: ascii-word-option-leaves-posix-class
    clauses: [pcre2/ucp.ascii-posix]
    dialects: [pcre2@10.47]
    pattern: '(?aW)[[:word:]]'
    flags: [ucp]
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: "\xD7", expect: no-match}
