# Made for version 2.36.
format: 2
engines:
  glibc:
    dialects: [glibc-ere]
    cases:
      posix-anchor-in-bound-needs-null-first-pass:
        actual: no-match
        reason: 'A repeated group that starts with ^ misses its match.'
      posix-anchor-in-plus-allows-one-pass:
        actual: no-match
        reason: 'A repeated group that starts with ^ misses its match.'
      posix-caseless-escaped-letter:
        actual:
          2: no-match
        reason: 'Ignoring case, an escaped small letter matches neither of its cases.'
      posix-caseless-range-keeps-its-endpoints:
        actual:
          1: error
          2: error
          3: error
          4: error
        reason: 'With REG_ICASE, the ends of a range are folded before the range is built.'
      posix-caseless-range-keeps-its-punctuation:
        actual: no-match
        reason: 'With REG_ICASE, the ends of a range are folded before the range is built.'
      posix-earlier-group-beats-longer-later-group:
        actual: 0-4 0-1 1-4 4-4
        reason: 'A group takes its first alternative that allows the longest match, where POSIX wants its longest.'
      posix-groups-outside-the-repeat-are-kept:
        actual: 0-4 0-1 2-3 1-2 3-4
        reason: 'An inner group keeps its match from an earlier iteration, where POSIX reports only the last.'
      posix-inner-caret-ignores-newline:
        actual: 0-1
        reason: 'Inside a pattern, ^ and $ match beside a newline even without REG_NEWLINE.'
      posix-inner-dollar-ignores-newline:
        actual: 0-1
        reason: 'Inside a pattern, ^ and $ match beside a newline even without REG_NEWLINE.'
      posix-inner-group-is-reset:
        actual: 0-2 1-2 0-1
        reason: 'An inner group keeps its match from an earlier iteration, where POSIX reports only the last.'
      posix-inner-group-is-reset-by-a-bound:
        actual:
          1: 0-2 1-2 0-1 1-2
          2: 0-2 1-2 1-2 0-1
        reason: 'An inner group keeps its match from an earlier iteration, where POSIX reports only the last.'
      posix-iteration-is-longest:
        actual:
          1: 0-2 1-2
          2: 0-4 3-4
        reason: 'A group takes its first alternative that allows the longest match, where POSIX wants its longest.'
      posix-longest-group-not-first-branch:
        actual: 0-2 0-1
        reason: 'A group takes its first alternative that allows the longest match, where POSIX wants its longest.'
      posix-no-null-iteration-to-fill-a-bound:
        actual: 0-1 1-1
        reason: A bound adds a null iteration that its minimum does not call for.
      posix-optional-anchor-does-not-move-the-match:
        actual:
          2: 0-0
        reason: 'An optional group that matches the null string at an anchor is left unset, though a null match is longer than none.'
      posix-optional-anchor-group-is-set:
        actual: 0-0
        reason: 'An optional group that matches the null string at an anchor is left unset, though a null match is longer than none.'
      posix-outer-group-beats-inner-group:
        actual: 0-2 0-1 0-1 unset 1-2
        reason: 'The first piece inside a group grows at the cost of the group, which has priority.'
      posix-outer-group-beats-inner-piece:
        actual: 0-2 0-1
        reason: 'The first piece inside a group grows at the cost of the group, which has priority.'
      posix-repeated-dollar:
        actual:
          1: error
          2: error
        reason: 'A repeat after $ is refused, though POSIX''s grammar allows it.'
      posix-weeknights:
        actual: 0-10 0-3 3-10
        reason: 'A group takes its first alternative that allows the longest match, where POSIX wants its longest.'
    unjudged:
      - status: unspecified
        reason: a back reference names a group in another branch
        count: 1
        cases:
          - posix-reference-to-another-branch-fails
      - status: unspecified
        reason: a null iteration follows others
        count: 1
        cases:
          - posix-null-iteration-makes-up-the-minimum
      - status: unspecified
        reason: another parse of the same match would report a longer group
        count: 1
        cases:
          - posix-earlier-iteration-beats-later
      - status: unspecified
        reason: case is ignored for an escaped letter
        count: 1
        cases:
          - posix-caseless-escaped-letter
  'glibc:syntax=bre':
    dialects: [glibc-bre]
    cases:
      posix-basic-inner-group-is-reset:
        actual: 0-3 2-3 1-2
        reason: 'An inner group keeps its match from an earlier iteration, where POSIX reports only the last.'
      posix-basic-outer-group-beats-inner-star:
        actual: 0-3 0-2 unset 2-3
        reason: 'The first piece inside a group grows at the cost of the group, which has priority.'
      posix-caseless-escaped-letter:
        actual:
          2: no-match
        reason: 'Ignoring case, an escaped small letter matches neither of its cases.'
      posix-caseless-range-keeps-its-endpoints:
        actual:
          1: error
          2: error
          3: error
          4: error
        reason: 'With REG_ICASE, the ends of a range are folded before the range is built.'
      posix-caseless-range-keeps-its-punctuation:
        actual: no-match
        reason: 'With REG_ICASE, the ends of a range are folded before the range is built.'
      posix-empty-group-references-in-a-loop-end:
        actual: crash
        reason: A loop of two references to a null group kills the process with a segmentation fault.
      posix-null-references-in-a-loop-end:
        actual: crash
        reason: A loop of two references to a null group kills the process with a segmentation fault.
      posix-reference-calls-for-null-iteration-first:
        actual: no-match
        reason: 'With a back reference, not every way of dividing the text among a counted group''s iterations is tried.'
      reference-after-starred-null-group:
        actual: crash
        reason: The group is reported as ending at -1.
      reference-inside-counted-group:
        actual: no-match
        reason: 'With a back reference, not every way of dividing the text among a counted group''s iterations is tried.'
      references-to-empty-group-in-a-loop:
        actual: crash
        reason: A loop of two references to a null group kills the process with a segmentation fault.
    unjudged:
      - status: unspecified
        reason: a back reference would match if a later iteration had not unset its group
        count: 1
        cases:
          - 'posix-reference-to-earlier-iteration-fails, subject 1'
      - status: unspecified
        reason: a null iteration follows others
        count: 1
        cases:
          - 'posix-reference-calls-for-null-iteration, subject 1'
      - status: unspecified
        reason: case is ignored for an escaped letter
        count: 1
        cases:
          - posix-caseless-escaped-letter
