"""Section 4."""

from typing import NamedTuple

from regexam.reference_engine.oniguruma.nodes import SegmentBoundary
from regexam.reference_engine.oniguruma.reader import Reader
from regexam.reference_engine.tree import Alternation, Anchor, Greed, Keep, Look, Node, Repeat, WordBoundary

_MAX_BOUND = 100_000
_MAX_PRODUCT = 2**31 - 2
_SIGNS = {"?": (0, 1), "*": (0, None), "+": (1, None)}


class Quantifier(NamedTuple):
    minimum: int
    maximum: int | None
    greed: Greed


def parse_quantifier(reader: Reader) -> Quantifier | None:
    """A brace that begins no well-formed bound is left alone, as an ordinary character (A-4)."""
    start = reader.position
    char = reader.next()
    # oniguruma/quantifiers.star, oniguruma/quantifiers.lazy-star, oniguruma/quantifiers.possessive-star
    if char in _SIGNS:
        reader.note("repeat", start)
        greed = Greed.LAZY if reader.take("?") else Greed.POSSESSIVE if reader.take("+") else Greed.GREEDY
        _note_greed(reader, greed, start)
        return Quantifier(*_SIGNS[char], greed)
    if (quantifier := _braces(reader, start)) is None:
        reader.position = start
    return quantifier


def _note_greed(reader: Reader, greed: Greed, start: int) -> None:
    if greed is not Greed.GREEDY:
        reader.note("lazy-repeat" if greed is Greed.LAZY else "possessive-repeat", start)


def _braces(reader: Reader, start: int) -> Quantifier | None:
    minimum = _bound(reader)
    is_range = reader.take(",")
    maximum = _bound(reader) if is_range else minimum
    if not reader.take("}"):
        return None
    # oniguruma/gnu-differences.omitted-minimum, oniguruma/gnu-differences.omitted-bounds
    if minimum is None:
        if maximum is None or not reader.dialect.on("minimum-is-optional"):
            return None
        minimum = 0
    reader.note("repeat", start)
    # oniguruma/quantifiers.reversed-bounds
    if maximum is not None and minimum > maximum:
        if not reader.dialect.on("reversed-bounds-are-possessive"):
            reader.fail("bounds-out-of-order", "the bounds of a quantifier are out of order")
        return Quantifier(maximum, minimum, Greed.POSSESSIVE)
    # A sign that is not taken here is a second quantifier.
    greed = Greed.GREEDY
    # oniguruma/gnu-differences.exact-is-not-lazy, oniguruma/quantifiers.plus-after-between
    if reader.sees("?") and (is_range or reader.dialect.on("exact-count-can-be-lazy")):
        greed = Greed.LAZY
    elif reader.sees("+") and reader.dialect.on("plus-after-braces-is-possessive"):
        greed = Greed.POSSESSIVE
    reader.position += greed is not Greed.GREEDY
    _note_greed(reader, greed, start)
    return Quantifier(minimum, maximum, greed)


def _bound(reader: Reader) -> int | None:
    """oniguruma-later/repeats.bound-limit"""
    start = reader.position
    bound = reader.take_decimal()
    if bound is not None and bound > _MAX_BOUND:
        reader.fail("bound-too-large", f"a quantifier's bound is above {_MAX_BOUND}", start)
    return bound


def quantified(reader: Reader, item: Node, quantifier: Quantifier, position: int) -> Repeat:
    """oniguruma-later/repeats.stacked, oniguruma-later/repeats.repeated-anchor"""
    # A group that opens a list of branches is kept apart from them, which also lifts the ban.
    is_kept_apart = reader.is_plain_group(item) and item.span[0] in reader.branch_lists
    if (
        not is_kept_apart
        and _offers_bare_assertion(reader, item)
        and not reader.dialect.on("assertions-can-repeat")
    ):
        reader.fail("unrepeatable-item", "an assertion or a callout cannot be repeated", position)
    node = Repeat(reader.span_from(item.span[0]), item, *quantifier)
    inner = reader.without_brackets(item)
    if not isinstance(inner, Repeat):
        return node
    # oniguruma-later/repeats.count-product
    if _exact_product(reader, node) > _MAX_PRODUCT and reader.dialect.on("product-of-counts-is-limited"):
        reader.fail("bound-too-large", "nested counts multiply to too large a number", position)
    if (
        (inner.minimum, inner.maximum, inner.greed) == (1, None, Greed.LAZY)
        and (node.minimum <= 1 and node.maximum is None and node.greed is not Greed.LAZY)
        and reader.dialect.on("loop-round-lazy-plus-runs-once")
    ):
        node.maximum = 1
    return node


def _offers_bare_assertion(reader: Reader, item: Node) -> bool:
    """Any other group than (?:...) lifts the ban, and so does anything beside the assertion."""
    node = reader.without_brackets(item)
    if isinstance(node, Alternation):
        return any(_offers_bare_assertion(reader, branch) for branch in node.branches)
    return isinstance(node, Anchor | WordBoundary | SegmentBoundary | Keep | Look) or node in reader.callouts


def _exact_product(reader: Reader, outermost: Repeat) -> int:
    """How often the innermost item of directly nested {n} quantifiers is matched."""
    node: Node = outermost
    product = 1
    while isinstance(node, Repeat) and node.minimum == node.maximum and node.minimum > 1:
        product *= node.minimum
        node = reader.without_brackets(node.body)
        if product > _MAX_PRODUCT or (isinstance(node, Repeat) and node.greed is Greed.POSSESSIVE):
            break
    return product
