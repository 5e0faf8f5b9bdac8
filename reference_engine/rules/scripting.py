"""PCRE-family rules on which GLib, PHP, Perl, re and regex differ from PCRE2. Defaults are PCRE2's."""

from regexam.reference_engine.rule import Probe as P
from regexam.reference_engine.rule import choice, switch

DEFAULTS = (
    choice(
        "default-newline",
        ("lf", "any"),
        "The newline convention when no flag or setting gives one.",
        P(".", "\u2028a"),
    ),
    choice(
        "ucp-by-default",
        ("never", "in-text-mode", "when-needed", "always"),
        r"Where ucp is on unasked. It is needed in text mode, and in a pattern with \p or a code above 255.",
        P(r"\w", "é"),
        P(r"\w", "é", mode="bytes"),
        P(r"\w\pL", "éa", mode="bytes"),
    ),
)

SYNTAX = (
    choice(
        "escape-syntax",
        ("pcre", "perl", "re", "regex"),
        r"Whose escapes apply. Python's have \uXXXX, a strict \Z and no \e; Perl's take any code as bytes.",
        P(r"a\Z", "a\n"),
        P(r"\x{100}|a", "a", mode="bytes"),
        P(r"\ma", "a"),
    ),
    choice(
        "bounds-syntax",
        ("pcre", "perl", "re", "regex"),
        "Whose {n,m} applies. Perl's may be reversed, Python's may be {,}, and regex's may hold layout.",
        P("a{1\n}", "a", "extended"),
        P("a{2,1}|b", "b"),
        P("a{,}", "aa"),
    ),
    choice(
        "option-syntax",
        ("pcre", "perl", "re", "regex"),
        "Whose option letters follow (?. With re's, a setting must come first; regex adds (?P&name).",
        P("(?u)a", "a"),
        P("a(?s)", "a"),
        P("(?d)a", "a"),
    ),
    choice(
        "condition-syntax",
        ("pcre", "perl", "re", "regex"),
        "Whose conditions exist. Perl has no bare names, regex no R, and re only numbers and bare names.",
        P("(?P<n>a)(?(n)b)", "ab"),
        P("(?(R)a|b)", "b"),
        P("(?(?=a)a)", "a"),
    ),
    choice(
        "posix-class-syntax",
        ("pcre", "perl", "regex"),
        "Perl and regex allow [:name:] as a class of its own. regex has no [.x.], and takes property names.",
        P("[:alpha:]", "a"),
        P("[[:Greek:]]", "α"),
    ),
    choice(
        "property-syntax",
        ("pcre", "perl", "regex"),
        r"Perl and regex take Unicode's long names, Is and In. In bytes mode, regex's \p knows only ASCII.",
        P(r"\p{Letter}", "a"),
        P(r"\pL", "é", mode="bytes"),
    ),
    choice(
        "verb-syntax",
        ("pcre", "perl", "regex"),
        "regex has only FAIL, PRUNE and SKIP, which stay in an atomic group. Perl's take any name.",
        P("(?>a(*PRUNE)b)|a", "a"),
        P(f"(*:{'m' * 256})a", "a"),
    ),
    switch(
        "comments-take-escapes",
        False,
        "In (?#...), a backslash hides the next character.",
        P(r"(?#\))a", "a"),
    ),
)

CHARACTERS = (
    choice(
        "unicode-classes",
        ("pcre", "perl", "re", "regex"),
        r"Whose \w, \s, \h and POSIX classes apply with ucp. Perl's and regex's follow UTS #18.",
        P(r"\w", "²a", "ucp"),
        P(r"\s", "\x1c ", "ucp"),
        P("[[:digit:]]", "\u06601", "ucp"),
    ),
    choice(
        "caseless-i",
        ("plain", "also-turkish", "all-alike"),
        "Ignoring case, i and I match only each other, also their Turkish partner, or both Turkish forms.",
        P("i", "\u0131\u0130", "caseless"),
    ),
    switch(
        "multi-character-folding",
        False,
        "Ignoring case, one character may match several, as \u00df matches ss.",
        P("ß", "ss", "caseless"),
    ),
)

STRUCTURE = (
    switch(
        "zero-width-items-repeat",
        False,
        "An anchor, a word boundary or a verb may take a quantifier.",
        P("^?a", "ba"),
    ),
    choice(
        "empty-iteration-ends",
        ("unlimited-loop", "any-loop", "optional-part", "unless-referenced"),
        "Which loop an empty iteration ends: one with no upper limit, any that has its minimum, any that is "
        "past its minimum, or such a loop unless the iteration changed a group that is referred to.",
        P("(|a){0,2}b", "ab"),
        P("(|a){1,2}b", "ab"),
        P("(?:(?(1)a|()))*", "a"),
    ),
    switch(
        "skipped-group-is-unset",
        False,
        "A group of fixed length that is repeated zero times loses what it captured earlier.",
        P("(?:(a)?b)*", "abb"),
    ),
    choice(
        "lookbehind-matching",
        ("by-branch", "as-a-whole", "backwards"),
        "A lookbehind steps back by each branch's length or by the whole body's, or matches leftwards.",
        P("(?<=(a)|(ba))c", "bac"),
        P("(?<=(.){2})c", "abc"),
    ),
    choice(
        "references-may-point",
        ("anywhere", "outside-their-group", "backwards"),
        "Where a back reference's group may be: anywhere, anywhere but round it, or closed before it.",
        P(r"(a|b\1)+", "aba"),
        P(r"(?:\1|(a))+", "aa"),
    ),
    choice(
        "duplicate-names",
        ("need-dupnames", "allowed", "share-a-number"),
        "Whether groups may share a name with no flag, and whether they are then one group.",
        P("(?P<n>a)(?P<n>b)", "ab"),
    ),
    switch(
        "names-are-identifiers",
        False,
        "A group name is a Python identifier in either mode, and is never written in single quotes.",
        P("(?P<é>a)", "a", mode="bytes"),
    ),
)

RULES = DEFAULTS + SYNTAX + CHARACTERS + STRUCTURE
