format: 1
cases:
  - id: lookbehind-measures-its-own-group-by-references
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/lookbehind.cycles]
    pattern: '(\2)((?<=\1))'
    expect: error
  - id: lookbehind-measures-its-own-group-through-a-later-one
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/lookbehind.cycles]
    pattern: '((?<!\2))(\1)'
    expect: error
  - id: lookbehind-in-a-lookahead-measures-its-own-group
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/lookbehind.cycles]
    pattern: '((?2))((?=(?<=\1))*)'
    expect: error
  - id: lookbehind-measures-its-own-group-by-calls
    dialects: [pcre2@10.42, pcre2@10.47, perl]
    clauses: [pcre2/lookbehind.cycles]
    pattern: 'a|((?2))((?<=(?1)))'
    expect: error
  - id: pcre1-lookbehind-may-measure-its-own-group
    dialects: [pcre1]
    clauses: [pcre2/lookbehind.cycles]
    pattern: 'a|((?2))((?<=(?1)))'
    subject: 'a'
    expect: ['a']
  - id: lookbehind-measures-a-group-with-another-lookbehind
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/lookbehind.cycles]
    pattern: '(a)((?<=\1)b)(?<=\2)c'
    subject: 'bcabc'
    expect: ['abc', 'a', {at: 3, text: 'b'}]
  - id: ruby-lookbehind-cannot-recurse
    dialects: [ruby]
    clauses: [ruby/differences.lookbehind-recursion]
    pattern: 'a(?<=\g<0>)?a'
    expect: error
  - id: onig-lookbehind-may-recurse
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    clauses: [oniguruma-later/lookbehind.lookbehind-call]
    pattern: 'a((?<=\g<0>)){0}b'
    subject: 'aab'
    expect: ['ab', null]
  - id: lookbehind-after-a-measured-group-can-fail
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/lookbehind.cycles]
    pattern: '(a).((?<=\1)b)(?<=\2)'
    subject: 'acbaab'
    expect: ['aab', {at: 3, text: 'a'}, {at: 5, text: 'b'}]
  - id: ruby-lookbehind-may-call-without-recursion
    dialects: [ruby]
    clauses: [ruby/differences.lookbehind-recursion]
    pattern: '(a){0}(?<=\g<1>)b'
    subject: 'bab'
    expect: [{at: 2, text: 'b'}, 'a']
