format: 1
section: Extended grapheme clusters
position: 8
clauses:
  at-least-one: From PCRE1, \X takes at least one character, even a mark, and is atomic.
  controls: CR LF is one cluster; otherwise a control character stands alone.
  hangul: Hangul jamo and syllables join in the order L, V, T.
  extenders: Extending characters, spacing marks and the zero-width joiner join what precedes them.
  prepend: In PCRE2, a prepend character joins what follows it.
  emoji: In PCRE2, modifiers join an emoji, and a zero-width joiner joins two pictographs.
  flags: In PCRE2, regional indicators join in pairs.
