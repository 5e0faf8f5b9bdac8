"""Bracketed classes."""

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import CharSet, Ranges, Union
from regexam.reference_engine.re2.escapes import read_member
from regexam.reference_engine.re2.reader import Reader
from regexam.reference_engine.tree import OneOf, Span


def read_class(reader: Reader, start: int) -> OneOf:
    """After the opening bracket (re2/classes.members, re2/classes.negated)."""
    negated = reader.take("^")
    reader.note("negated-class" if negated else "class", start)
    ranges: list[tuple[int, int]] = []
    sets: list[CharSet] = []
    spans: list[Span] = []
    # re2/classes.bracket-first
    while not (spans and reader.take("]")):
        begin = reader.position
        member = _posix_class(reader) or _member(reader)
        if isinstance(member, str):
            ranges.append((ord(member), ord(_range_end(reader, member, begin))))
        else:
            sets.append(member)
            if _sees_range(reader):
                reader.note("hyphen-after-set", reader.position, reader.position + 1)
        spans.append(reader.since(begin))
    members = Union((reader.widened(Ranges.covering(ranges)), *sets))
    return OneOf(reader.since(start), ~members if negated else members, tuple(spans))


def _posix_class(reader: Reader) -> CharSet | None:
    """The name is whatever stands before the next :], even past a ] (re2/named-classes.posix-syntax)."""
    start = reader.position
    end = reader.text.find(":]", start + 2) if reader.sees("[:") else -1
    if end < 0:
        return None
    name = reader.text[start + 2 : end]
    # re2/named-classes.posix
    members = ascii.CLASSES.get(name.removeprefix("^"))
    if members is None:
        reader.fail("unknown-posix-class", "unknown name of an ASCII class")
    reader.position = end + 2
    reader.note("posix-class", start)
    return reader.widened(members, negated=name.startswith("^"))


def _member(reader: Reader) -> str | CharSet:
    start = reader.position
    char = reader.next()
    if not char:
        reader.fail("unclosed-class", "missing ] at the end of a class")
    if char != "\\":
        reader.note("class-literal", start)
        return char
    # re2/classes.named-members
    reader.begin("escape-in-class", start)
    member = read_member(reader, start)
    reader.note("escape-in-class", start)
    return member


def _sees_range(reader: Reader) -> bool:
    # re2/classes.hyphen
    return reader.sees("-") and not reader.sees("-]")


def _range_end(reader: Reader, first: str, start: int) -> str:
    # re2/classes.range
    if not _sees_range(reader):
        return first
    reader.next()
    last = _member(reader)
    if not isinstance(last, str):
        reader.fail("bad-range-end", "a range cannot end at a set", start)
    if last < first:
        reader.fail("reversed-range", "the ends of the range are out of order", start)
    reader.note("range", start)
    return last
