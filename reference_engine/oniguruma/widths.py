"""How many characters a node can consume."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from regexam.reference_engine.errors import PatternError
from regexam.reference_engine.oniguruma.nodes import AbsentStopper, Recall
from regexam.reference_engine.scanner import HUGE
from regexam.reference_engine.tree import (
    Alternation,
    Call,
    Capture,
    Conditional,
    Enclosing,
    LineBreak,
    Literal,
    Look,
    Node,
    NotNewline,
    OneOf,
    Repeat,
    Segment,
    Sequence,
    walk,
)


class Width(NamedTuple):
    """`most` is HUGE where there is no bound."""

    least: int
    most: int

    @property
    def is_fixed(self) -> bool:
        return self.least == self.most


_UNKNOWN = Width(0, HUGE)


def groups_of(root: Node) -> dict[int, Node]:
    """What each group number calls."""
    return {0: root} | {node.number: node for node in walk(root) if isinstance(node, Capture)}


@contextmanager
def refusing_long_chains() -> Iterator[None]:
    """Nesting is bounded, but following calls and references can go deeper than Python's stack."""
    try:
        yield
    except RecursionError:
        raise PatternError(
            "groups refer to one another in too long a chain", 0, code="nested-too-deeply"
        ) from None


class Widths:
    """Caseless text counts as it is written, whatever it may fold to."""

    def __init__(self, groups: dict[int, Node]) -> None:
        self.groups = groups
        self._known: dict[Node, Width] = {}

    def of(self, node: Node) -> Width:
        if node not in self._known:
            if isinstance(node, Call | Recall):
                # This is what it finds if it leads back to itself.
                self._known[node] = _UNKNOWN
            least, most = self._measure(node)
            self._known[node] = Width(min(least, HUGE), min(most, HUGE))
        return self._known[node]

    def _measure(self, node: Node) -> tuple[int, int]:
        match node:
            case Literal() | OneOf() | NotNewline():
                return 1, 1
            case Sequence():
                return _one_after_another([self.of(item) for item in node.items])
            case Alternation():
                return _any_of([self.of(branch) for branch in node.branches])
            case Repeat():
                least, most = (0, 0) if node.maximum == 0 else self.of(node.body)
                return least * node.minimum, most * (HUGE if node.maximum is None else node.maximum)
            case Look() | AbsentStopper():
                return 0, 0
            case Enclosing():
                return self.of(node.body)
            case Conditional():
                return _any_of(
                    [_one_after_another([self.of(node.test), self.of(node.yes)]), self.of(node.no)]
                )
            case Call():
                return self.of(self.groups[node.group])
            case Recall():
                groups = [self.groups[number] for number in node.groups]
                is_inside = any(group.span[0] < node.span[0] < group.span[1] for group in groups)
                return _UNKNOWN if is_inside else _any_of([self.of(group) for group in groups])
            case LineBreak():
                return 1, 2
            case Segment():
                return 1, HUGE
        return 0, 0


def _one_after_another(widths: list[Width]) -> Width:
    return Width(sum(width.least for width in widths), sum(width.most for width in widths))


def _any_of(widths: list[Width]) -> Width:
    return Width(min(width.least for width in widths), max(width.most for width in widths))
