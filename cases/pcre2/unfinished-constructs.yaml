# Each construct of several parts, cut short after each part, and with a tilde in place of each sign. They show
# a parser that reads past the end of the pattern, or takes any character for the sign that it expects.
# The answers are those on which the reference, and the interpreter and JIT of each release listed, agree.
format: 1
cases:
  - id: unfinished-forward-call
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.forms]
    pattern: '(?+'
    expect: error
  - id: unfinished-forward-call-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.forms]
    pattern: '(?+1'
    expect: error
  - id: misspelt-forward-call
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.forms]
    pattern: '(?+1~'
    expect: error
  - id: unfinished-backward-call
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.forms]
    pattern: '(a)(?-'
    expect: error
  - id: unfinished-backward-call-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.forms]
    pattern: '(a)(?-1'
    expect: error
  - id: misspelt-backward-call
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.forms]
    pattern: '(a)(?-1~'
    expect: error
  - id: unfinished-named-call
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.forms]
    pattern: '(?<n>a)(?&'
    expect: error
  - id: unfinished-named-call-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.forms]
    pattern: '(?<n>a)(?&n'
    expect: error
  - id: misspelt-named-call
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.forms]
    pattern: '(?<n>a)(?&n~'
    expect: error
  - id: unfinished-python-call
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.forms]
    pattern: '(?<n>a)(?P'
    expect: error
  - id: misspelt-python-call
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.forms]
    pattern: '(?<n>a)(?P~n)'
    expect: error
  - id: unfinished-python-call-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.forms]
    pattern: '(?<n>a)(?P>'
    expect: error
  - id: unfinished-python-call-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.forms]
    pattern: '(?<n>a)(?P>n'
    expect: error
  - id: misspelt-python-call-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.forms]
    pattern: '(?<n>a)(?P>n~'
    expect: error
  - id: misspelt-whole-call
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.forms]
    pattern: 'a(?R~'
    expect: error
  - id: misspelt-angled-call
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.oniguruma]
    pattern: '(a)\g~-1>'
    expect: error
  - id: unfinished-angled-call
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.oniguruma]
    pattern: '(a)\g<'
    expect: error
  - id: misspelt-angled-call-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.oniguruma]
    pattern: '(a)\g<~1>'
    expect: error
  - id: unfinished-angled-call-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.oniguruma]
    pattern: '(a)\g<-'
    expect: error
  - id: unfinished-angled-call-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.oniguruma]
    pattern: '(a)\g<-1'
    expect: error
  - id: misspelt-angled-call-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.oniguruma]
    pattern: '(a)\g<-1~'
    expect: error
  - id: misspelt-quoted-call
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.oniguruma]
    pattern: '(a)\g~1'''
    expect: error
  - id: unfinished-quoted-call
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.oniguruma]
    pattern: '(a)\g'''
    expect: error
  - id: unfinished-quoted-call-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.oniguruma]
    pattern: '(a)\g''1'
    expect: error
  - id: misspelt-quoted-call-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.oniguruma]
    pattern: '(a)\g''1~'
    expect: error
  - id: unfinished-angled-named-call
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.oniguruma]
    pattern: '(?<n>a)\g'
    expect: error
  - id: misspelt-angled-named-call
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.oniguruma]
    pattern: '(?<n>a)\g~n>'
    expect: error
  - id: unfinished-angled-named-call-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.oniguruma]
    pattern: '(?<n>a)\g<'
    expect: error
  - id: unfinished-angled-named-call-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.oniguruma]
    pattern: '(?<n>a)\g<n'
    expect: error
  - id: misspelt-angled-named-call-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.oniguruma]
    pattern: '(?<n>a)\g<n~'
    expect: error
  - id: unfinished-call-with-list
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.returned-captures]
    pattern: '(?<n>a)(?1'
    expect: error
  - id: misspelt-call-with-list
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.returned-captures]
    pattern: '(?<n>a)(?1~1,<n>))'
    expect: error
  - id: unfinished-call-with-list-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.returned-captures]
    pattern: '(?<n>a)(?1('
    expect: error
  - id: unfinished-call-with-list-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.returned-captures]
    pattern: '(?<n>a)(?1(1'
    expect: error
  - id: misspelt-call-with-list-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.returned-captures]
    pattern: '(?<n>a)(?1(1~<n>))'
    expect: error
  - id: unfinished-call-with-list-4
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.returned-captures]
    pattern: '(?<n>a)(?1(1,'
    expect: error
  - id: misspelt-call-with-list-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.returned-captures]
    pattern: '(?<n>a)(?1(1,~n>))'
    expect: error
  - id: unfinished-call-with-list-5
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.returned-captures]
    pattern: '(?<n>a)(?1(1,<'
    expect: error
  - id: unfinished-call-with-list-6
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.returned-captures]
    pattern: '(?<n>a)(?1(1,<n'
    expect: error
  - id: misspelt-call-with-list-4
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.returned-captures]
    pattern: '(?<n>a)(?1(1,<n~))'
    expect: error
  - id: unfinished-call-with-list-7
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.returned-captures]
    pattern: '(?<n>a)(?1(1,<n>'
    expect: error
  - id: misspelt-call-with-list-5
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.returned-captures]
    pattern: '(?<n>a)(?1(1,<n>~)'
    expect: error
  - id: unfinished-call-with-list-8
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.returned-captures]
    pattern: '(?<n>a)(?1(1,<n>)'
    expect: error
  - id: misspelt-call-with-list-6
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.returned-captures]
    pattern: '(?<n>a)(?1(1,<n>)~'
    expect: error
  - id: unfinished-python-reference
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/back-references.python-name]
    pattern: '(?<n>a)(?P='
    expect: error
  - id: unfinished-python-reference-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/back-references.python-name]
    pattern: '(?<n>a)(?P=n'
    expect: error
  - id: misspelt-python-reference
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/back-references.python-name]
    pattern: '(?<n>a)(?P=n~'
    expect: error
  - id: misspelt-braced-reference
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/references.g-forms]
    pattern: '(a)\g~-1}'
    expect: error
  - id: unfinished-braced-reference
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/references.g-forms]
    pattern: '(a)\g{'
    expect: error
  - id: misspelt-braced-reference-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/references.g-forms]
    pattern: '(a)\g{~1}'
    expect: error
  - id: unfinished-braced-reference-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/references.g-forms]
    pattern: '(a)\g{-'
    expect: error
  - id: unfinished-braced-reference-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/references.g-forms]
    pattern: '(a)\g{-1'
    expect: error
  - id: misspelt-braced-reference-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/references.g-forms]
    pattern: '(a)\g{-1~'
    expect: error
  - id: unfinished-angled-reference
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/back-references.k-angle]
    pattern: '(?<n>a)\k'
    expect: error
  - id: misspelt-angled-reference
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/back-references.k-angle]
    pattern: '(?<n>a)\k~n>'
    expect: error
  - id: unfinished-angled-reference-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/back-references.k-angle]
    pattern: '(?<n>a)\k<'
    expect: error
  - id: unfinished-angled-reference-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/back-references.k-angle]
    pattern: '(?<n>a)\k<n'
    expect: error
  - id: misspelt-angled-reference-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/back-references.k-angle]
    pattern: '(?<n>a)\k<n~'
    expect: error
  - id: misspelt-braced-name
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.syntax]
    pattern: '(?<n>a)\k~n}'
    expect: error
  - id: unfinished-braced-name
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.syntax]
    pattern: '(?<n>a)\k{'
    expect: error
  - id: unfinished-braced-name-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.syntax]
    pattern: '(?<n>a)\k{n'
    expect: error
  - id: misspelt-braced-name-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.syntax]
    pattern: '(?<n>a)\k{n~'
    expect: error
  - id: unfinished-python-group
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.syntax]
    pattern: '(?P'
    expect: error
  - id: misspelt-python-group
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.syntax]
    pattern: '(?P~n>a)'
    expect: error
  - id: unfinished-python-group-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.syntax]
    pattern: '(?P<'
    expect: error
  - id: unfinished-python-group-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.syntax]
    pattern: '(?P<n'
    expect: error
  - id: misspelt-python-group-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.syntax]
    pattern: '(?P<n~a)'
    expect: error
  - id: unfinished-python-group-4
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.syntax]
    pattern: '(?P<n>'
    expect: error
  - id: unfinished-angled-group
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.syntax]
    pattern: '(?<n'
    expect: error
  - id: misspelt-angled-group
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.syntax]
    pattern: '(?<n~a)'
    expect: error
  - id: unfinished-angled-group-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.syntax]
    pattern: '(?<n>'
    expect: error
  - id: unfinished-quoted-group
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.syntax]
    pattern: '(?'''
    expect: error
  - id: unfinished-quoted-group-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.syntax]
    pattern: '(?''n'
    expect: error
  - id: misspelt-quoted-group
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.syntax]
    pattern: '(?''n~a)'
    expect: error
  - id: unfinished-quoted-group-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.syntax]
    pattern: '(?''n'''
    expect: error
  - id: unfinished-numbered-callout
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/callouts.numbered]
    pattern: '(?C'
    expect: error
  - id: misspelt-numbered-callout
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/callouts.numbered]
    pattern: '(?C1~'
    expect: error
  - id: misspelt-quoted-callout
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/callouts.strings]
    pattern: '(?C~c")'
    expect: error
  - id: unfinished-quoted-callout
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/callouts.strings]
    pattern: '(?C"'
    expect: error
  - id: unfinished-quoted-callout-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/callouts.strings]
    pattern: '(?C"c'
    expect: error
  - id: misspelt-quoted-callout-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/callouts.strings]
    pattern: '(?C"c~)'
    expect: error
  - id: unfinished-quoted-callout-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/callouts.strings]
    pattern: '(?C"c"'
    expect: error
  - id: misspelt-quoted-callout-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/callouts.strings]
    pattern: '(?C"c"~'
    expect: error
  - id: unfinished-numbered-condition
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.by-number]
    pattern: '(a)(?('
    expect: error
  - id: unfinished-numbered-condition-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.by-number]
    pattern: '(a)(?(1'
    expect: error
  - id: misspelt-numbered-condition
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.by-number]
    pattern: '(a)(?(1~a)'
    expect: error
  - id: unfinished-numbered-condition-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.by-number]
    pattern: '(a)(?(1)'
    expect: error
  - id: misspelt-relative-condition
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.relative]
    pattern: '(a)(?(~1)a)'
    expect: error
  - id: unfinished-relative-condition
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.relative]
    pattern: '(a)(?(-'
    expect: error
  - id: unfinished-relative-condition-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.relative]
    pattern: '(a)(?(-1'
    expect: error
  - id: misspelt-relative-condition-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.relative]
    pattern: '(a)(?(-1~a)'
    expect: error
  - id: unfinished-relative-condition-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.relative]
    pattern: '(a)(?(-1)'
    expect: error
  - id: unfinished-angled-condition
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.angle-name]
    pattern: '(?<n>a)(?('
    expect: error
  - id: misspelt-angled-condition
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.angle-name]
    pattern: '(?<n>a)(?(~n>)a)'
    expect: error
  - id: unfinished-angled-condition-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.angle-name]
    pattern: '(?<n>a)(?(<'
    expect: error
  - id: unfinished-angled-condition-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.angle-name]
    pattern: '(?<n>a)(?(<n'
    expect: error
  - id: misspelt-angled-condition-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.angle-name]
    pattern: '(?<n>a)(?(<n~)a)'
    expect: error
  - id: unfinished-angled-condition-4
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.angle-name]
    pattern: '(?<n>a)(?(<n>'
    expect: error
  - id: misspelt-angled-condition-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.angle-name]
    pattern: '(?<n>a)(?(<n>~a)'
    expect: error
  - id: unfinished-angled-condition-5
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.angle-name]
    pattern: '(?<n>a)(?(<n>)'
    expect: error
  - id: unfinished-bare-condition
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.bare-name]
    pattern: '(?<n>a)(?(n'
    expect: error
  - id: misspelt-bare-condition
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.bare-name]
    pattern: '(?<n>a)(?(n~a)'
    expect: error
  - id: unfinished-bare-condition-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.bare-name]
    pattern: '(?<n>a)(?(n)'
    expect: error
  - id: unfinished-recursion-condition
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.recursion]
    pattern: '(?<n>a)(?(R'
    expect: error
  - id: misspelt-recursion-condition
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.recursion]
    pattern: '(?<n>a)(?(R~n)a)'
    expect: error
  - id: unfinished-recursion-condition-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.recursion]
    pattern: '(?<n>a)(?(R&'
    expect: error
  - id: unfinished-recursion-condition-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.recursion]
    pattern: '(?<n>a)(?(R&n'
    expect: error
  - id: misspelt-recursion-condition-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.recursion]
    pattern: '(?<n>a)(?(R&n~a)'
    expect: error
  - id: unfinished-recursion-condition-4
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.recursion]
    pattern: '(?<n>a)(?(R&n)'
    expect: error
  - id: unfinished-define
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.define]
    pattern: '(?('
    expect: error
  - id: unfinished-define-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.define]
    pattern: '(?(DEFINE'
    expect: error
  - id: misspelt-define
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.define]
    pattern: '(?(DEFINE~a)'
    expect: error
  - id: unfinished-define-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.define]
    pattern: '(?(DEFINE)'
    expect: error
  - id: unfinished-version-test
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.version]
    pattern: '(?(VERSION'
    expect: error
  - id: misspelt-version-test
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.version]
    pattern: '(?(VERSION~=10.4)a)'
    expect: error
  - id: unfinished-version-test-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.version]
    pattern: '(?(VERSION>'
    expect: error
  - id: misspelt-version-test-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.version]
    pattern: '(?(VERSION>~10.4)a)'
    expect: error
  - id: unfinished-version-test-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.version]
    pattern: '(?(VERSION>='
    expect: error
  - id: unfinished-version-test-4
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.version]
    pattern: '(?(VERSION>=10'
    expect: error
  - id: misspelt-version-test-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.version]
    pattern: '(?(VERSION>=10~4)a)'
    expect: error
  - id: unfinished-version-test-5
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.version]
    pattern: '(?(VERSION>=10.'
    expect: error
  - id: unfinished-version-test-6
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.version]
    pattern: '(?(VERSION>=10.4'
    expect: error
  - id: misspelt-version-test-4
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.version]
    pattern: '(?(VERSION>=10.4~a)'
    expect: error
  - id: unfinished-version-test-7
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.version]
    pattern: '(?(VERSION>=10.4)'
    expect: error
  - id: misspelt-assertion-condition
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.assertion]
    pattern: '(?(~<=a)a)'
    expect: error
  - id: unfinished-assertion-condition
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.assertion]
    pattern: '(?(?'
    expect: error
  - id: misspelt-assertion-condition-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.assertion]
    pattern: '(?(?~=a)a)'
    expect: error
  - id: unfinished-assertion-condition-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.assertion]
    pattern: '(?(?<'
    expect: error
  - id: misspelt-assertion-condition-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.assertion]
    pattern: '(?(?<~a)a)'
    expect: error
  - id: unfinished-assertion-condition-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.assertion]
    pattern: '(?(?<='
    expect: error
  - id: unfinished-assertion-condition-4
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/conditionals.assertion]
    pattern: '(?(?<=a)'
    expect: error
  - id: misspelt-callout-condition
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/callouts.in-condition]
    pattern: '(?(~C1)(?=a)a)'
    expect: error
  - id: unfinished-callout-condition
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/callouts.in-condition]
    pattern: '(?(?C'
    expect: error
  - id: unfinished-callout-condition-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/callouts.in-condition]
    pattern: '(?(?C1'
    expect: error
  - id: misspelt-callout-condition-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/callouts.in-condition]
    pattern: '(?(?C1~(?=a)a)'
    expect: error
  - id: unfinished-callout-condition-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/callouts.in-condition]
    pattern: '(?(?C1)'
    expect: error
  - id: misspelt-callout-condition-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/callouts.in-condition]
    pattern: '(?(?C1)~?=a)a)'
    expect: error
  - id: unfinished-callout-condition-4
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/callouts.in-condition]
    pattern: '(?(?C1)('
    expect: error
  - id: misspelt-callout-condition-4
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/callouts.in-condition]
    pattern: '(?(?C1)(~=a)a)'
    expect: error
  - id: unfinished-callout-condition-5
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/callouts.in-condition]
    pattern: '(?(?C1)(?'
    expect: error
  - id: misspelt-callout-condition-5
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/callouts.in-condition]
    pattern: '(?(?C1)(?~a)a)'
    expect: error
  - id: unfinished-callout-condition-6
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/callouts.in-condition]
    pattern: '(?(?C1)(?='
    expect: error
  - id: unfinished-callout-condition-7
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/callouts.in-condition]
    pattern: '(?(?C1)(?=a)'
    expect: error
  - id: misspelt-alphabetic-condition
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.alphabetic]
    pattern: '(?(~pla:a)a)'
    expect: error
  - id: unfinished-alphabetic-condition
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.alphabetic]
    pattern: '(?(*'
    expect: error
  - id: unfinished-alphabetic-condition-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.alphabetic]
    pattern: '(?(*pla'
    expect: error
  - id: misspelt-alphabetic-condition-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.alphabetic]
    pattern: '(?(*pla~a)a)'
    expect: error
  - id: unfinished-alphabetic-condition-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.alphabetic]
    pattern: '(?(*pla:'
    expect: error
  - id: unfinished-alphabetic-condition-4
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.alphabetic]
    pattern: '(?(*pla:a)'
    expect: error
  - id: unfinished-mark
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.syntax]
    pattern: '(*MARK'
    expect: error
  - id: misspelt-mark
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.syntax]
    pattern: '(*MARK~m)'
    expect: error
  - id: unfinished-mark-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.syntax]
    pattern: '(*MARK:'
    expect: error
  - id: unfinished-mark-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.syntax]
    pattern: '(*MARK:m'
    expect: error
  - id: misspelt-mark-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.syntax]
    pattern: '(*MARK:m~'
    expect: error
  - id: unfinished-verb
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.syntax]
    pattern: '(*PRUNE'
    expect: error
  - id: misspelt-verb
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/verbs.syntax]
    pattern: '(*PRUNE~'
    expect: error
  - id: unfinished-scan
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.scan-list]
    pattern: '(?<n>a)(*scs'
    expect: error
  - id: misspelt-scan
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.scan-list]
    pattern: '(?<n>a)(*scs~(1,''n'')a)'
    expect: error
  - id: unfinished-scan-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.scan-list]
    pattern: '(?<n>a)(*scs:'
    expect: error
  - id: misspelt-scan-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.scan-list]
    pattern: '(?<n>a)(*scs:~1,''n'')a)'
    expect: error
  - id: unfinished-scan-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.scan-list]
    pattern: '(?<n>a)(*scs:('
    expect: error
  - id: unfinished-scan-4
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.scan-list]
    pattern: '(?<n>a)(*scs:(1'
    expect: error
  - id: misspelt-scan-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.scan-list]
    pattern: '(?<n>a)(*scs:(1~''n'')a)'
    expect: error
  - id: unfinished-scan-5
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.scan-list]
    pattern: '(?<n>a)(*scs:(1,'
    expect: error
  - id: misspelt-scan-4
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.scan-list]
    pattern: '(?<n>a)(*scs:(1,~n'')a)'
    expect: error
  - id: unfinished-scan-6
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.scan-list]
    pattern: '(?<n>a)(*scs:(1,'''
    expect: error
  - id: unfinished-scan-7
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.scan-list]
    pattern: '(?<n>a)(*scs:(1,''n'
    expect: error
  - id: misspelt-scan-5
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.scan-list]
    pattern: '(?<n>a)(*scs:(1,''n~)a)'
    expect: error
  - id: unfinished-scan-8
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.scan-list]
    pattern: '(?<n>a)(*scs:(1,''n'''
    expect: error
  - id: misspelt-scan-6
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.scan-list]
    pattern: '(?<n>a)(*scs:(1,''n''~a)'
    expect: error
  - id: unfinished-scan-9
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/assertions.scan-list]
    pattern: '(?<n>a)(*scs:(1,''n'')'
    expect: error
  - id: unfinished-limit
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/leading-settings.limits]
    pattern: '(*LIMIT_MATCH'
    expect: error
  - id: misspelt-limit
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/leading-settings.limits]
    pattern: '(*LIMIT_MATCH~9)'
    expect: error
  - id: unfinished-limit-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/leading-settings.limits]
    pattern: '(*LIMIT_MATCH='
    expect: error
  - id: unfinished-limit-3
    dialects: [pcre2@10.47]
    clauses: [pcre2/leading-settings.limits]
    pattern: '(*LIMIT_MATCH=9'
    expect: error
  - id: misspelt-limit-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/leading-settings.limits]
    pattern: '(*LIMIT_MATCH=9~'
    expect: error
  - id: unfinished-octal-code
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/character-codes.octal-braces]
    pattern: '\o'
    expect: error
  - id: misspelt-octal-code
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/character-codes.octal-braces]
    pattern: '\o~101}'
    expect: error
  - id: misspelt-octal-code-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/character-codes.octal-braces]
    pattern: '\o{101~'
    expect: error
  - id: misspelt-hex-code
    dialects: [pcre2@10.47]
    clauses: [pcre2/character-codes.hex-braces]
    pattern: '\x~41}'
    expect: error
  - id: misspelt-hex-code-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/character-codes.hex-braces]
    pattern: '\x{41~'
    expect: error
  - id: unfinished-code-point
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/character-codes.code-point]
    pattern: '\N{U'
    expect: error
  - id: misspelt-code-point
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/character-codes.code-point]
    pattern: '\N{U~41}'
    expect: error
  - id: unfinished-code-point-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/character-codes.code-point]
    pattern: '\N{U+'
    expect: error
  - id: misspelt-code-point-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/character-codes.code-point]
    pattern: '\N{U+41~'
    expect: error
  - id: unfinished-property
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.circumflex-negates]
    pattern: '\p'
    expect: error
  - id: misspelt-property
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.circumflex-negates]
    pattern: '\p~^L}'
    expect: error
  - id: unfinished-property-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.circumflex-negates]
    pattern: '\p{'
    expect: error
  - id: misspelt-property-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.circumflex-negates]
    pattern: '\p{~L}'
    expect: error
  - id: unfinished-property-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.circumflex-negates]
    pattern: '\p{^'
    expect: error
  - id: unfinished-property-4
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.circumflex-negates]
    pattern: '\p{^L'
    expect: error
  - id: misspelt-property-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.circumflex-negates]
    pattern: '\p{^L~'
    expect: error
  - id: misspelt-keyed-property
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.script-keys]
    pattern: '\p~sc=Greek}'
    expect: error
  - id: unfinished-keyed-property
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.script-keys]
    pattern: '\p{s'
    expect: error
  - id: unfinished-keyed-property-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.script-keys]
    pattern: '\p{sc'
    expect: error
  - id: misspelt-keyed-property-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.script-keys]
    pattern: '\p{sc~Greek}'
    expect: error
  - id: unfinished-keyed-property-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.script-keys]
    pattern: '\p{sc='
    expect: error
  - id: unfinished-keyed-property-4
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.script-keys]
    pattern: '\p{sc=Greek'
    expect: error
  - id: misspelt-keyed-property-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/properties.script-keys]
    pattern: '\p{sc=Greek~'
    expect: error
  - id: unfinished-posix-class
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/posix-classes.notation]
    pattern: '[[:'
    expect: error
  - id: misspelt-posix-class
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/posix-classes.notation]
    pattern: '[[:~alpha:]'
    expect: error
  - id: unfinished-posix-class-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/posix-classes.notation]
    pattern: '[[:^'
    expect: error
  - id: unfinished-posix-class-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/posix-classes.notation]
    pattern: '[[:^alpha'
    expect: error
  - id: unfinished-posix-class-4
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/posix-classes.notation]
    pattern: '[[:^alpha:'
    expect: error
  - id: misspelt-posix-class-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/posix-classes.notation]
    pattern: '[[:^alpha:~'
    expect: error
  - id: misspelt-options
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/option-setting.set-and-unset]
    pattern: '(?i~s:a)'
    expect: error
  - id: unfinished-options
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/option-setting.set-and-unset]
    pattern: '(?i-'
    expect: error
  - id: unfinished-options-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/option-setting.set-and-unset]
    pattern: '(?i-s'
    expect: error
  - id: misspelt-options-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/option-setting.set-and-unset]
    pattern: '(?i-s~a)'
    expect: error
  - id: unfinished-options-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/option-setting.set-and-unset]
    pattern: '(?i-s:'
    expect: error
  - id: unfinished-option-reset
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/options.reset]
    pattern: '(?^'
    expect: error
  - id: unfinished-option-reset-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/options.reset]
    pattern: '(?^i'
    expect: error
  - id: misspelt-option-reset
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/options.reset]
    pattern: '(?^i~'
    expect: error
  - id: unfinished-comment
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/comments.group]
    pattern: '(?#'
    expect: error
  - id: unfinished-comment-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/comments.group]
    pattern: '(?#c'
    expect: error
  - id: misspelt-comment
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/comments.group]
    pattern: '(?#c~'
    expect: error
  - id: misspelt-lookbehind
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/assertions.lookbehind]
    pattern: '(?<~a)'
    expect: error
  - id: unfinished-lookbehind
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/assertions.lookbehind]
    pattern: '(?<='
    expect: error
  - id: unfinished-extended-class
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax]
    pattern: '(?['
    expect: error
  - id: misspelt-extended-class
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax]
    pattern: '(?[~[a]&(\d)])'
    expect: error
  - id: unfinished-extended-class-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax]
    pattern: '(?[!'
    expect: error
  - id: misspelt-extended-class-2
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax]
    pattern: '(?[!~a]&(\d)])'
    expect: error
  - id: unfinished-extended-class-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax]
    pattern: '(?[!['
    expect: error
  - id: unfinished-extended-class-4
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax]
    pattern: '(?[![a]'
    expect: error
  - id: misspelt-extended-class-3
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax]
    pattern: '(?[![a]~(\d)])'
    expect: error
  - id: unfinished-extended-class-5
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax]
    pattern: '(?[![a]&'
    expect: error
  - id: misspelt-extended-class-4
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax]
    pattern: '(?[![a]&~\d)])'
    expect: error
  - id: unfinished-extended-class-6
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax]
    pattern: '(?[![a]&('
    expect: error
  - id: unfinished-extended-class-7
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax]
    pattern: '(?[![a]&(\d'
    expect: error
  - id: misspelt-extended-class-5
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax]
    pattern: '(?[![a]&(\d~])'
    expect: error
  - id: unfinished-extended-class-8
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax]
    pattern: '(?[![a]&(\d)'
    expect: error
  - id: misspelt-extended-class-6
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax]
    pattern: '(?[![a]&(\d)~)'
    expect: error
  - id: unfinished-extended-class-9
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax]
    pattern: '(?[![a]&(\d)]'
    expect: error
  - id: misspelt-extended-class-7
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/extended-classes.syntax]
    pattern: '(?[![a]&(\d)]~'
    expect: error
  - id: last-surrogate-in-octal-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/character-codes.code-limits]
    pattern: '\o{157777}'
    expect: error
  - id: name-with-a-high-byte-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/names.characters]
    mode: bytes
    pattern: '(?<ª>a)'
    expect: error
  - id: condition-on-a-missing-name-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.group-must-exist]
    pattern: '(?(n)a)'
    expect: error
  - id: condition-on-the-start-of-a-name-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/conditions.names]
    pattern: '(?<nn>a)(?(n)a)'
    expect: error
  - id: call-back-past-the-first-group-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.forms]
    pattern: '(?-1)(a)'
    expect: error
  - id: circumflex-inside-a-property-name-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/unicode-properties.circumflex-negates]
    pattern: '\p{N^}'
    expect: error
  - id: setting-without-its-parenthesis-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/leading-settings.placement]
    pattern: 'a*ANY)'
    expect: error
  - id: call-of-an-endless-group-in-lookbehind-is-rejected
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/lookbehind.calls]
    pattern: '(?<!(?1))(a*)'
    expect: error
