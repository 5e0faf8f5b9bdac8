# Made for version 5.36.0.
format: 2
engines:
  perl:
    dialects: [perl]
    cases:
      abandoned-branch-leaves-no-capture:
        actual: 0-3 1-3 1-2
        reason: 'In a loop, a group keeps what it captured in a branch that was then abandoned.'
      accept-in-atomic-group:
        actual: no-match
        reason: '(*ACCEPT) in an atomic group ends only that group, though perlre has it end the match.'
      accept-in-atomic-group-ends-the-match:
        actual: no-match
        reason: '(*ACCEPT) in an atomic group ends only that group, though perlre has it end the match.'
      atomic-group-in-lookbehind:
        actual: no-match
        reason: An atomic group inside a lookbehind does not match.
      atomic-script-run-repeats:
        actual: 0-1
        reason: A repeated atomic script run stops after one iteration on wide characters.
      backslash-113-refers-after-113-groups:
        actual:
          2: 0-0 0-1 1-2 2-3 3-4 4-5 5-6 6-7 7-8 8-9 9-10 10-11 11-12 12-13 13-14 14-15 15-16 16-17 17-18 18-19 19-20 20-21 21-22 22-23 23-24 24-25 25-26 26-27 27-28 28-29 29-30 30-31 31-32 32-33 33-34 34-35 35-36 36-37 37-38 38-39 39-40 40-41 41-42 42-43 43-44 44-45 45-46 46-47 47-48 48-49 49-50 50-51 51-52 52-53 53-54 54-55 55-56 56-57 57-58 58-59 59-60 60-61 61-62 62-63 63-64 64-65 65-66 66-67 67-68 68-69 69-70 70-71 71-72 72-73 73-74 74-75 75-76 76-77 77-78 78-79 79-80 80-81 81-82 82-83 83-84 84-85 85-86 86-87 87-88 88-89 89-90 90-91 91-92 92-93 93-94 94-95 95-96 96-97 97-98 98-99 99-100 100-101 101-102 102-103 103-104 104-105 105-106 106-107 107-108 108-109 109-110 110-111 111-112 112-113
        reason: 'What a negative assertion captured before its body failed stays set (Perl issue 14387).'
      backslash-40-refers-after-40-groups:
        actual:
          2: 0-0 0-1 1-2 2-3 3-4 4-5 5-6 6-7 7-8 8-9 9-10 10-11 11-12 12-13 13-14 14-15 15-16 16-17 17-18 18-19 19-20 20-21 21-22 22-23 23-24 24-25 25-26 26-27 27-28 28-29 29-30 30-31 31-32 32-33 33-34 34-35 35-36 36-37 37-38 38-39 39-40
        reason: 'What a negative assertion captured before its body failed stays set (Perl issue 14387).'
      backslash-81-refers-after-81-groups:
        actual:
          2: 0-0 0-1 1-2 2-3 3-4 4-5 5-6 6-7 7-8 8-9 9-10 10-11 11-12 12-13 13-14 14-15 15-16 16-17 17-18 18-19 19-20 20-21 21-22 22-23 23-24 24-25 25-26 26-27 27-28 28-29 29-30 30-31 31-32 32-33 33-34 34-35 35-36 36-37 37-38 38-39 39-40 40-41 41-42 42-43 43-44 44-45 45-46 46-47 47-48 48-49 49-50 50-51 51-52 52-53 53-54 54-55 55-56 56-57 57-58 58-59 59-60 60-61 61-62 62-63 63-64 64-65 65-66 66-67 67-68 68-69 69-70 70-71 71-72 72-73 73-74 74-75 75-76 76-77 77-78 78-79 79-80 80-81
        reason: 'What a negative assertion captured before its body failed stays set (Perl issue 14387).'
      call-to-unused-group:
        actual: no-match
        reason: 'A call to a group of fixed length that is repeated {0} times fails, unless the group is one simple item. Under DEFINE the same call works.'
      call-to-unused-group-of-fixed-length:
        actual: no-match
        reason: 'A call to a group of fixed length that is repeated {0} times fails, unless the group is one simple item. Under DEFINE the same call works.'
      capture-is-usable-inside-negative-lookahead:
        actual: 1-3 1-2 1-3
        reason: 'What a negative assertion captured before its body failed stays set (Perl issue 14387).'
      caseless-count-checks-every-letter:
        actual: 0-4
        reason: 'A caseless count on sigma accepts U+0383, which is not a sigma.'
      condition-inside-its-group-is-false-at-first:
        actual:
          1: no-match
          2: 0-2 1-2
        reason: 'In a repeated group of fixed length, a condition on that group does not see its earlier iterations.'
      condition-sees-earlier-iteration-of-its-group:
        actual: no-match
        reason: 'In a repeated group of fixed length, a condition on that group does not see its earlier iterations.'
      dot-star-before-prune-starts-later:
        actual: no-match
        reason: 'A leading .*? is taken to cover every start, though the verb after it cuts it short, so later starts are never tried.'
      dot-star-before-skip-starts-later:
        actual: no-match
        reason: 'A leading .*? is taken to cover every start, though the verb after it cuts it short, so later starts are never tried.'
      empty-lookahead-is-a-true-condition:
        actual:
          1: no-match
          2: 0-1
        reason: 'An empty lookahead always matches, but as a condition it counts as false.'
      extended-class-may-be-empty-set:
        actual:
          1: crash
          2: crash
        reason: Perl panics when it repeats a class that holds no character.
      failed-condition-drops-capture:
        actual: 0-2 0-1
        reason: 'What a condition''s assertion captured before it failed stays set.'
      forward-call-in-lookbehind:
        actual: no-match
        reason: 'A call to a group of fixed length that is repeated {0} times fails, unless the group is one simple item. Under DEFINE the same call works.'
      keep-called-from-lookahead:
        actual: no-match
        reason: 'A call to a group of fixed length that is repeated {0} times fails, unless the group is one simple item. Under DEFINE the same call works.'
      keep-in-a-possessive-loop:
        actual:
          2: 3-1
        reason: 'A \K in an atomic group is not undone by backtracking, so the match starts after its end.'
      keep-in-failed-iteration-is-undone:
        actual: 1-0
        reason: 'A \K in an atomic group is not undone by backtracking, so the match starts after its end.'
      lazy-accept:
        actual:
          2: 0-1 0-2
        reason: 'When backtracking reaches (*ACCEPT), the open group keeps the end from the abandoned path, beyond the end of the match.'
      lazy-dot-before-prune-tries-later-starts:
        actual: no-match
        reason: 'A leading .*? is taken to cover every start, though the verb after it cuts it short, so later starts are never tried.'
      lazy-line-breaks-take-crlf-whole:
        actual: 1-3
        reason: 'A repeat of \R steps by single characters and so splits CR LF, though perlrebackslash makes \R atomic.'
      line-break-repeat-keeps-crlf-whole:
        actual: 0-2
        reason: 'A repeat of \R steps by single characters and so splits CR LF, though perlrebackslash makes \R atomic.'
      mark-name-is-handed-back-as-written:
        actual: 0-1 mark=%C3%83%C2%A9%20%5Cn%23
        reason: '$REGMARK holds the UTF-8 bytes of a name, and not its characters.'
      negative-lookahead-group-is-numbered-but-unset:
        actual: 0-1 0-1 0-1
        reason: 'What a negative assertion captured before its body failed stays set (Perl issue 14387).'
      negative-lookahead-leaves-no-capture:
        actual: 0-2 0-1
        reason: 'What a negative assertion captured before its body failed stays set (Perl issue 14387).'
      negative-lookbehind-group-stays-unset:
        actual: 2-3 0-1 2-3
        reason: 'What a negative assertion captured before its body failed stays set (Perl issue 14387).'
      newline-sequence-range-before-line-feed-in-bytes:
        actual:
          2: 0-3 0-2
          3: 0-4 0-3
        reason: 'A repeat of \R steps by single characters and so splits CR LF, though perlrebackslash makes \R atomic.'
      newline-sequence-range-before-line-feed-in-text:
        actual:
          2: 0-3 0-2
          3: 0-4 0-3
        reason: 'A repeat of \R steps by single characters and so splits CR LF, though perlrebackslash makes \R atomic.'
      newline-sequence-star-before-line-feed-in-bytes:
        actual:
          1: 0-2 0-1
          2: 0-3 0-2
          3: 0-4 0-3
        reason: 'A repeat of \R steps by single characters and so splits CR LF, though perlrebackslash makes \R atomic.'
      newline-sequence-star-before-line-feed-in-text:
        actual:
          1: 0-2 0-1
          2: 0-3 0-2
          3: 0-4 0-3
        reason: 'A repeat of \R steps by single characters and so splits CR LF, though perlrebackslash makes \R atomic.'
      optional-line-break-is-not-split:
        actual: 0-3
        reason: 'A repeat of \R steps by single characters and so splits CR LF, though perlrebackslash makes \R atomic.'
      optional-newline-sequence-keeps-a-crlf-whole:
        actual: 0-2
        reason: 'A repeat of \R steps by single characters and so splits CR LF, though perlrebackslash makes \R atomic.'
      reference-to-negative-lookahead-group-fails:
        actual: 0-1 0-1
        reason: 'What a negative assertion captured before its body failed stays set (Perl issue 14387).'
      repeated-newline-sequence-gives-back-a-whole-crlf:
        actual: 0-3 0-2 2-3
        reason: 'A repeat of \R steps by single characters and so splits CR LF, though perlrebackslash makes \R atomic.'
      script-run-with-digits:
        actual:
          6: 0-2
        reason: 'Mathematical digits from two sets of ten pass as one run, though perlre demands a single set.'
      unfinished-extended-class-3:
        actual: crash
        reason: 'Perl panics when a pattern ends just after an inner bracket of (?[...]).'
      zero-count-consumes-nothing-in-text:
        actual: 0-3
        reason: 'In a UTF-8 subject, a letter repeated {0} times can match once.'
      zero-count-drops-one-literal:
        actual:
          2: 0-3
        reason: 'In a UTF-8 subject, a letter repeated {0} times can match once.'
    unjudged:
      - status: unspecified
        reason: 'Perl supports \G fully only at the start of a pattern'
        count: 1
        cases:
          - 'search-start-escape-fails-after-a-character, subject 2'
      - status: unspecified
        reason: a property that the reference has no table for
        count: 1
        cases:
          - is-prefix-on-a-category-is-rejected
      - status: unspecified
        reason: a start-of-match optimisation may skip the attempt in which a verb acts
        count: 1
        cases:
          - 'skip-moves-to-the-verb, subject 1'
      - status: unspecified
        reason: 'an engine''s guess at what was meant as a POSIX class'
        count: 3
        cases:
          - posix-class-name-with-digit-rejected-elsewhere
          - posix-class-name-with-escaped-bracket
          - posix-name-in-capitals-is-rejected
      - status: unspecified
        reason: 'anything but a plain number in an escape''s braces'
        count: 5
        cases:
          - hex-braces-with-bad-digit-rejected-elsewhere
          - hex-braces-with-nothing-rejected-elsewhere
          - newline-is-no-padding
          - octal-braces-with-digit-eight
          - space-among-hex-digits
      - status: unspecified
        reason: perlre does not say how far a verb reaches from inside this construct
        count: 13
        cases:
          - 'accept-ends-lookbehind-length, subject 2'
          - 'accept-in-assertion-in-call, subject 1'
          - 'commit-fails-only-the-call, subject 1'
          - 'commit-fails-only-the-call, subject 2'
          - 'commit-hides-later-branches-of-a-re-entered-call, subject 1'
          - commit-in-finished-atomic-group
          - 'commit-in-later-iteration-only-if-it-is-entered, subject 2'
          - prune-fails-a-call-that-could-match
          - prune-in-later-iteration-ends-the-attempt
          - skip-fails-a-call-that-could-match
          - then-fails-a-call-that-could-match
          - then-fails-the-call
          - 'then-in-a-possessive-loop, subject 1'
      - status: unspecified
        reason: 'perlre does not say how far a verb reaches from inside this construct; a start-of-match optimisation'
        count: 1
        cases:
          - 'skip-in-later-iteration, subject 1'
      - status: unspecified
        reason: 'perlre does not say how far a verb reaches from inside this construct; perlre does not say which of '
        count: 4
        cases:
          - 'combined-option-group-commit-then, subject 1'
          - 'then-in-a-recursion, subject 1'
          - 'then-in-a-recursion, subject 2'
          - 'then-in-a-recursion, subject 4'
      - status: unspecified
        reason: 'perlre does not say how far a verb reaches from inside this construct; perlre gives a match both the'
        count: 1
        cases:
          - 'mark-stays-in-a-negative-assertion, subject 2'
      - status: unspecified
        reason: perlre does not say which of several verbs acts
        count: 4
        cases:
          - 'named-prune-and-then, subject 1'
          - prune-acts-and-shields-commit
          - prune-shields-commit
          - 'then-shields-commit, subject 1'
      - status: unspecified
        reason: perlre gives a match both the last mark that was executed and the last that is involved in it
        count: 3
        cases:
          - 'mark-leaves-an-atomic-group, subject 2'
          - mark-of-an-iteration-given-back-is-dropped
          - 'named-then-in-abandoned-branch, subject 1'
      - status: unspecified
        reason: 'the manual does not say whether a call that (*ACCEPT) ended can be re-entered'
        count: 1
        cases:
          - 'accept-ends-a-call-for-good, subject 1'
      - status: unspecified
        reason: 'the strict rules of (?[...])'
        count: 3
        cases:
          - extended-class-nested-too-deeply
          - extended-class-newline
          - extended-class-unknown-posix-name
      - status: unsupported
        reason: a pattern may not hold code
        count: 1
        cases:
          - embedded-code-is-rejected
      - status: unsupported
        reason: perl has no operation names
        count: 6
        cases:
          - names-table-after-branch-reset
          - names-table-counts-unnamed-groups
          - names-table-has-shared-name
          - names-table-has-wide-name
          - names-table-lists-each-name
          - names-table-may-be-empty
