format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: python-name-arrives-in-pcre4
    clauses: [pcre2/names.syntax]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?P<x>b)(?P=x)(?P>x)'
    subject: bbb
    expect: [bbb, {at: 0, text: b}]
  - id: python-name-arrives-in-pcre4-rejected-elsewhere
    clauses: [pcre2/names.syntax]
    dialects: [squeak]
    pattern: '(?P<x>b)(?P=x)(?P>x)'
    expect: error
  - id: perl-name-arrives-in-pcre7
    clauses: [pcre2/names.syntax]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<x>b)(?''y''c)(?&x)'
    subject: bcb
    expect: [bcb, {at: 0, text: b}, c]
  - id: perl-name-arrives-in-pcre7-rejected-elsewhere
    clauses: [pcre2/names.syntax]
    dialects: [squeak, glock]
    pattern: '(?<x>b)(?''y''c)(?&x)'
    expect: error
  - id: name-with-wrong-delimiter
    clauses: [pcre2/names.syntax]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<x''b)'
    expect: error
  - id: name-starting-with-digit
    clauses: [pcre2/names.characters]
    dialects: [gregex, glock]
    pattern: '(?P<2x>b)'
    subject: b
    expect: [b, b]
  - id: name-starting-with-digit-rejected-elsewhere
    clauses: [pcre2/names.characters]
    dialects: [squeak, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?P<2x>b)'
    expect: error
  - id: name-that-is-empty
    clauses: [pcre2/names.characters]
    dialects: [gregex, glock, pcre1]
    pattern: '(?P<>b)'
    subject: b
    expect: [b, b]
  - id: name-that-is-empty-rejected-elsewhere
    clauses: [pcre2/names.characters]
    dialects: [squeak, pcre2@10.42, pcre2@10.47]
    pattern: '(?P<>b)'
    expect: error
  - id: name-with-unicode-letters
    clauses: [pcre2/names.characters]
    pattern: "(?P<\u03B1\u0660_>b)(?P=\u03B1\u0660_)"
    subjects:
      - {subject: bb, expect: [bb, {at: 0, text: b}]}
      - {subject: bc, expect: no-match}
  - id: name-with-unicode-letters-rejected-elsewhere
    clauses: [pcre2/names.characters]
    dialects: [gregex, glock, pcre1]
    pattern: "(?P<\u03B1\u0660_>b)(?P=\u03B1\u0660_)"
    expect: error
  - id: name-starting-with-unicode-digit
    clauses: [pcre2/names.characters]
    pattern: "(?<\u0660x>b)"
    expect: error
  - id: name-with-symbol
    clauses: [pcre2/names.characters]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: "(?<x\u20AC>b)"
    expect: error
  - id: name-with-high-byte
    clauses: [pcre2/names.characters]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<é>b)'
    mode: bytes
    expect: error
  - id: name-of-thirty-two-units
    clauses: [pcre2/names.length]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: {join: ['(?P<', {repeat: 'x', times: 32}, '>b)']}
    subject: b
    expect: [b, b]
  - id: name-of-thirty-three-units
    clauses: [pcre2/names.length]
    dialects: [glock, pcre2@10.47]
    pattern: {join: ['(?P<', {repeat: 'x', times: 33}, '>b)']}
    subject: b
    expect: [b, b]
  - id: name-of-thirty-three-units-rejected-elsewhere
    clauses: [pcre2/names.length]
    dialects: [gregex, squeak, pcre1, pcre2@10.42]
    pattern: {join: ['(?P<', {repeat: 'x', times: 33}, '>b)']}
    expect: error
  - id: name-at-the-later-limit
    clauses: [pcre2/names.length]
    dialects: [pcre2@10.47]
    pattern: {join: ['(?<', {repeat: 'x', times: 128}, '>b)']}
    subject: b
    expect: [b, b]
  - id: name-past-the-later-limit
    clauses: [pcre2/names.length]
    dialects: [glock]
    pattern: {join: ['(?P<', {repeat: 'x', times: 129}, '>b)']}
    subject: b
    expect: [b, b]
  - id: name-past-the-later-limit-rejected-elsewhere
    clauses: [pcre2/names.length]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: {join: ['(?P<', {repeat: 'x', times: 129}, '>b)']}
    expect: error
  - id: name-length-counts-bytes
    clauses: [pcre2/names.length]
    pattern: {join: ['(?<', {repeat: 'é', times: 65}, '>b)']}
    expect: error
  - id: shared-name-reference-finds-set-group
    clauses: [pcre2/names.duplicate-reference]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?:(?<n>foo)|(?<n>bar))\k<n>'
    flags: [dupnames]
    subjects:
      - {subject: foofoo, expect: [foofoo, {at: 0, text: foo}]}
      - {subject: barbar, expect: [barbar, null, {at: 0, text: bar}]}
      - {subject: foobar, expect: no-match}
      - {subject: barfoo, expect: no-match}
  - id: shared-name-reference-means-lowest
    clauses: [pcre2/names.duplicate-reference]
    dialects: [gregex]
    pattern: '(?:(?<n>foo)|(?<n>bar))\k<n>'
    flags: [dupnames]
    subjects:
      - {subject: foofoo, expect: [foofoo, {at: 0, text: foo}]}
      - {subject: barbar, expect: no-match}
  - id: shared-name-reference-prefers-first
    clauses: [pcre2/names.duplicate-reference]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<n>a)(?<n>b)\k<n>'
    flags: [dupnames]
    subjects:
      - {subject: aba, expect: [aba, {at: 0, text: a}, b]}
      - {subject: abb, expect: no-match}
  - id: shared-name-reference-with-none-set
    clauses: [pcre2/names.duplicate-reference]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<n>a)?(?<n>b)?c\k<n>'
    flags: [dupnames]
    subjects:
      - {subject: c, expect: no-match}
      - {subject: bcb, expect: [bcb, null, {at: 0, text: b}]}
  - id: shared-name-reference-repeats
    clauses: [pcre2/names.duplicate-reference]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?:(?<n>a)|(?<n>b))\k<n>{2}'
    flags: [dupnames, caseless]
    subjects:
      - {subject: bBb, expect: [bBb, null, {at: 0, text: b}]}
      - {subject: bB, expect: no-match}
  - id: shared-name-condition-tests-all
    clauses: [pcre2/names.duplicate-condition]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?:(?<n>a)|(?<n>b)|c)(?(<n>)x|y)'
    flags: [dupnames]
    subjects:
      - {subject: ax, expect: [ax, a]}
      - {subject: bx, expect: [bx, null, b]}
      - {subject: cy, expect: [cy]}
      - {subject: by, expect: no-match}
  - id: shared-name-condition-tests-lowest
    clauses: [pcre2/names.duplicate-condition]
    dialects: [gregex]
    pattern: '(?:(?<n>a)|(?<n>b))(?(<n>)x|y)'
    flags: [dupnames]
    subjects:
      - {subject: by, expect: [by, null, b]}
      - {subject: bx, expect: no-match}
  - id: shared-name-call-runs-first
    clauses: [pcre2/names.duplicate-call]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<n>a)?(?<n>b)(?&n)'
    flags: [dupnames]
    subjects:
      - {subject: ba, expect: [ba, null, b]}
      - {subject: bb, expect: no-match}
