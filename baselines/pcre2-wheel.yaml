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
        count: 27
        codes: |
          8BZId5wR ADAfwA8d AuYP5X14 FWCufS9h FZ2Inn1y G3jGa9Ey GHwG-FHF GievGF8J GkyKXfJp LJIBJtAA LiLVbb9p Miuk3IN0
          NMbXAkxK OdlF3TOV Q5Cc9HD_ T5wgDuox TxzP7GJ_ W_OOU0ao ZwYtPX1A _GagoYel bq4GQG6g eZu9D-LY hQ4ptUKC j81QqfKl
          lHtFAK24 rUKhjkCp vKDdnFlx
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
        count: 201
        codes: |
          -KZVAXab -eo0Lxh0 -mDn5UeO 19aYROLt 1CYKrN_u 1KvPiLw6 1PBbLcaq 1_a3yXf1 1kl3cZQS 2STTDA32 2wmUXt06 59Nf_eve
          5dGV8prK 5eAm9iPv 5gok4U2l 6pKrh4IY 6tsWXAH6 6tz6ABD3 70iYXo_9 7TcrfVFV 7hLAO-wB 7hhW_FN4 87rXNITi 8OiRZnR2
          8YyJmiSS 92V3J7si 92eaYB5W 9G6IfUvO 9IsnpW3I 9KUqofTQ 9ypA7IUd AFXIFtWT B8QDYP-J BAaHPHRy BKVEVHcF CZXXboez
          DIkABnCo Dsq3pD2o E1zSGR4y E3zB-drT Ejv4tme7 F5OC5OvR FK59UPWX FTkStLGv FeJ_fdc8 Fk7MR-Ij GN4bVnyw GR68sjgE
          GSyQgiBG GX0-yqQh GdXyoi1Q GdbgkAyA Gea7Hpao GfxsYv5L Gg2WXtJQ HWEGgM7u HYBY0dxq HpHUQqun HqsKz_0e HtrfMF1j
          Iebynbed IhwgMhu2 JGBO0Eio JI7DYlmr JOn0Lypg Jd_b2-Bo JfbEK8Fn JnW8n7mA K1Bzw878 K5JF0KQn KX5J8ACo LXacSfSr
          LXldoG2O LbyTX9xE McdnDCN3 MyuEAwX3 NHz6jwLx NrlWa0D0 O19xR5P- OMLcccxx P3g-3TVd P94Kewjn PBJFUC3u PycNA0uP
          Q4biTLHg QEv_NSAg QRf0vVTP QTi5xTBO QaH0-qs1 Qd5jVy0X RTqkDY8O RelfA-8U RpyfKac4 RqTXK_43 SKRGu6Fa SQO6zMAp
          STPO5cjW TOhfLoiV TaLLG6ZI V07fZe7n Vc6H3uO1 VyibxFWz W949RKrL WCTOiY6J WHJd3aft WL_MMMiN WOyHP8ZV WcV5HrGR
          Wzr3cl0U Y8huc836 YLLJO1hm YYTmBgUm YzSqXKz0 ZW31BSqb ZfvnvCVr _aedztq- _bWDWQ_T a86phRxJ aK-3L9KZ aTCZ6CDV
          aYpVEipU bVfSl3YZ bfPtdf-T bihlD2an bkXseGb_ cJBrkD4e cJPTLvRF cOBAoPvM cbqk_DsR cz0Y5D3b dHncroed eDAozkQt
          e_AMq3Tm eiq3PEHU eoJOAPPv f2DS7Lzd fMLNyBgK fMLjJ-00 flaT7-iE fp2kbG2Y g2T3sbwp g9GVy8zv gPSRdVJW gU7f2ovE
          gaZiTNUi hADYqVR_ hqtmvrCd hs3oLuBS i72KHeJJ iKsi4D8v iPMFB5Ep jp93s6zj k6XzzZsn kQjcCeCi l3y-cE0t lh9hHkB3
          lt3X7AoU m0ZUAau1 m5suZa8q m5wN4P6W mdvF7hgR moBuoS1q nay0Iw1u nhi9kqba o6HmquBg oUvTxfUt pDofRbjj pLEf4S5M
          pTekOE3R phvK_3AP q1sGIkwp qAfTGEIv qBrmhrRG qem8Bm9r qoOl0mpi qxW8YS2G r2a5L9rS rOl5dq6F rP_CFlXz rT53pN5U
          raBNktny s7wYeXsR sLeODw75 sXZ9AlvA t9PrJ1Zu tSkomSWF tlWQ2zwu ts2K_jxY tsFi4yRf u3wzg1b_ uGDGS-av v5SeXsBe
          vacm0Eet vkvmU0sm w4c5gNCN wuj9hqOq xch1k5rQ xqLyL0wG y_v49WHo zTXqK6vc zpnpiE3p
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
        count: 27
        codes: |
          8BZId5wR ADAfwA8d AuYP5X14 FWCufS9h FZ2Inn1y G3jGa9Ey GHwG-FHF GievGF8J GkyKXfJp LJIBJtAA LiLVbb9p Miuk3IN0
          NMbXAkxK OdlF3TOV Q5Cc9HD_ T5wgDuox TxzP7GJ_ W_OOU0ao ZwYtPX1A _GagoYel bq4GQG6g eZu9D-LY hQ4ptUKC j81QqfKl
          lHtFAK24 rUKhjkCp vKDdnFlx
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
        count: 201
        codes: |
          -KZVAXab -eo0Lxh0 -mDn5UeO 19aYROLt 1CYKrN_u 1KvPiLw6 1PBbLcaq 1_a3yXf1 1kl3cZQS 2STTDA32 2wmUXt06 59Nf_eve
          5dGV8prK 5eAm9iPv 5gok4U2l 6pKrh4IY 6tsWXAH6 6tz6ABD3 70iYXo_9 7TcrfVFV 7hLAO-wB 7hhW_FN4 87rXNITi 8OiRZnR2
          8YyJmiSS 92V3J7si 92eaYB5W 9G6IfUvO 9IsnpW3I 9KUqofTQ 9ypA7IUd AFXIFtWT B8QDYP-J BAaHPHRy BKVEVHcF CZXXboez
          DIkABnCo Dsq3pD2o E1zSGR4y E3zB-drT Ejv4tme7 F5OC5OvR FK59UPWX FTkStLGv FeJ_fdc8 Fk7MR-Ij GN4bVnyw GR68sjgE
          GSyQgiBG GX0-yqQh GdXyoi1Q GdbgkAyA Gea7Hpao GfxsYv5L Gg2WXtJQ HWEGgM7u HYBY0dxq HpHUQqun HqsKz_0e HtrfMF1j
          Iebynbed IhwgMhu2 JGBO0Eio JI7DYlmr JOn0Lypg Jd_b2-Bo JfbEK8Fn JnW8n7mA K1Bzw878 K5JF0KQn KX5J8ACo LXacSfSr
          LXldoG2O LbyTX9xE McdnDCN3 MyuEAwX3 NHz6jwLx NrlWa0D0 O19xR5P- OMLcccxx P3g-3TVd P94Kewjn PBJFUC3u PycNA0uP
          Q4biTLHg QEv_NSAg QRf0vVTP QTi5xTBO QaH0-qs1 Qd5jVy0X RTqkDY8O RelfA-8U RpyfKac4 RqTXK_43 SKRGu6Fa SQO6zMAp
          STPO5cjW TOhfLoiV TaLLG6ZI V07fZe7n Vc6H3uO1 VyibxFWz W949RKrL WCTOiY6J WHJd3aft WL_MMMiN WOyHP8ZV WcV5HrGR
          Wzr3cl0U Y8huc836 YLLJO1hm YYTmBgUm YzSqXKz0 ZW31BSqb ZfvnvCVr _aedztq- _bWDWQ_T a86phRxJ aK-3L9KZ aTCZ6CDV
          aYpVEipU bVfSl3YZ bfPtdf-T bihlD2an bkXseGb_ cJBrkD4e cJPTLvRF cOBAoPvM cbqk_DsR cz0Y5D3b dHncroed eDAozkQt
          e_AMq3Tm eiq3PEHU eoJOAPPv f2DS7Lzd fMLNyBgK fMLjJ-00 flaT7-iE fp2kbG2Y g2T3sbwp g9GVy8zv gPSRdVJW gU7f2ovE
          gaZiTNUi hADYqVR_ hqtmvrCd hs3oLuBS i72KHeJJ iKsi4D8v iPMFB5Ep jp93s6zj k6XzzZsn kQjcCeCi l3y-cE0t lh9hHkB3
          lt3X7AoU m0ZUAau1 m5suZa8q m5wN4P6W mdvF7hgR moBuoS1q nay0Iw1u nhi9kqba o6HmquBg oUvTxfUt pDofRbjj pLEf4S5M
          pTekOE3R phvK_3AP q1sGIkwp qAfTGEIv qBrmhrRG qem8Bm9r qoOl0mpi qxW8YS2G r2a5L9rS rOl5dq6F rP_CFlXz rT53pN5U
          raBNktny s7wYeXsR sLeODw75 sXZ9AlvA t9PrJ1Zu tSkomSWF tlWQ2zwu ts2K_jxY tsFi4yRf u3wzg1b_ uGDGS-av v5SeXsBe
          vacm0Eet vkvmU0sm w4c5gNCN wuj9hqOq xch1k5rQ xqLyL0wG y_v49WHo zTXqK6vc zpnpiE3p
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
