# Groups with counts that a compiler unrolls, and may then make into a loop again.
# The answers are those on which the reference, and the interpreter and JIT of each release listed, agree.
format: 1
cases:
  - id: optional-letter-counted-four
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.exact, gregex/repetition.empty-iteration]
    pattern: '(a?){4}a'
    subjects:
      - {subject: a, expect: [a, {at: 0, text: ''}]}
      - {subject: aaaaa, expect: [aaaaa, {at: 3, text: a}]}
      - {subject: abbbb, expect: [a, {at: 0, text: ''}]}
      - {subject: babaaaaaaab, expect: [{at: 1, text: a}, {at: 1, text: ''}]}
  - id: optional-letter-counted-five-possessive
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/atomic-grouping.possessive, gregex/repetition.empty-iteration]
    pattern: '(a?){5}+a'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: no-match}
      - {subject: abbbb, expect: no-match}
      - {subject: babaaaaaaab, expect: [{at: 3, text: aaaaaa}, {at: 7, text: a}]}
  - id: optional-letter-counted-four-or-more
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.open-range, gregex/repetition.empty-iteration]
    pattern: '(a?){4,}a'
    subjects:
      - {subject: a, expect: [a, {at: 0, text: ''}]}
      - {subject: aaaaa, expect: [aaaaa, {at: 4, text: ''}]}
      - {subject: abbbb, expect: [a, {at: 0, text: ''}]}
      - {subject: babaaaaaaab, expect: [{at: 1, text: a}, {at: 1, text: ''}]}
  - id: optional-letter-counted-three-to-seven
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.range, gregex/repetition.empty-iteration]
    pattern: '(a?){3,7}a'
    subjects:
      - {subject: a, expect: [a, {at: 0, text: ''}]}
      - {subject: aaaaa, expect: [aaaaa, {at: 4, text: ''}]}
      - {subject: abbbb, expect: [a, {at: 0, text: ''}]}
      - {subject: babaaaaaaab, expect: [{at: 1, text: a}, {at: 1, text: ''}]}
  - id: optional-letter-counted-up-to-five-lazy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.lazy, gregex/repetition.empty-iteration]
    pattern: '(a?){0,5}?a'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: aaaaa, expect: [{at: 0, text: a}]}
      - {subject: abbbb, expect: [a]}
      - {subject: babaaaaaaab, expect: [{at: 1, text: a}]}
  - id: two-runs-counted-four
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.exact, gregex/repetition.last-iteration]
    pattern: '(a?b*){4}$'
    subjects:
      - {subject: a, expect: [a, {at: 1, text: ''}]}
      - {subject: aaaaa, expect: [{at: 1, text: aaaa}, {at: 4, text: a}]}
      - {subject: abbbb, expect: [abbbb, {at: 5, text: ''}]}
      - {subject: babaaaaaaab, expect: [aaaab, {at: 9, text: ab}]}
  - id: two-runs-counted-five-possessive
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/atomic-grouping.possessive, gregex/repetition.last-iteration]
    pattern: '(a?b*){5}+$'
    subjects:
      - {subject: a, expect: [a, {at: 1, text: ''}]}
      - {subject: aaaaa, expect: [aaaaa, {at: 4, text: a}]}
      - {subject: abbbb, expect: [abbbb, {at: 5, text: ''}]}
      - {subject: babaaaaaaab, expect: [aaaaab, {at: 9, text: ab}]}
  - id: two-runs-counted-four-or-more
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.open-range, gregex/repetition.last-iteration]
    pattern: '(a?b*){4,}$'
    subjects:
      - {subject: a, expect: [a, {at: 1, text: ''}]}
      - {subject: aaaaa, expect: [aaaaa, {at: 5, text: ''}]}
      - {subject: abbbb, expect: [abbbb, {at: 5, text: ''}]}
      - {subject: babaaaaaaab, expect: [babaaaaaaab, {at: 11, text: ''}]}
  - id: two-runs-counted-three-to-seven
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.range, gregex/repetition.last-iteration]
    pattern: '(a?b*){3,7}$'
    subjects:
      - {subject: a, expect: [a, {at: 1, text: ''}]}
      - {subject: aaaaa, expect: [aaaaa, {at: 5, text: ''}]}
      - {subject: abbbb, expect: [abbbb, {at: 5, text: ''}]}
      - {subject: babaaaaaaab, expect: [aaaaaaab, {at: 9, text: ab}]}
  - id: two-runs-counted-up-to-five-lazy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.lazy, gregex/repetition.last-iteration]
    pattern: '(a?b*){0,5}?$'
    subjects:
      - {subject: a, expect: [a, a]}
      - {subject: aaaaa, expect: [aaaaa, {at: 4, text: a}]}
      - {subject: abbbb, expect: [abbbb, abbbb]}
      - {subject: babaaaaaaab, expect: [aaaaab, {at: 9, text: ab}]}
  - id: alternatives-counted-four
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.exact, gregex/repetition.nested-captures]
    pattern: '(?:(a)|b){4}b'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: no-match}
      - {subject: abbbb, expect: [abbbb, a]}
      - {subject: babaaaaaaab, expect: [aaaab, {at: 9, text: a}]}
  - id: alternatives-counted-five-possessive
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/atomic-grouping.possessive, gregex/repetition.nested-captures]
    pattern: '(?:(a)|b){5}+b'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: no-match}
      - {subject: abbbb, expect: no-match}
      - {subject: babaaaaaaab, expect: [aaaaab, {at: 9, text: a}]}
  - id: alternatives-counted-four-or-more
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.open-range, gregex/repetition.nested-captures]
    pattern: '(?:(a)|b){4,}b'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: no-match}
      - {subject: abbbb, expect: [abbbb, a]}
      - {subject: babaaaaaaab, expect: [babaaaaaaab, {at: 9, text: a}]}
  - id: alternatives-counted-three-to-seven
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.range, gregex/repetition.nested-captures]
    pattern: '(?:(a)|b){3,7}b'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: no-match}
      - {subject: abbbb, expect: [abbbb, a]}
      - {subject: babaaaaaaab, expect: [aaaaaaab, {at: 9, text: a}]}
  - id: alternatives-counted-up-to-five-lazy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.lazy, gregex/repetition.nested-captures]
    pattern: '(?:(a)|b){0,5}?b'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: no-match}
      - {subject: abbbb, expect: [ab, a]}
      - {subject: babaaaaaaab, expect: [{at: 0, text: b}]}
  - id: run-then-letter-counted-four
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.exact, gregex/repetition.gives-back]
    pattern: '(?:.*a|b){4}b'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: no-match}
      - {subject: abbbb, expect: [abbbb]}
      - {subject: babaaaaaaab, expect: [babaaaaaaab]}
  - id: run-then-letter-counted-five-possessive
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/atomic-grouping.possessive, gregex/repetition.gives-back]
    pattern: '(?:.*a|b){5}+b'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: no-match}
      - {subject: abbbb, expect: no-match}
      - {subject: babaaaaaaab, expect: no-match}
  - id: run-then-letter-counted-four-or-more
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.open-range, gregex/repetition.gives-back]
    pattern: '(?:.*a|b){4,}b'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: no-match}
      - {subject: abbbb, expect: [abbbb]}
      - {subject: babaaaaaaab, expect: [babaaaaaaab]}
  - id: run-then-letter-counted-three-to-seven
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.range, gregex/repetition.gives-back]
    pattern: '(?:.*a|b){3,7}b'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: no-match}
      - {subject: abbbb, expect: [abbbb]}
      - {subject: babaaaaaaab, expect: [babaaaaaaab]}
  - id: run-then-letter-counted-up-to-five-lazy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.lazy, gregex/repetition.gives-back]
    pattern: '(?:.*a|b){0,5}?b'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: no-match}
      - {subject: abbbb, expect: [ab]}
      - {subject: babaaaaaaab, expect: [{at: 0, text: b}]}
  - id: keep-counted-four
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.exact, pcre2/escapes.keep]
    pattern: '(?:a\K){4}$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: [{at: 5, text: ''}]}
      - {subject: abbbb, expect: no-match}
      - {subject: babaaaaaaab, expect: no-match}
  - id: keep-counted-five-possessive
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/atomic-grouping.possessive, pcre2/escapes.keep]
    pattern: '(?:a\K){5}+$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: [{at: 5, text: ''}]}
      - {subject: abbbb, expect: no-match}
      - {subject: babaaaaaaab, expect: no-match}
  - id: keep-counted-four-or-more
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.open-range, pcre2/escapes.keep]
    pattern: '(?:a\K){4,}$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: [{at: 5, text: ''}]}
      - {subject: abbbb, expect: no-match}
      - {subject: babaaaaaaab, expect: no-match}
  - id: keep-counted-three-to-seven
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.range, pcre2/escapes.keep]
    pattern: '(?:a\K){3,7}$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: [{at: 5, text: ''}]}
      - {subject: abbbb, expect: no-match}
      - {subject: babaaaaaaab, expect: no-match}
  - id: keep-counted-up-to-five-lazy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.lazy, pcre2/escapes.keep]
    pattern: '(?:a\K){0,5}?$'
    subjects:
      - {subject: a, expect: [{at: 1, text: ''}]}
      - {subject: aaaaa, expect: [{at: 5, text: ''}]}
      - {subject: abbbb, expect: [{at: 5, text: ''}]}
      - {subject: babaaaaaaab, expect: [{at: 11, text: ''}]}
  - id: then-counted-four
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.exact, pcre2/verbs.then]
    pattern: '(?:a(*THEN)b|.){4}$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: [{at: 1, text: aaaa}]}
      - {subject: abbbb, expect: [abbbb]}
      - {subject: babaaaaaaab, expect: [aaaab]}
  - id: then-counted-five-possessive
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/atomic-grouping.possessive, pcre2/verbs.then]
    pattern: '(?:a(*THEN)b|.){5}+$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: [aaaaa]}
      - {subject: abbbb, expect: [abbbb]}
      - {subject: babaaaaaaab, expect: [aaaaab]}
  - id: then-counted-four-or-more
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.open-range, pcre2/verbs.then]
    pattern: '(?:a(*THEN)b|.){4,}$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: [aaaaa]}
      - {subject: abbbb, expect: [abbbb]}
      - {subject: babaaaaaaab, expect: [babaaaaaaab]}
  - id: then-counted-three-to-seven
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.range, pcre2/verbs.then]
    pattern: '(?:a(*THEN)b|.){3,7}$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: [aaaaa]}
      - {subject: abbbb, expect: [abbbb]}
      - {subject: babaaaaaaab, expect: [aaaaaaab]}
  - id: then-counted-up-to-five-lazy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.lazy, pcre2/verbs.then]
    pattern: '(?:a(*THEN)b|.){0,5}?$'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: aaaaa, expect: [aaaaa]}
      - {subject: abbbb, expect: [abbbb]}
      - {subject: babaaaaaaab, expect: [aaaaab]}
  - id: mark-counted-four
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.exact, pcre2/verbs.mark-is-reported]
    pattern: '(?:(*:m)a|b){4}$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: [{at: 1, text: aaaa}]}
      - {subject: abbbb, expect: [bbbb]}
      - {subject: babaaaaaaab, expect: [aaab]}
  - id: mark-counted-five-possessive
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/atomic-grouping.possessive, pcre2/verbs.mark-is-reported]
    pattern: '(?:(*:m)a|b){5}+$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: [aaaaa]}
      - {subject: abbbb, expect: [abbbb]}
      - {subject: babaaaaaaab, expect: [aaaab]}
  - id: mark-counted-four-or-more
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.open-range, pcre2/verbs.mark-is-reported]
    pattern: '(?:(*:m)a|b){4,}$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: [aaaaa]}
      - {subject: abbbb, expect: [abbbb]}
      - {subject: babaaaaaaab, expect: [babaaaaaaab]}
  - id: mark-counted-three-to-seven
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.range, pcre2/verbs.mark-is-reported]
    pattern: '(?:(*:m)a|b){3,7}$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: [aaaaa]}
      - {subject: abbbb, expect: [abbbb]}
      - {subject: babaaaaaaab, expect: [aaaaaab]}
  - id: mark-counted-up-to-five-lazy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.lazy, pcre2/verbs.mark-is-reported]
    pattern: '(?:(*:m)a|b){0,5}?$'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: aaaaa, expect: [aaaaa]}
      - {subject: abbbb, expect: [abbbb]}
      - {subject: babaaaaaaab, expect: [aaaab]}
  - id: recursion-counted-four
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.exact, gregex/recursion.whole-pattern]
    pattern: '(?:a|b(?R)){4}b?'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: [{at: 0, text: aaaa}]}
      - {subject: abbbb, expect: no-match}
      - {subject: babaaaaaaab, expect: [abaaaaaa]}
  - id: recursion-counted-five-possessive
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/atomic-grouping.possessive, gregex/recursion.whole-pattern]
    pattern: '(?:a|b(?R)){5}+b?'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: [aaaaa]}
      - {subject: abbbb, expect: no-match}
      - {subject: babaaaaaaab, expect: [{at: 3, text: aaaaa}]}
  - id: recursion-counted-four-or-more
    dialects: [pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.open-range, gregex/recursion.whole-pattern]
    pattern: '(?:a|b(?R)){4,}b?'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: [aaaaa]}
      - {subject: abbbb, expect: no-match}
      - {subject: babaaaaaaab, expect: [abaaaaaaab]}
  - id: recursion-counted-three-to-seven
    dialects: [pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.range, gregex/recursion.whole-pattern]
    pattern: '(?:a|b(?R)){3,7}b?'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: [aaaaa]}
      - {subject: abbbb, expect: no-match}
      - {subject: babaaaaaaab, expect: [babaaaaaaab]}
  - id: recursion-counted-up-to-five-lazy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.lazy, gregex/recursion.whole-pattern]
    pattern: '(?:a|b(?R)){0,5}?b?'
    subjects:
      - {subject: a, expect: [{at: 0, text: ''}]}
      - {subject: aaaaa, expect: [{at: 0, text: ''}]}
      - {subject: abbbb, expect: [{at: 0, text: ''}]}
      - {subject: babaaaaaaab, expect: [{at: 0, text: b}]}
  - id: atomic-group-counted-four
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.exact, gregex/atomic-grouping.no-reentry]
    pattern: '(?>a|ab|){4}$'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: aaaaa, expect: [{at: 1, text: aaaa}]}
      - {subject: abbbb, expect: [{at: 5, text: ''}]}
      - {subject: babaaaaaaab, expect: [{at: 11, text: ''}]}
  - id: atomic-group-counted-five-possessive
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/atomic-grouping.possessive, gregex/atomic-grouping.no-reentry]
    pattern: '(?>a|ab|){5}+$'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: aaaaa, expect: [aaaaa]}
      - {subject: abbbb, expect: [{at: 5, text: ''}]}
      - {subject: babaaaaaaab, expect: [{at: 11, text: ''}]}
  - id: atomic-group-counted-four-or-more
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.open-range, gregex/atomic-grouping.no-reentry]
    pattern: '(?>a|ab|){4,}$'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: aaaaa, expect: [aaaaa]}
      - {subject: abbbb, expect: [{at: 5, text: ''}]}
      - {subject: babaaaaaaab, expect: [{at: 11, text: ''}]}
  - id: atomic-group-counted-three-to-seven
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.range, gregex/atomic-grouping.no-reentry]
    pattern: '(?>a|ab|){3,7}$'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: aaaaa, expect: [aaaaa]}
      - {subject: abbbb, expect: [{at: 5, text: ''}]}
      - {subject: babaaaaaaab, expect: [{at: 11, text: ''}]}
  - id: atomic-group-counted-up-to-five-lazy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.lazy, gregex/atomic-grouping.no-reentry]
    pattern: '(?>a|ab|){0,5}?$'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: aaaaa, expect: [aaaaa]}
      - {subject: abbbb, expect: [{at: 5, text: ''}]}
      - {subject: babaaaaaaab, expect: [{at: 11, text: ''}]}
  - id: condition-counted-four
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.exact, gregex/conditionals.by-number]
    pattern: '(?(1)b|(a)){4}$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: no-match}
      - {subject: abbbb, expect: no-match}
      - {subject: babaaaaaaab, expect: no-match}
      - {subject: abbb, expect: [abbb, a]}
  - id: condition-counted-five-possessive
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/atomic-grouping.possessive, gregex/conditionals.by-number]
    pattern: '(?(1)b|(a)){5}+$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: no-match}
      - {subject: abbbb, expect: [abbbb, a]}
      - {subject: babaaaaaaab, expect: no-match}
      - {subject: abbb, expect: no-match}
  - id: condition-counted-four-or-more
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.open-range, gregex/conditionals.by-number]
    pattern: '(?(1)b|(a)){4,}$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: no-match}
      - {subject: abbbb, expect: [abbbb, a]}
      - {subject: babaaaaaaab, expect: no-match}
      - {subject: abbb, expect: [abbb, a]}
  - id: condition-counted-three-to-seven
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.range, gregex/conditionals.by-number]
    pattern: '(?(1)b|(a)){3,7}$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: no-match}
      - {subject: abbbb, expect: [abbbb, a]}
      - {subject: babaaaaaaab, expect: no-match}
      - {subject: abbb, expect: [abbb, a]}
  - id: condition-counted-up-to-five-lazy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.lazy, gregex/conditionals.by-number]
    pattern: '(?(1)b|(a)){0,5}?$'
    subjects:
      - {subject: a, expect: [a, a]}
      - {subject: aaaaa, expect: [{at: 4, text: a}, {at: 4, text: a}]}
      - {subject: abbbb, expect: [abbbb, a]}
      - {subject: babaaaaaaab, expect: [{at: 9, text: ab}, {at: 9, text: a}]}
      - {subject: abbb, expect: [abbb, a]}
  - id: lookahead-counted-four
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.exact, gregex/assertions.positive-captures]
    pattern: '(?:(?=(a+))a|b){4}$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: [{at: 1, text: aaaa}, {at: 4, text: a}]}
      - {subject: abbbb, expect: [bbbb]}
      - {subject: babaaaaaaab, expect: [aaab, {at: 9, text: a}]}
  - id: lookahead-counted-five-possessive
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/atomic-grouping.possessive, gregex/assertions.positive-captures]
    pattern: '(?:(?=(a+))a|b){5}+$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: [aaaaa, {at: 4, text: a}]}
      - {subject: abbbb, expect: [abbbb, a]}
      - {subject: babaaaaaaab, expect: [aaaab, {at: 9, text: a}]}
  - id: lookahead-counted-four-or-more
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.open-range, gregex/assertions.positive-captures]
    pattern: '(?:(?=(a+))a|b){4,}$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: [aaaaa, {at: 4, text: a}]}
      - {subject: abbbb, expect: [abbbb, a]}
      - {subject: babaaaaaaab, expect: [babaaaaaaab, {at: 9, text: a}]}
  - id: lookahead-counted-three-to-seven
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.range, gregex/assertions.positive-captures]
    pattern: '(?:(?=(a+))a|b){3,7}$'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: aaaaa, expect: [aaaaa, {at: 4, text: a}]}
      - {subject: abbbb, expect: [abbbb, a]}
      - {subject: babaaaaaaab, expect: [aaaaaab, {at: 9, text: a}]}
  - id: lookahead-counted-up-to-five-lazy
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.group, gregex/repetition.lazy, gregex/assertions.positive-captures]
    pattern: '(?:(?=(a+))a|b){0,5}?$'
    subjects:
      - {subject: a, expect: [a, a]}
      - {subject: aaaaa, expect: [aaaaa, {at: 4, text: a}]}
      - {subject: abbbb, expect: [abbbb, a]}
      - {subject: babaaaaaaab, expect: [aaaab, {at: 9, text: a}]}
  - id: endless-loop-of-boundary
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.empty-iteration, gregex/simple-assertions.boundary]
    pattern: '(?:\b)*a(?:\b)+'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: ba b, expect: [a]}
  - id: endless-loop-of-subject-start
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.empty-iteration, gregex/simple-assertions.subject-start]
    pattern: '(?:\A)*a(?:\A)+'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: ba b, expect: no-match}
  - id: endless-loop-of-subject-end
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.empty-iteration, gregex/simple-assertions.subject-end]
    pattern: '(?:\z)*a(?:\z)+'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: ba b, expect: no-match}
  - id: endless-loop-of-final-newline
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.empty-iteration, gregex/simple-assertions.subject-end-or-final-newline]
    pattern: '(?:\Z)*a(?:\Z)+'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: ba b, expect: no-match}
  - id: endless-loop-of-search-start
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.empty-iteration, gregex/simple-assertions.search-start]
    pattern: '(?:\G)*a(?:\G)+'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: ba b, expect: no-match}
  - id: endless-loop-of-circumflex
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.empty-iteration, gregex/circumflex-and-dollar.circumflex-at-start]
    pattern: '(?:^)*a(?:^)+'
    subjects:
      - {subject: a, expect: no-match}
      - {subject: ba b, expect: no-match}
  - id: endless-loop-of-dollar
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.empty-iteration, gregex/circumflex-and-dollar.dollar-at-end]
    pattern: '(?:$)*a(?:$)+'
    subjects:
      - {subject: a, expect: [a]}
      - {subject: ba b, expect: no-match}
  - id: endless-loop-of-keep
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/repetition.empty-iteration, pcre2/escapes.keep]
    pattern: '(?:\K)*a(?:\K)+'
    subjects:
      - {subject: a, expect: [{at: 1, text: ''}]}
      - {subject: ba b, expect: [{at: 2, text: ''}]}
