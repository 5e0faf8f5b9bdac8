# The subject ends inside a lazy count (1), inside a greedy one (2), or before an item with none (3).
format: 1
dialects: [pcre2@10.42, pcre2@10.47]
cases:
  - id: subject-ends-in-repeat-of-letter
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1a{2,3}?(?!)|2a{2,3}|3a)'
    subjects:
      - {subject: '1a', expect: {partial: '1a'}}
      - {subject: '1aa', expect: {partial: '1aa'}}
      - {subject: '1aaa', expect: no-match}
      - {subject: '2aa', expect: {partial: '2aa'}}
      - {subject: '2aaa', expect: ['2aaa']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-caseless-letter
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    flags: [caseless]
    operation: partial
    pattern: '^(?:1a{2,3}?(?!)|2a{2,3}|3a)'
    subjects:
      - {subject: '1a', expect: {partial: '1a'}}
      - {subject: '1aA', expect: {partial: '1aA'}}
      - {subject: '1aAa', expect: no-match}
      - {subject: '2aA', expect: {partial: '2aA'}}
      - {subject: '2aAa', expect: ['2aAa']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-wide-letter
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1é{2,3}?(?!)|2é{2,3}|3é)'
    subjects:
      - {subject: '1é', expect: {partial: '1é'}}
      - {subject: '1éé', expect: {partial: '1éé'}}
      - {subject: '1ééé', expect: no-match}
      - {subject: '2éé', expect: {partial: '2éé'}}
      - {subject: '2ééé', expect: ['2ééé']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-caseless-wide-letter
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    flags: [caseless]
    operation: partial
    pattern: '^(?:1é{2,3}?(?!)|2é{2,3}|3é)'
    subjects:
      - {subject: '1é', expect: {partial: '1é'}}
      - {subject: '1éÉ', expect: {partial: '1éÉ'}}
      - {subject: '1éÉé', expect: no-match}
      - {subject: '2éÉ', expect: {partial: '2éÉ'}}
      - {subject: '2éÉé', expect: ['2éÉé']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-caseless-letter-of-two-widths
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    flags: [caseless]
    operation: partial
    pattern: '^(?:1Ⱥ{2,3}?(?!)|2Ⱥ{2,3}|3Ⱥ)'
    subjects:
      - {subject: '1ⱥ', expect: {partial: '1ⱥ'}}
      - {subject: '1ⱥȺ', expect: {partial: '1ⱥȺ'}}
      - {subject: '1ⱥȺⱥ', expect: no-match}
      - {subject: '2ⱥȺ', expect: {partial: '2ⱥȺ'}}
      - {subject: '2ⱥȺⱥ', expect: ['2ⱥȺⱥ']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-letter-of-three-cases
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    flags: [caseless]
    operation: partial
    pattern: '^(?:1k{2,3}?(?!)|2k{2,3}|3k)'
    subjects:
      - {subject: '1k', expect: {partial: '1k'}}
      - {subject: '1kK', expect: {partial: '1kK'}}
      - {subject: '1kKK', expect: no-match}
      - {subject: '2kK', expect: {partial: '2kK'}}
      - {subject: '2kKK', expect: ['2kKK']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-caseless-high-byte
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    flags: [caseless, ucp]
    operation: partial
    pattern: '^(?:1é{2,3}?(?!)|2é{2,3}|3é)'
    subjects:
      - {subject: '1é', expect: {partial: '1é'}}
      - {subject: '1éÉ', expect: {partial: '1éÉ'}}
      - {subject: '1éÉé', expect: no-match}
      - {subject: '2éÉ', expect: {partial: '2éÉ'}}
      - {subject: '2éÉé', expect: ['2éÉé']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-negated-letter
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1[^a]{2,3}?(?!)|2[^a]{2,3}|3[^a])'
    subjects:
      - {subject: '1b', expect: {partial: '1b'}}
      - {subject: '1bé', expect: {partial: '1bé'}}
      - {subject: "1bé\x00", expect: no-match}
      - {subject: '2bé', expect: {partial: '2bé'}}
      - {subject: "2bé\x00", expect: ["2bé\x00"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-negated-letter-in-bytes
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    operation: partial
    pattern: '^(?:1[^a]{2,3}?(?!)|2[^a]{2,3}|3[^a])'
    subjects:
      - {subject: '1b', expect: {partial: '1b'}}
      - {subject: '1bé', expect: {partial: '1bé'}}
      - {subject: "1bé\x00", expect: no-match}
      - {subject: '2bé', expect: {partial: '2bé'}}
      - {subject: "2bé\x00", expect: ["2bé\x00"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-caseless-negated-letter
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    flags: [caseless]
    operation: partial
    pattern: '^(?:1[^a]{2,3}?(?!)|2[^a]{2,3}|3[^a])'
    subjects:
      - {subject: '1b', expect: {partial: '1b'}}
      - {subject: '1bé', expect: {partial: '1bé'}}
      - {subject: "1bé\x00", expect: no-match}
      - {subject: '2bé', expect: {partial: '2bé'}}
      - {subject: "2bé\x00", expect: ["2bé\x00"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-caseless-negated-letter-in-bytes
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    flags: [caseless]
    operation: partial
    pattern: '^(?:1[^a]{2,3}?(?!)|2[^a]{2,3}|3[^a])'
    subjects:
      - {subject: '1b', expect: {partial: '1b'}}
      - {subject: '1bé', expect: {partial: '1bé'}}
      - {subject: "1bé\x00", expect: no-match}
      - {subject: '2bé', expect: {partial: '2bé'}}
      - {subject: "2bé\x00", expect: ["2bé\x00"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-caseless-negated-wide-letter
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    flags: [caseless, ucp]
    operation: partial
    pattern: '^(?:1[^é]{2,3}?(?!)|2[^é]{2,3}|3[^é])'
    subjects:
      - {subject: '1b', expect: {partial: '1b'}}
      - {subject: '1bĀ', expect: {partial: '1bĀ'}}
      - {subject: '1bĀb', expect: no-match}
      - {subject: '2bĀ', expect: {partial: '2bĀ'}}
      - {subject: '2bĀb', expect: ['2bĀb']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-caseless-negated-wide-letter-in-bytes
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    flags: [caseless, ucp]
    operation: partial
    pattern: '^(?:1[^é]{2,3}?(?!)|2[^é]{2,3}|3[^é])'
    subjects:
      - {subject: '1b', expect: {partial: '1b'}}
      - {subject: "1b\x00", expect: {partial: "1b\x00"}}
      - {subject: "1b\x00b", expect: no-match}
      - {subject: "2b\x00", expect: {partial: "2b\x00"}}
      - {subject: "2b\x00b", expect: ["2b\x00b"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-negated-letter-of-three-cases
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    flags: [caseless]
    operation: partial
    pattern: '^(?:1[^k]{2,3}?(?!)|2[^k]{2,3}|3[^k])'
    subjects:
      - {subject: '1b', expect: {partial: '1b'}}
      - {subject: '1bĀ', expect: {partial: '1bĀ'}}
      - {subject: '1bĀb', expect: no-match}
      - {subject: '2bĀ', expect: {partial: '2bĀ'}}
      - {subject: '2bĀb', expect: ['2bĀb']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-dot
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1.{2,3}?(?!)|2.{2,3}|3.)'
    subjects:
      - {subject: '1a', expect: {partial: '1a'}}
      - {subject: '1a€', expect: {partial: '1a€'}}
      - {subject: "1a€\r", expect: no-match}
      - {subject: '2a€', expect: {partial: '2a€'}}
      - {subject: "2a€\r", expect: ["2a€\r"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-dot-in-bytes
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    operation: partial
    pattern: '^(?:1.{2,3}?(?!)|2.{2,3}|3.)'
    subjects:
      - {subject: '1a', expect: {partial: '1a'}}
      - {subject: '1aÿ', expect: {partial: '1aÿ'}}
      - {subject: "1aÿ\r", expect: no-match}
      - {subject: '2aÿ', expect: {partial: '2aÿ'}}
      - {subject: "2aÿ\r", expect: ["2aÿ\r"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-dot-with-crlf-newline
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    flags: [newline_crlf]
    operation: partial
    pattern: '^(?:1.{2,3}?(?!)|2.{2,3}|3.)'
    subjects:
      - {subject: "1\n", expect: {partial: "1\n"}}
      - {subject: "1\n€", expect: {partial: "1\n€"}}
      - {subject: "1\n€\r", expect: {partial: "1\n€\r"}}
      - {subject: "2\n€", expect: {partial: "2\n€"}}
      - {subject: "2\n€\r", expect: {partial: "2\n€\r"}}
      - {subject: '3', expect: {partial: '3'}}
      - {subject: "1\n\r", expect: {partial: "1\n\r"}}
      - {subject: "3\r", expect: {partial: "3\r"}}
  - id: subject-ends-in-repeat-of-dot-with-crlf-newline-in-bytes
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    flags: [newline_crlf]
    operation: partial
    pattern: '^(?:1.{2,3}?(?!)|2.{2,3}|3.)'
    subjects:
      - {subject: "1\n", expect: {partial: "1\n"}}
      - {subject: "1\nÿ", expect: {partial: "1\nÿ"}}
      - {subject: "1\nÿ\r", expect: {partial: "1\nÿ\r"}}
      - {subject: "2\nÿ", expect: {partial: "2\nÿ"}}
      - {subject: "2\nÿ\r", expect: {partial: "2\nÿ\r"}}
      - {subject: '3', expect: {partial: '3'}}
      - {subject: "1\n\r", expect: {partial: "1\n\r"}}
      - {subject: "3\r", expect: {partial: "3\r"}}
  - id: subject-ends-in-repeat-of-dot-with-any-newline
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    flags: [newline_any]
    operation: partial
    pattern: '^(?:1.{2,3}?(?!)|2.{2,3}|3.)'
    subjects:
      - {subject: '1a', expect: {partial: '1a'}}
      - {subject: '1a€', expect: {partial: '1a€'}}
      - {subject: '1a€a', expect: no-match}
      - {subject: '2a€', expect: {partial: '2a€'}}
      - {subject: '2a€a', expect: ['2a€a']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-dot-with-any-newline-in-bytes
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    flags: [newline_any]
    operation: partial
    pattern: '^(?:1.{2,3}?(?!)|2.{2,3}|3.)'
    subjects:
      - {subject: '1a', expect: {partial: '1a'}}
      - {subject: '1aÿ', expect: {partial: '1aÿ'}}
      - {subject: '1aÿa', expect: no-match}
      - {subject: '2aÿ', expect: {partial: '2aÿ'}}
      - {subject: '2aÿa', expect: ['2aÿa']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-dotall-dot
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    flags: [dotall]
    operation: partial
    pattern: '^(?:1.{2,3}?(?!)|2.{2,3}|3.)'
    subjects:
      - {subject: "1\n", expect: {partial: "1\n"}}
      - {subject: "1\n€", expect: {partial: "1\n€"}}
      - {subject: "1\n€a", expect: no-match}
      - {subject: "2\n€", expect: {partial: "2\n€"}}
      - {subject: "2\n€a", expect: ["2\n€a"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-dotall-dot-in-bytes
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    flags: [dotall]
    operation: partial
    pattern: '^(?:1.{2,3}?(?!)|2.{2,3}|3.)'
    subjects:
      - {subject: "1\n", expect: {partial: "1\n"}}
      - {subject: "1\nÿ", expect: {partial: "1\nÿ"}}
      - {subject: "1\nÿa", expect: no-match}
      - {subject: "2\nÿ", expect: {partial: "2\nÿ"}}
      - {subject: "2\nÿa", expect: ["2\nÿa"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-single-byte
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    operation: partial
    pattern: '^(?:1\C{2,3}?(?!)|2\C{2,3}|3\C)'
    subjects:
      - {subject: "1\n", expect: {partial: "1\n"}}
      - {subject: "1\nÿ", expect: {partial: "1\nÿ"}}
      - {subject: "1\nÿa", expect: no-match}
      - {subject: "2\nÿ", expect: {partial: "2\nÿ"}}
      - {subject: "2\nÿa", expect: ["2\nÿa"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-class
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1[a-cÿ]{2,3}?(?!)|2[a-cÿ]{2,3}|3[a-cÿ])'
    subjects:
      - {subject: '1a', expect: {partial: '1a'}}
      - {subject: '1aÿ', expect: {partial: '1aÿ'}}
      - {subject: '1aÿc', expect: no-match}
      - {subject: '2aÿ', expect: {partial: '2aÿ'}}
      - {subject: '2aÿc', expect: ['2aÿc']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-class-in-bytes
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    operation: partial
    pattern: '^(?:1[a-cÿ]{2,3}?(?!)|2[a-cÿ]{2,3}|3[a-cÿ])'
    subjects:
      - {subject: '1a', expect: {partial: '1a'}}
      - {subject: '1aÿ', expect: {partial: '1aÿ'}}
      - {subject: '1aÿc', expect: no-match}
      - {subject: '2aÿ', expect: {partial: '2aÿ'}}
      - {subject: '2aÿc', expect: ['2aÿc']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-negated-class
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1[^a-c]{2,3}?(?!)|2[^a-c]{2,3}|3[^a-c])'
    subjects:
      - {subject: '1Ā', expect: {partial: '1Ā'}}
      - {subject: '1Āÿ', expect: {partial: '1Āÿ'}}
      - {subject: '1Āÿ`', expect: no-match}
      - {subject: '2Āÿ', expect: {partial: '2Āÿ'}}
      - {subject: '2Āÿ`', expect: ['2Āÿ`']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-negated-class-in-bytes
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    operation: partial
    pattern: '^(?:1[^a-c]{2,3}?(?!)|2[^a-c]{2,3}|3[^a-c])'
    subjects:
      - {subject: '1d', expect: {partial: '1d'}}
      - {subject: '1dÿ', expect: {partial: '1dÿ'}}
      - {subject: "1dÿ\x00", expect: no-match}
      - {subject: '2dÿ', expect: {partial: '2dÿ'}}
      - {subject: "2dÿ\x00", expect: ["2dÿ\x00"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-wide-class
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1[aĀ-Ă]{2,3}?(?!)|2[aĀ-Ă]{2,3}|3[aĀ-Ă])'
    subjects:
      - {subject: '1Ā', expect: {partial: '1Ā'}}
      - {subject: '1Āa', expect: {partial: '1Āa'}}
      - {subject: '1ĀaĂ', expect: no-match}
      - {subject: '2Āa', expect: {partial: '2Āa'}}
      - {subject: '2ĀaĂ', expect: ['2ĀaĂ']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-class-with-property
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1[\p{Lu}1]{2,3}?(?!)|2[\p{Lu}1]{2,3}|3[\p{Lu}1])'
    subjects:
      - {subject: '1Ā', expect: {partial: '1Ā'}}
      - {subject: '1Ā1', expect: {partial: '1Ā1'}}
      - {subject: '1Ā1É', expect: no-match}
      - {subject: '2Ā1', expect: {partial: '2Ā1'}}
      - {subject: '2Ā1É', expect: ['2Ā1É']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-class-with-property-in-bytes
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    operation: partial
    pattern: '^(?:1[\p{Lu}1]{2,3}?(?!)|2[\p{Lu}1]{2,3}|3[\p{Lu}1])'
    subjects:
      - {subject: '1A', expect: {partial: '1A'}}
      - {subject: '1A1', expect: {partial: '1A1'}}
      - {subject: '1A1É', expect: no-match}
      - {subject: '2A1', expect: {partial: '2A1'}}
      - {subject: '2A1É', expect: ['2A1É']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-extended-class
    dialects: [pcre2@10.47]
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1(?[\p{L}-\p{Lu}]){2,3}?(?!)|2(?[\p{L}-\p{Lu}]){2,3}|3(?[\p{L}-\p{Lu}]))'
    subjects:
      - {subject: '1ā', expect: {partial: '1ā'}}
      - {subject: '1āa', expect: {partial: '1āa'}}
      - {subject: '1āaª', expect: no-match}
      - {subject: '2āa', expect: {partial: '2āa'}}
      - {subject: '2āaª', expect: ['2āaª']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-extended-class-in-bytes
    dialects: [pcre2@10.47]
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    operation: partial
    pattern: '^(?:1(?[\p{L}-\p{Lu}]){2,3}?(?!)|2(?[\p{L}-\p{Lu}]){2,3}|3(?[\p{L}-\p{Lu}]))'
    subjects:
      - {subject: '1é', expect: {partial: '1é'}}
      - {subject: '1éa', expect: {partial: '1éa'}}
      - {subject: '1éaª', expect: no-match}
      - {subject: '2éa', expect: {partial: '2éa'}}
      - {subject: '2éaª', expect: ['2éaª']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-digit
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\d{2,3}?(?!)|2\d{2,3}|3\d)'
    subjects:
      - {subject: '10', expect: {partial: '10'}}
      - {subject: '109', expect: {partial: '109'}}
      - {subject: '1090', expect: no-match}
      - {subject: '209', expect: {partial: '209'}}
      - {subject: '2090', expect: ['2090']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-digit-in-bytes
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    operation: partial
    pattern: '^(?:1\d{2,3}?(?!)|2\d{2,3}|3\d)'
    subjects:
      - {subject: '10', expect: {partial: '10'}}
      - {subject: '109', expect: {partial: '109'}}
      - {subject: '1090', expect: no-match}
      - {subject: '209', expect: {partial: '209'}}
      - {subject: '2090', expect: ['2090']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-non-digit
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\D{2,3}?(?!)|2\D{2,3}|3\D)'
    subjects:
      - {subject: '1٠', expect: {partial: '1٠'}}
      - {subject: '1٠/', expect: {partial: '1٠/'}}
      - {subject: '1٠/ÿ', expect: no-match}
      - {subject: '2٠/', expect: {partial: '2٠/'}}
      - {subject: '2٠/ÿ', expect: ['2٠/ÿ']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-non-digit-in-bytes
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    operation: partial
    pattern: '^(?:1\D{2,3}?(?!)|2\D{2,3}|3\D)'
    subjects:
      - {subject: '1:', expect: {partial: '1:'}}
      - {subject: '1:/', expect: {partial: '1:/'}}
      - {subject: '1:/ÿ', expect: no-match}
      - {subject: '2:/', expect: {partial: '2:/'}}
      - {subject: '2:/ÿ', expect: ['2:/ÿ']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-space
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\s{2,3}?(?!)|2\s{2,3}|3\s)'
    subjects:
      - {subject: '1 ', expect: {partial: '1 '}}
      - {subject: "1 \t", expect: {partial: "1 \t"}}
      - {subject: "1 \t\r", expect: no-match}
      - {subject: "2 \t", expect: {partial: "2 \t"}}
      - {subject: "2 \t\r", expect: ["2 \t\r"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-space-in-bytes
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    operation: partial
    pattern: '^(?:1\s{2,3}?(?!)|2\s{2,3}|3\s)'
    subjects:
      - {subject: '1 ', expect: {partial: '1 '}}
      - {subject: "1 \t", expect: {partial: "1 \t"}}
      - {subject: "1 \t\r", expect: no-match}
      - {subject: "2 \t", expect: {partial: "2 \t"}}
      - {subject: "2 \t\r", expect: ["2 \t\r"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-non-space
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\S{2,3}?(?!)|2\S{2,3}|3\S)'
    subjects:
      - {subject: "1\u2003", expect: {partial: "1\u2003"}}
      - {subject: "1\u2003a", expect: {partial: "1\u2003a"}}
      - {subject: "1\u2003aÿ", expect: no-match}
      - {subject: "2\u2003a", expect: {partial: "2\u2003a"}}
      - {subject: "2\u2003aÿ", expect: ["2\u2003aÿ"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-non-space-in-bytes
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    operation: partial
    pattern: '^(?:1\S{2,3}?(?!)|2\S{2,3}|3\S)'
    subjects:
      - {subject: "1\xA0", expect: {partial: "1\xA0"}}
      - {subject: "1\xA0a", expect: {partial: "1\xA0a"}}
      - {subject: "1\xA0aÿ", expect: no-match}
      - {subject: "2\xA0a", expect: {partial: "2\xA0a"}}
      - {subject: "2\xA0aÿ", expect: ["2\xA0aÿ"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-word-character
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\w{2,3}?(?!)|2\w{2,3}|3\w)'
    subjects:
      - {subject: '1a', expect: {partial: '1a'}}
      - {subject: '1a_', expect: {partial: '1a_'}}
      - {subject: '1a_9', expect: no-match}
      - {subject: '2a_', expect: {partial: '2a_'}}
      - {subject: '2a_9', expect: ['2a_9']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-word-character-in-bytes
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    operation: partial
    pattern: '^(?:1\w{2,3}?(?!)|2\w{2,3}|3\w)'
    subjects:
      - {subject: '1a', expect: {partial: '1a'}}
      - {subject: '1a_', expect: {partial: '1a_'}}
      - {subject: '1a_9', expect: no-match}
      - {subject: '2a_', expect: {partial: '2a_'}}
      - {subject: '2a_9', expect: ['2a_9']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-non-word-character
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\W{2,3}?(?!)|2\W{2,3}|3\W)'
    subjects:
      - {subject: '1Ā', expect: {partial: '1Ā'}}
      - {subject: '1Ā-', expect: {partial: '1Ā-'}}
      - {subject: '1Ā-ÿ', expect: no-match}
      - {subject: '2Ā-', expect: {partial: '2Ā-'}}
      - {subject: '2Ā-ÿ', expect: ['2Ā-ÿ']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-non-word-character-in-bytes
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    operation: partial
    pattern: '^(?:1\W{2,3}?(?!)|2\W{2,3}|3\W)'
    subjects:
      - {subject: '1é', expect: {partial: '1é'}}
      - {subject: '1é-', expect: {partial: '1é-'}}
      - {subject: "1é-\x00", expect: no-match}
      - {subject: '2é-', expect: {partial: '2é-'}}
      - {subject: "2é-\x00", expect: ["2é-\x00"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-horizontal-space
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\h{2,3}?(?!)|2\h{2,3}|3\h)'
    subjects:
      - {subject: "1\u3000", expect: {partial: "1\u3000"}}
      - {subject: "1\u3000\t", expect: {partial: "1\u3000\t"}}
      - {subject: "1\u3000\t\xA0", expect: no-match}
      - {subject: "2\u3000\t", expect: {partial: "2\u3000\t"}}
      - {subject: "2\u3000\t\xA0", expect: ["2\u3000\t\xA0"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-horizontal-space-in-bytes
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    operation: partial
    pattern: '^(?:1\h{2,3}?(?!)|2\h{2,3}|3\h)'
    subjects:
      - {subject: '1 ', expect: {partial: '1 '}}
      - {subject: "1 \t", expect: {partial: "1 \t"}}
      - {subject: "1 \t\xA0", expect: no-match}
      - {subject: "2 \t", expect: {partial: "2 \t"}}
      - {subject: "2 \t\xA0", expect: ["2 \t\xA0"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-non-horizontal-space
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\H{2,3}?(?!)|2\H{2,3}|3\H)'
    subjects:
      - {subject: '1€', expect: {partial: '1€'}}
      - {subject: "1€\n", expect: {partial: "1€\n"}}
      - {subject: "1€\na", expect: no-match}
      - {subject: "2€\n", expect: {partial: "2€\n"}}
      - {subject: "2€\na", expect: ["2€\na"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-non-horizontal-space-in-bytes
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    operation: partial
    pattern: '^(?:1\H{2,3}?(?!)|2\H{2,3}|3\H)'
    subjects:
      - {subject: '1ÿ', expect: {partial: '1ÿ'}}
      - {subject: "1ÿ\n", expect: {partial: "1ÿ\n"}}
      - {subject: "1ÿ\na", expect: no-match}
      - {subject: "2ÿ\n", expect: {partial: "2ÿ\n"}}
      - {subject: "2ÿ\na", expect: ["2ÿ\na"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-vertical-space
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\v{2,3}?(?!)|2\v{2,3}|3\v)'
    subjects:
      - {subject: "1\u2029", expect: {partial: "1\u2029"}}
      - {subject: "1\u2029\n", expect: {partial: "1\u2029\n"}}
      - {subject: "1\u2029\n\x85", expect: no-match}
      - {subject: "2\u2029\n", expect: {partial: "2\u2029\n"}}
      - {subject: "2\u2029\n\x85", expect: ["2\u2029\n\x85"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-vertical-space-in-bytes
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    operation: partial
    pattern: '^(?:1\v{2,3}?(?!)|2\v{2,3}|3\v)'
    subjects:
      - {subject: "1\r", expect: {partial: "1\r"}}
      - {subject: "1\r\n", expect: {partial: "1\r\n"}}
      - {subject: "1\r\n\x85", expect: no-match}
      - {subject: "2\r\n", expect: {partial: "2\r\n"}}
      - {subject: "2\r\n\x85", expect: ["2\r\n\x85"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-non-vertical-space
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\V{2,3}?(?!)|2\V{2,3}|3\V)'
    subjects:
      - {subject: '1€', expect: {partial: '1€'}}
      - {subject: "1€\t", expect: {partial: "1€\t"}}
      - {subject: "1€\ta", expect: no-match}
      - {subject: "2€\t", expect: {partial: "2€\t"}}
      - {subject: "2€\ta", expect: ["2€\ta"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-non-vertical-space-in-bytes
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    operation: partial
    pattern: '^(?:1\V{2,3}?(?!)|2\V{2,3}|3\V)'
    subjects:
      - {subject: '1ÿ', expect: {partial: '1ÿ'}}
      - {subject: "1ÿ\t", expect: {partial: "1ÿ\t"}}
      - {subject: "1ÿ\ta", expect: no-match}
      - {subject: "2ÿ\t", expect: {partial: "2ÿ\t"}}
      - {subject: "2ÿ\ta", expect: ["2ÿ\ta"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-line-break
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\R{2,3}?(?!)|2\R{2,3}|3\R)'
    subjects:
      - {subject: "1\r\n", expect: {partial: "1\r\n"}}
      - {subject: "1\r\n\u2028", expect: {partial: "1\r\n\u2028"}}
      - {subject: "1\r\n\u2028\n", expect: no-match}
      - {subject: "2\r\n\u2028", expect: {partial: "2\r\n\u2028"}}
      - {subject: "2\r\n\u2028\n", expect: ["2\r\n\u2028\n"]}
      - {subject: '3', expect: {partial: '3'}}
      - {subject: "3\r", expect: {partial: "3\r"}}
  - id: subject-ends-in-repeat-of-line-break-in-bytes
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    operation: partial
    pattern: '^(?:1\R{2,3}?(?!)|2\R{2,3}|3\R)'
    subjects:
      - {subject: "1\r\n", expect: {partial: "1\r\n"}}
      - {subject: "1\r\n\x85", expect: {partial: "1\r\n\x85"}}
      - {subject: "1\r\n\x85\n", expect: no-match}
      - {subject: "2\r\n\x85", expect: {partial: "2\r\n\x85"}}
      - {subject: "2\r\n\x85\n", expect: ["2\r\n\x85\n"]}
      - {subject: '3', expect: {partial: '3'}}
      - {subject: "3\r", expect: {partial: "3\r"}}
  - id: subject-ends-in-repeat-of-restricted-line-break
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    flags: [bsr_anycrlf]
    operation: partial
    pattern: '^(?:1\R{2,3}?(?!)|2\R{2,3}|3\R)'
    subjects:
      - {subject: "1\n", expect: {partial: "1\n"}}
      - {subject: "1\n\r\n", expect: {partial: "1\n\r\n"}}
      - {subject: "1\n\r\n\r", expect: {partial: "1\n\r\n\r"}}
      - {subject: "2\n\r\n", expect: {partial: "2\n\r\n"}}
      - {subject: "2\n\r\n\r", expect: {partial: "2\n\r\n\r"}}
      - {subject: '3', expect: {partial: '3'}}
      - {subject: "3\r", expect: {partial: "3\r"}}
  - id: subject-ends-in-repeat-of-restricted-line-break-in-bytes
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    flags: [bsr_anycrlf]
    operation: partial
    pattern: '^(?:1\R{2,3}?(?!)|2\R{2,3}|3\R)'
    subjects:
      - {subject: "1\n", expect: {partial: "1\n"}}
      - {subject: "1\n\r\n", expect: {partial: "1\n\r\n"}}
      - {subject: "1\n\r\n\r", expect: {partial: "1\n\r\n\r"}}
      - {subject: "2\n\r\n", expect: {partial: "2\n\r\n"}}
      - {subject: "2\n\r\n\r", expect: {partial: "2\n\r\n\r"}}
      - {subject: '3', expect: {partial: '3'}}
      - {subject: "3\r", expect: {partial: "3\r"}}
  - id: subject-ends-in-repeat-of-cluster
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\X{2,3}?(?!)|2\X{2,3}|3\X)'
    subjects:
      - {subject: '1é', expect: {partial: '1é'}}
      - {subject: "1é\r\n", expect: {partial: "1é\r\n"}}
      - {subject: "1é\r\na", expect: {partial: "1é\r\na"}}
      - {subject: "2é\r\n", expect: {partial: "2é\r\n"}}
      - {subject: "2é\r\na", expect: {partial: "2é\r\na"}}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-cluster-in-bytes
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    mode: bytes
    operation: partial
    pattern: '^(?:1\X{2,3}?(?!)|2\X{2,3}|3\X)'
    subjects:
      - {subject: '1a', expect: {partial: '1a'}}
      - {subject: "1a\r\n", expect: {partial: "1a\r\n"}}
      - {subject: "1a\r\né", expect: {partial: "1a\r\né"}}
      - {subject: "2a\r\n", expect: {partial: "2a\r\n"}}
      - {subject: "2a\r\né", expect: {partial: "2a\r\né"}}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-any-property
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\p{Any}{2,3}?(?!)|2\p{Any}{2,3}|3\p{Any})'
    subjects:
      - {subject: '1a', expect: {partial: '1a'}}
      - {subject: "1a\n", expect: {partial: "1a\n"}}
      - {subject: "1a\n\U0010FFFF", expect: no-match}
      - {subject: "2a\n", expect: {partial: "2a\n"}}
      - {subject: "2a\n\U0010FFFF", expect: ["2a\n\U0010FFFF"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-cased-letter
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\p{L&}{2,3}?(?!)|2\p{L&}{2,3}|3\p{L&})'
    subjects:
      - {subject: '1A', expect: {partial: '1A'}}
      - {subject: '1Aǅ', expect: {partial: '1Aǅ'}}
      - {subject: '1Aǅā', expect: no-match}
      - {subject: '2Aǅ', expect: {partial: '2Aǅ'}}
      - {subject: '2Aǅā', expect: ['2Aǅā']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-major-category
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\p{N}{2,3}?(?!)|2\p{N}{2,3}|3\p{N})'
    subjects:
      - {subject: '11', expect: {partial: '11'}}
      - {subject: '11Ⅰ', expect: {partial: '11Ⅰ'}}
      - {subject: '11Ⅰ²', expect: no-match}
      - {subject: '21Ⅰ', expect: {partial: '21Ⅰ'}}
      - {subject: '21Ⅰ²', expect: ['21Ⅰ²']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-category
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\p{Lu}{2,3}?(?!)|2\p{Lu}{2,3}|3\p{Lu})'
    subjects:
      - {subject: '1A', expect: {partial: '1A'}}
      - {subject: '1AĀ', expect: {partial: '1AĀ'}}
      - {subject: '1AĀ𐐀', expect: no-match}
      - {subject: '2AĀ', expect: {partial: '2AĀ'}}
      - {subject: '2AĀ𐐀', expect: ['2AĀ𐐀']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-script
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\p{sc:Greek}{2,3}?(?!)|2\p{sc:Greek}{2,3}|3\p{sc:Greek})'
    subjects:
      - {subject: '1α', expect: {partial: '1α'}}
      - {subject: '1αΩ', expect: {partial: '1αΩ'}}
      - {subject: '1αΩἀ', expect: no-match}
      - {subject: '2αΩ', expect: {partial: '2αΩ'}}
      - {subject: '2αΩἀ', expect: ['2αΩἀ']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-script-extension
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\p{scx:Hiragana}{2,3}?(?!)|2\p{scx:Hiragana}{2,3}|3\p{scx:Hiragana})'
    subjects:
      - {subject: '1あ', expect: {partial: '1あ'}}
      - {subject: '1あ、', expect: {partial: '1あ、'}}
      - {subject: '1あ、ー', expect: no-match}
      - {subject: '2あ、', expect: {partial: '2あ、'}}
      - {subject: '2あ、ー', expect: ['2あ、ー']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-alphanumeric
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\p{Xan}{2,3}?(?!)|2\p{Xan}{2,3}|3\p{Xan})'
    subjects:
      - {subject: '1a', expect: {partial: '1a'}}
      - {subject: '1aⅠ', expect: {partial: '1aⅠ'}}
      - {subject: '1aⅠ1', expect: no-match}
      - {subject: '2aⅠ', expect: {partial: '2aⅠ'}}
      - {subject: '2aⅠ1', expect: ['2aⅠ1']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-space-property
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\p{Xsp}{2,3}?(?!)|2\p{Xsp}{2,3}|3\p{Xsp})'
    subjects:
      - {subject: "1\t", expect: {partial: "1\t"}}
      - {subject: "1\t\u2028", expect: {partial: "1\t\u2028"}}
      - {subject: "1\t\u2028\u2003", expect: no-match}
      - {subject: "2\t\u2028", expect: {partial: "2\t\u2028"}}
      - {subject: "2\t\u2028\u2003", expect: ["2\t\u2028\u2003"]}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-word-property
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\p{Xwd}{2,3}?(?!)|2\p{Xwd}{2,3}|3\p{Xwd})'
    subjects:
      - {subject: '1_', expect: {partial: '1_'}}
      - {subject: '1_a', expect: {partial: '1_a'}}
      - {subject: '1_aⅠ', expect: no-match}
      - {subject: '2_a', expect: {partial: '2_a'}}
      - {subject: '2_aⅠ', expect: ['2_aⅠ']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-universal-name
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\p{Xuc}{2,3}?(?!)|2\p{Xuc}{2,3}|3\p{Xuc})'
    subjects:
      - {subject: '1$', expect: {partial: '1$'}}
      - {subject: '1$@', expect: {partial: '1$@'}}
      - {subject: '1$@`', expect: no-match}
      - {subject: '2$@', expect: {partial: '2$@'}}
      - {subject: '2$@`', expect: ['2$@`']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-bidi-class
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\p{bc:R}{2,3}?(?!)|2\p{bc:R}{2,3}|3\p{bc:R})'
    subjects:
      - {subject: '1א', expect: {partial: '1א'}}
      - {subject: '1אב', expect: {partial: '1אב'}}
      - {subject: '1אבא', expect: no-match}
      - {subject: '2אב', expect: {partial: '2אב'}}
      - {subject: '2אבא', expect: ['2אבא']}
      - {subject: '3', expect: {partial: '3'}}
  - id: subject-ends-in-repeat-of-binary-property
    clauses: [pcre2/partial.runs-out, pcre2/partial.greedy]
    operation: partial
    pattern: '^(?:1\p{Math}{2,3}?(?!)|2\p{Math}{2,3}|3\p{Math})'
    subjects:
      - {subject: '1+', expect: {partial: '1+'}}
      - {subject: '1+∑', expect: {partial: '1+∑'}}
      - {subject: '1+∑^', expect: no-match}
      - {subject: '2+∑', expect: {partial: '2+∑'}}
      - {subject: '2+∑^', expect: ['2+∑^']}
      - {subject: '3', expect: {partial: '3'}}
