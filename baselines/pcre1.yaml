# Made for version 8.39.
format: 2
engines:
  pcre1:
    dialects: [pcre1]
    cases:
      dot-gives-a-carriage-return-back-to-a-newline-sequence:
        actual: no-match
        reason: 'Auto-possessification assumes that dot and \R share no character, but both match CR.'
      dot-gives-back-a-line-break:
        actual: no-match
        reason: 'Auto-possessification assumes that dot and \R share no character, but both match CR.'
      dot-star-in-lookahead-anchors-nothing:
        actual: no-match
        reason: 'A .* at the start of a lookahead makes the search try only the starts of lines. PCRE2 has it right.'
      false-condition-anchors-nothing:
        actual: no-match
        reason: 'An anchor in a conditional''s only branch anchors the whole pattern, even when the condition is false. PCRE2 has it right.'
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
      mark-survives-a-possessive-repeat:
        actual: 0-3
        reason: 'A mark that is set in a possessively repeated group is lost. PCRE2 hands it back.'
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
      negative-type-beside-a-property-takes-wide-characters:
        actual: 1-3
        reason: 'Beside a property in a class, \D and \W lose the characters above 255. PCRE2 10.47 has it right.'
      newline-sequence-gives-an-ending-back-to-a-space:
        actual: no-match
        reason: 'Auto-possessification assumes that \R and \s share no character, but both match LF.'
      non-space-gives-back-no-break-space:
        actual: no-match
        reason: 'Auto-possessification assumes that \S and \h share no character, but both match A0.'
      optional-accept-shortens-the-match:
        actual: no-match
        reason: 'The minimum length of a match overlooks (*ACCEPT) in an optional group. PCRE2 has it right.'
      optional-assertion-after-failing-condition:
        actual: error
        reason: 'The quantifier on the branch''s assertion is refused as if it were on the condition. PCRE2 has it right.'
      optional-call-comes-before-first-letter:
        actual: 2-4 3-4
        reason: 'The first character of a match is taken from after the optional call, so the match starts late. PCRE2 has it right.'
      possessive-conditional-with-forward-call:
        actual: crash
        reason: 'A forward call in a possessive, counted conditional gives an internal error. PCRE2 has it right.'
      unused-fixed-group-in-lookbehind:
        actual:
          1: error
          2: error
        reason: 'A group repeated {0} times is refused in a lookbehind, though the manual has it behave as if absent.'
  'pcre1:jit=1':
    dialects: [pcre1]
    cases:
      dot-gives-a-carriage-return-back-to-a-newline-sequence:
        actual: no-match
        reason: 'Auto-possessification assumes that dot and \R share no character, but both match CR.'
      dot-gives-back-a-line-break:
        actual: no-match
        reason: 'Auto-possessification assumes that dot and \R share no character, but both match CR.'
      dot-star-in-lookahead-anchors-nothing:
        actual: no-match
        reason: 'A .* at the start of a lookahead makes the search try only the starts of lines. PCRE2 has it right.'
      false-condition-anchors-nothing:
        actual: no-match
        reason: 'An anchor in a conditional''s only branch anchors the whole pattern, even when the condition is false. PCRE2 has it right.'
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
      negative-condition-drops-capture:
        actual: 0-2 0-1
        reason: 'The JIT keeps what a negative assertion captured. In pcrepattern, and in the interpreter, only positive ones capture.'
      negative-type-beside-a-property-takes-wide-characters:
        actual: 1-3
        reason: 'Beside a property in a class, \D and \W lose the characters above 255. PCRE2 10.47 has it right.'
      newline-sequence-gives-an-ending-back-to-a-space:
        actual: no-match
        reason: 'Auto-possessification assumes that \R and \s share no character, but both match LF.'
      non-space-gives-back-no-break-space:
        actual: no-match
        reason: 'Auto-possessification assumes that \S and \h share no character, but both match A0.'
      optional-accept-shortens-the-match:
        actual: no-match
        reason: 'The minimum length of a match overlooks (*ACCEPT) in an optional group. PCRE2 has it right.'
      optional-assertion-after-failing-condition:
        actual: error
        reason: 'The quantifier on the branch''s assertion is refused as if it were on the condition. PCRE2 has it right.'
      optional-call-comes-before-first-letter:
        actual: 2-4 3-4
        reason: 'The first character of a match is taken from after the optional call, so the match starts late. PCRE2 has it right.'
      possessive-conditional-with-forward-call:
        actual: crash
        reason: 'A forward call in a possessive, counted conditional gives an internal error. PCRE2 has it right.'
      possessive-group-forgets-failed-attempt:
        actual: 2-3 0-1
        reason: The JIT leaves a possessive group with what it captured in an attempt that failed.
      search-steps-over-crlf-with-type:
        actual: 1-3
        reason: 'The JIT starts an attempt between CR and LF, which the search is documented to step over, as the interpreter does.'
      then-leaves-lookahead-in-pcre1:
        actual: 0-2
        reason: 'The JIT confines (*THEN) to a positive assertion. In pcrepattern, and in the interpreter, it is not confined.'
      then-without-alternation-prunes:
        actual: no-match
        reason: 'After (*THEN) cuts a lazy loop short, the JIT misses the match at a later start, which the interpreter finds.'
      unused-fixed-group-in-lookbehind:
        actual:
          1: error
          2: error
        reason: 'A group repeated {0} times is refused in a lookbehind, though the manual has it behave as if absent.'
    unjudged:
      - status: unsupported
        reason: the JIT does not compile this pattern
        count: 6
        cases:
          - callout-before-assertion-condition
          - counted-single-byte-escape-counts-bytes
          - repeated-single-byte-escape-counts-bytes
          - single-byte-escape-is-allowed-in-a-lookahead
          - single-byte-escape-takes-an-ascii-character-in-text-mode
          - two-single-byte-escapes-take-a-two-byte-character
