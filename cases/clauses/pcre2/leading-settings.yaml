format: 1
section: Special start-of-pattern items
position: 1
clauses:
  placement: From PCRE1, settings in upper case may stand together at the very start of a pattern, and nowhere else.
  utf: '(*UTF) and (*UTF8) read pattern and subject as UTF-8.'
  ucp: '(*UCP) does what the ucp flag does.'
  notempty: In PCRE2, (*NOTEMPTY) refuses every empty match, and (*NOTEMPTY_ATSTART) one at the start offset.
  optimisations: The settings that turn off an optimisation or the JIT are accepted; PCRE1 has only two of them.
  limits: A limit is a decimal number; PCRE2 adds LIMIT_HEAP and LIMIT_DEPTH.
  limit-reached:
    says: A search that passes a limit ends with an error.
    untestable: What counts towards a limit is the engine's own affair.
