# Made for version 3.1.2.
format: 2
engines:
  ruby:
    dialects: [ruby]
    cases:
      caseless-lookbehind-with-foldable-pair:
        actual: error
        reason: 'Two letters that also fold from one character make a caseless lookbehind count as variable, and so an error.'
      grouped-alternatives-stay-in-then-branch:
        actual: no-match
        reason: The alternatives of a group in the then branch are taken for then and else.
      onig-group-keeps-alternatives-in-then:
        actual: 1-2
        reason: The alternatives of a group in the then branch are taken for then and else.
      onig-latin1-member-holds-its-partner:
        actual: no-match
        reason: 'In a caseless class of several members, a letter from U+0080 to U+00FF does not match its other case.'
    unjudged:
      - status: unspecified
        reason: a property of bytes is spelt in another case
        count: 1
        cases:
          - onig-property-name-keeps-case-in-ascii-encoding
