# Format 2. Never edit this file: every later version must read it.
format: 2
engines:
  mine:
    dialects: [pcre2@10.47]
    cases:
      gives-back-a-return:
        actual: no-match
    findings:
      '3e03c19a05':
        pattern: '.?\R'
        subject: "\r"
        actual: no-match
    unjudged:
      - status: unsupported
        reason: 'using \C is disabled in this PCRE2 library at offset 2'
        count: 1
        cases:
          - one-unit
    campaigns:
      - seed: 0
        strategy: mix
        dialect: pcre2@10.47
        inputs: JMsMZu1v
        patterns: 100
        wrong: 1
        unanswered: 2
        flags: [anchored, bsr_anycrlf, caseless, dollar_endonly, dotall, dupnames, endanchored, extended, extended_more, multiline, newline_any, newline_anycrlf, newline_cr, newline_crlf, newline_lf, no_auto_capture, notbol, notempty, notempty_atstart, noteol, ucp, ungreedy]
        modes: [text, bytes]
        excuses: [unsupported]
        others:
          '3e03c19a05': |
            oXg5Akc5
        batches: |
          0 _NvhU9XH 100 1 20 0:3e03c19a05:oXg5Akc5,jCwjFZt3
