format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-comment-is-skipped
    clauses: [oniguruma/extended-groups.comment]
    pattern: 'a(?#b|c*)d'
    subjects:
      - {subject: ad, expect: [ad]}
      - {subject: abd, expect: no-match}
  - id: onig-comment-does-not-nest
    clauses: [oniguruma/extended-groups.comment]
    pattern: '(?#(a)b'
    subjects:
      - {subject: b, expect: [b]}
      - {subject: a, expect: no-match}
  - id: onig-comment-may-escape-a-parenthesis
    clauses: [oniguruma/extended-groups.comment]
    pattern: 'a(?#\)b)c'
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: ab, expect: no-match}
  - id: onig-quantifier-reaches-over-comment
    clauses: [oniguruma/extended-groups.comment, oniguruma/quantifiers.plus]
    pattern: 'a(?#x)+'
    subjects:
      - {subject: aaa, expect: [aaa]}
      - {subject: x, expect: no-match}
  - id: onig-unclosed-comment-is-rejected
    clauses: [oniguruma/extended-groups.comment, oniguruma-later/groups.unbalanced]
    pattern: 'a(?#b'
    expect: error
  - id: onig-comment-ending-in-backslash-is-rejected
    clauses: [oniguruma/extended-groups.comment, oniguruma-later/code-points.unfinished-escape]
    pattern: 'a(?#\'
    expect: error
  - id: onig-case-matters-by-default
    clauses: [oniguruma/extended-groups.option-i]
    pattern: 'aÉ'
    subjects:
      - {subject: 'aÉ', expect: ['aÉ']}
      - {subject: 'AÉ', expect: no-match}
      - {subject: 'aé', expect: no-match}
  - id: onig-option-group-ignores-case-inside-only
    clauses: [oniguruma/extended-groups.options-on, oniguruma/extended-groups.option-i]
    pattern: 'a(?i:b)c'
    subjects:
      - {subject: aBc, expect: [aBc]}
      - {subject: abc, expect: [abc]}
      - {subject: ABc, expect: no-match}
      - {subject: aBC, expect: no-match}
  - id: onig-option-group-turns-flag-off
    clauses: [oniguruma/extended-groups.options-off, oniguruma/extended-groups.option-i]
    pattern: 'a(?-i:b)c'
    flags: [caseless]
    subjects:
      - {subject: AbC, expect: [AbC]}
      - {subject: ABC, expect: no-match}
  - id: onig-options-on-and-off-together
    clauses:
      - oniguruma/extended-groups.options-on
      - oniguruma/extended-groups.options-off
      - oniguruma-later/groups.unknown-option
    pattern: '(?i-m:a.).'
    flags: [dotall]
    subjects:
      - {subject: "Ab\n", expect: ["Ab\n"]}
      - {subject: "A\nb", expect: no-match}
  - id: onig-later-letter-overrides-earlier
    clauses: [oniguruma/extended-groups.options-off]
    pattern: '(?i-i)a'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: A, expect: no-match}
  - id: onig-option-group-does-not-capture
    clauses: [oniguruma/extended-groups.options-on]
    pattern: '(?i:a)(b)'
    subject: Ab
    expect: [Ab, b]
  - id: onig-option-m-lets-dot-take-newline
    clauses: [oniguruma/extended-groups.option-m, oniguruma/syntax-options.default-m]
    pattern: '(?m:a.)b.'
    subjects:
      - {subject: "a\nbc", expect: ["a\nbc"]}
      - {subject: "a\nb\n", expect: no-match}
  - id: onig-dotall-flag-lets-dot-take-newline
    clauses: [oniguruma/extended-groups.option-m]
    pattern: 'a.+'
    flags: [dotall]
    subjects:
      - {subject: "a\n\nb", expect: ["a\n\nb"]}
      - {subject: a, expect: no-match}
  - id: onig-option-s-is-unknown
    clauses: [oniguruma/syntax-options.default-m, oniguruma-later/groups.unknown-option]
    pattern: '(?s).'
    expect: error
  - id: onig-ruby-charset-option-is-unknown
    clauses: [oniguruma-later/groups.unknown-option]
    pattern: '(?u)\w'
    expect: error
  - id: onig-python-named-group-is-unknown
    clauses: [oniguruma-later/groups.unknown-option]
    pattern: '(?P<n>a)'
    expect: error
  - id: onig-empty-option-list-is-rejected
    clauses: [oniguruma-later/groups.unknown-option]
    pattern: '(?)a'
    expect: error
  - id: onig-unclosed-option-list-is-rejected
    clauses: [oniguruma-later/groups.unbalanced]
    pattern: '(?i'
    expect: error
  - id: onig-extended-form-skips-white-space
    clauses: [oniguruma/extended-groups.option-x, oniguruma-later/groups.extended-white-space]
    pattern: "(?x)a b\tc\nd\x0Ce\rf"
    subjects:
      - {subject: abcdef, expect: [abcdef]}
      - {subject: "a b\tc\nd\x0Ce\rf", expect: no-match}
  - id: onig-extended-form-keeps-vertical-tab
    clauses: [oniguruma-later/groups.extended-white-space]
    pattern: "(?x)a\x0Bb"
    subjects:
      - {subject: ab, expect: no-match}
      - {subject: "a\x0Bb", expect: ["a\x0Bb"]}
  - id: onig-extended-form-keeps-unicode-space
    clauses: [oniguruma-later/groups.extended-white-space]
    pattern: "a\u3000b"
    flags: [extended]
    subjects:
      - {subject: ab, expect: no-match}
      - {subject: "a\u3000b", expect: ["a\u3000b"]}
  - id: onig-extended-comment-ends-at-line-feed
    clauses: [oniguruma/extended-groups.option-x]
    pattern: "a#b)\rc\nd#e"
    flags: [extended]
    subjects:
      - {subject: ade, expect: [ad]}
      - {subject: acd, expect: no-match}
  - id: onig-extended-form-keeps-escaped-space
    clauses: [oniguruma/extended-groups.option-x, oniguruma/syntax-elements.escape-disables]
    pattern: 'a\ \#b'
    flags: [extended]
    subjects:
      - {subject: 'a #b', expect: ['a #b']}
      - {subject: ab, expect: no-match}
  - id: onig-extended-form-keeps-space-in-class
    clauses: [oniguruma/extended-groups.option-x, oniguruma/syntax-elements.class]
    pattern: '[ #]+'
    flags: [extended]
    subject: 'a #'
    expect: [' #']
  - id: onig-extended-quantifier-follows-space
    clauses: [oniguruma/extended-groups.option-x]
    pattern: 'a {2} b +'
    flags: [extended]
    subjects:
      - {subject: aabb, expect: [aabb]}
      - {subject: ab, expect: no-match}
  - id: onig-extended-form-ends-with-its-group
    clauses: [oniguruma/extended-groups.option-x, oniguruma/extended-groups.options-on]
    pattern: '(?x: a ) b'
    subjects:
      - {subject: a b, expect: [a b]}
      - {subject: ab, expect: no-match}
  - id: onig-extended-form-is-turned-off
    clauses: [oniguruma/extended-groups.option-x, oniguruma/extended-groups.options-off]
    pattern: 'a (?-x: b#) c'
    flags: [extended]
    subjects:
      - {subject: 'a b#c', expect: ['a b#c']}
      - {subject: abc, expect: no-match}
  - id: onig-isolated-option-starts-where-it-stands
    clauses: [oniguruma/extended-groups.isolated-option]
    pattern: 'a(?i)b'
    subjects:
      - {subject: aB, expect: [aB]}
      - {subject: AB, expect: no-match}
  - id: onig-isolated-option-ends-with-group
    clauses: [oniguruma/extended-groups.isolated-option]
    pattern: '(a(?i)b)c'
    subjects:
      - {subject: aBc, expect: [aBc, aB]}
      - {subject: aBC, expect: no-match}
  - id: onig-isolated-option-swallows-alternatives
    clauses: [oniguruma/extended-groups.isolated-option, oniguruma/extended-groups.isolated-option-example]
    pattern: 'ab(?i)c|def|gh'
    subjects:
      - {subject: abC, expect: [abC]}
      - {subject: abDEF, expect: [abDEF]}
      - {subject: abGh, expect: [abGh]}
      - {subject: def, expect: no-match}
      - {subject: gh, expect: no-match}
      - {subject: ABc, expect: no-match}
  - id: onig-isolated-option-covers-later-alternative
    clauses: [oniguruma/gnu-differences.isolated-option-spans-alternatives]
    pattern: '(?:(?i)a|b)c'
    subjects:
      - {subject: Ac, expect: [Ac]}
      - {subject: Bc, expect: [Bc]}
      - {subject: BC, expect: no-match}
  - id: onig-isolated-option-leaves-earlier-alternative
    clauses: [oniguruma/extended-groups.isolated-option]
    pattern: 'a|(?i)b'
    subjects:
      - {subject: B, expect: [B]}
      - {subject: A, expect: no-match}
  - id: onig-isolated-option-at-end
    clauses: [oniguruma/extended-groups.isolated-option]
    pattern: 'a(?i)'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: A, expect: no-match}
  - id: onig-quantifier-after-isolated-option-is-rejected
    clauses: [oniguruma/gnu-differences.isolated-option-not-transparent]
    pattern: 'a(?i)*'
    expect: error
  - id: onig-quantifier-after-option-group-repeats-it
    clauses: [oniguruma/gnu-differences.isolated-option-not-transparent]
    pattern: 'a(?i:b)*'
    subjects:
      - {subject: aBb, expect: [aBb]}
      - {subject: aa, expect: [{at: 0, text: a}]}
