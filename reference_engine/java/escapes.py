"""Escapes outside a class."""

from collections.abc import Callable

from regexam.reference_engine.java import positions
from regexam.reference_engine.java.case import case_partners, spellings
from regexam.reference_engine.java.groups import read_name
from regexam.reference_engine.java.members import note_escape, read_escaped, read_member
from regexam.reference_engine.java.nodes import DivisibleLineBreak, MissingReference
from regexam.reference_engine.java.reader import Reader
from regexam.reference_engine.java.sets import LINE_BREAKS
from regexam.reference_engine.scanner import DIGITS, decimal
from regexam.reference_engine.tree import Anchor, Backreference, Edge, LineBreak, Literal, Node, OneOf, Place

# java/boundaries.input-start, java/boundaries.previous-match, java/boundaries.input-end
_ANCHORS = {"A": Place.SUBJECT_START, "G": Place.SEARCH_START, "z": Place.SUBJECT_END}


def read_escape(reader: Reader, start: int) -> Node:
    reader.begin("escape", start)
    node = _escape(reader, read_escaped(reader), start)
    note_escape(reader, "escape", start)
    return node


def _escape(reader: Reader, char: str, start: int) -> Node:
    if char in _ANCHORS:
        return Anchor(reader.since(start), _ANCHORS[char])
    if char in _ITEMS:
        return _ITEMS[char](reader, start)
    if char in DIGITS and char != "0":
        return _numbered_reference(reader, decimal(char), start)
    member = read_member(reader, char, start)
    span = reader.since(start)
    return Literal(span, spellings(reader, member)) if isinstance(member, str) else OneOf(span, member)


def _boundary(reader: Reader, start: int) -> Node:
    end = reader.read_to
    if reader.accept("{") and reader.touches("g"):
        reader.next()
        if not reader.accept("}"):
            reader.fail("unknown-escape", r"\b{g has no }", start)
        reader.note("cluster-boundary", start)
        return positions.cluster_boundary(reader, start)
    reader.position = reader.read_to = end
    return positions.word_boundary(reader, start, Edge.EITHER)


def _line_break(reader: Reader, start: int) -> Node:
    # java/line-terminators.line-break
    kind = LineBreak if reader.dialect.on("line-break-is-atomic") else DivisibleLineBreak
    return kind(reader.since(start), LINE_BREAKS)


def _numbered_reference(reader: Reader, number: int, start: int) -> Node:
    # java/references.longer-numbers
    while (digit := reader.look()) in DIGITS and number * 10 + decimal(digit) <= reader.group_count:
        number = number * 10 + decimal(reader.next())
    reader.highest_reference = max(reader.highest_reference, number)
    if reader.groups_in_all is None or number <= reader.groups_in_all:
        return _reference(reader, number, start)
    # java/references.one-digit
    reader.note("back-reference", start)
    if not reader.dialect.on("reference-to-missing-group"):
        reader.fail("missing-group", f"there is no group {number}", start)
    reader.note("reference-to-missing-group", start)
    return MissingReference(reader.since(start))


def _named_reference(reader: Reader, start: int) -> Node:
    # java/references.by-name
    if not reader.accept("<"):
        reader.fail("malformed-reference", r"\k needs a name in angle brackets")
    name = read_name(reader)
    if name not in reader.names:
        reader.fail("missing-group", f"no group so far is named {name!r}", start)
    return _reference(reader, reader.names[name][0], start)


def _reference(reader: Reader, number: int, start: int) -> Node:
    # java/references.by-number, java/case.references
    reader.note("back-reference", start)
    return Backreference(reader.since(start), (number,), case_partners(reader))


_ITEMS: dict[str, Callable[[Reader, int], Node]] = {
    "b": _boundary,
    "B": lambda reader, start: positions.word_boundary(reader, start, Edge.NEITHER),
    "k": _named_reference,
    "R": _line_break,
    "X": positions.cluster,
    "Z": positions.last_line_end,
}
