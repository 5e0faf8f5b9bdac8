"""A backslash before a character that has no meaning in POSIX: ignored, unless a rule gives it one."""

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import MAX_CODE_POINT
from regexam.reference_engine.posix.reader import Reader
from regexam.reference_engine.scanner import DIGITS, HEX_DIGITS, hexadecimal
from regexam.reference_engine.tree import Anchor, Edge, Literal, Node, OneOf, Place, WordBoundary

_CLASSES = {"w": "word", "s": "space", "d": "digit"}
_EDGES = {"<": Edge.START, ">": Edge.END, "b": Edge.EITHER, "B": Edge.NEITHER}
_PLACES = {"`": Place.SUBJECT_START, "'": Place.SUBJECT_END}
_CONTROLS = {"a": "\a", "e": "\x1b", "f": "\f", "n": "\n", "r": "\r", "t": "\t"}


def read_unportable_escape(reader: Reader, char: str, start: int) -> Node:
    """The backslash at `start` and `char` have been read."""
    span, on = reader.span_from(start), reader.dialect.on
    if (char in "wWsS" and on("word-and-space-escapes")) or (char in "dD" and on("digit-escapes")):
        members = reader.named_class(_CLASSES[ascii.lower(char)])
        return OneOf(span, members if char in _CLASSES else ~members)
    if char in _EDGES and on("word-boundary-escapes"):
        return WordBoundary(span, reader.named_class("word"), _EDGES[char])
    if char in _PLACES and on("subject-edge-escapes"):
        return Anchor(span, _PLACES[char])
    if char in _CONTROLS and on("control-escapes"):
        return Literal(span, _CONTROLS[char])
    if char == "x" and on("hex-escapes"):
        char = _read_code(reader, start)
        reader.note("escape", start)
    elif not reader.allows("unknown-escapes-are-literal"):
        reader.fail("unknown-escape", f"unknown escape \\{char}", start)
    elif char in ascii.CLASSES["alnum"]:
        reader.note("escaped-digit" if char in DIGITS else "escaped-letter", start)
        if char == "0":
            reader.leave_open("back-reference-zero")
    literal = reader.literal(char, start)
    if len(literal.spellings) > 1:
        reader.unportable("case-of-escaped-letter")
        if reader.dialect.choice("case-of-escaped-letter") == "kept":
            literal.spellings = char
    return literal


def _read_code(reader: Reader, start: int) -> str:
    if reader.take("{"):
        digits = reader.take_run(HEX_DIGITS)
        reader.expect("}", "malformed-code", r"\x{ has no }")
    else:
        digits = reader.take_run(HEX_DIGITS, 2)
    code = hexadecimal(digits)
    if code > (MAX_CODE_POINT if reader.mode == "text" else 0xFF):
        reader.fail("bad-code", "no character has this code", start, open_point="code-out-of-range")
    return chr(code)
