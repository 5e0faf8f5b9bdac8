"""Appendix A-4: a pass that consumes nothing ends its loop, unless it changed a capture."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from regexam.reference_engine.backtrack.builder import Builder
from regexam.reference_engine.backtrack.groups import forget_choices, remember_choices
from regexam.reference_engine.backtrack.machine import Machine, Registers, Step
from regexam.reference_engine.backtrack.repeats import repeat
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.oniguruma.nodes import FoldingClass
from regexam.reference_engine.oniguruma.reader import GroupReference
from regexam.reference_engine.oniguruma.recursion import reachable
from regexam.reference_engine.oniguruma.widths import Widths, groups_of, refusing_long_chains
from regexam.reference_engine.tree import (
    Alternation,
    Capture,
    Greed,
    Literal,
    Look,
    Node,
    NotNewline,
    OneOf,
    Pattern,
    Repeat,
    walk,
)

# The document speaks only of infinite loops. Engines write short counted ones out in full, with no
# check between the copies, so their answer depends on the size of the body.
EMPTY_COUNTED_PASS = "empty-counted-pass"


@dataclass(frozen=True)
class Loops:
    """For each loop whose body can match nothing, the groups that keep it going if they change."""

    watched: dict[Repeat, tuple[int, ...]] = field(default_factory=dict)
    # Whether an empty pass that only moves an empty capture fails, instead of ending the loop.
    moved_capture_fails: bool = False
    checks_counted_passes: bool = True
    checks_first_pass_of_plus: bool = False

    def read_otherwise(self) -> Loops:
        return replace(
            self,
            checks_counted_passes=not self.checks_counted_passes,
            checks_first_pass_of_plus=not self.checks_first_pass_of_plus,
        )

    def step(self, builder: Builder, node: Repeat, then: Step) -> Step:
        # The shared step would take a FoldingClass for one character.
        if node not in self.watched and not isinstance(node.body, FoldingClass):
            return repeat(builder, node, then)
        # oniguruma/quantifiers.possessive-is-atomic
        if node.greed is Greed.POSSESSIVE:
            return remember_choices(node, self._loop(builder, node, forget_choices(then)))
        return self._loop(builder, node, then)

    def _loop(self, builder: Builder, node: Repeat, then: Step) -> Step:
        minimum, maximum, lazy, watched = (
            node.minimum,
            node.maximum,
            node.greed is Greed.LAZY,
            self.watched.get(node, ()),
        )
        is_plus = (minimum, maximum) == (1, None)
        checks_counted = self.checks_first_pass_of_plus if is_plus else self.checks_counted_passes

        def begin_pass(machine: Machine, done: int) -> Step:
            if done == maximum:
                return then
            frames = (node, (done + 1, machine.position, machine.registers), machine.frames)
            if done >= minimum and lazy:
                machine.choices.append((body, machine.position, machine.registers, frames, machine.end))
                return then
            if done >= minimum:
                machine.on_failure(then)
            machine.frames = frames
            return body

        def end_pass(machine: Machine) -> Step | None:
            _, (done, began, before), machine.frames = machine.frames
            if began != machine.position:
                return begin_pass(machine, done)
            # oniguruma-later/repeats.empty-pass-in-counted-loop
            if maximum is not None or done <= minimum:
                machine.leave_open(EMPTY_COUNTED_PASS)
                # ruby/differences.empty-passes
                if not checks_counted:
                    return begin_pass(machine, done)
            # oniguruma/gnu-differences.empty-pass-stops, oniguruma/gnu-differences.empty-pass-captures
            for was, now in _changes(watched, before, machine.registers):
                if was is None or was[0] != was[1] or now[0] != now[1]:
                    return begin_pass(machine, done)
            if self.moved_capture_fails and any(_changes(watched, before, machine.registers)):
                return None
            return then

        body = builder.step(node.body, builder.end_of_iteration(node, watched, end_pass))
        return lambda machine: begin_pass(machine, 0)


def _changes(groups: tuple[int, ...], before: Registers, after: Registers) -> Iterator[Registers]:
    return ((before[group], after[group]) for group in groups if before[group] != after[group])


def plan_loops(pattern: Pattern, dialect: Dialect) -> Loops:
    repeats = [
        node
        for node in walk(pattern.root)
        if isinstance(node, Repeat) and not isinstance(node.body, Literal | OneOf | NotNewline)
    ]
    if not repeats:
        return Loops()
    widths = Widths(groups_of(pattern.root))
    with refusing_long_chains():
        loops = [node for node in repeats if node.maximum != 0 and widths.of(node.body).least == 0]
    inside = {
        loop: {node.number for node in reachable([loop.body], widths.groups) if isinstance(node, Capture)}
        for loop in loops
    }
    # oniguruma-later/repeats.watched-groups
    watches_all = any(inside.values()) and dialect.choice("empty-pass-watches") == "all-groups"
    if watches_all:
        revisited = _revisited(pattern.root)
        watched = {loop: tuple(groups & revisited) for loop, groups in inside.items()}
    else:
        watched = _referred_to(pattern.root, loops)
    is_counted = any(loop.minimum > 1 or (loop.maximum or 0) > 1 for loop in loops)
    return Loops(watched, watches_all, not is_counted or dialect.on("empty-pass-ends-counted-loop"))


def _references(root: Node) -> list[GroupReference]:
    return [node for node in walk(root) if isinstance(node, GroupReference)]


def _referred_to(root: Node, loops: list[Repeat]) -> dict[Repeat, tuple[int, ...]]:
    """The innermost loop round a group watches it, if anything but that loop's first item refers to it."""
    references = _references(root)
    if not references:
        return dict.fromkeys(loops, ())
    innermost = {node.number: loop for loop in loops for node in walk(loop) if isinstance(node, Capture)}
    watched = {}
    for loop in loops:
        first = next(node for node in walk(loop) if not node.children())
        groups = {group for node in references if node is not first for group in node.groups}
        watched[loop] = tuple(group for group in groups if innermost.get(group) is loop)
    return watched


def _revisited(root: Node) -> set[int]:
    """The groups that are referred to or that a match may pass by; every pass sets the others alike."""
    numbers = {group for node in _references(root) for group in node.groups}
    pending = [root]
    while pending:
        node = pending.pop()
        varies = isinstance(node, Repeat) and node.minimum != node.maximum
        if varies or isinstance(node, Alternation) or (isinstance(node, Look) and node.negated):
            numbers.update(inner.number for inner in walk(node) if isinstance(inner, Capture))
        else:
            pending += node.children()
    return numbers
