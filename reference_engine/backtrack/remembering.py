r"""The second search, which runs the same steps but does not explore a failed state twice.

At each fork it leaves a bookmark among the choices. If backtracking comes down to the bookmark, every
way on from that state has failed, and the state is remembered. A later state that is *alike* then fails
at once. That changes neither the answer nor the open points:

1. The exploration left no trace. Whatever cuts choices (the end of an atomic group or an assertion, a
   verb, a match) and reaches below the bookmark removes it too, and then nothing is remembered. What else
   outlives a failure is an open point, which is noted only once; the end that an absent operator has
   found, which a second visit would set to the same; the longest match so far, which a second visit
   cannot lengthen; and the work of steps that note `UNKNOWABLE`, after which nothing is remembered.
2. Steps are deterministic, so a state that agrees in all that the exploration read has the same
   exploration. Every state is compared by its fork, position, end and open constructs (`Relevance.frames`).
   Anything else is a *fact*, which a step notes when it reads it (`Relevance.reads`). A failure is stored
   with the facts noted since its bookmark, as they stood at the bookmark, and using it notes them again.
   So `(\w+)+:\1` compares captures only in states from which a colon was reached.
3. A loop's count past its minimum is read only on reaching the maximum. If the exploration never did,
   then with another count it is the same, or stops iterating sooner. It tried leaving the loop after
   every iteration, so the shorter exploration is a part of it, and fails too.

Only failures are remembered, so the first way to succeed, with its captures, is the plain search's own.
"""

from __future__ import annotations

from collections.abc import Collection, Hashable
from functools import cached_property
from math import inf

from regexam.reference_engine.backtrack.builder import Builder, StepMakers
from regexam.reference_engine.backtrack.machine import Bookmark, Machine, Step
from regexam.reference_engine.backtrack.relevance import (
    MATCH_START,
    UNKNOWABLE,
    Fact,
    Reading,
    Relevance,
    State,
    capture_shape,
    capture_span,
    captures_stay_in_step,
    loop_count,
)
from regexam.reference_engine.errors import OutOfStepsError
from regexam.reference_engine.tree import Node, Pattern, Repeat

# Looking a state up takes about as long as this many other steps, and one more for each frame and fact.
_STEPS_PER_LOOKUP = 2
# A compiled backtracker passes this many forks in some milliseconds.
_MODEST_FORKS = 200_000


class _Memory:
    """The failures of one search."""

    def __init__(self, most_forks: float) -> None:
        # For each place, the facts that its failures depended on; for their values, the forks that it took.
        self.failures: dict[Hashable, dict[tuple[Fact, ...], dict[Hashable, int]]] = {}
        # The clock counts the forks that the plain search would have passed by now. Times, unlike a
        # stack, are not upset when a cut removes bookmarks.
        self.clock = 0
        self.most_forks = most_forks
        self.last_read: dict[Fact, int] = {}

    def note(self, facts: Collection[Fact]) -> None:
        for fact in facts:
            self.last_read[fact] = self.clock

    def has_failed(self, place: Hashable, state: State) -> bool:
        self.clock += 1
        if self.clock > self.most_forks:
            raise OutOfStepsError("a plain search would take long")
        for facts, forks_by_values in self.failures.get(place, {}).items():
            if (forks := forks_by_values.get(state.values_of(facts))) is not None:
                self.note(facts)
                self.clock += forks
                return True
        return False

    def remember(self, place: Hashable, state: State, since: int) -> None:
        facts = tuple([fact for fact, time in self.last_read.items() if time >= since])
        if UNKNOWABLE not in facts:
            alike = self.failures.setdefault(place, {}).setdefault(facts, {})
            # An exact count would soon have thousands of digits.
            alike[state.values_of(facts)] = min(self.clock - since, _MODEST_FORKS)


class _Exploring(Bookmark):
    __slots__ = ("_place", "_since", "_state")

    def __init__(self, place: Hashable, state: State, since: int) -> None:
        self._place, self._state, self._since = place, state, since

    def __call__(self, machine: Machine) -> None:
        machine.scratch[_Memory].remember(self._place, self._state, self._since)


def start_remembering(machine: Machine, *, only_if_modest: bool) -> None:
    """Readies a machine for the steps of a RememberingBuilder."""
    machine.scratch[_Memory] = _Memory(_MODEST_FORKS if only_if_modest else inf)


class RememberingBuilder(Builder):
    # A run would be read again from each of its characters. One at a time, each is a fork.
    takes_greedy_runs = False

    def __init__(self, pattern: Pattern, makers: StepMakers, relevance: Relevance) -> None:
        super().__init__(pattern, makers)
        self._relevance = relevance

    def step(self, node: Node, then: Step) -> Step:
        step = super().step(node, then)
        reads = self._relevance.reads.get(type(node))
        if facts := reads(self, node) if reads else (UNKNOWABLE,):
            step = _noting(facts, step)
        return self._fork(step) if isinstance(node, self._relevance.forks) else step

    def end_of_iteration(self, loop: Repeat, watched: Collection[int], step: Step) -> Step:
        compared = [(self._as_loops_see_captures, group) for group in watched]
        has_spare_counts = loop.maximum is not None and loop.maximum > loop.minimum + 1

        def noting(machine: Machine) -> Step | None:
            done, began = machine.frames[1][:2]
            if compared and began == machine.position:
                machine.scratch[_Memory].note(compared)
            if has_spare_counts and done == loop.maximum:
                machine.scratch[_Memory].note([(loop_count, loop)])
            return step(machine)

        return self._fork(noting)

    def end_of_pattern(self, step: Step) -> Step:
        return _noting((MATCH_START,), step)

    @cached_property
    def _as_loops_see_captures(self) -> Reading:
        return capture_shape if captures_stay_in_step(self.pattern.root) else capture_span

    def _fork(self, step: Step) -> Step:
        views = self._relevance.frames

        def fork(machine: Machine) -> Step | None:
            memory: _Memory = machine.scratch[_Memory]
            state = State(machine, views)
            machine.spend(_STEPS_PER_LOOKUP + len(state.frames))
            place = (fork, machine.position, machine.end, state.context)
            if memory.has_failed(place, state):
                return None
            machine.on_failure(_Exploring(place, state, memory.clock))
            return step(machine)

        return fork


def _noting(facts: Collection[Fact], step: Step) -> Step:
    def noting(machine: Machine) -> Step:
        machine.scratch[_Memory].note(facts)
        return step

    return noting
