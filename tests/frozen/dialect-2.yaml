# Format 2. Never edit this file: every later version must read it.
format: 2
extends: pcre2@10.47
summary: Inferred from the answers of mine 1.
inferred: true  # delete this line to claim that the engine follows this dialect
rules:
  calls-are-atomic: true
lacks:
  - back-reference
  - lookbehind
differs:
  - escape-h
