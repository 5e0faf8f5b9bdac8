"""The characters that patterns and subjects are made of."""

from regexam.fuzz.dice import Roll, between, chance, pick
from regexam.reference_engine.charset import MAX_CODE_POINT
from regexam.reference_engine.flags import Mode

_SURROGATES = range(0xD800, 0xE000)
_PLAIN = ("ab", "ab", "abc", "a", "abc", "aAb", "abAB", "ab1", "xyz", "a_ ", "01", "abcdef")
# Characters of one theme are alike in a way that an engine may get wrong.
_THEMES = (
    "\n",
    "\n\r",
    "\n\r",
    "\n\r\x0b\x0c\x85\u2028\u2029",
    " \t\xa0\x1c\u1680\u180e\u2003\u3000",
    "09_\xb2\u0660\uff11\u203f\u2160",
    "-]^\\[.$*+?(){}|#&/",
    "\x00\x01\x08\x1b\x7f",
    "@AZ[`az{",
    # Where the length of an encoding, or the way that a class is stored, changes.
    "\x7f\x80\xff\u0100",
    "\xfe\xff\u0100\u0101\u0178",
    "\u07ff\u0800\ud7ff\ue000\ufffd\uffff\U00010000\U0010ffff",
    # Case: three partners, partners of unequal length, and foldings to several letters.
    "kK\u212a",
    "sS\u017f",
    "s\xdf\u1e9e",
    "iI\u0130\u0131",
    "\xe9\xc9\xe0\xc0\xd7\xf7\xaa",
    "\xe5\xc5\u212b\xb5\u03bc\u039c",
    "\u03c3\u03c2\u03a3",
    "\u01c4\u01c5\u01c6",
    "\u023a\u2c65\U00010400\U00010428",
    "fi\ufb00\ufb01\ufb03",
    "st\ufb05\ufb06\u0149\u01f0\u0390\u1fd3\u1f80\u1f88",
    # Scripts, marks and grapheme clusters.
    "\u03b1\u0436\u0416\u05d0\u0627\u3042\u30a2\u4e2d\u3001\u20ac",
    "e\u0301\u0345\u0903\u0600\u200d",
    "\U0001f600\U0001f468\U0001f3fb\u200d\ufe0f\xa9\U0001f1e6\U0001f1e7",
    "\u1100\u1161\u11a8\uac00\uac01\u0915\u094d",
)
_BYTE_THEMES = tuple(filter(None, ("".join(c for c in theme if c <= "\xff") for theme in _THEMES)))
# Where sets that look alike differ, and where tables end. The bytes come first.
_AWKWARD = (
    "\n\n\r\x0b\x00_ \x7f\x80\x85\xa0\xb5\xdf\xe9\xff\u0100\u017f\u0301\u0660\u2028\u212a\uffff\U00010000"
)
_AWKWARD_BYTES = _AWKWARD[: _AWKWARD.index("\u0100")]
# The first code after a change in the length of an encoding, in the table that holds a class, or in validity.
_BOUNDARIES = (0x80, 0x100, 0x100, 0x800, 0x8000, 0xD800, 0xE000, 0x10000, 0x110000)
_BYTE_BOUNDARIES = (0x80, 0x100, 0x100, 0x20, 0x40, 0xA0)
# One of each general category that a subject can hold, and then some of them again below U+0100.
_OF_EACH_CATEGORY = (
    "\u0100\u0101\u01c5\u02b0\u05d0\u0301\u0903\u20dd\u0660\u2160\u2460\u203f\u2010\u2045\u2046\u2018"
    "\u2019\u2020\u2190\u20ac\u02c2\u2600\u2003\u2028\u2029\u200b\ue000\u0378"
)
_OF_EACH_BYTE_CATEGORY = "Aa\xaa0\xb2_-()\xab\xbb!+$^\xa9\xa0\x85\xad\t"
_CEILINGS = (0x7E, 0x7E, 0xFF, 0x24F, 0x7FF, 0x33FF, 0xFFFF, 0x1FFFF)


def highest(mode: Mode) -> int:
    return 0xFF if mode == "bytes" else MAX_CODE_POINT


def nearest_character(code: int, mode: Mode) -> str:
    """The character with that code, or the closest one that a question in that mode can hold."""
    if 0 <= code <= 0xFF:
        return chr(code)
    return "\ue000" if code in _SURROGATES and mode == "text" else chr(max(0, min(code, highest(mode))))


def askable_part(text: str, mode: Mode) -> str:
    """With each surrogate pair joined and other surrogates left out; in bytes mode, only the bytes."""
    if text.isascii():
        return text
    if mode == "bytes":
        return text.encode("latin-1", "ignore").decode("latin-1")
    return text.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "ignore")


def any_character(roll: Roll, mode: Mode) -> str:
    return nearest_character(between(roll, 0x20, min(pick(roll, _CEILINGS), highest(mode))), mode)


def odd_character(roll: Roll, mode: Mode) -> str:
    return pick(roll, _theme(roll, mode)) if chance(roll, 0.5) else awkward_character(roll, mode)


def awkward_character(roll: Roll, mode: Mode) -> str:
    return pick(roll, _AWKWARD_BYTES if mode == "bytes" else _AWKWARD)


def edge_code(roll: Roll, mode: Mode) -> int:
    """Just before or after a boundary. It may be no character."""
    return pick(roll, _BYTE_BOUNDARIES if mode == "bytes" else _BOUNDARIES) + pick(
        roll, (-1, 0, -1, 0, -2, 1)
    )


def character_of_any_category(roll: Roll, mode: Mode) -> str:
    is_wide = mode == "text" and chance(roll, 0.8)
    return pick(roll, _OF_EACH_CATEGORY if is_wide else _OF_EACH_BYTE_CATEGORY)


def draw_alphabet(roll: Roll, mode: Mode) -> str:
    """A few characters, so that the parts of a pattern overlap with one another."""
    plain = pick(roll, _PLAIN)
    kind = roll()
    if kind < 0.45:
        return plain
    if kind < 0.9:
        theme = _theme(roll, mode)
        odd = "".join([pick(roll, theme) for _ in range(between(roll, 1, 3))])
    else:
        odd = "".join([any_character(roll, mode) for _ in range(between(roll, 1, 3))])
    return odd if chance(roll, 0.2) else plain[: between(roll, 1, 2)] + odd


def _theme(roll: Roll, mode: Mode) -> str:
    return pick(roll, _BYTE_THEMES if mode == "bytes" else _THEMES)
