"""All that parentheses enclose: captures, plain groups, lookarounds and modifiers."""

from collections.abc import Callable
from string import ascii_letters

from regexam.reference_engine.ecmascript.names import declare_name, read_group_name
from regexam.reference_engine.ecmascript.reader import Reader
from regexam.reference_engine.scanner import lookaround_code
from regexam.reference_engine.tree import Backwards, Capture, Group, Look, Node

_MODIFIERS = {"i": "caseless", "m": "multiline", "s": "dotall"}
_LETTERS = frozenset(ascii_letters)


def read_group(reader: Reader, start: int, read_disjunction: Callable[[Reader], Node]) -> Node:
    """From just after the opening parenthesis."""

    def read_body() -> Node:
        with reader.nested():
            body = read_disjunction(reader)
        # ecmascript/syntax.balanced
        reader.expect(")", "unclosed-group", "missing closing parenthesis")
        return body

    if reader.sees(("?=", "?!", "?<=", "?<!")):
        return _lookaround(reader, start, read_body)
    if not reader.sees("?") or reader.sees("?<"):
        return _capture(reader, start, read_body)
    outer_flags = reader.flags
    # ecmascript/groups.non-capturing
    if reader.take("?:"):
        reader.note("non-capturing-group", start)
    else:
        _apply_modifiers(reader, start)
    body = read_body()
    # ecmascript-later/modifiers.scope
    reader.flags = outer_flags
    return Group(reader.since(start), body)


def _lookaround(reader: Reader, start: int, read_body: Callable[[], Node]) -> Look:
    reader.next()
    behind = reader.take("<")
    negated = reader.next() == "!"
    reader.note(lookaround_code(behind, negated), start)
    body = read_body()
    # ecmascript/lookaround.ahead, ecmascript/lookaround.behind, ecmascript/lookaround.no-reentry
    return Look(reader.since(start), Backwards(body.span, body) if behind else body, negated)


def _capture(reader: Reader, start: int, read_body: Callable[[], Node]) -> Capture:
    # ecmascript/groups.numbering
    number = reader.group_count = reader.group_count + 1
    if reader.take("?"):
        name = read_group_name(reader)
        reader.note("named-group", start)
        declare_name(reader, name, number, start)
    else:
        reader.note("capture-group", start)
    body = read_body()
    return Capture(reader.since(start), body, number)


def _apply_modifiers(reader: Reader, start: int) -> None:
    reader.next()
    added = reader.take_run(_LETTERS)
    has_hyphen = reader.take("-")
    letters = added + reader.take_run(_LETTERS)
    # ecmascript/syntax.no-other-groups
    if not ((letters or has_hyphen) and reader.take(":")):
        reader.fail("unknown-group", "(? begins no kind of group", start)
    reader.note("options", start)
    if not reader.dialect.on("modifier-groups"):
        reader.fail("missing-construct", f"{reader.dialect.name} has no modifiers", start)
    # ecmascript-later/modifiers.letters
    if not _MODIFIERS.keys() >= set(letters):
        reader.fail("unknown-option", "the modifiers are i, m and s", start)
    if not letters or len(set(letters)) < len(letters):
        reader.fail("bad-options", "a group needs a modifier, and takes each only once", start)
    # ecmascript-later/modifiers.add, ecmascript-later/modifiers.remove
    reader.flags = reader.flags - {_MODIFIERS[one] for one in letters} | {_MODIFIERS[one] for one in added}
