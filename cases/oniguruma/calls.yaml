format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-call-repeats-pattern-not-text
    clauses:
      - oniguruma/subexp-calls.runs-again
      - oniguruma/subexp-calls.angle-number
      - oniguruma-later/groups.call-captures
    pattern: '(a|b)\g<1>'
    subjects:
      - {subject: ab, expect: [ab, b]}
      - {subject: aa, expect: [aa, {at: 1, text: a}]}
      - {subject: ac, expect: no-match}
  - id: onig-call-in-quotes
    clauses: [oniguruma/subexp-calls.quote-number]
    pattern: '(a|b)(c)\g''1'''
    subjects:
      - {subject: acb, expect: [acb, b, c]}
      - {subject: acc, expect: no-match}
  - id: onig-call-before-definition
    clauses:
      - oniguruma/subexp-calls.angle-number
      - oniguruma-later/groups.call-captures
      - oniguruma-later/groups.undefined-call
    pattern: '\g<1>-(\d)'
    subjects:
      - {subject: '1-2', expect: ['1-2', 2]}
      - {subject: 'a-2', expect: no-match}
  - id: onig-call-zero-recurses
    clauses: [oniguruma/subexp-calls.angle-zero]
    pattern: '\((?:[^()]|\g<0>)*\)'
    subjects:
      - {subject: '(a(b)c)', expect: ['(a(b)c)']}
      - {subject: '(a(b)', expect: ['(b)']}
      - {subject: '(a', expect: no-match}
  - id: onig-call-zero-in-quotes
    clauses: [oniguruma/subexp-calls.quote-zero]
    pattern: 'a\g''0''?b'
    subjects:
      - {subject: aabb, expect: [aabb]}
      - {subject: aab, expect: [ab]}
      - {subject: abb, expect: [ab]}
  - id: onig-backward-call-in-angle-brackets
    clauses: [oniguruma/subexp-calls.angle-backward]
    pattern: '(a|b)(c)\g<-2>'
    subjects:
      - {subject: acb, expect: [acb, b, c]}
      - {subject: acc, expect: no-match}
  - id: onig-backward-call-in-quotes
    clauses: [oniguruma/subexp-calls.quote-backward]
    pattern: '(a)(b|c)\g''-1'''
    subjects:
      - {subject: abc, expect: [abc, a, c]}
      - {subject: aba, expect: no-match}
  - id: onig-backward-call-reaches-enclosing-group
    clauses: [oniguruma/subexp-calls.angle-backward]
    pattern: '(a\g<-1>?b)'
    subject: aabb
    expect: [aabb, aabb]
  - id: onig-forward-call-in-angle-brackets
    clauses: [oniguruma/subexp-calls.angle-forward]
    pattern: '(a)\g<+1>(b|c)'
    subjects:
      - {subject: abc, expect: [abc, a, c]}
      - {subject: aac, expect: no-match}
  - id: onig-forward-call-in-quotes
    clauses: [oniguruma/subexp-calls.quote-forward]
    pattern: '\g''+2''(a)(b|c)'
    subjects:
      - {subject: bac, expect: [bac, a, c]}
      - {subject: aac, expect: no-match}
  - id: onig-named-call-in-angle-brackets
    clauses: [oniguruma/subexp-calls.angle-name]
    pattern: '(?<n>\d+)-\g<n>'
    subjects:
      - {subject: '1-23', expect: ['1-23', 23]}
      - {subject: '1-a', expect: no-match}
  - id: onig-named-call-in-quotes
    clauses: [oniguruma/subexp-calls.quote-name]
    pattern: '\g''n''-(?<n>\d)'
    subjects:
      - {subject: '1-2', expect: ['1-2', 2]}
      - {subject: 'a-2', expect: no-match}
  - id: onig-group-with-zero-count-is-a-definition
    clauses: [oniguruma/subexp-calls.runs-again, oniguruma/quantifiers.exactly]
    pattern: '(?<n>[ab]){0}\g<n>{2}'
    subjects:
      - {subject: ab, expect: [ab, b]}
      - {subject: a, expect: no-match}
  - id: onig-call-is-backtracked-into
    clauses: [oniguruma-later/groups.call-backtracks]
    pattern: '(a|ab)\g<1>c'
    subject: aabc
    expect: [aabc, ab]
  - id: onig-call-sets-inner-captures
    clauses: [oniguruma-later/groups.call-captures]
    pattern: '((a)|(b))\g<1>'
    subject: ab
    expect: [ab, b, a, b]
  - id: onig-backreference-sees-capture-of-call
    clauses: [oniguruma-later/groups.call-captures, oniguruma/backreferences.same-text]
    pattern: '([ab])\g<1>\1'
    subjects:
      - {subject: abb, expect: [abb, {at: 1, text: b}]}
      - {subject: aba, expect: no-match}
  - id: onig-failed-call-leaves-capture
    clauses: [oniguruma-later/groups.call-captures]
    pattern: '([ab])(?:\g<1>x)?'
    subjects:
      - {subject: ab, expect: [a, a]}
      - {subject: abx, expect: [abx, b]}
  - id: onig-outermost-recursion-captures-last
    clauses: [oniguruma-later/groups.call-captures]
    pattern: '(a\g<1>?b)c'
    subject: aabbc
    expect: [aabbc, aabb]
  - id: onig-call-in-lookahead-captures
    clauses: [oniguruma-later/groups.call-captures, oniguruma/extended-groups.lookahead]
    pattern: '(\d)(?=\g<1>)'
    subjects:
      - {subject: 12, expect: [1, 2]}
      - {subject: 1a, expect: no-match}
  - id: onig-mutual-recursion
    clauses: [oniguruma/subexp-calls.runs-again]
    pattern: '\A(?<a>a\g<b>?)(?<b>b\g<a>?){0}\z'
    subjects:
      - {subject: aba, expect: [aba, aba, ba]}
      - {subject: abb, expect: no-match}
  - id: onig-deep-recursion
    clauses: [oniguruma/subexp-calls.runs-again]
    pattern: '\A(a\g<1>?b)\z'
    subjects:
      - subject: {join: [{repeat: a, times: 200}, {repeat: b, times: 200}]}
        expect: [{span: [0, 400]}, {span: [0, 400]}]
      - {subject: {join: [{repeat: a, times: 200}, {repeat: b, times: 199}]}, expect: no-match}
  - id: onig-counted-loop-in-recursion-keeps-its-count
    clauses: [oniguruma/subexp-calls.runs-again, oniguruma/quantifiers.exactly]
    pattern: '\A(<(?:a|\g<1>){2}>)\z'
    subjects:
      - {subject: '<<aa>a>', expect: ['<<aa>a>', '<<aa>a>']}
      - {subject: '<<aa>>', expect: no-match}
      - {subject: '<<a>a>', expect: no-match}
  - id: onig-left-recursion-is-rejected
    clauses: [oniguruma/subexp-calls.left-recursion]
    pattern: '(?<name>a|\g<name>b)'
    expect: error
  - id: onig-recursion-after-text-is-allowed
    clauses: [oniguruma/subexp-calls.left-recursion]
    pattern: '(?<name>a|b\g<name>c)'
    subjects:
      - {subject: bbacc, expect: [bbacc, bbacc]}
      - {subject: bbac, expect: [bac, bac]}
      - {subject: bc, expect: no-match}
  - id: onig-left-recursion-after-optional-is-rejected
    clauses: [oniguruma/subexp-calls.left-recursion]
    pattern: '(a?\g<1>b|c)'
    expect: error
  - id: onig-left-recursion-in-lookahead-is-rejected
    clauses: [oniguruma/subexp-calls.left-recursion]
    pattern: '((?=\g<1>)a|b)'
    expect: error
  - id: onig-indirect-left-recursion-is-rejected
    clauses: [oniguruma/subexp-calls.left-recursion]
    pattern: '(?<a>\g<b>x|y)(?<b>\g<a>z)'
    expect: error
  - id: onig-left-call-zero-is-rejected
    clauses: [oniguruma/subexp-calls.left-recursion, oniguruma/subexp-calls.angle-zero]
    pattern: '\g<0>?a'
    expect: error
  - id: onig-endless-recursion-is-rejected
    clauses: [oniguruma-later/groups.endless-recursion]
    pattern: '(a\g<1>)'
    expect: error
  - id: onig-recursion-in-every-alternative-is-rejected
    clauses: [oniguruma-later/groups.endless-recursion]
    pattern: '(a\g<1>|b\g<1>+)'
    expect: error
  - id: onig-condition-gives-recursion-a-way-out
    clauses: [oniguruma-later/groups.endless-recursion, oniguruma/extended-groups.if-then-else]
    pattern: '(a(?(b)\g<1>|c))'
    subjects:
      - {subject: abac, expect: [abac, abac]}
      - {subject: ab, expect: no-match}
  - id: onig-call-to-shared-name-is-rejected
    clauses: [oniguruma/subexp-calls.shared-name]
    pattern: '(?<n>a)(?<n>b)\g<n>'
    expect: error
  - id: onig-call-beside-shared-name
    clauses: [oniguruma/subexp-calls.shared-name]
    pattern: '(?<n>a)(?<n>b)(?<m>c)\g<m>'
    subject: abcc
    expect: [abcc, a, b, {at: 3, text: c}]
  - id: onig-call-to-unknown-name-is-rejected
    clauses: [oniguruma-later/groups.undefined-call]
    pattern: '(?<n>a)\g<m>'
    expect: error
  - id: onig-call-past-last-group-is-rejected
    clauses: [oniguruma-later/groups.undefined-call]
    pattern: '(a)\g<2>'
    expect: error
  - id: onig-call-before-first-group-is-rejected
    clauses: [oniguruma-later/groups.undefined-call]
    pattern: '(a)\g<-2>'
    expect: error
  - id: onig-unclosed-call-is-rejected
    clauses: [oniguruma-later/groups.undefined-call]
    pattern: '(a)\g<1'
    expect: error
  - id: onig-g-without-brackets-is-a-letter
    clauses: [oniguruma-later/code-points.unknown-escape]
    pattern: '(a)\g1'
    subjects:
      - {subject: ag1, expect: [ag1, a]}
      - {subject: aa, expect: no-match}
  - id: onig-called-group-keeps-its-option-on
    clauses: [oniguruma/subexp-calls.called-options]
    pattern: '(?-i:\g<name>)(?i:(?<name>a)){0}'
    subjects:
      - {subject: A, expect: [A, A]}
      - {subject: b, expect: no-match}
  - id: onig-called-group-keeps-its-option-off
    clauses: [oniguruma/subexp-calls.called-options]
    pattern: '(a)(?i)\g<1>'
    subjects:
      - {subject: aa, expect: [aa, {at: 1, text: a}]}
      - {subject: aA, expect: no-match}
  - id: onig-called-group-keeps-its-dot
    clauses: [oniguruma/subexp-calls.called-options, oniguruma/extended-groups.option-m]
    pattern: '(?m:(.))\g<1>'
    subject: "a\n"
    expect: ["a\n", "\n"]
  - id: onig-unused-endless-recursion-compiles
    clauses: [oniguruma-later/groups.unused-recursion]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(\g<1>){0}a'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: b, expect: no-match}
  - id: onig-called-endless-recursion-is-rejected
    clauses: [oniguruma-later/groups.unused-recursion, oniguruma-later/groups.endless-recursion]
    pattern: '(a\g<1>){0}\g<1>'
    expect: error
  - id: onig-left-recursion-in-else-is-rejected
    clauses: [oniguruma/subexp-calls.left-recursion, oniguruma/extended-groups.if-then-else]
    pattern: '((?(a)b|\g<1>)c)'
    expect: error
  - id: onig-recursion-after-consuming-condition
    clauses: [oniguruma/subexp-calls.left-recursion, oniguruma-later/groups.condition-consumes]
    pattern: '((?(a)\g<1>|b))'
    subjects:
      - {subject: aab, expect: [aab, aab]}
      - {subject: aa, expect: no-match}
  - id: onig-recursion-after-two-empty-calls-is-rejected
    clauses: [oniguruma/subexp-calls.left-recursion]
    pattern: '(a?)(\g<1>\g<1>\g<2>|b)'
    expect: error
  - id: onig-recursion-after-optional-prefix-and-text
    clauses: [oniguruma/subexp-calls.left-recursion]
    pattern: '(a?)((?:\g<1>x?|\g<1>)b\g<2>?)'
    subject: bb
    expect: [bb, {at: 1, text: ''}, bb]
  - id: onig-recursion-through-twice-called-group
    clauses: [oniguruma-later/groups.endless-recursion]
    pattern: '\A(a)(\g<1>\g<1>(?:b|\g<2>))\z'
    subjects:
      - {subject: aaaaab, expect: [aaaaab, {at: 4, text: a}, aaaab]}
      - {subject: aaaab, expect: no-match}
