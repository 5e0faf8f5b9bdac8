"""Many plain searches at a glance, for a fuzzer that wants to know only whether an engine agrees.

It runs the same steps, but begins no attempt that would fail at once for want of its first character.
It gives no open points. No verdict rests on it: where an engine differs, `search` is asked.
"""

from collections.abc import Sequence
from typing import Any

from regexam.reference_engine import tree
from regexam.reference_engine.backtrack.builder import Builder
from regexam.reference_engine.backtrack.characters import one_character_test
from regexam.reference_engine.backtrack.machine import Machine, Registers, Step, fail
from regexam.reference_engine.errors import LimitError
from regexam.reference_engine.program import Spans

# Exact types, since a family's own kinds of node may match in other ways.
_BRACKETS = frozenset({tree.Group, tree.Capture, tree.Atomic})
_CHARACTERS = frozenset({tree.Literal, tree.OneOf, tree.NotNewline})
_ZERO_WIDTH = frozenset({tree.Anchor, tree.WordBoundary, tree.Empty, tree.Keep})
_STARTS = (tree.Place.SUBJECT_START, tree.Place.FIRST_LINE_START)


def glance(
    builder: Builder, steps: tuple[Step, Step], subjects: Sequence[tuple[str, int]], budget: int
) -> list[Spans | None]:
    """For each subject and start, up to the first on which the search gives up."""
    first, retry = steps
    hopeful = _hopeful_characters(builder, subjects)
    if _is_anchored(builder.pattern.root):
        retry = fail
    elif hopeful is not None and first is retry:
        first = retry = _at_next_hopeful_place(hopeful, first)
    registers: Registers = (None,) * builder.register_count
    found: list[Spans | None] = []
    machine = Machine("", 0, registers, budget)
    try:
        for subject in subjects:
            if hopeful is not None and hopeful.isdisjoint(subject[0]):
                found.append(None)
            else:
                machine.start_afresh(subject[0], subject[1], registers, budget)
                machine.run(first, retry)
                found.append(machine.result)
    except LimitError:
        pass
    return found


def _hopeful_characters(builder: Builder, subjects: Sequence[tuple[str, int]]) -> set[str] | None:
    """Those with which a match can begin, if it must begin with one."""
    firsts: list[tree.Node] = []
    if _may_take_nothing(builder.pattern.root, firsts) is not False:
        return None
    hopeful: set[str] = set()
    present = None
    for node in firsts:
        if isinstance(node, tree.Literal):
            hopeful.update(node.spellings)
        elif (test := one_character_test(builder, node)) is not None:
            present = present or set("".join([subject[0] for subject in subjects]))
            hopeful.update(filter(test.__getitem__, present))
        else:
            return None
    return hopeful


def _may_take_nothing(node: Any, firsts: list[tree.Node]) -> bool | None:
    """Adds to `firsts` whatever could take the first character.

    It is None if unknown, and also if there are several ways to take nothing: trying them all might stall
    an engine, and that is found out only by running out of steps.
    """
    kind = type(node)
    if kind in _CHARACTERS:
        firsts.append(node)
        return False
    if kind is tree.Sequence:
        for item in node.items:
            if not (passes := _may_take_nothing(item, firsts)):
                return passes
        return True
    if kind in _BRACKETS:
        return _may_take_nothing(node.body, firsts)
    if kind is tree.Repeat:
        return not node.minimum if _may_take_nothing(node.body, firsts) is False else None
    if kind is tree.Alternation:
        ways = [_may_take_nothing(branch, firsts) for branch in node.branches]
        return None if None in ways or ways.count(True) > 1 else True in ways
    return True if kind in _ZERO_WIDTH else None


def _is_anchored(node: Any) -> bool:
    if type(node) is tree.Sequence and node.items:
        node = node.items[0]
    return type(node) is tree.Anchor and node.place in _STARTS


def _at_next_hopeful_place(hopeful: set[str], attempt: Step) -> Step:
    def step(machine: Machine) -> Step | None:
        subject, position, end = machine.subject, machine.position, machine.end
        while position < end:
            if subject[position] in hopeful:
                machine.position = position
                return attempt(machine)
            position += 1
        return None

    return step
