format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-ascii-folding-option
    clauses: [oniguruma-later/whole-options.whole-ascii-folding]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?Ii)ké'
    subjects:
      - {subject: 'Ké', expect: ['Ké']}
      - {subject: "\u212Aé", expect: no-match}
      - {subject: 'kÉ', expect: no-match}
  - id: onig-ascii-folding-option-in-class
    clauses: [oniguruma-later/whole-options.whole-ascii-folding]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?Ii)[ké]'
    subjects:
      - {subject: K, expect: [K]}
      - {subject: "\u212AÉ", expect: no-match}
  - id: onig-ascii-folding-option-stops-multi-folding
    clauses: [oniguruma-later/whole-options.whole-ascii-folding]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?I)ss'
    flags: [caseless]
    subjects:
      - {subject: Ss, expect: [Ss]}
      - {subject: 'ß', expect: no-match}
  - id: onig-ascii-folding-option-in-backreference
    clauses: [oniguruma-later/whole-options.whole-ascii-folding]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?I)(.)\1'
    flags: [caseless]
    subjects:
      - {subject: aA, expect: [aA, a]}
      - {subject: 'éÉ', expect: no-match}
  - id: onig-ascii-folding-option-alone-keeps-case
    clauses: [oniguruma-later/whole-options.whole-ascii-folding]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?I)a'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: A, expect: no-match}
  - id: onig-ascii-folding-option-is-unknown
    clauses: [oniguruma-later/whole-options.whole-ascii-folding]
    dialects: [oniguruma@6.9.2]
    pattern: '(?Ii)k'
    expect: error
  - id: onig-no-capture-option
    clauses: [oniguruma-later/whole-options.whole-no-capture]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?C)(a)'
    subject: a
    expect: [a]
  - id: onig-no-capture-option-keeps-names
    clauses: [oniguruma-later/whole-options.whole-no-capture]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?C:(a)(?<n>b))'
    subject: ab
    expect: [ab, b]
  - id: onig-no-capture-option-is-unknown
    clauses: [oniguruma-later/whole-options.whole-no-capture]
    dialects: [oniguruma@6.9.2]
    pattern: '(?C)(a)'
    expect: error
  - id: onig-longest-option-is-unknown
    clauses: [oniguruma-later/whole-options.whole-longest]
    dialects: [oniguruma@6.9.2]
    pattern: '(?L)a|ab'
    expect: error
  - id: onig-longest-option-compares-alternatives
    clauses: [oniguruma-later/whole-options.whole-longest]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?L)a|ab'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: a, expect: [a]}
  - id: onig-longest-option-compares-starts
    clauses: [oniguruma-later/whole-options.whole-longest]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?L)a+'
    subjects:
      - {subject: abaaabaa, expect: [aaa]}
      - {subject: aabaa, expect: [{at: 0, text: aa}]}
      - {subject: b, expect: no-match}
  - id: onig-whole-option-after-text-is-rejected
    clauses: [oniguruma-later/whole-options.whole-placement]
    pattern: 'a(?I)b'
    expect: error
  - id: onig-whole-option-group-before-text-is-rejected
    clauses: [oniguruma-later/whole-options.whole-placement]
    pattern: '(?I:a)b'
    expect: error
  - id: onig-whole-option-inside-capture-is-rejected
    clauses: [oniguruma-later/whole-options.whole-placement]
    pattern: '((?I)a)'
    expect: error
  - id: onig-whole-option-cannot-be-turned-off
    clauses: [oniguruma-later/whole-options.whole-placement]
    pattern: '(?-I)a'
    expect: error
  - id: onig-whole-option-may-stand-in-plain-group
    clauses: [oniguruma-later/whole-options.whole-placement, oniguruma-later/whole-options.whole-no-capture]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?:(?C)(a))'
    subject: a
    expect: [a]
  - id: onig-repeated-whole-option-group-is-rejected
    clauses: [oniguruma-later/whole-options.whole-placement]
    pattern: '(?I:a)+'
    expect: error
  - id: onig-whole-option-under-count-of-one
    clauses: [oniguruma-later/whole-options.whole-placement, oniguruma-later/whole-options.whole-no-capture]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    pattern: '(?C:(a)){1}'
    subject: a
    expect: [a]
  - id: onig-longest-option-measures-bytes
    clauses: [oniguruma-later/whole-options.whole-longest]
    dialects: [oniguruma@6.9.8, oniguruma@6.9.10]
    note: The manual gives no unit; the library compares lengths in the subject's encoding.
    pattern: '(?L)ab|€'
    subjects:
      - {subject: ab€, expect: [€]}
      - {subject: ab, expect: [ab]}
