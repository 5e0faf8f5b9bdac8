"""Steps that set captures, call groups (section 9) and refer back to them (section 8)."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

from regexam.reference_engine.backtrack.builder import Builder, StepMakers
from regexam.reference_engine.backtrack.machine import Machine, Step
from regexam.reference_engine.oniguruma.nodes import RECURSION_LEVELS, Recall, SetAtLevel
from regexam.reference_engine.tree import Call, Capture, Span

# Keys the register that lists captures, latest first, as (group, level, span, earlier ones).
_HISTORY = "history"


@lru_cache(maxsize=1)
def _called_groups(builder: Builder) -> set[int]:
    return {node.group for node in builder.nodes if isinstance(node, Call)}


def _level(machine: Machine, called: set[int]) -> int:
    """A group that is called anywhere is a level deeper even where it stands."""
    frames = [node for node, _, _ in machine.open_frames()]
    machine.spend(len(frames))
    return sum(
        (isinstance(node, Capture) and node.number in called) or (isinstance(node, Call) and node.group == 0)
        for node in frames
    )


def _capture(builder: Builder, node: Capture, then: Step) -> Step:
    number = node.number

    def close(machine: Machine) -> Step:
        _, start, machine.frames = machine.frames
        machine.set_register(number, (start, machine.position))
        return then

    body = builder.step(
        node.body, _remembering(builder, node, close) if RECURSION_LEVELS in builder.pattern.flags else close
    )

    def enter(machine: Machine) -> Step:
        # Inside itself a group is unset, whatever an earlier pass captured
        # (oniguruma-later/groups.open-group-fails).
        if machine.registers[number]:
            machine.set_register(number, None)
        machine.frames = (node, machine.position, machine.frames)
        return body

    return enter


def _remembering(builder: Builder, node: Capture, close: Step) -> Step:
    history, called = builder.register(_HISTORY), _called_groups(builder)

    def remember(machine: Machine) -> Step:
        span = (machine.frames[1], machine.position)
        machine.set_register(
            history, (node.number, _level(machine, called), span, machine.registers[history])
        )
        return close

    return remember


def _call(builder: Builder, node: Call, then: Step) -> Step:
    """The captures of a call stay set, and it can be backtracked into."""
    # oniguruma-later/groups.call-captures, oniguruma-later/groups.call-backtracks
    group = node.group

    def call(machine: Machine) -> Step:
        if group not in builder.subroutines:
            builder.subroutines[group] = builder.step(
                builder.groups[group] if group else builder.pattern.root, _return
            )
        machine.frames = (node, then, machine.frames)
        return builder.subroutines[group]

    return call


def _return(machine: Machine) -> Step:
    then: Step = machine.frames[1]
    machine.frames = machine.frames[2]
    return then


class _Candidates:
    """The captures that a reference may mean, in the order to try them."""

    def __init__(self, builder: Builder, groups: tuple[int, ...], level: int | None) -> None:
        self.groups = groups
        self.level = level
        if level is not None:
            self.history = builder.register(_HISTORY)
            self.called = _called_groups(builder)

    def spans(self, machine: Machine) -> Iterator[Span]:
        if self.level is None:
            # oniguruma/backreferences.shared-name, oniguruma-later/groups.unset-fails
            yield from filter(None, (machine.registers[group] for group in self.groups))
            return
        # oniguruma/backreferences.level-is-relative
        wanted = _level(machine, self.called) + self.level
        entry = machine.registers[self.history]
        while entry is not None:
            machine.spend(1)
            group, level, span, entry = entry
            if level == wanted and group in self.groups:
                yield span
                return


def _recall(builder: Builder, node: Recall, then: Step) -> Step:
    candidates = _Candidates(builder, node.groups, node.level)

    def recall(machine: Machine) -> Step | None:
        # The first text that fits is final: no choice is left for the others.
        for first, last in candidates.spans(machine):
            machine.spend((last - first) // 16)
            if _comes_next(machine, node, machine.subject[first:last]):
                machine.position += last - first
                return then
        return None

    return recall


def _comes_next(machine: Machine, node: Recall, wanted: str) -> bool:
    found = machine.subject[machine.position : min(machine.position + len(wanted), machine.end)]
    if wanted == found or node.partners is None or len(found) < len(wanted):
        return wanted == found
    # oniguruma-later/case-folding.backreference-folding
    if not all(other in node.partners(char) for char, other in zip(wanted, found, strict=True)):
        return False
    growth = encoded_length(found) - encoded_length(wanted)
    is_refused = growth != 0 and node.same_encoded_length
    if growth < 0 or is_refused:
        # Engines bound the comparison by the capture's bytes, so what follows in the subject can decide.
        machine.leave_open("reference-byte-length")
    return not is_refused


def encoded_length(text: str) -> int:
    return len(text.encode(errors="surrogatepass"))


def _set_at_level(builder: Builder, node: SetAtLevel, then: Step) -> Step:
    candidates = _Candidates(builder, node.groups, node.level)
    # oniguruma/extended-groups.checker-level
    return lambda machine: then if any(candidates.spans(machine)) else None


STEP_MAKERS: StepMakers = {Capture: _capture, Call: _call, Recall: _recall, SetAtLevel: _set_at_level}
