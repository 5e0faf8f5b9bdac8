"""The shared backtracking steps, with the manual's own for repeats, back references and sets of strings."""

from __future__ import annotations

from functools import partial

from regexam.reference_engine import backtrack
from regexam.reference_engine.backtrack.backwards import BACKWARD_MAKERS
from regexam.reference_engine.backtrack.builder import Builder, StepMakers
from regexam.reference_engine.backtrack.characters import first_set_span
from regexam.reference_engine.backtrack.groups import first_of
from regexam.reference_engine.backtrack.machine import Machine, Registers, Step
from regexam.reference_engine.backtrack.relevance import RELEVANCE, reads_nothing
from regexam.reference_engine.backtrack.repeats import repeat
from regexam.reference_engine.backtrack.search import BacktrackingProgram
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.program import Program
from regexam.reference_engine.tree import (
    Backreference,
    Backwards,
    Capture,
    Greed,
    Literal,
    NotNewline,
    OneOf,
    OneOfStrings,
    Pattern,
    Repeat,
    walk,
)

_REGISTERS_COPIED_PER_STEP = 64


def build(pattern: Pattern, dialect: Dialect) -> Program:
    # ecmascript/searching.leftmost, ecmascript/searching.last-index, ecmascript/searching.sticky
    return BacktrackingProgram(pattern, _FORWARD_MAKERS, relevance=_RELEVANCE)


def _repeat(builder: Builder, node: Repeat, then: Step) -> Step:
    # One character is never empty and captures nothing, so the shared steps do the same.
    is_one_character = type(node.body) in (Literal, OneOf, NotNewline)
    return (repeat if is_one_character else _repeat_matcher)(builder, node, then)


def _repeat_matcher(builder: Builder, node: Repeat, then: Step) -> Step:
    """RepeatMatcher. It counts the iterations done, where the manual counts min and max down."""
    inside = [inner.number for inner in walk(node.body) if isinstance(inner, Capture)]
    first, unset = min(inside, default=0), (None,) * len(inside)

    def cleared(machine: Machine) -> Registers:
        registers = machine.registers
        if not unset:
            return registers
        machine.spend(len(registers) // _REGISTERS_COPIED_PER_STEP)
        return registers[:first] + unset + registers[first + len(unset) :]

    def decide(machine: Machine, done: int) -> Step:
        # Step 1 (ecmascript/repeats.zero-times).
        if done == node.maximum:
            return then
        # Steps 3 to 7 (ecmascript/repeats.captures-reset).
        registers = cleared(machine)
        frames = (node, (done + 1, machine.position, registers), machine.frames)
        # Step 9 (ecmascript/repeats.lazy).
        if done >= node.minimum and node.greed is Greed.LAZY:
            machine.choices.append((body, machine.position, registers, frames, machine.end))
            return then
        # Steps 10 to 12 (ecmascript/repeats.greedy). Until the minimum is met, step 8 leaves no choice.
        if done >= node.minimum:
            machine.on_failure(then)
        machine.registers, machine.frames = registers, frames
        return body

    def after_iteration(machine: Machine) -> Step | None:
        _, (done, began, _), machine.frames = machine.frames
        # Step 2 (ecmascript/repeats.empty-check, ecmascript/repeats.empty-below-minimum).
        if done > node.minimum and began == machine.position:
            return None
        return decide(machine, done)

    body = builder.step(node.body, builder.end_of_iteration(node, (), after_iteration))
    return lambda machine: decide(machine, 0)


def _backreference_matcher(builder: Builder, node: Backreference, then: Step) -> Step:
    # ecmascript/references.same-text
    same_text = backtrack.STEP_MAKERS[Backreference](builder, node, then)
    # ecmascript/references.unset-succeeds
    return lambda machine: same_text if first_set_span(machine, node.groups) else then


def _one_of_strings(builder: Builder, node: OneOfStrings, then: Step, *, direction: int) -> Step:
    def of_length(length: int) -> Step:
        def string(machine: Machine) -> Step | None:
            reached = machine.position + direction * length
            start, end = sorted((machine.position, reached))
            if start < 0 or end > machine.end:
                return None
            text = machine.subject[start:end]
            machine.position = reached
            return then if (node.fold(text) if node.fold else text) in node.strings else None

        return string

    # ecmascript/class-sets.longest-first, ecmascript/class-sets.empty-string
    single = builder.step(OneOf(node.span, node.members), then)
    lengths = sorted({1, *map(len, node.strings)}, reverse=True)
    return first_of([single if length == 1 else of_length(length) for length in lengths])


# ecmascript/lookaround.right-to-left
_BACKWARD_MAKERS: StepMakers = {
    **BACKWARD_MAKERS,
    Repeat: _repeat_matcher,
    OneOfStrings: partial(_one_of_strings, direction=-1),
}
_FORWARD_MAKERS: StepMakers = {
    **backtrack.STEP_MAKERS,
    Repeat: _repeat,
    Backreference: _backreference_matcher,
    OneOfStrings: partial(_one_of_strings, direction=1),
    Backwards: lambda builder, node, then: builder.turned(_BACKWARD_MAKERS).step(node.body, then),
}
_RELEVANCE = RELEVANCE._replace(
    forks=(*RELEVANCE.forks, OneOfStrings), reads={**RELEVANCE.reads, OneOfStrings: reads_nothing}
)
