"""Steps for the built-in callouts."""

from __future__ import annotations

from functools import lru_cache

from regexam.reference_engine.backtrack.builder import Builder, StepMakers
from regexam.reference_engine.backtrack.machine import Machine, Step
from regexam.reference_engine.errors import LimitError
from regexam.reference_engine.oniguruma.nodes import Abort, Comparison, Counter, Direction, Mismatch, Skip


class _Count:
    """A register holds the passes that still stand, and scratch holds all of them."""

    def __init__(self, builder: Builder, node: Counter) -> None:
        self.node = node
        self.register = builder.register(node)

    def _key(self, machine: Machine) -> object:
        # oniguruma-later/callouts.count-resets, oniguruma-later/callouts.total-count
        return self.node if self.node.spans_attempts else (self.node, machine.attempt)

    def add_pass(self, machine: Machine) -> None:
        machine.set_register(self.register, (machine.registers[self.register] or 0) + 1)
        key = self._key(machine)
        machine.scratch[key] = machine.scratch.get(key, 0) + 1

    def value(self, machine: Machine) -> int:
        standing: int = machine.registers[self.register] or 0
        passes: int = machine.scratch.get(self._key(machine), 0)
        # oniguruma-later/callouts.count
        match self.node.direction:
            case Direction.PASSES:
                return passes
            case Direction.RETRACTIONS:
                return passes - standing
            case Direction.PASSES_NOT_RETRACTED:
                return standing


@lru_cache(maxsize=1)
def _counters_by_tag(builder: Builder) -> dict[object, Counter]:
    return {node.tag: node for node in builder.nodes if isinstance(node, Counter)}


class _Operand:
    """A number, or the count of the callout with a tag. One that counts nothing has 0."""

    def __init__(self, builder: Builder, written: int | str) -> None:
        self.number = written if isinstance(written, int) else 0
        counter = _counters_by_tag(builder).get(written)
        self.count = counter and _Count(builder, counter)

    def value(self, machine: Machine) -> int:
        return self.count.value(machine) if self.count else self.number


def _counter(builder: Builder, node: Counter, then: Step) -> Step:
    count = _Count(builder, node)
    # On retraction there is nothing left to refuse.
    has_limit = node.limit is not None and node.direction is not Direction.RETRACTIONS
    limit = _Operand(builder, node.limit or 0)

    def counter(machine: Machine) -> Step | None:
        # oniguruma-later/callouts.max, oniguruma-later/callouts.max-direction
        if has_limit and count.value(machine) >= limit.value(machine):
            return None
        count.add_pass(machine)
        return then

    return counter


def _comparison(builder: Builder, node: Comparison, then: Step) -> Step:
    # oniguruma-later/callouts.compare
    left, right = _Operand(builder, node.left), _Operand(builder, node.right)
    return lambda machine: then if node.holds(left.value(machine), right.value(machine)) else None


def _mismatch(machine: Machine) -> None:
    # oniguruma-later/callouts.mismatch
    del machine.choices[1:]


def _skip(builder: Builder, node: Skip, then: Step) -> Step:
    def skip(machine: Machine) -> Step:
        # oniguruma-later/callouts.skip
        retry, position, registers, frames, end = machine.choices[0]
        machine.choices[0] = (retry, max(position, machine.position), registers, frames, end)
        return then

    return skip


def _abort(builder: Builder, node: Abort, then: Step) -> Step:
    def abort(machine: Machine) -> None:
        # oniguruma-later/callouts.error
        raise LimitError(node.reason)

    return abort


STEP_MAKERS: StepMakers = {
    Counter: _counter,
    Comparison: _comparison,
    Mismatch: lambda builder, node, then: _mismatch,
    Skip: _skip,
    Abort: _abort,
}
