format: 1
dialects: [ecmascript, ecmascript-u, ecmascript-v]
cases:
  - id: es-marks-that-are-not-syntax
    clauses: [ecmascript/syntax.syntax-characters]
    pattern: 'a-,/=!<:&~# b'
    subjects:
      - {subject: 'a-,/=!<:&~# b', expect: ['a-,/=!<:&~# b']}
      - {subject: 'a-,/=!<:&~b', expect: no-match}
  - id: es-lone-closing-bracket-is-rejected
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/syntax.syntax-characters]
    pattern: 'a]'
    expect: error
  - id: es-lone-closing-brace-is-rejected
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/syntax.syntax-characters]
    pattern: 'a}'
    expect: error
  - id: es-lone-opening-brace-is-rejected
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/syntax.syntax-characters]
    pattern: 'a{'
    expect: error
  - id: es-lone-bracket-is-rejected-without-annex-b
    dialects: [ecmascript]
    clauses: [ecmascript/syntax.syntax-characters]
    rules: {annex-b: false}
    pattern: 'a]'
    expect: error
  - id: es-syntax-characters-match-when-escaped
    clauses: [ecmascript/syntax.syntax-characters, ecmascript/escapes.identity]
    pattern: '\^\$\\\.\*\+\?\(\)\[\]\{\}\|'
    subjects:
      - {subject: '^$\.*+?()[]{}|', expect: ['^$\.*+?()[]{}|']}
      - {subject: '^$\a*+?()[]{}|', expect: no-match}
  - id: es-unclosed-lookahead-is-rejected
    clauses: [ecmascript/syntax.balanced]
    pattern: '(?=a'
    expect: error
  - id: es-unclosed-lookbehind-is-rejected
    clauses: [ecmascript/syntax.balanced]
    pattern: '(?<!a'
    expect: error
  - id: es-parenthesis-in-a-class-closes-nothing
    clauses: [ecmascript/syntax.balanced]
    pattern: '(a[\)]b)'
    subjects:
      - {subject: 'a)b', expect: ['a)b', 'a)b']}
      - {subject: ab, expect: no-match}
  - id: es-quantifier-after-bar-is-rejected
    clauses: [ecmascript/syntax.quantifier-needs-atom]
    pattern: 'a|+'
    expect: error
  - id: es-quantifier-after-opener-is-rejected
    clauses: [ecmascript/syntax.quantifier-needs-atom]
    pattern: '(?:*)'
    expect: error
  - id: es-quantifier-in-lookahead-is-rejected
    clauses: [ecmascript/syntax.quantifier-needs-atom]
    pattern: '(?=?)'
    expect: error
  - id: es-empty-group-is-an-atom
    clauses: [ecmascript/syntax.quantifier-needs-atom]
    pattern: 'a(?:)+b'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: 'a+b', expect: no-match}
  - id: es-possessive-star-is-rejected
    clauses: [ecmascript/syntax.one-quantifier]
    pattern: 'a*+'
    expect: error
  - id: es-stacked-bounds-is-rejected
    clauses: [ecmascript/syntax.one-quantifier]
    pattern: 'a{2}{2}'
    expect: error
  - id: es-lazy-twice-is-rejected
    clauses: [ecmascript/syntax.one-quantifier]
    pattern: 'a???'
    expect: error
  - id: es-possessive-bound-is-rejected
    clauses: [ecmascript/syntax.one-quantifier]
    pattern: 'a{1,2}+'
    expect: error
  - id: es-group-lets-quantifiers-stack
    clauses: [ecmascript/syntax.one-quantifier]
    pattern: '(?:a{2}){2}'
    subjects:
      - {subject: aaaaa, expect: [{at: 0, text: aaaa}]}
      - {subject: aaa, expect: no-match}
  - id: es-repeated-dollar-is-rejected
    clauses: [ecmascript/syntax.assertions-take-no-quantifier]
    pattern: 'a$?'
    expect: error
  - id: es-repeated-boundary-is-rejected
    clauses: [ecmascript/syntax.assertions-take-no-quantifier]
    pattern: '\b+a'
    expect: error
  - id: es-repeated-non-boundary-is-rejected
    clauses: [ecmascript/syntax.assertions-take-no-quantifier]
    pattern: 'a\B{2}'
    expect: error
  - id: es-repeated-lookbehind-is-rejected
    clauses: [ecmascript/syntax.assertions-take-no-quantifier]
    pattern: '(?<=a)?b'
    expect: error
  - id: es-repeated-negative-lookbehind-is-rejected
    clauses: [ecmascript/syntax.assertions-take-no-quantifier]
    pattern: '(?<!a)*b'
    expect: error
  - id: es-repeated-lookahead-is-rejected-with-unicode
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/syntax.assertions-take-no-quantifier]
    pattern: '(?=a)*a'
    expect: error
  - id: es-repeated-negative-lookahead-is-rejected-with-unicode
    dialects: [ecmascript-u, ecmascript-v]
    clauses: [ecmascript/syntax.assertions-take-no-quantifier]
    pattern: '(?!b){1}a'
    expect: error
  - id: es-repeated-lookahead-is-rejected-without-annex-b
    dialects: [ecmascript]
    clauses: [ecmascript/syntax.assertions-take-no-quantifier]
    rules: {annex-b: false}
    pattern: '(?=a)*a'
    expect: error
  - id: es-grouped-assertion-takes-a-quantifier
    clauses: [ecmascript/syntax.assertions-take-no-quantifier]
    pattern: '(?:^)+a(?:(?=b)){2}'
    subjects:
      - {subject: ab, expect: [a]}
      - {subject: bab, expect: no-match}
      - {subject: ac, expect: no-match}
  - id: es-atomic-group-is-rejected
    clauses: [ecmascript/syntax.no-other-groups]
    pattern: '(?>a)'
    expect: error
  - id: es-comment-group-is-rejected
    clauses: [ecmascript/syntax.no-other-groups]
    pattern: '(?#c)a'
    expect: error
  - id: es-option-setting-is-rejected
    clauses: [ecmascript/syntax.no-other-groups]
    pattern: '(?i)a'
    expect: error
  - id: es-python-name-is-rejected
    clauses: [ecmascript/syntax.no-other-groups]
    pattern: '(?P<n>a)'
    expect: error
  - id: es-quoted-name-is-rejected
    clauses: [ecmascript/syntax.no-other-groups]
    pattern: '(?''n''a)'
    expect: error
  - id: es-conditional-is-rejected
    clauses: [ecmascript/syntax.no-other-groups]
    pattern: '(a)(?(1)b)'
    expect: error
  - id: es-bare-opener-is-rejected
    clauses: [ecmascript/syntax.no-other-groups]
    pattern: '(?)a'
    expect: error
  - id: es-modifier-group-is-rejected-in-2024
    clauses: [ecmascript/syntax.no-other-groups]
    pattern: '(?i:a)'
    expect: error
  - id: es-negative-modifier-group-is-rejected-in-2024
    clauses: [ecmascript/syntax.no-other-groups]
    pattern: '(?-s:a)'
    expect: error
  - id: es-all-kinds-of-group
    clauses: [ecmascript/syntax.no-other-groups]
    pattern: '(?:a)(?<n>b)(?=c)(?!d)(?<=b)(?<!a)'
    subjects:
      - {subject: abc, expect: [ab, b]}
      - {subject: abd, expect: no-match}
