format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: then-shields-commit
    clauses: [pcre2/verb-contexts.several]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a(*COMMIT)b(*THEN)c|abd)'
    subjects:
      - {subject: abd, expect: [abd, abd]}
      - {subject: axabd, expect: no-match}
  - id: prune-shields-commit
    clauses: [pcre2/verb-contexts.several]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(*COMMIT)(*PRUNE)b'
    subject: acab
    expect: [ab]
  - id: prune-acts-and-shields-commit
    clauses: [pcre2/verb-contexts.several]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(*COMMIT)(*PRUNE)b|ac|c'
    subjects:
      - {subject: ac, expect: [c]}
  - id: commit-shields-skip
    clauses: [pcre2/verb-contexts.several]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(*SKIP)(*COMMIT)b'
    subjects:
      - {subject: acab, expect: no-match}
      - {subject: ab, expect: [ab]}
  - id: ignored-skip-exposes-commit
    clauses: [pcre2/verb-contexts.several]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: 'a(*COMMIT)(*SKIP:x)b'
    subjects:
      - {subject: acab, expect: no-match}
      - {subject: ab, expect: [ab]}
  - id: commit-in-later-iteration
    clauses: [pcre2/verb-contexts.loops]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a(*COMMIT)b)+ac'
    subject: abac
    expect: no-match
  - id: commit-in-later-iteration-only-if-it-is-entered
    clauses: [pcre2/verb-contexts.loops]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(a(*COMMIT)b)+.c'
    subjects:
      - {subject: abac, expect: no-match}
      - {subject: abbc, expect: [abbc, ab]}
  - id: prune-in-later-iteration
    clauses: [pcre2/verb-contexts.loops]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?:a(*PRUNE)b)*c'
    subjects:
      - {subject: abac, expect: [c]}
      - {subject: ababc, expect: [ababc]}
  - id: prune-in-later-iteration-ends-the-attempt
    clauses: [pcre2/verb-contexts.loops]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?:a(*PRUNE)b)+a|c'
    subjects:
      - {subject: abac, expect: [c]}
  - id: skip-in-later-iteration
    clauses: [pcre2/verb-contexts.loops]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?:a(*SKIP)b)+c|b'
    subjects:
      - {subject: ababx, expect: [{at: 3, text: b}]}
      - {subject: ababc, expect: [ababc]}
  - id: then-in-loop
    clauses: [pcre2/verb-contexts.loops]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(?:a+(*THEN)ab|a|b)+$'
    subject: aab
    expect: [aab]
  - id: then-in-later-iteration-stops-giving-back
    clauses: [pcre2/verb-contexts.loops]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(?:a+(*THEN)ab|b)+$'
    subjects:
      - {subject: baab, expect: no-match}
      - {subject: bb, expect: [bb]}
  - id: commit-in-finished-atomic-group
    clauses: [pcre2/verb-contexts.atomic]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?>a(*COMMIT))b'
    subject: acab
    expect: [ab]
  - id: commit-in-unfinished-atomic-group
    clauses: [pcre2/verb-contexts.atomic]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?>a(*COMMIT)b)'
    subjects:
      - {subject: acab, expect: no-match}
      - {subject: ab, expect: [ab]}
  - id: prune-in-possessive-loop
    clauses: [pcre2/verb-contexts.atomic]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?:a(*PRUNE))++b|ac'
    subject: ac
    expect: [ac]
  - id: accept-in-lookahead
    clauses: [pcre2/verb-contexts.accept-in-assertion]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?=(a(*ACCEPT)b))ac'
    subjects:
      - {subject: ac, expect: [ac, a]}
      - {subject: ab, expect: no-match}
  - id: accept-in-negative-lookahead
    clauses: [pcre2/verb-contexts.accept-in-assertion]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?!a(*ACCEPT)b)\w'
    subject: ac
    expect: [c]
  - id: accept-in-assertion-leaves-outer-group-open
    clauses: [pcre2/verb-contexts.accept-in-assertion]
    pattern: '((?=a(*ACCEPT))ab)c'
    subject: abc
    expect: [abc, ab]
  - id: accept-in-positive-condition
    clauses: [pcre2/verb-contexts.accept-in-assertion]
    pattern: '(?(?=(a)(*ACCEPT)x)ab|c)'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: c, expect: [c]}
  - id: accept-in-negative-condition
    clauses: [pcre2/verb-contexts.accept-in-assertion]
    pattern: '(?(?!(a)(*ACCEPT)x)c|ab)'
    subjects:
      - {subject: ab, expect: [ab, a]}
      - {subject: c, expect: [c]}
  - id: commit-in-failing-lookahead
    clauses: [pcre2/verb-contexts.positive]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?=a(*COMMIT)b)..|ac'
    subjects:
      - {subject: ac, expect: no-match}
      - {subject: ab, expect: [ab]}
  - id: commit-in-failing-lookahead-when-unoptimised
    clauses: [pcre2/verb-contexts.positive]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*NO_START_OPT)(?=a(*COMMIT)b)..|ac'
    subjects:
      - {subject: ac, expect: no-match}
      - {subject: ab, expect: [ab]}
  - id: commit-in-finished-lookahead
    clauses: [pcre2/verb-contexts.positive]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?=a(*COMMIT))ab|ac'
    subject: ac
    expect: [ac]
  - id: prune-in-failing-lookahead
    clauses: [pcre2/verb-contexts.positive]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?=a(*PRUNE)b)..|.'
    subject: ac
    expect: [c]
  - id: skip-in-failing-lookahead
    clauses: [pcre2/verb-contexts.positive]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?=ab(*SKIP)x)|.'
    subject: abc
    expect: [c]
  - id: skip-in-failing-lookahead-when-unoptimised
    clauses: [pcre2/verb-contexts.positive]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(*NO_START_OPT)(?=ab(*SKIP)x)|.'
    subjects:
      - {subject: abc, expect: [c]}
  - id: commit-in-negative-lookahead
    clauses: [pcre2/verb-contexts.negative]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?!a(*COMMIT)b|ac)a.'
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: ab, expect: no-match}
  - id: prune-in-negative-lookbehind
    clauses: [pcre2/verb-contexts.negative]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?<!a(*PRUNE)b|ac)d'
    subjects:
      - {subject: acd, expect: [d]}
      - {subject: abd, expect: no-match}
  - id: skip-in-negative-lookahead
    clauses: [pcre2/verb-contexts.negative]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?!a(*SKIP)b|ac)a.'
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: ab, expect: no-match}
  - id: commit-in-negative-condition
    clauses: [pcre2/verb-contexts.negative]
    pattern: '(?(?!a(*COMMIT)b|ac)a.|x)'
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: ab, expect: no-match}
  - id: prune-in-variable-lookbehind-that-matches
    clauses: [pcre2/verb-contexts.negative]
    dialects: [pcre2@10.47]
    pattern: '(?<=a{1,2}(*PRUNE))b'
    subjects:
      - {subject: aab, expect: [b]}
      - {subject: b, expect: no-match}
  - id: prune-in-fixed-lookbehind-that-matches
    clauses: [pcre2/verb-contexts.negative]
    dialects: [pcre2@10.47]
    pattern: '(?<=a(*PRUNE))b|c'
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: ac, expect: [c]}
  - id: commit-in-condition-makes-it-false
    clauses: [pcre2/verb-contexts.condition]
    pattern: '(?(?=a(*COMMIT)b|ac)x|ac)'
    subject: ac
    expect: [ac]
  - id: skip-in-condition-makes-it-false
    clauses: [pcre2/verb-contexts.condition]
    pattern: '(?(?=a(*SKIP)b)ab|.)'
    subject: ac
    expect: [a]
  - id: skip-in-condition-hides-its-later-branches
    clauses: [pcre2/verb-contexts.condition]
    pattern: '(?(?=a(*SKIP)b|ac)x|.)'
    subjects:
      - {subject: ac, expect: [a]}
  - id: commit-in-condition-fails-the-search
    clauses: [pcre2/verb-contexts.condition]
    dialects: [pcre1]
    pattern: '(?(?=a(*COMMIT)b)ab|ac)'
    subjects:
      - {subject: ac, expect: no-match}
      - {subject: ab, expect: [ab]}
  - id: commit-in-condition-fails-the-search-when-unoptimised
    clauses: [pcre2/verb-contexts.condition]
    dialects: [pcre1]
    pattern: '(*NO_START_OPT)(?(?=a(*COMMIT)b)ab|ac)'
    subjects:
      - {subject: ac, expect: no-match}
      - {subject: ab, expect: [ab]}
  - id: then-makes-lookahead-false
    clauses: [pcre2/verb-contexts.then-in-assertion]
    pattern: '^.*?(?=a(*THEN)b)'
    subject: acab
    expect: [ac]
  - id: then-stops-a-lookahead-growing
    clauses: [pcre2/verb-contexts.then-in-assertion]
    pattern: '^.*?(?=a+?(*THEN)b)'
    subjects:
      - {subject: aab, expect: [{at: 0, text: a}]}
  - id: then-leaves-lookahead-in-pcre1
    clauses: [pcre2/verb-contexts.then-in-assertion]
    dialects: [pcre1]
    pattern: '^.*?(?=a(*THEN)b)'
    subjects:
      - {subject: acab, expect: no-match}
      - {subject: ab, expect: [{at: 0, text: ''}]}
  - id: then-tries-next-branch-of-lookahead
    clauses: [pcre2/verb-contexts.then-in-assertion]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?=a(*THEN)b|(a))'
    subject: ac
    expect: [{at: 0, text: ''}, a]
  - id: then-leaves-a-branch-of-lookahead-that-could-match
    clauses: [pcre2/verb-contexts.then-in-assertion]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?=a+(*THEN)ab|(a))'
    subjects:
      - {subject: aab, expect: [{at: 0, text: ''}, {at: 0, text: a}]}
  - id: then-makes-negative-lookahead-true
    clauses: [pcre2/verb-contexts.then-in-assertion]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(?!a+(*THEN)ab)'
    subject: aab
    expect: [{at: 0, text: ''}]
  - id: commit-in-non-atomic-lookahead
    clauses: [pcre2/verb-contexts.non-atomic]
    pattern: '(?*a(*COMMIT))ab|ac'
    subjects:
      - {subject: ac, expect: no-match}
      - {subject: ab, expect: [ab]}
  - id: commit-in-non-atomic-lookahead-when-unoptimised
    clauses: [pcre2/verb-contexts.non-atomic]
    pattern: '(*NO_START_OPT)(?*a(*COMMIT))ab|ac'
    subjects:
      - {subject: ac, expect: no-match}
      - {subject: ab, expect: [ab]}
  - id: commit-in-scan
    clauses: [pcre2/verb-contexts.non-atomic]
    dialects: [pcre2@10.47]
    pattern: '(a)(*scs:(1)a(*COMMIT))b|ac'
    subjects:
      - {subject: ac, expect: no-match}
      - {subject: ab, expect: [ab, a]}
  - id: commit-in-scan-when-unoptimised
    clauses: [pcre2/verb-contexts.non-atomic]
    dialects: [pcre2@10.47]
    pattern: '(*NO_START_OPT)(a)(*scs:(1)a(*COMMIT))b|ac'
    subjects:
      - {subject: ac, expect: no-match}
      - {subject: ab, expect: [ab, a]}
  - id: accept-ends-only-the-call
    clauses: [pcre2/verb-contexts.accept-in-call]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?1)c(?(DEFINE)(a(*ACCEPT)b))'
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: abc, expect: no-match}
      - {subject: a, expect: no-match}
  - id: accept-ends-a-call-for-good
    clauses: [pcre2/verb-contexts.accept-in-call]
    pattern: '^(?1)z(x(*ACCEPT)|xy){0}'
    note: The manual leaves this open. Both releases, with and without the JIT, never re-enter the call.
    subjects:
      - {subject: xyz, expect: no-match}
      - {subject: xz, expect: [xz]}
  - id: accept-in-call-then-in-place
    clauses: [pcre2/verb-contexts.accept-in-call]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?1)-(a(*ACCEPT)b)c'
    subject: 'a-a'
    expect: ['a-a', {at: 2, text: a}]
  - id: accept-ends-only-the-recursion
    clauses: [pcre2/verb-contexts.accept-in-call]
    pattern: '<(?:a(*ACCEPT)|(?R))>'
    subjects:
      - {subject: '<<a>', expect: ['<<a>']}
      - {subject: '<a>', expect: ['<a']}
  - id: accept-in-assertion-in-call
    clauses: [pcre2/verb-contexts.accept-in-call]
    pattern: '(?1)c((?=a(*ACCEPT))ab){0}'
    subjects:
      - {subject: abc, expect: [abc]}
      - {subject: ac, expect: no-match}
  - id: commit-fails-only-the-call
    clauses: [pcre2/verb-contexts.verbs-in-call]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?:(?1)|ac)(a(*COMMIT)b|ac-){0}'
    subjects:
      - {subject: ac, expect: [ac]}
      - {subject: 'ac-', expect: [ac]}
      - {subject: ab, expect: [ab]}
  - id: prune-fails-only-the-call
    clauses: [pcre2/verb-contexts.verbs-in-call]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?:(?1)|a)(a(*PRUNE)b){0}'
    subject: ac
    expect: [a]
  - id: prune-fails-a-call-that-could-match
    clauses: [pcre2/verb-contexts.verbs-in-call]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?:(?1)|a)(a+(*PRUNE)ab){0}'
    subjects:
      - {subject: aab, expect: [{at: 0, text: a}]}
  - id: skip-fails-only-the-call
    clauses: [pcre2/verb-contexts.verbs-in-call]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?1)(?(DEFINE)(aa(*SKIP)b))'
    subject: aaab
    expect: [aab]
  - id: skip-fails-a-call-that-could-match
    clauses: [pcre2/verb-contexts.verbs-in-call]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '(?:(?1)|a)(a+(*SKIP)ab){0}'
    subjects:
      - {subject: aab, expect: [{at: 0, text: a}]}
  - id: commit-in-re-entered-call
    clauses: [pcre2/verb-contexts.verbs-in-call]
    pattern: '(?:(?1)x|ab)(a(*COMMIT)){0}'
    subject: ab
    expect: [ab]
  - id: commit-hides-later-branches-of-a-re-entered-call
    clauses: [pcre2/verb-contexts.verbs-in-call]
    pattern: '(?:(?1)b|a)(a(*COMMIT)|ac){0}'
    subjects:
      - {subject: acb, expect: [a]}
      - {subject: ab, expect: [ab]}
  - id: then-fails-the-call
    clauses: [pcre2/verb-contexts.then-in-call]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^.*?(?1)(?(DEFINE)(a(*THEN)b))'
    subject: acab
    expect: [acab]
  - id: then-fails-a-call-that-could-match
    clauses: [pcre2/verb-contexts.then-in-call]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(.*?)(?2)(?(DEFINE)(a+?(*THEN)b))'
    subjects:
      - {subject: aab, expect: [aab, {at: 0, text: a}]}
  - id: then-tries-next-branch-of-called-group
    clauses: [pcre2/verb-contexts.then-in-call]
    pattern: '^(?1)$(?(DEFINE)(a+(*THEN)ab|aab))'
    subjects:
      - {subject: aab, expect: [aab]}
      - {subject: aaab, expect: no-match}
  - id: then-tries-next-branch-within-called-group
    clauses: [pcre2/verb-contexts.then-in-call]
    dialects: [pcre1, pcre2@10.42, pcre2@10.47]
    pattern: '^(?1)$(?(DEFINE)((?:a+(*THEN)ab|aab)))'
    subjects:
      - {subject: aab, expect: [aab]}
      - {subject: aaab, expect: no-match}
