"""Whether an attempt is bound to fail at its very start, so that an optimisation may never make it."""

from enum import IntEnum
from typing import NamedTuple

from regexam.reference_engine import tree
from regexam.reference_engine.backtrack.machine import Machine
from regexam.reference_engine.tree import Control, Node, Pattern, Place


class _Start(IntEnum):
    """The most that a node can do where the attempt starts."""

    FAILS = 0
    STAYS = 1
    MAY_MOVE = 2


def is_hopeless(pattern: Pattern, machine: Machine) -> bool:
    """Judges by the first character and the anchors before it, whatever text may follow."""
    subject, attempt = machine.subject, machine.attempt
    optimises = "no_start_optimize" not in pattern.flags
    first = subject[attempt : attempt + 1] if optimises else ""
    # An anchored pattern is tried only once, even with (*NO_START_OPT).
    barred = (
        set()
        if attempt == machine.start
        else {Place.SUBJECT_START, Place.FIRST_LINE_START, Place.SEARCH_START}
    )
    if optimises and attempt and not subject.endswith(pattern.newlines, 0, attempt):
        barred.add(Place.LINE_START)
    return _Attempt(first, barred).start(pattern.root) is _Start.FAILS


class _Attempt(NamedTuple):
    """`first` is the character to judge by, if any. The `barred` anchors cannot hold."""

    first: str
    barred: set[Place]

    def start(self, node: Node) -> _Start:
        first, start = self.first, self.start
        match node:
            case tree.Literal():
                return _Start.FAILS if first and first not in node.spellings else _Start.MAY_MOVE
            case tree.OneOf():
                return _Start.FAILS if first and first not in node.members else _Start.MAY_MOVE
            case tree.Sequence():
                moves = (each for each in map(start, node.items) if each is not _Start.STAYS)
                return next(moves, _Start.STAYS)
            case tree.Repeat():
                body = _Start.STAYS if node.maximum == 0 else start(node.body)
                return body if node.minimum else max(body, _Start.STAYS)
            case tree.Group() | tree.Capture() | tree.Atomic() | tree.Filter():
                return start(node.body)
            case tree.Alternation():
                return max(map(start, node.branches))
            case tree.LineBreak() if first and first not in node.singles:
                return _Start.FAILS
            case tree.Anchor() if node.place in self.barred:
                return _Start.FAILS
            case tree.Fail():
                return _Start.FAILS
            case tree.Look():
                is_ahead = not isinstance(tree.branches_of(node.body)[0], tree.Behind)
                return min(start(node.body), _Start.STAYS) if is_ahead and not node.negated else _Start.STAYS
            case tree.Conditional():
                return max(start(node.yes), start(node.no))
            case tree.Verb() if node.control is not Control.ACCEPT:
                return _Start.STAYS
            case tree.Anchor() | tree.WordBoundary() | tree.Empty() | tree.Keep() | tree.ScanSubstring():
                return _Start.STAYS
        return _Start.MAY_MOVE
