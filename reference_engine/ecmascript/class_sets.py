"""CharacterClass with v: a ClassSetExpression of nested classes, strings and operators."""

from collections.abc import Callable
from typing import NoReturn

from regexam.reference_engine.charset import chars
from regexam.reference_engine.ecmascript.classes import character_range, read_escape_in_class, read_negation
from regexam.reference_engine.ecmascript.reader import Reader
from regexam.reference_engine.ecmascript.sets import (
    Members,
    complement,
    intersection,
    matcher_of,
    maybe_folded,
    members_of,
    subtraction,
    union,
)
from regexam.reference_engine.tree import OneOf, Span

_SYNTAX_CHARACTERS = frozenset("()[]{}/-|")
_RESERVED_PUNCTUATORS = frozenset("&-!#%,:;<=>@`~")
_RESERVED_DOUBLES = tuple(2 * mark for mark in "&!#$%*+,.:;<=>?@^`~")
_Combine = Callable[[list[Members]], Members]
_OPERATORS: dict[str, tuple[str, _Combine]] = {
    "&&": ("class-intersection", intersection),
    "--": ("class-subtraction", subtraction),
}


def read_set_class(reader: Reader, start: int) -> OneOf:
    """From just after the opening bracket."""
    spans: list[Span] = []
    members = _contents(reader, start, read_negation(reader, start, "class", "negated-class"), spans)
    return matcher_of(reader, members, start, tuple(spans))


def _contents(reader: Reader, start: int, is_negated: bool, spans: list[Span]) -> Members:
    """Through the closing bracket. It adds the span of each operand to `spans`."""
    operands: list[Members] = []
    # ecmascript/class-sets.union
    combine: _Combine = union
    operator = ""
    has_range = False
    while not reader.take("]"):
        if reader.sees(tuple(_OPERATORS)):
            found = reader.next() + reader.next()
            code, combine = _OPERATORS[found]
            reader.note(code, reader.position - len(found))
            # ecmascript/class-sets.no-mixing, ecmascript/class-sets.range-is-no-operand
            if found != operator and len(operands) != 1:
                _refuse_expression(reader)
            if reader.sees("]") or (found == "&&" and reader.sees("&")):
                _refuse_expression(reader)
            operator = found
        elif operator and not reader.at_end():
            _refuse_expression(reader)
        begin = reader.position
        operand, is_range = _operand_or_range(reader)
        has_range |= is_range
        if operator and has_range:
            _refuse_expression(reader)
        operands.append(operand)
        spans.append(reader.since(begin))
    members = combine(operands)
    return complement(reader, members, start) if is_negated else members


def _refuse_expression(reader: Reader) -> NoReturn:
    reader.fail("malformed-set-expression", "&& and -- take one operand on each side, and do not mix")


def _operand_or_range(reader: Reader) -> tuple[Members, bool]:
    start = reader.position
    # ecmascript/class-sets.nested
    if reader.take("["):
        is_negated = read_negation(reader, start, "nested-class", "negated-nested-class")
        with reader.nested():
            return _contents(reader, start, is_negated, []), False
    if reader.take("\\q{"):
        return maybe_folded(reader, _strings(reader, start)), False
    first = _character_or_escape(reader)
    if reader.sees("--") or not reader.take("-"):
        return maybe_folded(reader, Members(chars(first))) if isinstance(first, str) else first, False
    last = _character_or_escape(reader)
    # ecmascript/classes.range-needs-characters
    if not (isinstance(first, str) and isinstance(last, str)):
        reader.fail("bad-range-end", "a range cannot start or end at a set", start)
    return maybe_folded(reader, Members(character_range(reader, first, last, start))), True


def _strings(reader: Reader, start: int) -> Members:
    # ecmascript/class-sets.strings
    reader.note("class-strings", start)
    strings: list[list[str]] = [[]]
    while not reader.take("}"):
        if reader.take("|"):
            strings.append([])
        elif isinstance(char := _character_or_escape(reader), str):
            strings[-1].append(char)
        else:
            reader.fail("misplaced-escape", r"\q{...} holds only characters", start)
    if not all(strings):
        reader.note("empty-class-string", start)
    return members_of(map("".join, strings))


def _character_or_escape(reader: Reader) -> str | Members:
    """A ClassSetCharacter, or a CharacterClassEscape."""
    start = reader.position
    if reader.at_end():
        reader.fail("unclosed-class", "missing ] after a class")
    # ecmascript/class-sets.escaped-punctuators
    if reader.take("\\"):
        return read_escape_in_class(reader, start, _RESERVED_PUNCTUATORS)
    # ecmascript/class-sets.syntax-characters, ecmascript/class-sets.reserved-doubles
    if reader.peek() in _SYNTAX_CHARACTERS or reader.sees(_RESERVED_DOUBLES):
        reader.fail("reserved-in-class", f"{reader.peek()} needs a backslash here")
    char = reader.next()
    reader.note("class-literal", start)
    return char
