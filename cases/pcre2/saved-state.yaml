# Each kind of item that has a state of its own, inside each construct that must save and restore it.
# The answers are those on which the reference, and the interpreter and JIT of each release listed, agree.
format: 1
cases:
  - id: optional-letter-in-a-recursion
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.backtracking, gregex/repetition.question-mark]
    pattern: '(a?(?:b(?1))?a?)b$'
    subjects:
      - {subject: abaaab, expect: [abaaab, abaaa]}
      - {subject: aab, expect: [aab, aa]}
      - {subject: abaa, expect: no-match}
      - {subject: acbaaaab, expect: [aab, {at: 5, text: aa}]}
  - id: optional-letter-in-an-abandoned-lookahead
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/assertions.lookahead, gregex/repetition.question-mark]
    pattern: '(?=(a?))(?:ac|b)|a$'
    subjects:
      - {subject: aac, expect: [ac, {at: 1, text: a}]}
      - {subject: ab a, expect: [b, {at: 1, text: ''}]}
      - {subject: c, expect: no-match}
  - id: optional-letter-in-a-possessive-loop
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.possessive, gregex/repetition.question-mark]
    pattern: '(?:a?b)++$|a'
    subjects:
      - {subject: abab, expect: [abab]}
      - {subject: ababa, expect: [{at: 0, text: a}]}
      - {subject: c, expect: no-match}
  - id: run-in-a-recursion
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.backtracking, gregex/repetition.star]
    pattern: '(a*(?:b(?1))?a*)b$'
    subjects:
      - {subject: abaaab, expect: [abaaab, abaaa]}
      - {subject: aab, expect: [aab, aa]}
      - {subject: abaa, expect: no-match}
      - {subject: acbaaaab, expect: [baaaab, baaaa]}
  - id: run-in-an-abandoned-lookahead
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/assertions.lookahead, gregex/repetition.star]
    pattern: '(?=(a*))(?:ac|b)|a$'
    subjects:
      - {subject: aac, expect: [ac, {at: 1, text: a}]}
      - {subject: ab a, expect: [b, {at: 1, text: ''}]}
      - {subject: c, expect: no-match}
  - id: run-in-a-possessive-loop
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.possessive, gregex/repetition.star]
    pattern: '(?:a*b)++$|a'
    subjects:
      - {subject: abab, expect: [abab]}
      - {subject: ababa, expect: [{at: 0, text: a}]}
      - {subject: c, expect: no-match}
  - id: lazy-run-in-a-recursion
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.backtracking, gregex/repetition.lazy]
    pattern: '(a+?(?:b(?1))?a+?)b$'
    subjects:
      - {subject: abaaab, expect: [abaaab, abaaa]}
      - {subject: aab, expect: [aab, aa]}
      - {subject: abaa, expect: no-match}
      - {subject: acbaaaab, expect: [aaaab, aaaa]}
  - id: lazy-run-in-an-abandoned-lookahead
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/assertions.lookahead, gregex/repetition.lazy]
    pattern: '(?=(a+?))(?:ac|b)|a$'
    subjects:
      - {subject: aac, expect: [ac, {at: 1, text: a}]}
      - {subject: ab a, expect: [{at: 3, text: a}]}
      - {subject: c, expect: no-match}
  - id: lazy-run-in-a-possessive-loop
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.possessive, gregex/repetition.lazy]
    pattern: '(?:a+?b)++$|a'
    subjects:
      - {subject: abab, expect: [abab]}
      - {subject: ababa, expect: [{at: 0, text: a}]}
      - {subject: c, expect: no-match}
  - id: range-in-a-recursion
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.backtracking, gregex/repetition.range]
    pattern: '(a{0,2}(?:b(?1))?a{0,2})b$'
    subjects:
      - {subject: abaaab, expect: [abaaab, abaaa]}
      - {subject: aab, expect: [aab, aa]}
      - {subject: abaa, expect: no-match}
      - {subject: acbaaaab, expect: [baaaab, baaaa]}
  - id: range-in-an-abandoned-lookahead
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/assertions.lookahead, gregex/repetition.range]
    pattern: '(?=(a{0,2}))(?:ac|b)|a$'
    subjects:
      - {subject: aac, expect: [ac, {at: 1, text: a}]}
      - {subject: ab a, expect: [b, {at: 1, text: ''}]}
      - {subject: c, expect: no-match}
  - id: range-in-a-possessive-loop
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.possessive, gregex/repetition.range]
    pattern: '(?:a{0,2}b)++$|a'
    subjects:
      - {subject: abab, expect: [abab]}
      - {subject: ababa, expect: [{at: 0, text: a}]}
      - {subject: c, expect: no-match}
  - id: class-run-in-a-recursion
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.backtracking, gregex/repetition.class]
    pattern: '([ac]{1,3}(?:b(?1))?[ac]{1,3})b$'
    subjects:
      - {subject: abaaab, expect: [abaaab, abaaa]}
      - {subject: aab, expect: [aab, aa]}
      - {subject: abaa, expect: no-match}
      - {subject: acbaaaab, expect: [acbaaaab, acbaaaa]}
  - id: class-run-in-an-abandoned-lookahead
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/assertions.lookahead, gregex/repetition.class]
    pattern: '(?=([ac]{1,3}))(?:ac|b)|a$'
    subjects:
      - {subject: aac, expect: [ac, ac]}
      - {subject: ab a, expect: [{at: 3, text: a}]}
      - {subject: c, expect: no-match}
  - id: class-run-in-a-possessive-loop
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.possessive, gregex/repetition.class]
    pattern: '(?:[ac]{1,3}b)++$|a'
    subjects:
      - {subject: abab, expect: [abab]}
      - {subject: ababa, expect: [{at: 0, text: a}]}
      - {subject: c, expect: no-match}
  - id: type-run-in-a-recursion
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.backtracking, gregex/repetition.type-escape]
    pattern: '(\w*?(?:b(?1))?\w*?)b$'
    subjects:
      - {subject: abaaab, expect: [abaaab, abaaa]}
      - {subject: aab, expect: [aab, aa]}
      - {subject: abaa, expect: no-match}
      - {subject: acbaaaab, expect: [acbaaaab, acbaaaa]}
  - id: type-run-in-an-abandoned-lookahead
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/assertions.lookahead, gregex/repetition.type-escape]
    pattern: '(?=(\w*?))(?:ac|b)|a$'
    subjects:
      - {subject: aac, expect: [ac, {at: 1, text: ''}]}
      - {subject: ab a, expect: [b, {at: 1, text: ''}]}
      - {subject: c, expect: no-match}
  - id: type-run-in-a-possessive-loop
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.possessive, gregex/repetition.type-escape]
    pattern: '(?:\w*?b)++$|a'
    subjects:
      - {subject: abab, expect: [abab]}
      - {subject: ababa, expect: [{at: 0, text: a}]}
      - {subject: c, expect: no-match}
  - id: capture-in-a-recursion
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.backtracking, gregex/repetition.nested-captures]
    pattern: '((a)?(?:b(?1))?(a)?)b$'
    subjects:
      - {subject: abaaab, expect: [abaaab, abaaa, {at: 0, text: a}, {at: 4, text: a}]}
      - {subject: aab, expect: [aab, aa, {at: 0, text: a}, {at: 1, text: a}]}
      - {subject: abaa, expect: no-match}
      - {subject: acbaaaab, expect: [aab, {at: 5, text: aa}, {at: 5, text: a}, {at: 6, text: a}]}
  - id: capture-in-an-abandoned-lookahead
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/assertions.lookahead, gregex/repetition.nested-captures]
    pattern: '(?=((a)?))(?:ac|b)|a$'
    subjects:
      - {subject: aac, expect: [ac, {at: 1, text: a}, {at: 1, text: a}]}
      - {subject: ab a, expect: [b, {at: 1, text: ''}]}
      - {subject: c, expect: no-match}
  - id: capture-in-a-possessive-loop
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.possessive, gregex/repetition.nested-captures]
    pattern: '(?:(a)?b)++$|a'
    subjects:
      - {subject: abab, expect: [abab, {at: 2, text: a}]}
      - {subject: ababa, expect: [{at: 0, text: a}]}
      - {subject: c, expect: no-match}
  - id: possessive-capture-in-a-recursion
    dialects: [pcre2@10.47]
    clauses: [pcre2/calls.backtracking, gregex/atomic-grouping.possessive]
    pattern: '((a)*+(?:b(?1))?(a)*+)b$'
    subjects:
      - {subject: abaaab, expect: [abaaab, abaaa, {at: 0, text: a}]}
      - {subject: aab, expect: [aab, aa, {at: 1, text: a}]}
      - {subject: abaa, expect: no-match}
      - {subject: acbaaaab, expect: [baaaab, baaaa]}
  - id: possessive-capture-in-an-abandoned-lookahead
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/assertions.lookahead, gregex/atomic-grouping.possessive]
    pattern: '(?=((a)*+))(?:ac|b)|a$'
    subjects:
      - {subject: aac, expect: [ac, {at: 1, text: a}, {at: 1, text: a}]}
      - {subject: ab a, expect: [b, {at: 1, text: ''}]}
      - {subject: c, expect: no-match}
  - id: possessive-capture-in-a-possessive-loop
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.possessive, gregex/atomic-grouping.possessive]
    pattern: '(?:(a)*+b)++$|a'
    subjects:
      - {subject: abab, expect: [abab, {at: 2, text: a}]}
      - {subject: ababa, expect: [{at: 0, text: a}]}
      - {subject: c, expect: no-match}
  - id: loop-in-a-recursion
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.backtracking, gregex/repetition.group]
    pattern: '((?:a|c)*(?:b(?1))?(?:a|c)*)b$'
    subjects:
      - {subject: abaaab, expect: [abaaab, abaaa]}
      - {subject: aab, expect: [aab, aa]}
      - {subject: abaa, expect: no-match}
      - {subject: acbaaaab, expect: [acbaaaab, acbaaaa]}
  - id: loop-in-an-abandoned-lookahead
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/assertions.lookahead, gregex/repetition.group]
    pattern: '(?=((?:a|c)*))(?:ac|b)|a$'
    subjects:
      - {subject: aac, expect: [ac, ac]}
      - {subject: ab a, expect: [b, {at: 1, text: ''}]}
      - {subject: c, expect: no-match}
  - id: loop-in-a-possessive-loop
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.possessive, gregex/repetition.group]
    pattern: '(?:(?:a|c)*b)++$|a'
    subjects:
      - {subject: abab, expect: [abab]}
      - {subject: ababa, expect: [{at: 0, text: a}]}
      - {subject: c, expect: no-match}
  - id: atomic-group-in-a-recursion
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.backtracking, gregex/atomic-grouping.standalone]
    pattern: '((?>a|c)(?:b(?1))?(?>a|c))b$'
    subjects:
      - {subject: abaaab, expect: [abaaab, abaaa]}
      - {subject: aab, expect: [aab, aa]}
      - {subject: abaa, expect: no-match}
      - {subject: acbaaaab, expect: [aab, {at: 5, text: aa}]}
  - id: atomic-group-in-an-abandoned-lookahead
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/assertions.lookahead, gregex/atomic-grouping.standalone]
    pattern: '(?=((?>a|c)))(?:ac|b)|a$'
    subjects:
      - {subject: aac, expect: [ac, {at: 1, text: a}]}
      - {subject: ab a, expect: [{at: 3, text: a}]}
      - {subject: c, expect: no-match}
  - id: atomic-group-in-a-possessive-loop
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.possessive, gregex/atomic-grouping.standalone]
    pattern: '(?:(?>a|c)b)++$|a'
    subjects:
      - {subject: abab, expect: [abab]}
      - {subject: ababa, expect: [{at: 0, text: a}]}
      - {subject: c, expect: no-match}
  - id: lookahead-in-a-recursion
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.backtracking, gregex/assertions.positive-captures]
    pattern: '((?=(a))a(?:b(?1))?(?=(a))a)b$'
    subjects:
      - {subject: abaaab, expect: [abaaab, abaaa, {at: 0, text: a}, {at: 4, text: a}]}
      - {subject: aab, expect: [aab, aa, {at: 0, text: a}, {at: 1, text: a}]}
      - {subject: abaa, expect: no-match}
      - {subject: acbaaaab, expect: [aab, {at: 5, text: aa}, {at: 5, text: a}, {at: 6, text: a}]}
  - id: lookahead-in-an-abandoned-lookahead
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/assertions.lookahead, gregex/assertions.positive-captures]
    pattern: '(?=((?=(a))a))(?:ac|b)|a$'
    subjects:
      - {subject: aac, expect: [ac, {at: 1, text: a}, {at: 1, text: a}]}
      - {subject: ab a, expect: [{at: 3, text: a}]}
      - {subject: c, expect: no-match}
  - id: lookahead-in-a-possessive-loop
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.possessive, gregex/assertions.positive-captures]
    pattern: '(?:(?=(a))ab)++$|a'
    subjects:
      - {subject: abab, expect: [abab, {at: 2, text: a}]}
      - {subject: ababa, expect: [{at: 0, text: a}]}
      - {subject: c, expect: no-match}
  - id: callout-in-a-recursion
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.backtracking, gregex/callouts.point]
    pattern: '((?C)(a)(?:b(?1))?(?C)(a))b$'
    subjects:
      - {subject: abaaab, expect: [abaaab, abaaa, {at: 0, text: a}, {at: 4, text: a}]}
      - {subject: aab, expect: [aab, aa, {at: 0, text: a}, {at: 1, text: a}]}
      - {subject: abaa, expect: no-match}
      - {subject: acbaaaab, expect: [aab, {at: 5, text: aa}, {at: 5, text: a}, {at: 6, text: a}]}
  - id: callout-in-an-abandoned-lookahead
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/assertions.lookahead, gregex/callouts.point]
    pattern: '(?=((?C)(a)))(?:ac|b)|a$'
    subjects:
      - {subject: aac, expect: [ac, {at: 1, text: a}, {at: 1, text: a}]}
      - {subject: ab a, expect: [{at: 3, text: a}]}
      - {subject: c, expect: no-match}
  - id: callout-in-a-possessive-loop
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.possessive, gregex/callouts.point]
    pattern: '(?:(?C)(a)b)++$|a'
    subjects:
      - {subject: abab, expect: [abab, {at: 2, text: a}]}
      - {subject: ababa, expect: [{at: 0, text: a}]}
      - {subject: c, expect: no-match}
  - id: keep-in-a-recursion
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.backtracking, pcre2/escapes.keep]
    pattern: '(a\K(?:b(?1))?a\K)b$'
    subjects:
      - {subject: abaaab, expect: [{at: 5, text: b}, abaaa]}
      - {subject: aab, expect: [b, aa]}
      - {subject: abaa, expect: no-match}
      - {subject: acbaaaab, expect: [{at: 7, text: b}, {at: 5, text: aa}]}
  - id: keep-in-a-possessive-loop
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.possessive, pcre2/escapes.keep]
    pattern: '(?:a\Kb)++$|a'
    subjects:
      - {subject: abab, expect: [{at: 3, text: b}]}
      - {subject: ababa, expect: [{at: 0, text: a}]}
      - {subject: c, expect: no-match}
  - id: mark-in-a-recursion
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.backtracking, pcre2/verbs.mark-is-reported]
    pattern: '((*:m)a(?:b(?1))?(*:m)a)b$'
    subjects:
      - {subject: abaaab, expect: [abaaab, abaaa]}
      - {subject: aab, expect: [aab, aa]}
      - {subject: abaa, expect: no-match}
      - {subject: acbaaaab, expect: [aab, {at: 5, text: aa}]}
  - id: mark-in-an-abandoned-lookahead
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/assertions.lookahead, pcre2/verbs.mark-is-reported]
    pattern: '(?=((*:m)a))(?:ac|b)|a$'
    subjects:
      - {subject: aac, expect: [ac, {at: 1, text: a}]}
      - {subject: ab a, expect: [{at: 3, text: a}]}
      - {subject: c, expect: no-match}
  - id: mark-in-a-possessive-loop
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.possessive, pcre2/verbs.mark-is-reported]
    pattern: '(?:(*:m)ab)++$|a'
    subjects:
      - {subject: abab, expect: [abab]}
      - {subject: ababa, expect: [{at: 0, text: a}]}
      - {subject: c, expect: no-match}
  - id: then-in-a-recursion
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.backtracking, pcre2/verbs.then]
    pattern: '((?:a(*THEN)c|a)(?:b(?1))?(?:a(*THEN)c|a))b$'
    subjects:
      - {subject: abaaab, expect: [abaaab, abaaa]}
      - {subject: aab, expect: [aab, aa]}
      - {subject: abaa, expect: no-match}
      - {subject: acbaaaab, expect: [aab, {at: 5, text: aa}]}
  - id: then-in-an-abandoned-lookahead
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/assertions.lookahead, pcre2/verbs.then]
    pattern: '(?=((?:a(*THEN)c|a)))(?:ac|b)|a$'
    subjects:
      - {subject: aac, expect: [ac, ac]}
      - {subject: ab a, expect: [{at: 3, text: a}]}
      - {subject: c, expect: no-match}
  - id: then-in-a-possessive-loop
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.possessive, pcre2/verbs.then]
    pattern: '(?:(?:a(*THEN)c|a)b)++$|a'
    subjects:
      - {subject: abab, expect: [abab]}
      - {subject: ababa, expect: [{at: 0, text: a}]}
      - {subject: c, expect: no-match}
  - id: condition-in-a-recursion
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [pcre2/calls.backtracking, gregex/conditionals.assertion]
    pattern: '((?(?=a)a|c)(?:b(?1))?(?(?=a)a|c))b$'
    subjects:
      - {subject: abaaab, expect: [abaaab, abaaa]}
      - {subject: aab, expect: [aab, aa]}
      - {subject: abaa, expect: no-match}
      - {subject: acbaaaab, expect: [aab, {at: 5, text: aa}]}
  - id: condition-in-an-abandoned-lookahead
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/assertions.lookahead, gregex/conditionals.assertion]
    pattern: '(?=((?(?=a)a|c)))(?:ac|b)|a$'
    subjects:
      - {subject: aac, expect: [ac, {at: 1, text: a}]}
      - {subject: ab a, expect: [{at: 3, text: a}]}
      - {subject: c, expect: no-match}
  - id: condition-in-a-possessive-loop
    dialects: [pcre2@10.42, pcre2@10.47]
    clauses: [gregex/atomic-grouping.possessive, gregex/conditionals.assertion]
    pattern: '(?:(?(?=a)a|c)b)++$|a'
    subjects:
      - {subject: abab, expect: [abab]}
      - {subject: ababa, expect: [{at: 0, text: a}]}
      - {subject: c, expect: no-match}
