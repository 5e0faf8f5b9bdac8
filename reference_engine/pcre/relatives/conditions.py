"""The kinds of condition that Perl, re and regex have (perl/groups, python/groups)."""

from regexam.reference_engine.pcre.references import take_identifier
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.scanner import decimal

_ASSERTIONS = ("?=", "?!", "?<=", "?<!", "*")


def check_condition(state: ParseState, engine: str) -> None:
    """After "(?(", rejects a kind of condition that the engine lacks. Consumes nothing."""
    start = state.position
    word = state.text[start : state.text.find(")", start)]
    is_number = word.isascii() and word.isdigit()
    if engine == "perl":
        if state.sees("?") and not state.sees(_ASSERTIONS):
            state.give_up("gap-odd-condition", "code, or a group that is no assertion, as a condition")
        number = word.removeprefix("R")
        is_numbered = number.isdigit() and (number[0] != "0" or word == "R0")
        exists = is_numbered or word in ("DEFINE", "R") or state.sees(("<", "'", "R&", *_ASSERTIONS))
    elif engine == "re":
        exists = is_number or word in state.names
        if not exists and any(char.isdecimal() for char in word):
            state.give_up("gap-odd-number", "every spelling of a number that int() takes")
        if exists and state.lookbehind_start is not None:
            _check_closed_before_lookbehind(state, decimal(word) if is_number else state.names[word][0])
    elif not (exists := state.sees(_ASSERTIONS)):
        exists = is_number or take_identifier(state) == word != ""
        state.position = start
        state.deferred.append(lambda: _check_group(state, decimal(word) if is_number else word))
    if not exists:
        state.fail("bad-condition", f"{engine} has no such condition")


def _check_closed_before_lookbehind(state: ParseState, number: int) -> None:
    group = state.groups.get(number)
    if group is None or group in state.open_groups or group.span[0] > (state.lookbehind_start or 0):
        state.fail("early-reference", f"group {number} is not closed before the lookbehind that tests it")


def _check_group(state: ParseState, group: int | str) -> None:
    """regex has no keyword but DEFINE, and notices a missing group only if a branch matches something."""
    if group != "DEFINE" and group not in state.names and group not in range(state.group_count + 1):
        state.give_up("gap-odd-condition", "a condition on a group that does not exist")
