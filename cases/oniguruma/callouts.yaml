format: 1
dialects: [oniguruma@6.9.2, oniguruma@6.9.8, oniguruma@6.9.10]
cases:
  - id: onig-contents-callout-matches-empty
    clauses: [oniguruma/extended-groups.contents-callout, oniguruma-later/callouts.no-handler]
    pattern: 'a(?{x})b'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: axb, expect: no-match}
  - id: onig-contents-callout-in-both-directions
    clauses: [oniguruma/extended-groups.callout-both-directions]
    pattern: 'a(?{x}X)b'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: aXb, expect: no-match}
  - id: onig-contents-callout-in-retraction
    clauses: [oniguruma/extended-groups.callout-retraction]
    pattern: 'a+(?{x}<)ab'
    subjects:
      - {subject: aab, expect: [aab]}
      - {subject: ab, expect: no-match}
  - id: onig-contents-callout-in-progress
    clauses: [oniguruma/extended-groups.callout-progress]
    pattern: 'a(?{x}>)b'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: 'a>b', expect: no-match}
  - id: onig-unknown-direction-is-rejected
    clauses: [oniguruma/extended-groups.callout-both-directions]
    pattern: '(?{x}Y)'
    expect: error
  - id: onig-contents-callout-with-tag
    clauses: [oniguruma/extended-groups.contents-tag, oniguruma/extended-groups.contents-tag-characters]
    pattern: '(?{x}[_Tag9])a'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: b, expect: no-match}
  - id: onig-contents-callout-with-tag-and-direction
    clauses: [oniguruma/extended-groups.contents-tag-direction]
    pattern: '(?{x}[t]X)a'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: X, expect: no-match}
  - id: onig-direction-before-tag-is-rejected
    clauses: [oniguruma/extended-groups.contents-tag-direction]
    pattern: '(?{x}X[t])a'
    expect: error
  - id: onig-backslash-in-contents-escapes-nothing
    clauses: [oniguruma/extended-groups.contents-no-escapes]
    pattern: '(?{x\})a'
    subject: a
    expect: [a]
  - id: onig-contents-may-hold-metacharacters
    clauses: [oniguruma/extended-groups.contents-no-escapes]
    pattern: '(?{)[|*{})a'
    subject: a
    expect: [a]
  - id: onig-contents-starting-with-brace-is-rejected
    clauses: [oniguruma/extended-groups.contents-first-brace]
    pattern: '(?{{x})a'
    expect: error
  - id: onig-contents-may-hold-a-later-opening-brace
    clauses: [oniguruma/extended-groups.contents-first-brace]
    pattern: '(?{x{})a'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: 'x{', expect: no-match}
  - id: onig-doubled-braces-allow-one-closing-brace
    clauses: [oniguruma/extended-groups.contents-braces]
    pattern: '(?{{x}y}})a'
    subject: a
    expect: [a]
  - id: onig-tripled-braces-allow-two-closing-braces
    clauses: [oniguruma/extended-groups.contents-braces]
    pattern: '(?{{{x}}y}}})a'
    subject: a
    expect: [a]
  - id: onig-closing-brace-in-plain-contents-is-rejected
    clauses: [oniguruma/extended-groups.contents-braces]
    pattern: '(?{x}y})a'
    expect: error
  - id: onig-unclosed-contents-are-rejected
    clauses: [oniguruma-later/groups.unbalanced]
    pattern: '(?{x'
    expect: error
  - id: onig-contents-without-closing-brace-are-rejected
    clauses: [oniguruma/extended-groups.contents-callout]
    pattern: '(?{x)a'
    expect: error
  - id: onig-contents-tag-starting-with-digit-is-rejected
    clauses: [oniguruma/extended-groups.contents-tag-characters]
    pattern: '(?{x}[1a])'
    expect: error
  - id: onig-contents-tag-with-hyphen-is-rejected
    clauses: [oniguruma/extended-groups.contents-tag-characters]
    pattern: '(?{x}[a-b])'
    expect: error
  - id: onig-fail-backtracks
    clauses: [oniguruma/extended-groups.name-callout, oniguruma-later/callouts.fail]
    pattern: 'a(*FAIL)|.'
    subject: ab
    expect: [a]
  - id: onig-fail-gives-up-a-branch-that-would-match
    clauses: [oniguruma/extended-groups.name-callout, oniguruma-later/callouts.fail]
    pattern: 'ab(*FAIL)|a'
    subjects:
      - {subject: ab, expect: [a]}
  - id: onig-fail-alone-never-matches
    clauses: [oniguruma/extended-groups.name-callout, oniguruma-later/callouts.fail]
    pattern: 'a+(*FAIL)'
    subject: aaa
    expect: no-match
  - id: onig-mismatch-abandons-start
    clauses: [oniguruma-later/callouts.mismatch]
    pattern: 'a(*MISMATCH)|.'
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: a, expect: no-match}
  - id: onig-error-minus-one-abandons-start
    clauses: [oniguruma-later/callouts.error-mismatch, oniguruma/extended-groups.name-callout-arguments]
    pattern: 'a(*ERROR{-1})|.'
    subject: ab
    expect: [b]
  - id: onig-unreached-error-callout-is-harmless
    clauses: [oniguruma/extended-groups.name-callout]
    pattern: 'a|b(*ERROR)'
    subject: a
    expect: [a]
  - id: onig-max-limits-passes
    clauses: [oniguruma-later/callouts.max, oniguruma/extended-groups.name-callout-arguments]
    pattern: '(?:(*MAX{2})a)*'
    subject: aaaa
    expect: [{at: 0, text: aa}]
  - id: onig-max-forgets-failed-passes
    clauses: [oniguruma-later/callouts.max]
    pattern: '(?:(*MAX{2})a|b)*'
    subject: baaa
    expect: [baa]
  - id: onig-max-of-zero-fails
    clauses: [oniguruma-later/callouts.max]
    pattern: '(*MAX{0})a|b'
    subject: ab
    expect: [b]
  - id: onig-max-counts-every-entry
    clauses: [oniguruma-later/callouts.max-direction]
    pattern: '(?:(*MAX{2,>})a|b)*'
    subject: baa
    expect: [ba]
  - id: onig-max-takes-limit-from-tag
    clauses: [oniguruma-later/callouts.max-tag, oniguruma/extended-groups.name-callout-tag-arguments]
    pattern: '(?:(*COUNT[T]{X})a)*(?:(*MAX{T})c)*'
    subjects:
      - {subject: aaccc, expect: [aacc]}
      - {subject: c, expect: [{at: 0, text: ''}]}
  - id: onig-count-includes-failed-pass
    clauses: [oniguruma-later/callouts.count, oniguruma/extended-groups.name-callout-tag]
    pattern: '(?:(*COUNT[T])a)*(*CMP{T,==,3})'
    subjects:
      - {subject: aa, expect: [aa]}
      - {subject: aaa, expect: [{at: 1, text: aa}]}
      - {subject: a, expect: no-match}
  - id: onig-count-subtracts-retractions
    clauses: [oniguruma-later/callouts.count, oniguruma/extended-groups.name-callout-tag-arguments]
    pattern: '(?:(*COUNT[T]{X})a)*(*CMP{T,==,2})'
    subjects:
      - {subject: aaa, expect: [{at: 0, text: aa}]}
      - {subject: a, expect: no-match}
  - id: onig-count-of-retractions
    clauses: [oniguruma-later/callouts.count]
    pattern: '\A(?:a(*COUNT[T]{<}))*(*CMP{T,==,2})'
    subjects:
      - {subject: aaa, expect: [{at: 0, text: a}]}
      - {subject: a, expect: no-match}
  - id: onig-count-restarts-at-each-position
    clauses: [oniguruma-later/callouts.count-resets]
    pattern: '(*COUNT[T])a(*CMP{T,==,3})'
    subject: aaa
    expect: no-match
  - id: onig-count-is-one-again-at-a-later-position
    clauses: [oniguruma-later/callouts.count-resets]
    pattern: '(*COUNT[T])(?:[ab](*COUNT[U]{X}))+(*CMP{T,==,U})c'
    subjects:
      - {subject: abc, expect: [bc]}
      - {subject: ab, expect: no-match}
  - id: onig-total-count-spans-positions
    clauses: [oniguruma-later/callouts.total-count]
    pattern: '(*TOTAL_COUNT[T])a(*CMP{T,==,3})'
    subjects:
      - {subject: aaa, expect: [{at: 2, text: a}]}
      - {subject: aa, expect: no-match}
  - id: onig-compare-two-tags
    clauses: [oniguruma-later/callouts.compare, oniguruma/extended-groups.name-tag-characters]
    pattern: '\A(?:a(*COUNT[_a1]{X}))*(?:b(*COUNT[B]{X}))*\z(*CMP{_a1,==,B})'
    subjects:
      - {subject: aabb, expect: [aabb]}
      - {subject: aab, expect: no-match}
  - id: onig-compare-less-than
    clauses: [oniguruma-later/callouts.compare]
    pattern: '(?:a(*COUNT[T]{X}))+(*CMP{T,<,3})'
    subjects:
      - {subject: aaaa, expect: [{at: 0, text: aa}]}
      - {subject: a, expect: [a]}
  - id: onig-compare-at-most
    clauses: [oniguruma-later/callouts.compare]
    pattern: '(?:a(*COUNT[T]{X}))+(*CMP{T,<=,3})'
    subjects:
      - {subject: aaaa, expect: [{at: 0, text: aaa}]}
      - {subject: aa, expect: [aa]}
  - id: onig-compare-greater-than
    clauses: [oniguruma-later/callouts.compare]
    pattern: '(?:a(*COUNT[T]{X}))+?(*CMP{T,>,2})'
    subjects:
      - {subject: aaaa, expect: [{at: 0, text: aaa}]}
      - {subject: aa, expect: no-match}
  - id: onig-compare-greater-than-has-no-upper-bound
    clauses: [oniguruma-later/callouts.compare]
    pattern: '(?:a(*COUNT[T]{X}))+(*CMP{T,>,2})'
    subjects:
      - {subject: aaaa, expect: [aaaa]}
      - {subject: aa, expect: no-match}
  - id: onig-compare-at-least
    clauses: [oniguruma-later/callouts.compare]
    pattern: '(?:a(*COUNT[T]{X}))+?(*CMP{T,>=,2})'
    subjects:
      - {subject: aaa, expect: [{at: 0, text: aa}]}
      - {subject: a, expect: no-match}
  - id: onig-compare-at-least-has-no-upper-bound
    clauses: [oniguruma-later/callouts.compare]
    pattern: '(?:a(*COUNT[T]{X}))+(*CMP{T,>=,2})'
    subjects:
      - {subject: aaa, expect: [aaa]}
      - {subject: aa, expect: [aa]}
      - {subject: a, expect: no-match}
  - id: onig-compare-unequal
    clauses: [oniguruma-later/callouts.compare]
    pattern: '(?:a(*COUNT[T]{X}))+(*CMP{2,!=,T})'
    subjects:
      - {subject: aa, expect: [{at: 0, text: a}]}
      - {subject: aaa, expect: [aaa]}
      - {subject: a, expect: [a]}
  - id: onig-skip-moves-next-start
    clauses: [oniguruma-later/callouts.skip]
    dialects: [oniguruma@6.9.10]
    pattern: 'aa(*SKIP)(*FAIL)|ab'
    subjects:
      - {subject: aab, expect: no-match}
      - {subject: aaab, expect: [ab]}
  - id: onig-skip-is-unknown
    clauses: [oniguruma-later/callouts.skip, oniguruma-later/callouts.unknown-callout]
    dialects: [oniguruma@6.9.2, oniguruma@6.9.8]
    pattern: 'aa(*SKIP)(*FAIL)|ab'
    expect: error
  - id: onig-unknown-tag-is-rejected
    clauses: [oniguruma-later/callouts.tags]
    pattern: '(*CMP{U,<,2})a'
    expect: error
  - id: onig-repeated-tag-is-rejected
    clauses: [oniguruma-later/callouts.tags]
    pattern: '(*COUNT[T])(*COUNT[T])'
    expect: error
  - id: onig-tags-differ-by-case
    clauses: [oniguruma-later/callouts.tags]
    pattern: '\A(?:a(*COUNT[T]{X}))+(*COUNT[t]{X})(*CMP{T,==,t})'
    subjects:
      - {subject: aa, expect: [{at: 0, text: a}]}
  - id: onig-name-tag-starting-with-digit-is-rejected
    clauses: [oniguruma/extended-groups.name-tag-characters]
    pattern: '(*COUNT[1])'
    expect: error
  - id: onig-empty-tag-is-rejected
    clauses: [oniguruma/extended-groups.name-tag-characters]
    pattern: '(*COUNT[])'
    expect: error
  - id: onig-unknown-callout-is-rejected
    clauses: [oniguruma-later/callouts.unknown-callout]
    pattern: '(*F)'
    expect: error
  - id: onig-callout-names-are-case-sensitive
    clauses: [oniguruma-later/callouts.unknown-callout]
    pattern: '(*fail)'
    expect: error
  - id: onig-perl-verb-is-rejected
    clauses: [oniguruma-later/callouts.unknown-callout]
    pattern: 'a(*PRUNE)b'
    expect: error
  - id: onig-callout-name-starting-with-digit-is-rejected
    clauses: [oniguruma/extended-groups.callout-name-characters]
    pattern: '(*1FAIL)'
    expect: error
  - id: onig-callout-name-with-hyphen-is-rejected
    clauses: [oniguruma/extended-groups.callout-name-characters]
    pattern: '(*TOTAL-COUNT)'
    expect: error
  - id: onig-missing-argument-is-rejected
    clauses: [oniguruma-later/callouts.unknown-callout, oniguruma/extended-groups.name-callout-arguments]
    pattern: '(*MAX)'
    expect: error
  - id: onig-suitable-arguments-are-accepted
    clauses: [oniguruma-later/callouts.unknown-callout, oniguruma/extended-groups.name-callout-arguments]
    pattern: '(?:(*MAX{1})(*COUNT{X})a)+'
    subjects:
      - {subject: aa, expect: [{at: 0, text: a}]}
  - id: onig-surplus-argument-is-rejected
    clauses: [oniguruma-later/callouts.unknown-callout, oniguruma/extended-groups.name-callout-arguments]
    pattern: '(*FAIL{1})'
    expect: error
  - id: onig-long-direction-argument-is-rejected
    clauses: [oniguruma-later/callouts.unknown-callout]
    pattern: '(*COUNT{XX})'
    expect: error
  - id: onig-text-for-number-argument-is-rejected
    clauses: [oniguruma-later/callouts.unknown-callout]
    pattern: '(*ERROR{x})'
    expect: error
  - id: onig-unclosed-callout-is-rejected
    clauses: [oniguruma-later/groups.unbalanced]
    pattern: '(*FAIL'
    expect: error
  - id: onig-unclosed-arguments-are-rejected
    clauses: [oniguruma-later/groups.unbalanced]
    pattern: '(*MAX{2'
    expect: error
  - id: onig-arguments-without-closing-brace-are-rejected
    clauses: [oniguruma/extended-groups.name-callout-arguments]
    pattern: '(*MAX{2)a'
    expect: error
  - id: onig-repeated-callout-is-rejected
    clauses: [oniguruma-later/callouts.callout-not-repeatable]
    pattern: '(*FAIL)?a'
    expect: error
  - id: onig-group-round-a-callout-may-repeat
    clauses: [oniguruma-later/callouts.callout-not-repeatable]
    pattern: '(a(*FAIL))?.'
    subjects:
      - {subject: ab, expect: [a]}
  - id: onig-name-callout-as-condition
    clauses: [oniguruma-later/callouts.callout-condition]
    pattern: '(?(*FAIL)a|b)'
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: a, expect: no-match}
  - id: onig-contents-callout-as-condition
    clauses: [oniguruma-later/callouts.callout-condition, oniguruma-later/callouts.no-handler]
    pattern: '(?(?{x})a|b)'
    subjects:
      - {subject: ba, expect: [a]}
      - {subject: b, expect: no-match}
  - id: onig-unreached-bad-direction-is-harmless
    clauses: [oniguruma/extended-groups.name-callout-arguments]
    pattern: 'a|b(*COUNT{Y})'
    subject: a
    expect: [a]
