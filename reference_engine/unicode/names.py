"""Characters by name (UAX #44, "Name" and "Name_Alias"; UAX #34 for sequences).

A name never changes, so one table serves every version: a version has the names of the characters
that it assigns, and the aliases and sequences that were published by then.
"""

from collections.abc import Iterator
from enum import StrEnum
from functools import cache
from itertools import accumulate, product
from string import ascii_letters, ascii_lowercase, ascii_uppercase, digits
from typing import NamedTuple

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import Ranges
from regexam.reference_engine.unicode.properties import VERSIONS, database, load_tables


class NameKind(StrEnum):
    """Where a name comes from. Engines differ in which kinds they know."""

    LISTED = "listed"
    # Made by rule (The Unicode Standard, section 4.8, NR1 and NR2).
    HANGUL_SYLLABLE = "hangul-syllable"
    UNIFIED_IDEOGRAPH = "unified-ideograph"
    OTHER_IDEOGRAPH = "other-ideograph"
    # The types of NameAliases.txt.
    CORRECTION = "correction"
    CONTROL = "control"
    ALTERNATE = "alternate"
    FIGMENT = "figment"
    ABBREVIATION = "abbreviation"
    SEQUENCE = "sequence"


class Named(NamedTuple):
    """`name` is spelt as Unicode spells it. Only a sequence's `text` has several characters."""

    text: str
    name: str
    kind: NameKind


_FIRST_SYLLABLE = 0xAC00
_UNIFIED_PREFIX = "CJK UNIFIED IDEOGRAPH-"
# The one name whose medial hyphen tells it from another, HANGUL JUNGSEONG OE.
_NEEDS_ITS_HYPHEN = "HANGUL JUNGSEONG O-E"
_ALPHANUMERIC = frozenset(ascii_letters + digits)
_IN_CAPITALS = str.maketrans(ascii_lowercase, ascii_uppercase)
_WITHOUT_SPACING = str.maketrans("", "", " \t\n\v\f\r_")


def by_name(name: str, version: str) -> Named | None:
    """What has exactly this name in a version of Unicode."""
    return _if_in(version, _exact_names().get(name) or _numbered(name, loosely=False))


def by_loose_name(name: str, version: str) -> Named | None:
    """As `by_name`, ignoring case, white space, underscores and medial hyphens (UAX #44, LM2)."""
    key = _loose_key(name)
    return _if_in(version, _loose_names().get(key) or _numbered(key, loosely=True))


def in_capitals(name: str) -> str:
    """For an engine that ignores a name's case, but not its spacing."""
    return name.translate(_IN_CAPITALS)


def _if_in(version: str, found: Named | None) -> Named | None:
    unicode = database(version)
    if found is None or any(unicode.category_of(char) == "Cn" for char in found.text):
        return None
    since = _first_versions().get(found.name, VERSIONS[0])
    return found if VERSIONS.index(since) <= VERSIONS.index(version) else None


def _loose_key(name: str) -> str:
    first, *others = in_capitals(name).split("-")
    key = before = first
    for piece in others:
        is_medial = before[-1:] in _ALPHANUMERIC and piece[:1] in _ALPHANUMERIC
        key += piece if is_medial else f"-{piece}"
        before = piece
    key = key.translate(_WITHOUT_SPACING)
    if key == "HANGULJUNGSEONGOE" and "O-E" in in_capitals(name)[in_capitals(name).rindex("G") :]:
        return _NEEDS_ITS_HYPHEN
    return key


def _numbered(name: str, *, loosely: bool) -> Named | None:
    """NR2: a prefix, then the code point in four or five hexadecimal digits."""
    for prefix, members in _numbered_ranges().items():
        spelt = _loose_key(prefix.removesuffix("-")) if loosely else prefix
        number = name[len(spelt) :]
        if not (name.startswith(spelt) and 4 <= len(number) <= 5 and set(number) <= set(f"{digits}ABCDEF")):
            continue
        code = int(number, 16)
        if number == f"{code:04X}" and chr(code) in members:
            kind = NameKind.UNIFIED_IDEOGRAPH if prefix == _UNIFIED_PREFIX else NameKind.OTHER_IDEOGRAPH
            return Named(chr(code), prefix + number, kind)
    return None


@cache
def _numbered_ranges() -> dict[str, Ranges]:
    encoded: dict[str, str] = load_tables("names")["numbered"]
    return {prefix: Ranges(accumulate(map(int, ascii.words(bounds)))) for prefix, bounds in encoded.items()}


def _all_names() -> Iterator[Named]:
    tables = load_tables("names")
    for first, names in tables["listed"]:
        for code, name in enumerate(names.split(";"), first):
            yield Named(chr(code), name, NameKind.LISTED)
    # NR1: the short names of a syllable's leading consonant, vowel and trailing consonant.
    for code, jamo in enumerate(product(*tables["jamo"]), _FIRST_SYLLABLE):
        yield Named(chr(code), f"HANGUL SYLLABLE {''.join(jamo)}", NameKind.HANGUL_SYLLABLE)
    for name, (text, kind, _) in tables["added"].items():
        yield Named(text, name, NameKind(kind))


@cache
def _exact_names() -> dict[str, Named]:
    return {named.name: named for named in _all_names()}


@cache
def _loose_names() -> dict[str, Named]:
    return {_loose_key(name): named for name, named in _exact_names().items()}


@cache
def _first_versions() -> dict[str, str]:
    return {name: since for name, (_, _, since) in load_tables("names")["added"].items()}
