"""Steps for quantifiers. A count is kept in a frame, so a large bound costs no memory."""

from __future__ import annotations

import sys
from collections.abc import Collection

from regexam.reference_engine.backtrack.builder import Builder, StepMakers
from regexam.reference_engine.backtrack.characters import Membership, one_character_test
from regexam.reference_engine.backtrack.groups import forget_choices, remember_choices
from regexam.reference_engine.backtrack.machine import Machine, Registers, Step
from regexam.reference_engine.tree import Greed, Repeat

_FREE_RUN = 8


def repeat(builder: Builder, node: Repeat, then: Step) -> Step:
    is_run = node.greed is Greed.POSSESSIVE or (node.greed is Greed.GREEDY and builder.takes_greedy_runs)
    if is_run and (accepts := one_character_test(builder, node.body)) is not None:
        return run_of_characters(node, accepts, then)
    return repeat_stepwise(builder, node, then)


def repeat_stepwise(builder: Builder, node: Repeat, then: Step) -> Step:
    # gregex/atomic-grouping.possessive-equivalent
    if node.greed is Greed.POSSESSIVE:
        return remember_choices(node, _loop(builder, node, forget_choices(then)))
    return _loop(builder, node, then)


def _loop(builder: Builder, node: Repeat, then: Step) -> Step:
    minimum, maximum, lazy = node.minimum, node.maximum, node.greed is Greed.LAZY
    last_from = _first_that_may_be_last(node)
    watched = builder.referenced_groups if node.empty_iteration_ends == "unless-referenced" else ()

    # The body leads back here. It is handed round in the frame, so that no step refers to itself and
    # a program is freed without the cycle collector.
    def decide(machine: Machine, done: int, body: Step) -> Step:
        if done == maximum:
            return then
        position, registers, outer = machine.position, machine.registers, machine.frames
        inner = (node, (done + 1, position, registers, body), outer)
        # gregex/repetition.range, gregex/repetition.greedy, gregex/repetition.lazy
        if done >= minimum:
            if lazy:
                machine.choices.append((body, position, registers, inner, machine.end))
                return then
            machine.choices.append((then, position, registers, outer, machine.end))
        machine.frames = inner
        return body

    def after_iteration(machine: Machine) -> Step:
        _, (done, began, before, body), machine.frames = machine.frames
        # An empty iteration is kept, and may end the loop (gregex/repetition.empty-iteration).
        may_end = began == machine.position and done >= last_from
        if may_end and not (watched and _changes(before, machine.registers, watched)):
            return then
        return decide(machine, done, body)

    body = builder.step(node.body, builder.end_of_iteration(node, watched, after_iteration))

    def enter(machine: Machine) -> Step:
        # perl/quantifiers.skipped-group
        if node.unsets is not None:
            machine.set_register(node.unsets, None)
        return decide(machine, 0, body)

    return enter


def _changes(before: Registers, after: Registers, groups: Collection[int]) -> bool:
    return any(before[group] != after[group] for group in groups)


def _first_that_may_be_last(node: Repeat) -> int:
    """The number of the first iteration that ends the loop by being empty (empty-iteration-ends)."""
    # pcre2/quantifiers.empty-loop, perl/quantifiers.empty-iteration, python/quantifiers.empty-iteration
    match node.empty_iteration_ends:
        case "unlimited-loop":
            return node.minimum if node.maximum is None else node.maximum
        case "any-loop":
            return node.minimum
    return node.minimum + 1


def run_of_characters(node: Repeat, accepts: Membership, then: Step) -> Step:
    """What `_loop` does for a greedy or possessive repeat of one character, in fewer steps."""
    minimum, gives_back = node.minimum, node.greed is Greed.GREEDY
    maximum = sys.maxsize if node.maximum is None else node.maximum

    def take_all(machine: Machine) -> Step | None:
        subject = machine.subject
        position = start = machine.position
        stop = machine.end if machine.end - start < maximum else start + maximum
        while position < stop and accepts[subject[position]]:
            position += 1
        if position - start > _FREE_RUN:
            machine.spend(position - start)
        shortest = start + minimum
        if position < shortest:
            return None
        # gregex/repetition.gives-back
        if gives_back and position > shortest:
            frames = (node, (shortest, then), machine.frames)
            machine.choices.append((_give_one_back, position - 1, machine.registers, frames, machine.end))
        machine.position = position
        return then

    return take_all


def _give_one_back(machine: Machine) -> Step:
    frames = machine.frames
    _, (shortest, then), machine.frames = frames
    if machine.position > shortest:
        machine.choices.append((_give_one_back, machine.position - 1, machine.registers, frames, machine.end))
    return then  # type: ignore[no-any-return]


STEP_MAKERS: StepMakers = {Repeat: repeat}
