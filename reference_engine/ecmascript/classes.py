"""CharacterClass without v: a list of characters, ranges and class escapes."""

from regexam.reference_engine.charset import CharSet, Union, between, chars
from regexam.reference_engine.ecmascript.class_escapes import read_class_escape
from regexam.reference_engine.ecmascript.codes import read_character_escape
from regexam.reference_engine.ecmascript.reader import Reader
from regexam.reference_engine.ecmascript.sets import Members, matcher_of
from regexam.reference_engine.tree import OneOf


def read_class(reader: Reader, start: int) -> OneOf:
    """From just after the opening bracket."""
    invert = read_negation(reader, start, "class", "negated-class")
    parts, spans = [], []
    while not reader.take("]"):
        begin = reader.position
        parts.append(_atom_or_range(reader))
        spans.append(reader.since(begin))
    return matcher_of(reader, Members(Union(parts)), start, tuple(spans), invert=invert)


def read_negation(reader: Reader, start: int, plain_code: str, negated_code: str) -> bool:
    is_negated = reader.take("^")
    reader.note(negated_code if is_negated else plain_code, start)
    # ecmascript/classes.empty
    if reader.sees("]"):
        reader.note("empty-class", start, reader.position + 1)
    return is_negated


def _atom_or_range(reader: Reader) -> CharSet:
    start = reader.position
    first = _atom(reader)
    hyphen = reader.position
    # ecmascript/classes.literal-hyphen
    if reader.sees("-]") or not reader.take("-"):
        return _as_set(first)
    last = _atom(reader)
    if isinstance(first, str) and isinstance(last, str):
        return character_range(reader, first, last, start)
    reader.note("hyphen-before-set" if isinstance(first, str) else "hyphen-after-set", hyphen, hyphen + 1)
    # ecmascript/classes.range-needs-characters, ecmascript/annex-b.range-or-union
    if not reader.annex_allows("ranges-may-end-at-sets"):
        reader.fail("bad-range-end", "a range cannot start or end at a set", start)
    return Union((_as_set(first), chars("-"), _as_set(last)))


def character_range(reader: Reader, first: str, last: str, start: int) -> CharSet:
    reader.note("range", start)
    # ecmascript/classes.range-in-order
    if first > last:
        reader.fail("reversed-range", "the range's ends are out of order", start)
    # ecmascript/classes.range
    return between(ord(first), ord(last))


def _as_set(atom: str | CharSet) -> CharSet:
    return chars(atom) if isinstance(atom, str) else atom


def _atom(reader: Reader) -> str | CharSet:
    start = reader.position
    char = reader.next()
    if not char:
        reader.fail("unclosed-class", "missing ] after a class")
    if char != "\\":
        # ecmascript/classes.members
        reader.note("class-literal", start)
        return char
    # ecmascript/classes.escaped-hyphen
    found = read_escape_in_class(reader, start, frozenset("-"))
    return found if isinstance(found, str) else found.singles


def read_escape_in_class(reader: Reader, start: int, punctuators: frozenset[str]) -> str | Members:
    """From just after the backslash. The `punctuators` may be escaped here, though not outside."""
    reader.begin("escape-in-class", start)
    found: str | Members
    if reader.take("b"):
        # ecmascript/classes.backspace
        found = "\b"
    elif reader.peek() in punctuators:
        found = reader.next()
    else:
        # ecmascript/classes.escapes, ecmascript/classes.no-references
        found = read_class_escape(reader, start) or read_character_escape(reader, start, in_class=True)
    reader.note("escape-in-class", start)
    return found
