"""The points on which releases of java.util.regex, and engines that follow it, differ."""

from regexam.reference_engine.rule import Probe as P
from regexam.reference_engine.rule import switch
from regexam.reference_engine.rules.unicode import unicode_version

_CHARACTERS = (
    switch(
        "caseless-i-is-one-letter",
        True,
        "Where Unicode case is ignored, i and I also equal the dotted İ and the dotless ı.",
        P("(?iu)i", "ıİ"),
    ),
    switch(
        "caseless-properties",
        True,
        r"Where case is ignored, a property of one case, such as \p{Lu} or \p{Lower}, has every case.",
        P(r"\p{Lu}", "a", "caseless"),
    ),
    switch(
        "caseless-ranges-go-by-mapping",
        True,
        "Where Unicode case is ignored, a range takes a character only if it has that character, its "
        "capital, or that capital's small letter. Otherwise any case partner will do.",
        P("(?iu)[J-L]", "\u212a"),
    ),
    switch(
        "emoji-properties",
        False,
        r"\p{IsEmoji} and the other emoji properties exist.",
        P(r"\p{IsEmoji}", "#"),
    ),
    unicode_version(
        "13.0 12.1 14.0 15.0 15.1 16.0 17.0",
        "The version of Unicode for properties, names, case and grapheme clusters.",
        lambda letter: P(r"\p{L}", letter),
    ),
    switch(
        "vertical-tab-in-range",
        True,
        r"In a class, \v before a hyphen or at the end of a range is the vertical tab alone.",
        P(r"[\t-\v]", "\n"),
    ),
)

_POSITIONS = (
    switch(
        "circumflex-in-empty-subject",
        False,
        "A multiline ^ matches in an empty subject.",
        P("^", "", "multiline"),
    ),
    switch(
        "dollar-only-at-end",
        False,
        "Without multiline, $ does not match before a final line terminator.",
        P("a$", "a\n"),
    ),
    switch("line-break-is-atomic", False, r"\R never gives back the LF of a CR LF.", P(r"\R\n", "\r\n")),
    switch(
        "marks-continue-words",
        True,
        r"For \b, non-spacing marks after a letter or a digit are part of the word.",
        P(r"a\b", "a\u0301"),
    ),
    switch(
        "word-boundary-is-unicode",
        True,
        r"\b knows the letters and digits of every script, even where \w has only ASCII's.",
        P(r"a\b", "aé"),
    ),
)

_STRUCTURE = (
    switch(
        "bound-needs-no-item",
        True,
        "A bound with no item of its own, as at the start or after a quantifier, repeats the empty string.",
        P("a{2}{2}", "aaaa"),
    ),
    switch(
        "limitless-lookbehind",
        True,
        "A lookbehind may repeat one character without limit.",
        P("(?<=a+)b", "aab"),
    ),
    switch(
        "lookbehind-repeats-choices",
        False,
        "A lookbehind may have a counted group with alternatives, or with a quantifier whose count varies.",
        P("(?<=(?:a|b){2})c", "abc"),
    ),
    switch(
        "lookbehind-tries-shortest-first",
        True,
        "A lookbehind tries its lengths from the shortest to the longest.",
        P("(?<=(a{1,2}))b", "aab"),
    ),
    switch(
        "possessive-iterations-are-atomic",
        True,
        "A possessive repeat never goes back into an iteration, even to reach its minimum.",
        P("(?:a|ab){2}+", "aba"),
    ),
    switch(
        "reference-to-missing-group",
        True,
        r"\1 to \9 are accepted where there is no such group, and never match.",
        P(r"\1|a", "a"),
    ),
)

RULES = _CHARACTERS + _POSITIONS + _STRUCTURE
