"""The lengths that a lookbehind may have. The manual sets no limits, so these are the release's."""

from typing import NoReturn

from regexam.reference_engine import tree
from regexam.reference_engine.java.nodes import MissingReference
from regexam.reference_engine.java.reader import Reader
from regexam.reference_engine.tree import Behind, Greed, Node, Repeat

# The largest count, which also stands for no limit.
LARGEST = 2**31 - 1
_ONE_CHARACTER = (tree.Literal, tree.OneOf)

# The fewest and the most characters.
_Width = tuple[int, int]


def measured(reader: Reader, body: Node) -> Behind:
    least, most = _width(reader, body, (0, 0))
    if most >= LARGEST:
        reader.leave_open("limitless-lookbehind")
    # java/lookaround.shortest-first
    lengths = range(min(least, LARGEST), min(most, LARGEST) + 1)
    is_reversed = least < most and not reader.dialect.on("lookbehind-tries-shortest-first")
    return Behind(body.span, body, lengths[::-1] if is_reversed else lengths)


def _reject(reader: Reader, node: Node, open_point: str | None = None) -> NoReturn:
    reader.fail(
        "lookbehind-not-fixed", "the lookbehind has no obvious longest length", node.span[0], open_point
    )


def _width(reader: Reader, node: Node, before: _Width) -> _Width:
    """The width of what comes `before` the node, and the node, together (java/lookaround.bounded)."""
    match node:
        case tree.Literal() | tree.OneOf():
            least, most = 1, 1
        case tree.LineBreak():
            least, most = 1, 2
        case tree.Segment():
            least, most = 1, LARGEST
        case tree.Backreference() | MissingReference():
            # java/lookaround.no-references
            _reject(reader, node)
        case tree.Look():
            least, most = 0, 0
        case tree.Alternation():
            widths = [_width(reader, branch, (0, 0)) for branch in node.branches]
            least, most = min(width[0] for width in widths), max(width[1] for width in widths)
        case Repeat():
            least, most = _repeat_width(reader, node, before)
        case _:
            for child in node.children():
                before = _width(reader, child, before)
            return before
    return before[0] + least, before[1] + most


def _repeat_width(reader: Reader, node: Repeat, before: _Width) -> _Width:
    least, most = _width(reader, node.body, (0, 0))
    # java/lookaround.repeated-choices
    is_loop = _is_group_loop(node) and _has_choices(node.body)
    if is_loop and not reader.dialect.on("lookbehind-repeats-choices"):
        _reject(reader, node)
    most *= LARGEST if node.maximum is None else node.maximum
    if most >= LARGEST:
        is_run = node.maximum is None and node.greed is Greed.GREEDY and isinstance(node.body, _ONE_CHARACTER)
        if not (reader.dialect.on("limitless-lookbehind") and (is_run or before[1] + most == LARGEST)):
            _reject(reader, node, "limitless-lookbehind")
    return least * node.minimum, most


def _is_group_loop(node: Repeat) -> bool:
    """Whether it repeats a plain group, can give iterations back, and is more than an option."""
    is_plain_group = isinstance(node.body, tree.Group | tree.Capture)
    return is_plain_group and node.greed is not Greed.POSSESSIVE and (node.minimum, node.maximum) != (0, 1)


def _has_choices(node: Node) -> bool:
    if isinstance(node, tree.Alternation | tree.Segment) or (
        isinstance(node, Repeat) and node.minimum != node.maximum
    ):
        return True
    return not isinstance(node, tree.Look) and any(map(_has_choices, node.children()))
