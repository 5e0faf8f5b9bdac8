"""The constructs that are groups, options, references, calls, conditions and verbs."""

from regexam.reference_engine.features.escapes import LETTER_WORDS
from regexam.reference_engine.features.feature import construct as c
from regexam.reference_engine.rule import Probe as P

_GROUPS = (
    c("group", "brackets that capture or only group", "(a)", "(?:a)", r"\(a\)"),
    c("capture-group", "plain parentheses", "(a)", r"\(a\)"),
    c("non-capturing-group", "(?:...)", "(?:a)b"),
    c("empty-group", "a group with nothing in it", "()a", r"\(\)a"),
    c("many-groups", "more than nine capturing groups", "()" * 9 + "(a)", r"\(\)" * 9 + r"\(a\)"),
    c("atomic-group", "a group that backtracking never re-enters", "(?>a|ab)", P("(?>a*)a", "aa")),
    c("alphabetic-group", "a group that opens with a word, such as (*pla:", "(*pla:a)a", "(*atomic:a)"),
    c("branch-reset", "(?|...)", P("(?|(a)|(b))", "b")),
    c("script-run", "(*sr:...) or (*asr:...)", P("(*sr:..)", "aαβ"), within="alphabetic-group"),
    c("scan-substring", "(*scs:(n)...)", "(ab)(*scs:(1)a)", within="alphabetic-group"),
    c("absent-operator", "(?~...)", P("(?~b)", "aab")),
    c("absent-expression", "(?~|...) in any of its forms", P("(?~|b|.*)", "aab"), within="absent-operator"),
    c("callout", "a callout", "(?C1)a", "(?{c})a"),
    c("string-callout", '(?C"text")', '(?C"c")a', within="callout"),
    c("counting-callout", "(*COUNT), (*MAX), (*CMP) and their kind", "(?:a(*MAX{1}))*", within="callout"),
    c("named-group", "a group with a name", "(?<n>a)", "(?P<n>a)"),
    c("angled-named-group", "(?<name>...)", "(?<n>a)", within="named-group"),
    c("quoted-named-group", "(?'name'...)", "(?'n'a)", within="named-group"),
    c("p-named-group", "(?P<name>...)", "(?P<n>a)", within="named-group"),
    c("plain-group-beside-named", "plain parentheses beside a named group", "(?<n>a)(b)", "(?P<n>a)(b)"),
    *(
        c(code, meaning, f"(?<{name}>a)", f"(?P<{name}>a)")
        for code, meaning, name in (
            ("underscore-in-name", "a group name with an underscore", "_n"),
            ("non-ascii-name", "a group name with a character above U+007F", "é"),
            ("name-starting-with-digit", "a group name that starts with a digit", "1n"),
            ("long-name", "a group name of more than 32 characters", "n" * 33),
        )
    ),
    c("punctuation-in-name", "a group name with a mark or a space", "(?<n$>a)"),
    c("empty-name", "an empty group name", "(?P<>a)"),
    c(
        "duplicate-name",
        "two groups with one name",
        *("(?<n>a)(?<n>b)", "(?<n>b)|(?<n>a)", "(?|(?<n>b)|(?<n>a))"),
        P("(?P<n>a)(?P<n>b)", "ab", "dupnames"),
    ),
)

_LOOKAROUND = (
    c("lookaround", "a lookahead or a lookbehind", "(?=b)"),
    c("lookahead", "a lookahead", "(?=b)", "(?!a)", within="lookaround"),
    c("lookbehind", "a lookbehind", "(?<=a)b", "(?<!a)b", within="lookaround"),
    c("positive-lookahead", "(?=...)", "(?=b)", within="lookahead"),
    c("negative-lookahead", "(?!...)", "(?!a)", within="lookahead"),
    c("positive-lookbehind", "(?<=...)", "(?<=a)b", within="lookbehind"),
    c("negative-lookbehind", "(?<!...)", P("(?<!a)b", "abb"), within="lookbehind"),
    c("non-atomic-lookaround", "(?*...) or (?<*...)", "(?*a)a", "(?<*a)b", within="lookaround"),
    c("varying-lookbehind", "a lookbehind that has more than one length", "(?<=a|cd)b", "(?<=c?a)b"),
    c(
        "varying-lookbehind-branch",
        "a branch of a lookbehind that has more than one length",
        "(?<=c?a)b",
        "(?<=(?:a|cd)b)",
        "(?<!(*F)a?)",
        within="varying-lookbehind",
    ),
    c(
        "unbounded-lookbehind",
        "a lookbehind of any length",
        "(?<=a+)b",
        "(?<!(*F)a+)",
        within="varying-lookbehind-branch",
    ),
    c("repeat-in-lookbehind", "a quantifier in a lookbehind", P("(?<=a{2})b", "aab")),
    c("repeated-group-in-lookbehind", "a repeated group in a lookbehind", "(?<=(?:a|b){2})", "(?<=(?:.){2})"),
    c("capture-in-lookaround", "a capturing group in a lookaround", "(?=(a))"),
    c(
        "capture-in-negative-lookaround",
        "one in a negative lookaround",
        "(?!(a)c)",
        within="capture-in-lookaround",
    ),
    c(
        "capture-in-lookbehind",
        "one in a lookbehind",
        "(?<=(a))",
        "(?<=(.){2})",
        within="capture-in-lookaround",
    ),
    c("lookaround-in-lookbehind", "a lookaround in a lookbehind", "(?<=a(?=b))", "(?<=(?<=a)b)"),
    c("reference-in-lookbehind", "a back reference in a lookbehind", r"(a)(?<=\1)", r"(a)(?<=(?=\1).)"),
    c("call-in-lookbehind", "a call in a lookbehind", "(a)(?<=(?1))", r"(a)(?<=\g<1>)"),
    c("keep-in-lookaround", r"\K in a lookaround", r"a(?=\K)b"),
)

# Each option letter that any dialect has, with a pattern in which its effect shows.
OPTION_LETTERS = {
    "i": (P("(?i)a", "A"), P("(?i:a)", "A")),
    "m": (P("(?m)^b", "a\nb"), P("(?m).", "\n"), P("(?m:^b)", "a\nb")),
    "s": (P("(?s).", "\n"), P("(?s:.)", "\n")),
    "x": (P("(?x)a b", "ab"),),
    "n": (P("(?n)(a)", "a"), P("(?n)^b", "a\nb")),
    "r": (P("(?r)k", "\u212ak", "caseless"),),
    "a": (P(r"(?a)\w", "éa"), P(r"(?a)\w", "éa", "ucp")),
    "u": (P(r"(?u)\w", "éa"),),
    "d": (P(r"(?d)\w", "éa"),),
    "y": (P(r"(?y{w})\X", "ab c"),),
    "J": (P("(?J)(?P<n>a)(?P<n>b)", "ab"),),
    "U": (P("(?U)a+", "aa"),),
    "X": (P("(?X)a", "a"),),
    "C": (P("(?C)(a)", "a"),),
    "I": (P("(?Ii)k", "\u212ak"),),
    "L": (P("(?L)a|ab", "ab"),),
    "V": (P("(?V0)a", "a"),),
    "T": (P("(?aT)[[:digit:]]", "\u06601", "ucp"),),
    **{
        letter: (P(f"(?{letter}){item}", subject), P(f"(?a{letter}){item}", subject, "ucp"))
        for letter, item, subject in (
            ("D", r"\d", "\u06601"),
            ("S", r"\s", "\xa0 "),
            ("W", r"\w", "éa"),
            ("P", "[[:alpha:]]", "éa"),
        )
    },
    **{letter: (P(f"(?{letter})a", "a"),) for letter in "bcegop"},
}
# By the name of each (*...) setting, the word in its code.
LEADING_SETTINGS = {
    "UTF": "utf",
    "UTF8": "utf8",
    "UCP": "ucp",
    **dict.fromkeys(("CR", "LF", "CRLF", "ANYCRLF", "ANY"), "newline"),
    "NUL": "nul",
    **dict.fromkeys(("BSR_ANYCRLF", "BSR_UNICODE"), "bsr"),
    **dict.fromkeys(("NOTEMPTY", "NOTEMPTY_ATSTART"), "notempty"),
    **dict.fromkeys(("NO_START_OPT", "NO_AUTO_POSSESS", "NO_DOTSTAR_ANCHOR", "NO_JIT"), "optimisation"),
    **dict.fromkeys(("LIMIT_MATCH", "LIMIT_RECURSION", "LIMIT_DEPTH", "LIMIT_HEAP"), "limit"),
    **dict.fromkeys(("CASELESS_RESTRICT", "TURKISH_CASING"), "casing"),
}
_SETTINGS_BY_WORD = {
    word: [
        f"(*{name}{'=900000' * (word == 'limit')})"
        for name in LEADING_SETTINGS
        if LEADING_SETTINGS[name] == word
    ]
    for word in LEADING_SETTINGS.values()
}

_OPTIONS = (
    c("options", "option letters after (?", P("(?i)a", "A"), P("(?i:a)", "A")),
    c("option-setting", "(?i) and its kind, which hold for what follows", P("(?i)a", "A")),
    c(
        "late-option-setting",
        "such a setting after the start of the pattern",
        *(P(pattern, "AbaB") for pattern in ("a(?i)b", "((?i)a)b", "c(?i)d|a", "(?s)(?i)a")),
        within="option-setting",
    ),
    c("option-group", "(?i:...) and its kind", P("(?i:a)b", "ABAb")),
    c("option-off", "a hyphen among option letters", P("(?-i:a)", "Aa", "caseless"), P("(?i-m:a)", "A")),
    c("option-reset", "a ^ among option letters", P("(?^)a", "Aa", "caseless")),
    c("no-option-letters", "(?), or a hyphen with no letter after it", "(?)a", "(?-)a", "(?i-)a", "(?i-:a)"),
    c(
        "repeated-option-letter",
        "an option letter, or the hyphen, twice",
        P("(?ii)a", "A"),
        P("(?i-i)a", "Aa"),
    ),
    c("option-xx", "(?xx)", P("(?xx)[a b]", " a"), within="option-x"),
    *(
        c(f"option-{LETTER_WORDS[letter]}", f"the option letter {letter}", *examples)
        for letter, examples in OPTION_LETTERS.items()
    ),
    c("leading-setting", "(*UTF), (*CR) and their kind, at the start of the pattern", "(*LF)a"),
    *(
        c(
            f"setting-{word}",
            ", ".join(each),
            *(P(f"{one}.?", "\r\na") for one in each),
            within="leading-setting",
        )
        for word, each in _SETTINGS_BY_WORD.items()
    ),
)


def _named(use: str, subject: str = "aa") -> tuple[P, P]:
    return P(f"(?<n>a){use}", subject), P(f"(?P<n>a){use}", subject)


def _numbered(use: str, subject: str = "aa") -> P:
    return P(f"(a){use}", subject)


_REFERENCES = (
    c("back-reference", "a back reference", _numbered(r"\1"), P(r"\(a\)\1", "aa")),
    c("digit-reference", r"\1 to \9", _numbered(r"\1"), P(r"\(a\)\1", "aa")),
    c("long-digit-reference", r"\10 and up", P("()" * 9 + r"(a)\10", "aa")),
    c("bare-g-reference", r"\g1 or \g-1", _numbered(r"\g1")),
    c("braced-g-reference", r"\g{...}", _numbered(r"\g{1}")),
    c("angled-g-reference", r"\g<...> as a back reference", P(r"(a|b)\g<1>", "abb")),
    c("angled-k-reference", r"\k<...>", *_named(r"\k<n>")),
    c("quoted-k-reference", r"\k'...'", *_named(r"\k'n'")),
    c("braced-k-reference", r"\k{...}", *_named(r"\k{n}")),
    c("p-reference", "(?P=...)", *_named("(?P=n)")),
    c("named-reference", "a back reference by name", *_named(r"\k<n>"), *_named("(?P=n)")),
    c(
        "number-as-name",
        r"a number in \k<...> or (?P=...)",
        _numbered(r"\k<1>"),
        _numbered("(?P=1)"),
        P("(?P<1>a)(?P=1)", "aa"),
    ),
    c(
        "relative-reference",
        "a back reference by a signed number",
        _numbered(r"\g{-1}"),
        _numbered(r"\k<-1>"),
    ),
    c("spaced-reference", "white space in a reference's braces", _numbered(r"\g{ 1 }")),
    c("recursion-level", r"a level, as in \k<n+0>", P(r"(?<n>a)\k<n+0>", "aa")),
    c(
        "reference-to-optional-group",
        "a back reference whose group may be unset",
        *(P(pattern, "b") for pattern in (r"(a)?\1b", r"(a)|\1b", r"\(a\)*\1b")),
    ),
    c("reference-to-missing-group", "a back reference whose group does not exist", r"\1|b"),
    c(
        "forward-reference",
        "a back reference before its group",
        r"\1(a)",
        P(r"(?:\1b|(a))+", "aab"),
        within="reference-to-optional-group",
    ),
    c(
        "self-reference",
        "a back reference inside its group",
        r"(a\1)",
        P(r"(a|b\1)+", "aba"),
        within="reference-to-optional-group",
    ),
)

_CALLS = (
    c("call", "a subroutine call, or recursion", _numbered("(?1)"), _numbered(r"\g<1>")),
    c("numbered-call", "(?1)", _numbered("(?1)")),
    c("r-call", "(?R)", P("a(?R)?b", "aabb")),
    c("ampersand-call", "(?&name)", *_named("(?&n)")),
    c("p-call", "(?P>name) or (?P&name)", *_named("(?P>n)")),
    c("angled-g-call", r"\g<...> as a call", P(r"(a|b)\g<1>", "abb")),
    c("quoted-g-call", r"\g'...'", _numbered(r"\g'1'")),
    c("named-call", "a call by name", *_named("(?&n)"), *_named(r"\g<n>"), *_named("(?P>n)")),
    c("relative-call", "a call by a signed number", _numbered("(?-1)"), _numbered(r"\g<-1>")),
    c("call-returning-captures", "(?1(2))", P("(?1(2))((a))", "aa")),
    c("forward-call", "a call before its group", P("(?1)(a)", "aa"), P(r"\g<1>(a)", "aa")),
    c("recursion", "a call inside its group", P("(a(?1)?b)", "aabb"), P(r"(a\g<1>?b)", "aabb")),
    c("whole-pattern-call", "a call of group 0", P("a(?R)?", "aa"), P(r"a\g<0>?", "aa"), within="recursion"),
)

_CONDITIONS = (
    c("conditional", "(?(...)...)", "(a)?(?(1)b|c)"),
    c("numbered-condition", "(?(1)...)", "(a)?(?(1)b|c)"),
    c("relative-condition", "(?(-1)...)", "(a)?(?(-1)b|c)"),
    c("angled-condition", "(?(<name>)...)", *_named("(?(<n>)b|c)", "ab")),
    c("quoted-condition", "(?('name')...)", *_named("(?('n')b|c)", "ab")),
    c("bare-name-condition", "(?(name)...)", *_named("(?(n)b|c)", "ab")),
    c("recursion-condition", "(?(R)...)", "(?(R)a|b)"),
    c("group-recursion-condition", "(?(R1)...) or (?(R&name)...)", "(a)(?(R1)a|b)"),
    c("define-condition", "(?(DEFINE)...)", "(?(DEFINE)a)b"),
    c("version-condition", "(?(VERSION>=10.4)...)", "(?(VERSION>=10.4)a|b)"),
    c("assertion-condition", "a lookaround as the condition", "(?(?=b)b|c)"),
    c("pattern-condition", "a pattern or a callout as the condition", "(?(a)b|c)"),
    c("missing-group-condition", "a condition on a group that does not exist", "(?(1)a|b)", "(?(0)a|b)"),
    c("one-branch-conditional", "a conditional with no second branch", P("(a)?(?(1)b)", "c")),
)

_VERBS = (
    c("verb", "a backtracking control verb", "a(*FAIL)|b"),
    c("verb-accept", "(*ACCEPT)", "a(*ACCEPT)c", within="verb"),
    c("verb-fail", "(*FAIL)", "a(*FAIL)|b", within="verb"),
    c("verb-f", "(*F)", "a(*F)|b", within="verb"),
    c("verb-commit", "(*COMMIT)", P("a(*COMMIT)b", "aab"), within="verb"),
    c("verb-prune", "(*PRUNE)", P("a+(*PRUNE)ab", "aab"), within="verb"),
    c("verb-skip", "(*SKIP)", P("aa(*SKIP)b", "aaab"), within="verb"),
    c("verb-then", "(*THEN)", "a(*THEN)c|ab", within="verb"),
    c("verb-mark", "(*MARK:name) or (*:name)", "(*MARK:m)a", "(*:m)a", within="verb"),
    c("verb-with-name", "any other verb with a name", "a(*PRUNE:m)b", "a(*SKIP:m)b", within="verb"),
)

FEATURES = _GROUPS + _LOOKAROUND + _OPTIONS + _REFERENCES + _CALLS + _CONDITIONS + _VERBS
