format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: cluster-starts-with-mark
    clauses: [pcre2/clusters.at-least-one, java/unicode.cluster]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\X'
    subjects:
      - {subject: "\u0300\u0301a", expect: ["\u0300\u0301"]}
      - {subject: '', expect: no-match}
  - id: cluster-starts-with-no-mark
    clauses: [pcre2/clusters.at-least-one]
    dialects: [gregex]
    pattern: '\X'
    subjects:
      - {subject: "\u0300", expect: no-match}
      - {subject: "\u0300a", expect: [a]}
  - id: cluster-is-atomic
    clauses: [pcre2/clusters.at-least-one, java/unicode.cluster]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^\X\x{301}'
    subjects:
      - {subject: "e\u0301", expect: no-match}
      - {subject: "\t\u0301", expect: ["\t\u0301"]}
  - id: clusters-give-back-whole
    clauses: [pcre2/clusters.at-least-one, java/unicode.cluster]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^(\X+)(\X)'
    subjects:
      - {subject: "e\u0301a\u0300\u0302", expect: ["e\u0301a\u0300\u0302", "e\u0301", "a\u0300\u0302"]}
      - {subject: "e\u0301", expect: no-match}
  - id: clusters-are-counted
    clauses: [pcre2/clusters.at-least-one, java/unicode.cluster]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '^\X{2}$'
    subjects:
      - {subject: "e\u0301\r\n", expect: ["e\u0301\r\n"]}
      - {subject: "e\u0301", expect: no-match}
      - {subject: abc, expect: no-match}
  - id: cluster-of-crlf
    clauses: [pcre2/clusters.controls, java/unicode.cluster]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\X'
    subjects:
      - {subject: "\r\n\n", expect: ["\r\n"]}
      - {subject: "\n\r", expect: ["\n"]}
  - id: cluster-splits-crlf
    clauses: [pcre2/clusters.controls]
    dialects: [gregex]
    pattern: '\X'
    subject: "\r\n"
    expect: ["\r"]
  - id: cluster-ends-at-control
    clauses: [pcre2/clusters.controls, java/unicode.cluster]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\X'
    subjects:
      - {subject: "\t\u0301", expect: ["\t"]}
      - {subject: "a\t", expect: [a]}
  - id: cluster-of-crlf-in-bytes
    clauses: [pcre2/clusters.controls]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '\X'
    mode: bytes
    subjects:
      - {subject: "\r\n", expect: ["\r\n"]}
      - {subject: 'éa', expect: ['é']}
  - id: cluster-of-jamo
    clauses: [pcre2/clusters.hangul, java/unicode.cluster]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\X'
    subjects:
      - {subject: "\u1102\u1102\u1162\u11A8", expect: ["\u1102\u1102\u1162\u11A8"]}
      - {subject: "\u1102\uAC00\u1162", expect: ["\u1102\uAC00\u1162"]}
      - {subject: "\uAC01\u11A8", expect: ["\uAC01\u11A8"]}
      - {subject: "\u1102\u11A8", expect: ["\u1102"]}
      - {subject: "\uAC01\u1162", expect: ["\uAC01"]}
      - {subject: "\u1162\u1102", expect: ["\u1162"]}
  - id: cluster-splits-jamo
    clauses: [pcre2/clusters.hangul]
    dialects: [gregex]
    pattern: '\X'
    subject: "\u1102\u1162"
    expect: ["\u1102"]
  - id: cluster-takes-extenders
    clauses: [pcre2/clusters.extenders, java/unicode.cluster]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\X'
    subjects:
      - {subject: "a\u0301\u20DDb", expect: ["a\u0301\u20DD"]}
      - {subject: "\u0915\u093F", expect: ["\u0915\u093F"]}
      - {subject: "a\u200Db", expect: ["a\u200D"]}
  - id: cluster-ends-after-virama
    clauses: [pcre2/clusters.extenders, java/unicode.cluster]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\X'
    subject: "\u0915\u094D\u0924"
    expect: ["\u0915\u094D"]
  - id: cluster-continues-after-prepend
    clauses: [pcre2/clusters.prepend, java/unicode.cluster]
    dialects: [pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\X'
    subjects:
      - {subject: "\u06001", expect: ["\u06001"]}
      - {subject: "\u0600\n", expect: ["\u0600"]}
  - id: cluster-of-joined-emoji
    clauses: [pcre2/clusters.emoji, java/unicode.cluster]
    dialects: [pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\X'
    subjects:
      - {subject: "\U0001F469\u200D\U0001F680", expect: ["\U0001F469\u200D\U0001F680"]}
      - {subject: "\U0001F469\U0001F3FD\u200D\U0001F680", expect: ["\U0001F469\U0001F3FD\u200D\U0001F680"]}
      - {subject: "a\u200D\U0001F680", expect: ["a\u200D"]}
      - {subject: "\U0001F44D\U0001F3FD", expect: ["\U0001F44D\U0001F3FD"]}
  - id: cluster-ends-after-joiner
    clauses: [pcre2/clusters.emoji]
    dialects: [pcre1]
    pattern: '\X'
    subject: "\U0001F469\u200D\U0001F680"
    expect: ["\U0001F469\u200D"]
  - id: cluster-of-one-flag
    clauses: [pcre2/clusters.flags, java/unicode.cluster]
    dialects: [pcre2@10.42, pcre2@10.47, java@17]
    pattern: '\X'
    subjects:
      - {subject: "\U0001F1EB\U0001F1F7\U0001F1E9\U0001F1EA", expect: ["\U0001F1EB\U0001F1F7"]}
      - {subject: "\U0001F1EBa", expect: ["\U0001F1EB"]}
  - id: cluster-counts-indicators-before-start
    clauses: [pcre2/clusters.flags]
    pattern: '\X'
    subject: "\U0001F1EB\U0001F1F7\U0001F1E9"
    start: 1
    expect: ["\U0001F1F7"]
  - id: cluster-of-all-indicators
    clauses: [pcre2/clusters.flags]
    dialects: [pcre1]
    pattern: '\X'
    subject: "\U0001F1EB\U0001F1F7\U0001F1E9\U0001F1EA"
    expect: ["\U0001F1EB\U0001F1F7\U0001F1E9\U0001F1EA"]
