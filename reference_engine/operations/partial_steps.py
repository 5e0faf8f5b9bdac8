"""Steps that notice where more text could change what they do (pcre2partial, hard partial matching)."""

from collections.abc import Callable
from typing import Any, NamedTuple

from regexam.reference_engine import tree
from regexam.reference_engine.backtrack import STEP_MAKERS
from regexam.reference_engine.backtrack.builder import Builder, StepMaker, StepMakers
from regexam.reference_engine.backtrack.characters import first_set_span
from regexam.reference_engine.backtrack.machine import Machine, Step
from regexam.reference_engine.backtrack.repeats import repeat_stepwise
from regexam.reference_engine.tree import Node, Pattern, Place


class Hunger(NamedTuple):
    """How a step wants more text."""

    # Whether that is a partial match only once the attempt has inspected a character.
    needs_character: bool = False
    # The point that is open, if the manual can be read both ways, and whether the release stops there.
    doubt: str = ""
    stops: bool = True


_ALWAYS = Hunger()
_FOR_A_CHARACTER = Hunger(needs_character=True)
# pcre2/partial.in-vain
_FOR_AN_UNSET_GROUP = Hunger(needs_character=True, doubt="partial-in-vain")
_FOR_A_BARRED_DOLLAR = Hunger(doubt="partial-in-vain", stops=False)

_Test = Callable[[Machine], Hunger | None]
# Told of a step's hunger, it says whether the search ends there.
Stopper = Callable[[Machine, Hunger], bool]


def _rest_is(machine: Machine, text: str) -> bool:
    return machine.end - machine.position == len(text) and machine.subject.startswith(text, machine.position)


def _character(node: Node, pattern: Pattern) -> _Test:
    # pcre2/partial.runs-out
    return lambda machine: _FOR_A_CHARACTER if machine.position >= machine.end else None


def _character_or_crlf(node: Node, pattern: Pattern) -> _Test:
    at_end = _character(node, pattern)
    if isinstance(node, tree.NotNewline) and pattern.newlines != ("\r\n",):
        return at_end
    # pcre2/partial.half-of-crlf
    return lambda machine: _ALWAYS if _rest_is(machine, "\r") else at_end(machine)


def _segment(node: tree.Segment, pattern: Pattern) -> _Test:
    def test(machine: Machine) -> Hunger | None:
        if machine.position >= machine.end:
            return _FOR_A_CHARACTER
        # pcre2/partial.cluster
        end = node.end_from(machine.subject, machine.position)
        return _ALWAYS if end is not None and end >= machine.end else None

    return test


def _backreference(node: tree.Backreference, pattern: Pattern) -> _Test:
    partners = node.partners or (lambda char: char)

    def test(machine: Machine) -> Hunger | None:
        left = machine.end - machine.position
        if (span := first_set_span(machine, node.groups)) is None:
            return None if left else _FOR_AN_UNSET_GROUP
        if left >= span[1] - span[0]:
            return None
        # pcre2/partial.reference
        machine.spend(left // 16)
        wanted, found = machine.subject[span[0] : span[0] + left], machine.subject[machine.position :]
        agrees = all(b in partners(a) for a, b in zip(wanted, found, strict=False))
        return _FOR_A_CHARACTER if agrees else None

    return test


def _word_boundary(node: Node, pattern: Pattern) -> _Test:
    # pcre2/partial.assertions-at-end
    return lambda machine: _ALWAYS if machine.position >= machine.end else None


def _anchor(node: tree.Anchor, pattern: Pattern) -> _Test | None:
    # pcre2/partial.assertions-at-end, pcre2/partial.final-newline, pcre2/partial.half-of-crlf
    half = ("\r",) if pattern.newlines == ("\r\n",) else ()
    rests = {
        Place.SUBJECT_END: ("",),
        Place.LAST_LINE_END: ("",),
        Place.LINE_END: ("", *half),
        Place.SUBJECT_END_OR_FINAL_NEWLINE: ("", *half, *pattern.newlines),
        Place.LAST_LINE_END_OR_FINAL_NEWLINE: ("", *half, *pattern.newlines),
    }.get(node.place)
    if rests is None:
        return None
    if "noteol" in pattern.flags and node.place in (
        Place.LAST_LINE_END,
        Place.LAST_LINE_END_OR_FINAL_NEWLINE,
    ):
        return lambda machine: _FOR_A_BARRED_DOLLAR if _rest_is(machine, "") else None
    return lambda machine: _ALWAYS if any(_rest_is(machine, rest) for rest in rests) else None


_TESTS: dict[type[Node], Callable[[Any, Pattern], _Test | None]] = {
    tree.Literal: _character,
    tree.OneOf: _character,
    tree.CodeUnit: _character,
    tree.FoldedText: _character,
    tree.NotNewline: _character_or_crlf,
    tree.LineBreak: _character_or_crlf,
    tree.Segment: _segment,
    tree.Backreference: _backreference,
    tree.WordBoundary: _word_boundary,
    tree.Anchor: _anchor,
}


def step_makers(stops: Stopper) -> StepMakers:
    def make(builder: Builder, node: Node, then: Step) -> Step:
        step = STEP_MAKERS[type(node)](builder, node, then)
        if (test := _TESTS[type(node)](node, builder.pattern)) is None:
            return step

        def watch(machine: Machine) -> Step | None:
            if (hunger := test(machine)) and stops(machine, hunger):
                # pcre2/partial.hard
                machine.choices.clear()
                return None
            return step(machine)

        return watch

    watching: dict[type[Node], StepMaker] = dict.fromkeys(_TESTS, make)
    # A run taken in one step would not show that it met the end (pcre2/partial.greedy).
    return {**STEP_MAKERS, **watching, tree.Repeat: repeat_stepwise}
