# Made for version 0.8.0.
format: 2
engines:
  tre:
    dialects: [tre-ere]
    cases:
      bound-keeps-its-named-class:
        actual:
          1: 0-2
          2: 0-3
        reason: The copies that a bound makes of a named class match any character.
      nested-bounds-count-exactly:
        actual: 0-7 0-7 2-6
        reason: A bound inside a counted group lets that group run too often.
      posix-bound-repeats-a-class:
        actual:
          1: 0-5
          2: 0-2
        reason: The copies that a bound makes of a named class match any character.
      posix-collating-hyphen-starts-a-range:
        actual:
          1: error
          2: error
          3: error
        reason: 'Collating symbols and equivalence classes are not implemented, even for the single characters that POSIX requires.'
      posix-collating-symbol-ends-a-range:
        actual: no-match
        reason: 'Collating symbols and equivalence classes are not implemented, even for the single characters that POSIX requires.'
      posix-collating-symbol-is-its-character:
        actual:
          1: error
          2: error
          3: error
        reason: 'Collating symbols and equivalence classes are not implemented, even for the single characters that POSIX requires.'
      posix-collating-symbol-of-delimiters:
        actual:
          1: error
          2: error
          3: error
        reason: 'Collating symbols and equivalence classes are not implemented, even for the single characters that POSIX requires.'
      posix-earlier-group-beats-longer-later-group:
        actual: 0-4 0-1 1-4 4-4
        reason: 'A later group grows at the cost of an earlier one, which has priority.'
      posix-equivalence-class-of-one:
        actual:
          1: error
          2: error
          3: error
        reason: 'Collating symbols and equivalence classes are not implemented, even for the single characters that POSIX requires.'
      posix-multiline-negated-list-skips-newline:
        actual:
          1: 0-1
          2: 1-2
        reason: 'With REG_NEWLINE, a negated list still matches a newline.'
      posix-negated-collating-symbol:
        actual: error
        reason: 'Collating symbols and equivalence classes are not implemented, even for the single characters that POSIX requires.'
      posix-optional-anchor-does-not-move-the-match:
        actual: 1-1 1-1
        reason: An anchor that may be repeated zero times must still hold.
      posix-repeated-caret:
        actual:
          2: no-match
        reason: An anchor that may be repeated zero times must still hold.
      posix-repeated-dollar:
        actual:
          2: no-match
        reason: An anchor that may be repeated zero times must still hold.
      posix-same-groups-without-an-outer-one:
        actual: 0-2 0-0 0-2 2-2
        reason: 'A later group grows at the cost of an earlier one, which has priority.'
      posix-starred-anchor-can-be-skipped:
        actual: no-match
        reason: An anchor that may be repeated zero times must still hold.
      posix-unused-branch-group-is-unset:
        actual: 0-2 2-2
        reason: A group in a branch that was not taken is reported as a null match.
      posix-zero-bound-group-is-unset:
        actual: 1-2 1-1
        reason: 'A group repeated zero times is reported as a null match, not as unset.'
      second-null-branch-is-tried:
        actual: no-match
        reason: 'Of two branches that can match the null string, only the first is tried.'
    unjudged:
      - status: limit
        reason: Out of memory
        count: 1
        cases:
          - posix-pattern-of-2000-bytes
      - status: unspecified
        reason: a back reference names a group in another branch
        count: 1
        cases:
          - posix-reference-to-another-branch-fails
      - status: unspecified
        reason: a bound is above the portable limit
        count: 2
        cases:
          - posix-bound-past-32-bits-is-rejected
          - posix-open-bound-above-255-is-rejected
      - status: unspecified
        reason: 'a range is reversed, or an end of it is no single character'
        count: 2
        cases:
          - posix-class-cannot-end-a-range
          - posix-hyphen-range-after-range-is-rejected
      - status: unspecified
        reason: another parse of the same match would report a longer group
        count: 4
        cases:
          - posix-bare-piece-beats-later-group
          - posix-bare-star-beats-optional-group
          - posix-earlier-iteration-beats-later
          - 'posix-shorter-iteration-for-longer-match, subject 2'
      - status: unspecified
        reason: 'case is ignored for a letter whose cases are no plain pair; case is ignored for a letter whose cases'
        count: 1
        cases:
          - 'posix-one-case-implies-all-cases, subject 2'
      - status: unspecified
        reason: case is ignored for an escaped letter
        count: 1
        cases:
          - 'posix-caseless-escaped-letter, subject 1'
      - status: unspecified
        reason: no character has the code
        count: 1
        cases:
          - posix-hex-escape-past-unicode-is-rejected
      - status: unspecified
        reason: 'the pattern has \0'
        count: 1
        cases:
          - posix-escaped-zero-is-a-digit
      - status: unsupported
        reason: TRE takes no start offset
        count: 3
        cases:
          - posix-offset-after-newline-starts-a-line
          - 'posix-offset-is-not-the-start, subject 1'
          - posix-offset-skips-earlier-matches
  'tre:syntax=bre':
    dialects: [tre-bre]
    cases:
      null-reference-after-wide-character:
        actual: crash
        reason: 'With a back reference, offsets in multibyte text go wrong.'
      posix-basic-leading-star-can-be-repeated:
        actual:
          1: error
          2: error
        reason: 'A star at the start of a basic pattern or group, or after its ^, is taken for a repeat, where POSIX makes it ordinary.'
      posix-basic-leading-star-is-ordinary:
        actual:
          1: 1-2
          2: 0-1
        reason: 'A star at the start of a basic pattern or group, or after its ^, is taken for a repeat, where POSIX makes it ordinary.'
      posix-basic-parenthesis-after-escaped-backslash:
        actual:
          1: error
          2: error
        reason: A parenthesis after an escaped backslash is taken to open a group.
      posix-basic-plus-after-star-is-ordinary:
        actual:
          1: error
          2: error
        reason: 'After a star, + and ? are read as in extended syntax, though they are ordinary in basic syntax.'
      posix-basic-question-after-star-is-ordinary:
        actual:
          1: 0-0
          2: 0-0
        reason: 'After a star, + and ? are read as in extended syntax, though they are ordinary in basic syntax.'
      posix-basic-star-after-caret-is-ordinary:
        actual:
          1: no-match
          2: 0-1
        reason: 'A star at the start of a basic pattern or group, or after its ^, is taken for a repeat, where POSIX makes it ordinary.'
      posix-basic-star-after-group-caret-is-ordinary:
        actual:
          1: 0-0 0-0
          2: 0-0 0-0
        reason: 'A star at the start of a basic pattern or group, or after its ^, is taken for a repeat, where POSIX makes it ordinary.'
      posix-basic-star-starting-a-group-is-ordinary:
        actual:
          1: no-match
          2: 1-3 2-3
        reason: 'A star at the start of a basic pattern or group, or after its ^, is taken for a repeat, where POSIX makes it ordinary.'
      posix-basic-zero-bound:
        actual: 0-2 0-0
        reason: 'A group repeated zero times is reported as a null match, not as unset.'
      posix-caseless-back-reference:
        actual: no-match
        reason: A back reference ignores REG_ICASE.
      posix-collating-hyphen-starts-a-range:
        actual:
          1: error
          2: error
          3: error
        reason: 'Collating symbols and equivalence classes are not implemented, even for the single characters that POSIX requires.'
      posix-collating-symbol-ends-a-range:
        actual: no-match
        reason: 'Collating symbols and equivalence classes are not implemented, even for the single characters that POSIX requires.'
      posix-collating-symbol-is-its-character:
        actual:
          1: error
          2: error
          3: error
        reason: 'Collating symbols and equivalence classes are not implemented, even for the single characters that POSIX requires.'
      posix-collating-symbol-of-delimiters:
        actual:
          1: error
          2: error
          3: error
        reason: 'Collating symbols and equivalence classes are not implemented, even for the single characters that POSIX requires.'
      posix-empty-group-references-in-a-loop-end:
        actual: 0-0 0-0
        reason: 'A starred group of null references is left unset, though a null match is longer than none.'
      posix-equivalence-class-of-one:
        actual:
          1: error
          2: error
          3: error
        reason: 'Collating symbols and equivalence classes are not implemented, even for the single characters that POSIX requires.'
      posix-multiline-negated-list-skips-newline:
        actual:
          1: 0-1
          2: 1-2
        reason: 'With REG_NEWLINE, a negated list still matches a newline.'
      posix-negated-collating-symbol:
        actual: error
        reason: 'Collating symbols and equivalence classes are not implemented, even for the single characters that POSIX requires.'
      posix-null-references-in-a-loop-end:
        actual: 0-0 0-0
        reason: 'A starred group of null references is left unset, though a null match is longer than none.'
      posix-reference-beside-repeated-group:
        actual:
          2: no-match
          3: 0-3 1-2 1-2
        reason: 'A reference inside a group that also holds its target can match where the text differs, or miss where it is the same.'
      posix-reference-inside-enclosing-group:
        actual:
          1: 1-3 1-2 1-2
          2: 0-2 0-1 0-1
        reason: 'A reference inside a group that also holds its target can match where the text differs, or miss where it is the same.'
      posix-reference-sees-last-iteration:
        actual:
          2: 2-3
        reason: 'A reference to an unset group matches the null string, where it should fail.'
      posix-reference-to-unset-group-fails:
        actual: 0-1
        reason: 'A reference to an unset group matches the null string, where it should fail.'
      posix-reference-to-wide-character:
        actual: no-match
        reason: 'With a back reference, offsets in multibyte text go wrong.'
      references-to-empty-group-in-a-loop:
        actual: 0-2 1-1
        reason: 'A starred group of null references is left unset, though a null match is longer than none.'
    unjudged:
      - status: limit
        reason: Out of memory
        count: 1
        cases:
          - posix-pattern-of-2000-bytes
      - status: unspecified
        count: 1
        cases:
          - 'posix-reference-beside-repeated-group, subject 1'
      - status: unspecified
        reason: a back reference comes before its group ends
        count: 2
        cases:
          - posix-reference-to-later-group-is-rejected
          - posix-reference-to-open-group-is-rejected
      - status: unspecified
        reason: a bound is not well formed
        count: 1
        cases:
          - posix-basic-bound-needs-minimum
      - status: unspecified
        reason: a null iteration follows others
        count: 2
        cases:
          - 'posix-reference-calls-for-null-iteration, subject 1'
          - reference-after-starred-null-group
      - status: unspecified
        reason: 'a range is reversed, or an end of it is no single character'
        count: 2
        cases:
          - posix-class-cannot-end-a-range
          - posix-hyphen-range-after-range-is-rejected
      - status: unspecified
        reason: 'case is ignored for a letter whose cases are no plain pair; case is ignored for a letter whose cases'
        count: 1
        cases:
          - 'posix-one-case-implies-all-cases, subject 2'
      - status: unspecified
        reason: case is ignored for an escaped letter
        count: 1
        cases:
          - 'posix-caseless-escaped-letter, subject 1'
      - status: unspecified
        reason: no character has the code
        count: 1
        cases:
          - posix-hex-escape-past-unicode-is-rejected
      - status: unspecified
        reason: 'the pattern has \0'
        count: 1
        cases:
          - posix-escaped-zero-is-a-digit
      - status: unsupported
        reason: TRE takes no start offset
        count: 3
        cases:
          - posix-offset-after-newline-starts-a-line
          - 'posix-offset-is-not-the-start, subject 1'
          - posix-offset-skips-earlier-matches
