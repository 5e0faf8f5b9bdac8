"""CharacterEscape: the escapes that stand for one character, in a class or out of it."""

from string import ascii_letters

from regexam.reference_engine.charset import MAX_CODE_POINT
from regexam.reference_engine.ecmascript.reader import Reader
from regexam.reference_engine.ecmascript.utf16 import LEADS, TRAILS, paired
from regexam.reference_engine.scanner import DIGITS, HEX_DIGITS, OCTAL_DIGITS, hexadecimal, octal

# ecmascript/escapes.control-escapes
_CONTROL_ESCAPES = {"f": "\f", "n": "\n", "r": "\r", "t": "\t", "v": "\v"}
_SYNTAX_CHARACTERS = frozenset("^$\\.*+?()[]{}|")
_LETTERS = frozenset(ascii_letters)
_CLASS_CONTROL_LETTERS = DIGITS | {"_"}


def read_character_escape(reader: Reader, start: int, *, in_class: bool) -> str:
    """From just after the backslash, which is at `start`."""
    if reader.peek() in OCTAL_DIGITS:
        return _octal(reader, start)
    match char := reader.next():
        case "":
            reader.fail("trailing-backslash", "the pattern ends with a backslash")
        case "c":
            return _control(reader, start, in_class)
        case "x":
            # ecmascript/escapes.hexadecimal
            found = _fixed_hexadecimal(reader, 2)
        case "u":
            found = read_unicode_escape(reader, unicode_mode=reader.unicode_mode)
        case _:
            found = _CONTROL_ESCAPES.get(char)
    return found or _identity(reader, char, start)


def _octal(reader: Reader, start: int) -> str:
    # ecmascript/escapes.nul
    is_nul = reader.sees("0") and reader.peek(1) not in DIGITS
    # ecmascript/annex-b.octal: a third digit only while the code stays below 256.
    digits = reader.take_run(OCTAL_DIGITS, 3 if reader.peek() < "4" else 2)
    reader.note("octal", start)
    if not (is_nul or reader.annex_allows("legacy-octal-escapes")):
        reader.fail("unknown-escape", "there are no octal escapes", start)
    return chr(octal(digits))


def _control(reader: Reader, start: int, in_class: bool) -> str:
    letter = reader.peek()
    if letter not in _LETTERS and not reader.annex_allows("lenient-control-escapes"):
        reader.fail("bad-control", r"\c needs an ASCII letter", start)
    # ecmascript/escapes.control-letter, ecmascript/annex-b.class-control
    if letter in _LETTERS or (in_class and letter in _CLASS_CONTROL_LETTERS):
        return chr(ord(reader.next()) % 32)
    # ecmascript/annex-b.backslash-before-c
    reader.position = start + 1
    reader.note("backslash-before-c", start)
    return "\\"


def _fixed_hexadecimal(reader: Reader, length: int) -> str | None:
    """Consumes nothing unless there are that many digits."""
    digits = reader.take_run(HEX_DIGITS, length)
    if len(digits) == length:
        return chr(hexadecimal(digits))
    reader.position -= len(digits)
    return None


def read_unicode_escape(reader: Reader, *, unicode_mode: bool) -> str | None:
    r"""RegExpUnicodeEscapeSequence, from just after `\u`. None if it is not one."""
    start = reader.position - len(r"\u")
    # ecmascript/escapes.braced-code
    if unicode_mode and reader.take("{"):
        digits = reader.take_run(HEX_DIGITS)
        if not (digits and reader.take("}")):
            reader.fail("malformed-code", r"\u{ needs hexadecimal digits and }", start)
        if hexadecimal(digits) > MAX_CODE_POINT:
            reader.fail("bad-code", "the code is above U+10FFFF", start)
        return chr(hexadecimal(digits))
    # ecmascript/escapes.four-digits
    char = _fixed_hexadecimal(reader, 4)
    after = reader.position
    # ecmascript/escapes.surrogate-pair
    if unicode_mode and char and ord(char) in LEADS and reader.take(r"\u"):
        trail = _fixed_hexadecimal(reader, 4)
        if trail and ord(trail) in TRAILS:
            reader.note("surrogate-pair-escape", start)
            return chr(paired(ord(char), ord(trail)))
        reader.position = after
    return char


def _identity(reader: Reader, char: str, start: int) -> str:
    # ecmascript/escapes.identity
    if char in _SYNTAX_CHARACTERS or char == "/":
        return char
    if char in _LETTERS or char in DIGITS:
        reader.note("escaped-digit" if char in DIGITS else "escaped-letter", start)
    # ecmascript/escapes.identity-in-bmp
    if not reader.unicode_mode and char not in (reader.unicode.binary("ID_Continue") or ()):
        return char
    # ecmascript/annex-b.identity, ecmascript/annex-b.k-without-names
    if not reader.annex_allows("any-identity-escape") or (char == "k" and reader.has_group_names):
        code = "malformed-code" if char in "xu" else "unknown-escape"
        reader.fail(code, "the escape is unknown or incomplete", start)
    return char
