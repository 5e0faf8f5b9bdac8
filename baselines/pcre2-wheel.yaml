# Made for version 10.47.
format: 2
engines:
  pcre2-wheel:
    dialects: [pcre2@10.47]
    cases:
      accept-in-called-group-of-a-lookahead:
        actual: crash
        reason: 'PCRE2 returns the undocumented error code -999 when a called group in a lookahead meets (*ACCEPT).'
      call-returns-group-in-lookbehind:
        actual: error
        reason: 'A call that returns captures is said to have no limited length, though its group has one.'
      dot-gives-a-carriage-return-back-to-a-newline-sequence:
        actual: no-match
        reason: 'Auto-possessification assumes that dot and \R share no character, but both match CR.'
      dot-gives-back-a-line-break:
        actual: no-match
        reason: 'Auto-possessification assumes that dot and \R share no character, but both match CR.'
      extended-class-after-lookbehind:
        actual:
          1: crash
          2: crash
        reason: An extended class in a pattern with a lookbehind gives an internal error.
      hex-braces-left-open-rejected-elsewhere:
        actual: crash
        reason: PCRE2 10.47 puts the offset of this error one past the end of the pattern.
      ignored-skip-lets-anchored-search-go-on:
        actual:
          1: no-match
          2: no-match
        reason: 'A (*SKIP:NAME) with no such mark is to be ignored, but the interpreter lets it end an anchored search.'
      line-breaks-give-one-back-to-space:
        actual: no-match
        reason: 'Auto-possessification assumes that \R and \s share no character, but both match LF.'
      long-class-keeps-first-wide-character:
        actual: no-match
        reason: 'A class of many wide characters drops U+0100 from a range that ends there. 10.42 has it right.'
      mark-joins-regional-indicator:
        actual: 0-1
        reason: '\X ends between a regional indicator and a mark, though the manual never ends a cluster before an extending character.'
      mirrored-property-without-a-mirror-glyph:
        actual: no-match
        reason: Bidi_Mirrored lacks the characters that Unicode marks as mirrored but gives no mirror glyph.
      newline-sequence-gives-an-ending-back-to-a-space:
        actual: no-match
        reason: 'Auto-possessification assumes that \R and \s share no character, but both match LF.'
      non-space-gives-back-no-break-space:
        actual: no-match
        reason: 'Auto-possessification assumes that \S and \h share no character, but both match A0.'
      octal-braces-left-open:
        actual: crash
        reason: PCRE2 10.47 puts the offset of this error one past the end of the pattern.
      one-branch-condition-in-lookbehind-may-be-empty:
        actual: no-match
        reason: 'In a lookbehind, a conditional with one branch is measured as if that branch were always taken.'
      prepend-joins-pictograph:
        actual: 0-1
        reason: '\X ends between a prepend character and a pictograph, against the manual''s fifth rule for clusters.'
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
    unjudged:
      - status: unsupported
        reason: pcre2-wheel has no operation groups
        count: 11
        cases:
          - names-count-after-branch-reset
          - names-count-without-auto-capture
          - names-counts-no-group
          - names-counts-unset-groups
          - names-fetches-by-name
          - names-fetches-by-whole-name
          - names-fetches-by-wide-name
          - names-fetches-last-iteration
          - names-name-serves-whole-branch-reset
          - names-shared-fetches-empty-group
          - names-shared-fetches-first-set
      - status: unsupported
        reason: pcre2-wheel has no operation mark
        count: 26
        codes: |
          8BZId5wR ADAfwA8d AuYP5X14 FWCufS9h FZ2Inn1y G3jGa9Ey GHwG-FHF GievGF8J GkyKXfJp LJIBJtAA LiLVbb9p Miuk3IN0
          NMbXAkxK OdlF3TOV Q5Cc9HD_ T5wgDuox TxzP7GJ_ W_OOU0ao ZwYtPX1A _GagoYel bq4GQG6g eZu9D-LY j81QqfKl lHtFAK24
          rUKhjkCp vKDdnFlx
      - status: unsupported
        reason: pcre2-wheel has no operation names
        count: 6
        cases:
          - names-table-after-branch-reset
          - names-table-counts-unnamed-groups
          - names-table-has-shared-name
          - names-table-has-wide-name
          - names-table-lists-each-name
          - names-table-may-be-empty
      - status: unsupported
        reason: pcre2-wheel has no operation partial
        count: 116
        codes: |
          -KZVAXab -eo0Lxh0 19aYROLt 1CYKrN_u 1KvPiLw6 1kl3cZQS 2STTDA32 2wmUXt06 59Nf_eve 5gok4U2l 6tsWXAH6 70iYXo_9
          7TcrfVFV 7hhW_FN4 87rXNITi 8YyJmiSS 92V3J7si 9IsnpW3I 9KUqofTQ AFXIFtWT BKVEVHcF E1zSGR4y Ejv4tme7 F5OC5OvR
          FeJ_fdc8 GR68sjgE GSyQgiBG GX0-yqQh GdXyoi1Q Gea7Hpao GfxsYv5L Gg2WXtJQ HYBY0dxq HqsKz_0e HtrfMF1j Iebynbed
          JOn0Lypg JfbEK8Fn JnW8n7mA K1Bzw878 K5JF0KQn KX5J8ACo LXacSfSr LbyTX9xE McdnDCN3 NHz6jwLx O19xR5P- P94Kewjn
          PBJFUC3u PycNA0uP Q4biTLHg QEv_NSAg QRf0vVTP QTi5xTBO Qd5jVy0X RelfA-8U RpyfKac4 SKRGu6Fa SQO6zMAp TaLLG6ZI
          V07fZe7n WL_MMMiN WOyHP8ZV WcV5HrGR Wzr3cl0U Y8huc836 YYTmBgUm _bWDWQ_T aTCZ6CDV bVfSl3YZ bfPtdf-T bkXseGb_
          cJBrkD4e cJPTLvRF cOBAoPvM cbqk_DsR eiq3PEHU eoJOAPPv f2DS7Lzd fMLNyBgK g2T3sbwp g9GVy8zv i72KHeJJ iKsi4D8v
          iPMFB5Ep jp93s6zj k6XzzZsn kQjcCeCi lh9hHkB3 lt3X7AoU m0ZUAau1 m5suZa8q mdvF7hgR moBuoS1q nhi9kqba o6HmquBg
          pTekOE3R phvK_3AP q1sGIkwp qem8Bm9r qoOl0mpi qxW8YS2G rT53pN5U raBNktny s7wYeXsR t9PrJ1Zu tlWQ2zwu ts2K_jxY
          tsFi4yRf u3wzg1b_ uGDGS-av vacm0Eet vkvmU0sm wuj9hqOq xch1k5rQ zTXqK6vc
      - status: unsupported
        reason: 'using \C is disabled in this PCRE2 library at offset 3'
        count: 8
        cases:
          - counted-single-byte-escape-counts-bytes
          - quantifier-follows-single-byte-escape
          - repeated-single-byte-escape-counts-bytes
          - single-byte-escape-takes-a-newline-without-dotall
          - single-byte-escape-takes-an-ascii-character-in-text-mode
          - single-byte-escape-takes-any-byte
          - single-byte-escape-takes-each-half-of-a-crlf
          - two-single-byte-escapes-take-a-two-byte-character
      - status: unsupported
        reason: 'using \C is disabled in this PCRE2 library at offset 4'
        count: 2
        cases:
          - counts-of-single-byte
          - start-and-byte-escapes-work
      - status: unsupported
        reason: 'using \C is disabled in this PCRE2 library at offset 6'
        count: 4
        cases:
          - byte-in-text-lookbehind
          - single-byte-escape-in-a-lookbehind-is-rejected
          - single-byte-escape-in-lookbehind-is-rejected
          - single-byte-escape-is-allowed-in-a-lookahead
      - status: unsupported
        reason: 'using \C is disabled in this PCRE2 library at offset 7'
        count: 1
        cases:
          - byte-in-bytes-lookbehind
      - status: unsupported
        reason: 'using \C is disabled in this PCRE2 library at offset 9'
        count: 1
        cases:
          - single-byte-escape-in-a-negative-lookbehind-is-rejected
  'pcre2-wheel:jit=1':
    dialects: [pcre2@10.47]
    cases:
      call-returns-group-in-lookbehind:
        actual: error
        reason: 'A call that returns captures is said to have no limited length, though its group has one.'
      dot-gives-a-carriage-return-back-to-a-newline-sequence:
        actual: no-match
        reason: 'Auto-possessification assumes that dot and \R share no character, but both match CR.'
      dot-gives-back-a-line-break:
        actual: no-match
        reason: 'Auto-possessification assumes that dot and \R share no character, but both match CR.'
      extended-class-after-lookbehind:
        actual:
          1: crash
          2: crash
        reason: An extended class in a pattern with a lookbehind gives an internal error.
      hex-braces-left-open-rejected-elsewhere:
        actual: crash
        reason: PCRE2 10.47 puts the offset of this error one past the end of the pattern.
      line-breaks-give-one-back-to-space:
        actual: no-match
        reason: 'Auto-possessification assumes that \R and \s share no character, but both match LF.'
      long-class-keeps-first-wide-character:
        actual: no-match
        reason: 'A class of many wide characters drops U+0100 from a range that ends there. 10.42 has it right.'
      mark-joins-regional-indicator:
        actual: 0-1
        reason: '\X ends between a regional indicator and a mark, though the manual never ends a cluster before an extending character.'
      mirrored-property-without-a-mirror-glyph:
        actual: no-match
        reason: Bidi_Mirrored lacks the characters that Unicode marks as mirrored but gives no mirror glyph.
      newline-sequence-gives-an-ending-back-to-a-space:
        actual: no-match
        reason: 'Auto-possessification assumes that \R and \s share no character, but both match LF.'
      non-atomic-lookbehind-tries-each-length:
        actual: no-match
        reason: The JIT finds no match after a non-atomic lookbehind of variable length. The interpreter does.
      non-space-gives-back-no-break-space:
        actual: no-match
        reason: 'Auto-possessification assumes that \S and \h share no character, but both match A0.'
      octal-braces-left-open:
        actual: crash
        reason: PCRE2 10.47 puts the offset of this error one past the end of the pattern.
      one-branch-condition-in-lookbehind-may-be-empty:
        actual: no-match
        reason: 'In a lookbehind, a conditional with one branch is measured as if that branch were always taken.'
      prepend-joins-pictograph:
        actual: 0-1
        reason: '\X ends between a prepend character and a pictograph, against the manual''s fifth rule for clusters.'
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
      variable-lookbehind-looks-ahead:
        actual: no-match
        reason: 'In the JIT, a lookahead inside a variable lookbehind cannot see past the lookbehind''s end. In the interpreter it can.'
    unjudged:
      - status: limit
        reason: JIT stack limit reached
        count: 1
        cases:
          - group-iterates-two-thousand-times
      - status: unsupported
        reason: 'pcre2-wheel:jit=1 has no operation groups'
        count: 11
        cases:
          - names-count-after-branch-reset
          - names-count-without-auto-capture
          - names-counts-no-group
          - names-counts-unset-groups
          - names-fetches-by-name
          - names-fetches-by-whole-name
          - names-fetches-by-wide-name
          - names-fetches-last-iteration
          - names-name-serves-whole-branch-reset
          - names-shared-fetches-empty-group
          - names-shared-fetches-first-set
      - status: unsupported
        reason: 'pcre2-wheel:jit=1 has no operation mark'
        count: 26
        codes: |
          8BZId5wR ADAfwA8d AuYP5X14 FWCufS9h FZ2Inn1y G3jGa9Ey GHwG-FHF GievGF8J GkyKXfJp LJIBJtAA LiLVbb9p Miuk3IN0
          NMbXAkxK OdlF3TOV Q5Cc9HD_ T5wgDuox TxzP7GJ_ W_OOU0ao ZwYtPX1A _GagoYel bq4GQG6g eZu9D-LY j81QqfKl lHtFAK24
          rUKhjkCp vKDdnFlx
      - status: unsupported
        reason: 'pcre2-wheel:jit=1 has no operation names'
        count: 6
        cases:
          - names-table-after-branch-reset
          - names-table-counts-unnamed-groups
          - names-table-has-shared-name
          - names-table-has-wide-name
          - names-table-lists-each-name
          - names-table-may-be-empty
      - status: unsupported
        reason: 'pcre2-wheel:jit=1 has no operation partial'
        count: 116
        codes: |
          -KZVAXab -eo0Lxh0 19aYROLt 1CYKrN_u 1KvPiLw6 1kl3cZQS 2STTDA32 2wmUXt06 59Nf_eve 5gok4U2l 6tsWXAH6 70iYXo_9
          7TcrfVFV 7hhW_FN4 87rXNITi 8YyJmiSS 92V3J7si 9IsnpW3I 9KUqofTQ AFXIFtWT BKVEVHcF E1zSGR4y Ejv4tme7 F5OC5OvR
          FeJ_fdc8 GR68sjgE GSyQgiBG GX0-yqQh GdXyoi1Q Gea7Hpao GfxsYv5L Gg2WXtJQ HYBY0dxq HqsKz_0e HtrfMF1j Iebynbed
          JOn0Lypg JfbEK8Fn JnW8n7mA K1Bzw878 K5JF0KQn KX5J8ACo LXacSfSr LbyTX9xE McdnDCN3 NHz6jwLx O19xR5P- P94Kewjn
          PBJFUC3u PycNA0uP Q4biTLHg QEv_NSAg QRf0vVTP QTi5xTBO Qd5jVy0X RelfA-8U RpyfKac4 SKRGu6Fa SQO6zMAp TaLLG6ZI
          V07fZe7n WL_MMMiN WOyHP8ZV WcV5HrGR Wzr3cl0U Y8huc836 YYTmBgUm _bWDWQ_T aTCZ6CDV bVfSl3YZ bfPtdf-T bkXseGb_
          cJBrkD4e cJPTLvRF cOBAoPvM cbqk_DsR eiq3PEHU eoJOAPPv f2DS7Lzd fMLNyBgK g2T3sbwp g9GVy8zv i72KHeJJ iKsi4D8v
          iPMFB5Ep jp93s6zj k6XzzZsn kQjcCeCi lh9hHkB3 lt3X7AoU m0ZUAau1 m5suZa8q mdvF7hgR moBuoS1q nhi9kqba o6HmquBg
          pTekOE3R phvK_3AP q1sGIkwp qem8Bm9r qoOl0mpi qxW8YS2G rT53pN5U raBNktny s7wYeXsR t9PrJ1Zu tlWQ2zwu ts2K_jxY
          tsFi4yRf u3wzg1b_ uGDGS-av vacm0Eet vkvmU0sm wuj9hqOq xch1k5rQ zTXqK6vc
      - status: unsupported
        reason: the JIT does not compile this pattern
        count: 4
        cases:
          - accept-makes-non-atomic-assertion-atomic
          - callout-before-assertion-condition
          - scan-ends-at-accept
          - string-callout-before-assertion-condition
      - status: unsupported
        reason: the pattern turns off the JIT
        count: 1
        cases:
          - no-jit-setting
      - status: unsupported
        reason: 'using \C is disabled in this PCRE2 library at offset 3'
        count: 8
        cases:
          - counted-single-byte-escape-counts-bytes
          - quantifier-follows-single-byte-escape
          - repeated-single-byte-escape-counts-bytes
          - single-byte-escape-takes-a-newline-without-dotall
          - single-byte-escape-takes-an-ascii-character-in-text-mode
          - single-byte-escape-takes-any-byte
          - single-byte-escape-takes-each-half-of-a-crlf
          - two-single-byte-escapes-take-a-two-byte-character
      - status: unsupported
        reason: 'using \C is disabled in this PCRE2 library at offset 4'
        count: 2
        cases:
          - counts-of-single-byte
          - start-and-byte-escapes-work
      - status: unsupported
        reason: 'using \C is disabled in this PCRE2 library at offset 6'
        count: 4
        cases:
          - byte-in-text-lookbehind
          - single-byte-escape-in-a-lookbehind-is-rejected
          - single-byte-escape-in-lookbehind-is-rejected
          - single-byte-escape-is-allowed-in-a-lookahead
      - status: unsupported
        reason: 'using \C is disabled in this PCRE2 library at offset 7'
        count: 1
        cases:
          - byte-in-bytes-lookbehind
      - status: unsupported
        reason: 'using \C is disabled in this PCRE2 library at offset 9'
        count: 1
        cases:
          - single-byte-escape-in-a-negative-lookbehind-is-rejected
