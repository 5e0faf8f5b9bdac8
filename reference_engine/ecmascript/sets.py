"""The manual's CharSet, which with v may hold strings, and the operations on it."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import Caseless, CharSet, Intersection, Ranges, Union, chars
from regexam.reference_engine.ecmascript.case import partners_if_caseless
from regexam.reference_engine.ecmascript.reader import Reader
from regexam.reference_engine.tree import OneOf, OneOfStrings, Span
from regexam.reference_engine.unicode import Database

LINE_TERMINATORS = "\n\r\u2028\u2029"


class Members(NamedTuple):
    """`strings` are those of any length but one. MayContainStrings goes by the syntax, and not by them."""

    singles: CharSet
    strings: frozenset[str] = frozenset()
    may_contain_strings: bool = False


def members_of(texts: Iterable[str]) -> Members:
    strings = frozenset(texts)
    singles = {text for text in strings if len(text) == 1}
    return Members(chars("".join(singles)), strings - singles, len(singles) < len(strings))


def union(parts: list[Members]) -> Members:
    return Members(
        Union(part.singles for part in parts),
        frozenset().union(*(part.strings for part in parts)),
        any(part.may_contain_strings for part in parts),
    )


def intersection(parts: list[Members]) -> Members:
    # ecmascript/class-sets.intersection, ecmascript/class-sets.may-contain-strings
    return Members(
        Intersection(part.singles for part in parts),
        frozenset.intersection(*(part.strings for part in parts)),
        all(part.may_contain_strings for part in parts),
    )


def subtraction(parts: list[Members]) -> Members:
    # ecmascript/class-sets.subtraction
    kept, removed = parts[0], union(parts[1:])
    return Members(kept.singles - removed.singles, kept.strings - removed.strings, kept.may_contain_strings)


class _AlreadyFolded(CharSet):
    """AllCharacters with v and i: those that simple case folding leaves alone."""

    __slots__ = ("_unicode",)

    def __init__(self, unicode: Database) -> None:
        self._unicode = unicode

    def __contains__(self, char: str) -> bool:
        return self._unicode.simple_fold(char) == char

    def ranges_named(self) -> Iterator[Ranges]:
        return iter(())


def folds_sets(reader: Reader) -> bool:
    return reader.sets_mode and reader.ignores_case


def maybe_folded(reader: Reader, members: Members) -> Members:
    """MaybeSimpleCaseFolding (ecmascript/case.operands-fold, ecmascript/case.strings-fold)."""
    if not folds_sets(reader):
        return members
    unicode = reader.unicode
    singles = Caseless(members.singles, unicode.case_partners) & _AlreadyFolded(unicode)
    return Members(singles, frozenset(map(unicode.simple_fold, members.strings)), members.may_contain_strings)


def complement(reader: Reader, members: Members, start: int) -> Members:
    """CharacterComplement (ecmascript/case.complement-with-u, ecmascript/case.complement-with-v)."""
    # ecmascript/class-sets.no-negated-strings
    if members.may_contain_strings:
        reader.fail("negated-strings", "a set that may hold strings cannot be negated", start)
    return Members(
        _AlreadyFolded(reader.unicode) - members.singles if folds_sets(reader) else ~members.singles
    )


def word_characters(reader: Reader) -> CharSet:
    # ecmascript/class-escapes.word, ecmascript/case.word-characters
    return _with_partners(reader, ascii.CLASSES["word"])


def _with_partners(reader: Reader, singles: CharSet) -> CharSet:
    partners = partners_if_caseless(reader)
    return Caseless(singles, partners) if partners else singles


def matcher_of(
    reader: Reader, members: Members, start: int, member_spans: tuple[Span, ...] = (), *, invert: bool = False
) -> OneOf:
    """CharacterSetMatcher, with an alternative for each string."""
    # ecmascript/case.classes
    found = _with_partners(reader, members.singles)
    if members.strings:
        fold = reader.unicode.simple_fold if reader.ignores_case else None
        return OneOfStrings(reader.since(start), found, member_spans, members.strings, fold)
    # ecmascript/classes.negated, ecmascript/case.negated-class
    return OneOf(reader.since(start), ~found if invert else found, member_spans)
