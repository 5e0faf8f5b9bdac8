"""Steps for backtracking control verbs (pcre2pattern, "Backtracking control")."""

from __future__ import annotations

from regexam.reference_engine.backtrack.builder import Builder, StepMakers
from regexam.reference_engine.backtrack.machine import Barrier, Machine, Step
from regexam.reference_engine.tree import Alternation, Atomic, Call, Capture, Control, Look, Repeat, Verb


def _verb(builder: Builder, node: Verb, then: Step) -> Step:
    if node.control is Control.ACCEPT:
        return _accept(builder, node)
    act = _action(builder, node)

    # These verbs do nothing until backtracking reaches them (pcre2/verb-contexts.several).
    def arm(machine: Machine) -> Step:
        machine.on_failure(act)
        return then

    return arm


def _accept(builder: Builder, verb: Verb) -> Step:
    def accept(machine: Machine) -> Step:
        for frame in machine.open_frames():
            node, remembered, _ = frame
            # pcre2/verbs.accept
            if isinstance(node, Capture):
                machine.set_register(node.number, (remembered, machine.position))
            elif isinstance(remembered, Barrier):
                # It ends only the innermost assertion or call, and that atomically
                # (pcre2/verb-contexts.accept-in-assertion, pcre2/verb-contexts.accept-in-call).
                has_other_ways = machine.has_choices_above(remembered.height)
                del machine.choices[remembered.height :]
                if has_other_ways and isinstance(node, Call):
                    machine.on_failure(lambda machine: machine.leave_open("accepted-call"))
                machine.frames = frame
                return remembered.finish
        machine.frames = (verb, None, None)
        return builder.finish

    return accept


class _Mark:
    """A step that just fails, and that (*SKIP:NAME) can find among the choices."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __call__(self, machine: Machine) -> None:
        return None


def _action(builder: Builder, verb: Verb) -> Step:
    def skip_to(machine: Machine, position: int) -> Step | None:
        if (_fails_enclosing_atomic if verb.stays_in_atomic else _fails_enclosing_body)(machine):
            return None
        _, next_attempt, registers, _, end = machine.choices[0]
        if position > next_attempt and (
            verb.may_be_passed_over or _attempt_could_be_skipped(builder, machine)
        ):
            machine.leave_open("skipped-attempt")
        machine.choices[:] = [(machine.retry, max(position, next_attempt), registers, None, end)]
        return None

    def skip_to_mark(machine: Machine) -> Step | None:
        machine.spend(len(machine.choices) // 4)
        # pcre2/verbs.skip-to-mark
        for step, position, *_ in reversed(machine.choices):
            if isinstance(step, _Mark) and step.name == verb.name:
                return skip_to(machine, position)
        return None

    match verb.control:
        case Control.MARK:
            return _Mark(verb.name)
        case Control.THEN:
            return _then
        case Control.PRUNE:
            # pcre2/verbs.prune
            return lambda machine: skip_to(machine, machine.attempt)
        case Control.COMMIT:
            # pcre2/verbs.commit
            return lambda machine: skip_to(machine, len(machine.subject) + 1)
        case _:
            # pcre2/verbs.skip
            return skip_to_mark if verb.name else lambda machine: skip_to(machine, machine.position)


def _fails_enclosing_body(machine: Machine) -> bool:
    for _, remembered, _ in machine.open_frames():
        # pcre2/verb-contexts.negative, pcre2/verb-contexts.verbs-in-call
        if isinstance(remembered, Barrier) and remembered.confines_verbs:
            del machine.choices[remembered.height :]
            return True
    return False


def _fails_enclosing_atomic(machine: Machine) -> bool:
    for node, remembered, _ in machine.open_frames():
        # Of a repeat's frames, only that of a possessive one holds a plain number.
        if isinstance(node, Look) or (isinstance(node, Atomic | Repeat) and isinstance(remembered, int)):
            del machine.choices[remembered.height if isinstance(node, Look) else remembered :]
            return True
    return False


def _attempt_could_be_skipped(builder: Builder, machine: Machine) -> bool:
    """Whether the verb was reached without matching a first character, which an engine may look for."""
    if not builder.pattern.flags.isdisjoint(("anchored", "no_start_optimize")):
        return False
    in_assertion = any(isinstance(remembered, Barrier) for _, remembered, _ in machine.open_frames())
    return in_assertion or machine.position == machine.attempt


def _then(machine: Machine) -> None:
    """Goes to the next branch of the innermost alternation, or fails an assertion or call."""
    # pcre2/verbs.then, pcre2/verb-contexts.then-in-assertion, pcre2/verb-contexts.then-in-call
    height = 1
    for node, remembered, _ in machine.open_frames():
        if isinstance(node, Look) and not node.confines_then:
            continue
        if isinstance(node, Alternation) or isinstance(remembered, Barrier):
            height = remembered.height if isinstance(remembered, Barrier) else remembered
            break
    del machine.choices[height:]


STEP_MAKERS: StepMakers = {Verb: _verb}
