# Made for version 10.42.
format: 2
engines:
  pcre2:
    dialects: [pcre2@10.42]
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
      line-breaks-give-one-back-to-space:
        actual: no-match
        reason: 'Auto-possessification assumes that \R and \s share no character, but both match LF.'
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
      negated-class-of-non-digit-and-property:
        actual: 0-1
        reason: 'Beside a property in a class, \D and \W lose the characters above 255. PCRE2 10.47 has it right.'
      negated-class-of-two-negated-sets:
        actual: 0-1
        reason: 'Beside a property in a class, \D and \W lose the characters above 255. PCRE2 10.47 has it right.'
      negated-non-digit-beside-a-property-stays-ascii:
        actual:
          2: 0-1
        reason: 'Beside a property in a class, \D and \W lose the characters above 255. PCRE2 10.47 has it right.'
      newline-sequence-gives-an-ending-back-to-a-space:
        actual: no-match
        reason: 'Auto-possessification assumes that \R and \s share no character, but both match LF.'
      non-space-gives-back-no-break-space:
        actual: no-match
        reason: 'Auto-possessification assumes that \S and \h share no character, but both match A0.'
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
  'pcre2:jit=1':
    dialects: [pcre2@10.42]
    cases:
      adjacent-pictographs-are-two-clusters:
        actual: no-match
        reason: '\X joins two pictographs with no joiner between them. PCRE2 10.47 has it right.'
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
      jit-retries-loop-after-empty-branch:
        actual: no-match
        reason: 'The JIT''s early failure for a loop skips the retry after the empty branch. The interpreter and 10.47 find the match.'
      line-breaks-give-one-back-to-space:
        actual: no-match
        reason: 'Auto-possessification assumes that \R and \s share no character, but both match LF.'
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
      negated-class-of-non-digit-and-property:
        actual: 0-1
        reason: 'Beside a property in a class, \D and \W lose the characters above 255. PCRE2 10.47 has it right.'
      negated-class-of-two-negated-sets:
        actual: 0-1
        reason: 'Beside a property in a class, \D and \W lose the characters above 255. PCRE2 10.47 has it right.'
      negated-non-digit-beside-a-property-stays-ascii:
        actual:
          2: 0-1
        reason: 'Beside a property in a class, \D and \W lose the characters above 255. PCRE2 10.47 has it right.'
      newline-sequence-gives-an-ending-back-to-a-space:
        actual: no-match
        reason: 'Auto-possessification assumes that \R and \s share no character, but both match LF.'
      non-space-gives-back-no-break-space:
        actual: no-match
        reason: 'Auto-possessification assumes that \S and \h share no character, but both match A0.'
      overflowing-number-is-text-rejected-elsewhere:
        actual: no-match
        reason: 'A long number after \8 or \9 is taken for text, though the manual makes it a back reference.'
      partial-at-a-boundary-of-an-empty-subject:
        actual: no-match
        reason: 'The JIT sees no partial match for \b on an empty subject. The interpreter does.'
      partial-at-a-multiline-dollar-under-noteol:
        actual: no-match
        reason: 'With noteol, a multiline $ at the end gives no partial match, though a newline to come would complete it.'
      partial-at-a-multiline-dollar-with-nothing-inspected:
        actual: no-match
        reason: 'At the end of the subject $ always gives a partial match, says pcre2partial, but a multiline one first needs a character.'
      partial-at-an-anchored-boundary-of-an-empty-subject:
        actual: no-match
        reason: 'At the end of the subject \b always gives a partial match, says pcre2partial, but not here, where the subject is empty.'
      possessive-group-forgets-failed-attempt:
        actual: 2-3 0-1
        reason: The JIT leaves a possessive group with what it captured in an attempt that failed.
      prepend-joins-pictograph:
        actual: 0-1
        reason: '\X ends between a prepend character and a pictograph, against the manual''s fifth rule for clusters.'
      property-negated-after-a-space:
        actual:
          1: error
          2: error
        reason: 'A space before the circumflex is not ignored, though spaces in a property are. PCRE2 10.47 has it right.'
      refused-accept-backtracks-when-endanchored:
        actual: no-match
        reason: 'With endanchored, the JIT gives up at a refused (*ACCEPT) where the interpreter backtracks.'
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
      search-steps-over-crlf-with-type:
        actual: 1-3
        reason: 'The JIT starts an attempt between CR and LF, which the search is documented to step over, as the interpreter does.'
      then-without-alternation-prunes:
        actual: no-match
        reason: 'After (*THEN) cuts a lazy loop short, the JIT misses the match at a later start, which the interpreter finds.'
    unjudged:
      - status: unsupported
        reason: the JIT does not compile this pattern
        count: 11
        cases:
          - accept-makes-non-atomic-assertion-atomic
          - callout-before-assertion-condition
          - commit-in-non-atomic-lookahead
          - commit-in-non-atomic-lookahead-when-unoptimised
          - counted-single-byte-escape-counts-bytes
          - no-jit-setting
          - repeated-single-byte-escape-counts-bytes
          - single-byte-escape-is-allowed-in-a-lookahead
          - single-byte-escape-takes-an-ascii-character-in-text-mode
          - string-callout-before-assertion-condition
          - two-single-byte-escapes-take-a-two-byte-character
  'pcre2:width=16':
    dialects: [pcre2@10.42]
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
      line-breaks-give-one-back-to-space:
        actual: no-match
        reason: 'Auto-possessification assumes that \R and \s share no character, but both match LF.'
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
      names-fetches-by-wide-name:
        actual: crash
        reason: 'The table of names is sorted by bytes and searched by code units, so a name is not found.'
      negated-class-of-non-digit-and-property:
        actual: 0-1
        reason: 'Beside a property in a class, \D and \W lose the characters above 255. PCRE2 10.47 has it right.'
      negated-class-of-two-negated-sets:
        actual: 0-1
        reason: 'Beside a property in a class, \D and \W lose the characters above 255. PCRE2 10.47 has it right.'
      negated-non-digit-beside-a-property-stays-ascii:
        actual:
          2: 0-1
        reason: 'Beside a property in a class, \D and \W lose the characters above 255. PCRE2 10.47 has it right.'
      newline-sequence-gives-an-ending-back-to-a-space:
        actual: no-match
        reason: 'Auto-possessification assumes that \R and \s share no character, but both match LF.'
      non-space-gives-back-no-break-space:
        actual: no-match
        reason: 'Auto-possessification assumes that \S and \h share no character, but both match A0.'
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
        reason: '(*UTF) in bytes mode depends on the width of a code unit'
        count: 6
        cases:
          - mark-name-is-bytes-after-leading-utf
          - partial-span-counts-bytes-after-leading-utf
          - series-steps-a-character-of-bytes
          - utf-setting-joins-bytes
          - utf-setting-needs-valid-pattern
          - utf-setting-reads-pattern-as-utf8
      - status: unsupported
        reason: '\C on a subject that is not ASCII depends on the width of a code unit'
        count: 5
        cases:
          - 'counted-single-byte-escape-counts-bytes, subject 1'
          - 'counted-single-byte-escape-counts-bytes, subject 2'
          - 'counted-single-byte-escape-counts-bytes, subject 4'
          - repeated-single-byte-escape-counts-bytes
          - 'two-single-byte-escapes-take-a-two-byte-character, subject 1'
      - status: unsupported
        reason: a code above 255 depends on the width of a code unit
        count: 8
        cases:
          - braced-hex-above-255-is-rejected-in-bytes-mode
          - combined-octal-braces-bad-code-in-bytes-is-rejected
          - hex-code-too-large-for-a-byte
          - octal-above-377-is-rejected-in-bytes-mode
          - octal-braces-too-large-for-a-byte
          - octal-code-too-large-for-a-byte-in-class-rejected-elsewhere
          - octal-code-too-large-for-a-byte-rejected-elsewhere
          - utf-setting-allows-wide-codes
      - status: unsupported
        reason: a setting that names a width depends on the width of a code unit
        count: 1
        cases:
          - utf-setting-in-text
      - status: unsupported
        reason: the length of a name that is not ASCII depends on the width of a code unit
        count: 1
        cases:
          - name-length-counts-bytes
      - status: unsupported
        reason: 'the length of a verb''s name depends on the width of a code unit'
        count: 2
        cases:
          - verb-name-at-the-limit
          - verb-name-past-the-limit
  'pcre2:width=32':
    dialects: [pcre2@10.42]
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
      line-breaks-give-one-back-to-space:
        actual: no-match
        reason: 'Auto-possessification assumes that \R and \s share no character, but both match LF.'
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
      names-fetches-by-wide-name:
        actual: crash
        reason: 'The table of names is sorted by bytes and searched by code units, so a name is not found.'
      negated-class-of-non-digit-and-property:
        actual: 0-1
        reason: 'Beside a property in a class, \D and \W lose the characters above 255. PCRE2 10.47 has it right.'
      negated-class-of-two-negated-sets:
        actual: 0-1
        reason: 'Beside a property in a class, \D and \W lose the characters above 255. PCRE2 10.47 has it right.'
      negated-non-digit-beside-a-property-stays-ascii:
        actual:
          2: 0-1
        reason: 'Beside a property in a class, \D and \W lose the characters above 255. PCRE2 10.47 has it right.'
      newline-sequence-gives-an-ending-back-to-a-space:
        actual: no-match
        reason: 'Auto-possessification assumes that \R and \s share no character, but both match LF.'
      non-space-gives-back-no-break-space:
        actual: no-match
        reason: 'Auto-possessification assumes that \S and \h share no character, but both match A0.'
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
        reason: '(*UTF) in bytes mode depends on the width of a code unit'
        count: 6
        cases:
          - mark-name-is-bytes-after-leading-utf
          - partial-span-counts-bytes-after-leading-utf
          - series-steps-a-character-of-bytes
          - utf-setting-joins-bytes
          - utf-setting-needs-valid-pattern
          - utf-setting-reads-pattern-as-utf8
      - status: unsupported
        reason: '\C in a lookbehind depends on the width of a code unit'
        count: 4
        cases:
          - byte-in-text-lookbehind
          - single-byte-escape-in-a-lookbehind-is-rejected
          - single-byte-escape-in-a-negative-lookbehind-is-rejected
          - single-byte-escape-in-lookbehind-is-rejected
      - status: unsupported
        reason: '\C on a subject that is not ASCII depends on the width of a code unit'
        count: 5
        cases:
          - 'counted-single-byte-escape-counts-bytes, subject 1'
          - 'counted-single-byte-escape-counts-bytes, subject 2'
          - 'counted-single-byte-escape-counts-bytes, subject 4'
          - repeated-single-byte-escape-counts-bytes
          - 'two-single-byte-escapes-take-a-two-byte-character, subject 1'
      - status: unsupported
        reason: a code above 255 depends on the width of a code unit
        count: 8
        cases:
          - braced-hex-above-255-is-rejected-in-bytes-mode
          - combined-octal-braces-bad-code-in-bytes-is-rejected
          - hex-code-too-large-for-a-byte
          - octal-above-377-is-rejected-in-bytes-mode
          - octal-braces-too-large-for-a-byte
          - octal-code-too-large-for-a-byte-in-class-rejected-elsewhere
          - octal-code-too-large-for-a-byte-rejected-elsewhere
          - utf-setting-allows-wide-codes
      - status: unsupported
        reason: a setting that names a width depends on the width of a code unit
        count: 1
        cases:
          - utf-setting-in-text
      - status: unsupported
        reason: the length of a name that is not ASCII depends on the width of a code unit
        count: 1
        cases:
          - name-length-counts-bytes
      - status: unsupported
        reason: 'the length of a verb''s name depends on the width of a code unit'
        count: 2
        cases:
          - verb-name-at-the-limit
          - verb-name-past-the-limit
