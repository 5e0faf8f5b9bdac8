"""Steps that test the position and consume nothing."""

from __future__ import annotations

from collections.abc import Callable

from regexam.reference_engine.backtrack.builder import Builder, StepMakers
from regexam.reference_engine.backtrack.characters import Membership
from regexam.reference_engine.backtrack.machine import Machine, Step
from regexam.reference_engine.tree import Anchor, Edge, Keep, Pattern, Place, WordBoundary


def _place_test(place: Place, pattern: Pattern) -> Callable[[Machine], bool]:
    newlines = pattern.newlines
    splits_crlf = "\r\n" in newlines and "\r" in newlines
    begins_line = "notbol" not in pattern.flags
    ends_line = "noteol" not in pattern.flags

    def at_end_or_final_newline(m: Machine) -> bool:
        left = m.end - m.position
        return left == 0 or (left <= 2 and m.subject[m.position : m.end] in newlines)

    def at_line_start(m: Machine) -> bool:
        if splits_crlf and m.position and m.subject.startswith("\r\n", m.position - 1):
            # pcre2pattern says that CR LF "is preferred", which only the start optimisations heed.
            m.leave_open("circumflex-inside-crlf")
        return m.subject.endswith(newlines, 0, m.position) if m.position else begins_line

    match place:
        case Place.SUBJECT_START:
            return lambda m: m.position == 0
        case Place.SUBJECT_END:
            return lambda m: m.position == m.end
        case Place.SUBJECT_END_OR_FINAL_NEWLINE:
            return at_end_or_final_newline
        case Place.SEARCH_START:
            return lambda m: m.position == m.start
        case Place.FIRST_LINE_START:
            return lambda m: begins_line and m.position == 0
        case Place.LINE_START:
            return lambda m: at_line_start(m) and not 0 < m.position == m.end
        case Place.LINE_START_EVEN_AT_END:
            return at_line_start
        case Place.LAST_LINE_END:
            return lambda m: ends_line and m.position == m.end
        case Place.LAST_LINE_END_OR_FINAL_NEWLINE:
            return lambda m: ends_line and at_end_or_final_newline(m)
        case Place.LINE_END:
            return lambda m: (
                m.subject.startswith(newlines, m.position, m.end) if m.position < m.end else ends_line
            )


def _anchor(builder: Builder, node: Anchor, then: Step) -> Step:
    holds = _place_test(node.place, builder.pattern)
    return lambda machine: then if holds(machine) else None


# (a word character comes before, one comes after)
_SIDES = {
    Edge.EITHER: {(False, True), (True, False)},
    Edge.NEITHER: {(False, False), (True, True)},
    Edge.START: {(False, True)},
    Edge.END: {(True, False)},
}


def _word_boundary(builder: Builder, node: WordBoundary, then: Step) -> Step:
    is_word = Membership(node.word)
    sides = _SIDES[node.edge]

    def word_boundary(machine: Machine) -> Step | None:
        subject, position = machine.subject, machine.position
        before = position > 0 and is_word[subject[position - 1]]
        after = position < machine.end and is_word[subject[position]]
        return then if (before, after) in sides else None

    return word_boundary


def _keep(builder: Builder, node: Keep, then: Step) -> Step:
    def keep(machine: Machine) -> Step:
        machine.set_register(0, machine.position)
        return then

    return keep


STEP_MAKERS: StepMakers = {Anchor: _anchor, WordBoundary: _word_boundary, Keep: _keep}
