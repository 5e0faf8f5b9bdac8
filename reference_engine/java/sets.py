"""The predefined classes and the POSIX classes, in ASCII and in Unicode."""

from collections.abc import Callable

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import NOTHING, CharSet, Union, between, chars
from regexam.reference_engine.java.reader import Reader
from regexam.reference_engine.unicode import Database

SetMaker = Callable[[Database], CharSet]

# java/predefined.vertical
LINE_BREAKS = "\n\v\f\r\x85\u2028\u2029"
# java/predefined.horizontal
_HORIZONTAL = chars(" \t\xa0\u1680\u180e\u202f\u205f\u3000") | between(0x2000, 0x200A)
_FIXED = {"h": _HORIZONTAL, "v": chars(LINE_BREAKS)}
# java/predefined.digit, java/predefined.space, java/predefined.word
_BY_CLASS = {"d": "digit", "s": "space", "w": "word"}
SHORTHAND_LETTERS = frozenset({*_FIXED, *_BY_CLASS})


def categories(unicode: Database, names: str) -> CharSet:
    return Union(unicode.category(name) or NOTHING for name in ascii.words(names))


def binary(unicode: Database, name: str) -> CharSet:
    return unicode.binary(name) or NOTHING


def _graph(unicode: Database) -> CharSet:
    return ~(binary(unicode, "White_Space") | categories(unicode, "Cc Cs Cn"))


def _blank(unicode: Database) -> CharSet:
    return binary(unicode, "White_Space") - chars(LINE_BREAKS)


# java/unicode.posix-classes, java/unicode.predefined-classes
UNICODE_CLASSES: dict[str, SetMaker] = {
    "alnum": lambda db: binary(db, "Alphabetic") | categories(db, "Nd"),
    "alpha": lambda db: binary(db, "Alphabetic"),
    "blank": _blank,
    "cntrl": lambda db: categories(db, "Cc"),
    "digit": lambda db: categories(db, "Nd"),
    "graph": _graph,
    "lower": lambda db: binary(db, "Lowercase"),
    "print": lambda db: (_graph(db) | _blank(db)) - categories(db, "Cc"),
    "punct": lambda db: categories(db, "P"),
    "space": lambda db: binary(db, "White_Space"),
    "upper": lambda db: binary(db, "Uppercase"),
    "word": lambda db: binary(db, "Alphabetic") | categories(db, "M Nd Pc") | binary(db, "Join_Control"),
    "xdigit": lambda db: categories(db, "Nd") | binary(db, "Hex_Digit"),
}


def shorthand(reader: Reader, letter: str) -> CharSet:
    """Ignoring case never widens these (java/case.other-sets)."""
    if letter in _FIXED:
        return _FIXED[letter]
    name = _BY_CLASS[letter]
    return UNICODE_CLASSES[name](reader.unicode) if "ucp" in reader.options else ascii.CLASSES[name]
