"""What a backslash begins outside a class: a word boundary, or an AtomEscape."""

from regexam.reference_engine.ecmascript.case import literal, partners_if_caseless
from regexam.reference_engine.ecmascript.class_escapes import read_class_escape
from regexam.reference_engine.ecmascript.codes import read_character_escape
from regexam.reference_engine.ecmascript.names import read_group_name
from regexam.reference_engine.ecmascript.reader import Reader
from regexam.reference_engine.ecmascript.sets import matcher_of, word_characters
from regexam.reference_engine.scanner import DIGITS, decimal
from regexam.reference_engine.tree import Backreference, Edge, Node, WordBoundary

# ecmascript/assertions.boundary, ecmascript/assertions.non-boundary
_BOUNDARIES = {"b": Edge.EITHER, "B": Edge.NEITHER}


def read_escape(reader: Reader, start: int) -> Node:
    """From just after the backslash."""
    reader.begin("escape", start)
    node = _escape(reader, start)
    reader.note("escape", start)
    return node


def _escape(reader: Reader, start: int) -> Node:
    char = reader.peek()
    if char in _BOUNDARIES:
        reader.next()
        return WordBoundary(reader.since(start), word_characters(reader), _BOUNDARIES[char])
    if char in DIGITS and char != "0" and (reference := _numbered_reference(reader, start)):
        return reference
    # ecmascript/annex-b.k-without-names
    if char == "k" and (reader.has_group_names or not reader.annex_allows("any-identity-escape")):
        return _named_reference(reader, start)
    if (members := read_class_escape(reader, start)) is not None:
        return matcher_of(reader, members, start)
    return literal(reader, read_character_escape(reader, start, in_class=False), start)


def _numbered_reference(reader: Reader, start: int) -> Backreference | None:
    # ecmascript/references.all-digits
    number = decimal(reader.take_run(DIGITS))
    # ecmascript/annex-b.reference-or-octal
    may_lack_group = not reader.unicode_mode and number > len(reader.capturing_openers)
    if may_lack_group and reader.annex_allows("legacy-octal-escapes"):
        reader.position = start + 1
        return None

    def check() -> None:
        # ecmascript/references.group-must-exist
        if number > reader.group_count:
            reader.fail("missing-group", f"there is no group {number}", start)

    reader.deferred.append(check)
    return _reference(reader, (number,), start)


def _named_reference(reader: Reader, start: int) -> Backreference:
    reader.next()
    name = read_group_name(reader)
    reference = _reference(reader, (), start)

    def resolve() -> None:
        # ecmascript/names.reference, ecmascript/names.name-must-exist
        if name not in reader.names:
            reader.fail("missing-group", f"no group is named {name}", start)
        # ecmascript-later/duplicate-names.reference
        reference.groups = reader.names[name]

    reader.deferred.append(resolve)
    return reference


def _reference(reader: Reader, groups: tuple[int, ...], start: int) -> Backreference:
    reader.note("back-reference", start)
    # ecmascript/references.caseless
    return Backreference(reader.since(start), groups, partners_if_caseless(reader))
