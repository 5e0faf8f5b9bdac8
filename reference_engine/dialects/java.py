"""Java's java.util.regex."""

from dataclasses import replace

from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.rules.java import RULES
from regexam.reference_engine.rules.operations import JAVA_RULES
from regexam.reference_engine.syntax import Syntax

_SYNTAX = Syntax(
    family="java",
    parser="reference_engine.java:parse",
    matcher="reference_engine.java:build",
    grammar="fuzz.grammar.java:JAVA",
    readers=("java", "pcre2-wheel", "perl", "oniguruma-wheel", "regex"),
)
_FLAGS = ("anchored", "caseless", "dotall", "extended", "multiline", "newline_lf", "ucp")

JAVA_17 = replace(
    Dialect.base(
        "java@17",
        "Java 17, as the page of java.util.regex.Pattern describes it.",
        _SYNTAX,
        RULES + JAVA_RULES,
        _FLAGS,
    ),
    modes=("text",),
)

DIALECTS = (JAVA_17,)
RELEASES = (
    JAVA_17.extend(
        "java@21",
        "Java 21.",
        {"emoji-properties": True, "unicode-version": "15.0", "word-boundary-is-unicode": False},
    ),
)
