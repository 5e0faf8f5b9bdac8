"""The syntax of callouts (section 7), and the callouts that the library has built in."""

import operator
from string import ascii_letters

from regexam.reference_engine.oniguruma.nodes import Abort, Comparison, Counter, Direction, Mismatch, Skip
from regexam.reference_engine.oniguruma.reader import Reader
from regexam.reference_engine.scanner import DIGITS, decimal
from regexam.reference_engine.tree import Empty, Fail, Node, Span

_IDENTIFIER = frozenset(ascii_letters + "_") | DIGITS
# The fewest and the most arguments.
_ARITY = {
    "FAIL": (0, 0),
    "MISMATCH": (0, 0),
    "SKIP": (0, 0),
    "ERROR": (0, 1),
    "COUNT": (0, 1),
    "TOTAL_COUNT": (0, 1),
    "MAX": (1, 2),
    "CMP": (3, 3),
}
_COUNTING = ("COUNT", "TOTAL_COUNT", "MAX", "CMP")
_COMPARISONS = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    "<=": operator.le,
    ">=": operator.ge,
}
_DIRECTIONS = {direction.value: direction for direction in Direction}


def parse_contents_callout(reader: Reader) -> Node:
    """(?{...}) runs the host's code. There is none here, so it does nothing."""
    start = reader.position - 1
    reader.take("?")
    reader.note("callout", start)
    # oniguruma/extended-groups.contents-callout, oniguruma/extended-groups.contents-braces
    braces = reader.take_run(frozenset("{"))
    reader.take_until("}" * len(braces), "bad-callout", "callout is not closed")
    _tag(reader)
    reader.take_run(frozenset(_DIRECTIONS), limit=1)
    reader.expect(")", "bad-callout", "callout is not closed")
    node = Empty(reader.span_from(start))
    reader.callouts.add(node)
    return node


def parse_named_callout(reader: Reader) -> Node:
    """oniguruma/extended-groups.name-callout, oniguruma-later/callouts.unknown-callout"""
    start = reader.position - 1
    reader.take("*")
    name = reader.take_run(_IDENTIFIER)
    reader.note(
        "verb" if name in ("FAIL", "SKIP") else "counting-callout" if name in _COUNTING else "callout", start
    )
    if name not in _ARITY or (name == "SKIP" and not reader.dialect.on("skip-callout")):
        reader.fail("bad-callout", f"unknown callout {name!r}", start)
    tag = _tag(reader)
    arguments = _arguments(reader) if reader.take("{") else []
    reader.expect(")", "bad-callout", "callout is not closed")
    fewest, most = _ARITY[name]
    if not fewest <= len(arguments) <= most:
        reader.fail("bad-callout", f"wrong number of arguments for callout {name}", start)
    if name in ("SKIP", "TOTAL_COUNT"):
        reader.leave_open("skip-callout-starts" if name == "SKIP" else "total-count-starts")
    node = _built_in(reader, name, tag, arguments, reader.span_from(start))
    reader.callouts.add(node)
    return node


def _built_in(reader: Reader, name: str, tag: str | None, arguments: list[str], span: Span) -> Node:
    match name:
        case "FAIL":
            return Fail(span)
        case "MISMATCH":
            return Mismatch(span)
        case "SKIP":
            return Skip(span)
        # oniguruma-later/callouts.error, oniguruma-later/callouts.error-mismatch
        case "ERROR":
            code = _number(arguments[0]) if arguments else 0
            if code is None:
                reader.fail("bad-callout", "the argument of ERROR must be a number", span[0])
            # -1 is the library's code for "no match".
            return Mismatch(span) if code == -1 else Abort(span, "the pattern reached (*ERROR)")
        # oniguruma-later/callouts.compare, oniguruma-later/callouts.bad-operator
        case "CMP":
            left, right = (_operand(reader, argument, span) for argument in arguments[::2])
            holds = _COMPARISONS.get(arguments[1])
            return (
                Comparison(span, left, holds, right) if holds else Abort(span, "(*CMP) has no such operator")
            )
    # oniguruma-later/callouts.max, oniguruma-later/callouts.count, oniguruma-later/callouts.total-count
    limit = _operand(reader, arguments.pop(0), span) if name == "MAX" else None
    direction = arguments[0] if arguments else "X" if name == "MAX" else ">"
    if len(direction) > 1:
        reader.fail("bad-callout", f"the direction of {name} must be one character", span[0])
    if direction not in _DIRECTIONS:
        return Abort(span, f"(*{name}) has no such direction")
    return Counter(span, _DIRECTIONS[direction], tag, name == "TOTAL_COUNT", limit)


def _tag(reader: Reader) -> str | None:
    """oniguruma/extended-groups.name-tag-characters, oniguruma-later/callouts.tags"""
    if not reader.take("["):
        return None
    start = reader.position
    tag = reader.take_run(_IDENTIFIER)
    if not tag or tag[0] in DIGITS or not reader.take("]"):
        reader.fail("bad-callout", "malformed callout tag", start)
    if tag in reader.tags:
        reader.fail("bad-callout", f"callout tag {tag!r} is defined twice", start)
    reader.tags.add(tag)
    return tag


def _arguments(reader: Reader) -> list[str]:
    """Empty ones are dropped."""
    arguments = [""]
    while (char := reader.next()) != "}":
        if not char:
            reader.fail("bad-callout", "callout's arguments are not closed")
        if char == ",":
            arguments.append("")
        else:
            arguments[-1] += reader.next() if char == "\\" and reader.sees(("\\", ",", "}")) else char
    return [argument for argument in arguments if argument]


def _number(argument: str) -> int | None:
    digits = argument[1:] if argument[0] in "+-" else argument
    if not DIGITS.issuperset(digits):
        return None
    size = decimal(digits, 2**63)
    return None if size >= 2**63 else -size if argument[0] == "-" else size


def _operand(reader: Reader, argument: str, span: Span) -> int | str:
    if (number := _number(argument)) is not None:
        return number
    reader.tags_used.setdefault(argument, span[0])
    return argument


def check_tags(reader: Reader) -> None:
    for tag, position in reader.tags_used.items():
        if tag not in reader.tags:
            reader.fail("bad-callout", f"no callout has the tag {tag!r}", position)
