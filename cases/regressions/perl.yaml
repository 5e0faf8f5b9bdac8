format: 1
cases:
  - id: overlapping-words-find-the-earliest
    clauses: [gregex/vertical-bar.separates]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'mnoz|nopq|o[12]'
    note: Perl 5.36 as released finds no match; Debian's has the fix.
    link: https://github.com/Perl/perl5/issues/22892
    subject: mnopq
    expect: [nopq]
  - id: negative-lookahead-leaves-no-capture
    clauses: [gregex/assertions.negative-captures]
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?!(\d)x)\d+'
    note: Perl 5.36 leaves the group set.
    link: https://github.com/Perl/perl5/issues/14387
    subject: '12'
    expect: ['12']
