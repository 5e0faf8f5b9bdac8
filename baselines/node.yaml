# Made for version 20.20.2.
format: 2
engines:
  node:
    dialects: [ecmascript]
    cases:
      es-escaped-closer-in-a-name-is-rejected:
        actual: no-match
        reason: 'An escaped > ends a group name as the character itself does.'
      es-huge-bounds-out-of-order:
        actual: no-match
        reason: 'Very large bounds are clamped before they are compared.'
  'node:syntax=u':
    dialects: [ecmascript-u]
    cases:
      es-escaped-closer-in-a-name-is-rejected:
        actual: no-match
        reason: 'An escaped > ends a group name as the character itself does.'
      es-huge-bounds-out-of-order:
        actual: no-match
        reason: 'Very large bounds are clamped before they are compared.'
      es-no-boundary-inside-a-code-point:
        actual:
          1: crash
          2: crash
        reason: 'The search also tries the position between the halves of a surrogate pair.'
      es-script-with-no-characters:
        actual:
          1: error
          2: error
          3: error
          4: error
        reason: 'A listed script that has no characters is rejected.'
      es-search-steps-over-whole-code-points:
        actual:
          1: crash
          2: crash
        reason: 'The search also tries the position between the halves of a surrogate pair.'
      es-unlisted-alias-is-rejected:
        actual: no-match
        reason: 'It accepts Unicode''s alias WSpace, which the manual''s table leaves out.'
  'node:syntax=v':
    dialects: [ecmascript-v]
    cases:
      es-caseless-intersection-of-characters:
        actual:
          1: no-match
          2: no-match
        reason: 'A single character is not folded before && takes it.'
      es-caseless-negated-binary-property-with-v:
        actual:
          1: 0-1
          2: 0-1
        reason: 'A binary property is not folded before its complement is taken, as with u.'
      es-caseless-subtraction-of-a-character:
        actual:
          3: 0-1
          4: 0-1
        reason: 'A single character is not folded before -- takes it.'
      es-escaped-closer-in-a-name-is-rejected:
        actual: no-match
        reason: 'An escaped > ends a group name as the character itself does.'
      es-huge-bounds-out-of-order:
        actual: no-match
        reason: 'Very large bounds are clamped before they are compared.'
      es-negated-empty-class-is-repeated:
        actual:
          1: 0-1
          2: 0-1
        reason: 'With v, a repeated [^] matches too few characters.'
      es-no-boundary-inside-a-code-point:
        actual:
          1: crash
          2: crash
        reason: 'The search also tries the position between the halves of a surrogate pair.'
      es-script-with-no-characters:
        actual:
          1: error
          2: error
          3: error
          4: error
        reason: 'A listed script that has no characters is rejected.'
      es-search-steps-over-whole-code-points:
        actual:
          1: crash
          2: crash
        reason: 'The search also tries the position between the halves of a surrogate pair.'
      es-unlisted-alias-is-rejected:
        actual: no-match
        reason: 'It accepts Unicode''s alias WSpace, which the manual''s table leaves out.'
