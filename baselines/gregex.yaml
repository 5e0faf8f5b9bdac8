# Made for version 2.74.6.
format: 2
engines:
  gregex:
    dialects: [glib]
    cases:
      accept-in-called-group-of-a-lookahead:
        actual: crash
        reason: 'PCRE2 returns the undocumented error code -999 when a called group in a lookahead meets (*ACCEPT).'
      adjacent-pictographs-are-two-clusters:
        actual: no-match
        reason: '\X joins two pictographs with no joiner between them. PCRE2 10.47 has it right.'
      call-leaks-no-capture-below-a-later-group:
        actual: 0-4 0-1 2-3 3-4
        reason: A group set inside a call keeps that value when a later group is set. 10.47 has it right.
      cluster-counts-indicators-before-start:
        actual: 1-3
        reason: Only in Debian's build, which has backported security fixes. Its interpreter does not count regional indicators before the start offset.
      hyphen-before-empty-quote-after-type:
        actual:
          1: error
          2: error
        reason: 'A hyphen that only \Q\E parts from the end of the class is taken for a range. PCRE2 10.47 has it right.'
      ignored-skip-lets-anchored-search-go-on:
        actual:
          1: no-match
          2: no-match
        reason: 'A (*SKIP:NAME) with no such mark is to be ignored, but the interpreter lets it end an anchored search.'
      lookahead-letter-is-not-counted-twice:
        actual: no-match
        reason: 'The start-of-match check takes a lookahead''s letter for consumed, and demands a second one. PCRE2 10.47 has it right.'
      lookahead-then-optional-then-same-letter:
        actual:
          1: no-match
          2: no-match
        reason: 'The start-of-match check takes a lookahead''s letter for consumed, and demands a second one. PCRE2 10.47 has it right.'
      mark-joins-regional-indicator:
        actual: 0-1
        reason: '\X ends between a regional indicator and a mark, though the manual never ends a cluster before an extending character.'
      mirrored-property-without-a-mirror-glyph:
        actual: no-match
        reason: Bidi_Mirrored lacks the characters that Unicode marks as mirrored but gives no mirror glyph.
      overflowing-number-is-text-rejected-elsewhere:
        actual: no-match
        reason: 'A long number after \8 or \9 is taken for text, though the manual makes it a back reference.'
      partial-at-a-multiline-dollar-under-noteol:
        actual: no-match
        reason: 'With noteol, a multiline $ at the end gives no partial match, though a newline to come would complete it.'
      partial-at-a-multiline-dollar-with-nothing-inspected:
        actual: no-match
        reason: 'At the end of the subject $ always gives a partial match, says pcre2partial, but a multiline one first needs a character.'
      partial-at-an-anchored-boundary-of-an-empty-subject:
        actual: no-match
        reason: 'At the end of the subject \b always gives a partial match, says pcre2partial, but not here, where the subject is empty.'
      partial-counted-dot-runs-out:
        actual: no-match
        reason: 'Without UTF, the interpreter sees no partial match when a counted dot is the first item and the subject is too short. The JIT does.'
      partial-repeated-line-break-may-become-crlf:
        actual: 0-2
        reason: 'The interpreter lets a repeated \R take a final CR, though an LF may follow. The JIT gives a partial match.'
      prepend-joins-pictograph:
        actual: 0-1
        reason: '\X ends between a prepend character and a pictograph, against the manual''s fifth rule for clusters.'
      property-negated-after-a-space:
        actual:
          1: error
          2: error
        reason: 'A space before the circumflex is not ignored, though spaces in a property are. PCRE2 10.47 has it right.'
      recursion-in-first-branch-is-retried:
        actual: 0-0
        reason: The interpreter misses the match that backtracking into the recursion gives. The JIT and PCRE2 10.47 find it.
      script-run-keeps-hangul-from-bopomofo:
        actual: 0-3
        reason: 'Han, Hangul and Bopomofo pass as one script run, the very mixture that pcre2unicode rules out.'
      script-run-of-shared-kana-mark-then-han:
        actual: no-match
        reason: 'A mark shared by Hiragana and Katakana may follow Han in a script run, but is refused before it.'
      script-run-with-han:
        actual:
          5: 0-3
        reason: 'Han, Hangul and Bopomofo pass as one script run, the very mixture that pcre2unicode rules out.'
      series-steps-a-byte:
        actual: 0-0 ; 2-2
        reason: 'After an empty match it steps a UTF-8 character, even in raw mode.'
      subject-ends-in-repeat-of-restricted-line-break:
        actual:
          3: no-match
          5: 0-5
        reason: 'The interpreter does not see that a repeated \R could take an LF after a final CR. The JIT does.'
      subject-ends-in-repeat-of-restricted-line-break-in-bytes:
        actual:
          3: no-match
          5: 0-5
        reason: 'The interpreter does not see that a repeated \R could take an LF after a final CR. The JIT does.'
    unjudged:
      - status: unsupported
        reason: gregex has no operation names
        count: 6
        cases:
          - names-table-after-branch-reset
          - names-table-counts-unnamed-groups
          - names-table-has-shared-name
          - names-table-has-wide-name
          - names-table-lists-each-name
          - names-table-may-be-empty
      - status: unsupported
        reason: the library cannot be given a pattern that holds NUL
        count: 1
        cases:
          - comment-ends-at-nul
