# Format 1, as released. Never edit this file: every later version must read it.
format: 1
extends: pcre2@10.42
rules:
  name-length-limit: 10
  space-includes-vt: false
  unicode-version: '15.0'
