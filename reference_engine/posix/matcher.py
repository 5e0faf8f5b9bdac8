"""The leftmost-longest matcher.

It tries every option of every fork, and remembers the best finish from each (see `priority`). A
fork is met in few states at each position, so without back references the time and the memory are
linear in the subject, times the size of the pattern with its bounds written out.
If that is too much, a second search first passes over the starts that are hopeless whatever the counts.
"""

from typing import NamedTuple

from regexam.reference_engine.errors import OutOfStepsError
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
from regexam.reference_engine.program import Method, Outcome, TraceEvent, Tracer, default_budget
from regexam.reference_engine.tree import Backreference, Greed

# Remembering a fork takes about as long as this many other steps.
_STEPS_PER_FORK = 10
_FORKS = (Branch, Loop)
_NO_POINTS: frozenset[str] = frozenset()


class _Held(NamedTuple):
    """What a group holds, for back references. It is stale once a later iteration has begun."""

    start: int = 0
    end: int | None = None
    stale: bool = False


# All that decides how a match can go on: the step; the position; the iterations begun by each loop
# round the step; how many of the innermost iterations are still null; what each group holds, as far
# as the last one that a back reference names.
_State = tuple[Step, int, tuple[int, ...], int, tuple[_Held, ...]]
# The steps passed on the way to a fork or to the end of the pattern, and the state there.
_Way = tuple[list[Mark], _State]


class LongestMatcher:
    def __init__(self, pattern: PosixPattern) -> None:
        self.pattern = pattern
        self.graph = StepGraph(pattern)
        self.nothing_held = (_Held(),) * (max(self.graph.recalled_groups, default=-1) + 1)
        self.no_edges = (UNTOUCHED,) * (2 * pattern.group_count)

    def search(
        self,
        subject: str,
        start: int = 0,
        *,
        budget: int | None = None,
        trace: Tracer | None = None,
        method: Method = Method.BOTH,
    ) -> Outcome:
        budget = default_budget(subject) if budget is None else budget
        if method is Method.BOTH or method is Method.PLAIN:
            try:
                return self._first_match(_Search(self, subject, budget, trace), start)
            except OutOfStepsError:
                if method is Method.PLAIN:
                    raise
            if trace:
                trace(TraceEvent("remember", self.pattern.root.span, start))
        search = _Search(self, subject, budget, None)
        return self._first_match(search, search.first_hopeful(start))

    def _first_match(self, search: "_Search", start: int) -> Outcome:
        subject, trace = search.subject, search.trace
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
        self.is_exact = True

    def first_hopeful(self, start: int) -> int:
        """The first start that would reach the end or a back reference if loops had no maximum.

        An attempt from an earlier one can neither match nor leave a point open. Counts and captures make
        no new states here, so the work is linear.
        """
        self.is_exact = False
        seen: set[_State] = set()
        for first in range(start, len(self.subject) + 1):
            way = self._advance(self.matcher.graph.first, first, (), 0, ())
            pending = [way] if way else []
            while pending:
                _, state = pending.pop()
                if not isinstance(state[0], _FORKS):
                    self.is_exact = True
                    return first
                if state not in seen:
                    seen.add(state)
                    pending += self._ways_on(state[0], state)
        return len(self.subject) + 1

    def best_from(self, position: int) -> Finish | None:
        matcher, best = self.matcher, self.best
        if self.trace:
            self.trace(TraceEvent("start", matcher.pattern.root.span, position))
        way = self._advance(matcher.graph.first, position, (), 0, matcher.nothing_held)
        if way is None:
            return None
        marks, first = way
        # A fork comes off this stack twice: to find its ways on, then to choose once those are settled.
        pending: list[tuple[_State, list[_Way] | None]] = [(first, None)]
        while pending:
            state, ways = pending.pop()
            fork = state[0]
            if not isinstance(fork, _FORKS):
                best[state] = Finish((state[1],), matcher.no_edges, _NO_POINTS)
            elif ways is not None:
                best[state] = self._choose(fork, ways)
            elif state not in best:
                ways = self._ways_on(fork, state)
                pending.append((state, ways))
                for _, following in reversed(ways):
                    pending.append((following, None))
        finish = best[first]
        return finish and preceded_by(marks, finish)

    def _ways_on(self, fork: Branch | Loop, state: _State) -> list[_Way]:
        """The options that reach another fork or the end, in the order that breaks a tie."""
        _, position, counts, nulls, held = state
        self.steps_left -= _STEPS_PER_FORK + (fork.depth + len(self.matcher.no_edges)) // _STEPS_PER_FORK
        if isinstance(fork, Branch):
            options = fork.options
        # On a tie the iteration is null. That is longer than no match, but adds nothing to others.
        elif counts[-1] == 0 and fork.node.greed is not Greed.LAZY:
            options = [fork.iterate, fork.leave]
        else:
            options = [fork.leave, fork.iterate]
        ways = []
        for option in options:
            if way := self._advance(option, position, counts, nulls, held):
                ways.append(way)
        return ways

    def _choose(self, fork: Branch | Loop, ways: list[_Way]) -> Finish | None:
        chosen = None
        for marks, following in ways:
            if finish := self.best[following]:
                finish = preceded_by(marks, finish) if marks else finish
                chosen = better(fork, chosen, finish) if chosen else finish
        return chosen

    def _advance(
        self, step: Step, position: int, counts: tuple[int, ...], nulls: int, held: tuple[_Held, ...]
    ) -> _Way | None:
        """Goes as far as the next fork or the end of the pattern. None is a failure."""
        subject, trace = self.subject, self.trace
        marks: list[Mark] = []
        while True:
            self.steps_left -= 1
            if self.steps_left < 0:
                raise OutOfStepsError(f"no answer after {self.budget} steps")
            if type(step) is Char:
                matched = position < len(subject) and subject[position] in step.members
                if trace:
                    trace(TraceEvent("match" if matched else "fail", step.node.span, position))
                if not matched:
                    return None
                step, position, nulls = step.then, position + 1, 0
            elif type(step) is Close:
                marks.append((step, position, 0))
                if held and step.group in self.matcher.graph.recalled_groups:
                    held = _with(held, step.group, _Held(held[step.group].start, position))
                step = step.then
            elif type(step) is Loop:
                if counts[-1] == step.node.maximum and self.is_exact:
                    step = step.leave
                elif counts[-1] < step.node.minimum:
                    step = step.iterate
                else:
                    break
            elif type(step) is Iterate:
                loop = step.loop
                marks.append((step, position, counts[-1]))
                # With no maximum, all counts from the minimum up are alike.
                count = min(counts[-1] + 1, (self.is_exact and loop.node.maximum) or loop.node.minimum or 1)
                if held:
                    held = _gone_stale(held, loop.groups)
                step, counts, nulls = step.then, (*counts[:-1], count), nulls + 1
            elif type(step) is Iterated:
                # A null iteration is the last, unless the count needs more and might not get them later.
                loop = step.loop
                is_last = nulls and (loop.pads_with_nulls or counts[-1] >= loop.node.minimum)
                step, nulls = loop.leave if is_last else loop, nulls and nulls - 1
            elif type(step) is Leave:
                step, counts = step.then, counts[:-1]
            elif type(step) is Enter:
                step, counts = step.then, (*counts, 0)
            elif type(step) is Open:
                marks.append((step, position, 0))
                if held and step.group in self.matcher.graph.recalled_groups:
                    held = _with(held, step.group, _Held(position))
                step = step.then
            elif type(step) is Assert or (type(step) is Recall and self.is_exact):
                length = self._length_matched(step, position, held)
                if trace:
                    trace(TraceEvent("fail" if length is None else "match", step.node.span, position))
                if length is None:
                    return None
                step, position, nulls = step.then, position + length, 0 if length else nulls
            else:
                break
        if trace:
            trace(TraceEvent("fork" if isinstance(step, _FORKS) else "candidate", step.node.span, position))
        return marks, (step, position, counts, nulls, held)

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
