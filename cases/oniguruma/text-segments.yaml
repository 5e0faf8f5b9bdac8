format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-segment-takes-marks
    clauses: [oniguruma/character-types.segment, oniguruma/character-types.segment-grapheme]
    pattern: '\X'
    subjects:
      - {subject: "e\u0301\u0323x", expect: ["e\u0301\u0323"]}
      - {subject: ab, expect: [a]}
      - {subject: "\u0915\u093E\u0915", expect: ["\u0915\u093E"]}
      - {subject: '', expect: no-match}
  - id: onig-segment-keeps-crlf-together
    clauses: [oniguruma/character-types.segment-grapheme]
    pattern: '\X'
    subjects:
      - {subject: "\r\n\n", expect: ["\r\n"]}
      - {subject: "\n\r", expect: ["\n"]}
      - {subject: "\n\u0301", expect: ["\n"]}
      - {subject: "a\n", expect: [a]}
  - id: onig-segment-joins-hangul
    clauses: [oniguruma/character-types.segment-grapheme]
    pattern: '\X'
    subjects:
      - {subject: "\u1100\u1161\u11A8\u1100", expect: ["\u1100\u1161\u11A8"]}
      - {subject: "\uAC00\u11A8", expect: ["\uAC00\u11A8"]}
      - {subject: "\uAC01\u1161", expect: ["\uAC01"]}
  - id: onig-segment-pairs-regional-indicators
    clauses: [oniguruma/character-types.segment-grapheme]
    pattern: '\X'
    subjects:
      - {subject: "\U0001F1EF\U0001F1F5\U0001F1FA\U0001F1F8", expect: ["\U0001F1EF\U0001F1F5"]}
      - {subject: "\U0001F1EFa", expect: ["\U0001F1EF"]}
  - id: onig-segment-joins-emoji
    clauses: [oniguruma/character-types.segment-grapheme]
    pattern: '\X'
    subjects:
      - {subject: "\U0001F468\u200D\U0001F469a", expect: ["\U0001F468\u200D\U0001F469"]}
      - {subject: "\U0001F44D\U0001F3FD", expect: ["\U0001F44D\U0001F3FD"]}
      - {subject: "a\u200D\U0001F469", expect: ["a\u200D"]}
  - id: onig-segment-takes-prepended-character
    clauses: [oniguruma/character-types.segment-grapheme]
    pattern: '\X'
    subjects:
      - {subject: "\u0600ab", expect: ["\u0600a"]}
      - {subject: "\u0600\n", expect: ["\u0600"]}
  - id: onig-segment-is-atomic
    clauses: [oniguruma/character-types.segment]
    pattern: '\X\x{301}'
    subjects:
      - {subject: "e\u0301", expect: no-match}
      - {subject: "\n\u0301", expect: ["\n\u0301"]}
  - id: onig-segments-are-counted
    clauses: [oniguruma/character-types.segment, oniguruma/quantifiers.exactly]
    pattern: '\A\X{2}\z'
    subjects:
      - {subject: "e\u0301a", expect: ["e\u0301a"]}
      - {subject: "e\u0301", expect: no-match}
      - {subject: abc, expect: no-match}
  - id: onig-segment-may-start-inside-cluster
    clauses: [oniguruma/character-types.segment-start-unchecked]
    pattern: 'e\X'
    subject: "e\u0301\u0323a"
    expect: ["e\u0301\u0323"]
  - id: onig-boundary-keeps-segment-from-starting-inside
    clauses: [oniguruma/character-types.segment-start-unchecked, oniguruma/anchors.segment-boundary]
    pattern: 'e\y\X'
    subjects:
      - {subject: "e\u0301\u0323a", expect: no-match}
      - {subject: "ea\u0301", expect: ["ea\u0301"]}
  - id: onig-segment-in-ascii-encoding
    clauses: [oniguruma/character-types.segment-bytes]
    mode: bytes
    pattern: '\X'
    subjects:
      - {subject: "\r\n", expect: ["\r\n"]}
      - {subject: "e\xCC\x81", expect: [e]}
      - {subject: "\n\r", expect: ["\n"]}
  - id: onig-word-segment
    clauses:
      - oniguruma/character-types.segment-word
      - oniguruma/character-types.segment-follows-option
      - oniguruma/extended-groups.option-y-word
      - oniguruma/extended-groups.option-y
      - oniguruma/character-types.segment-word-needs-unicode
      - oniguruma/extended-groups.option-y-needs-unicode
    pattern: '(?y{w})\X'
    subjects:
      - {subject: 'can''t go', expect: ['can''t']}
      - {subject: '3.14 x', expect: ['3.14']}
      - {subject: 'a_1-b', expect: [a_1]}
      - {subject: 'a. b', expect: [a]}
      - {subject: "\r\na", expect: ["\r\n"]}
  - id: onig-word-segment-keeps-runs
    clauses: [oniguruma/character-types.segment-word]
    pattern: '(?y{w})\X'
    subjects:
      - {subject: '  a', expect: ['  ']}
      - {subject: 'アカあ', expect: ['アカ']}
      - {subject: 'あい', expect: ['あ']}
      - {subject: '1,000,', expect: ['1,000']}
      - {subject: "a\u0301b!", expect: ["a\u0301b"]}
  - id: onig-word-mode-ends-with-its-group
    clauses:
      - oniguruma/character-types.segment-follows-option
      - oniguruma/extended-groups.option-y-word
      - oniguruma/extended-groups.options-on
    pattern: '(?y{w}:\X) \X'
    subject: ab cd
    expect: [ab c]
  - id: onig-grapheme-mode-is-restored
    clauses: [oniguruma/extended-groups.option-y-grapheme, oniguruma/character-types.segment-follows-option]
    pattern: '(?y{w})\X (?y{g})\X'
    subject: "ab c\u0301d"
    expect: ["ab c\u0301"]
  - id: onig-word-mode-needs-unicode
    clauses:
      - oniguruma/character-types.segment-word-needs-unicode
      - oniguruma/extended-groups.option-y-needs-unicode
    mode: bytes
    pattern: '(?y{w})a'
    expect: error
  - id: onig-grapheme-option-needs-unicode
    clauses: [oniguruma/extended-groups.option-y-needs-unicode]
    mode: bytes
    pattern: '(?y{g})a'
    expect: error
  - id: onig-segment-option-needs-braces
    clauses: [oniguruma/extended-groups.option-y]
    pattern: '(?y)a'
    expect: error
  - id: onig-segment-option-cannot-be-turned-off
    clauses: [oniguruma/extended-groups.option-y]
    pattern: '(?-y{g})a'
    expect: error
  - id: onig-segment-option-refuses-other-modes
    clauses: [oniguruma/extended-groups.option-y]
    pattern: '(?y{s})a'
    expect: error
  - id: onig-segment-option-needs-closing-brace
    clauses: [oniguruma/extended-groups.option-y]
    pattern: '(?y{w)a'
    expect: error
  - id: onig-segment-boundary-between-clusters
    clauses: [oniguruma/anchors.segment-boundary]
    pattern: 'e\y'
    subjects:
      - {subject: ea, expect: [e]}
      - {subject: e, expect: [e]}
      - {subject: "e\u0301", expect: no-match}
  - id: onig-segment-boundary-at-both-ends
    clauses: [oniguruma/anchors.segment-boundary]
    pattern: '\y.\y'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: "e\u0301x", expect: [x]}
      - {subject: "e\u0301", expect: no-match}
  - id: onig-segment-interior
    clauses: [oniguruma/anchors.not-segment-boundary]
    pattern: '\Y'
    subjects:
      - {subject: "e\u0301", expect: [{at: 1, text: ''}]}
      - {subject: "\r\n", expect: [{at: 1, text: ''}]}
      - {subject: ab, expect: no-match}
  - id: onig-segment-boundary-counts-indicators-before-start
    clauses: [oniguruma/anchors.segment-boundary, oniguruma-later/searching.start-offset]
    pattern: '\y'
    subjects:
      - {subject: "\U0001F1EF\U0001F1F5\U0001F1FA", start: 1, expect: [{at: 2, text: ''}]}
      - {subject: "\U0001F1EF\U0001F1F5\U0001F1FA\U0001F1F8", start: 3, expect: [{at: 4, text: ''}]}
  - id: onig-segment-interior-in-ascii-encoding
    clauses: [oniguruma/anchors.boundary-bytes]
    mode: bytes
    pattern: '\Y'
    subjects:
      - {subject: "\r\n", expect: [{at: 1, text: ''}]}
      - {subject: "e\xCC\x81", expect: no-match}
      - {subject: "\n\r", expect: no-match}
  - id: onig-segment-boundary-in-ascii-encoding
    clauses: [oniguruma/anchors.boundary-bytes]
    mode: bytes
    pattern: '\O\y'
    subjects:
      - {subject: "\xC3\xA9", expect: ["\xC3"]}
      - {subject: "\r\n", expect: ["\n"]}
  - id: onig-word-mode-boundary
    clauses: [oniguruma/anchors.boundary-word, oniguruma/anchors.boundary-follows-option]
    pattern: '(?y{w})\yt\y'
    subjects:
      - {subject: 'can''t t', expect: [{at: 6, text: t}]}
      - {subject: 'can''t', expect: no-match}
      - {subject: 'a-t', expect: [t]}
      - {subject: to, expect: no-match}
  - id: onig-word-mode-interior
    clauses: [oniguruma/anchors.boundary-word, oniguruma/anchors.boundary-follows-option]
    pattern: '(?y{w})\Y'
    subjects:
      - {subject: ab, expect: [{at: 1, text: ''}]}
      - {subject: a b, expect: no-match}
      - {subject: '1.5', expect: [{at: 1, text: ''}]}
