"""Grapheme cluster and word boundaries, by the rules of UAX #29 for the database's version.

The rules are numbered as in Unicode 16. Older tables lack the classes that newer rules name, which
is all that tells most versions apart. The exceptions are marked.
"""

from collections.abc import Callable, Container

from regexam.reference_engine.unicode.properties import Database

_CONTROLS = ("CR", "LF", "Control")
_HANGUL_FOLLOWERS = {
    "L": ("L", "V", "LV", "LVT"),  # GB6
    "LV": ("V", "T"),  # GB7
    "V": ("V", "T"),
    "LVT": ("T",),  # GB8
    "T": ("T",),
}
_FLAG_LETTER = "Regional_Indicator"

_NEWLINES = ("CR", "LF", "Newline")
_IGNORED_IN_WORDS = ("Extend", "Format", "ZWJ")
_LETTERS = ("ALetter", "Hebrew_Letter")
_ALPHANUMERIC = (*_LETTERS, "Numeric")
_CONNECTABLE = (*_ALPHANUMERIC, "Katakana", "ExtendNumLet")
# Each is what may stand before, between and after, in a run of three with no boundary inside.
_BRIDGES = (
    (_LETTERS, ("MidLetter", "MidNumLet", "Single_Quote"), _LETTERS),  # WB6, WB7
    (("Hebrew_Letter",), ("Double_Quote",), ("Hebrew_Letter",)),  # WB7b, WB7c
    (("Numeric",), ("MidNum", "MidNumLet", "Single_Quote"), ("Numeric",)),  # WB11, WB12
)


def is_grapheme_boundary(db: Database, text: str, position: int) -> bool:
    """Both ends of the text are boundaries, even if it is empty."""
    if position in (0, len(text)):  # GB1, GB2
        return True
    before, after = db.grapheme_class(text[position - 1]), db.grapheme_class(text[position])
    if before in _CONTROLS or after in _CONTROLS:  # GB3 to GB5
        return (before, after) != ("CR", "LF")
    if after in _HANGUL_FOLLOWERS.get(before, ()):
        return False
    if after in ("Extend", "ZWJ", "SpacingMark") or before == "Prepend":  # GB9 to GB9b
        return False
    if db.conjunct_class(text[position]) == "Consonant":  # GB9c
        return not _follows_linked_consonant(db, text, position)
    if before == "ZWJ" and _is_pictographic(db, text[position]):  # GB11
        base = _skip_back(db.grapheme_class, text, position - 1, ("Extend",))
        return base == 0 or not _is_pictographic(db, text[base - 1])
    if before == after == _FLAG_LETTER:  # GB12, GB13
        return _splits_flags(db, position - _skip_back(db.grapheme_class, text, position, (_FLAG_LETTER,)))
    return True  # GB999


def is_word_boundary(db: Database, text: str, position: int) -> bool:
    """Both ends of the text are boundaries, even if it is empty."""
    if position in (0, len(text)):  # WB1, WB2
        return True
    before, after = db.word_class(text[position - 1]), db.word_class(text[position])
    if text[position - 1 : position + 1] == "\r\n":  # WB3
        return False
    if before in _NEWLINES or after in _NEWLINES:  # WB3a, WB3b
        return True
    if before == "ZWJ" and _is_pictographic(db, text[position]):  # WB3c
        return False
    if before == after == "WSegSpace" or after in _IGNORED_IN_WORDS:  # WB3d, WB4
        return False
    return not _continues_word(db, text, position)


def _continues_word(db: Database, text: str, position: int) -> bool:
    """The rules after WB4, which see only the characters that it does not ignore."""
    leftward = (db.word_class(text[index]) for index in range(position - 1, -1, -1))
    rightward = (db.word_class(text[index]) for index in range(position, len(text)))
    left, right = ((kind for kind in side if kind not in _IGNORED_IN_WORDS) for side in (leftward, rightward))
    before, after = next(left, ""), next(right)
    if before == after == _FLAG_LETTER:  # WB15, WB16
        count = 1
        while next(left, "") == _FLAG_LETTER:
            count += 1
        return not _splits_flags(db, count)
    earlier, later = next(left, ""), next(right, "")
    return (
        (before in _ALPHANUMERIC and after in _ALPHANUMERIC)  # WB5, WB8 to WB10
        or (before, after) == ("Hebrew_Letter", "Single_Quote")  # WB7a
        or before == after == "Katakana"  # WB13
        or (
            "ExtendNumLet" in (before, after) and before in _CONNECTABLE and after in _CONNECTABLE
        )  # WB13a, b
        or any(
            (before in first and after in middle and later in last)
            or (earlier in first and before in middle and after in last)
            for first, middle, last in _BRIDGES
        )
    )


def _splits_flags(db: Database, letters_before: int) -> bool:
    # Before Unicode 9 a run of flags was never split.
    return db.major >= 9 and letters_before % 2 == 0


def _follows_linked_consonant(db: Database, text: str, position: int) -> bool:
    first = _skip_back(db.conjunct_class, text, position, ("Extend", "Linker"))
    linked = any(db.conjunct_class(char) == "Linker" for char in text[first:position])
    return linked and first > 0 and db.conjunct_class(text[first - 1]) == "Consonant"


def _is_pictographic(db: Database, char: str) -> bool:
    return char in (db.binary("Extended_Pictographic") or "")


def _skip_back(class_of: Callable[[str], str], text: str, position: int, classes: Container[str]) -> int:
    """Where the run of `classes` that ends at `position` starts."""
    while position > 0 and class_of(text[position - 1]) in classes:
        position -= 1
    return position
