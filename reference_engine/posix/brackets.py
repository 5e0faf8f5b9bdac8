"""Bracket expressions, which are the same in both syntaxes."""

from typing import NamedTuple

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import Caseless, CharSet, Ranges, Union, chars
from regexam.reference_engine.posix.locale import CLASS_NAMES, COLLATING_NAMES, NON_ASCII
from regexam.reference_engine.posix.reader import Reader
from regexam.reference_engine.tree import Alternation, Edge, Group, Node, OneOf, Sequence, Span, WordBoundary

_WORD_EDGES = {"[[:<:]]": Edge.START, "[[:>:]]": Edge.END}


class _List(NamedTuple):
    ranges: list[tuple[int, int]]
    classes: dict[str, CharSet]
    # The collating elements of more than one character.
    sequences: list[str]


def read_bracket(reader: Reader) -> Node:
    start = reader.position
    for spelling, edge in _WORD_EDGES.items():
        if reader.sees(spelling) and reader.allows("bracket-word-boundaries"):
            reader.take(spelling)
            reader.note("bracket-word-boundary", start)
            return WordBoundary(reader.span_from(start), reader.named_class("word"), edge)
    reader.take("[")
    negated = reader.take("^")
    reader.note("negated-class" if negated else "class", start)
    listed = _List([], {}, [])
    member_spans: list[Span] = []
    # posix/brackets.closing-bracket-first
    while not (member_spans and reader.take("]")):
        member_start = reader.position
        if member_spans and _sees_range_hyphen(reader):
            reader.fail(
                "bad-range-end",
                "a range cannot start at another range or at a class",
                open_point="range-endpoint",
            )
        _read_member(reader, listed)
        member_spans.append(reader.span_from(member_start))

    span = reader.span_from(start)
    single = OneOf(span, _members(reader, listed, negated), tuple(member_spans))
    if not listed.sequences:
        return single
    if negated:
        reader.leave_open("negated-collating-element")
        return single
    # posix/collating.multi-character-element
    spelt = (Sequence(span, tuple(reader.literal(char, start) for char in text)) for text in listed.sequences)
    return Group(span, Alternation(span, (*spelt, single)))


def _members(reader: Reader, listed: _List, negated: bool) -> CharSet:
    members: CharSet = Ranges.covering(listed.ranges)
    if listed.classes:
        members = Union((members, *listed.classes.values()))
    # posix/case.list-gains-counterparts, which comes before negation
    if partners := reader.case_partners("".join(chr(first) for first, _ in listed.ranges)):
        members = Caseless(members, partners)
        if reader.mode == "text" and listed.classes.keys() & {"upper", "lower"}:
            # Engines differ on whether these then take in the letters that have no other case.
            reader.open_on_chars["caseless-class"] = NON_ASCII
    if not negated:
        return members
    # posix/flags.newline-and-negated-list
    return ~(members | chars("\n") if "multiline" in reader.options else members)


def _read_member(reader: Reader, listed: _List) -> None:
    start = reader.position
    if reader.take("[:"):
        name = reader.take_until(":]", "unclosed-class", "[: has no :]")
        if name not in CLASS_NAMES:
            reader.fail("unknown-posix-class", f"unknown character class [:{name}:]", start)
        reader.note("posix-class", start)
        listed.classes[name] = reader.named_class(name)
        return
    if reader.take("[="):
        elements = _equivalents(reader, _read_element(reader, "=]"))
    else:
        elements = [_read_endpoint(reader)]
        if _sees_range_hyphen(reader):
            listed.ranges.append(_read_range(reader, elements[0], start))
            reader.note("range", start)
            return
    listed.ranges.extend((ord(text), ord(text)) for text in elements if len(text) == 1)
    listed.sequences.extend(text for text in elements if len(text) > 1)


def _sees_range_hyphen(reader: Reader) -> bool:
    """posix/brackets.hyphen-last"""
    return reader.sees("-") and reader.peek(1) not in ("]", "")


def _read_range(reader: Reader, first: str, start: int) -> tuple[int, int]:
    reader.take("-")
    if reader.sees(("[:", "[=")):
        reader.fail("bad-range-end", "a range cannot end at a class", open_point="range-endpoint")
    last = _read_endpoint(reader)
    if len(first + last) > 2:
        reader.fail(
            "bad-range-end",
            "a range cannot end at a sequence of characters",
            start,
            open_point="range-endpoint",
        )
    if "caseless" in reader.options and reader.mode == "text" and not last.isascii():
        reader.leave_open("irregular-case")
    _check_collates(reader, first + last, start)
    if first > last:
        reader.fail("reversed-range", "the range ends before it starts", start, open_point="range-endpoint")
    return ord(first), ord(last)


def _read_endpoint(reader: Reader) -> str:
    if reader.take("[."):
        return _read_element(reader, ".]")
    char = reader.next() or reader.fail("unclosed-class", "[ has no ]")
    reader.note("class-literal", reader.position - 1)
    return char


def _read_element(reader: Reader, closer: str) -> str:
    """A character, a sequence that collates as one, or a character's name."""
    start = reader.position
    text = reader.take_until(closer, "unclosed-class", f"[{closer[0]} has no {closer}")
    reader.note("collating-element" if closer == ".]" else "equivalence-class", start - 2)
    if len(text) > 1:
        reader.note("named-collating-element", start - 2)
    if len(text) == 1:
        _check_collates(reader, text, start)
        return text
    if text and text in reader.dialect.strings("collating-elements"):
        return text
    if text in COLLATING_NAMES and reader.allows("collating-names"):
        return COLLATING_NAMES[text]
    reader.fail("bad-collating-element", f"unknown collating element {text!r}", start)


def _equivalents(reader: Reader, element: str) -> list[str]:
    classes = (ascii.words(entry) for entry in reader.dialect.strings("equivalences"))
    return [element, *(other for members in classes if element in members for other in members)]


def _check_collates(reader: Reader, text: str, position: int) -> None:
    if reader.mode == "text" and not text.isascii() and not reader.allows("non-ascii-collation"):
        reader.fail(
            "bad-collating-element", "only ASCII characters have a place in the collating sequence", position
        )
