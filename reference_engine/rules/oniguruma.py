"""The rules of the Oniguruma family. The defaults are those of 6.9.10 in its own syntax."""

from regexam.reference_engine.rule import Probe as P
from regexam.reference_engine.rule import choice, switch
from regexam.reference_engine.rules.unicode import unicode_version

# The letters whose escapes Ruby, and Oniguruma's Perl and Java syntaxes, do not have.
NOT_IN_RUBY = ("N", "O", "Y", "o", "y")
NOT_IN_PERL = ("C", "H", "M", "g", "h", "k", "u", "v")
NOT_IN_JAVA = ("C", "H", "K", "M", "N", "O", "R", "X", "g", "h", "k", "o")

_ESCAPES = (
    choice(
        "escapes-without-meaning",
        ((), NOT_IN_RUBY, NOT_IN_PERL, NOT_IN_JAVA),
        "The letters, out of CHKMNORXYghkouvy, that stand for themselves after a backslash.",
        P(r"\O", "a"),
        P(r"\h", "a"),
    ),
    choice(
        "braced-code-points",
        ("sequences", "single", "error", "none"),
        r"What \x{...} holds: several code points, or one; or it is an error; or it is \x and then a brace.",
        P(r"\x{61}", "a"),
        P(r"\x{61 62}", "ab"),
    ),
    switch("braced-u-escape", False, r"\u{...} holds one or more code points.", P(r"\u{61}", "a")),
    switch(
        "u-escape-needs-text-mode",
        False,
        r"In bytes mode, \u cannot go beyond ASCII.",
        P(r"\u00e9", "é", mode="bytes"),
    ),
    choice(
        "hex-escape-without-digits",
        ("nul", "letter-at-end", "error"),
        r"\x without digits is NUL; or is so except as the pattern's end, where \x and \u are letters.",
        P(r"a\x", "ax"),
    ),
    choice(
        "largest-code-point",
        (0x13FFFF, 0x1FFFFF, 0x10FFFF),
        "The largest value of an escape. Where that is Unicode's own limit, surrogates are refused too.",
        P(r"\x{140000}|a", "a"),
        P(r"\ud800|a", "a"),
        P(r"\x{110000}|a", "a"),
        P(r"\u{140000}|a", "a"),
    ),
    switch(
        "octal-above-377-wraps",
        True,
        r"Outside a class, \400 to \777 lose their ninth bit instead of being errors.",
        P(r"\501", "A"),
    ),
    choice(
        "stray-bytes",
        ("none", "some", "all"),
        "Which escaped bytes that begin no UTF-8 character are allowed, to match nothing. Some: all but "
        "continuation bytes outside a class.",
        P(r"[a\xff]", "a"),
        P(r"a|\x80", "a"),
    ),
    switch(
        "control-and-meta-give-bytes",
        False,
        r"\M-x, \C-x and \cx give a byte of the encoded text, not a code point.",
        P(r"\M-a", "á"),
        P(r"\cé", "\x89"),
    ),
    switch("control-question-mark-is-delete", True, r"\c? is U+007F, not U+001F.", P(r"\c?", "\x7f")),
    switch("quoting", False, r"Outside a class, the text between \Q and \E is literal.", P(r"\Q.\E", ".")),
)

_SETS = (
    unicode_version(
        "16.0 17.0 15.1 15.0 14.0 13.0 12.1",
        "The version of the Unicode Character Database.",
        lambda letter: P(r"\p{Alpha}", letter),
    ),
    switch("shorthands-are-unicode", True, r"\d, \s and \w reach beyond ASCII.", P(r"\w", "é")),
    switch(
        "property-without-braces",
        True,
        r"\pL is the property L. Otherwise it is two letters.",
        P(r"\pL", "a"),
    ),
    switch("caret-negates-property", True, r"\p{^L} is \P{L}.", P(r"\p{^L}", "1")),
    switch(
        "keyed-properties",
        False,
        r"\p{Age=...} and \p{Grapheme_Cluster_Break=...} exist. The reference does not model them.",
        P(r"\p{Age=6.0}", "a"),
    ),
    switch("newline-property", True, r"\p{Newline} exists, and is LF.", P(r"\p{Newline}", "\n")),
    switch(
        "word-property-is-shorthand",
        True,
        r"Outside a class \p{Word}, like \w, also matches the six numbers of Latin-1 that are not digits.",
        P(r"\p{Word}", "²"),
    ),
    choice(
        "symbols-in-punct",
        ("all", "none", "ascii"),
        r"The symbols in [:punct:]. With all, \p{PosixPunct} names that set; with ascii, \p{XPosixPunct}.",
        P("[[:punct:]]", "€$"),
    ),
    choice(
        "posix-brackets",
        ("letters", "any-text", "none"),
        "What between [: and :] is taken for a POSIX bracket's name, and so is an error if unknown.",
        P("[[:1:]]", "1"),
        P("[[:alpha:]]", "b"),
    ),
    switch(
        "class-set-operations",
        True,
        "Classes nest, and && intersects them.",
        P("[a&&b]", "a"),
    ),
    switch(
        "hyphen-after-type-is-literal",
        False,
        r"[\d-a] holds a hyphen instead of being an error.",
        P(r"[\d-a]", "-"),
    ),
)

_CASE = (
    switch(
        "foldings-overlap",
        False,
        "Any letters of a string may match the one character that folds to them, not just the leftmost.",
        P("sss", "sß", "caseless"),
    ),
    switch(
        "folding-crosses-groups-and-escapes",
        True,
        "Letters parted by (?:...) or written as escapes can together match one character.",
        P("s(?:s)", "ß", "caseless"),
    ),
    switch(
        "folding-crosses-counts",
        False,
        "The copies of a short string under {n} can together match one character.",
        P("s{2}", "ß", "caseless"),
    ),
    switch(
        "lookbehind-folds-to-several",
        False,
        "In a lookbehind too, a caseless character matches the several that it folds to.",
        P("(?<=ß)a", "ssa", "caseless"),
    ),
    switch(
        "bare-properties-fold",
        False,
        "Ignoring case affects a property outside a class too.",
        P(r"\p{Lower}", "A", "caseless"),
    ),
    switch(
        "ascii-types-fold-beyond-ascii",
        True,
        "In a caseless class, an ASCII-only character type also matches the Kelvin sign and the long s.",
        P(r"[\p{ASCII}]", "\u212a", "caseless"),
    ),
    switch(
        "caseless-reference-keeps-byte-length",
        True,
        "A caseless back reference matches only text whose UTF-8 is as long as the capture's.",
        P(r"(k)\1", "k\u212a", "caseless"),
    ),
)

_REPEATS = (
    switch("minimum-is-optional", True, "{,n} is {0,n}, not literal text.", P("a{,2}", "aa")),
    switch(
        "reversed-bounds-are-possessive",
        True,
        "{3,2} is a possessive {2,3}, not an error.",
        P("a{2,1}", "aa"),
    ),
    switch(
        "exact-count-can-be-lazy",
        False,
        "The ? of {n}? marks it as lazy, instead of making it optional.",
        P("a{2}?", "a"),
    ),
    switch(
        "plus-after-braces-is-possessive",
        False,
        "The + of {n,m}+ marks it as possessive, instead of repeating it.",
        P("a{1,2}+", "aaa"),
    ),
    switch(
        "assertions-can-repeat",
        False,
        "A quantifier may follow an anchor or a lookaround, or alternatives of which one is just that.",
        P("^*a", "a"),
    ),
    switch(
        "product-of-counts-is-limited",
        True,
        "x{n}{m} is an error if n times m overflows a signed 32-bit number.",
        P("a|b{50000}{50000}", "a"),
    ),
    switch(
        "loop-round-lazy-plus-runs-once",
        False,
        "(?:x+?)* and (?:x+?)+ make at most one pass of the outer loop. This is a defect of 6.9.2.",
        P("(?:a+?)*", "aa"),
        defects=(True,),
    ),
    choice(
        "empty-pass-watches",
        ("referenced-groups", "all-groups"),
        "The groups whose change lets a loop go on after an empty pass. With all, a pass fails if it only "
        "moves an empty capture.",
        P(r"(?:\1a|())*", "a"),
    ),
    switch(
        "empty-pass-ends-counted-loop",
        True,
        "An empty pass also ends a loop that has an upper bound or has not reached its lower one.",
        P("^(?:a|^b?){2}$", "a"),
    ),
)

_GROUPS = (
    switch("option-m-is-multiline", False, "(?m) is about ^ and $, not about the dot.", P("(?m).", "\n")),
    switch("option-s", False, "(?s) lets a dot match a newline.", P("(?s).", "\n")),
    switch(
        "anchors-are-always-multiline", True, "^ and $ match at line breaks with no option.", P("^b", "a\nb")
    ),
    switch("ascii-options", True, "(?W), (?D), (?S) and (?P) limit types to ASCII.", P(r"(?W)\w", "éa")),
    switch("segment-options", True, r"(?y{g}) and (?y{w}) choose what \X matches.", P(r"(?y{w})\X", "ab")),
    switch(
        "character-set-options", False, "(?a), (?d) and (?u) choose how far types reach.", P("(?a)a", "a")
    ),
    switch("whole-options", True, "(?C), (?I) and (?L) exist.", P("(?C)(a)", "a")),
    switch(
        "isolated-option-makes-a-group",
        True,
        "a(?i)b|c is a(?i:b|c), not a(?i:b)|(?i:c).",
        P("a(?i)b|c", "c"),
    ),
    switch("named-groups", True, "(?<name>...) and (?'name'...) exist.", P("(?<n>a)", "a")),
    switch(
        "names-are-words",
        True,
        "A group's name must begin with a word character, and hold only those to be referred back to.",
        P("(?<$>a)", "a"),
    ),
    switch(
        "names-may-start-with-wide-digit",
        True,
        "A group's name may begin with a decimal digit beyond ASCII.",
        P("(?<\u0661>a)", "a"),
    ),
    switch(
        "forward-relative-references",
        True,
        r"\k<+1> refers to the next group.",
        P(r"(?:\k<+1>b|(a))+", "aab"),
    ),
    switch(
        "whole-pattern-call-beside-names",
        False,
        r"\g<0> is allowed where named groups forbid other numbers.",
        P(r"(?<n>a)\g<0>?", "aa"),
    ),
    switch(
        "unused-recursion-is-checked",
        False,
        "Recursion that never ends is an error even under {0}, where it cannot run.",
        P(r"(\g<1>){0}a", "a"),
    ),
    choice(
        "lookbehind-width",
        ("any", "fixed-alternatives", "fixed"),
        "What must have one width in a lookbehind. Fixed alternatives also bar atomic groups and references.",
        P("(?<=a|bc)d", "ad"),
        P("(?<=(a+))b", "ab"),
    ),
    switch(
        "lookbehind-is-atomic",
        True,
        "Backtracking does not try another way, of the same width, to match a lookbehind.",
        P(r"(?<=(a)|(.))\2", "aa"),
    ),
    switch(
        "lookbehind-may-hold-condition",
        True,
        "A lookbehind may hold a condition.",
        P("(a)(?<=(?(1)a|b))", "a"),
    ),
    switch(
        "lookbehind-may-hold-negative",
        False,
        "A positive lookbehind may hold a negative one.",
        P("(?<=(?<!b)a)b", "ab"),
    ),
    switch(
        "lookbehind-may-hold-recursion",
        True,
        "A lookbehind may reach a call that leads back to itself, if its width allows.",
        P(r"a(?<=\g<0>)?a", "aa"),
    ),
    switch("absent-repeater", True, "(?~...) exists.", P("(?~b)", "ab")),
    switch(
        "absent-range-operators",
        True,
        "(?~|...) begins an absent expression, a stopper or a range clear.",
        P("(?~|b|.*)", "ab"),
    ),
    switch(
        "absent-allows-prefix",
        False,
        "(?~...) stops just before the absent text would end, not where it starts.",
        P("(?~ab)", "ab"),
    ),
    switch("conditionals", True, "(?(...)...) exists.", P("(a)(?(1)b)", "ab")),
    switch("pattern-conditions", True, "A condition may be a pattern or a callout.", P("(?(a)b|c)", "ab")),
    switch("level-conditions", True, "A condition may have a recursion level.", P("(a)(?(1+0)b)", "ab")),
    switch("bare-relative-conditions", True, "(?(-1)...) needs no angle brackets.", P("(a)(?(-1)b)", "ab")),
    switch(
        "conditionals-take-many-branches",
        True,
        "A conditional may have more than two branches.",
        P("(a)?(?(1)b|c|d)", "d"),
    ),
    switch(
        "branchless-conditional-is-a-test", True, "(?(1)) fails unless group 1 is set.", P("(a)?(?(1))", "b")
    ),
    switch(
        "false-if-then-goes-on",
        True,
        "A false condition with no second branch matches nothing, instead of failing.",
        P("(a)?(?(1)b)", "c"),
    ),
    switch(
        "condition-tests-every-group-of-a-name",
        True,
        "A condition on a shared name is true if any of its groups is set, not just the first.",
        P("(?:(?<n>a)|(?<n>b))(?(<n>)c|d)", "bc"),
    ),
    switch("callouts", True, "(?{...}) and (*NAME) exist.", P("(*FAIL)|a", "a")),
    switch("skip-callout", True, "(*SKIP) exists.", P("a(*SKIP)", "a")),
)

RULES = _ESCAPES + _SETS + _CASE + _REPEATS + _GROUPS
