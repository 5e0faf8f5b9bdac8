format: 1
section: 5. Anchors
position: 5
clauses:
  line-start: ^ matches where a line starts.
  line-end: $ matches where a line ends.
  word-boundary: \b matches at a word boundary.
  not-word-boundary: \B matches where there is no word boundary.
  subject-start: \A matches at the start of the subject.
  subject-end-or-newline: \Z matches at the end of the subject, or before a newline that ends it.
  subject-end: \z matches at the end of the subject.
  search-start: \G matches where the search began.
  keep: \K makes the reported match start at the current position.
  segment-boundary: \y matches between two text segments, by default extended grapheme clusters.
  not-segment-boundary: \Y matches inside a text segment.
  boundary-follows-option: The option y decides which boundaries \y and \Y see.
  boundary-bytes: Outside Unicode, every position is a segment boundary but the middle of CR LF.
  boundary-word: In word mode, the segment boundaries are the word boundaries of UAX 29.
