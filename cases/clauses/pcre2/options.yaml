format: 1
section: Internal option setting
position: 12
clauses:
  scope: From PCRE 4, an option at top level applies only to what follows it.
  extra: PCRE2 has no (?X).
  dupnames: From PCRE 7.0, (?J) allows duplicate names.
  no-auto-capture: In PCRE2, (?n) stops plain parentheses from capturing; named ones still do.
  reset: In PCRE2, (?^) unsets i, m, n, s and x, and may be followed by letters but no hyphen.
  one-hyphen: In PCRE2, a setting has at most one hyphen; it may be empty.
  white-space: Extended mode ignores a vertical tab from PCRE1, and in PCRE2 also U+0085, U+200E, U+200F, U+2028 and U+2029.
