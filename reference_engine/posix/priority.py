"""Which of two ways of finishing a match is the better.

Two matches that part at a fork agree on every subexpression that ended before it. So the document's
order, longest first and earlier before later, comes down to where the subexpressions round the fork
end, outermost first. The AT&T suite counts every piece and every iteration as a subexpression.
"""

from dataclasses import dataclass

from regexam.reference_engine.posix.steps import Branch, Close, Iterate, Loop, Open
from regexam.reference_engine.tree import Greed

# In `Finish.edges`: what came before decides this edge; a later iteration unset it.
UNTOUCHED = -1
UNSET = -2


@dataclass(slots=True)
class Finish:
    """A way from some step to the end of the pattern."""

    # Where each subexpression round the step ends, outermost first. Stale entries may follow.
    ends: tuple[int, ...]
    # The start and the end of each group in turn, from group 1.
    edges: tuple[int, ...]
    open_points: frozenset[str]

    def leaving_open(self, point: str) -> "Finish":
        return Finish(self.ends, self.edges, self.open_points | {point})


# A step that was passed, the position there, and for an iteration how many came before it.
Mark = tuple[Open | Close | Iterate, int, int]


def preceded_by(marks: list[Mark], finish: Finish) -> Finish:
    """The same finish, from before the marked steps. A group reports the last text that it matched."""
    ends, edges, open_points = finish.ends, finish.edges, finish.open_points
    for step, position, count in reversed(marks):
        if isinstance(step, Iterate):
            groups = step.loop.groups
            # posix/matching.iteration-resets-groups
            first, after = 2 * groups.start - 2, 2 * groups.stop - 2
            if UNTOUCHED in edges[first:after]:
                inner = (UNSET if edge == UNTOUCHED else edge for edge in edges[first:after])
                edges = (*edges[:first], *inner, *edges[after:])
            if (
                groups
                and count
                and ends[step.loop.depth - 1] == position
                and _null_is_disputed(step.loop, count)
            ):
                open_points |= {"null-last-iteration"}
            continue
        index = 2 * step.group - 2
        if isinstance(step, Close):
            ends = (*ends[: step.depth], position)
            index += 1
        if step.group and edges[index] == UNTOUCHED:
            edges = (*edges[:index], position, *edges[index + 1 :])
    return Finish(ends, edges, open_points)


def _null_is_disputed(loop: Loop, count: int) -> bool:
    """A null iteration after others either pads the count, or is there to suit a back reference."""
    return loop.pads_with_nulls or count >= loop.node.minimum


def better(fork: Branch | Loop, first: Finish, second: Finish) -> Finish:
    """A tie goes to `first`."""
    if isinstance(fork, Loop) and fork.node.greed is Greed.LAZY:
        # No document says how laziness ranks against the lengths of the subexpressions round it.
        return first.leaving_open("lazy-repeat-priority")
    first_ends, second_ends = first.ends[: fork.depth], second.ends[: fork.depth]
    winner, loser = (first, second) if first_ends >= second_ends else (second, first)
    if "lazy-repeat-priority" in loser.open_points:
        return winner.leaving_open("lazy-repeat-priority")
    if isinstance(fork, Loop) and first_ends == second_ends:
        return winner  # They differ only by a null iteration, on which the document is clear.
    if winner.ends[0] == loser.ends[0] and _reports_longer_groups(loser.edges, winner.edges):
        return winner.leaving_open("only-groups-have-priority")
    return winner


def _reports_longer_groups(loser: tuple[int, ...], winner: tuple[int, ...]) -> bool:
    """Whether the loser would win under another reading: that only what groups report has priority."""
    if loser == winner:
        return False
    for index in range(0, len(winner), 2):
        (start, end), (winner_start, winner_end) = loser[index : index + 2], winner[index : index + 2]
        if start == UNTOUCHED != winner_start:
            return False
        length = end - start if end >= 0 else -1
        winner_length = winner_end - winner_start if winner_end >= 0 else -1
        if length != winner_length:
            return length > winner_length
    return False
