"""Leftmost-first matching as an automaton does it (re2/matching.preference).

A counted repeat is written out as copies of its body, so that a step is a state. An automaton holds each
state once at each position, for the most preferred way of reaching it. Trying the ways in order of
preference, and dropping any that comes to a state for the second time, gives the same answer. It differs
from a backtracker's only where a loop comes round to a state without having moved.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import cache, cached_property

from regexam.reference_engine import tree
from regexam.reference_engine.backtrack import STEP_MAKERS
from regexam.reference_engine.backtrack.builder import Builder, StepMakers
from regexam.reference_engine.backtrack.groups import first_of
from regexam.reference_engine.backtrack.machine import Machine, Step
from regexam.reference_engine.backtrack.search import BacktrackingProgram
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.errors import LimitError
from regexam.reference_engine.program import Method, Outcome, Program, Tracer
from regexam.reference_engine.tree import Alternation, CodeUnit, Greed, Node, Pattern, Repeat

_ONE_CHARACTER = (tree.Literal, tree.OneOf, tree.NotNewline, CodeUnit)


def build(pattern: Pattern, dialect: Dialect) -> Program:
    return _Automaton(pattern, _STEP_MAKERS)


class _Automaton(BacktrackingProgram):
    @cached_property
    def _backtracker(self) -> Program | None:
        """The other reading of the manual, for a pattern on which automata do not all agree."""
        return BacktrackingProgram(self.pattern, STEP_MAKERS) if _is_tangled(self.pattern.root) else None

    def search(
        self,
        subject: str,
        start: int = 0,
        *,
        budget: int | None = None,
        trace: Tracer | None = None,
        method: Method = Method.BOTH,
    ) -> Outcome:
        # No state is explored twice, so a second search could not do better.
        outcome = super().search(subject, start, budget=budget, trace=trace, method=Method.PLAIN)
        if self._backtracker is None or outcome.spans is None:
            return outcome
        with suppress(LimitError):
            other = self._backtracker.search(subject, start, budget=budget, method=Method.REMEMBERING)
            if other.spans == outcome.spans:
                return outcome
        return Outcome(outcome.spans, (*outcome.open_points, "tangled-empty-loop"))


def _join(builder: Builder, make: Callable[[], Step]) -> Step:
    """A state that several ways lead to. Its step is made when first needed, since copies may be many."""
    step = cache(make)
    inside_character = builder.register(CodeUnit)

    def join(machine: Machine) -> Step | None:
        visit = (join, machine.position, machine.registers[inside_character])
        if visit in machine.scratch:
            return None
        machine.scratch[visit] = True
        return step()

    return join


def _alternation(builder: Builder, node: Alternation, then: Step) -> Step:
    # re2/composites.prefer-left
    end = _join(builder, lambda: then)
    return first_of([builder.step(branch, end) for branch in node.branches])


def _repeat(builder: Builder, node: Repeat, then: Step) -> Step:
    end = _join(builder, lambda: then)

    def more_or_end(more: Step) -> Step:
        # re2/repetition.greedy, re2/repetition.lazy
        return first_of([end, more] if node.greed is Greed.LAZY else [more, end])

    def after(done: int) -> Step:
        """x{2,4} is xx(x(x)?)?, and x{2,} is xx+ (re2/matching.counted-copies)."""
        if done == node.maximum:
            return end
        if node.maximum is None and done + 1 >= node.minimum:
            return loop()
        copy = _join(builder, lambda: builder.step(node.body, after(done + 1)))
        return copy if done < node.minimum else more_or_end(copy)

    def loop() -> Step:
        body: Step = _join(builder, lambda: builder.step(node.body, again))
        again: Step = _join(builder, lambda: more_or_end(body))
        if node.minimum:
            return body
        # x* is (x+)? if x can be empty (re2/matching.empty-first-iteration).
        return more_or_end(body) if _can_be_empty(node.body) else again

    return after(0)


def _can_be_empty(node: Node) -> bool:
    if isinstance(node, Repeat) and node.minimum == 0:
        return True
    parts = [_can_be_empty(child) for child in node.children()]
    return (
        any(parts) if isinstance(node, Alternation) else all(parts) and not isinstance(node, _ONE_CHARACTER)
    )


def _is_tangled(root: Node) -> bool:
    """Whether a loop that can be empty holds another loop, and also alternatives or something lazy."""

    def is_loop(node: Node) -> bool:
        return isinstance(node, Repeat) and node.maximum is None

    def is_choice(node: Node) -> bool:
        return isinstance(node, Alternation) or (isinstance(node, Repeat) and node.greed is Greed.LAZY)

    bodies = (node.children()[0] for node in tree.walk(root) if is_loop(node))
    return any(
        _can_be_empty(body) and any(map(is_loop, tree.walk(body))) and any(map(is_choice, tree.walk(body)))
        for body in bodies
    )


_STEP_MAKERS: StepMakers = {**STEP_MAKERS, Alternation: _alternation, Repeat: _repeat}
