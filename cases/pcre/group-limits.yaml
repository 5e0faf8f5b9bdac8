format: 1
dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47]
cases:
  - id: ninety-nine-groups-all-capture
    clauses:
      - gregex/subpatterns.max-captures
      - squeak/subpatterns.max-captures
      - squeak/limitations.captures
      - glock/round-brackets.max-captures
    pattern: {repeat: '(a)', times: 99}
    subjects:
      - {subject: {repeat: a, times: 99}, expect: [
        {span: [0, 99]}, {span: [0, 1]}, {span: [1, 2]}, {span: [2, 3]}, {span: [3, 4]}, {span: [4, 5]},
        {span: [5, 6]}, {span: [6, 7]}, {span: [7, 8]}, {span: [8, 9]}, {span: [9, 10]}, {span: [10, 11]},
        {span: [11, 12]}, {span: [12, 13]}, {span: [13, 14]}, {span: [14, 15]}, {span: [15, 16]}, {span: [16, 17]},
        {span: [17, 18]}, {span: [18, 19]}, {span: [19, 20]}, {span: [20, 21]}, {span: [21, 22]}, {span: [22, 23]},
        {span: [23, 24]}, {span: [24, 25]}, {span: [25, 26]}, {span: [26, 27]}, {span: [27, 28]}, {span: [28, 29]},
        {span: [29, 30]}, {span: [30, 31]}, {span: [31, 32]}, {span: [32, 33]}, {span: [33, 34]}, {span: [34, 35]},
        {span: [35, 36]}, {span: [36, 37]}, {span: [37, 38]}, {span: [38, 39]}, {span: [39, 40]}, {span: [40, 41]},
        {span: [41, 42]}, {span: [42, 43]}, {span: [43, 44]}, {span: [44, 45]}, {span: [45, 46]}, {span: [46, 47]},
        {span: [47, 48]}, {span: [48, 49]}, {span: [49, 50]}, {span: [50, 51]}, {span: [51, 52]}, {span: [52, 53]},
        {span: [53, 54]}, {span: [54, 55]}, {span: [55, 56]}, {span: [56, 57]}, {span: [57, 58]}, {span: [58, 59]},
        {span: [59, 60]}, {span: [60, 61]}, {span: [61, 62]}, {span: [62, 63]}, {span: [63, 64]}, {span: [64, 65]},
        {span: [65, 66]}, {span: [66, 67]}, {span: [67, 68]}, {span: [68, 69]}, {span: [69, 70]}, {span: [70, 71]},
        {span: [71, 72]}, {span: [72, 73]}, {span: [73, 74]}, {span: [74, 75]}, {span: [75, 76]}, {span: [76, 77]},
        {span: [77, 78]}, {span: [78, 79]}, {span: [79, 80]}, {span: [80, 81]}, {span: [81, 82]}, {span: [82, 83]},
        {span: [83, 84]}, {span: [84, 85]}, {span: [85, 86]}, {span: [86, 87]}, {span: [87, 88]}, {span: [88, 89]},
        {span: [89, 90]}, {span: [90, 91]}, {span: [91, 92]}, {span: [92, 93]}, {span: [93, 94]}, {span: [94, 95]},
        {span: [95, 96]}, {span: [96, 97]}, {span: [97, 98]}, {span: [98, 99]},
        ]}
      - {subject: {repeat: a, times: 98}, expect: no-match}
  - id: hundredth-group-is-rejected
    clauses: [squeak/subpatterns.max-captures, squeak/limitations.captures]
    dialects: [squeak]
    pattern: {repeat: '(a)', times: 100}
    expect: error
  - id: non-capturing-groups-do-not-count-to-ninety-nine
    clauses:
      - gregex/subpatterns.max-captures
      - gregex/subpatterns.non-capturing
      - squeak/subpatterns.max-captures
      - squeak/limitations.captures
      - squeak/subpatterns.non-capturing
      - glock/round-brackets.max-captures
      - glock/round-brackets.non-capturing
      - ecmascript/groups.non-capturing
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, ecmascript, ecmascript-u, ecmascript-v]
    pattern: {join: [{repeat: '(?:a)', times: 120}, '(b)']}
    subject: {join: [{repeat: a, times: 120}, b]}
    expect: [{span: [0, 121]}, b]
  - id: group-numbers-go-past-one-byte
    clauses: [gregex/subpatterns.max-captures, glock/round-brackets.max-captures]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: {join: ['^(?!(?:', {repeat: '(a)|', times: 299}, '(b))\300).']}
    note: The lookahead refuses a doubled b, which it sees through group 300.
    subjects:
      - {subject: bb, expect: no-match}
      - {subject: ba, expect: [b]}
      - {subject: aa, expect: [{at: 0, text: a}]}
  - id: thousand-groups-compile
    clauses: [gregex/subpatterns.max-captures, glock/round-brackets.max-captures]
    dialects: [gregex, glock, pcre1, pcre2@10.42, pcre2@10.47]
    pattern: {join: ['(b)|', {repeat: '(a)', times: 999}]}
    subjects:
      - {subject: b, expect: [b, b]}
      - {subject: aaa, expect: no-match}
  - id: thousand-groups-side-by-side
    clauses: [squeak/subpatterns.max-groups, squeak/limitations.groups, glock/round-brackets.max-nesting]
    pattern: {repeat: '(?:a)', times: 1000}
    subjects:
      - {subject: {repeat: a, times: 1000}, expect: [{span: [0, 1000]}]}
      - {subject: {repeat: a, times: 50}, expect: no-match}
  - id: groups-nest-two-hundred-deep
    clauses: [squeak/subpatterns.max-groups, squeak/limitations.groups, glock/round-brackets.max-nesting]
    pattern: {join: [{repeat: '(?:', times: 200}, 'a', {repeat: ')', times: 200}]}
    subjects:
      - {subject: a, expect: [a]}
      - {subject: b, expect: no-match}
  - id: groups-nested-past-two-hundred-are-rejected
    clauses: [squeak/subpatterns.max-groups, squeak/limitations.groups, glock/round-brackets.max-nesting]
    dialects: [squeak, glock]
    pattern: {join: [{repeat: '(?:', times: 201}, 'a', {repeat: ')', times: 201}]}
    expect: error
  - id: capturing-groups-count-towards-nesting
    clauses: [squeak/subpatterns.max-groups, squeak/limitations.groups, glock/round-brackets.max-nesting]
    dialects: [squeak, glock]
    pattern: {join: [{repeat: '(', times: 50}, {repeat: '(?:', times: 151}, 'a', {repeat: ')', times: 201}]}
    expect: error
  - id: assertions-count-towards-nesting
    clauses: [squeak/assertions.group-limit, squeak/limitations.groups, glock/round-brackets.max-nesting]
    dialects: [squeak, glock]
    pattern: {join: [{repeat: '(?=', times: 201}, 'a', {repeat: ')', times: 201}]}
    expect: error
  - id: assertions-nest-two-hundred-deep
    clauses:
      - gregex/assertions.nesting
      - squeak/assertions.group-limit
      - squeak/assertions.nesting
      - ecmascript/lookaround.own-direction
    dialects: [gregex, squeak, glock, pcre1, pcre2@10.42, pcre2@10.47, ecmascript, ecmascript-u, ecmascript-v]
    pattern: {join: [{repeat: '(?=', times: 200}, 'a', {repeat: ')', times: 200}]}
    subjects:
      - {subject: ba, expect: [{at: 1, text: ''}]}
      - {subject: b, expect: no-match}
  - id: assertions-side-by-side-are-not-limited
    clauses: [gregex/assertions.succession, squeak/assertions.group-limit, squeak/assertions.succession]
    pattern: {join: [{repeat: '(?!b)', times: 300}, '.']}
    subjects:
      - {subject: ba, expect: [a]}
      - {subject: b, expect: no-match}
