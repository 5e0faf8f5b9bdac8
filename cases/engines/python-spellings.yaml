format: 1
cases:
  - id: regex-takes-its-idle-letters
    dialects: [regex]
    clauses: [python/flags.idle-letters]
    pattern: '(?beV0)(?-fw)a'
    subject: 'ba'
    expect: ['a']
  - id: regex-global-flag-cannot-be-turned-off
    dialects: [regex]
    clauses: [python/flags.idle-letters]
    pattern: '(?-e)a'
    expect: error
  - id: regex-quantifier-passes-over-a-setting
    dialects: [regex]
    clauses: [python/flags.repeated]
    pattern: 'a(?i)+b'
    subject: 'aaB'
    expect: ['aaB']
  - id: regex-setting-alone-cannot-repeat
    dialects: [re, regex]
    clauses: [python/flags.repeated]
    pattern: '(?i)*a'
    expect: error
  - id: regex-layout-within-an-escape
    dialects: [regex]
    clauses: [python/escapes.layout]
    pattern: '(\x6 1) \g <1> \p {L} \N {DIGIT ONE} \1 b'
    flags: [extended]
    subject: 'aab1ab'
    expect: ['aab1ab', {at: 0, text: 'a'}]
  - id: regex-unfinished-reference-is-text
    dialects: [regex]
    clauses: [python/escapes.bare-letters]
    pattern: '(a\g<1>)\g<0>'
    subject: 'ag<1>g<0>'
    expect: ['ag<1>g<0>', 'ag<1>']
  - id: regex-unfinished-property-is-text
    dialects: [regex]
    clauses: [python/escapes.bare-letters]
    pattern: '\p{L!}\P{L'
    subject: 'p{L!}P{L'
    expect: ['p{L!}P{L']
  - id: regex-unknown-property-is-an-error
    dialects: [regex]
    clauses: [python/properties.order]
    pattern: '\p{Xan}'
    expect: error
  - id: regex-bare-name-is-a-block-before-a-property
    dialects: [regex]
    clauses: [python/properties.order]
    pattern: '\p{IDC}'
    subject: "a\u2ff0"
    expect: ["\u2ff0"]
  - id: regex-has-contributory-properties
    dialects: [regex]
    clauses: [python/properties.names]
    pattern: '\p{Other_Alphabetic}'
    subject: "a\u0345"
    expect: ["\u0345"]
  - id: regex-ampersand-means-the-whole-category
    dialects: [regex]
    clauses: [python/properties.names]
    pattern: '\p{L&}\p{N&}'
    subject: "a\u4e2d1"
    expect: ["\u4e2d1"]
  - id: regex-posix-classes-have-property-names
    dialects: [regex]
    clauses: [python/classes.posix]
    pattern: '\p{posix_digit}'
    subject: "\u06601"
    expect: ['1']
  - id: re-condition-number-is-loose
    dialects: [re]
    clauses: [python/groups.loose-numbers]
    pattern: '(a)?(?( +0_1 )b|c)'
    subject: 'cb'
    expect: ['c']
  - id: re-condition-number-may-start-with-zero
    dialects: [re]
    clauses: [python/groups.loose-numbers]
    pattern: '(a)?(?(01)b|c)'
    subject: 'bc'
    expect: ['c']
  - id: re-lookbehind-may-be-long
    dialects: [re]
    clauses: [python/groups.fixed-lookbehind]
    pattern: '(?<!a{70000})b'
    subject: 'ab'
    expect: ['b']
  - id: regex-branch-reset-takes-the-lowest-free-number
    dialects: [regex]
    clauses: [python/groups.shared-names]
    pattern: '(?|(?<a>a)(?<b>b)|(?<b>c)(d))'
    subject: 'cd'
    expect: ['cd', 'd', 'c']
  - id: regex-branch-reset-passes-over-a-taken-number
    dialects: [regex]
    clauses: [python/groups.shared-names]
    pattern: '(?|(?<a>a)(?<b>b)|(?<b>c)(d)(e))'
    subject: 'cde'
    expect: ['cde', 'd', 'c', 'e']
  - id: regex-folding-can-be-made-long-in-a-lookbehind
    dialects: [regex]
    clauses: [python/groups.any-lookbehind]
    pattern: '(?<=ss)x'
    rules: {multi-character-folding: true}
    flags: [caseless]
    subject: "sx\u00dfX"
    expect: ['X']
