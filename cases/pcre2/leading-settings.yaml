format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: settings-combine
    clauses: [pcre2/leading-settings.placement]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*CR)(*BSR_ANYCRLF)(*NO_START_OPT)a.\R'
    subjects:
      - {subject: "a\n\r", expect: ["a\n\r"]}
      - {subject: "a\r\r", expect: no-match}
      - {subject: "a\n\x0B", expect: no-match}
  - id: settings-combine-rejected-elsewhere
    clauses: [pcre2/leading-settings.placement]
    dialects: [gregex, squeak, glock]
    pattern: '(*CR)(*BSR_ANYCRLF)(*NO_START_OPT)a.\R'
    expect: error
  - id: setting-after-an-item
    clauses: [pcre2/leading-settings.placement]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(*CR)'
    expect: error
  - id: setting-after-an-option
    clauses: [pcre2/leading-settings.placement]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?i)(*UCP)a'
    expect: error
  - id: setting-after-layout
    clauses: [pcre2/leading-settings.placement]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: ' (*LF)a'
    flags: [extended]
    expect: error
  - id: setting-in-lower-case
    clauses: [pcre2/leading-settings.placement]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*crlf)a'
    expect: error
  - id: setting-left-open
    clauses: [gregex/subpatterns.delimiters]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*CRLF'
    expect: error
  - id: setting-takes-no-quantifier
    clauses: [pcre2/leading-settings.placement]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*LF)+a'
    expect: error
  - id: settings-alone-match-empty
    clauses: [pcre2/leading-settings.placement]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*LF)(*UCP)'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: a, expect: [{at: 0, text: ''}]}
  - id: utf-setting-in-text
    clauses: [pcre2/leading-settings.utf]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*UTF8)^.$'
    subjects:
      - {subject: 'é', expect: ['é']}
      - {subject: ab, expect: no-match}
  - id: utf-setting-in-text-rejected-elsewhere
    clauses: [pcre2/leading-settings.utf]
    dialects: [gregex, glock]
    pattern: '(*UTF8)^.$'
    expect: error
  - id: utf-setting-joins-bytes
    clauses: [pcre2/leading-settings.utf]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*UTF)^.$'
    mode: bytes
    subjects:
      - {subject: "\xC3\xA9", expect: ["\xC3\xA9"]}
      - {subject: a, expect: [a]}
      - {subject: ab, expect: no-match}
  - id: utf-setting-allows-wide-codes
    clauses: [pcre2/leading-settings.utf]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*UTF)\x{100}+'
    mode: bytes
    subjects:
      - {subject: "a\xC4\x80\xC4\x80", expect: ["\xC4\x80\xC4\x80"]}
      - {subject: "\xC4\x81", expect: no-match}
  - id: utf-setting-reads-pattern-as-utf8
    clauses: [pcre2/leading-settings.utf]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: "(*UTF)\xC3\xA9{2}"
    mode: bytes
    subjects:
      - {subject: "\xC3\xA9\xC3\xA9", expect: ["\xC3\xA9\xC3\xA9"]}
      - {subject: "\xC3\xA9", expect: no-match}
  - id: utf-setting-needs-valid-pattern
    clauses: [pcre2/leading-settings.utf]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: "(*UTF)a\xFF"
    mode: bytes
    expect: error
  - id: ucp-setting-widens-types
    clauses: [pcre2/leading-settings.ucp]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*UCP)\w\d'
    subjects:
      - {subject: "\xE9\u0660", expect: ["\xE9\u0660"]}
      - {subject: a1, expect: [a1]}
      - {subject: "-\u0660", expect: no-match}
  - id: ucp-setting-widens-types-rejected-elsewhere
    clauses: [pcre2/leading-settings.ucp]
    dialects: [gregex, glock]
    pattern: '(*UCP)\w\d'
    expect: error
  - id: notempty-setting
    clauses: [pcre2/leading-settings.notempty]
    pattern: '(*NOTEMPTY)x*'
    subjects:
      - {subject: axx, expect: [xx]}
      - {subject: ab, expect: no-match}
      - {subject: '', expect: no-match}
  - id: notempty-setting-rejected-elsewhere
    clauses: [pcre2/leading-settings.notempty]
    dialects: [gregex, squeak, glock, pcre1]
    pattern: '(*NOTEMPTY)x*'
    expect: error
  - id: notempty-atstart-setting
    clauses: [pcre2/leading-settings.notempty]
    pattern: '(*NOTEMPTY_ATSTART)x*'
    subjects:
      - {subject: ab, expect: [{at: 1, text: ''}]}
      - {subject: xa, expect: [x]}
      - {subject: '', expect: no-match}
      - {subject: ab, start: 1, expect: [{at: 2, text: ''}]}
  - id: notempty-atstart-setting-rejected-elsewhere
    clauses: [pcre2/leading-settings.notempty]
    dialects: [pcre1]
    pattern: '(*NOTEMPTY_ATSTART)x*'
    expect: error
  - id: no-auto-possess-setting
    clauses: [pcre2/leading-settings.optimisations]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*NO_AUTO_POSSESS)a+b'
    subjects:
      - {subject: aab, expect: [aab]}
      - {subject: aa, expect: no-match}
  - id: no-dotstar-anchor-setting
    clauses: [pcre2/leading-settings.optimisations]
    pattern: '(*NO_DOTSTAR_ANCHOR).*b'
    subjects:
      - {subject: "a\nab", expect: [ab]}
      - {subject: a, expect: no-match}
  - id: no-dotstar-anchor-setting-rejected-elsewhere
    clauses: [pcre2/leading-settings.optimisations]
    dialects: [pcre1]
    pattern: '(*NO_DOTSTAR_ANCHOR).*b'
    expect: error
  - id: no-jit-setting
    clauses: [pcre2/leading-settings.optimisations]
    pattern: '(*NO_JIT)a|b'
    subjects:
      - {subject: cb, expect: [b]}
      - {subject: c, expect: no-match}
  - id: no-jit-setting-rejected-elsewhere
    clauses: [pcre2/leading-settings.optimisations]
    dialects: [pcre1]
    pattern: '(*NO_JIT)a|b'
    expect: error
  - id: match-and-recursion-limits
    clauses: [pcre2/leading-settings.limits]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*LIMIT_MATCH=5000)(*LIMIT_RECURSION=5000)ab'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: a, expect: no-match}
  - id: match-and-recursion-limits-rejected-elsewhere
    clauses: [pcre2/leading-settings.limits]
    dialects: [gregex, squeak, glock]
    pattern: '(*LIMIT_MATCH=5000)(*LIMIT_RECURSION=5000)ab'
    expect: error
  - id: heap-and-depth-limits
    clauses: [pcre2/leading-settings.limits]
    pattern: '(*LIMIT_HEAP=5000)(*LIMIT_DEPTH=5000)ab'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: b, expect: no-match}
  - id: heap-and-depth-limits-rejected-elsewhere
    clauses: [pcre2/leading-settings.limits]
    dialects: [pcre1]
    pattern: '(*LIMIT_HEAP=5000)(*LIMIT_DEPTH=5000)ab'
    expect: error
  - id: limit-that-is-no-number
    clauses: [pcre2/leading-settings.limits]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*LIMIT_MATCH=x)a'
    expect: error
  - id: limit-with-no-digits
    clauses: [pcre2/leading-settings.limits]
    pattern: '(*LIMIT_MATCH=)a'
    expect: error
  - id: limit-too-large
    clauses: [pcre2/leading-settings.limits]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*LIMIT_MATCH=99999999999)a'
    expect: error
