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
            # gregex/simple-assertions.subject-start
            return lambda m: m.position == 0
        case Place.SUBJECT_END:
            # gregex/simple-assertions.subject-end
            return lambda m: m.position == m.end
        case Place.SUBJECT_END_OR_FINAL_NEWLINE:
            # gregex/simple-assertions.subject-end-or-final-newline
            return at_end_or_final_newline
        case Place.SEARCH_START:
            # gregex/simple-assertions.search-start
            behind = "search_start_is_one_back" in pattern.flags
            return lambda m: m.position == m.start - behind
        case Place.FIRST_LINE_START:
            # gregex/circumflex-and-dollar.circumflex-at-start
            return lambda m: begins_line and m.position == 0
        case Place.LINE_START:
            # gregex/circumflex-and-dollar.multiline-circumflex-final-newline
            return lambda m: at_line_start(m) and not 0 < m.position == m.end
        case Place.LINE_START_EVEN_AT_END:
            # As before PCRE 7.0 (pcre2/newlines.final-circumflex).
            return at_line_start
        case Place.LAST_LINE_END:
            # gregex/circumflex-and-dollar.dollar-endonly
            return lambda m: ends_line and m.position == m.end
        case Place.LAST_LINE_END_OR_FINAL_NEWLINE:
            # gregex/circumflex-and-dollar.dollar-before-final-newline
            return lambda m: ends_line and at_end_or_final_newline(m)
        case Place.LINE_END:
            # gregex/circumflex-and-dollar.multiline-dollar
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
        # gregex/simple-assertions.boundary-between-characters, gregex/simple-assertions.boundary-at-ends
        before = position > 0 and is_word[subject[position - 1]]
        after = position < machine.end and is_word[subject[position]]
        return then if (before, after) in sides else None

    return word_boundary


def _keep(builder: Builder, node: Keep, then: Step) -> Step:
    def keep(machine: Machine) -> Step:
        # pcre2/escapes.keep
        machine.set_register(0, machine.position)
        return then

    return keep


STEP_MAKERS: StepMakers = {Anchor: _anchor, WordBoundary: _word_boundary, Keep: _keep}
