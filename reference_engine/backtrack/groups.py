"""Steps for sequences, alternatives and groups."""

from __future__ import annotations

from regexam.reference_engine.backtrack.builder import Builder, StepMakers
from regexam.reference_engine.backtrack.machine import Machine, Step, fail
from regexam.reference_engine.tree import (
    Alternation,
    Atomic,
    Capture,
    Empty,
    Fail,
    Filter,
    Group,
    Node,
    Sequence,
)


def _sequence(builder: Builder, node: Sequence, then: Step) -> Step:
    for item in reversed(node.items):
        then = builder.step(item, then)
    return then


def _alternation(builder: Builder, node: Alternation, then: Step) -> Step:
    if not builder.pattern.uses_then:
        return first_of([builder.step(branch, then) for branch in node.branches])

    # (*THEN) needs to know which choices were made inside the branch.
    def leave(machine: Machine) -> Step:
        machine.frames = machine.frames[2]
        return then

    return first_of([remember_choices(node, builder.step(branch, leave)) for branch in node.branches])


def first_of(steps: list[Step]) -> Step:
    """Tries each step in turn, left to right (gregex/vertical-bar.first-success-wins)."""
    rest = steps[-1]
    for step in reversed(steps[:-1]):
        rest = _either(step, rest)
    return rest


def _either(first: Step, second: Step) -> Step:
    def either(machine: Machine) -> Step:
        machine.choices.append((second, machine.position, machine.registers, machine.frames, machine.end))
        return first

    return either


def _from_here(builder: Builder, node: Capture | Filter, leave: Step) -> Step:
    """Runs the body with its start in a frame."""
    body = builder.step(node.body, leave)

    def enter(machine: Machine) -> Step:
        machine.frames = (node, machine.position, machine.frames)
        return body

    return enter


def _capture(builder: Builder, node: Capture, then: Step) -> Step:
    # The group is set only when it closes, so inside it a reference sees the previous iteration
    # (gregex/back-references.inside-own-group, gregex/back-references.previous-iteration).
    def close(machine: Machine) -> Step:
        _, start, machine.frames = machine.frames
        end = machine.position
        # Matching backwards, a group closes at its start.
        machine.set_register(node.number, (start, end) if start <= end else (end, start))
        return then

    return _from_here(builder, node, close)


def _filter(builder: Builder, node: Filter, then: Step) -> Step:
    def check(machine: Machine) -> Step | None:
        _, start, machine.frames = machine.frames
        first, last = sorted((start, machine.position))
        machine.spend(4 * (last - first))
        # pcre2/script-runs.one-script
        return then if node.allows(machine.subject[first:last]) else None

    return _from_here(builder, node, check)


def forget_choices(then: Step) -> Step:
    """The step that ends what `remember_choices` began."""

    def cut(machine: Machine) -> Step:
        _, height, machine.frames = machine.frames
        del machine.choices[height:]
        return then

    return cut


def remember_choices(node: Node, body: Step) -> Step:
    """Runs `body` with the number of choices so far in a frame."""

    def enter(machine: Machine) -> Step:
        machine.frames = (node, len(machine.choices), machine.frames)
        return body

    return enter


def _atomic(builder: Builder, node: Atomic, then: Step) -> Step:
    # gregex/atomic-grouping.no-reentry, gregex/atomic-grouping.backtrack-past
    return remember_choices(node, builder.step(node.body, forget_choices(then)))


STEP_MAKERS: StepMakers = {
    Sequence: _sequence,
    Alternation: _alternation,
    Empty: lambda builder, node, then: then,
    Fail: lambda builder, node, then: fail,
    Group: lambda builder, node, then: builder.step(node.body, then),
    Capture: _capture,
    Filter: _filter,
    Atomic: _atomic,
}
