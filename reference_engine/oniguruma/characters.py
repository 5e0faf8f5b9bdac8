"""Section 2: the escapes that stand for characters, inside a class and out."""

from typing import NamedTuple

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import MAX_CODE_POINT
from regexam.reference_engine.oniguruma.reader import Reader
from regexam.reference_engine.scanner import DIGITS, HEX_DIGITS, OCTAL_DIGITS, hexadecimal, octal

_NAMED = {"t": 0x09, "v": 0x0B, "n": 0x0A, "r": 0x0D, "b": 0x08, "f": 0x0C, "a": 0x07, "e": 0x1B}
# The digits of each base, and the most that one code point may have.
_BASES = {16: (HEX_DIGITS, 8), 8: (OCTAL_DIGITS, 11)}
_DIVIDERS = frozenset(" \n")
_SURROGATES = range(0xD800, 0xE000)
# Stands between two code points of a sequence that form a range.
THROUGH = -1


class StrayByte(NamedTuple):
    """A byte above 0x7F that can begin no UTF-8 character."""

    value: int


def parse_characters(reader: Reader, *, in_class: bool) -> list[int] | StrayByte:
    """The code points of the escape whose backslash has been read. They may lie beyond Unicode."""
    start = reader.position - 1
    if (byte := _byte(reader, in_class)) is not None:
        return _encoded_character(reader, byte, start, in_class)
    letter = reader.peek()
    if letter in ("x", "o", "u") and not reader.lacks(letter):
        reader.next()
        codes = _unicode_escape(reader) if letter == "u" else _braced(reader, letter, in_class)
    else:
        codes = [_single(reader)]
    codes = codes or [ord(letter)]
    if codes == [ord(letter)] and reader.position == start + 2 and letter in ascii.CLASSES["alnum"]:
        reader.note("escaped-digit" if letter in DIGITS else "escaped-letter", start)
    return codes


def _single(reader: Reader) -> int:
    """A named, control or meta character, or else the character itself."""
    prefixes = []
    while (letter := reader.next()) in ("c", "C", "M") and not reader.lacks(letter):
        if letter != "c":
            reader.expect("-", "bad-control", f"\\{letter} needs a hyphen and a character")
        prefixes.append(letter)
        if not reader.take("\\"):
            letter = reader.next()
            if letter == "?" and prefixes[-1] != "M" and reader.dialect.on("control-question-mark-is-delete"):
                letter = "\x7f"
                prefixes.pop()
            break
    else:
        if prefixes:
            reader.leave_open("control-of-escape")
        if letter in _NAMED and not reader.lacks(letter):
            letter = chr(_NAMED[letter])
    if not letter:
        reader.fail("trailing-backslash", "pattern ends inside an escape")
    code = ord(letter)
    # oniguruma/characters.control, oniguruma/characters.meta, oniguruma/characters.meta-control
    for prefix in reversed(prefixes):
        code = code & 0xFF | 0x80 if prefix == "M" else code & 0x9F
    return code


def _byte(reader: Reader, in_class: bool) -> int | None:
    r"""\nnn and \xHH give a byte of the encoded text, not a code point."""
    start = reader.position - 1
    # oniguruma/characters.octal-is-byte, oniguruma-later/code-points.octal-above-byte
    if digits := reader.take_run(OCTAL_DIGITS, limit=3):
        reader.note("octal", start)
        value = octal(digits)
        if value > 0xFF and (in_class or not reader.dialect.on("octal-above-377-wraps")):
            reader.fail("bad-code", "an octal escape is above \\377", start)
        return value & 0xFF
    if reader.sees(("M", "c", "C")) and reader.dialect.on("control-and-meta-give-bytes"):
        value = _single(reader)
        if not reader.text[start : reader.position].isascii():
            reader.fail("bad-control", "a control or meta escape needs an ASCII character", start)
        return value
    if not reader.sees("x") or (reader.sees("x{") and _braces_syntax(reader) != "none"):
        return None
    reader.next()
    if digits := reader.take_run(HEX_DIGITS, limit=2):
        return hexadecimal(digits)
    return ord("x") if _is_letter_for_lack_of_digits(reader) else 0


def _is_letter_for_lack_of_digits(reader: Reader) -> bool:
    """oniguruma-later/code-points.bare-hex"""
    meaning = reader.dialect.choice("hex-escape-without-digits")
    if meaning == "error":
        reader.fail("malformed-code", "an escape lacks its hexadecimal digits")
    return meaning == "letter-at-end" and reader.at_end()


def _encoded_character(reader: Reader, lead: int, start: int, in_class: bool) -> list[int] | StrayByte:
    """oniguruma/characters.hex-is-byte, oniguruma-later/code-points.invalid-bytes"""
    if lead < 0x80 or not reader.is_unicode:
        return [lead]
    if not 0xC2 <= lead <= 0xF4:
        allowed = reader.dialect.choice("stray-bytes")
        if allowed == "none" or (allowed == "some" and not in_class and lead < 0xC0):
            reader.fail("bad-utf8", f"byte 0x{lead:02X} cannot begin a UTF-8 character", start)
        if lead not in (0xC0, 0xC1):
            return StrayByte(lead)
    following = 1 if lead < 0xE0 else 2 if lead < 0xF0 else 3
    code = lead & (0x3F >> following)
    for _ in range(following):
        if in_class and (reader.peek(1) == "x") != (reader.text[start + 1] == "x"):
            reader.leave_open("mixed-byte-notations")
        byte = _byte(reader, in_class) if reader.take("\\") else None
        if byte is None or not 0x80 <= byte <= 0xBF:
            reader.fail("bad-utf8", "escaped bytes do not form a UTF-8 character", start)
        code = code << 6 | byte & 0x3F
    if code > MAX_CODE_POINT or code in _SURROGATES or len(chr(code).encode()) <= following:
        reader.leave_open("overlong-utf8")
        return [MAX_CODE_POINT + 1]
    return [code]


def _braces_syntax(reader: Reader) -> str:
    return reader.dialect.choice("braced-code-points")


def _code_point(reader: Reader, base: int) -> int | None:
    allowed, most = _BASES[base]
    start = reader.position
    digits = reader.take_run(allowed)
    if len(digits) > most or (base == 8 and reader.sees(("8", "9"))):
        reader.fail("malformed-code", "too many digits, or a wrong one, in a code point", start)
    code = (hexadecimal if base == 16 else octal)(digits)
    if code > 0xFFFFFFFF:
        reader.fail("bad-code", "code point is too large", start)
    return code if digits else None


def _braced(reader: Reader, letter: str, in_class: bool) -> list[int]:
    r"""\x{...} or \o{...}. Nothing is read, and the letter is ordinary, if no code point follows."""
    start = reader.position
    if not reader.take("{"):
        return []
    syntax = _braces_syntax(reader)
    if syntax == "error":
        reader.fail("missing-construct", f"this syntax has no \\{letter}{{...}}", start)
    base = 16 if letter == "x" else 8
    first = None if syntax == "none" else _code_point(reader, base)
    # oniguruma/characters.wide-hex, oniguruma/characters.wide-octal
    if first is not None and reader.take("}"):
        return [first]
    if first is not None and syntax == "sequences":
        return _rest_of_sequence(reader, first, base, in_class)
    reader.position = start
    return []


def _rest_of_sequence(reader: Reader, first: int, base: int, in_class: bool) -> list[int]:
    """Section 2.1 of later releases. In a class, a sequence may hold ranges."""
    # oniguruma-later/code-points.hex-sequence, oniguruma-later/code-points.sequence-in-class
    codes = [first]
    while True:
        reader.take_run(_DIVIDERS)
        if len(codes) > 1 and reader.take("}"):
            return codes
        if in_class and THROUGH not in codes[-2:] and reader.take("-"):
            codes.append(THROUGH)
            reader.take_run(_DIVIDERS)
        if (code := _code_point(reader, base)) is None:
            reader.fail("malformed-code", "malformed sequence of code points")
        codes.append(code)


def _unicode_escape(reader: Reader) -> list[int]:
    """oniguruma/characters.four-hex-digits, ruby/differences.braced-u"""
    start = reader.position - 2
    if reader.at_end() and _is_letter_for_lack_of_digits(reader):
        return []
    if reader.sees("{") and reader.dialect.on("braced-u-escape"):
        reader.next()
        words = ascii.words(reader.take_until("}", "malformed-code", "\\u{ is not closed"))
        if not words or not all(len(word) <= 6 and HEX_DIGITS.issuperset(word) for word in words):
            reader.fail("malformed-code", "malformed list of code points", start)
    else:
        words = [reader.take_run(HEX_DIGITS, limit=4)]
        if len(words[0]) < 4:
            reader.fail("malformed-code", "\\u needs four hexadecimal digits", start)
    codes = [hexadecimal(word) for word in words]
    if not reader.is_unicode and max(codes) > 0x7F and reader.dialect.on("u-escape-needs-text-mode"):
        reader.fail("bad-code", "a pattern of bytes cannot hold a Unicode character", start)
    return codes


def check_code_point(reader: Reader, code: int, position: int, *, in_class: bool = False) -> None:
    """A value beyond Unicode that passes matches nothing."""
    if not reader.is_unicode:
        if code > 0xFF:
            reader.fail("bad-code", "code point does not fit in a byte", position)
    # oniguruma-later/code-points.code-point-limit
    elif code > MAX_CODE_POINT or code in _SURROGATES:
        largest = reader.dialect.number("largest-code-point")
        # Four bytes of UTF-8 hold 21 bits, and a class asks no more than that.
        if largest <= MAX_CODE_POINT or code > (0x1FFFFF if in_class else largest):
            reader.fail("bad-code", f"there is no character U+{code:X}", position)
