format: 1
section: Defaults of g_regex_new
position: 1
clauses:
  unicode-properties: Character types and POSIX classes use Unicode properties, in raw mode too.
  any-newline: With no newline flag, every Unicode line break is a newline.
