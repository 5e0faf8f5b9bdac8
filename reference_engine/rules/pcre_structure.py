"""PCRE-family rules about options, repeats, groups and control. Defaults are those of the newest PCRE2."""

from regexam.reference_engine.rule import Probe as P
from regexam.reference_engine.rule import choice, switch

OPTIONS = (
    switch(
        "top-level-options-are-global",
        False,
        "An option set outside every group applies to the whole pattern.",
        P("a(?i)b", "AB"),
    ),
    switch("option-extra", False, "(?X) makes unknown escapes errors.", P("(?X)a", "a")),
    switch("option-dupnames", True, "(?J) allows duplicate names.", P("(?J)a", "a")),
    switch("option-no-auto-capture", True, "(?n) stops plain parentheses from capturing.", P("(?n)(a)", "a")),
    switch(
        "option-extended-more", True, "(?xx) also ignores spaces and tabs in classes.", P("(?xx)[a b]", " ")
    ),
    switch("option-reset", True, "(?^) turns off i, m, n, r, s and x.", P("(?^)a", "a")),
    switch("option-ascii", True, "(?a) and (?aD), (?aS), (?aW), (?aP), (?aT) limit ucp.", P(r"(?aD)\d", "1")),
    switch(
        "option-caseless-restrict",
        True,
        "(?r) keeps ASCII letters from matching other characters when case is ignored.",
        P("(?r)k", "k"),
    ),
    switch(
        "options-allow-many-hyphens",
        False,
        "An option setting may hold more than one hyphen.",
        P("(?-i-s)a", "a"),
    ),
    choice(
        "extended-white-space",
        ("unicode", "ascii", "ascii-without-vt"),
        "What extended mode ignores as white space.",
        P("(?x)a\vb", "ab"),
        P("(?x)a\x85b", "ab"),
    ),
    switch(
        "circumflex-after-final-newline",
        False,
        "In multiline mode, ^ matches after a newline that ends the subject.",
        P(r"\n^", "a\n", "multiline"),
    ),
    switch(
        "leading-settings",
        True,
        "A pattern may start with (*UTF), (*UCP), (*CR) and their kind.",
        P("(*CR).", "\r\n"),
    ),
    switch(
        "pcre2-leading-settings",
        True,
        "A pattern may start with (*NUL), (*NOTEMPTY), (*NO_JIT) and the others that PCRE2 added.",
        P("(*NOTEMPTY)a?", "ba"),
    ),
    switch(
        "casing-settings",
        True,
        "A pattern may start with (*TURKISH_CASING) or (*CASELESS_RESTRICT).",
        P("(*TURKISH_CASING)i", "\u0130", "caseless"),
    ),
)

QUANTIFIERS = (
    switch("minimum-may-be-omitted", True, "{,n} means {0,n}, and is not literal text.", P("a{,2}", "aa")),
    switch("possessive-quantifiers", True, "A + after a quantifier makes it possessive.", P("a++", "aa")),
    choice(
        "before-quantifier-suffix",
        ("anything-ignored", "layout", "nothing"),
        "What may stand between a quantifier and its ? or +. Layout is what extended mode ignores.",
        P("(?x)a+ ?", "aa"),
        P("a+(?#)?", "aa"),
    ),
    choice(
        "repeated-assertions",
        ("counted", "once", "error"),
        "A quantifier on a lookaround repeats it, runs it at most once, or is an error.",
        P(r"(?=(\1?a)){2}", "aa"),
    ),
)

GROUPS = (
    switch("python-names", True, "(?P<name>...), (?P=name) and (?P>name) exist.", P("(?P<n>a)", "a")),
    switch("perl-names", True, "(?<name>...), (?'name'...) and (?&name) exist.", P("(?<n>a)", "a")),
    switch("names-may-start-with-digit", False, "A group name may start with a digit.", P("(?P<1a>a)", "a")),
    switch(
        "names-may-be-empty",
        False,
        "(?P<>...) and (?''...) define a group with an empty name.",
        P("(?P<>a)", "a"),
    ),
    switch(
        "unicode-names",
        True,
        "In text mode, a group name may hold any letter or decimal digit.",
        P("(?P<é>a)", "a"),
    ),
    choice(
        "name-length-limit",
        (128, 32, 65535),
        "The longest group name, in bytes.",
        P(f"(?P<{'n' * 33}>a)", "a"),
        P(f"(?P<{'n' * 129}>a)", "a"),
    ),
    switch(
        "duplicate-name-means-lowest",
        False,
        "A name that groups share refers to the lowest of them, not the first that is set.",
        P(r"(?J)(?:(?P<n>a)|(?P<n>b))(?P=n)", "bb"),
    ),
    switch(
        "branch-reset",
        True,
        "In (?|...), each branch numbers its groups from the same start.",
        P("(?|(a)|(b))", "b"),
    ),
    switch("g-references", True, r"\g1, \g{1} and \g{-1} are back references.", P(r"(a)\g{-1}", "aa")),
    switch("k-references", True, r"\k<name> and \k'name' are back references.", P(r"(?P<n>a)\k<n>", "aa")),
    switch("names-in-braces", True, r"\g{name} and \k{name} are back references.", P(r"(?P<n>a)\g{n}", "aa")),
    switch(
        "forward-relative-references",
        True,
        r"\g{+1} refers to the next group.",
        P(r"(?:\g{+1}b|(a))+", "aab"),
    ),
    switch(
        "forward-calls-and-names",
        True,
        "A call, or a reference by name, may come before its group.",
        P("(?1)(a)", "aa"),
    ),
    switch(
        "self-reference-makes-group-atomic",
        False,
        "A group that holds a back reference to itself is atomic.",
        P(r"^(a|ab|\1x)c", "abc"),
    ),
    choice(
        "callouts",
        ("numbers-and-strings", "numbers", "none"),
        "Which callouts are accepted. They do nothing.",
        P("(?C1)a", "a"),
        P('(?C"x")a', "a"),
    ),
    choice("group-limit", (65535, 99), "The most capturing groups in a pattern.", P("()" * 100)),
    choice(
        "nesting-limit",
        (250, 200, 1000),
        "The deepest nesting of parentheses.",
        P("(?:" * 201 + ")" * 201),
        P("(?:" * 251 + ")" * 251),
    ),
)

LOOKAROUND = (
    switch(
        "variable-lookbehind",
        True,
        "A branch of a lookbehind may vary in length, up to 255 characters.",
        P("(?<=ab?)c", "ac"),
    ),
    switch(
        "lookbehind-allows-references", True, "A lookbehind may hold a back reference.", P(r"(a)(?<=\1)", "a")
    ),
    switch(
        "lookbehind-allows-calls", True, "A lookbehind may hold a subroutine call.", P("(a)(?<=(?1))", "a")
    ),
    switch(
        "lookbehind-may-measure-its-own-group",
        False,
        "A lookbehind's length may depend, by way of other groups, on a group that holds the lookbehind.",
        P("a|((?2))((?<=(?1)))", "a"),
    ),
    switch(
        "lookbehind-allows-byte",
        True,
        r"In bytes mode, a lookbehind may hold \C.",
        P(r"(?<=\C)a", "ba", mode="bytes"),
    ),
    switch(
        "lookbehind-allows-repeated-lookahead",
        True,
        "A lookbehind may hold a lookahead with any quantifier.",
        P("(?<=a(?=b)*)b", "ab"),
    ),
    choice(
        "lookbehind-unused-group",
        ("measured", "error", "ignored"),
        "In a lookbehind, a group repeated {0} times must have a length, is an error (a defect of 8.39), "
        "or is ignored.",
        P("(?<=a(b){0})c", "ac"),
        P("(?<=a(b+){0})c", "ac"),
        defects=("error",),
    ),
    switch(
        "lookbehind-ends-at-fail",
        True,
        "What follows (*FAIL), and a DEFINE group, do not count in a lookbehind's length.",
        P("(?<!(*F)a+)"),
    ),
    switch(
        "alphabetic-assertions", True, "(*pla:...), (*atomic:...) and their kind exist.", P("(*pla:a)a", "a")
    ),
    switch(
        "non-atomic-assertions",
        True,
        "(?*...) and (?<*...) are assertions that can be backtracked into.",
        P(r"(?*(a|ab))\1c", "abc"),
    ),
    switch(
        "scan-substring",
        True,
        "(*scs:(n)...) matches within what a group captured.",
        P("(ab)(*scs:(1)a)", "ab"),
    ),
)

CONDITIONS = (
    switch(
        "condition-on-missing-group",
        False,
        "A condition on a group number that does not exist is false, not an error.",
        P("(?(1)a|b)", "b"),
    ),
    switch("condition-on-group-zero", False, "(?(0)...) is false, not an error.", P("(?(0)a|b)", "b")),
    switch(
        "recursion-condition-on-missing-group",
        False,
        "(?(R2)...) with no group 2 is false, not an error.",
        P("(?(R2)a|b)", "b"),
    ),
    switch(
        "named-conditions",
        True,
        "A condition may be a name, DEFINE, R and a number, or R& and a name.",
        P("(?P<n>a)(?(n)b)", "ab"),
        P("(?P<n>a)(?(<n>)b)", "ab"),
    ),
    switch(
        "group-named-define-wins",
        False,
        "Where a group is named DEFINE, (?(DEFINE)...) tests it.",
        P("(?P<DEFINE>a)(?(DEFINE)b)", "ab"),
    ),
    switch(
        "negative-condition-keeps-captures",
        True,
        "What a negative assertion captured stays set when it is a false condition.",
        P(r"(?(?!(a))b|\1)", "a"),
    ),
    choice(
        "version",
        ("10.47", "10.46", "10.45", "10.44", "10.43", "10.42", "none"),
        "The version that (?(VERSION>=...)...) compares with.",
        *(P(f"(?(VERSION>=10.{minor})a|b)", "ab") for minor in range(43, 48)),
    ),
    switch(
        "version-minor-is-a-fraction",
        False,
        "In a VERSION condition, 10.5 means 10.50.",
        P("(?(VERSION>=10.5)a|b)", "ab"),
    ),
)

CALLS = (
    switch("calls", True, "(?R), (?1) and the condition (?(R)...) exist.", P("a(?R)?b", "aabb")),
    switch(
        "calls-are-atomic",
        False,
        "Once a call has matched, it is never re-entered.",
        P("^(a|ab)(?1)c", "aabc"),
    ),
    switch(
        "calls-retry-only-branches",
        False,
        "Backtracking into a call that is not atomic only moves on to its group's next branch.",
        P("(a+)b(?1)a", "abaa"),
    ),
    switch(
        "relative-calls-and-conditions",
        True,
        "(?-1), (?+1) and (?(-1)...) count groups from where they stand.",
        P("(a)(?-1)", "aa"),
    ),
    switch("g-calls", True, r"\g<...> and \g'...' are calls.", P(r"(a)\g<1>", "aa")),
    switch(
        "calls-return-captures",
        True,
        "(?1(2)) keeps what the listed groups captured during the call.",
        P(r"(?1(2))\2((a)){0}", "aa"),
    ),
    switch(
        "left-recursion-is-error",
        False,
        "A call that its group can reach without matching anything is rejected.",
        P("a|(?R)", "a"),
    ),
    switch(
        "zero-repeat-hides-groups",
        False,
        "A group repeated {0} times cannot be called.",
        P("(a){0}(?1)", "a"),
    ),
    switch(
        "verbs",
        True,
        "(*ACCEPT), (*FAIL), (*COMMIT), (*PRUNE), (*SKIP), (*THEN) and (*MARK) exist.",
        P("a(*F)|b", "ab"),
    ),
    switch(
        "verbs-stay-in-condition",
        True,
        "(*COMMIT), (*PRUNE) and (*SKIP) in a positive condition only make it false.",
        P("(?(?=(*COMMIT)a)a|b)", "b"),
    ),
    switch(
        "then-stays-in-assertion",
        True,
        "(*THEN) never moves to an alternative outside a positive assertion.",
        P("^a*?(?=(*THEN)b)", "ab"),
    ),
    switch("repeatable-accept", True, "(*ACCEPT) may take a quantifier.", P("a(*ACCEPT)??b", "ac")),
    switch(
        "every-verb-takes-a-name",
        True,
        "(*ACCEPT), (*COMMIT) and (*FAIL) may have a name.",
        P("a(*COMMIT:m)b", "ab"),
    ),
)

RULES = OPTIONS + QUANTIFIERS + GROUPS + LOOKAROUND + CONDITIONS + CALLS
