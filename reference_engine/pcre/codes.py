"""Escapes that stand for one character, in a class or out of it (gregex, "Non-printing characters")."""

from string import ascii_letters, digits

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import MAX_CODE_POINT
from regexam.reference_engine.pcre.character_names import code_by_exact_name, code_by_name_in_any_case
from regexam.reference_engine.pcre.quantifiers import sees_bounds
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.scanner import HEX_DIGITS, OCTAL_DIGITS, hexadecimal, octal

# Perl gives these a meaning, so a release that lacks one refuses it.
_PERL_ESCAPES = frozenset("lLuUNpPX")
_LARGEST_UTF8_VALUE = 0x7FFFFFFF
_LARGEST_LENIENT_CODE = 2**63 - 1
_NAME_CHARACTERS = frozenset(ascii_letters + digits + " -")


def meaningless_letter(state: ParseState, letter: str) -> int:
    """A backslash before a letter to which the dialect gives no meaning (gregex/backslash)."""
    start = state.position - 2
    # pcre2/escapes.case-changing
    if letter in _PERL_ESCAPES and state.dialect.on("missing-perl-escapes-are-errors"):
        state.fail("unknown-escape", f"\\{letter} is not supported here", start)
    # pcre2/escapes.unknown, gregex/option-setting.extra
    if "extra" in state.options or state.dialect.on("unknown-escapes-are-errors"):
        state.fail("unknown-escape", f"unknown escape \\{letter}", start)
    return plain_letter(state, letter)


def plain_letter(state: ParseState, letter: str) -> int:
    state.note("escaped-letter", state.position - 2)
    return ord(letter)


def goes_by_length(state: ParseState) -> bool:
    """python/escapes.codes"""
    return state.dialect.on("digit-escapes-go-by-length")


def read_octal(state: ParseState, first: str) -> int:
    """Digits that are no back reference. The `first` has been read."""
    start = state.position - 2
    # pcre2/character-codes.eight-and-nine
    if first in "89":
        if goes_by_length(state):
            state.fail("unknown-escape", f"unknown escape \\{first}", start)
        state.note("escaped-digit", start)
        if state.dialect.choice("backslash-eight") != "nul":
            return ord(first)
        # No octal digit follows the backslash, so the value is zero and the digit stands for itself.
        state.position -= 1
        return 0
    # gregex/non-printing.three-octal-digits-at-most
    code = octal(first + state.take_run(OCTAL_DIGITS, 2))
    state.note("octal", start)
    if code > 0xFF and state.dialect.on("octal-above-377-is-error"):
        state.fail("bad-code", r"an octal escape cannot exceed \377", start)
    if code > 0xFF and state.dialect.on("octal-keeps-low-byte"):
        return code & 0xFF
    return _checked(state, code)


def read_control(state: ParseState, letter: str) -> int:
    char = state.next()
    if not char:
        state.fail("trailing-backslash", r"the pattern ends with \c")
    # perl/escapes.rejected
    if char == "{" and state.dialect.on("control-brace-is-error"):
        state.fail("bad-control", r"\c cannot be followed by {", state.position - 1)
    # pcre2/character-codes.control
    if not " " <= char <= "~":
        allowed = state.dialect.choice("control-escape-takes")
        if allowed == "printable-ascii" or (allowed == "ascii" and not char.isascii()):
            state.fail(
                "bad-control", rf"\c must be followed by {allowed.replace('-', ' ')}", state.position - 1
            )
        if state.utf and not char.isascii():
            state.leave_open("wide-control")
    # gregex/non-printing.control-upper-cases, gregex/non-printing.control-flips-bit
    return ord(ascii.upper(char)) ^ 0x40


def read_hex(state: ParseState, letter: str) -> int:
    braces = state.dialect.choice("hex-braces") if state.sees("{") else "never"
    # gregex/non-printing.hex-braces, gregex/non-printing.hex-braces-bad-digit
    if braces == "always" or (braces == "in-text-mode" and state.utf):
        start = state.position
        state.position += 1
        if not state.dialect.on("bad-hex-braces-are-literal"):
            return _read_braced(state, letter)
        digits = state.take_run(HEX_DIGITS)
        if state.take("}"):
            if len(digits) > 8 and state.dialect.on("hex-braces-take-eight-digits"):
                state.fail("malformed-code", r"\x{} has more than eight digits", start)
            return _checked(state, hexadecimal(digits))
        state.position = start
    # gregex/non-printing.hex-two-digits-at-most, pcre2/character-codes.hex-digits
    digits = state.take_run(HEX_DIGITS, 2)
    if len(digits) < 2 and state.dialect.on("hex-needs-two-digits"):
        state.fail("malformed-code", r"\x needs two hexadecimal digits")
    if not digits and state.dialect.on("hex-needs-digits"):
        state.fail("malformed-code", r"missing digits after \x")
    return hexadecimal(digits)


def read_braced_octal(state: ParseState, letter: str) -> int:
    """pcre2/character-codes.octal-braces"""
    state.expect("{", "malformed-code", r"missing { after \o")
    return _read_braced(state, letter)


def read_fixed_code(state: ParseState, letter: str) -> int | None:
    r"""\uHHHH or \UHHHHHHHH (python/escapes.codes). A surrogate is allowed."""
    if _lacks_unicode_escapes(state):
        return None
    length = 4 if letter == "u" else 8
    digits = state.take_run(HEX_DIGITS, length)
    if len(digits) < length:
        state.fail("malformed-code", f"\\{letter} needs {length} hexadecimal digits")
    if hexadecimal(digits) > MAX_CODE_POINT:
        state.fail("bad-code", "the code is not that of a Unicode character")
    return _in_mode(state, hexadecimal(digits))


def _lacks_unicode_escapes(state: ParseState) -> bool:
    return not state.utf and state.dialect.on("unicode-escapes-need-text-mode")


def read_code_point(state: ParseState, letter: str) -> int | None:
    r"""\N{U+...}"""
    start = state.position
    if state.take("{"):
        state.skip_blanks_in_braces()
        # pcre2/character-codes.code-point
        if state.take("U+") and state.dialect.on("escape-code-point"):
            if not (state.utf or _allows_large_bytes(state)):
                state.fail("bad-code", r"\N{U+...} needs UTF mode")
            state.need_unicode()
            return _read_braced(state, letter)
    state.position = start
    return None


def read_named_character(state: ParseState, letter: str) -> int | None:
    r"""\N{name} (perl/escapes.names, python/escapes.names)"""
    start = state.position
    spelling = state.dialect.choice("character-names") if state.sees("{") else "none"
    if spelling == "none" or _lacks_unicode_escapes(state):
        return None
    if spelling == "exact":
        if sees_bounds(state):
            return None
        state.position += 1
        name = state.take_until("}", "unknown-character-name", r"missing } after \N{").strip(" \t")
        state.need_unicode()
        return _in_mode(state, code_by_exact_name(state, name, start))
    state.position += 1
    name = state.take_run(_NAME_CHARACTERS)
    if state.take("}"):
        return _in_mode(state, code_by_name_in_any_case(state, name, start))
    state.position = start
    return None


def _read_braced(state: ParseState, letter: str) -> int:
    r"""What follows \x{, \o{ or \N{U+."""
    allowed, value_of = (OCTAL_DIGITS, octal) if letter == "o" else (HEX_DIGITS, hexadecimal)
    if state.dialect.on("braced-codes-are-lenient"):
        code = value_of(_read_lenient_digits(state, letter, allowed))
        if code > _LARGEST_LENIENT_CODE:
            state.fail("bad-code", "the code does not fit in 63 bits")
        return _in_mode(state, code)
    state.skip_blanks_in_braces()
    digits = state.take_run(allowed)
    state.skip_blanks_in_braces()
    if not digits or not state.take("}"):
        state.fail("malformed-code", "expected digits and then }")
    return _checked(state, value_of(digits))


def _read_lenient_digits(state: ParseState, letter: str, allowed: frozenset[str]) -> str:
    r"""perl/escapes.lenient-codes. Only \x{} may be empty, and \N{U+...} must be all digits."""
    text = state.take_until("}", "malformed-code", f"missing }} after \\{letter}{{").rstrip(" \t")
    text = text if letter == "N" else text.lstrip(" \t")
    end = 0
    while text[end : end + 1] in allowed or (
        text.startswith("_", end) and text[end + 1 : end + 2] in allowed
    ):
        end += 1
    if letter == "N" and end and text.startswith(".", end):
        state.give_up("gap-named-sequence", "a sequence of codes")
    if (letter != "x" and not text) or (letter == "N" and (end < len(text) or text.startswith("_"))):
        state.fail("malformed-code", "expected digits and then }")
    return text[:end].replace("_", "")


def _allows_large_bytes(state: ParseState) -> bool:
    """perl/escapes.large-codes"""
    return state.dialect.on("large-codes-in-bytes")


def _in_mode(state: ParseState, code: int) -> int:
    if code > 0xFF and not state.utf:
        if not _allows_large_bytes(state):
            state.fail("bad-code", "in bytes mode a character code cannot exceed 255")
        state.need_unicode()
    return code


def _checked(state: ParseState, code: int) -> int:
    """pcre2/character-codes.code-limits"""
    is_character = _in_mode(state, code) <= MAX_CODE_POINT and not 0xD800 <= code <= 0xDFFF
    if code > _LARGEST_UTF8_VALUE or (not is_character and state.dialect.on("codes-must-be-characters")):
        state.fail("bad-code", "the code is not that of a Unicode character")
    return code
