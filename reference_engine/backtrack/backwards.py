"""Steps that match from right to left, for a lookbehind of any length (python/groups.any-lookbehind)."""

from __future__ import annotations

from regexam.reference_engine.backtrack.builder import Builder, StepMakers
from regexam.reference_engine.backtrack.characters import first_set_span
from regexam.reference_engine.backtrack.machine import Machine, Step
from regexam.reference_engine.backtrack.repeats import repeat_stepwise
from regexam.reference_engine.tree import (
    Backreference,
    Backwards,
    CodeUnit,
    FoldedText,
    LineBreak,
    Literal,
    Node,
    NotNewline,
    OneOf,
    Repeat,
    Segment,
    Sequence,
)


def _sequence(builder: Builder, node: Sequence, then: Step) -> Step:
    for item in node.items:
        then = builder.step(item, then)
    return then


def _width(node: Node, machine: Machine) -> int:
    if isinstance(node, Backreference):
        start, end = first_set_span(machine, node.groups) or (0, 0)
        return end - start
    return 2 if isinstance(node, LineBreak) and machine.subject.endswith("\r\n", 0, machine.position) else 1


def _text(builder: Builder, node: Node, then: Step) -> Step:
    """Steps back by the text's width, matches it forwards, and steps back again."""

    def leave(machine: Machine) -> Step:
        _, (machine.position, machine.end), machine.frames = machine.frames
        return then

    forwards = builder.forwards.makers[type(node)](builder.forwards, node, leave)

    def enter(machine: Machine) -> Step | None:
        if isinstance(node, Segment | CodeUnit):
            machine.leave_open("backward-cluster")
        start = machine.position - _width(node, machine)
        if start < 0:
            return None
        machine.frames = (node, (start, machine.end), machine.frames)
        machine.position, machine.end = start, machine.position
        return forwards

    return enter


def _folded_text(builder: Builder, node: FoldedText, then: Step) -> Step:
    def folded_text(machine: Machine) -> Step | None:
        end = len(node.folded)
        machine.spend(end)
        while end:
            fold = node.fold(machine.subject[machine.position - 1]) if machine.position else ""
            if not (fold and node.folded.endswith(fold, 0, end)):
                return None
            end -= len(fold)
            machine.position -= 1
        return then

    return folded_text


BACKWARD_MAKERS: StepMakers = {
    Sequence: _sequence,
    FoldedText: _folded_text,
    Repeat: repeat_stepwise,
    **dict.fromkeys((Literal, OneOf, NotNewline, LineBreak, Segment, CodeUnit, Backreference), _text),
}

STEP_MAKERS: StepMakers = {
    Backwards: lambda builder, node, then: builder.turned(BACKWARD_MAKERS).step(node.body, then)
}
