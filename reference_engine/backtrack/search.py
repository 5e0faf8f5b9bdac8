"""The leftmost search: one attempt at each position until one ends in an acceptable match."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import SupportsIndex

from regexam.reference_engine.backtrack.builder import Builder, StepMakers
from regexam.reference_engine.backtrack.glancing import glance
from regexam.reference_engine.backtrack.machine import Choice, Machine, Step, fail
from regexam.reference_engine.backtrack.relevance import RELEVANCE, Relevance
from regexam.reference_engine.backtrack.remembering import RememberingBuilder, start_remembering
from regexam.reference_engine.errors import OutOfStepsError
from regexam.reference_engine.program import (
    NO_MATCH,
    Method,
    Outcome,
    Spans,
    TraceEvent,
    Tracer,
    default_budget,
)
from regexam.reference_engine.tree import Pattern

# Makes the step that judges a match of the whole pattern, and records it.
FinishMaker = Callable[[Pattern, Tracer | None], Step]
# Looking up a member of an enum costs as much as a step, and most searches take only a few.
_BOTH, _PLAIN = Method.BOTH, Method.PLAIN


class BacktrackingProgram:
    """`relevance` describes the steps that `makers` make."""

    def __init__(
        self,
        pattern: Pattern,
        makers: StepMakers,
        finish: FinishMaker | None = None,
        relevance: Relevance = RELEVANCE,
    ) -> None:
        self.pattern = pattern
        self._makers = makers
        self._finish = finish or finish_match
        self._relevance = relevance
        self._builder = Builder(pattern, makers)
        # Made at the first search, which a comparison of two builds seldom needs.
        self._steps: tuple[Step, Step] | None = None

    def _built(self) -> tuple[Step, Step]:
        self._steps = _build_search(self._builder, self._finish)
        self._no_registers = (None,) * self._builder.register_count
        return self._steps

    def glance(self, subjects: Sequence[tuple[str, int]], budget: int) -> list[Spans | None]:
        return glance(self._builder, self._steps or self._built(), subjects, budget)

    @cached_property
    def _remembering_steps(self) -> tuple[Step, Step]:
        return _build_search(RememberingBuilder(self.pattern, self._makers, self._relevance), self._finish)

    def search(
        self,
        subject: str,
        start: int = 0,
        *,
        budget: int | None = None,
        trace: Tracer | None = None,
        method: Method = Method.BOTH,
    ) -> Outcome:
        """Only the plain search is traced."""
        steps = self._steps or self._built()
        machine = Machine(subject, start, self._no_registers, budget or default_budget(subject))
        machine.open_points = self.pattern.open_points
        for point, is_open in self.pattern.open_characters:
            if any(map(is_open, set(subject))):
                machine.leave_open(point)
        try:
            if method is not _BOTH and method is not _PLAIN:
                start_remembering(machine, only_if_modest=method is Method.REMEMBERING_IF_MODEST)
                machine.run(*self._remembering_steps)
            elif trace is None:
                machine.run(*steps)
            else:
                machine.choices = _TracedChoices(trace)
                machine.run(*_build_search(Builder(self.pattern, self._makers, trace), self._finish))
        except OutOfStepsError:
            if method is not _BOTH:
                raise
        else:
            if machine.result is None and not machine.open_points:
                return NO_MATCH
            return Outcome(machine.result, machine.open_points)
        machine.choices.clear()
        if trace is not None:
            trace(TraceEvent("remember", (0, 0), start))
        return self.search(subject, start, budget=budget, method=Method.REMEMBERING)


def _build_search(builder: Builder, finish: FinishMaker) -> tuple[Step, Step]:
    """The steps that begin the first attempt and a later one, which is always the oldest choice."""
    pattern = builder.pattern
    builder.finish = builder.end_of_pattern(finish(pattern, builder.trace))
    body = builder.step(pattern.root, builder.finish)

    def attempt(machine: Machine) -> Step | None:
        position = machine.attempt = machine.position
        if position > machine.end:
            return None
        machine.choices.append((machine.retry, position + 1, machine.registers, None, machine.end))
        return body(machine)

    def attempt_outside_crlf(machine: Machine) -> Step:
        # pcre2/newlines.crlf-step
        if machine.subject.startswith("\r\n", machine.position - 1):
            machine.position += 1
        return attempt

    if "anchored" in pattern.flags:
        return attempt, fail
    return attempt, attempt_outside_crlf if pattern.skips_inside_crlf else attempt


def finish_match(pattern: Pattern, trace: Tracer | None) -> Step:
    not_empty = "notempty" in pattern.flags
    not_empty_at_start = "notempty_atstart" in pattern.flags
    end_anchored = "endanchored" in pattern.flags
    groups, has_groups = slice(1, pattern.group_count + 1), pattern.group_count > 0

    def finish(machine: Machine) -> None:
        kept, end = machine.registers[0], machine.position
        start = machine.attempt if kept is None else kept
        # pcre2/leading-settings.notempty, pcre2/search-flags.notempty-atstart
        if start == end and (not_empty or (not_empty_at_start and start == machine.start)):
            return
        if end_anchored and end < len(machine.subject):
            # pcre2/search-flags.endanchored: reached by (*ACCEPT), this ends the attempt.
            if machine.frames is not None:
                del machine.choices[1:]
            return
        machine.result = ((start, end), *machine.registers[groups]) if has_groups else ((start, end),)
        machine.choices.clear()
        if trace is not None:
            trace(TraceEvent("accept", (0, len(pattern.text)), end))

    return finish


class _TracedChoices(list[Choice]):
    def __init__(self, trace: Tracer) -> None:
        self._trace = trace

    def pop(self, index: SupportsIndex = -1) -> Choice:
        choice = super().pop(index)
        step, position, _, _, end = choice
        if step is not fail and position <= end:
            self._trace(TraceEvent("backtrack" if self else "advance", (0, 0), position))
        return choice
