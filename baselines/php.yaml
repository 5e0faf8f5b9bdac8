# Made for version 8.2.37.
format: 2
engines:
  php:
    dialects: [php]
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
        reason: 'Only in Debian''s build, which has backported security fixes. Its interpreter does not count regional indicators before the start offset.'
      dot-gives-a-carriage-return-back-to-a-newline-sequence:
        actual: no-match
        reason: 'Auto-possessification assumes that dot and \R share no character, but both match CR.'
      dot-gives-back-a-line-break:
        actual: no-match
        reason: 'Auto-possessification assumes that dot and \R share no character, but both match CR.'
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
      mark-of-accept-leaves-a-condition:
        actual: 0-1
        reason: 'The interpreter loses the name of an (*ACCEPT) that ends a condition. The JIT hands it back.'
      mirrored-property-without-a-mirror-glyph:
        actual: no-match
        reason: Bidi_Mirrored lacks the characters that Unicode marks as mirrored but gives no mirror glyph.
      non-space-gives-back-no-break-space:
        actual: no-match
        reason: 'Auto-possessification assumes that \S and \h share no character, but both match A0.'
      overflowing-number-is-text-rejected-elsewhere:
        actual: no-match
        reason: 'A long number after \8 or \9 is taken for text, though the manual makes it a back reference.'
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
      series-steps-a-character-of-bytes:
        actual: 0-0 ; 1-1 ; 2-2
        reason: 'Without the u modifier it steps one byte, and so searches from inside a character despite (*UTF).'
    unjudged:
      - status: unsupported
        reason: 'Unicode properties are always on for text, and never for bytes'
        count: 24
        cases:
          - combined-blank-optional-with-caseless-ucp-in-bytes
          - combined-category-plus-space-with-ucp-in-bytes
          - combined-digit-negative-lookbehind-non-space-with-ucp-in-bytes
          - combined-digit-open-count-word-with-ucp-in-bytes
          - combined-negated-class-possessive-open-count-with-caseless-ucp-in-bytes
          - combined-negative-lookahead-boundary-with-caseless-ucp-in-bytes
          - combined-non-word-word-negated-class-with-ucp-in-bytes
          - combined-open-count-branches-with-caseless-ucp-in-bytes
          - combined-optional-non-boundary-boundary-with-caseless-ucp-in-bytes
          - combined-optional-script-with-caseless-ucp-in-bytes
          - combined-reference-exact-count-branches-with-caseless-ucp-in-bytes
          - combined-script-negated-property-negated-class-with-caseless-ucp-in-bytes
          - combined-special-property-plus-with-caseless-ucp-in-bytes
          - counts-of-caseless-high-byte
          - counts-of-caseless-negated-wide-letter-in-bytes
          - first-high-byte-caseless-ucp
          - last-high-byte-caseless-ucp
          - negated-high-byte-caseless-ucp
          - negated-run-high-byte-caseless-ucp
          - only-high-byte-caseless-ucp
          - optional-high-byte-caseless-ucp
          - ranged-high-byte-caseless-ucp
          - ucp-folds-high-bytes
          - ucp-types-in-bytes
      - status: unsupported
        reason: a final backslash would escape the delimiter
        count: 1
        cases:
          - backslash-ending-the-pattern-is-rejected
      - status: unsupported
        reason: php has no operation names
        count: 6
        cases:
          - names-table-after-branch-reset
          - names-table-counts-unnamed-groups
          - names-table-has-shared-name
          - names-table-has-wide-name
          - names-table-lists-each-name
          - names-table-may-be-empty
