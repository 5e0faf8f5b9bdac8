"""Escapes that stand for one character, in a class or out of it (gregex, "Non-printing characters")."""

from regexam.reference_engine.charset import MAX_CODE_POINT
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.scanner import HEX_DIGITS, OCTAL_DIGITS

_NAMED = {"a": 0x07, "e": 0x1B, "f": 0x0C, "n": 0x0A, "r": 0x0D, "t": 0x09}
# Perl gives these a meaning, so a release that lacks one refuses it.
_PERL_ESCAPES = frozenset("lLuUNpPX")
_LARGEST_UTF8_VALUE = 0x7FFFFFFF


def read_character_code(state: ParseState, letter: str) -> int | None:
    """The code of the escape whose first character, `letter`, was just read; None if it is no such escape."""
    if not letter:
        state.fail("trailing-backslash", "the pattern ends with a backslash")
    if not (letter.isascii() and letter.isalnum()):
        return ord(letter)
    if letter.isdigit():
        return _read_octal(state, letter)
    match letter:
        case "c":
            return _read_control(state)
        case "x":
            return _read_hex(state)
        case "o" if state.dialect.on("octal-braces"):
            state.expect("{", "malformed-code", r"missing { after \o")
            return _read_braced(state, OCTAL_DIGITS, 8)
        case "N" if state.sees("{"):
            return _read_code_point(state)
    return _NAMED.get(letter)


def meaningless_letter(state: ParseState, letter: str) -> int:
    """A backslash before a letter to which the dialect gives no meaning."""
    if letter in _PERL_ESCAPES and state.dialect.on("missing-perl-escapes-are-errors"):
        state.fail("unknown-escape", f"\\{letter} is not supported here", state.position - 2)
    if "extra" in state.options or state.dialect.on("unknown-escapes-are-errors"):
        state.fail("unknown-escape", f"unknown escape \\{letter}", state.position - 2)
    state.note("escaped-letter", state.position - 2)
    return ord(letter)


def _read_octal(state: ParseState, first: str) -> int:
    start = state.position - 2
    if first in "89":
        state.note("escaped-digit", start)
        if state.dialect.choice("backslash-eight") != "nul":
            return ord(first)
        # No octal digit follows the backslash, so the value is zero and the digit stands for itself.
        state.position -= 1
        return 0
    code = int(first + state.take_run(OCTAL_DIGITS, 2), 8)
    state.note("octal", start)
    if code > 0xFF and state.dialect.on("octal-keeps-low-byte"):
        return code & 0xFF
    return _checked(state, code)


def _read_control(state: ParseState) -> int:
    char = state.next()
    if not char:
        state.fail("trailing-backslash", r"the pattern ends with \c")
    if not " " <= char <= "~":
        allowed = state.dialect.choice("control-escape-takes")
        if allowed == "printable-ascii" or (allowed == "ascii" and not char.isascii()):
            state.fail(
                "bad-control", rf"\c must be followed by {allowed.replace('-', ' ')}", state.position - 1
            )
        if state.utf and not char.isascii():
            state.leave_open("wide-control")
    return ord(char.upper() if char.isascii() else char) ^ 0x40


def _read_hex(state: ParseState) -> int:
    if state.sees("{") and state.dialect.choice("hex-braces") in (
        "always",
        "in-text-mode" if state.utf else "",
    ):
        start = state.position
        state.position += 1
        if not state.dialect.on("bad-hex-braces-are-literal"):
            return _read_braced(state, HEX_DIGITS, 16)
        digits = state.take_run(HEX_DIGITS)
        if state.take("}"):
            if len(digits) > 8 and state.dialect.on("hex-braces-take-eight-digits"):
                state.fail("malformed-code", r"\x{} has more than eight digits", start)
            return _checked(state, int(digits or "0", 16))
        state.position = start
    digits = state.take_run(HEX_DIGITS, 2)
    if not digits and state.dialect.on("hex-needs-digits"):
        state.fail("malformed-code", r"missing digits after \x")
    return int(digits or "0", 16)


def _read_code_point(state: ParseState) -> int | None:
    start = state.position
    state.position += 1
    state.skip_blanks_in_braces()
    if not state.take("U+") or not state.dialect.on("escape-code-point"):
        state.position = start
        return None
    if not state.utf:
        state.fail("bad-code", r"\N{U+...} needs UTF mode")
    return _read_braced(state, HEX_DIGITS, 16)


def _read_braced(state: ParseState, allowed: frozenset[str], base: int) -> int:
    state.skip_blanks_in_braces()
    digits = state.take_run(allowed)
    state.skip_blanks_in_braces()
    if not digits or not state.take("}"):
        state.fail("malformed-code", "expected digits and then }")
    return _checked(state, int(digits, base))


def _checked(state: ParseState, code: int) -> int:
    if code <= 0xFF:
        return code
    if not state.utf:
        state.fail("bad-code", "in bytes mode a character code cannot exceed 255")
    is_character = code <= MAX_CODE_POINT and not 0xD800 <= code <= 0xDFFF
    if code > _LARGEST_UTF8_VALUE or (not is_character and state.dialect.on("codes-must-be-characters")):
        state.fail("bad-code", "the code is not that of a Unicode character")
    return code
