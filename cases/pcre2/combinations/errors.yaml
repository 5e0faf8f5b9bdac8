# Malformed patterns. The fuzzer wrote each to reach code in PCRE2 10.47 that no other case reaches.
# The reference, the interpreter and the JIT agree on every answer. The clauses are those of its rarest constructs.
format: 1
cases:
  - id: combined-bad-code-point-not-newline-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/character-codes.code-point, pcre2/escapes.not-newline]
    pattern: '\N{'
    expect: error
  - id: combined-bad-condition-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.other-conditions]
    pattern: '(?(R'
    expect: error
  - id: combined-bad-name-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.characters]
    pattern: '\g{'
    expect: error
  - id: combined-bad-name-is-rejected-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.characters]
    pattern: '(?<'
    expect: error
  - id: combined-bad-name-is-rejected-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.characters]
    pattern: '(?P='
    expect: error
  - id: combined-bad-name-is-rejected-4
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.characters]
    pattern: '(?<n🏻'
    expect: error
  - id: combined-bad-reference-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/references.g-forms]
    pattern: '(?9'
    expect: error
  - id: combined-bad-setting-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/leading-settings.limits]
    pattern: '(*LIMIT_HEAP='
    expect: error
  - id: combined-bad-verb-mark-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.syntax, pcre2/verbs.names]
    pattern: '(*)'
    expect: error
  - id: combined-bare-hex-bad-code-is-rejected
    dialects: [pcre2@10.47]
    clauses: [pcre2/character-codes.hex-digits, pcre2/character-codes.code-limits]
    pattern: '\x'
    expect: error
  - id: combined-callout-bad-callout-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/callouts.strings, gregex/callouts.point]
    pattern: '(?C1'
    expect: error
  - id: combined-class-unclosed-class-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.brackets-delimit, gregex/square-brackets.one-member]
    pattern: '[=[='
    expect: error
  - id: combined-class-unclosed-class-is-rejected-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/square-brackets.brackets-delimit, gregex/square-brackets.one-member]
    pattern: '['
    expect: error
  - id: combined-code-point-bad-code-in-bytes-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/character-codes.code-limits, pcre2/character-codes.code-point]
    mode: bytes
    pattern: '\N{U+'
    expect: error
  - id: combined-empty-code-bad-code-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/character-codes.hex-braces, pcre2/character-codes.code-limits]
    pattern: '\x{'
    expect: error
  - id: combined-empty-code-bad-code-is-rejected-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/character-codes.hex-braces, pcre2/character-codes.code-limits]
    pattern: '\o{'
    expect: error
  - id: combined-endless-lookbehind-call-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/lookbehind.cycles, pcre2/calls.forms]
    pattern: '(\X)(?<=(?1))'
    expect: error
  - id: combined-extended-class-bad-set-expression-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax]
    pattern: '(?[('
    expect: error
  - id: combined-extended-class-bad-set-expression-is-rejected-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax]
    pattern: '(?[]'
    expect: error
  - id: combined-extended-class-bad-set-expression-is-rejected-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax]
    pattern: '(?[[d]!'
    expect: error
  - id: combined-extended-class-bad-set-expression-is-rejected-4
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax]
    pattern: '(?[\}('
    expect: error
  - id: combined-mark-bad-verb-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.syntax, pcre2/verbs.names]
    pattern: '(*'
    expect: error
  - id: combined-non-space-set-in-range-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/classes.set-in-range, gregex/character-types.non-space]
    pattern: '[\S-\H'
    expect: error
  - id: combined-octal-braces-bad-code-in-bytes-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/character-codes.code-limits, pcre2/character-codes.octal-braces]
    mode: bytes
    pattern: '\o{4000'
    expect: error
  - id: combined-scan-bad-name-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.characters, pcre2/assertions.scan]
    pattern: '(*scs:(<'
    expect: error
  - id: combined-unbounded-lookbehind-call-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/lookbehind.limits, pcre2/calls.forms]
    pattern: '((?:a+))(?<=(?1))'
    expect: error
  - id: combined-unclosed-group-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/subpatterns.delimiters]
    pattern: '(?-'
    expect: error
  - id: combined-unclosed-group-is-rejected-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/subpatterns.delimiters]
    pattern: '(?(VERSION0a)'
    expect: error
  - id: combined-unknown-option-in-bytes-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/option-setting.several-letters]
    mode: bytes
    pattern: '(?P)'
    expect: error
  - id: combined-version-bad-condition-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.other-conditions, pcre2/conditions.version]
    pattern: '(?(VERSION=0.x'
    expect: error
