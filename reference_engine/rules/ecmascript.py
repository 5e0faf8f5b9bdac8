"""The rules of ECMAScript's three syntaxes. Each default is what the 15th edition says, with its Annex B.

The manual gives matching as an algorithm, so no rule changes that: an engine that strays has a defect.
"""

from regexam.reference_engine.rule import Probe as P
from regexam.reference_engine.rule import Setting, bundle, switch
from regexam.reference_engine.rules.unicode import unicode_version

_ANNEX_B = (
    switch(
        "lone-brackets-are-literal",
        True,
        "A ], a } and a { that begins no bound stand for themselves.",
        P("a]", "a]"),
        P("a{x}", "a{x}"),
    ),
    switch("repeatable-lookahead", True, "A lookahead may take a quantifier.", P("(?=b)?a", "a")),
    switch(
        "legacy-octal-escapes",
        True,
        r"Digits after a backslash are an octal code in a class, after \0, or if no group has that number.",
        P(r"\141", "a"),
        P(r"\01", "\x01"),
    ),
    switch(
        "any-identity-escape",
        True,
        "A letter, a digit or another character of identifiers that begins no escape stands for itself.",
        P(r"\j", "j"),
        P(r"\xg", "xg"),
    ),
    switch(
        "lenient-control-escapes",
        True,
        r"\c with no letter is a backslash and a c, but in a class it also takes a digit or _.",
        P(r"\c1", "\\c1"),
        P(r"[\c1]", "\x11"),
    ),
    switch(
        "ranges-may-end-at-sets",
        True,
        r"In a class, a hyphen between a set such as \d and another member is literal.",
        P(r"[\d-a]", "-"),
    ),
)
ANNEX_B = bundle(
    "annex-b",
    "The syntax that Annex B adds for web browsers.",
    {value: Setting({rule.name: value for rule in _ANNEX_B}) for value in (True, False)},
)

_EVERYWHERE = (
    switch("modifier-groups", False, "(?ims-ims:...) changes flags for its body.", P("(?i:a)", "A")),
    switch(
        "duplicate-names-in-other-branches",
        False,
        "Groups in different branches of one alternation may share a name.",
        P("(?<n>a)|(?<n>b)", "b"),
    ),
    unicode_version(
        "17.0 14.0 15.0 15.1 16.0 18.0",
        "The version of Unicode behind properties, group names and letter case.",
        lambda letter: P(f"(?<{letter}>a)", "a"),
    ),
)

BMP_RULES = (*_EVERYWHERE, *_ANNEX_B)
UNICODE_RULES = (
    *_EVERYWHERE,
    switch("white-space-alias", False, "WSpace is a name for White_Space.", P(r"\p{WSpace}", "a ")),
)
UNICODE_SETS_RULES = (
    *UNICODE_RULES,
    switch(
        "lone-categories-fold",
        True,
        r"Ignoring case, \p{Lu} is folded before a complement or an operator takes it, as \p{gc=Lu} is.",
        P(r"[\p{Lu}&&a]", "a", "caseless"),
    ),
)
