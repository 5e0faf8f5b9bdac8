"""Character classes and letter case in the C locale."""

from string import ascii_letters, ascii_lowercase, ascii_uppercase, digits, hexdigits, punctuation, whitespace

from regexam.reference_engine.charset import Ranges, between, chars

CLASSES: dict[str, Ranges] = {
    "alnum": chars(ascii_letters + digits),
    "alpha": chars(ascii_letters),
    "ascii": between(0x00, 0x7F),
    "blank": chars(" \t"),
    "cntrl": Ranges.covering([(0x00, 0x1F), (0x7F, 0x7F)]),
    "digit": chars(digits),
    "graph": between(0x21, 0x7E),
    "lower": chars(ascii_lowercase),
    "print": between(0x20, 0x7E),
    "punct": chars(punctuation),
    "space": chars(" \t\n\v\f\r"),
    "upper": chars(ascii_uppercase),
    "word": chars(ascii_letters + digits + "_"),
    "xdigit": chars(hexdigits),
}
_TO_LOWER = str.maketrans(ascii_uppercase, ascii_lowercase)
_TO_UPPER = str.maketrans(ascii_lowercase, ascii_uppercase)
_TO_OTHER = _TO_LOWER | _TO_UPPER
_TO_SPACES = str.maketrans(whitespace, " " * len(whitespace))


def lower(text: str) -> str:
    return text.translate(_TO_LOWER)


def upper(text: str) -> str:
    return text.translate(_TO_UPPER)


def swapped(text: str) -> str:
    return text.translate(_TO_OTHER)


def words(text: str) -> list[str]:
    return [word for word in text.translate(_TO_SPACES).split(" ") if word]


def case_partners(char: str) -> str:
    return char + swapped(char) if char in ascii_letters else char
