"""The constructs that a backslash begins. A letter's code names its spelling, whatever it means."""

from collections.abc import Iterator
from string import ascii_letters, ascii_lowercase, ascii_uppercase

from regexam.reference_engine import ascii
from regexam.reference_engine.features.feature import Feature
from regexam.reference_engine.features.feature import construct as c
from regexam.reference_engine.rule import Probe as P

# A letter in a code: codes have no capitals.
LETTER_WORDS = {
    **{letter: letter for letter in ascii_lowercase},
    **{upper: f"upper-{lower}" for upper, lower in zip(ascii_uppercase, ascii_lowercase, strict=True)},
}
# Outside a class these are assertions, references or sequences, so inside one they are something else.
APART_IN_CLASS = "ABCGKMNORXYZbgkmyz"
MARK_WORDS = {
    "<": "less-than",
    ">": "greater-than",
    "`": "backtick",
    "'": "apostrophe",
    "-": "hyphen",
    "_": "underscore",
    "/": "slash",
}

# These are features of their small letter too. All but \K are its complement.
_WITHIN_SMALL = "BDHKPSVW"
_SAMPLER = "\a\b\x1b\f\v\t\r\n _1Bb"
_LETTER_EXAMPLES = {
    "A": (P(r"\Aa", "aA"), P(r"\Ab", "a\nb", "multiline")),
    "B": (P(r"\Bb", "b ab"),),
    "C": (P(r"\C", "aC"), P(r"\C-j", "\n")),
    "E": (P(r"\Qa\E", "aE"), P(r"a\E", "aE")),
    "G": (P(r"\Ga", "aGa"), P(r"\Gb", "ab")),
    "K": (P(r"a\Kb", "ab"),),
    "M": (P(r"a\M", "a aM"), P(r"\M-a", "á"), P(r"\M-a", "á", mode="bytes")),
    "P": (P(r"\P{L}", "a1"),),
    "Q": (P(r"\Q.\E", "a."),),
    "R": (P(r"\R", "R\r\n"), P(r"\R", "\v"), P(r"\R", "\u2028")),
    "U": (P(r"\U00000062", "ab"),),
    "X": (P(r"\X", "e\u0301X"), P(r"\X", "\r\n")),
    "Z": (P(r"a\Z", "a\n"), P(r"a\Z", "aZa")),
    "b": (P(r"\bb", "ab b"),),
    "c": (P(r"\cJ", "\n"),),
    "g": (P(r"(a)\g1", "aa"), P(r"(a)\g<1>", "aa"), P(r"\g", "g")),
    "h": (P(r"\h", "h a"), P(r"\h", "\t"), P(r"\h", "\xa0")),
    "k": (P(r"(?<n>a)\k<n>", "aa"), P(r"\k", "k"), P(r"a\Kb", "ab")),
    "m": (P(r"\ma", "ma a"),),
    "o": (P(r"\o{142}", "ab"),),
    "p": (P(r"\p{L}", "1a"),),
    "s": (P(r"\s", "s "), P(r"\s", "\v"), P(r"\s", "\xa0")),
    "u": (P(r"\u0062", "ab"),),
    "v": (P(r"\v", "v\n\v"),),
    "x": (P(r"\x62", "ab"),),
    "z": (P(r"a\z", "a\n"), P(r"a\z", "aza")),
}


def _letters() -> Iterator[Feature]:
    for letter in ascii_letters:
        word, escape = LETTER_WORDS[letter], "\\" + letter
        examples = _LETTER_EXAMPLES.get(letter, (P(escape, _SAMPLER + letter), P(escape, letter + _SAMPLER)))
        capital = ascii.swapped(letter)
        also = f", or \\{capital}" if capital in _WITHIN_SMALL else ""
        place = " outside a class" if letter in APART_IN_CLASS else ""
        within = f"escape-{capital}" if letter in _WITHIN_SMALL else ""
        yield c(f"escape-{word}", escape + also + place, *examples, within=within)
        if letter in APART_IN_CLASS:
            yield c(f"class-escape-{word}", f"{escape} in a class", P(f"[a{escape}]", _SAMPLER + letter))


_PLAIN = (
    c("escape", "any backslash sequence outside a class", P(r"\.", "a.")),
    c("escape-in-class", "any backslash sequence in a class", P(r"[\]]", "\\]")),
    c("type-in-class", r"\d, \s, \w, \h or \v in a class", P(r"[\d]", "d1")),
    c("negated-type-in-class", r"\D and its kind in a class", P(r"[\D]", "1a"), within="type-in-class"),
    c("escaped-metacharacter", r"a backslash before one of \ ^ $ . | ? * + ( ) [ ] { }", P(r"\.", "a.")),
    c(
        "escaped-punctuation",
        "a backslash before any other ASCII mark",
        P(r"\%", "%"),
        P(r"\:", ":"),
        P(r"[\-]", "-"),
    ),
    *(
        c(
            f"escape-{word}",
            f"\\{mark}",
            P(f"\\{mark}", f"a{mark}"),
            P(f"[\\{mark}]", f"a{mark}"),
            within="escaped-punctuation",
        )
        for mark, word in MARK_WORDS.items()
    ),
    c("escaped-white-space", "a backslash before white space or a control character", P("\\ ", "a ")),
    c("escaped-non-ascii", "a backslash before a character above U+007F", P("\\é", "aé")),
    c(
        "escaped-letter",
        "a backslash before a letter with no meaning, which is that letter",
        P(r"\j", "j"),
        P(r"\p", "p"),
    ),
    c(
        "escaped-digit",
        "a backslash before a digit that stands for itself",
        P(r"\81", "81"),
        P(r"[\8]", "8"),
        P(r"\0", "0"),
    ),
)

_CODES = (
    c("two-digit-hex", r"\xHH", r"\x62"),
    c("short-hex", r"\x with one digit", P(r"\xA", "\n")),
    c("hex-without-digits", r"\x with no digit", P(r"\xg", "xg\0g")),
    c("high-hex", r"\x80 to \xFF", P(r"\xe9", "é"), P(r"\xc3\xa9", "é"), within="two-digit-hex"),
    c("braced-hex", r"\x{...}", r"\x{62}", P(r"\x{100}", "\u0100")),
    c("four-digit-unicode", r"\uHHHH", r"\u0062"),
    c(
        "surrogate-pair-escape",
        r"\uD83D\uDE00 as one character",
        P(r"\uD83D\uDE00", "a\U0001f600"),
        r"(?<\uD835\uDC9C>a)",
    ),
    c("braced-unicode", r"\u{...}", r"\u{62}"),
    c("braced-octal", r"\o{...}", r"\o{142}"),
    c("code-point-name", r"\N{U+...}", r"\N{U+62}"),
    c("character-name", r"\N{name}", P(r"\N{DIGIT ONE}", "a1")),
    c("spaced-code", "white space in the braces of a code", r"\x{ 62 }", r"\x{61 62}", r"\u{61 62}"),
    c("empty-code", "no digits in the braces of a code", P(r"\x{}", "\0")),
    c(
        "astral-code",
        "a code above U+FFFF",
        P(r"\x{1F600}", "\U0001f600"),
        P(r"\U0001F600", "\U0001f600"),
        P(r"\u{1F600}", "\U0001f600"),
    ),
    c("non-character-code", "the code of a surrogate, or one above U+10FFFF", r"\x{d800}|a", r"\ud800|a"),
    c("octal", "a character by its octal code, with no braces", P(r"\012", "\n"), P(r"\0", "0\0")),
    c("nul-octal", r"\0 alone", P(r"\0", "0\0"), within="octal"),
    c("octal-after-zero", r"\0 and more digits", P(r"\012", "\n"), P(r"\01", "\1"), within="octal"),
    c(
        "digit-after-octal",
        "a digit straight after an octal code",
        P(r"\0101", "A\b1"),
        P(r"\018", "\x018"),
        within="octal",
    ),
    c("octal-without-zero", "an octal code that starts with 1 to 7", r"\142", r"[\142]", within="octal"),
    c(
        "short-octal-without-zero",
        "such a code with one digit or two",
        P(r"\12", "\n"),
        P(r"[\1]", "1\1"),
        within="octal-without-zero",
    ),
    c("octal-above-377", r"\400 to \777", P(r"\501", "A\u0141"), within="octal-without-zero"),
    c("control", r"\cX", P(r"\cJ", "\n")),
    c("control-of-small-letter", r"\cx", P(r"\cj", "*\n"), within="control"),
    c(
        "control-of-non-letter",
        r"\c before anything else",
        P(r"\c?", "\x1f\x7f"),
        P(r"[\c1]", "1\x11"),
        within="control",
    ),
    c("hyphenated-control", r"\C-x or \M-x", P(r"\C-j", "\n"), P(r"\M-a", "á")),
)


def _property(
    code: str, meaning: str, *names: str, subject: str = "1 aAα", within: str = "property"
) -> Feature:
    return c(code, meaning, *(P(f"\\p{{{name}}}", subject) for name in names), within=within)


_PROPERTIES = (
    c("property", r"\p or \P with a name", P(r"\p{L}", "1a")),
    c("property-in-class", "a property in a class", P(r"[\p{L}]", "1a"), within="property"),
    c("one-letter-property", r"\pL", P(r"\pL", "1a"), within="property"),
    _property("caret-property", r"\p{^...}", "^N"),
    _property("category-property", "a general category by its short name", "Lu", "L"),
    _property("long-category-property", "a general category by its long name", "Letter", "Uppercase_Letter"),
    _property("cased-letter-property", "the category LC", "LC", "Lc"),
    _property("ampersand-property", "the category L&", "L&"),
    c("unassigned-property", "the categories C and Cn", P(r"\p{Cn}", "a\u0378"), P(r"\p{C}", "a\u0378")),
    _property("any-property", r"\p{Any}", "Any"),
    _property("script-property", "a script by its bare name", "Greek", "Han", subject="aα\u3001\u4e2d"),
    _property("short-script-property", "a script by its four-letter code", "Grek"),
    _property("binary-property", "a binary property", "Alphabetic", "White_Space", "Emoji", "Math"),
    _property("posix-property", "a POSIX class's name as a property", "Alpha", "Upper", subject="1É aA"),
    _property("special-property", "a property of one engine's own", "Xan", "Newline", "XPosixPunct"),
    _property("method-property", "a property named after a method of the host language", "javaLowerCase"),
    _property("is-property", "a name after Is", "IsGreek", "IsAlphabetic"),
    _property("in-property", "a block after In", "InBasicLatin"),
    _property("keyed-property", "name=value", "sc=Greek", "gc=L"),
    _property("colon-property", "name:value", "sc:Greek", within="keyed-property"),
    _property("keyed-category", "gc=...", "gc=Lu", "General_Category=Lu", within="keyed-property"),
    _property("keyed-script", "sc=...", "sc=Greek", "Script=Greek", within="keyed-property"),
    _property("keyed-script-extensions", "scx=...", "scx=Greek", within="keyed-property"),
    _property("keyed-bidi-class", "bc=...", "bc=L", "Bidi_Class=EN", within="keyed-property"),
    _property("keyed-block", "blk=...", "blk=BasicLatin", within="keyed-property"),
    _property("keyed-binary", "a binary property and yes or no", "Alphabetic=yes", within="keyed-property"),
    _property(
        "loose-property", "a name in another case, or with spaces or hyphens", "greek", " L ", "lu", "all"
    ),
)

FEATURES = (*_letters(), *_PLAIN, *_CODES, *_PROPERTIES)
