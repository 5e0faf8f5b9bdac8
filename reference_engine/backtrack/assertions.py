"""Steps for lookaround, substring scans and conditions."""

from __future__ import annotations

from regexam.reference_engine.backtrack.builder import Builder, StepMakers
from regexam.reference_engine.backtrack.characters import first_set_span
from regexam.reference_engine.backtrack.groups import forget_choices
from regexam.reference_engine.backtrack.machine import Barrier, Machine, Step, fail
from regexam.reference_engine.tree import Behind, Conditional, GroupIsSet, Look, ScanSubstring


def _trial(builder: Builder, node: Look, matched: Step, mismatched: Step) -> Step:
    """Tries the body, comes back to where it began, and goes on with one of two steps."""
    # pcre2/verb-contexts.positive, pcre2/verb-contexts.negative
    confines_verbs = node.confines_verbs or node.negated

    def leave(machine: Machine) -> Step:
        _, barrier, machine.frames = machine.frames
        # gregex/assertions.zero-width
        machine.position, machine.end = barrier.position, barrier.end
        # pcre2/assertions.non-atomic
        if node.atomic:
            del machine.choices[barrier.height - 1 :]
        return matched

    body = builder.forwards.step(node.body, leave)

    def enter(machine: Machine) -> Step:
        machine.on_failure(mismatched)
        barrier = Barrier(
            len(machine.choices), machine.position, machine.registers, machine.end, leave, confines_verbs
        )
        machine.frames = (node, barrier, machine.frames)
        return body

    return enter


def _look(builder: Builder, node: Look, then: Step) -> Step:
    # gregex/assertions.lookahead, gregex/assertions.negative-lookahead
    return _trial(builder, node, fail, then) if node.negated else _trial(builder, node, then, fail)


def _behind(builder: Builder, node: Behind, then: Step) -> Step:
    def arrive(machine: Machine) -> Step | None:
        _, (origin, _, _), machine.frames = machine.frames
        return then if machine.position == origin else None

    body = builder.step(node.body, arrive)

    def enter(machine: Machine) -> Step:
        lengths = _at_most(node.lengths, machine.position)
        machine.frames = (node, (machine.position, lengths, body), machine.frames)
        return _step_back

    return enter


def _step_back(machine: Machine) -> Step | None:
    node, (origin, lengths, body), outer = machine.frames
    # gregex/assertions.too-few-characters
    if not lengths:
        return None
    # pcre2/lookbehind.variable, pcre2/lookbehind.longest-first
    if len(lengths) > 1:
        frames = (node, (origin, lengths[1:], body), outer)
        machine.choices.append((_step_back, origin, machine.registers, frames, machine.end))
    machine.position = origin - lengths[0]
    return body  # type: ignore[no-any-return]


def _at_most(lengths: range, limit: int) -> range:
    if lengths.step > 0:
        return range(lengths.start, min(lengths.stop, limit + 1))
    return range(min(lengths.start, limit), lengths.stop, -1)


def _scan_substring(builder: Builder, node: ScanSubstring, then: Step) -> Step:
    def leave(machine: Machine) -> Step:
        _, barrier, machine.frames = machine.frames
        machine.position, machine.end = barrier.position, barrier.end
        return then

    body = builder.step(node.body, leave)

    def enter(machine: Machine) -> Step | None:
        # pcre2/assertions.scan, pcre2/assertions.scan-list
        span = first_set_span(machine, node.groups)
        if span is None:
            return None
        barrier = Barrier(
            len(machine.choices), machine.position, machine.registers, machine.end, leave, False
        )
        machine.frames = (node, barrier, machine.frames)
        # pcre2/assertions.scan-edges
        machine.position, machine.end = span
        return body

    return enter


def _conditional(builder: Builder, node: Conditional, then: Step) -> Step:
    # gregex/conditionals.two-branches
    yes, no, test = builder.step(node.yes, then), builder.step(node.no, then), node.test
    if not isinstance(test, Look):
        return _branch_on(builder, node, yes, no)
    # What the body captured stays set, even where its matching makes the condition false
    # (pcre2/conditions.assertion-captures).
    matched, mismatched = (no, yes) if test.negated else (yes, no)
    return _trial(builder, test, matched, mismatched)


def _branch_on(builder: Builder, node: Conditional, yes: Step, no: Step) -> Step:
    body = builder.step(node.test, forget_choices(yes))

    def enter(machine: Machine) -> Step:
        height = len(machine.choices)
        machine.on_failure(no)
        machine.frames = (node, height, machine.frames)
        return body

    return enter


def _group_is_set(builder: Builder, node: GroupIsSet, then: Step) -> Step:
    # gregex/conditionals.by-number, pcre2/names.duplicate-condition
    return lambda machine: then if any(machine.registers[group] for group in node.groups) else None


STEP_MAKERS: StepMakers = {
    Look: _look,
    Behind: _behind,
    ScanSubstring: _scan_substring,
    Conditional: _conditional,
    GroupIsSet: _group_is_set,
}
