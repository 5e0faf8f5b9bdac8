"""The operations beyond a search. A pattern has the one that it is asked with among its features."""

from regexam.reference_engine.features.feature import construct as c
from regexam.reference_engine.rule import Probe as P

FEATURES = (
    c(
        "operation-all",
        "the global search",
        P("a", "aba", operation="all"),
        P("a*", "baab", operation="all"),
        P("|a", "aa", operation="all"),
        P("$", "a", operation="all"),
    ),
    c(
        "operation-partial",
        "hard partial matching",
        P("abc", "xab", operation="partial"),
        P("ab+", "ab", operation="partial"),
        P("ab", "ab", operation="partial"),
    ),
    c(
        "operation-mark",
        "the name that a verb hands back",
        P("a(*MARK:m)b|a(*MARK:n)c", "ac", operation="mark"),
    ),
    c(
        "operation-groups",
        "counting groups and fetching them by name",
        P("(a)(b)?", "a", operation="groups"),
        P(r"\(a\)\(b\)*", "a", operation="groups"),
        P("(?<n>a)(?<m>b)?", "a", operation="groups"),
        P("(?P<n>a)(?P<m>b)?", "a", operation="groups"),
    ),
    c(
        "operation-names",
        "the table of names",
        P("(?<n>a)(?<m>b)", "a", operation="names"),
        P("(?P<n>a)(?P<m>b)", "a", operation="names"),
    ),
)
