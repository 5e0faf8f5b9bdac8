"""The escapes that stand for a character or a set, in a class or out of it."""

from collections.abc import Callable
from string import ascii_letters, digits

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import MAX_CODE_POINT, CharSet
from regexam.reference_engine.java.names import character_named
from regexam.reference_engine.java.properties import METHODS, property_named
from regexam.reference_engine.java.reader import Reader
from regexam.reference_engine.java.sets import SHORTHAND_LETTERS, shorthand
from regexam.reference_engine.scanner import HEX_DIGITS, OCTAL_DIGITS, hexadecimal, octal

# java/characters.controls
_CONTROLS = {"t": "\t", "n": "\n", "r": "\r", "f": "\f", "a": "\a", "e": "\x1b"}
_HIGH_SURROGATES, _LOW_SURROGATES = range(0xD800, 0xDC00), range(0xDC00, 0xE000)


def read_escaped(reader: Reader) -> str:
    """The character after a backslash, which may itself be layout."""
    char = reader.next()
    if not char:
        reader.fail("trailing-backslash", "the pattern ends with a backslash")
    return char


def note_escape(reader: Reader, code: str, start: int) -> None:
    reader.note(code, start)
    if reader.is_split(start):
        reader.note("layout-in-escape", start)


def read_member(reader: Reader, char: str, start: int) -> str | CharSet:
    """Reads the rest of the escape at `start`, whose second character is `char`."""
    if char in _CONTROLS:
        return _CONTROLS[char]
    if char in _CODES:
        return _CODES[char](reader, start)
    small = ascii.lower(char)
    if small == "p" or small in SHORTHAND_LETTERS:
        members = _property(reader, start) if small == "p" else shorthand(reader, small)
        return members if char == small else ~members
    # java/quoting.reserved-letters, java/quoting.non-letters
    if char in ascii_letters + digits:
        reader.fail("unknown-escape", f"\\{char} has no meaning here", start)
    return char


def _octal(reader: Reader, start: int) -> str:
    # java/characters.octal
    found = reader.accept_run(OCTAL_DIGITS, 3 if reader.look() in ("0", "1", "2", "3") else 2)
    if not found:
        reader.fail("malformed-code", r"\0 needs an octal digit")
    reader.note("octal", start)
    return chr(octal(found))


def _hexadecimal(reader: Reader, start: int) -> str:
    # java/characters.two-hex-digits, java/characters.braced-hex
    if not reader.accept("{"):
        return chr(_fixed_digits(reader, 2))
    found = reader.accept_run(HEX_DIGITS)
    if not (found and reader.accept("}")):
        reader.fail("malformed-code", r"\x{ needs hexadecimal digits and a }")
    if hexadecimal(found) > MAX_CODE_POINT:
        reader.fail("bad-code", "the code is too large", start)
    return chr(hexadecimal(found))


def _fixed_digits(reader: Reader, count: int) -> int:
    found = reader.accept_run(HEX_DIGITS, count)
    if len(found) < count:
        reader.fail("malformed-code", f"the escape needs {count} hexadecimal digits")
    return hexadecimal(found)


def _code_unit(reader: Reader, start: int) -> str:
    # java/characters.four-hex-digits, java/unicode.surrogate-pair
    code = _fixed_digits(reader, 4)
    end = reader.read_to
    if code in _HIGH_SURROGATES and reader.accept("\\") and reader.accept("u"):
        low = _fixed_digits(reader, 4)
        if low in _LOW_SURROGATES:
            reader.note("surrogate-pair-escape", start)
            return chr(0x10000 + (_HIGH_SURROGATES.index(code) << 10) + _LOW_SURROGATES.index(low))
    reader.position = reader.read_to = end
    return chr(code)


def _control(reader: Reader, start: int) -> str:
    # java/characters.control
    if not reader.look():
        reader.fail("trailing-backslash", r"\c needs a character")
    if reader.is_quoted and reader.peek() not in ascii_letters:
        reader.leave_open("control-of-escape")
    return chr(ord(reader.next()) ^ 0x40)


def _braced_name(reader: Reader, code: str) -> str:
    """After the opening brace. Layout inside the name is part of it."""
    letters = []
    while (char := reader.look(past_layout=False)) != "}":
        if not char:
            reader.fail(code, "the name has no closing brace")
        if char == "#" and "extended" in reader.options:
            reader.leave_open("layout-in-token")
        letters.append(reader.next())
    reader.next()
    return "".join(letters)


def _named(reader: Reader, start: int) -> str:
    if not reader.accept("{"):
        reader.fail("malformed-code", r"\N needs a name in braces")
    name = _braced_name(reader, "malformed-code")
    char = character_named(reader.unicode, name)
    if char is None:
        reader.fail("unknown-character-name", f"no character is named {name!r}", start)
    return char


def _property(reader: Reader, start: int) -> CharSet:
    # java/properties.one-letter, java/properties.negation
    is_braced = reader.accept("{")
    reader.look()
    name = _braced_name(reader, "malformed-property") if is_braced else reader.next()
    if not name:
        reader.fail("malformed-property", r"\p needs a name")
    members = property_named(reader, name)
    if members is None:
        has_layout = "extended" in reader.options and ascii.words(name) != [name]
        reader.fail(
            "unknown-property", f"unknown property {name!r}", start, "layout-in-token" if has_layout else None
        )
    if name in METHODS:
        reader.note("method-property", start)
    return members


_CODES: dict[str, Callable[[Reader, int], str]] = {
    "0": _octal,
    "x": _hexadecimal,
    "u": _code_unit,
    "c": _control,
    "N": _named,
}
