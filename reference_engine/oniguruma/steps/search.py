"""Puts the steps together, and decides which match is the answer."""

from __future__ import annotations

from contextlib import suppress
from functools import cached_property

from regexam.reference_engine import backtrack
from regexam.reference_engine.backtrack.builder import StepMakers
from regexam.reference_engine.backtrack.machine import Machine, Step
from regexam.reference_engine.backtrack.search import BacktrackingProgram
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.errors import LimitError
from regexam.reference_engine.oniguruma.nodes import LONGEST, LONGEST_IN_UTF8
from regexam.reference_engine.oniguruma.steps import callouts, captures, folding, ranges
from regexam.reference_engine.oniguruma.steps.loops import EMPTY_COUNTED_PASS, Loops, plan_loops
from regexam.reference_engine.oniguruma.steps.relevance import RELEVANCE
from regexam.reference_engine.program import Method, Outcome, Program, TraceEvent, Tracer, default_budget
from regexam.reference_engine.tree import Pattern, Repeat

_SHARE_FOR_OTHER_READING = 32
_STEP_MAKERS: StepMakers = {
    **backtrack.STEP_MAKERS,
    **callouts.STEP_MAKERS,
    **captures.STEP_MAKERS,
    **folding.STEP_MAKERS,
    **ranges.STEP_MAKERS,
}


def build(pattern: Pattern, dialect: Dialect) -> Program:
    return _OnigurumaProgram(pattern, plan_loops(pattern, dialect))


class _OnigurumaProgram:
    def __init__(self, pattern: Pattern, loops: Loops) -> None:
        self.pattern = pattern
        self._loops = loops
        self._program = self._with(loops)

    def _with(self, loops: Loops) -> BacktrackingProgram:
        return BacktrackingProgram(self.pattern, {**_STEP_MAKERS, Repeat: loops.step}, _finish, RELEVANCE)

    @cached_property
    def _other_reading(self) -> BacktrackingProgram:
        return self._with(self._loops.read_otherwise())

    def search(
        self,
        subject: str,
        start: int = 0,
        *,
        budget: int | None = None,
        trace: Tracer | None = None,
        method: Method = Method.BOTH,
    ) -> Outcome:
        spans, points, _ = outcome = self._program.search(
            subject, start, budget=budget, trace=trace, method=method
        )
        if EMPTY_COUNTED_PASS not in points:
            return outcome
        # The point is open only where it makes a difference, or where that is too costly to find out.
        with suppress(LimitError):
            share = (budget or default_budget(subject)) // _SHARE_FOR_OTHER_READING + 1
            if self._other_reading.search(subject, start, budget=share, method=method).spans == spans:
                return Outcome(spans, tuple(point for point in points if point != EMPTY_COUNTED_PASS))
        return outcome


def _finish(pattern: Pattern, trace: Tracer | None) -> Step:
    # oniguruma-later/searching.notempty
    shortest = 1 if "notempty" in pattern.flags else 0
    wants_longest = LONGEST in pattern.flags
    counts_utf8 = LONGEST_IN_UTF8 in pattern.flags
    groups = slice(1, pattern.group_count + 1)

    def finish(machine: Machine) -> None:
        kept, end = machine.registers[0], machine.position
        # \K changes what is reported, but not how long the match is taken to be.
        length = end - machine.attempt
        if counts_utf8:
            machine.spend(length // 16)
            length = captures.encoded_length(machine.subject[machine.attempt : end])
        if length < machine.scratch.get(LONGEST, shortest):
            return
        # oniguruma/anchors.keep, oniguruma-later/groups.keep-clamped
        machine.result = (
            (machine.attempt if kept is None else min(kept, end), end),
            *machine.registers[groups],
        )
        if trace is not None:
            trace(TraceEvent("accept", (0, len(pattern.text)), end))
        # oniguruma-later/whole-options.whole-longest
        if wants_longest and end < len(machine.subject):
            machine.scratch[LONGEST] = length + 1
        else:
            machine.choices.clear()

    return finish
