"""Steps for recursion and subroutine calls, in which captures revert on return."""

from __future__ import annotations

from collections.abc import Iterator

from regexam.reference_engine.backtrack.builder import Builder, StepMakers
from regexam.reference_engine.backtrack.machine import Barrier, Machine, Step
from regexam.reference_engine.errors import LimitError
from regexam.reference_engine.tree import Alternation, Atomic, Call, InCall, branches_of


def _open_calls(machine: Machine) -> Iterator[tuple[Call, Barrier]]:
    return ((node, barrier) for node, barrier, _ in machine.open_frames() if isinstance(node, Call))


def _subroutine(builder: Builder, call: Call) -> Step:
    group = call.group
    if group not in builder.subroutines:
        body = builder.groups[group].body if group else builder.pattern.root
        if call.atomic_branches:
            body = Alternation(body.span, tuple(Atomic(branch.span, branch) for branch in branches_of(body)))
        builder.subroutines[group] = builder.step(body, _return_to_caller)
    return builder.subroutines[group]


def _return_to_caller(machine: Machine) -> Step:
    barrier: Barrier = machine.frames[1]
    return barrier.finish


def _call(builder: Builder, node: Call, then: Step) -> Step:
    captures = slice(1, builder.pattern.group_count + 1)

    def resume(machine: Machine) -> Step:
        _, barrier, machine.frames = machine.frames
        # gregex/recursion.outermost-captures, pcre2/calls.captures
        inner = machine.registers
        registers = list(inner)
        registers[captures] = barrier.registers[captures]
        # pcre2/calls.returned-captures
        for group in node.returned:
            registers[group] = inner[group]
        machine.registers = tuple(registers)
        return then

    def call(machine: Machine) -> Step:
        _refuse_endless_recursion(machine, node.group)
        barrier = Barrier(
            len(machine.choices), machine.position, machine.registers, machine.end, resume, True
        )
        machine.frames = (node, barrier, machine.frames)
        return _subroutine(builder, node)

    return call


def _refuse_endless_recursion(machine: Machine, group: int) -> None:
    for call, barrier in _open_calls(machine):
        if barrier.position != machine.position:
            return
        machine.spend(1)
        if call.group == group and (barrier.registers, barrier.end) == (machine.registers, machine.end):
            # pcre2/calls.left-recursion
            raise LimitError("a group calls itself for ever at one position")


def _in_call(builder: Builder, node: InCall, then: Step) -> Step:
    def in_call(machine: Machine) -> Step | None:
        # Only the innermost call counts (gregex/conditionals.latest-call).
        for call, _ in _open_calls(machine):
            return then if not node.groups or call.group in node.groups else None
        return None

    return in_call


STEP_MAKERS: StepMakers = {Call: _call, InCall: _in_call}
