format: 1
dialects: [ecmascript-u, ecmascript-v]
cases:
  - id: es-property-escape
    clauses: [ecmascript/properties.need-unicode]
    pattern: '\p{L}'
    subjects:
      - {subject: '1é', expect: ['é']}
      - {subject: '{1}', expect: no-match}
  - id: es-property-escape-is-text-in-bmp
    dialects: [ecmascript]
    clauses: [ecmascript/properties.need-unicode]
    pattern: '\p{L}\P{L}'
    subjects:
      - {subject: 'p{L}P{L}', expect: ['p{L}P{L}']}
      - {subject: a1, expect: no-match}
  - id: es-property-without-braces-is-rejected
    clauses: [ecmascript/properties.braces]
    pattern: '\pL'
    expect: error
  - id: es-property-without-a-name-is-rejected
    clauses: [ecmascript/properties.braces]
    pattern: '\p{}'
    expect: error
  - id: es-property-without-a-closer-is-rejected
    clauses: [ecmascript/properties.braces]
    pattern: '\p{L'
    expect: error
  - id: es-property-with-a-caret-is-rejected
    clauses: [ecmascript/properties.braces]
    pattern: '\p{^L}'
    expect: error
  - id: es-property-with-a-colon-is-rejected
    clauses: [ecmascript/properties.braces]
    pattern: '\p{sc:Greek}'
    expect: error
  - id: es-property-without-a-value-is-rejected
    clauses: [ecmascript/properties.braces]
    pattern: '\p{gc=}'
    expect: error
  - id: es-text-after-a-property
    clauses: [ecmascript/properties.braces]
    pattern: '\p{Lu}u{2}'
    subjects:
      - {subject: Auu, expect: [Auu]}
      - {subject: auu, expect: no-match}
  - id: es-keyed-category
    clauses: [ecmascript/properties.category]
    pattern: '\p{gc=Lu}\p{General_Category=Decimal_Number}'
    subjects:
      - {subject: A1, expect: [A1]}
      - {subject: 'Ж٠', expect: ['Ж٠']}
      - {subject: a1, expect: no-match}
      - {subject: 'A²', expect: no-match}
  - id: es-lone-categories
    clauses: [ecmascript/properties.lone-category]
    pattern: '\p{Letter}\p{LC}\p{Nd}'
    subjects:
      - {subject: '中ǅ٠', expect: ['中ǅ٠']}
      - {subject: 'a中1', expect: no-match}
  - id: es-third-names-of-categories
    clauses: [ecmascript/properties.lone-category]
    pattern: '\p{digit}\p{punct}\p{cntrl}\p{Combining_Mark}'
    subjects:
      - {subject: "٠!\x85́", expect: ["٠!\x85́"]}
      - {subject: "1$\ń", expect: no-match}
  - id: es-unassigned-category
    clauses: [ecmascript/properties.lone-category]
    pattern: '\p{Cn}'
    subjects:
      - {subject: "\u0378", expect: ["\u0378"]}
      - {subject: "\U0010FFFF", expect: ["\U0010FFFF"]}
      - {subject: a, expect: no-match}
      - {subject: "\uE000", expect: no-match}
  - id: es-script
    clauses: [ecmascript/properties.script]
    pattern: '\p{Script=Greek}\p{sc=Cyrl}\p{sc=Qaai}'
    subjects:
      - {subject: 'αж́', expect: ['αж́']}
      - {subject: 'aж́', expect: no-match}
  - id: es-script-leaves-out-shared-characters
    clauses: [ecmascript/properties.script]
    pattern: '\p{sc=Han}'
    subjects:
      - {subject: '中', expect: ['中']}
      - {subject: '、', expect: no-match}
      - {subject: a, expect: no-match}
  - id: es-lone-script-is-rejected
    clauses: [ecmascript/properties.script]
    pattern: '\p{Greek}'
    expect: error
  - id: es-script-extensions
    clauses: [ecmascript/properties.script-extensions]
    pattern: '\p{scx=Han}\p{Script_Extensions=Hira}'
    subjects:
      - {subject: '、ー', expect: ['、ー']}
      - {subject: '中あ', expect: ['中あ']}
      - {subject: 'aあ', expect: no-match}
  - id: es-extensions-replace-common
    clauses: [ecmascript/properties.script-extensions]
    pattern: '\p{scx=Common}'
    subjects:
      - {subject: '1', expect: ['1']}
      - {subject: 'ー', expect: no-match}
      - {subject: a, expect: no-match}
  - id: es-script-of-unassigned-characters
    clauses: [ecmascript/properties.every-listed-value]
    pattern: '\p{sc=Unknown}\p{scx=Zzzz}'
    subjects:
      - {subject: "\u0378\uE000", expect: ["\u0378\uE000"]}
      - {subject: "a\u0378", expect: no-match}
  - id: es-script-with-no-characters
    clauses: [ecmascript/properties.every-listed-value]
    pattern: '\P{sc=Hrkt}'
    subjects:
      - {subject: 'あ', expect: ['あ']}
      - {subject: 'ア', expect: ['ア']}
      - {subject: a, expect: [a]}
      - {subject: '', expect: no-match}
  - id: es-block-property-is-rejected
    clauses: [ecmascript/properties.only-three-keys]
    pattern: '\p{Block=ASCII}'
    expect: error
  - id: es-bidi-class-is-rejected
    clauses: [ecmascript/properties.only-three-keys]
    pattern: '\p{bc=L}'
    expect: error
  - id: es-binary-property-with-a-value-is-rejected
    clauses: [ecmascript/properties.only-three-keys]
    pattern: '\p{ASCII=Y}'
    expect: error
  - id: es-key-without-a-value-is-rejected
    clauses: [ecmascript/properties.only-three-keys]
    pattern: '\p{Script}'
    expect: error
  - id: es-script-as-a-category-is-rejected
    clauses: [ecmascript/properties.only-three-keys]
    pattern: '\p{gc=Greek}'
    expect: error
  - id: es-three-keys
    clauses: [ecmascript/properties.only-three-keys]
    pattern: '\p{gc=L}\p{sc=Latn}\p{scx=Latn}'
    subjects:
      - {subject: abc, expect: [abc]}
      - {subject: ab1, expect: no-match}
  - id: es-binary-properties
    clauses: [ecmascript/properties.binary]
    pattern: '\p{Alphabetic}\p{Upper}\p{White_Space}\p{space}'
    subjects:
      - {subject: "ⅠⒶ\x85 ", expect: ["ⅠⒶ\x85 "]}
      - {subject: "aA\uFEFF ", expect: no-match}
  - id: es-any-ascii-and-assigned
    clauses: [ecmascript/properties.binary]
    pattern: '\p{Any}\p{ASCII}\p{Assigned}'
    subjects:
      - {subject: "\U0010FFFF\x7F\uE000", expect: ["\U0010FFFF\x7F\uE000"]}
      - {subject: "a\x80a", expect: no-match}
      - {subject: "aa\u0378", expect: no-match}
  - id: es-emoji-properties
    clauses: [ecmascript/properties.binary]
    pattern: '\p{Emoji}\p{EPres}\p{ExtPict}'
    subjects:
      - {subject: '1😀©', expect: ['1😀©']}
      - {subject: '11©', expect: no-match}
  - id: es-contributory-property-is-rejected
    clauses: [ecmascript/properties.no-other-aliases]
    pattern: '\p{Other_Alphabetic}'
    expect: error
  - id: es-unlisted-property-is-rejected
    clauses: [ecmascript/properties.no-other-aliases]
    pattern: '\p{Hyphen}'
    expect: error
  - id: es-unlisted-alias-is-rejected
    clauses: [ecmascript/properties.no-other-aliases]
    pattern: '\p{WSpace}'
    expect: error
  - id: es-posix-name-is-rejected
    clauses: [ecmascript/properties.no-other-aliases]
    pattern: '\p{Word}'
    expect: error
  - id: es-ampersand-category-is-rejected
    clauses: [ecmascript/properties.no-other-aliases]
    pattern: '\p{L&}'
    expect: error
  - id: es-listed-aliases
    clauses: [ecmascript/properties.no-other-aliases]
    pattern: '\p{AHex}\p{Pat_WS}'
    subjects:
      - {subject: "f\u200E", expect: ["f\u200E"]}
      - {subject: 'g ', expect: no-match}
  - id: es-property-in-small-letters-is-rejected
    clauses: [ecmascript/properties.exact-names]
    pattern: '\p{lu}'
    expect: error
  - id: es-property-with-a-small-key-is-rejected
    clauses: [ecmascript/properties.exact-names]
    pattern: '\p{script=Greek}'
    expect: error
  - id: es-property-with-a-small-value-is-rejected
    clauses: [ecmascript/properties.exact-names]
    pattern: '\p{sc=greek}'
    expect: error
  - id: es-property-with-a-space-is-rejected
    clauses: [ecmascript/properties.exact-names]
    pattern: '\p{ L}'
    expect: error
  - id: es-property-without-its-underscore-is-rejected
    clauses: [ecmascript/properties.exact-names]
    pattern: '\p{WhiteSpace}'
    expect: error
  - id: es-property-with-is-is-rejected
    clauses: [ecmascript/properties.exact-names]
    pattern: '\p{IsAlphabetic}'
    expect: error
  - id: es-exact-script-names
    clauses: [ecmascript/properties.exact-names]
    pattern: '\p{scx=Xpeo}\p{scx=Old_Persian}'
    subjects:
      - {subject: '𐎠𐎡', expect: ['𐎠𐎡']}
      - {subject: 'a𐎠', expect: no-match}
  - id: es-negated-property
    clauses: [ecmascript/properties.complement]
    pattern: '\P{L}'
    subjects:
      - {subject: '1', expect: ['1']}
      - {subject: '😀', expect: ['😀']}
      - {subject: a, expect: no-match}
      - {subject: '𐐀', expect: no-match}
  - id: es-negated-property-in-a-class
    clauses: [ecmascript/properties.complement]
    pattern: '[^\P{Lu}A]'
    subjects:
      - {subject: B, expect: [B]}
      - {subject: A, expect: no-match}
      - {subject: b, expect: no-match}
  - id: es-keycap-sequence
    dialects: [ecmascript-v]
    clauses: [ecmascript/properties.strings]
    pattern: '\p{Emoji_Keycap_Sequence}'
    subjects:
      - {subject: '1️⃣', expect: ['1️⃣']}
      - {subject: '1', expect: no-match}
      - {subject: '1⃣', expect: no-match}
  - id: es-basic-emoji
    dialects: [ecmascript-v]
    clauses: [ecmascript/properties.strings]
    pattern: '\p{Basic_Emoji}'
    subjects:
      - {subject: '😀', expect: ['😀']}
      - {subject: '©️', expect: ['©️']}
      - {subject: '©', expect: no-match}
      - {subject: '1', expect: no-match}
  - id: es-flag-sequence
    dialects: [ecmascript-v]
    clauses: [ecmascript/properties.strings]
    pattern: '\p{RGI_Emoji_Flag_Sequence}'
    subjects:
      - {subject: '🇧🇪', expect: ['🇧🇪']}
      - {subject: '🇦🇦', expect: no-match}
      - {subject: a, expect: no-match}
  - id: es-modifier-sequence
    dialects: [ecmascript-v]
    clauses: [ecmascript/properties.strings]
    pattern: '\p{RGI_Emoji_Modifier_Sequence}'
    subjects:
      - {subject: '👍🏽', expect: ['👍🏽']}
      - {subject: '👍', expect: no-match}
      - {subject: a, expect: no-match}
  - id: es-tag-sequence
    dialects: [ecmascript-v]
    clauses: [ecmascript/properties.strings]
    pattern: '\p{RGI_Emoji_Tag_Sequence}'
    subjects:
      - {subject: "🏴\U000E0067\U000E0062\U000E0073\U000E0063\U000E0074\U000E007F", expect: ["🏴\U000E0067\U000E0062\U000E0073\U000E0063\U000E0074\U000E007F"]}
      - {subject: '🏴', expect: no-match}
      - {subject: a, expect: no-match}
  - id: es-joined-sequence
    dialects: [ecmascript-v]
    clauses: [ecmascript/properties.strings]
    pattern: '\p{RGI_Emoji_ZWJ_Sequence}'
    subjects:
      - {subject: "👩\u200D💻", expect: ["👩\u200D💻"]}
      - {subject: "👩\u200D😀", expect: no-match}
      - {subject: a, expect: no-match}
  - id: es-longest-emoji-first
    dialects: [ecmascript-v]
    clauses: [ecmascript/properties.strings]
    pattern: '\p{RGI_Emoji}'
    subjects:
      - {subject: "👩🏽\u200D💻", expect: ["👩🏽\u200D💻"]}
      - {subject: '1️⃣', expect: ['1️⃣']}
      - {subject: '🇧🇪', expect: ['🇧🇪']}
      - {subject: "👩\u200D😀", expect: ['👩']}
      - {subject: '1', expect: no-match}
  - id: es-string-taken-from-a-property
    dialects: [ecmascript-v]
    clauses: [ecmascript/properties.strings]
    pattern: '[\p{Emoji_Keycap_Sequence}--\q{1\uFE0F\u20E3}]'
    subjects:
      - {subject: '2️⃣', expect: ['2️⃣']}
      - {subject: '1️⃣', expect: no-match}
  - id: es-property-of-strings-is-rejected-with-u
    dialects: [ecmascript-u]
    clauses: [ecmascript/properties.strings-need-v]
    pattern: '\p{Emoji_Keycap_Sequence}'
    expect: error
  - id: es-property-of-strings-in-a-class
    dialects: [ecmascript-v]
    clauses: [ecmascript/properties.strings-need-v]
    pattern: '[a\p{Emoji_Keycap_Sequence}]+'
    subjects:
      - {subject: 'a1️⃣1', expect: ['a1️⃣']}
      - {subject: '1', expect: no-match}
