"""Quantifiers, and the limit on their counts."""

from regexam.reference_engine.descent import SIGN_BOUNDS, Bounds
from regexam.reference_engine.re2.reader import Reader
from regexam.reference_engine.scanner import DIGITS, decimal
from regexam.reference_engine.tree import Empty, Greed, Node, Repeat

_TEN_DIGITS = 10**9


def read_bounds(reader: Reader) -> Bounds | None:
    """Reads a quantifier. A brace that begins none is left to be a literal (re2/repetition.literal-brace)."""
    start = reader.position
    if reader.peek() in SIGN_BOUNDS:
        return SIGN_BOUNDS[reader.next()]
    if reader.take("{"):
        # re2/repetition.counted
        least = most = reader.take_run(DIGITS)
        if reader.take(","):
            most = reader.take_run(DIGITS)
        is_padded = any(number.startswith("0") and number != "0" for number in (least, most))
        if least and reader.take("}") and (not is_padded or reader.dialect.on("bounds-take-leading-zeros")):
            return decimal(least), decimal(most) if most else None
    reader.position = start
    return None


def repeat_last(reader: Reader, items: list[Node], bounds: Bounds, start: int) -> None:
    """Applies the quantifier just read, and any ? after it, to the last of `items`."""
    reader.note("repeat", start)
    minimum, maximum = bounds
    # re2/repetition.lazy, re2/flags.ungreedy
    if is_turned := reader.take("?"):
        reader.note("lazy-repeat", start)
    greed = Greed.LAZY if is_turned != ("ungreedy" in reader.options) else Greed.GREEDY
    # re2/repetition.after-setting
    while items and isinstance(items[-1], Empty):
        items.pop()
    if not items:
        reader.fail("nothing-to-repeat", "the quantifier follows nothing that can be repeated", start)
    if isinstance(items[-1], Repeat):
        # re2/repetition.stacked, re2/unsupported.possessive
        if items[-1].span[1] == start:
            reader.fail("stacked-repeat", "a quantifier cannot follow another", start)
        reader.descend()
    if maximum is not None and maximum < minimum:
        reader.fail("bounds-out-of-order", "the bounds are out of order", start)
    items[-1] = repeat = Repeat(reader.since(items[-1].span[0]), items[-1], minimum, maximum, greed)
    if _count(repeat) > 1:
        _check_copies(reader, repeat, start)


def _check_copies(reader: Reader, repeat: Repeat, start: int) -> None:
    # re2/repetition.limit, re2/repetition.nested-limit
    limit = reader.dialect.number("largest-bound")
    if _count(repeat) > limit:
        is_huge = _count(repeat) >= _TEN_DIGITS
        reader.fail(
            "bound-of-ten-digits" if is_huge else "bound-too-large", f"a count is above {limit}", start
        )
    if _copies(repeat, 1) > limit and reader.dialect.on("product-of-counts-is-limited"):
        point = "count-under-zero" if _copies(repeat, 0) <= limit else None
        reader.fail("bound-too-large", f"nested counts multiply to more than {limit}", start, point)


def _count(repeat: Repeat) -> int:
    return max(repeat.minimum, 1) if repeat.maximum is None else repeat.maximum


def _copies(node: Node, for_zero: int) -> int:
    """The most copies of any one item that the counts make, where {0} makes `for_zero`."""
    inner = max([_copies(child, for_zero) for child in node.children()], default=1)
    return inner * (_count(node) or for_zero) if isinstance(node, Repeat) else inner
