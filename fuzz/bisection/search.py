"""From what is known of one question, either the commits to suspect or the next one to build.

The search halves one line of history. Where it ends at a merge, it goes on in the merged branch. A commit
is named only when it and its parent were both asked, so a branch that is merely out of date is never blamed.
"""

from collections.abc import Mapping
from itertools import groupby, pairwise
from typing import Literal, NamedTuple

from regexam.fuzz.bisection.history import History

# Whether a commit answers as the old end does, or as the new one. None if it cannot tell.
Side = Literal["old", "new"] | None
Sides = Mapping[str, Side]

# A stretch with this many commits that cannot tell is reported whole, in place of building all of it.
_MOST_SKIPPED = 32
_SKIPPED_IN_A_RUN = 3
_OTHER_SIDE: dict[Side, Side] = {"old": "new", "new": "old", None: None}


class Conclusion(NamedTuple):
    """One suspect is certain. With `is_unmerged`, they are commits that only the old end has."""

    suspects: list[str]
    is_unmerged: bool = False


class _Lead(NamedTuple):
    """`is_seen` if the answer was seen to change among the suspects, which otherwise are only not cleared."""

    suspects: list[str]
    is_seen: bool = False


class _UnbuiltError(Exception):
    def __init__(self, commit: str) -> None:
        self.commit = commit


def next_step(history: History, old: str, new: str, sides: Sides) -> Conclusion | str:
    fork = history.fork(old, new)
    try:
        ahead = _search(history, history.line(fork, new), sides)
        if ahead.is_seen:
            return Conclusion(ahead.suspects)
        mirrored = {commit: _OTHER_SIDE[side] for commit, side in sides.items()}
        behind = _search(history, history.line(fork, old), mirrored)
    except _UnbuiltError as wanted:
        return wanted.commit
    if behind.is_seen:
        return Conclusion(behind.suspects, is_unmerged=True)
    return Conclusion(behind.suspects + ahead.suspects)


def suspects_so_far(history: History, old: str, new: str, sides: Sides) -> list[str]:
    line = history.line(history.fork(old, new), new)
    low, high = _bounds(line, sides)
    return history.between(line[low] if sides.get(line[low]) == "old" else old, line[high])


def _search(history: History, line: list[str], sides: Sides) -> _Lead:
    """The line's first commit is presumed old, and is built only if the search ends beside it."""
    if _side(line[-1], sides) == "old":
        return _Lead([])
    low, high = _bounds(line, sides)
    if commit := _worth_building(line[low + 1 : high], sides):
        raise _UnbuiltError(commit)
    if _side(line[low], sides) == "new":
        return _Lead([])
    suspects = []
    for before, commit in pairwise(line[low : high + 1]):
        for parent in history.parents(commit):
            if parent != before and (fork := history.fork(before, parent)) not in ("", parent):
                branch = _search(history, history.line(fork, parent), sides)
                if branch.is_seen:
                    return branch
                suspects += branch.suspects
        suspects.append(commit)
    return _Lead([*dict.fromkeys(suspects)], sides[line[low]] == "old" and high < len(line))


def _side(commit: str, sides: Sides) -> Side:
    if commit not in sides:
        raise _UnbuiltError(commit)
    return sides[commit]


def _bounds(line: list[str], sides: Sides) -> tuple[int, int]:
    """Around the last change that is known. The upper bound is past the end if no commit there is new."""
    low = max((at for at, commit in enumerate(line) if sides.get(commit) == "old"), default=0)
    return low, next((at for at in range(low + 1, len(line)) if sides.get(line[at]) == "new"), len(line))


def _worth_building(stretch: list[str], sides: Sides) -> str | None:
    """Whatever in the stretch has been built could not tell."""
    unbuilt = [at for at, commit in enumerate(stretch) if commit not in sides]
    skipped = len(stretch) - len(unbuilt)
    if not unbuilt:
        return None
    if skipped < _SKIPPED_IN_A_RUN:
        return stretch[min(unbuilt, key=lambda at: abs(at - len(stretch) // 2))]
    # Broken commits come in runs, so look for the ends of the run before looking inside it.
    gaps = [[*gap] for is_built, gap in groupby(stretch, sides.__contains__) if not is_built]
    outer = [gap for gap in gaps if gap[0] == stretch[0] or gap[-1] == stretch[-1]]
    if not outer and skipped >= _MOST_SKIPPED:
        return None
    longest = max(outer or gaps, key=len)
    return longest[len(longest) // 2]
