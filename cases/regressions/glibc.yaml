format: 1
cases:
  - id: reference-inside-counted-group
    clauses: [posix/back-references.same-text]
    dialects: [posix-bre]
    pattern: '\(.*\([xy]\)\2.*\)\{2\}'
    note: glibc 2.36 finds no match.
    link: https://debbugs.gnu.org/cgi/bugreport.cgi?bug=26864
    subject: xxyy
    expect: [xxyy, yy, {at: 2, text: 'y'}]
  - id: reference-after-starred-null-group
    clauses: [posix/back-references.same-text]
    dialects: [posix-bre]
    pattern: '\(x*\)*\1'
    note: glibc 2.36 reports a group that ends at -1. Only a last, null iteration lets the match take all three letters.
    subject: xxx
    expect: [xxx, {at: 3, text: ''}]
  - id: references-to-empty-group-in-a-loop
    clauses: [posix/back-references.same-text]
    dialects: [posix-bre, glibc-bre, tre-bre]
    pattern: 'x\(\)\(\1\1\)*y'
    note: glibc 2.36 crashes.
    subject: xy
    expect: [xy, {at: 1, text: ''}, {at: 1, text: ''}]
