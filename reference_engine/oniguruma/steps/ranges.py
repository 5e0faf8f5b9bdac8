"""Steps that bring the end of the subject forward, and the tests of position that see past it.

The absent operators (section 7) and a lookbehind limit only what can be consumed.
"""

from __future__ import annotations

from dataclasses import dataclass

from regexam.reference_engine.backtrack import STEP_MAKERS as SHARED
from regexam.reference_engine.backtrack.builder import Builder, StepMakers
from regexam.reference_engine.backtrack.machine import Machine, Step
from regexam.reference_engine.oniguruma.nodes import (
    AbsentExpression,
    AbsentStopper,
    RangeClear,
    SegmentBoundary,
)
from regexam.reference_engine.tree import Alternation, Anchor, Behind, Look, Node, WordBoundary


@dataclass(slots=True, eq=False)
class _Scan:
    """One search for what must be absent. It leaves no choice behind, so it need not be immutable."""

    origin: int
    height: int
    trying: int
    end: int
    # The register that holds the scan begun last.
    latest: int

    def is_latest(self, machine: Machine) -> bool:
        return machine.registers[self.latest] is self


def _stopper(builder: Builder, node: AbsentStopper, then: Step) -> Step:
    last_scan = builder.register(AbsentStopper)

    def enter(machine: Machine) -> Step:
        # oniguruma/extended-groups.absent-stopper
        scan = _Scan(machine.position, len(machine.choices), machine.position - 1, machine.end, last_scan)
        machine.frames = (node, scan, machine.frames)
        machine.set_register(last_scan, scan)
        return try_next_position

    def try_next_position(machine: Machine) -> Step | None:
        _, scan, outer = machine.frames
        scan.trying += 1
        if scan.trying <= scan.end:
            machine.on_failure(try_next_position)
            machine.position = scan.trying
            return absent
        machine.frames, machine.position, machine.end = outer, scan.origin, scan.end
        return then if scan.end >= scan.origin else None

    def found(machine: Machine) -> None:
        scan = machine.frames[1]
        # ruby/differences.absent
        if node.allows_prefix:
            scan.end = min(scan.end, machine.position - 1)
        # Nesting is undefined (oniguruma/extended-groups.absent-nested). In the library a match that ran
        # another absent operator does not count.
        elif scan.is_latest(machine):
            scan.end = scan.trying
            del machine.choices[scan.height + 1 :]

    absent = builder.step(node.body, found)
    return enter


def _absent_expression(builder: Builder, node: AbsentExpression, then: Step) -> Step:
    def leave(machine: Machine) -> Step:
        _, machine.end, machine.frames = machine.frames
        return then

    # oniguruma/extended-groups.absent-expression
    stopper = builder.step(node.stopper, builder.step(node.body, leave))

    def enter(machine: Machine) -> Step:
        machine.frames = (node, machine.end, machine.frames)
        return stopper

    return enter


def _range_clear(builder: Builder, node: RangeClear, then: Step) -> Step:
    def clear(machine: Machine) -> Step:
        # oniguruma/extended-groups.range-clear
        machine.end = len(machine.subject)
        return then

    return clear


def _look(builder: Builder, node: Look, then: Step) -> Step:
    first = node.body.branches[0] if isinstance(node.body, Alternation) else node.body
    if node.negated or isinstance(first, Behind):
        return SHARED[Look](builder, node, then)

    # A stopper that a lookahead passed stays in force after it.
    def leave(machine: Machine) -> Step:
        _, (machine.position, height), machine.frames = machine.frames
        del machine.choices[height:]
        return then

    body = builder.step(node.body, leave)

    def enter(machine: Machine) -> Step:
        machine.frames = (node, (machine.position, len(machine.choices)), machine.frames)
        return body

    return enter


def _behind(builder: Builder, node: Behind, then: Step) -> Step:
    """So that an atomic group inside stops at the lookbehind's own position."""
    step = SHARED[Behind](builder, node, then)

    def enter(machine: Machine) -> Step:
        # oniguruma-later/lookbehind.lookbehind-atomic
        machine.end = machine.position
        return step

    return enter if len(node.lengths) > 1 else step


def _seeing_whole_subject(builder: Builder, node: Node, then: Step) -> Step:
    test = SHARED[type(node)](builder, node, then)

    def see_all(machine: Machine) -> Step | None:
        end, machine.end = machine.end, len(machine.subject)
        following = test(machine)
        machine.end = end
        return following

    return see_all


def _segment_boundary(builder: Builder, node: SegmentBoundary, then: Step) -> Step:
    # oniguruma/anchors.segment-boundary, oniguruma/anchors.not-segment-boundary
    return lambda machine: (
        then if node.is_boundary(machine.subject, machine.position) != node.negated else None
    )


STEP_MAKERS: StepMakers = {
    AbsentStopper: _stopper,
    AbsentExpression: _absent_expression,
    RangeClear: _range_clear,
    Look: _look,
    Behind: _behind,
    Anchor: _seeing_whole_subject,
    WordBoundary: _seeing_whole_subject,
    SegmentBoundary: _segment_boundary,
}
