"""The backslash sequences in which Perl differs from PCRE (perl/escapes)."""

from regexam.reference_engine.charset import CharSet
from regexam.reference_engine.pcre import escapes
from regexam.reference_engine.pcre.character_names import code_by_exact_name
from regexam.reference_engine.pcre.quantifiers import sees_bounds
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.scanner import HEX_DIGITS, OCTAL_DIGITS
from regexam.reference_engine.tree import Node

_BRACED = {"x{": (HEX_DIGITS, 16), "o{": (OCTAL_DIGITS, 8), "N{": (HEX_DIGITS, 16)}
_STRICT_LETTERS = "abdDefhHnpPrsStvVwW"
_LARGEST_CODE = 2**63 - 1


def read_escape(state: ParseState, start: int) -> Node:
    """Reads the letter or digits after a backslash, outside a class."""
    letter = state.peek()
    if state.sees(("b{", "B{")):
        state.give_up("gap-typed-boundary", r"\b{...}")
    if letter == "C":
        state.fail("unknown-escape", r"Perl no longer has \C", start)
    if letter == "G" and start > 0:
        state.leave_open("late-search-start")
    is_repeated = letter in "KN" and sees_bounds(state, ahead=1)
    if letter == "K" and is_repeated:
        state.give_up("gap-odd-repeat", r"a repeated \K")
    code = None if is_repeated else _read_code(state, may_be_reference=True)
    node = escapes.read_escape(state, start) if code is None else escapes.literal(state, code, start)
    if state.position == start + 2 and letter.isalpha() and state.sees("{") and not sees_bounds(state):
        state.fail("brace-after-escape", "after a backslash and a letter, a literal { must be escaped")
    return node


def read_class_escape(state: ParseState) -> int | CharSet:
    if "strict" in state.options and not state.sees((*_STRICT_LETTERS, *_BRACED)):
        state.give_up("gap-strict-class", "Perl's strict rules for escapes")
    code = _read_code(state, may_be_reference=False)
    return escapes.read_class_escape(state) if code is None else code


def _read_code(state: ParseState, may_be_reference: bool) -> int | None:
    """Reads the escapes that may give a code above 255, which Perl allows in bytes mode too."""
    if state.sees("c{"):
        state.fail("bad-control", r"\c cannot be followed by {")
    digits = state.text[state.position : state.position + 3]
    if len(digits) == 3 and OCTAL_DIGITS.issuperset(digits) and digits >= "400":
        if may_be_reference and int(digits) <= state.last_group:
            return None
        code = int(state.take_run(OCTAL_DIGITS, 3), 8)
        state.note("octal", state.position - 4)
    elif opener := next(filter(state.take, _BRACED), None):
        code = _read_braced(state, opener)
    else:
        return None
    if code > 0xFF:
        state.need_unicode()
    return code


def _read_braced(state: ParseState, opener: str) -> int:
    start = state.position
    text = state.take_until("}", "malformed-code", f"missing }} after \\{opener}").strip(" \t")
    if opener == "N{":
        state.need_unicode()
        if not text.startswith("U+"):
            return code_by_exact_name(state, text, start)
        text = text.removeprefix("U+")
    allowed, base = _BRACED[opener]
    if not text or not allowed.issuperset(text) or int(text, base) > _LARGEST_CODE:
        state.give_up("gap-odd-code", "anything but a plain number in an escape's braces")
    return int(text, base)
