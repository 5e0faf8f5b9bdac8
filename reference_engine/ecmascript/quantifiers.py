"""Quantifier, and what may take one."""

from typing import NamedTuple

from regexam.reference_engine.descent import SIGN_BOUNDS, Bounds
from regexam.reference_engine.ecmascript.reader import Reader
from regexam.reference_engine.scanner import DIGITS, decimal
from regexam.reference_engine.tree import Anchor, Backwards, Greed, Look, Node, Repeat, WordBoundary


class Quantifier(NamedTuple):
    minimum: int
    maximum: int | None
    greed: Greed


def read_quantifier(reader: Reader) -> Quantifier | None:
    """Consumes nothing if none comes next."""
    start = reader.position
    # ecmascript/repeats.signs
    bounds = SIGN_BOUNDS[reader.next()] if reader.peek() in SIGN_BOUNDS else _braced(reader)
    if bounds is None:
        reader.position = start
        return None
    reader.note("repeat", start)
    if not reader.take("?"):
        return Quantifier(*bounds, Greed.GREEDY)
    reader.note("lazy-repeat", start)
    return Quantifier(*bounds, Greed.LAZY)


def _braced(reader: Reader) -> Bounds | None:
    # ecmascript/repeats.braces
    start = reader.position
    if not (reader.take("{") and (least := reader.take_run(DIGITS))):
        return None
    most = reader.take_run(DIGITS) if reader.take(",") else least
    if not reader.take("}"):
        return None
    # ecmascript/repeats.bounds-in-order
    if most and _magnitude(least) > _magnitude(most):
        reader.note("repeat", start)
        reader.fail("bounds-out-of-order", "the bounds are out of order", start)
    return decimal(least), decimal(most) if most else None


def _magnitude(digits: str) -> tuple[int, str]:
    """Orders numbers of any length, which `decimal` does not (ecmascript/repeats.no-largest-bound)."""
    significant = digits.lstrip("0")
    return len(significant), significant


def repeated(reader: Reader, atom: Node, quantifier: Quantifier, start: int) -> Repeat:
    # ecmascript/syntax.one-quantifier
    if isinstance(atom, Repeat):
        reader.fail("stacked-repeat", "a quantifier cannot follow another", start)
    # ecmascript/syntax.assertions-take-no-quantifier, ecmascript/annex-b.repeated-lookahead
    is_lookahead = isinstance(atom, Look) and not isinstance(atom.body, Backwards)
    is_assertion = isinstance(atom, Anchor | WordBoundary | Look)
    if is_assertion and not (is_lookahead and reader.annex_allows("repeatable-lookahead")):
        reader.fail("unrepeatable-item", "this assertion cannot be repeated", start)
    return Repeat((atom.span[0], reader.since(start)[1]), atom, *quantifier)
