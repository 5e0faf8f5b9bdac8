"""In extended mode regex ignores layout even within an item, which its manual does not mention."""

from string import ascii_letters, digits

from regexam.reference_engine.pcre.state import ParseState

_LAYOUT = frozenset(" \t\n\v\f\r#")
_INSIDE_ITEMS = frozenset(ascii_letters + digits + "_?*+-^<=&({")
_LOOKAROUND = ("?=", "?<=")


def check_unsplit(state: ParseState) -> None:
    """Gives up if layout interrupts the rest of an escape, or of a group's opener."""
    if "extended" in state.options:
        start = state.position
        head = state.take_run(_INSIDE_ITEMS)
        if state.peek() in _LAYOUT and not head.startswith(_LOOKAROUND):
            state.give_up("gap-split-item", "white space within an escape or the start of a group")
        state.position = start
