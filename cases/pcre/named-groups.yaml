format: 1
dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: name-in-angle-brackets
    clauses: [gregex/named-subpatterns.angle-syntax, java/groups.named, re2/groups.angled, ecmascript/names.identifier]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?<year>\d{4})-'
    subjects:
      - {subject: 'in 1957-', expect: ['1957-', '1957']}
      - {subject: '957-', expect: no-match}
  - id: name-in-quotes
    clauses: [gregex/named-subpatterns.quote-syntax]
    pattern: '(?''year''\d{4})-'
    subjects:
      - {subject: 'in 1957-', expect: ['1957-', '1957']}
      - {subject: '957-', expect: no-match}
  - id: name-in-python-form
    clauses: [gregex/named-subpatterns.python-syntax, re2/groups.p-named]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2]
    pattern: '(?P<year>\d{4})-'
    subjects:
      - {subject: 'in 1957-', expect: ['1957-', '1957']}
      - {subject: '957-', expect: no-match}
  - id: angle-name-closed-by-quote-is-rejected
    clauses: [gregex/named-subpatterns.angle-syntax, ecmascript/names.identifier]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?<n''a)'
    expect: error
  - id: quoted-name-closed-by-angle-is-rejected
    clauses: [gregex/named-subpatterns.quote-syntax]
    pattern: '(?''n>a)'
    expect: error
  - id: python-name-left-open-is-rejected
    clauses: [gregex/subpatterns.delimiters]
    pattern: '(?P<name'
    expect: error
  - id: python-name-without-its-closing-angle-is-rejected
    clauses: [gregex/named-subpatterns.python-syntax]
    pattern: '(?P<name)'
    expect: error
  - id: named-groups-are-numbered-with-the-rest
    clauses: [gregex/named-subpatterns.numbered]
    pattern: '(a)(?<x>b(c))(?''y''d)(?P<z>e)(f)'
    subjects:
      - {subject: abcdef, expect: [abcdef, a, bc, c, d, e, f]}
      - {subject: abcde, expect: no-match}
  - id: named-group-is-reachable-by-number
    clauses: [gregex/named-subpatterns.numbered, gregex/named-subpatterns.references]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?P<n>[ab])\1(?1)(?(1)c|d)'
    subjects:
      - {subject: aabc, expect: [aabc, {at: 0, text: a}]}
      - {subject: abbc, expect: no-match}
      - {subject: aabd, expect: no-match}
  - id: name-serves-reference-call-and-condition
    clauses: [gregex/named-subpatterns.references]
    pattern: '(?<n>[ab])\k<n>(?&n)(?(<n>)c|d)'
    subjects:
      - {subject: bbac, expect: [bbac, {at: 0, text: b}]}
      - {subject: babc, expect: no-match}
      - {subject: bbad, expect: no-match}
  - id: name-takes-digits-and-underscores
    clauses: [gregex/named-subpatterns.characters]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?P<_a1_Z>x)(?P=_a1_Z)'
    subjects:
      - {subject: xx, expect: [xx, {at: 0, text: x}]}
      - {subject: xy, expect: no-match}
  - id: name-with-hyphen-is-rejected
    clauses: [gregex/named-subpatterns.characters]
    pattern: '(?<a-b>x)'
    expect: error
  - id: name-with-space-is-rejected
    clauses: [gregex/named-subpatterns.characters]
    pattern: '(?P<a b>x)'
    expect: error
  - id: name-made-of-digits
    clauses: [gregex/named-subpatterns.characters]
    dialects: [gregex, glock]
    pattern: '(?P<2>a)(b)(?P=2)'
    subjects:
      - {subject: aba, expect: [aba, {at: 0, text: a}, b]}
      - {subject: abb, expect: no-match}
  - id: names-differ-by-case
    clauses: [gregex/named-subpatterns.characters, gregex/named-subpatterns.unique]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?P<n>a)(?P<N>b)(?P=N)'
    subjects:
      - {subject: abb, expect: [abb, a, {at: 1, text: b}]}
      - {subject: aba, expect: no-match}
  - id: name-that-starts-another-is-distinct
    clauses: [gregex/named-subpatterns.unique, gregex/named-subpatterns.references, java/groups.named]
    dialects: [gregex, pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '(?<ab>x)(?<a>y)\k<a>\k<ab>'
    subjects:
      - {subject: xyyx, expect: [xyyx, {at: 0, text: x}, {at: 1, text: y}]}
      - {subject: xyxx, expect: no-match}
  - id: name-of-thirty-two-characters
    clauses: [gregex/named-subpatterns.length]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: {join: ['(?P<', {repeat: 'n', times: 32}, '>a)(?P=', {repeat: 'n', times: 32}, ')']}
    subjects:
      - {subject: aa, expect: [aa, {at: 0, text: a}]}
      - {subject: ab, expect: no-match}
  - id: name-of-thirty-three-characters-is-rejected
    clauses: [gregex/named-subpatterns.length]
    dialects: [gregex, pcre1, pcre2@10.42]
    pattern: {join: ['(?<', {repeat: 'n', times: 33}, '>a)']}
    expect: error
  - id: shared-name-is-rejected-by-default
    clauses: [gregex/named-subpatterns.unique]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?P<n>a)|(?P<n>b)'
    expect: error
  - id: shared-name-across-syntaxes-is-rejected
    clauses: [gregex/named-subpatterns.unique]
    pattern: '(?<n>a)(?''n''b)'
    expect: error
  - id: weekday-sets-one-of-five-groups
    clauses: [gregex/named-subpatterns.duplicates]
    pattern: "(?<DN>Mon|Fri|Sun)(?:day)?|\n(?<DN>Tue)(?:sday)?|\n(?<DN>Wed)(?:nesday)?|\n(?<DN>Thu)(?:rsday)?|\n(?<DN>Sat)(?:urday)?"
    flags: [dupnames, extended]
    subjects:
      - {subject: Friday, expect: [Friday, Fri]}
      - {subject: Tue, expect: [Tue, null, Tue]}
      - {subject: Wednesday, expect: [Wednesday, null, null, Wed]}
      - {subject: Thurs, expect: [Thu, null, null, null, Thu]}
      - {subject: Saturday, expect: [Saturday, null, null, null, null, Sat]}
      - {subject: Tuday, expect: no-match}
  - id: groups-sharing-a-name-both-capture
    clauses: [gregex/named-subpatterns.duplicates, gregex/named-subpatterns.duplicate-reference]
    pattern: '(?<n>a)(?<n>b)\k<n>'
    flags: [dupnames]
    subjects:
      - {subject: aba, expect: [aba, {at: 0, text: a}, b]}
      - {subject: abb, expect: no-match}
  - id: shared-name-reference-ignores-higher-group
    clauses: [gregex/named-subpatterns.duplicate-reference]
    dialects: [gregex]
    pattern: '(?:(?<n>a)|(?<n>b))\k<n>'
    flags: [dupnames]
    subjects:
      - {subject: aa, expect: [aa, {at: 0, text: a}]}
      - {subject: bb, expect: no-match}
  - id: shared-name-condition-ignores-higher-group
    clauses: [gregex/named-subpatterns.duplicate-reference]
    dialects: [gregex]
    pattern: '(?:(?<n>a)|(?<n>b))(?(<n>)c|d)'
    flags: [dupnames]
    subjects:
      - {subject: ac, expect: [ac, a]}
      - {subject: bd, expect: [bd, null, b]}
      - {subject: bc, expect: no-match}
