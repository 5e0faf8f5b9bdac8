"""The points on which RE2 and its ports differ."""

from regexam.reference_engine.rule import Probe as P
from regexam.reference_engine.rule import choice, switch
from regexam.reference_engine.rules.unicode import unicode_version

RULES = (
    switch("angled-names", True, "(?<name>...) is a named group, as (?P<name>...) is.", P("(?<n>a)", "a")),
    switch("bounds-take-leading-zeros", False, "{02} is a quantifier, and not text.", P("a{02}", "aa")),
    switch("duplicate-names", True, "Several groups may share a name.", P("(?P<n>a)(?P<n>b)", "ab")),
    switch("escape-code-unit", True, r"\C matches one byte.", P(r"\C", "a")),
    choice(
        "largest-bound",
        (1000, 255),
        "The largest count in a quantifier.",
        P("a{1,256}", "a"),
        P("a{1,1001}", "a"),
    ),
    switch(
        "product-of-counts-is-limited",
        True,
        "The counts of nested quantifiers, multiplied, must not pass largest-bound either.",
        P("(?:a{1,40}){1,40}", "a"),
        P("(?:(?:a{1,11}){1,11}){1,11}", "a"),
    ),
    switch(
        "unicode-names",
        True,
        "A group's name may have letters, marks, digits and connectors beyond ASCII.",
        P("(?P<é>a)", "a"),
    ),
    unicode_version(
        "15.0 12.1 13.0 14.0 15.1 16.0 17.0",
        "The version of Unicode for categories, scripts and case.",
        lambda letter: P(r"\p{L}", letter),
    ),
)
