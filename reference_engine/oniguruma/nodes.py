"""The nodes that only Oniguruma's syntax produces."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum

from regexam.reference_engine.tree import Backreference, Enclosing, Node, OneOf
from regexam.reference_engine.unicode import Database

# What a pattern's text can add to Pattern.flags: (?L) in each mode, and a reference with a recursion level.
LONGEST = "longest"
LONGEST_IN_UTF8 = "longest_in_utf8"
RECURSION_LEVELS = "recursion_levels"


@dataclass(slots=True, eq=False)
class SegmentBoundary(Node):
    r"""\y, or \Y if negated."""

    is_boundary: Callable[[str, int], bool]
    negated: bool


@dataclass(slots=True, eq=False)
class FoldingClass(OneOf):
    """A caseless class: one member, or else the several characters that a member folds to."""

    unicode: Database | None = None


@dataclass(slots=True, eq=False)
class Recall(Backreference):
    """Section 8: the text of the first of `groups` whose text comes next.

    With a `level`, only the latest capture made that many calls deeper counts.
    """

    level: int | None = None
    same_encoded_length: bool = False


@dataclass(slots=True, eq=False)
class SetAtLevel(Node):
    """A condition: one of `groups` has captured `level` calls deeper."""

    groups: tuple[int, ...]
    level: int


@dataclass(slots=True, eq=False)
class AbsentStopper(Enclosing):
    """Ends the usable subject where the body first matches.

    With `allows_prefix` it ends later: just before a match of the body would be complete.
    """

    allows_prefix: bool = False


@dataclass(slots=True, eq=False)
class AbsentExpression(Enclosing):
    """Matches the body under a stopper that lasts only as long as the body does."""

    stopper: AbsentStopper

    def children(self) -> tuple[Node, ...]:
        return (self.stopper, self.body)


@dataclass(slots=True, eq=False)
class RangeClear(Node):
    """Undoes the stoppers passed so far."""


class Direction(Enum):
    """What a counter counts."""

    PASSES = ">"
    RETRACTIONS = "<"
    PASSES_NOT_RETRACTED = "X"


@dataclass(slots=True, eq=False)
class Counter(Node):
    """(*COUNT), (*TOTAL_COUNT) which `spans_attempts`, or (*MAX) which has a `limit`: a number or a tag."""

    direction: Direction
    tag: str | None
    spans_attempts: bool = False
    limit: int | str | None = None


@dataclass(slots=True, eq=False)
class Comparison(Node):
    """(*CMP). Each side is a number or a counter's tag."""

    left: int | str
    holds: Callable[[int, int], bool]
    right: int | str


@dataclass(slots=True, eq=False)
class Mismatch(Node):
    """(*MISMATCH): gives up the attempt at this start position."""


@dataclass(slots=True, eq=False)
class Skip(Node):
    """(*SKIP): if this attempt fails, no later one starts before here."""


@dataclass(slots=True, eq=False)
class Abort(Node):
    """Ends the search with an error instead of an answer."""

    reason: str
