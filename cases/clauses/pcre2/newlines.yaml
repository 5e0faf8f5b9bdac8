format: 1
section: Newline conventions
position: 2
clauses:
  conventions: '(*CR), (*LF), (*CRLF), (*ANYCRLF) and (*ANY) choose what dot, \N, ^, $ and \Z take for a newline.'
  nul: In PCRE2, (*NUL) makes NUL the newline.
  last-wins: The last newline setting counts, and overrides the flags.
  flags: The newline flags choose a convention as the settings do.
  comments: The convention decides where a comment of extended mode ends.
  crlf-step: Where CR LF is a newline, a search does not start between the two unless the pattern names CR or LF.
  bsr: '\R matches only CR, LF and CR LF after (*BSR_ANYCRLF) or with bsr_anycrlf; (*BSR_UNICODE) restores it.'
  final-circumflex: From PCRE 7.0, multiline ^ does not match after a newline that ends the subject.
