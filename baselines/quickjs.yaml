# Made for version 0.17.0.2.
format: 2
engines:
  quickjs:
    dialects: [ecmascript-2025]
    cases:
      es-end-of-a-false-range-starts-no-range:
        actual:
          4: 0-1
        reason: 'After a class escape and a hyphen, the next member may begin a range.'
      es-huge-bounds-out-of-order:
        actual: no-match
        reason: 'Very large bounds are clamped before they are compared.'
      es-k-in-a-class-before-a-name-is-rejected:
        actual: no-match
        reason: 'In a class, \k is the letter k even if the pattern has a group name.'
      es-name-shared-by-nested-groups-is-rejected:
        actual: no-match
        reason: 'Any bar between two groups lets them share a name, even if both can take part.'
      es-name-shared-by-two-disjunctions-is-rejected:
        actual: no-match
        reason: 'Any bar between two groups lets them share a name, even if both can take part.'
      es-named-reference-in-a-class-is-rejected:
        actual: no-match
        reason: 'In a class, \k is the letter k even if the pattern has a group name.'
  'quickjs:syntax=u':
    dialects: [ecmascript-2025-u]
    cases:
      es-huge-bounds-out-of-order:
        actual: no-match
        reason: 'Very large bounds are clamped before they are compared.'
      es-name-shared-by-nested-groups-is-rejected:
        actual: no-match
        reason: 'Any bar between two groups lets them share a name, even if both can take part.'
      es-name-shared-by-two-disjunctions-is-rejected:
        actual: no-match
        reason: 'Any bar between two groups lets them share a name, even if both can take part.'
  'quickjs:syntax=v':
    dialects: [ecmascript-2025-v]
    cases:
      back-reference-to-a-long-capture:
        actual:
          1: error
          2: error
        reason: 'With v, a hyphen or a slash needs a backslash even outside a class.'
      es-huge-bounds-out-of-order:
        actual: no-match
        reason: 'Very large bounds are clamped before they are compared.'
      es-longest-string-first-backwards:
        actual:
          1: 3-4 2-3
          2: 2-3 1-2
        reason: 'In a lookbehind, a class''s strings do not match.'
      es-marks-that-are-not-syntax:
        actual:
          1: error
          2: error
        reason: 'With v, a hyphen or a slash needs a backslash even outside a class.'
      es-name-shared-by-nested-groups-is-rejected:
        actual: no-match
        reason: 'Any bar between two groups lets them share a name, even if both can take part.'
      es-name-shared-by-two-disjunctions-is-rejected:
        actual: no-match
        reason: 'Any bar between two groups lets them share a name, even if both can take part.'
      es-negated-emptied-subtraction-is-rejected:
        actual: no-match
        reason: 'A class may be negated if it turns out to hold no string, whatever its syntax.'
      es-negated-empty-intersection-is-rejected:
        actual: no-match
        reason: 'A class may be negated if it turns out to hold no string, whatever its syntax.'
      hyphen-outside-a-class-makes-no-range:
        actual:
          1: error
          2: error
        reason: 'With v, a hyphen or a slash needs a backslash even outside a class.'
      lookbehind-captures-before-the-match:
        actual:
          1: error
          2: error
        reason: 'With v, a hyphen or a slash needs a backslash even outside a class.'
      name-in-angle-brackets:
        actual:
          1: error
          2: error
        reason: 'With v, a hyphen or a slash needs a backslash even outside a class.'
      non-boundary-holds-between-non-word-characters:
        actual:
          1: error
          2: error
        reason: 'With v, a hyphen or a slash needs a backslash even outside a class.'
      reference-follows-the-latest-iteration:
        actual:
          1: error
          2: error
        reason: 'With v, a hyphen or a slash needs a backslash even outside a class.'
      word-boundary-consumes-nothing:
        actual:
          1: error
          2: error
          3: error
        reason: 'With v, a hyphen or a slash needs a backslash even outside a class.'
