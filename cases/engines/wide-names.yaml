format: 1
cases:
  - id: perl-name-holds-marks-and-letter-numbers
    dialects: [perl]
    clauses: [perl/groups.names]
    pattern: "(?<\u2160\u0301>a)\\k<\u2160\u0301>"
    subject: 'abaa'
    expect: ['aa', {at: 2, text: 'a'}]
  - id: perl-name-cannot-start-with-a-mark
    dialects: [perl]
    clauses: [perl/groups.names]
    pattern: "(?<\u0301>a)"
    expect: error
  - id: pcre2-name-holds-no-mark
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.characters]
    pattern: "(?<a\u0301>a)"
    expect: error
  - id: regex-group-number-in-another-script
    dialects: [regex]
    clauses: [python/groups.more-spellings]
    pattern: "(a)(?P=\u0661)\\g<\u0661>(?(\u0661)b|c)"
    subject: 'aaacaaab'
    expect: ['aaab', {at: 4, text: 'a'}]
  - id: pcre2-group-number-is-ascii
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.group-must-exist]
    pattern: "(a)(?(\u0661)b)"
    expect: error
  - id: ruby-name-cannot-start-with-a-wide-digit
    dialects: [ruby]
    clauses: [ruby/differences.wide-digit-names]
    pattern: "(?<\u0661a>a)"
    expect: error
  - id: onig-name-may-start-with-a-wide-digit
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    clauses: [oniguruma/extended-groups.name-characters]
    pattern: "(?<\u0661a>a)"
    subject: 'ba'
    expect: ['a', 'a']
  - id: ruby-name-may-hold-a-wide-digit
    dialects: [ruby]
    clauses: [ruby/differences.wide-digit-names]
    pattern: "(?<a\u0661>a)"
    subject: 'ba'
    expect: ['a', 'a']
