"""Turns a tree into steps, from the end of the pattern backwards."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from copy import copy
from functools import cached_property
from typing import Any

from regexam.reference_engine.backtrack.machine import Machine, Step, fail
from regexam.reference_engine.program import TraceEvent, Tracer
from regexam.reference_engine.tree import (
    Backreference,
    Capture,
    GroupIsSet,
    Node,
    Pattern,
    Repeat,
    Sequence,
    walk,
)

# Makes the step for a node, given the step that comes after it.
StepMaker = Callable[["Builder", Any, Step], Step]
StepMakers = Mapping[type[Node], StepMaker]


class Builder:
    # Whether a greedy repeat of one character may take them all in one step.
    takes_greedy_runs = True

    def __init__(self, pattern: Pattern, makers: StepMakers, trace: Tracer | None = None) -> None:
        self.pattern = pattern
        self.makers = makers
        self.trace = trace
        self._registers: dict[object, int] = {}
        # By node, what its set has answered so far.
        self.memberships: dict[Node, Any] = {}
        # The first step of each called group, made when it is first called.
        self.subroutines: dict[int, Step] = {}
        # The step that ends a match.
        self.finish: Step = fail
        # The builders for each direction of matching. They share registers.
        self._forwards: Builder | None = None
        self._backwards: Builder | None = None

    @property
    def forwards(self) -> Builder:
        return self._forwards or self

    def turned(self, makers: StepMakers) -> Builder:
        """The builder in which `makers` take the place of those that match forwards."""
        if self._backwards is None:
            self._backwards = turned = copy(self)
            turned._forwards = self.forwards
            turned.makers, turned.subroutines = {**self.makers, **makers}, {}
        return self._backwards

    def step(self, node: Node, then: Step) -> Step:
        step = self.makers[type(node)](self, node, then)
        if self.trace is None or step is then or isinstance(node, Sequence):
            return step
        return _traced(node, step, self.trace)

    def end_of_iteration(self, loop: Repeat, watched: Collection[int], step: Step) -> Step:
        """A loop passes through here the step after its body, which compares `watched` groups if it is empty.

        The loop's frame begins with the iteration's number, and the position and registers at its start.
        """
        return step

    def end_of_pattern(self, step: Step) -> Step:
        return step

    def register(self, key: object) -> int:
        """The index of an extra register, which starts as None. One key gives one register."""
        return self._registers.setdefault(key, self.register_count)

    @property
    def register_count(self) -> int:
        return self.pattern.group_count + 1 + len(self._registers)

    @cached_property
    def nodes(self) -> list[Node]:
        return list(walk(self.pattern.root))

    @cached_property
    def groups(self) -> dict[int, Capture]:
        """The first group with each number."""
        return {node.number: node for node in reversed(self.nodes) if isinstance(node, Capture)}

    @cached_property
    def referenced_groups(self) -> frozenset[int]:
        references = (node for node in self.nodes if isinstance(node, (Backreference, GroupIsSet)))
        return frozenset(group for node in references for group in node.groups)


def _traced(node: Node, step: Step, trace: Tracer) -> Step:
    def traced(machine: Machine) -> Step | None:
        position = machine.position
        following = step(machine)
        action = "fail" if following is None else "enter" if node.children() else "match"
        trace(TraceEvent(action, node.span, position))
        return following

    return traced
