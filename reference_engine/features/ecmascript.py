"""The constructs and errors that came with ECMAScript's dialects."""

from regexam.reference_engine.features.feature import construct as c
from regexam.reference_engine.features.feature import error as e
from regexam.reference_engine.rule import Probe as P

FEATURES = (
    c("empty-class", "[] or [^] as a whole class", "[]|b", P("[^]", "\n")),
    c("class-subtraction", "-- between the operands of a class", "[[ab]--a]"),
    c("class-strings", r"\q{...} in a class", r"[\q{ab}]", r"[\q{b|c}]"),
    c("empty-class-string", r"an empty string in \q{...}", r"[\q{}]b", within="class-strings"),
    c(
        "property-of-strings",
        "a property that holds sequences of characters",
        P(r"\p{Emoji_Keycap_Sequence}", "1\ufe0f\u20e3"),
        within="property",
    ),
    c("backslash-before-c", r"a \c that is a backslash and a c", P(r"\c1", "\\c1")),
    c("escape-in-name", r"a \u escape in a group name", r"(?<\u0061>a)"),
    e("negated-strings", "the complement of a set that may hold strings", r"[^\q{ab}]", r"\P{RGI_Emoji}"),
    e("reserved-in-class", "a mark, or a doubled one, that needs a backslash in a class", "[(]", "[a!!]"),
)
