"""The nodes that only this family has."""

from collections.abc import Callable
from dataclasses import dataclass

from regexam.reference_engine.tree import Anchor, LineBreak, Node, Repeat, WordBoundary

# Takes the subject and a position in it.
PositionTest = Callable[[str, int], bool]


@dataclass(slots=True, eq=False)
class LineAnchor(Anchor):
    """An anchor with line terminators of its own, since a flag can change them within a pattern."""

    holds: PositionTest


@dataclass(slots=True, eq=False)
class MarkedWordBoundary(WordBoundary):
    """A word boundary at which a mark counts as its base character does."""

    holds: PositionTest


@dataclass(slots=True, eq=False)
class ClusterBoundary(Node):
    r"""\b{g}."""

    holds: PositionTest


@dataclass(slots=True, eq=False)
class DivisibleLineBreak(LineBreak):
    """Backtracking into it takes only the CR of a CR LF."""


@dataclass(slots=True, eq=False)
class MissingReference(Node):
    """A back reference to a group that the pattern does not have. It never matches."""


@dataclass(slots=True, eq=False)
class RepeatOfAtomic(Repeat):
    """Each iteration keeps its first way of matching."""
