format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: word-boundaries-enclose-a-whole-word
    clauses:
      - gregex/simple-assertions.boundary
      - gregex/simple-assertions.boundary-between-characters
      - squeak/backslash.boundary
      - squeak/backslash.boundary-between-characters
      - glock/backslash.boundary
      - java/boundaries.word
      - re2/anchors.word-boundary
      - ecmascript/assertions.boundary
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '\bcat\b'
    subjects:
      - {subject: 'a cat.', expect: [cat]}
      - {subject: 'concat cat', expect: [{at: 7, text: cat}]}
      - {subject: "-cat\n", expect: [cat]}
      - {subject: cats, expect: no-match}
      - {subject: bobcat, expect: no-match}
      - {subject: '_cat', expect: no-match}
      - {subject: cat9, expect: no-match}
  - id: word-boundary-consumes-nothing
    clauses:
      - gregex/simple-assertions.assertions-consume-nothing
      - gregex/simple-assertions.boundary
      - squeak/backslash.assertions-consume-nothing
      - squeak/backslash.boundary
      - glock/backslash.assertions-consume-nothing
      - glock/backslash.boundary
      - java/boundaries.word
      - ecmascript/assertions.boundary
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: 'a(\b)\b-'
    subjects:
      - {subject: 'a-', expect: ['a-', {at: 1, text: ''}]}
      - {subject: 'a -', expect: no-match}
      - {subject: 'ab-', expect: no-match}
  - id: first-word-boundary-needs-a-word-character
    clauses:
      - gregex/simple-assertions.boundary
      - gregex/simple-assertions.boundary-at-ends
      - squeak/backslash.boundary
      - squeak/backslash.boundary-at-ends
      - glock/backslash.boundary
      - java/boundaries.word
      - re2/anchors.word-boundary
      - ecmascript/assertions.boundary
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '\b'
    subjects:
      - {subject: a, expect: [{at: 0, text: ''}]}
      - {subject: '  a', expect: [{at: 2, text: ''}]}
      - {subject: '_', expect: [{at: 0, text: ''}]}
      - {subject: '', expect: no-match}
      - {subject: " -\n", expect: no-match}
  - id: word-boundary-at-the-end-needs-a-word-character
    clauses:
      - gregex/simple-assertions.boundary-at-ends
      - squeak/backslash.boundary-at-ends
      - java/boundaries.word
      - re2/anchors.word-boundary
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2]
    pattern: '\b\z'
    subjects:
      - {subject: a, expect: [{at: 1, text: ''}]}
      - {subject: '1', expect: [{at: 1, text: ''}]}
      - {subject: 'a-', expect: no-match}
      - {subject: '', expect: no-match}
  - id: word-boundary-never-parts-two-of-a-kind
    clauses:
      - gregex/simple-assertions.boundary-between-characters
      - gregex/simple-assertions.boundary
      - squeak/backslash.boundary-between-characters
      - squeak/backslash.boundary
      - glock/backslash.boundary
      - re2/anchors.word-boundary
      - ecmascript/assertions.boundary
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '.\b.'
    subjects:
      - {subject: 'a-', expect: ['a-']}
      - {subject: '-a', expect: ['-a']}
      - {subject: ab, expect: no-match}
      - {subject: 'a_', expect: no-match}
      - {subject: '--', expect: no-match}
  - id: non-boundary-holds-inside-a-word
    clauses:
      - gregex/simple-assertions.non-boundary
      - squeak/backslash.non-boundary
      - glock/backslash.non-boundary
      - java/boundaries.not-word
      - re2/anchors.not-word-boundary
      - ecmascript/assertions.non-boundary
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '\Bcat\B'
    subjects:
      - {subject: concats, expect: [cat]}
      - {subject: cat, expect: no-match}
      - {subject: cats, expect: no-match}
      - {subject: bobcat, expect: no-match}
  - id: non-boundary-holds-between-non-word-characters
    clauses:
      - gregex/simple-assertions.non-boundary
      - gregex/simple-assertions.boundary-between-characters
      - squeak/backslash.non-boundary
      - squeak/backslash.boundary-between-characters
      - glock/backslash.non-boundary
      - java/boundaries.not-word
      - re2/anchors.not-word-boundary
      - ecmascript/assertions.non-boundary
      - ecmascript/assertions.boundary
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '-\B-'
    subjects:
      - {subject: '--', expect: ['--']}
      - {subject: '-a-', expect: no-match}
  - id: first-non-boundary-may-be-at-an-end
    clauses:
      - gregex/simple-assertions.non-boundary
      - gregex/simple-assertions.boundary-at-ends
      - gregex/simple-assertions.assertions-consume-nothing
      - squeak/backslash.non-boundary
      - squeak/backslash.boundary-at-ends
      - squeak/backslash.assertions-consume-nothing
      - glock/backslash.non-boundary
      - glock/backslash.assertions-consume-nothing
      - java/boundaries.not-word
      - re2/anchors.not-word-boundary
      - ecmascript/assertions.non-boundary
      - ecmascript/assertions.boundary
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '\B'
    subjects:
      - {subject: '', expect: ['']}
      - {subject: '-', expect: [{at: 0, text: ''}]}
      - {subject: ab, expect: [{at: 1, text: ''}]}
      - {subject: 'a-', expect: [{at: 2, text: ''}]}
      - {subject: a, expect: no-match}
      - {subject: 'a b', expect: no-match}
  - id: boundary-and-non-boundary-never-hold-together
    clauses:
      - gregex/simple-assertions.boundary
      - gregex/simple-assertions.non-boundary
      - squeak/backslash.boundary
      - squeak/backslash.non-boundary
      - glock/backslash.boundary
      - glock/backslash.non-boundary
      - java/boundaries.word
      - re2/anchors.word-boundary
      - ecmascript/assertions.boundary
      - ecmascript/assertions.non-boundary
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '\b\B'
    subjects:
      - {subject: 'ab - c', expect: no-match}
      - {subject: '', expect: no-match}
  - id: repeat-gives-back-characters-to-reach-a-non-boundary
    clauses:
      - gregex/simple-assertions.non-boundary
      - squeak/backslash.non-boundary
      - glock/backslash.non-boundary
      - java/boundaries.not-word
      - re2/anchors.not-word-boundary
      - ecmascript/assertions.non-boundary
    dialects:
      - gregex
      - squeak
      - glock
      - pcre1
      - pcre2@10.42
      - pcre2@10.47
      - java@17
      - re2
      - ecmascript
      - ecmascript-u
      - ecmascript-v
    pattern: '\w+\B'
    subjects:
      - {subject: abc, expect: [ab]}
      - {subject: 'a b', expect: no-match}
  - id: word-boundary-sees-text-before-the-start-offset
    clauses:
      - gregex/simple-assertions.boundary
      - gregex/simple-assertions.boundary-between-characters
      - glock/backslash.boundary
      - java/boundaries.word
      - re2/anchors.word-boundary
      - ecmascript/assertions.boundary
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '\bb'
    subjects:
      - {subject: ab, start: 1, expect: no-match}
      - {subject: '-b', start: 1, expect: [b]}
      - {subject: 'ab b', start: 1, expect: [{at: 3, text: b}]}
      - {subject: 'bb b', start: 1, expect: [{at: 3, text: b}]}
  - id: non-boundary-sees-text-before-the-start-offset
    clauses:
      - gregex/simple-assertions.non-boundary
      - glock/backslash.non-boundary
      - java/boundaries.not-word
      - re2/anchors.not-word-boundary
      - ecmascript/assertions.non-boundary
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '\Bb'
    subjects:
      - {subject: ab, start: 1, expect: [b]}
      - {subject: '-b', start: 1, expect: no-match}
      - {subject: abab, start: 2, expect: [{at: 3, text: b}]}
  - id: word-boundary-ignores-notbol-and-noteol
    clauses:
      - gregex/simple-assertions.boundary-at-ends
      - gregex/simple-assertions.boundary
      - squeak/backslash.boundary-at-ends
      - squeak/backslash.boundary
      - glock/backslash.boundary
    pattern: '\ba\b'
    flags: [notbol, noteol]
    subjects:
      - {subject: a, expect: [a]}
      - {subject: aa, expect: no-match}
  - id: wide-letter-is-no-word-character-for-a-boundary
    clauses:
      - gregex/simple-assertions.boundary-between-characters
      - gregex/simple-assertions.boundary
      - gregex/character-types.high-characters
      - glock/backslash.boundary
      - re2/anchors.word-boundary
      - ecmascript/assertions.boundary
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '\ba\b'
    subjects:
      - {subject: "\xE9a\xE9", expect: [a]}
      - {subject: "\u0141a\u0141", expect: [a]}
      - {subject: "\u0141ab", expect: no-match}
      - {subject: 'baé', expect: no-match}
  - id: wide-letters-alone-have-no-boundary
    clauses:
      - gregex/simple-assertions.boundary-at-ends
      - gregex/simple-assertions.boundary
      - gregex/character-types.high-characters
      - glock/backslash.boundary
      - re2/anchors.word-boundary
      - ecmascript/assertions.boundary
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47, re2, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '\b'
    subjects:
      - {subject: "\xE9 \u03B1\u0660", expect: no-match}
      - {subject: "\u0100a", expect: [{at: 1, text: ''}]}
  - id: high-byte-is-no-word-character-for-a-boundary
    clauses:
      - gregex/simple-assertions.boundary-between-characters
      - gregex/simple-assertions.boundary
      - squeak/backslash.boundary-between-characters
      - squeak/backslash.boundary
      - glock/backslash.boundary
    mode: bytes
    pattern: 'caf\b'
    subjects:
      - {subject: "caf\xE9", expect: [caf]}
      - {subject: cafe, expect: no-match}
  - id: word-boundary-works-inside-a-lookbehind
    clauses:
      - gregex/simple-assertions.assertions-consume-nothing
      - gregex/simple-assertions.boundary
      - squeak/backslash.assertions-consume-nothing
      - squeak/backslash.boundary
      - glock/backslash.assertions-consume-nothing
      - glock/backslash.boundary
      - java/boundaries.word
      - ecmascript/assertions.boundary
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, java@17, ecmascript, ecmascript-u, ecmascript-v]
    pattern: '(?<=\ba)b'
    subjects:
      - {subject: ab, expect: [b]}
      - {subject: '-ab', expect: [b]}
      - {subject: aab, expect: no-match}
  - id: assertion-escapes-are-letters-in-a-class
    clauses: [gregex/simple-assertions.no-assertions-in-class, glock/backslash.no-assertions-in-class]
    dialects: [gregex, glock, pcre1]
    pattern: '[\A\B\Z\z]+'
    subjects:
      - {subject: ABZz, expect: [ABZz]}
      - {subject: 'a\', expect: no-match}
      - {subject: '', expect: no-match}
  - id: search-start-escape-is-a-letter-in-a-class
    clauses: [gregex/simple-assertions.no-assertions-in-class, glock/backslash.no-assertions-in-class]
    dialects: [gregex, glock, pcre1]
    pattern: '[\G]'
    subjects:
      - {subject: aG, expect: [G]}
      - {subject: a, expect: no-match}
  - id: subject-start-escape-in-a-class-is-rejected
    clauses: [squeak/backslash.no-assertions-in-class]
    dialects: [squeak, pcre2@10.42, pcre2@10.47]
    pattern: '[\A]'
    expect: error
  - id: non-boundary-escape-in-a-class-is-rejected
    clauses: [squeak/backslash.no-assertions-in-class]
    dialects: [squeak, pcre2@10.42, pcre2@10.47]
    pattern: '[\B]'
    expect: error
  - id: final-newline-escape-in-a-class-is-rejected
    clauses: [squeak/backslash.no-assertions-in-class]
    dialects: [squeak, pcre2@10.42, pcre2@10.47]
    pattern: '[\Z]'
    expect: error
  - id: subject-end-escape-in-a-class-is-rejected
    clauses: [squeak/backslash.no-assertions-in-class]
    dialects: [squeak, pcre2@10.42, pcre2@10.47]
    pattern: '[\z]'
    expect: error
  - id: assertion-escapes-may-stand-beside-a-class
    clauses: [squeak/backslash.no-assertions-in-class]
    dialects: [squeak, pcre2@10.42, pcre2@10.47]
    pattern: '\A[a]\B[b]\z'
    subjects:
      - {subject: ab, expect: [ab]}
      - {subject: Aab, expect: no-match}
