"""Where extended mode ignores its layout even within an escape (python/quantifiers.layout)."""

from collections.abc import Callable
from string import ascii_letters, digits

from regexam.reference_engine.pcre.ignored import skip_layout
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.scanner import LAYOUT
from regexam.reference_engine.tree import Node, walk

_INSIDE_OPENERS = frozenset(ascii_letters + digits + "_?*+-^<=&({")
# The escapes that go on after their first character.
_LONG_ESCAPES = frozenset(digits + "gNpPuUx")
_LONGEST_ESCAPE = 200


def read_across_layout(state: ParseState, start: int, read: Callable[[ParseState, int], Node]) -> Node:
    """After a backslash in extended mode, reads an escape from a copy of the text without layout."""
    if state.peek() not in _LONG_ESCAPES or not state.dialect.on("layout-in-items"):
        return read(state, start)
    text, first = state.text, state.position
    kept, ends = _without_layout(state)
    # What follows the kept characters is left as it is: a character's name keeps its spaces.
    state.text, state.position = text[:first] + kept + text[ends[-1] :], first
    try:
        node = read(state, start)
    finally:
        state.text = text
    taken = state.position - first
    state.position = ends[min(taken, len(kept)) - 1] + max(taken - len(kept), 0)
    if state.position > first + taken:
        state.note("layout-in-escape", start)
        for code in ("back-reference", "octal"):
            if (code, start) in state.notes:
                state.note(code, start)
    for each in walk(node):
        each.span = state.since(start)
    return node


def _without_layout(state: ParseState) -> tuple[str, list[int]]:
    """The characters that an escape could take, and where each ends in the pattern."""
    notes = state.notes
    # Layout that turns out to lie beyond the escape may be no layout at all.
    state.notes = {}
    kept, ends = "", []
    while (
        not state.at_end()
        and len(kept) < _LONGEST_ESCAPE
        and kept != "N{"
        and not kept.endswith(("}", ">", "\\"))
    ):
        kept += state.next()
        ends.append(state.position)
        while skip_layout(state):
            pass
    state.notes = notes
    return kept, ends


def check_opener_is_whole(state: ParseState) -> None:
    """After a parenthesis in extended mode, gives up if layout interrupts the rest of the opener."""
    start = state.position
    state.take_run(_INSIDE_OPENERS)
    if state.peek() in LAYOUT and state.dialect.on("layout-in-items"):
        state.give_up("gap-split-opener", "white space within the opener of a group")
    state.position = start
