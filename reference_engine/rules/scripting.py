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
    switch(
        "comments-take-escapes",
        False,
        "In (?#...), a backslash hides the next character.",
        P(r"(?#\))a", "a"),
    ),
)

CHARACTERS = (
    switch(
        "ucp-word-follows-uts18",
        False,
        r"With ucp, \w holds Alphabetic, marks, decimal digits, connectors and joiners, and no other number.",
        P(r"\w", "²a", "ucp"),
    ),
    choice(
        "ucp-space",
        ("separators", "white-space", "white-space-and-controls"),
        r"With ucp, \s holds the category Z with \h and \v, or White_Space, or that and U+001C to U+001F.",
        P(r"\s", "\u180e\x1c ", "ucp"),
    ),
    switch(
        "ucp-posix-classes-follow-uts18",
        False,
        r"With ucp, POSIX classes and \h come from Unicode's binary properties, not from its categories.",
        P("[[:alpha:]]", "\u2160a", "ucp"),
    ),
    switch(
        "ucp-punct-includes-all-symbols",
        False,
        "With ucp, [:punct:] holds every symbol that is not alphabetic, and not only those of ASCII.",
        P("[[:punct:]]", "€$", "ucp"),
    ),
    switch(
        "ucp-posix-digits-are-ascii",
        False,
        "With ucp, the digits of [:digit:], [:xdigit:] and [:alnum:] are still those of ASCII.",
        P("[[:digit:]]", "\u06601", "ucp"),
    ),
    switch(
        "ascii-limits-blanks",
        False,
        r"In bytes mode or after (?a), \h is a space or a tab.",
        P(r"\h", "\xa0 ", mode="bytes"),
    ),
    switch(
        "ascii-limits-clusters",
        False,
        r"In bytes mode or after (?a), \X is one character.",
        P(r"\X", "\r\n", mode="bytes"),
    ),
    switch(
        "ascii-limits-properties",
        False,
        "In bytes mode or after (?a), every character beyond ASCII counts as unassigned.",
        P(r"\pL", "é", mode="bytes"),
    ),
    switch(
        "bytes-line-breaks-are-ascii",
        False,
        r"In bytes mode, \R does not match U+0085.",
        P(r"\R", "\x85", mode="bytes"),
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
