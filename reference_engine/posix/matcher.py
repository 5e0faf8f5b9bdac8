"""The leftmost-longest matcher.

It tries every option of every fork, and remembers the best finish from each (see `priority`). A
fork is met in few states at each position, so without back references the time and the memory are
linear in the subject, times the size of the pattern with its bounds written out.
"""

from collections.abc import Iterator
from typing import NamedTuple

from regexam.reference_engine.errors import LimitError
from regexam.reference_engine.posix.assertions import holds
from regexam.reference_engine.posix.priority import UNTOUCHED, Finish, Mark, better, preceded_by
from regexam.reference_engine.posix.reader import PosixPattern
from regexam.reference_engine.posix.steps import (
    Assert,
    Branch,
    Char,
    Close,
    Enter,
    Iterate,
    Iterated,
    Leave,
    Loop,
    Open,
    Recall,
    Step,
    StepGraph,
)
from regexam.reference_engine.program import Outcome, TraceEvent, Tracer, default_budget
from regexam.reference_engine.tree import Backreference, Greed

# Remembering a fork takes about as long as this many other steps.
_STEPS_PER_FORK = 10


class _Held(NamedTuple):
    """What a group holds, for back references. It is stale once a later iteration has begun."""

    start: int = 0
    end: int | None = None
    stale: bool = False


# All that decides how a match can go on: the step; the position; the iterations begun by each loop
# round the step; how many of the innermost iterations are still null; what each group holds, as far
# as the last one that a back reference names.
_State = tuple[Step, int, tuple[int, ...], int, tuple[_Held, ...]]


class LongestMatcher:
    def __init__(self, pattern: PosixPattern) -> None:
        self.pattern = pattern
        self.graph = StepGraph(pattern)
        self.nothing_held = (_Held(),) * (max(self.graph.recalled_groups, default=-1) + 1)
        self.no_edges = (UNTOUCHED,) * (2 * pattern.group_count)

    def search(
        self, subject: str, start: int = 0, *, budget: int | None = None, trace: Tracer | None = None
    ) -> Outcome:
        search = _Search(self, subject, default_budget(subject) if budget is None else budget, trace)
        spans = None
        # posix/matching.earliest-start
        for first in range(start, len(subject) + 1):
            if finish := search.best_from(first):
                edges = zip(finish.edges[::2], finish.edges[1::2], strict=True)
                spans = ((first, finish.ends[0]), *(span if span[1] >= 0 else None for span in edges))
                search.open_points |= finish.open_points
                if trace:
                    trace(TraceEvent("accept", self.pattern.root.span, finish.ends[0]))
                break
        for point, affected in self.pattern.open_on_chars.items():
            if any(char in affected for char in set(subject)):
                search.open_points.add(point)
        return Outcome(spans, (*self.pattern.open_points, *sorted(search.open_points)))


class _Search:
    def __init__(self, matcher: LongestMatcher, subject: str, budget: int, trace: Tracer | None) -> None:
        self.matcher = matcher
        self.subject = subject
        self.steps_left = self.budget = budget
        self.trace = trace
        self.open_points: set[str] = set()
        # The best finish from each fork met so far, and from the end of the pattern.
        self.best: dict[_State, Finish | None] = {}

    def best_from(self, position: int) -> Finish | None:
        graph = self.matcher.graph
        if self.trace:
            self.trace(TraceEvent("start", self.matcher.pattern.root.span, position))
        marks: list[Mark] = []
        fork = self._advance(graph.first, position, (), 0, self.matcher.nothing_held, marks)
        if fork is None:
            return None
        # A stack of generators stands in for recursion, which a long subject would exhaust.
        pending = [] if fork in self.best else [self._settle(fork)]
        while pending:
            if needed := next(pending[-1], None):
                pending.append(self._settle(needed))
            else:
                pending.pop()
        finish = self.best[fork]
        return finish and preceded_by(marks, finish)

    def _settle(self, state: _State) -> Iterator[_State]:
        """Records the best finish from a fork. It first yields each later fork that must be settled."""
        fork, position, counts, nulls, held = state
        if isinstance(fork, Branch):
            options = fork.options
        elif isinstance(fork, Loop):
            # On a tie the iteration is null. That is longer than no match, but adds nothing to others.
            iterate_first = counts[-1] == 0 and fork.node.greed is not Greed.LAZY
            options = [fork.iterate, fork.leave] if iterate_first else [fork.leave, fork.iterate]
        else:
            self.best[state] = Finish((position,), self.matcher.no_edges, frozenset())
            return
        self.steps_left -= _STEPS_PER_FORK + (fork.depth + len(self.matcher.no_edges)) // _STEPS_PER_FORK
        best = None
        for option in options:
            marks: list[Mark] = []
            following = self._advance(option, position, counts, nulls, held, marks)
            if following is None:
                continue
            if following not in self.best:
                yield following
            if finish := self.best[following]:
                finish = preceded_by(marks, finish) if marks else finish
                best = better(fork, best, finish) if best else finish
        self.best[state] = best

    def _advance(
        self,
        step: Step,
        position: int,
        counts: tuple[int, ...],
        nulls: int,
        held: tuple[_Held, ...],
        marks: list[Mark],
    ) -> _State | None:
        """Goes as far as the next fork or the end of the pattern, adding to `marks`. None is a failure."""
        subject, trace = self.subject, self.trace
        while True:
            self.steps_left -= 1
            if self.steps_left < 0:
                raise LimitError(f"no answer after {self.budget} steps")
            match step:
                case Char():
                    matched = position < len(subject) and subject[position] in step.members
                    if trace:
                        trace(TraceEvent("match" if matched else "fail", step.node.span, position))
                    if not matched:
                        return None
                    step, position, nulls = step.then, position + 1, 0
                case Close():
                    marks.append((step, position, 0))
                    if held and step.group in self.matcher.graph.recalled_groups:
                        held = _with(held, step.group, _Held(held[step.group].start, position))
                    step = step.then
                case Loop():
                    if counts[-1] == step.node.maximum:
                        step = step.leave
                    elif counts[-1] < step.node.minimum:
                        step = step.iterate
                    else:
                        break
                case Iterate():
                    loop = step.loop
                    marks.append((step, position, counts[-1]))
                    # With no maximum, all counts from the minimum up are alike.
                    count = min(counts[-1] + 1, loop.node.maximum or loop.node.minimum or 1)
                    if held:
                        held = _gone_stale(held, loop.groups)
                    step, counts, nulls = step.then, (*counts[:-1], count), nulls + 1
                case Iterated():
                    # A null iteration is the last, unless the count needs more and might not get them later.
                    loop = step.loop
                    is_last = nulls and (loop.pads_with_nulls or counts[-1] >= loop.node.minimum)
                    step, nulls = loop.leave if is_last else loop, nulls and nulls - 1
                case Leave():
                    step, counts = step.then, counts[:-1]
                case Enter():
                    step, counts = step.then, (*counts, 0)
                case Open():
                    marks.append((step, position, 0))
                    if held and step.group in self.matcher.graph.recalled_groups:
                        held = _with(held, step.group, _Held(position))
                    step = step.then
                case Assert() | Recall():
                    length = self._length_matched(step, position, held)
                    if trace:
                        trace(TraceEvent("fail" if length is None else "match", step.node.span, position))
                    if length is None:
                        return None
                    step, position, nulls = step.then, position + length, 0 if length else nulls
                case _:
                    break
        if trace:
            trace(
                TraceEvent(
                    "fork" if isinstance(step, Branch | Loop) else "candidate", step.node.span, position
                )
            )
        return step, position, counts, nulls, held

    def _length_matched(self, step: Assert | Recall, position: int, held: tuple[_Held, ...]) -> int | None:
        if isinstance(step, Assert):
            return 0 if holds(step.node, self.subject, position, self.matcher.pattern.flags) else None
        start, end, stale = held[step.node.groups[0]]
        # posix/back-references.unset-group-fails
        if end is None or not self._repeats(step.node, start, end, position):
            return None
        if stale:
            # posix/bugs.back-references-are-vague
            self.open_points.add("back-reference-to-earlier-iteration")
            return None
        return end - start

    def _repeats(self, reference: Backreference, start: int, end: int, position: int) -> bool:
        subject, partners = self.subject, reference.partners
        if position + end - start > len(subject):
            return False
        if partners is None:
            self.steps_left -= (end - start) // 1000
            return subject.startswith(subject[start:end], position)
        self.steps_left -= end - start
        return all(
            subject[position + index] in partners(subject[start + index]) for index in range(end - start)
        )


def _with(held: tuple[_Held, ...], group: int, value: _Held) -> tuple[_Held, ...]:
    return (*held[:group], value, *held[group + 1 :])


def _gone_stale(held: tuple[_Held, ...], groups: range) -> tuple[_Held, ...]:
    return tuple(
        _Held(old.start, old.end, True) if group in groups and old.end is not None else old
        for group, old in enumerate(held)
    )
