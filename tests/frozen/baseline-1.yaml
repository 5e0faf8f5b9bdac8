# Format 1, as released. Never edit this file: every later version must read it.
format: 1
engines:
  mine:
    cases:
      one-subject:
        actual: 0-3 unset 1-2
        reason: Captures are reset.
      several-subjects:
        actual:
          1: no-match
          3: crash
    findings:
      a1b2c3:
        question: '/a+/caseless on /A/'
        actual: no-match
  'pcre2:jit=1':
    cases:
      any-answer:
        reason: Not looked at yet.
