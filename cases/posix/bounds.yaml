format: 1
dialects: [posix-ere]
cases:
  - id: posix-exact-bound
    clauses: [posix/bounds.exact, posix/bounds.form]
    pattern: 'xa{3}y'
    subjects:
      - {subject: xaay, expect: no-match}
      - {subject: xaaay, expect: [xaaay]}
      - {subject: xaaaay, expect: no-match}
  - id: posix-exact-bound-leaves-the-rest
    clauses: [posix/bounds.exact]
    pattern: 'a{2}'
    subjects:
      - {subject: aaa, expect: [{at: 0, text: aa}]}
      - {subject: abaa, expect: [aa]}
  - id: posix-open-bound
    clauses: [posix/bounds.at-least]
    pattern: 'a{2,}'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aa, expect: [aa]}
      - {subject: abaaaaa, expect: [aaaaa]}
  - id: posix-open-bound-from-zero
    clauses: [posix/bounds.at-least, posix/bounds.zero-is-allowed]
    pattern: 'xa{0,}'
    subjects:
      - {subject: x, expect: [x]}
      - {subject: xaaa, expect: [xaaa]}
  - id: posix-closed-bound
    clauses: [posix/bounds.between]
    pattern: 'xa{2,4}y'
    subjects:
      - {subject: xay, expect: no-match}
      - {subject: xaay, expect: [xaay]}
      - {subject: xaaay, expect: [xaaay]}
      - {subject: xaaaay, expect: [xaaaay]}
      - {subject: xaaaaay, expect: no-match}
  - id: posix-equal-bounds
    clauses: [posix/bounds.in-order, posix/bounds.between]
    pattern: 'a{2,2}'
    subjects:
      - {subject: aaa, expect: [{at: 0, text: aa}]}
      - {subject: a, expect: no-match}
  - id: posix-two-digit-bound-is-decimal
    clauses: [posix/bounds.form]
    pattern: 'a{010}'
    subjects:
      - {subject: aaaaaaaaaaa, expect: [{at: 0, text: aaaaaaaaaa}]}
      - {subject: aaaaaaaaa, expect: no-match}
  - id: posix-zero-bound-alone
    clauses: [posix/bounds.zero-is-allowed]
    pattern: 'a{0}'
    subjects:
      - {subject: a, expect: [{at: 0, text: ''}]}
      - {subject: '', expect: ['']}
  - id: posix-zero-bound-drops-its-atom
    clauses: [posix/bounds.zero-is-allowed]
    pattern: 'xa{0,0}y'
    subjects:
      - {subject: xy, expect: [xy]}
      - {subject: xay, expect: no-match}
  - id: posix-zero-bound-group-is-unset
    clauses: [posix/bounds.zero-is-allowed]
    pattern: '(a){0}b'
    subject: ab
    expect: [b]
  - id: posix-bounded-group-reports-last
    clauses: [posix/bounds.between]
    pattern: '([a-z]){2,3}'
    subjects:
      - {subject: wxyz, expect: [wxy, 'y']}
      - {subject: wx, expect: [wx, x]}
      - {subject: w, expect: no-match}
      - {subject: w1x, expect: no-match}
  - id: posix-nested-bounds-count-afresh
    clauses: [posix/bounds.between, posix/bounds.exact]
    pattern: '^(a{1,2}b){2}$'
    subjects:
      - {subject: abaab, expect: [abaab, aab]}
      - {subject: aabab, expect: [aabab, {at: 3, text: ab}]}
      - {subject: aaabab, expect: no-match}
      - {subject: ababab, expect: no-match}
      - {subject: aab, expect: no-match}
  - id: posix-bound-repeats-a-class
    clauses: [posix/bounds.at-least, posix/classes.digit]
    pattern: '[[:digit:]]{2,}'
    subjects:
      - {subject: a1b22, expect: ['22']}
      - {subject: ab, expect: no-match}
  - id: posix-largest-bound
    clauses: [posix/bounds.largest]
    pattern: 'a{255}'
    subjects:
      - {subject: {repeat: a, times: 256}, expect: [{span: [0, 255]}]}
      - {subject: {repeat: a, times: 254}, expect: no-match}
  - id: posix-bound-above-255-is-rejected
    clauses: [posix/bounds.largest]
    pattern: 'a{256}'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-maximum-above-255-is-rejected
    clauses: [posix/bounds.largest]
    pattern: 'a{1,256}'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-open-bound-above-255-is-rejected
    clauses: [posix/bounds.largest]
    pattern: 'a{256,}'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-bound-past-32-bits-is-rejected
    clauses: [posix/bounds.largest]
    dialects: [posix-ere, glibc-ere]
    pattern: 'a{4294967297}'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-reversed-bound-is-rejected
    clauses: [posix/bounds.in-order]
    pattern: 'a{2,1}'
    expect: error
  - id: posix-unclosed-bound-is-rejected
    clauses: [posix/bounds.form]
    pattern: 'a{1'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-bound-with-three-numbers-is-rejected
    clauses: [posix/bounds.form]
    pattern: 'a{1,2,3}'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-brace-before-letter-is-ordinary
    clauses: [posix/atoms.lone-brace]
    pattern: 'a{x'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: 'a{x', expect: ['a{x']}
      - {subject: ax, expect: no-match}
  - id: posix-brace-before-comma-is-ordinary
    clauses: [posix/atoms.lone-brace, posix/bounds.form]
    pattern: 'a{,2}'
    note: POSIX leaves this to the engine.
    subjects:
      - {subject: aaaaa, expect: no-match}
      - {subject: 'a{,2}', expect: ['a{,2}']}
  - id: posix-closing-brace-is-ordinary
    clauses: [posix/atoms.ordinary]
    dialects: [posix-ere, posix-bre]
    pattern: 'a}'
    subjects:
      - {subject: 'a}', expect: ['a}']}
      - {subject: a, expect: no-match}
  - id: posix-basic-exact-bound
    clauses: [posix/basic.bound-delimiters, posix/bounds.exact]
    dialects: [posix-bre]
    pattern: 'xa\{2\}y'
    subjects:
      - {subject: xay, expect: no-match}
      - {subject: xaay, expect: [xaay]}
      - {subject: xaaay, expect: no-match}
      - {subject: 'xa{2}y', expect: no-match}
  - id: posix-basic-open-bound
    clauses: [posix/basic.bound-delimiters, posix/bounds.at-least]
    dialects: [posix-bre]
    pattern: 'a\{2,\}'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: baaaa, expect: [aaaa]}
  - id: posix-basic-closed-bound
    clauses: [posix/basic.bound-delimiters, posix/bounds.between]
    dialects: [posix-bre]
    pattern: 'a\{1,3\}'
    subjects:
      - {subject: aaaa, expect: [{at: 0, text: aaa}]}
      - {subject: ba, expect: [a]}
      - {subject: b, expect: no-match}
  - id: posix-basic-zero-bound
    clauses: [posix/bounds.zero-is-allowed]
    dialects: [posix-bre]
    pattern: 'x\(a\)\{0\}y'
    subjects:
      - {subject: xy, expect: [xy]}
      - {subject: xay, expect: no-match}
  - id: posix-basic-largest-bound
    clauses: [posix/bounds.largest]
    dialects: [posix-bre]
    pattern: 'a\{1,255\}'
    subject: {repeat: a, times: 256}
    expect: [{span: [0, 255]}]
  - id: posix-basic-bound-above-255-is-rejected
    clauses: [posix/bounds.largest]
    dialects: [posix-bre]
    pattern: 'a\{256\}'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-basic-reversed-bound-is-rejected
    clauses: [posix/bounds.in-order]
    dialects: [posix-bre]
    pattern: 'a\{2,1\}'
    expect: error
  - id: posix-basic-bound-needs-escaped-closer
    clauses: [posix/basic.bound-delimiters]
    dialects: [posix-bre]
    pattern: 'a\{1}'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-basic-bound-needs-minimum
    clauses: [posix/bounds.form]
    dialects: [posix-bre]
    pattern: 'a\{,2\}'
    note: POSIX leaves this to the engine.
    expect: error
  - id: posix-basic-lone-closing-brace-is-rejected
    clauses: [posix/basic.bound-delimiters]
    dialects: [posix-bre]
    pattern: 'a\}'
    note: POSIX leaves this to the engine.
    expect: error
