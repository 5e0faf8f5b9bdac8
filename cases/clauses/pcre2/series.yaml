format: 1
section: 'pcre2api and pcre2demo: Finding every match'
position: 30
clauses:
  resume: Each search begins where the last match ended, and still sees the text before that.
  retry: Up to 10.46, an empty match is followed by an anchored search at the same place that may not be empty there.
  step: Up to 10.46, if no longer match starts where an empty one lay, the next search begins one character later.
  crlf: Up to 10.46, the step after an empty match passes both of CR LF where the pair is a newline.
  next-match: From 10.47, pcre2_next_match follows an empty match with one unanchored search that may not be empty at its start.
  keep: A match that \K has made empty counts as an empty match.
  other-loops:
    says: The manual prescribes one loop.
    erratum: A binding may have a loop of its own, and rules describe those.
