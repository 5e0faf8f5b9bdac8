"""Bracketed classes, with their unions and intersections."""

from regexam.reference_engine.charset import CharSet, Intersection, Union, between, chars
from regexam.reference_engine.java.case import spellings, widened_range
from regexam.reference_engine.java.members import note_escape, read_escaped, read_member
from regexam.reference_engine.java.reader import Reader
from regexam.reference_engine.tree import OneOf, Span


def read_class(reader: Reader, start: int) -> OneOf:
    """After the opening bracket. Union binds before intersection (java/classes.precedence)."""
    reader.descend()
    negated = reader.touches("^") and reader.accept("^")
    reader.note("negated-class" if negated else "class", start)
    operands: list[list[CharSet]] = [[]]
    spans: list[Span] = []
    # java/classes.bracket-first
    while not (spans and reader.accept("]")):
        reader.look()
        begin = reader.position
        if not _accept_intersection(reader):
            operands[-1].append(_member(reader, begin))
            spans.append(reader.since(begin))
            _note_context(reader, spans[-1])
        elif spans and reader.look() not in ("]", "&"):
            # java/classes.intersection
            operands.append([])
        else:
            # With an operand missing, && does nothing.
            reader.leave_open("missing-operand")
            if not spans and reader.look() in ("]", "&"):
                reader.fail("malformed-set-expression", "&& has no operand")
    reader.depth -= 1
    members = Intersection(map(Union, operands))
    # java/classes.negation, java/classes.negation-covers-all
    return OneOf(reader.since(start), ~members if negated else members, tuple(spans))


def _accept_intersection(reader: Reader) -> bool:
    start, read_to = reader.position, reader.read_to
    if reader.accept("&") and reader.accept("&"):
        reader.note("class-intersection", start)
        return True
    reader.position, reader.read_to = start, read_to
    return False


def _note_context(reader: Reader, member: Span) -> None:
    reader.look()
    if any(("quoting", at) in reader.notes for at in (member[0] - 2, member[1])):
        reader.note("quote-in-class", *member)
    if ("white-space", member[1]) in reader.notes:
        reader.note("ignored-blank-in-class", member[1], reader.position)


def _member(reader: Reader, start: int) -> CharSet:
    if reader.accept("["):
        # java/classes.union
        inner = read_class(reader, start)
        reader.note(
            "negated-nested-class" if ("negated-class", start) in reader.notes else "nested-class", start
        )
        return inner.members
    first = _character_or_set(reader, ends_range=False)
    if not isinstance(first, str):
        if reader.look() == "-" and reader.peek(1) != "]":
            reader.note("hyphen-after-set", reader.position, reader.position + 1)
        return first
    if not _accept_range_hyphen(reader):
        return chars(spellings(reader, first))
    # java/classes.range
    last = _character_or_set(reader, ends_range=True)
    if not isinstance(last, str):
        reader.fail("bad-range-end", "a range cannot end at a set", start)
    if last < first:
        reader.fail("reversed-range", "the ends of the range are out of order", start)
    reader.note("range", start)
    return widened_range(reader, between(ord(first), ord(last)))


def _accept_range_hyphen(reader: Reader) -> bool:
    # java/classes.hyphen
    end = reader.read_to
    if reader.accept("-") and not reader.touches("[", "]"):
        return True
    reader.position = reader.read_to = end
    return False


def _character_or_set(reader: Reader, ends_range: bool) -> str | CharSet:
    seen = reader.look()
    start = reader.position
    if not seen:
        reader.fail("unclosed-class", "missing ] at the end of a class")
    if seen != "\\":
        # java/classes.metacharacters
        reader.note("quoted-literal" if reader.is_quoted else "class-literal", start, start + 1)
        return reader.next()
    reader.next()
    reader.begin("escape-in-class", start)
    char = read_escaped(reader)
    # java/classes.vertical-tab
    is_in_range = char == "v" and (ends_range or reader.look(past_layout=False) == "-")
    member = (
        "\v"
        if is_in_range and reader.dialect.on("vertical-tab-in-range")
        else read_member(reader, char, start)
    )
    note_escape(reader, "escape-in-class", start)
    return member
