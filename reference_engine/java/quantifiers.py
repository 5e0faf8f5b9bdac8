"""Quantifiers."""

from regexam.reference_engine.descent import SIGN_BOUNDS, Bounds
from regexam.reference_engine.java.lookbehind import LARGEST
from regexam.reference_engine.java.nodes import RepeatOfAtomic
from regexam.reference_engine.java.reader import Reader
from regexam.reference_engine.scanner import DIGITS, decimal
from regexam.reference_engine.tree import (
    Backreference,
    Capture,
    Greed,
    LineBreak,
    Literal,
    Look,
    Node,
    OneOf,
    Repeat,
    Segment,
)

QUANTIFIER_STARTS = frozenset({*SIGN_BOUNDS, "{"})
_TAKES_TEXT = (Literal, OneOf, LineBreak, Segment, Backreference)


def repeated(reader: Reader, item: Node) -> Node:
    """The item, with the quantifier that follows it, if one does."""
    if reader.look() not in QUANTIFIER_STARTS:
        return item
    start = reader.position
    if any((code, item.span[1]) in reader.notes for code in ("white-space", "line-comment")):
        reader.note("ignored-text-before-repeat", item.span[1], start)
    sign = reader.next()
    minimum, maximum = SIGN_BOUNDS.get(sign) or _read_braces(reader, start)
    reader.note("repeat", start)
    greed = _read_greed(reader, start)
    span = reader.since(item.span[0])
    if greed is not Greed.POSSESSIVE:
        # java/quantifiers.empty-iteration, java/quantifiers.minimum-of-empty
        if minimum == 0 and maximum not in (0, 1) and isinstance(item, Capture) and _is_always_empty(item):
            reader.leave_open("optional-empty-capture")
        return Repeat(span, item, minimum, maximum, greed, "any-loop")
    may_retry = minimum > 1 and not isinstance(item, Literal | OneOf)
    kind = RepeatOfAtomic if may_retry and reader.dialect.on("possessive-iterations-are-atomic") else Repeat
    return kind(span, item, minimum, maximum, greed, "optional-part")


def _is_always_empty(node: Node) -> bool:
    if isinstance(node, Look) or (isinstance(node, Repeat) and node.maximum == 0):
        return True
    return not isinstance(node, _TAKES_TEXT) and all(map(_is_always_empty, node.children()))


def _read_braces(reader: Reader, start: int) -> Bounds:
    # java/quantifiers.counted, java/quantifiers.malformed
    least = most = reader.accept_run(DIGITS) if reader.touches(*DIGITS) else ""
    if reader.accept(","):
        most = reader.accept_run(DIGITS)
    if not (least and reader.accept("}")):
        reader.fail("unfinished-bound", "a { must begin {n}, {n,} or {n,m}", start)
    if max(decimal(least), decimal(most)) > LARGEST:
        reader.fail("bound-too-large", f"a count is above {LARGEST}", start)
    if most and decimal(most) < decimal(least):
        reader.fail("bounds-out-of-order", "the bounds are out of order", start)
    return decimal(least), decimal(most) if most else None


def _read_greed(reader: Reader, start: int) -> Greed:
    # java/quantifiers.greedy, java/quantifiers.reluctant, java/quantifiers.possessive
    end = reader.read_to
    if reader.look() not in ("?", "+"):
        return Greed.GREEDY
    if reader.position > end:
        reader.note("ignored-text-in-repeat", end, reader.position)
    is_lazy = reader.next() == "?"
    reader.note("lazy-repeat" if is_lazy else "possessive-repeat", start)
    return Greed.LAZY if is_lazy else Greed.POSSESSIVE
