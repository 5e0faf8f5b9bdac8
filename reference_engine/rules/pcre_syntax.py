"""PCRE-family rules that each change one point of bounds, options, conditions, classes or verbs.

Defaults are those of the newest PCRE2, and its older releases share them.
"""

from regexam.reference_engine.rule import Probe as P
from regexam.reference_engine.rule import choice, switch

BOUNDS = (
    choice(
        "largest-bound",
        (65535, 65534, 2**32 - 2),
        "The largest number in a bound.",
        P("a{1,65535}", "a"),
        P("a{1,65536}", "a"),
    ),
    switch("bounds-allow-leading-zero", True, "A number in a bound may start with 0.", P("a{01}", "a")),
    switch("reversed-bounds-never-match", False, "{2,1} never matches, and is no error.", P("a{2,1}|b", "b")),
    switch("bounds-may-be-empty", False, "{,} means {0,}, and is not literal text.", P("a{,}", "aa")),
    switch(
        "leading-bound-is-literal", False, "A bound with no item before it is literal text.", P("{1}", "{1}")
    ),
    switch(
        "layout-in-bounds",
        False,
        "Extended mode ignores its layout within a bound.",
        P("a{1\n}", "a", "extended"),
    ),
    switch(
        "layout-in-items",
        False,
        "Extended mode ignores its layout within an escape. It does so in a group's opener too, which is "
        "not modelled.",
        P(r"\x6 1", "a", "extended"),
    ),
    switch(
        "fuzzy-matching",
        False,
        "{e<=1} and its kind ask for approximate matching, which the reference does not model.",
        P("a{e}", "a{e}"),
    ),
    choice(
        "fixed-lookbehind-limit",
        (65535, 255, 2**32 - 1),
        "The greatest length of a lookbehind that has only one.",
        P("(?<=a{256})"),
        P("(?<=a{40000}b{40000})"),
    ),
    switch(
        "dollar-only-at-end",
        False,
        "Outside multiline mode, $ does not match before a final newline.",
        P("a$", "a\n"),
    ),
)

OPTIONS = (
    switch(
        "option-ungreedy", True, "(?U) makes greedy and lazy quantifiers change places.", P("(?U)a+", "aa")
    ),
    choice(
        "character-set-options",
        ("none", "classes", "classes-and-case"),
        "With classes, (?a) limits them to ASCII, (?aa) case too, and (?u) or (?d) undoes that. Or else "
        "(?a) limits both, and (?u) undoes it.",
        P("(?u)a", "a"),
        P("(?d)a", "a"),
    ),
    choice(
        "options-without-effect",
        ((), ("c", "g", "o", "p"), ("V0", "b", "e")),
        "The option letters that may be turned on, and that change no answer.",
        P("(?o)a", "a"),
        P("(?b)a", "a"),
    ),
    choice(
        "other-options-that-turn-off",
        ((), ("c", "g", "o", "p"), ("L", "a", "f", "u", "w")),
        "Which of the character-set options, and of those without effect or not modelled, may follow the "
        "hyphen.",
        P("(?-o)a", "a"),
        P("(?-w)a", "a"),
    ),
    choice(
        "options-not-modelled",
        ((), ("l",), ("L", "t"), ("L", "V1", "f", "p", "r", "w")),
        "The option letters that exist, and that the reference does not model.",
        P("(?l)a", "a"),
        P("(?t)a", "a"),
        P("(?w)a", "a"),
    ),
    switch(
        "every-x-counts",
        False,
        "Two x's mean xx even with other letters between them.",
        P("(?xix)[a b]", " "),
    ),
    switch("hyphen-needs-an-option", False, "(?i-) is an error.", P("(?i-:a)", "a")),
    switch("option-on-and-off-is-error", False, "(?i-i) is an error.", P("(?i-i:a)", "a")),
    switch(
        "settings-must-lead",
        False,
        "Options outside a group's opener must come first in the pattern, and can only be turned on.",
        P("a(?s)", "a"),
    ),
    switch(
        "quantifier-passes-over-setting", False, "In a(?i)+, the quantifier repeats the a.", P("a(?i)+", "aa")
    ),
    switch("p-ampersand-calls", False, "(?P&name) is a call.", P("(?P<n>a)(?P&n)", "aa")),
    switch(
        "names-take-word-characters",
        False,
        r"Beyond ASCII, a name starts as an identifier does and goes on with any \w.",
        P("(?P<a\u0301>a)", "a"),
    ),
    switch(
        "group-numbers-in-any-script",
        False,
        r"The number in a condition, in (?P=...) or in a \g<...> reference may have any decimal digits.",
        P("(a)(?(\u0661)b)", "ab"),
    ),
    switch("p-references-take-numbers", False, "(?P=1) is a back reference.", P("(a)(?P=1)", "aa")),
)

CONDITIONS = (
    switch("assertion-conditions", True, "A lookaround may be a condition.", P("(?(?=a)a)", "a")),
    switch(
        "comment-before-condition",
        True,
        "A comment may stand before the lookaround that is a condition.",
        P("(?(?#)(?=a)a)", "a"),
    ),
    switch("bare-name-conditions", True, "(?(name)...) tests a group.", P("(?P<n>a)(?(n)b)", "ab")),
    switch(
        "delimited-name-conditions",
        True,
        "(?(<name>)...) and (?('name')...) test a group.",
        P("(?P<n>a)(?(<n>)b)", "ab"),
    ),
    switch("relative-conditions", True, "Where (?-1) exists, so does (?(-1)...).", P("(a)(?(-1)b)", "ab")),
    switch(
        "recursion-conditions", True, "Where calls exist, so do (?(R)...) and its kind.", P("(?(R)a|b)", "b")
    ),
    switch("define-condition", True, "(?(DEFINE)...) exists.", P("(?(DEFINE)a)b", "b")),
    choice(
        "condition-numbers",
        ("digits", "no-leading-zero", "loose"),
        "How a condition's number is spelt. A loose one may have a plus, underscores, white space round "
        "it and any decimal digits.",
        P("(a)(?(01)b)", "ab"),
        P("(a)(?(0_1)b)", "ab"),
    ),
    switch(
        "recursion-condition-means-first-group",
        False,
        "Of several groups with the name, (?(R&name)...) tests only the leftmost.",
        P("(?P<n>a)?(?P<n>(?(R&n)b|c))(?2)", "cbcc", "dupnames"),
    ),
)

CLASSES = (
    switch(
        "class-set-operations",
        False,
        "Classes nest, and && intersects them. A ^ negates all of its class.",
        P("[a&&b]", "a"),
        P("[[a]]", "a"),
    ),
    switch(
        "posix-class-needs-a-class",
        True,
        "[:alpha:] outside a class is an error, not a class of those letters.",
        P("[:alpha:]", "a"),
    ),
    switch(
        "collating-syntax-is-error",
        True,
        "[[.a.]] and [[=a=]] are errors, not plain members.",
        P("[[.a.]]", "a]"),
    ),
    switch("posix-classes-take-properties", False, "[:name:] may name any property.", P("[[:Greek:]]", "α")),
    switch(
        "misspelt-posix-classes-are-members",
        False,
        "[:...:], [. .] and [= =] with anything but a likely name in them are plain members, not errors.",
        P("[[:Alpha:]]", "a"),
    ),
    switch(
        "hyphen-before-posix-class-is-literal",
        False,
        "Where [A-[:digit:]] is no error, it holds A, a hyphen and the digits.",
        P("[A-[:digit:]]", "-"),
    ),
    switch(
        "extended-classes-are-strict",
        False,
        "(?[...]) follows Unicode, takes comments, and rejects odd escapes and ranges.",
        P(r"(?[\w])", "é", mode="bytes"),
    ),
)

PROPERTIES = (
    choice(
        "property-names",
        ("listed", "unicode"),
        r"\p takes the names that pcre2pattern lists, or Unicode's own: long ones, blocks, Is, In and gc=.",
        P(r"\p{Letter}", "a"),
    ),
    switch(
        "unknown-properties-are-errors",
        True,
        "With Unicode's names, one that Unicode lacks is an error. Otherwise it is not modelled.",
        P(r"\p{Nothing}"),
    ),
    switch(
        "contributory-properties",
        False,
        "With Unicode's names, Other_Alphabetic and its kind exist.",
        P(r"\p{OAlpha}", "\u0345"),
    ),
    switch(
        "blocks-before-binary-properties",
        False,
        "With Unicode's names, a bare one means a block sooner than a binary property.",
        P(r"\p{IDC}", "a\u2ff0"),
    ),
    switch(
        "ampersand-means-whole-category",
        False,
        "With Unicode's names, L& is L and N& is N. Otherwise L& is LC.",
        P(r"\p{L&}", "\u4e2da"),
    ),
    switch(
        "xdigit-property-includes-digits",
        False,
        r"With Unicode's names, \p{XDigit} holds every decimal digit.",
        P(r"\p{XDigit}", "\u06601"),
    ),
)

VERBS = (
    switch(
        "verbs-beyond-prune-and-skip",
        True,
        "Where verbs exist, so do (*ACCEPT), (*COMMIT), (*THEN) and (*MARK).",
        P("a(*ACCEPT)b", "a"),
    ),
    switch("verbs-take-names", True, "A verb may have a name after a colon.", P("a(*PRUNE:m)", "a")),
    choice(
        "verb-name-limit",
        (255, 0),
        "The longest name of a verb in bytes, or 0 for no limit.",
        P(f"(*:{'m' * 256})a", "a"),
    ),
    switch(
        "verbs-stay-in-atomic-group",
        False,
        "(*PRUNE) and (*SKIP) make only the innermost atomic group or lookaround fail.",
        P("(?>a(*PRUNE)b)|a", "a"),
    ),
)

RULES = BOUNDS + OPTIONS + CONDITIONS + CLASSES + PROPERTIES + VERBS
