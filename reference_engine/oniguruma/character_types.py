"""Shorthands and properties (section 3), and the sets of the POSIX brackets (section 6)."""

from functools import cache
from typing import NamedTuple

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import NOTHING, CharSet, Union, chars
from regexam.reference_engine.oniguruma.reader import Reader
from regexam.reference_engine.unicode import Database, loose

# oniguruma/character-types.word-unicode, oniguruma/character-types.digit,
# oniguruma/character-types.space-unicode, oniguruma/character-types.hex-digit
_SHORTHANDS = {"w": "word", "d": "digit", "s": "space", "h": "xdigit"}
# The properties of every encoding, as section 3 spells them.
_UNIVERSAL = "Alnum Alpha Blank Cntrl Digit Graph Lower Print Punct Space Upper XDigit Word ASCII"
_UNIVERSAL_PROPERTIES = {name: ascii.lower(name) for name in _UNIVERSAL.split(" ")}
# Unicode's binary properties that the library lacks.
_ABSENT_PROPERTIES = ("Bidi_M", "CE", "CWKCF", "Comp_Ex", "XO_NFC", "XO_NFD", "XO_NFKC", "XO_NFKD")
# Outside a class these count as word characters too.
_LATIN_1_NUMBERS = chars("²³¹¼½¾")
# What is not among these is one property or category. All follow the errata, not the table of section 6.
_UNIONS = {
    "alnum": ("Alphabetic", "Nd"),
    "alpha": ("Alphabetic",),
    "cntrl": ("Cc",),
    "digit": ("Nd",),
    "lower": ("Lowercase",),
    "punct": ("P",),
    "space": ("White_Space",),
    "upper": ("Uppercase",),
    "word": ("Alphabetic", "M", "Nd", "Pc"),
}


class CharacterType(NamedTuple):
    members: CharSet
    negated: bool = False
    is_property: bool = False
    # Whether it was confined to ASCII, before any negation.
    is_ascii: bool = False

    @property
    def matched(self) -> CharSet:
        return ~self.members if self.negated else self.members


def _union(unicode: Database, *names: str) -> CharSet:
    return Union(unicode.category(name) or unicode.binary(name) or NOTHING for name in names)


@cache
def _unicode_class(unicode: Database, name: str) -> CharSet:
    match name:
        case "blank":
            return _union(unicode, "Zs") | chars("\t")
        # oniguruma/character-class.graph, oniguruma/character-class.print
        case "graph":
            return ~_union(unicode, "White_Space", "Cc", "Cn", "Cs")
        case "print":
            return _unicode_class(unicode, "graph") | _union(unicode, "Zs")
    return _union(unicode, *_UNIONS[name])


def _is_confined(reader: Reader, name: str) -> bool:
    """Options W, D, S and P."""
    options = reader.options
    # oniguruma/extended-groups.option-word, oniguruma/extended-groups.option-posix-includes-others
    return not reader.is_unicode or "ascii_posix" in options or f"ascii_{name}" in options


def _class(reader: Reader, name: str, confined: bool, *, is_bare: bool = False) -> CharacterType:
    if confined and name == "punct" and reader.is_unicode:
        return CharacterType(_unicode_class(reader.unicode, name) & ascii.CLASSES[name], is_ascii=True)
    if confined or name in ("ascii", "xdigit"):
        return CharacterType(ascii.CLASSES[name], is_ascii=True)
    members = _unicode_class(reader.unicode, name)
    return CharacterType(members | _LATIN_1_NUMBERS if is_bare and name == "word" else members)


def _with_symbols(reader: Reader, punctuation: CharacterType, symbols: str) -> CharacterType:
    """oniguruma-later/properties.punct-symbols"""
    if symbols == "none":
        return punctuation
    added = (
        ascii.CLASSES["punct"] if punctuation.is_ascii or symbols == "ascii" else _union(reader.unicode, "S")
    )
    return punctuation._replace(members=punctuation.members | added)


def _punct_symbols(reader: Reader) -> str:
    return reader.dialect.choice("symbols-in-punct")


def posix_bracket(reader: Reader, name: str) -> CharacterType:
    found = _class(reader, name, _is_confined(reader, name) or "ascii_brackets" in reader.options)
    return _with_symbols(reader, found, _punct_symbols(reader)) if name == "punct" else found


def boundary_word(reader: Reader) -> CharSet:
    """oniguruma/extended-groups.option-word-boundary"""
    confined = _is_confined(reader, "word") or "ascii_brackets" in reader.options
    return _class(reader, "word", confined, is_bare=True).members


def is_word_character(reader: Reader, char: str) -> bool:
    return char in _class(reader, "word", char.isascii() or not reader.is_unicode, is_bare=True).members


def parse_type(reader: Reader, *, in_class: bool) -> CharacterType | None:
    """The backslash has been read. Reads nothing if no shorthand or property follows."""
    letter = reader.peek()
    if letter in ("p", "P"):
        return _property(reader, in_class)
    name = _SHORTHANDS.get(ascii.lower(letter))
    if name is None or reader.lacks(letter):
        return None
    reader.next()
    confined = _is_confined(reader, name) or not (
        name == "xdigit"
        or "unicode_shorthands" in reader.options
        or reader.dialect.on("shorthands-are-unicode")
    )
    return _class(reader, name, confined, is_bare=not in_class)._replace(negated=letter not in _SHORTHANDS)


def _property(reader: Reader, in_class: bool) -> CharacterType | None:
    start = reader.position - 1
    # oniguruma-later/properties.one-letter-property
    if reader.peek(1) != "{" and not reader.dialect.on("property-without-braces"):
        return None
    # oniguruma/character-types.property-capital, oniguruma/character-types.property-caret
    negated = reader.next() == "P"
    if reader.take("{"):
        negated ^= reader.sees("^") and reader.dialect.on("caret-negates-property") and reader.take("^")
        name = reader.take_until("}", "malformed-property", "property name is not closed")
    else:
        name = reader.next()
    if reader.is_unicode and not any(char in name for char in "\t\n\v\f\r"):
        found = _unicode_property(reader, loose(name), in_class, start)
    elif name in _UNIVERSAL_PROPERTIES:
        found = _class(reader, ascii.lower(name), confined=True)
    elif ascii.lower(name) in ascii.CLASSES:
        reader.fail("unknown-property", f"unknown property {name!r}", start, "byte-property-case")
    else:
        found = None
    if found is None:
        reader.fail("unknown-property", f"unknown property {name!r}", start)
    return found._replace(negated=negated, is_property=True)


def _unicode_property(reader: Reader, name: str, in_class: bool, start: int) -> CharacterType | None:
    """oniguruma/character-types.property-unicode, oniguruma-later/properties.loose-names"""
    if name in ascii.CLASSES:
        is_bare = name == "word" and not in_class and reader.dialect.on("word-property-is-shorthand")
        return _class(reader, name, _is_confined(reader, name), is_bare=is_bare)
    if name in ("posixpunct", "xposixpunct"):
        # A release whose [:punct:] has symbols also has a property for that set.
        symbols = _punct_symbols(reader)
        exists = symbols == ("all" if name == "posixpunct" else "ascii")
        punctuation = _class(reader, "punct", _is_confined(reader, "punct"))
        return _with_symbols(reader, punctuation, symbols) if exists else None
    # oniguruma-later/properties.newline-property
    if name == "newline":
        return CharacterType(chars("\n")) if reader.dialect.on("newline-property") else None
    if name.startswith(("age=", "graphemeclusterbreak=")) and reader.dialect.on("keyed-properties"):
        reader.give_up("gap-property", f"the property {name!r}")
    unicode = reader.unicode
    members = unicode.category(name) or unicode.script(name) or unicode.binary(name)
    if any(members is unicode.binary(absent) for absent in _ABSENT_PROPERTIES):
        members = None
    if members is None and name.startswith("in") and name[2:] in map(loose, unicode.block_names()):
        members = unicode.block(name[2:])
    return None if members is None else CharacterType(members)
